//! Text in another code page than the one in force.

use crate::support::Bench;

#[test]
fn text_on_a_blank_page_is_counted() {
    let bench = Bench::new("generic-58").print(r#"ESC "t" 255 "a" 0xA1 0xD2 LF 0xE1 LF"#);
    assert_eq!(bench.faults(), ["wrong-code-page@4"]);
    assert!(bench.report().diagnostics[0].message.contains("3 characters printed as spaces"));
}
