use serde_json::json;

use super::{dots, print, with};
use crate::support::{NONE, pulse, strikes};

#[test]
fn feeds_are_in_144ths_of_an_inch_and_may_be_less_than_a_line() {
    let job = r#""a" LF ESC "3" 10 "b" LF "c" ESC "d" 3 ESC "2" "d" LF "e" ESC "J" 7 "f" LF"#;
    assert_eq!(print(job).line_tops(), [0, 24, 34, 64, 88, 95]);
}

#[test]
fn tabs_are_every_eight_characters_until_they_are_set() {
    assert_eq!(dots(r#"HT "█" LF"#), strikes(80..90, 0..18));
    assert_eq!(dots(r#"ESC "M" 0 ESC "D" 3 NUL ESC "M" 1 HT "█" LF"#), strikes(36..46, 0..18));
}

#[test]
fn a_line_is_justified_in_half_dots() {
    assert_eq!(dots(r#"ESC "a" 1 "█" LF"#), strikes(195..205, 0..18));
    assert_eq!(dots(r#"ESC "a" 2 "█" LF"#), strikes(390..400, 0..18));
}

#[test]
fn cr_lets_red_and_black_share_a_line() {
    let printed = print(r#"ESC "r" 1 "  █" CR ESC "r" 0 "█" LF"#);
    assert_eq!((printed.lines(), printed.height()), (vec!["█ █".into()], 24));
    assert_eq!(printed.red(), strikes(20..30, 0..18));
    assert_eq!(with("dip-2-1", "on").print(r#""a" CR "b" CR"#).line_tops(), [0, 24]);
}

#[test]
fn the_paper_goes_back_at_most_24_rows() {
    assert_eq!(dots(r#"LF ESC "K" 20 "█" LF"#), strikes(0..10, 4..22));
    assert_eq!(print(r#""a" LF "b" ESC "e" 1 " c" LF"#).lines(), ["ac", "b"]);
    for too_far in [r#"ESC "K" 25"#, r#"ESC "e" 2"#, r#"ESC "3" 25 ESC "e" 1"#] {
        let printed = print(&format!(r#"LF LF "a" {too_far} " b" LF"#));
        assert_eq!((printed.lines(), printed.line_tops()), (vec!["ab".into()], vec![48]));
        assert!(printed.faults()[0].starts_with("out-of-range"));
    }
}

#[test]
fn every_form_cuts_27_mm_behind_the_head() {
    let forms = [
        (r#"GS "V" 0"#, "full", 87),
        (r#"GS "V" 48"#, "full", 87),
        (r#"GS "V" 1"#, "partial", 87),
        (r#"GS "V" 49"#, "partial", 87),
        (r#"ESC "i""#, "partial", 87),
        (r#"ESC "m""#, "partial", 87),
        (r#"GS "V" 65 0"#, "partial", 240),
        (r#"GS "V" 66 9"#, "partial", 249),
    ];
    for (cut, kind, y) in forms {
        assert_eq!(
            print(&format!(r#"ESC "d" 10 {cut}"#)).cuts(),
            json!([{ "kind": kind, "y": y }])
        );
    }
}

#[test]
fn without_a_cutter_only_the_feed_is_left() {
    let printed = with("dip-1-3", "off").print(r#"GS "V" 1 ESC "i" GS "V" 66 7"#);
    assert_eq!((printed.cuts(), printed.height()), (json!([]), 153 + 7));
}

#[test]
fn direction_and_homing_leave_the_paper_alone() {
    let printed = print(r#"ESC "U" 1 "a" ESC "<" "b" LF"#);
    assert_eq!(printed.dots(), dots(r#""ab" LF"#));
    assert_eq!(printed.faults(), NONE);
    assert!(printed.report().status.unidirectional);
    assert!(!printed.print(r#"ESC "U" 0"#).report().status.unidirectional);
}

#[test]
fn a_drawer_rests_at_least_100_ms() {
    let printed = print(r#"ESC "p" 0 10 20 ESC "p" 49 100 60 ESC "p" 0 25 250"#);
    assert_eq!(printed.events(), json!([pulse(2, 20, 100), pulse(5, 200, 200), pulse(2, 50, 500)]));
    assert_eq!(print(r#"ESC "p" 0 0"#).faults(), ["out-of-range@0"]);
}

#[test]
fn a_disabled_printer_ignores_data() {
    assert_eq!(print(r#"ESC "=" 2 "a" LF ESC "=" 255 "b" LF"#).lines(), ["b"]);
}

#[test]
fn the_paper_may_not_go_back_twice_in_a_row() {
    assert_eq!(print(r#"LF LF LF ESC "e" 1 ESC "e" 1 "A" LF"#).faults(), ["out-of-range@6"]);
    assert!(print(r#"LF LF ESC "e" 1 LF ESC "e" 1 "A" LF"#).faults().is_empty());
}
