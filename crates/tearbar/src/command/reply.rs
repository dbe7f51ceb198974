//! What the printer sends back, and what each reply means.

use std::num::NonZeroU32;

use crate::{
    base::spelling,
    hardware::{Sensors, State},
};

/// The replies that one call caused, in the order that the printer sent them.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Replies {
    bytes: Vec<u8>,
    /// The length of each, and whom it is for.
    parts: Vec<(u16, Addressee)>,
}

/// The number that a server has given to one of its clients, if it has.
pub(crate) type Host = Option<NonZeroU32>;

/// Whom a reply is for. It is for Tearbar's own servers, and may change.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Addressee {
    /// The [host](crate::Printer::hear_from) that asked for it, and no other.
    Asker(Host),
    /// The host that switched automatic status on, or else any.
    Watcher(Host),
}

impl Replies {
    /// All of the replies together, as they would cross the wire.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The replies one by one.
    pub fn iter(&self) -> impl Iterator<Item = &[u8]> {
        self.addressed().map(|(_, reply)| reply)
    }

    /// Each with whom it is for.
    #[doc(hidden)]
    pub fn addressed(&self) -> impl Iterator<Item = (Addressee, &[u8])> {
        self.parts.iter().scan(self.as_bytes(), |rest, &(length, to)| {
            Some((to, rest.split_off(..length.into())?))
        })
    }

    /// Adds the replies of a later call.
    pub fn append(&mut self, later: &Self) {
        later.addressed().for_each(|(to, reply)| self.push(to, reply));
    }

    pub(crate) fn push(&mut self, to: Addressee, reply: &[u8]) {
        self.bytes.extend_from_slice(reply);
        self.parts.push((reply.len() as u16, to));
    }
}

/// How a reply is laid out, which is all that it takes to put one into words.
#[derive(Clone, Copy)]
pub(crate) enum Meaning {
    Status(&'static [StatusByte]),
    /// Bytes that say no more than their name.
    Named(&'static str),
    /// A header of this many bytes, then text, then NUL.
    Text(&'static str, usize),
    /// A header of this many bytes, then a number whose low byte comes first.
    Number(&'static str, usize),
}

#[derive(Clone, Copy)]
pub(crate) struct StatusByte {
    fixed: u8,
    flags: &'static [Flag],
    /// The name of a number that its flags spell, the lowest bit first.
    counter: Option<&'static str>,
}

impl StatusByte {
    pub(crate) const fn new(fixed: u8, flags: &'static [Flag]) -> Self {
        Self { fixed, flags, counter: None }
    }

    pub(crate) const fn counter(name: &'static str, bits: &'static [Flag]) -> Self {
        Self { fixed: 0, flags: bits, counter: Some(name) }
    }

    fn explain(&self, byte: u8) -> Vec<String> {
        let is_set = |flag: &Flag| byte & flag.mask != 0;
        if let Some(name) = self.counter {
            let count = self.flags.iter().rev().fold(0, |n, bit| n << 1 | u8::from(is_set(bit)));
            return vec![format!("{name} {count}")];
        }
        let words = self.flags.iter().map(|flag| if is_set(flag) { flag.set } else { flag.clear });
        words.filter(|words| !words.is_empty()).map(Into::into).collect()
    }
}

/// Bits of a status byte that are set together.
pub(crate) struct Flag {
    mask: u8,
    holds: fn(Sensors) -> bool,
    set: &'static str,
    /// Empty where a clear flag is not worth mentioning.
    clear: &'static str,
}

pub(crate) const fn flag(
    mask: u8,
    holds: fn(Sensors) -> bool,
    set: &'static str,
    clear: &'static str,
) -> Flag {
    Flag { mask, holds, set, clear }
}

pub(crate) const OFFLINE: Flag = flag(0x08, Sensors::offline, "offline", "online");

pub(crate) const fn drawer(mask: u8) -> Flag {
    flag(mask, |s| s.is(State::DrawerHigh), "drawer pin 3 high", "drawer pin 3 low")
}

pub(crate) const fn cover(mask: u8) -> Flag {
    flag(mask, Sensors::cover_open, "cover open", "cover closed")
}

pub(crate) const fn paper(out: u8, near_end: u8) -> [Flag; 2] {
    [
        flag(out, Sensors::paper_end, "paper out", "paper present"),
        flag(near_end, Sensors::near_end, "near-end sensor on", ""),
    ]
}

/// The bytes of a status reply.
pub(crate) fn status(layout: &[StatusByte], sensors: Sensors) -> Vec<u8> {
    let byte = |StatusByte { fixed, flags, .. }: &StatusByte| {
        flags.iter().filter(|flag| (flag.holds)(sensors)).fold(*fixed, |byte, f| byte | f.mask)
    };
    layout.iter().map(byte).collect()
}

/// What a status reply can tell.
pub(crate) fn subjects(layout: &[StatusByte]) -> String {
    let flags = layout.iter().flat_map(|byte| byte.flags);
    flags.map(|flag| flag.set).collect::<Vec<_>>().join(", ")
}

/// What a reply looks like, before its request is known.
#[derive(Clone, Copy)]
pub(crate) enum ReplyKind {
    Byte,
    RealTime,
    Automatic,
    Block,
}

impl Meaning {
    /// For a reply that differs from the simulator's, whose name may then not fit.
    pub(crate) fn explain_other(self, reply: &[u8]) -> String {
        if matches!(self, Self::Named(_)) { "another value".into() } else { self.explain(reply) }
    }

    pub(crate) fn explain(self, reply: &[u8]) -> String {
        match self {
            Self::Status(layout) => {
                let bytes = layout.iter().zip(reply);
                let words: Vec<_> =
                    bytes.flat_map(|(status, &byte)| status.explain(byte)).collect();
                if words.is_empty() { "no error".into() } else { words.join(", ") }
            }
            Self::Named(name) => name.into(),
            Self::Number(name, header) => {
                let bytes = reply.iter().skip(header).take(2).rev();
                format!("{name}: {}", bytes.fold(0, |n, &byte| n << 8 | u16::from(byte)))
            }
            Self::Text(name, header) => {
                let text = reply.get(header..reply.len().saturating_sub(1)).unwrap_or_default();
                let text = text.strip_suffix(b"\n").unwrap_or(text);
                format!("{name}: {}", spelling::quote_bytes(text))
            }
        }
    }
}
