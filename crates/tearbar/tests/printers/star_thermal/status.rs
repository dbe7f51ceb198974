use tearbar::{Printer, State};

use super::print;
use crate::support::Bench;

const ASK: &str = "ESC ACK SOH";
const IDLE: [u8; 9] = [0x23, 6, 0, 0, 0, 0, 0, 0, 0];
const FRAMED_IDLE: [u8; 11] = [0x23, 0x86, 0, 0, 0, 0, 0, 0, 0, 0, 0];

fn on_network(id: &str) -> Bench {
    Bench::built(Printer::builder(id).on_network(true))
}

#[test]
fn each_model_has_its_version() {
    for (id, header, length) in [
        ("tsp100", [0x23, 6], 9),
        ("tsp650", [0x23, 6], 9),
        ("mc-print2", [0x29, 0x0A], 12),
        ("tsp100iv", [0x2F, 0x0C], 15),
    ] {
        assert_eq!(Bench::new(id).ask(ASK), [&header[..], &vec![0; length - 2]].concat(), "{id}");
    }
}

#[test]
fn each_state_has_its_bits() {
    for (state, expected) in [
        (State::CoverOpen, [0x28, 0, 0, 0]),
        (State::PaperNearEnd, [0, 0, 0, 0x04]),
        (State::PaperOut, [0x08, 0, 0, 0x0C]),
        (State::DrawerHigh, [0x04, 0, 0, 0]),
        (State::CutterError, [0x08, 0x08, 0, 0]),
        (State::UnrecoverableError, [0x08, 0x20, 0, 0]),
    ] {
        for id in ["tsp650", "mc-print3"] {
            assert_eq!(Bench::new(id).in_state(state).ask(ASK)[2..6], expected, "{id} {state:?}");
        }
    }
    // It has no near-end sensor.
    assert_eq!(Bench::new("tsp100").in_state(State::PaperOut).ask(ASK)[2..6], [0x08, 0, 0, 0x08]);
}

#[test]
fn line_mode_alone_answers_enq_and_eot() {
    assert_eq!(Bench::new("tsp650").ask("ENQ EOT"), [0x20, 0x10]);
    assert_eq!(Bench::new("tsp650").in_state(State::CoverOpen).ask("ENQ"), [0x24]);
    assert_eq!(Bench::new("tsp650").in_state(State::PaperOut).ask("EOT"), [0x1C]);
    assert!(print("").ask("ENQ EOT").is_empty());
}

#[test]
fn etb_counts_to_31_and_its_bit_clears_once_sent() {
    let mut bench = Bench::new("tsp650").print("ETB");
    assert_eq!(bench.ask(ASK), [0x23, 6, 2, 0, 0, 0, 0, 2, 0]);
    assert_eq!(bench.ask(ASK), [0x23, 6, 0, 0, 0, 0, 0, 2, 0]);
    assert_eq!(bench.ask(&format!("{} {ASK}", "ETB ".repeat(30)))[7], 0x6E);
    assert_eq!(bench.ask(&format!("ETB {ASK}"))[7], 0);
    for clear in [r#"ESC RS "E" 0"#, "CAN"] {
        assert_eq!(bench.ask(&format!("ETB {clear} {ASK}")), IDLE);
    }
}

#[test]
fn a_job_is_held_offline_and_its_etb_comes_after_it_has_printed() {
    let mut bench = Bench::new("tsp650").print(r#"ESC RS "a" 1"#);
    assert_eq!(bench.printer.set_state(State::CoverOpen, true).as_bytes()[2], 0x28);
    assert!(bench.ask(r#""held" LF ETB"#).is_empty());
    assert_eq!((bench.height(), bench.ask(ASK)[7]), (0, 0));
    let replies = bench.printer.set_state(State::CoverOpen, false);
    assert_eq!(replies.as_bytes(), [IDLE, [0x23, 6, 2, 0, 0, 0, 0, 2, 0]].concat());
    assert_eq!(bench.lines(), ["held"]);
}

#[test]
fn documents_have_a_count_of_their_own() {
    let mut bench = print("ESC GS ETX 1 0 0");
    assert_eq!(bench.ask(r#""a" ESC GS ETX 1 7 8"#), [0x1B, 0x1D, 3, 1, 7, 8, 2, 0]);
    assert_eq!(bench.lines(), ["a"]);
    assert_eq!(bench.ask("ESC GS ETX 2 0 0 ESC GS ETX 0 0 0"), [0x1B, 0x1D, 3, 0, 0, 0, 0, 0]);
}

#[test]
fn an_error_drops_the_rest_of_a_document() {
    let bench = print(r#"ESC GS ETX 3 0 0 "before" LF"#).in_state(State::PaperOut);
    let mut bench = bench.print(r#""dropped" LF ESC GS ETX 4 0 0 "after" LF"#);
    bench.printer.set_state(State::PaperOut, false);
    assert_eq!(bench.lines(), ["before", "after"]);
    assert_eq!(bench.faults(), ["unprinted-text@13"]);
}

#[test]
fn it_tells_its_name() {
    let name = Bench::new("tsp100").ask(r#"ESC 0x23 "*" LF NUL"#);
    assert_eq!(name, b"\x1b#*,TSP100IIILANVer1.0\n\0");
}

#[test]
fn a_network_card_greets_and_frames_but_the_report_has_no_frames() {
    let mut bench = on_network("tsp650");
    assert_eq!(bench.printer.connect().as_bytes(), FRAMED_IDLE);
    assert_eq!(bench.ask(ASK), FRAMED_IDLE);
    assert_eq!(bench.ask("EOT"), [&FRAMED_IDLE[..9], b"\0\x0802:B\0\x01\x10;"].concat());
    assert!(bench.report().replies.ends_with("23 06 00 00 00 00 00 00 00 10"));
}

#[test]
fn only_a_star_on_a_network_greets_and_has_a_status_port() {
    let quiet = Bench::built(Printer::builder("tsp650").on_network(true).set("greeting", "off"));
    for (mut bench, has_port) in
        [(quiet, true), (Bench::new("tsp650"), false), (on_network("sp500"), false)]
    {
        assert!(bench.printer.connect().as_bytes().is_empty());
        assert_eq!(bench.printer.has_status_port(), has_port);
    }
}

#[test]
fn the_status_port_says_the_block_twice() {
    let mut bench = on_network("tsp100");
    assert_eq!(bench.printer.answer_status_port(), FRAMED_IDLE.repeat(2));
    bench.ask("ETB");
    assert_eq!(bench.printer.answer_status_port()[7], 2);
}
