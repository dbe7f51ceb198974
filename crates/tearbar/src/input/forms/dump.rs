//! Dumps with offsets or a text column: hexdump, xxd, od, Wireshark and a printer's hex dump mode.

use super::{
    numbers::add_hex,
    tokens::{LINE_ENDS, is_space, mentions, sample, value},
};
use crate::input::reading::Reading;

/// The most bytes that a line with a text column has, which is the limit of `xxd`.
const MAX_LINE_BYTES: usize = 256;

/// What the fields of a line are.
#[derive(Clone, Copy, PartialEq)]
enum Unit {
    /// Pairs of hex digits, in groups of any size.
    Hex,
    /// 16 bits with the low byte first, in this radix.
    Word(u32),
    /// Four columns, with a character, an escape or a number in this radix.
    Cell(u32),
}

#[derive(Clone, Copy)]
struct Layout {
    /// Of the offsets, if there are any.
    radix: Option<u32>,
    unit: Unit,
}

pub(in crate::input) fn read(job: &mut Reading) {
    Layout::of(&sample(job.text)).read(job);
}

pub(in crate::input) fn is_dump(text: &str) -> bool {
    let Some(first) = lines(text).next() else { return false };
    let mut trial = Reading::new(text, None);
    let layout = Layout::of(text);
    if layout.radix.is_none() {
        let has_column = layout.read_line(&mut trial, first);
        let is_telling = trial.bytes.len() > 3 || trial.bytes.iter().any(|&byte| byte < b' ');
        return trial.mistakes == 0 && has_column && is_telling;
    }
    layout.read(&mut trial);
    let is_from_zero = value(split_offset(first).0, 16) == Some(0);
    let is_consistent =
        trial.mistakes == 0 && trial.bytes.len() > 8 && lines(text).nth(1).is_some();
    trial.bytes.len() > trial.mistakes && (is_from_zero || is_consistent)
}

/// The lines, without a shell's prompt or what the printer says around its dump.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split(LINE_ENDS).map(|line| line.trim_start_matches(is_space)).filter(|line| {
        let is_remark = line.starts_with(['H', 'T', 't', '*'])
            && mentions(line, "hexadecimal|feed|times.|completed");
        !(line.is_empty() || line.starts_with('$') || is_remark)
    })
}

/// The digits of a line's offset, and what follows them and their colon.
fn split_offset(line: &str) -> (&str, &str) {
    let line = line.strip_prefix("0x").unwrap_or(line);
    let (offset, rest) =
        line.split_at(line.find(|c| is_space(c) || c == ':').unwrap_or(line.len()));
    (offset.strip_suffix('h').unwrap_or(offset), rest.strip_prefix(':').unwrap_or(rest))
}

impl Layout {
    fn of(text: &str) -> Self {
        let first = lines(text).next().unwrap_or_default();
        let (offset, rest) = split_offset(first);
        let has_colon = first[..first.len() - rest.len()].ends_with(':');
        let width = rest.split_whitespace().next().map_or(0, str::len);
        if offset.len() < 4 || value(offset, 16).is_none() || width == offset.len() && !has_colon {
            return Self { radix: None, unit: Unit::Hex };
        }
        let is_od = !has_colon && matches!(offset.len(), 6 | 7);
        let fields = || {
            rest.split_whitespace().take_while(|field| field.len() == 1 || !field.starts_with('>'))
        };
        // In cells, a field of two digits has two spaces before it.
        let is_pairs = width == 2 && !rest.starts_with("  ") && !rest.starts_with(" \\");
        let unit = match width {
            4 if is_od => Unit::Word(16),
            6 if is_od => Unit::Word(8),
            _ if !is_od || is_pairs => Unit::Hex,
            _ if fields().any(|field| field.len() == 2 && value(field, 10).is_some()) => {
                Unit::Cell(10)
            }
            _ => Unit::Cell(8),
        };
        // Only the length of the lines shows the radix of the offsets.
        let radixes =
            if offset.len() == 7 && unit != Unit::Word(16) { [8, 16, 10] } else { [16, 8, 10] };
        let layouts = radixes.map(|radix| Self { radix: Some(radix), unit });
        let mistakes = |layout: &Self| {
            let mut trial = Reading::new(text, None);
            layout.read(&mut trial);
            trial.mistakes
        };
        layouts.into_iter().min_by_key(mistakes).unwrap_or(layouts[0])
    }

