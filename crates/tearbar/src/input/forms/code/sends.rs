//! Calls that send or append: which of their arguments are data, and where it goes.

use super::{
    Reader,
    calls::Call,
    language::Language,
    names::Role,
    program::Fate,
    rope::Rope,
    value::{NOT_WORKED_OUT, Type, Value},
};
use crate::input::forms::tokens::{head, is_one_of, mentions};

pub(super) const FORMAT: &str = "is a format, and code is not run. Put the values in the string";

const LINE_WRITERS: &str = "println writeline writeln appendline fprintln writelineasync";

impl<'a> Reader<'_, 'a> {
    pub(super) fn send(&mut self, call: Call<'a>, role: Role) -> Value<'a> {
        let Call { owner, name, source, .. } = call;
        let values = &call.arguments.values[..];
        let target = owner.map_or("", |owner| owner.name);
        let done = Value { name: target, ..Value::new(Type::Nothing, source) };
        if owner.is_none() && name == "append" {
            // Go's gives a new slice.
            return Value::holding(Type::Bytes, self.all_of(&call.arguments), source);
        } else if values.first().is_some_and(|handle| is_one_of(handle.name, "stderr")) {
            return done;
        } else if let (None, Role::Append, [list, rest @ ..]) = (owner, role, values) {
            let rope = rest.iter().fold(Rope::EMPTY, |rope, it| self.extend(rope, *it));
            self.deliver(rope, list.name, Fate::Sent);
            return done;
        }
        let is_shown = self.is_to_console(&call);
        let chain = owner.filter(|owner| owner.is_data() && owner.name.is_empty());
        let mut rope = self.data_of(&call, role, is_shown);
        if let Some(encoding) = call.arguments.encoding {
            rope = self.ropes.encode(rope, encoding);
        }
        rope = self.end_line(rope, &call);
        if let Some(chain) = chain {
            return Value::holding(chain.kind, self.ropes.join(chain.rope, rope), source);
        }
        self.program.has_written |= name != "send" && rope.length > 0;
        let (target, fate) = if is_shown { ("", Fate::Shown) } else { (target, Fate::Sent) };
        self.deliver(rope, target, fate);
        done
    }

    fn is_to_console(&self, call: &Call) -> bool {
        let has_handle = match call.arguments.values[..] {
            [first, _, ..] => is_file_number(&first) || first.kind == Type::Unknown,
            _ => false,
        };
        let is_own = call.name == "Print" && self.language != Language::Basic;
        let has_file = call.arguments.has_file || has_handle || is_own;
        match call.owner {
            None => {
                is_one_of(call.name, "print println printf puts putchar echo writeln") && !has_file
            }
            Some(_) if call.path == "fmt" => !call.name.starts_with('F'),
            Some(_) => mentions(call.path, "system.out|console|stdout"),
        }
    }

    fn data_of(&mut self, call: &Call<'a>, role: Role, is_shown: bool) -> Rope {
        let (name, mut values) = (call.name, &call.arguments.values[..]);
        if !is_shown && begins_with_handle(call) {
            self.program.forget(&values[0]);
            values = &values[1..];
        }
        let is_text = mentions(name, "print|echo|puts") && !mentions(name, "printer")
            || call.owner.is_some_and(|owner| owner.kind == Type::Text);
        if let [format, _, ..] = values
            && format.kind == Type::Text
            && mentions(head(format.source, 400), "%c|%s|%d|%.|%-|%0|{0")
        {
            let rope = self.bytes_of(*format);
            return self.refuse(rope, format.source, FORMAT);
        }
        let takes_all =
            role == Role::Append || is_shown || values.iter().all(|it| it.number().is_some());
        let has_control = values.iter().any(|value| value.is_data() && value.rope.has_control);
        // Several plain strings are a device's address or the like, and the data comes after them.
        let best = match values.iter().filter(|value| value.kind == Type::Text).count() {
            0 | 1 => values.iter().position(Value::is_data),
            _ => values.iter().rposition(|value| value.number().is_none()),
        };
        let mut rope = Rope::EMPTY;
        for (index, value) in values.iter().enumerate() {
            let is_data = value.is_data() && value.rope.has_control
                || !has_control && index == best.unwrap_or(0);
            let next = match value.kind {
                // After a write, `send(100)` flushes and waits.
                Type::Number(_) if name == "send" && self.program.has_written => continue,
                _ if !is_data && !takes_all => {
                    self.program.forget(value);
                    continue;
                }
                // What is only shown may still be sent further on.
                _ if is_shown && !value.rope.has_command && value.is_data() => value.rope,
                _ if is_text => self.text_of(*value),
                _ => self.bytes_of(*value),
            };
            rope = self.ropes.join(rope, next);
        }
        if mentions(name, "printf") && call.source.contains("%%") {
            rope = self.warn(rope, call.source, NOT_WORKED_OUT);
        }
        self.cut_to_length(rope, call, values)
    }

    /// Follows `write(data, 0, length)` and C's `write(port, data, length)`.
    fn cut_to_length(&mut self, rope: Rope, call: &Call<'a>, values: &[Value]) -> Rope {
        let (start, length) = match values {
            _ if !is_one_of(call.name, "write") => return rope,
            [data, start, length] if data.is_data() => (start.number(), length.number()),
            [data, length] if data.is_data() && self.language == Language::C => {
                (Some(0), length.number())
            }
            _ => return rope,
        };
        match (start, length.and_then(|length| u32::try_from(length).ok())) {
            (Some(1..), _) => self.warn(rope, call.source, NOT_WORKED_OUT),
            (_, Some(length)) if length < rope.length && rope.is_exact => {
                self.ropes.head(rope, length)
            }
            _ => rope,
        }
    }

    /// Adds the line feed that some calls do.
    fn end_line(&mut self, mut rope: Rope, call: &Call<'a>) -> Rope {
        use Language::*;
        let name = call.name;
        let ends_line = match self.language {
            _ if is_one_of(name, LINE_WRITERS) => true,
            Basic if is_one_of(name, "print lprint") && !call.source.trim_end().ends_with(';') => {
                rope = self.append(rope, '\r', name);
                true
            }
            Python | Swift | Dart => name == "print" && call.owner.is_none(),
            Ruby => name == "puts" && !call.source.trim_end_matches([')', '"']).ends_with(r"\n"),
            _ => name == "puts",
        };
        match call.arguments.line_end {
            Some(end) => self.extend(rope, end),
            None if ends_line => self.append(rope, '\n', name),
            None => rope,
        }
    }
}

/// Whether the first argument is a handle, a file's name or number, or a printer's name.
fn begins_with_handle(call: &Call) -> bool {
    let [first, rest @ ..] = &call.arguments.values[..] else { return false };
    let takes_one = call.owner.is_none()
        || mentions(call.name, "printer|fprint|writeall|writefile|transfer|writestring");
    let has_data_after = rest.iter().any(Value::is_data);
    let may_be_one = match first.kind {
        _ if rest.is_empty() => false,
        Type::Text => !first.rope.has_control && (has_data_after || mentions(call.name, "printer")),
        Type::Number(_) => has_data_after || is_file_number(first),
        Type::Bytes => false,
        Type::Unknown | Type::Nothing => true,
    };
    takes_one && may_be_one
}

/// The `#1` of Basic's `Print #1, …`.
fn is_file_number(value: &Value) -> bool {
    value.source.starts_with('#') && value.number().is_some()
}
