//! Reads a stream for where its receipts begin and end, with no printer named and nothing printed.

use std::{ops::Range, ptr};

use super::recognition::likelier_dialect;
use crate::{
    command::{
        Command, DeviceCommand, DocumentCommand, ImageCommand, RasterCommand, RealTimeCommand,
    },
    dialect::{Incomplete, Kind, OnPaper, Token},
    model::{DialectReader, Model},
};

/// A cut of this few bytes starts other commands in other dialects, so what follows it counts too.
const SHORT_CUT: usize = 2;
const BYTES_AFTER_SHORT_CUT: usize = 1024;

/// No request for status is longer.
const LONGEST_REQUEST: usize = 8;

/// What a command means for the receipt that it is in.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    Asks,
    /// It leaves the paper and the modes alone.
    Passes,
    Resets,
    /// It changes how the rest prints.
    Prepares,
    /// It is no command of the dialect, or has a bad parameter.
    Fails,
    /// It leaves something in the line buffer.
    Writes,
    Feeds,
    /// It works the drawer or the buzzer.
    Signals,
    /// It prints, or does something else that lasts.
    Acts,
    Cuts,
    /// The stream ends inside it. It is at least this long.
    Unfinished(usize),
}

impl Role {
    fn of(token: &Result<Token, Incomplete>, bytes: &[u8], model: &Model) -> Self {
        use {Command::*, DeviceCommand::*};
        let (kind, command) = match token {
            Ok(Token { kind, command: Some(command), .. }) => (kind, command),
            Ok(_) if model.language.dialect.is_idle(bytes) => return Self::Passes,
            Ok(_) => return Self::Fails,
            Err(incomplete) => return Self::Unfinished(incomplete.length),
        };
        let paper = if let Kind::Known(entry, _) = kind { entry.paper } else { OnPaper::Stays };
        match command {
            Device(Cut(_) | FeedAndCut(..) | CutAndRetract(..)) => Self::Cuts,
            RealTime(RealTimeCommand::Answer(_))
            | Device(Answer(_) | Mark)
            | Document(DocumentCommand::SendCount(_) | DocumentCommand::Count(_)) => Self::Asks,
            RealTime(_) | Nothing(_) => Self::Passes,
            Device(Reset | ResetModes) => Self::Resets,
            Text(_) | Image(ImageCommand::AddBand(..)) | Raster(RasterCommand::AddRow { .. }) => {
                Self::Writes
            }
            _ if paper == OnPaper::Feeds => Self::Feeds,
            _ if paper != OnPaper::Stays => Self::Acts,
            Device(Kick(_) | SetDrawer(_) | KickDrawer(_)) => Self::Signals,
            Device(Beep(_) | SetBuzzer(_) | RingBuzzer { .. }) => Self::Signals,
            Device(Test(_)) => Self::Acts,
            Image(_) | Graphics(_) | Symbol(_) | PageMode(_) | Macro(_) | Setup(_) | Record(_)
            | Logo(_) | Raster(_) => Self::Acts,
            _ => Self::Prepares,
        }
    }
}

/// How far a host has got with a receipt.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub enum Stage {
    /// It has begun none, and has at most asked for status.
    Idle,
    /// It has set modes, and has printed nothing.
    Preparing,
    /// It has printed whole lines.
    Printing,
    /// It is inside a line or a command.
    MidLine,
}

/// The first receipt of a stream, as far as it goes.
pub(crate) struct Outline {
    pub(crate) reader: &'static DialectReader,
    /// Up to its cut, or else to the end of its last whole command.
    pub(crate) length: usize,
    pub(crate) is_cut: bool,
    /// The least length of the command that the stream ends inside.
    pub(crate) unfinished: usize,
    pub(crate) stage: Stage,
    pub(crate) has_reset: bool,
    /// The end of the last thing that is not a request.
    reach: usize,
    last: Range<usize>,
}

impl Outline {
    /// `earlier` is the dialect of the receipt before, if the same host has sent one.
    pub(crate) fn of(stream: &[u8], earlier: Option<&'static DialectReader>) -> Self {
        earlier
            .and_then(|reader| Self::trailer(stream, reader))
            .unwrap_or_else(|| Self::receipt(stream, earlier))
    }

    /// Whether it is whole requests for status, and no more.
    pub(crate) fn is_polls(&self) -> bool {
        self.stage == Stage::Idle && self.unfinished == 0
    }

    /// What a job sends after its cut, such as a kick of the drawer, if another dialect follows.
    fn trailer(stream: &[u8], reader: &'static DialectReader) -> Option<Self> {
        let is_trailing =
            |role| matches!(role, Role::Asks | Role::Passes | Role::Signals | Role::Feeds);
        let (_, first) =
            roles(stream, reader.tokens(stream), reader.model).find(|it| !is_trailing(it.0))?;
        let length = Some(first.start).filter(|&length| length > 0)?;
        let next = Self::receipt(&stream[length..], Some(reader));
        let trailer = Self::read(&stream[..length], reader, true, true)?;
        (!next.reader.model.shares_maker_with(reader.model))
            .then_some(Self { is_cut: true, ..trailer })
    }

