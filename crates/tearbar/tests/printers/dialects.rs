use tearbar::{Code, Head};

use crate::support::{Bench, Dots, NONE};

fn verdicts(id: &str, job: &str) -> Vec<String> {
    let found = Bench::new(id).print(job).report().diagnostics.into_iter();
    found.filter(|found| found.code == Code::WrongDialect).map(|found| found.message).collect()
}

#[test]
fn a_job_in_another_language_is_named_once_with_a_printer_that_takes_it() {
    let esc_pos = r#"ESC "@" "Hi" LF GS "V" 65 3 LF"#;
    let star = r#"ESC "@" ESC GS "a" 1 ESC "E" "Hi" ESC "F" LF ESC "4" "red" ESC "5" LF ESC "d" 3"#;
    let citizen = r#"ESC "/" 1 "Hi" LF ESC DC3 1 ESC "f" 1 ESC "P" 0"#;
    let mistakes = [
        ("srp-275-star", esc_pos, "ESC/POS", "srp-275,"),
        ("srp-275-citizen", esc_pos, "ESC/POS", "srp-275,"),
        ("srp-275", star, "Star", "srp-275-star,"),
        ("stp-131", star, "Star", "mc-print3,"),
        ("srp-275", citizen, "Citizen", "srp-275-citizen,"),
    ];
    for (id, job, language, printer) in mistakes {
        let verdicts = verdicts(id, job);
        assert!(
            matches!(&verdicts[..], [one] if one.contains(&format!("like {language}")) && one.contains(printer)),
            "{id}: {verdicts:?}"
        );
    }
    assert_eq!(Bench::new("srp-275-star").print(esc_pos).lines(), ["Hi", "VA"]);
}

#[test]
fn a_stray_byte_or_a_missing_command_is_no_other_language() {
    for job in [
        r#"ESC "@" BEL "Hi" BEL LF"#,
        r#"ESC "4" 1 "italic" LF"#,
        r#"ESC "R" 13 "Hi" LF"#,
        r#"GS "v0" 0 1 0 2 0 7 7"#,
    ] {
        assert_eq!(verdicts("srp-275", job), [""; 0], "{job}");
    }
}

#[test]
fn advice_names_only_the_printers_own_commands() {
    // To a Star printer, the FS of ESC/POS's `FS .` opens the drawer.
    for text in ["0xC3 0xB1 0xC3 0xB1 \"a\"", r#"ESC GS "t" 32 "caf" 0xE9 " noir""#, "0xFE 0xA1"] {
        let found = Bench::called("sp500 gbk").print(&format!("{text} LF")).report().diagnostics;
        assert!(!found.is_empty() && found.iter().all(|d| !d.message.contains("FS")), "{found:?}");
        let mut edits = found.iter().flat_map(|found| &found.fix).flat_map(|fix| &fix.edits);
        assert!(edits.all(|edit| !edit.bytes.contains("1C")), "{found:?}");
    }
}

#[test]
fn each_printer_writes_a_picture_that_it_prints_dot_for_dot() {
    let is_set = |x: usize, y: usize| (x * 7 + y * 3) % 5 < 2;
    let byte =
        |n: usize| (0..8).fold(0, |b, bit| b << 1 | u8::from(is_set(n % 3 * 8 + bit, n / 3)));
    let rows: Vec<u8> = (0..3 * 140).map(byte).collect();
    for info in tearbar::printers() {
        let mut bench = Bench::new(info.id);
        bench.printer.write(&bench.printer.picture_commands(&rows, 21));
        let size = if info.head == Head::Impact { 2 } else { 1 };
        let all = (0..140).flat_map(|y| (0..21).map(move |x| (x, y)));
        let meant: Dots = all.filter(|&(x, y)| is_set(x, y)).collect();
        assert_eq!(bench.dots(), meant.moved(|x, y| (size * x, size * y)), "{}", info.id);
        assert_eq!(bench.faults(), NONE, "{}", info.id);
    }
}

#[test]
fn a_picture_spells_no_real_time_command() {
    let columns = [0, 0, 0, 0x80, 0, 0x40, 0, 0x20];
    for (id, rows, width) in [("stp-131", &[0x10, 4, 1][..], 24), ("srp-275", &columns, 3)] {
        let mut printer = Bench::new(id).printer;
        assert_eq!(
            printer.write(&printer.picture_commands(rows, width)).as_bytes(),
            [0; 0],
            "{id}"
        );
    }
}
