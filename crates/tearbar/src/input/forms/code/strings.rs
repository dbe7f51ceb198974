//! String literals: where each kind ends, and what is in it.

use super::{
    Reader,
    encoding::Encoding,
    language::Language::*,
    rope::{Remark, Rope},
    value::{Type, Value},
};
use crate::input::{
    excerpt::offset_in,
    forms::{
        base64,
        tokens::{Kind, Token, Tokens, UNCLOSED, head, is_one_of, plain},
    },
};

const SINGLE_QUOTES: &str =
    "is sent as it is written, as escapes do not work in single quotes. Use double quotes";
const RAW: &str = "is sent as it is written, as a backslash escapes nothing in this kind of string";

/// How a literal is read.
#[derive(Clone, Copy)]
pub(super) struct Style<'a> {
    /// What stands before the quote: `f`, `b`, `@`.
    pub(super) prefix: &'a str,
    pub(super) quote: char,
    /// The warning for an escape, if it has none.
    pub(super) raw: Option<&'static str>,
}

impl<'a> Reader<'_, 'a> {
    /// Reads the literal that begins with the next token, if one does.
    pub(super) fn string(&mut self, first: Token<'a>) -> Option<Value<'a>> {
        let rest = self.from(first.text);
        let is_prefix = matches!(first.kind, Kind::Symbol('@' | '$'))
            || is_one_of(first.text, "b f r u l br rb fr rf u8");
        let quoted = match first.kind {
            Kind::Symbol('<') => return self.here_document(rest),
            Kind::Quoted(_) | Kind::Unclosed(_) => rest,
            _ if is_prefix => rest[first.text.len()..].trim_start_matches(['@', '$']),
            _ => return None,
        };
        let prefix = &rest[..rest.len() - quoted.len()];
        let quote = quoted.chars().next().map(plain).filter(|quote| "\"'`".contains(*quote))?;
        let raw = match (self.language, quote) {
            (Php | Ruby | PowerShell, '\'') => Some(SINGLE_QUOTES),
            (Basic | Pascal | PowerShell, _) | (Go, '`') => Some(RAW),
            (Kotlin, _) if quoted.starts_with("\"\"\"") => Some(RAW),
            _ if prefix.contains(['r', 'R']) || prefix.contains('@') && self.language != C => {
                Some(RAW)
            }
            _ => None,
        };
        let style = Style { prefix, quote, raw };
        let text = self.take_literal(quoted, style)?;
        let link = base64::after_prefix(text).filter(|data| !data.is_empty());
        let rope = match link {
            Some(data) => {
                let rope = self.append_text(Rope::EMPTY, data);
                self.ropes.encode(rope, Encoding::Base64)
            }
            None if is_part_of_link(text) => Rope::EMPTY,
            None if is_encoded_job(text) => {
                let rope = self.contents(text, style);
                self.ropes.remark(rope, text, Remark::EncodedJob)
            }
            None => self.contents(text, style),
        };
        let kind = if prefix.contains(['b', 'B']) { Type::Bytes } else { Type::Text };
        Some(Value::holding(kind, rope, self.since(rest)))
    }

    /// Takes a literal, and gives what is between its quotes.
    fn take_literal(&mut self, quoted: &'a str, style: Style) -> Option<&'a str> {
        let mut tokens = Tokens::new(quoted, self.tokens.syntax);
        let token = tokens.take_one();
        let doubles_quotes = style.prefix.contains('@') || self.language == PowerShell;
        let spans_lines =
            matches!(self.language, Php | Ruby) && matches!(token.kind, Kind::Unclosed(_));
        if (doubles_quotes || spans_lines) && quoted.starts_with(['"', '\'']) {
            let escape = if self.language == PowerShell {
                '`'
            } else if spans_lines {
                '\\'
            } else {
                style.quote
            };
            let end = closing_quote(&quoted[1..], style.quote, escape).map(|end| end + 1);
            self.tokens.rest = &quoted[end.map_or(quoted.len(), |end| end + 1)..];
            if end.is_none() {
                self.job.fail(token.text, "this quote is not closed");
            }
            return Some(&quoted[1..end.unwrap_or(quoted.len())]);
        }
        let (Kind::Quoted(text) | Kind::Unclosed(text)) = token.kind else { return None };
        self.tokens = tokens;
        if matches!(token.kind, Kind::Unclosed(_)) {
            // An apostrophe and a space begin a comment in Basic.
            if style.quote == '\'' && text.starts_with(' ') && !text.contains('\\') {
                return Some(&text[..0]);
            }
            self.job.fail(token.text, UNCLOSED);
        }
        let drops_first_line =
            matches!(self.language, Swift | Dart | Java) && token.text.len() > text.len() + 5;
        Some(if drops_first_line {
            text.trim_start_matches('\r').strip_prefix('\n').unwrap_or(text)
        } else {
            text
        })
    }

    /// `<<<END` in PHP, or `<<~END` in Ruby.
    fn here_document(&mut self, rest: &'a str) -> Option<Value<'a>> {
        let opening = ["<<<", "<<~", "<<-"].iter().find_map(|sign| rest.strip_prefix(sign))?;
        let (first, body) = opening.split_at(head(opening, 80).find('\n')? + 1);
        let marker = first.trim().trim_matches(['"', '\'', ')']);
        let is_last = |line: &&str| !marker.is_empty() && line.trim_start().starts_with(marker);
        let Some(last) = body.split_inclusive('\n').find(is_last) else {
            self.job.fail(rest, "this text is not closed");
            self.tokens.rest = &body[body.len()..];
            return Some(Value::new(Type::Nothing, &rest[..0]));
        };
        let mut text = &body[..offset_in(body, last)];
        let indent = |line: &str| line.len() - line.trim_start_matches([' ', '\t']).len();
        let mut margin =
            text.lines().filter(|line| !line.trim().is_empty()).map(indent).min().unwrap_or(0);
        if self.language != Ruby {
            text = text
                .strip_suffix('\n')
                .map_or(text, |text| text.strip_suffix('\r').unwrap_or(text));
            margin = indent(last);
        }
        let style = Style {
            prefix: "",
            quote: if first.contains('\'') { '\'' } else { '"' },
            raw: first.contains('\'').then_some(RAW),
        };
        let mut rope = Rope::EMPTY;
        for line in text.split_inclusive('\n') {
            let next = self.contents(&line[indent(line).min(margin)..], style);
            rope = self.ropes.join(rope, next);
        }
        self.tokens.rest = &self.from(last.trim_start())[marker.len()..];
        Some(Value::holding(Type::Text, rope, head(rest, 3)))
    }

    pub(super) fn contents(&mut self, text: &'a str, style: Style<'a>) -> Rope {
        let (mut rope, mut start, mut at) = (Rope::EMPTY, 0, 0);
        let is_special = |c| "\\$#{}`".contains(c) || plain(c) == style.quote;
        while let Some(found) = text[at..].find(is_special) {
            at += found;
            let rest = &text[at..];
            rope = self.append_text(rope, &text[start..at]);
            start = at;
            match self.interpolation(rest, style).or_else(|| self.escape(rest, style)) {
                Some((next, length)) => {
                    rope = self.ropes.join(rope, next);
                    (start, at) = (at + length, at + length);
                }
                None => at += rest.chars().next().map_or(1, char::len_utf8),
            }
        }
        self.append_text(rope, &text[start..])
    }
}

/// Where a string ends in which a quote is doubled or follows `escape`.
fn closing_quote(text: &str, quote: char, escape: char) -> Option<usize> {
    let mut characters = text.char_indices().peekable();
    while let Some((at, character)) = characters.next() {
        if character == quote
            && characters.next_if(|next| next.1 == quote && escape != '\\').is_none()
        {
            return Some(at);
        } else if character == escape && escape != quote {
            characters.next();
        }
    }
    None
}

/// Whether it begins as most jobs do, in hex or Base64.
fn is_encoded_job(text: &str) -> bool {
    ["G0A", "G0B", "1B40", "1b40", "1B 40", "1b 40", "0x1B", "0x1b"]
        .iter()
        .any(|it| text.starts_with(it))
}

/// Whether it is what a link for the RawBT app has around its data.
fn is_part_of_link(text: &str) -> bool {
    matches!(text, "rawbt:" | "rawbt:base64," | "intent:" | "intent:base64,")
        || text.starts_with("#Intent;")
        || text.starts_with("package=") && text.ends_with("end;")
}
