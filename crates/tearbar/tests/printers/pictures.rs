use std::io::Cursor;

use tearbar::Look;

use crate::support::{Bench, Dots, block, strikes};

struct Picture {
    width: usize,
    pixels: Vec<[u8; 3]>,
}

impl Picture {
    fn of(bench: &Bench, look: Look) -> Self {
        let mut file = Vec::new();
        bench.printer.write_png(look, &mut file).unwrap();
        let mut decoder = png::Decoder::new(Cursor::new(file));
        decoder.set_transformations(png::Transformations::EXPAND);
        let mut reader = decoder.read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let width = reader.next_frame(&mut bytes).unwrap().width as usize;
        Self { width, pixels: bytes.as_chunks().0.to_vec() }
    }

    fn find(&self, test: impl Fn([u8; 3]) -> bool) -> Dots {
        let found = self.pixels.iter().enumerate().filter(|&(_, &pixel)| test(pixel));
        found.map(|(index, _)| (index % self.width, index / self.width)).collect()
    }
}

#[test]
fn the_grid_has_the_dots_and_nothing_else() {
    let picture = Picture::of(&Bench::new("stp-131").print(r#"" █" LF GS "V" 1"#), Look::Dots);
    assert_eq!((picture.width, picture.pixels.len()), (512, 512 * 30));
    assert_eq!(picture.find(|pixel| pixel == [0; 3]), block(12..24, 0..24));
    assert_eq!(picture.find(|pixel| pixel != [255; 3]), block(12..24, 0..24));
}

#[test]
fn paper_has_margins_and_parts_at_a_cut() {
    let bench = Bench::new("stp-131").print(r#""█" LF GS "V" 66 0 "█" LF"#);
    let picture = Picture::of(&bench, Look::Paper);
    let paper = picture.find(|pixel| pixel[0] > 250);
    let ink = picture.find(|pixel| pixel[0] < 128);
    let ((left_to_right, top_to_bottom), ink_columns) = (paper.bounds(), ink.bounds().0);
    assert_eq!((left_to_right.len(), ink_columns.start - left_to_right.start), (564, 26));
    let edge = left_to_right.start;
    let pieces = top_to_bottom.filter(|&y| paper.has(edge, y) && !paper.has(edge, y - 1));
    assert_eq!((pieces.count(), ink.iter().count()), (2, 2 * 12 * 24));
}

#[test]
fn no_paper_is_still_a_picture() {
    assert_eq!(Picture::of(&Bench::new("stp-131"), Look::Dots).pixels.len(), 512);
}

#[test]
fn plain_text_keeps_indents_and_blank_lines() {
    let bench = Bench::new("stp-131").print(r#""a" LF LF ESC "a" 2 "b" LF"#);
    assert_eq!(bench.printer.text(), format!("a\n\n{}b\n", " ".repeat(41)));
}

#[test]
fn an_impact_strike_is_one_pixel_of_the_grid_in_black_or_red() {
    let bench = Bench::new("srp-275").print(r#"ESC "r" 1 "██" CR ESC "r" 0 "█" LF"#);
    let picture = Picture::of(&bench, Look::Dots);
    assert_eq!(picture.find(|pixel| pixel == [0; 3]), strikes(0..10, 0..18));
    assert_eq!(picture.find(|pixel| pixel == [255, 0, 0]), strikes(10..20, 0..18));
}

#[test]
fn impact_paper_has_round_dots_at_true_proportions() {
    let ink = |job: &str| {
        Picture::of(&Bench::new("srp-275").print(job), Look::Paper).find(|p| p[0] < 160)
    };
    let dot = ink(r#"ESC "*" 0 1 0 0x80 LF"#);
    let (columns, rows) = dot.bounds();
    assert!(columns.len().abs_diff(rows.len()) <= 1 && !dot.has(columns.start, rows.start));

    // An inch is 160 half-dots across and 144 rows down.
    let job =
        format!(r#"ESC "*" 0 1 0 0x80 ESC "J" 144 ESC "*" 0 81 0 {} 0x80 LF"#, "0 ".repeat(80));
    let (columns, rows) = ink(&job).bounds();
    assert!(columns.len().abs_diff(rows.len()) <= 1 && rows.len() > 480);
}

#[test]
fn red_on_thermal_paper_is_red() {
    let bench = Bench::new("tsp650").print(r#"ESC GS "t" 1 ESC RS "C" 1 ESC RS "c" 1 "█" LF"#);
    let is_red = |[red, green, _]: &&[u8; 3]| *red > 180 && *green < 60;
    assert_eq!(Picture::of(&bench, Look::Paper).pixels.iter().filter(is_red).count(), 12 * 24);
}
