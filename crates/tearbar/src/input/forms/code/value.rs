//! What an expression comes to, and how that becomes part of a job.

use super::{
    Reader, names,
    rope::{Remark, Rope},
};

pub(super) const NO_VALUE: &str = "has no value here. Put its bytes in its place";
pub(super) const LEFT_OUT: &str = "has no value here, and was left out. Put its value in its place";
pub(super) const NOT_WORKED_OUT: &str =
    "is not worked out, as code is not run. Put the result in its place";
const NUMBER_AS_TEXT: &str =
    "is a number, and becomes its digits when it is joined to text. Make it a character";

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Type {
    /// A keyword, or a call that has done its work.
    Nothing,
    /// An object, or something from outside the paste. Its rope is what was written to it.
    Unknown,
    Number(i64),
    Text,
    Bytes,
}

#[derive(Clone, Copy)]
pub(super) struct Value<'a> {
    pub(super) kind: Type,
    pub(super) rope: Rope,
    pub(super) source: &'a str,
    /// The variable or object that it is, unless it was computed.
    pub(super) name: &'a str,
}

impl<'a> Value<'a> {
    pub(super) fn new(kind: Type, source: &'a str) -> Self {
        Self::holding(kind, Rope::EMPTY, source)
    }

    pub(super) fn holding(kind: Type, rope: Rope, source: &'a str) -> Self {
        Self { kind, rope, source, name: "" }
    }

    pub(super) fn is_data(&self) -> bool {
        matches!(self.kind, Type::Text | Type::Bytes)
    }

    pub(super) fn number(&self) -> Option<i64> {
        if let Type::Number(number) = self.kind { Some(number) } else { None }
    }
}

impl<'a> Reader<'_, 'a> {
    pub(super) fn code(&mut self, code: char, source: &'a str) -> Rope {
        self.ropes.unit(Some(code), source, self.job.offset(source))
    }

    pub(super) fn append(&mut self, rope: Rope, code: char, source: &'a str) -> Rope {
        let next = self.code(code, source);
        self.ropes.join(rope, next)
    }

    pub(super) fn append_text(&mut self, rope: Rope, text: &'a str) -> Rope {
        if text.is_empty() {
            return rope;
        }
        let next = self.ropes.unit(None, text, self.job.offset(text));
        self.ropes.join(rope, next)
    }

    pub(super) fn warn(&mut self, rope: Rope, source: &'a str, reason: &'static str) -> Rope {
        self.ropes.remark(rope, source, Remark::Warning(reason))
    }

    pub(super) fn refuse(&mut self, rope: Rope, source: &'a str, reason: &'static str) -> Rope {
        self.ropes.remark(rope, source, Remark::Refusal(reason))
    }

    /// Uses a value as data, with a number as one byte. Its variable's bytes move here.
    pub(super) fn bytes_of(&mut self, value: Value<'a>) -> Rope {
        self.program.consume(value.name);
        match value.kind {
            Type::Number(byte @ -128..=255) => self.code((byte as u8).into(), value.source),
            Type::Number(_) => {
                self.refuse(Rope::EMPTY, value.source, "is more than a byte can hold")
            }
            Type::Unknown if value.rope.is_empty() => self.warn(value.rope, value.source, LEFT_OUT),
            _ => value.rope,
        }
    }

    /// The same, with a number as its digits.
    pub(super) fn text_of(&mut self, value: Value<'a>) -> Rope {
        let Some(number) = value.number() else { return self.bytes_of(value) };
        let mut rope = Rope::EMPTY;
        if names::constant(value.name).is_some() {
            rope = self.warn(rope, value.source, NUMBER_AS_TEXT);
        }
        number.to_string().chars().fold(rope, |rope, digit| self.append(rope, digit, value.source))
    }

    /// Adds a value to an array or a string. A name that has none may stand for any number of
    /// bytes, so nothing after it could be trusted.
    pub(super) fn extend(&mut self, rope: Rope, value: Value<'a>) -> Rope {
        if value.kind == Type::Unknown && value.rope.is_empty() && !value.name.is_empty() {
            let is_number = value.source.starts_with(|c: char| c.is_ascii_digit() || c == '#');
            let reason = if is_number { "is not a number" } else { NO_VALUE };
            return self.refuse(rope, value.source, reason);
        }
        let next = self.bytes_of(value);
        self.ropes.join(rope, next)
    }

    /// The character that a number stands for.
    pub(super) fn character_of(&mut self, value: Value<'a>) -> Value<'a> {
        let wide = value.number().filter(|&code| code > 255).and_then(|it| u32::try_from(it).ok());
        let rope = match wide.and_then(char::from_u32) {
            // PHP's `chr` wraps round.
            Some(code) if self.language.has_byte_strings() => {
                self.code((code as u8).into(), value.source)
            }
            Some(code) => self.code(code, value.source),
            None => self.extend(Rope::EMPTY, value),
        };
        Value::holding(Type::Text, rope, value.source)
    }
}
