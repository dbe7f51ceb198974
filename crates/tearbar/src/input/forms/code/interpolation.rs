//! Variables and expressions inside strings.

use super::{
    Reader,
    language::Language::*,
    rope::Rope,
    strings::Style,
    value::{LEFT_OUT, NOT_WORKED_OUT, Type},
};
use crate::input::forms::tokens::{Kind, Tokens, head};

/// Bounds the search for a closing bracket.
const MAX_EXPRESSION_BYTES: usize = 200;

const NOT_FILLED_IN: &str =
    "is sent as it is written, as this kind of string does not fill in variables";

impl<'a> Reader<'_, 'a> {
    /// The bytes and the length of the variable or expression that `text` may begin with.
    pub(super) fn interpolation(&mut self, text: &'a str, style: Style) -> Option<(Rope, usize)> {
        let is_double = style.quote == '"';
        let has_braces = style.prefix.contains(['f', 'F', '$']) && self.language != Shell;
        let has_dollars = match self.language {
            Php | PowerShell | Kotlin | Shell => is_double,
            Dart | Unknown => !style.prefix.contains('r') && !has_braces,
            _ => false,
        };
        let opener = match text.as_bytes() {
            [brace @ (b'{' | b'}'), next, ..] if has_braces && brace == next => {
                return Some((self.code(char::from(*brace), &text[..2]), 2));
            }
            [b'{', ..] if has_braces => 1,
            [b'{', b'$', ..] if has_dollars && self.language == Php => 1,
            [b'$', b'{', ..] if has_dollars || style.quote == '`' && self.language != Go => 2,
            [b'$', b'(', ..] if has_dollars && self.language == PowerShell => 2,
            [b'#', b'{', ..] if is_double && self.language == Ruby => 2,
            [b'\\', b'(', ..] if self.language == Swift => 2,
            [b'$', b'A'..=b'Z' | b'a'..=b'z' | b'_', ..] => {
                return self.dollar(text, has_dollars, style);
            }
            [b'$' | b'#', b'{', ..] => return self.unfilled(text, 2),
            [b'{', ..] => return self.unfilled(text, 1),
            _ => return None,
        };
        let inside = bracketed(&text[opener - 1..])?;
        let whole = &text[..opener + inside.len() + 1];
        Some((self.fill_in(inside, whole), whole.len()))
    }

    fn fill_in(&mut self, expression: &'a str, whole: &'a str) -> Rope {
        let outer = (self.tokens, self.is_in_brackets);
        (self.tokens, self.is_in_brackets) = (Tokens::new(expression, self.tokens.syntax), true);
        let value = self.expression();
        // A width or a format follows.
        let has_more = self.peek().kind != Kind::End;
        (self.tokens, self.is_in_brackets) = outer;
        if matches!(value.kind, Type::Unknown | Type::Nothing) {
            return self.warn(Rope::EMPTY, whole, LEFT_OUT);
        }
        let rope = self.text_of(value);
        if has_more { self.warn(rope, whole, NOT_WORKED_OUT) } else { rope }
    }

    /// `$name`, which PHP lets go on with `->member` or `[key]`.
    fn dollar(&mut self, text: &'a str, has_dollars: bool, style: Style) -> Option<(Rope, usize)> {
        let name_end = |from: usize| {
            text.len()
                - text[from..]
                    .trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_')
                    .len()
        };
        let mut end = name_end(1);
        let is_known = self.program.find(&text[..end]).is_some();
        // Dart is easily taken for JavaScript or Java, and a price may be in `$US`.
        let is_variable = match self.language {
            JavaScript | Java => is_known && style.quote != '`',
            Unknown => {
                has_dollars && (is_known || text[1..].starts_with(char::is_lowercase) && end > 3)
            }
            _ => has_dollars,
        };
        if !is_variable {
            let is_meant = is_known && matches!(self.language, Php | PowerShell | Shell);
            return is_meant.then(|| self.not_filled_in(&text[..end]));
        } else if self.language == Php && text[end..].starts_with("->") {
            end = name_end(end + 2);
        } else if self.language == Php && text[end..].starts_with('[') {
            end += bracketed(&text[end..]).map_or(0, |key| key.len() + 2);
        }
        Some((
            self.fill_in(
                &text[usize::from(self.language != Php && self.language != PowerShell)..end],
                &text[..end],
            ),
            end,
        ))
    }

    /// A variable's name in braces, in a string that lacks its `f` or its backticks.
    fn unfilled(&mut self, text: &'a str, opener: usize) -> Option<(Rope, usize)> {
        let name = bracketed(&text[opener - 1..])?;
        self.program.find(name).filter(|_| !self.tokens.rest.starts_with(".format"))?;
        Some(self.not_filled_in(&text[..opener + name.len() + 1]))
    }

    fn not_filled_in(&mut self, source: &'a str) -> (Rope, usize) {
        let warning = self.warn(Rope::EMPTY, source, NOT_FILLED_IN);
        (self.append_text(warning, source), source.len())
    }
}

/// What is inside the bracket that `text` begins with.
fn bracketed(text: &str) -> Option<&str> {
    let mut depth = 0;
    let end = head(text, MAX_EXPRESSION_BYTES).find(|c| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        depth == 0
    })?;
    text.get(1..end)
}
