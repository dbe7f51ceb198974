use tearbar::State;

use super::{print, with};
use crate::support::NONE;

const DUMP: &str = r#"GS "(A" 2 0 0 1"#;

#[test]
fn a_dump_prints_eight_bytes_a_line_and_obeys_only_real_time_commands() {
    let mut bench = print(DUMP);
    assert_eq!(bench.lines()[0], "Hexadecimal Dump");
    assert_eq!(bench.ask(r#"ESC "@" "Hi" LF GS "I" 1 DLE EOT 1"#), [0x12]);
    assert_eq!(
        bench.lines()[3..],
        ["1B 40 48 69 0A 1D 49 01 .@Hi..I.", "10 04 01                ..."]
    );
    assert_eq!(bench.faults(), ["unprinted-text@15"]);
    assert_eq!(bench.in_state(State::CoverOpen).faults(), NONE);
}

#[test]
fn three_presses_of_feed_end_the_dump() {
    let mut bench = with("paper", "57.5").print(DUMP).print(r#""12345678""#);
    for held in [true, false].repeat(3) {
        bench.printer.hold_feed(held);
    }
    let bench = bench.print(r#""normal" LF"#);
    assert_eq!(
        bench.lines()[3..],
        ["31 32 33 34 35 36 37 1234567", "38                   8", "*** completed ***", "normal"]
    );
}

#[test]
fn the_status_sheet_shows_the_switches_and_ends_in_a_reset() {
    let printed = with("paper", "69.5").print(r#"ESC "r" 1 GS "(A" 2 0 48 50 "after" LF"#);
    assert!(printed.lines().contains(&"paper       69.5".into()));
    assert!(printed.red().is_empty());
    assert_eq!(printed.faults(), NONE);
}

#[test]
fn the_rolling_pattern_moves_a_character_each_line() {
    let lines = print(r#"GS "(A" 2 0 2 3"#).lines();
    assert_eq!(lines[1], "!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGH");
    assert_eq!(lines[2][..39], lines[1][1..]);
    assert_eq!(print(r#""a" GS "(A" 2 0 0 3 LF"#).faults(), ["not-at-line-start@1"]);
}
