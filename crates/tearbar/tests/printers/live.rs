//! The printer as a device that stays on.

use tearbar::{Printer, Receipt, State};

use crate::support::{Bench, NONE};

fn live(id: &str) -> Bench {
    Bench::built(Printer::builder(id).tear_off(true))
}

fn texts(receipts: &[Receipt]) -> Vec<&str> {
    receipts.iter().map(Receipt::text).collect()
}

#[test]
fn each_cut_ends_a_receipt_with_its_own_bytes_and_offsets() {
    let mut bench = live("stp-131")
        .print(r#"ESC "a" 2 "one" LF GS "V" 66 0 DLE EOT 1 "two" LF GS "V" 66 0 "th""#);
    let receipts = bench.printer.take_receipts();
    assert_eq!(receipts[1].bytes(), b"\x10\x04\x01two\n\x1dVB\0");
    assert_eq!(receipts[1].text(), format!("{}two\n", " ".repeat(39)));
    let report = receipts[1].report();
    assert_eq!((report.answers[0].offset, report.lines[0].y, report.cuts[0].y), (0, 0, 30));
    assert_eq!(bench.printer.finish().bytes(), b"th");
}

#[test]
fn jobs_that_waited_offline_come_out_one_by_one() {
    let mut bench = live("srp-275").in_state(State::CoverOpen);
    for job in [r#""one" LF"#, r#"DLE EOT 1 "two" LF"#] {
        bench.ask(job);
        bench.printer.disconnect();
    }
    assert!(bench.printer.take_receipts().is_empty());
    bench.printer.set_state(State::CoverOpen, false);
    let receipts = bench.printer.take_receipts();
    assert_eq!(texts(&receipts), ["one\n", "two\n"]);
    assert_eq!((&*receipts[0].report().replies, &*receipts[1].report().replies), ("", "1A"));
}

#[test]
fn polls_leave_nothing_behind_even_offline() {
    let mut bench = live("stp-131").in_state(State::PaperOut).print("DLE EOT 4");
    bench.printer.disconnect();
    assert!(bench.printer.received().is_empty() && bench.printer.take_receipts()[0].is_blank());
}

#[test]
fn what_waits_offline_is_blank_unless_it_would_print() {
    let waiting = |job| live("stp-131").in_state(State::PaperOut).print(job).printer.finish();
    for job in ["DLE EOT 1 0", r#"ESC "@" DLE EOT 1"#, r#"GS "r" 1"#] {
        assert!(waiting(job).is_blank(), "{job}");
    }
    for job in [r#""Tea""#, r#"GS "V" 66 0"#, r#"ESC "p" 0 25 25"#] {
        assert!(!waiting(job).is_blank(), "{job}");
    }
}

#[test]
fn a_broken_connection_is_told_on_its_own_receipt_and_leaves_no_half_line() {
    let mut bench = live("stp-131").in_state(State::CoverOpen).print(r#""one" LF "tw""#);
    bench.printer.lose_connection();
    bench.ask(r#""next" LF"#);
    bench.printer.disconnect();
    bench.printer.set_state(State::CoverOpen, false);
    let receipts = bench.printer.take_receipts();
    assert_eq!(texts(&receipts), ["one\ntw\n", "next\n"]);
    let found = |receipt: &Receipt| {
        receipt.report().diagnostics.iter().map(|it| (it.code, it.offset)).collect::<Vec<_>>()
    };
    assert_eq!(found(&receipts[0]), [(tearbar::Code::ConnectionLost, 5)]);
    assert_eq!(found(&receipts[1]), []);
}

#[test]
fn a_command_that_its_connection_cut_short_does_not_eat_the_next_job() {
    for (id, start) in
        [("stp-131", r#"GS "v0" 0 8 0 200 0 1 2"#), ("srp-275-star", r#"ESC "K" 99 0 1"#)]
    {
        let mut bench = Bench::new(id).print(start);
        bench.printer.disconnect();
        let bench = bench.print(r#""next" LF"#);
        assert_eq!(
            (bench.lines(), bench.faults()),
            (vec!["next".into()], vec!["truncated-command@0".into()])
        );
    }
}

#[test]
fn a_limit_ends_a_receipt_and_not_the_printer() {
    let mut bench = live("srp-275").print(r#"ESC "g" 0 1 0 3 ESC "g" 1 ESC "g" 1 "alive" LF"#);
    assert_eq!(bench.printer.take_receipts()[0].report().diagnostics[0].code, tearbar::Code::Limit);
    assert_eq!(bench.lines(), ["alive"]);
    let mut endless = live("stp-131").print(&r#"ESC "d" 255 "#.repeat(1000));
    assert!(endless.printer.take_receipts().len() > 30 && endless.faults() == NONE);
}

#[test]
fn paper_that_runs_out_and_is_replaced_leaves_no_trace() {
    let job = format!(r#""a" LF "b" LF "{}" LF GS "V" 66 0"#, "x".repeat(130));
    for lines in 0..=5 {
        let mut bench = Bench::new("srp-275");
        bench.printer.run_out_after(Some(lines));
        bench.ask(&job);
        assert_eq!((bench.lines().len(), bench.ask("DLE EOT 4")), (lines, vec![0x7E]));
        bench.printer.set_state(State::PaperOut, false);
        let undisturbed = Bench::new("srp-275").print(&job);
        assert_eq!((bench.dots(), bench.cuts()), (undisturbed.dots(), undisturbed.cuts()));
    }
}

#[test]
fn at_their_own_pace_the_printers_do_17_and_5_lines_a_second() {
    for (id, lines) in [("stp-131", 173), ("srp-275", 51)] {
        let mut bench = Bench::new(id);
        bench.printer.keep_pace(true);
        assert_eq!(bench.ask(&format!("{} DLE EOT 1", r#""line" LF "#.repeat(200))), [0x12]);
        bench.printer.advance_clock(10_000);
        assert!(bench.lines().len().abs_diff(lines) <= 1, "{id}: {}", bench.lines().len());
    }
}

#[test]
fn real_replies_are_matched_by_kind_and_decoded() {
    let bench = Bench::new("srp-275").print(r#"GS "I" 67 GS "r" 1 DLE EOT 4 GS "I" 1"#);
    let rows = bench.printer.compare(b"\x1e_SRP-275\0\0\x10\0\0\x0f");
    let real: Vec<_> =
        rows.iter().map(|row| (row.real.as_ref().map(|a| &*a.bytes), row.differs)).collect();
    assert_eq!(
        real[1..],
        [(Some("00"), false), (Some("1E"), true), (None, true), (Some("10 00 00 0F"), true)]
    );
    assert!(!rows[0].differs && rows[2].real.as_ref().unwrap().meaning.contains("near-end"));
}

#[test]
fn commands_that_write_flash_are_found_even_where_this_model_lacks_them() {
    let printer = Printer::new("stp-131").unwrap();
    let found = |job: &[u8]| printer.lasting_commands(job);
    assert!(found(b"\x1d(E\x03\0\x01IN\x1d(E\x06\0\x0b\x019600")[0].starts_with("GS ( E"));
    assert!(found(b"\x1cq\x01\x01\0\x01\0\0\0\0\0\0\0\0\0")[0].starts_with("FS q"));
    assert_eq!(found(b"\x1b@Tea\n\x1d(E\x02\0\x04\x08\x1d*\x01\x0112345678"), NONE);
}

#[test]
fn flash_is_guarded_for_each_function_that_writes_it_simulated_or_not() {
    let printer = Printer::new("tm-t88v").unwrap();
    for (job, writes) in [
        (r#"GS "(L" 13 0 48 67 48 "LG" 1 8 0 2 0 49 255 129"#, true),
        (r#"GS "8L" 4 0 0 0 48 66 "LG""#, true),
        (r#"GS "(L" 13 0 48 83 48 "LG" 1 8 0 2 0 49 255 129"#, false),
        (r#"GS "(C" 6 0 0 54 0 "CLR""#, true),
        (r#"GS "(C" 3 0 0 3 0"#, false),
        // The print density, and the logo at the top of each receipt.
        (r#"GS "(E" 4 0 5 5 2 0"#, true),
        (r#"FS "(E" 6 0 62 2 "LG" 49 0"#, true),
        (r#"FS "(E" 4 0 65 2 48 49"#, false),
    ] {
        let bytes = printer.read(job.as_bytes(), Some(tearbar::Form::Notation)).unwrap().bytes;
        assert_eq!(printer.lasting_commands(&bytes).len(), usize::from(writes), "{job}");
    }
}
