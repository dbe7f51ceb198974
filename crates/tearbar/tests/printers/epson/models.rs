//! How Epson's models differ, by their manuals and by published logs.

use serde_json::json;
use tearbar::State;

use super::{dots, print};
use crate::support::{Bench, NONE, block};

const THERMAL: [&str; 5] = ["tm-t20", "tm-t88v", "tm-t20iii", "tm-m30iii", "tm-t88vii"];

#[test]
fn the_current_models_have_their_lines_fonts_and_blades() {
    for (id, paper, width, columns, blade) in [
        ("tm-t20iii", "80", 576, &[48, 64][..], 84),
        ("tm-t20iii", "58", 420, &[35, 46], 84),
        ("tm-m30iii", "80", 576, &[48, 57, 64], 120),
        ("tm-t88vii", "80", 512, &[42, 56], 106),
        ("tm-t88vii", "58", 360, &[30, 40], 106),
    ] {
        let bench = || Bench::set(id, &[("paper", paper)]);
        for (font, &count) in columns.iter().enumerate() {
            let line = format!(r#"ESC "M" {font} "{}" LF"#, "x".repeat(70));
            assert_eq!(bench().print(&line).lines()[0].len(), count, "{id}");
        }
        assert_eq!(
            bench().print(&format!(r#"ESC "M" {}"#, columns.len())).faults(),
            ["out-of-range@0"]
        );
        let cut = bench().print(r#"GS "V" 66 0"#);
        assert_eq!((cut.report().width, cut.height()), (width, blade), "{id}");
    }
}

#[test]
fn each_names_itself() {
    for (id, name) in THERMAL.into_iter().zip(["T20", "T88V", "T20III", "m30III", "T88VII"]) {
        assert_eq!(Bench::new(id).ask(r#"GS "I" 67"#), format!("_TM-{name}\0").as_bytes());
        assert_eq!(Bench::new(id).ask(r#"GS "I" 68"#).len(), 12);
    }
    let ask = r#"GS "I" 3 GS "I" 65 GS "I" 112 GS "I" 113 GS "I" 33 GS "I" 35"#;
    assert_eq!(print("").ask(ask), b"\x64_30.13 ESC/POS\0_0\0_1\0");
}

#[test]
fn each_lacks_what_its_manual_leaves_out() {
    let (old, t20s) = (&THERMAL[..2], &["tm-t20", "tm-t20iii"][..]);
    for (job, lacking) in [
        (r#"GS "T" 0"#, old),
        ("DLE DC4 7 1", &THERMAL[..3]),
        (r#"ESC "(A" 4 0 48 49 1 1"#, &THERMAL),
        (r#"ESC "(A" 3 0 97 7 1"#, &[]),
        (r#"ESC "(A" 5 0 97 100 1 5 5"#, old),
        (r#"FS "(A" 2 0 48 1"#, t20s),
        (r#"FS "(C" 2 0 48 2"#, &THERMAL[..3]),
        (r#"GS "(L" 4 0 48 49 50 50"#, &["tm-t20iii"]),
        (r#"GS "(L" 12 0 48 68 48 "G1" 1 1 0 8 0 49 255"#, &["tm-t20iii"]),
        (r#"GS "8L" 12 0 0 0 48 84 48 "G1" 1 1 0 8 0 49 255"#, &["tm-t20iii"]),
        (r#"GS "(L" 11 0 48 113 48 1 1 49 1 0 8 0 255 GS "(L" 2 0 48 50"#, &["tm-t20iii"]),
        (r#"GS "(H" 3 0 49 48 1"#, &["tm-t20iii"]),
        (r#"GS "(K" 2 0 49 1"#, &["tm-t20iii"]),
        (r#"GS "(K" 2 0 97 1"#, &["tm-t20iii"]),
    ] {
        for id in THERMAL {
            let bench = Bench::new(id).print(job);
            assert_eq!(bench.faults().is_empty(), !lacking.contains(&id), "{job} on {id}");
            assert!(
                !lacking.contains(&id)
                    || (bench.events() == json!([]) && bench.printer.stored().is_empty())
            );
        }
    }
    let small = r#"FS "(A" 2 0 48 1 0xD6 0xD0 LF"#;
    assert_eq!(
        Bench::called("tm-t20 gbk").print(small).dots(),
        Bench::called("tm-t20 gbk").print("0xD6 0xD0 LF").dots()
    );
}

#[test]
fn the_tm_t20_series_does_not_report_the_near_end() {
    let paper = |bench: Bench| bench.in_state(State::PaperNearEnd).ask(r#"DLE EOT 4 GS "r" 1"#);
    assert_eq!([paper(Bench::new("tm-t20")), paper(Bench::new("tm-t20iii"))], [[0x12, 0]; 2]);
    assert_eq!(paper(Bench::set("tm-t20iii", &[("near-end", "on")])), [0x1E, 3]);
    assert_eq!(Bench::new("tm-t20iii").in_state(State::MechanicalError).ask("DLE EOT 3"), [0x12]);
}

#[test]
fn stopping_the_buzzer_is_answered() {
    assert_eq!(Bench::new("tm-t20").ask("DLE DC4 3 0 0 0 1 0"), b"7T@\0");
}

#[test]
fn esc_v_2_turns_as_1_does() {
    assert_eq!(
        [2, 50].map(|n| dots(&format!(r#"ESC "V" {n} "█" LF"#))),
        [0; 2].map(|_| block(0..24, 0..12))
    );
}

#[test]
fn one_command_feeds_40_inches_at_most() {
    for feed in [r#"ESC "d" 255"#, r#"GS "P" 0 1 ESC "J" 41"#] {
        assert_eq!(print(feed).height(), 40 * 180);
    }
    assert_eq!(print(r#"ESC "d" 240"#).faults(), NONE);
}

#[test]
fn the_tm_u220_prints_what_it_lacks_as_garbage() {
    let u220 = |job| Bench::new("tm-u220").print(job);
    for job in [
        r#"GS "(L" 12 0 48 112 48 1 1 49 8 0 2 0 "AB" LF"#,
        r#"GS "(k" 5 0 49 80 48 "AB" LF"#,
        r#"GS "(H" 6 0 48 48 "00AB" LF"#,
    ] {
        assert!(u220(job).lines()[0].ends_with("AB"), "{job}");
        assert_eq!(u220(job).faults(), ["unsupported-command@0"]);
    }
    assert_eq!(u220(r#"ESC "(A" 3 0 97 1 1"#).events(), json!([]));
    assert!(u220(r#""A" DLE DC4 8 1 3 20 1 6 2 8 LF"#).dots().is_empty());
}

/// As on published scans of a TM-T88V.
#[test]
fn an_underline_lies_under_the_cell_and_turned_text_hangs_as_low_as_upright() {
    assert_eq!(
        dots(r#"ESC "-" 1 " " ESC "-" 2 " " LF"#),
        block(0..12, 24..25) | block(12..24, 24..26)
    );
    assert_eq!(dots(r#""█" ESC "V" 1 "█" LF"#), block(0..12, 0..24) | block(12..36, 12..24));
}
