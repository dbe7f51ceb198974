//! What the stored serial settings do.

use tearbar::{Printer, State};

use super::{in_setup, print};
use crate::support::Bench;

const SEVEN_BITS: &str = r#"GS "(E" 3 0 11 4 "7""#;

#[test]
fn seven_data_bits_drop_the_top_bit_until_eight_are_stored() {
    let eight_bits = in_setup(r#"GS "(E" 3 0 11 4 "8""#);
    let whole =
        print(&format!(r#"{} 0xC1 0x8A ESC "J" 0x98 {eight_bits} 0x82 LF"#, in_setup(SEVEN_BITS)));
    assert_eq!((whole.lines(), whole.line_tops()), (vec!["A".into(), "é".into()], vec![0, 48]));
    assert_eq!(whole.faults(), ["out-of-range@25"]);
}

#[test]
fn dip_1_5_leaves_the_port_to_the_switches() {
    let memory = print(&in_setup(SEVEN_BITS)).printer.memory();
    let bench = Bench::built(Printer::builder("srp-275").memory(&memory).set("dip-1-5", "off"));
    assert_eq!(bench.print("0x82 LF").lines(), ["é"]);
}

#[test]
fn xon_and_xoff_follow_whether_it_is_busy() {
    let mut bench = print("");
    assert_eq!(bench.ask(&in_setup(r#"GS "(E" 3 0 11 3 "1""#)), b"7 \0\x11");
    let sent = [true, true, false]
        .map(|on| bench.printer.set_state(State::PaperOut, on).as_bytes().to_vec());
    assert_eq!(sent, [vec![0x13], vec![], vec![0x11]]);
}

#[test]
fn the_baud_rate_sets_the_pace_and_is_on_the_status_sheet() {
    let mut bench = print(&in_setup(r#"GS "(E" 6 0 11 1 "1100" GS "(E" 3 0 11 2 "2""#));
    bench.printer.keep_pace(true);
    // Three bytes of eleven bits.
    assert_eq!(bench.ask(r#"ESC "E" 1"#), b"");
    assert_eq!(bench.printer.wait_ms(), Some(30));
    let sheet = bench.restarted().print(r#"GS "(A" 2 0 0 2"#).lines();
    assert!(sheet.contains(&"serial      1100 8E1 DTR/DSR".into()), "{sheet:?}");
}

#[test]
fn seven_bits_are_the_same_however_the_bytes_arrive() {
    let unfinished = r#"ESC "*" 0 9 0 0xFF 0xFF 0xFF"#;
    let whole = print(&format!("{} {unfinished}", in_setup(SEVEN_BITS)));
    let in_parts = unfinished.split(' ').fold(print(&in_setup(SEVEN_BITS)), Bench::print);
    assert_eq!(whole.report(), in_parts.report());
}