    fn read(self, job: &mut Reading) {
        // The offset of the line above, and where its bytes begin in the job.
        let (mut above, mut is_repeated) = (None::<(i64, usize)>, None);
        for line in lines(job.text) {
            let Some(radix) = self.radix else {
                self.read_line(job, line);
                continue;
            };
            if line.trim_end() == "*" {
                is_repeated = Some(line);
                continue;
            }
            let (digits, rest) = split_offset(line);
            let Some(offset) = value(digits, radix) else {
                job.refuse(digits, "is not an offset");
                continue;
            };
            // An offset of zero begins another packet.
            if let Some((before, start)) = above.filter(|_| offset > 0) {
                let (length, end) = ((job.bytes.len() - start) as i64, job.bytes.len());
                match (offset - before - length, self.unit) {
                    (0, _) => {}
                    (gap @ 1.., _) if is_repeated.is_some() && length > 0 && gap % length == 0 => {
                        job.repeat(start..end, usize::try_from(gap / length).unwrap_or(usize::MAX));
                    }
                    (-1, Unit::Word(_)) if length > 0 && rest.trim().is_empty() => {
                        job.truncate(end - 1)
                    }
                    // `hexdump -c` pads its last line.
                    (gap @ ..0, Unit::Cell(8))
                        if offset > before
                            && job.bytes[end - gap.unsigned_abs() as usize..]
                                .iter()
                                .all(|&byte| byte == b' ') =>
                    {
                        job.truncate(end - gap.unsigned_abs() as usize)
                    }
                    // Spaces at the end of a line are easily lost.
                    (gap @ 1..16, Unit::Cell(8)) if gap + length <= 16 => {
                        (0..gap).for_each(|_| job.push(b' ', digits))
                    }
                    _ if job.is_too_large => {}
                    _ => job.refuse(digits, "is not the offset that the line above leads to"),
                }
            }
            if job.is_too_large {
                return;
            }
            (above, is_repeated) = (Some((offset, job.bytes.len())), None);
            match self.unit {
                Unit::Cell(radix) => read_cells(job, rest, radix),
                _ => _ = self.read_line(job, rest),
            }
        }
        if let Some(star) = is_repeated {
            job.fail(star, "no offset follows to say how often the line repeats");
        }
    }

    /// Says whether the line has a text column that agrees with its bytes.
    fn read_line(self, job: &mut Reading, mut line: &str) -> bool {
        let (start, mut width) = (job.bytes.len(), 0);
        loop {
            let rest = line.trim_start_matches(is_space);
            let gap = line[..line.len() - rest.len()].chars().count();
            let field = &rest[..rest.find(is_space).unwrap_or(rest.len())];
            let bytes = &job.bytes[start..];
            if rest.is_empty() {
                return false;
            }
            if !bytes.is_empty() {
                if (gap > 1 || self.radix.is_none() || value(field, 16).is_none())
                    && shows(rest, bytes)
                {
                    return true;
                }
                // Two spaces also part the halves of a line of single bytes.
                let is_set_off = gap > 2 || gap == 2 && (width > 2 || bytes.len() != 8);
                if self.unit == Unit::Hex && is_set_off || rest.starts_with(['|', '>', ';']) {
                    return false;
                }
            }
            match (self.unit, field) {
                (Unit::Word(radix), _) => {
                    match value(field, radix).filter(|&word| word <= 0xFFFF) {
                        Some(word) => (word as u16)
                            .to_le_bytes()
                            .into_iter()
                            .for_each(|byte| job.push(byte, field)),
                        None => job.refuse(field, "is not a 16-bit word"),
                    }
                }
                (_, "-") => {}
                _ => field.split('-').for_each(|group| add_hex(job, group)),
            }
            (line, width) = (&rest[field.len()..], field.len());
        }
    }
}

/// Whether `column` is `bytes` as text. Tools differ in where they put spaces.
fn shows(column: &str, bytes: &[u8]) -> bool {
    if bytes.len() > MAX_LINE_BYTES {
        return false;
    }
    let mut shown = column.chars().filter(|&c| !is_space(c));
    let agrees = |&byte: &u8| match shown.next() {
        Some(character) if byte.is_ascii_graphic() => character == byte.into(),
        character => character.is_some_and(|c| c == '.' || !c.is_ascii()),
    };
    bytes.iter().filter(|&&byte| byte != b' ').all(agrees) && shown.next().is_none()
}

fn read_cells(job: &mut Reading, mut line: &str, radix: u32) {
    while !line.is_empty() && !line.starts_with("  >") {
        let cell;
        (cell, line) = line.split_at(line.char_indices().nth(4).map_or(line.len(), |(at, _)| at));
        let field = cell.trim_matches(is_space);
        let escape = |name| b"0......abtnvfr".iter().position(|&known| known == name);
        match (field.as_bytes(), value(field, radix)) {
            ([], _) if cell.len() < 4 => {}
            ([], _) => job.push(b' ', cell),
            (&[character], _) if radix == 8 => job.push(character, field),
            (&[b'\\', name], _) if escape(name).is_some() => {
                job.push(escape(name).unwrap_or(0) as u8, field)
            }
            (_, Some(number)) => job.push_number(number, field),
            _ => job.refuse(field, "is not a character or a number as od writes them"),
        }
    }
}
