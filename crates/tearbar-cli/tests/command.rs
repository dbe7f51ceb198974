//! The built command, run in an empty folder.

use std::{
    fs,
    io::Write,
    process::{Command, Stdio},
};

use serde_json::{Value, json};
use tempfile::TempDir;

struct Outcome {
    code: i32,
    out: Vec<u8>,
    errors: String,
}

impl Outcome {
    fn json(&self) -> Value {
        serde_json::from_slice(&self.out).unwrap()
    }
}

fn run_in(folder: &TempDir, arguments: &str, input: &str) -> Outcome {
    let mut child = Command::new(env!("CARGO_BIN_EXE_tearbar"))
        .args(arguments.split(' '))
        .current_dir(folder)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A wrong call ends before it reads.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let errors = String::from_utf8(output.stderr).unwrap();
    Outcome { code: output.status.code().unwrap(), out: output.stdout, errors }
}

fn run(arguments: &str, input: &str) -> Outcome {
    run_in(&TempDir::new().unwrap(), arguments, input)
}

#[test]
fn text_goes_to_standard_output_and_diagnostics_to_standard_error() {
    let outcome = run("render", "\x1b@one\ntwo");
    assert_eq!((outcome.code, &outcome.out[..]), (0, &b"one\n"[..]));
    assert!(outcome.errors.contains("\nwarning[unprinted-text] at byte 6: "));
}

#[test]
fn the_choice_of_a_printer_is_told_with_its_reason() {
    let job = r#"ESC "L" "page" FF"#;
    assert!(run("render", job).errors.starts_with("Chose -p tm-t20iii, because it is a common"));
    assert_eq!(run("render -p tm-t20", job).errors, "");
}

#[test]
fn the_report_has_its_documented_shape() {
    let job = r#"ESC "@" "TOTAL  9.80" LF GS "V" 66 0 ESC "p" 0 25 250 DLE EOT 1 DLE EOT 4"#;
    let report = run("render -p stp-131 --format json", job).json();
    let expected = json!({
        "printer": "stp-131", "width": 512, "height": 136,
        "lines": [{ "text": "TOTAL  9.80", "y": 0 }],
        "cuts": [{ "kind": "partial", "y": 30 }],
        "events": [{ "type": "pulse", "pin": 2, "onMs": 50, "offMs": 500 }],
        "replies": "12 12",
        "diagnostics": [],
    });
    for (key, value) in expected.as_object().unwrap() {
        assert_eq!(&report[key], value, "{key}");
    }
    assert_eq!(
        report["commands"][0],
        json!({ "offset": 0, "length": 2, "mnemonic": "ESC @", "summary": "Reset the printer" })
    );
}

#[test]
fn the_format_follows_the_extension() {
    let folder = TempDir::new().unwrap();
    for (name, start) in
        [("a.png", &b"\x89PNG"[..]), ("a.TXT", b"A\n"), ("a.json", b"{"), ("a.bin", b"\x1b@A")]
    {
        assert_eq!(run_in(&folder, &format!("render -o {name}"), "1B 40 41 0A").code, 0);
        assert!(fs::read(folder.path().join(name)).unwrap().starts_with(start), "{name}");
    }
}

#[test]
fn dots_is_the_printable_grid() {
    let png = run("render --format png --dots", "A\n\n").out;
    let reader = png::Decoder::new(std::io::Cursor::new(png)).read_info().unwrap();
    assert_eq!(reader.info().size(), (576, 60));
}

#[test]
fn from_overrides_the_guess() {
    assert_eq!(run("render --format bin --from binary", "41 0A").out, b"41 0A");
    assert_eq!(run("render --format bin --from notation", "41 10").out, b")\n");
}

#[test]
fn states_add_up() {
    let arguments = "render --format json --state paper-out --state drawer-high";
    assert_eq!(run(arguments, "10 04 04 10 04 01").json()["replies"], "7E 1E");
    let unseen = run("render -p tm-t20 --state paper-near-end", "0A").errors;
    assert_eq!(unseen, "As it is set, the Epson TM-T20 does not report paper-near-end.\n");
}

#[test]
fn a_wrong_call_exits_with_2_and_names_the_cause() {
    let calls = [
        ("render -p tm-99", "", "stp-131"),
        ("render -p stp-131 --set paper=58", "", "setting \"paper\""),
        ("render --state wet", "", "paper-out"),
        ("render missing\x1b.bin", "", "cannot read missing\u{FFFD}.bin"),
        ("render -o out.jpg", "", ".png"),
        ("render", "1B 40 1B 6G", "line 1, column 10"),
        ("render -p generic-80", "1D 76 30 00 FF FF FF FF", "over a limit"),
    ];
    for (arguments, input, cause) in calls {
        let outcome = run(arguments, input);
        assert_eq!(outcome.code, 2, "{arguments}");
        assert!(outcome.errors.contains(cause), "{}", outcome.errors);
    }
}

#[test]
fn the_job_is_never_overwritten() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("job.txt"), "41 0A").unwrap();
    assert_eq!(run_in(&folder, "render job.txt -o ./job.txt", "").code, 2);
    assert_eq!(fs::read(folder.path().join("job.txt")).unwrap(), b"41 0A");
}

