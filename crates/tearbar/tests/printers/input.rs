mod families;
mod listing;
mod programs;
mod surroundings;

use tearbar::{Form, Job, Printer};

fn read(input: impl AsRef<[u8]>) -> Result<Job, tearbar::Error> {
    Printer::new("stp-131").unwrap().read(input.as_ref(), None)
}

fn assert_reads(input: impl AsRef<[u8]>, form: Form, bytes: &[u8]) {
    let job = read(input).unwrap();
    assert_eq!((job.form, &job.bytes[..]), (form, bytes));
}

#[test]
fn hex_takes_any_separator() {
    for text in ["1B 40 0A", "1b400a", "0x1B, 0x40, 0xA", "1B-40-0A", "1b:40\r\n0a // feed"] {
        assert_reads(text, Form::Hex, b"\x1b@\n");
    }
    assert_reads("10 04 04", Form::Hex, b"\x10\x04\x04");
}

#[test]
fn notation_has_names_numbers_text_and_comments() {
    assert_reads("ESC \"a\" 1 // centre\n0x41 \"\\\"//\\n\"", Form::Notation, b"\x1ba\x01A\"//\n");
    assert_reads("27 64 LF", Form::Notation, b"\x1b@\n");
    assert_reads("esc\u{A0}“@” lf", Form::Notation, b"\x1b@\n");
}

#[test]
fn quoted_text_is_encoded_in_the_selected_page() {
    assert_reads(r#""¢" ESC "t" 2 "¢" ESC "@" "¢""#, Form::Notation, b"\x9b\x1bt\x02\xbd\x1b@\x9b");
}

#[test]
fn binary_and_plain_text_stay_as_they_are() {
    assert_reads(b"\x1b@1B 40\n", Form::Binary, b"\x1b@1B 40\n");
    assert_reads(b"caf\x82\n", Form::Binary, b"caf\x82\n");
    assert_reads("Total 9.80\n", Form::Text, b"Total 9.80\n");
}

#[test]
fn windows_encodings_read_the_same() {
    let utf_16: Vec<u8> = "\u{FEFF}1B 40\r\n".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_reads(utf_16, Form::Hex, b"\x1b@");
    assert_reads("\u{FEFF}1B 40", Form::Hex, b"\x1b@");
}

#[test]
fn a_typo_is_pointed_at() {
    let typos = [
        ("1B 40\n1B 6G 01", r#"line 2, column 4: "6G" is not hex"#),
        ("ESC \"@\"\n\"é\" 300", r#"line 2, column 5: "300" is more than a byte can hold"#),
        ("ESC \"@\" \"open", "line 1, column 9: this quote is not closed on its line"),
        ("LF \"aø\"", r#"line 1, column 6: "ø" is not in code page PC437. Select PC850"#),
    ];
    for (text, start) in typos {
        let message = read(text).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
}

#[test]
fn a_listing_saved_in_a_code_page_is_refused_at_the_character() {
    let printer = tearbar::Printer::new("stp-131").unwrap();
    let error = printer.read(b"ESC \"@\"\n\"Caf\xE9\" LF", None).unwrap_err().to_string();
    assert!(error.starts_with("line 2, column 5: this is not valid Unicode"), "{error}");
}
