//! What the targets share: a job goes through everything that a host can ask of a printer.

use std::{io::sink, sync::LazyLock};

use tearbar::{Builder, Form, Look, Printer, PrinterInfo, State};

pub static PRINTERS: LazyLock<Vec<PrinterInfo>> = LazyLock::new(tearbar::printers);

pub const ON_NETWORK: u8 = 0x80;

/// Pictures of longer paper would take all the time.
const MAX_PICTURE_ROWS: usize = 600;

pub fn pick<T>(choices: &[T], byte: u8) -> &T {
    &choices[usize::from(byte) % choices.len()]
}

pub fn printers_of(dialect: &str) -> Vec<&'static PrinterInfo> {
    PRINTERS.iter().filter(|info| info.dialect == dialect).collect()
}

/// Seven bytes come before the job: the printer, two settings with their values, the size of a
/// chunk, and what else to do. The printer's top bit puts it on a network.
pub fn print(dialect: &str, input: &[u8]) {
    let Some((&[printer, a, b, c, d, chunk, extra], job)) = input.split_first_chunk() else {
        return;
    };
    let info = *pick(&printers_of(dialect), printer & !ON_NETWORK);
    let builder = [(a, b), (c, d)].iter().fold(
        Printer::builder(info.id).on_network(printer & ON_NETWORK != 0),
        |builder, &(key, value)| match info.settings.get(usize::from(key % 16)) {
            Some(setting) => builder.set(setting.key, pick::<&str>(&setting.values, value)),
            None => builder,
        },
    );
    let Ok(mut printer) = builder.clone().build() else { return };
    let chunks = job.chunks(usize::from(chunk) + 1);

    match extra % 4 {
        0 | 1 => chunks.for_each(|chunk| drop(printer.write(chunk))),
        _ => printer = operate(builder.clone(), chunks, extra),
    }
    let report = printer.report();
    examine(&printer);
    poll(&mut printer);
    match extra {
        1 => {
            let mut whole = builder.build().unwrap();
            whole.write(job);
            assert_eq!(whole.report(), report);
        }
        4 => {
            let notation = printer.to_notation(job);
            assert_eq!(printer.read(notation.as_bytes(), Some(Form::Notation)).unwrap().bytes, job);
        }
        8 | 12 if report.height <= MAX_PICTURE_ROWS => {
            printer.write_png(if extra == 8 { Look::Dots } else { Look::Paper }, sink()).unwrap();
        }
        16 => drop(builder.choose_for(job, Some(Form::Binary))),
        20 => drop(builder.memory(&printer.memory()).build().unwrap()),
        _ => {}
    }
    printer.finish();
}

/// Writes the chunks, and between them does what a person or a host might.
fn operate<'a>(builder: Builder, chunks: impl Iterator<Item = &'a [u8]>, extra: u8) -> Printer {
    let builder = builder.tear_off(extra & 4 != 0).live(extra & 1 != 0);
    let mut printer = builder.real_time(extra & 8 != 0).build().unwrap();
    printer.keep_pace(extra & 16 != 0);
    for chunk in chunks {
        printer.write(chunk);
        let action = chunk.iter().fold(extra, |sum, &byte| sum.wrapping_add(byte));
        let argument = action / 16;
        match action % 16 {
            0 => drop(printer.set_state(*pick(State::ALL, argument), true)),
            1..=3 => State::ALL.iter().for_each(|&state| drop(printer.set_state(state, false))),
            4 => drop(printer.power_cycle()),
            5 => drop((printer.disconnect(), printer.connect())),
            6 => drop(printer.hold_feed(argument % 2 == 0)),
            7 => drop(printer.run_out_after(Some(argument.into()))),
            8 => printer.tear_off(),
            9 => poll(&mut printer),
            _ => drop(printer.advance_clock(u32::from(argument) * 100)),
        }
        printer.take_receipts();
    }
    printer
}

/// The status port gives the framed status twice, whatever the job has done.
fn poll(printer: &mut Printer) {
    let answer = printer.answer_status_port();
    assert_eq!(printer.has_status_port(), !answer.is_empty());
    let (first, second) = answer.split_at(answer.len() / 2);
    assert_eq!(first, second);
    assert!(matches!(first, [] | [_, 0x80..=0xFF, .., 0, 0]), "{first:02X?}");
}

fn examine(printer: &Printer) {
    let (inspection, length) = (printer.inspect(), printer.received().len());
    inspection.explain(0..inspection.count().min(200));
    inspection.areas(0..length);
    inspection.areas(length / 2..length / 2 + 1);
    inspection.byte_at(5, 5);
    printer.snapshot();
    printer.stored();
    printer.text();
}
