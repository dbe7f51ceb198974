//! The built command under a cap on its memory, with jobs and surroundings at their worst.
#![cfg(unix)]

#[path = "limits/listening.rs"]
mod listening;
#[path = "limits/output.rs"]
mod output;
#[path = "limits/star_thermal.rs"]
mod star_thermal;

use std::{
    fs,
    process::{Child, Command, Stdio},
    thread::sleep,
    time::{Duration, Instant},
};

use tearbar::{Form, MAX_JOB_BYTES};
use tempfile::TempDir;

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(300);

const STARS_WITH_FONTS: [&str; 4] = ["mc-print3", "mc-print2", "tsp100iv", "tsp650"];

/// Stops the command even if its test fails.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}

struct Outcome {
    code: Option<i32>,
    folder: TempDir,
}

impl Outcome {
    fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&fs::read(self.folder.path().join(name)).unwrap()).into()
    }

    #[track_caller]
    fn assert_ends(&self, code: i32, message: &str) {
        let errors = self.read("errors");
        assert_eq!(self.code, Some(code), "{errors}");
        assert!(errors.contains(message), "{errors}");
    }

    #[track_caller]
    fn assert_halted(&self, message: &str) {
        self.assert_ends(2, "error[limit]");
        self.assert_ends(2, message);
        assert!(self.read("out").starts_with("kept\n"));
    }
}

/// `$0` in the script is the command. macOS has no cap on memory, and goes without.
fn shell(folder: &TempDir, script: &str) -> Command {
    let mut shell = Command::new("sh");
    let script = format!("ulimit -v 1048576 2>/dev/null; {script}");
    shell.args(["-c", &script, env!("CARGO_BIN_EXE_tearbar")]);
    shell.current_dir(folder).stdin(Stdio::null());
    shell
}

fn run_script(script: &str, job: &[u8]) -> Outcome {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("job"), job).unwrap();
    let script = format!("exec >out 2>errors; {script}");
    let (mut running, start) = (Running(shell(&folder, &script).spawn().unwrap()), Instant::now());
    loop {
        if let Some(status) = running.0.try_wait().unwrap() {
            return Outcome { code: status.code(), folder };
        }
        assert!(start.elapsed() < PATIENCE, "it hangs");
        sleep(Duration::from_millis(10));
    }
}

