use super::{bytes, dots, dots_on, print, print_on};
use crate::support::{Bench, NONE, block};

#[test]
fn each_font_has_its_columns() {
    for (id, font, columns) in [
        ("mc-print3", 0, 48),
        ("mc-print3", 1, 64),
        ("tsp650", 16, 36),
        ("mc-print2", 0, 32),
        ("mc-print2", 1, 42),
    ] {
        let job = format!(r#"ESC RS "F" {font} "{}" LF"#, "H".repeat(columns + 1));
        assert_eq!(Bench::new(id).print(&job).lines(), ["H".repeat(columns), "H".into()], "{id}");
    }
}

#[test]
fn sizes_go_up_to_six_times_with_the_height_first() {
    assert_eq!(dots(r#"ESC "i" 1 2 "█" LF"#), block(0..36, 0..48));
    assert_eq!(dots(r#"ESC "W" "5" ESC "h" "5" "█" LF"#), block(0..72, 0..144));
    assert_eq!(dots_on("tsp650", r#"SO "█" DC4 "█" LF"#), block(0..36, 0..24));
    assert_eq!(dots_on("tsp650", r#"ESC SO "█" ESC DC4 LF"#), block(0..12, 0..48));
    let refused = print_on("mc-print3", r#"ESC "i" 1 6 "█" LF"#);
    assert_eq!(refused.dots(), block(0..12, 0..24));
}

#[test]
fn spacing_follows_each_character() {
    assert_eq!(dots(r#"ESC SP "A" "██" LF"#), block(0..12, 0..24) | block(22..34, 0..24));
    for (command, pitch) in [("M", 12), ("P", 15), (":", 16)] {
        let job = format!(r#"ESC SP 9 ESC "{command}" " █" LF"#);
        assert_eq!(dots_on("tsp650", &job), block(pitch..pitch + 12, 0..24));
    }
}

#[test]
fn rules_are_two_dots_thick_times_the_height() {
    assert_eq!(dots(r#"ESC "-" 1 " " LF"#), block(0..12, 22..24));
    assert_eq!(dots(r#"ESC "_" 1 " " LF"#), block(0..12, 0..2));
    assert_eq!(dots(r#"ESC "h" 1 ESC "-" 1 " " LF"#), block(0..12, 44..48));
}

#[test]
fn esc_4_inverts_all_but_block_characters() {
    assert_eq!(dots(r#"ESC "4" " " ESC "5" " " LF"#), block(0..12, 0..24));
    assert_eq!(dots(r#"ESC "4" "█" LF"#), block(0..12, 0..24));
}

#[test]
fn upside_down_turns_the_whole_line() {
    assert_eq!(dots(r#"SI "L" LF"#), dots(r#""L" LF"#).moved(|x, y| (575 - x, 23 - y)));
}

#[test]
fn code_pages_have_stars_numbers() {
    for (page, byte, text) in [
        (0, 0xB0, "é"),
        (1, 0x82, "é"),
        (2, 0xB1, "ｱ"),
        (4, 0xD5, "€"),
        (10, 0x86, "Ж"),
        (32, 0x80, "€"),
        (34, 0xC6, "Ж"),
    ] {
        assert_eq!(print(&format!(r#"ESC GS "t" {page} {byte} LF"#)).lines(), [text], "{page}");
    }
}

#[test]
fn utf8_has_two_ways_in_and_asian_characters_without_a_setting() {
    let text = "Café Ж 漢字 한글";
    let sent: String = text.bytes().map(|byte| format!("{byte} ")).collect();
    for select in [r#"ESC GS "t" 128"#, r#"ESC GS ")U" 2 0 48 1"#] {
        let bench = print(&format!("{select} {sent} LF"));
        assert_eq!((bench.lines(), bench.faults()), (vec![text.into()], vec![]));
    }
    for wide in ["漢", "円", "あ"] {
        assert_eq!(dots(&format!(r#"ESC GS "t" 128 "{wide}█" LF"#)).bounds().0.end, 36, "{wide}");
    }
}

#[test]
fn a_broken_utf8_sequence_prints_alike_in_any_chunks() {
    let job = b"\x1b\x1dt\x80a\xE6\xBCb\xF0\x9F\xC3\xA9\n";
    let [mut whole, mut split] = ["mc-print3"; 2].map(Bench::new);
    whole.printer.write(job);
    job.chunks(1).for_each(|byte| drop(split.printer.write(byte)));
    assert_eq!(whole.lines(), ["a  b  é"]);
    assert_eq!((split.lines(), split.faults()), (whole.lines(), whole.faults()));
}

#[test]
fn a_japanese_model_reads_shift_jis_and_jis() {
    let lines = |job| Bench::called("tsp650 shift-jis").print(job).lines();
    assert_eq!(lines("0x8A 0xBF 0x8E 0x9A LF"), ["漢字"]);
    assert_eq!(lines(r#"ESC "p" "4A;z" ESC "q" "4A" LF"#), ["漢字4A"]);
    assert_eq!(lines(r#"ESC "$" 0 0xB1 0xB2 LF"#), ["ｱｲ"]);
}

#[test]
fn a_users_character_is_rows_and_outlasts_a_reset() {
    let define = format!(r#"ESC "&" 1 1 "A" 0xFF 0xF0 0x80 0 {}"#, bytes(0, 44));
    let job = format!(r#"{define} ESC "@" ESC "%" 1 "A" LF"#);
    assert_eq!(dots(&job), block(0..12, 0..1) | block(0..1, 1..2));
    assert_eq!(dots(&format!(r#"{define} ESC "&" 1 0 "A" ESC "%" 1 "A" LF"#)), dots(r#""A" LF"#));
}

#[test]
fn the_stored_code_page_outlasts_the_power() {
    let glyphs = format!("0xFF 0xF0 {}", bytes(0, 12_286));
    let bench = print(&format!(r#"ESC GS "=" 0 48 {glyphs}"#)).restarted();
    assert_eq!(bench.print(r#"ESC GS "t" 255 0x80 LF"#).dots(), block(0..12, 0..1));
}

#[test]
fn ocr_b_says_that_it_has_only_ascii() {
    assert_eq!(print(r#"ESC RS "F" 16 "Caf" 0xB0 LF"#).faults(), ["missing-glyph@7"]);
    assert_eq!(print(r#"ESC RS "F" 16 "Cafe" LF"#).faults(), NONE);
}

#[test]
fn red_needs_paper_of_two_colours_and_outlasts_a_reset() {
    assert!(print_on("tsp650", r#"ESC RS "c" 1 "█" LF"#).red().is_empty());
    let job = r#"ESC RS "C" 1 ESC RS "c" 1 ESC "@" ESC GS "t" 1 "█" ESC RS "c" 0 "█" LF"#;
    assert_eq!(print_on("tsp650", job).red(), block(0..12, 0..24));
}
