//! Parameters that more than one dialect reads alike.

use super::reader::{Reader, Stop};
use crate::{
    base::{Bitmap, Scale},
    command::{CharacterCommand, Columns, Command, ImageCommand, LayoutCommand, Reason},
    hardware::CarriageReturn,
    shapes::{charset::NationalSet, multibyte::GBK},
};

pub(super) const IGNORED_RETURN: Reason = Reason::harmless("Ignored: it neither prints nor feeds");

pub(super) const LACKED_FUNCTION: Reason =
    Reason::unsupported("This printer lacks this function, and skipped it by its length");

pub(super) const SCALES: [Scale; 4] =
    [Scale::NORMAL, Scale { x: 2, y: 1 }, Scale { x: 1, y: 2 }, Scale { x: 2, y: 2 }];

pub(super) fn carriage_return<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(match r.hardware.quirks.carriage_return {
        CarriageReturn::Ignored => Command::Nothing(&IGNORED_RETURN),
        CarriageReturn::Prints => Command::Layout(LayoutCommand::PrintWithoutFeed),
        CarriageReturn::Feeds => Command::Layout(LayoutCommand::NewLine),
    })
}

pub(super) fn code_page<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    Ok(Command::Character(CharacterCommand::SelectCodePage(
        r.lookup("n", r.hardware.code_pages)?.1,
    )))
}

pub(super) fn national_set(r: &mut Reader) -> Result<(u8, NationalSet), Stop> {
    let hardware = r.hardware;
    r.choice("n", |n| Some((n, hardware.national_set(n)?)))
}

/// A count of columns, and then the columns, which are `pitch` half-dots apart.
pub(super) fn band<'a>(
    r: &mut Reader<'a, '_>,
    pins: usize,
    pitch: usize,
) -> Result<Command<'a>, Stop> {
    let (width, bytes_per_column) = (r.word_in("n", 1..=u16::MAX)?, pins.div_ceil(8));
    let columns = Columns { bytes_per_column, data: r.data(width * bytes_per_column)? };
    let dots = columns.to_bitmap().with_size(width, pins);
    Ok(Command::Image(ImageCommand::AddBand(dots, Scale { x: pitch, y: 1 })))
}

/// Characters from `n1` to `n2`, each a byte that chooses eight of the nine pins and then its
/// columns, which are `pitch` half-dots apart.
pub(super) fn downloads<'a>(
    r: &mut Reader<'a, '_>,
    codes: std::ops::RangeInclusive<u8>,
    columns: usize,
    pitch: usize,
) -> Result<Command<'a>, Stop> {
    r.exactly("the byte after ESC &", &[0])?;
    let first = r.byte_in("n1", codes.clone())?;
    let count = usize::from(r.byte_in("n2", first..=*codes.end())? - first) + 1;
    let shapes = r.list(|r, shapes| {
        if shapes.len() == count {
            return Ok(None);
        }
        let (_, top_pin) = r.lookup("m", &[(0x00, 1), (0x80, 0)])?;
        Ok(Some((top_pin, r.data(columns)?)))
    })?;
    // Drawn last, since a command that arrives in pieces is read again and again.
    let draw = |(top_pin, data)| {
        let mut shape = Bitmap::new(columns, 9);
        shape.overlay(&Bitmap::from_columns(data, 1), 0, top_pin);
        shape.spaced(Scale { x: pitch, y: 1 })
    };
    let shapes = shapes.into_iter().map(draw).collect();
    Ok(Command::Character(CharacterCommand::Define { first, shapes }))
}

/// Images in columns, which replace all that were stored.
pub(super) fn stored_images<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let count = usize::from(r.byte_in("n", 1..=255)?);
    let mut free = r.hardware.capacity.images;
    let images = r.list(|r, images| {
        if images.len() == count {
            return Ok(None);
        }
        let (x, y) = (r.word_in("x", 1..=1023)?, r.word_in("y", 1..=288)?);
        let (number, size) = (images.len() + 1, x * y * 8);
        free = free.checked_sub(size).ok_or_else(|| {
            r.out_of_range(&format!("image {number} takes {size} bytes, and {free} are free"))
        })?;
        Ok(Some(Columns { bytes_per_column: y, data: r.data(size)? }))
    })?;
    Ok(Command::Image(ImageCommand::Store(images)))
}

/// The two bytes of a wide character that the user can define.
pub(super) fn user_code(r: &mut Reader) -> Result<u16, Stop> {
    let (coding, codes) = (r.framing.coding, &r.hardware.multibyte.unwrap_or(&GBK).user_codes);
    let code = |pair| Some(coding.code(pair)).filter(|code| codes.contains(code));
    let first =
        r.choice("c1", |c1| (0..=u8::MAX).any(|c2| code([c1, c2]).is_some()).then_some(c1))?;
    r.choice("c2", |c2| code([first, c2]))
}
