//! Finds the data in one line of a log, after whatever the program put before it.

use super::form_of_job;
use crate::input::{
    Form,
    excerpt::offset_in,
    forms::{
        inline::pictured,
        tokens::{Kind, Syntax, Tokens, head, is_one_of, is_space, mentions, number, plain, value},
    },
    reading::Reading,
};

const MAX_LABEL_BYTES: usize = 160;
/// How much of a list is looked at to see that it is one.
const JUDGED_BYTES: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::input) enum Shape {
    Numbers,
    Dump,
    Base64,
    /// Commands by their names.
    Listing,
    /// A string with its quotes.
    Quoted,
    /// Text with codes in it, and no quotes.
    Inline,
}

#[derive(Clone, Copy)]
pub(in crate::input) struct Payload<'t> {
    pub(in crate::input) shape: Shape,
    pub(in crate::input) text: &'t str,
}

impl<'t> Payload<'t> {
    pub(in crate::input) fn find(message: &'t str) -> Option<Self> {
        let code = first_code(message);
        let (mut previous, mut mark, mut text_start) = (' ', ':', None);
        for (at, character) in head(message, MAX_LABEL_BYTES).char_indices() {
            if code.is_some_and(|code| at > code) {
                break;
            }
            let (label, rest) = message.split_at(at);
            let follows_name = previous == ':' && label.trim_end_matches(':').ends_with(is_in_name);
            let is_start = is_space(previous)
                || "=>(\"'".contains(previous)
                || follows_name
                || (previous, character) == (':', '[');
            if is_start && !is_space(character) {
                let is_set_off = ":=>-])\"'".contains(mark) && !is_count(label);
                let quote = Some(previous).filter(|quote| "\"'".contains(*quote));
                let inside = quote.and_then(|quote| rest.split(quote).next());
                if let Some(payload) = Self::at(inside.unwrap_or(rest), is_set_off, label) {
                    return Some(payload);
                }
                let is_announced = announces_data(label);
                if code == Some(at) && (is_set_off || is_announced) || is_set_off && is_announced {
                    text_start.get_or_insert(at);
                }
            }
            previous = plain(character);
            mark = if is_space(character) { mark } else { previous };
        }
        let text = text_start.map_or(message, |start| without_destination(&message[start..]));
        code.map(|_| Self { shape: Shape::Inline, text })
    }

    fn at(text: &'t str, is_set_off: bool, label: &str) -> Option<Self> {
        let is_long = words(head(text, JUDGED_BYTES)).next().is_some_and(|word| word.len() > 5);
        let (shape, text) = if let Some(string) = string(text) {
            (Shape::Quoted, string)
        } else if is_set_off && is_row_of_dump(text) {
            (Shape::Dump, text)
        } else if is_set_off && ["ESC ", "GS "].iter().any(|name| text.starts_with(name)) {
            (Shape::Listing, text)
        } else if is_list(text, is_set_off || is_long && announces_data(label)) && !is_count(label)
        {
            (Shape::Numbers, without_remark(text))
        } else {
            (Shape::Base64, base64(text).filter(|_| is_set_off || announces_data(label))?)
        };
        Some(Self { shape, text })
    }

    pub(in crate::input) fn is_one_word(self) -> bool {
        matches!(self.shape, Shape::Numbers | Shape::Base64)
            && !self.text.trim_end().contains([' ', ',', '[', '<', '-'])
    }

    pub(in crate::input) fn is_no_count(self) -> bool {
        self.text.starts_with('0') && self.text.len() > 1 || value(self.text.trim(), 10).is_none()
    }

    /// Whether a receipt could not have it as a code or as lottery numbers.
    pub(in crate::input) fn is_unmistakable(self) -> bool {
        form_of_job(self.text).is_some_and(|form| {
            let bytes = Reading::trial(self.text, form).bytes;
            bytes.starts_with(b"\x1b@")
                || matches!(bytes[..], [0x10 | 0x1B | 0x1D, ..])
                    && (bytes
                        .iter()
                        .any(|&byte| byte < 2 || byte == b'\n' && form != Form::Decimal))
        })
    }
}

/// Whether a label says that what follows goes to the printer.
pub(in crate::input) fn announces_data(label: &str) -> bool {
    mentions(
        head(label, MAX_LABEL_BYTES),
        "tx|rx|send|sent|writ|data|byte|payload|print|job|buf|raw|cmd|command|hex|base64\
         |output|escpos",
    )
}

/// The text before an ESC that a log has spelt out, or lost.
pub(in crate::input) fn spelt_escape_before(text: &str) -> Option<&str> {
    let spellings = [r"\x1b", r"\x1B", r"\u001b", r"\033", r"\e", "#033", "^[", "␛", "←", "ESC"];
    let kept = spellings.iter().find_map(|spelling| text.strip_suffix(spelling));
    kept.or(Some(text).filter(|_| !text.ends_with('^')))
}

fn is_in_name(character: char) -> bool {
    character.is_alphabetic() && !character.is_ascii_hexdigit() || character.is_lowercase()
}

/// Whether a label announces a length or the like.
fn is_count(label: &str) -> bool {
    let name = label.strip_suffix('=').and_then(|rest| rest.rsplit([' ', '(', ',']).next());
    name.is_some_and(|name| is_one_of(name, "len length size count n port id fd"))
}

