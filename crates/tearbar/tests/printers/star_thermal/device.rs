use serde_json::json;

use super::{cut_rows, dots_on, print};
use crate::support::{Bench, block, pulse};

#[test]
fn the_blade_is_11_mm_above_the_head_and_cuts_partly() {
    assert_eq!(print(r#""a" ESC "d" 2"#).cuts(), json!([{ "kind": "partial", "y": 32 }]));
    assert_eq!(cut_rows(&print(r#""a" ESC "a" 4 ESC "d" "0""#)), [128 - 88]);
}

#[test]
fn a_top_margin_pulls_the_paper_back_where_the_printer_can() {
    let second = |set: &str| print(&format!(r#"{set} "a" ESC "d" 3 "b" LF"#)).line_tops()[1];
    assert_eq!((second(""), second(r#"ESC RS "T" 3"#)), (32 + 88, 32 + 24));

    let job = r#"ESC "*rA" ESC "*rt3" NUL "b" 1 0 255 ESC FF NUL "b" 1 0 255 ESC "*rB""#;
    let cuts = |value| cut_rows(&Bench::set("tsp100", &[("back-feed", value)]).print(job));
    assert_eq!((cuts("off"), cuts("on")), (vec![1, 90], vec![1, 26]));
}

#[test]
fn drawers_keep_their_times_over_a_reset() {
    let expected =
        json!([pulse(2, 50, 100), pulse(2, 50, 100), pulse(5, 200, 200), pulse(5, 200, 200)]);
    for id in ["mc-print3", "tsp650", "tsp100"] {
        assert_eq!(
            Bench::new(id).print(r#"ESC BEL 5 10 ESC "@" BEL FS SUB EM"#).events(),
            expected
        );
    }
    assert_eq!(print("ESC GS EM DC3 2 5 50 ESC GS EM DC4 2").events(), json!([pulse(5, 50, 500)]));
}

#[test]
fn a_buzzer_counts_in_20_ms() {
    assert_eq!(
        Bench::new("tsp650").print("ESC GS BEL 1 5 10").events(),
        json!([pulse(2, 100, 200)])
    );
    let twice = print("ESC GS EM DC1 2 1 2 ESC GS EM DC2 2 2 0");
    assert_eq!(twice.events(), json!([pulse(5, 20, 40), pulse(5, 20, 40)]));
}

#[test]
fn a_reset_prints_the_line_and_can_drops_it() {
    assert_eq!(print(r#""kept" ESC "@""#).lines(), ["kept"]);
    assert_eq!(print(r#""lost" CAN "next" LF"#).lines(), ["next"]);
    // ReceiptPrinterEncoder opens every job so.
    assert_eq!(print(r#"ESC "@" CAN "a" LF"#).lines(), ["a"]);
}

#[test]
fn a_memory_switch_is_stored_and_a_setting_overrides_it() {
    let stored = print(r#"ESC GS 0x23 ",32001" LF NUL ESC GS 0x23 "W00000" LF NUL"#);
    let bench = stored.restarted().print(r#"0x80 LF "b" LF"#);
    assert_eq!((bench.lines(), bench.line_tops()), (vec!["€".into(), "b".into()], vec![0, 24]));
    let memory = stored.printer.memory();
    let builder = tearbar::Printer::builder("mc-print3").memory(&memory).set("msw-3-0", "off");
    assert_eq!(Bench::built(builder).print(r#""a" LF "b" LF"#).line_tops(), [0, 32]);
}

#[test]
fn the_print_width_narrows_the_line() {
    assert_eq!(dots_on("tsp650", r#"ESC RS "A" 3 ESC GS "a" 2 "█" LF"#), block(394..406, 0..24));
}

#[test]
fn a_whole_receipt_turns_over() {
    let job = r#""First" LF "Last" LF ESC "d" 3"#;
    let turned = dots_on("tsp650", &format!(r#"ESC GS "h0" 1 0 0 {job}"#));
    assert_eq!(turned, dots_on("tsp650", job).moved(|x, y| (575 - x, 63 - y)));
}

#[test]
fn commands_without_effect_are_passed_over_whole() {
    for command in [
        r#"ESC GS ")B" 3 0 "abc""#,
        r#"ESC GS "+" 1 0 2 0 "ab""#,
        r#"ESC GS "/3" 2 0 "ab""#,
        r#"ESC GS "*0" "002" "ab""#,
        r#"ESC RS "m" "a""#,
        r#"ESC SYN "0a""#,
    ] {
        assert_eq!(
            Bench::new("tsp650").print(&format!(r#"{command} "x" LF"#)).lines(),
            ["x"],
            "{command}"
        );
    }
}
