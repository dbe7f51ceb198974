//! Star's thermal printers. Expected values are from Star's Line Mode and Graphic Mode
//! specifications. A dot is an eighth of a millimetre, and a line of 32 rows holds cells of 12 by 24.

mod choice;
mod codes;
mod device;
mod layout;
mod mistakes;
mod page_mode;
mod pictures;
mod raster;
mod status;
mod text;

use crate::support::{Bench, Dots, NONE};

/// Prints in code page 437, which has █.
fn print_on(id: &str, job: &str) -> Bench {
    Bench::new(id).print(&format!(r#"ESC GS "t" 1 {job}"#))
}

/// The dots of a job that has no fault.
fn dots_on(id: &str, job: &str) -> Dots {
    let bench = if id == "tsp100" { Bench::new(id).print(job) } else { print_on(id, job) };
    assert_eq!(bench.faults(), NONE, "{job}");
    bench.dots()
}

fn dots(job: &str) -> Dots {
    dots_on("mc-print3", job)
}

fn print(job: &str) -> Bench {
    Bench::new("mc-print3").print(job)
}

/// Some bytes of one value, in the notation.
fn bytes(value: u8, count: usize) -> String {
    format!("{value} ").repeat(count)
}

/// The row of each cut.
fn cut_rows(bench: &Bench) -> Vec<i64> {
    bench.cuts().as_array().unwrap().iter().map(|cut| cut["y"].as_i64().unwrap()).collect()
}
