//! The area is 200 by 100 dots, at (40, 20). █ is 12 by 24, with its baseline 21 rows down.

use super::{dots, print};
use crate::support::{NONE, block};

const PAGE: &str = r#"ESC "L" ESC "W" 40 0 40 0 200 0 200 0"#;

#[test]
fn each_direction_starts_in_its_own_corner() {
    let corners = [
        block(40..52, 20..44),
        block(40..64, 108..120),
        block(228..240, 96..120),
        block(216..240, 20..32),
    ];
    for (direction, expected) in corners.into_iter().enumerate() {
        let printed = print(&format!(r#"{PAGE} ESC "T" {direction} "█" FF"#));
        assert_eq!((printed.dots(), printed.height()), (expected, 120));
    }
}

#[test]
fn positions_follow_the_direction_and_swap_their_units() {
    // Upright, ESC $ 60 is 60 dots and GS $ 100 is 50. Sideways they are 30 and 100.
    let cells = [
        block(100..112, 49..73),
        block(119..143, 78..90),
        block(168..180, 67..91),
        block(137..161, 50..62),
    ];
    for (direction, expected) in cells.into_iter().enumerate() {
        assert_eq!(
            dots(&format!(r#"{PAGE} ESC "T" {direction} ESC "$" 60 0 GS "$" 100 0 "█" FF"#)),
            expected
        );
    }
}

#[test]
fn glyphs_turn_with_the_direction() {
    let upright = dots(r#""F" LF"#);
    assert_eq!(
        dots(&format!(r#"{PAGE} ESC "T" 1 "F" FF"#)),
        upright.moved(|x, y| (40 + y, 119 - x))
    );
    assert_eq!(
        dots(&format!(r#"{PAGE} ESC "T" 2 "F" FF"#)),
        upright.moved(|x, y| (239 - x, 119 - y))
    );
    assert_eq!(
        dots(&format!(r#"{PAGE} ESC "T" 3 "F" FF"#)),
        upright.moved(|x, y| (239 - y, 20 + x))
    );
}

#[test]
fn lines_wrap_in_the_area_and_relative_moves_keep_the_column() {
    let wrapped = print(&format!(r#"{PAGE} "{}" FF"#, "x".repeat(20)));
    assert_eq!((wrapped.lines()[0].len(), wrapped.line_tops()), (16, vec![20, 50]));
    let job = format!(r#"{PAGE} "█" GS "\\" 80 0 "█" GS "\\" 0xEC 0xFF "█" FF"#);
    assert_eq!(dots(&job), block(40..52, 20..44) | block(52..64, 60..84) | block(64..76, 50..74));
    assert_eq!(print(&format!(r#"{PAGE} GS "$" 202 0 FF"#)).faults(), ["out-of-range@12"]);
}

#[test]
fn images_and_codes_stand_on_the_baseline() {
    let at = format!(r#"{PAGE} ESC "$" 10 0 GS "$" 160 0"#);
    assert_eq!(
        dots(&format!(r#"{at} GS "v0" 0 1 0 2 0 255 255 ESC "*" 33 1 0 255 255 255 FF"#)),
        block(50..58, 98..100) | block(58..59, 76..100)
    );
    assert_eq!(
        dots(&format!(r#"{at} GS "(L" 11 0 48 112 48 1 1 49 8 0 1 0 255 FF"#)),
        block(50..58, 99..100)
    );
    assert_eq!(
        dots(&format!(r#"{at} GS "(k" 4 0 49 80 48 "A" GS "(k" 3 0 49 81 48 FF"#)).bounds(),
        (50..113, 37..100)
    );

    let barcode = print(&format!(
        r#"{PAGE} GS "$" 140 0 GS "h" 40 GS "w" 2 GS "H" 3 GS "k" 3 "2012345" NUL FF"#
    ));
    let bars = barcode.dots().iter().filter(|&(x, _)| x == 40).collect::<crate::support::Dots>();
    assert_eq!((bars, barcode.line_tops()), (block(40..41, 50..90), vec![26, 90]));
}

#[test]
fn can_clears_one_area_and_esc_ff_keeps_the_page() {
    let job = format!(r#"{PAGE} "█" ESC "W" 0 1 0 0 50 0 60 0 "gone" CAN ESC FF FF "█" LF"#);
    let printed = print(&job);
    assert_eq!(
        printed.dots(),
        block(40..52, 20..44) | block(40..52, 140..164) | block(0..12, 240..264)
    );
    assert_eq!(printed.lines().len(), 3);
    assert_eq!(printed.faults(), NONE);
}

#[test]
fn a_page_that_is_left_or_never_ended_says_so() {
    for end in ["", r#"ESC "S""#, r#"ESC "@""#] {
        let printed = print(&format!(r#"ESC "L" "lost" LF {end}"#));
        assert!(printed.height() == 0 && printed.faults()[0].starts_with("unprinted-text"));
    }
    assert_eq!(print(r#"ESC "L" FF"#).height(), 831);
}

#[test]
fn each_mode_has_its_own_line_spacing() {
    let job = format!(r#"ESC "3" 100 {PAGE} "a" LF "b" FF "c" LF "d" LF"#);
    assert_eq!(print(&job).line_tops(), [20, 50, 120, 170]);
}

#[test]
fn a_band_that_finds_its_line_full_starts_the_next() {
    for spacing in [48, 24] {
        let band = r#"ESC "*" 1 4 0 255 255 255 255 "#.repeat(3);
        let printed =
            print(&format!(r#"ESC "L" ESC "W" 0 0 0 0 4 0 200 0 ESC "3" {spacing} {band} FF"#));
        assert_eq!((printed.dots(), printed.faults()), (block(0..4, 0..72), vec![]));
    }
}

#[test]
fn graphics_leave_the_position_where_it_was() {
    let bar = r#"GS "(L" 11 0 48 112 48 1 1 49 8 0 1 0 255 GS "(L" 2 0 48 2"#;
    let job = format!(r#"{PAGE} ESC "$" 8 0 GS "$" 16 0 {bar} GS "\\" 16 0 {bar} FF"#);
    assert_eq!(dots(&job), block(48..56, 27..28) | block(48..56, 35..36));
}

#[test]
fn a_baseline_near_the_start_cuts_off_the_tops_of_characters() {
    let printed = print(&format!(r#"{PAGE} GS "$" 30 0 "█" LF "█" FF"#));
    assert_eq!(printed.dots(), block(40..52, 20..38) | block(40..52, 44..68));
    assert_eq!(printed.faults(), ["unprinted-text@17"]);
    assert_eq!(print(&format!(r#"{PAGE} GS "$" 30 0 "." FF"#)).faults(), NONE);
}
