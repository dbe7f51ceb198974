//! Calls whose names say nothing certain: to the paste's own functions, or to a library.

use super::{
    Reader,
    calls::Call,
    language::Language,
    libraries,
    names::{self, Role},
    program::Fate,
    rope::{Remark, Rope},
    value::{Type, Value},
};
use crate::input::forms::tokens::mentions;

impl<'a> Reader<'_, 'a> {
    /// A function that the paste defines gives what it returns, or sends what its body does.
    pub(super) fn call_function(&mut self, function: Value<'a>, call: Call<'a>) -> Value<'a> {
        let has_data = call.arguments.values.iter().any(|value| value.rope.has_control);
        let is_passing_on = function.rope.length == 0 && !function.rope.has_library_call;
        if is_passing_on && (has_data || names::role(call.name) == Role::Send) {
            self.program.consume(call.name);
            return self.send(call, Role::Send);
        }
        self.program.consume(call.name);
        let rope = function.rope;
        if function.is_data() {
            return Value::holding(function.kind, rope, call.source);
        }
        self.deliver(rope, "", Fate::Sent);
        call.unknown()
    }

    pub(super) fn other_call(&mut self, call: Call<'a>, is_on_library: bool) -> Value<'a> {
        let (name, values) = (call.name, &call.arguments.values);
        let owner = call.owner.map_or("", |owner| owner.name);
        let is_constructor = self.job.text[..self.job.offset(call.source)].ends_with("ew ")
            || call.owner.is_none()
                && name.starts_with(char::is_uppercase)
                && !self.is_whole_statement(&call);
        let is_quiet = is_constructor || names::is_housekeeping(name);
        let is_on_printer = is_on_library
            || mentions(owner, "printer|escpos")
            || self.library.is_some()
                && (matches!(owner.len(), 1 | 2) || mentions(owner, "generator|encoder"));
        let is_command = libraries::is_command(name) && !is_constructor;
        let is_on_data = call.owner.is_some_and(|it| it.is_data() && !it.rope.has_library_call);
        let has_data =
            |it: &Value| it.rope.has_control || it.kind == Type::Bytes && it.rope.length > 0;
        let is_raw = |it: &&Value| {
            (it.rope.has_command || it.kind == Type::Bytes && it.rope.has_control)
                && (is_constructor || !it.rope.has_library_call && !mentions(name, "image|code|qr"))
        };
        if !is_command && (is_on_data || names::transforms(name)) {
            self.not_worked_out(&call)
        } else if let Some(&raw) = values.iter().find(is_raw) {
            // Whatever is given commands passes them on.
            self.raw_function = if is_constructor { self.raw_function } else { name };
            let rest = values.iter().filter(|it| it.rope.has_control);
            let rope = rest.fold(Rope::EMPTY, |rope, it| self.extend(rope, *it));
            Value::holding(raw.kind, rope, call.source)
        } else if name == self.raw_function && !is_command {
            self.send(call, Role::Send)
        } else if is_command || !is_quiet && (is_on_printer || values.iter().any(has_data)) {
            self.library_call(call)
        } else if is_on_library {
            call.owner
                .filter(|it| it.name.is_empty())
                .unwrap_or(Value::new(Type::Nothing, call.source))
        } else if mentions(name, "stringbuilder|stringbuffer") {
            Value::holding(Type::Text, self.all_text(values), call.source)
        } else {
            values.iter().for_each(|value| self.program.forget(value));
            call.unknown()
        }
    }

    fn all_text(&mut self, values: &[Value<'a>]) -> Rope {
        values.iter().find(|it| it.is_data()).map_or(Rope::EMPTY, |text| self.bytes_of(*text))
    }

    /// Its text is kept, so that the paper shows where the missing commands belong.
    pub(super) fn library_call(&mut self, call: Call<'a>) -> Value<'a> {
        let chain = call.owner.filter(|owner| owner.name.is_empty() && owner.is_data());
        if let Some(owner) = call.owner.filter(|owner| !owner.name.is_empty()) {
            self.library_object = owner.name;
        }
        let start = chain.map_or(Rope::EMPTY, |chain| chain.rope);
        let mut rope = self.ropes.remark(start, call.source, Remark::LibraryCall);
        let ends_line = libraries::prints_text(call.name);
        for value in &call.arguments.values {
            self.program.forget(value);
            if value.is_data() && (ends_line.is_some() || value.rope.has_library_call) {
                rope = self.extend(rope, *value);
            }
        }
        let is_dart = self.language == Language::Dart;
        if ends_line.is_some_and(|ends_line| ends_line || is_dart) {
            rope = self.append(rope, '\n', call.name);
        }
        Value::holding(Type::Bytes, rope, call.source)
    }
}
