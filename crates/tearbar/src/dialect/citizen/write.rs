//! How Citizen's language spells things.

use crate::{
    base::{Bitmap, Scale},
    dialect::{
        Action,
        write::{Writer, bands},
    },
    paper::Head,
};

pub(super) const WRITER: Writer = Writer {
    name,
    code_page: b"\x1bt",
    pairs: None,
    print_page: b"",
    print_graphics: b"",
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
        | SetBarWidth | SetSymbol(_) | DownloadImage | BufferGraphics | PrintGraphics
        | EnterPageMode | SetPageArea | MoveOnPage | PrintPage | DefineMacro | EnterSetup
        | LeaveSetup | EnableRealTime | PulseAtOnce | PowerOff | ClearBuffers | RecoverAndClear
        | Cancel => {
            return None;
        }
    })
}

/// Its columns are half-dots, and it feeds only by lines.
fn picture(dots: &Bitmap, _: Head) -> Vec<u8> {
    [b"\x1b1", &bands(&dots.spaced(Scale { x: 2, y: 1 }), b"\x1b*", b"\n")[..], b"\x1b3"].concat()
}
