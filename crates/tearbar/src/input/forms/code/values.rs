//! The values in a statement: strings, numbers, names, and the brackets and calls around them.

use super::{
    Reader, ends_statement,
    names::{self, Call},
};
use crate::input::forms::tokens::{
    Kind, Syntax, Token, UNCLOSED, is_one_of, is_space, mentions, number, value,
};

const MAX_DEPTH: usize = 32;
pub(super) const NO_VALUE: &str = "has no value here. Put its bytes in its place";

/// What is known so far about a statement, or about the inside of a pair of brackets.
pub(super) struct Group<'a> {
    pub(super) call: Call,
    /// Where its bytes begin in the job, and where those of its last value do.
    start: usize,
    last_value: usize,
    pub(super) previous: Token<'a>,
    /// A whole argument of text or of an array has come, so that a number now is a length.
    has_data: bool,
    /// An argument that may be a handle, and is a mistake if no other has data.
    unknown: Option<&'a str>,
    /// The word `echo`, if it ends its line.
    echo: Option<&'a str>,
}

/// A number as source code writes it.
pub(super) fn literal(word: &str) -> Option<i64> {
    let word = word.strip_suffix("u8").unwrap_or(word).trim_end_matches(['u', 'U', '_']);
    let octal = word.strip_prefix('0').and_then(|digits| value(digits, 8));
    octal.or(number(word)).filter(|_| !word.starts_with(char::is_alphabetic))
}

