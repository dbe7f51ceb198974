//! One pass over a job, for all that it shows about the printer it was written for.

use super::{
    commands::Specimens,
    pages::ClaimedText,
    recall::Recalls,
    script::UnclaimedText,
    widths::{Shape, Widths},
};
use crate::{
    command::{Command, Distance, ImageCommand, LayoutCommand, WideCommand},
    dialect::{Entry, Kind, OnPaper},
    model::DialectReader,
    output::recognition::{Likelier, faults_in, likelier_dialect},
    paper::Head,
};

/// After a stray control code, this many things in a row have to make sense before any counts
/// again. The data of a broken picture spells commands too.
const SOUND_RUN: usize = 3;
const MAX_RESTARTS: usize = 4;

/// Eight pins of an impact head, in its motion units. A thermal printer needs 48 for such a band.
const PIN_BAND_UNITS: u16 = 16;
const UNITS_PER_INCH: u16 = 144;

pub(super) struct Evidence<'a> {
    pub(super) reader: &'static DialectReader,
    /// A command that shows the dialect, where that is not the usual one.
    pub(super) sign_of_dialect: Option<&'static Entry>,
    /// Some bytes are no command of any printer of the dialect.
    pub(super) has_unknown: bool,
    /// Or a command was refused at its first parameter.
    has_refusal: bool,
    pub(super) has_red: bool,
    pub(super) has_text: bool,
    has_utf8: bool,
    pub(super) commands: Specimens<'a>,
    pub(super) widths: Widths,
    pub(super) text: UnclaimedText,
    pub(super) pages: ClaimedText<'a>,
    pub(super) recalls: Recalls,
    bands: Bands,
}

/// How the job's pictures are made.
#[derive(Default)]
struct Bands {
    /// In motion units, if the job has set it.
    spacing: Option<u16>,
    /// The line holds a band of eight dots.
    is_waiting: bool,
    /// The bands of eight dots that were fed as an impact head needs, and those that were not.
    close: usize,
    apart: usize,
    has_other_picture: bool,
}

impl<'a> Evidence<'a> {
    /// In the dialect that the job is in.
    pub(super) fn of(job: &'a [u8]) -> Self {
        let usual = Self::in_dialect(job, &DialectReader::all()[0]);
        match (usual.has_unknown || usual.has_refusal)
            .then(|| likelier_dialect(job, usual.reader.model))
            .flatten()
        {
            Some(Likelier { reader, entry, .. }) => {
                Self { sign_of_dialect: Some(entry), ..Self::in_family(job, reader) }
            }
            None => usual,
        }
    }

    /// In a dialect or in its maker's other one, which have many commands in common. Where both
    /// read the job, it is thermal unless its pictures, its columns or its fonts say otherwise.
    pub(super) fn in_family(job: &'a [u8], reader: &'static DialectReader) -> Self {
        let Some(relative) = reader.relative() else { return Self::in_dialect(job, reader) };
        let is_impact = reader.model.hardware.head == Head::Impact;
        let readers = if is_impact { [reader, relative] } else { [relative, reader] };
        let [impact_faults, thermal_faults] = readers.map(|reader| faults_in(job, reader));
        if impact_faults != thermal_faults {
            let fitter = if impact_faults < thermal_faults { readers[0] } else { readers[1] };
            return Self::in_dialect(job, fitter);
        }
        let [impact, thermal] = readers.map(|reader| Self::in_dialect(job, reader));
        let looks_impact = impact.has_pin_bands()
            || (!thermal.fills_a_line() && (impact.fills_a_line() || impact.widths.has_font));
        if looks_impact { impact } else { thermal }
    }

    /// Whether a row of text is just as wide as the line of some printer of the dialect.
    fn fills_a_line(&self) -> bool {
        let mut rows = self.widths.all.iter().filter(|(width, _)| width.shape == Shape::Row);
        rows.any(|(width, _)| self.reader.model.kin().any(|model| width.fills(&model.hardware)))
    }

    pub(super) fn in_dialect(job: &'a [u8], reader: &'static DialectReader) -> Self {
        let mut evidence = Self {
            reader,
            sign_of_dialect: None,
            has_unknown: false,
            has_refusal: false,
            has_red: false,
            has_text: false,
            has_utf8: false,
            commands: Specimens::default(),
            widths: Widths::default(),
            text: UnclaimedText::default(),
            pages: ClaimedText::in_dialect_of(reader.model),
            recalls: Recalls::default(),
            bands: Bands::default(),
        };
        // What a command with too great a length has swallowed was still meant for the printer.
        let mut rest = Some(job);
        for attempt in 0..MAX_RESTARTS {
            rest =
                rest.and_then(|rest| evidence.read(rest, if attempt > 0 { SOUND_RUN } else { 0 }));
        }
        evidence.widths.end_line();
        evidence.has_red = evidence.commands.select_red(reader.model);
        evidence
    }

