use super::{dots, print};
use crate::support::{Bench, block};

/// A function of `GS ( L`, with its length worked out.
fn function(body: &str) -> String {
    let length = body.split_whitespace().count() + 1;
    format!(r#"GS "(L" {length} 0 48 {body} "#)
}

#[test]
fn the_print_buffer_takes_rows_or_columns_at_any_width_and_scale() {
    let show = function("50");
    assert_eq!(dots(&(function("112 48 1 1 49 5 0 2 0 255 255") + &show)), block(0..5, 0..2));
    assert_eq!(
        dots(&(function("113 48 2 2 49 2 0 3 0 255 0x80") + &show)),
        block(0..2, 0..6) | block(2..4, 0..2)
    );
    let centred =
        print(&format!(r#"ESC "a" 1 GS "8L" 11 0 0 0 48 112 48 2 1 49 3 0 1 0 255 {show}"#));
    assert_eq!((centred.dots(), centred.height()), (block(253..259, 0..1), 1));
    assert_eq!(print(&function("112 48 1 1 49 8 0 1 0 255")).faults(), ["unprinted-text@0"]);
}

#[test]
fn a_bad_function_is_taken_whole() {
    let printed = print(
        &(function("112 48 3 1 49 8 0 1 0 65") + &function("112 48 1 1 49 8 0 9 0 65") + "LF"),
    );
    assert!(printed.lines().is_empty());
    assert_eq!(printed.faults(), ["out-of-range@0", "wrong-length@29"]);
}

#[test]
fn four_planes_are_sixteen_tones() {
    let ink = |planes: &[u8]| {
        let stores =
            planes.iter().map(|c| function(&format!("112 52 1 1 {c} 4 0 4 0 255 255 255 255")));
        dots(&(stores.collect::<String>() + &function("50"))).iter().count()
    };
    assert_eq!([&[52][..], &[50], &[49], &[49, 51], &[49, 50, 51, 52]].map(ink), [1, 4, 8, 10, 16]);
    assert_eq!(
        Bench::new("tm-t20").print(&function("112 52 1 1 49 8 0 1 0 255")).faults(),
        ["out-of-range@0"]
    );
}

#[test]
fn nv_graphics_outlast_a_power_cycle_and_downloads_only_a_reset() {
    let stored = print(
        &(function("67 48 65 49 1 3 0 1 0 49 255")
            + &function("84 48 66 50 1 1 0 2 0 49 255")
            + r#"ESC "@""#),
    );
    let both = function("69 65 49 2 1") + &function("85 66 50 1 2");
    let restarted = stored.restarted().print(&both);
    assert_eq!(
        (restarted.dots(), restarted.faults()),
        (block(0..6, 0..1), vec!["undefined-image@11".into()])
    );
    assert_eq!(stored.print(&both).dots(), block(0..6, 0..1) | block(0..1, 1..5));
}

#[test]
fn keys_and_capacities_are_sent() {
    let mut bench = print(
        &(function("67 48 65 49 1 8 0 1 0 49 255") + &function("83 48 66 50 1 8 0 2 0 49 1 1")),
    );
    assert_eq!(
        bench.ask(&["48", "51", "52"].map(function).concat()),
        b"70262144\x0071262119\x0072212966\0"
    );
    assert_eq!(
        bench.ask(&(function("64 75 67") + "ACK " + &function("80 75 67") + "ACK")),
        b"7r@A1\x007s@B2\0"
    );
    bench.ask(&(function("66 65 49") + &function("81 67 76 82")));
    assert_eq!(
        bench.ask(&(function("64 75 67") + "ACK " + &function("80 75 67") + "ACK")),
        b"7r@\x007s@\0"
    );
}
