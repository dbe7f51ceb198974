//! How a dialect spells things. Nothing outside `dialect/` knows a command's bytes or its name.

use super::Options;
use crate::{
    base::Bitmap,
    command::{Message, reply::Meaning},
    hardware::Hardware,
    paper::CutKind,
    shapes::symbol::{Control, Family},
};

/// Something that a message tells its reader to send, or gives as a cause.
#[derive(Clone, Copy)]
pub(crate) enum Action {
    Reset,
    Enable,
    Disable,
    Cut,
    FeedAndCut,
    SetTabs,
    SetVerticalStops,
    SelectNationalSet,
    TurnPairsOn,
    TurnPairsOff,
    SelectUtf8,
    LeaveUtf8,
    DefineWideCharacter,
    PrintPicture,
    PrintBarcode,
    SetBarWidth,
    SetSymbol(Family, Control),
    DownloadImage,
    BufferGraphics,
    PrintGraphics,
    EnterPageMode,
    SetPageArea,
    MoveOnPage,
    PrintPage,
    EnterRaster,
    LeaveRaster,
    PrintRows,
    EndRowsWithFeed,
    EndDocument,
    UseTwoColours,
    SetBuzzer,
    DefineMacro,
    EnterSetup,
    LeaveSetup,
    EnableRealTime,
    PulseAtOnce,
    PowerOff,
    ClearBuffers,
    RecoverAndClear,
    Cancel,
}

pub(crate) struct Writer {
    /// As a manual has it. Each dialect says which actions it has no command for.
    pub(crate) name: fn(Action) -> Option<&'static str>,
    /// What comes before the number of a code page.
    pub(crate) code_page: &'static [u8],
    /// The number of the code page that is UTF-8.
    pub(crate) utf8_page: Option<u8>,
    /// What turns pairs of bytes off, and on.
    pub(crate) pairs: fn(&Hardware) -> Option<[&'static [u8]; 2]>,
    pub(crate) print_page: &'static [u8],
    pub(crate) print_graphics: &'static [u8],
    pub(crate) enter_raster: &'static [u8],
    pub(crate) leave_raster: &'static [u8],
    /// The command that feeds to the blade and cuts, if there is one.
    pub(crate) cut_after_feed: fn(&Options, CutKind) -> Option<Vec<u8>>,
    /// Prints a band of image, and feeds its height in motion units.
    pub(crate) feed_band: fn(u8) -> Vec<u8>,
    /// The name of a line spacing that suits bands of that height.
    pub(crate) band_spacing: fn(usize) -> String,
    /// Prints some dots, each as large as the head makes one.
    pub(crate) picture: fn(&Bitmap, &Hardware) -> Vec<u8>,
    pub(crate) message: fn(Message) -> Option<(Meaning, Vec<u8>)>,
}

impl Writer {
    /// For a message that only a dialect with the action can give.
    pub(crate) fn name_of(&self, action: Action) -> &'static str {
        (self.name)(action).unwrap_or("another command")
    }
}

/// A picture in bands of eight pins, each between a `start` with its count of columns and an `end`.
pub(super) fn bands(dots: &Bitmap, start: &[u8], end: &[u8]) -> Vec<u8> {
    let mut job = Vec::new();
    for top in (0..dots.height()).step_by(8) {
        let is_set = |x, y| y < dots.height() && dots.get(x, y);
        let column = |x| (top..top + 8).fold(0, |pins, y| pins << 1 | u8::from(is_set(x, y)));
        job.extend_from_slice(start);
        job.extend_from_slice(&(dots.width() as u16).to_le_bytes());
        job.extend((0..dots.width()).map(column));
        job.extend_from_slice(end);
    }
    job
}
