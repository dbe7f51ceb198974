//! Commands that the printer does not know, lacks, gave up on or was not listening for.

use std::ops::Range;

use super::Review;
use crate::{
    base::{
        Code, Severity,
        spelling::{self, count},
    },
    dialect::{Action, Acts, Attention, Entry, Kind, Payload},
    output::{
        others::{self, Lacking},
        report::wording,
    },
};

/// How many stray control codes after a dropped command are taken for its parameters.
const MAX_STRAYS: usize = 8;
const MAX_PRINTABLE_PARAMETERS: usize = 3;

impl Review<'_> {
    pub(super) fn explain_diversion(&mut self, attention: Attention, bytes: Range<usize>) {
        let (name, ignored) = (|action| self.machine.name(action), count(bytes.len(), "byte"));
        let (topic, cause) = match attention {
            Attention::Disabled => {
                let (off, on) = (name(Action::Disable), name(Action::Enable));
                ("disabled", format!("{off} had disabled it. {on} enables it"))
            }
            Attention::Setup => (
                "setup",
                format!("it was in user setting mode, which {} ends", name(Action::LeaveSetup)),
            ),
            Attention::Raster => (
                "raster",
                format!(
                    "it was in raster mode, which takes no text and which {} ends",
                    name(Action::LeaveRaster)
                ),
            ),
            Attention::NoText => ("no text", "it has no fonts".into()),
            Attention::Everything | Attention::Dump | Attention::Handshake => return,
        };
        self.warn(Code::UnprintedText, topic, bytes.into(), &mut || {
            format!("The printer ignored {ignored}, because {cause}.")
        });
    }

    pub(super) fn explain_clearing(&mut self, cause: &'static str, bytes: Range<usize>) {
        let length = bytes.len();
        self.warn(Code::UnprintedText, cause, bytes.into(), &mut || {
            let lost = count(length, "byte");
            format!("The receive buffer lost {lost} to {cause}, unprinted. Send that data again.")
        });
    }

    pub(super) fn explain_undefined(&mut self, bytes: Range<usize>) {
        let dropped = &self.job[bytes.clone()];
        if dropped == [0] {
            let kind = (Code::UnknownCommand, Severity::Info);
            return self.found.push(kind, "NUL", bytes.into(), &mut || {
                "NUL is not a command, so the printer dropped it. It does no harm.".into()
            });
        }
        if !self.found.is_spent() {
            if let Some(lacking) = self.identify(bytes.start) {
                return self.explain_lacking(lacking, bytes);
            }
            self.latest_undefined = (Code::UnknownCommand, Severity::Warning);
        }
        let cure = match dropped {
            [_] => "Leave it out, or check the length of the command before it",
            _ => "Any parameters were read as text. Leave it out, or check its spelling",
        };
        self.found.push(self.latest_undefined, "", bytes.clone().into(), &mut || {
            let name = spelling::mnemonic(dropped);
            format!("{name} is not a command, so the printer dropped it and read on. {cure}.")
        });
        if dropped.len() > 1 {
            let end = self.end_of_strays(bytes.end);
            self.cover(bytes.end..end);
            // A few characters before the next command are parameters too.
            if let [(Kind::Text, text), (_, next), ..] = self.items_from(end)
                && text.len() <= MAX_PRINTABLE_PARAMETERS
                && next.len() > 1
            {
                self.cover_with_line(text.clone());
            }
        }
    }

    /// Says whether the printer took a command's data for text, which the machine has reported.
    pub(super) fn explain_spill(&mut self, entry: &Entry, bytes: &Range<usize>) -> bool {
        let has_spilt =
            entry.acts == Acts::AtLineStartOrSpills && bytes.len() == entry.prefix.len();
        if has_spilt {
            let extent = self.extent_at(bytes.start);
            let end = bytes.start.saturating_add(extent.map_or(usize::MAX, |extent| extent.end()));
            self.cover_with_line(bytes.end..end.min(self.job.len()));
        }
        has_spilt
    }

    /// The machine has reported a command that it gave up on. The rest of it is the same fault.
    pub(super) fn explain_refusal(&mut self, entry: &Entry, bytes: Range<usize>) {
        let has_substitute = self
            .machine
            .language()
            .substitute(entry.mnemonic)
            .is_some_and(|(lacked, _)| lacked == entry.mnemonic);
        if !has_substitute && !self.is_refused(&bytes) {
            return;
        }
        let meant = self.identify(bytes.start).filter(|meant| meant.length > bytes.len());
        let picture = self.extent_at(bytes.start).filter(|it| it.payload == Payload::Picture);
        let picture_end = picture
            .map(|it| bytes.start.saturating_add(it.end()))
            .filter(|&end| end <= self.job.len());
        let end = match (meant, self.counted_barcode(bytes.start), picture_end) {
            (Some(mut lacking), ..) if has_substitute => {
                lacking.mnemonic = wording::spell_request(&self.listing, self.job, &bytes);
                return self.explain_lacking(lacking, bytes);
            }
            _ if !self.is_refused(&bytes) => return,
            (_, Some(length), _) => bytes.start + length,
            (Some(meant), ..) => bytes.start + meant.length,
            (.., Some(end)) => end,
            _ if entry.parameters.contains("NUL") => {
                self.terminator(entry, &bytes).map_or(0, |at| at + 1)
            }
            _ if entry.parameters.contains(' ') => self.end_of_strays(bytes.end),
            _ => return,
        };
        if end > bytes.end {
            self.cover_with_line(bytes.end..end);
        }
    }

    fn end_of_strays(&self, start: usize) -> usize {
        let items = self.items_from(start).iter().take(MAX_STRAYS);
        start + items.take_while(|item| self.is_stray(item)).count()
    }

    fn explain_lacking(&mut self, lacking: Lacking, dropped: Range<usize>) {
        let (hardware, Lacking { mnemonic, length, purpose, found_on }) =
            (&self.machine.hardware, lacking);
        let meant = dropped.start..dropped.end.max(dropped.start + length);
        let cure = self.machine.language().substitute(&mnemonic).map(|(_, cure)| cure);
        let rest = &self.job[dropped.end..meant.end];
        let (severity, outcome) = match rest.iter().all(|&byte| byte < b'\t') {
            true if cure.is_none() => (Severity::Info, "It dropped the command"),
            true => (Severity::Warning, "It dropped the command"),
            false => {
                (Severity::Warning, "It dropped the start, and read the rest as ordinary text")
            }
        };
        self.latest_undefined = (Code::UnsupportedCommand, severity);
        self.found.push(self.latest_undefined, "", meant.clone().into(), &mut || {
            let (name, cure) = (hardware.name, cure.unwrap_or("Leave it out."));
            format!(
                "The {name} lacks {mnemonic} ({purpose}), a command of {found_on}. {outcome}. {cure}"
            )
        });
        if rest.iter().any(|&byte| byte >= b' ') {
            self.cover_with_line(meant)
        } else {
            self.cover(meant)
        }
    }

    fn identify(&self, offset: usize) -> Option<Lacking> {
        others::identify(&self.job[offset..], self.attention, self.machine.switches.model)
    }

    pub(super) fn explain_real_time_commands(&mut self) {
        for bytes in self.machine.printout.journal.real_time_commands.iter() {
            if let Some((Kind::Known(_, _) | Kind::Undefined, item)) =
                self.listing.holder(bytes.start)
                && item != bytes
                && !self.is_explained(bytes.start)
            {
                let (listing, job) = (&self.listing, self.job);
                let kind = (Code::RealtimeInData, Severity::Warning);
                self.found.push(kind, "", bytes.clone().into(), &mut || {
                    let command = wording::spell_request(listing, job, bytes);
                    format!("These bytes are part of another command, but they spell {command}, which the printer carries out wherever it stands. Change one of them; in a picture, one dot is enough.")
                });
            }
        }
    }
}
