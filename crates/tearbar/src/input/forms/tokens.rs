//! Splits pasted text into words, quotations and symbols, for every form that has them.

/// Word processors curl quotes, and not always the right way round.
pub(in crate::input) const QUOTES: [char; 3] = ['"', '“', '”'];
pub(in crate::input) const APOSTROPHES: [char; 3] = ['\'', '‘', '’'];
pub(in crate::input) const LINE_ENDS: [char; 2] = ['\n', '\r'];
pub(in crate::input) const UNCLOSED: &str = "this quote is not closed on its line";

/// Which quotes and comments there are. All have `"`.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::input) enum Syntax {
    Notation,
    /// C and most other languages.
    Common,
    /// The same, but `//` divides and a backtick is no quote.
    Script,
    /// An apostrophe begins a comment, and a backslash is an ordinary character.
    Basic,
    /// A backslash is an ordinary character.
    Pascal,
    /// `#` is the name of a command, as any symbol may be.
    Manual,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::input) enum Kind<'a> {
    /// A name or a number, with any sign of its radix: `$1B`, `&H1B`, `#27`.
    Word,
    /// What stands between the quotes, with its escapes as they were written.
    Quoted(&'a str),
    /// A quote that its line does not close, with the rest of the line.
    Unclosed(&'a str),
    Symbol(char),
    LineEnd,
    End,
}

#[derive(Clone, Copy)]
pub(in crate::input) struct Token<'a> {
    pub(in crate::input) kind: Kind<'a>,
    pub(in crate::input) text: &'a str,
}

#[derive(Clone, Copy)]
pub(in crate::input) struct Tokens<'a> {
    pub(in crate::input) rest: &'a str,
    pub(in crate::input) syntax: Syntax,
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        Some(self.take_one()).filter(|token| token.kind != Kind::End)
    }
}

impl<'a> Tokens<'a> {
    pub(in crate::input) fn new(rest: &'a str, syntax: Syntax) -> Self {
        Self { rest, syntax }
    }

