//! Source code in any common language. Nothing is run: the job is the values that the code sends,
//! in order, as far as they can be worked out. What cannot be is refused or reported, but only if
//! it would have reached the printer.

mod arguments;
mod backslashes;
mod calls;
mod conversions;
mod declarations;
mod encoding;
mod functions;
mod interpolation;
mod language;
mod libraries;
mod names;
mod operands;
mod operators;
mod output;
mod program;
mod rope;
mod sends;
mod shell;
mod statements;
mod strings;
mod value;

use self::{language::Language, libraries::Library, names::Role, program::Program, rope::Ropes};
use super::{
    escapes::Escapes,
    tokens::{Kind, Syntax, Token, Tokens, mentions, sample},
};
use crate::input::{excerpt::first_line, reading::Reading};

/// Bounds the nesting of brackets, blocks and strings.
const MAX_DEPTH: usize = 48;

struct Reader<'r, 'a> {
    job: &'r mut Reading<'a>,
    tokens: Tokens<'a>,
    language: Language,
    library: Option<&'static Library>,
    escapes: Escapes,
    ropes: Ropes<'a>,
    program: Program<'a>,
    depth: usize,
    /// The end of a line does not end the statement.
    is_in_brackets: bool,
    /// Of the line on which the statement began.
    indent: usize,
    /// The `else` that the statement is under, with its indent.
    branch: Option<(&'a str, usize)>,
    /// What the last call to a library was made on.
    library_object: &'a str,
    /// The last function of an unknown name that was given commands.
    raw_function: &'a str,
}

pub(super) fn read(job: &mut Reading) {
    let start = sample(job.text);
    let (language, library) = (Language::of(&start, job.tag), Library::of(&start));
    let mut escapes = Escapes::of(job.text);
    // Only a log or a shell undoes a doubled backslash.
    escapes.is_doubled &= language == Language::Shell
        || language == Language::Unknown && !start.contains(" = ") && !is_program(&start);
    let mut reader = Reader {
        tokens: Tokens::new(job.text, language.syntax()),
        job,
        language,
        library,
        escapes,
        ropes: Ropes::default(),
        program: Program::default(),
        depth: 0,
        is_in_brackets: false,
        indent: 0,
        branch: None,
        library_object: "",
        raw_function: "",
    };
    if language == Language::Shell {
        reader.script(None);
    } else {
        reader.statements(false);
    }
    let mut output = output::Output::new(reader.job, &reader.ropes, language, library);
    reader.program.finish(&mut |rope, unsent| output.add(rope, unsent));
}

/// Whether a text has a statement that sends or prints, whatever bytes it gives.
pub(in crate::input) fn is_program(text: &str) -> bool {
    let (mut before, mut name) = ("", "");
    let is_call = |token: Token<'_>, before: &str, name: &str| {
        let is_joined = |a: &str, b: &str| a.as_bytes().as_ptr_range().end == b.as_ptr();
        let is_method = before == "." && is_joined(before, name) || before == ">";
        token.text == "("
            && is_joined(name, token.text)
            && (is_method && (names::role(name) == Role::Send || libraries::is_command(name))
                || matches!(name, "fwrite" | "fputs" | "file_put_contents" | "socket_write"))
    };
    language::is_shell(text)
        || text.contains("| Out-")
        || mentions(first_line(text), r#"ESC = b"|ESC = b'|ESC = "\|ESC = '\"#)
        || Tokens::new(text, Syntax::Common).any(|token| {
            let is_call = is_call(token, before, name);
            (before, name) = (name, token.text);
            is_call
        })
}

impl<'a> Reader<'_, 'a> {
    /// The tokens from the next one of this statement on, which may be on a later line.
    fn ahead(&self) -> Tokens<'a> {
        let (mut ahead, mut after) = (self.tokens, self.tokens);
        let first = after.take_one();
        let is_continued =
            matches!(first.text, "\\" | "_" | "`") && after.peek().kind == Kind::LineEnd;
        if first.kind == Kind::LineEnd || is_continued {
            after.skip_line_ends();
            let next = after.peek().text;
            let is_operator = matches!(next, "+" | "&" | "|" | "?" | ".")
                && !after.rest.trim_start().starts_with("...")
// There, it is a member of what `With` names.
&& self.language != Language::Basic
                || next == "-" && after.rest.trim_start().starts_with("->");
            if is_continued || is_operator || self.is_in_brackets {
                ahead = after;
            }
        }
        ahead
    }

    fn peek(&self) -> Token<'a> {
        self.ahead().peek()
    }

    fn take(&mut self) -> Token<'a> {
        self.tokens = self.ahead();
        self.tokens.take_one()
    }

    /// Takes `symbol` if it is next, with no space before it.
    fn eat_joined(&mut self, symbol: &str) -> bool {
        self.tokens.rest.strip_prefix(symbol).map(|rest| self.tokens.rest = rest).is_some()
    }

    /// The text from `first` to the last token taken.
    fn since(&self, first: &str) -> &'a str {
        let start = self.job.offset(first);
        &self.job.text[start..self.job.offset(self.tokens.rest).max(start)]
    }

    /// The text from a token on.
    fn from(&self, token: &str) -> &'a str {
        &self.job.text[self.job.offset(token)..]
    }

    /// Goes a level deeper, unless that is too deep. Then nothing more is read.
    fn descend(&mut self) -> bool {
        let rest = self.tokens.rest;
        if self.depth == MAX_DEPTH {
            self.job.fail(rest, "this is nested too deeply");
            self.tokens.rest = &rest[rest.len()..];
            return false;
        }
        self.depth += 1;
        true
    }
}

fn ends_statement(token: Token) -> bool {
    matches!(token.kind, Kind::End | Kind::LineEnd | Kind::Symbol(';' | '}'))
}
