//! Problems that people have reported with real printers, each with others of its kind. The inputs
//! are ours, and none has been run on hardware.

use tearbar::{Diagnostic, Form, Severity};

use crate::support::{Bench, NONE};

pub(crate) fn sent(printer: &str, hex: &str) -> Bench {
    let mut bench = Bench::called(printer);
    let job = bench.printer.read(hex.as_bytes(), Some(Form::Hex)).unwrap();
    bench.printer.write(&job.bytes);
    bench
}

pub(crate) fn print(printer: &str, job: &str) -> Bench {
    Bench::called(printer).print(job)
}

#[track_caller]
pub(crate) fn assert_says(bench: &Bench, fault: &str, words: &[&str]) -> Diagnostic {
    assert_eq!(bench.faults(), [fault], "{:#?}", bench.report().diagnostics);
    let found = bench.report().diagnostics.remove(0);
    assert!(words.iter().all(|word| found.message.contains(word)), "{}", found.message);
    found
}

#[test]
fn a_pound_sign_in_utf8_prints_as_two_characters() {
    let bench = sent("stp-131", "1B 40 C2 A3 35 0A");
    assert_eq!(bench.lines(), ["┬ú5"]);
    assert_says(&bench, "utf8-text@2", &["C2 A3", "£", "PC437", "Send 9C"]);

    assert_says(&sent("tm-t88v", "E2 82 AC 35 0A"), "utf8-text@0", &["€", "ESC t 16", "80"]);
    assert_says(&sent("stp-131", "1B 74 02 C3 B8 0A"), "utf8-text@3", &["PC850", "Send 9B"]);
    assert_says(&sent("sp500", "D0 A5 D0 BB 0A"), "utf8-text@0", &["ESC GS t"]);
    assert_says(&sent("stp-131", "F0 9F 98 80 0A"), "utf8-text@0", &["No code page"]);
    assert_says(&sent("stp-131", "EF BB BF 41 0A"), "utf8-text@0", &["byte-order mark"]);
    assert_says(&sent("generic-80 gbk", "E4 B8 AD 0A 0A"), "utf8-text@0", &["GBK", "D6 D0"]);
    assert_says(&sent("generic-80 gbk", "E4 B8 AD 1B 45 01 0A"), "utf8-text@0", &["GBK"]);
}

