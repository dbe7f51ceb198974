//! How bytes and text are written in reports and messages.

use std::fmt::Write;

/// The ASCII names of bytes 00 to 20.
const CONTROL_NAMES: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR",
    "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC",
    "FS", "GS", "RS", "US", "SP",
];

/// The most characters of a user's text that a message repeats.
const MAX_QUOTED: usize = 40;

/// The byte that a name such as `ESC` stands for, in either case.
pub(crate) fn control_code(name: &str) -> Option<u8> {
    let code = CONTROL_NAMES.iter().position(|known| known.eq_ignore_ascii_case(name));
    code.map(|code| code as u8).or(name.eq_ignore_ascii_case("DEL").then_some(0x7F))
}

/// Bytes as a manual writes them: `ESC c 3`.
pub(crate) fn mnemonic(bytes: &[u8]) -> String {
    let spell = |&byte: &u8| match CONTROL_NAMES.get(usize::from(byte)) {
        Some(name) => (*name).to_owned(),
        None if byte.is_ascii_graphic() => char::from(byte).to_string(),
        None => format!("0x{byte:02X}"),
    };
    bytes.iter().map(spell).collect::<Vec<_>>().join(" ")
}

/// The start of a command in our notation: `ESC GS "t"`.
pub(crate) fn notation(prefix: &[u8]) -> String {
    let (controls, letters) = prefix.split_at(prefix.partition_point(|&byte| byte < b' '));
    format!("{} {}", mnemonic(controls), quote_bytes(letters))
}

/// Bytes as `1B 40`.
pub(crate) fn hex(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len() * 3);
    for byte in bytes {
        let _ = write!(text, "{byte:02X} ");
    }
    text.pop();
    text
}

/// The start of a user's text in quotes, safe to show in a terminal.
pub(crate) fn quote(text: &str) -> String {
    let safe = |c: char| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c };
    let start: String = text.chars().take(MAX_QUOTED).map(safe).collect();
    let ellipsis = if text.chars().nth(MAX_QUOTED).is_some() { "…" } else { "" };
    format!("\"{start}{ellipsis}\"")
}

pub(crate) fn quote_bytes(bytes: &[u8]) -> String {
    quote(&String::from_utf8_lossy(bytes))
}

/// A number with its noun: `1 byte`, `2 bytes`.
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// The valid values of a byte in words, with runs joined: `0 to 5 or 255`.
pub(crate) fn choices(is_valid: &dyn Fn(u8) -> bool) -> String {
    let values: Vec<u8> = (0..=u8::MAX).filter(|&byte| is_valid(byte)).collect();
    let mut parts = Vec::new();
    for run in values.chunk_by(|a, b| a.checked_add(1) == Some(*b)) {
        match run {
            [first, _, .., last] => parts.push(format!("{first} to {last}")),
            _ => parts.extend(run.iter().map(u8::to_string)),
        }
    }
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() { last } else { format!("{} or {last}", parts.join(", ")) }
}
