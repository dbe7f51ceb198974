//! Jobs from real clients, damaged as people damage them. `--nocapture` shows the rates.

use std::{collections::BTreeMap, fs, ops::Range, path::Path};

use tearbar::{Builder, Code, Diagnostic, Form, Look, Printer, Report, Severity};

use crate::support::{PNG, apply};

struct Client {
    name: String,
    printer: Builder,
    job: Vec<u8>,
    report: Report,
    paper: Vec<u8>,
}

/// A job with one fault.
struct Damage {
    kind: &'static str,
    job: Vec<u8>,
    code: Code,
    /// The diagnostic has to start here.
    place: Range<usize>,
}

/// xorshift, so that every run has the same damage.
struct Dice(u64);

impl Dice {
    fn roll(&mut self, range: Range<usize>) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        range.start + (self.0 % range.len() as u64) as usize
    }
}

fn print(printer: &Builder, job: &[u8]) -> (Report, Vec<u8>) {
    let mut printer = printer.clone().build().unwrap();
    printer.write(job);
    let mut png = Vec::new();
    printer.write_png(Look::Dots, &mut png).unwrap();
    (printer.report(), png)
}

fn clients() -> Vec<Client> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/jobs");
    let mut paths: Vec<_> =
        fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let client = |path: &Path| {
        let expected: serde_json::Value =
            serde_json::from_slice(&fs::read(path.join("expected.json")).ok()?).unwrap();
        let mut printer = Printer::builder(expected["printer"].as_str().unwrap());
        for (key, value) in expected["settings"].as_object().into_iter().flatten() {
            printer = printer.set(key, value.as_str().unwrap());
        }
        let (name, job) =
            (path.file_name()?.to_string_lossy().into(), fs::read(path.join("job.bin")).unwrap());
        let (report, paper) = print(&printer, &job);
        Some(Client { name, printer, job, report, paper })
    };
    paths.iter().filter_map(|path| client(path)).collect()
}

/// The lengths and sizes of a command, from Epson's and Star's manuals.
fn fields(command: &[u8]) -> Vec<(&'static str, Range<usize>)> {
    match command {
        [0x1D, b'(', b'k', _, _, _, b'P', ..] => vec![("code", 3..5)],
        [0x1D, b'k', 65..=79, ..] => vec![("barcode", 3..4)],
        [0x1D, b'v', ..] => vec![("picture", 4..6), ("picture", 6..8)],
        [0x1B, b'*', ..=33, _, _, _, ..] | [0x1D, b'(', b'L', _, _, 48, 112, ..] => {
            vec![("picture", 3..5)]
        }
        [0x1D, b'8', b'L', _, _, _, _, 48, 112, ..] => vec![("picture", 3..7), ("picture", 15..17)],
        [0x1B, b'K' | b'L' | b'X' | b'k', _, _, _, ..] => vec![("picture", 2..4)],
        [0x1B, 0x1D, b'S', ..] => vec![("picture", 4..6), ("picture", 6..8)],
        [0x1B, 0x1D, b'y', b'D', b'1', ..] => vec![("code", 6..8)],
        [0x1B, 0x1D, b'x', b'D', ..] => vec![("code", 4..6)],
        _ => Vec::new(),
    }
}

