//! Commands that decide what goes on the paper.

use super::Speaker;
use crate::{
    base::{
        Bitmap, Scale,
        spelling::{count, quote_bytes},
    },
    command::{
        words::{self, key, numbers, size, switched, those},
        *,
    },
    paper::Ink,
    shapes::symbol::{Setting, SymbolCommand, pdf417, qr},
};

pub(super) fn character(command: &CharacterCommand) -> Option<String> {
    use CharacterCommand::*;
    Some(match *command {
        SetPrintMode { font, emphasis, scale, underline } => those(&[
            (true, &format!("Font {}", words::font(font))),
            (emphasis, "emphasis"),
            (scale != Scale::NORMAL, &size(scale)),
            (underline, "underline"),
        ]),
        SelectFont(font) => format!("Font {}", words::font(font)),
        SelectInk(ink) => format!("Print in {}", if ink == Ink::Red { "red" } else { "black" }),
        SetSize(scale) => format!("Characters in {}", size(scale)),
        SetWidth(times) => format!("Character width x{times}"),
        SetHeight(times) => format!("Character height x{times}"),
        SetHighlight(on) => switched("Red or highlight", on),
        SelectHighlightStyle(number) => format!("Highlight style {number}"),
        SetOverline(on) => switched("Overline", on),
        SetSlashedZero(on) => switched("Slashed zero", on),
        SetEmphasis(on) => switched("Emphasis", on),
        SetSmoothing(on) => switched("Smoothing", on),
        SetItalic(on) => switched("Italic", on),
        SetDoubleStrike(on) => switched("Double strike", on),
        SetUnderline(rows) => underline("Underline", rows),
        SetReverse(on) => switched("White on black", on),
        SetRotation(turns) => format!("Turn characters {} degrees", 90 * usize::from(turns)),
        SetSpacing(units) => format!("Put {} after each character", count(units.into(), "unit")),
        SelectCodePage(page) => format!("Code page {}", page.name),
        SelectNationalSet(set) => format!("National set {}", set.characters()),
        StoreNationalSet(_, set) => format!("Store the national set {}", set.characters()),
        Define { first, ref shapes } => {
            format!("Define {} from code {first}", count(shapes.len(), "character"))
        }
        Undefine(code) => format!("Delete user-defined character {code}"),
        UseDefined(on) => switched("User-defined characters", on),
        WidenLine(_) | ReddenLine | ToggleRedLine => return None,
    })
}

fn underline(what: &str, rows: usize) -> String {
    switched(what, rows > 0) + if rows > 1 { ", two dots thick" } else { "" }
}

