use tearbar::{Form, Printer};

fn chosen(job: &str) -> &'static str {
    Printer::builder("auto").choose_for(job.as_bytes(), Some(Form::Notation)).unwrap().1.printer
}

#[test]
fn the_commands_tell_stars_printers_apart() {
    let rows = r#"ESC "*rA" "b" 1 0 255 ESC "*rB""#;
    let rule = |columns| format!(r#"ESC GS "a" 0 "{}" LF "#, "-".repeat(columns)).repeat(2);
    for (job, id) in [
        (r#"ESC GS "a" 1 "Shop" LF ESC "d" 3"#.into(), "mc-print3"),
        (r#"ESC "b" 6 2 1 60 "A-42" RS ESC "d" 3"#.into(), "mc-print3"),
        (r#"ESC GS "S" 1 1 0 1 0 0 255 ESC "d" 3"#.into(), "mc-print3"),
        (rule(32), "mc-print2"),
        (rule(48), "mc-print3"),
        (rule(42), "sp500"),
        (rows.into(), "tsp100"),
        (format!(r#"ESC "@" ESC RS "d" 3 {rows} BEL"#), "tsp100"),
        (format!(r#"{rows} "Thank you" LF ESC "d" 3"#), "tsp650"),
        (r#"ESC RS "F" 0 ESC FS "p" 1 0 ESC "d" 3"#.into(), "tsp650"),
        (r#"ESC "a" 1 "Shop" LF GS "V" 66 0"#.into(), "tm-t20iii"),
    ] {
        let job: String = job;
        assert_eq!(chosen(&job), id, "{job}");
    }
}

#[test]
fn utf8_on_a_star_needs_no_setting() {
    let job = r#"ESC GS "t" 128 "ラーメン 汤 감사합니다 비빔밥" LF"#;
    let (_, choice) = Printer::builder("auto").choose_for(job.as_bytes(), None).unwrap();
    assert_eq!((choice.printer, choice.settings), ("mc-print3", vec![]));
}

#[test]
fn a_command_copied_from_stars_manual_keeps_its_digits() {
    let printer = Printer::new("tsp650").unwrap();
    for (text, bytes) in [
        ("ESC GS y S 2 4", &b"\x1b\x1dyS2\x04"[..]),
        ("ESC GS P 0", b"\x1b\x1dP0"),
        ("ESC * r A ESC * r Y 24 NUL ESC * r m l 2 NUL", b"\x1b*rA\x1b*rY24\0\x1b*rml2\0"),
    ] {
        assert_eq!(printer.read(text.as_bytes(), None).unwrap().bytes, bytes, "{text}");
    }
}

/// Its decimal numbers were copied as hex.
#[test]
fn a_long_name_shows_the_dialect_whatever_its_parameters() {
    assert_eq!(chosen(r#"ESC GS "(L" 6 0 0x48 0x69 "01" 1 1"#), "mc-print3");
}
