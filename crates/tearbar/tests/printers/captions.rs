//! Where the text of a barcode stands. Epson's layouts are from photographs of a TM-T70 and a TM-T20.

use crate::support::{Bench, Dots, block};

const BARS: usize = 10;

fn barcode(id: &str, before: &str, m: u8, data: &str) -> Bench {
    let length = data.len();
    let data: Vec<String> = data.bytes().map(|byte| byte.to_string()).collect();
    let setup = format!(r#"GS "H" 2 GS "h" {BARS} GS "w" 2 {before}"#);
    Bench::new(id).print(&format!(r#"{setup} GS "k" {m} {length} {}"#, data.join(" ")))
}

fn caption(bench: &Bench) -> Dots {
    bench.dots().iter().filter(|&(_, y)| y >= BARS).map(|(x, y)| (x, y - BARS)).collect()
}

/// Ordinary text, each piece at a column of its own.
fn placed(id: &str, font: u8, pieces: &[(usize, &str)]) -> Dots {
    let piece = |(x, text): &(usize, &str)| format!(r#"ESC "$" {} {} "{text}" "#, x % 256, x / 256);
    let pieces: String = pieces.iter().map(piece).collect();
    Bench::new(id).print(&format!(r#"ESC "!" {font} {pieces} LF"#)).dots()
}

#[test]
fn an_epson_spreads_the_characters_over_the_bars() {
    // Each has its characters' middles at equal steps, with one more step at either end.
    let code_39 = [(17, "*"), (40, "A"), (63, "B"), (86, "*")];
    let bench = barcode("tm-t88v", "", 69, "AB");
    assert_eq!(bench.dots().bounds().0, 0..114);
    assert_eq!(caption(&bench), placed("tm-t88v", 0, &code_39));
    assert_eq!(bench.lines(), ["*AB*"]);

    // 136 dots, in font B and at the right of 576.
    let code_128 = [(440 + 30, "T"), (440 + 64, "e"), (440 + 98, "a")];
    let bench = barcode("tm-t20", r#"GS "f" 1 ESC "a" 2"#, 73, "{BTea");
    assert_eq!(caption(&bench), placed("tm-t20", 1, &code_128));
    assert_eq!(bench.lines(), ["Tea"]);

    let codabar = barcode("tm-t88v", "", 71, "A1B");
    assert_eq!(codabar.dots().bounds().0, 0..70);
    assert_eq!(caption(&codabar), placed("tm-t88v", 0, &[(12, "A"), (29, "1"), (47, "B")]));
}

#[test]
fn upc_a_and_ean_8_are_in_two_groups() {
    // The middles of modules 3 to 45 and 50 to 92, and of 3 to 31 and 36 to 64.
    for (m, data, groups) in [
        (65, "03600029145", [(48 - 36, "036000"), (142 - 36, "291452")]),
        (68, "9638507", [(34 - 24, "9638"), (100 - 24, "5074")]),
    ] {
        let bench = barcode("tm-t88v", "", m, data);
        assert_eq!(caption(&bench), placed("tm-t88v", 0, &groups));
        assert_eq!(bench.lines(), [groups.map(|(_, digits)| digits).concat()]);
    }
}

#[test]
fn ean_13_and_the_six_digits_of_upc_e_are_centred() {
    for (m, data, run) in
        [(67, "400638133393", (95 - 78, "4006381333931")), (66, "04210000526", (51 - 36, "425261"))]
    {
        let bench = barcode("tm-t88v", "", m, data);
        assert_eq!(caption(&bench), placed("tm-t88v", 0, &[run]));
        assert_eq!(bench.lines(), [run.1]);
    }
}

#[test]
fn code_93_has_boxes_for_its_ends_and_its_control_codes() {
    let bench = barcode("tm-t88v", "", 72, "A\x01B");
    // 146 dots, in seven steps.
    let hollow = |x: usize| block(x + 3..x + 9, 6..14).without(&block(x + 4..x + 8, 7..13));
    let letters = placed("tm-t88v", 0, &[(36, "A"), (78, "A"), (99, "B")]);
    assert_eq!(caption(&bench), hollow(15) | letters | block(60..66, 6..14) | hollow(120));
    assert_eq!((bench.lines(), bench.faults()), (vec!["□A■AB□".into()], vec![]));
    assert_eq!(barcode("tm-t88v", "", 72, "\0\x1a\x1b\x1f\x7f").lines(), ["□■U■Z■A■E■T□"]);
}

#[test]
fn other_makers_keep_one_centred_run() {
    for id in ["stp-131", "generic-80"] {
        assert_eq!(caption(&barcode(id, "", 69, "AB")), placed(id, 0, &[(57 - 24, "*AB*")]));
        assert_eq!(barcode(id, "", 66, "04210000526").lines(), ["04252614"]);
        assert_eq!(barcode(id, "", 72, "A\x01B").lines(), ["A B"]);
    }
}

#[test]
fn a_caption_is_laid_out_alike_on_a_page_and_upside_down() {
    let upright = barcode("tm-t88v", "", 72, "Tea");
    let on_page = barcode("tm-t88v", r#"ESC "L" GS "$" 20 0"#, 72, "Tea").print("FF");
    assert_eq!((on_page.dots(), on_page.faults()), (upright.dots(), vec![]));
    assert_eq!(on_page.lines()[0].trim(), "□Tea□");
    let turned = barcode("tm-t88v", r#"ESC "{" 1"#, 72, "Tea").dots();
    assert_eq!(turned.moved(|x, y| (511 - x, BARS + 23 - y)), upright.dots());
}
