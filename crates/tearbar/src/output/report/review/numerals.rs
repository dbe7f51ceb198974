//! Numbers that were sent as decimal text.

use std::ops::Range;

use super::Review;
use crate::{
    base::{Code, spelling},
    command::{Command, LayoutCommand},
    dialect::{Entry, Token},
    machine::journal::{Cure, Place},
};

impl Review<'_> {
    /// Says whether the command has digits where it takes numbers.
    pub(super) fn explain_numerals(&mut self, entry: &Entry, bytes: &Range<usize>) -> bool {
        let (sent, is_refused) = (
            &self.job[bytes.start..],
            self.is_refused(bytes) && bytes.len() == entry.prefix.len() + 1,
        );
        let Some((length, meant)) = (self.machine.dialect().mistakes.numerals)(sent, is_refused)
        else {
            return false;
        };
        let works = |it: Token| it.fault.is_none() && it.length == meant.len();
        if !meant.starts_with(entry.prefix) || !self.decode(&meant).is_ok_and(works) {
            return false;
        }
        let (name, digits) = (entry.mnemonic, &sent[entry.prefix.len()..length]);
        let outcome = match self.decode(sent).map(|token| token.command) {
            Ok(Some(Command::Layout(LayoutCommand::FeedLines(lines)))) => {
                format!("fed {lines} lines")
            }
            _ if is_refused => format!("read {} and refused it", digits[0]),
            _ => format!("read {}", digits[0]),
        };
        let rest = if length > bytes.len() { ", and printed the other digits" } else { "" };
        let (quoted, hex) = (spelling::quote_bytes(digits), spelling::hex(&meant));
        let numbers: Vec<_> = meant[entry.prefix.len()..].iter().map(u8::to_string).collect();

        let bytes = bytes.start..bytes.start + length;
        let parameters =
            (bytes.start + entry.prefix.len()..bytes.end, meant[entry.prefix.len()..].into());
        let place = Place {
            bytes: bytes.clone(),
            cure: Cure::Spelt("Send the numbers as bytes", vec![parameters]),
        };
        self.warn(Code::OutOfRange, name, place, &mut || {
            format!("{name} got {quoted} as text where it takes a number, so the printer {outcome}{rest}. Send {name} {}, which is {hex}.", numbers.join(" "))
        });
        self.cover_with_line(bytes);
        true
    }
}
