//! The sizes of codes. A scanner reads them back in the JavaScript tests.

use super::{dots, print};
use crate::support::NONE;

fn width(kind: u8, mode: u8, data: &str) -> usize {
    dots(&format!(r#"ESC "b" {kind} 1 {mode} 40 "{data}" RS"#)).bounds().0.len()
}

#[test]
fn each_mode_has_stars_widths() {
    for (mode, module) in [(1, 2), (2, 3), (3, 4)] {
        assert_eq!(width(3, mode, "201234567890"), 95 * module);
    }
    let pairs = [(2, 6), (3, 9), (4, 12), (2, 5), (3, 8), (4, 10), (2, 4), (3, 6), (4, 8)];
    for (mode, (narrow, wide)) in (1..).zip(pairs) {
        // Three characters with the stars, each of six narrow parts and three wide, and two gaps.
        assert_eq!(width(4, mode, "A"), 20 * narrow + 9 * wide, "CODE39 {mode}");
    }
    let pairs = [(2, 5), (4, 10), (6, 15), (2, 4), (4, 8), (6, 12), (2, 6), (3, 9), (4, 12)];
    for (mode, (narrow, wide)) in (1..).zip(pairs) {
        assert_eq!(width(5, mode, "12"), 12 * narrow + 5 * wide, "ITF {mode}");
    }
}

#[test]
fn the_printer_mends_check_digits_and_odd_counts() {
    let bars = |kind, data| dots(&format!(r#"ESC "b" {kind} 1 1 40 "{data}" RS"#));
    let wrong = print(r#"ESC "b" 3 1 1 40 "4006381333939" RS"#);
    assert_eq!(wrong.dots(), bars(3, "4006381333931"));
    assert_eq!(bars(5, "123"), bars(5, "0123"));
    assert_eq!(bars(8, "a12b"), bars(8, "A12B"));
}

#[test]
fn code_128_has_escapes_and_chooses_its_set() {
    let symbols = |data| (width(6, 1, data) / 2 - 35) / 11;
    assert_eq!(symbols("123456"), 3);
    assert_eq!(symbols("1234"), 4);
    assert_eq!(symbols("%7123456"), 6);
    assert_eq!(symbols("50%0"), 3);
    assert_eq!(print(r#"ESC "b" 6 1 1 40 "50%" RS"#).faults(), ["barcode-invalid@0"]);
}

#[test]
fn a_barcode_feeds_or_stays_on_the_line() {
    let after = |n2| print(&format!(r#"ESC "b" 6 {n2} 1 40 "A" RS "x" LF"#)).report().lines.pop();
    assert_eq!(after(1).unwrap().y, 40);
    assert!(after(2).unwrap().y >= 64);
    assert!(after(3).unwrap().y < 40);
}

#[test]
fn a_qr_code_has_no_quiet_zone_and_tells_its_side() {
    let store = r#"ESC GS "yD1" 0 7 0 "Tearbar""#;
    assert_eq!(dots(&format!(r#"{store} ESC GS "yP""#)).bounds(), (0..63, 0..63));
    let larger = r#"ESC GS "yS2" 8 ESC GS "yS1" 3 ESC GS "yD1" 0 8 0 "Tearbar!""#;
    assert_eq!(print(larger).ask(r#"ESC GS "yI""#), b"\x1b\x1dyI\xC8\0");
    assert_eq!(print(store).ask(r#"ESC "@" ESC GS "yI""#), b"\x1b\x1dyI\0\0");
}

#[test]
fn blocks_of_a_qr_code_are_joined() {
    let blocks = dots(r#"ESC GS "yD2" 2 2 3 0 "NO " 1 2 0 "42" ESC GS "yP""#);
    assert_eq!(blocks, dots(r#"ESC GS "yD1" 0 5 0 "NO 42" ESC GS "yP""#));
}

#[test]
fn a_pdf417_has_the_rows_and_columns_that_are_set() {
    let job = r#"ESC GS "xS0" 1 5 3 ESC GS "xS3" 4 ESC GS "xD" 2 0 "hi" ESC GS "xP""#;
    // 69 modules and 17 for each column, at two dots.
    assert_eq!(dots(job).bounds(), (0..240, 0..40));
    assert_eq!(print(job).ask(r#"ESC GS "xI""#), b"\x1b\x1dxI\0");
    assert_eq!(print(r#"ESC GS "xS0" 1 0 0"#).faults(), ["out-of-range@0"]);
}

#[test]
fn a_code_that_is_too_wide_prints_nothing() {
    let bench = print(r#"ESC "b" 6 1 3 40 "ABCDEFGHIJKL" RS"#);
    assert_eq!((bench.height(), bench.faults()), (0, vec!["barcode-too-wide@0".into()]));
    assert_eq!(print(r#"ESC "b" 6 1 2 40 "ABCDEFGHIJKL" RS"#).faults(), NONE);
}
