//! Two-dimensional codes and the newer barcodes. `tests/symbols.test.js` scans them.

use crate::support::{Bench, NONE};

pub(crate) const PDF417: u8 = 48;
pub(crate) const QR: u8 = 49;
pub(crate) const MAXICODE: u8 = 50;
const DATABAR: u8 = 51;
pub(crate) const COMPOSITE: u8 = 52;
const AZTEC: u8 = 53;
pub(crate) const DATA_MATRIX: u8 = 54;

pub(crate) fn call(cn: u8, function: u8, parameters: &[u8]) -> String {
    let [low, high] = (parameters.len() as u16 + 2).to_le_bytes();
    let parameters: Vec<String> = parameters.iter().map(u8::to_string).collect();
    format!(r#"GS "(k" {low} {high} {cn} {function} {} "#, parameters.join(" "))
}

pub(crate) type Settings<'a> = &'a [(u8, &'a [u8])];

pub(crate) fn stored(cn: u8, settings: Settings, data: &str) -> String {
    let settings: String = settings.iter().map(|(function, n)| call(cn, *function, n)).collect();
    settings + &call(cn, 80, format!("0{data}").as_bytes())
}

fn printed(cn: u8, settings: Settings, data: &str) -> Bench {
    Bench::new("generic-80").print(&(stored(cn, settings, data) + &call(cn, 81, b"0")))
}

#[track_caller]
fn size(cn: u8, settings: Settings, data: &str) -> (usize, usize) {
    let bench = printed(cn, settings, data);
    assert_eq!(codes(&bench), NONE);
    (bench.dots().bounds().0.end, bench.height())
}

pub(crate) fn codes(bench: &Bench) -> Vec<String> {
    bench.report().diagnostics.iter().map(|found| found.code.to_string()).collect()
}

#[test]
fn qr_takes_the_smallest_version_that_holds_the_data() {
    // The level, a character, a version's capacity for it, and that version.
    let capacities = [
        (48, "1", 41, 1),
        (48, "A", 25, 1),
        (48, "a", 17, 1),
        (49, "a", 14, 1),
        (50, "a", 11, 1),
        (51, "a", 7, 1),
        (48, "a", 230, 9),
        (48, "a", 271, 10),
        (48, "a", 1367, 26),
        (48, "1", 6743, 39),
    ];
    for (level, character, capacity, version) in capacities {
        let side = |count| size(QR, &[(67, &[1]), (69, &[level])], &character.repeat(count)).0;
        assert_eq!([side(capacity), side(capacity + 1)], [17 + 4 * version, 21 + 4 * version]);
    }
    assert_eq!(size(QR, &[], &"1".repeat(7089)), (531, 531));
    // 20 bits for the letter and 114 for the digits fit version 1's 152.
    assert_eq!(size(QR, &[], &format!("a{}", "1".repeat(30))), (63, 63));
}

#[test]
fn qr_keeps_its_level_when_there_is_room_for_more() {
    for (level, bits) in [(48, [true, true]), (49, [true, false]), (50, [false, true])] {
        let dots = printed(QR, &[(67, &[1]), (69, &[level])], "1").dots();
        assert_eq!([dots.has(0, 8), dots.has(1, 8)], bits);
    }
}

#[test]
fn qr_model_1_is_drawn_as_model_2_and_micro_is_smaller() {
    let bench = printed(QR, &[(65, &[49, 0])], "Tea");
    assert_eq!(bench.dots(), printed(QR, &[], "Tea").dots());
    assert_eq!(codes(&bench), ["unsupported-command"]);
    assert_eq!(size(QR, &[(65, &[51, 0])], "0123456789"), (39, 39));
    assert_eq!(size(QR, &[(65, &[51, 0])], &"1".repeat(35)), (51, 51));
}

#[test]
fn pdf417_follows_its_columns_rows_and_correction() {
    assert_eq!(size(PDF417, &[(65, &[2]), (66, &[10])], "TEA"), (103 * 3, 90));
    let truncated: Settings = &[(65, &[2]), (66, &[10]), (67, &[2]), (68, &[4]), (70, &[1])];
    assert_eq!(size(PDF417, truncated, "TEA"), (69 * 2, 80));
    // Twelve bytes are a latch and ten codewords, and the length is one more.
    let rows = |correction| size(PDF417, &[(65, &[1]), (69, correction)], "éééééé").1 / 9;
    assert_eq!([rows(&[48, 48]), rows(&[48, 52])], [12 + 2, 12 + 32]);
    assert_eq!([rows(&[49, 1]), rows(&[49, 4]), rows(&[49, 40])], [12 + 4, 12 + 8, 12 + 32]);
    // 576 dots are 192 modules, which is room for seven columns.
    assert_eq!(size(PDF417, &[], &"A".repeat(200)).0, (69 + 7 * 17) * 3);
}

#[test]
fn the_other_codes_have_the_sizes_of_their_standards() {
    assert_eq!(size(DATA_MATRIX, &[], "123456"), (30, 30));
    assert_eq!(size(DATA_MATRIX, &[], "1234567"), (36, 36));
    assert_eq!(size(DATA_MATRIX, &[(66, &[1, 8, 0])], "123456"), (54, 24));
    assert_eq!(size(DATA_MATRIX, &[(66, &[49, 16, 48])], "1"), (144, 48));
    let aztec = |compact, digits| size(AZTEC, &[(66, &[compact, 0])], &"1".repeat(digits)).1 / 3;
    assert_eq!([aztec(1, 13), aztec(1, 14), aztec(0, 18), aztec(0, 19)], [15, 19, 19, 23]);
    assert_eq!(size(AZTEC, &[(66, &[0, 5])], "1").1, 37 * 3);
    assert_eq!(size(DATABAR, &[], "H0001234567890"), (100, 26));
    assert_eq!(size(DATABAR, &[], "I0001234567890"), (100, 138));
    assert_eq!(size(DATABAR, &[], "L(01)00012345678905").1, (3 * 34 + 2 * 3) * 2);
}

#[test]
fn size_replies_give_dots_and_whether_the_code_can_print() {
    let ask = |id, cn, job: String| Bench::new(id).ask(&(job + &call(cn, 82, b"0")));
    let reply = |cn, settings: Settings, data| ask("generic-80", cn, stored(cn, settings, data));
    assert_eq!(reply(QR, &[], "Tea"), b"7663\x1f63\x1f1\x1f0\0");
    assert_eq!(reply(PDF417, &[(65, &[30])], "Tea"), b"7/1737\x1f27\x1f1\x1f1\0");
    assert_eq!(reply(DATABAR, &[], "H0001234567890"), b"7O100\x1f26\x1f1\x1f0\0");
    assert_eq!(reply(AZTEC, &[], "Tea"), b"7X57\x1f57\x1f1\x1f0\0");
    assert_eq!(reply(DATA_MATRIX, &[], "Tea"), b"7Y30\x1f30\x1f1\x1f0\0");
    let after_reset = stored(QR, &[], "Tea") + r#"ESC "@" "#;
    assert_eq!(ask("tm-t88v", QR, after_reset), b"760\x1f0\x1f1\x1f1\0");
}

#[test]
fn a_code_is_justified_and_prints_only_at_the_start_of_a_line() {
    let code = stored(QR, &[], "Tea") + &call(QR, 81, b"0");
    let bench = Bench::new("tm-t88v").print(&format!(r#"ESC "a" 2 {code}"#));
    assert_eq!(bench.dots().bounds(), (449..512, 0..63));
    let bench = Bench::new("tm-t88v").print(&format!(r#""A" {code} LF"#));
    assert_eq!(codes(&bench), ["not-at-line-start"]);
}

#[test]
fn a_code_that_is_too_wide_feeds_and_names_a_size_that_fits() {
    let bench = printed(QR, &[(67, &[16])], &"a".repeat(100));
    assert_eq!(codes(&bench), ["barcode-too-wide"]);
    assert!(bench.report().diagnostics[0].message.contains("module size of 15"));
    assert_eq!((bench.dots().is_empty(), bench.height()), (true, 37 * 16));
}

#[test]
fn data_that_a_code_cannot_hold_is_refused() {
    for bench in [
        Bench::new("generic-80").print(&call(QR, 81, b"0")),
        printed(QR, &[], &"a".repeat(2954)),
        printed(QR, &[(65, &[51, 0]), (69, &[51])], "1"),
        printed(PDF417, &[(65, &[1]), (66, &[3])], "Tea"),
        printed(PDF417, &[(65, &[30]), (66, &[90])], "Tea"),
        printed(MAXICODE, &[], "no address"),
        printed(DATABAR, &[], "H123"),
        printed(AZTEC, &[(66, &[1, 1])], &"1".repeat(14)),
        printed(DATA_MATRIX, &[(66, &[0, 10, 10])], "1234567"),
    ] {
        assert_eq!((codes(&bench), bench.height()), (vec!["barcode-invalid".into()], 0));
    }
}

#[test]
fn a_bad_command_is_skipped_by_its_length() {
    for (command, code) in [
        (call(QR, 67, &[17]), "out-of-range"),
        (call(QR, 67, b"\x03XYZ"), "out-of-range"),
        (call(QR, 80, b"1XYZ"), "out-of-range"),
        (r#"GS "(k" 1 0 49"#.into(), "out-of-range"),
        (call(QR, 99, b"XYZ"), "unsupported-command"),
        (call(QR, 65, &[51, 0]), "unsupported-command"),
        (call(COMPOSITE, 80, b"0XYZ"), "out-of-range"),
        (call(AZTEC, 80, b"0XYZ"), "unsupported-command"),
    ] {
        let bench = Bench::new("tm-t88v").print(&format!(r#"{command} "next" LF"#));
        assert_eq!((codes(&bench), bench.lines()), (vec![code.into()], vec!["next".into()]));
    }
}

#[test]
fn endless_encoding_ends_at_the_limit() {
    let job = stored(QR, &[], &"a".repeat(2900)) + &call(QR, 82, b"0").repeat(1000);
    assert_eq!(codes(&Bench::new("generic-80").print(&job)), ["limit"]);
}

fn barcode(id: &str, m: u8, data: &str) -> Bench {
    Bench::new(id).print(&format!(r#"GS "H" 2 GS "w" 2 GS "k" {m} {} "{data}""#, data.len()))
}

#[test]
fn only_newer_printers_take_the_newer_barcodes() {
    for (m, data, caption) in [
        (66, "425261", "04252614"),
        (66, "0425261", "04252614"),
        (66, "04252614", "04252614"),
        (71, "a123d", "a123d"),
        (74, "(01)9501234567890*", "(01)95012345678903"),
        (75, "0001234567890", "(01)00012345678905"),
        (76, "0001234567890", "(01)00012345678905"),
        (77, "1501234567890", "(01)15012345678907"),
        (78, "(10)A1{1(21)7", "(10)A1(21)7"),
        (79, "{Tea", "{Tea"),
    ] {
        let bench = barcode("generic-80", m, data);
        assert_eq!((codes(&bench), bench.lines()), (vec![], vec![caption.into()]));
        assert_ne!(codes(&barcode("stp-131", m, data)), NONE);
    }
    let stars = |id| Bench::new(id).print(r#"GS "k" 4 "*TEA*" NUL"#);
    assert_eq!(
        stars("tm-t88v").dots(),
        Bench::new("tm-t88v").print(r#"GS "k" 4 "TEA" NUL"#).dots()
    );
    assert_eq!(codes(&stars("stp-131"))[0], "barcode-invalid");
}

#[test]
fn gs1_data_is_checked() {
    let expanded = |data| barcode("tm-t88v", 78, data).dots();
    assert_eq!(expanded("(10)12{1{1(21)3{1"), expanded("(10)12{1(21)3"));
    assert_eq!(expanded("(10)12{1"), expanded("(10)12"));
    assert_eq!(codes(&barcode("tm-t88v", 74, "(10)A1(21)7")), ["barcode-suspect"]);
    for (m, data) in [(74, "{A123"), (74, "()"), (74, "(10)A*"), (77, "2001234567890"), (78, "AB")]
    {
        assert_eq!(codes(&barcode("tm-t88v", m, data)), ["barcode-invalid"], "{data}");
    }
}