#[test]
fn memory_lasts_from_one_run_to_the_next() {
    let folder = TempDir::new().unwrap();
    run_in(&folder, "render --nv nv", r#"FS "q" 1 1 0 1 0 "12345678""#);
    assert_eq!(run_in(&folder, "render --nv nv --format json", "1C 70 01 00").json()["height"], 8);
}

#[test]
fn a_damaged_memory_file_is_left_alone() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("nv"), "notes").unwrap();
    let outcome = run_in(&folder, "render --nv nv", "0A");
    assert_eq!((outcome.code, outcome.errors.contains("cannot use nv")), (2, true));
    assert_eq!(fs::read(folder.path().join("nv")).unwrap(), b"notes");
}

#[test]
fn printers_and_commands_are_listed() {
    assert!(run("printers", "").out.starts_with(b"stp-131 "));
    let commands = run("commands -p stp-131 --format json", "").json();
    assert_eq!(commands.as_array().unwrap().len(), 52);
    assert_eq!(commands[1]["mnemonic"], "LF");
    assert_eq!(commands[1]["example"], "66 69 72 73 74 0A 73 65 63 6F 6E 64 0A");
}

#[test]
fn inspect_lists_meanings_replies_and_faults_in_place() {
    let listing = run("inspect -p stp-131", r#"ESC "!" 0x29 DLE EOT 4 "Hi""#).out;
    let listing = String::from_utf8(listing).unwrap();
    let lines: Vec<_> =
        listing.lines().map(|l| l.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(lines[0], "0 1B 21 29 ESC ! Font B, emphasis, double width");
    assert_eq!(lines[2], "replies 12: paper present");
    assert_eq!(lines[3], r#"6 48 69 text "Hi""#);
    assert!(lines[4].starts_with("warning[unprinted-text] at byte 6"));
}

#[test]
fn a_job_s_control_codes_never_reach_the_terminal() {
    let job = "\x1d(k\x09\x001P0\x1b[2J\u{9b}\x1c(C\x02\x000\x02\u{9b}31m\x1b]0;title\x07\n\u{9d}";
    for command in ["inspect", "check", "render"] {
        let Outcome { out, errors, .. } = run(&format!("{command} -p generic-80"), job);
        let shown = String::from_utf8(out).unwrap() + &errors;
        assert!(!shown.is_empty() && !shown.contains(|c: char| c.is_control() && c != '\n'));
    }
}

#[test]
fn check_reads_every_job_and_exits_with_the_worst() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("good"), "\x1b@Hi\n").unwrap();
    fs::write(folder.path().join("bad"), "\x1b@Hi").unwrap();
    for (jobs, code) in [("good", 0), ("bad good", 1), ("missing bad", 2)] {
        let outcome = run_in(&folder, &format!("check {jobs}"), "");
        assert_eq!(outcome.code, code, "{jobs}");
        assert_eq!(outcome.out.starts_with(b"bad: warning[unprinted-text]"), code > 0);
    }
}

#[test]
fn what_a_paste_leaves_out_is_shown_by_every_command() {
    let paste = "p._raw(b'\\x1b@Tea\\n')\np.cut()\n";
    let warning = r#"warning[skipped-input] at byte 6: On line 2, "p.cut()" is a call to "#;
    assert!(run("render", paste).errors.contains(warning));
    assert_eq!(
        run("render --format json", paste).json()["diagnostics"][0]["code"],
        "skipped-input"
    );
    for (command, code) in [("inspect", 0), ("check", 1)] {
        let outcome = run(command, paste);
        assert!(String::from_utf8_lossy(&outcome.out).contains(warning), "{command}");
        assert_eq!(outcome.code, code);
    }
}

#[test]
fn check_fails_on_a_job_with_no_bytes() {
    for input in ["", "// To do\n", "```\n```\n"] {
        let outcome = run("check", input);
        assert!(String::from_utf8_lossy(&outcome.out).contains("the job is empty"), "{input}");
        assert_eq!(outcome.code, 1);
    }
}

#[test]
fn a_stand_in_is_told_and_the_report_keeps_its_id() {
    let outcome = run("render -p xp-58 --set cutter=on --format json", r#""Tea" LF"#);
    assert_eq!(outcome.json()["printer"], "generic-58");
    assert_eq!(
        outcome.errors,
        "Using -p generic-58 --set code-pages=xprinter, which stands in for the Xprinter XP-58.\n"
    );
    assert_eq!(run("render -p TM-T88V", r#""Tea" LF"#).errors, "");
    assert!(run("commands -p TM-T20II", "").errors.contains("stands in for the Epson TM-T20II"));
}

#[test]
fn labels_can_be_found() {
    let text = |arguments| String::from_utf8(run(arguments, "").out).unwrap();
    assert!(text("printers").contains("stands in for TM-T20II, "));
    assert_eq!(
        text("printers 326"),
        format!("{:<24} -p generic-80 --set code-pages=rongta\n", "Rongta RP326")
    );
    assert_eq!(run("printers tm-t82 --format json", "").json()[0]["name"], "TM-T82");
    let unknown = run("printers XP-59", "");
    assert!(unknown.code == 2 && unknown.errors.ends_with("Did you mean XP-58?\n"));
}
