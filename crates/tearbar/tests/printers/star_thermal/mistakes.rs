use tearbar::{Form, Severity};

use super::bytes;
use crate::support::{Bench, apply};

const ESC_POS: &str = r#"ESC "@" ESC "t" 0 ESC "a" 1 GS "!" 17 "Caf" 0x82 " cr" 0x8A "me" LF GS "!" 0 "Tea" LF GS "V" 66 0"#;
const STAR: &str = r#"ESC "@" ESC RS "F" 0 ESC GS "a" 1 "Shop" LF ESC "b" 6 2 1 60 "A-42" RS ESC GS "yD1" 0 2 0 "hi" ESC GS "yP" ESC "d" 3"#;
const ROWS: &str = r#"ESC "*rA" ESC "*rP0" NUL "b" 1 0 255 "b" 1 0 255 ESC FF NUL ESC "*rB""#;

fn warnings(bench: &Bench) -> Vec<tearbar::Diagnostic> {
    bench.report().diagnostics.into_iter().filter(|it| it.severity != Severity::Info).collect()
}

#[test]
fn a_job_in_the_wrong_language_gets_one_warning_that_says_what_to_change() {
    for (id, job, advice) in [
        ("mc-print3", ESC_POS, "set your software to StarPRNT"),
        ("tsp650", ESC_POS, "set your software to Star Line Mode"),
        ("tm-t88v", STAR, "Print the job on mc-print3"),
        ("sp500", STAR, "Print the job on mc-print3"),
        ("tm-t20iii", ROWS, "Star Graphic Mode commands"),
        ("mc-print3", ROWS, "sends a picture with ESC GS S"),
        ("tsp100", STAR, "the text printed nothing"),
        ("tsp100", ESC_POS, "print the job on tm-t20iii"),
        ("tsp100", r#""Hello" LF"#, "This job is text, but"),
        ("tsp100", r#"ESC GS "a" 1 ESC GS "S" 1 1 0 1 0 0 255 ESC "d" 3"#, "prints with ESC GS S"),
    ] {
        let bench = Bench::new(id).print(job);
        let [only] = &warnings(&bench)[..] else { panic!("{id} {job}: {:?}", bench.faults()) };
        assert_eq!(only.code.to_string(), "wrong-dialect", "{id} {job}");
        assert!(only.message.contains(advice), "{id}: {}", only.message);
        assert!(id != "tsp100" || bench.height() == 0);
    }
}

/// The job has one warning, whose fix makes it print as `meant` does.
fn assert_mended(id: &str, code: &str, job: &str, meant: &str) {
    let bench = Bench::new(id).print(job);
    let [only] = &warnings(&bench)[..] else { panic!("{job}: {:?}", bench.faults()) };
    assert_eq!(only.code.to_string(), code, "{job}");
    let sent = bench.printer.read(job.as_bytes(), Some(Form::Notation)).unwrap().bytes;
    let (mut mended, meant) = (Bench::new(id), Bench::new(id).print(meant));
    mended.printer.write(&apply(only.fix.as_ref().expect(job), &sent));
    assert_eq!(warnings(&mended).len(), 0, "{job}");
    let outcome = |it: &Bench| (it.dots(), it.cuts(), it.events());
    assert_eq!(outcome(&mended), outcome(&meant), "{job}");
}

/// Each case is a code, and a job in which `{wrong|right}` marks the mistake.
fn assert_each_mended(id: &str, cases: &[(&str, &str)]) {
    for (code, job) in cases {
        let parts = || job.split(['{', '}']).map(|it| it.split_once('|').unwrap_or((it, it)));
        let (wrong, right): (String, String) = parts().unzip();
        assert_mended(id, code, &wrong, &right);
    }
}

#[test]
fn fixes_are_spelt_in_stars_commands() {
    let band = r#"ESC "X" 1 0 255 255 255 LF"#;
    assert_each_mended(
        "mc-print3",
        &[
            ("swallowed-command", r#"ESC "b" 6 2 1 60 "A-42" {|RS} LF "Thanks" LF"#),
            ("swallowed-command", r#"ESC "b" 6 2 1 60 "A-42" {NUL|RS} "Thanks" LF"#),
            (
                "wrong-length",
                r#"ESC GS "yD1" 0 {9|19} 0 "https://example.com" ESC GS "yP" "Thanks" LF"#,
            ),
            (
                "wrong-length",
                r#"ESC GS "S" 1 {16|2} 0 2 0 0 255 255 255 255 "Thanks" LF ESC "d" 3"#,
            ),
            ("out-of-range", r#"ESC GS "yS2" {"4"|4} ESC GS "yD1" 0 2 0 "hi" ESC GS "yP""#),
            ("out-of-range", r#"ESC RS "F" {"1"|1} "small" LF"#),
            ("barcode-too-wide", r#"ESC "b" 6 2 {3|1} 60 "ABCDEFGHIJKLMNOPQRS" RS"#),
            ("barcode-invalid", r#"ESC "b" 4 2 1 60 {"*ABC*"|"ABC"} RS"#),
            ("cut-before-feed", r#""Total" LF ESC "d" {1|3}"#),
            ("unprinted-text", r#"ESC GS "P0" "page" LF {|ESC GS "P7"}"#),
            ("utf8-text", r#"{|ESC GS "t" 128} "Caf" 0xC3 0xA9 LF"#),
            (
                "wrong-code-page",
                r#"{|ESC GS "t" 1} "Caf" 0x82 " cr" 0x8A "me br" 0x96 "l" 0x82 "e" LF"#,
            ),
            ("image-gaps", &format!(r#"{{|ESC "0"}} {band} {band}"#)),
        ],
    );
}

#[test]
fn an_escpos_command_that_star_reads_as_another_is_named_and_replaced() {
    let cases = [
        r#"ESC {|GS} "a" "1" "Shop" LF ESC {|GS} "a" 0 "Tea" LF"#,
        r#"{ESC "t" 16|ESC GS "t" 32} "Apple " 0x80 LF"#,
        r#"{ESC "t" 0|} "Apple pie" LF"#,
        r#"ESC "E" "bold" {ESC "E" 0|ESC "F"} " plain" LF"#,
        r#""Thanks" LF {ESC "p" 0 50 50|BEL}"#,
        r#""Thanks" ESC {"d"|"a"} 5 "again" LF"#,
        r#"ESC RS "C" 1 {ESC "r"|ESC RS "c"} 1 "Red text" LF"#,
    ];
    assert_each_mended("mc-print3", &cases.map(|job| ("wrong-dialect", job)));
}

#[test]
fn mistakes_with_raster_mode_are_mended() {
    let row = format!(r#""b" {{192|24}} 0 {}"#, bytes(255, 24));
    assert_each_mended(
        "tsp650",
        &[
            ("unprinted-text", r#"ESC "*rA" "b" 1 0 255 {|ESC "*rB"}"#),
            ("unprinted-text", r#"ESC "*rA" "b" 1 0 255 ESC FF NUL {|ESC "*rB"} "Total" LF"#),
            (
                "unprinted-text",
                r#"ESC "*rA" "b" 1 0 255 ESC FF NUL {|ESC "*rB"} "Thanks" LF ESC "d" 3"#,
            ),
            ("out-of-range", r#"{|ESC "*rA"} "b" 1 0 255 "b" 1 0 255 ESC FF NUL"#),
            ("out-of-range", r#"ESC "*rA" ESC "*rY" {24|"24"} NUL "b" 1 0 255 ESC "*rB""#),
            ("swallowed-command", r#"ESC "*rA" ESC "*rP0" {|NUL} "b" 1 0 255 ESC "*rB""#),
            ("wrong-length", &format!(r#"ESC "*rA" {} ESC "*rB""#, row.repeat(3))),
            ("wrong-length", &format!(r#"ESC "*rA" {} ESC "*rB""#, row.repeat(16))),
        ],
    );
}

#[test]
fn starprnt_names_its_own_command_for_one_of_line_mode() {
    for (job, advice) in
        [("DC4", "ESC W"), ("ESC DC4", "ESC h"), (r#"ESC "1""#, "ESC 0"), ("ENQ", "ESC ACK SOH")]
    {
        let message = &warnings(&Bench::new("mc-print3").print(job))[0].message;
        assert!(message.ends_with(&format!("{advice}.")), "{message}");
    }
}
