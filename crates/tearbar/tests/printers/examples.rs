//! Every example of the catalogues, with its command and without it.

use tearbar::{Builder, CommandInfo, Form, Printer, Severity, State};

use crate::support::{Bench, Dots, every_setup};

/// Examples that show nothing: the dialect, the command, a part of its summary, and why.
const SHOW_NOTHING: &[(&str, &str, &str, &str)] = &[
    ("escpos", "CR", "Ignored", "these printers ignore it"),
    ("escpos", "ESC r", "Ignored", "these printers have one colour"),
    ("escpos", "ESC <", "head", "the head's place between lines leaves no trace"),
    ("escpos", "GS ( K", "ignored", "density and speed change no dots"),
    ("star-thermal", "ESC RS d", "the same", "density changes no dots"),
    ("star-thermal", "ESC RS r", "the same", "speed shows only at real speed"),
    ("star-thermal", "ESC * r Q", "the same", "speed shows only at real speed"),
    ("star-thermal", "ESC GS y S 0", "model 2", "both models are drawn alike"),
    ("star-thermal", "ESC * r N", "Drop", "the bytes that it drops are a part of it"),
    ("escpos", "GS |", "ignored", "density changes no dots"),
];

/// Examples that show their effect only in some state.
const NEED_A_STATE: &[(&str, &str, State)] = &[
    ("escpos", "DLE ENQ", State::CutterError),
    ("escpos", "ESC c 3", State::PaperNearEnd),
    ("escpos", "ESC c 4", State::PaperNearEnd),
    ("citizen", "ESC y", State::PaperNearEnd),
];

/// Examples that show their effect only with some setting.
const NEED_A_SETTING: &[(&str, &str, &str, &str)] = &[
    ("escpos", "FS C", "multibyte", "shift-jis"),
    ("star", "CR", "cr", "feeds"),
    ("star", "ESC GS 4", "ribbon", "black"),
    ("star", "ESC s", "multibyte", "gbk"),
    ("star-thermal", "CR", "cr", "feeds"),
    ("star-thermal", "ESC R", "multibyte", "none"),
    ("star-thermal", "ESC q", "multibyte", "shift-jis"),
    ("star-thermal", "ESC $", "multibyte", "shift-jis"),
    ("star-thermal", "ESC s", "multibyte", "gbk"),
    ("star-thermal", "ESC t", "multibyte", "gbk"),
    ("star-thermal", "ESC RS R", "multibyte", "gbk"),
    ("star-thermal", "ESC g", "multibyte", "gbk"),
    ("citizen", "SI", "cbm", "1"),
];

struct Example {
    setup: Builder,
    dialect: &'static str,
    command: CommandInfo,
    name: String,
}

/// For each printer, and each setting that gives it other commands.
fn every_example() -> Vec<Example> {
    let mut examples = Vec::new();
    for setup in every_setup() {
        let printer = setup.clone().build().unwrap();
        let (info, commands) = (printer.info(), printer.commands());
        let moved = info.settings.iter().find(|setting| setting.value != setting.values[0]);
        if moved.is_none_or(|setting| ["multibyte", "cbm"].contains(&setting.key)) {
            examples.extend(commands.into_iter().filter(|c| c.active).map(|command| Example {
                name: format!(
                    "{} on {} {}",
                    command.mnemonic,
                    info.id,
                    moved.map_or("", |s| s.value)
                ),
                setup: setup.clone(),
                dialect: info.dialect,
                command,
            }));
        }
    }
    examples
}

impl Example {
    fn is(&self, dialect: &str, mnemonic: &str) -> bool {
        (self.dialect, self.command.mnemonic) == (dialect, mnemonic)
    }

    /// A cut without a cutter, a choice of a sensor that is not there, and the like.
    fn lacks_its_part(&self) -> bool {
        if ["ESC RS A on mc-print2", "ESC * r t on tsp100 "]
            .iter()
            .any(|it| self.name.starts_with(it))
        {
            return true;
        }
        let cutter =
            self.command.summary.starts_with("Cut the paper").then_some(State::CutterError);
        let states = self.printed().info().states;
        self.states().chain(cutter).any(|state| !states.contains(&state))
    }

