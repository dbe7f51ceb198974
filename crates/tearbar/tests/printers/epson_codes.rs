//! What Epson's printers do with barcodes and symbols. Sizes are from the published log of a TM-T88V,
//! unless a test names another source.

use tearbar::{Form, Printer};

use crate::{
    support::{Bench, NONE, apply},
    symbols::{COMPOSITE, MAXICODE, PDF417, QR, Settings, call, codes, stored},
};

/// The reply to function 82 after its identifier, with spaces for its separators.
fn measure(id: &str, cn: u8, job: &str) -> String {
    let reply = Bench::new(id).ask(&format!("{job} {}", call(cn, 82, b"0")));
    String::from_utf8_lossy(&reply[2..reply.len() - 1]).replace('\x1f', " ")
}

fn message(bench: &Bench) -> String {
    bench.report().diagnostics.remove(0).message
}

/// The job with the fix of its first diagnostic, printed.
pub(crate) fn fixed(id: &str, job: &str) -> Bench {
    let mut bench = Bench::new(id);
    let bytes = bench.printer.read(job.as_bytes(), Some(Form::Notation)).unwrap().bytes;
    let fix = Bench::new(id).print(job).report().diagnostics.remove(0).fix.unwrap();
    bench.printer.write(&apply(&fix, &bytes));
    bench
}

#[test]
fn pdf417_takes_as_many_columns_as_fit() {
    let cases: [(Settings, &str); 7] = [
        (&[], "462 27 1 0"),
        (&[(65, &[4])], "411 27 1 0"),
        (&[(66, &[8])], "462 72 1 0"),
        (&[(68, &[4])], "462 36 1 0"),
        (&[(69, &[48, 50])], "462 27 1 0"),
        (&[(70, &[1])], "462 27 1 0"),
        // Eleven columns fit, but 90 rows of them are more than 928 codewords.
        (&[(66, &[90]), (67, &[2])], "478 540 1 0"),
    ];
    for (settings, size) in cases {
        assert_eq!(measure("tm-t88v", PDF417, &stored(PDF417, settings, "HELLO")), size);
    }
    // Photographs of a TM-T20 show seven columns.
    assert_eq!(measure("tm-t20", PDF417, &stored(PDF417, &[], "Tea")), "564 27 1 0");
}

#[test]
fn maxicode_is_a_whole_number_of_dots_to_a_hexagon() {
    let job = stored(MAXICODE, &[(65, b"4")], "Tea");
    assert_eq!(measure("tm-t88v", MAXICODE, &job), "180 167 1 0");
    assert_eq!(measure("tm-t20", MAXICODE, &job), "210 200 1 0");
    assert_eq!(measure("tm-t88v", MAXICODE, &stored(MAXICODE, &[], "1234")), "0 0 1 1");
}

#[test]
fn every_model_of_qr_code_has_the_size_of_model_2() {
    for model in 49..=51 {
        let job = stored(QR, &[(65, &[model, 0]), (67, &[1])], "AB");
        assert_eq!(measure("tm-t88v", QR, &job), "21 21 1 0");
    }
}

