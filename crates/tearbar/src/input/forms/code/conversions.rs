//! Functions that give the same data in another shape: as an array, joined, or encoded.

use super::{
    Reader,
    calls::Call,
    encoding::Encoding,
    language::Language,
    names::Role,
    rope::Rope,
    value::{NOT_WORKED_OUT, Type, Value},
};
use crate::input::forms::tokens::{is_one_of, mentions};

impl<'a> Reader<'_, 'a> {
    pub(super) fn list(&mut self, call: Call<'a>) -> Value<'a> {
        let is_sized =
            mentions(call.name, "array") && !mentions(call.name, "of") && call.name != "array";
        let rope = match (call.data_owner(), &call.arguments.values[..]) {
            (None, [size]) if size.number().is_some() && call.name == "bytes" => {
                let zero = self.code('\0', size.source);
                self.ropes.repeat(zero, size.number().unwrap_or(0))
            }
            (None, [size]) if is_sized && !size.is_data() && size.name.is_empty() => Rope::EMPTY,
            (None, [only]) if only.kind == Type::Unknown => self.bytes_of(*only),
            (owner, _) => {
                let start = owner.map_or(Rope::EMPTY, |owner| self.bytes_of(owner));
                let rest = self.all_of(&call.arguments);
                let both = self.ropes.join(start, rest);
                call.arguments.encoding.map_or(both, |it| self.ropes.encode(both, it))
            }
        };
        Value::holding(Type::Bytes, rope, call.source)
    }

    /// The elements of an array are not kept apart, so only an empty separator can be put between.
    pub(super) fn join_all(&mut self, call: Call<'a>) -> Value<'a> {
        let mut parts = call.owner.iter().chain(&call.arguments.values).filter(|it| it.is_data());
        let Some(&list) =
            parts.clone().find(|part| part.kind == Type::Bytes && !part.rope.is_empty())
        else {
            return call.unknown();
        };
        let is_plain = parts.clone().count() > 1 && parts.any(|part| part.rope.is_empty());
        let mut rope = self.bytes_of(list);
        if !is_plain {
            rope = self.warn(rope, call.source, NOT_WORKED_OUT);
        }
        Value::holding(Type::Text, rope, call.source)
    }

    pub(super) fn convert(&mut self, call: &Call<'a>, role: Role, subject: Value<'a>) -> Value<'a> {
        let named = call.arguments.encoding.or(call
            .owner
            .and_then(|owner| (owner.kind == Type::Unknown).then(|| self.encoding_of(&owner))?));
        let is_decoding = mentions(call.name, "decode");
        let encoding = match role {
            Role::Hex => Some(Encoding::Hex),
            Role::Base64 => Some(Encoding::Base64),
            _ if is_decoding && mentions(call.path, "base64") => Some(Encoding::Base64),
            _ if is_decoding && mentions(call.path, "hex") => Some(Encoding::Hex),
            _ if is_decoding || is_one_of(call.name, "tostring string") => None,
            Role::Encode if self.language != Language::CSharp => named.or(Some(Encoding::Utf8)),
            _ => named,
        };
        let is_text = is_one_of(call.name, "string str tostring to_s decode character");
        let rope = match (subject.kind, encoding) {
            (Type::Number(_), _) if is_text && self.language != Language::Go => {
                self.text_of(subject)
            }
            (Type::Number(_), _) if is_text => return self.character_of(subject),
            (Type::Number(_), _) => return subject,
            (Type::Unknown, _) if subject.rope.is_empty() => return call.unknown(),
            (Type::Text, Some(encoding))
            | (_, Some(encoding @ (Encoding::Hex | Encoding::Base64))) => {
                let rope = self.bytes_of(subject);
                self.ropes.encode(rope, encoding)
            }
            _ => self.bytes_of(subject),
        };
        Value::holding(if is_text { Type::Text } else { Type::Bytes }, rope, call.source)
    }
}
