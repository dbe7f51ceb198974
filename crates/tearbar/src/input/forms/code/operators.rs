//! Expressions: joining, repeating, and arithmetic on whole numbers.

use super::{
    Reader, ends_statement,
    language::Language,
    names,
    program::Fate,
    rope::Rope,
    value::{NOT_WORKED_OUT, Type, Value},
};
use crate::input::forms::tokens::{Kind, is_one_of};

/// Each with how tightly it binds. One that begins like another comes first.
const OPERATORS: [(&str, u8); 25] = [
    ("=>", 1),
    ("->", 1),
    ("&&", 2),
    ("||", 2),
    ("??", 2),
    ("==", 2),
    ("!=", 2),
    ("<=", 2),
    (">=", 2),
    ("<>", 2),
    ("<<", 5),
    (">>", 5),
    ("//", 7),
    ("?", 1),
    ("<", 2),
    (">", 2),
    ("|", 3),
    ("^", 3),
    ("&", 4),
    ("+", 6),
    ("-", 6),
    (".", 6),
    ("*", 7),
    ("/", 7),
    ("%", 7),
];

/// The words that some languages have for them.
const WORDS: [(&str, &str); 6] =
    [("mod", "%"), ("shl", "<<"), ("shr", ">>"), ("ushr", ">>"), ("and", "&"), ("or", "|")];