#[test]
fn text_that_is_utf8_by_chance_is_left_alone() {
    assert_eq!(print("tm-t88v", r#"ESC "t" 17 "чай" LF"#).faults(), NONE);
    assert_eq!(print("generic-80 gbk", r#""谢谢" LF "小" LF"#).faults(), NONE);
    assert_eq!(
        print("stp-131", r#""┌─┐" LF "╔══╗" LF "│a│" LF "░▒▓█" LF "Café" LF"#).faults(),
        NONE
    );
    assert_eq!(print("generic-80", r#"FS "(C" 2 0 48 2 "Café €" LF"#).faults(), NONE);
}

#[test]
fn the_cut_lands_above_the_end() {
    let bench = sent("tm-t88v", "1B 40 54 4F 54 41 4C 0A 1D 56 01");
    assert_says(&bench, "cut-before-feed@8", &["GS V 66 0"]);
    assert_says(&print("stp-131", r#""a" LF LF ESC "i""#), "cut-before-feed@3", &["Feed"]);
    assert_says(&print("srp-275-star", r#""a" LF ESC "d" 1"#), "cut-before-feed@2", &["ESC d 3"]);
}

#[test]
fn stripes_cross_a_picture() {
    let band = "1B 2A 21 02 00 FF FF FF FF FF FF 0A ";
    let bench = sent("stp-131", &format!("1B 40 {}", band.repeat(2)));
    assert_says(&bench, "image-gaps@25", &["6 blank rows", "24", "30", "ESC 3 48"]);
    let found = assert_says(&sent("generic-80", &band.repeat(9)), "image-gaps@23", &["ESC 3 24"]);
    assert_eq!(found.count, 8);
}

#[test]
fn code_128_without_a_set_gives_no_bars() {
    let bench = sent("tm-t88v", "1B 40 1D 6B 49 04 41 42 31 32 0A");
    assert_says(&bench, "barcode-invalid@2", &["{A, {B or {C"]);
    assert_says(&print("stp-131", r#"GS "k" 73 4 "AB12""#), "barcode-invalid@0", &["{B"]);
    assert_says(&print("stp-131", r#"GS "k" 4 "ab12" NUL"#), "barcode-invalid@0", &["capitals"]);
}

#[test]
fn nothing_prints_without_a_line_feed() {
    assert_says(&sent("generic-80", "1B 40 4F 4B"), "unprinted-text@2", &["\"OK\"", "LF"]);
    assert_says(&sent("generic-80", "4F 4B 1B 40"), "unprinted-text@2", &["a reset", "LF"]);
}

#[test]
fn a_raster_logo_turns_to_junk_on_an_impact_printer() {
    let bench = sent("srp-275", "1B 40 1D 76 30 00 01 00 04 00 7E 42 42 7E 0A");
    assert_eq!(bench.lines(), ["0~BB~"]);
    assert_says(&bench, "unsupported-command@2", &["GS v 0", "ESC *"]);
    assert_says(&print("tm-u220", r#"GS "k" 4 "AB" NUL"#), "unsupported-command@0", &["GS k"]);
}

#[test]
fn a_wide_picture_loses_its_right_side() {
    let job = format!("1B 40 1D 76 30 00 50 00 01 00 {}", "FF ".repeat(80));
    assert_says(&sent("generic-80", &job), "image-clipped@2", &["640", "576", "64 dots"]);
    assert_says(&sent("generic-58", &job), "image-clipped@2", &["384", "256 dots"]);
}

#[test]
fn cyrillic_prints_as_chinese() {
    let bench = sent("generic-80 gbk", "1C 2E 1B 40 1B 74 11 95 AB A5 A1 0A");
    assert_says(&bench, "multibyte-mode@7", &["ESC @ turned", "FS ."]);
    // Both pairs are common Chinese characters.
    let bench = sent("generic-80 gbk", "1B 74 11 E0 E3 E1 E2 0A");
    assert_says(&bench, "multibyte-mode@3", &["starts in", "PC866"]);
    assert_says(&sent("generic-80 gbk", "43 72 8A 6D 65 0A"), "multibyte-mode@2", &["FS ."]);
    assert_says(&sent("generic-80 gbk", "47 72 94 E1 65 0A"), "multibyte-mode@2", &["FS ."]);
    assert_says(&sent("generic-80 gbk", "43 61 66 82 0A"), "multibyte-mode@3", &["FS ."]);
    assert_says(&sent("srp-275 gbk", "43 61 66 82 0A 0A"), "multibyte-mode@3", &["FS ."]);
    assert_says(&sent("generic-80 gbk", "C4 C4 C4 C4 C4 C4 0A"), "multibyte-mode@0", &["PC437"]);

    assert_eq!(sent("generic-80 gbk", "1B 40 1C 2E 1B 74 11 95 AB A5 A1 0A").faults(), NONE);
    assert_eq!(print("generic-80 gbk", r#"ESC "t" 16 "中文" LF "合计 5元" LF"#).faults(), NONE);
    assert_says(&sent("generic-80 gbk", "1C 26 AA A1 AA A1 0A"), "missing-glyph@2", &["GBK"]);
    assert_eq!(print("generic-80 big5", r#""XL大 a大" LF "中文測試" LF"#).faults(), NONE);
    assert_eq!(print("generic-80 big5", r#""M大" LF"#).faults(), NONE);
    assert_eq!(print("generic-80 shift-jis", r#""カード Mサイズ" LF"#).faults(), NONE);
}

#[test]
fn chinese_prints_byte_by_byte() {
    let text = "BB B6 D3 AD B9 E2 C1 D9 0A";
    assert_says(&sent("generic-80", text), "multibyte-mode@0", &["Chinese", "multibyte=gbk"]);
    assert_says(&sent("generic-80 gbk", &format!("1C 2E {text}")), "multibyte-mode@2", &["FS &"]);
    assert_says(&sent("generic-80", &format!("1C 26 {text}")), "multibyte-mode@0", &["FS &"]);
}

#[test]
fn a_handshake_is_answered_and_is_no_fault() {
    let bench = sent("tm-t88v", "1B 40 1B 3D 01 10 04 01");
    assert_eq!(bench.report().replies, "12");
    assert_eq!(bench.faults(), NONE);
}

#[test]
fn a_split_job_is_no_fault_but_a_short_one_is() {
    let mut bench = Bench::new("stp-131");
    for chunk in [&b"\x1b@\x1dv"[..], b"0\0\x01\0\x02", b"\0\xF0"] {
        bench.printer.write(chunk);
    }
    assert_says(&bench, "truncated-command@2", &["GS v 0", "1 more byte"]);
    bench.printer.write(b"\x0FOK\n");
    assert_eq!(bench.lines(), ["OK"]);
    assert_eq!(bench.faults(), NONE);
}

#[test]
fn a_star_printer_prints_letters_for_a_cut() {
    let bench = sent("srp-275-star", "1B 40 48 69 0A 1D 56 41 03 0A");
    assert_eq!(bench.lines(), ["Hi", "VA"]);
    assert_says(&bench, "wrong-dialect@5", &["GS V", "ESC/POS", "Star", "ESC d"]);
    assert_says(&sent("stp-131", "1B 1D 61 01 48 69 0A"), "wrong-dialect@0", &["ESC GS a"]);
}

#[test]
fn binary_data_was_saved_as_utf8() {
    let bench = sent("tm-t88v", "1B 40 1D 76 30 00 01 00 03 00 C3 BF C2 81 C3 BF 0A");
    assert_says(&bench, "utf8-text@2", &["Binary", "UTF-8"]);
    let lost = sent("tm-t88v", "1D 76 30 00 01 00 02 00 EF BF BD EF BF BD 0A");
    assert_eq!(assert_says(&lost, "utf8-text@0", &["EF BF BD"]).fix, None);
    assert_says(&sent("stp-131", "1B 70 00 19 C3 BA"), "utf8-text@0", &["Binary"]);
    let tall = format!("1D 76 30 00 01 00 C3 88 00 {}", "55 ".repeat(200));
    assert_says(&sent("stp-131", &tall), "utf8-text@0", &["Binary"]);

    assert_eq!(sent("tm-t88v", "1D 76 30 00 01 00 02 00 C3 BF 0A").faults(), NONE);
    let qr = r#"GS "(k" 8 0 "1P0caf" 0xC3 0xA9 GS "(k" 3 0 "1Q0""#;
    assert_eq!(print("tm-t88v", qr).faults(), NONE);
}

#[test]
fn an_undocumented_command_is_skipped_by_its_length() {
    let bench = sent("tm-t88v", "1B 3D 01 1D 28 4A 02 00 01 00 1B 63 30 02 1B 63 31 02 48 69 0A");
    assert_eq!(bench.lines(), ["Hi"]);
    assert_eq!(bench.faults()[0], "unsupported-command@3");
    assert!(bench.report().diagnostics.iter().all(|found| found.severity == Severity::Info));
}

#[test]
fn a_dollar_prints_as_a_yen() {
    let bench = sent("generic-58", "1B 40 1B 52 0F 24 35 0A");
    assert_eq!(bench.lines(), ["¥5"]);
    let found = assert_says(&bench, "missing-glyph@5", &["ESC R 15", "¥", "ESC R 0"]);
    assert_eq!(found.severity, Severity::Info);
    assert_says(&print("stp-131", r#"ESC "R" 2 "a@b" LF"#), "missing-glyph@4", &["§"]);
    assert_eq!(print("stp-131", r#"ESC "R" 2 "Gr}~e" LF"#).faults(), NONE);
    assert_eq!(print("generic-58", r#"ESC "R" 15 "5" LF"#).faults(), NONE);
}

#[test]
fn a_bixolon_never_cuts() {
    assert_says(&sent("stp-131", "1B 40 48 69 0A 1D 56 41 03"), "out-of-range@5", &["GS V 66"]);
    assert_says(&sent("stp-131", "1D 56 41 30"), "out-of-range@0", &["GS V 66"]);
}

#[test]
fn a_short_command_swallows_the_next() {
    for (job, eaten) in [
        (r#"ESC "a" ESC "E" 1"#, "ESC E"),
        (r#"ESC "!" ESC "a" "1""#, "ESC a"),
        (r#"ESC "!" ESC "@""#, "ESC @"),
        (r#"ESC "3" GS "!" 0"#, "GS !"),
        (r#"ESC "d" GS "V" 66 0"#, "GS V"),
        (r#"ESC "p" 0 ESC "p" 1 25 25"#, "ESC p"),
        (r#"GS "V" 66 ESC "@""#, "ESC @"),
        (r#"ESC "p" 0 ESC "@""#, "1B 70 00 19 FA"),
        (r#"ESC "p" 1 50 ESC "d" 3"#, "1B 70 01 32 FA"),
        (r#"ESC "p" 0"#, "the text"),
        (r#"GS "V" 65"#, "1D 56 41 00"),
        (r#"ESC "E""#, "the text"),
        (r#"GS "k" 4 "123" LF"#, "LF"),
        (r#"GS "k" 2 "401234567890" ESC "d" 3"#, "ESC d"),
        (r#"GS "k" 2 "401234567890" "Thanks""#, "the text"),
        (r#"ESC "D" 8 16 ESC "E" 1"#, "ESC E"),
        (r#"ESC "D" 8 16 ESC "E" 0"#, "ESC E"),
        (r#"ESC "D" 8 16 "Tea" HT "2""#, "the text"),
    ] {
        let bench = print("tm-t88v", &format!(r#"{job} "Hello" LF"#));
        assert_says(&bench, "swallowed-command@0", &[eaten]);
    }
}

#[test]
fn a_parameter_may_be_a_control_code() {
    for job in [
        r#"ESC "3" 27 "Eat here""#,
        r#"ESC "3" 27 "@home""#,
        r#"ESC "3" 27 "2""#,
        r#"ESC "3" 29 ESC "E" 1"#,
        r#"ESC "d" 10 ESC "J" 27 "d1 d2""#,
        r#"ESC "$" 27 0 "a""#,
        r#"ESC "p" 0 27 250"#,
        r#"ESC "p" 0 100 100 "thanks""#,
        r#"GS "V" 66 100 "Cafe""#,
        r#"GS "V" 66 10 GS "V" 66 29 "Bar""#,
        r#"ESC "D" 10 27 33 NUL"#,
        r#"GS "h" 29 "Hello""#,
        r#"GS "v0" 0 1 0 5 0 27 64 27 69 1"#,
        r#"ESC "*" 0 2 0 27 33"#,
        r#"GS "(k" 7 0 "1P0a" GS "ha" GS "(k" 3 0 "1Q0""#,
    ] {
        assert_eq!(print("tm-t88v", &format!("{job} LF")).faults(), NONE, "{job}");
    }
}
