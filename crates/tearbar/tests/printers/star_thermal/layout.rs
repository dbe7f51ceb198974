use super::{dots, print, print_on};
use crate::support::{Bench, block};

#[test]
fn feeds_are_in_dots_and_millimetres() {
    for (feed, rows) in [
        ("LF", 32),
        (r#"ESC "0" LF"#, 24),
        (r#"ESC "z" 0 LF"#, 24),
        (r#"ESC "0" ESC "z" "1" LF"#, 32),
        (r#"ESC "a" 3"#, 96),
        (r#"ESC "J" 20"#, 40),
        (r#"ESC "I" 50"#, 50),
        (r#"ESC "C" 5 FF"#, 160),
        (r#"ESC "C" 0 1 FF"#, 192),
        ("CR LF", 32),
    ] {
        assert_eq!(print(&format!(r#""a" {feed} "b" LF"#)).line_tops(), [0, rows], "{feed}");
    }
    let stops = Bench::new("tsp650").print(r#"ESC "B" 2 5 NUL "a" VT "b" VT "c" LF"#);
    assert_eq!(stops.line_tops(), [0, 64, 160]);
}

#[test]
fn a_tall_line_feeds_its_height_and_a_short_feed_loses_the_rest_of_a_line() {
    assert_eq!(print(r#"ESC "h" 2 "a" LF "b" LF"#).line_tops(), [0, 72]);
    assert_eq!(print_on("tsp650", r#""█" ESC "I" 10"#).dots(), block(0..12, 0..10));
}

#[test]
fn margins_count_from_the_left_edge() {
    assert_eq!(dots(r#"ESC "l" 4 "█" LF"#), block(48..60, 0..24));
    assert_eq!(dots(r#"ESC "l" 4 ESC "Q" 30 ESC GS "a" 2 "█" LF"#), block(348..360, 0..24));
    assert_eq!(dots(r#"ESC "l" 4 ESC "Q" 30 ESC GS "a" "1" "█" LF"#), block(198..210, 0..24));
}

#[test]
fn a_margin_in_mid_line_waits_for_the_next() {
    let expected = block(0..24, 0..24) | block(48..60, 32..56);
    assert_eq!(dots(r#""█" ESC "l" 4 "█" LF "█" LF"#), expected);
}

#[test]
fn a_margin_is_ignored_if_it_leaves_under_36_mm_or_is_off_the_line() {
    assert_eq!(dots(r#"ESC "l" 24 "█" LF"#), block(288..300, 0..24));
    assert_eq!(print_on("mc-print3", r#"ESC "l" 25 "█" LF"#).dots(), block(0..12, 0..24));
    let report = Bench::new("mc-print2").print(r#"ESC "Q" 48"#).report();
    assert!(report.diagnostics[0].message.contains("past the end of a line of 384"));
}

#[test]
fn moves_are_in_dots_and_newer_text_replaces_older() {
    assert_eq!(dots(r#"ESC "l" 1 ESC GS "A" 44 1 "█" LF"#), block(312..324, 0..24));
    assert_eq!(dots(r#""██" ESC GS "R" 0xFA 0xFF " " LF"#), block(0..18, 0..24));
}

#[test]
fn tabs_count_from_the_edge_and_there_are_none_at_first() {
    assert_eq!(dots(r#"ESC "l" 2 ESC "D" 10 NUL HT "█" LF"#), block(120..132, 0..24));
    assert_eq!(print(r#""a" HT "b" LF"#).lines(), ["ab"]);
}

#[test]
fn tab_stops_that_do_not_rise_or_are_off_the_line_are_dropped() {
    for stops in ["3 60", "3 3 8"] {
        let bench = print(&format!(r#"ESC "D" {stops} NUL "a" HT "b" HT "c" LF"#));
        assert_eq!(bench.lines(), ["a  bc"]);
        assert_eq!(bench.faults()[0], "out-of-range@0");
    }
    let full = print(&format!(r#"ESC "D" 3 NUL "{}" HT "b" LF"#, "a".repeat(48)));
    assert_eq!(full.lines()[1], "b");
}
