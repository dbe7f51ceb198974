use serde_json::json;
use tearbar::State::{self, *};

use super::{bench, print, switched, with};
use crate::support::Bench;

fn change(bench: &mut Bench, state: State, on: bool) -> Vec<u8> {
    bench.printer.set_state(state, on).as_bytes().to_vec()
}

#[test]
fn real_time_and_automatic_status_follow_the_tables() {
    let states = [
        (DrawerHigh, [0x16, 0x12, 0x12, 0x12], [0x14, 0x00, 0x00, 0x0F]),
        (PaperNearEnd, [0x12, 0x12, 0x12, 0x1E], [0x10, 0x00, 0x03, 0x0F]),
        (PaperOut, [0x1A, 0x32, 0x12, 0x7E], [0x18, 0x00, 0x0F, 0x0F]),
        (CoverOpen, [0x1A, 0x32, 0x12, 0x72], [0x18, 0x00, 0x0C, 0x0F]),
        (MechanicalError, [0x1A, 0x52, 0x16, 0x12], [0x18, 0x04, 0x00, 0x0F]),
        (CutterError, [0x1A, 0x52, 0x1A, 0x12], [0x18, 0x08, 0x00, 0x0F]),
        (UnrecoverableError, [0x1A, 0x52, 0x32, 0x12], [0x18, 0x20, 0x00, 0x0F]),
        (HeadHot, [0x1A, 0x52, 0x52, 0x12], [0x18, 0x40, 0x00, 0x0F]),
    ];
    for (state, real_time, automatic) in states {
        let mut bench = bench();
        assert_eq!(bench.ask(r#"GS "a" 255"#), [0x10, 0, 0, 0x0F]);
        assert_eq!(change(&mut bench, state, true), automatic);
        assert_eq!(bench.ask("DLE EOT 1 DLE EOT 2 DLE EOT 3 DLE EOT 4"), real_time);
        assert_eq!(change(&mut bench, state, false), [0x10, 0, 0, 0x0F]);
    }
    let mut bench = switched("00010000").print(r#"GS "a" 2"#);
    assert_eq!(change(&mut bench, CoverOpen, true), [0x38, 0, 0, 0x0F]);
}

#[test]
fn automatic_status_is_sent_only_for_the_chosen_changes() {
    for (bit, state) in [DrawerHigh, PaperOut, HeadHot, PaperNearEnd].into_iter().enumerate() {
        assert_eq!(change(&mut print(&format!(r#"GS "a" {}"#, 1 << bit)), state, true).len(), 4);
    }
    assert_eq!(change(&mut print(r#"GS "a" 7"#), PaperNearEnd, true), b"");
    assert_eq!(change(&mut print(r#"GS "a" 9"#), HeadHot, true), b"");
    assert_eq!(change(&mut print(r#"GS "a" 15 GS "a" 0"#), PaperOut, true), b"");
    assert_eq!(change(&mut print(r#"GS "a" 15 ESC "@""#), PaperOut, true), b"");
    let mut switched_on = with("dip-1-4", "on");
    assert_eq!(switched_on.ask("NUL"), [0x10, 0, 0, 0x0F]);
    assert_eq!(change(&mut switched_on, PaperOut, true), [0x18, 0, 0x0F, 0x0F]);
    assert_eq!(switched_on.printer.power_cycle().as_bytes(), [0x18, 0, 0x0F, 0x0F]);
    assert_eq!(print(r#"GS "a" 2"#).printer.hold_feed(true).as_bytes(), [0x58, 0, 0, 0x0F]);
}

#[test]
fn paper_and_drawer_are_asked_for_in_order() {
    let ask = r#"ESC "v" GS "r" 49 ESC "u" 48 GS "r" 2"#;
    assert_eq!(bench().ask(ask), [0, 0, 0, 0]);
    assert_eq!(bench().in_state(PaperNearEnd).in_state(DrawerHigh).ask(ask), [3, 3, 1, 1]);
    assert_eq!(with("dip-1-7", "off").in_state(PaperNearEnd).ask(r#"ESC "v""#), [0]);
}

#[test]
fn every_form_of_gs_i_answers() {
    assert_eq!(
        bench().ask(r#"GS "I" 1 GS "I" 49 GS "I" 2 GS "I" 33"#),
        b"\x0d\x0d\x02\x3d\x21\x42\x40\0"
    );
    assert_eq!(with("multibyte", "gbk").ask(r#"GS "I" 50"#), [3]);
    assert_eq!(with("dip-1-3", "off").ask(r#"GS "I" 2"#), [0]);
    assert_eq!(bench().ask(r#"GS "I" 3"#)[0] & 0x90, 0);
    assert_eq!(bench().ask(r#"GS "I" 66 GS "I" 67 GS "I" 68"#), b"_BIXOLON\0_SRP-275\0_\0");
    assert!(matches!(bench().ask(r#"GS "I" 65"#)[..], [b'_', _, .., 0]));
    assert_eq!(print(r#"GS "I" 69"#).faults(), ["out-of-range@0"]);
}

#[test]
fn each_kind_of_error_recovers_in_its_own_way() {
    for (error, recovers) in [
        (CutterError, true),
        (MechanicalError, true),
        (HeadHot, false),
        (UnrecoverableError, false),
    ] {
        let mut bench = print(r#""lost""#).in_state(error).print(r#""too" LF DLE ENQ 1"#);
        assert!(!bench.printer.status().online);
        bench.ask(r#"DLE ENQ 2 "new" LF"#);
        assert_eq!(bench.lines(), if recovers { &["new"][..] } else { &[] });
    }
    let mut hot = bench().in_state(HeadHot).print(r#""kept" LF"#);
    change(&mut hot, HeadHot, false);
    assert_eq!(hot.lines(), ["kept"]);
}

#[test]
fn the_real_time_pulse_works_offline_until_it_is_disabled() {
    let pulse = json!([{ "type": "pulse", "pin": 5, "onMs": 300, "offMs": 300 }]);
    assert_eq!(bench().in_state(CoverOpen).print("DLE DC4 1 1 3").events(), pulse);
    let job = r#"GS "(D" 3 0 20 1 48 DLE DC4 1 0 1 GS "(D" 5 0 20 1 0 1 1 DLE DC4 1 1 3"#;
    assert_eq!(print(job).events(), pulse);
}

#[test]
fn sensors_and_the_button_are_chosen_with_esc_c() {
    let low = || bench().in_state(PaperNearEnd);
    assert!(low().printer.status().paper_end_signal);
    assert!(!low().print(r#"ESC "c3" 12"#).printer.status().paper_end_signal);
    assert_eq!(low().ask(r#"ESC "c4" 1 "a" LF DLE EOT 2"#), [0x32]);
    let mut locked = print(r#"ESC "c5" 1"#);
    locked.printer.hold_feed(true);
    assert_eq!(locked.height(), 0);
}
