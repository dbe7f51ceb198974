//! Each fix is applied: its diagnostic has to go, and the paper has to be as the sender meant.

use tearbar::Form;

use crate::support::{Bench, NONE, apply};

#[track_caller]
pub(crate) fn assert_cures(printer: &str, faulty: &str, meant: &str) {
    let mut bench = Bench::called(printer);
    let job = bench.printer.read(faulty.as_bytes(), Some(Form::Notation)).unwrap().bytes;
    bench.printer.write(&job);
    let found = bench.report().diagnostics.remove(0);
    let fix = found.fix.clone().unwrap_or_else(|| panic!("no fix: {found:?}"));

    let (mut cured, meant) = (Bench::called(printer), Bench::called(printer).print(meant));
    cured.printer.write(&apply(&fix, &job));
    assert_eq!(cured.faults(), NONE, "{fix:?}");
    assert_eq!(cured.lines(), meant.lines());
    assert_eq!((cured.dots(), cured.cuts()), (meant.dots(), meant.cuts()));
}

fn utf8(text: &str) -> String {
    text.bytes().map(|byte| format!("{byte} ")).collect()
}

#[test]
fn what_is_waiting_is_printed() {
    assert_cures("stp-131", r#""OK" ESC "E" 0"#, r#""OK" LF"#);
    assert_cures("sp500", r#""OK""#, r#""OK" LF"#);
    assert_cures("stp-131", r#""a" ESC "@" "a" ESC "@""#, r#""a" LF "a" LF"#);
    assert_cures("tm-t88v", r#"ESC "L" "page""#, r#"ESC "L" "page" FF"#);
    let graphic = r#"GS "(L" 11 0 48 112 48 1 1 49 8 0 1 0 255"#;
    assert_cures("tm-t88v", graphic, &format!(r#"{graphic} GS "(L" 2 0 48 50"#));
    assert_cures("stp-131", r#""a" GS "V" 66 0"#, r#""a" LF GS "V" 66 0"#);
}

#[test]
fn the_paper_is_fed_before_the_cut() {
    let twice = |job: &str| job.repeat(2);
    assert_cures("stp-131", &twice(r#""a" LF GS "V" 1 "#), &twice(r#""a" LF GS "V" 66 0 "#));
    assert_cures("generic-80", r#""a" LF GS "V" 0"#, r#""a" LF GS "V" 65 0"#);
    assert_cures("srp-275", r#""a" LF ESC "m""#, r#""a" LF GS "V" 66 0"#);
    assert_cures("srp-275-star", r#""a" ESC "d" 1"#, r#""a" ESC "d" 3"#);
    let fed = format!(r#""a" {} ESC "P" 1"#, "LF ".repeat(7));
    assert_cures("srp-275-citizen", r#""a" LF ESC "P" 1"#, &fed);
}

#[test]
fn a_cut_takes_a_form_that_the_printer_has() {
    assert_cures("stp-131", r#""a" LF GS "V" 65 3"#, r#""a" LF GS "V" 66 3"#);
    assert_cures("stp-131", r#"GS "V" 48"#, r#"GS "V" 0"#);
}

#[test]
fn the_gaps_in_an_image_close() {
    for (printer, band, feed, tight, usual) in [
        ("stp-131", r#"ESC "*" 33 1 0 255 255 255"#, "LF", r#"ESC "3" 48"#, r#"ESC "2""#),
        ("srp-275", r#"ESC "*" 0 1 0 255"#, "CR LF", r#"ESC "3" 16"#, r#"ESC "2""#),
        ("sp500", r#"ESC "K" 1 0 255"#, "LF", r#"ESC "y" 16"#, r#"ESC "z" 1"#),
        ("srp-275-citizen", r#"ESC "*" 1 0 255"#, "LF", r#"ESC "1""#, r#"ESC "3""#),
    ] {
        let (row, text) = (format!("{band} {feed} "), r#""a" LF "b" LF"#);
        let meant = format!("{tight} {} {usual} {row} {text}", row.repeat(2));
        assert_cures(printer, &format!("{} {text}", row.repeat(3)), &meant);
    }
}

#[test]
fn utf8_text_is_encoded_again() {
    assert_cures("stp-131", &utf8("\u{FEFF}£5 Café\nÑ\n"), r#""£5 Café" LF "Ñ" LF"#);
    let meant = r#"ESC "t" 17 "Хлеб " ESC "t" 16 "€" LF ESC "t" 0 "░" LF"#;
    assert_cures("tm-t88v", &(utf8("Хлеб €\n") + "0xB0 LF"), meant);
    assert_cures("sp500", &utf8("Хлеб\n"), r#"ESC GS "t" 10 "Хлеб" LF"#);
    assert_cures("srp-275-citizen", &utf8("Søn\n"), r#"ESC "t" 2 "Søn" LF"#);
    assert_cures("generic-80 gbk", &utf8("中文字\n£5\n"), r#""中文字" LF FS "." "£5" LF"#);
    assert_cures("generic-80 euc-kr", &utf8("합계\n"), r#""합계" LF"#);
}

#[test]
fn binary_data_is_restored() {
    let job = "\x1dv0\0\x01\0\x03\0ÿ\u{81}ÿa\n\x1b*\0\x02\0ð€\n";
    let meant = r#"GS "v0" 0 1 0 3 0 255 129 255 "a" LF ESC "*" 0 2 0 240 128 LF"#;
    assert_cures("tm-t88v", &utf8(job), meant);
}

#[test]
fn multibyte_mode_is_switched() {
    let bread = r#"FS "." ESC "@" ESC "t" 17 0x95 0xAB 0xA5 0xA1 LF "#.repeat(2);
    assert_cures("generic-80 gbk", &bread, r#"FS "." ESC "t" 17 "Хлеб" LF "Хлеб" LF"#);
    let meant = r#"FS "." "Café" LF FS "&" "中文" LF"#;
    assert_cures("generic-80 gbk", r#""Caf" 0x82 LF "中文" LF"#, meant);
    let welcome = r#"FS "." 0xBB 0xB6 0xD3 0xAD 0xB9 0xE2 0xC1 0xD9 LF"#;
    assert_cures("generic-80 gbk", welcome, r#""欢迎光临" LF"#);
}

#[test]
fn barcodes_are_mended() {
    for (faulty, meant) in [
        (r#"GS "k" 73 4 "AB12" LF"#, r#"GS "k" 73 6 "{BAB12" LF"#),
        (r#"GS "k" 73 6 "{C1234""#, r#"GS "k" 73 4 "{C" 12 34"#),
        (r#"GS "k" 2 "4006381333930" NUL"#, r#"GS "k" 2 "4006381333931" NUL"#),
        (r#"GS "k" 67 13 "4006381333930""#, r#"GS "k" 67 13 "4006381333931""#),
        (r#"GS "k" 4 "123" LF"#, r#"GS "k" 4 "123" NUL LF"#),
        (
            r#"GS "k" 73 16 "{Babcdefghijklmn" GS "k" 4 "1" NUL"#,
            r#"GS "w" 2 GS "k" 73 16 "{Babcdefghijklmn" GS "w" 3 GS "k" 4 "1" NUL"#,
        ),
    ] {
        assert_cures("tm-t88v", faulty, meant);
    }
    let qr = |size| {
        format!(r#"GS "(k" 3 0 "1C" {size} GS "(k" 23 0 "1P0{}" GS "(k" 3 0 "1Q0""#, "a".repeat(20))
    };
    assert_cures("generic-58", &qr(16), &qr(15));
}

#[test]
fn a_short_command_gets_its_last_byte() {
    assert_cures("stp-131", r#"GS "V" 66 ESC "@" "a" LF"#, r#"GS "V" 66 0 "a" LF"#);
    let rest = r#"ESC "E" 1 HT "a" LF"#;
    assert_cures("stp-131", &format!(r#"ESC "D" 4 {rest}"#), &format!(r#"ESC "D" 4 NUL {rest}"#));
}

#[test]
fn a_guess_is_not_a_fix() {
    for job in [r#"ESC "a" ESC "E" 1"#, r#""a" ESC "a" 1 LF"#, "0xF0 0x9F 0x98 0x80 LF", "SOH"] {
        assert_eq!(Bench::new("stp-131").print(job).report().diagnostics[0].fix, None, "{job}");
    }
}
