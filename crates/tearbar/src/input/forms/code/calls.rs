//! Reads a call or a property, and decides by its name what it does.

use super::{
    Reader,
    arguments::Arguments,
    encoding::Encoding,
    language::Language,
    libraries,
    names::{self, Role},
    program::Fate,
    rope::Rope,
    value::{NOT_WORKED_OUT, Type, Value},
};
use crate::input::forms::tokens::{Kind, head, is_one_of, mentions};

/// A call whose arguments have been read.
pub(super) struct Call<'a> {
    /// What it is a method of.
    pub(super) owner: Option<Value<'a>>,
    pub(super) name: &'a str,
    /// The start of the owner, as it is written.
    pub(super) path: &'a str,
    pub(super) arguments: Arguments<'a>,
    pub(super) source: &'a str,
}

impl<'a> Call<'a> {
    pub(super) fn data_owner(&self) -> Option<Value<'a>> {
        self.owner.filter(|it| it.is_data() || it.number().is_some() || !it.rope.is_empty())
    }

    /// What it works on: its owner, or else its first argument that may be data.
    pub(super) fn subject(&self) -> Option<Value<'a>> {
        let values = &self.arguments.values;
        self.data_owner().or(values.iter().find(|it| it.is_data()).or(values.first()).copied())
    }

    pub(super) fn unknown(&self) -> Value<'a> {
        Value::new(Type::Unknown, self.source)
    }
}

impl<'a> Reader<'_, 'a> {
    /// Reads the arguments, which some languages let go without brackets.
    pub(super) fn call(
        &mut self,
        owner: Option<Value<'a>>,
        name: &'a str,
        has_brackets: bool,
    ) -> Value<'a> {
        let (role, path) = (names::role(name), owner.map_or("", |owner| head(owner.source, 60)));
        if name == "define"
            && let Kind::Quoted(constant) = self.tokens.peek().kind
        {
            if let [_, value] = self.arguments(')', false).values[..] {
                self.assign(constant, value);
            }
            return Value::new(Type::Nothing, name);
        }
        let object = owner
            .filter(|it| !it.name.is_empty() && !head(self.since(it.source), 80).contains('\n'));
        let type_code = self.type_code(name);
        let is_list = matches!(role, Role::List | Role::Character);
        let arguments = self.arguments(if has_brackets { ')' } else { '\n' }, is_list);
        let source = self.since(object.map_or(name, |it| it.source));
        let mut call = Call { owner, name, path, arguments, source };
        match type_code {
            Some("H*") => call.arguments.encoding = Some(Encoding::Hex),
            Some(code) if code.contains(|c: char| c.is_alphabetic() && !"BbCc".contains(c)) => {
                return self.not_worked_out(&call);
            }
            _ => {}
        }
        self.apply(call, role)
    }

    /// A member with no brackets after it.
    pub(super) fn property(&mut self, owner: Option<Value<'a>>, name: &'a str) -> Value<'a> {
        let role = match names::role(name) {
            Role::Send | Role::Append => Role::Other,
            role => role,
        };
        self.apply(
            Call { owner, name, path: "", arguments: Arguments::default(), source: name },
            role,
        )
    }

    /// Takes the `'B'` of `array('B', …)` or `pack('C*', …)`.
    fn type_code(&mut self, name: &str) -> Option<&'a str> {
        let Kind::Quoted(code) = self.tokens.peek().kind else { return None };
        let has_code =
            name == "pack" || name == "array" && self.language != Language::Php && code.len() == 1;
        has_code.then(|| self.tokens.take_one()).map(|_| code)
    }

    fn apply(&mut self, call: Call<'a>, role: Role) -> Value<'a> {
        let is_on_data = call.owner.is_some_and(|owner| owner.is_data());
        let is_on_library = call.owner.is_some_and(|owner| {
            owner.rope.has_library_call && owner.is_data()
                || !owner.name.is_empty() && owner.name == self.library_object
        });
        let is_own = call.owner.is_none_or(|owner| is_one_of(owner.name, "this self $this me"));
        if let Some(function) = self.program.find(call.name).filter(|_| is_own)
            && (role == Role::Other || function.source == function.name && role == Role::Send)
        {
            return self.call_function(function, call);
        } else if !is_on_data && (names::is_dead_end(call.path) || names::is_dead_end(call.name)) {
            return Value::new(Type::Nothing, call.source);
        } else if let ("Marshal", [data, _, pointer, _]) = (call.path, &call.arguments.values[..]) {
            // .NET copies a job to where the spooler can read it.
            self.assign(pointer.name, *data);
            return Value::new(Type::Nothing, call.source);
        }
        let (values, subject) = (&call.arguments.values[..], call.subject());
        let number = values.iter().find_map(Value::number);
        match (role, subject) {
            (Role::Send | Role::Append, _)
                if !libraries::is_command(call.name)
                    || call.name.len() > 7 && mentions(call.name, "raw|bytes") =>
            {
                self.send(call, role)
            }
            (Role::Length, _) if is_on_library => self.library_call(call),
            (Role::Send | Role::Append | Role::Other, _) => self.other_call(call, is_on_library),
            (_, None) if is_on_library => Value::new(Type::Nothing, call.source),
            (Role::List | Role::Convert, None) if is_own => Value::new(Type::Bytes, call.source),
            (_, None) => call.unknown(),
            (Role::Length, Some(data)) if data.is_data() && data.rope.is_exact => {
                let has_nul = call.name == "sizeof" && data.kind == Type::Text;
                Value::new(
                    Type::Number(i64::from(data.rope.length) + i64::from(has_nul)),
                    call.source,
                )
            }
            (Role::Length, _) => call.unknown(),
            (Role::Character, Some(code)) => self.character_of(code),
            (Role::List, _) => self.list(call),
            (Role::Repeat | Role::Convert, Some(text))
                if text.is_data()
                    && number.is_some()
                    && (role == Role::Repeat
                        || values.len() == 2 && is_one_of(call.name, "string")) =>
            {
                let rope = self.bytes_of(text);
                Value::holding(text.kind, self.ropes.repeat(rope, number.unwrap_or(1)), call.source)
            }
            (Role::Join, _) => self.join_all(call),
            (Role::Repeat, _) => self.not_worked_out(&call),
            (_, Some(_)) if call.name == "slice" && !values.is_empty() => {
                self.not_worked_out(&call)
            }
            (_, Some(subject)) => self.convert(&call, role, subject),
        }
    }

    /// Gives the data as it was, with a warning.
    pub(super) fn not_worked_out(&mut self, call: &Call<'a>) -> Value<'a> {
        let Some(data) = call.subject().filter(Value::is_data) else { return call.unknown() };
        if self.is_whole_statement(call) {
            let warning = self.warn(Rope::EMPTY, call.source, NOT_WORKED_OUT);
            self.deliver(warning, data.name, Fate::Sent);
            return Value::new(Type::Nothing, call.source);
        }
        let rope = self.bytes_of(data);
        Value::holding(data.kind, self.warn(rope, call.source, NOT_WORKED_OUT), call.source)
    }

    pub(super) fn is_whole_statement(&self, call: &Call) -> bool {
        let before = self.job.text[..self.job.offset(call.source)].trim_end_matches([' ', '\t']);
        !self.is_in_brackets
            && before.ends_with(['\n', ';', '{'])
            && super::ends_statement(self.peek())
    }
}
