//! Literals, names, brackets and casts, with the members and calls that follow them.

use super::{
    Reader, ends_statement,
    language::Language,
    libraries,
    names::{self, Role},
    rope::Rope,
    value::{Type, Value},
};
use crate::input::forms::tokens::{Kind, Token, Tokens, is_one_of, is_space, number, value};

/// How long a type may be, in tokens.
const MAX_TYPE: usize = 12;

impl<'a> Reader<'_, 'a> {
    pub(super) fn operand(&mut self) -> Value<'a> {
        let first = self.peek().text;
        if !self.descend() {
            return Value::new(Type::Nothing, first);
        }
        let mut value = self.primary();
        while value.kind != Type::Nothing || !value.source.is_empty() {
            value = if let Some(name) = self.member(&value) {
                self.named(Some(value), name)
            } else if self.tokens.rest.starts_with('[') {
                self.take();
                self.arguments(']', true);
                let kind = if value.kind == Type::Nothing { Type::Nothing } else { Type::Unknown };
                Value { name: first, ..Value::new(kind, first) }
            } else if is_one_of(self.tokens.peek().text, "as") {
                self.tokens.nth(1);
                value
            } else if ["...)", "++", "--", "!!", "!"].iter().any(|end| self.eat_suffix(end)) {
                value
            } else {
                break;
            };
            value.source = self.since(first);
        }
        self.depth -= 1;
        value
    }

    fn eat_suffix(&mut self, suffix: &str) -> bool {
        self.tokens.rest.starts_with(suffix)
            && !self.tokens.rest.starts_with("!=")
            && self.eat_joined(suffix.trim_end_matches(')'))
    }

    pub(super) fn primary(&mut self) -> Value<'a> {
        let next = self.peek();
        let nothing = Value::new(Type::Nothing, &next.text[..0]);
        if matches!(next.kind, Kind::End | Kind::LineEnd | Kind::Symbol(';' | '}'))
            || self.is_in_brackets && matches!(next.text, ")" | "]")
        {
            return nothing;
        } else if let Some(string) = self.string(next) {
            return string;
        }
        let (token, rest) = (self.take(), self.from(next.text));
        match token.kind {
            Kind::Word => self.word(token.text),
            Kind::Symbol('(') => self.cast(')').unwrap_or_else(|| self.group(token.text, ')')),
            Kind::Symbol('[') => self.cast(']').unwrap_or_else(|| self.group(token.text, ']')),
            Kind::Symbol('{') if self.opens_list(token.text) => self.group(token.text, '}'),
            Kind::Symbol('{') => {
                self.statements(true);
                nothing
            }
            Kind::Symbol('-') if self.literal(self.tokens.peek().text).is_some() => {
                let digits = self.take().text;
                let negative = self.literal(digits).map_or(0, |number| -number);
                Value::new(Type::Number(negative), self.since(token.text))
            }
            Kind::Symbol('<') if self.skip_type('>') => nothing,
            _ => {
                self.stray(token, rest);
                nothing
            }
        }
    }

    /// A symbol that begins no value is passed over, unless it shows that the paste is damaged.
    fn stray(&mut self, token: Token, rest: &'a str) {
        let spread = rest.strip_prefix("...");
        match token.text {
            "." if spread.is_some_and(|it| {
                it.starts_with(|c: char| c.is_alphabetic() || "[('\"$".contains(c))
            }) =>
            {
                self.tokens.rest = &rest[3..]
            }
            "." if spread.is_some() => self.job.refuse(token.text, ""),
            "|" if self.language == Language::PowerShell => self.tokens.skip_line(),
            "/" if rest.starts_with("/*") => {
                self.job.fail(token.text, "this comment is not closed")
            }
            "\\" if self.language != Language::Php => {
                self.job.refuse(token.text, "is outside quotes")
            }
            ")" | "]" | "…" | "\u{FFFD}" => self.job.refuse(token.text, "is out of place"),
            _ => {}
        }
    }

    /// A number as source code writes it.
    pub(super) fn literal(&self, word: &str) -> Option<i64> {
        use Language::*;
        if !word.starts_with(|c: char| c.is_ascii_digit() || "#&$".contains(c))
            || word.starts_with('$') && !matches!(self.language, Pascal | Unknown)
        {
            return None;
        }
        let word = word.strip_suffix("u8").unwrap_or(word).trim_end_matches(['u', 'U', '_', 'L']);
        let has_octal = !matches!(self.language, Basic | CSharp | PowerShell | Pascal);
        word.strip_prefix('0').and_then(|it| value(it, 8)).filter(|_| has_octal).or(number(word))
    }

    fn word(&mut self, word: &'a str) -> Value<'a> {
        let Some(number) = self.literal(word).filter(|_| self.program.find(word).is_none()) else {
            return self.named(None, word);
        };
        let value = Value::new(Type::Number(number), word);
        if matches!(self.tokens.rest.as_bytes(), [b'.', b'0'..=b'9', ..]) {
            // Each language has its own way to write a fraction.
            self.tokens.nth(1);
            Value::new(Type::Unknown, self.since(word))
        } else if word.starts_with('#') && self.language != Language::Basic {
            self.character_of(value)
        } else {
            value
        }
    }

    /// A variable, a constant or a call, perhaps as a member of something.
    fn named(&mut self, owner: Option<Value<'a>>, name: &'a str) -> Value<'a> {
        if self.tokens.rest.starts_with('<') {
            let before = self.tokens;
            if !(self.eat_joined("<") && self.skip_type('>')) {
                self.tokens = before;
            }
        }
        let next = self.tokens.peek();
        let is_operator = is_one_of(name, "new return await echo print puts in not");
        if next.text == "("
            && (!is_operator || self.tokens.rest.starts_with('(') && name != "return")
        {
            self.tokens.take_one();
            return self.call(owner, name, true);
        }
        let is_on_data = owner.is_some_and(|it| it.is_data() || it.number().is_some());
        let variable = self.program.find(name).filter(|_| !is_on_data);
        let takes_arguments = self.tokens.rest.starts_with(is_space)
            && matches!(
                next.kind,
                Kind::Word | Kind::Quoted(_) | Kind::Unclosed(_) | Kind::Symbol('[' | '(' | '<')
            )
            && !self.is_in_brackets;
        if variable.is_none()
            && takes_arguments
            && (matches!(names::role(name), Role::Send | Role::Append)
                || owner.is_some() && libraries::is_command(name))
            && !is_one_of(name, "end")
        {
            return self.call(owner, name, false);
        }
        match (variable, names::constant(name)) {
            (Some(variable), _) => Value { source: name, name, ..variable },
            _ if owner.is_some_and(|it| is_on_data || !it.rope.is_empty()) => {
                self.property(owner, name)
            }
            (_, Some((first, second))) if self.may_be_constant(name, next) => {
                let codes = [Some(first), second].into_iter().flatten();
                let rope = codes.fold(Rope::EMPTY, |rope, it| self.append(rope, it.into(), name));
                Value::holding(Type::Text, rope, name)
            }
            _ if owner.is_none() && names::is_keyword(name) => {
                let is_type = self.tokens.rest.starts_with(['[', '.']);
                Value::new(Type::Nothing, &name[..if is_type { name.len() } else { 0 }])
            }
            _ => Value { name, ..Value::new(Type::Unknown, name) },
        }
    }

    /// `So`, `can` and `Sub` are words too.
    fn may_be_constant(&self, name: &str, next: Token) -> bool {
        let before = self.job.text[..self.job.offset(name)].trim_end_matches([' ', '\t']);
        let is_member_next =
            self.tokens.rest.strip_prefix('.').is_some_and(|rest| {
                rest.starts_with(char::is_lowercase) && !rest.starts_with("chr")
            });
        !name.contains(char::is_lowercase)
            || name.starts_with("vb")
            || is_one_of(name, "endl newline slinebreak")
            || !is_member_next
                && (self.is_in_brackets
                    || before.ends_with(['+', '&', '.', '='])
                    || matches!(next.text, "+" | "&" | "."))
    }

    /// Takes the name after a dot or an arrow, unless the dot joins strings as in PHP.
    fn member(&mut self, owner: &Value) -> Option<&'a str> {
        let next = self.peek();
        let rest = matches!(next.text, "." | "-" | ":" | "?").then(|| self.from(next.text))?;
        let (sign, after) = ["->", "::", "?.", "..", "."]
            .iter()
            .find_map(|sign| Some((*sign, rest.strip_prefix(sign)?)))?;
        let mut ahead = Tokens::new(after, self.tokens.syntax);
        let name = Some(ahead.take_one()).filter(|token| token.kind == Kind::Word)?.text;
        let is_php = self.language == Language::Php;
        let is_value = name == "chr" && ahead.rest.starts_with('(')
            || owner.is_data() && !name.contains(char::is_lowercase);
        let is_member = match sign {
            "." => {
                !is_php && !is_value && after.starts_with(|c: char| c.is_alphabetic() || c == '_')
            }
            _ => is_php || !after.starts_with(is_space),
        };
        is_member.then(|| self.tokens = ahead).map(|()| name)
    }

    /// Reads `(char)27` or `[byte[]]$job`, if the opening bracket that was taken begins a type.
    fn cast(&mut self, closer: char) -> Option<Value<'a>> {
        let (before, first) = (self.tokens, self.tokens.peek().text);
        let is_type = names::is_keyword(first) && !is_one_of(first, "new await")
            || closer == ']' && (first == "]" || self.language == Language::PowerShell);
        let is_array =
            first == "]" && !self.tokens.rest.trim_start()[1..].starts_with(char::is_alphabetic);
        if !is_type || is_array || !self.skip_type(closer) {
            self.tokens = before;
            return None;
        }
        let name = self.since(first);
        if self.tokens.rest.starts_with("::") || ends_statement(self.peek()) {
            return Some(Value::new(Type::Unknown, name));
        }
        let value = self.operand();
        Some(match value.kind {
            Type::Number(_) if is_one_of(first, "char") => self.character_of(value),
            Type::Number(number) if !is_one_of(first, "int") => {
                Value { kind: Type::Number(number & 0xFF), ..value }
            }
            Type::Text if !is_one_of(first, "char string") => Value { kind: Type::Bytes, ..value },
            _ => value,
        })
    }

    /// Takes the rest of a type, through the bracket that closes it.
    fn skip_type(&mut self, closer: char) -> bool {
        let (mut ahead, mut depth) = (self.tokens, 0);
        for _ in 0..MAX_TYPE {
            let token = ahead.take_one();
            match token.kind {
                Kind::Symbol(symbol) if symbol == closer && depth == 0 => {
                    self.tokens = ahead;
                    return true;
                }
                Kind::Symbol('[' | '<') => depth += 1,
                Kind::Symbol(']' | '>') if depth > 0 => depth -= 1,
                Kind::Symbol('*' | '.') => {}
                Kind::Symbol(',') if closer == '>' => {}
                Kind::Word if token.text.starts_with(char::is_alphabetic) => {}
                _ => break,
            }
        }
        false
    }

    /// Whether a brace holds an array or an object, and not statements.
    pub(super) fn opens_list(&self, brace: &str) -> bool {
        let before = self.job.text[..self.job.offset(brace)].trim_end();
        let mut ahead = Tokens::new(&self.from(brace)[1..], self.tokens.syntax);
        ahead.skip_line_ends();
        let (first, second) = (ahead.take_one(), ahead.take_one().text);
        let follows_arrow = before.ends_with("=>") || before.ends_with("->");
        before.ends_with([']', '>', '=', ',', '(', '[', '@']) && !follows_arrow
            || before.ends_with("byte")
            || self.language == Language::Basic
            || self.literal(first.text).is_some()
            || matches!(first.kind, Kind::Quoted(_))
            || first.text == "(" && names::is_keyword(second)
            || first.kind == Kind::Word
                && matches!(second, "," | ":")
                && !ahead.rest.starts_with([':', '='])
                && !before.ends_with(')')
    }
}
