//! The names on real printers' labels.

use tearbar::{Printer, PrinterInfo};

use crate::support::Bench;

/// A name, its dots, its columns in fonts A and B, and whether it cuts. A 0 is not compared.
type Figures = (&'static str, usize, usize, usize, bool);

/// From escpos-printer-db. Left out are the columns that a profile only inherits, the NT-80's, which
/// are widths in dots, the CT-S651's dots, which are for wider paper, and a font B that we lack.
/// The TM-U220 stands for its models with a cutter.
const PRINTER_DB: &[Figures] = &[
    ("CT-S651", 0, 48, 64, true),
    ("KR-306", 576, 48, 64, true),
    ("NT-5890K", 384, 32, 42, false),
    ("NT-80-V-UL", 576, 0, 0, true),
    ("P822D", 576, 0, 0, true),
    ("POS-5890", 384, 32, 42, false),
    ("RP-F10-58mm", 432, 36, 0, true),
    ("RP-F10-80mm", 576, 48, 0, true),
    ("RP326", 0, 0, 0, true),
    ("SP2000", 0, 42, 0, true),
    ("Sunmi-V2", 384, 32, 42, false),
    ("T-1", 504, 42, 56, true),
    ("TEP-200M", 0, 0, 0, true),
    ("TM-L90", 576, 48, 64, true),
    ("TM-P80", 576, 0, 0, true),
    ("TM-P80-42col", 546, 42, 60, true),
    ("TM-T20II", 576, 48, 64, true),
    ("TM-T20II-42col", 546, 42, 60, true),
    ("TM-T88II", 512, 42, 56, true),
    ("TM-T88III", 512, 42, 56, true),
    ("TM-T88IV", 512, 42, 56, true),
    ("TM-T88IV-SA", 512, 42, 56, true),
    ("TM-T88V", 512, 42, 56, true),
    ("TM-U220", 400, 0, 0, true),
    ("TM-U220B", 400, 0, 0, true),
    ("ZJ-5870", 384, 32, 0, false),
];

/// From ReceiptPrinterEncoder 4.0.1, less the FP-1000's font B, whose columns do not fill its line.
const ENCODER: &[Figures] = &[
    ("Bixolon SRP-350", 0, 42, 56, true),
    ("Bixolon SRP-350III", 0, 42, 56, true),
    ("Citizen CT-S310II", 0, 48, 64, true),
    ("Epson TM-m30II", 0, 48, 57, true),
    ("Epson TM-m30III", 0, 48, 57, true),
    ("Epson TM-P20II", 0, 32, 42, false),
    ("Epson TM-T20II", 0, 48, 64, true),
    ("Epson TM-T20III", 0, 48, 64, true),
    ("Epson TM-T20IV", 0, 48, 64, true),
    ("Epson TM-T70", 0, 42, 56, true),
    ("Epson TM-T70II", 0, 42, 56, true),
    ("Epson TM-T88II", 0, 42, 56, true),
    ("Epson TM-T88III", 0, 42, 56, true),
    ("Epson TM-T88IV", 0, 42, 56, true),
    ("Epson TM-T88V", 0, 42, 56, true),
    ("Epson TM-T88VI", 0, 42, 56, true),
    ("Epson TM-T88VII", 0, 42, 56, true),
    ("Fujitsu FP-1000", 0, 48, 0, true),
    ("HP A779", 0, 44, 0, true),
    ("Metapace T-1", 0, 42, 56, true),
    ("MPT-II", 0, 48, 64, false),
    ("POS-5890", 0, 32, 42, false),
    ("POS-8360", 0, 48, 64, true),
    ("SUNMI P2SE", 0, 32, 42, false),
    ("SUNMI P3H", 0, 32, 42, false),
    ("SUNMI P3KH", 0, 32, 42, false),
    ("SUNMI P3 MIX", 0, 48, 64, false),
    ("Xprinter XP-N160II", 0, 48, 64, true),
    ("Xprinter XP-T80Q", 0, 48, 64, true),
    ("Youku 58T", 0, 32, 42, false),
];

fn info(name: &str) -> PrinterInfo {
    Printer::new(name).unwrap_or_else(|error| panic!("{error}")).info()
}

fn refusal(name: &str) -> String {
    Printer::new(name).unwrap_err().to_string()
}

#[test]
fn stand_ins_have_the_figures_of_the_databases() {
    for &(name, dots, font_a, font_b, cuts) in [PRINTER_DB, ENCODER].concat().iter() {
        let info = info(name);
        let columns = |font: &str| {
            let job = format!(r#"{font} "{}" LF"#, "x".repeat(99));
            Bench::new(name).print(&job).lines()[0].len()
        };
        assert!(dots == 0 || info.width == dots, "{name} has {} dots", info.width);
        assert!(font_a == 0 || columns("") == font_a, "{name} has {} columns", columns(""));
        assert!(font_b == 0 || columns(r#"ESC "M" 1"#) == font_b, "{name} in font B");
        assert_eq!(info.states.contains(&tearbar::State::CutterError), cuts, "{name}");
    }
}

#[test]
fn every_label_selects_its_own_stand_in() {
    let labels = tearbar::labels("");
    assert!(labels.len() > 100);
    for label in labels {
        for name in [label.name.into(), format!("{} {}", label.maker, label.name).to_lowercase()] {
            let info = info(&name);
            assert_eq!((info.id, info.stands_in_for), (label.printer, Some(label)));
        }
    }
}

#[test]
fn spelling_is_forgiven() {
    for (name, label) in [
        ("tm-t20ii", "TM-T20II"),
        ("epson tm t20ii", "TM-T20II"),
        (" Seiko Epson TMT20II ", "TM-T20II"),
        ("EPSON TM-T82 Receipt", "TM-T82"),
        ("xprinter-xp-58", "XP-58"),
        ("Samsung SRP-350III", "SRP-350III"),
        ("Excelvan POS-5890", "POS-5890"),
        ("zjiang-pos5890-series", "POS-5890"),
    ] {
        assert_eq!(info(name).stands_in_for.map(|it| it.name), Some(label), "{name}");
    }
}

#[test]
fn a_printer_that_is_simulated_is_no_stand_in() {
    for printer in tearbar::printers() {
        for name in [printer.name, &printer.id.to_uppercase()] {
            assert_eq!(info(name), printer);
        }
    }
}

#[test]
fn a_label_brings_settings_that_the_callers_override() {
    let hello = r#"ESC "t" 6 0xCF 0xF0 0xE8 0xE2 0xE5 0xF2 LF"#;
    let bench = Bench::new("RP326").print(hello);
    assert_eq!((bench.report().printer, bench.lines()), ("generic-80", vec!["Привет".into()]));
    assert_eq!(Bench::set("RP326", &[("code-pages", "xprinter")]).print(hello).lines(), ["Ïðèâåò"]);
    assert_eq!(info("TM-m10").width, 420);
}

#[test]
fn memory_that_is_kept_for_a_label_is_its_stand_ins() {
    let store = format!(r#"FS "q" 1 1 0 1 0 {}"#, "255 ".repeat(8));
    let memory = Bench::new("XP-58").print(&store).printer.memory();
    let builder = Printer::builder("auto").kept_memory("xp 58", &memory);
    assert_eq!(builder.choose_for(br#"FS "p" 1 0"#, None).unwrap().1.printer, "generic-58");
}

#[test]
fn an_unknown_name_gets_near_ones() {
    for (name, near) in [
        ("XP-59", "Did you mean XP-58?"),
        ("epson tm-t88viii", "Did you mean tm-t88vii or TM-T88III?"),
        ("RP3260", "Did you mean RP326"),
        ("SRP-350plusV-COSG", "Did you mean SRP-350plus"),
        ("Rongta ACE", "Did you mean RP58"),
    ] {
        assert!(refusal(name).contains(near), "{}", refusal(name));
    }
    for name in ["", "laserjet", "-", "Canon V2", &"x".repeat(1 << 20)] {
        assert!(refusal(name).ends_with("generic-80"), "{}", refusal(name));
    }
}

#[test]
fn stars_thermal_printers_go_by_their_language() {
    for (name, id) in [
        ("TSP143IIILAN", "tsp100"),
        ("TSP100IIILAN", "tsp100"),
        ("TSP143IV", "tsp100iv"),
        ("Star Micronics mC-Print3", "mc-print3"),
        ("mPOP", "mc-print2"),
        ("tsp650ii", "tsp650"),
    ] {
        assert_eq!(info(name).id, id, "{name}");
    }
}
