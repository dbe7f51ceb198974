//! Source code as people paste it. `programs.txt` explains its own layout.

use tearbar::{Code, Error, Severity};

use super::read;

pub(super) const PROGRAMS: &str = include_str!("programs.txt");

/// Each the expected outcome and the text.
pub(super) fn cases(file: &str) -> Vec<(&str, &str)> {
    let cases = file.trim_end().split("\n=== ").skip(1);
    cases.map(|case| case.split_once('\n').unwrap()).collect()
}

/// The bytes, and the line that each warning names.
pub(super) fn outcome(input: impl AsRef<[u8]>) -> String {
    let job = match read(input) {
        Ok(job) => job,
        Err(Error::Syntax { line, column, .. }) => return format!("error {line}:{column}"),
        Err(error) => return error.to_string(),
    };
    let lines = job.diagnostics.iter().map(|found| {
        assert_eq!((found.code, found.severity), (Code::SkippedInput, Severity::Warning));
        format!(" !{}", found.message["On line ".len()..].split(',').next().unwrap())
    });
    job.bytes.escape_ascii().to_string() + &lines.collect::<String>()
}

/// Fails once, with every paste that is read otherwise.
pub(super) fn assert_outcomes<T: AsRef<[u8]>>(cases: impl Iterator<Item = (String, T)>) {
    let wrong = cases.filter(|(expected, input)| outcome(input) != *expected);
    let wrong: Vec<_> = wrong
        .map(|(expected, input)| {
            let said = read(&input).map(|job| job.diagnostics.into_iter().map(|it| it.message));
            let (text, found) = (String::from_utf8_lossy(input.as_ref()), outcome(&input));
            format!("{text}\n=> {found}, not {expected}. {:?}\n", said.map(Vec::from_iter))
        })
        .collect();
    assert!(wrong.is_empty(), "{} are wrong:\n{}", wrong.len(), wrong.join("\n"));
}

#[test]
fn a_program_gives_what_it_sends_or_says_what_is_missing() {
    assert_outcomes(cases(PROGRAMS).into_iter().map(|(expected, text)| (expected.into(), text)));
}

#[test]
fn windows_line_ends_and_a_fence_change_nothing() {
    assert_outcomes(cases(PROGRAMS).into_iter().flat_map(|(expected, text)| {
        [text.replace('\n', "\r\n") + "\r\n", format!("``` {text}\n```\nIt prints nothing.")]
            .map(|text| (expected.into(), text))
    }));
}

#[test]
fn one_cause_is_one_message_at_the_place_of_the_missing_bytes() {
    let job = read("p._raw(b'\\x1b@')\np.set(bold=True)\np.text('Tea\\n')\np.cut()").unwrap();
    let [found] = &job.diagnostics[..] else { panic!("{:?}", job.diagnostics) };
    let repeats: Vec<_> = found.repeats.iter().map(|span| span.offset).collect();
    assert_eq!((found.offset, found.count, &repeats[..]), (2, 3, &[2, 6][..]));
    assert!(found.message.starts_with(r#"On line 2, "p.set(bold=True)" is a call"#), "{found:?}");
}

#[test]
fn a_doubled_backslash_is_quoted_as_it_is_written() {
    let message = &read(r#"val job = "\\x1B@""#).unwrap().diagnostics[0].message;
    assert!(message.starts_with(r#"On line 1, "\\x1B" is sent as text"#), "{message}");
}

#[test]
fn a_library_is_named_with_its_heading_in_the_guide() {
    let guide = include_str!("../../../../../docs/guides/capture.md");
    let libraries = [
        ("escpos-php", "$printer->cut();"),
        ("python-escpos", "p.cut()"),
        ("node-thermal-printer", "printer.alignCenter();"),
        ("node-escpos", "printer.font('a').align('ct').text('Tea')"),
        ("ReceiptPrinterEncoder", "encoder.initialize().line('Tea').cut().encode()"),
        ("ESCPOS_NET", "printer.Write(e.CenterAlign());"),
        ("escpos-coffee", "escpos.writeLF(\"Tea\");"),
        ("DantSu", "printer.printFormattedText(\"[C]Tea\");"),
        ("esc_pos_utils", "bytes += generator.cut();"),
        ("Other libraries", "till.openCashDrawer();"),
    ];
    for (name, paste) in libraries {
        let message = &read(paste).unwrap().diagnostics[0].message;
        let anchor = name.to_lowercase().replace(['_', ' '], "-");
        assert!(message.ends_with(&format!("capture.md#{anchor}.")), "{message}");
        assert!(guide.contains(&format!("\n### {name}\n")), "{name}");
    }
}

#[test]
fn doubling_and_nesting_end_at_a_limit() {
    let doubled = "a = p.cut()\n".to_owned() + &"a = a + a\n".repeat(80);
    assert_eq!(read(doubled + "port.write(a)"), Err(Error::TooLarge));
    for opener in ["(", "[", "{ a ", "f(", "(byte)", "\"${", "1+("] {
        let text = "port.write(b'\\x1b@' + ".to_owned() + &opener.repeat(20_000);
        assert!(!read(text).is_ok_and(|job| job.diagnostics.is_empty()), "{opener}");
    }
}
