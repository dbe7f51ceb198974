//! What stands between commas: the elements of an array, or the arguments of a call.

use super::{
    Reader,
    encoding::Encoding,
    ends_statement,
    language::Language,
    rope::Rope,
    value::{Type, Value},
};
use crate::input::forms::tokens::{Kind, head, is_one_of, mentions, unquoted};

const PICTURE: &str =
    "is something that a library turns into commands. Code is not run, so they are missing";

#[derive(Default)]
pub(super) struct Arguments<'a> {
    /// Without those that name an encoding, or have a name that is not one for data.
    pub(super) values: Vec<Value<'a>>,
    pub(super) encoding: Option<Encoding>,
    /// Python's `end=`.
    pub(super) line_end: Option<Value<'a>>,
    /// Python's `file=`.
    pub(super) has_file: bool,
    /// What says that an object stands for a picture or a page, as QZ Tray's may.
    picture: Option<&'a str>,
}

impl<'a> Reader<'_, 'a> {
    /// An array, an object, or an expression in brackets.
    pub(super) fn group(&mut self, opener: &'a str, closer: char) -> Value<'a> {
        let arguments = self.arguments(closer, true);
        let source = self.since(opener);
        match arguments.values[..] {
            [only] if closer == ')' => only,
            _ if arguments.picture.is_some() => {
                let kind = arguments.picture.unwrap_or(source);
                Value::holding(Type::Bytes, self.warn(Rope::EMPTY, kind, PICTURE), source)
            }
            _ => Value::holding(Type::Bytes, self.all_of(&arguments), source),
        }
    }

    /// The arguments one after another, in the encoding that they name.
    pub(super) fn all_of(&mut self, arguments: &Arguments<'a>) -> Rope {
        let rope = arguments.values.iter().fold(Rope::EMPTY, |rope, it| self.extend(rope, *it));
        arguments.encoding.map_or(rope, |encoding| self.ropes.encode(rope, encoding))
    }

    /// Reads through `closer`, or with a line feed for that to the end of the statement. The
    /// elements of a list are joined as they come, since there may be millions.
    pub(super) fn arguments(&mut self, closer: char, is_list: bool) -> Arguments<'a> {
        let (mut all, is_bracketed) = (Arguments::default(), closer != '\n');
        let (start, was_in_brackets) = (self.tokens.rest, self.is_in_brackets);
        self.is_in_brackets = is_bracketed;
        loop {
            let next = self.peek();
            match next.kind {
                _ if !is_bracketed && ends_statement(next) => break,
                Kind::End => {
                    if let Some(last) = all.values.last_mut().filter(|last| last.is_data()) {
                        let cut = "is in a bracket that is not closed, so its end may be missing";
                        last.rope = self.warn(last.rope, start.trim_start(), cut);
                    }
                    break;
                }
                Kind::Symbol(',' | ';') => _ = self.take(),
                Kind::Symbol(')' | ']' | '}') if is_bracketed => {
                    if self.take().kind != Kind::Symbol(closer) {
                        self.job.refuse(next.text, "is out of place");
                    }
                    break;
                }
                _ => self.argument(&mut all, closer),
            }
            if is_list && let [first, second] = all.values[..] {
                let start = self.extend(Rope::EMPTY, first);
                all.values.pop();
                all.values[0] =
                    Value::holding(Type::Bytes, self.extend(start, second), first.source);
            }
        }
        self.is_in_brackets = was_in_brackets;
        all
    }

    fn argument(&mut self, all: &mut Arguments<'a>, closer: char) {
        let key = self.key();
        let value = self.item();
        let is_data_key = key.is_none_or(|key| {
            key.contains(|c: char| c.is_ascii_digit())
                || mentions(
                    key,
                    "data|text|content|payload|body|bytes|buf|value|msg|repeating|base64",
                ) && !mentions(key, "type|length")
                || key == "count"
        });
        let may_be_option = key.is_some() || closer == ')';
        match self.encoding_of(&value).filter(|_| may_be_option) {
            Some(encoding) if value.is_data() || key.is_some() || is_option(value.source) => {
                self.program.consume(value.name);
                // PHP's functions name UTF-8 as what they convert from.
                all.encoding =
                    all.encoding.filter(|_| encoding == Encoding::Utf8).or(Some(encoding));
            }
            _ if key == Some("end") => all.line_end = Some(value),
            _ if key == Some("file") => all.has_file = true,
            _ if value.kind == Type::Nothing => {}
            _ if key.is_some_and(|key| mentions(key, "base64")) => {
                all.encoding = Some(Encoding::Base64);
                all.values.push(value);
            }
            // A table of commands, whose entries are used by name.
            _ if closer == '}' && !is_data_key && value.rope.has_command => {
                self.assign(key.unwrap_or_default(), value)
            }
            _ if is_data_key
                || value.rope.has_control
                || value.kind == Type::Bytes && closer == '}' =>
            {
                all.values.push(value)
            }
            _ if closer == '}' && is_one_of(unquoted(value.source), "image pdf html") => {
                all.picture = Some(value.source)
            }
            _ => {}
        }
    }

    /// Takes the name of an argument or a property.
    fn key(&mut self) -> Option<&'a str> {
        let mut ahead = self.ahead();
        let first = ahead.take_one();
        let key = match first.kind {
            Kind::Quoted(key) => key,
            Kind::Word => first.text,
            _ => return None,
        };
        ahead.rest = match ahead.rest.trim_start_matches(' ').as_bytes() {
            [b':', b':', ..] | [b'=', b'=', ..] => return None,
            [b'=', b'>', ..] if self.language != Language::Php => return None,
            [b':' | b'=', ..] => ahead.rest.trim_start_matches([' ', ':', '=', '>']),
            _ => return None,
        };
        self.tokens = ahead;
        Some(key)
    }

    /// The encoding that an argument names, itself or through a variable.
    pub(super) fn encoding_of(&self, value: &Value<'a>) -> Option<Encoding> {
        let source = self.program.find(value.name).map_or(value.source, |it| it.source);
        let encoding = match value.kind {
            Type::Text => Encoding::called(unquoted(head(source, 32)))?,
            Type::Unknown if value.rope.is_empty() => Encoding::mentioned(value.source)
                .filter(|&it| it != Encoding::Printer)
                .or(Encoding::mentioned(source))?,
            _ => return None,
        };
        // Node keeps the top bit.
        let is_latin1 = encoding == Encoding::Ascii && self.language == Language::JavaScript;
        Some(if is_latin1 { Encoding::Latin1 } else { encoding })
    }
}

/// Whether an expression is an encoding, and not data that is named after one.
fn is_option(source: &str) -> bool {
    let source = head(source, 80);
    mentions(source, "encoding|charset") && !mentions(source, "getbytes")
}
