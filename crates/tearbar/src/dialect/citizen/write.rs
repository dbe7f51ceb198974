//! How Citizen's language spells things.

use crate::{
    base::{Bitmap, Scale},
    dialect::{
        Action,
        write::{Writer, bands},
    },
    hardware::Hardware,
};

pub(super) const WRITER: Writer = Writer {
    name,
    code_page: b"\x1bt",
    utf8_page: None,
    pairs: |_| None,
    print_page: b"",
    print_graphics: b"",
    enter_raster: b"",
    leave_raster: b"",
    cut_after_feed: |_, _| None,
    feed_band: |_| b"\x1b1\n\x1b3".into(),
    band_spacing: |_| "ESC 1".into(),
    picture,
    message: |_| None,
};

fn name(action: Action) -> Option<&'static str> {
    use Action::*;
    Some(match action {
        Reset => "DC1",
        Cut => "ESC P 1",
        SelectNationalSet => "ESC R",
        Enable | Disable | FeedAndCut | SetTabs | SetVerticalStops | TurnPairsOn | TurnPairsOff
        | SelectUtf8 | LeaveUtf8 | DefineWideCharacter | PrintPicture | PrintBarcode
        | SetBarWidth | SetSymbol(..) | EnterRaster | LeaveRaster | PrintRows | EndRowsWithFeed
        | EndDocument | UseTwoColours | DownloadImage | BufferGraphics | PrintGraphics
        | EnterPageMode | SetPageArea | MoveOnPage | PrintPage | DefineMacro | EnterSetup
        | LeaveSetup | EnableRealTime | PulseAtOnce | PowerOff | ClearBuffers | RecoverAndClear
        | Cancel | SetBuzzer => {
            return None;
        }
    })
}

/// Its columns are half-dots, and it feeds only by lines.
fn picture(dots: &Bitmap, _: &Hardware) -> Vec<u8> {
    [b"\x1b1", &bands(&dots.spaced(Scale { x: 2, y: 1 }), b"\x1b*", b"\n")[..], b"\x1b3"].concat()
}
