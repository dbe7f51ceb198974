//! Text in another code page than the one in force. Bytes in hex are from Python's codecs.

mod texts;

use tearbar::Severity;

use crate::{
    fixes::assert_cures,
    problems::{assert_says, print, sent},
    support::NONE,
};

#[test]
fn the_page_is_named_with_its_number_and_its_reading() {
    let bench = sent("tm-t20", "1B 40 1B 74 02 D4 DF D1 C7 20 E1 D2 ED C7 D1 CA DF E3 0A");
    assert_eq!(bench.lines(), ["È▀ÐÃ ßÊÝÃÐ╩▀Ò"]);
    assert_says(&bench, "wrong-code-page@5", &["PC850", "WPC1256", "ESC t 50", "شكرا لزيارتكم"]);

    let baklava =
        r#"ESC "@" "F" 0xFD "st" 0xFD "kl" 0xFD " baklava, te" 0xFE "ekk" 0xFC "rler" LF"#;
    let bench = print("generic-80", baklava);
    assert_eq!(bench.lines(), ["F²st²kl² baklava, te■ekkⁿrler"]);
    let found = assert_says(&bench, "wrong-code-page@3", &["WPC1254", "ESC t 48", "Fıstıklı"]);
    assert_eq!(found.severity, Severity::Warning);

    assert_says(&print("sp500", r#""Caf" 0xE9 LF"#), "wrong-code-page@3", &["ESC GS t 32"]);
}

#[test]
fn a_page_that_the_printer_lacks_is_found_elsewhere() {
    let thanks = "D1 EF E0 F1 E8 E1 EE 0A";
    let words = ["no WPC1251", "in PC866 and send ESC t 17", "such as tm-t"];
    assert_eq!(assert_says(&sent("tm-u220", thanks), "wrong-code-page@0", &words).fix, None);
    assert_says(&sent("stp-131", thanks), "wrong-code-page@0", &["Спасибо", "as a picture"]);
    let iso = sent("tm-t88v", "C1 DF D0 E1 D8 D1 DE 20 D7 D0 20 DF DE DA E3 DF DA E3 0A");
    assert_says(&iso, "wrong-code-page@0", &["no ISO 8859-5", "Спасибо за покупку"]);
}

#[test]
fn many_wrong_lines_are_one_fault() {
    let bench = print("tm-t88v", &r#""Caf" 0xE9 " " 0xA3 "4.50" LF "Tea" LF "#.repeat(3));
    let found = assert_says(&bench, "wrong-code-page@3", &["\"Café £4.50\""]);
    assert_eq!((found.length, found.count, found.fix.unwrap().edits.len()), (3, 3, 1));
}

#[test]
fn a_page_comes_too_late_or_is_undone() {
    let bread = "0x95 0xAB 0xA5 0xA1 LF";
    let late = print("tm-t88v", &format!(r#"{bread} ESC "t" 17 {bread}"#));
    let found = assert_says(&late, "wrong-code-page@0", &["after the text: send ESC t 17"]);
    assert_eq!(found.severity, Severity::Warning);
    let undone = print("tm-t88v", &format!(r#"ESC "t" 17 ESC "@" {bread}"#));
    assert_says(&undone, "wrong-code-page@5", &["ESC @ undid", "ESC t 17", "Хлеб"]);
    let wasted = print("tm-t88v", r#""Cr" 0xE8 "me br" 0xFB "l" 0xE9 "e" LF ESC "t" 16"#);
    assert_eq!(
        assert_says(&wasted, "wrong-code-page@2", &["never used"]).severity,
        Severity::Warning
    );
}

#[test]
fn a_page_that_is_never_used_is_a_note() {
    let bench = sent("tm-t20", "1B 40 54 6F 74 61 6C 20 34 2E 35 30 20 A4 0A 1B 74 28");
    assert_eq!(bench.lines(), ["Total 4.50 ñ"]);
    let words = ["after the text, and never used", "4.50 €", "ESC t 40"];
    assert_eq!(assert_says(&bench, "wrong-code-page@13", &words).severity, Severity::Info);
    let bench = print("tm-t20", r#""Café" LF ESC "t" 17"#);
    assert_eq!(assert_says(&bench, "wrong-code-page@5", &["never used"]).severity, Severity::Info);

    for job in
        [r#"ESC "t" 16 "Tea" LF"#, r#""Tea" LF ESC "t" 16"#, r#"ESC "t" 17 "Хлеб" LF ESC "t" 0"#]
    {
        assert_eq!(print("tm-t20", job).faults(), NONE, "{job}");
    }
}

#[test]
fn text_on_a_blank_page_is_counted() {
    let bench = sent("generic-58", "1B 40 1C 2E 1B 74 FF A1 D2 E1 BF E0 C2 E7 B9 0A");
    let words = ["Page 255 is blank", "8 characters printed as spaces", "กาแฟเย็น", "ESC t 21"];
    assert_says(&bench, "wrong-code-page@7", &words);
    let bench = print("generic-58", r#"ESC "t" 255 "a " 0x8D LF"#);
    assert_says(&bench, "wrong-code-page@5", &["1 character printed as"]);
}

#[test]
fn the_fix_selects_the_page_and_keeps_the_rest_right() {
    let cafe = r#""Caf" 0xE9 LF"#;
    let meant = r#"ESC "t" 16 "Café" LF"#;
    assert_cures("tm-t88v", cafe, meant);
    assert_cures("tm-t88v", &format!(r#"ESC "t" 17 {cafe}"#), meant);
    assert_cures("tm-t88v", &format!(r#"{cafe} ESC "@" {cafe}"#), &format!(r#"{meant} "Café" LF"#));
    assert_cures("sp500", cafe, r#"ESC GS "t" 32 "Café" LF"#);
    assert_cures(
        "tm-t88v",
        r#""┌──────┐" LF "│ Caf" 0xE9 " │" LF "└──────┘" LF"#,
        r#""┌──────┐" LF "│ " ESC "t" 16 "Café" ESC "t" 0 " │" LF "└──────┘" LF"#,
    );
}

#[test]
fn a_page_that_is_in_doubt_has_no_fix() {
    // Turkish "Fiş", or Romanian "Fiţ".
    let found = assert_says(&sent("tm-t88v", "46 69 FE 0A"), "wrong-code-page@2", &[]);
    assert_eq!(found.fix, None);
}

#[test]
fn a_fault_with_a_code_of_its_own_gets_no_second_message() {
    let thanks = "91 AF A0 E1 A8 A1 AE 20 A7 A0 20 AF AE AA E3 AF AA E3 0A";
    assert_eq!(sent("stp-131", &format!("1B 74 11 {thanks}")).faults(), ["out-of-range@0"]);
    assert_eq!(sent("tm-t88v", &format!("1B 1D 74 0A {thanks}")).faults().len(), 1);
    assert_eq!(sent("tm-t88v", "43 61 66 C3 A9 0A").faults(), ["utf8-text@3"]);
    assert_eq!(sent("tm-t88v", "BB B6 D3 AD B9 E2 C1 D9 0A").faults(), ["multibyte-mode@0"]);
}

#[test]
fn spilt_data_is_not_blamed_on_a_page() {
    for junk in [
        "01 43 61 66 E9 03 0A",
        "00 00 E0 F0 F0 E0 00 0A E0 F1 F1 E0 0A",
        "FF FF FE FC F8 F0 F0 F0 F0 0A",
    ] {
        let faults = sent("tm-t88v", junk).faults();
        assert!(!faults.iter().any(|fault| fault.starts_with("wrong-code-page")), "{junk}");
    }
    assert_eq!(sent("tm-t88v", "43 61 66 E9 00 0A").faults()[0], "wrong-code-page@3");
}

#[test]
fn charts_and_changes_of_page_inside_a_word_are_no_fault() {
    for page in [0, 1, 2, 16, 17, 36, 37, 46, 49, 50, 52, 255] {
        for gap in ["", "SP", "LF", "across"] {
            let row =
                |row| (0..16).map(|cell| format!("{} {gap} ", 16 * row + cell)).collect::<String>();
            let column =
                |cell| (8..16).map(|row| format!("{} SP ", 16 * row + cell)).collect::<String>();
            let chart: String = match gap {
                "across" => (0..16).map(|index| column(index) + "LF ").collect(),
                _ => (8..16).map(|index| row(index) + "LF ").collect(),
            };
            assert_eq!(
                print("tm-t88v", &format!(r#"ESC "t" {page} {chart}"#)).faults(),
                NONE,
                "{page}"
            );
        }
    }
    let switching =
        r#""σφ" ESC "t" 14 "άλμα" LF ESC "t" 0 "Dzi" ESC "t" 18 "ękujemy 5 " ESC "t" 15 "€" LF"#;
    assert_eq!(print("tm-t88v", switching).faults(), NONE);
}

#[test]
fn trying_the_same_bytes_in_page_after_page_is_no_fault() {
    let trial = |page| format!(r#"ESC "t" {page} "Caf" 0xE9 LF "#);
    assert_eq!(print("tm-t88v", &[0, 2, 16, 17, 255].map(trial).concat()).faults(), NONE);
}

#[test]
fn four_bytes_of_gb18030_are_one_character() {
    let name = "D6 D0 95 32 82 36 CE C4 0A";
    let words = ["95 32 82 36", "GB18030", "two spaces"];
    assert_eq!(assert_says(&sent("generic-80 gbk", name), "missing-glyph@2", &words).length, 4);
    assert_says(&sent("generic-80 gbk", "81 30 84 36 35 0A"), "missing-glyph@0", &["GB18030"]);
    assert_says(&sent("generic-80", name), "multibyte-mode@2", &["GB18030", "each byte"]);
    assert_eq!(print("generic-80", r#""│1│2│ £1£2" LF"#).faults(), NONE);
}
