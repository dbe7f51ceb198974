use super::{generic, print};
use crate::support::{Bench, NONE, block};

fn asian(encoding: &str, job: &str) -> Bench {
    Bench::set("tm-t88v", &[("multibyte", encoding)]).print(job)
}

#[test]
fn each_encoding_prints_its_own_characters_21_to_a_line() {
    let words = [
        ("gbk", "0xD6 0xD0", "中"),
        ("big5", "0xA4 0xA4", "中"),
        ("shift-jis", "0x92 0x86", "中"),
        ("euc-kr", "0xC7 0xD1", "한"),
    ];
    for (encoding, bytes, word) in words {
        let printed = asian(encoding, &format!("{} LF", format!("{bytes} ").repeat(22)));
        assert_eq!(printed.lines(), [word.repeat(21), word.into()]);
        assert!(printed.dots().iter().count() > 22 * 40);
    }
}

#[test]
fn a_japanese_model_has_half_width_kana_and_jis() {
    assert_eq!(
        asian("shift-jis", r#"0xB1 0x82 0xA0 FS "C" 0 "Cf" FS "&" "Cf$\"" FS "." "!" LF"#).lines(),
        ["ｱあCf中あ!"]
    );
}

#[test]
fn a_user_character_is_24_by_24_and_takes_every_style() {
    let square = format!(r#"FS "2" 0xFE 0xA1 {}"#, "255 ".repeat(72));
    let with = |style| asian("gbk", &format!("{square} {style} 0xFE 0xA1 LF")).dots();
    assert_eq!(with(""), block(0..24, 0..24));
    assert_eq!(with(r#"GS "!" 0x21"#), block(0..72, 0..48));
    assert_eq!(with(r#"ESC "!" 0x30"#), block(0..24, 0..24));
    assert_eq!(with(r#"FS "S" 40 2 GS "B" 1"#), block(0..40, 0..24) | block(64..66, 0..24));
    assert_eq!(with(r#"FS "(A" 2 0 48 1"#), block(0..16, 5..21));
    assert_eq!(asian("gbk", r#"FS "-" 2 0xA1 0xA1 LF"#).dots(), block(0..24, 24..26));
}

#[test]
fn a_unit_without_the_font_reads_the_commands_and_warns_at_fs_and() {
    let printed = print(r#"FS "C" 48 FS "-" 48 FS "S" 0 0 FS "." "a" LF"#);
    assert_eq!(printed.lines(), ["a"]);
    assert_eq!(printed.faults(), NONE);
    assert_eq!(print(r#"FS "&""#).faults(), ["multibyte-mode@0"]);
}

#[test]
fn generic_printers_read_utf_8() {
    let mut bench = generic(r#"FS "(C" 2 0 48 2"#);
    "Café Хлеб 中文\n".bytes().for_each(|byte| drop(bench.printer.write(&[byte])));
    assert_eq!(bench.lines(), ["Café Хлеб 中文"]);
    assert_eq!(bench.faults(), NONE);
    bench.printer.write(b"\xF0\x9F\x98\x80\xC3\n");
    assert_eq!(bench.faults(), ["missing-glyph@29", "multibyte-mode@33"]);
}
