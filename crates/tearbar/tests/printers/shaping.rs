//! Text that needs reordering, joining or composing.

use tearbar::Severity;

use crate::{
    fixes::assert_cures,
    problems::{assert_says, print, sent},
    support::{Bench, NONE},
};

fn in_page(page: u8, text: &str) -> Bench {
    print("tm-t88v", &format!(r#"ESC "t" {page} "{text}" LF"#))
}

fn reversed(text: &str) -> String {
    text.chars().rev().collect()
}

#[test]
fn hebrew_in_logical_order_reads_backwards() {
    let bench = sent("tm-t88v", "1B 40 1B 74 24 9A 85 83 84 20 98 81 84 0A");
    assert_eq!(bench.lines(), ["תודה רבה"]);
    let found = assert_says(&bench, "unshaped-text@5", &["Hebrew", "reorder", "must be reversed"]);
    assert_eq!(found.severity, Severity::Warning);

    for text in ["תודה רבה", "ברוכים הבאים", "חשבונית מס", "מזומן", "מחיר ליחידה", "פיצה גדולה"]
    {
        for page in [36, 49] {
            assert_eq!(in_page(page, text).faults(), ["unshaped-text@3"], "{text}");
            assert_eq!(in_page(page, &reversed(text)).faults(), NONE, "{text}");
        }
    }
}

#[test]
fn hebrew_in_utf8_is_no_different() {
    let job = |text: &str| format!(r#"FS "(C" 2 0 48 2 "{text}" LF"#);
    assert_eq!(print("generic-80", &job("שלום")).faults(), ["unshaped-text@7"]);
    assert_eq!(print("generic-80", &job(&reversed("שלום"))).faults(), NONE);
}

#[test]
fn only_a_line_of_plain_hebrew_is_reversed_by_the_fix() {
    let job = |text: &str| format!(r#"ESC "t" 36 "{text}" LF"#);
    assert_cures("tm-t88v", &job("ברוכים הבאים"), &job(&reversed("ברוכים הבאים")));
    for text in ["מזומן 12.50", r#"ברוכים " ESC "E" 1 "הבאים"#] {
        assert_eq!(assert_says(&in_page(36, text), "unshaped-text@3", &[]).fix, None);
    }
}

#[test]
fn arabic_must_be_shaped_and_reversed() {
    let words = ["Arabic", "must be shaped", "reversed", "picture"];
    for page in [32, 50] {
        let found = assert_says(&in_page(page, "فاتورة ضريبية"), "unshaped-text@3", &words);
        assert_eq!((found.severity, found.fix), (Severity::Warning, None));
    }
    let unjoined =
        assert_says(&in_page(50, &reversed("فاتورة")), "unshaped-text@3", &["not shaped"]);
    assert_eq!(unjoined.severity, Severity::Info);

    // "المجموع" and "شكرا", in the joined forms of PC864.
    for shaped in ["C7 E4 E5 CC E5 E8 DF", "D4 E3 D1 C7"] {
        let bench = sent("tm-t88v", &format!("1B 74 25 {shaped} 0A"));
        assert_says(&bench, "unshaped-text@3", &["shaped but in logical order"]);
        let backwards = shaped.rsplit(' ').collect::<Vec<_>>().join(" ");
        assert_eq!(sent("tm-t88v", &format!("1B 74 25 {backwards} 0A")).faults(), NONE);
    }
}

#[test]
fn vietnamese_accents_take_cells_of_their_own() {
    let bench = sent("generic-58", "1B 40 1B 74 5E 43 61 CC 20 70 68 EA 20 73 FD DE 61 0A");
    assert_eq!(bench.lines(), ["Ca\u{300} phê sư\u{303}a"]);
    let found = assert_says(&bench, "unshaped-text@7", &["Combining marks", "does not compose"]);
    assert_eq!(found.severity, Severity::Warning);
    assert_eq!(in_page(52, "Cà phê đen").faults(), NONE);
}

#[test]
fn thai_marks_are_a_note() {
    let bench = sent("tm-t88v", "1B 40 1B 74 15 B9 E9 D3 B4 D7 E8 C1 0A");
    assert_eq!(bench.lines(), ["น้ำดื่ม"]);
    assert_eq!(bench.faults(), ["missing-glyph@2", "unshaped-text@5"]);
    let found = bench.report().diagnostics.remove(1);
    assert!(found.severity == Severity::Info && found.message.contains("cells of their own"));
    assert_eq!(in_page(20, "กาแฟ").faults(), NONE);
}
