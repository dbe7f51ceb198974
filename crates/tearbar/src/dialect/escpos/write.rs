//! How ESC/POS spells things.

use super::messages;
use crate::{
    base::{Bitmap, find},
    dialect::{
        Action,
        write::{Writer, bands},
    },
    hardware::Hardware,
    paper::Head,
    shapes::symbol::Control,
};

const DLE: u8 = 0x10;
/// Small printers take a raster only in strips.
pub(super) const STRIP_ROWS: usize = 128;

pub(super) const WRITER: Writer = Writer {
    name,
    code_page: b"\x1bt",
    utf8_page: None,
    pairs: |_| Some([b"\x1c.", b"\x1c&"]),
    print_page: b"\x0c",
    print_graphics: b"\x1d(L\x02\x0002",
    enter_raster: b"",
    leave_raster: b"",
    cut_after_feed: |options, kind| {
        let m = [66, 65].into_iter().find(|&m| find(options.cut_modes, m) == Some(kind))?;
        Some(vec![0x1D, b'V', m, 0])
    },
    feed_band: |units| vec![0x1B, b'J', units],
    band_spacing: |units| format!("ESC 3 {units}"),
    picture,
    message: messages::write,
};

fn name(action: Action) -> Option<&'static str> {
    use Action::*;
    Some(match action {
        Reset => "ESC @",
        Enable => "ESC = 1",
        Disable => "ESC =",
        Cut | FeedAndCut => "GS V 66 0",
        SetTabs => "ESC D",
        SelectNationalSet => "ESC R",
        TurnPairsOn => "FS &",
        TurnPairsOff => "FS .",
        SelectUtf8 => "FS ( C",
        LeaveUtf8 => "FS ( C 2 0 48 1",
        DefineWideCharacter => "FS 2",
        PrintPicture => "GS v 0",
        PrintBarcode => "GS k",
        SetBarWidth => "GS w",
        SetSymbol(_, Control::Data) => "function 80",
        SetSymbol(_, Control::Variant) => "function 65",
        SetSymbol(_, Control::Shape) => "function 66",
        SetSymbol(_, Control::ColumnsAndRows) => "functions 65 and 66",
        SetSymbol(_, Control::ModuleSize) => "function 67",
        SetSymbol(_, Control::Correction) => "function 69",
        DownloadImage => "GS *",
        BufferGraphics => "function 112",
        PrintGraphics => "function 50 of GS ( L",
        EnterPageMode => "ESC L",
        SetPageArea => "ESC W",
        MoveOnPage => "GS $",
        PrintPage => "FF",
        DefineMacro => "GS :",
        EnterSetup => "function 1",
        LeaveSetup => "function 2 of GS ( E",
        EnableRealTime => "GS ( D",
        PulseAtOnce => "DLE DC4",
        PowerOff => "DLE DC4 2",
        ClearBuffers => "DLE DC4 8",
        RecoverAndClear => "DLE ENQ 2",
        SetVerticalStops | Cancel | SetBuzzer | EnterRaster | LeaveRaster | PrintRows
        | EndRowsWithFeed | EndDocument | UseTwoColours => return None,
    })
}

fn picture(dots: &Bitmap, hardware: &Hardware) -> Vec<u8> {
    let (mut job, across) = (Vec::new(), dots.width().div_ceil(8));
    // The bytes of one band or strip, and how many of them come before its data.
    let (stride, header) = match hardware.head {
        Head::Impact => {
            job = bands(dots, b"\x1b*\0", b"\x1bJ\x10");
            (5 + dots.width() + 3, 5)
        }
        Head::Thermal => {
            for top in (0..dots.height()).step_by(STRIP_ROWS) {
                let rows = STRIP_ROWS.min(dots.height() - top);
                let [low, high] = (across as u16).to_le_bytes();
                job.extend_from_slice(&[0x1D, b'v', b'0', 0, low, high, rows as u8, 0]);
                (top..top + rows).for_each(|y| job.extend(dots.bytes(y)));
            }
            (8 + across * STRIP_ROWS, 8)
        }
    };
    // A real-time command acts even inside a picture, so one dot of it moves aside.
    for index in 1..job.len() {
        if (index - 1) % stride >= header
            && matches!(job[index - 1..], [DLE, 0x04 | 0x05 | 0x14, ..])
        {
            job[index - 1] >>= 1;
        }
    }
    job
}
