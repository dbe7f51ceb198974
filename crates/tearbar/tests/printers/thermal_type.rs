//! The size and weight of thermal type. Heights and strokes are from scans of a TM-T88V, and the
//! baselines from Epson's programming guide.

use std::ops::Range;

use tearbar::Head;

use crate::support::{Bench, Dots, block};

/// One font of one printer.
#[derive(Debug)]
struct Face {
    printer: &'static str,
    select: &'static str,
    cell: (usize, usize),
}

impl Face {
    fn print(&self, job: &str) -> Dots {
        Bench::new(self.printer).print(&format!("{} {job} LF", self.select)).dots()
    }

    /// The dots of each character, from whichever of three alphabets the printer has.
    fn glyphs(&self, [latin, greek, cyrillic]: [&str; 3]) -> Vec<(char, Dots)> {
        let mut pages = vec![(0, latin)];
        if self.printer != "stp-131" {
            pages.extend([(14, greek), (17, cyrillic)]);
        }
        let characters = pages.iter().flat_map(|(page, text)| text.chars().map(move |c| (page, c)));
        characters.map(|(page, c)| (c, self.print(&format!(r#"ESC "t" {page} "{c}""#)))).collect()
    }

    /// The rows of a capital, and of a small x.
    fn rows(&self) -> (Range<usize>, Range<usize>) {
        if self.cell.1 == 24 { (1..21, 6..21) } else { (0..16, 4..16) }
    }
}

fn faces() -> Vec<Face> {
    let mut faces: Vec<Face> = Vec::new();
    for info in tearbar::printers()
        .iter()
        .filter(|info| info.head == Head::Thermal && info.dialect == "escpos")
    {
        for select in [r#"ESC "!" 0"#, r#"ESC "!" 1"#, r#"ESC "M" 2"#] {
            let mut face = Face { printer: info.id, select, cell: (0, 0) };
            let (columns, rows) = face.print(r#""█""#).bounds();
            face.cell = (columns.end, rows.end);
            if !faces.iter().any(|known| (known.printer, known.cell) == (info.id, face.cell)) {
                faces.push(face);
            }
        }
    }
    assert!(faces.len() >= 10);
    faces
}

/// The length of each stretch of ink along a line.
fn strokes(line: impl Iterator<Item = bool>) -> Vec<usize> {
    line.collect::<Vec<_>>().split(|ink| !ink).map(<[_]>::len).filter(|&dots| dots > 0).collect()
}

#[test]
fn capitals_and_digits_fill_the_cell_and_stand_on_the_baseline() {
    let capitals = ["ABCEGHKMORSWXZ0123456789ΓΣΩ", "ΑΔΘΛΞΠΦΨ", "БГЖЗИЛФЧШЫЭЮЯ"];
    for face in faces() {
        for (capital, dots) in face.glyphs(capitals) {
            assert_eq!(dots.bounds().1, face.rows().0, "{capital} in {face:?}");
        }
    }
}

#[test]
fn small_letters_are_three_quarters_as_tall() {
    for face in faces() {
        for (letter, dots) in face.glyphs(["acemnosuxzαπσ", "εικνυω", "вгжзилмнтшыя"])
        {
            assert_eq!(dots.bounds().1, face.rows().1, "{letter} in {face:?}");
        }
    }
}

#[test]
fn stems_and_bars_are_two_dots_thick() {
    for face in faces() {
        for (letter, dots) in face.glyphs(["Hn", "ΗΠη", "НПнп"]) {
            let (columns, rows) = dots.bounds();
            let width = if face.cell.0 >= 12 { 10 } else { 7 };
            let stems = strokes(columns.clone().map(|x| dots.has(x, rows.end - 5)));
            let bars = strokes(rows.map(|y| dots.has(width / 2, y)));
            assert_eq!(
                (columns, stems, bars),
                (0..width, vec![2, 2], vec![2]),
                "{letter} {face:?}"
            );
        }
    }
}

#[test]
fn the_zero_is_plain_and_is_no_capital_o() {
    for face in faces() {
        let zero = face.print(r#""0""#);
        let (columns, rows) = zero.bounds();
        let inside = block(2..columns.end - 2, rows.start + 4..rows.end - 4);
        assert_eq!(inside.without(&zero), inside, "{face:?}");
        assert_ne!(zero, face.print(r#""O""#));
    }
}

/// That tells it from the zero with a slash.
#[test]
fn the_stroke_of_a_danish_o_runs_past_its_ring() {
    for face in faces() {
        let (_, rows) = face.print(r#"ESC "R" 4 0x5C"#).bounds();
        let capital = face.rows().0;
        assert_eq!((rows.start, rows.end > capital.end), (0, true), "{face:?}");
    }
}

#[test]
fn an_accent_stands_clear_of_its_capital() {
    for face in faces() {
        for (capital, dots) in face.glyphs(["ÄÉÑÖÜ", "ΆΈΏΪ", "ЁЙЇЎ"]) {
            let baseline = face.rows().0.end;
            let parts = strokes((0..baseline).map(|y| (0..12).any(|x| dots.has(x, y))));
            let is_legible = matches!(parts[..], [2 | 3, body] if body > face.rows().1.len());
            assert!(is_legible && dots.bounds().1.end == baseline, "{capital} {face:?} {dots:?}");
        }
    }
}

#[test]
fn rules_and_arabic_run_from_cell_to_cell() {
    for face in faces() {
        let (width, height) = face.cell;
        assert_eq!(face.print(r#""│""#).bounds().1, 0..height);
        let mut jobs = vec![r#""─┼─""#];
        if face.printer != "stp-131" {
            jobs.push(r#"ESC "t" 37 "ـﻬـ""#);
        }
        for dots in jobs.iter().map(|job| face.print(job)) {
            let is_unbroken =
                |y| (0..=width).chain(2 * width - 1..3 * width).all(|x| dots.has(x, y));
            assert!((0..height).any(is_unbroken), "{face:?} {dots:?}");
        }
    }
}

#[test]
fn sizes_and_fonts_share_a_baseline() {
    let dots = |job| Bench::new("tm-t88v").print(job).dots();
    assert_eq!(dots(r#""█" GS "!" 0x11 "█" LF"#), block(0..12, 21..45) | block(12..36, 0..48));
    assert_eq!(dots(r#""█" ESC "M" 1 "█" LF"#), block(0..12, 0..24) | block(12..21, 5..22));
    let page = r#"ESC "L" ESC "W" 0 0 0 0 0 2 0 1 GS "$" 100 0 "█" FF"#;
    assert_eq!(dots(page), block(0..12, 29..53));
}

#[test]
fn asian_text_makes_a_line_no_taller() {
    let job = r#"ESC "3" 0 FS "&" "a中" FS "(A" 2 0 48 1 "中" LF "b" LF"#;
    assert_eq!(Bench::called("tm-t88v gbk").print(job).line_tops(), [0, 24]);
}