impl<'a> Reader<'_, 'a> {
    /// Reads up to `closer`, or without one to the end of the statement.
    pub(super) fn values(&mut self, closer: Option<char>, call: Call) {
        let start = self.job.bytes.len();
        let previous = Token { kind: Kind::Symbol('='), text: &self.tokens.rest[..0] };
        let mut group = Group {
            call,
            start,
            last_value: start,
            previous,
            has_data: false,
            unknown: None,
            echo: None,
        };
        while let Some(token) = self.tokens.next().filter(|_| !self.job.is_too_large) {
            let before = self.job.bytes.len();
            match token.kind {
                Kind::Symbol(symbol) if Some(symbol) == closer => break,
                Kind::LineEnd if closer.is_some() || self.goes_on(group.previous) => continue,
                Kind::LineEnd | Kind::Symbol(';' | '}') if closer.is_none() => break,
                Kind::Symbol('{') if closer.is_none() && self.opens_block() => break,
                Kind::Symbol(symbol) => self.symbol(symbol, token.text, &mut group),
                Kind::Quoted(_) | Kind::Word if closer == Some('}') && self.tokens.eat(':') => {
                    self.property(token.text)
                }
                Kind::Quoted(text) => self.string(token.text, text, &group),
                // An apostrophe and a space begin a comment in Basic.
                Kind::Unclosed(text)
                    if token.text.starts_with(['\'', '‘', '’'])
                        && text.starts_with(is_space)
                        && text.contains(char::is_alphabetic)
                        && !text.contains('\\') => {}
                Kind::Unclosed(text) => {
                    self.job.fail(token.text, UNCLOSED);
                    self.string(token.text, text, &group);
                }
                _ => self.word(token.text, &mut group),
            }
            if self.job.bytes.len() > before && token.kind != Kind::Symbol('*') {
                group.last_value = before;
                let is_single =
                    self.job.bytes.len() == before + 1 && !matches!(token.kind, Kind::Quoted(_));
                group.has_data |= !is_single
                    || self.variables.find(token.text).is_some()
                        && names::constant(token.text).is_none();
            }
            group.previous = token;
        }
        if let Some(name) = group.unknown.filter(|_| self.job.bytes.len() == start) {
            self.job.refuse(name, NO_VALUE);
        }
        if let Some(echo) = group.echo {
            self.job.push(b'\n', echo);
        }
    }

    /// Whether the statement continues on the next line.
    fn goes_on(&self, previous: Token) -> bool {
        let next = self.tokens.peek();
        let is_assigned = self.target.is_some();
        matches!(previous.text, "+" | "&" | "." | "," | "_" | "\\" | "")
            || matches!(next.text, "+" | "." | "&")
            || is_assigned
                && (next.text == "{"
                    || matches!((previous.kind, next.kind), (Kind::Quoted(_), Kind::Quoted(_))))
    }

    /// Whether a brace holds statements, and not an array.
    fn opens_block(&self) -> bool {
        let mut ahead = self.tokens.take(8).filter(|token| token.kind != Kind::LineEnd);
        let (first, second) = (ahead.next(), ahead.next().map_or("", |token| token.text));
        self.target.is_none()
            && first.is_some_and(|first| {
                first.kind == Kind::Word
                    && literal(first.text).is_none()
                    && !matches!(second, "," | "}" | ":")
            })
    }

    fn nested(&mut self, opener: &str, closer: char, call: Call) {
        if self.depth == MAX_DEPTH {
            return self.job.refuse(opener, "is nested too deeply");
        }
        self.depth += 1;
        self.values(Some(closer), call);
        self.depth -= 1;
    }

    /// Passes over what is left in a pair of brackets.
    fn skip_brackets(&mut self) {
        let mut depth = 1usize;
        while depth > 0
            && let Some(token) = self.tokens.next()
        {
            match token.kind {
                Kind::Symbol('(' | '[') => depth += 1,
                Kind::Symbol(')' | ']') => depth -= 1,
                _ => {}
            }
        }
    }

    fn symbol(&mut self, symbol: char, text: &'a str, group: &mut Group<'a>) {
        let next = self.tokens.peek();
        let is_after_number = literal(group.previous.text).is_some();
        let (end, has_value) = (self.job.bytes.len(), self.job.bytes.len() > group.last_value);
        match (symbol, literal(next.text)) {
            ('(', _) => self.nested(
                text,
                ')',
                if group.call == Call::Statement { Call::List } else { group.call },
            ),
            ('[', _) => self.nested(text, ']', Call::List),
            ('{', _) => self.nested(text, '}', Call::List),
            ('/', _) if self.tokens.rest.starts_with('*') => {
                self.job.fail(text, "this comment is not closed")
            }
            _ if group.call == Call::Unknown => {}
            ('.', _) if self.tokens.rest.starts_with("..") => self.job.refuse(text, ""),
            ('.', _)
                if next.kind == Kind::Word
                    && has_value
                    && !matches!(group.previous.text, "" | "+") =>
            {
                self.method(next.text, group)
            }
            ('-', _)
                if group.call == Call::Statement
                    && next.kind == Kind::Word
                    && literal(next.text).is_none() =>
            {
                let option = self.tokens.take_one().text;
                group.echo = group.echo.filter(|_| !option.contains('n'));
            }
            ('-', Some(number)) if !is_after_number => {
                self.tokens.take_one();
                self.job.push_number(
                    -number,
                    &self.job.text[self.job.offset(text)..self.job.offset(self.tokens.rest)],
                );
            }
            ('*', Some(times @ 1..)) if has_value && !is_after_number => {
                self.tokens.take_one();
                self.job.repeat(
                    group.last_value..end,
                    usize::try_from(times - 1).unwrap_or(usize::MAX),
                );
            }
            ('>' | '|', _)
                if group.call == Call::Statement && end > group.start && !is_after_number =>
            {
                self.tokens.skip_line()
            }
            ('|', Some(bits @ 0..=255)) if has_value => {
                self.job.bytes[end - 1] |= bits as u8;
                self.tokens.take_one();
            }
            ('+' | '&', Some(_))
                if !is_after_number
                    || next.text.starts_with('#')
                    || group.call == Call::Statement => {}
            ('+' | '-' | '*' | '/' | '%' | '&' | '|' | '^', Some(_)) | ('%' | '?', _)
                if has_value =>
            {
                self.job.refuse(
                    text,
                    "is not worked out, as code is not run. Put the result in its place",
                );
            }
            ('\\', _) if !ends_statement(next) => self.job.refuse(text, "is outside quotes"),
            (')' | ']' | '}' | '…' | '\u{FFFD}', _) => self.job.refuse(text, "is out of place"),
            _ => {}
        }
    }

    /// Reads what follows a value and a dot, unless the dot joins strings as in PHP.
    fn method(&mut self, name: &'a str, group: &Group) {
        let mut ahead = self.tokens;
        ahead.take_one();
        if name == "repeat" && ahead.eat('(') {
            match literal(ahead.take_one().text) {
                Some(times @ 1..) => self.job.repeat(
                    group.last_value..self.job.bytes.len(),
                    usize::try_from(times - 1).unwrap_or(usize::MAX),
                ),
                _ => self.job.refuse(name, NO_VALUE),
            }
        } else if !(is_one_of(name, "encode getbytes pack data utf8 b force_encoding buffer chr")
            || name.starts_with("to"))
            || name == "chr" && ahead.peek().text == "("
        {
            return;
        } else if !ahead.eat('(') {
            return self.tokens = ahead;
        }
        self.tokens = ahead;
        self.skip_brackets();
    }

    /// Passes over the value of a property, unless that is where the data is.
    fn property(&mut self, key: &str) {
        let value = self.tokens.peek();
        let is_data = key.contains(|c: char| c.is_ascii_digit())
            || mentions(key, "data|text|content|payload")
            || value.text.contains('\\');
        if !is_data && matches!(value.kind, Kind::Word | Kind::Quoted(_)) {
            self.tokens.take_one();
        }
    }

    fn word(&mut self, word: &'a str, group: &mut Group<'a>) {
        let (next, variable) = (self.tokens.peek(), self.variables.find(word));
        let is_joined = self.tokens.rest.as_ptr() == next.text.as_ptr();
        let is_argument = group.call != Call::List
            && group.call != Call::Statement
            && matches!(group.previous.text, "" | ",");
        let is_extra = is_argument && (group.has_data || group.call == Call::Unknown);
        if let Some(number) = literal(word).filter(|_| variable.is_none()) {
            let is_file_number = word.starts_with('#') && self.tokens.syntax == Syntax::Basic;
            if group.call == Call::Statement
                && group.previous.kind == Kind::Word
                && value(word, 10).is_some()
            {
                self.job.refuse(word, "is out of place");
            } else if !is_extra
                && !is_file_number
                && (group.call != Call::Unknown || word.starts_with('#'))
            {
                self.job.push_number(number, word);
            }
        } else if next.text == "(" && !(word == "new" || word == "return") {
            self.call(word, group);
        } else if next.text == "[" && is_joined && !word.starts_with(|c: char| c.is_ascii_digit()) {
            if variable.is_some() && group.call != Call::Statement {
                self.job.refuse(word, NO_VALUE);
            }
            self.tokens.take_one();
            self.skip_brackets();
        } else if let Some(member) = self.member() {
            match variable {
                Some(_)
                    if self.depth == 0
                        && self.target.is_none()
                        && names::call(member) == Call::Send =>
                {
                    self.target = Some(word)
                }
                _ if is_one_of(member, "length len size count") => _ = self.tokens.nth(1),
                Some(index) if self.depth > 0 || self.target.is_some() => {
                    self.variables.insert(self.job, index)
                }
                _ => _ = self.tokens.take_one(),
            }
        } else if let Some(index) = variable {
            if next.text != "=" {
                self.variables.insert(self.job, index);
            }
        } else if let Some((first, second)) = names::constant(word).filter(|_| {
            self.depth > 0
                || group.previous.kind != Kind::Word
                || word.starts_with("vb")
                || !word.contains(char::is_lowercase)
        }) {
            [Some(first), second].into_iter().flatten().for_each(|byte| self.job.push(byte, word));
        } else if word == "echo" && next.text == "-" {
            group.echo = Some(word);
        } else if !(names::is_keyword(word)
            || is_joined && matches!(next.kind, Kind::Quoted(_) | Kind::Unclosed(_))
            || matches!(next.text, "{" | "<" | "!" | ":" | "="))
        {
            self.unknown_name(word, next.text, group);
        }
    }

    /// The name after a dot that follows directly, as in `port.write`.
    fn member(&self) -> Option<&'a str> {
        let mut ahead = self.tokens;
        ahead.rest = ahead
            .rest
            .strip_prefix('.')
            .filter(|rest| rest.starts_with(char::is_alphabetic) || rest.starts_with('_'))?;
        Some(ahead.peek().text).filter(|name| *name != "chr")
    }

    fn unknown_name(&mut self, word: &'a str, next: &str, group: &mut Group<'a>) {
        let is_operand = matches!(group.previous.text, "+" | "&")
            && self.job.bytes.len() > group.start
            || matches!(next, "+" | "&")
            || word.starts_with('$') && (next == "." || group.previous.text == ".");
        let is_bad_number = word.starts_with(|c: char| c.is_ascii_digit() || c == '#' || c == '&');
        match group.call {
            Call::Unknown => {}
            _ if is_bad_number => self.job.refuse(word, "is not a number"),
            Call::List => self.job.refuse(word, NO_VALUE),
            Call::Statement
                if is_operand
                    || (group.previous.text == ","
                        || matches!(group.previous.kind, Kind::Quoted(_)))
                        && self.job.bytes.len() > group.start =>
            {
                self.job.refuse(word, NO_VALUE)
            }
            _ if is_operand => self.job.refuse(word, NO_VALUE),
            Call::Statement => {}
            _ => group.unknown = Some(word),
        }
    }

    fn call(&mut self, name: &'a str, group: &Group) {
        let (opener, start) = (self.tokens.take_one().text, self.job.bytes.len());
        let mut ahead = self.tokens;
        let is_size = literal(ahead.take_one().text).is_some()
            && ahead.eat(')')
            && matches!(ahead.peek().text, "[" | "{");
        if is_size || is_one_of(name, "sizeof len strlen length free getencoding if") {
            return self.skip_brackets();
        }
        let before = &self.job.text[..self.job.offset(name)];
        let call = if name == "decode"
            && before.ends_with(['.'])
            && mentions(before.get(before.len().saturating_sub(24)..).unwrap_or_default(), "base64")
        {
            Call::Base64
        } else {
            names::call(name)
        };
        self.nested(opener, ')', call);
        let end = self.job.bytes.len();
        if is_one_of(name, "println writeline writeln") {
            self.job.push(b'\n', name);
        } else if call == Call::Unknown && !self.job.bytes[start..].iter().any(u8::is_ascii_control)
        {
            // On its own, it opens a port or the like. Among values, it would have made bytes.
            if group.call == Call::List
                || matches!(group.previous.text, "+" | "&")
                || self.tokens.peek().text == "+"
            {
                self.job.refuse(name, NO_VALUE);
            }
            self.variables.leave_out(start..end);
        }
    }
}