/// Where the first escape, or other spelling of a control code, begins.
pub(in crate::input) fn first_code(text: &str) -> Option<usize> {
    let is_code = |&(at, _): &(usize, &str)| match &text.as_bytes()[at..] {
        [b'\\', b'x' | b'u', digit, ..] => digit.is_ascii_hexdigit() || *digit == b'{',
        [b'\\', b'0'..=b'3' | b'\\', ..] | [b'\\', b'e', b'@' | b'!', ..] => true,
        [b'\\', b'n' | b'r', rest @ ..] => !rest.first().is_some_and(u8::is_ascii_lowercase),
        [b'%', b'0' | b'1', b'A'..=b'D' | b'a'..=b'd', ..] | [b'^', b'[' | b']' | b'J', ..] => true,
        [b'<' | b'[', rest @ ..] => {
            matches!(rest, [b'E', b'S', b'C', b'>' | b']', ..])
                || matches!(rest, [b'G', b'S', b'>' | b']', ..] | [b'L', b'F', b'>' | b']', ..])
        }
        rest => !rest[0].is_ascii(),
    };
    let may_begin = |c| matches!(c, '\\' | '%' | '^' | '<' | '[') || pictured(c).is_some();
    text.match_indices(may_begin).find(is_code).map(|(at, _)| at)
}

/// The string that `text` begins with, if that has escapes or is Python's bytes.
fn string(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('b').unwrap_or(text);
    let token = rest.starts_with(['"', '\'']).then(|| Tokens::new(rest, Syntax::Common).peek())?;
    let is_data = rest.len() < text.len() || first_code(token.text).is_some();
    let is_quoted = matches!(token.kind, Kind::Quoted(_) | Kind::Unclosed(_));
    (is_quoted && is_data).then(|| &text[..offset_in(text, token.text) + token.text.len()])
}

fn is_row_of_dump(text: &str) -> bool {
    let mut words = head(text, JUDGED_BYTES).split_whitespace();
    let first = words.next().unwrap_or_default();
    let offset = first.trim_start_matches("0x").trim_end_matches(':');
    let is_offset = offset.len() >= 4 && offset.starts_with('0') && value(offset, 16).is_some();
    match words.next() {
        None => first == "*" || is_offset && offset.len() >= 6 && offset.starts_with("000"),
        Some(next) => is_offset && (first.ends_with(':') || next.len() != offset.len()),
    }
}

fn is_number(word: &str) -> bool {
    let is_bytes = |digits: &str| value(digits, 16).is_some() && digits.len() != 3;
    let word = word.trim_start_matches('-');
    number(word).is_some() || word.split(['-', ':']).all(is_bytes)
}

fn words(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split(|c| is_space(c) || ",;[]{}<>".contains(c)).filter(|word| !word.is_empty())
}

fn is_list(text: &str, is_set_off: bool) -> bool {
    let start = head(without_remark(head(text, 2 * JUDGED_BYTES)), JUDGED_BYTES);
    let is_cut_short = text.starts_with("... ") && text[4..].starts_with(char::is_numeric);
    let run = words(start).take_while(|word| is_number(word)).count();
    let (all, numbers) = (words(start).count(), words(start).filter(|w| is_number(w)).count());
    let has_label = words(start).any(|word| word.ends_with(':') || word.contains('='));
    let is_whole = run == all && (run > 1 || start.len() == text.len() || start.len() > 8);
    let has_typo = run > 0 && numbers * 2 > all && !has_label && !start.contains("byte");
    text.starts_with("<Buffer")
        || is_cut_short
        || start.contains(|c: char| c.is_ascii_digit())
            && run > 0
            && (run > 2 || (is_set_off || text.starts_with('[')) && (is_whole || has_typo))
}

/// A list without the words that follow it: `(5 bytes)`, `to COM3`.
fn without_remark(text: &str) -> &str {
    let is_word = |word: &&str| {
        word.starts_with(['(', '+']) || word.starts_with(char::is_lowercase) && !is_number(word)
    };
    let Some(word) = words(text).find(is_word) else { return text };
    let (list, remark) = text.split_at(offset_in(text, word));
    let is_typo = word.contains(char::is_numeric) && !word.contains(['(', '=', '+'])
        || words(remark).filter(|word| is_number(word)).count() > 1;
    if is_typo || list.contains(['…', '.']) { text } else { list }
}

/// Escaped text without the end of `Sending … to 10.0.0.5`.
fn without_destination(text: &str) -> &str {
    let ends_in_escape = |data: &str| {
        data.rsplit_once('\\')
            .is_some_and(|(_, end)| end == "n" || end.starts_with('x') && end.len() == 3)
    };
    let is_place = |place: &str| {
        !place.contains('\\') && (place.contains(char::is_numeric) || mentions(place, "printer"))
    };
    text.rsplit_once(" to ")
        .filter(|(data, place)| ends_in_escape(data) && is_place(place))
        .map_or(text, |(data, _)| data)
}

/// The Base64 that `text` is, which no word of a message would be taken for.
fn base64(text: &str) -> Option<&str> {
    let word = text.split(" (").next().unwrap_or(text).trim_end();
    let digits = word.trim_end_matches(['.', '…']).trim_end_matches('=');
    let is_encoded = word.len() >= 4
        && digits.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"+/-_".contains(&byte))
        && (word.len().is_multiple_of(4) || word.len() > 20 || word.starts_with("G0"))
        && digits.bytes().skip(1).any(|byte| byte.is_ascii_uppercase());
    is_encoded.then_some(word)
}
