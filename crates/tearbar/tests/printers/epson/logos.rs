//! `FS ( E` on the TM-T20, whose blade is 120 rows behind its head. The logo is 8 dots square.

use serde_json::json;
use tearbar::{Printer, State};

use crate::support::{Bench, NONE, block};

const GRAPHIC: &str = r#"GS "(L" 19 0 48 67 48 "G1" 1 8 0 8 0 49 255 255 255 255 255 255 255 255"#;
const TOP: &str = r#"FS "(E" 6 0 62 2 "G1" 50 0"#;
const BOTTOM: &str = r#"FS "(E" 5 0 63 2 "G1" 49"#;
const CUT: &str = r#"GS "V" 66 0"#;

fn set(commands: &str) -> Bench {
    Bench::new("tm-t20").print(&format!("{GRAPHIC} {commands}")).restarted()
}

#[test]
fn the_bottom_logo_prints_before_each_cut_and_the_top_logo_after_it() {
    for cut in [CUT, r#"GS "V" 1"#] {
        let printed = set(&format!("{TOP} {BOTTOM}")).print(&format!(r#"GS "L" 99 0 {cut}"#));
        assert_eq!(printed.dots(), block(284..292, 0..8) | block(568..576, 128..136));
        assert_eq!(printed.cuts(), json!([{ "kind": "partial", "y": 8 }]));
        assert_eq!(printed.faults(), NONE);
    }
}

#[test]
fn the_tm_t88v_prints_its_top_logo_on_the_way_to_the_cut() {
    let top = |moments| {
        Bench::new("tm-t88v").print(&format!("{GRAPHIC} {TOP} {moments} {CUT}")).dots().bounds().1
    };
    assert_eq!([top(""), top(r#"FS "(E" 4 0 64 2 48 48"#)], [16..24, 106..114]);
    assert_eq!(set("").print(r#"FS "(E" 4 0 64 2 48 48"#).faults(), ["out-of-range@0"]);
}

#[test]
fn a_logo_is_disabled_until_a_restart_and_cleared_for_good() {
    let disabled = set(BOTTOM).print(&format!(r#"FS "(E" 4 0 65 2 49 49 {CUT}"#));
    assert!(disabled.dots().is_empty() && !disabled.restarted().print(CUT).dots().is_empty());
    assert!(set(&format!(r#"{BOTTOM} FS "(E" 6 0 60 2 49 "CLR""#)).print(CUT).dots().is_empty());
}

#[test]
fn the_top_logo_can_take_the_place_of_some_lines() {
    let job = format!(r#"{CUT} "Shop" LF "Street" LF "Tea" LF"#);
    assert_eq!(set(r#"FS "(E" 6 0 62 2 "G1" 48 2"#).print(&job).lines(), ["Tea"]);
}

#[test]
fn the_top_logo_prints_at_the_chosen_moments() {
    type Happening = fn(&mut Printer);
    let moments: [(u8, bool, Happening); 4] = [
        (64, false, |it| _ = it.power_cycle()),
        (65, true, |it| _ = [true, false].map(|on| it.set_state(State::CoverOpen, on))),
        (66, true, |it| _ = (it.set_state(State::CutterError, true), it.write(b"\x10\x05\x02"))),
        (67, false, |it| _ = [true, false].map(|held| it.hold_feed(held))),
    ];
    for (a, by_default, happen) in moments {
        let prints = |commands: &str| {
            let mut bench = set(TOP).print(commands);
            happen(&mut bench.printer);
            !bench.dots().is_empty()
        };
        let other = format!(r#"FS "(E" 4 0 64 2 {a} {}"#, 49 - u8::from(by_default));
        assert_eq!([prints(""), prints(&other)], [by_default, !by_default], "{a}");
    }
}

#[test]
fn a_receipt_that_is_torn_off_has_its_own_top_logo() {
    let memory = set(TOP).printer.memory();
    let mut bench = Bench::built(Printer::builder("tm-t20").memory(&memory).tear_off(true));
    bench = bench.print(&format!(r#"{CUT} DLE EOT 1 GS "r" 1"#));
    assert_eq!((bench.printer.take_receipts()[0].report().height, bench.height()), (120, 0));
    assert_eq!(bench.print("LF").dots(), block(568..576, 0..8));
}

#[test]
fn the_settings_are_sent_and_a_missing_graphic_is_told() {
    let ask = r#"FS "(E" 3 0 61 2 48 FS "(E" 3 0 61 2 49 FS "(E" 3 0 61 2 50"#;
    assert_eq!(set(TOP).ask(ask), b"7H20G120\x007H21\x007H22200110\0");
    assert_eq!(
        Bench::new("tm-t20").print(&format!("{BOTTOM} {CUT}")).faults(),
        ["undefined-image@10"]
    );
}
