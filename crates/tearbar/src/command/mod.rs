//! What a printer can be told to do, whichever language said it.

mod message;
pub(crate) mod reply;
pub(crate) mod words;

pub(crate) use message::{Message, Transferred};

use self::reply::StatusByte;
use crate::{
    base::{Bitmap, Code, Scale},
    hardware::Shelf,
    paper::{CutKind, Ink},
    shapes::{
        barcode::Barcode,
        charset::{CodePage, NationalSet},
        multibyte::Coding,
        symbol::SymbolCommand,
    },
};

/// A command with its parameters checked and decoded. The comments name the ESC/POS form, or else
/// the dialect.
pub(crate) enum Command<'a> {
    Text(&'a [u8]),
    Character(CharacterCommand),
    Wide(WideCommand<'a>),
    Layout(LayoutCommand),
    Page(PageCommand),
    Image(ImageCommand<'a>),
    Graphics(GraphicsCommand),
    PageMode(PageModeCommand),
    Barcode(BarcodeCommand),
    Symbol(SymbolCommand<'a>),
    Device(DeviceCommand),
    Macro(MacroCommand<'a>),
    Record(RecordCommand<'a>),
    Setup(SetupCommand<'a>),
    RealTime(RealTimeCommand),
    /// Any bytes at all, in hex dump mode.
    Dump(&'a [u8]),
    Nothing(&'static Reason),
}

/// Why a command does nothing.
pub(crate) struct Reason {
    /// A sentence without its full stop. Listings show it in place of the command's summary.
    pub(crate) words: &'static str,
    /// The diagnostic that says so too, where the sender may expect an effect.
    pub(crate) noted_as: Option<Code>,
}

impl Reason {
    pub(crate) const fn harmless(words: &'static str) -> Self {
        Self { words, noted_as: None }
    }

    pub(crate) const fn unsupported(words: &'static str) -> Self {
        Self { words, noted_as: Some(Code::UnsupportedCommand) }
    }
}

impl Command<'_> {
    /// Whether it puts the modes back to their defaults.
    pub(crate) fn resets(&self) -> bool {
        matches!(
            self,
            Self::Device(DeviceCommand::Reset | DeviceCommand::ResetModes)
                | Self::Image(ImageCommand::Store(_))
                | Self::RealTime(RealTimeCommand::Cancel)
        )
    }
}

pub(crate) enum CharacterCommand {
    /// `ESC !`
    SetPrintMode { font: usize, emphasis: bool, scale: Scale, underline: bool },
    /// `ESC M`
    SelectFont(usize),
    /// `ESC r`
    SelectInk(Ink),
    /// `GS !`
    SetSize(Scale),
    /// Star `ESC W`
    SetWidth(usize),
    /// Star `ESC h`
    SetHeight(usize),
    /// Citizen `SO`, `SI`: double width until the end of the line.
    WidenLine(bool),
    /// Citizen `DC3`: the whole of this line.
    ReddenLine,
    /// Citizen `DC2`
    ToggleRedLine,
    /// Star `ESC 4`, `ESC 5`: red, or what stands in for it.
    SetHighlight(bool),
    /// Star `ESC GS 4`
    SelectHighlightStyle(u8),
    /// Star `ESC _`
    SetOverline(bool),
    /// Star `ESC /`
    SetSlashedZero(bool),
    /// `ESC E`
    SetEmphasis(bool),
    /// `GS b`
    SetSmoothing(bool),
    /// `ESC 4` on clones
    SetItalic(bool),
    /// `ESC G`
    SetDoubleStrike(bool),
    /// `ESC -`: the thickness in rows, or 0 for none.
    SetUnderline(usize),
    /// `GS B`
    SetReverse(bool),
    /// `ESC V`: in quarter turns clockwise.
    SetRotation(u8),
    /// `ESC SP`: in horizontal motion units.
    SetSpacing(u8),
    /// `ESC t`
    SelectCodePage(&'static CodePage),
    /// `ESC R`
    SelectNationalSet(NationalSet),
    /// `ESC R S`
    StoreNationalSet(u8, NationalSet),
    /// `ESC &`: the shapes of consecutive characters.
    Define { first: u8, shapes: Vec<Bitmap> },
    /// `ESC ?`
    Undefine(u8),
    /// `ESC %`
    UseDefined(bool),
}

/// For characters of two bytes.
pub(crate) enum WideCommand<'a> {
    /// `FS &`, `FS .`, `FS C`, `FS ( C`
    SetCoding(Coding),
    /// `FS ( A`: two thirds of the size.
    UseSmallFont(bool),
    /// `FS !`
    SetPrintMode { scale: Scale, underline: bool },
    /// `FS W`
    SetSize(Scale),
    /// `FS -`: the thickness in rows, or 0 for none.
    SetUnderline(usize),
    /// `FS S`: in horizontal motion units.
    SetSpacing { left: u8, right: u8 },
    /// `FS 2`, or without a shape `FS ?`
    Define(u16, Option<Columns<'a>>),
}

/// Horizontal distances are in motion units.
pub(crate) enum LayoutCommand {
    /// `HT`
    Tab,
    /// `CR`
    PrintWithoutFeed,
    /// `LF`
    NewLine,
    /// Citizen `CAN`
    DiscardLine,
    /// `ESC d`
    FeedLines(u8),
    /// `ESC J`
    Feed(Distance),
    /// `ESC e`
    FeedBackLines(u8),
    /// `ESC K`
    FeedBack(Distance),
    /// `ESC 2`
    UseDefaultLineSpacing,
    /// `GS T 1`
    EndLine,
    /// `ESC 3`
    SetLineSpacing(Distance),
    /// Star `ESC A`
    SetSpareLineSpacing(Distance),
    /// Star `ESC 2`
    UseSpareLineSpacing,
    /// `ESC D`: in characters.
    SetTabs(Vec<u8>),
    /// `ESC $`
    MoveTo(u16),
    /// `ESC \`
    MoveBy(i16),
    /// `ESC a`
    Justify(Justification),
    /// `GS L`
    SetLeftMargin(u16),
    /// `GS W`
    SetAreaWidth(u16),
    /// Star `ESC l`, `ESC Q`: in characters from the left edge.
    SetMargins { left: Option<u8>, right: Option<u8> },
    /// `GS P`: units in an inch, or 0 for the default.
    SetMotionUnits { x: u8, y: u8 },
    /// `ESC {`
    SetUpsideDown(bool),
    /// Citizen `DC2`
    ToggleUpsideDown,
}

/// The forms of Star and Citizen. Lines are of the spacing in force.
pub(crate) enum PageCommand {
    FormFeed,
    SetLengthInLines(u8),
    SetLength(Distance),
    SetBottomMargin(u8),
    SetStops(Vec<u8>),
    VerticalTab,
}

pub(crate) enum ImageCommand<'a> {
    /// `ESC *`: one band, which joins the line.
    AddBand(Bitmap, Scale),
    /// `GS v 0`
    PrintRaster { bytes_per_row: usize, data: &'a [u8], scale: Scale },
    /// `GS *`
    Download(Columns<'a>),
    /// `GS /`
    PrintDownloaded(Scale),
    /// `FS q`
    Store(Vec<Columns<'a>>),
    /// Citizen `GS *`: one image, beside the others.
    StoreNumbered(u8, Option<Columns<'a>>),
    /// `FS p`, Citizen `GS /`
    PrintStored { shelf: Shelf, number: u8, scale: Scale },
    /// Star `ESC FS p`: each row is a row of paper, in two passes of an impact head.
    PrintFineStored { number: u8, scale: Scale },
}

/// `GS ( L`, `GS 8 L`. A key is two characters, the first in the high byte.
pub(crate) enum GraphicsCommand {
    /// A colour, or one of the four planes of a picture in tones.
    Buffer {
        plane: usize,
        has_tones: bool,
        dots: Bitmap,
        scale: Scale,
    },
    PrintBuffer,
    Define(Store, u16, Bitmap),
    Print(Store, u16, Scale),
    /// One, or all.
    Delete(Store, Option<u16>),
    SendKeys(Store),
    SendCapacity,
    SendFree(Store),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Store {
    NonVolatile,
    Download,
}

/// Distances are in motion units.
pub(crate) enum PageModeCommand {
    /// `ESC L`
    Enter,
    /// `ESC S`
    Leave,
    /// `FF`
    PrintAndLeave,
    /// `ESC FF`
    Print,
    /// `CAN`
    ClearArea,
    /// `ESC T`: in quarter turns anticlockwise.
    SetDirection(u8),
    /// `ESC W`
    SetArea { x: u16, y: u16, width: u16, height: u16 },
    /// `GS $`
    MoveTo(u16),
    /// `GS \`
    MoveBy(i16),
}

pub(crate) enum BarcodeCommand {
    /// `GS h`: in rows.
    SetHeight(u8),
    /// `GS w`: the narrowest bar, in dots.
    SetModuleWidth(u8),
    /// `GS H`
    SetCaption { above: bool, below: bool },
    /// `GS f`
    SetCaptionFont(usize),
    /// `GS k`
    Print(Barcode),
}

pub(crate) enum DeviceCommand {
    /// `ESC @`
    Reset,
    /// Star `ESC @`: it leaves the selection and automatic status as they are.
    ResetModes,
    /// `ESC =`
    Enable(bool),
    /// `ESC i`, `GS V`
    Cut(CutKind),
    /// `GS V 66`: feeds until the last line is this far past the blade.
    FeedAndCut(CutKind, Distance),
    /// `GS V 97`: cuts once later feeds have brought this place to the blade.
    CutLater(CutKind, Distance),
    /// `GS V 103`: feeds, cuts, and draws the blank paper back in.
    CutAndRetract(CutKind, Distance),
    /// `ESC p`
    Kick(Pulse),
    /// Star `ESC BEL`
    SetFirstDrawer(Pulse),
    /// Star `BEL`
    KickFirstDrawer,
    /// `ESC ( A`: this many times.
    Beep(u8),
    /// Star `ESC GS EM DC1`: for a buzzer on the drawer connector.
    SetBuzzer(Pulse),
    /// Star `ESC GS EM DC2`
    RingBuzzer { pin: u8, times: u8 },
    /// Citizen `ESC y`
    AllowLinesAtNearEnd(usize),
    /// Citizen `ESC DC2`: a key, or everything, on each shelf.
    Delete(&'static [Shelf], Option<u8>),
    /// Star `ETB`: all that came before has been printed.
    Mark,
    /// Star `ESC RS E`
    ClearMarks,
    /// Star `ESC RS a`
    SetStatusTriggers { on_change: bool, on_connection: bool },
    /// `ESC <`
    ReturnHead,
    /// `ESC U`
    SetUnidirectional(bool),
    /// `ESC c 3`
    SelectSignalSensors { near_end: bool, end: bool },
    /// `ESC c 4`
    StopAtNearEnd(bool),
    /// `ESC c 5`
    EnableButtons(bool),
    /// `GS r`, `GS I`
    Answer(Request),
    /// `GS a`: a bit for each kind of change to report.
    SetAutomaticStatus(u8),
    /// `GS ( D`
    EnableRealTime { pulse: Option<bool>, power_off: Option<bool> },
    /// `GS ( A`
    Test(TestPrint),
}

pub(crate) enum MacroCommand<'a> {
    /// `GS :`
    ToggleDefinition,
    /// `GS ^`
    Repeat { times: u8, wait_ms: u32, by_button: bool },
    /// `ESC g 0`: they replace all that were stored.
    Store(Vec<&'a [u8]>),
    /// Citizen `ESC /`
    StoreMessage(u8, &'a [u8]),
    /// `ESC g n`, Citizen `ESC DC3`: numbers start at 1.
    Call(Shelf, u8),
}

/// `GS ( C`. A record's key is two characters, the first in the high byte.
pub(crate) enum RecordCommand<'a> {
    Delete(u16),
    Store(u16, &'a [u8]),
    Send(u16),
    SendUsed,
    SendFree,
    SendKeys,
    DeleteAll,
    Acknowledge(Acknowledgement),
}

/// How the host answers a block.
#[derive(Clone, Copy)]
pub(crate) enum Acknowledgement {
    Next,
    Again,
    Stop,
}

/// `GS ( E`, and Star's memory switches.
pub(crate) enum SetupCommand<'a> {
    Enter,
    Leave,
    SetSwitches(Vec<SwitchChange>),
    SendSwitch(u8),
    /// A value of the `paper` setting.
    SetPaper(&'static str),
    SendPaper,
    /// An item, and its value in digits.
    SetSerial(u8, &'a [u8]),
    SendSerial(u8),
    /// Star `ESC GS #`
    Stage(SwitchChange),
    StageDefaults,
    StoreStaged {
        test_print: bool,
    },
    /// Star `ESC #`
    StoreSwitch(SwitchChange),
}

/// The bits of a memory switch to turn on and off.
pub(crate) struct SwitchChange {
    pub(crate) number: u8,
    pub(crate) on: u16,
    pub(crate) off: u16,
}

#[derive(Clone, Copy)]
pub(crate) enum TestPrint {
    HexDump,
    Status,
    RollingPattern,
}

/// Something that the host can ask.
#[derive(Clone, Copy)]
pub(crate) enum Request {
    Status(&'static [StatusByte]),
    ModelId,
    TypeId,
    FirmwareId,
    TypeInformation,
    /// An index into the model's texts.
    Text(usize),
    /// `GS ( H`: says that all before it has been printed.
    Echo([u8; 4]),
}

#[derive(Clone, Copy)]
pub(crate) struct Pulse {
    pub(crate) pin: u8,
    pub(crate) on_ms: u32,
    pub(crate) off_ms: u32,
}

/// Acts when it arrives, and does nothing when its turn in the receive buffer comes.
#[derive(Clone, Copy)]
pub(crate) enum RealTimeCommand {
    /// `DLE EOT`
    Answer(Request),
    /// `DLE ENQ`
    Recover { clear_buffers: bool },
    /// `DLE DC4 1`
    Kick(Pulse),
    /// Star `FS`
    KickFirstDrawer,
    /// `DLE DC4 2`
    PowerOff,
    /// `DLE DC4 3`
    Beep(u8),
    /// `DLE DC4 8`
    ClearBuffers,
    /// Star `CAN`
    Cancel,
}

/// A length of paper.
#[derive(Clone, Copy)]
pub(crate) enum Distance {
    MotionUnits(u16),
    /// A numerator and a denominator.
    Inches(u8, u16),
}

#[derive(Clone, Copy)]
pub(crate) enum Justification {
    Left,
    Centre,
    Right,
}

/// Dots in columns from left to right, each from the top, eight to a byte.
#[derive(Clone, Copy)]
pub(crate) struct Columns<'a> {
    pub(crate) bytes_per_column: usize,
    pub(crate) data: &'a [u8],
}

impl Columns<'_> {
    pub(crate) fn to_bitmap(self) -> Bitmap {
        Bitmap::from_columns(self.data, self.bytes_per_column)
    }
}

impl SwitchChange {
    pub(crate) fn applied_to(&self, bits: u16) -> u16 {
        bits & !self.off | self.on
    }
}
