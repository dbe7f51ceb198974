use super::{dots, print, print_on};
use crate::support::block;

/// An area of 100 by 60 dots, at 20 across and 10 down.
const PAGE: &str = r#"ESC GS "P0" ESC GS "P3" 20 0 10 0 100 0 60 0"#;

#[test]
fn each_direction_starts_in_its_corner() {
    let corners = [
        block(20..32, 10..34),
        block(20..44, 58..70),
        block(108..120, 46..70),
        block(96..120, 10..22),
    ];
    for (direction, expected) in corners.into_iter().enumerate() {
        let job = format!(r#"{PAGE} ESC GS "P2" {direction} "█" ESC GS "P7""#);
        assert_eq!(dots(&job), expected, "{direction}");
    }
}

#[test]
fn a_picture_stands_on_the_place_that_is_set() {
    let band = r#"ESC "X" 1 0 255 255 255 ESC GS "P7""#;
    let job = format!(r#"{PAGE} ESC GS "P4" 50 0 ESC GS "P5" 0xF6 0xFF ESC GS "A" 5 0 {band}"#);
    assert_eq!(dots(&job), block(25..26, 26..50));
}

#[test]
fn a_page_prints_again_until_it_is_erased_or_left() {
    let twice = dots(&format!(r#"{PAGE} "█" ESC GS "P6" ESC GS "P7""#));
    assert_eq!(twice, block(20..32, 10..34) | block(20..32, 80..104));
    let erased = print_on("tsp650", &format!(r#"{PAGE} "█" LF ESC GS "P8" ESC GS "P7""#));
    assert_eq!((erased.height(), erased.dots().is_empty()), (70, true));
}

#[test]
fn leaving_throws_the_page_away_and_feeds_nothing() {
    let bench = print(&format!(r#"{PAGE} "lost" LF ESC GS "P1""#));
    assert_eq!((bench.height(), bench.faults()), (0, vec!["unprinted-text@21".into()]));
    assert_eq!(print(r#"ESC GS "P0" ESC GS "P1""#).height(), 0);
}

#[test]
fn the_page_is_938_rows_until_it_is_set() {
    assert_eq!(print(r#"ESC GS "P0" "a" ESC GS "P7""#).height(), 938);
}

#[test]
fn a_page_has_its_own_line_spacing() {
    let bench = print(&format!(r#"{PAGE} ESC "0" ESC GS "P1" "a" LF "b" LF"#));
    assert_eq!(bench.line_tops(), [0, 32]);
}