    pub(in crate::input) fn peek(mut self) -> Token<'a> {
        self.take_one()
    }

    pub(in crate::input) fn skip_line(&mut self) {
        self.rest = self.rest.trim_start_matches(|c| !LINE_ENDS.contains(&c));
    }

    pub(in crate::input) fn skip_line_ends(&mut self) {
        self.skip_comments();
        while let Some(rest) = self.rest.strip_prefix(LINE_ENDS) {
            self.rest = rest;
            self.skip_comments();
        }
    }

    pub(in crate::input) fn take_one(&mut self) -> Token<'a> {
        self.skip_comments();
        let (rest, is_notation) = (self.rest, self.syntax == Syntax::Notation);
        let (kind, length) = match rest.chars().next() {
            None => (Kind::End, 0),
            Some('\n' | '\r') => (Kind::LineEnd, 1),
            Some(first) if QUOTES.contains(&first) => self.quotation(first, &QUOTES),
            Some(first) if APOSTROPHES.contains(&first) && !is_notation => {
                self.quotation(first, &APOSTROPHES)
            }
            Some('`') if self.syntax == Syntax::Common => self.quotation('`', &['`']),
            Some(first) => match word_length(rest) {
                0 => (Kind::Symbol(first), first.len_utf8()),
                length => (Kind::Word, length),
            },
        };
        self.rest = &rest[length..];
        Token { kind, text: &rest[..length] }
    }

    fn skip_comments(&mut self) {
        loop {
            self.rest = self.rest.trim_start_matches(|c| is_space(c) && !LINE_ENDS.contains(&c));
            match (self.rest.as_bytes(), self.syntax) {
                ([b'/', ..], Syntax::Script) => return,
                ([b'/', b'/', ..], _) => {}
                (_, Syntax::Notation) => return,
                ([b'/', b'*', ..], _) => {
                    // One that is not closed hides nothing, and its line is reported.
                    let end = self.rest[2..].find("/*").map_or(self.rest.len(), |next| next + 3);
                    let Some(length) = self.rest[2..end].find("*/") else { return };
                    self.rest = &self.rest[length + 4..];
                    continue;
                }
                (_, Syntax::Basic) if self.rest.starts_with(APOSTROPHES) => {}
                (_, Syntax::Manual)
                    if self
                        .rest
                        .strip_prefix(APOSTROPHES)
                        .is_some_and(|rest| rest.starts_with("//")) => {}

                ([b'#', b'0'..=b'9' | b'$', ..], _) | (_, Syntax::Manual) => return,
                ([b'#', ..], _) if !self.rest.starts_with("#define") => {}
                _ => return,
            }
            self.skip_line();
        }
    }

    fn quotation(&self, first: char, closers: &[char]) -> (Kind<'a>, usize) {
        let (text, start) = (self.rest, first.len_utf8());
        if matches!(self.syntax, Syntax::Common | Syntax::Script)
            && let Some(triple @ ("\"\"\"" | "'''")) = text.get(..3)
            && let Some(length) = text[3..].find(triple)
        {
            return (Kind::Quoted(&text[3..3 + length]), length + 6);
        }
        let is_raw = matches!(self.syntax, Syntax::Basic | Syntax::Pascal);
        // In code, a straight quote can hold curly ones.
        let is_exact = first.is_ascii() && self.syntax != Syntax::Notation;
        let mut is_escaped = false;
        for (at, character) in text.char_indices().skip(1) {
            let end = at + character.len_utf8();
            if LINE_ENDS.contains(&character) && first != '`' {
                return (Kind::Unclosed(&text[start..at]), at);
            }
            if !is_escaped && (character == first || !is_exact && closers.contains(&character)) {
                if !(is_raw && text[end..].starts_with(character)) {
                    return (Kind::Quoted(&text[start..at]), end);
                }
                is_escaped = true;
            } else {
                is_escaped = character == '\\' && !is_escaped && !is_raw;
            }
        }
        (Kind::Unclosed(&text[start..]), text.len())
    }
}

fn word_length(text: &str) -> usize {
    let sign = match text.as_bytes() {
        [b'#', b'$', ..] | [b'&', b'H' | b'h', b'0'..=b'9' | b'A'..=b'F' | b'a'..=b'f', ..] => 2,
        [b'#' | b'$', ..] => 1,
        _ => 0,
    };
    let rest = text[sign..].trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    match text.len() - rest.len() {
        length if length == sign => 0,
        length => length + usize::from(rest.starts_with("$(")),
    }
}

pub(in crate::input) fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{200B}' | '\u{FEFF}')
}

/// The value of digits, which stops growing far above any that is of use.
pub(in crate::input) fn value(digits: &str, radix: u32) -> Option<i64> {
    let add = |sum: i64, digit: char| {
        Some((sum * i64::from(radix) + i64::from(digit.to_digit(radix)?)).min(1 << 40))
    };
    digits.chars().try_fold(0, add).filter(|_| !digits.is_empty())
}

/// The digits of a word that is marked as hex: `0x1B`, `$1B`, `#$1B`, `&H1B`, `x1B` or `1Bh`.
pub(in crate::input) fn marked_hex(word: &str) -> Option<&str> {
    match word.as_bytes() {
        [b'0', b'x' | b'X', ..] | [b'&', b'H' | b'h', ..] | [b'#', b'$', ..] => Some(&word[2..]),
        [b'$', ..] | [b'x', _, _] => Some(&word[1..]),
        [b'0'..=b'9', .., b'h' | b'H'] | [_, _, b'h' | b'H'] => Some(&word[..word.len() - 1]),
        _ => None,
    }
}

