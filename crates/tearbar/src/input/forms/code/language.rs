//! Which language a paste is in, where that changes what its strings mean.

use crate::input::{
    excerpt::first_line,
    forms::tokens::{Kind, Syntax, Tokens, head, is_one_of, mentions},
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Language {
    Basic,
    C,
    CSharp,
    Dart,
    Go,
    Java,
    JavaScript,
    Kotlin,
    Pascal,
    Php,
    PowerShell,
    Python,
    Ruby,
    Rust,
    Shell,
    Swift,
    /// A fragment that would do in several.
    Unknown,
}

use Language::*;

/// Each with the tags of its fences, and what only it has outside strings. The first match counts.
const LANGUAGES: [(Language, &str, &str); 15] = [
    (Basic, "vb vba vbnet vb.net basic", ""),
    (Pascal, "pascal delphi", ""),
    (PowerShell, "powershell ps1 pwsh", "[char]|[byte[]]|New-Object|]::|Write-Host| Out-|-Content"),
    (Php, "php", "<?php|->|$fp|fwrite($|file_put_contents"),
    (Go, "go golang", "[]byte|fmt.|package main|err :="),
    (Rust, "rust rs", "vec!|<u8>|[u8|write_all|let mut "),
    (Swift, "swift", "[UInt8|UInt8(|import Foundation|\".utf8|using:|func |contentsOf:"),
    (Kotlin, "kotlin kt", "val |fun |ArrayOf(|.toByte()|Charsets.UTF_8)\n"),
    (C, "c cpp c++ arduino objc", "uint8_t|unsigned char|char *|char* |[] =|sizeof|std::|Serial."),
    (Dart, "dart", "Uint8List|List<int> |<int>[|.codeUnits|utf8.encode|Future<"),
    (
        CSharp,
        "cs csharp c#",
        "using System|string |Encoding.|.Write|RawPrinter|.Append|Console.|.Add(|.AddRange(|$\"",
    ),
    (Java, "java", "byte[]|.getBytes(|System.out|static final|public "),
    (
        Ruby,
        "ruby rb",
        "puts |].pack(| do \n|\nend|TCPSocket|File.open|require '|require \"|.write \"",
    ),
    (
        JavaScript,
        "js javascript ts typescript jsx tsx",
        "const |let |Buffer.|require(|function|Uint8Array",
    ),
    (
        Python,
        "py python python3",
        "import |def |b\"\"|b''|f\"\"|f''|.encode(|_raw(|bytes(|bytearray(",
    ),
];

impl Language {
    pub(super) fn of(text: &str, tag: &str) -> Self {
        let tagged = LANGUAGES.iter().find(|(_, tags, _)| is_one_of(tag, tags));
        let code = &outside_strings(text);
        let has_variables = code.split('$').skip(1).any(|after| {
            matches!(after.as_bytes(), [b'g'..=b'z' | b'G'..=b'Z' | b'_', ..])
                || matches!(after.as_bytes(), [b'a'..=b'f' | b'A'..=b'F', _, b'A'..=b'z', ..])
        });
        let is_shown = |(language, _, signs): &&(Self, &str, &str)| match language {
            Basic => {
                mentions(code, "chr$|chrw(|vblf|vbcr|dim |&h1|print #")
                    || code.contains("Chr(") && code.contains('&')
            }
            Pascal => mentions(code, "#27|#29|#$1|#10|#13") && !text.contains('\\'),
            PowerShell if has_variables && !code.contains(';') && text.contains('`') => true,
            Php if !code.contains('$') => mentions(code, "<?php|file_put_contents"),
            Php if has_variables && !mentions(code, "const $|let $|var $|$stdout") => true,
            Swift if text.contains(r"\(") || text.contains(r"\u{") && code.contains("let ") => true,
            C if text.contains("#include") || text.contains("#define") => true,
            // Java has no such escape.
            CSharp if code.contains("byte[]") && text.contains(r"\x") => true,
            Ruby if text.contains("#{") => true,
            Python if code.contains(";\n") => false,
            _ => signs.split('|').any(|sign| code.contains(sign)),
        };
        match tagged {
            Some((language, ..)) => *language,
            None if is_shell(text) => Shell,
            None => LANGUAGES.iter().find(is_shown).map_or(Unknown, |found| found.0),
        }
    }

    pub(super) fn syntax(self) -> Syntax {
        match self {
            Basic => Syntax::Basic,
            Pascal => Syntax::Pascal,
            Python | PowerShell => Syntax::Script,
            _ => Syntax::Common,
        }
    }

    /// Whether a string is bytes, and so has its characters as the source file does: in UTF-8.
    pub(super) fn has_byte_strings(self) -> bool {
        matches!(self, C | Go | Php | Ruby | Shell)
    }

    pub(super) fn ignores_case(self) -> bool {
        matches!(self, Basic | Pascal | PowerShell)
    }
}

pub(super) fn is_shell(text: &str) -> bool {
    let is_command = |line: &str| {
        let line = after_prompt(line.trim()).trim_start_matches(['{', '(', ' ']);
        let line = line.strip_prefix("sudo ").unwrap_or(line).trim_start_matches("/bin/");
        let is_sent = [" >", "\">", "'>", " | "].iter().any(|sign| line.contains(sign));
        line.starts_with("echo -")
            || line.split_once(" -").is_some_and(|(program, rest)| {
                is_one_of(program, "sh bash python python3 node php perl ruby")
                    && matches!(rest.as_bytes(), [b'c' | b'e' | b'r', b' ', b'"' | b'\'', ..])
            })
            || line.starts_with("printf ") && !line.starts_with("printf (")
            || line.starts_with("echo ") && is_sent && !line.ends_with(';')
    };
    let first = text.lines().next().unwrap_or_default();
    first.starts_with("#!") && first.ends_with("sh")
        || text.lines().any(is_command) && !text.contains("<?php")
}

/// A line without `$ ` or `pi@till:~ $ ` at its start.
pub(super) fn after_prompt(text: &str) -> &str {
    let start = first_line(head(text, 80));
    let is_prompt = |before: &str| {
        before.is_empty() && start.starts_with('$')
            || before
                .split(' ')
                .next()
                .is_some_and(|user| user.contains('@') && !user.contains(['"', '\'', '\\']))
    };
    let end = start.find("$ ").or(start.find("# ")).filter(|&end| is_prompt(&start[..end]));
    end.map_or(text, |end| &text[end + 2..])
}

/// The code with its strings emptied and its comments gone, so that a receipt's words mislead no
/// search.
fn outside_strings(text: &str) -> String {
    let (mut code, mut tokens) = (String::new(), Tokens::new(text, Syntax::Common));
    loop {
        let is_spaced = tokens.rest.starts_with([' ', '\t']);
        let Some(token) = tokens.next() else { return code + "\n" };
        code.extend(is_spaced.then_some(' '));
        code.push_str(match token.kind {
            Kind::Quoted(_) | Kind::Unclosed(_) if token.text.starts_with('"') => "\"\"",
            Kind::Quoted(_) | Kind::Unclosed(_) => "''",
            Kind::LineEnd => "\n",
            _ => token.text,
        });
    }
}
