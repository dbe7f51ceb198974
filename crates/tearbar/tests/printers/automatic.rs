//! A live printer that is `auto`.

use std::num::NonZeroU32;

use tearbar::{Addressee, Form, Look, Printer, Progress, Receipt, Stage, State};

use crate::support::{Bench, client_jobs};

const CUT: &str = r#"GS "V" 66 0 "#;
const STAR: &str = r#"ESC "@" ESC GS "a" 1 "Star" LF ESC "d" 3 "#;

fn automatic() -> Bench {
    Bench::built(Printer::builder("auto").tear_off(true))
}

fn rows(columns: usize) -> String {
    format!(r#""{0}" LF "Tea{1}2.50" LF "{0}" LF "#, "-".repeat(columns), " ".repeat(columns - 7))
}

fn printed(printer: &mut Printer) -> Vec<Receipt> {
    printer.take_receipts().into_iter().filter(|receipt| !receipt.is_blank()).collect()
}

fn printers(bench: &mut Bench) -> Vec<&'static str> {
    printed(&mut bench.printer).iter().map(|receipt| receipt.report().printer).collect()
}

fn chosen_for(file: &[u8]) -> Printer {
    let builder = Printer::builder("auto").tear_off(true);
    builder.choose_for(file, Some(Form::Binary)).unwrap().0.build().unwrap()
}

/// The picture of each receipt of one connection.
fn pictures(printer: &mut Printer, job: &[u8], chunk: usize) -> Vec<(&'static str, Vec<u8>)> {
    job.chunks(chunk).for_each(|part| drop(printer.write(part)));
    printer.disconnect();
    let picture = |receipt: &Receipt| {
        let mut png = Vec::new();
        receipt.write_png(Look::Dots, &mut png).unwrap();
        (receipt.report().printer, png)
    };
    printed(printer).iter().map(picture).collect()
}

