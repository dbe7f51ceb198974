//! The generic printers' settings. Numbers are from escpos-printer-db and ReceiptPrinterEncoder, and
//! bytes in hex from Python's codecs.

use tearbar::{Builder, Choice, Code, Printer, State};

use crate::{
    fixes::assert_cures,
    problems::{assert_says, print, sent},
    support::{Bench, NONE, block},
};

/// A family, one of its numbers, and a line as it reads and as it is sent.
#[rustfmt::skip]
const LINES: &[(&str, u8, &str, &str)] = &[
    ("xprinter", 6, "Crème brûlée", "43 72 E8 6D 65 20 62 72 FB 6C E9 65"),
    ("xprinter", 7, "Ευχαριστούμε πολύ", "C5 F5 F7 E1 F1 E9 F3 F4 EF FD EC E5 20 F0 EF EB FD"),
    ("xprinter", 11, "חשבונית מס", "E7 F9 E1 E5 F0 E9 FA 20 EE F1"),
    ("xprinter", 23, "Привет, мир", "CF F0 E8 E2 E5 F2 2C 20 EC E8 F0"),
    ("xprinter", 24, "Απόδειξη λιανικής", "80 A7 E6 9B 9C A0 A5 9E 20 A2 A0 98 A4 A0 A1 E3 AA"),
    ("xprinter", 25, "Ačiū, kad pirkote, grąža", "41 E8 69 FB 2C 20 6B 61 64 20 70 69 72 6B 6F 74 65 2C 20 67 72 E0 FE 61"),
    ("xprinter", 33, "فاتورة ضريبية", "DD C7 CA E6 D1 C9 20 D6 D1 ED C8 ED C9"),
    ("pos-5890", 32, "ברוכים הבאים", "E1 F8 E5 EB E9 ED 20 E4 E1 E0 E9 ED"),
    ("pos-5890", 66, "Καλή σας όρεξη", "B5 D6 E5 9E 20 EC D6 ED 20 A2 EB DE E8 E1"),
    ("pos-5890", 70, "สาธารณรัฐคิวบา", "CA D2 B8 D2 C3 B3 C3 D1 B0 A4 D4 C7 BA D2"),
    ("rongta", 6, "Кассовый чек", "CA E0 F1 F1 EE E2 FB E9 20 F7 E5 EA"),
    ("rongta", 7, "Спасибо за покупку", "91 AF A0 E1 A8 A1 AE 20 A7 A0 20 AF AE AA E3 AF AA E3"),
    ("rongta", 15, "תודה רבה", "9A 85 83 84 20 98 81 84"),
    ("rongta", 17, "Σύνολο μετρητά", "D3 FD ED EF EB EF 20 EC E5 F4 F1 E7 F4 DC"),
    ("rongta", 30, "Płatność kartą", "50 B3 61 74 6E 6F 9C E6 20 6B 61 72 74 B9"),
    ("rongta", 32, "Alışveriş fişi", "41 6C FD FE 76 65 72 69 FE 20 66 69 FE 69"),
    ("rongta", 34, "شكرا لزيارتكم", "D4 DF D1 C7 20 E1 D2 ED C7 D1 CA DF E3"),
    ("rongta", 47, "ใบเสร็จรับเงิน", "E3 BA E0 CA C3 E7 A8 C3 D1 BA E0 A7 D4 B9"),
];

const HELLO: &str = "CF F0 E8 E2 E5 F2 0A";
const CAFE: &str = "43 72 E8 6D 65 20 62 72 FB 6C E9 65 0A";

fn sent_to(builder: Builder, paste: &str) -> Bench {
    let mut bench = Bench::built(builder);
    let job = bench.printer.read(paste.as_bytes(), None).unwrap();
    bench.printer.write(&job.bytes);
    bench
}

fn clone_of(family: &str) -> Builder {
    Printer::builder("generic-58").set("code-pages", family)
}

fn choose(builder: Builder, paste: &str) -> (Bench, Choice) {
    let (builder, choice) = builder.choose_for(paste.as_bytes(), None).unwrap();
    (sent_to(builder, paste), choice)
}

fn family_for(paste: &str) -> Option<&'static str> {
    let (_, choice) = Printer::builder("auto").choose_for(paste.as_bytes(), None).unwrap();
    choice.settings.iter().find(|(key, _)| *key == "code-pages").map(|&(_, family)| family)
}