impl Speaker<'_> {
    pub(super) fn wide(&self, command: &WideCommand) -> Option<String> {
        use WideCommand::*;
        Some(match *command {
            SetCoding(coding) => format!("Read text as {}", words::coding(coding, self.hardware)),
            UseSmallFont(on) => switched("Small Asian font", on),
            SetPrintMode { scale, underline: true } => {
                format!("Asian text in {}, underline", size(scale))
            }
            SetPrintMode { scale, .. } | SetSize(scale) => format!("Asian text in {}", size(scale)),
            SetUnderline(rows) => underline("Asian underline", rows),
            SetSpacing { left, right } => {
                format!("Put {left} units before each Asian character, and {right} after")
            }
            Define(..) => return None,
        })
    }

    pub(super) fn layout(&self, command: &LayoutCommand) -> Option<String> {
        use LayoutCommand::*;
        let lines = |lines: u8| count(lines.into(), "line");
        Some(match *command {
            FeedLines(n) => format!("Print and feed {}", lines(n)),
            Feed(distance) => format!("Print and feed {}", self.distance(distance)),
            FeedBackLines(n) => format!("Print and feed back {}", lines(n)),
            FeedBack(distance) => format!("Print and feed back {}", self.distance(distance)),
            SetLineSpacing(distance) => format!("Line spacing {}", self.distance(distance)),
            SetSpareLineSpacing(distance) => {
                format!("Keep a line spacing of {}", self.distance(distance))
            }
            SetTabs(ref columns) => format!("Tab stops at columns: {}", numbers(columns)),
            MoveTo(units) => format!("Move to {} from the left", self.across(units)),
            MoveBy(units) => format!("Move along by {}", self.across(units)),
            Justify(justification) => format!("Align {}", words::justification(justification)),
            SetLeftMargin(units) => format!("Left margin {}", self.across(units)),
            SetAreaWidth(units) => format!("Print area {} wide", self.across(units)),
            SetMargins { left: Some(column), .. } => format!("Left margin at column {column}"),
            SetMargins { right: Some(column), .. } => format!("Right margin at column {column}"),
            SetMotionUnits { x, y } => {
                format!("Motion units in an inch: {x} across and {y} down; 0 is the default")
            }
            SetUpsideDown(on) => switched("Upside down", on),
            PrintWithoutFeed => "Print without feeding".into(),
            NewLine => "Print and feed one line".into(),
            DiscardLine => "Empty the line buffer".into(),
            EndLine => "Print the line, and go to the start of the next".into(),
            Tab
            | UseDefaultLineSpacing
            | UseSpareLineSpacing
            | SetMargins { .. }
            | ToggleUpsideDown => return None,
        })
    }

    pub(super) fn page(&self, command: &PageCommand) -> Option<String> {
        use PageCommand::*;
        Some(match *command {
            SetLengthInLines(lines) => format!("Page length {}", count(lines.into(), "line")),
            SetLength(distance) => format!("Page length {}", self.distance(distance)),
            SetBottomMargin(lines) => format!("Bottom margin {}", count(lines.into(), "line")),
            SetStops(ref lines) => format!("Vertical tab stops at lines: {}", numbers(lines)),
            FormFeed | VerticalTab => return None,
        })
    }

    pub(super) fn page_mode(&self, command: &PageModeCommand) -> Option<String> {
        use PageModeCommand::*;
        Some(match *command {
            SetDirection(turns) => {
                format!("Print the page {}", words::PAGE_DIRECTIONS[usize::from(turns)])
            }
            SetArea { x, y, width, height } => {
                format!("Page area of {width} by {height} units, at {x}, {y}")
            }
            MoveTo(units) => format!("Move the baseline to {}", self.down(units)),
            MoveBy(units) => format!("Move the baseline by {}", self.down(units)),
            Enter | Leave | PrintAndLeave | Print | ClearArea => return None,
        })
    }
}

fn dimensions(width: usize, height: usize) -> String {
    format!("{width} by {height} dots")
}

fn dots(dots: &Bitmap) -> String {
    dimensions(dots.width(), dots.height())
}

fn columns(&Columns { bytes_per_column, data }: &Columns) -> String {
    dimensions(data.len() / bytes_per_column, bytes_per_column * 8)
}

pub(super) fn image(command: &ImageCommand) -> String {
    use ImageCommand::*;
    match *command {
        AddBand(ref band, scale) => format!("Add a band of {}, in {}", dots(band), size(scale)),
        PrintRaster { bytes_per_row, data, scale } => {
            let image = dimensions(bytes_per_row * 8, data.len() / bytes_per_row);
            format!("Print an image of {image}, in {}", size(scale))
        }
        Download(ref image) => format!("Download an image of {}", columns(image)),
        PrintDownloaded(scale) => format!("Print the downloaded image, in {}", size(scale)),
        Store(ref images) => format!("Store {}", count(images.len(), "image")),
        StoreNumbered(number, None) => format!("Delete image {number}"),
        StoreNumbered(number, Some(ref image)) => {
            format!("Store image {number}, of {}", columns(image))
        }
        PrintStored { number, scale, .. } | PrintFineStored { number, scale } => {
            format!("Print stored image {number}, in {}", size(scale))
        }
    }
}

