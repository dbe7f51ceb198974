//! Reads one command's parameters, checking each as the printer does.

use std::ops::RangeInclusive;

use super::{Framing, Options};
use crate::{
    base::{Code, limits::MAX_JOB_BYTES, spelling},
    hardware::Hardware,
};

/// What is wrong with a command.
pub(crate) struct Fault {
    pub(crate) code: Code,
    pub(crate) message: String,
}

/// Why a command could not be read to its end. Nearly every step of reading can return one, and a
/// pointer takes the least code to pass on.
pub(super) type Stop = Box<Stopped>;

pub(super) enum Stopped {
    /// It is at least this long, and not all of it has arrived.
    Short(usize),
    /// The printer gives up at the last byte that was read.
    Abandon(Fault),
}

/// The command that is being read, and the printer that reads it.
pub(super) struct Subject<'m> {
    pub(super) mnemonic: &'static str,
    pub(super) parameters: &'static str,
    /// The printer's range for a parameter, if it has one of its own.
    pub(super) range: Option<RangeInclusive<u8>>,
    /// The functions that the printer lacks.
    pub(super) lacked: &'static [u8],
    pub(super) hardware: &'m Hardware,
    pub(super) options: &'m Options,
    pub(super) framing: Framing,
}

pub(super) struct Reader<'a, 'm> {
    bytes: &'a [u8],
    position: usize,
    mnemonic: &'static str,
    parameters: &'static str,
    range: Option<RangeInclusive<u8>>,
    lacked: &'static [u8],
    pub(super) hardware: &'m Hardware,
    pub(super) options: &'m Options,
    pub(super) framing: Framing,
    /// Set where a command ends early and keeps what it had read.
    fault: Option<Fault>,
    is_counted: bool,
}

impl<'a, 'm> Reader<'a, 'm> {
    /// The parameters begin at `position`.
    pub(super) fn new(bytes: &'a [u8], position: usize, subject: Subject<'m>) -> Self {
        let Subject { mnemonic, parameters, range, lacked, hardware, options, framing } = subject;
        let (fault, is_counted) = (None, false);
        Self {
            bytes,
            position,
            mnemonic,
            parameters,
            range,
            lacked,
            hardware,
            options,
            framing,
            fault,
            is_counted,
        }
    }

    /// The length that was read, and the fault of a command that still has an effect.
    pub(super) fn finish(self) -> (usize, Option<Fault>) {
        (self.position, self.fault)
    }

    pub(super) fn peek(&self) -> Result<u8, Stop> {
        self.bytes.get(self.position).copied().ok_or_else(|| short(self.position + 1))
    }