#[test]
fn each_family_prints_by_its_own_numbers() {
    for &(family, number, line, hex) in LINES {
        let bench = sent_to(clone_of(family), &format!("1B 74 {number:02X} {hex} 0A"));
        assert_eq!(bench.lines(), [line], "{family} {number}");
        let is_refusal = |code| matches!(code, Code::WrongCodePage | Code::OutOfRange);
        assert!(!bench.report().diagnostics.iter().any(|it| is_refusal(it.code)), "{line}");
    }
    assert_eq!(sent_to(clone_of("pos-5890"), &format!("1B 74 17 {HELLO}")).lines(), ["Привет"]);
}

#[test]
fn the_default_has_the_three_windows_pages_of_the_pos_5890() {
    let bench = sent("generic-58", &format!("1B 74 47 80 0A 1B 74 48 B3 0A 1B 74 49 {HELLO}"));
    assert_eq!(bench.lines(), ["€", "ł", "Привет"]);
}

#[test]
fn epsons_page_39_has_shades_and_frames() {
    assert_eq!(sent("tm-t88v", "1B 74 27 80 81 82 83 B3 0A").lines(), ["░▒▓│ł"]);
    let unselected = sent("tm-t88v", "50 F8 ED 6C 69 B9 20 BE 6C 75 BB 6F 75 E8 6B FD 0A");
    assert_says(&unselected, "wrong-code-page@1", &["Příliš žluťoučký", "Send ESC t 39"]);
}

#[test]
fn auto_sets_the_family_whose_numbers_make_sense() {
    for &(family, number, line, hex) in LINES {
        let job = format!("1B 40 1B 74 {number:02X} {hex} 0A");
        let (bench, choice) = choose(Printer::builder("auto"), &job);
        assert_eq!(choice.settings, [("code-pages", family)], "{line}");
        assert_eq!(bench.lines(), [line]);
        assert!(choice.reason.to_lowercase().contains(family), "{}", choice.reason);
    }
}

