use serde_json::json;

use super::{cut_rows, dots_on};
use crate::support::{Bench, NONE, block, pulse};

const ROW: &str = r#""b" 1 0 255"#;
const WITH_RASTER: [&str; 3] = ["tsp100", "tsp100iv", "tsp650"];

fn raster(id: &str, commands: &str) -> Bench {
    Bench::new(id).print(&format!(r#"ESC "*rA" {commands}"#))
}

#[test]
fn rows_are_laid_over_each_other_inside_the_margins() {
    let rows = r#""k" 1 0 0xF0 "b" 1 0 0x0F ESC "*rY010" NUL "b" 2 0 0 1"#;
    for id in WITH_RASTER {
        let dots = dots_on(id, &format!(r#"ESC "*rA" ESC "*rml2" NUL {rows} ESC "*rB""#));
        assert_eq!(dots, block(16..24, 0..1) | block(31..32, 11..12), "{id}");
    }
    let narrow = raster("tsp100", r#"ESC "*rmr71" NUL "b" 2 0 255 255 ESC "*rB""#);
    assert_eq!(
        (narrow.dots(), narrow.faults()),
        (block(0..8, 0..1), vec!["image-clipped@12".into()])
    );
}

#[test]
fn rows_wait_for_an_end() {
    assert_eq!(raster("tsp100", ROW).height(), 0);
    assert_eq!(raster("tsp100", &format!("{ROW} ESC FF LF")).height(), 1);
    assert_eq!(raster("tsp650", &format!(r#"{ROW} ESC "*rC" ESC "*rB""#)).height(), 0);
}

#[test]
fn each_ending_feeds_and_cuts_as_its_number_says() {
    let endings: [(u8, usize, &[i64]); 6] =
        [(1, 1, &[]), (2, 89, &[]), (8, 1, &[-87]), (9, 89, &[1]), (12, 1, &[-87]), (13, 89, &[1])];
    for (letter, end) in
        [("E", "ESC FF EOT"), ("E", r#"ESC "*rB""#), ("F", "ESC FF NUL"), ("e", "ESC FF EM")]
    {
        for (number, height, cuts) in endings {
            let bench = raster("tsp100", &format!(r#"ESC "*r{letter}{number}" NUL {ROW} {end}"#));
            assert_eq!((bench.height(), &*cut_rows(&bench)), (height, cuts), "{letter}{number}");
        }
    }
}

#[test]
fn leaving_cuts_only_if_rows_wait_and_there_is_a_cutter() {
    assert_eq!(cut_rows(&raster("tsp650", &format!(r#"{ROW} ESC FF NUL ESC "*rB""#))), [1]);
    let torn =
        Bench::set("tsp100", &[("cutter", "off")]).print(&format!(r#"ESC "*rA" {ROW} ESC "*rB""#));
    assert_eq!((torn.height(), cut_rows(&torn), torn.faults()), (89, vec![], vec![]));
}

#[test]
fn only_a_block_ends_with_no_rows_in_graphic_mode() {
    assert_eq!(raster("tsp100", "ESC FF NUL ESC FF EOT").height(), 0);
    assert_eq!(cut_rows(&raster("tsp100", "ESC FF EM")), [0]);
}

#[test]
fn a_page_of_fixed_length_is_fed_to_its_end() {
    assert_eq!(
        cut_rows(&raster("tsp100", &format!(r#"ESC "*rP200" NUL {ROW} ESC FF NUL"#))),
        [200]
    );
}

#[test]
fn graphic_mode_ignores_settings_while_rows_wait() {
    let job = format!(r#"{ROW} ESC "*rE1" NUL ESC "*rB""#);
    let graphic = raster("tsp100", &job);
    assert_eq!((cut_rows(&graphic), graphic.faults()), (vec![1], vec!["out-of-range@8".into()]));
    assert!(cut_rows(&raster("tsp650", &job)).is_empty());
}

#[test]
fn the_drawers_open_in_raster_mode() {
    let both = json!([pulse(2, 200, 200), pulse(5, 200, 200)]);
    assert_eq!(raster("tsp100", r#"ESC "*rD3" NUL"#).events(), both);
    assert_eq!(cut_rows(&raster("tsp650", &format!(r#"{ROW} ESC "*rD1" NUL ESC "*rB""#))), [1]);
}

#[test]
fn a_drawer_command_that_takes_the_cut_with_it_gets_a_note() {
    let bench = raster("tsp100", &format!(r#"{ROW} BEL ESC "*rB""#));
    assert_eq!((bench.height(), bench.faults()), (1, vec!["out-of-range@9".into()]));
    assert_eq!(raster("tsp100", &format!(r#"{ROW} ESC FF NUL BEL ESC "*rB""#)).faults(), NONE);
}

#[test]
fn line_mode_prints_text_on_both_sides_of_it() {
    let job = format!(r#""above" ESC "*rA" ESC "*rE1" NUL {ROW} ESC "*rB" "below" LF"#);
    assert_eq!(Bench::new("tsp650").print(&job).line_tops(), [0, 33]);
}

#[test]
fn rows_have_a_second_colour_on_paper_that_has() {
    let rows = format!(r#"ESC "*rA" {ROW} ESC "*rK1" NUL {ROW} ESC "*rB""#);
    assert_eq!(
        Bench::new("tsp100").print(&format!(r#"ESC RS "C" 1 {rows}"#)).red(),
        block(0..8, 1..2)
    );
    assert!(Bench::new("tsp100").print(&rows).red().is_empty());
}
