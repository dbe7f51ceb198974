//! Jobs from public bug reports, pasted as they were, with no printer named.

use tearbar::{Head, Printer, Severity};

/// The lines on the paper, and the codes of the warnings.
#[track_caller]
fn assert_verdict(paste: &str, lines: &[&str], codes: &[&str]) {
    let (builder, _) = Printer::builder("auto").choose_for(paste.as_bytes(), None).unwrap();
    let mut printer = builder.build().unwrap();
    let job = printer.read(paste.as_bytes(), None).unwrap();
    printer.write(&job.bytes);
    let report = printer.report();
    let warnings = job
        .diagnostics
        .iter()
        .chain(&report.diagnostics)
        .filter(|it| it.severity != Severity::Info);
    assert_eq!(warnings.map(|it| it.code.to_string()).collect::<Vec<_>>(), codes, "{paste}");
    assert_eq!(report.lines.iter().map(|line| &line.text).collect::<Vec<_>>(), lines, "{paste}");
    assert_eq!(printer.info().head, Head::Thermal, "{paste}");
}

#[test]
fn a_sound_job_prints_on_a_thermal_printer() {
    assert_verdict("1B 40 48 65 6C 6C 6F 0A 1D 56 41 03", &["Hello"], &[]);
    assert_verdict("1B 40 1B 74 15 B9 E9 D3 B4 D7 E8 C1 0A", &["น้ำดื่ม"], &[]);
}

#[test]
fn a_fault_is_reported_and_not_escaped() {
    assert_verdict("1D F9 20 31 1B 40 54 65 61 0A", &["Tea"], &["unknown-command"]);
    assert_verdict(
        &format!("1B 40 1D 76 30 00 01 00 50 00 {} 1D 56 00", "55 ".repeat(80)),
        &[],
        &["cut-before-feed"],
    );
    assert_verdict(
        &format!("1B 40 1D 76 30 00 00 02 00 08 {} 0A", "FF 81 ".repeat(8)),
        &[],
        &["wrong-length"],
    );
    assert_verdict("1B 40 1B 74 24 9A 85 83 84 20 98 81 84 0A", &["תודה רבה"], &["unshaped-text"]);
}

#[test]
fn so_is_a_fault_in_source_code() {
    let page = r#"<?php
const ESC = "\x1b";
echo ESC."@";
echo ESC."L";
echo ESC."T".chr(1);
echo "Side\n";
"#;
    assert_verdict(page, &[], &["unprinted-text"]);

    let drawer = r#"qz.append("Bye\r\n");
qz.append("\x1D\x56\x41"); // cut
qz.append(chr(27) + "\x70" + "\x30" + chr(25) + chr(25));
qz.print();
"#;
    assert_verdict(drawer, &["Bye"], &["swallowed-command"]);

    let opos = r#"Dim ESC As String = Chr(&H1B)
Dim s As String
s = ESC + "|cA" + ESC + "|bC" + "Cafe" + vbLf
s += ESC + "|N" + "Tea" + vbLf + ESC + "|100fP"
"#;
    assert_verdict(opos, &["cAbCCafe", "NTea"], &["wrong-dialect"]);
}