impl Client {
    fn damage(&self, dice: &mut Dice) -> Vec<Damage> {
        let (mut all, mut seen) = (Vec::new(), BTreeMap::<&str, usize>::new());
        let is_escpos = self.printer.clone().build().unwrap().info().dialect == "escpos";
        for listed in &self.report.commands {
            let (start, command) = (listed.offset, &self.job[listed.offset..][..listed.length]);
            let is_faulty = warnings(&self.report)
                .any(|it| (it.offset..it.offset + it.length).contains(&start));
            let after = &self.job[start + listed.length..];
            let text = after.split(|&byte| byte < b' ').next().unwrap_or_default();
            let times = seen.entry(&listed.mnemonic).or_default();
            let mut add = |kind, code, bytes: Range<usize>, new: &[u8], at: usize| {
                let mut job = self.job.clone();
                job.splice(start + bytes.start..start + bytes.end, new.iter().copied());
                if job != self.job && !is_faulty && *times < 12 {
                    // A wrong page shows in the text that follows it.
                    let reach =
                        if code == Code::WrongCodePage { text.len() + command.len() } else { 1 };
                    all.push(Damage { kind, job, code, place: start + at..start + at + reach });
                }
            };
            // Star's SDK sends blank rows as loose zeros, so its picture may end at any of them.
            let has_no_end = command.starts_with(b"\x1b\x1dS") && after.starts_with(&[0]);
            for (kind, field) in fields(command).into_iter().filter(|_| !has_no_end) {
                let (sent, size) = (&command[field.clone()], field.len());
                let value = sent.iter().rev().fold(0, |n, &byte| n << 8 | usize::from(byte));
                let spell = |value: usize| value.to_le_bytes()[..size].to_vec();
                let slips = [
                    spell(value - dice.roll(1..(value / 3).clamp(2, 20))),
                    spell(value + dice.roll(1..20)),
                    sent.iter().rev().copied().collect(),
                    spell(if value % 256 == 0 { value } else { value % 256 }),
                ];
                slips
                    .iter()
                    .for_each(|new| add(kind, Code::WrongLength, field.clone(), new, field.start));
            }
            match *command {
                [0x1B, b'b', .., 0x1E] => {
                    let end = command.len() - 1..command.len();
                    add("no terminator", Code::SwallowedCommand, end, b"\0", 0)
                }
                _ if !is_escpos => {}
                [0x1B, b'd', lines @ 0..10] => {
                    add("digits", Code::OutOfRange, 2..3, &[b'0' + lines], 0)
                }
                [0x1D, b'w', dots] => add("digits", Code::OutOfRange, 2..3, &[b'0' + dots], 0),
                [0x1D, b'h', rows @ 10..=255] => {
                    add("digits", Code::OutOfRange, 2..3, rows.to_string().as_bytes(), 0)
                }
                [0x1D, b'V', ..] | [0x1B, b'@' | b'a' | b'E', ..] => {
                    let short: [&[u8]; 3] = [b"\x1bp\0", b"\x1bp\0\x19", b"\x1dVB"];
                    add("short command", Code::SwallowedCommand, 0..0, short[dice.roll(0..3)], 0)
                }
                [0x1D, b'v', ..] => {
                    add("mid-line", Code::NotAtLineStart, 0..0, b"Logo:", 5);
                    add("file", Code::ForeignFormat, 0..command.len(), PNG, 0);
                    add("file", Code::ForeignFormat, 8..command.len(), PNG, 8);
                }
                [0x1B, b't', _] if text.iter().filter(|byte| !byte.is_ascii()).count() > 2 => {
                    for page in [0, 16, 17, 255] {
                        add("code page", Code::WrongCodePage, 2..3, &[page], 0);
                    }
                }
                _ => {}
            }
            *times += 1;
        }
        all
    }
}

fn warnings(report: &Report) -> impl Iterator<Item = &Diagnostic> {
    report.diagnostics.iter().filter(|found| found.severity != Severity::Info)
}

fn choose(job: &[u8]) -> &'static str {
    Printer::builder("auto").choose_for(job, Some(Form::Binary)).unwrap().1.printer
}

#[derive(Debug, Default)]
struct Tally {
    jobs: usize,
    /// With the right code at the right byte.
    found: usize,
    /// And with no other warning that the sound job lacks.
    alone: usize,
    /// Lengths with a fix that gives other bytes than the client's.
    wrong_fixes: usize,
    /// With the printer that is chosen for the sound job.
    unmoved: usize,
}

#[test]
fn damage_gets_the_right_code_at_the_right_byte() {
    let (mut dice, mut tallies) = (Dice(0x7EA2_BA12), BTreeMap::<&str, Tally>::new());
    for client in clients() {
        let (deserved, chosen) = (warnings(&client.report).count(), choose(&client.job));
        for Damage { kind, job, code, place } in client.damage(&mut dice) {
            let (report, paper) = print(&client.printer, &job);
            if paper == client.paper && warnings(&report).count() == deserved {
                // Only blank dots were lost, or the other page has the same letters.
                continue;
            }
            let is_at = |it: &&Diagnostic| {
                place.contains(&it.offset) || it.repeats.iter().any(|r| place.contains(&r.offset))
            };
            let found = warnings(&report).filter(is_at).find(|it| it.code == code);
            let is_alone = found.is_some() && warnings(&report).count() <= deserved + 1;
            let fix = found.filter(|_| code == Code::WrongLength).and_then(|it| it.fix.as_ref());
            let is_misfixed = fix.is_some_and(|fix| apply(fix, &job) != client.job);
            let is_unmoved = choose(&job) == chosen;
            if !is_alone || is_misfixed || !is_unmoved {
                let all: Vec<_> =
                    warnings(&report).map(|it| (it.code, it.offset)).take(5).collect();
                println!("{}, {kind} at {}: {all:?} on {}", client.name, place.start, choose(&job));
            }
            let tally = tallies.entry(kind).or_default();
            tally.jobs += 1;
            tally.found += usize::from(found.is_some());
            tally.alone += usize::from(is_alone);
            tally.wrong_fixes += usize::from(is_misfixed);
            tally.unmoved += usize::from(is_unmoved);
        }
    }
    println!("{tallies:#?}");
    for (kind, tally) in tallies {
        let share = |count: usize| count * 100 / tally.jobs;
        // A rule or a short word reads as well in several pages. A file can take the place of the
        // one picture that showed the printer.
        let (found, unmoved) = match kind {
            "code page" => (85, 100),
            "file" => (100, 80),
            _ => (100, 95),
        };
        assert!(
            share(tally.found) >= found && share(tally.alone) >= found - 10,
            "{kind}: {tally:?}"
        );
        assert!(share(tally.unmoved) >= unmoved && tally.wrong_fixes == 0, "{kind}: {tally:?}");
    }
}
