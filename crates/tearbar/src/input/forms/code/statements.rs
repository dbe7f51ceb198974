//! Statements: which to pass over, which to refuse, and what the others do.

use super::{
    Reader, ends_statement,
    language::Language,
    program::Fate,
    rope::Rope,
    value::{NOT_WORKED_OUT, Type, Value},
};
use crate::input::{
    excerpt::first_line,
    forms::tokens::{Kind, Token, head, is_one_of, is_prose, is_space},
};

pub(super) const LOOP: &str = "begins a loop, and code is not run. Paste the bytes that it sends";
const ELLIPSIS: &str = "stands for code that is not in the paste, whose bytes are missing";

const NO_DATA: &str = "import from package require require_once include use throw \
    raise assert imports option uses global";
const CONDITIONS: &str = "if elif elsif elseif else unless switch case when with using try catch \
    except guard default";

impl<'a> Reader<'_, 'a> {
    /// Reads to the end of the text, or of a block.
    pub(super) fn statements(&mut self, is_block: bool) {
        self.program.ignores_case = self.language.ignores_case();
        let was_in_brackets = std::mem::replace(&mut self.is_in_brackets, false);
        let mut is_line_start = !is_block;
        while !self.job.is_too_large {
            let (line, first) = (self.tokens.rest, self.tokens.peek());
            if is_line_start && first.text != "{" && first.kind != Kind::LineEnd {
                self.begin_line(line.len() - line.trim_start_matches(is_space).len());
            }
            match first.kind {
                Kind::End => break,
                _ if ends_statement(first) => _ = self.tokens.take_one(),
                _ => {
                    self.statement(first, is_line_start);
                    // A sign that continues a line may have nothing after it.
                    if self.tokens.rest.len() == line.len() {
                        self.tokens.take_one();
                    }
                }
            }
            if is_block && first.text == "}" {
                break;
            }
            is_line_start = first.kind == Kind::LineEnd;
        }
        self.is_in_brackets = was_in_brackets;
    }

    /// Indents show where a function or a branch ends, in any language.
    fn begin_line(&mut self, indent: usize) {
        self.indent = indent;
        self.branch.take_if(|branch| indent <= branch.1);
        if let Some((name, _)) = self.program.function.take_if(|function| indent <= function.1) {
            self.end_function(name);
        }
    }

    fn statement(&mut self, first: Token<'a>, is_line_start: bool) {
        let (word, line) = (first.text, first_line(head(self.from(first.text), 400)));
        let mut ahead = self.tokens;
        let next = ahead.nth(1).map_or("", |token| token.text);
        let is_keyword = |list| is_one_of(word, list) && !matches!(next, "=" | ".");
        if is_line_start && self.is_remark(word, line) || is_one_of(word, "rem") {
            return self.tokens.skip_line();
        } else if self.is_without_data(word, next, line) {
            return self.skip_statement();
        } else if line.trim_end_matches([';', ' ']) == "..." || word == "…" {
            let warning = self.warn(Rope::EMPTY, line, ELLIPSIS);
            self.program.enter(warning, Fate::Sent, ["", ""]);
            return self.tokens.skip_line();
        } else if word == "{" && !self.opens_list(word) {
            self.primary();
            return;
        } else if self.language == Language::PowerShell
            && self.from(word)[word.len()..].starts_with('-')
        {
            return self.cmdlet(line);
        } else if line.starts_with("<?php") {
            return self.tokens.rest = &self.from(word)[5..];
        } else if is_keyword("for foreach while") {
            self.job.refuse(word, LOOP);
        } else if is_keyword(CONDITIONS) {
            if is_keyword("else elif elsif elseif case when default") {
                self.branch = Some((word, self.indent));
            }
            self.tokens.take_one();
            return self.condition(word);
        } else if word == "return" && self.program.function.is_some() {
            self.tokens.take_one();
            return self.give_result();
        } else if self.function_header() || self.assignment() {
            return;
        }
        self.expression_statement(first);
    }

    /// Whether a line is someone's words about the code.
    fn is_remark(&self, word: &str, line: &str) -> bool {
        let is_capitalised = word.starts_with(char::is_uppercase);
        is_capitalised
            && is_prose(line)
            && !(self.language == Language::Basic
                && is_one_of(word, "for while if else elseif sub function private public printer"))
            && !is_one_of(word, "print lprint")
    }

    fn is_without_data(&self, word: &str, next: &str, line: &str) -> bool {
        let is_file = self.language == Language::Basic && is_one_of(word, "open close");
        (is_one_of(word, NO_DATA) || is_file) && !matches!(next, "=" | ".")
            || word == "using" && !line.contains(['(', '='])
            || is_one_of(word, "dim declare") && !line.contains('=')
            || word == "@" && !line.contains(['"', '$']) && !matches!(next, "(" | "[")
            || line.starts_with("?>")
            || line.get(1..11) == Some("use strict")
    }

    /// Only the value that one of PowerShell's commands writes is data.
    fn cmdlet(&mut self, line: &'a str) {
        let signs = ["-Value ", "-InputObject ", "Write-Output "];
        if let Some((_, after)) = signs.iter().find_map(|sign| line.split_once(sign)) {
            self.tokens.rest = self.from(after);
            let value = self.operand();
            let rope = self.bytes_of(value);
            self.deliver(rope, "", Fate::Sent);
        }
        self.tokens.skip_line();
    }

    fn skip_statement(&mut self) {
        let mut depth = 0usize;
        loop {
            match self.tokens.peek().kind {
                Kind::End => return,
                Kind::LineEnd | Kind::Symbol(';' | '}') if depth == 0 => return,
                Kind::Symbol('(' | '{') => depth += 1,
                Kind::Symbol(')' | '}') => depth = depth.saturating_sub(1),
                _ => {}
            }
            self.tokens.take_one();
        }
    }

    /// A condition may send, but is no data itself.
    fn condition(&mut self, keyword: &str) {
        if is_one_of(keyword, "else try default") && self.tokens.peek().text != "(" {
            return;
        }
        while !ends_statement(self.peek()) && self.peek().text != "{" {
            let first = self.peek();
            if first.text == ":" && !self.from(first.text).starts_with(":=")
                || is_one_of(first.text, "then")
            {
                self.take();
                return;
            } else if first.text == "(" && self.language != Language::Python {
                self.primary();
                return;
            }
            if matches!(first.text, "," | ")" | "]") {
                self.take();
            }
            self.expression();
        }
    }

    /// A string or an array on its own is taken as sent.
    fn expression_statement(&mut self, first: Token<'a>) {
        let value = self.list_to_end();
        let is_documentation =
            matches!(first.text.get(..3), Some("\"\"\"" | "'''")) && !value.rope.has_command;
        match value.kind {
            _ if is_documentation => {}
            // The names on the left of `const { a, b } = …`.
            Type::Bytes if value.rope.length == 0 && !value.rope.has_library_call => {}
            Type::Text | Type::Bytes if !value.name.is_empty() => {}
            Type::Text | Type::Bytes => self.deliver(value.rope, "", Fate::Sent),
            // Python's prompt shows how many bytes each call wrote.
            Type::Number(_)
                if value.name.is_empty() && !head(self.job.text, 80).contains(">>>") =>
            {
                let byte = self.bytes_of(value);
                self.deliver(byte, "", Fate::Sent)
            }
            _ => {}
        }
    }

    /// The values up to the end of the statement, or to the next declaration in it.
    pub(super) fn list_to_end(&mut self) -> Value<'a> {
        let mut all = self.item();
        while self.peek().text == "," {
            self.take();
            self.tokens.skip_line_ends();
            let mut ahead = self.tokens;
            if ahead.nth(1).is_some_and(|token| token.text == "=") {
                break;
            }
            let next = self.item();
            all = self.side_by_side(all, next);
        }
        all
    }

    fn give_result(&mut self) {
        let (value, name) = (self.list_to_end(), self.program.function.map_or("", |it| it.0));
        let Some(old) = self.program.find(name).filter(|_| value.is_data()) else { return };
        let mut rope = self.bytes_of(value);
        if old.is_data() {
            rope = self.warn(old.rope, value.source, NOT_WORKED_OUT);
        }
        self.assign(name, Value::holding(value.kind, rope, old.source));
    }
}
