//! What keeps the 9-pin fonts readable, on every code page of every impact printer.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::RangeInclusive,
};

use crate::support::{Bench, Dots, NONE};

/// Each printer, how it selects a code page, and how it selects each of its fonts.
const PRINTERS: [(&str, &str, &[&str]); 5] = [
    ("srp-275", r#"ESC "t""#, &[r#"ESC "M" 1"#, r#"ESC "M" 0"#]),
    ("tm-u220", r#"ESC "t""#, &[r#"ESC "M" 1"#, r#"ESC "M" 0"#]),
    ("srp-275-star", r#"ESC GS "t""#, &[r#"ESC "M""#, r#"ESC "P""#]),
    ("sp500", r#"ESC GS "t""#, &[r#"ESC "M""#, r#"ESC "P""#]),
    ("srp-275-citizen", r#"ESC "t""#, &[""]),
];

/// Each mark's height in pins, the capitals that have it, and the same capitals without it.
const MARKS: [(usize, &str, &str); 12] = [
    (2, "ÀÈÌÒÙ", "AEIOU"),
    (2, "ÁÉÍÓÚÝĆĹŃŔŚŹЃЌ", "AEIOUYCLNRSZГК"),
    (2, "ÂÊÎÔÛ", "AEIOU"),
    (2, "ČĎĚŇŘŠŤŽ", "CDENRSTZ"),
    (2, "ĂĞЙЎ", "AGИУ"),
    (2, "ÃÑÕ", "ANO"),
    (2, "ŐŰ", "OU"),
    (3, "ÅŮ", "AU"),
    (1, "ËÏŸЁЇΪΫ", "EIYЕІΙΥ"),
    // These have their dots at the corners, which tells them from their small letters.
    (1, "ÄÖÜ", "AOU"),
    (1, "ĀĒĪŌŪ", "AEIOU"),
    (1, "ĖİŻ", "EIZ"),
];

/// Characters that look alike in any type.
const TWINS: &str = "AАΑ BВΒ CС EЕΕ HНΗ IІΙ JЈ KКΚ MМΜ NΝ OОΟ PРΡ SЅ TТΤ XХΧ YΥҮ ZΖ ÐĐ \
    aа cс eе iі jј oоο pр sѕ xх yу ΓГ ΦФ µμ -\u{AD}ｰ ·\u{5BC} \u{5BA}\u{5C2}";

type Glyphs = BTreeMap<char, Dots>;

/// The glyphs of each code page of a printer, in a font.
fn pages(printer: &str, select_page: &str, font: &str) -> Vec<Glyphs> {
    let select = |page| Bench::new(printer).print(&format!("{font} {select_page} {page}"));
    let exists = |bench: &Bench| !bench.faults().iter().any(|f| f.starts_with("out-of-range"));
    let column: String = (0x21..=0xFF).map(|byte| format!("{byte} LF ")).collect();
    (0..=255).map(select).filter(exists).map(|bench| glyphs(&bench.print(&column))).collect()
}

/// Reads back a paper that has one character to a line.
fn glyphs(bench: &Bench) -> Glyphs {
    let paper = bench.printer.paper();
    let cell = |top: usize| {
        let places = (0..18).flat_map(|y| (0..12).map(move |x| (x, y)));
        places.filter(|&(x, y)| paper.dot(x, top + y).is_some()).collect()
    };
    let lines = bench.report().lines.into_iter();
    lines.filter_map(|line| Some((line.text.chars().next()?, cell(line.y)))).collect()
}

/// Both fonts, as far as Star's pages reach.
fn fonts() -> impl Iterator<Item = Glyphs> {
    let (printer, select_page, fonts) = PRINTERS[2];
    fonts.iter().map(move |font| pages(printer, select_page, font).into_iter().flatten().collect())
}

fn on_pins(glyph: &Dots, pins: RangeInclusive<usize>) -> Dots {
    glyph.iter().filter(|(_, y)| pins.contains(&(y / 2 + 1))).collect()
}

#[test]
fn the_characters_of_a_page_differ() {
    // Arabic shares shapes between the forms of a letter.
    let must_differ = |c: &char| {
        c.is_alphanumeric() && !matches!(c, '\u{600}'..='\u{6FF}' | 'ﭐ'..='ﻼ')
            || matches!(c, '!'..='~' | '¡'..='¿' | 'ก'..='๛' | '₠'..='™')
    };
    let are_twins = |a, b| TWINS.split(' ').any(|twins| twins.contains(a) && twins.contains(b));
    let mut alike = BTreeSet::new();
    for (printer, select_page, fonts) in PRINTERS {
        for page in fonts.iter().flat_map(|font| pages(printer, select_page, font)) {
            let page: Vec<_> = page.into_iter().filter(|(c, _)| must_differ(c)).collect();
            assert!(page.len() >= 94, "{printer}");
            for (index, (a, glyph)) in page.iter().enumerate() {
                assert!(!glyph.is_empty(), "{printer}: {a}");
                let same =
                    page[..index].iter().filter(|(b, other)| other == glyph && !are_twins(*a, *b));
                alike.extend(same.map(|(b, _)| format!("{b}{a}")));
            }
        }
    }
    assert_eq!(Vec::from_iter(alike), NONE);
}

#[test]
fn a_mark_has_one_shape_of_its_own_and_stands_clear_of_its_capital() {
    for font in fonts() {
        let mut shapes = Vec::new();
        for (pins, capitals, _) in MARKS {
            let shape = on_pins(&font[&capitals.chars().next().unwrap()], 1..=pins);
            assert!(!shape.is_empty() && !shapes.contains(&shape), "{capitals}");
            for capital in capitals.chars() {
                let glyph = &font[&capital];
                assert_eq!(on_pins(glyph, 1..=pins), shape, "{capital}");
                let body = glyph.without(&shape);
                let touches = |(x, y)| body.iter().any(|(i, j)| i.abs_diff(x) < 2 && j == y + 2);
                // The ring of Å rests on its letter, as in print.
                assert!(capital == 'Å' || !shape.iter().any(touches), "{capital}: {glyph:?}");
            }
            shapes.push(shape);
        }
    }
}

#[test]
fn an_accented_capital_keeps_its_width_and_is_not_its_small_letter() {
    for font in fonts() {
        for (capital, plain) in
            MARKS.iter().flat_map(|(_, with, without)| with.chars().zip(without.chars()))
        {
            let (glyph, small) = (&font[&capital], capital.to_lowercase().next().unwrap());
            let width = |dots: &Dots| dots.bounds().0.len();
            assert!(width(&on_pins(glyph, 3..=9)) >= width(&font[&plain]), "{capital}");
            let apart = glyph.without(&font[&small]) | font[&small].without(glyph);
            assert!(apart.iter().count() >= 4, "{capital} and {small}");
        }
    }
}

#[test]
fn a_greek_capital_has_its_accent_apart_at_its_left() {
    for font in fonts() {
        for capital in "ΆΈΉΊΌΎΏ".chars() {
            let top = on_pins(&font[&capital], 1..=2);
            let accent: Dots = top.iter().filter(|&(x, _)| x < 3).collect();
            assert_eq!(accent, [(1, 0), (0, 2)].into_iter().collect(), "{capital}");
            assert!(!top.has(3, 0), "{capital}");
        }
    }
}

#[test]
fn omega_is_open_between_its_feet() {
    for font in fonts() {
        let feet: Vec<_> = on_pins(&font[&'Ω'], 7..=7).iter().map(|(x, _)| x).collect();
        assert!(feet.windows(2).any(|pair| pair[1] - pair[0] >= 4), "{feet:?}");
    }
}

#[test]
fn a_gap_in_thai_42_is_never_a_silent_blank() {
    for (printer, page) in [("srp-275", r#"ESC "t" 23"#), ("sp500", r#"ESC GS "t" 96"#)] {
        for byte in (0x80..=0xFF).filter(|&byte| byte != 0xA0) {
            let bench = Bench::new(printer).print(&format!(r#"{page} " " {byte} LF"#));
            let found = bench.report().diagnostics;
            let note = found.iter().find(|found| found.code.to_string() == "missing-glyph");
            assert_eq!(
                note.map(|note| note.length),
                bench.dots().is_empty().then_some(1),
                "{byte:X}"
            );
        }
    }
    let own = r#"ESC "t" 23 ESC "&" 0 0xE5 0xE5 0x80 255 0 0 0 0 0 0 0 0 ESC "%" 1 0xE5 LF"#;
    let bench = Bench::new("srp-275-citizen").print(own);
    assert!(!bench.dots().is_empty() && !bench.faults().concat().contains("missing-glyph"));
}
