use super::{bytes, dots, dots_on, print};
use crate::support::{Bench, NONE, block};

#[test]
fn each_kind_of_band_is_24_rows_tall() {
    assert_eq!(dots(r#"ESC "K" 2 0 0x80 0x01 LF"#), block(0..3, 0..3) | block(3..6, 21..24));
    assert_eq!(dots(r#"ESC "L" 2 0 0x80 0x01 LF"#), block(0..1, 0..3) | block(1..2, 21..24));
    assert_eq!(dots(r#"ESC "X" 2 0 0x80 0 0 0 0 1 LF"#), block(0..1, 0..1) | block(1..2, 23..24));
    let rows = format!(r#"ESC "k" 2 0 0x80 0 {} 0 1 LF"#, bytes(0, 44));
    assert_eq!(dots(&rows), block(0..1, 0..1) | block(15..16, 23..24));
}

#[test]
fn bands_meet_at_three_millimetres() {
    let band = r#"ESC "X" 1 0 255 255 255 LF "#.repeat(2);
    assert_eq!(dots(&format!(r#"ESC "0" {band}"#)), block(0..1, 0..48));
}

#[test]
fn a_picture_feeds_its_height_and_obeys_alignment() {
    let picture = r#"ESC GS "S" 1 2 0 3 0 0 255 255 255 255 255 255"#;
    let expected = block(280..296, 0..3) | block(282..294, 3..27);
    assert_eq!(dots(&format!(r#"ESC GS "a" 1 {picture} "█" LF"#)), expected);
}

#[test]
fn a_compressed_picture_has_the_dots_of_the_plain_one() {
    // Apple's own example of PackBits.
    let packed = "0xFE 0xAA 2 0x80 0 0x2A 0xFD 0xAA 3 0x80 0 0x2A 0x22 0xF7 0xAA";
    let plain = format!(
        "0xAA 0xAA 0xAA 0x80 0 0x2A 0xAA 0xAA 0xAA 0xAA 0x80 0 0x2A 0x22 {}",
        bytes(0xAA, 10)
    );
    let expected = dots(&format!(r#"ESC GS "S" 1 4 0 6 0 0 {plain}"#));
    assert_eq!(expected.bounds(), (0..31, 0..6));
    assert_eq!(dots(&format!(r#"ESC GS "X" 1 4 0 6 0 15 0 0 0 0 {packed}"#)), expected);
}

#[test]
fn a_compressed_picture_that_inflates_hugely_ends_in_limit() {
    let runs = [0x81, 0xFF].repeat(100_000);
    let length = (runs.len() as u32).to_le_bytes();
    let mut bench = Bench::new("mc-print3");
    bench.printer.write(&[&b"\x1b\x1dX\x01\x48\0\xFF\xFF"[..], &length, &[0], &runs].concat());
    assert!(bench.faults().iter().any(|it| it.starts_with("limit")), "{:?}", bench.faults());
}

#[test]
fn line_mode_keeps_numbered_logos() {
    let store = format!(r#"ESC FS "q" 2 1 0 1 0 {} 1 0 1 0 {}"#, bytes(255, 8), bytes(0xF0, 8));
    let bench = || Bench::new("tsp650").print(&store).restarted();
    assert_eq!(bench().print(r#"ESC FS "p" 2 1"#).dots(), block(0..16, 0..4));
    assert_eq!(bench().print(r#"ESC RS "L" 0"#).dots(), block(0..8, 0..12));
    assert_eq!(bench().print(r#"ESC RS "L" 255 ESC FS "p" 1 0"#).faults(), ["undefined-image@4"]);
}

const STORE: &str = r#"ESC GS "(L" 12 0 48 67 48 "01" 1 8 0 1 0 49 255"#;

#[test]
fn starprnt_keeps_logos_by_key() {
    let bench = print(STORE).restarted().print(r#"ESC GS "(L" 6 0 48 69 "01" 2 2"#);
    assert_eq!(bench.dots(), block(0..16, 0..2));
    let erased = bench.print(r#"ESC GS "(L" 4 0 48 66 "01" ESC GS "(L" 6 0 48 69 "01" 1 1"#);
    assert_eq!(erased.faults(), ["undefined-image@22"]);
}

#[test]
fn a_short_word_after_a_logo_is_not_more_of_it() {
    let logo = r#"ESC GS "(L" 6 0 48 69 "01" 1 1"#;
    assert_eq!(print(&format!(r#"{STORE} "ab" {logo} {logo} "Hello" LF"#)).faults(), NONE);
}

#[test]
fn reduction_squeezes_what_prints() {
    assert_eq!(dots_on("tsp650", r#"ESC GS "c" 1 1 "██" LF"#), block(0..16, 0..12));
}
