use serde_json::json;
use tearbar::{Printer, State};

use super::{bench, in_setup, print, switched, with};
use crate::support::{Bench, strikes};

const ENTER: &str = r#"GS "(E" 3 0 1 "IN""#;

#[test]
fn user_setting_mode_hears_only_its_own_commands_and_gs_i() {
    let mut bench = bench();
    assert_eq!(bench.ask(ENTER), [0x37, 0x20, 0]);
    assert_eq!(bench.ask(r#""a" LF DLE EOT 1 GS "r" 1 GS "I" 1"#), [0x0D]);
    assert_eq!(bench.ask(r#"GS "(E" 4 0 2 "OUT" "b" LF DLE EOT 1"#), [0x12]);
    assert_eq!(bench.lines(), ["b"]);
}

#[test]
fn switches_change_only_in_the_mode_and_2_leaves_a_bit_alone() {
    let mut bench =
        switched("00010110").print(&in_setup(r#"GS "(E" 19 0 3 8 "12222202" 2 "00000000""#));
    assert_eq!(bench.ask(r#"GS "(E" 10 0 3 8 "11111111" GS "(E" 2 0 4 8"#), b"7!10010100\0");
    assert_eq!(bench.ask(r#"GS "(E" 2 0 4 2"#), b"7!00000000\0");
}

#[test]
fn switches_8_1_and_8_2_choose_upside_down_and_font_a() {
    assert_eq!(switched("00000001").print(r#""█" LF"#).dots(), strikes(391..400, 0..18));
    assert_eq!(
        switched("00000010").restarted().print(r#"ESC "@" "█" LF"#).dots(),
        strikes(0..12, 0..18)
    );
}

#[test]
fn switch_8_3_silences_the_paper_end_buzzer() {
    assert_eq!(bench().in_state(State::PaperOut).events(), json!([{ "type": "beep" }]));
    assert_eq!(switched("00000100").in_state(State::PaperOut).events(), json!([]));
}

#[test]
fn without_switch_8_5_an_open_cover_is_paper_end() {
    let ask = |bench: Bench| bench.in_state(State::CoverOpen).ask("DLE EOT 1 DLE EOT 2 DLE EOT 4");
    assert_eq!(ask(bench()), [0x1A, 0x32, 0x72]);
    assert_eq!(ask(switched("00010000")), [0x1A, 0x16, 0x12]);
}

#[test]
fn switch_8_7_moves_the_point_where_a_full_buffer_is_busy() {
    for (bits, margin) in [("00000000", 640), ("01000000", 522)] {
        let builder = Printer::builder("srp-275").set("dip-1-4", "on");
        let mut bench = Bench::built(builder.memory(&switched(bits).printer.memory()))
            .in_state(State::PaperOut);
        bench.printer.write(&vec![b'x'; 8192 - margin - 1]);
        assert!(!bench.printer.status().busy);
        assert!(bench.print(r#""x""#).printer.status().busy);
    }
    assert!(bench().in_state(State::PaperOut).printer.status().busy);
}

#[test]
fn switch_8_8_decides_how_a_cover_opened_in_mid_line_recovers() {
    for (bits, open, closed) in [("00000000", 0x52, 0x12), ("10000000", 0x16, 0x16)] {
        let mut bench = switched(bits).print(r#""half a line""#).in_state(State::CoverOpen);
        assert_eq!(bench.ask("DLE EOT 3"), [open]);
        bench.printer.set_state(State::CoverOpen, false);
        assert_eq!(bench.ask("DLE EOT 3"), [closed]);
    }
}

#[test]
fn the_paper_width_is_stored_and_applies_when_the_mode_ends() {
    assert_eq!(bench().ask(r#"GS "(E" 2 0 6 3"#), [0x37, 0x27, 0x33, 0x1F, 0x35, 0]);
    let right = r#"ESC "a" 2 "█" LF"#;
    let mut narrow = print(&in_setup(r#"GS "(E" 4 0 5 3 2 0"#)).print(right);
    assert_eq!(narrow.dots(), strikes(290..300, 0..18));
    assert_eq!(narrow.ask(r#"GS "(E" 2 0 6 3"#), b"7'3\x1f2\0");
    assert_eq!(narrow.restarted().report().width, 300);

    let widened = with("paper", "57.5").print(right).print(&in_setup(r#"GS "(E" 4 0 5 3 5 0"#));
    assert_eq!(widened.print(right).dots(), strikes(290..300, 0..18) | strikes(390..400, 24..42));
    let overruled = Printer::builder("srp-275").memory(&narrow.printer.memory()).set("paper", "76");
    assert_eq!(Bench::built(overruled).report().width, 400);
}

#[test]
fn serial_settings_are_stored_and_sent() {
    let ask = |bench: &mut Bench| {
        bench.ask(&[1, 2, 3, 4].map(|a| format!(r#"GS "(E" 2 0 12 {a} "#)).concat())
    };
    assert_eq!(ask(&mut bench()), b"731\x1f9600\x00732\x1f0\x00733\x1f0\x00734\x1f8\0");
    let changes = r#"GS "(E" 7 0 11 1 "19200" GS "(E" 3 0 11 2 "2" GS "(E" 3 0 11 3 "1" GS "(E" 3 0 11 4 "7""#;
    let mut changed = print(&in_setup(changes)).restarted();
    assert_eq!(ask(&mut changed), b"\x11731\x1f19200\x00732\x1f2\x00733\x1f1\x00734\x1f7\0");
    assert_eq!(print(&format!(r#"{ENTER} GS "(E" 3 0 11 4 "9""#)).faults(), ["out-of-range@8"]);
}

#[test]
fn a_setting_overrides_a_memory_switch_until_a_command_moves_it() {
    let mut bench = super::with("msw-8-2", "on");
    assert_eq!(bench.ask(r#"GS "(E" 2 0 4 8 "█" LF"#), b"7!00000010\0");
    assert_eq!((bench.dots(), bench.printer.stored()), (strikes(0..12, 0..18), vec![]));
    let moved = |bits| in_setup(&format!(r#"GS "(E" 10 0 3 8 "{bits}" GS "(E" 2 0 4 8"#));
    assert_eq!(bench.ask(&moved("22222122")), b"7 \x007!00000110\0");
    assert_eq!(bench.ask(&moved("22222202")), b"7 \x007!00000100\0");
    let star = Bench::set("srp-275-star", &[("msw-1-4", "on")]).print(r#""0" LF"#);
    assert_eq!(star.dots(), Bench::new("srp-275-star").print(r#"ESC "/" 1 "0" LF"#).dots());
}

#[test]
fn reserved_switches_stay_off() {
    let mut bench = print(&in_setup(r#"GS "(E" 19 0 3 2 "11111111" 8 "00101001""#));
    assert_eq!(bench.faults(), ["out-of-range@8"]);
    assert_eq!(bench.ask(r#"GS "(E" 2 0 4 2 GS "(E" 2 0 4 8"#), b"7!00000000\x007!00000001\0");
}

#[test]
fn narrower_paper_narrows_a_sheet_that_is_still_blank() {
    let narrow = in_setup(r#"GS "(E" 4 0 5 3 2 0"#);
    assert_eq!(print(&format!(r#"{narrow} "A" LF"#)).report().width, 300);
    assert_eq!(print(&format!(r#""A" LF {narrow}"#)).report().width, 400);
}
