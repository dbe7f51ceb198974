//! What the names in source code mean.

use crate::{
    base::spelling::control_code,
    input::forms::tokens::{is_one_of, mentions},
};

/// What values stand in, which decides which of them are bytes of the job.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Call {
    Statement,
    /// An array, or a function that makes bytes of all its arguments.
    List,
    /// A function that takes data, and perhaps a handle before it and a length after it.
    Send,
    Hex,
    Base64,
    /// Any other function, whose numbers are not data.
    Unknown,
}

pub(super) fn call(name: &str) -> Call {
    match () {
        () if name.len() > 40 => Call::Unknown,
        () if mentions(name, "hex") => Call::Hex,
        () if mentions(name, "base64|b64|atob") => Call::Base64,
        () if is_one_of(
            name,
            "chr chr$ chrw chrb char tochar byte cbyte tobyte bytes of listof pack",
        ) || mentions(name, "array|charcode|codepoint") && !mentions(name, "stream") =>
        {
            Call::List
        }
        () if mentions(name, "write|send|append|encode|getbytes|concat")
            && !mentions(name, "writer")
            || is_one_of(
                name,
                "print println printf fprintf raw _raw text add addrange push push_back put putc putchar fputs puts extend from string data echo",
            ) =>
        {
            Call::Send
        }
        () => Call::Unknown,
    }
}

/// The bytes of `ESC`, `vbCrLf` and the like.
pub(super) fn constant(name: &str) -> Option<(u8, Option<u8>)> {
    let name = name.strip_prefix("vb").or(name.strip_prefix('$')).unwrap_or(name);
    match () {
        () if is_one_of(name, "crlf newline slinebreak") => Some((b'\r', Some(b'\n'))),
        () if is_one_of(name, "php_eol endl") => Some((b'\n', None)),
        () if is_one_of(name, "tab") => Some((b'\t', None)),
        () if is_one_of(name, "nullchar") => Some((0, None)),
        () => control_code(name).map(|code| (code, None)),
    }
}

/// Words of casts and declarations, which may stand among values.
pub(super) fn is_keyword(name: &str) -> bool {
    is_one_of(
        name,
        "new byte sbyte char unsigned signed int uint8 uint8_t u8 as const string void mut await return _",
    )
}