fn run(arguments: &str, job: &[u8]) -> Outcome {
    run_script(&format!(r#"exec "$0" {arguments} job"#), job)
}

fn after_a_line(start: &[u8], piece: &[u8], times: usize) -> Vec<u8> {
    [b"\x1b@kept\n", start, &piece.repeat(times)].concat()
}

/// Runs a macro that is full of `piece` 255,000 times.
fn multiplied(piece: &[u8]) -> Vec<u8> {
    let definition = [b"\x1d:", &piece.repeat(2000 / piece.len())[..], b"\x1d:"].concat();
    after_a_line(&definition, b"\x1d^\xff\0\0", 1000)
}

#[test]
fn headers_that_promise_gigabytes() {
    for header in [&b"\x1dv0\0\xff\xff\xff\xff"[..], b"\x1d8L\xff\xff\xff\xff0p"] {
        run("render -p generic-80", &after_a_line(header, b"\0", 99)).assert_halted("64 MiB");
    }
}

#[test]
#[ignore = "slow; npm test runs it"]
fn endless_feeds() {
    let job = after_a_line(b"", b"\n", 4 << 20);
    for printer in ["stp-131", "sp500", "srp-275-citizen", "auto"].iter().chain(&STARS_WITH_FONTS) {
        run(&format!("render -p {printer}"), &job).assert_halted("500 m");
    }
}

#[test]
fn macros_that_print() {
    run("render -p stp-131", &multiplied(b"line\n")).assert_halted("500 m");
}

#[test]
fn macros_that_print_nothing() {
    run("render -p stp-131", &multiplied(b"\x1dL\0\0")).assert_halted("macros replay");
}

#[test]
fn overprinting_one_line() {
    let job = after_a_line(b"\x1d!\x77", b"WWWW\x1b$\0\0", 2 << 20);
    run("render -p stp-131", &job).assert_halted("printing over itself");
}

#[test]
fn lines_that_take_next_to_no_paper() {
    let job = after_a_line(b"", b".\x1bJ\x01", 4 << 20);
    run("render -p srp-275", &job).assert_halted("more work");
}

#[test]
fn millions_of_diagnostics() {
    let outcome = run("render -p stp-131", &after_a_line(b"", b"\x1ba\x09\x1b\x01", 1 << 20));
    outcome.assert_ends(0, "warning[limit]");
    assert!(outcome.read("errors").lines().count() < 100);
}

#[test]
#[ignore = "slow; npm test runs it"]
fn millions_of_replies() {
    run("render -p tm-t88v", &multiplied(b"\x1dIC")).assert_halted("4 MiB of replies");
    run("render -p sp500", &after_a_line(b"", b"\x1b\x06\x01", 1 << 20)).assert_halted("replies");
}

#[test]
fn a_million_commands_as_json() {
    let job = after_a_line(b"", b"\x10\x04\x01", 1_100_000);
    run("render -p stp-131 --format json -o /dev/null", &job).assert_ends(0, "warning[limit]");
}

#[test]
fn a_million_commands_inspected() {
    let job = after_a_line(b"", b"\x1dr\x01", 1_100_000);
    let outcome = run_script(r#""$0" inspect -p stp-131 job | tail -n 1"#, &job);
    assert!(outcome.read("out").contains("warning[limit]"), "{}", outcome.read("errors"));
}

#[test]
fn a_dump_that_repeats_a_line_for_gigabytes() {
    let dump = b"00000000  1b 40 41 0a  |.@A.|\n*\nfffffff0  0a  |.|\nfffffff1\n";
    run("render", dump).assert_ends(2, "limit of 64 MiB");
}

/// All of it is read. A header at its start then saves the time of printing it.
#[test]
#[ignore = "slow; npm test runs it"]
fn the_largest_input_in_each_form() {
    for &form in Form::ALL {
        let (start, piece) = match form {
            Form::Binary | Form::Text => ("\x1dv00~~~~", "AAAAAAAAAAAAAAA\n"),
            Form::Hex => ("1D 76 30 30 7E 7E 7E 7E\n", "41 41 41 41 41 41 41 41\n"),
            Form::Notation => ("GS \"v00~~~~\"\n", "\"A line of some length\" LF\n"),
            Form::Decimal => ("29,118,48,48,126,126,126,126", ", 100, 100, 100,\n100"),
            Form::Code => ("write(\"\\x1dv00~~~~\");\n", "write(\"A line of some length\\n\");\n"),
            Form::Escapes => ("\\x1dv00~~~~", "A line of some length\\n"),
            Form::Base64 => ("HXYwMH5+fn5+", "QUFB"),
            Form::Percent => ("%1Dv00~~~~", "A%20line%0A"),
            Form::Dump => ("", "00000000  1d 76 30 30 7e 7e 7e 7e  |.v00~~~~|\n"),
            Form::Manual => ("GS v 0 0 ~ ~ ~ ~\n", "<1B>H<40>H\n"),
            Form::Caret => ("^]v00~~~~", "A line of some length^J"),
            _ => unreachable!("{form:?} needs a case"),
        };
        let text = start.to_owned() + &piece.repeat((MAX_JOB_BYTES - start.len()) / piece.len());
        let arguments = format!("render -p stp-131 --from {}", form.name());
        run(&arguments, text.as_bytes()).assert_ends(2, "it announces");
    }
}

#[test]
fn input_that_never_ends() {
    run_script(r#"exec "$0" render /dev/zero"#, b"").assert_ends(2, "limit of 64 MiB");
}