    /// The next bytes, which stay unread.
    pub(super) fn ahead(&self, length: usize) -> Result<&'a [u8], Stop> {
        self.await_bytes(length).map(|()| &self.bytes[self.position..][..length])
    }

    pub(super) fn byte(&mut self) -> Result<u8, Stop> {
        Ok(self.data(1)?[0])
    }

    /// Two bytes, the low one first.
    pub(super) fn word(&mut self) -> Result<u16, Stop> {
        let bytes = self.data(2)?;
        Ok(u16::from_le_bytes([bytes[0], bytes[1]]))
    }

    /// A byte whose lowest bit turns something on.
    pub(super) fn switch(&mut self) -> Result<bool, Stop> {
        Ok(self.byte()? & 1 != 0)
    }

    pub(super) fn data(&mut self, length: usize) -> Result<&'a [u8], Stop> {
        if length > MAX_JOB_BYTES && !self.is_counted {
            let limit = MAX_JOB_BYTES >> 20;
            let problem = format!("it announces {length} bytes, over the limit of {limit} MiB");
            return Err(self.abandon(Code::Limit, &problem));
        }
        let end = self.position + length;
        let data = self.bytes.get(self.position..end).ok_or_else(|| short(end))?;
        self.position = end;
        Ok(data)
    }

    /// Data that ends its command, so that a fault in it leaves nothing over.
    pub(super) fn whole_data(&mut self, length: usize) -> Result<&'a [u8], Stop> {
        self.data(length).inspect(|_| self.is_counted = true)
    }

    /// A byte that `meaning` has a meaning for.
    pub(super) fn choice<T>(
        &mut self,
        name: &str,
        meaning: impl Fn(u8) -> Option<T>,
    ) -> Result<T, Stop> {
        let byte = self.byte()?;
        meaning(byte).ok_or_else(|| self.no_choice(name, byte, &|byte| meaning(byte).is_some()))
    }

    /// The same, less the functions that the printer [lacks](Self::lacks).
    pub(super) fn function<T>(
        &mut self,
        name: &str,
        meaning: impl Fn(u8) -> Option<T>,
    ) -> Result<T, Stop> {
        let lacked = self.lacked;
        self.choice(name, |byte| meaning(byte).filter(|_| !lacked.contains(&byte)))
    }

    fn no_choice(&self, name: &str, byte: u8, is_valid: &dyn Fn(u8) -> bool) -> Stop {
        let (model, valid) = (self.hardware.name, spelling::choices(is_valid));
        self.out_of_range(&format!("{name} is {byte}, and the {model} takes {valid}"))
    }

    pub(super) fn byte_in(&mut self, name: &str, range: RangeInclusive<u8>) -> Result<u8, Stop> {
        self.choice(name, |byte| range.contains(&byte).then_some(byte))
    }

    /// Reads a command that announces its length in `size` bytes. All of it is taken, whatever is
    /// wrong inside.
    pub(super) fn counted<T>(
        &mut self,
        size: usize,
        read: impl FnOnce(&mut Self) -> Result<T, Stop>,
    ) -> Result<T, Stop> {
        let length = little_endian(self.data(size)?);
        self.within(length, read)
    }

    /// The same for the next `length` bytes.
    pub(super) fn within<T>(
        &mut self,
        length: usize,
        read: impl FnOnce(&mut Self) -> Result<T, Stop>,
    ) -> Result<T, Stop> {
        let start = self.position;
        self.data(length)?;
        (self.bytes, self.position, self.is_counted) = (&self.bytes[..self.position], start, true);
        let outcome = read(self).map_err(|stop| match *stop {
            Stopped::Short(_) => {
                self.out_of_range(&format!("its length of {length} is too short for its contents"))
            }
            Stopped::Abandon(_) => stop,
        });
        self.position = self.bytes.len();
        outcome
    }

    /// Waits for `length` more bytes, so that a long list is not read again as each one arrives.
    pub(super) fn await_bytes(&self, length: usize) -> Result<(), Stop> {
        let end = self.position + length;
        if end > self.bytes.len() { Err(short(end)) } else { Ok(()) }
    }

    /// The model's range for this command's parameter, if it is not the `usual` one.
    pub(super) fn range(&self, usual: RangeInclusive<u8>) -> RangeInclusive<u8> {
        self.range.clone().unwrap_or(usual)
    }

    pub(super) fn lacks(&self, function: u8) -> bool {
        self.lacked.contains(&function)
    }

    /// What has not been read of a [counted](Self::counted) command.
    pub(super) fn unread(&self) -> usize {
        self.bytes.len() - self.position
    }

    /// Bytes that have to be exactly these.
    pub(super) fn exactly(&mut self, name: &str, bytes: &[u8]) -> Result<(), Stop> {
        bytes.iter().try_for_each(|&byte| self.byte_in(name, byte..=byte).map(drop))
    }

    /// Data whose every byte has to be in a range.
    pub(super) fn data_in(
        &mut self,
        length: usize,
        range: RangeInclusive<u8>,
    ) -> Result<&'a [u8], Stop> {
        self.data_where(length, &|byte| range.contains(&byte))
    }

    pub(super) fn data_where(
        &mut self,
        length: usize,
        is_valid: &dyn Fn(u8) -> bool,
    ) -> Result<&'a [u8], Stop> {
        let data = self.data(length)?;
        if let Some(index) = data.iter().position(|&byte| !is_valid(byte)) {
            self.position -= length - index - 1;
            return Err(self.no_choice("a data byte", data[index], is_valid));
        }
        Ok(data)
    }

    /// Checks the `pL pH` of a command against what its function takes.
    pub(super) fn check_length(&self, length: u16, valid: RangeInclusive<u16>) -> Result<(), Stop> {
        let expected = match (valid.start(), valid.end()) {
            _ if valid.contains(&length) => return Ok(()),
            (min, max) if min == max => min.to_string(),
            (min, max) => format!("{min} to {max}"),
        };
        Err(self.out_of_range(&format!("pL and pH count {length} bytes, not {expected}")))
    }

    pub(super) fn word_in(
        &mut self,
        name: &str,
        range: RangeInclusive<u16>,
    ) -> Result<usize, Stop> {
        let (word, (min, max)) = (self.word()?, range.into_inner());
        if word < min || word > max {
            return Err(self.out_of_range(&format!("{name} is {word}, not {min} to {max}")));
        }
        Ok(word.into())
    }

    /// One of `options`, which are numbered from `first` in binary or in ASCII digits.
    pub(super) fn option<T: Copy>(
        &mut self,
        name: &str,
        first: u8,
        options: &[T],
    ) -> Result<T, Stop> {
        Ok(options[self.option_index(name, first, options.len())?])
    }

    fn option_index(&mut self, name: &str, first: u8, count: usize) -> Result<usize, Stop> {
        self.choice(name, |byte| {
            let number = byte.checked_sub(b'0').unwrap_or(byte);
            Some(usize::from(number.checked_sub(first)?)).filter(|&index| index < count)
        })
    }

    /// A number up to 15, in binary or as a hex digit.
    pub(super) fn digit(&mut self, name: &str, range: RangeInclusive<u8>) -> Result<u8, Stop> {
        self.choice(name, |byte| Some(digit(byte)).filter(|number| range.contains(number)))
    }

    /// A number in decimal digits, and the NUL that ends it.
    pub(super) fn decimal(&mut self) -> Result<usize, Stop> {
        let mut number = None;
        for _ in 0..=u8::MAX {
            match (self.byte()?, number) {
                (0, Some(number)) => return Ok(number as usize),
                (digit @ b'0'..=b'9', _) => {
                    number = Some(
                        number
                            .unwrap_or(0u32)
                            .saturating_mul(10)
                            .saturating_add((digit - b'0').into()),
                    )
                }
                (byte, _) => {
                    let byte = spelling::mnemonic(&[byte]);
                    return Err(self.out_of_range(&format!(
                        "n is ASCII digits and then NUL, and has {byte} here"
                    )));
                }
            }
        }
        Err(self.out_of_range("n has over 255 digits"))
    }

    /// A number in decimal digits that `meaning` has a meaning for. `valid` says which those are.
    pub(super) fn decimal_choice<T>(
        &mut self,
        valid: &str,
        meaning: impl Fn(usize) -> Option<T>,
    ) -> Result<T, Stop> {
        let number = self.decimal()?;
        self.is_counted = true;
        meaning(number).ok_or_else(|| self.out_of_range(&format!("n is {number}, not {valid}")))
    }

    /// What was read, or `None` for a command that ended early and still has an effect.
    pub(super) fn despite<T>(&mut self, read: Result<T, Stop>) -> Result<Option<T>, Stop> {
        match read.map_err(|stop| *stop) {
            Ok(value) => Ok(Some(value)),
            Err(Stopped::Abandon(fault)) => {
                self.fault = Some(fault);
                Ok(None)
            }
            Err(short) => Err(short.into()),
        }
    }

    /// From here on, a fault leaves nothing of the command over.
    pub(super) fn take_as_whole(&mut self) {
        self.is_counted = true;
    }

    /// Two printable characters, the first in the high byte.
    pub(super) fn key(&mut self) -> Result<u16, Stop> {
        Ok(u16::from_be_bytes([self.byte_in("c1", 32..=126)?, self.byte_in("c2", 32..=126)?]))
    }

    /// 0 or 1, in binary or as a digit.
    pub(super) fn flag(&mut self) -> Result<bool, Stop> {
        self.option("n", 0, &[false, true])
    }

    /// Notes what is wrong with a command that still has an effect.
    pub(super) fn complain(&mut self, problem: &str) {
        self.complain_as(Code::OutOfRange, problem);
    }

    pub(super) fn complain_as(&mut self, code: Code, problem: &str) {
        let message = format!("{}: {problem}.", self.mnemonic);
        self.fault = Some(Fault { code, message });
    }

    /// The bytes up to a terminator, which is read too, or else the first `most` of them.
    pub(super) fn until(
        &mut self,
        terminators: &[u8],
        most: usize,
    ) -> Result<(&'a [u8], bool), Stop> {
        match self.find_end(0, terminators, most)? {
            Some(length) => Ok((&self.data(length + 1)?[..length], true)),
            None => Ok((self.data(most)?, false)),
        }
    }

    /// The length of `skipped` bytes and of those up to and with a terminator, or else of `most` more.
    pub(super) fn length_until(
        &self,
        skipped: usize,
        terminator: u8,
        most: usize,
    ) -> Result<usize, Stop> {
        Ok(skipped + self.find_end(skipped, &[terminator], most)?.map_or(most, |length| length + 1))
    }

    /// How many bytes lie between the `skipped` ones and a terminator, unless that is over `most`.
    fn find_end(
        &self,
        skipped: usize,
        terminators: &[u8],
        most: usize,
    ) -> Result<Option<usize>, Stop> {
        self.await_bytes(skipped + 1)?;
        let rest = &self.bytes[self.position + skipped..];
        match rest.iter().take(most + 1).position(|byte| terminators.contains(byte)) {
            None if rest.len() <= most => Err(short(self.bytes.len() + 1)),
            length => Ok(length),
        }
    }

    /// A byte that is a key of `table`, and its value there.
    pub(super) fn lookup<T: Copy>(
        &mut self,
        name: &str,
        table: &[(u8, T)],
    ) -> Result<(u8, T), Stop> {
        self.choice(name, |byte| table.iter().copied().find(|&(key, _)| key == byte))
    }

    /// Items until `next` has no more. A bad one ends the command, and those before it stand.
    pub(super) fn list<T>(
        &mut self,
        mut next: impl FnMut(&mut Self, &[T]) -> Result<Option<T>, Stop>,
    ) -> Result<Vec<T>, Stop> {
        let mut items = Vec::new();
        loop {
            match next(self, &items) {
                Ok(Some(item)) => items.push(item),
                Ok(None) => return Ok(items),
                Err(stop) if items.is_empty() => return Err(stop),
                Err(stop) => return self.end_list(stop).map(|()| items),
            }
        }
    }

    fn end_list(&mut self, stop: Stop) -> Result<(), Stop> {
        let Stopped::Abandon(mut fault) = *stop else { return Err(stop) };
        fault.message.push_str(" The entries before this one stand.");
        self.fault = Some(fault);
        Ok(())
    }

    pub(super) fn out_of_range(&self, problem: &str) -> Stop {
        self.abandon(Code::OutOfRange, problem)
    }

    pub(super) fn abandon(&self, code: Code, problem: &str) -> Stop {
        let Self { mnemonic, parameters, .. } = self;
        let is_whole = self.is_counted || !parameters.contains(' ');
        let outcome = if !is_whole && !matches!(code, Code::Limit | Code::UnsupportedCommand) {
            "The command ends here, and any bytes after it are ordinary data."
        } else {
            "The command has no effect."
        };
        let message = format!("{mnemonic}: {problem}. {outcome}");
        Box::new(Stopped::Abandon(Fault { code, message }))
    }
}

/// The value of a hex digit, or else of the byte itself.
pub(super) fn digit(byte: u8) -> u8 {
    match byte {
        b'0'..=b'9' => byte - b'0',
        b'A'..=b'F' => byte - b'A' + 10,
        _ => byte,
    }
}

/// A number whose low byte comes first.
pub(super) fn little_endian(bytes: &[u8]) -> usize {
    bytes.iter().rev().fold(0, |n, &byte| n << 8 | usize::from(byte))
}

fn short(length: usize) -> Stop {
    Box::new(Stopped::Short(length))
}
