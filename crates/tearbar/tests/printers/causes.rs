//! One cause gets one message: wrong lengths, digits for numbers, and what is no job at all.

use tearbar::{Diagnostic, Severity};

use crate::{
    fixes::assert_cures,
    support::{Bench, NONE, PNG},
};

const URL: &str = "https://example.com/r/0042";
const PRINT_QR: &str = r#"GS "(k" 3 0 "1Q0" "Thanks" LF"#;

fn warnings(bench: &Bench) -> Vec<Diagnostic> {
    bench.report().diagnostics.into_iter().filter(|it| it.severity != Severity::Info).collect()
}

#[track_caller]
fn assert_only(bench: &Bench, fault: &str, words: &str) {
    let found = warnings(bench);
    let is_right = |it: &Diagnostic| {
        format!("{}@{}", it.code, it.offset) == fault && it.message.contains(words)
    };
    assert!(matches!(&found[..], [one] if is_right(one)), "{found:#?}");
}

fn print(job: &str) -> Bench {
    Bench::new("tm-t20").print(job)
}

fn send(job: &[u8]) -> Bench {
    let mut bench = Bench::new("tm-t20");
    bench.printer.write(job);
    bench
}

/// Rows of a diamond, two bytes wide.
fn dots(rows: usize) -> String {
    let diamond =
        ["0x01 0x80 ", "0x07 0xE0 ", "0x1F 0xF8 ", "0xFF 0xFF ", "0x1F 0xF8 ", "0x07 0xE0 "];
    diamond.iter().cycle().take(rows).copied().collect()
}