    fn receipt(stream: &[u8], earlier: Option<&'static DialectReader>) -> Self {
        let usual = &DialectReader::all()[0];
        let flawless = |reader| Self::read(stream, reader, earlier.is_some(), true);
        let plain = flawless(usual).filter(|it| !it.is_cut || it.last.len() > SHORT_CUT);
        if plain.as_ref().is_none_or(|it| !it.is_cut)
            && let Some(same) = earlier.filter(|&it| !ptr::eq(it, usual)).and_then(flawless)
        {
            return same;
        }
        plain.unwrap_or_else(|| Self::in_likeliest_dialect(stream, earlier.is_some()))
    }

    /// The first cut in any dialect counts, if all before it is in that dialect.
    fn in_likeliest_dialect(stream: &[u8], follows_cut: bool) -> Self {
        let usual = &DialectReader::all()[0];
        let dialect_of = |job| likelier_dialect(job, usual.model).map_or(usual, |it| it.reader);
        let read = |reader| Self::read(stream, reader, follows_cut, false);
        let is_borne_out = |it: &Self| {
            let more = if it.last.len() > SHORT_CUT { 0 } else { BYTES_AFTER_SHORT_CUT };
            it.is_cut
                && ptr::eq(it.reader, dialect_of(&stream[..stream.len().min(it.length + more)]))
        };
        let cut = DialectReader::all().iter().filter_map(read).filter(is_borne_out);
        let outline = cut
            .min_by_key(|it| (it.last.len() <= SHORT_CUT, it.length))
            .or_else(|| read(dialect_of(stream)));
        outline.expect("only a strict reading fails")
    }

    fn read(
        stream: &[u8],
        reader: &'static DialectReader,
        follows_cut: bool,
        is_strict: bool,
    ) -> Option<Self> {
        let mut outline = Self {
            reader,
            length: 0,
            is_cut: false,
            unfinished: 0,
            stage: Stage::Idle,
            has_reset: false,
            reach: 0,
            last: 0..0,
        };
        for (role, bytes) in roles(stream, reader.tokens(stream), reader.model) {
            if is_strict && role == Role::Fails {
                return None;
            }
            outline.follow(role, bytes, follows_cut);
            if outline.is_cut {
                break;
            }
        }
        Some(outline)
    }

    fn follow(&mut self, role: Role, bytes: Range<usize>, follows_cut: bool) {
        let stage = match role {
            Role::Asks | Role::Passes => None,
            // Some libraries end the line of each cut, too.
            Role::Feeds if follows_cut && self.stage == Stage::Idle => None,
            Role::Unfinished(length) if length <= LONGEST_REQUEST => None,
            Role::Resets | Role::Prepares | Role::Signals | Role::Fails => {
                self.stage = if self.stage == Stage::Idle { Stage::Preparing } else { self.stage };
                None
            }
            Role::Writes | Role::Unfinished(_) => Some(Stage::MidLine),
            Role::Feeds | Role::Acts | Role::Cuts => Some(Stage::Printing),
        };
        if let Some(stage) = stage {
            (self.stage, self.reach) = (stage, bytes.end);
        }
        self.has_reset |= role == Role::Resets;
        self.is_cut = role == Role::Cuts;
        match role {
            Role::Unfinished(length) => self.unfinished = length,
            _ => (self.length, self.last) = (bytes.end, bytes),
        }
    }
}

/// Where a host stands, after all that it has sent. It is for Tearbar's own servers, and may change.
#[derive(Debug, Clone, Copy)]
pub struct Progress {
    /// In its last receipt.
    pub stage: Stage,
    /// Where that starts: after the last cut.
    pub start: usize,
    /// The end of the last thing that prints.
    pub reach: usize,
    /// Whether the stream ends inside a command, however short.
    pub is_in_command: bool,
}

impl Progress {
    /// Reads a stream from the start of a receipt.
    pub fn of(stream: &[u8]) -> Self {
        let (mut start, mut earlier) = (0, None);
        loop {
            let Outline { reader, length, is_cut, stage, reach, unfinished, .. } =
                Outline::of(&stream[start..], earlier);
            if !is_cut {
                return Self { stage, start, reach: start + reach, is_in_command: unfinished > 0 };
            }
            (start, earlier) = (start + length, Some(reader));
        }
    }
}

/// Whether a printer knows each command of some bytes, and none of them prints or lasts.
pub(crate) fn is_idle(bytes: &[u8], model: &Model) -> bool {
    roles_on(bytes, model)
        .all(|role| matches!(role, Role::Asks | Role::Passes | Role::Resets | Role::Prepares))
}

/// Whether they are idle, and ask it for something.
pub(crate) fn is_answered(bytes: &[u8], model: &Model) -> bool {
    is_idle(bytes, model) && roles_on(bytes, model).any(|role| role == Role::Asks)
}

fn roles_on(bytes: &[u8], model: &Model) -> impl Iterator<Item = Role> {
    roles(bytes, model.decoder().tokens(bytes, &model.hardware, &[]), model).map(|(role, _)| role)
}

/// The role and the place of each of a stream's tokens.
fn roles<'a>(
    stream: &[u8],
    tokens: impl Iterator<Item = (usize, Result<Token<'a>, Incomplete>)>,
    model: &Model,
) -> impl Iterator<Item = (Role, Range<usize>)> {
    tokens.map(move |(start, token)| {
        let bytes = start..token.as_ref().map_or(stream.len(), |token| start + token.length);
        (Role::of(&token, &stream[bytes.clone()], model), bytes)
    })
}
