//! What stands around a job in bug reports, logs and terminals.

use tearbar::{Form, Printer};

use super::{
    programs::{assert_outcomes, cases, outcome},
    read,
};

pub(super) const REPORTS: &str = include_str!("reports.txt");
const JOB: &str = r"\x1b@Tea 2.50\n\x1dVB\x00";

/// The job in one line, and in two.
const WRITINGS: [(&str, [&str; 2]); 10] = [
    (
        "1B 40 54 65 61 20 32 2E 35 30 0A 1D 56 42 00",
        ["1B 40 54 65 61 20 32 2E", "35 30 0A 1D 56 42 00"],
    ),
    ("1b4054656120322e35300a1d564200", ["1b4054656120322e", "35300a1d564200"]),
    (
        "1B-40-54-65-61-20-32-2E-35-30-0A-1D-56-42-00",
        ["1B-40", "54-65-61-20-32-2E-35-30-0A-1D-56-42-00"],
    ),
    (
        "[27, 64, 84, 101, 97, 32, 50, 46, 53, 48, 10, 29, 86, 66, 0]",
        ["[27, 64]", "[84, 101, 97, 32, 50, 46, 53, 48, 10, 29, 86, 66, 0]"],
    ),
    (
        "<Buffer 1b 40 54 65 61 20 32 2e 35 30 0a 1d 56 42 00>",
        ["<Buffer 1b 40 54 65 61 20 32 2e 35 30 0a>", "<Buffer 1d 56 42 00>"],
    ),
    ("G0BUZWEgMi41MAodVkIA", ["G0BUZWEgMi41", "MAodVkIA"]),
    (r"b'\x1b@Tea 2.50\n\x1dVB\x00'", [r"b'\x1b@Tea 2.50\n'", r"b'\x1dVB\x00'"]),
    (r#""\u001b@Tea 2.50\n\u001dVB\u0000""#, [r#""\u001b@""#, r#""Tea 2.50\n\u001dVB\u0000""#]),
    (JOB, [r"\x1b@", r"Tea 2.50\n\x1dVB\x00"]),
    (
        "00000000: 1b40 5465 6120 322e 3530 0a1d 5642 00    .@Tea 2.50..VB.",
        ["0000  1b 40 54 65 61 20 32 2e  .@Tea 2.", "0008  35 30 0a 1d 56 42 00     50..VB."],
    ),
];

const PREFIXES: [&str; 22] = [
    "D/Printer: ",
    "D/BluetoothPrinter( 4321): ",
    "I/flutter (12345): ",
    "03-14 12:00:01.123  4321  4388 D Printer : ",
    "2026-03-14 12:00:01.123 4321-4388/com.shop.till D/Printer: ",
    "2026-03-14 12:00:01.123  4321-4388  Printer    com.shop.till    D  ",
    "DEBUG:root:",
    "DEBUG:till.printer:",
    "2026-03-14 12:00:01,123 - till.printer - DEBUG - ",
    "2026-03-14 12:00:01,123 DEBUG [main] com.shop.Printer - ",
    "12:00:01.123 [pool-1-thread-2] INFO  c.s.PrintService - ",
    "2026-03-14T12:00:01.123Z  INFO 4321 --- [nio-8080-exec-1] c.shop.Printer    : ",
    "[12:00:01 DBG] ",
    "2026-03-14 12:00:01.123 +01:00 [INF] ",
    "[2026-03-14 12:00:01] local.DEBUG: ",
    "till-1  | ",
    "till_1  | 2026-03-14T12:00:01.123456789Z ",
    "[pod/till-7d4b9c/app] ",
    "2026-03-14T12:00:01.123456789Z stdout F ",
    "Mar 14 12:00:01 raspberrypi python3[812]: ",
    "2026-03-14 12:00:01.123456+0100 Till[812:40404] ",
    "\x1b[36mtill-1  |\x1b[0m \x1b[32mINFO\x1b[0m ",
];

fn all_give_the_job<T: AsRef<[u8]>>(pastes: impl IntoIterator<Item = T>) {
    assert_outcomes(pastes.into_iter().map(|paste| (JOB.into(), paste)));
}

fn each_writing_in(frames: &[&str]) -> Vec<String> {
    let framed = |frame: &&str| WRITINGS.map(|(line, _)| frame.replace("{}", line));
    frames.iter().flat_map(framed).collect()
}

#[test]
fn markdown_comes_off() {
    all_give_the_job(each_writing_in(&[
        "```\n{}\n```",
        "```text\r\n{}\r\n```\r\n",
        "~~~\n{}\n~~~\n",
        "```{}```",
        "`{}`",
        "``{}``\n",
        "```\n{}",
        "### Steps\n\nI send this to my TM-T20 (it's on port 9100):\n\n```\n{}\n```\n\nAny ideas?",
        "1. Send it:\n\n   ```\n   {}\n   ```\n2. Nothing is cut.",
        "> ```\n> {}\n> ```\n\nDid you try that?",
        "When I send `{}` with `sendall()`, the printer doesn't cut.",
        "```sh\nnpm install escpos\n```\nIt sends:\n```\n{}\n```\n```\nError: write EPIPE\n```",
        "This is what I send:\n\n    {}\n\nThe printer doesn't cut it.",
    ]));
    all_give_the_job(
        WRITINGS[..9]
            .iter()
            .map(|(_, [a, b])| format!("First\n```\n{a}\n```\nand then\n```\n{b}\n```\n")),
    );
}

#[test]
fn a_loggers_prefixes_come_off() {
    for label in ["", "Sending 15 bytes: ", "payload="] {
        all_give_the_job(PREFIXES.iter().flat_map(|prefix| {
            WRITINGS.iter().flat_map(move |(line, [first, second])| {
                [
                    format!("{prefix}{label}{line}"),
                    format!("{prefix}{label}{first}\n{prefix}{label}{second}\n"),
                    format!(
                        "{prefix}Connected to 10.0.0.5:9100\n{prefix}{label}{line}\n\
                         {prefix}RX: 12\n{prefix}Bytes written: 15\n"
                    ),
                ]
            })
        }));
    }
}

#[test]
fn logs_and_reports_give_the_job_among_their_other_lines() {
    assert_outcomes(cases(REPORTS).into_iter().map(|(expected, text)| (expected.into(), text)));
}

#[test]
fn a_prefix_may_be_on_the_first_line_alone() {
    all_give_the_job(PREFIXES.iter().flat_map(|prefix| {
        WRITINGS.map(|(_, [first, second])| format!("{prefix}Sending:\n{first}\n{second}\n"))
    }));
}

#[test]
fn a_terminals_codes_come_off() {
    all_give_the_job(each_writing_in(&[
        "\x1b[32m{}\x1b[0m",
        "\x1b[1;33m{}\x1b[m\x1b[K\n",
        "^[[32mINFO^[[0m sending: {}",
        "[32mINFO[0m sending: {}",
        "{}\r\n\x1a",
        "```\n\x1b[32m12:00:01 DEBUG\x1b[0m {}\n```",
    ]));
}

#[test]
fn utf_16_needs_no_mark() {
    let units = [u16::to_le_bytes, u16::to_be_bytes];
    all_give_the_job(WRITINGS.iter().flat_map(|(line, _)| {
        units.map(|unit| line.encode_utf16().flat_map(unit).collect::<Vec<_>>())
    }));
}

#[test]
fn links_for_rawbt_give_their_data() {
    let intent = "#Intent;scheme=rawbt;package=ru.a402d.rawbtprinter;end;";
    let (base64, percent) = ("base64,G0BUZWEgMi41MAodVkIA", "%1B%40Tea%202.50%0A%1DVB%00");
    let links =
        [base64, percent].map(|data| [format!("rawbt:{data}"), format!("intent:{data}{intent}")]);
    let frames = [
        "{}",
        "{}\n",
        "<a href=\"{}\">Print</a>",
        "I open {} and it fails.",
        "location.href = '{}';",
    ];
    all_give_the_job(
        links.as_flattened().iter().flat_map(|it| frames.map(|f| f.replace("{}", it))),
    );
}

#[test]
fn what_may_be_data_is_never_dropped_in_silence() {
    let pastes = [
        (r"\x1b@ !6", "```\n1B 40\n```\nor\n```\nport.write(b'\\x1dV\\x00')\n```"),
        (r"\x1b@ !5", "```\n1B 40\n```\n```\nTea 2.50\n```"),
        (r"\x1b@ !4", "```\n1B 40\n```\n1D 56 00"),
        (r"\x1b@ !2", "D/Till: 1B 40\nD/Till: b'Tea\\n'"),
        (r"\x1b@\x1dV\x00 !2", "D/Till: \\x1b@\nD/Till: Tea\nD/Till: \\x1dV\\x00"),
        (r"\x1b@\n !1", "Tea 2.50\n1B 40 0A"),
        ("error 4:7", "It fails:\n```\n1B 40 1B 61 01\n1D 56 0G\n```"),
        ("error 2:16", "D/Till: TX: 1B 40 0A\nD/Till: TX: 1D 5G 00"),
        ("error 1:26", "till-1 | <Buffer 1b 40 0a... 20 more bytes>"),
    ];
    assert_outcomes(pastes.into_iter().map(|(expected, paste)| (expected.into(), paste)));
    let job = read(pastes[4].1).unwrap();
    assert_eq!(job.diagnostics[0].offset, 2);
    assert!(job.diagnostics[0].message.starts_with(r#"On line 2, "Tea" "#));
}

#[test]
fn jobs_files_and_other_languages_stay_as_they_are() {
    let inputs: [&[u8]; 20] = [
        b"<?xml version=\"1.0\"?><text lang=\"en\">Tea&#10;</text>",
        b"\x1b@\x1b[32m1B 40\x1b[0m\n",
        b"\x1b[1mTea\x1b[0m\n",
        b"\x1b@Tea\n\x1bd\x1a",
        b"\x1b\0@\0T\0e\0a\0 \0f\0o\0r\0 \0t\0w\0o\0\n\0",
        b"\x1b@```\n1B 40\n```\n",
        b"Cafe\n~~~\nTea 2.50\n~~~\n",
        b"12:30:45 Table 4\nTea for two\nYour lucky numbers: 27 33 41\n",
        b"INFO: we close at 10\nRef: 1D 21 44\nWi-Fi: `guest`\n",
        b"<html><body>\n<h1>Cafe</h1>\n<p>Tea <b>2.50</b></p>\n</body></html>\n",
        b"<!DOCTYPE html>\n<script>document.write(\"Tea\\n\"); window.print()</script>\n",
        b"^XA\n^CFA,30\n^FO50,50^FH\\^FDTea\\&2.50^FS\n^XZ\n",
        b"! 0 200 200 210 1\r\nTEXT 4 0 30 40 Tea\r\nFORM\r\nPRINT\r\n",
        b"SIZE 58 mm,40 mm\r\nGAP 2 mm,0\r\nCLS\r\nTEXT 27,64,\"3\",0,1,1,\"Tea\"\r\nPRINT 1,1\r\n",
        b"%PDF-1.4\n1 0 obj\n<< /Length 27 >>\nstream\nBT (Tea\\n) Tj [27 64 10] ET\nendstream\n",
        b"%PDF-1.7\n%\xE2\xE3\xCF\xD3\n1 0 obj\n",
        b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR",
        b"\xFF\xD8\xFF\xE0\0\x10JFIF\0",
        b"PK\x03\x04\x14\0\0\0",
        b"\xD4\xC3\xB2\xA1\x02\0\x04\0",
    ];
    assert_outcomes(inputs.into_iter().map(|input| (input.escape_ascii().to_string(), input)));
    assert_eq!(outcome("```\n^XA^FDTea^FS^XZ\n```\n"), r"^XA^FDTea^FS^XZ\n");
}

#[test]
fn a_named_form_and_a_trace_see_through_the_same_surroundings() {
    let printer = Printer::new("stp-131").unwrap();
    let text = "Log:\n```\n\x1b[32mD/Till:\x1b[0m 1B 40\nD/Till: 0A\n```";
    assert_eq!(printer.read(text.as_bytes(), Some(Form::Hex)).unwrap().bytes, b"\x1b@\n");
    let sources = printer.trace(text, Form::Hex).unwrap().into_iter();
    let sources: Vec<_> = sources.map(|at| &text[at.start as usize..at.end as usize]).collect();
    assert_eq!(sources, ["1B", "40", "0A"]);
    assert_eq!(printer.read(text.as_bytes(), Some(Form::Text)).unwrap().bytes, text.as_bytes());
}
