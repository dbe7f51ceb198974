//! One-dimensional barcodes.

use crate::{
    base::Code,
    command::{BarcodeCommand::Add, Command, InlineBarcode},
    dialect::{
        Acts, Entry, OnPaper,
        entry::{Flash, doc},
        reader::{Reader, Stop},
    },
    shapes::barcode::{
        Barcode, Bars,
        Symbology::{self, *},
        percent,
    },
};

pub(super) const END: u8 = 0x1E;
/// More data than this fits no line.
pub(super) const MAX_DATA: usize = 255;

/// In the order of `n1`, each with its widths in the order of `n3`.
const SYSTEMS: [(Symbology, &[Bars]); 14] = [
    (UpcE, MODULES),
    (UpcA, MODULES),
    (Ean8, MODULES),
    (Ean13, MODULES),
    (Code39, TWO_WIDTHS),
    (Itf, ITF_WIDTHS),
    (Code128, MODULES),
    (Code93, MODULES),
    (Codabar, TWO_WIDTHS),
    (Gs1128, GS1_MODULES),
    (DataBar, GS1_MODULES),
    (DataBarTruncated, GS1_MODULES),
    (DataBarLimited, GS1_MODULES),
    (DataBarExpanded, GS1_MODULES),
];
const MODULES: &[Bars] = &[bars(2, 0), bars(3, 0), bars(4, 0)];
const GS1_MODULES: &[Bars] =
    &[bars(1, 0), bars(2, 0), bars(3, 0), bars(4, 0), bars(5, 0), bars(6, 0)];
#[rustfmt::skip]
const TWO_WIDTHS: &[Bars] = &[
    bars(2, 6), bars(3, 9), bars(4, 12), bars(2, 5), bars(3, 8), bars(4, 10),
    bars(2, 4), bars(3, 6), bars(4, 8),
];
#[rustfmt::skip]
const ITF_WIDTHS: &[Bars] = &[
    bars(2, 5), bars(4, 10), bars(6, 15), bars(2, 4), bars(4, 8), bars(6, 12),
    bars(2, 6), bars(3, 9), bars(4, 12),
];

/// For each `n2`: whether the text is above, whether it is below, its font, and whether a feed follows.
#[rustfmt::skip]
const CAPTIONS: [(bool, bool, usize, bool); 14] = [
    (false, false, 0, true), (false, true, 0, true), (false, false, 0, false), (false, true, 0, false),
    (true, false, 0, true), (true, false, 0, false), (true, true, 0, true), (true, true, 0, false),
    (false, true, 1, true), (false, true, 1, false), (true, false, 1, true), (true, false, 1, false),
    (true, true, 1, true), (true, true, 1, false),
];

pub(crate) static BARCODE: Entry = Entry {
    mnemonic: "ESC b",
    prefix: b"\x1bb",
    parameters: "n1 n2 n3 n4 d... RS",
    summary: "Print a barcode",
    acts: Acts::InOrder,
    paper: OnPaper::PrintsBlock,
    flash: Flash::Never,
    example: doc(
        r#""EAN-13" LF ESC "b" 3 2 2 60 "201234567890" RS "CODE128" LF ESC "b" 6 2 1 60 "Tearbar" RS"#,
    ),
    assumed: doc(
        "that bad data or too wide a code prints nothing, where the text stands, and the escapes of the GS1 kinds",
    ),
    read: barcode,
};

const fn bars(narrow: usize, wide: usize) -> Bars {
    Bars { narrow, wide }
}

/// All up to the end is taken, whatever is wrong.
fn barcode<'a>(r: &mut Reader<'a, '_>) -> Result<Command<'a>, Stop> {
    let length = r.length_until(4, END, MAX_DATA)?;
    r.within(length, |r| {
        let (symbology, choices) = SYSTEMS[usize::from(r.digit("n1", 0..=13)?)];
        let (caption_above, caption_below, caption_font, ends_line) =
            CAPTIONS[usize::from(r.digit("n2", 1..=14)? - 1)];
        let chosen = usize::from(r.digit("n3", 1..=choices.len() as u8)? - 1);
        let (height, data) = (r.byte_in("n4", 1..=255)?.into(), r.data(r.unread())?);
        let encoded = match data.strip_suffix(&[END]) {
            Some(data) => encode(symbology, data),
            None => Err(format!("it has no RS within {MAX_DATA} bytes")),
        };
        let barcode = encoded.map_err(|problem| {
            r.abandon(Code::BarcodeInvalid, &format!("{problem}, so no bars print"))
        })?;
        Ok(Command::Barcode(Add(InlineBarcode {
            barcode,
            height,
            choices,
            chosen,
            caption_above,
            caption_below,
            caption_font,
            ends_line,
        })))
    })
}

fn encode(symbology: Symbology, data: &[u8]) -> Result<Barcode, String> {
    match symbology {
        UpcE | UpcA | Ean8 | Ean13 => Barcode::with_own_check_digit(symbology, data),
        Itf if data.len() % 2 == 1 => Barcode::checked(Itf, &[b"0", data].concat()),
        Codabar => Barcode::checked(Codabar, &data.to_ascii_uppercase()),
        Code128 => percent::code_128(data),
        Code93 => percent::code_93(data),
        Gs1128 | DataBarExpanded => percent::gs1(symbology, data),
        _ => Barcode::checked(symbology, data),
    }
}
