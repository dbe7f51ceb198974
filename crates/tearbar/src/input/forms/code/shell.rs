//! Shell commands: what `printf` and `echo` write, and where it goes.

use super::{
    Reader,
    encoding::Encoding,
    language::after_prompt,
    program::Fate,
    rope::Rope,
    statements::LOOP,
    strings::Style,
    value::{LEFT_OUT, NOT_WORKED_OUT, Type, Value},
};
use crate::input::{
    excerpt::first_line,
    forms::tokens::{LINE_ENDS, head, is_one_of, is_space, mentions, plain},
};

const WITHOUT_E: &str = "is sent as it is written by bash's echo. Use printf, or echo -e";
const PROGRAM: &str =
    "is not run, so what it sends is missing. Save its output, and open that file";
const SENDERS: &str = "nc ncat netcat socat telnet lp lpr tee cat dd sudo ssh tearbar";

impl<'a> Reader<'_, 'a> {
    /// Reads commands. With a `closer` they are a substitution, and their output is given.
    pub(super) fn script(&mut self, closer: Option<char>) -> Rope {
        let mut captured = Rope::EMPTY;
        loop {
            let is_between = |c| Some(c) != closer && (is_space(c) || ";&|(){}".contains(c));
            let rest = self.tokens.rest.trim_start_matches(is_between);
            self.tokens.rest = after_prompt(rest);
            if rest.is_empty() || closer.is_some_and(|closer| rest.starts_with(closer)) {
                self.tokens.rest = rest.get(1..).unwrap_or(rest);
                return captured;
            } else if rest.starts_with('#') {
                self.tokens.skip_line();
                continue;
            }
            let (output, fate) = self.pipeline(closer);
            match fate {
                Fate::Shown if closer.is_some() => captured = self.ropes.join(captured, output),
                Fate::Moved => {}
                _ => self.deliver(output, "", fate),
            }
        }
    }

    fn pipeline(&mut self, closer: Option<char>) -> (Rope, Fate) {
        let (mut output, mut fate) = (self.command(closer), Fate::Shown);
        loop {
            let rest = self.tokens.rest.trim_start_matches([' ', '\t', '\u{A0}']);
            let Some(after) = rest.strip_prefix(['>', '|']).filter(|_| !rest.starts_with("||"))
            else {
                return (output, fate);
            };
            self.tokens.rest = after.trim_start_matches(['>', '&']);
            let stage = self.skip_words(closer).trim();
            fate = if rest.starts_with(">&2") { Fate::Moved } else { Fate::Sent };
            let (name, encoding) =
                (stage.split(is_space).next().unwrap_or(stage), stage.rsplit("-t").next());
            output = match name {
                _ if rest.starts_with('>') || is_one_of(name, SENDERS) => output,
                "xxd" if stage.contains("-r") => self.ropes.encode(output, Encoding::Hex),
                "base64" if mentions(stage, "-d") => self.ropes.encode(output, Encoding::Base64),
                "xxd" | "od" | "hexdump" | "base64" => output,
                "iconv" => self.ropes.encode(
                    output,
                    encoding.and_then(Encoding::mentioned).unwrap_or(Encoding::Printer),
                ),
                _ => self.warn(output, stage, NOT_WORKED_OUT),
            };
        }
    }

    /// Reads one command up to any pipe or redirection, and gives its output.
    fn command(&mut self, closer: Option<char>) -> Rope {
        let rest = self.tokens.rest;
        let length =
            rest.find(|c: char| !c.is_alphanumeric() && !"_/.".contains(c)).unwrap_or(rest.len());
        let name = &rest[..length];
        self.tokens.rest = &rest[length..];
        match name.rsplit('/').next().unwrap_or(name) {
            _ if self.eat_joined("=") => {
                let rope = self.shell_word(None, closer).unwrap_or(Rope::EMPTY);
                self.assign(name, Value::holding(Type::Text, rope, name));
            }
            "echo" => return self.echo(name, closer),
            "sh" | "bash"
                if self.eat_joined(" -c ") && self.tokens.rest.starts_with(['"', '\'']) =>
            {
                return self.substitution(self.tokens.rest);
            }
            "printf" => return self.printf(closer),
            "for" | "while" | "until" => self.job.refuse(name, LOOP),
            "else" => self.branch = Some((name, 0)),
            "fi" => self.branch = None,
            "sudo" | "then" | "do" | "export" | "local" | "readonly" => {}
            _ => {
                self.skip_words(closer);
                let whole = first_line(head(self.since(name), 400)).trim_end();
                let is_passed_on =
                    self.tokens.rest.starts_with(['>', '|']) && !is_one_of(name, "exec stty");
                if !name.is_empty() && (is_passed_on || closer.is_some())
                    || whole.contains(['\\', '<'])
                {
                    return self.warn(Rope::EMPTY, whole, PROGRAM);
                }
            }
        }
        Rope::EMPTY
    }

    fn echo(&mut self, name: &'a str, closer: Option<char>) -> Rope {
        let (mut raw, mut ends_line) = (Some(WITHOUT_E), !matches!(closer, Some(')' | '`')));
        while let Some(rest) =
            self.tokens.rest.trim_start_matches([' ', '\u{A0}']).strip_prefix('-')
        {
            let after = rest.trim_start_matches(['n', 'e', 'E']);
            if after.len() == rest.len() {
                break;
            }
            let options = &rest[..rest.len() - after.len()];
            raw = raw.filter(|_| !options.contains('e'));
            ends_line &= !options.contains('n');
            self.tokens.rest = after;
        }
        let mut line = self.next_word(raw, closer).unwrap_or(Rope::EMPTY);
        while let Some(word) = self.next_word(raw, closer) {
            line = self.append(line, ' ', name);
            line = self.ropes.join(line, word);
        }
        if ends_line { self.append(line, '\n', name) } else { line }
    }

    fn printf(&mut self, closer: Option<char>) -> Rope {
        let start = self.tokens.rest.trim_start();
        let format = self.next_word(None, closer).unwrap_or(Rope::EMPTY);
        let source = self.since(start);
        let pattern = source.trim_matches(|c| "\"'".contains(plain(c)));
        let (raw, ends_line) =
            (pattern.starts_with("%s").then_some(WITHOUT_E), pattern.ends_with(r"\n"));
        let is_plain = matches!(pattern, "%b" | "%s" | r"%b\n" | r"%s\n" | "--");
        let mut output = if is_plain { Rope::EMPTY } else { format };
        if source.contains("%%") {
            output = self.warn(output, source, NOT_WORKED_OUT);
        }
        while let Some(word) = self.next_word(raw, closer) {
            if !is_plain {
                return self.refuse(output, source, super::sends::FORMAT);
            }
            output = self.ropes.join(output, word);
            output = if ends_line { self.append(output, '\n', source) } else { output };
        }
        output
    }

    fn skip_words(&mut self, closer: Option<char>) -> &'a str {
        let start = self.tokens.rest;
        while self.next_word(None, closer).is_some() {}
        self.since(start)
    }

    fn next_word(&mut self, raw: Option<&'static str>, closer: Option<char>) -> Option<Rope> {
        loop {
            let rest =
                self.tokens.rest.trim_start_matches(|c| is_space(c) && !LINE_ENDS.contains(&c));
            self.tokens.rest = rest;
            if !self.eat_joined("\\\n") && !self.eat_joined("\\\r\n") {
                return self.shell_word(raw, closer);
            }
        }
    }

    /// One word, with its escapes as `printf` reads them unless it is `raw`.
    fn shell_word(&mut self, raw: Option<&'static str>, closer: Option<char>) -> Option<Rope> {
        if self.tokens.rest.starts_with('#') {
            self.tokens.skip_line();
        }
        let (start, mut rope, mut quote) = (self.tokens.rest, Rope::EMPTY, None);
        let mut style = Style { prefix: "", quote: '"', raw };
        while let Some(first) = self.tokens.rest.chars().next() {
            let (rest, mark) = (self.tokens.rest, plain(first));
            let mut length = first.len_utf8();
            let next = match (mark, quote) {
                (_, None) if is_space(mark) || ";|>&)".contains(mark) || Some(mark) == closer => {
                    break;
                }
                ('$', None) if rest[1..].starts_with(|c| plain(c) == '\'') => {
                    style.raw = None;
                    Rope::EMPTY
                }
                ('"' | '\'', _) if quote.is_none_or(|quote| quote == mark) => {
                    quote = quote.xor(Some(mark));
                    style.quote = quote.unwrap_or('"');
                    Rope::EMPTY
                }
                ('$' | '`', None | Some('"')) if mark == '`' || rest.starts_with("$(") => {
                    let output = self.substitution(rest);
                    rope = self.ropes.join(rope, output);
                    continue;
                }
                ('$', None | Some('"')) if rest[1..].starts_with(char::is_numeric) => {
                    length += rest[1..].chars().next().map_or(0, char::len_utf8);
                    self.warn(Rope::EMPTY, &rest[..length], LEFT_OUT)
                }
                ('\r', _) => Rope::EMPTY,
                _ => {
                    let special = "\\$".contains(mark).then(|| {
                        self.interpolation(rest, style).or_else(|| self.escape(rest, style))
                    });
                    let plain_length = rest[length..]
                        .find(|c: char| !c.is_alphanumeric())
                        .unwrap_or(rest.len() - length);
                    let next;
                    (next, length) = special.flatten().unwrap_or_else(|| {
                        let text = &rest[..length + plain_length];
                        (self.append_text(Rope::EMPTY, text), text.len())
                    });
                    next
                }
            };
            rope = self.ropes.join(rope, next);
            self.tokens.rest = &rest[length..];
        }
        if quote.is_some() {
            self.job.fail(start, "this quote is not closed");
        }
        (self.tokens.rest.len() < start.len()).then_some(rope)
    }

    /// The commands in `$(…)`, backticks or quotes.
    fn substitution(&mut self, text: &'a str) -> Rope {
        let (length, closer) =
            if text.starts_with('$') { (2, ')') } else { (1, text.as_bytes()[0].into()) };
        self.tokens.rest = &text[length..];
        if !self.descend() {
            return Rope::EMPTY;
        }
        let output = self.script(Some(closer));
        self.depth -= 1;
        output
    }
}
