//! How wide a job's lines, pictures and print areas are.

use crate::{
    command::{
        CharacterCommand, Command, GraphicsCommand, ImageCommand, LayoutCommand, PageModeCommand,
    },
    hardware::Hardware,
};

/// No job has more widths than this, unless it is noise.
const MAX_WIDTHS: usize = 256;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Shape {
    /// A line of running text, which may be any length.
    #[default]
    Prose,
    /// A rule or a row of columns, which its author made to fill the line.
    Row,
    Picture,
    /// A print area, or the area of a page.
    Area,
}

/// The width of something, in terms that hold on any printer.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Width {
    pub(super) shape: Shape,
    dots: usize,
    /// The characters that follow those dots.
    cells: usize,
    /// Their font, if the job has chosen one.
    font: Option<usize>,
}

impl Width {
    pub(super) fn on(&self, hardware: &Hardware) -> usize {
        self.dots + self.cells * self.pitch(hardware)
    }

    /// Whether it leaves no room for one more character, or for a driver's last byte of dots.
    pub(super) fn fills(&self, hardware: &Hardware) -> bool {
        let room = hardware.width.checked_sub(self.on(hardware));
        self.shape != Shape::Prose && room.is_some_and(|room| room < self.pitch(hardware))
    }

    pub(super) fn pitch(&self, hardware: &Hardware) -> usize {
        let font = self.font.and_then(|font| hardware.fonts.get(font));
        font.map_or(hardware.pitch(), |font| font.width)
    }
}

#[derive(Default)]
pub(super) struct Widths {
    /// Each with the number of times that it came.
    pub(super) all: Vec<(Width, usize)>,
    /// The job has chosen a font.
    pub(super) has_font: bool,
    line: Width,
    /// Something in the line has a width that is not followed here.
    is_spoilt: bool,
    modes: Modes,
}

#[derive(Default)]
struct Modes {
    font: Option<usize>,
    /// How many times wider than normal, less one.
    widening: usize,
    margin: usize,
    /// Spacing, turning or page mode has made the count of characters no measure.
    is_unusual: bool,
}

impl Widths {
    pub(super) fn follow(&mut self, command: &Command) {
        use {CharacterCommand::*, LayoutCommand::*};
        let modes = &mut self.modes;
        match *command {
            Command::Text(run) => self.add_text(run),
            Command::Layout(NewLine | PrintWithoutFeed | EndLine | Feed(_) | FeedLines(_)) => {
                self.end_line()
            }
            Command::Layout(MoveTo(dots)) => (self.line.dots, self.line.cells) = (dots.into(), 0),
            Command::Layout(MoveBy(dots)) => {
                self.line.dots = self.line.dots.saturating_add_signed(dots.into())
            }
            Command::Layout(Tab) => self.spoil_line(),
            Command::Layout(SetLeftMargin(dots)) => modes.margin = dots.into(),
            Command::Layout(SetAreaWidth(dots)) if modes.margin == 0 => {
                self.add_dots(Shape::Area, dots.into())
            }
            Command::Character(SelectFont(font)) => {
                (modes.font, self.has_font) = (Some(font), true)
            }
            Command::Character(SetPrintMode { font, scale, .. }) => {
                (modes.font, modes.widening) = (Some(font), scale.x - 1)
            }
            Command::Character(SetSize(scale)) => modes.widening = scale.x - 1,
            Command::Character(SetWidth(times)) => modes.widening = times - 1,
            Command::Character(SetSpacing(1..) | SetRotation(1..) | WidenLine(true))
            | Command::PageMode(PageModeCommand::Enter) => modes.is_unusual = true,
            Command::PageMode(PageModeCommand::SetArea { x, width, .. }) => {
                self.add_dots(Shape::Area, usize::from(x) + usize::from(width))
            }
            Command::Image(ImageCommand::AddBand(ref band, scale))
            | Command::Graphics(GraphicsCommand::Buffer { dots: ref band, scale, .. }) => {
                self.add_dots(Shape::Picture, band.width() * scale.x)
            }
            Command::Image(ImageCommand::PrintRaster { bytes_per_row, scale, .. }) => {
                self.add_dots(Shape::Picture, bytes_per_row * 8 * scale.x)
            }
            Command::Image(ImageCommand::PrintPacked { bytes_per_row, .. }) => {
                self.add_dots(Shape::Picture, bytes_per_row * 8)
            }
            _ if command.resets() => (self.line, self.modes) = Default::default(),
            _ => {}
        }
    }

    pub(super) fn spoil_line(&mut self) {
        self.is_spoilt = true;
    }

    pub(super) fn end_line(&mut self) {
        let (line, is_spoilt) =
            (std::mem::take(&mut self.line), std::mem::take(&mut self.is_spoilt));
        if line.cells > 0 && !is_spoilt && !self.modes.is_unusual {
            self.add(Width { dots: line.dots + self.modes.margin, ..line });
        }
    }

    fn add_text(&mut self, run: &[u8]) {
        self.is_spoilt |= self.line.cells > 0 && self.line.font != self.modes.font;
        self.line.font = self.modes.font;
        self.line.cells += cells(run) * (self.modes.widening + 1);
        let is_filler =
            |&[a, b, c]: &[u8; 3]| a == b && (b == b' ' || (b == c && !c.is_ascii_alphanumeric()));
        if self.line.dots > 0 || run.windows(3).filter_map(<[u8]>::first_chunk).any(is_filler) {
            self.line.shape = Shape::Row;
        }
    }

    fn add_dots(&mut self, shape: Shape, dots: usize) {
        self.add(Width { shape, dots, ..Width::default() });
    }

    fn add(&mut self, width: Width) {
        match self.all.iter().position(|(known, _)| *known == width) {
            Some(index) => self.all[index].1 += 1,
            None if self.all.len() < MAX_WIDTHS => self.all.push((width, 1)),
            None => {}
        }
    }
}

/// The columns that its author counted. In UTF-8, which is a fault, that is not the bytes.
fn cells(run: &[u8]) -> usize {
    match (!run.is_ascii()).then(|| str::from_utf8(run)) {
        Some(Ok(text)) => text.chars().map(|c| 1 + usize::from(c >= '\u{3000}')).sum(),
        _ => run.len(),
    }
}
