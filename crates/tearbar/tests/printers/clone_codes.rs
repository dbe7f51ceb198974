//! `ESC Z` and `GS Z`, the two-dimensional codes of unbranded printers.

use tearbar::{Form, Printer};

use crate::{
    epson_codes::fixed,
    support::{Bench, NONE},
    symbols::{DATA_MATRIX, PDF417, QR, Settings, call, codes, stored},
};

const LINK: &str = "https://example.com/q/7731";

fn print(job: &str) -> Bench {
    Bench::new("generic-80").print(job)
}

#[test]
fn each_kind_is_what_epsons_command_makes_of_the_same_settings() {
    let cases: [(&str, &str, u8, Settings); 7] = [
        ("", r#"0 "L" 4"#, QR, &[(67, &[4])]),
        (r#"GS "Z" 2"#, r#"1 "H" 6"#, QR, &[(67, &[6]), (69, b"3")]),
        (r#"GS "Z" 0 ESC "@""#, "0 1 3", QR, &[(69, b"1")]),
        ("", "0 2 3", QR, &[(69, b"2")]),
        (
            r#"GS "w" 2 GS "Z" 0"#,
            "3 2 4",
            PDF417,
            &[(65, &[3]), (67, &[2]), (68, &[4]), (69, b"02")],
        ),
        (r#"GS "Z" 1"#, "0 8 5", DATA_MATRIX, &[(67, &[5])]),
        (r#"GS "Z" 1"#, "16 48 3", DATA_MATRIX, &[(66, &[1, 16, 48])]),
    ];
    for (before, parameters, cn, settings) in cases {
        let bench = print(&format!(r#"{before} ESC "Z" {parameters} 26 0 "{LINK}""#));
        assert_eq!(bench.faults(), NONE);
        assert_eq!(bench.dots(), print(&(stored(cn, settings, LINK) + &call(cn, 81, b"0"))).dots());
    }
}

#[test]
fn a_qr_code_has_the_version_that_is_asked_for_unless_that_is_too_small() {
    for (version, modules) in [(0, 25), (1, 25), (3, 29), (10, 57), (40, 177)] {
        let bench = print(&format!(r#"ESC "a" 2 ESC "Z" {version} "L" 2 26 0 "{LINK}""#));
        assert_eq!(bench.dots().bounds(), (576 - 2 * modules..576, 0..2 * modules));
    }
}

#[test]
fn it_leaves_the_store_of_epsons_command_alone() {
    let job = stored(QR, &[], "Tea") + r#"ESC "Z" 2 "H" 1 1 0 "1" "# + &call(QR, 81, b"0");
    assert_eq!((print(&job).height(), print(&job).faults()), (25 + 63, vec![]));
}

#[test]
fn a_bad_command_is_skipped_by_its_length() {
    for (command, code) in [
        (r#"ESC "Z" 41 "L" 3 3 0 "Tea""#, "out-of-range"),
        (r#"ESC "Z" 0 "X" 3 3 0 "Tea""#, "out-of-range"),
        (r#"ESC "Z" 0 "L" 0 3 0 "Tea""#, "out-of-range"),
        (r#"GS "Z" 0 ESC "Z" 0 "L" 3 3 0 "Tea""#, "out-of-range"),
        (r#"GS "Z" 1 ESC "Z" 11 11 3 3 0 "Tea""#, "out-of-range"),
        (r#"GS "Z" 3"#, "out-of-range"),
        (r#"GS "Z" 1 ESC "Z" 10 10 3 8 0 "Tea Milk""#, "barcode-invalid"),
        (r#"ESC "Z" 40 "L" 4 3 0 "Tea""#, "barcode-too-wide"),
    ] {
        let bench = print(&format!(r#"{command} "next" LF"#));
        assert_eq!((codes(&bench), bench.lines()), (vec![code.into()], vec!["next".into()]));
        assert!(!bench.report().diagnostics[0].message.contains("function"), "{command}");
    }
    assert_eq!(codes(&print(r#""A" ESC "Z" 0 "L" 3 3 0 "Tea" LF"#)), ["not-at-line-start"]);
}

#[test]
fn a_wrong_length_is_explained_and_mended() {
    let long = format!("{LINK}/{}", "x7".repeat(140));
    let ends = [r#"LF LF LF LF LF GS "V" 66 0"#, r#"LF ESC "a" 0 "Thank you" LF GS "V" 66 0"#];
    for (data, length) in [
        (LINK, 26 << 8),
        (LINK, 0),
        (LINK, 20),
        (LINK, 29),
        ("BEGIN:VCARD\nFN:Tea\nEND:VCARD", 28 << 8),
        (LINK, 33),
        (LINK, 300),
        (&long, long.len() % 256),
        ("Café Ромашка", 12),
        ("TEA-0042-7731", 10),
    ] {
        for end in ends {
            let bytes: Vec<String> = data.bytes().map(|byte| byte.to_string()).collect();
            let job = |n: usize| {
                format!(r#"ESC "Z" 0 "L" 3 {} {} {} {end}"#, n % 256, n / 256, bytes.join(" "))
            };
            assert_eq!(print(&job(length)).faults(), ["wrong-length@5"], "{length} {end}");
            let right = print(&job(data.len()));
            assert_eq!(right.faults(), NONE);
            assert_eq!(fixed("generic-80", &job(length)).dots(), right.dots());
        }
    }
}

#[test]
fn captions_and_control_codes_are_no_sign_of_a_wrong_length() {
    for rest in [
        r#"26 0 "https://example.com/q/7731" "Scan me" LF"#,
        r#"9 0 "Tea" LF "Milk" LF LF"#,
        r#"10 0 "10AB" GS "21" GS "E1" LF"#,
        r#"6 0 1 2 ESC "@" 0 255 LF"#,
    ] {
        assert_eq!(print(&format!(r#"ESC "Z" 0 "L" 3 {rest}"#)).faults(), NONE, "{rest}");
    }
}

#[test]
fn other_printers_say_what_to_send_and_auto_takes_a_generic() {
    let job = format!(r#"GS "Z" 2 ESC "Z" 3 "L" 6 26 0 "{LINK}" LF"#);
    for (id, cure) in [("tm-t88v", "GS ( k"), ("stp-131", "GS v 0"), ("tm-u220", "ESC * 0")] {
        let mut found = Bench::new(id).print(&job).report().diagnostics;
        found.retain(|it| it.severity > tearbar::Severity::Info);
        let [only] = &found[..] else { panic!("{found:?}") };
        assert!(only.message.contains("lacks ESC Z") && only.message.contains(cure), "{only:?}");
    }
    let (_, chosen) =
        Printer::builder("auto").choose_for(job.as_bytes(), Some(Form::Notation)).unwrap();
    assert!(chosen.printer.starts_with("generic"), "{chosen:?}");
}
