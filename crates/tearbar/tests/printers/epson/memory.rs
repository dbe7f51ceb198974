//! User memory, the maintenance counters, and graphics from BMP files.

use super::print;
use crate::support::{Bench, Dots, NONE, block};

#[test]
fn user_memory_is_written_and_read_by_address() {
    let mut bench =
        print(r#"FS "g1" 0 0xFC 3 0 0 4 0 "Till" FS "g1" 0 0xFE 3 0 0 1 0 "p""#).restarted();
    assert_eq!(bench.ask(r#"FS "g2" 0 0xFB 3 0 0 5 0"#), b"_ Tipl\0");
    for beyond in [r#"FS "g2" 0 0xFF 3 0 0 2 0"#, r#"FS "g2" 0 0 0 0 0 81 0"#, r#"FS "g2" 0 0 4"#] {
        assert_eq!(print(beyond).faults(), ["out-of-range@0"]);
    }
}

#[test]
fn the_counters_count_and_only_the_resettable_ones_reset() {
    let count = |bench: &mut Bench, number: u8| {
        String::from_utf8(bench.ask(&format!(r#"GS "g2" 0 {number} 0"#))).unwrap()
    };
    let mut bench = print(r#""a" ESC "d" 9 GS "V" 1 GS "g0" 0 20 0 LF LF ESC "@""#);
    let counts = [20, 148, 22, 21, 50, 178, 70].map(|number| count(&mut bench, number));
    assert_eq!(counts, ["2", "11", "11", "24", "1", "1", "0"].map(|it| format!("_{it}\0")));
    assert_eq!((bench.lines(), bench.faults()), (vec!["a".into()], vec![]));
    assert_eq!(print(r#"GS "g0" 0 148 0 GS "g2" 0 10 0"#).faults(), ["out-of-range@0"]);
}

/// A picture 2 dots wide, from its rows in the file's order.
fn bmp(depth: u8, height: i32, palette: &[u8], rows: &[u8]) -> Vec<u8> {
    let start = 54 + palette.len() as i32;
    let header = [start + rows.len() as i32, 0, start, 40, 2, height, 1 | i32::from(depth) << 16];
    [b"BM", &header.map(i32::to_le_bytes).concat()[..], &[0; 24], palette, rows].concat()
}

fn stored(tone: u8, file: &[u8]) -> Bench {
    let mut bench = print(&format!(r#"GS "D" 48 67 48 "B1" {tone} 49"#));
    bench.printer.write(file);
    bench
}

fn printed(tone: u8, file: &[u8]) -> Dots {
    let bench = stored(tone, file);
    assert_eq!(bench.faults(), NONE);
    bench.restarted().print(r#"GS "(L" 6 0 48 69 "B1" 1 1"#).dots()
}

#[test]
fn a_bmp_of_any_depth_becomes_a_graphic() {
    const WHITE_AND_NAVY: &[u8] = &[255, 255, 255, 0, 128, 0, 0, 0];
    let files = [
        bmp(1, 2, WHITE_AND_NAVY, &[0xC0, 0, 0, 0, 0x80, 0, 0, 0]),
        bmp(1, -2, &[0, 0, 0, 0, 255, 255, 255, 0], &[0x40, 0, 0, 0, 0, 0, 0, 0]),
        bmp(4, 2, WHITE_AND_NAVY, &[0x11, 0, 0, 0, 0x10, 0, 0, 0]),
        bmp(8, 2, WHITE_AND_NAVY, &[1, 1, 0, 0, 1, 0, 0, 0]),
        bmp(24, 2, &[], &[0, 0, 0, 0, 0, 200, 0, 0, 9, 9, 9, 0, 255, 255, 0, 0]),
        bmp(32, 2, &[], &[0, 0, 0, 0, 0, 0, 200, 0, 9, 9, 9, 0, 0, 255, 255, 0]),
    ];
    for file in files {
        assert_eq!(printed(48, &file), block(0..1, 0..1) | block(0..2, 1..2));
    }
    let grey = bmp(8, 4, &[120, 120, 120, 0], &[0; 16]);
    assert_eq!([48, 52].map(|tone| printed(tone, &grey).iter().count()), [8, 4]);
}

#[test]
fn a_bmp_that_cannot_be_read_is_skipped_by_its_size() {
    let mut compressed = bmp(8, 1, &[0; 4], b"text");
    compressed[30] = 1;
    for file in [compressed, bmp(24, 9, &[], b"too few rows")] {
        let bench = stored(48, &file).print(r#""after" LF"#);
        assert_eq!(
            (bench.lines(), bench.faults()),
            (vec!["after".into()], vec!["out-of-range@0".into()])
        );
    }
}
