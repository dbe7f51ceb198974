use serde_json::json;
use tearbar::{Severity, State};

use super::{dots, generic, print};
use crate::support::{Bench, block};

#[test]
fn each_model_has_its_columns_and_its_line_spacing() {
    let models = [
        ("tm-t88v", "80", 512, [42, 56], 30),
        ("tm-t88v", "58", 360, [30, 40], 30),
        ("tm-t20", "80", 576, [48, 64], 30),
        ("tm-t20", "58", 420, [35, 46], 30),
        ("tm-u220", "76", 400, [33, 40], 24),
        ("generic-58", "", 384, [32, 42], 30),
        ("generic-80", "", 576, [48, 64], 30),
    ];
    for (id, paper, width, columns, spacing) in models {
        for (font, columns) in columns.into_iter().enumerate() {
            let bench =
                if paper.is_empty() { Bench::new(id) } else { Bench::set(id, &[("paper", paper)]) };
            let report = bench
                .print(&format!(r#"ESC "3" 9 ESC "2" ESC "M" {font} "{}" LF"#, "x".repeat(70)))
                .report();
            assert_eq!(
                (report.width, report.lines[0].text.len(), report.lines[1].y),
                (width, columns, spacing)
            );
        }
    }
    assert_eq!(dots(r#"ESC "M" 1 "█" LF"#), block(0..9, 0..17));
}

#[test]
fn the_bixolons_gain_nothing() {
    for id in ["stp-131", "srp-275"] {
        for job in [r#"ESC "L""#, r#"GS "(L" 2 0 48 50"#, r#"GS "(J" 2 0 1 0"#, r#"GS "b" 1"#] {
            assert_eq!(
                Bench::new(id).print(job).report().commands[0].summary,
                "Not a command of this printer"
            );
        }
    }
}

#[test]
fn a_drivers_extras_are_skipped_with_notes() {
    let job = r#"ESC "=" 1 GS "(J" 2 0 1 0 ESC "c0" 2 ESC "c1" 2 NUL FS "(z" 1 0 "x" ESC "(Y" 2 0 "xx" GS "8Z" 1 0 0 0 "x" "Hi" LF"#;
    let printed = print(job);
    let notes: usize = printed.report().diagnostics.iter().map(|found| found.count).sum();
    assert_eq!((printed.lines(), notes), (vec!["Hi".into()], 7));
    assert!(printed.report().diagnostics.iter().all(|found| found.severity == Severity::Info));
}

#[test]
fn code_pages_and_national_sets_have_epsons_numbers() {
    let job = r#"ESC "t" 13 0xD5 ESC "t" 15 0xD9 ESC "t" 46 0xDF ESC "t" 50 0xC8 ESC "R" 15 "$" ESC "R" 14 "[" LF"#;
    assert_eq!(print(job).lines(), ["€ΩЯب¥Š"]);
    assert_eq!(generic(r#"ESC "t" 59 0x80 LF"#).lines(), ["А"]);
}

#[test]
fn smoothing_fills_the_steps_of_large_characters_only() {
    let (rough, smooth) = (dots(r#"GS "!" 0x33 "X" LF"#), dots(r#"GS "b" 1 GS "!" 0x33 "X" LF"#));
    assert!(rough.without(&smooth).is_empty() && !smooth.without(&rough).is_empty());
    assert_eq!(dots(r#"GS "b" 1 "X" LF"#), dots(r#""X" LF"#));
}

#[test]
fn gs_t_drops_or_prints_the_line_and_cr_does_nothing() {
    assert_eq!(
        Bench::new("tm-t20iii").print(r#""lost" GS "T" 48 "a" CR "b" GS "T" 1 "c" LF"#).lines(),
        ["ab", "c"]
    );
}

#[test]
fn the_later_forms_of_gs_v_save_paper() {
    assert_eq!(generic(r#"LF GS "V" 97 4 ESC "d" 4"#).cuts(), json!([]));
    assert_eq!(generic(r#"LF GS "V" 97 4 ESC "d" 5"#).cuts(), json!([{ "kind": "full", "y": 34 }]));
    let retracted = generic(r#"LF GS "V" 104 4 "next" LF"#);
    assert_eq!(
        (retracted.cuts(), retracted.line_tops()),
        (json!([{ "kind": "partial", "y": 34 }]), vec![50])
    );
    assert_eq!(print(r#"GS "V" 65 0"#).cuts(), json!([{ "kind": "partial", "y": 0 }]));
}

#[test]
fn dle_dc4_reports_clears_beeps_and_switches_off() {
    assert_eq!(generic("").ask("DLE DC4 7 1"), [0x10, 0, 0, 0x0F]);
    let mut waiting = print("").in_state(State::CoverOpen).print(r#""lost" LF"#);
    assert_eq!(waiting.ask("DLE DC4 8 1 3 20 1 6 2 8"), [0x37, 0x25, 0]);
    waiting.printer.set_state(State::CoverOpen, false);
    assert!(waiting.lines().is_empty());
    assert_eq!(print("DLE DC4 3 1 0 2 1 1").report().events.len(), 2);
    assert_eq!(print("").ask("DLE DC4 2 1 8"), b"");
    assert_eq!(print(r#"GS "(D" 3 0 20 2 1"#).ask("DLE DC4 2 1 8"), [0x3B, 0x30, 0]);
}

#[test]
fn it_names_itself_and_confirms_a_job() {
    assert_eq!(
        print("").ask(r#"GS "I" 1 GS "I" 2 GS "I" 66 GS "I" 67 GS "I" 69"#),
        b"\x20\x02_EPSON\0_TM-T88V\0_\0"
    );
    assert_eq!(
        Bench::set("tm-t20", &[("multibyte", "big5")]).ask(r#"GS "I" 2 GS "I" 69"#),
        b"\x03_TAIWAN BIG-5\0"
    );
    assert_eq!(print("").ask(r#"GS "(K" 2 0 49 3 GS "(H" 6 0 48 48 "0018""#), b"7\"0018\0");
}

#[test]
fn generic_printers_take_the_clones_commands() {
    assert_eq!(
        generic(r#"ESC "B" 2 1 BEL ESC "(A" 4 0 48 49 3 10 GS "|" 4"#).report().events.len(),
        6
    );
    assert_eq!(
        generic(r#"ESC "A" 60 "a" LF ESC "+" 180 "b" LF "c" LF"#).line_tops(),
        [0, 203, 304]
    );
    let italic = generic(r#"ESC "4" 1 "l" LF"#).dots();
    assert!(
        italic == generic(r#"ESC "4" "l" ESC "5" LF"#).dots()
            && italic != generic(r#"ESC "4" 0 "l" LF"#).dots()
    );
    assert!(generic(r#"ESC "r" 1 "a" LF"#).red().is_empty());
}