pub(super) fn graphics(command: &GraphicsCommand) -> String {
    use GraphicsCommand::*;
    let name = |store| if store == Store::Download { "download" } else { "NV" };
    match *command {
        Buffer { dots: ref image, scale, .. } => {
            format!("Buffer a graphic of {}, in {}", dots(image), size(scale))
        }
        PrintBuffer => "Print the buffered graphic".into(),
        Define(store, k, ref image) => {
            format!("Define {} graphic {}, of {}", name(store), key(k), dots(image))
        }
        Print(store, k, scale) => {
            format!("Print {} graphic {}, in {}", name(store), key(k), size(scale))
        }
        Delete(store, Some(k)) => format!("Delete {} graphic {}", name(store), key(k)),
        Delete(store, None) => format!("Delete every {} graphic", name(store)),
        SendKeys(store) => format!("Send the keys of the {} graphics", name(store)),
        SendCapacity => "Send the capacity for NV graphics".into(),
        SendFree(store) => format!("Send the room left for {} graphics", name(store)),
    }
}

pub(super) fn barcode(command: &BarcodeCommand) -> String {
    use BarcodeCommand::*;
    match *command {
        SetHeight(rows) => format!("Barcodes {} high", count(rows.into(), "dot")),
        SetModuleWidth(dots) => format!("Narrow bars {dots} dots wide"),
        SetCaption { above, below } => {
            let places = those(&[(above, "above"), (below, "below"), (!above && !below, "none")]);
            format!("Barcode captions: {places}")
        }
        SetCaptionFont(font) => format!("Barcode captions in font {}", words::font(font)),
        Print(ref barcode) => format!("Print {}", barcode.describe()),
    }
}

pub(super) fn symbol(command: &SymbolCommand) -> String {
    use SymbolCommand::*;
    match *command {
        Set(ref setting) => symbol_setting(setting),
        Store(family, data) => format!("{} data {}", family.name(), quote_bytes(data)),
        StoreDataBar(_, data) => format!("GS1 DataBar data {}", quote_bytes(data)),
        Print(family) => format!("Print the {}", family.name()),
        SendSize(family) => format!("Send the size of the {}", family.name()),
    }
}

fn symbol_setting(setting: &Setting) -> String {
    use Setting::*;
    match *setting {
        ModuleSize(family, dots) => {
            format!("{} modules of {}", family.name(), count(dots.into(), "dot"))
        }
        Pdf417Columns(0) => "PDF417 columns: automatic".into(),
        Pdf417Columns(columns) => format!("PDF417 columns: {columns}"),
        Pdf417Rows(0) => "PDF417 rows: automatic".into(),
        Pdf417Rows(rows) => format!("PDF417 rows: {rows}"),
        Pdf417RowHeight(modules) => format!("PDF417 rows {modules} modules high"),
        Pdf417Correction(pdf417::Correction::Level(level)) => {
            format!("PDF417 error correction level {level}")
        }
        Pdf417Correction(pdf417::Correction::Ratio(n)) => format!("PDF417 error correction {n}0%"),
        Pdf417Truncated(on) => switched("Truncated PDF417", on),
        QrKind(qr::Kind::Model1) => "QR Code model 1".into(),
        QrKind(qr::Kind::Model2) => "QR Code model 2".into(),
        QrKind(qr::Kind::Micro) => "Micro QR Code".into(),
        QrLevel(level) => format!("QR Code error correction {}", qr::letter(level)),
        MaxiCodeMode(mode) => format!("MaxiCode mode {mode}"),
        DataBarKind(_) => "Choose the kind of GS1 DataBar".into(),
        DataBarWidth(dots) => format!("GS1 DataBar at most {dots} dots wide"),
        AztecShape(_) => "Choose the shape of the Aztec Code".into(),
        AztecCorrection(percent) => format!("Aztec Code error correction {percent}%"),
        DataMatrixShape(_) => "Choose the shape of the Data Matrix".into(),
    }
}
