//! Turns what the code sends into the job's bytes, refusals and warnings.

use super::{
    encoding::Encoding,
    language::Language,
    libraries::{self, Library},
    rope::{Node, Remark, Rope, Ropes, Shape, Unit},
};
use crate::input::{
    forms::{
        base64, inline, numbers,
        tokens::{is_space, plain},
    },
    reading::Reading,
};

const UNSENT: &str = "holds commands but is never sent, so they were left out";
const UNDECODED: &str = "looks like a job in hex or Base64, but is sent as text. \
    If a library decodes it, paste the string alone";
const WIDENED: &str = "is a character here, and UTF-8 makes two bytes of it. \
    To send the one byte, use an array of bytes or Latin-1";
const NOT_ENCODED: &str = "is not in the encoding that the code names, which sends ? in its place";
const SPLIT_BASE64: &str = "goes on with Base64 from the middle of a group. Join the two strings";

enum Step {
    Add(Shape, Encoding),
    /// These two act on the bytes from an offset on.
    Repeat(usize, u32),
    Cut(usize, u32),
}

pub(super) struct Output<'o, 'a> {
    job: &'o mut Reading<'a>,
    ropes: &'o Ropes<'a>,
    language: Language,
    library_call: String,
    /// What has been done without adding to the job, which a short paste can make endless.
    idle_work: usize,
    is_in_base64_group: bool,
}

impl<'o, 'a> Output<'o, 'a> {
    pub(super) fn new(
        job: &'o mut Reading<'a>,
        ropes: &'o Ropes<'a>,
        language: Language,
        library: Option<&Library>,
    ) -> Self {
        let library_call = libraries::explain(library);
        Self { job, ropes, language, library_call, idle_work: 0, is_in_base64_group: false }
    }

    /// Adds a rope, or says that the variable which holds it is `unsent`.
    pub(super) fn add(&mut self, rope: Rope, unsent: Option<&str>) {
        if let Some(name) = unsent {
            return self.job.skip(name, UNSENT);
        }
        self.is_in_base64_group = false;
        let mut steps = vec![Step::Add(rope.shape, Encoding::Printer)];
        while let Some(step) = steps.pop().filter(|_| self.job.has_room(self.idle_work / 4)) {
            let end = self.job.bytes.len();
            self.idle_work += 1;
            match step {
                Step::Add(Shape::Units(first, last), encoding) => {
                    self.add_units(&self.ropes.units[first as usize..last as usize], encoding)
                }
                Step::Add(Shape::Node(index), outer) => match self.ropes.nodes[index as usize] {
                    Node::Pair(a, b) => steps.extend([Step::Add(b, outer), Step::Add(a, outer)]),
                    Node::Repeated(shape, times) => {
                        steps.extend([Step::Repeat(end, times), Step::Add(shape, outer)])
                    }
                    Node::Head(shape, length) => {
                        steps.extend([Step::Cut(end, length), Step::Add(shape, outer)])
                    }
                    Node::Encoded(shape, Encoding::Mistaken) if outer == Encoding::Utf8 => {
                        steps.push(Step::Add(shape, outer))
                    }
                    Node::Encoded(shape, inner) => steps.push(Step::Add(shape, inner)),
                    Node::Remark(source, Remark::Refusal(why)) => self.job.refuse(source, why),
                    Node::Remark(source, Remark::Warning(why)) => self.job.skip(source, why),
                    Node::Remark(_, Remark::EncodedJob)
                        if matches!(outer, Encoding::Hex | Encoding::Base64) => {}
                    Node::Remark(source, Remark::EncodedJob) => self.job.skip(source, UNDECODED),
                    Node::Remark(source, Remark::LibraryCall) => {
                        self.job.skip(source, &self.library_call)
                    }
                },
                Step::Repeat(start, times) => self.job.repeat(start..end, times as usize - 1),
                Step::Cut(start, length) => {
                    self.idle_work += 4 * (end - start).saturating_sub(length as usize);
                    self.job.truncate(start.saturating_add(length as usize));
                }
            }
        }
    }

