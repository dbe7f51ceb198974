//! Finds the first command or run of text in a stream.

use super::{
    Attention, Entry, Fault, Foreign, Framing, Language,
    reader::{Reader, Stopped, Subject},
};
use crate::{
    base::{Code, find, scan, spelling},
    command::{Acknowledgement, Command, RealTimeCommand, Reason, RecordCommand},
    hardware::Hardware,
    shapes::multibyte::Coding,
};

const ACK: u8 = 0x06;
const DLE: u8 = 0x10;
const NAK: u8 = 0x15;
const CAN: u8 = 0x18;

/// What a run of bytes is.
#[derive(Clone, Copy)]
pub(crate) enum Kind {
    Text,
    /// A command of this printer, and why it does nothing, if so.
    Known(&'static Entry, Option<&'static Reason>),
    /// Not a command of this printer.
    Undefined,
    /// Sent while the printer was listening for something else.
    Diverted(Attention),
    /// Thrown out of the receive buffer, by what is named.
    Cleared(&'static str),
    /// Past the end of a listing that is full.
    Unlisted,
}

/// The first thing in a stream.
pub(crate) struct Token<'a> {
    pub(crate) kind: Kind,
    pub(crate) length: usize,
    pub(crate) command: Option<Command<'a>>,
    /// A command can have a fault and still have an effect, from the parameters before the bad one.
    pub(crate) fault: Option<Fault>,
}

impl<'a> Token<'a> {
    fn of(kind: Kind, length: usize, command: Command<'a>) -> Self {
        Self { kind, length, command: Some(command), fault: None }
    }

    fn dropped(kind: Kind, length: usize) -> Self {
        Self { kind, length, command: None, fault: None }
    }
}

/// The stream ends inside its first command.
pub(crate) struct Incomplete {
    pub(crate) entry: Option<&'static Entry>,
    /// There is no point in trying again with fewer bytes than this.
    pub(crate) length: usize,
}

impl Incomplete {
    /// What the bytes that have come are listed as.
    pub(crate) fn kind(&self) -> Kind {
        self.entry.map_or(Kind::Undefined, |entry| Kind::Known(entry, None))
    }
}

/// Decodes the commands that one model has.
#[derive(Clone)]
pub(crate) struct Decoder {
    /// In the order of their prefixes.
    entries: Vec<&'static Entry>,
    language: &'static Language,
}

impl Decoder {
    pub(crate) fn new(language: &'static Language, hardware: &Hardware) -> Self {
        let mut entries: Vec<&Entry> = Vec::new();
        for entry in language.working(hardware) {
            entries.insert(entries.partition_point(|known| known.prefix < entry.prefix), entry);
        }
        Self { entries, language }
    }

    /// How many commands it knows.
    pub(crate) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn knows(&self, mnemonic: &str) -> bool {
        self.entries.iter().any(|entry| entry.mnemonic == mnemonic)
    }

    /// Adds the commands that only `other` knows.
    pub(crate) fn learn_from(&mut self, other: &Self) {
        for &entry in &other.entries {
            if let Err(index) = self.entries.binary_search_by_key(&entry.prefix, |e| e.prefix) {
                self.entries.insert(index, entry);
            }
        }
    }