impl<'a> Reader<'_, 'a> {
    /// The values up to a comma or the end of the brackets or statement.
    pub(super) fn item(&mut self) -> Value<'a> {
        let mut all = Value::new(Type::Nothing, &self.tokens.rest[..0]);
        loop {
            let next = self.peek();
            let is_in_print = next.text == ";" && self.language == Language::Basic;
            if is_in_print {
                self.take();
            } else if ends_statement(next)
                || next.text == ","
                || self.is_in_brackets && matches!(next.text, ")" | "]")
            {
                return all;
            } else {
                let value = self.expression();
                all = self.side_by_side(all, value);
            }
        }
    }

    /// Values with no operator between them: `"a" "b"`, `#27'@'`, or a type and a name.
    pub(super) fn side_by_side(&mut self, first: Value<'a>, second: Value<'a>) -> Value<'a> {
        match (first.kind, second.kind) {
            (_, Type::Nothing) => first,
            (Type::Nothing, _) | (Type::Unknown, Type::Bytes) => second,
            (Type::Unknown, Type::Text) if second.rope.has_control || self.is_in_brackets => second,
            (Type::Unknown, _) | (Type::Number(_), Type::Unknown) if !self.is_in_brackets => {
                Value::new(Type::Unknown, first.source)
            }
            (Type::Unknown, Type::Unknown) => second,
            _ => {
                let start = self.extend(Rope::EMPTY, first);
                let kind = if first.kind == Type::Text { Type::Text } else { Type::Bytes };
                Value::holding(kind, self.extend(start, second), self.since(first.source))
            }
        }
    }

    pub(super) fn expression(&mut self) -> Value<'a> {
        self.binding_above(0)
    }

    fn binding_above(&mut self, floor: u8) -> Value<'a> {
        let mut left = self.operand();
        while left.kind != Type::Nothing || !left.name.is_empty() {
            let Some((source, operator, binding)) = self.operator().filter(|it| it.2 > floor)
            else {
                break;
            };
            self.tokens.rest = &self.from(source)[source.len()..];
            self.tokens.rest = self.tokens.rest.trim_start_matches('=');
            self.tokens = self.ahead();
            self.tokens.skip_line_ends();
            let right = self.binding_above(binding);
            let value = match operator {
                "=>" | "->" => right,
                "<<" if left.number().is_none() && right.number().is_none() => {
                    let rope = self.bytes_of(right);
                    let is_shown = is_one_of(left.name, "cout cerr");
                    self.deliver(rope, left.name, if is_shown { Fate::Shown } else { Fate::Sent });
                    Value { name: left.name, ..Value::new(Type::Nothing, left.source) }
                }
                _ if binding == 2 => Value::new(Type::Unknown, source),
                "?" => {
                    let rope = self.refuse(right.rope, source, NOT_WORKED_OUT);
                    Value::holding(Type::Text, rope, source)
                }
                _ => self.operate_at(left, (operator, source), right),
            };
            left = Value { source: self.since(left.source), ..value };
        }
        left
    }

    /// The next operator as it is written, what it means, and how tightly it binds.
    fn operator(&self) -> Option<(&'a str, &'static str, u8)> {
        let token = self.peek();
        let rest = self.from(token.text);
        let meaning = match token.kind {
            Kind::Word => WORDS.iter().find(|word| is_one_of(token.text, word.0))?.1,
            Kind::Symbol('|') if self.language == Language::PowerShell => return None,
            Kind::Symbol('\\') if self.language == Language::Basic => "/",
            Kind::Symbol(_) if !rest.starts_with("..") && !rest.starts_with("/*") => rest,
            _ => return None,
        };
        let &(operator, binding) = OPERATORS.iter().find(|it| meaning.starts_with(it.0))?;
        let source = if meaning.len() == rest.len() { &rest[..operator.len()] } else { token.text };
        // Basic joins strings after it has done the sums.
        let is_joining = token.text == "&" && self.language == Language::Basic;
        Some((source, operator, if is_joining { 5 } else { binding }))
    }

    pub(super) fn operate(
        &mut self,
        left: Value<'a>,
        operator: &'a str,
        right: Value<'a>,
    ) -> Value<'a> {
        self.operate_at(left, (operator, operator), right)
    }

    fn operate_at(
        &mut self,
        left: Value<'a>,
        (operator, source): (&str, &'a str),
        right: Value<'a>,
    ) -> Value<'a> {
        let has_data = left.is_data() || right.is_data();
        let numbers = self.as_number(left).zip(self.as_number(right));
        let is_joining = operator == "." || source == "&" && self.language == Language::Basic;
        let has_number = left.number().or(right.number()).is_some();
        if let Some((a, b)) = numbers.filter(|_| has_number && !is_joining) {
            let kind = calculate(a, operator, b).map_or(Type::Unknown, Type::Number);
            return Value::new(kind, source);
        }
        let kind = if left.is_data() { left.kind } else { right.kind };
        let rope = match (operator, left.number().or(right.number())) {
            _ if !has_data && !is_joining => return Value::new(Type::Unknown, source),
            ("*", Some(times)) => {
                let rope = self.bytes_of(if left.is_data() { left } else { right });
                self.ropes.repeat(rope, times)
            }
            ("+" | "." | "&", _) => {
                let start = self.join_value(Rope::EMPTY, left, kind);
                self.join_value(start, right, kind)
            }
            _ => {
                let rope = self.bytes_of(if left.is_data() { left } else { right });
                self.refuse(rope, source, NOT_WORKED_OUT)
            }
        };
        Value::holding(if has_data { kind } else { Type::Text }, rope, source)
    }

    /// A character in single quotes is a number in the languages that descend from C.
    fn as_number(&self, value: Value) -> Option<i64> {
        use Language::*;
        match value.source.as_bytes() {
            &[b'\'', code, b'\''] if matches!(self.language, C | CSharp | Java | Go | Kotlin) => {
                Some(code.into())
            }
            _ => value.number(),
        }
    }

    /// Adds one side of a `+`. In a fragment of no language, `ESC + "a" + 1` means the byte.
    fn join_value(&mut self, rope: Rope, value: Value<'a>, kind: Type) -> Rope {
        let is_code = value.name.is_empty() || names::constant(value.name).is_some();
        if value.number().is_none()
            || kind == Type::Bytes
            || self.language == Language::Unknown && is_code
        {
            return self.extend(rope, value);
        }
        let digits = self.text_of(value);
        self.ropes.join(rope, digits)
    }
}

fn calculate(a: i64, operator: &str, b: i64) -> Option<i64> {
    match operator {
        "+" => a.checked_add(b),
        "-" => a.checked_sub(b),
        "*" => a.checked_mul(b),
        "/" | "//" => a.checked_div(b),
        "%" => a.checked_rem(b),
        "<<" => a.checked_shl(b.try_into().ok()?),
        ">>" => a.checked_shr(b.try_into().ok()?),
        "&" => Some(a & b),
        "|" => Some(a | b),
        "^" => Some(a ^ b),
        _ => None,
    }
}