#[test]
fn a_code_with_a_wrong_length_gets_the_right_one() {
    let long = "a".repeat(297);
    for (sent, data, right, words) in [
        ("20 0", URL, "29 0", "pL pH is 20 and should be 29, for 26 bytes of data"),
        ("26 0", URL, "29 0", "count the 3 bytes before the data"),
        ("31 0", URL, "29 0", "took what follows"),
        ("200 0", URL, "29 0", "still waiting"),
        ("0 29", URL, "29 0", "swapped"),
        ("44 0", &long, "44 1", "high byte is lost"),
    ] {
        let job = |length| format!(r#"GS "(k" {length} "1P0{data}" {PRINT_QR}"#);
        assert_only(&print(&job(sent)), "wrong-length@3", words);
        assert_cures("tm-t20", &job(sent), &job(right));
    }
    let cyrillic = |length| format!(r#"GS "(k" {length} 0 "1P0" 0xD0 0xB4 0xD0 0xB0 {PRINT_QR}"#);
    assert_cures("tm-t20", &cyrillic(5), &cyrillic(7));
    assert_cures("tm-t20", r#"GS "(k" 0 3 "1C" 6 LF "Hello" LF"#, r#"LF "Hello" LF"#);
}

#[test]
fn so_does_a_barcode() {
    for (sent, system, data) in
        [(6, 73, "{BAB-1234"), (12, 73, "{BAB-1234"), (4, 69, "123"), (10, 67, "401234567890")]
    {
        let job = |length| format!(r#"GS "k" {system} {length} "{data}" LF ESC "a" 0 "Thanks" LF"#);
        assert_only(&print(&job(sent)), "wrong-length@3", &format!("should be {}", data.len()));
        assert_cures("tm-t20", &job(sent), &job(data.len()));
    }
}

#[test]
fn and_so_does_a_picture() {
    for (sent, rows, fault, words) in [
        ("2 0 12 0", 18, "wrong-length@6", "yL yH is 12"),
        ("2 0 20 0", 18, "wrong-length@6", "took what follows"),
        ("2 0 44 0", 300, "wrong-length@6", "high byte is lost"),
        ("0 2 0 18", 18, "wrong-length@4", "swapped"),
        ("16 0 18 0", 18, "wrong-length@4", "counts bytes, not dots"),
        ("1 0 18 0", 18, "wrong-length@4", "xL xH is 1"),
    ] {
        let job = |size: &str| {
            format!(r#"GS "v0" 0 {size} {} LF ESC "E" 1 "Thanks" LF GS "V" 66 0"#, dots(rows))
        };
        assert_only(&print(&job(sent)), fault, words);
        assert_cures("tm-t20", &job(sent), &job(&format!("2 0 {} {}", rows % 256, rows / 256)));
    }
    let band = |columns| format!(r#"ESC "*" 33 {columns} 0 {} LF"#, dots(18));
    assert_only(&print(&band(36)), "wrong-length@3", "counts columns, not bytes");
    let graphic = |length, rows| {
        format!(
            r#"GS "(L" {length} 0 48 112 48 1 1 49 16 0 {rows} 0 {} GS "(L" 2 0 48 50"#,
            dots(18)
        )
    };
    for (length, rows) in [(36, 18), (46, 9), (28, 9)] {
        assert_cures("tm-t20", &graphic(length, rows), &graphic(46, 18));
    }
}

#[test]
fn what_follows_a_right_length_is_not_blamed_on_it() {
    let picture = format!(r#"GS "v0" 0 2 0 6 0 {}"#, dots(6));
    for job in [
        format!(r#"GS "(k" 29 0 "1P0{URL}" "Scan me" LF {PRINT_QR}"#),
        format!(r#"GS "(k" 29 0 "1P0{URL}" "{URL}" LF {PRINT_QR}"#),
        r#"GS "k" 69 5 "AB123" "AB123" LF"#.into(),
        r#"GS "k" 69 5 "AB123" "TOTAL" LF"#.into(),
        r#"GS "k" 73 5 "{C" 27 64 10 LF"#.into(),
        r#"GS "k" 73 6 "{AAB1" CR LF"#.into(),
        format!(r#"{picture} ESC "t" 17 "Спасибо" LF"#),
        format!(r#"ESC "t" 46 {picture} "Благодарим" LF"#),
        format!("{picture} NUL NUL NUL NUL LF"),
        r#"ESC "*" 33 7 0 1 1 1 "UPU U" 0 "UPU UP" 0 0 0 "UUP" LF"#.into(),
        r#"ESC "3" 48 ESC "*" 0 4 0 1 "abc" LF ESC "*" 0 2 0 1 10 LF ESC "2" "Thanks" LF"#.into(),
    ] {
        assert_eq!(warnings(&print(&job)), [], "{job}");
    }
    let within_its_header =
        print(r#"GS "(L" 5 0 48 112 48 1 1 49 8 0 99 0 1 2 3 LF ESC "E" 1 "Thanks" LF"#);
    assert_eq!(within_its_header.faults()[0], "out-of-range@0");
    assert_only(&print(&format!(r#"{picture} ESC "y" 1 LF"#)), "unknown-command@20", "");
    assert_only(&print(&format!(r#"GS "v0" 0 2 0 18 0 {}"#, dots(7))), "truncated-command@0", "");
}

#[test]
fn digits_are_no_numbers() {
    assert_only(
        &print(r#"ESC "d1""#),
        "out-of-range@0",
        "fed 49 lines. Send ESC d 1, which is 1B 64 01",
    );
    for (sent, meant) in [
        (r#"ESC "d3" "12 eggs""#, r#"ESC "d" 3 "12 eggs""#),
        (r#"ESC "d10" LF"#, r#"ESC "d" 10 LF"#),
        (r#"ESC "!16" "Tall""#, r#"ESC "!" 16 "Tall""#),
        (r#"ESC "t16" 0xE9"#, r#"ESC "t" 16 0xE9"#),
        (r#"ESC "p025250""#, r#"ESC "p" 0 25 250"#),
        (r#"GS "V660""#, r#"GS "V" 66 0"#),
        (r#"GS "w2" GS "k" 4 "A" NUL"#, r#"GS "w" 2 GS "k" 4 "A" NUL"#),
    ] {
        assert_cures("tm-t20", &format!("{sent} LF"), &format!("{meant} LF"));
    }
    for fair in [
        r#"ESC "!0" "42""#,
        r#"ESC "a1" "2 teas""#,
        r#"ESC "30" "1 tea""#,
        r#"ESC "p022" "2 teas""#,
    ] {
        assert_eq!(print(&format!("{fair} LF")).faults(), NONE, "{fair}");
    }
}

#[test]
fn a_raster_that_is_too_tall_prints_as_text_until_it_is_split() {
    let job = |rows: usize| {
        format!(r#"GS "v0" 0 1 0 {} {} {}"#, rows % 256, rows / 256, "0x55 ".repeat(rows))
    };
    for (id, most) in [("tm-t20", 2303), ("tm-t88v", 4095)] {
        assert_eq!(Bench::new(id).print(&job(most)).faults(), NONE);
        let bench = Bench::new(id).print(&job(most + 1));
        assert_only(
            &bench,
            "out-of-range@0",
            &format!("at most {most}, so it printed the dots as text. Split"),
        );
        assert!(bench.lines()[0].starts_with("UUUU"));
        assert_cures(id, &job(most + 1), &(job(most) + &job(1)));
    }
}

#[test]
fn a_raster_in_mid_line_prints_as_text_on_an_epson() {
    let picture = r#"GS "v0" 0 1 0 4 0 0x7E 0x42 0x42 0x7E LF"#;
    let job = format!(r#""Logo:" {picture}"#);
    assert_eq!(print(&job).lines(), ["Logo:~BB~"]);
    assert_only(&print(&job), "not-at-line-start@5", "Send LF before it");
    assert_cures("tm-t20", &job, &format!(r#""Logo:" LF {picture}"#));
    assert_eq!(Bench::new("stp-131").print(&job).lines(), ["Logo:"]);
}

#[test]
fn a_file_is_named_once() {
    for (job, name) in [
        (PNG, "PNG file. The printer does not read that"),
        (b"\xff\xd8\xff\xe0\0\x10JFIF\0\x01\x1b\x1d", "JPEG"),
        (b"%PDF-1.7\n%\xe2\xe3\n1 0 obj", "PDF"),
        (b"PK\x03\x04\x14\0\0\0\x08\0", "ZIP"),
        (b"\x1f\x8b\x08\0\0\0", "gzip"),
        (b"\xd4\xc3\xb2\xa1\x02\0\x04\0\x1b@", "network capture"),
        (b"\n\r\r\n\x1c\0\0\0\x4d\x3c\x2b\x1a", "network capture"),
        (b"<html><body>\n<h1>Cafe</h1></body></html>", "HTML"),
    ] {
        assert_only(&send(job), "foreign-format@0", name);
    }
    assert_only(
        &send(&[b"\x1b@Logo\n", PNG, b"\n\x1dVB\0"].concat()),
        "foreign-format@7",
        "with GS v 0",
    );
    assert_only(
        &send(&[b"\x1dv0\0\x01\0\x08\0", PNG, b"\n"].concat()),
        "foreign-format@8",
        "bare dots",
    );
    assert_only(&send(b"\x1b@<div>Tea <b>2.50</b></div>\n"), "foreign-format@18", "HTML");
}

#[test]
fn so_is_another_language() {
    for (job, fault, name) in [
        (&b"^XA\n^FO50,50^FDTea^FS\n^XZ"[..], "wrong-dialect@0", "ZPL"),
        (b"! 0 200 200 210 1\r\nTEXT 4 0 30 40 Tea\r\nPRINT\r\n", "wrong-dialect@0", "CPCL"),
        (b"SIZE 50 mm,30 mm\r\nGAP 2 mm,0\r\nCLS\r\nPRINT 1\r\n", "wrong-dialect@0", "TSPL"),
        (b"\x1b|cA\x1b|bCCafe\n\x1b|NTea\n\x1b|100fP", "wrong-dialect@0", "OPOS"),
    ] {
        assert_only(&send(job), fault, name);
    }
    assert_eq!(send(b"Size L\nGap jeans\nBMW 3 <> 4 ^ 5\n").faults(), NONE);
    assert_eq!(print(r#"GS "(k" 20 0 "1P0<p><b>Tea</b></p>" GS "(k" 3 0 "1Q0""#).faults(), NONE);
}

#[test]
fn a_refused_code_does_not_hide_a_cut_that_comes_too_soon() {
    for (code, fault) in [
        (r#"GS "k" 2 "123" NUL"#, "barcode-invalid@0"),
        (r#"GS "k" 73 5 "ABCDE""#, "barcode-invalid@0"),
        (r#"GS "k" 4 "abc" NUL LF"#, "barcode-invalid@0"),
        (r#"GS "k" 4 "ABCDEFGHIJKLMNOPQRSTUVWXYZ" NUL"#, "barcode-too-wide@0"),
    ] {
        let codes =
            |cut| {
                let found = warnings(&print(&format!("{code} {cut}")));
                found
                    .iter()
                    .map(|it| {
                        if it.offset == 0 { format!("{}@0", it.code) } else { it.code.to_string() }
                    })
                    .collect::<Vec<_>>()
            };
        assert_eq!(codes(r#"GS "V" 0"#), [fault, "cut-before-feed"], "{code}");
        assert_eq!(codes(r#"GS "V" 66 0"#), [fault], "{code}");
    }
}

#[test]
fn a_cut_is_not_blamed_for_a_feed_that_was_swallowed() {
    let cut = r#"ESC "d" 6 GS "V" 0"#;
    assert_only(&print(&format!(r#""a" LF ESC "p" 0 25 {cut}"#)), "swallowed-command@2", "ESC d");
    assert_only(&print(&format!(r#"GS "k" 69 6 "123" {cut}"#)), "wrong-length@3", "");
}

#[test]
fn what_changes_nothing_is_a_note_at_most() {
    for job in [
        r#""Tea " ESC "a" 0 "2.50" LF"#,
        r#"ESC "a" 1 "Cafe" ESC "a" "1" ESC "{" 0 GS "L" 0 0 GS "W" 64 2 LF"#,
        r#"ESC "a" 1 "Cafe" ESC "a" 0 LF ESC "a" 0 "Tea" LF"#,
        r#"ESC ACK SOH ESC "@" "Tea" LF"#,
    ] {
        assert_eq!(warnings(&print(job)), [], "{job}");
    }
    assert_only(&print(r#"ESC "a" 1 "Cafe" ESC "a" 0 LF "Tea" LF"#), "not-at-line-start@7", "");
    assert_only(&print(r#""Tea " ESC "a" 2 "2.50" LF"#), "not-at-line-start@4", "");
}
