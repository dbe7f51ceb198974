//! Source code in any common language. Nothing is run: the job is the code's values in order, with
//! a variable's bytes moved to wherever it is used.

mod names;
mod strings;
mod values;
mod variables;

use self::variables::Variables;
use super::{
    escapes::Escapes,
    tokens::{Kind, Syntax, Token, Tokens, is_one_of, is_space, mentions, sample},
};
use crate::input::reading::Reading;

/// How far into a statement its `=` may be, in tokens.
const MAX_DECLARATION: usize = 24;

struct Reader<'r, 'a> {
    job: &'r mut Reading<'a>,
    tokens: Tokens<'a>,
    escapes: Escapes,
    variables: Variables<'a>,
    /// The variable that the statement adds to.
    target: Option<&'a str>,
    depth: usize,
}

pub(super) fn read(job: &mut Reading) {
    let start = &sample(job.text);
    let is_basic = mentions(start, "chr$|chrw(|vblf|vbcr|dim |&h1")
        || start.contains("Chr(") && start.contains('&');
    let is_pascal = mentions(start, "#27|#29|#$1|#10|#13") && !start.contains('\\');
    let syntax = if is_basic {
        Syntax::Basic
    } else if is_pascal {
        Syntax::Pascal
    } else {
        Syntax::Common
    };
    let (tokens, escapes) = (Tokens::new(job.text, syntax), Escapes::of(job.text));
    let mut reader =
        Reader { job, tokens, escapes, variables: Variables::default(), target: None, depth: 0 };
    while reader.tokens.peek().kind != Kind::End && !reader.job.is_too_large {
        reader.statement();
    }
    reader.variables.finish(reader.job);
}

impl<'a> Reader<'_, 'a> {
    fn statement(&mut self) {
        let first = self.tokens.peek();
        if first.kind == Kind::LineEnd {
            self.tokens.take_one();
            return;
        } else if is_one_of(first.text, "import from package require include use rem def") {
            return self.tokens.skip_line();
        } else if is_one_of(first.text, "for foreach while") {
            self.job.refuse(
                first.text,
                "begins a loop, and code is not run. Paste the bytes that it sends",
            );
        }
        let (start, assignment) = (self.job.bytes.len(), self.assignment());
        self.target = assignment.map(|(name, _)| name);
        let mut adds = assignment.is_none_or(|(_, adds)| adds);
        // `s = s + …` adds to the variable, without copying all that it has.
        if !adds && Some(self.tokens.peek().text) == self.target {
            adds = true;
            self.tokens.take_one();
        }
        let mut ahead = self.tokens;
        let number = values::literal(ahead.take_one().text)
            .filter(|_| !adds && ends_statement(ahead.peek()));
        match number {
            // A port or a baud rate.
            Some(256..) => self.tokens = ahead,
            _ => self.values(None, names::Call::Statement),
        }
        if let Some(name) = self.target {
            let is_constant = !adds && (number.is_some() || names::constant(name).is_some());
            self.variables.assign(self.job, name, start, adds, is_constant);
        }
    }

    /// Takes a declaration up to its `=`. Gives the variable, and whether the statement adds to it.
    fn assignment(&mut self) -> Option<(&'a str, bool)> {
        let mut ahead = self.tokens;
        if ahead.peek().text == "#define" {
            let name = ahead.nth(1)?.text;
            self.tokens = ahead;
            return Some((name, false));
        }
        let (mut name, mut words, mut depth, mut is_type, mut previous) = (None, 0, 0, false, "");
        for _ in 0..MAX_DECLARATION {
            let token = ahead.take_one();
            match token.kind {
                Kind::Symbol('=') if depth == 0 => {
                    self.tokens = ahead;
                    let is_element = previous == "]" && words == 1;
                    return Some((name?, is_element || matches!(previous, "+" | "." | "&")));
                }
                Kind::Symbol('(' | '[') => depth += 1,
                Kind::Symbol(')' | ']') => depth -= 1,
                Kind::Symbol(':') => is_type |= previous != ":" && ahead.rest.starts_with(is_space),
                Kind::Word if token.text.eq_ignore_ascii_case("as") => is_type = true,
                Kind::Word if depth == 0 && !is_type => {
                    (name, words) = (Some(token.text), words + 1)
                }
                Kind::Symbol(';') if depth > 0 => {}
                Kind::Word | Kind::Symbol('.' | '*' | '<' | '>' | '+' | '&' | '-' | '@') => {}
                _ => return None,
            }
            previous = token.text;
        }
        None
    }
}

fn ends_statement(token: Token) -> bool {
    matches!(token.kind, Kind::End | Kind::LineEnd | Kind::Symbol(';'))
}
