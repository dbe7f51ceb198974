use tearbar::{Builder, Printer, State};

/// The printer's id, then the values of the settings.
fn choose(input: impl AsRef<[u8]>) -> String {
    let (_, choice) = Printer::builder("auto").choose_for(input.as_ref(), None).unwrap();
    choice.settings.iter().fold(choice.printer.into(), |all, (_, value)| format!("{all} {value}"))
}

const RED: &str = r#"ESC "r" 1 "No nuts" LF ESC "r" 0 "#;

fn rows(columns: usize) -> String {
    format!(r#""{0}" LF "Tea{1}2.50" LF "{0}" LF "#, "-".repeat(columns), " ".repeat(columns - 7))
}

fn raster(dots: usize) -> String {
    format!(r#"GS "v0" 0 {} 0 2 0 {} "#, dots / 8, "0xF0 ".repeat(dots / 4))
}

fn bands(mode: u8, feed: &str) -> String {
    let data = "0xF0 ".repeat(if mode < 32 { 8 } else { 24 });
    format!(r#"ESC "*" {mode} 8 0 {data} {feed} "#).repeat(3)
}

#[test]
fn with_no_evidence_it_is_a_common_thermal_printer() {
    for job in [
        "",
        r#"ESC "@" "Hello" LF GS "V" 65 3"#,
        r#"ESC "M" 1 "Hi" LF"#,
        r#"ESC "r" 0 "a" LF"#,
        &rows(40),
    ] {
        assert!(["tm-t20iii", "generic-80"].contains(&&*choose(job)), "{job}");
    }
}

#[test]
fn the_reason_is_a_sentence_and_equals_are_named() {
    let (_, choice) = Printer::builder("auto").choose_for(rows(42).as_bytes(), None).unwrap();
    assert_eq!(
        (choice.printer, &*choice.reason, choice.others),
        ("tm-t88vii", "the lines fill its 42 columns", vec!["tm-t88v", "stp-131"])
    );
}

#[test]
fn the_job_comes_with_the_choice_unless_it_depends_on_the_printer() {
    let job =
        |paste: &str| Printer::builder("auto").choose_for(paste.as_bytes(), None).unwrap().1.job;
    assert_eq!(job("1B 40 41 0A").unwrap().bytes, b"\x1b@A\n");
    for paste in [r#"ESC "@" "é" LF"#, r#"out.write("\u001b@Хлеб\n");"#, "1B 40 1B 6G"] {
        assert_eq!(job(paste), None, "{paste}");
    }
}

#[test]
fn the_language_is_evidence() {
    assert_eq!(choose(r#"ESC GS "a" 1 ESC "E" "Star" ESC "F" LF ESC "d" 3"#), "mc-print3");
    assert_eq!(choose(r#"ESC GS "a" 1 ESC "y" 24 "Star" LF ESC "d" 3"#), "srp-275-star");
    assert_eq!(choose(r#"ESC RS "a" 0 ESC "P" ESC "i" 1 1 "Star" LF"#), "sp500");
    assert_eq!(choose(r#"ESC "/" 1 "Hi" LF ESC DC3 1 ESC "P" 0"#), "srp-275-citizen");
    assert_eq!(choose(r#"ESC ACK SOH ESC "@" "A probe is not" LF"#), "tm-t20iii");
}

#[test]
fn commands_and_code_pages_that_only_some_printers_have_are_evidence() {
    assert_eq!(choose(r#""beep" LF ESC "B" 1 1"#), "generic-80");
    assert_eq!(choose(r#"ESC "U" 1 "one way" LF"#), "tm-u220");
    assert_eq!(choose(rows(42) + r#"ESC "t" 59 "Хлеб" LF"#), "generic-80");
    assert_eq!(choose(r#"ESC "t" 21 "น้ำ" LF"#), "tm-t20iii");
    assert_eq!(choose(r#"ESC "t" 21 "שלום" LF"#), "srp-275");
}

#[test]
fn so_are_the_widths_of_lines_and_pictures() {
    for (dots, id) in [(384, "generic-58"), (512, "tm-t88vii"), (576, "tm-t20iii")] {
        assert_eq!(choose(rows(dots / 12)), id);
        assert_eq!(choose(raster(dots)), id);
    }
    assert_eq!(choose(format!(r#"ESC "M" 1 {}"#, rows(56))), "tm-t88vii");
    assert_eq!(choose(format!(r#"GS "!" 16 {}"#, rows(16))), "generic-58");
    assert_eq!(choose(rows(42) + &raster(576)), "tm-t20iii");
    assert_eq!(choose(format!(r#"{} "{}" LF"#, raster(384), "word ".repeat(8))), "tm-t88vii");
}

#[test]
fn an_impact_printer_needs_red_or_bands_for_its_pins() {
    assert_eq!(choose(RED), "tm-u220");
    assert_eq!(choose(bands(0, r#"ESC "J" 16"#)), "tm-u220");
    assert_eq!(choose(format!(r#"ESC "3" 16 {}"#, bands(1, "LF"))), "tm-u220");
    for thermal in [bands(1, r#"ESC "J" 48"#), bands(33, r#"ESC "J" 16"#), raster(64) + RED] {
        assert!(["tm-t20iii", "generic-80"].contains(&&*choose(&thermal)), "{thermal}");
    }
}

#[test]
fn a_fault_does_not_move_a_job() {
    let faults = [
        r#""A line that is too long for 42 columns, just" LF"#,
        r#"GS "V" 0"#,
        r#"GS 0xF9 " 1" LF"#,
        r#"ESC "t" 99"#,
        r#"ESC "L" "a page that is never printed""#,
        r#"GS "V" 65 ESC "p" 0 25 25"#,
        r#"GS "v0" 0 0 2 0 8 255 129 255 129 LF"#,
        r#"GS "v0" 0 1 0 1 0 7 14 15 ESC "r" 1 28 30 ESC "U" 1 18 LF"#,
        &raster(640),
    ];
    for (job, id) in [(rows(32), "generic-58"), (rows(42), "tm-t88vii"), (rows(48), "tm-t20iii")] {
        for fault in faults {
            assert_eq!(choose(format!("{job} {fault}")), id, "{fault}");
        }
    }
    assert_eq!(choose(rows(32) + &raster(512)), "generic-58");
    assert_eq!(
        choose(format!(r#"GS "v0" 0 9 0 0 7 255 255 LF LF LF LF {}"#, rows(32))),
        "generic-58"
    );
    assert_eq!(choose(format!(r#"GS "v0" 0 1 0 96 9 {}"#, "0x55 ".repeat(2400))), "tm-t20iii");
    assert_eq!(choose(rows(40) + RED + &raster(64)), "tm-u220");
}

#[test]
fn the_whole_of_a_long_job_counts() {
    let job = |end: &[u8]| [b"\x1b@", &b"line\n".repeat(400_000)[..], end].concat();
    assert_eq!(choose(job(b"\x1br\x01red\n")), "tm-u220");
    assert_eq!(choose(job(b"\x1b\x1da\x01Star\n")), "mc-print3");
}

#[test]
fn a_job_stays_with_the_memory_that_it_prints_from() {
    let released = |id: &str| {
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/released/stored");
        std::fs::read(format!("{folder}/{id}.nv")).unwrap()
    };
    let choose_among = |ids: &[&str], job: &str| {
        let keep = |builder: Builder, id: &&str| builder.kept_memory(id, &released(id));
        ids.iter()
            .fold(Printer::builder("auto"), keep)
            .choose_for(job.as_bytes(), None)
            .unwrap()
            .1
            .printer
    };
    let (logo, all) =
        (rows(48) + r#"FS "p" 1 0"#, ["stp-131", "tm-t88v", "sp500", "srp-275-citizen"]);
    assert_eq!(choose_among(&["stp-131"], &logo), "stp-131");
    assert_eq!(choose_among(&all, r#"GS "(L" 6 0 48 69 "LG" 1 1"#), "tm-t88v");
    assert_eq!(choose_among(&all, r#"ESC FS "p" 1 0"#), "sp500");
    assert_eq!(choose_among(&all, r#"GS "/" 7"#), "srp-275-citizen");

    let stores_its_own = format!(r#"FS "q" 1 1 0 1 0 {} {logo}"#, "255 ".repeat(8));
    for job in [&rows(48), &(rows(48) + r#"FS "p" 2 0"#), &stores_its_own] {
        assert_eq!(choose_among(&all, job), "tm-t20iii", "{job}");
    }
    let given = Printer::builder("auto").memory(&released("stp-131"));
    assert_eq!(given.choose_for(logo.as_bytes(), None).unwrap().1.printer, "stp-131");
}

#[test]
fn asian_text_brings_its_setting() {
    let jobs: [(&[u8], &str); 5] = [
        (b"\xb9\xac\xb1\xa3\xbc\xa6\xb6\xa1 \xc3\xd7\xb7\xb9\xd2\xbb\xcd\xeb", "gbk"),
        (b"\xc1\xc2\xc1\xc2\xa5\xfa\xc1\x7b \xa4\x40\xa5\xf7", "big5"),
        (b"\x82\xa0\x82\xe8\x82\xaa\x82\xc6\x82\xa4", "shift-jis"),
        (b"\xb0\xa8\xbb\xe7\xc7\xd5\xb4\xcf\xb4\xd9", "euc-kr"),
        (b"\x1c&\xd6\xd0", "gbk"),
    ];
    for (text, encoding) in jobs {
        assert!(choose([b"\x1b@", text, b"\n"].concat()).ends_with(encoding), "{encoding}");
    }
    assert!(choose(r#"ESC "@" "감사합니다" LF"#).ends_with("euc-kr"));
}

#[test]
fn accents_frames_and_other_alphabets_are_not_asian() {
    let texts: [&[u8]; 5] = [
        b"Cr\x8ame br\x96l\x82e, caf\x82",
        b"d\x82j\x85 \x82t\x82 l\x82g\x8are",
        b"\xc9\xcd\xcd\xcd\xcd\xbb",
        b"\x1bt\x11\xe0\xe1\xe2\xe3",
        "中文 Café".as_bytes(),
    ];
    for text in texts {
        assert!(!choose([b"\x1b@", text, b"\n"].concat()).contains(' '), "{text:x?}");
    }
}

#[test]
fn given_settings_narrow_the_choice() {
    let with = |key, value| Printer::builder("auto").set(key, value).choose_for(b"Hi\n", None);
    assert_eq!(with("paper", "58").unwrap().1.printer, "tm-t20iii");
    assert!(with("colour", "red").unwrap_err().to_string().contains("choose from paper"));
}

#[test]
fn the_chosen_printer_reports_the_states_that_it_may_be_put_in() {
    let chosen = |state| {
        let (_, choice) =
            Printer::builder("auto").may_be_in(state).choose_for(b"Hi\n", None).unwrap();
        (choice.printer, choice.settings)
    };
    assert_eq!(chosen(State::PaperNearEnd), ("tm-t20iii", vec![("near-end", "on")]));
    assert_eq!(chosen(State::MechanicalError), ("tm-m30iii", vec![]));
    assert_eq!(chosen(State::CoverOpen), ("tm-t20iii", vec![]));
}
