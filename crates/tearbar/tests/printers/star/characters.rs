use super::{PC437, bench, dots, faults, print, switch, with};
use crate::support::{Bench, Dots, strikes};

#[test]
fn three_fonts_have_pitches_of_10_12_and_18() {
    for (font, columns) in [("M", 40), ("P", 33), (":", 22)] {
        assert_eq!(
            print(&format!(r#"ESC "{font}" "{}" LF"#, "x".repeat(50))).lines()[0].len(),
            columns
        );
    }
    assert_eq!(dots(r#"ESC "P" "█" ESC "M" "█" LF"#), strikes(0..22, 0..18));
    assert_eq!(dots(r#"ESC ":" " H" LF"#).bounds().0, 18..18 + 13);
}

#[test]
fn code_pages_and_national_sets_have_stars_numbers() {
    let job = r#"ESC GS "t" 4 0xD5 ESC GS "t" 10 0x80 ESC GS "t" 32 0x80 ESC GS "t" 2 0xB1 LF"#;
    assert_eq!(print(job).lines(), ["€А€ｱ"]);
    assert_eq!(print(r#"ESC "R" 2 "[" ESC "R" 13 "\\" ESC "R" 64 "~" LF"#).lines(), ["Ä₩™"]);
    assert_eq!(faults(r#"ESC GS "t" 22 ESC "R" 15"#), ["out-of-range"; 2]);
}

#[test]
fn zero_can_have_a_slash() {
    let slashed = print(r#"ESC "/" "1" "0" LF"#);
    assert!(slashed.dots().iter().count() > dots(r#""0" LF"#).iter().count());
    assert_eq!(slashed.lines(), ["0"]);
    assert_eq!(dots(r#"ESC "/" 1 ESC "/" 0 "0" LF"#), dots(r#""0" LF"#));
}

#[test]
fn double_width_doubles_the_spacing_and_outlasts_the_line() {
    for (on, off) in [("SO", "DC4"), (r#"ESC "W" 49"#, r#"ESC "W" 0"#)] {
        let job = format!(r#"ESC SP 3 {on} LF "█" {off} "█" LF"#);
        assert_eq!(dots(&job), strikes(0..20, 24..42) | strikes(26..36, 24..42));
    }
}

#[test]
fn double_height_shares_the_bottom_edge_and_feeds_two_lines() {
    assert_eq!(
        dots(r#"ESC "h" 1 "█" ESC "h" 0 "█" LF"#),
        strikes(0..10, 0..36) | strikes(10..20, 18..36)
    );
    assert_eq!(print(r#"ESC "h" 1 "a" LF "b" ESC "a" 2 "c" LF"#).line_tops(), [0, 48, 96]);
}

#[test]
fn emphasis_is_a_second_pass() {
    let once = dots(r#""T" LF"#);
    assert_eq!(dots(r#"ESC "E" "T" LF"#), once.clone() | once.moved(|x, y| (x + 1, y)));
    assert_eq!(dots(r#"ESC "E" ESC "F" "T" LF"#), once);
}

#[test]
fn rules_are_pins_1_and_9_and_skip_gaps_and_graphics() {
    let job = r#"ESC "-" 1 ESC "_" 1 " " ESC GS "R" 10 0 ESC "_" 0 " " LF"#;
    assert_eq!(dots(job), strikes(0..10, 0..1) | strikes(0..10, 16..17) | strikes(20..30, 16..17));
    assert_eq!(dots(r#"ESC "-" 1 "─" LF"#), dots(r#""─" LF"#));
}

#[test]
fn red_can_change_within_a_line() {
    assert_eq!(print(r#""█" ESC "4" "█" ESC "5" "█" LF"#).red(), strikes(10..20, 0..18));
}

#[test]
fn a_black_ribbon_has_four_styles_in_place_of_red() {
    let twice = |dots: Dots| dots.clone() | dots.moved(|x, y| (x + 1, y));
    let styles = [
        ("0000", strikes(0..10, 0..18)),
        ("0400", twice(strikes(0..10, 0..18))),
        ("0800", twice(strikes(0..10, 0..1) | strikes(0..10, 16..17))),
        ("0C00", twice(strikes(0..10, 0..1) | strikes(0..10, 34..35))),
    ];
    for (bits, expected) in styles {
        let printed =
            with("ribbon", "black").print(&switch(0, bits)).print(r#"ESC "4" " " ESC "5" " " LF"#);
        assert_eq!((printed.dots(), printed.red()), (expected, Dots::default()));
    }
}

#[test]
fn upside_down_changes_only_at_the_start_of_a_line() {
    assert_eq!(
        dots(r#"SI "█" DC2 LF DC2 "█" LF"#),
        strikes(391..400, 0..18) | strikes(0..10, 24..42)
    );
}

#[test]
fn turned_characters_use_the_12_wide_font_and_have_no_rules() {
    let upright = dots(r#"ESC "P" "F" LF"#);
    assert_eq!(dots(r#"ESC "-" 1 ESC RS "i" 2 "F" LF"#), upright.moved(|x, y| (17 - y, x)));
    assert_eq!(dots(r#"ESC RS "i" 1 "F" LF"#), upright.moved(|x, y| (y, 11 - x)));
}

#[test]
fn downloads_have_7_or_5_columns_on_8_pins_and_outlast_a_reset() {
    let narrow = r#"ESC "&" 0 "AB" 0x80 0x80 0 0 0 0 0 1 0 0x80 0 0 0 0 0 1 ESC "@" ESC "%" 1"#;
    assert_eq!(
        dots(&format!(r#"{narrow} "AB" LF"#)),
        [(0, 0), (6, 14), (10, 2), (16, 16)].into_iter().collect()
    );
    assert_eq!(dots(&format!(r#"{narrow} ESC "P" "A" LF"#)), dots(r#"ESC "P" "A" LF"#));
    let wide = r#"ESC "P" ESC "&" 0 "AA" 0x80 0x80 0 0 0 0x80 ESC "%" 1 "A" ESC ":" "A" LF"#;
    assert_eq!(dots(wide), [(0, 0), (8, 0), (12, 0), (24, 0)].into_iter().collect());
    assert_eq!(faults(&format!(r#"ESC "&" 0 "AK" {}"#, "0 ".repeat(11 * 8))), ["limit"]);
}

#[test]
fn images_have_a_column_for_each_dot_or_each_half_dot() {
    assert_eq!(dots(r#"ESC "K" 3 0 255 255 255 LF"#), strikes(0..6, 0..16));
    assert_eq!(dots(r#"ESC "L" 4 0 255 255 255 255 LF"#), strikes(0..4, 0..16));
}

#[test]
fn memory_switch_0_turns_on_chinese() {
    assert_eq!(bench().print(&switch(0, "0010")).print("0xD6 0xD0 LF").lines(), ["中"]);
}

/// A job that ends in 中, on a unit with the Chinese font and a black ribbon.
fn chinese(printer: &str, job: &str) -> Dots {
    let ribbon = (printer != "srp-275").then_some(("ribbon", "black"));
    let settings: Vec<_> = ribbon.into_iter().chain([("multibyte", "gbk")]).collect();
    Bench::set(printer, &settings).print(&format!("{job} 0xD6 0xD0 LF")).dots()
}

#[test]
fn sizes_rules_and_emphasis_reach_chinese_characters() {
    let as_in_epson_mode = [
        (r#"ESC "W" 1"#, r#"FS "!" 4"#),
        ("SO", r#"FS "!" 4"#),
        (r#"ESC "h" 1"#, r#"FS "!" 8"#),
        (r#"ESC "h" 1 SO"#, r#"FS "W" 1"#),
        (r#"ESC "h" 1 SO DC4"#, r#"FS "!" 8"#),
        (r#"ESC "-" 1"#, r#"FS "-" 1"#),
        (r#"ESC "-" 1 ESC "W" 1"#, r#"FS "!" 0x84"#),
        (r#"ESC "E""#, r#"ESC "E" 1"#),
        (r#"SO ESC "h" 1 ESC "-" 1 ESC "W" 0 ESC "h" 0 ESC "-" 0"#, ""),
    ];
    for printer in ["srp-275-star", "sp500"] {
        for (star, epson) in as_in_epson_mode {
            assert_eq!(chinese(printer, star), chinese("srp-275", epson), "{printer}: {star}");
        }
        let plain = chinese(printer, "");
        assert_eq!(chinese(printer, r#"ESC "-" 1"#), strikes(0..16, 16..17) | plain.clone());
        let below = plain.iter().filter(|&(_, y)| y > 0).collect();
        assert_eq!(chinese(printer, r#"ESC "_" 1"#), strikes(0..16, 0..1) | below);
    }
    assert_eq!(chinese("sp500", r#"ESC "i" 1 1 DC4"#), chinese("sp500", r#"ESC "h" 1"#));
}

#[test]
fn chinese_characters_take_every_highlight_but_inverse() {
    assert_eq!(chinese("sp500", r#"ESC "4""#), chinese("sp500", ""));
    assert_eq!(
        chinese("sp500", r#"ESC GS "4" 1 3 ESC "4""#),
        chinese("sp500", r#"ESC "-" 1 ESC "_" 1 ESC "E" ESC "h" 1"#)
    );
}

fn inverse(job: &str) -> Dots {
    with("ribbon", "black").print(&format!(r#"{PC437} ESC "4" {job} LF"#)).dots()
}

#[test]
fn inverse_skips_graphics() {
    assert_eq!(inverse(r#""█""#), strikes(0..10, 0..18));
    assert_eq!(inverse(r#"ESC "-" 1 "┼▒""#), dots(r#""┼▒" LF"#));
}

#[test]
fn inverse_frames_a_letter_and_keeps_off_its_strokes() {
    for (font, pitch) in [("M", 10), ("P", 12), (":", 18)] {
        for letter in "ABCDEFGHIJKLNOPQRSTUVXYZ0123456789".chars() {
            let job = format!(r#"ESC "{font}" "{letter}""#);
            let (black, white) = (inverse(&job), dots(&format!("{job} LF")));
            let frame = strikes(0..pitch, 0..1) | strikes(0..pitch, 16..17) | strikes(0..1, 0..18);
            assert!(frame.without(&black).is_empty(), "{job}: {black:?}");
            let is_touched = |(x, y)| (x + 1..=x + 3).any(|x| black.has(x, y + 2));
            assert!(!white.iter().any(is_touched), "{job}: {black:?}");
        }
    }
}

#[test]
fn inverse_keeps_a_descender_and_parts_three_stems() {
    assert_eq!(inverse(r#""_""#), strikes(0..10, 0..16) | strikes(0..1, 16..17));
    let row: Vec<_> = inverse(r#""m""#).iter().filter(|&(_, y)| y == 12).map(|(x, _)| x).collect();
    assert_eq!(row, [0, 4, 7]);
}

#[test]
fn inverse_turns_with_its_letter() {
    let upright = inverse(r#"ESC "P" "F""#);
    assert_eq!(inverse(r#"ESC RS "i" 2 "F""#), upright.moved(|x, y| (17 - y, x)));
    assert_eq!(inverse(r#"ESC RS "i" 1 "F""#), upright.moved(|x, y| (y, 11 - x)));
}

#[test]
fn bold_inverse_does_not_close_a_stroke() {
    let black = inverse(r#"ESC "E" "H""#);
    assert_eq!(
        black.iter().filter(|&(_, y)| y == 2).map(|(x, _)| x).collect::<Vec<_>>(),
        [0, 1, 4, 5]
    );
}
