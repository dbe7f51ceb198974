//! The variables of pasted code, and what it sends.

use super::{
    names,
    rope::Rope,
    value::{Type, Value},
};

/// Bounds the search for a name.
const MAX_VARIABLES: usize = 256;
/// A variable that is longer holds more than one command.
const MAX_COMMAND_BYTES: u32 = 9;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fate {
    Sent,
    /// Written to standard output, which may or may not lead to the printer.
    Shown,
    /// Given to a variable. That is the job only in a paste which sends nothing.
    Kept,
    /// Used further on, and counted there.
    Moved,
}

struct Entry<'a> {
    rope: Rope,
    fate: Fate,
    name: &'a str,
}

struct Variable<'a> {
    value: Value<'a>,
    /// Where its bytes stand until it is used.
    entries: Vec<u32>,
}

#[derive(Default)]
pub(super) struct Program<'a> {
    variables: Vec<Variable<'a>>,
    entries: Vec<Entry<'a>>,
    pub(super) ignores_case: bool,
    /// The function that is being defined, with the indent of its first line.
    pub(super) function: Option<(&'a str, usize)>,
    /// Something has been sent by another verb than `send`.
    pub(super) has_written: bool,
}

impl<'a> Program<'a> {
    pub(super) fn find(&self, name: &str) -> Option<Value<'a>> {
        self.index(name).map(|index| self.variables[index].value)
    }

    pub(super) fn set(&mut self, name: &'a str, value: Value<'a>) {
        let value = Value { name, ..value };
        if let Some(index) = self.index(name) {
            return self.variables[index].value = value;
        } else if self.variables.len() == MAX_VARIABLES {
            self.variables.remove(0);
        }
        self.variables.push(Variable { value, entries: Vec::new() });
    }

    /// Puts bytes in their place in the job, until the variable or function that owns them is used.
    pub(super) fn enter(&mut self, rope: Rope, fate: Fate, owners: [&'a str; 2]) {
        if rope.is_empty() {
            return;
        }
        for owner in owners {
            if let Some(index) = self.index(owner) {
                self.variables[index].entries.push(self.entries.len() as u32);
            }
        }
        self.entries.push(Entry { rope, fate, name: owners[0] });
    }

    pub(super) fn consume(&mut self, name: &str) {
        let Some(index) = self.index(name) else { return };
        for entry in self.variables[index].entries.drain(..) {
            self.entries[entry as usize].fate = Fate::Moved;
        }
    }

    /// An argument that is no data, such as an address, is not printed where it is set either.
    pub(super) fn forget(&mut self, value: &Value) {
        if value.kind == Type::Text && !value.rope.has_control {
            self.consume(value.name);
        }
    }

    /// Gives each part of the job in order, or the name of a variable that is no part of it.
    pub(super) fn finish(&self, add: &mut dyn FnMut(Rope, Option<&'a str>)) {
        let any = |fate, has: fn(Rope) -> bool| {
            self.entries.iter().any(|entry| entry.fate == fate && has(entry.rope))
        };
        let (has_command, has_bytes) = (|it: Rope| it.has_command, |it: Rope| it.length > 0);
        let is_console_used = !any(Fate::Sent, has_command)
            && (any(Fate::Shown, has_command)
                || !any(Fate::Sent, |_| true) && !any(Fate::Kept, has_command));
        let sends = any(Fate::Sent, has_bytes) || is_console_used && any(Fate::Shown, has_bytes);
        let last_sent = self.entries.iter().rposition(|entry| entry.fate == Fate::Sent);
        for (index, &Entry { rope, fate, name }) in self.entries.iter().enumerate() {
            // Programs list commands at their top, and use only some.
            let is_constant = !name.contains(char::is_lowercase)
                || rope.length <= MAX_COMMAND_BYTES && last_sent.is_none_or(|last| index < last);
            match fate {
                Fate::Sent => add(rope, None),
                Fate::Shown if is_console_used => add(rope, None),
                Fate::Kept if rope.has_library_call => add(rope, None),
                Fate::Kept if sends && rope.has_command && !is_constant => add(rope, Some(name)),
                Fate::Kept if sends || names::constant(name).is_some() => {}
                Fate::Kept if rope.has_control || !names::is_setting(name) => add(rope, None),
                _ => {}
            }
        }
    }

    fn index(&self, name: &str) -> Option<usize> {
        // A variable has no sign inside braces in a string, or in a shell's assignment.
        let name = Some(name.trim_start_matches('$')).filter(|name| !name.is_empty())?;
        self.variables.iter().rposition(|variable| {
            let known = variable.value.name.trim_start_matches('$');
            known == name || self.ignores_case && known.eq_ignore_ascii_case(name)
        })
    }
}

impl<'a> super::Reader<'_, 'a> {
    fn branch_warning(&mut self) -> Rope {
        let all = "begins one of several branches. Code is not run, so all of them were read";
        self.branch.take().map_or(Rope::EMPTY, |(word, _)| self.warn(Rope::EMPTY, word, all))
    }

    pub(super) fn assign(&mut self, name: &'a str, mut value: Value<'a>) {
        if value.is_data() {
            let (rope, warning) = (self.bytes_of(value), self.branch_warning());
            value.rope = self.ropes.join(rope, warning);
        } else if self.branch.is_some() && value.number().is_some() {
            value.kind = Type::Unknown;
        }
        self.program.set(name, value);
        if value.is_data() {
            self.program.enter(value.rope, Fate::Kept, [name, ""]);
        }
    }

    /// Adds bytes to a variable, or sends them to a port, a stream or the console.
    pub(super) fn deliver(&mut self, mut rope: Rope, target: &'a str, fate: Fate) {
        if !rope.is_empty() && fate != Fate::Shown {
            let warning = self.branch_warning();
            rope = self.ropes.join(warning, rope);
        }
        let old = self.program.find(target).unwrap_or(Value::new(Type::Unknown, target));
        let function = self.program.function.filter(|_| !old.is_data()).map_or("", |it| it.0);
        for (name, old) in [(target, Some(old)), (function, self.program.find(function))] {
            if let Some(old) = old.filter(|_| !name.is_empty() && fate != Fate::Shown) {
                let kind = if old.is_data() { old.kind } else { Type::Unknown };
                let rope = self.ropes.join(old.rope, rope);
                self.program.set(name, Value { kind, rope, ..old });
            }
        }
        if old.is_data() {
            let whole = self.program.find(target).map_or(rope, |value| value.rope);
            self.program.consume(target);
            self.program.enter(whole, Fate::Kept, [target, ""]);
        } else {
            let function = if fate == Fate::Shown { "" } else { function };
            self.program.enter(rope, fate, [target, function]);
        }
    }
}