#[test]
fn so_it_does_for_quoted_text() {
    let (bench, choice) = choose(Printer::builder("auto"), r#"ESC "t" 7 "Да" LF"#);
    assert_eq!(choice.settings, [("code-pages", "rongta")]);
    assert_eq!(bench.lines(), ["Да"]);
}

#[test]
fn auto_keeps_epsons_numbers_where_they_make_sense() {
    for job in [
        "1B 74 0F CA E1 EB E7 EC DD F1 E1 20 34 2C 35 30 20 A4 0A", // Καλημέρα 4,50 €
        "1B 74 11 95 AB A5 A1 0A",                                  // Хлеб
        "1B 74 17 A2 CD BA A4 D8 B3 0A",                            // ขอบคุณ
        "1B 74 20 AC E8 A9 9F 0A",                                  // شكرا
        "1B 74 21 41 D1 69 D7 0A",                                  // Ačiū
        "1B 74 22 B6 EB A0 D0 A0 0A",                               // Хвала
        "1B 74 27 44 EC 6B 75 6A 65 6D 65 0A",                      // Děkujeme
        "1B 74 28 34 2E 35 30 20 A4 0A",                            // 4.50 €
        "1B 74 2F D3 FD ED EF EB EF 0A",                            // Σύνολο
        "1B 74 49 CF F0 E8 E2 E5 F2 0A",                            // Привет
        "1B 74 06 54 65 61 0A",
        "1B 74 11 95 95 95 95 95 95 0A", // A row of Х, which is one of • on a Rongta
    ] {
        assert_eq!(family_for(job), None, "{job}");
    }
}

#[test]
fn auto_sets_no_family_for_a_fault_that_none_cures() {
    for job in [
        format!("1B 74 11 {HELLO}"),
        format!("1B 74 06 1B 40 {CAFE}"),
        "1B 74 06 43 61 66 C3 A9 0A".into(),
        // No family has both WPC1251 at 23 and PC866 at 7.
        format!("1B 74 17 {HELLO} 1B 74 07 91 AF A0 E1 A8 A1 AE 0A"),
        // A clone would refuse 46.
        format!("1B 74 17 {HELLO} 1B 74 2E {HELLO}"),
        (0..48).map(|number| format!("1B 74 {number:02X} {HELLO} ")).collect(),
    ] {
        assert_eq!(family_for(&job), None, "{job}");
    }
}

#[test]
fn auto_yields_to_a_given_setting_and_to_an_impact_printer() {
    let job = format!("1B 74 17 {HELLO}");
    for (key, value) in [("code-pages", "epson"), ("code-pages", "rongta"), ("paper", "58")] {
        assert_eq!(choose(Printer::builder("auto").set(key, value), &job).1.settings, []);
    }
    assert_eq!(family_for(&format!("1B 72 01 {job}")), None);
}

#[test]
fn a_wrong_page_names_the_families_that_would_be_right() {
    let words = ["Привет", "Send ESC t 46", "set code-pages=xprinter or code-pages=pos-5890."];
    let thai = sent("generic-58", &format!("1B 74 17 {HELLO}")).report().diagnostics;
    let found = thai.iter().find(|it| it.code == Code::WrongCodePage).unwrap();
    assert!(words.iter().all(|word| found.message.contains(word)), "{}", found.message);

    let turkish = "1B 74 20 41 6C FD FE 76 65 72 69 FE 20 66 69 FE 69 0A";
    let words = ["Send ESC t 48", "ESC t 32 is WPC1254", "use generic-80 with code-pages=rongta."];
    assert_says(&sent("tm-t20", turkish), "wrong-code-page@5", &words);

    let no_family = sent("tm-t20", &format!("1B 74 11 {HELLO}"));
    assert!(!assert_says(&no_family, "wrong-code-page@3", &[]).message.contains("code-pages"));
}

#[test]
fn epsons_numbers_are_named_on_a_clone() {
    let bench =
        sent_to(clone_of("rongta"), "1B 74 2F D3 FD ED EF EB EF 20 EC E5 F4 F1 E7 F4 DC 0A");
    assert_says(&bench, "wrong-code-page@3", &["Send ESC t 17", "set code-pages=epson."]);
    let bench = sent_to(clone_of("xprinter"), &format!("1B 74 2E {HELLO}"));
    assert_says(&bench, "out-of-range@0", &["n is 46", "Send ESC t 23", "set code-pages=epson."]);
}

#[test]
fn a_refused_number_is_one_fault_that_names_its_family() {
    let bench = sent("tm-t20", &format!("1B 74 06 {CAFE} 1B 74 06 {CAFE}"));
    let words = ["n is 6", "Crème brûlée", "Send ESC t 16", "generic-80 with code-pages=xprinter"];
    assert_eq!(assert_says(&bench, "out-of-range@0", &words).count, 2);
    let hello = "0xCF 0xF0 0xE8 0xE2 0xE5 0xF2 LF";
    assert_cures("tm-t20", &format!(r#"ESC "t" 73 {hello}"#), r#"ESC "t" 46 "Привет" LF"#);
}

#[test]
fn the_width_sets_the_columns() {
    for (id, dots, columns) in
        [("generic-58", 432, 36), ("generic-80", 512, 42), ("generic-80", 640, 53)]
    {
        let bench = Bench::set(id, &[("width", &dots.to_string())]);
        assert_eq!(bench.printer.info().width, dots);
        let bench = bench.print(&format!(r#""{}" LF"#, "█".repeat(columns + 1)));
        assert_eq!(bench.dots(), block(0..12 * columns, 0..24) | block(0..12, 30..54));
    }
}

#[test]
fn the_blade_falls_at_its_distance_from_the_head() {
    let job = r#""a" ESC "J" 110 GS "V" 0"#;
    assert_eq!(print("generic-80", job).faults(), ["cut-before-feed@4"]);
    let near = Bench::set("generic-80", &[("blade", "10")]).print(job);
    assert_eq!(near.report().cuts[0].y, 110 - 80);
    assert_eq!(near.faults(), NONE);
}

#[test]
fn without_a_cutter_nothing_is_cut() {
    let bench = Bench::set("generic-58", &[("cutter", "off")]).print(r#""a" LF GS "V" 66 0"#);
    assert_says(&bench, "unsupported-command@2", &["no cutter"]);
    assert!(bench.report().cuts.is_empty());
    assert!(!bench.printer.info().states.contains(&State::CutterError));
}