    fn add_units(&mut self, units: &[Unit], encoding: Encoding) {
        let text = self.job.text;
        let source = |first: &Unit, last: &Unit| {
            &text[first.source.start as usize..last.source.end as usize]
        };
        if matches!(encoding, Encoding::Hex | Encoding::Base64) {
            for string in units.chunk_by(|a, b| a.source.end == b.source.start) {
                // The line feed that `echo` adds has no digits.
                if string.iter().any(|unit| unit.code.is_none()) {
                    self.decode(source(&string[0], &string[string.len() - 1]), encoding);
                }
            }
            return;
        }
        for unit in units {
            match unit.code {
                None => self.add_text(source(unit, unit), encoding),
                Some(code @ ..='ÿ') => self.add_byte(code, source(unit, unit), encoding),
                Some(code) => {
                    let encoding = self.settle(code.encode_utf8(&mut [0; 4]), encoding);
                    add_character(self.job, code, source(unit, unit), encoding)
                }
            }
        }
    }

    fn decode(&mut self, text: &str, encoding: Encoding) {
        self.idle_work += text.len();
        if encoding == Encoding::Hex {
            let words = text.split(|c| is_space(c) || matches!(c, '-' | ':' | ','));
            return words.for_each(|word| numbers::add_hex(self.job, word));
        } else if self.is_in_base64_group {
            self.job.refuse(text, SPLIT_BASE64);
        }
        let start = self.job.bytes.len();
        base64::read(self.job, text);
        self.is_in_base64_group =
            !(self.job.bytes.len() - start).is_multiple_of(3) && !text.ends_with('=');
    }

    fn add_byte(&mut self, code: char, source: &str, encoding: Encoding) {
        if code.is_ascii() || self.language.has_byte_strings() || encoding == Encoding::Printer {
            return self.job.push(code as u8, source);
        } else if encoding == Encoding::Utf8 {
            self.job.skip(source, WIDENED);
        }
        add_character(self.job, code, source, encoding);
    }

    fn add_text(&mut self, text: &str, encoding: Encoding) {
        for run in text.split_inclusive(|c: char| c.is_ascii() && c != '\r') {
            let start = run.trim_start_matches(|c: char| !c.is_ascii());
            let encoding = self.settle(&run[..run.len() - start.len()], encoding);
            inline::read_text(self.job, run, true, &mut |job, rest| {
                let character = rest.chars().next().filter(|&c| is_foreign(c))?;
                add_character(job, character, &rest[..character.len_utf8()], encoding);
                Some(character.len_utf8())
            });
        }
    }

    /// How a word goes out where the code names no encoding. A printer can be found for Asian text.
    fn settle(&mut self, word: &str, encoding: Encoding) -> Encoding {
        let is_lost = |c: char| is_foreign(c) && c < '\u{2E80}' && !self.job.can_encode(c);
        match encoding {
            Encoding::Printer if self.language.has_byte_strings() => Encoding::Utf8,
            Encoding::Printer if word.chars().any(is_lost) => Encoding::Utf8,
            _ => encoding,
        }
    }
}

/// Whether it is outside ASCII, and no stand-in that a web page or a log has left.
fn is_foreign(character: char) -> bool {
    plain(character) > '\u{A0}' && character != '\u{FFFD}' && inline::pictured(character).is_none()
}

fn add_character(job: &mut Reading, character: char, source: &str, encoding: Encoding) {
    let byte = match encoding {
        Encoding::Utf8 => {
            return character.encode_utf8(&mut [0; 4]).bytes().for_each(|it| job.push(it, source));
        }
        Encoding::Latin1 => u8::try_from(character).ok(),
        Encoding::Page(page) => page.byte_of(character),
        Encoding::Ascii => None,
        Encoding::Mistaken => u8::try_from(character).ok().or(Some(b'?')),
        _ => return job.push_character(character, source),
    };
    if byte.is_none() {
        job.skip(source, NOT_ENCODED);
    }
    job.push(byte.unwrap_or(b'?'), source);
}
