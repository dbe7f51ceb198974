//! How Star's language spells things.

use crate::{
    dialect::{
        Action,
        write::{Writer, bands},
    },
    paper::CutKind,
};

pub(super) const WRITER: Writer = Writer {
    name,
    code_page: b"\x1b\x1dt",
    utf8_page: None,
    pairs: |_| None,
    print_page: b"",
    print_graphics: b"",
    enter_raster: b"",
    leave_raster: b"",
    cut_after_feed: |_, kind| Some(vec![0x1B, b'd', 2 + u8::from(kind == CutKind::Partial)]),
    feed_band: |units| vec![0x1B, b'I', units],
    band_spacing: |units| format!("ESC y {units}"),
    picture: |dots, _| bands(dots, b"\x1bK", b"\x1bJ\x08"),
    message: |_| None,
};

pub(super) fn name(action: Action) -> Option<&'static str> {
    use Action::*;
    Some(match action {
        Reset => "ESC @",
        Enable => "DC1",
        Disable => "DC3",
        Cut | FeedAndCut => "ESC d 3",
        SetTabs => "ESC D",
        SetVerticalStops => "ESC B",
        SelectNationalSet => "ESC R",
        Cancel => "CAN",
        SetBuzzer => "ESC GS EM DC1",
        TurnPairsOn | TurnPairsOff | SelectUtf8 | LeaveUtf8 | DefineWideCharacter
        | PrintPicture | PrintBarcode | SetBarWidth | SetSymbol(..) | EnterRaster | LeaveRaster
        | PrintRows | EndRowsWithFeed | EndDocument | UseTwoColours | DownloadImage
        | BufferGraphics | PrintGraphics | EnterPageMode | SetPageArea | MoveOnPage | PrintPage
        | DefineMacro | EnterSetup | LeaveSetup | EnableRealTime | PulseAtOnce | PowerOff
        | ClearBuffers | RecoverAndClear => {
            return None;
        }
    })
}
