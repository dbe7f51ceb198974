//! What the names in source code mean.

use crate::{
    base::spelling::control_code,
    input::forms::tokens::{is_one_of, mentions},
};

/// What a function does with its arguments.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// Takes data, and perhaps a handle before it and a length after it.
    Send,
    /// Adds all of them to what it is called on.
    Append,
    /// Makes bytes of all of them.
    List,
    Character,
    /// Gives the same data as another type.
    Convert,
    /// The same, in UTF-8 unless it is told otherwise.
    Encode,
    Hex,
    Base64,
    Repeat,
    Join,
    Length,
    Other,
}

/// Each role with the names that have it, and then the parts of names. The first match counts.
const ROLES: [(Role, &str, &str); 13] = [
    (
        Role::Send,
        "write print lprint println printf fprintf fprint fprintln raw _raw end puts \
         fputs putc fputc putchar echo",
        "appendfile|appendall",
    ),
    (
        Role::Character,
        "chr chr$ chrw chrb char tochar rune unicodescalar",
        "fromcharcode|codepoint",
    ),
    (Role::Append, "add addrange addall push push_back array_push put extend strcat", "append"),
    (Role::Length, "length len size count strlen sizeof bytelength bytesize", ""),
    (Role::Other, "rewrite", "writer|stream|writable|writeable|sender|timeout"),
    (
        Role::Send,
        "transferout bulktransfer transfer file_put_contents",
        "write|send|printraw|rawprint|printbytes|rawdata",
    ),
    (
        Role::Hex,
        "unhexlify hex2bin a2b_hex",
        "fromhex|hexto|hex_to|decodehex|hexdecode|parsehex|hexstringto|hexstr2",
    ),
    (Role::Base64, "atob", "frombase64|base64_decode|base64decode|b64decode|decode64|decodebase64"),
    (Role::Encode, "encode getbytes tobytearray encodetobytearray utf8 from", ""),
    (Role::Repeat, "repeat str_repeat strdup string$", ""),
    (Role::Join, "join implode jointostring", ""),
    (Role::List, "bytes of listof aslist list mutablelistof pack concat combine fromlist", "array"),
    (
        Role::Convert,
        "byte cbyte tobyte uint8 int ord asc code string str tostring data b buffer iconv \
         character mb_convert_encoding force_encoding freeze codeunits getvalue tobytes takebytes to_s c_str \
         tolist btoa decode decodestring as_bytes toint output slice",
        "base64|b64|encodeuri|urlencode|tohglobal|tocotaskmem",
    ),
];

pub(super) fn role(name: &str) -> Role {
    let has = |(_, names, parts): &&(Role, &str, &str)| {
        is_one_of(name, names) || !parts.is_empty() && name.len() < 40 && mentions(name, parts)
    };
    ROLES.iter().find(has).map_or(Role::Other, |found| found.0)
}

/// Whether a function sets a connection up, waits or asks, and so prints nothing.
pub(super) fn is_housekeeping(name: &str) -> bool {
    mentions(
        name,
        "open|close|connect|flush|sleep|delay|dispose|stream|timeout|socket|listen|wait|stop|start\
         |destroy|release|claim|config|request|find|drain|execute|status|load|read|clear\
         |enddoc|endpage",
    ) || is_one_of(name, "then catch finally on once use function func begin new")
        || ["get", "Get", "is", "Is"].iter().any(|start| name.starts_with(start))
}

/// Whether a function gives other text than it was given.
pub(super) fn transforms(name: &str) -> bool {
    mentions(name, "format|sprintf|pad|upper|lower|replace|trim|wrap|substr|just|center|strip")
        || is_one_of(name, "system exec execsync shell_exec popen")
}

/// Whether what a call is given goes to a log, a person or nowhere.
pub(super) fn is_dead_end(path: &str) -> bool {
    path.split(|c: char| !c.is_alphanumeric()).any(|word| {
        is_one_of(
            word,
            "log logger logging nslog timber debug debugprint trace err stderr toast messagebox \
             msgbox alert die exit perror panic input error exception printstacktrace",
        )
    }) || mentions(path, "free|dump") && !mentions(path, "freeze")
}

/// Whether a variable holds where or how to print, and not what.
pub(super) fn is_setting(name: &str) -> bool {
    mentions(name, "host|port|printer|addr|path|url|device|encoding|uuid|docname|datatype|setting")
        && !mentions(name, "report")
        || is_one_of(name.trim_start_matches('$'), "ip mac tag")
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
        "new byte sbyte char unsigned signed int uint8 uint8_t u8 const string void mut await try \
         async return call vec _",
    )
}
