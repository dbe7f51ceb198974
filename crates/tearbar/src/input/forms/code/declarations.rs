//! Assignments, and the first lines of functions.

use super::{
    Reader, ends_statement,
    language::Language,
    names::{self, Role},
    program::Fate,
    rope::Rope,
    value::{NOT_WORKED_OUT, Type, Value},
};
use crate::input::forms::tokens::{Kind, Tokens, is_one_of, is_space};

/// How far into a statement its `=` may be, in tokens.
const MAX_DECLARATION: usize = 24;
/// How long a function's parameters and result may be.
const MAX_HEADER: usize = 96;

/// What stands before an `=`.
#[derive(Default)]
struct Target<'a> {
    name: &'a str,
    /// What `+=` or the like has before its `=`.
    operator: &'a str,
    /// The text after the bracket of `name[index]`.
    index: Option<&'a str>,
    is_character: bool,
}

impl<'a> Reader<'_, 'a> {
    /// Reads the statement if it is an assignment.
    pub(super) fn assignment(&mut self) -> bool {
        let Some(target) = self.target() else { return false };
        let Target { name, operator, .. } = target;
        self.tokens.skip_line_ends();
        let mut value = self.list_to_end();
        // C joins strings across lines.
        while self.language == Language::C && self.is_string_next() {
            self.tokens.skip_line_ends();
            let next = self.item();
            value = self.side_by_side(value, next);
        }
        let old = self.program.find(name);
        match (old.filter(|old| old.kind != Type::Nothing), operator) {
            _ if target.index.is_some() => self.set_element(&target, value),
            (_, "") if target.is_character && value.number().is_some() => {
                let character = self.character_of(value);
                self.assign(name, character)
            }
            (_, "") => self.assign(name, value),
            (Some(old), _) => {
                let result = self.operate(old, operator, value);
                self.assign(name, result)
            }
            (None, _) if value.is_data() => {
                let rope = self.bytes_of(value);
                self.deliver(rope, name, Fate::Sent)
            }
            (None, _) => {}
        }
        true
    }

    fn is_string_next(&self) -> bool {
        let mut ahead = self.tokens;
        ahead.skip_line_ends();
        matches!(ahead.peek().kind, Kind::Quoted(_))
    }

    /// Elements that are set in order are added, and a gap between them holds zeros.
    fn set_element(&mut self, target: &Target<'a>, value: Value<'a>) {
        let mut index = Tokens::new(target.index.unwrap_or_default(), self.tokens.syntax);
        let (first, second) = (index.take_one(), index.take_one());
        if matches!(first.kind, Kind::Quoted(_)) && !value.rope.has_control {
            return;
        }
        let length = self.program.find(target.name).map_or(0, |old| old.rope.length);
        let position = self.literal(first.text).filter(|_| second.text == "]");
        let gap = position.map_or(0, |position| position - i64::from(length));
        let rope = if gap < 0 || !target.operator.is_empty() {
            self.warn(Rope::EMPTY, self.since(target.name), NOT_WORKED_OUT)
        } else {
            let zero = self.code('\0', first.text);
            let zeros = self.ropes.repeat(zero, gap);
            self.extend(zeros, value)
        };
        if !self.program.find(target.name).is_some_and(|old| old.is_data()) {
            self.program.set(target.name, Value::new(Type::Bytes, target.name));
        }
        self.deliver(rope, target.name, Fate::Sent);
    }

    /// Takes a declaration up to its `=`.
    fn target(&mut self) -> Option<Target<'a>> {
        let (mut ahead, mut target) = (self.tokens, Target::default());
        if ahead.peek().text == "#define" {
            target.name = ahead.nth(1)?.text;
            self.tokens = ahead;
            return Some(target).filter(|_| !ends_statement(ahead.peek()));
        }
        let (mut words, mut depth, mut is_type, mut previous) = (0, 0, false, "");
        for _ in 0..MAX_DECLARATION {
            let token = ahead.take_one();
            match token.kind {
                Kind::Symbol('=') if depth == 0 => {
                    if ahead.rest.starts_with(['=', '>']) || target.name.is_empty() {
                        return None;
                    } else if previous.len() == 1 && "+-*|&.".contains(previous) {
                        target.operator = previous;
                    }
                    target.index.take_if(|_| words > 1 || is_type);
                    self.tokens = ahead;
                    return Some(target);
                }
                Kind::Symbol(bracket @ ('(' | '[')) => {
                    let is_index = bracket == '[' || self.language == Language::Basic;
                    if depth == 0 && previous == target.name && words > 0 && is_index {
                        target.index = Some(ahead.rest);
                    }
                    depth += 1;
                }
                Kind::Symbol(')' | ']') => depth -= 1,
                Kind::Symbol(':') => is_type |= previous != ":" && ahead.rest.starts_with(is_space),
                Kind::Word if is_one_of(token.text, "as") => is_type = true,
                Kind::Word if is_one_of(token.text, "char") => target.is_character = true,
                Kind::Word if depth == 0 && !is_type => {
                    words += usize::from(!matches!(previous, "." | ">") || words == 0);
                    target.name = token.text;
                }
                Kind::Symbol(';') | Kind::Quoted(_) if depth > 0 => {}
                Kind::Word => {}
                Kind::Symbol(symbol) if ".*<>+&|-@,?".contains(symbol) => {}
                _ => return None,
            }
            words += usize::from(target.is_character && words == 0);
            previous = token.text;
        }
        None
    }

    /// Takes the first line of a function or a class, if that is next. What the function sends
    /// stands where it is defined, until it is called.
    pub(super) fn function_header(&mut self) -> bool {
        let (mut ahead, mut name) = (self.tokens, "");
        let (mut words, mut has_keyword, mut is_member) = (0, false, false);
        for _ in 0..MAX_DECLARATION {
            let token = ahead.take_one();
            match token.kind {
                Kind::Word
                    if is_one_of(name, "class object struct interface namespace") && words > 0 =>
                {
                    self.tokens = ahead;
                    return self.skip_header(false);
                }
                Kind::Word if is_one_of(token.text, "new await return echo") => return false,
                Kind::Word => {
                    has_keyword |= is_one_of(name, "def fun func function sub fn procedure");
                    words += usize::from(!is_member);
                    name = token.text;
                }
                Kind::Symbol('(') if words > 1 => break,
                Kind::LineEnd if has_keyword => return self.begin_function(name, self.tokens),
                Kind::Symbol('<' | '>' | '[' | ']' | '*' | '?' | '.') => {}
                _ => return false,
            }
            is_member = token.text == "." || token.text == "<";
        }
        let mut rest = ahead.take(MAX_HEADER).skip_while(|token| token.text != ")").skip(1);
        let next = rest.find(|token| token.kind != Kind::LineEnd).map_or("", |token| token.text);
        (has_keyword || is_one_of(next, "{ throws async")) && self.begin_function(name, ahead)
    }

    fn begin_function(&mut self, name: &'a str, parameters: Tokens<'a>) -> bool {
        let is_in_parameters = parameters.rest.len() < self.tokens.rest.len();
        self.tokens = parameters;
        self.program.set(name, Value::new(Type::Unknown, name));
        self.program.function = Some((name, self.indent));
        self.skip_header(is_in_parameters)
    }

    fn skip_header(&mut self, is_in_parameters: bool) -> bool {
        let mut depth = usize::from(is_in_parameters);
        loop {
            match self.tokens.peek().kind {
                Kind::End => return true,
                Kind::LineEnd | Kind::Symbol('{' | ';' | '=') if depth == 0 => break,
                Kind::Symbol(':') if depth == 0 && self.language == Language::Python => {
                    return true;
                }
                Kind::Symbol('(') => depth += 1,
                Kind::Symbol(')') => depth = depth.saturating_sub(1),
                _ => {}
            }
            self.tokens.take_one();
        }
        let mut ahead = self.tokens;
        ahead.skip_line_ends();
        if ahead.take_one().text == "{" && self.descend() {
            self.tokens = ahead;
            self.statements(true);
            self.depth -= 1;
        }
        true
    }

    /// A function that only passes its argument on has been read as a send where it was called.
    pub(super) fn end_function(&mut self, name: &'a str) {
        let is_empty = self.program.find(name).is_some_and(|body| body.rope.length == 0);
        if is_empty && names::role(name) == Role::Send && self.program.has_written {
            self.program.consume(name);
        }
    }
}
