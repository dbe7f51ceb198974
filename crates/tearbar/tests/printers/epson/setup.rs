//! `GS ( E`. The replies are those in a published log of a TM-T88V, and in Epson's guide.

use serde_json::json;
use tearbar::State;

use super::{in_setup, print};
use crate::support::{Bench, NONE, block};

fn store(values: &[(u8, u16)]) -> String {
    let each = values.iter().map(|(a, n)| format!("{a} {} {} ", n % 256, n / 256));
    in_setup(&format!(r#"GS "(E" {} 0 5 {}"#, 3 * values.len() + 1, each.collect::<String>()))
}

/// A printer that has been switched on again with these values in its memory.
fn stored(id: &str, values: &[(u8, u16)]) -> Bench {
    let bench = Bench::new(id).print(&store(values));
    assert_eq!(bench.faults(), NONE);
    bench.restarted()
}

#[test]
fn the_values_from_the_factory_are_sent() {
    let mut bench = print("");
    assert_eq!(bench.ask(r#"GS "(E" 3 0 1 "IN""#), b"7 \0");
    for (a, reply) in [
        (3, "7'3\x1f6\0"),
        (8, "7'8\x1f0\0"),
        (112, "7'112\x1f1\0"),
        (120, "7'120\x1f65535\0"),
        (11, ""),
    ] {
        assert_eq!(bench.ask(&format!(r#"GS "(E" 2 0 6 {a}"#)), reply.as_bytes());
    }
    assert_eq!(bench.ask(r#"GS "(E" 2 0 4 1"#), b"");
    assert_eq!(bench.ask(r#"GS "(E" 2 0 12 1 GS "(E" 2 0 16 1"#), b"731\x1f38400\x007R1\x1f0\0");
}

#[test]
fn stored_values_are_sent_back_in_a_newer_format_of_memory() {
    let mut bench =
        stored("tm-t88v", &[(5, 65533), (6, 13)]).print(&in_setup(r#"GS "(E" 3 0 15 1 49"#));
    assert_eq!(bench.printer.memory()[8], 2);
    assert_eq!(
        bench.ask(r#"GS "(E" 2 0 6 5 GS "(E" 2 0 6 6 GS "(E" 2 0 16 1"#),
        b"7'5\x1f65533\x007'6\x1f13\x007R1\x1f1\0"
    );
    assert_eq!(stored("tm-t88v", &[(3, 2)]).printer.memory()[8], 1);
}

#[test]
fn a_refused_value_leaves_no_bytes_over() {
    let refused = print(&(store(&[(104, 9), (5, 0x4141)]) + "LF"));
    assert_eq!(
        (refused.faults(), refused.dots().is_empty()),
        (vec!["out-of-range@8".into()], true)
    );
}

#[test]
fn the_paper_the_code_page_and_the_national_set_are_stored() {
    assert_eq!(print(&store(&[(3, 2)])).report().width, 360);
    let bench = stored("tm-t88v", &[(8, 17), (9, 3)]);
    assert_eq!(bench.print(r##"ESC "@" 0x8F "#" LF"##).lines(), ["П£"]);
}

#[test]
fn another_column_mode_changes_the_line_and_the_fonts() {
    let columns = |bench: Bench, font: u8| {
        bench.print(&format!(r#"ESC "M" {font} "{}" LF"#, "x".repeat(70))).lines()[0].len()
    };
    for id in ["tm-t20", "tm-t20iii"] {
        assert_eq!([0, 1].map(|font| columns(stored(id, &[(11, 1)]), font)), [42, 60]);
        assert_eq!(stored(id, &[(11, 1), (3, 2)]).report().width, 378);
        assert_eq!(Bench::new(id).ask(r#"GS "I" 35"#), b"=#0\0");
        let mut by_flag = Bench::set(id, &[("columns", "42")]);
        assert_eq!(by_flag.report().width, 546);
        assert_eq!(by_flag.ask(r#"GS "I" 35 GS "(E" 2 0 6 11"#), b"=#1\x007'11\x1f1\0");
        assert_eq!(columns(by_flag.print(&store(&[(11, 0)])), 0), 48);
    }
    assert_eq!(columns(stored("tm-t88vii", &[(11, 1)]), 0), 48);
}

#[test]
fn one_font_can_stand_in_for_the_other() {
    let job = r#""█" LF ESC "M" 1 "█" LF ESC "!" 0 "█" LF"#;
    assert_eq!(
        stored("tm-t88v", &[(111, 1), (112, 0)]).print(job).dots(),
        block(0..9, 0..17) | block(0..12, 30..54) | block(0..9, 60..77)
    );
}

#[test]
fn paper_is_saved_by_quarters() {
    let tops =
        |values| stored("tm-t88v", values).print(r#""a" LF LF LF "b" LF "c" LF"#).line_tops();
    assert_eq!(tops(&[(104, 2)]), [0, 60, 90]);
    assert_eq!(tops(&[(103, 2)]), [0, 87, 114]);
    let bars = |quarters, rows: u8| {
        stored("tm-t88v", &[(105, quarters)])
            .print(&format!(r#"GS "h" {rows} GS "k" 3 "2012345" NUL"#))
            .height()
    };
    assert_eq!([bars(1, 100), bars(2, 100), bars(3, 100), bars(3, 20)], [75, 50, 30, 20]);
}

#[test]
fn closing_the_cover_can_cut_and_an_error_can_sound_the_buzzer() {
    let after_cover = |values| {
        let mut bench = stored("tm-t88v", values).in_state(State::CoverOpen);
        bench.printer.set_state(State::CoverOpen, false);
        bench.report().cuts.len()
    };
    assert_eq!([after_cover(&[(100, 1)]), after_cover(&[(100, 0)])], [1, 0]);
    let alarm = |values| stored("tm-t88v", values).in_state(State::CutterError).events();
    assert_eq!(alarm(&[(119, 1)]), json!([{ "type": "beep" }]));
    assert_eq!([alarm(&[(119, 0)]), alarm(&[(119, 1), (120, 0)])], [json!([]), json!([])]);
}

#[test]
fn the_tm_t20_has_memory_switches() {
    let switched =
        |bits| Bench::new("tm-t20").print(&in_setup(&format!(r#"GS "(E" 10 0 3 1 "{bits}""#)));
    assert_eq!(switched("00010110").restarted().ask(r#"GS "(E" 2 0 4 1"#), b"7!00010110\0");
    assert_eq!(switched("00000010").printer.info().buffer_size, 45);
    assert!(!switched("00000100").in_state(State::CoverOpen).printer.status().busy);
    assert_eq!(switched("00010000").print(r#""a" CR "b" LF"#).lines(), ["a", "b"]);
    assert_eq!(switched("00000000").print(r#""a" CR "b" LF"#).lines(), ["ab"]);
}
