//! The forms that people paste. `cases.txt` explains its own layout.

use proptest::{prelude::*, sample::select, test_runner::RngSeed};
use tearbar::{Error, Form, Printer};

use super::{
    programs::{self, PROGRAMS},
    read,
    surroundings::REPORTS,
};

const JOB: &str = "1b40436166820a1d564200";

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

fn examples() -> Vec<String> {
    let file: serde_json::Value = serde_json::from_str(include_str!("paste-forms.json")).unwrap();
    assert_eq!(file["bytes"], JOB);
    let forms = file["forms"].as_array().unwrap();
    forms.iter().map(|form| form["example"].as_str().unwrap().into()).collect()
}

/// Each the expected outcome and the text.
fn cases() -> Vec<(&'static str, &'static str)> {
    let cases = include_str!("cases.txt").trim_end().split("\n=== ").skip(1);
    cases.map(|case| case.split_once('\n').unwrap()).collect()
}

fn outcome(input: &[u8]) -> String {
    match read(input) {
        Ok(job) if job.form == Form::Text && job.bytes == input => "text".into(),
        Ok(job) => format!("{} {}", job.form.name(), hex(&job.bytes).replace(JOB, "job")),
        Err(Error::Syntax { line, column, .. }) => format!("error {line}:{column}"),
        Err(error) => error.to_string(),
    }
}

/// The same text as editors and web pages leave it.
fn savings(text: &str) -> [Vec<u8>; 5] {
    let windows = format!("\u{FEFF}{text}\n").replace('\n', "\r\n");
    [
        text.into(),
        format!("{text}\n").into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        windows.into(),
        text.replace(' ', "\u{A0}").replace('"', "”").replace('\'', "’").into(),
    ]
}

#[test]
fn every_example_gives_the_same_bytes_however_it_was_saved() {
    let inputs = examples().into_iter().flat_map(|example| savings(&example));
    let wrong: Vec<_> = inputs
        .filter(|input| !outcome(input).ends_with(" job"))
        .map(|input| format!("{:?}: {}", String::from_utf8_lossy(&input), outcome(&input)))
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn other_members_of_each_family_are_read_and_text_is_left_alone() {
    let mut wrong = Vec::new();
    for (expected, text) in cases() {
        let forms = if expected == "text" { 2 } else { 5 };
        let failure =
            savings(text).into_iter().take(forms).find(|input| outcome(input) != expected);
        wrong.extend(failure.map(|input| {
            let error = read(&input).err().map(|error| error.to_string());
            format!(
                "{:?}: {}, not {expected}. {error:?}",
                String::from_utf8_lossy(&input),
                outcome(&input)
            )
        }));
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn another_plausible_reading_is_offered() {
    let job = read("10 04 01").unwrap();
    assert_eq!((job.form, job.alternative), (Form::Hex, Some(Form::Decimal)));
    assert_eq!(read("FACE").unwrap().alternative, Some(Form::Hex));
    assert_eq!(read("1B 40").unwrap().alternative, None);
    let named = Printer::new("stp-131").unwrap().read(b"10 04 01", Some(Form::Decimal)).unwrap();
    assert_eq!((&named.bytes[..], named.alternative), (&[10, 4, 1][..], None));
}

#[test]
fn a_trace_gives_the_source_of_each_byte() {
    let printer = Printer::new("stp-131").unwrap();
    let traces: [(_, _, &[_]); 4] = [
        (Form::Notation, "\u{FEFF}ESC \"é\\n\" 10", &["ESC", "é", "\\n", "10"]),
        (Form::Code, "a = [-126]; send(b'\\x1b@' + a)", &["\\x1b", "@", "-126"]),
        (Form::Hex, "TX: 1b40 0x0A", &["1b", "40", "0x0A"]),
        (Form::Text, "aé", &["a", "é", "é"]),
    ];
    for (form, text, expected) in traces {
        let sources = printer.trace(text, form).unwrap().into_iter();
        let sources: Vec<_> = sources.map(|at| &text[at.start as usize..at.end as usize]).collect();
        assert_eq!(sources, expected);
    }
}

#[test]
fn the_start_of_a_long_paste_chooses_the_printer() {
    // Each opens with `ESC M 1`, which the first choice lacks.
    let pastes = [
        ("1b4d01", "410a"),
        ("27,77,1,", "65,10,"),
        ("b'\\x1bM\\x01", "A\\n"),
        ("send(\"\\x1bM\\x01\");\n", "send(\"é\\n\");\n"),
        ("G00B", "QUEK"),
        ("%1BM%01", "A%0A"),
        ("[ESC]M[SOH]", "A[LF]"),
        ("^[M^A", "A\n"),
    ];
    for (start, line) in pastes {
        let text = start.to_owned() + &line.repeat((2 << 20) / line.len());
        let (_, choice) = Printer::builder("auto").choose_for(text.as_bytes(), None).unwrap();
        assert_ne!(choice.printer, "stp-131", "{start}");
    }
}

#[test]
fn repeats_stop_at_the_size_limit() {
    for text in ["00000000  00 00  |..|\n*\nfffffffff0", "b'\\x1b@' * 99999999999"] {
        assert_eq!(read(text), Err(Error::TooLarge));
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 16 * ProptestConfig::default().cases,
        ..Default::default()
    })]

    #[test]
    fn damaged_pastes_are_traced_or_refused(
        (_, first) in select([cases(), programs::cases(PROGRAMS), programs::cases(REPORTS)].concat()),
        second in select(examples()),
        (kept, skipped) in (0..240usize, 0..30usize),
        joint in r#"[ \n"'`\\/*#$&%^.,:=()\[\]{}<>é“0x-]{0,4}"#,
    ) {
        let text: String = first.chars().take(kept).chain(joint.chars()).chain(second.chars().skip(skipped)).collect();
        let printer = Printer::new("stp-131").unwrap();
        let _ = printer.read(text.as_bytes(), None);
        for &form in Form::ALL {
            let (job, sources) = (printer.read(text.as_bytes(), Some(form)), printer.trace(&text, form));
            prop_assert_eq!(job.map(|job| job.bytes.len()), sources.clone().map(|all| all.len()));
            let is_in_text = |at: &std::ops::Range<u32>| text.get(at.start as usize..at.end as usize).is_some();
            prop_assert!(sources.unwrap_or_default().iter().all(is_in_text));
        }
    }
}
