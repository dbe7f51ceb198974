//! What holds for any bytes. `PROPTEST_CASES` asks for a longer search.

use std::sync::LazyLock;

use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};
use tearbar::{Builder, Form, Look, Printer, Report, State};

use crate::support::every_setup;

type Jobs = Vec<Vec<u8>>;

/// Each printer with the bytes of its examples.
static EXAMPLES: LazyLock<Vec<(Builder, Jobs)>> = LazyLock::new(|| {
    let examples = |setup: Builder| {
        let printer = setup.clone().build().unwrap();
        let bytes = |hex: &str| printer.read(hex.as_bytes(), Some(Form::Hex)).unwrap().bytes;
        (setup, printer.commands().iter().map(|command| bytes(&command.example)).collect())
    };
    every_setup().into_iter().map(examples).collect()
});

/// A printer and a job for it: examples, some with a byte changed or their end cut off, and noise.
fn job() -> impl Strategy<Value = (Builder, Vec<u8>)> {
    (0..EXAMPLES.len()).prop_flat_map(|index| {
        let (setup, examples) = &EXAMPLES[index];
        let damaged = (select(&examples[..]), any::<usize>(), any::<Option<u8>>()).prop_map(
            |(mut bytes, at, byte)| {
                let at = at % bytes.len();
                match byte {
                    Some(byte) => bytes[at] = byte,
                    None => bytes.truncate(at),
                }
                bytes
            },
        );
        let utf8 = "[aé€Хÿ中\u{81}\u{FFFD}\n\x1B!]{0,6}".prop_map(String::into_bytes);
        let piece = prop_oneof![select(&examples[..]), damaged, vec(any::<u8>(), 0..12), utf8];
        (Just(setup.clone()), vec(piece, 0..16).prop_map(|pieces| pieces.concat()))
    })
}

/// The replies, the report, the pixels and the memory.
fn outcome<'a>(
    setup: &Builder,
    state: Option<State>,
    chunks: impl Iterator<Item = &'a [u8]>,
) -> (Vec<u8>, Report, Vec<u8>, Vec<u8>) {
    let mut printer = setup.clone().build().unwrap();
    let mut replies = printer.write(&[]).as_bytes().to_vec();
    state.inspect(|&state| drop(printer.set_state(state, true)));
    chunks.for_each(|chunk| replies.extend(printer.write(chunk).as_bytes()));
    state.inspect(|&state| replies.extend(printer.set_state(state, false).as_bytes()));
    let pixels = printer.view(Look::Dots, 1.0).rgba(0..printer.paper().height().min(3000));
    (replies, printer.report(), pixels, printer.memory())
}

fn assert_covers(report: &Report, length: usize) {
    let end = report.commands.iter().fold(0, |end, command| {
        assert_eq!(command.offset, end);
        end + command.length
    });
    assert_eq!(end, length);
    for found in &report.diagnostics {
        assert!(found.offset + found.length <= length && found.count > found.repeats.len());
        assert!(found.repeats.iter().all(|span| span.offset + span.length <= length));
        let edits = found.fix.as_ref().map_or(&[][..], |fix| &fix.edits);
        assert!(edits.is_sorted_by(|a, b| a.offset + a.length < b.offset));
        assert!(edits.iter().all(|edit| edit.offset + edit.length <= length));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 4 * ProptestConfig::default().cases,
        ..Default::default()
    })]

    #[test]
    fn chunking_changes_nothing(
        (setup, job) in job(),
        size in 1..9usize,
        state in proptest::option::of(select(State::ALL)),
    ) {
        let whole = outcome(&setup, state, [&job[..]].into_iter());
        let chunked = outcome(&setup, state, job.chunks(size));
        prop_assert_eq!((&whole.0, &whole.1), (&chunked.0, &chunked.1));
        prop_assert!(whole == chunked);
        assert_covers(&whole.1, job.len());
    }

    #[test]
    fn torn_off_receipts_hold_every_byte_once(
        (setup, job) in job(),
        size in 1..40usize,
        state in select(State::ALL),
    ) {
        let mut printer = setup.tear_off(true).build().unwrap();
        for (index, chunk) in job.chunks(size).enumerate() {
            printer.set_state(state, index % 5 > 2);
            printer.write(chunk);
            match index % 7 {
                3 => drop(printer.disconnect()),
                5 => printer.tear_off(),
                _ => {}
            }
        }
        let mut receipts = printer.take_receipts();
        receipts.push(printer.finish());
        receipts.iter().for_each(|receipt| assert_covers(receipt.report(), receipt.bytes().len()));
        prop_assert_eq!(receipts.iter().flat_map(|r| r.bytes().to_vec()).collect::<Vec<_>>(), job);
    }

    #[test]
    fn noise_is_accounted_for(setup in select(every_setup()), noise in vec(any::<u8>(), 0..2000)) {
        assert_covers(&outcome(&setup, None, [&noise[..]].into_iter()).1, noise.len());
    }

    #[test]
    fn any_text_is_read_or_refused_at_a_place_in_it(
        text in r#"([ \n,"“\\/xé€-]|ESC|0x|1B|27|LF|[0-9a-g]){0,30}"#,
        form in proptest::option::of(select(Form::ALL)),
    ) {
        if let Err(error) = Printer::new("stp-131").unwrap().read(text.as_bytes(), form) {
            let tearbar::Error::Syntax { line, column, .. } = error else { panic!("{error}") };
            prop_assert!(text.split('\n').nth(line - 1).unwrap().chars().count() >= column);
        }
    }

    #[test]
    fn a_live_auto_puts_each_byte_on_one_receipt(
        jobs in vec((job().prop_map(|(_, job)| job), 1..200_usize, 0..8_u8), 1..6),
    ) {
        let mut printer = Printer::builder("auto").tear_off(true).build().unwrap();
        let (mut sent, mut receipts) = (Vec::new(), Vec::new());
        for (job, chunk, then) in &jobs {
            job.chunks(*chunk).for_each(|part| drop(printer.write(part)));
            sent.extend_from_slice(job);
            match then {
                0 | 1 => drop(printer.disconnect()),
                2 => drop(printer.lose_connection()),
                3 | 4 => drop(printer.set_state(State::PaperOut, *then == 3)),
                5 => drop(printer.run_out_after(Some(*chunk % 4))),
                6 => printer.tear_off(),
                _ => {}
            }
            receipts.extend(printer.take_receipts());
        }
        printer.tear_off_waiting();
        receipts.extend(printer.take_receipts());
        // A port that is set to seven bits takes the eighth off for good.
        let low = |bytes: &[u8]| bytes.iter().map(|byte| byte & 0x7F).collect::<Vec<_>>();
        prop_assert_eq!(receipts.iter().flat_map(|it| low(it.bytes())).collect::<Vec<_>>(), low(&sent));
    }
}