    /// If the job ends inside a command, gives what follows its first byte.
    fn read(&mut self, job: &'a [u8], mut doubt: usize) -> Option<&'a [u8]> {
        let dialect = self.reader.model.language.dialect;
        for (start, token) in self.reader.tokens(job) {
            let (Ok(token), rest) = (token, &job[start..]) else { return Some(&job[start + 1..]) };
            let bytes = &rest[..token.length];
            match token.kind {
                Kind::Undefined if dialect.is_idle(bytes) => {}
                Kind::Undefined => {
                    self.has_unknown = true;
                    self.widths.spoil_line();
                    doubt = if bytes.len() == 1 { SOUND_RUN } else { doubt };
                }
                // Solid black is no text.
                Kind::Text
                    if !bytes.is_ascii() && bytes.windows(2).any(|pair| pair == [0xFF; 2]) =>
                {
                    self.widths.spoil_line();
                    doubt = SOUND_RUN;
                }
                _ if doubt > 0 && !token.command.as_ref().is_some_and(Command::resets) => {
                    self.widths.spoil_line();
                    doubt -= usize::from(bytes[0] != 0 && bytes[..bytes.len().min(3)].is_ascii());
                }
                kind => {
                    doubt = 0;
                    if let Kind::Known(entry, _) = kind {
                        self.has_refusal |=
                            token.command.is_none() && bytes.len() == entry.prefix.len() + 1;
                        // Until a dialect has shown itself, a lone control code may well be chance.
                        if bytes.len() > 1 || !std::ptr::eq(self.reader, &DialectReader::all()[0]) {
                            self.commands.add(entry, token.command.as_ref(), bytes);
                        }
                    }
                    self.pages.follow(kind, token.command.as_ref(), bytes);
                    token.command.iter().for_each(|command| self.follow(command, kind, rest));
                }
            }
        }
        None
    }

    fn follow(&mut self, command: &Command, kind: Kind, bytes: &[u8]) {
        match command {
            Command::Text(run) if !run.is_ascii() => self.commands.use_code_page(),
            Command::Image(ImageCommand::PrintStored { .. }) => {}
            Command::Image(_) | Command::Graphics(_) => {
                self.bands.has_other_picture |=
                    matches!(kind, Kind::Known(entry, _) if entry.paper == OnPaper::PrintsBlock)
            }
            _ => {}
        }
        self.has_text |= matches!(command, Command::Text(_));
        self.has_utf8 |= matches!(command, Command::Wide(WideCommand::SetCoding(it)) if it.is_utf8);
        self.bands.follow(command);
        self.widths.follow(command);
        self.recalls.follow(command);
        if !matches!(command, Command::Text(run) if run.is_ascii() || self.pages.is_claiming()) {
            self.text.follow(command, bytes, self.reader.model);
        }
    }

    /// Whether its text is UTF-8, for printers that have every Asian font for that.
    pub(super) fn needs_no_font(&self) -> bool {
        self.has_utf8 && !self.reader.model.hardware.unicode_fonts.is_empty()
    }

    /// Whether its pictures are made for the pins of an impact head.
    pub(super) fn has_pin_bands(&self) -> bool {
        self.bands.close > self.bands.apart && !self.bands.has_other_picture
    }
}

impl Bands {
    fn follow(&mut self, command: &Command) {
        use LayoutCommand::*;
        let units = |distance| match distance {
            Distance::MotionUnits(units) => Some(units),
            Distance::Inches(count, per_inch) => Some(u16::from(count) * UNITS_PER_INCH / per_inch),
        };
        match *command {
            Command::Image(ImageCommand::AddBand(ref band, _)) => match band.height() {
                8 => self.is_waiting = true,
                _ => self.has_other_picture = true,
            },
            Command::Layout(SetLineSpacing(distance)) => self.spacing = units(distance),
            Command::Layout(UseDefaultLineSpacing) => self.spacing = None,
            Command::Layout(Feed(distance)) => self.feed(units(distance)),
            Command::Layout(NewLine | FeedLines(1)) => self.feed(self.spacing),
            _ if command.resets() => self.spacing = None,
            _ => {}
        }
    }

    /// Drivers feed less than a band to fill in between the pins, and none to print over it.
    fn feed(&mut self, units: Option<u16>) {
        match units {
            _ if !std::mem::take(&mut self.is_waiting) => {}
            Some(0) => {}
            Some(1..=PIN_BAND_UNITS) => self.close += 1,
            _ => self.apart += 1,
        }
    }
}
