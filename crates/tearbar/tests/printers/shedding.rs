//! A live printer, which no limit ends.

use tearbar::{Code, MAX_JOB_BYTES, Printer, Severity, State};

fn live(id: &str) -> Printer {
    Printer::builder(id).live(true).build().unwrap()
}

fn limits(printer: &Printer) -> Vec<Severity> {
    let diagnostics = printer.report().diagnostics.into_iter();
    diagnostics.filter(|found| found.code == Code::Limit).map(|found| found.severity).collect()
}

/// A new line prints, and its bytes, its ink and its words all point at each other.
fn assert_goes_on(printer: &mut Printer) {
    printer.write(b"\nH next\n");
    let (report, offset) = (printer.report(), printer.received().len() - 7);
    let (line, inspection) = (report.lines.last().unwrap(), printer.inspect());
    assert_eq!(line.text, "H next");
    let area = inspection.areas(offset..offset + 1)[0];
    assert_eq!((area.y, inspection.byte_at(area.x, area.y)), (line.y, Some(offset)));
    assert!((area.x..area.x + 4).any(|x| printer.paper().dot(x, line.y + 12).is_some()));
    let end = report.commands.iter().try_fold(0, |at, c| (c.offset == at).then(|| at + c.length));
    assert_eq!(end, Some(printer.received().len()));
}

#[test]
fn old_paper_goes_and_the_modes_stay() {
    let mut printer = live("stp-131");
    printer.write(b"\x1ba\x02");
    for number in 0..4000 {
        printer.take_changed_rows();
        let before = printer.paper().height();
        printer.write(format!("{number}\x1bd\x20\x1dVB\0").as_bytes());
        if printer.paper().height() < before {
            assert_eq!(printer.take_changed_rows(), Some(0..printer.paper().height()));
        }
    }
    let report = printer.report();
    assert!((200_000..=400_000).contains(&report.height));
    assert!(report.cuts.len().abs_diff(report.lines.len()) <= 1);
    assert!(printer.received().len() < 12 * (report.lines.len() + 2));
    assert!(printer.text().ends_with(&format!("{:>42}\n", 3999)));
    assert_eq!(limits(&printer), [Severity::Info]);
    assert_goes_on(&mut printer);
}

#[test]
fn one_run_of_text_can_be_longer_than_the_roll() {
    let mut printer = live("stp-131");
    printer.write(&[b"\x1b3\xff".as_slice(), &[b'.'; 42 * 30_000]].concat());
    assert_eq!(limits(&printer), [Severity::Info]);
    assert_goes_on(&mut printer);
}

#[test]
fn polling_sheds_notes_and_leaves_the_paper() {
    for (id, poll) in [("stp-131", &b"\x10\x04\x01"[..]), ("sp500", b"\x1b\x06\x01")] {
        for is_offline in [false, true] {
            let mut printer = live(id);
            printer.write(b"kept\n");
            printer.set_state(State::CoverOpen, is_offline);
            let mut poll = || printer.write(&poll.repeat(50_000)).iter().count();
            assert!((0..5).all(|_| poll() == 50_000));
            printer.set_state(State::CoverOpen, false);
            let report = printer.report();
            assert!(report.answers.len() <= 100_000 && report.commands.len() <= 100_000);
            assert_eq!((&*report.lines[0].text, limits(&printer)), ("kept", vec![Severity::Info]));
            assert_goes_on(&mut printer);
        }
    }
}

#[test]
fn more_bytes_than_a_job_may_have() {
    let mut printer = live("tm-t88v");
    let ignored = [b"\x1d(L\xff\xff".as_slice(), &[0; 0xFFFF]].concat();
    printer.write(&ignored.repeat(1100));
    assert!(printer.received().len() < MAX_JOB_BYTES / 4);
    assert_eq!(limits(&printer), [Severity::Info]);
    assert_goes_on(&mut printer);
}

#[test]
fn a_command_that_is_over_a_limit_is_dropped() {
    let mut printer = live("stp-131");
    printer.write(b"\x1dv0\0\xff\xff\xff\xff");
    assert_eq!(limits(&printer), [Severity::Error]);
    assert_goes_on(&mut printer);
}

#[test]
fn a_macro_that_is_over_a_limit_is_dropped_and_later_ones_run() {
    for piece in [&b"\x1dIC"[..], b"\x1d!\x77WWWW\x1b$\0\0"] {
        let mut printer = live("tm-t88v");
        printer.write(&[b"\x1d:", &piece.repeat(150)[..], b"\x1d:"].concat());
        printer.write(&b"\x1d^\xff\0\0".repeat(1000));
        assert!(limits(&printer).contains(&Severity::Error));
        printer.write(b"\x1b@\x1d:again\n\x1d:\x1d^\x02\0\0");
        assert_eq!(printer.text().matches("again").count(), 3);
        assert_goes_on(&mut printer);
    }
}