    /// Each command and run of text from a reset on, with its offset. One that the job ends inside
    /// comes last. A `foreign` command is undefined, with all of its parameters.
    pub(crate) fn tokens<'a>(
        &self,
        job: &'a [u8],
        hardware: &Hardware,
        foreign: &[Foreign],
    ) -> impl Iterator<Item = (usize, Result<Token<'a>, Incomplete>)> {
        let (mut framing, mut end) = (Framing::after_reset(hardware), 0);
        std::iter::from_fn(move || {
            let start = end;
            let rest = job.get(start..).filter(|rest| !rest.is_empty())?;
            let mut token = self.decode(rest, hardware, framing);
            if let Ok(Token { command: None, length, .. }) = token
                && let Some((_, whole)) = Foreign::find(foreign, rest).filter(|&(_, n)| n > length)
            {
                token = Ok(Token::dropped(Kind::Undefined, whole));
            }
            end = token.as_ref().map_or(job.len(), |token| start + token.length);
            if let Ok(Token { command: Some(command), .. }) = &token {
                framing.follow(command, hardware);
            }
            Some((start, token))
        })
    }

    /// Decodes the start of `bytes`, which is not empty.
    pub(crate) fn decode<'a>(
        &self,
        bytes: &'a [u8],
        hardware: &Hardware,
        framing: Framing,
    ) -> Result<Token<'a>, Incomplete> {
        let diverted = Kind::Diverted(framing.attention);
        match framing.attention {
            Attention::Everything if bytes[0] >= b' ' => text(bytes, hardware, framing),
            Attention::NoText if bytes[0] >= b' ' => Ok(Token::dropped(diverted, 1)),
            Attention::Dump => Ok(Token::of(diverted, bytes.len(), Command::Dump(bytes))),
            Attention::Handshake => Ok(acknowledgement(bytes[0])),
            attention => match self.identify(bytes)? {
                Ok(entry) if attention.hears(entry.acts) => {
                    self.read(bytes, entry, hardware, framing)
                }
                Err(length) if attention.hears_all_commands() && bytes[0] < b' ' => {
                    Ok(Token::dropped(Kind::Undefined, length))
                }
                _ => Ok(Token::dropped(diverted, 1)),
            },
        }
    }

    /// Finds the next real-time command and its length, starting at `position`, which is left at
    /// the command or where the search should resume. The search is blind, as on hardware: it also
    /// finds one inside the data of another command.
    pub(crate) fn find_real_time(
        &self,
        bytes: &[u8],
        position: &mut usize,
        hardware: &Hardware,
    ) -> Option<(RealTimeCommand, usize)> {
        loop {
            *position += scan::until(&bytes[*position..], DLE);
            if *position == bytes.len() {
                return None;
            }
            let token = self.decode(&bytes[*position..], hardware, Framing::default()).ok()?;
            if let Some(Command::RealTime(command)) = token.command {
                return Some((command, token.length));
            }
            *position += 1;
        }
    }

    fn read<'a>(
        &self,
        bytes: &'a [u8],
        entry: &'static Entry,
        hardware: &Hardware,
        framing: Framing,
    ) -> Result<Token<'a>, Incomplete> {
        let (Entry { mnemonic, parameters, .. }, options) = (entry, &self.language.options);
        let range = find(self.language.ranges, entry);
        let lacked = find(self.language.lacked_functions, entry).unwrap_or_default();
        let subject = Subject { mnemonic, parameters, range, lacked, hardware, options, framing };
        let mut reader = Reader::new(bytes, entry.prefix.len(), subject);
        let outcome = (entry.read)(&mut reader).map_err(|stop| *stop);
        let (length, complaint) = reader.finish();
        let (idle, command, fault) = match outcome {
            Ok(command @ Command::Nothing(reason)) => (Some(reason), Some(command), complaint),
            Ok(command) => (None, Some(command), complaint),
            Err(Stopped::Abandon(fault)) => (None, None, Some(fault)),
            Err(Stopped::Short(length)) => return Err(Incomplete { entry: Some(entry), length }),
        };
        Ok(Token { kind: Kind::Known(entry, idle), length, command, fault })
    }

    /// The entry with the longest prefix that `bytes` starts with, or else how many bytes to drop.
    fn identify(&self, bytes: &[u8]) -> Result<Result<&'static Entry, usize>, Incomplete> {
        let more = || Incomplete { entry: None, length: bytes.len() + 1 };
        let lead = if self.language.dialect.introduces(bytes[0]) { 2 } else { 1 };
        let lead = bytes.get(..lead).ok_or_else(more)?;
        let key = |bytes: &[u8]| (bytes[0], bytes.get(1).filter(|_| lead.len() > 1).copied());
        let family = &self.entries[self.entries.partition_point(|e| key(e.prefix) < key(lead))..];

        let mut found = Err(if bytes[0] == DLE { 1 } else { lead.len() });
        for &entry in family.iter().take_while(|entry| key(entry.prefix) == key(lead)) {
            let common = entry.prefix.iter().zip(bytes).take_while(|(a, b)| a == b).count();
            if common == entry.prefix.len() {
                found = Ok(entry);
            } else if common == bytes.len() {
                return Err(more());
            } else {
                found = found.map_err(|length| length.max(common + 1));
            }
        }
        Ok(found)
    }
}

/// A run of whole characters.
fn text<'a>(
    bytes: &'a [u8],
    hardware: &Hardware,
    framing: Framing,
) -> Result<Token<'a>, Incomplete> {
    let Coding { has_pairs, is_utf8, .. } = framing.coding;
    let mut length = if has_pairs || is_utf8 { 0 } else { scan::until_control(bytes) };
    while let Some(b' '..) = bytes.get(length) {
        let size = framing.coding.character_length(hardware.multibyte, &bytes[length..]);
        if length + size > bytes.len() {
            break;
        }
        length += size;
    }
    match length {
        0 => Err(Incomplete { entry: None, length: bytes.len() + 1 }),
        _ => Ok(Token::of(Kind::Text, length, Command::Text(&bytes[..length]))),
    }
}

/// The byte with which the host answers a block.
fn acknowledgement<'a>(byte: u8) -> Token<'a> {
    let answer = match byte {
        ACK => Acknowledgement::Next,
        NAK => Acknowledgement::Again,
        _ => Acknowledgement::Stop,
    };
    let fault = (![ACK, NAK, CAN].contains(&byte)).then(|| {
        let byte = spelling::mnemonic(&[byte]);
        let message = format!("The printer was waiting for ACK, NAK or CAN after its block, and took {byte} for CAN. Answer every block, the last one too.");
        Fault { code: Code::OutOfRange, message }
    });
    let command = Command::Record(RecordCommand::Acknowledge(answer));
    Token { fault, ..Token::of(Kind::Diverted(Attention::Handshake), 1, command) }
}