/// A number in decimal, or in the radix that it is marked with.
pub(in crate::input) fn number(word: &str) -> Option<i64> {
    match (marked_hex(word), word.as_bytes()) {
        (Some(digits), _) => value(digits, 16),
        (_, [b'0', b'b', ..]) => value(&word[2..], 2),
        (_, [b'0', b'o', ..]) => value(&word[2..], 8),
        _ => value(word.strip_prefix('#').unwrap_or(word), 10),
    }
}

/// Whether `word` is in a list that spaces separate, in either case.
pub(in crate::input) fn is_one_of(word: &str, list: &str) -> bool {
    word.len() < 24
        && list
            .as_bytes()
            .split(|&b| b == b' ')
            .any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

/// Whether `text` holds any part in a list that `|` separates, in either case.
pub(in crate::input) fn mentions(text: &str, list: &str) -> bool {
    list.as_bytes().split(|&b| b == b'|').any(|part| {
        // Letters differ from their capitals in one bit, and most places fail at the first byte.
        let may_match = |window: &[u8]| (window[0] ^ part[0]) & !0x20 == 0;
        text.as_bytes().windows(part.len()).any(|w| may_match(w) && w.eq_ignore_ascii_case(part))
    })
}

/// Whether a line is a sentence or a heading, and neither data nor a statement.
pub(in crate::input) fn is_prose(line: &str) -> bool {
    let line = head(line, 400).trim_start_matches(['#', '*', '-', '>', ' ', '\t']).trim_end();
    let is_word = |word: &&str| {
        let letters = word.trim_end_matches(['.', ',', ':', '?', '!', '*']);
        letters.chars().all(|c| c.is_alphabetic() || plain(c) == '\'')
    };
    let (all, words) = (line.split_whitespace().count(), line.split_whitespace().filter(is_word));

    line.starts_with(char::is_alphabetic)
        && line.contains(|c: char| !c.is_ascii_uppercase() && c.is_alphabetic())
        && is_without_call(line)
        && !line.contains(['\\', '{', '}', '=', ';', '$', '[', '&', '+', '|', '#'])
        && words.count() * 2 > all
        && (all > 2 || line.ends_with(['.', ':', '?', '!', ',', '*']) || mentions(line, "thank"))
}

/// Whether each round bracket has a space before it, as in prose.
pub(in crate::input) fn is_without_call(line: &str) -> bool {
    !line.as_bytes().windows(2).any(|pair| pair[1] == b'(' && pair[0] != b' ')
}

/// About the first `length` bytes.
pub(in crate::input) fn head(text: &str, length: usize) -> &str {
    (0..=length).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or(text)
}

/// As much of a text as is enough to judge its form and habits by, with plain quotes and spaces.
pub(in crate::input) fn sample(text: &str) -> String {
    const SAMPLE_BYTES: usize = 16 << 10;
    let start =
        if text.len() <= SAMPLE_BYTES { text } else { whole_items(head(text, SAMPLE_BYTES)) };
    start.chars().map(plain).collect()
}

/// Undoes what word processors and web pages do to quotes and spaces.
pub(in crate::input) fn plain(character: char) -> char {
    match character {
        '“' | '”' => '"',
        '‘' | '’' => '\'',
        '\u{A0}' | '\u{202F}' => ' ',
        _ => character,
    }
}

/// A text without the quotes that a console prints around it.
pub(in crate::input) fn unquoted(text: &str) -> &str {
    let is_quote = |c| matches!(plain(c), '"' | '\'');
    let trimmed = text.trim_matches(is_space);
    let inside = trimmed.strip_prefix('b').unwrap_or(trimmed).strip_prefix(is_quote);
    inside.and_then(|rest| rest.strip_suffix(is_quote)).unwrap_or(text)
}

/// Text that was cut off, without the line or word that the cut went through.
fn whole_items(text: &str) -> &str {
    let is_late = |&end: &usize| end > text.len() / 2;
    let end = text.rfind('\n').filter(is_late).or(text.rfind([' ', ',']).filter(is_late));
    &text[..end.unwrap_or(text.len())]
}
