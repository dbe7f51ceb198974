//! How the languages of Star's thermal printers spell things.

use super::{characters::UTF8_PAGE, images::BAND_ROWS, messages};
use crate::{
    base::Bitmap,
    dialect::{Action, star, write::Writer},
    hardware::Hardware,
    shapes::symbol::{Control, Family},
};

pub(super) const WRITER: Writer = Writer {
    name,
    utf8_page: Some(UTF8_PAGE),
    pairs: |hardware| hardware.multibyte?.is_japanese.then_some([b"\x1b$0", b"\x1b$1"]),
    print_page: b"\x1b\x1dP7",
    enter_raster: b"\x1b*rA",
    leave_raster: b"\x1b*rB",
    band_spacing: |_| "ESC 0".into(),
    picture,
    message: messages::write,
    ..star::write::WRITER
};

fn name(action: Action) -> Option<&'static str> {
    use {Action::*, Control::*, Family::*};
    Some(match action {
        Enable | Disable => return None,
        TurnPairsOn => "ESC $ 1",
        TurnPairsOff => "ESC $ 0",
        SelectUtf8 => "ESC GS t 128 or ESC GS ) U",
        LeaveUtf8 => "the same command",
        DefineWideCharacter => "ESC r",
        PrintPicture => "ESC GS S",
        PrintBarcode => "ESC b",
        SetBarWidth => "n3 =",
        SetSymbol(Qr, Data) => "ESC GS y D 1",
        SetSymbol(Qr, Variant) => "ESC GS y S 0",
        SetSymbol(Qr, Correction) => "ESC GS y S 1",
        SetSymbol(Qr, _) => "ESC GS y S 2",
        SetSymbol(Pdf417, Data) => "ESC GS x D",
        SetSymbol(Pdf417, Correction) => "ESC GS x S 1",
        SetSymbol(Pdf417, ModuleSize) => "ESC GS x S 2",
        SetSymbol(Pdf417, _) => "ESC GS x S 0",
        SetSymbol(..) => "ESC GS ( k",
        EnterPageMode => "ESC GS P 0",
        SetPageArea => "ESC GS P 3",
        MoveOnPage => "ESC GS P 4",
        PrintPage => "ESC GS P 7",
        EnterRaster => "ESC * r A",
        LeaveRaster => "ESC * r B",
        PrintRows => "ESC FF NUL",
        EndRowsWithFeed => "13",
        EndDocument => "ESC GS ETX 4",
        UseTwoColours => "ESC RS C 1",
        _ => return star::write::name(action),
    })
}

/// In bands, which Line Mode and StarPRNT both take; or else in raster mode, with no cut.
fn picture(dots: &Bitmap, hardware: &Hardware) -> Vec<u8> {
    let across = (dots.width().div_ceil(8) as u16).to_le_bytes();
    let mut job = Vec::new();
    if hardware.quirks.prints_text {
        let padded = dots.with_size(dots.width(), dots.height().next_multiple_of(BAND_ROWS));
        for top in (0..dots.height()).step_by(BAND_ROWS) {
            job.extend([0x1B, b'k'].iter().chain(&across));
            (top..top + BAND_ROWS).for_each(|y| job.extend(padded.bytes(y)));
            job.extend([0x1B, b'I', BAND_ROWS.min(dots.height() - top) as u8]);
        }
    } else {
        job.extend([WRITER.enter_raster, b"\x1b*rE1\0"].concat());
        (0..dots.height())
            .for_each(|y| job.extend([b'b'].into_iter().chain(across).chain(dots.bytes(y))));
        job.extend(WRITER.leave_raster);
    }
    job
}
