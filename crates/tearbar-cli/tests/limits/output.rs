//! Output that cannot be written.

use std::fs;

use crate::{Outcome, after_a_line, run_script};

/// Files can grow no further than a block or two, as on a disk that is nearly full.
const SMALL_DISK: &str = "trap '' XFSZ; ulimit -f 2";

fn assert_unchanged(outcome: &Outcome, name: &str) {
    let read = |name| fs::read(outcome.folder.path().join(name)).unwrap();
    assert_eq!(read(name), read("before"));
    let files = fs::read_dir(&outcome.folder).unwrap().count();
    assert_eq!(files, ["job", "out", "errors", "before", name].len());
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_named() {
    for (arguments, name) in [
        ("render job >/dev/full", "to standard output"),
        ("inspect job >/dev/full", "to standard output"),
        ("check job >/dev/full", "to standard output"),
        ("--help >/dev/full", "to standard output"),
        ("--version >/dev/full", "to standard output"),
        ("render job --format png -o /dev/full", "/dev/full"),
    ] {
        let outcome = run_script(&format!(r#""$0" {arguments}"#), b"\x1b@one\ntwo");
        outcome.assert_ends(2, &format!("cannot write {name}: No space left on device"));
    }
}

#[test]
fn a_file_that_cannot_be_replaced_keeps_its_contents() {
    let script = format!(r#"echo old | tee before >a.txt; {SMALL_DISK}; "$0" render job -o a.txt"#);
    let outcome = run_script(&script, &after_a_line(b"", b"line\n", 1000));
    outcome.assert_ends(2, "cannot write a.txt");
    assert_unchanged(&outcome, "a.txt");
}

#[test]
fn a_memory_that_cannot_be_saved_keeps_its_contents() {
    let render = r#""$0" render -p stp-131 --nv a.nv"#;
    let script = format!("{render}; cp a.nv before; {SMALL_DISK}; {render} job");
    let outcome = run_script(&script, &after_a_line(b"\x1cq\x01\x20\0\x20\0", b"U", 8192));
    outcome.assert_ends(2, "cannot write a.nv");
    assert_unchanged(&outcome, "a.nv");
}

#[test]
fn a_closed_pipe_is_mentioned_and_is_no_error() {
    let script = r#"("$0" inspect job; echo "status $?" >&2) | head -n 1"#;
    let outcome = run_script(script, &after_a_line(b"", b"line\n", 20_000));
    outcome.assert_ends(0, "so the rest of the output was not written\nstatus 0");
}