#[test]
fn the_jobs_of_real_clients_print_as_on_the_printer_that_their_first_receipts_get_as_files() {
    let mut differing = Vec::new();
    for chunk in [usize::MAX, 1460, 61] {
        let mut automatic = automatic().printer;
        for (name, job) in client_jobs() {
            let mut whole = chosen_for(&job);
            whole.write(&job);
            let first = printed(&mut whole).first().map_or(job.clone(), |it| it.bytes().into());
            let named = pictures(&mut chosen_for(&first), &job, usize::MAX);
            let found = pictures(&mut automatic, &job, chunk);
            automatic.power_cycle();
            if found != named {
                let ids = |all: &[(&'static str, _)]| all.iter().map(|it| it.0).collect::<Vec<_>>();
                differing.push(format!(
                    "{name} by {chunk}: {:?} for {:?}",
                    ids(&found),
                    ids(&named)
                ));
            }
        }
    }
    assert!(differing.is_empty(), "{differing:#?}");
}

#[test]
fn each_receipt_of_one_stream_gets_its_own_printer() {
    let job = format!("{}{CUT}{STAR}{}{CUT}{}{CUT}", rows(32), rows(42), rows(48));
    let mut bench = automatic().print(&job);
    assert_eq!(printers(&mut bench), ["generic-58", "mc-print3", "tm-t88vii", "tm-t20iii"]);
}

#[test]
fn real_jobs_in_two_dialects_keep_their_words_when_they_come_in_one_write() {
    let jobs = client_jobs();
    let job = |name: &str| &jobs.iter().find(|job| job.0 == name).unwrap().1[..];
    let words = |writes: &[&[u8]]| {
        let mut printer = automatic().printer;
        for bytes in writes {
            printer.write(bytes);
            printer.disconnect();
        }
        let receipts = printed(&mut printer);
        receipts.iter().flat_map(|it| it.text().split_whitespace()).collect::<Vec<_>>().join(" ")
    };
    for pair in [
        ["receipt-printer-encoder-starprnt-receipt", "node-thermal-printer-receipt-80"],
        ["receiptline-starmbcs-japanese", "python-escpos-barcodes-function-b"],
        ["receiptline-escpos-receipt", "star-sdk-starprnt-picture"],
        ["node-thermal-printer-chinese-80", "receipt-printer-encoder-receipt"],
    ] {
        assert_eq!(words(&[&pair.map(job).concat()]), words(&pair.map(job)), "{pair:?}");
    }
}

#[test]
fn a_reset_ends_the_need_for_an_asian_font() {
    let chinese = "0xD0 0xBB 0xD0 0xBB 0xB9 0xE2 0xC1 0xD9 0xBB 0xB6 0xD3 0xAD 0xD4 0xD9 0xC0 0xB4";
    let mut bench = automatic().print(&format!(r#"ESC "@" FS "&" {chinese} LF {CUT}"#));
    bench.ask(&format!(r#"ESC "@" "caf" 0x82 " cr" 0x8A "me" LF {CUT}"#));
    let receipts = printed(&mut bench.printer);
    assert_eq!([receipts[0].text(), receipts[1].text()], ["谢谢光临欢迎再来\n", "café crème\n"]);
}

#[test]
fn a_later_receipt_keeps_the_printer_and_the_modes_that_it_does_not_mention() {
    let first = format!(r#"ESC "t" 17 {}{CUT}"#, rows(42));
    let bread = "0x95 0xAB 0xA5 0xA1 0xA0 0xAD 0xA5 0xE2 0xE3 0xE2";
    let mut bench = automatic().print(&first).print(&format!("{bread} LF {CUT}"));
    let receipts = printed(&mut bench.printer);
    assert_eq!((receipts[1].report().printer, receipts[1].text()), ("tm-t88vii", "Хлебанетут\n"));

    let mut bench = automatic().print(STAR).print(r#""Again" LF ESC "d" 3"#);
    assert_eq!(printers(&mut bench), ["mc-print3"; 2]);
}

#[test]
fn status_is_answered_at_once_in_the_dialect_that_asks() {
    let mut bench = automatic().in_state(State::PaperOut);
    for _ in 0..2 {
        assert_eq!(bench.ask("DLE EOT 4"), [0x7E]);
        let star = Bench::new("mc-print3").in_state(State::PaperOut).ask("ESC ACK SOH");
        assert_eq!(bench.ask("ESC ACK SOH"), star);
    }
    bench.printer.disconnect();
    assert!(printers(&mut bench).is_empty());
}

#[test]
fn a_receipt_that_moves_is_printed_once_and_answered_once() {
    let mut bench = automatic();
    assert_eq!(bench.ask(r#"GS "r" 1 DLE EOT 1 ESC "p" 0 25 25 "Cafe" LF"#), [0, 0x12]);
    assert_eq!(bench.ask(&format!(r#"{} GS "r" 1 {CUT}"#, rows(32))), [0]);
    let [receipt] = &printed(&mut bench.printer)[..] else { panic!("not one receipt") };
    let report = receipt.report();
    assert_eq!((report.printer, report.lines.len(), report.events.len()), ("generic-58", 4, 1));
    assert_eq!(report.replies, "00 12 00");
}

#[test]
fn jobs_for_several_printers_wait_offline_in_their_order() {
    let mut bench = automatic().in_state(State::CoverOpen);
    // Star's CAN, which would clear the buffer, is in the data of this picture.
    let picture = format!(r#"GS "v0" 0 72 0 1 0 {} {CUT}"#, "0x18 ".repeat(72));
    for job in [STAR, &picture, &format!("{}{CUT}", rows(32)), STAR] {
        bench.ask(job);
        bench.printer.disconnect();
        assert_eq!(bench.ask("DLE EOT 1"), [0x1A]);
        bench.printer.disconnect();
    }
    assert!(printers(&mut bench).is_empty());
    bench.printer.set_state(State::CoverOpen, false);
    assert_eq!(printers(&mut bench), ["mc-print3", "tm-t20iii", "generic-58", "mc-print3"]);
}

#[test]
fn a_power_cycle_tells_of_each_job_that_it_loses() {
    let mut bench = automatic().in_state(State::CoverOpen);
    for job in [STAR, &rows(32), &rows(42)] {
        bench.ask(job);
        bench.printer.disconnect();
    }
    bench.printer.power_cycle();
    let receipts = printed(&mut bench.printer);
    let is_told = |it: &&Receipt| it.report().diagnostics[0].message.contains("a power cycle");
    assert_eq!(receipts.iter().filter(is_told).count(), 3);
}

#[test]
fn the_roll_runs_out_whichever_printer_is_using_it() {
    let mut bench = automatic();
    bench.printer.run_out_after(Some(4));
    bench.ask(&format!("{}{CUT}{}{CUT}", rows(32), rows(42)));
    assert_eq!((printers(&mut bench), bench.lines().len()), (vec!["generic-58"], 1));
    bench.printer.set_state(State::PaperOut, false);
    assert_eq!(printed(&mut bench.printer)[0].report().lines.len(), 3);
}

#[test]
fn a_stored_logo_outlasts_the_jobs_of_other_printers() {
    let mut bench = automatic();
    let store = format!(r#"FS "q" 1 1 0 1 0 {} {}{CUT}"#, "255 ".repeat(8), rows(42));
    for job in [&store, STAR, &format!(r#"FS "p" 1 0 {CUT}"#)] {
        bench.ask(job);
        bench.printer.disconnect();
    }
    let receipts = printed(&mut bench.printer);
    assert_eq!(
        (receipts[2].report().printer, &receipts[2].report().diagnostics[..]),
        ("tm-t88vii", &[][..])
    );
}

#[test]
fn a_live_roll_is_handed_back_without_the_receipt_that_moved() {
    let first = format!("{}{CUT}", rows(42));
    let mut bench = Bench::built(Printer::builder("auto").live(true)).print(&first);
    let bytes = bench.printer.received().to_vec();
    bench = bench.print(r#""Cafe" LF"#).print(&rows(32));
    let [(choice, roll)] = &bench.printer.take_rolls()[..] else { panic!("not one roll") };
    assert_eq!((choice.printer, roll), ("tm-t88vii", &bytes));
    assert_eq!((bench.report().printer, bench.lines().len()), ("generic-58", 4));
}

#[test]
fn a_late_reply_names_the_host_that_asked() {
    let mut bench = automatic().in_state(State::PaperOut);
    let hosts = [1, 2].map(NonZeroU32::new);
    for (host, job) in hosts.iter().zip([rows(32), rows(42)]) {
        bench.printer.hear_from(host.unwrap());
        bench.ask(&format!(r#"{job} GS "r" 1"#));
        bench.printer.disconnect();
    }
    let replies = bench.printer.set_state(State::PaperOut, false);
    assert_eq!(
        replies.addressed().map(|(to, _)| to).collect::<Vec<_>>(),
        hosts.map(Addressee::Asker)
    );
}

#[test]
fn a_stream_shows_how_far_its_host_has_got() {
    let streams: [(&[u8], Stage); 9] = [
        (b"\x10\x04\x01\0\x1dr\x01\x10\x04", Stage::Idle),
        (b"\x1b\x06\x01\x1b\x06\x01", Stage::Idle),
        (b"Tea\n\x1dVB\0\n\r\x1dr\x01", Stage::Idle),
        (b"\x1b\x1da\x01Tea\n\x1bd\x03", Stage::Idle),
        (b"\x1b@\x1ba\x01\x10\x04\x01", Stage::Preparing),
        (b"Tea\n\x1bd\x03\x10\x04\x01", Stage::Printing),
        (b"\x1b@\x1bi\x01\x01\x1b\x1da\x01Tea\n", Stage::Printing),
        (b"Tea\n\x1dVB\0Cof\x10\x04\x01", Stage::MidLine),
        (b"\x1dv0\0\x08\0\x08\0\x1dVB\0", Stage::MidLine),
    ];
    for (stream, stage) in streams {
        assert_eq!(Progress::of(stream).stage, stage, "{}", stream.escape_ascii());
    }
}