    fn states(&self) -> impl Iterator<Item = State> {
        let own = NEED_A_STATE.iter().filter(|(dialect, name, _)| self.is(dialect, name));
        own.map(|&(.., state)| state)
    }

    fn job(&self) -> Vec<u8> {
        let printer = self.setup.clone().build().unwrap();
        printer.read(self.command.example.as_bytes(), Some(Form::Hex)).unwrap().bytes
    }

    fn printed(&self) -> Printer {
        let mut printer = self.setup.clone().build().unwrap();
        printer.write(&self.job());
        printer
    }

    fn job_without_its_command(&self) -> Vec<u8> {
        let (mut job, commands) = (self.job(), self.printed().report().commands);
        for own in commands.iter().rev().filter(|c| c.mnemonic == self.command.mnemonic) {
            job.drain(own.offset..own.offset + own.length);
        }
        job
    }

    /// All that someone at the printer, or at the other end of its cable, could notice.
    fn outcome(&self, job: &[u8]) -> (Dots, Dots, String) {
        let settings = NEED_A_SETTING.iter().filter(|(dialect, name, ..)| self.is(dialect, name));
        let setup =
            settings.fold(self.setup.clone(), |setup, (.., key, value)| setup.set(key, value));
        let mut bench = self.states().fold(Bench::built(setup), Bench::in_state);
        bench.printer.write(job);
        let mut report = bench.report();
        // The command's own bytes may be among those that wait.
        report.status.buffered = 0;
        let rest = (report.height, report.cuts, report.events, report.replies, report.status);
        (bench.dots(), bench.red(), format!("{rest:?}"))
    }
}

#[test]
fn every_example_needs_its_command_unless_it_is_known_to_show_nothing() {
    let (mut wrong, mut unused) = (Vec::new(), SHOW_NOTHING.to_vec());
    for example in every_example().into_iter().filter(|example| !example.lacks_its_part()) {
        let excuses = |&(dialect, name, summary, _): &(&str, &str, &str, &str)| {
            example.is(dialect, name) && example.command.summary.contains(summary)
        };
        unused.retain(|excuse| !excuses(excuse));
        let [with, without] = [example.job(), example.job_without_its_command()];
        let shows_nothing = example.outcome(&with) == example.outcome(&without);
        if shows_nothing != SHOW_NOTHING.iter().any(excuses) {
            wrong.push(example.name);
        }
    }
    assert_eq!((wrong, unused), (vec![], vec![]));
}

#[test]
fn every_example_has_its_command_and_no_warning() {
    for example in every_example() {
        let (report, name) = (example.printed().report(), &example.name);
        assert!(report.commands.iter().any(|c| c.mnemonic == example.command.mnemonic), "{name}");
        // Dropping data is what these are for.
        if !example.is("escpos", "ESC =") && !example.is("star", "DC3") {
            let worst = report.diagnostics.iter().find(|found| found.severity > Severity::Info);
            assert_eq!(worst, None, "{name}");
        }
    }
}

#[test]
fn the_commands_that_are_said_to_write_flash_are_those_that_change_the_memory() {
    for example in every_example() {
        let (job, mut printer) = (example.job(), example.setup.clone().build().unwrap());
        let mut writers = Vec::new();
        for command in example.printed().report().commands {
            let before = printer.memory();
            printer.write(&job[command.offset..][..command.length]);
            if printer.memory() != before && !writers.contains(&command.mnemonic) {
                writers.push(command.mnemonic);
            }
        }
        let mut said = printer.lasting_commands(&job);
        // A real printer keeps its counters in flash, and Tearbar does not.
        said.retain(|line| !line.starts_with("GS g 0"));
        let said: Vec<_> = said.iter().filter_map(|line| line.split(": ").next()).collect();
        assert_eq!(said, writers, "{}", example.name);
    }
}