/// Epson's programming guide gives the limit.
#[test]
fn a_symbol_over_831_dots_tall_prints_only_on_a_page() {
    let with_rows = |rows| stored(PDF417, &[(66, &[rows]), (68, &[4])], "HELLO");
    assert_eq!(measure("tm-t88v", PDF417, &with_rows(69)), "462 828 1 0");
    assert_eq!(measure("tm-t88v", PDF417, &with_rows(70)), "462 840 1 1");

    let job = with_rows(70) + &call(PDF417, 81, b"0");
    let bench = Bench::new("tm-t88v").print(&job);
    assert_eq!((codes(&bench), bench.height()), (vec!["barcode-invalid".into()], 0));
    assert!(message(&bench).contains("840 dots tall"));
    let page = format!(r#"ESC "L" ESC "W" 0 0 0 0 0 2 0 8 GS "$" 0x90 6 {job} FF"#);
    assert_eq!(Bench::new("tm-t88v").print(&page).dots().bounds(), (0..462, 0..840));
    assert_eq!(Bench::new("generic-80").print(&job).height(), 840);
}

#[test]
fn storing_one_code_drops_the_data_of_another() {
    let both = stored(QR, &[(67, &[4])], "Tea") + &stored(PDF417, &[], "Milk");
    assert_eq!(measure("tm-t88v", QR, &both), "0 0 1 1");
    assert_eq!(measure("tm-t88v", PDF417, &both), "462 27 1 0");
    let bench = Bench::new("tm-t88v").print(&(both.clone() + &call(QR, 81, b"0")));
    assert_eq!((codes(&bench), bench.height()), (vec!["barcode-invalid".into()], 0));
    assert!(message(&bench).contains("that of the PDF417 took its place"));

    // The settings stay, and so does data that has been printed.
    let again = both + &stored(QR, &[], "Tea") + &call(QR, 81, b"0").repeat(2);
    let bench = Bench::new("tm-t88v").print(&again);
    assert_eq!((codes(&bench), bench.height()), (vec![], 2 * 84));
}

#[test]
fn qr_code_packs_shift_jis_and_nothing_that_resembles_it() {
    let side = |data: &[u8]| {
        let job = call(QR, 67, &[1]) + &call(QR, 80, &[b"0", data].concat());
        measure("tm-t88v", QR, &job)[..2].to_owned()
    };
    // Version 1 holds 10 kanji or 17 bytes.
    let kanji = b"\x8a\xbf\x8e\x9a".repeat(6);
    assert_eq!([side(&kanji[..20]), side(&kanji[..22])], ["21", "25"]);
    // Version 2 holds 32 bytes, and these are 34.
    assert_eq!(side(&[b"item: ", &kanji[..], b" tea"].concat()), "25");
    let (utf_8, gbk) = ("あいうえおか".as_bytes(), b"\xe4\xaf\xe9\xaa".repeat(5));
    for data in [utf_8, &gbk, &kanji[..19]] {
        assert_eq!(side(data), "25");
    }
}

#[test]
fn a_star_ends_code_39() {
    let bars = Bench::new("tm-t88v").print(r#"GS "k" 69 2 "AB" "CD" LF"#).dots();
    for data in [r#"69 5 "AB*CD""#, r#"69 6 "*AB*CD""#, r#"4 "AB*CD" NUL"#] {
        let job = format!(r#"GS "k" {data} LF"#);
        let bench = Bench::new("tm-t88v").print(&job);
        assert_eq!((bench.dots(), bench.lines()), (bars.clone(), vec!["CD".into()]));
        assert_eq!(bench.faults(), ["barcode-invalid@0"]);
        assert!(message(&bench).contains("* ends a CODE39"));
    }
    // The manual of the STP-131 allows it only at the ends.
    assert_eq!(Bench::new("stp-131").print(r#"GS "k" 69 5 "AB*CD" LF"#).height(), 30);
}

#[test]
fn gs1_data_with_a_code_set_gets_a_caption_and_no_bars() {
    for (m, rows) in [(74, 50), (78, 68)] {
        let job = |data: &str| {
            format!(r#"GS "H" 2 GS "h" 50 GS "w" 2 GS "k" {m} {} "{data}""#, data.len())
        };
        let (bad, good) = (job("{B0112345678901231"), job("0112345678901231"));
        let (bench, whole) =
            (Bench::new("tm-t88v").print(&bad), Bench::new("tm-t88v").print(&good));
        assert_eq!(bench.dots(), whole.dots().iter().filter(|&(_, y)| y >= rows).collect());
        assert_eq!(
            (bench.line_tops(), bench.faults()),
            (vec![rows], vec!["barcode-invalid@9".into()])
        );
        assert_eq!(fixed("tm-t88v", &bad).dots(), whole.dots());
        assert_eq!(Bench::new("generic-80").print(&bad).height(), 0);
    }
}

#[test]
fn older_epsons_lack_automatic_code_128() {
    let job = r#"GS "k" 79 3 "ABC" LF"#;
    let meant = Bench::new("tm-t88v").print(r#"GS "k" 73 5 "{BABC" LF"#).dots();
    for id in ["tm-t88v", "tm-t20"] {
        let bench = Bench::new(id).print(job);
        assert_eq!((bench.lines(), bench.height()), (vec!["ABC".into()], 30));
        assert_eq!(bench.faults(), ["out-of-range@0"]);
        assert!(message(&bench).contains("Send m 73"));
        assert_eq!(fixed(id, job).dots(), meant);
    }
    let (_, chosen) =
        Printer::builder("auto").choose_for(job.as_bytes(), Some(Form::Notation)).unwrap();
    let bench = Bench::new(chosen.printer).print(job);
    assert_eq!((bench.dots(), bench.faults()), (meant, vec![]));
}

fn composite(linear: &str, upper: &str) -> String {
    let parts = [("00", linear), ("01", upper)].into_iter().filter(|(_, data)| !data.is_empty());
    parts.map(|(part, data)| call(COMPOSITE, 80, format!("{part}{data}").as_bytes())).collect()
}

#[test]
fn a_composite_symbol_is_drawn_without_its_upper_part_and_says_so() {
    let settings = call(COMPOSITE, 67, &[3]) + &call(COMPOSITE, 72, b"2");
    let job = settings + &composite("B590123412345", "A(10)ABC");
    let bench = Bench::new("tm-t88v").print(&(job.clone() + &call(COMPOSITE, 81, b"0")));
    let linear = r#"GS "h" 207 GS "H" 2 GS "f" 1 GS "k" 2 "590123412345" NUL"#;
    assert_eq!(bench.dots(), Bench::new("tm-t88v").print(linear).dots());
    assert_eq!(codes(&bench), ["unsupported-command"]);
    assert!(message(&bench).starts_with("The Epson TM-T88V would print a whole composite symbol"));
    assert_eq!(measure("tm-t88v", COMPOSITE, &job), "285 224 1 00000");
    assert_eq!(codes(&Bench::new("tm-t88v").print(&job)), NONE);

    let stacked = composite("L(01)00012345678905", "A(10)ABC");
    assert_eq!(measure("tm-t88v", COMPOSITE, &stacked), "106 216 1 00000");
    let wider = call(COMPOSITE, 71, &[204, 0]) + &stacked;
    assert_eq!(measure("tm-t88v", COMPOSITE, &wider), "204 142 1 00000");
}

#[test]
fn the_size_of_a_composite_symbol_says_why_it_cannot_print() {
    let request = call(COMPOSITE, 80, b"01234") + &call(COMPOSITE, 82, b"0");
    assert_eq!(Bench::new("tm-t88v").ask(&request), b"7P0\x1f0\x1f1\x1f11006\0");
    let whole = composite("A1234567", "A(10)1");
    for (job, reply) in [
        (composite("A1234567", ""), "0 0 1 11006"),
        (composite("", "A(10)1"), "0 0 1 11006"),
        (whole.clone() + &stored(QR, &[], "Tea") + &composite("A1234567", ""), "0 0 1 11006"),
        (composite("A12345X7", "A(10)1"), "0 0 1 11001"),
        (composite("B1234", "A(10)1"), "0 0 1 11001"),
        (composite("A1234567", "B(10)1"), "0 0 1 11005"),
        (whole.clone() + r#""text""#, "134 138 1 12001"),
        (whole + &call(COMPOSITE, 67, &[8]), "536 552 1 12002"),
    ] {
        assert_eq!(measure("tm-t88v", COMPOSITE, &job), reply, "{job}");
    }
}
