//! The SRP-275 in Epson mode: 400 half-dots, rows of 1/144 inch, pins two rows apart, lines of 24
//! rows. █ strikes every second half-dot of its cell, which is 10 wide in the default font.

mod bad_input;
mod characters;
mod chinese;
mod images;
mod memory;
mod motion;
mod panel;
mod port;
mod setup;
mod status;
mod test_prints;

use crate::support::{Bench, Dots};

fn bench() -> Bench {
    Bench::new("srp-275")
}

fn with(key: &str, value: &str) -> Bench {
    Bench::set("srp-275", &[(key, value)])
}

fn print(job: &str) -> Bench {
    bench().print(job)
}

fn dots(job: &str) -> Dots {
    print(job).dots()
}

/// A printer with memory switch 8 set to eight digits, bit 8 first.
fn switched(bits: &str) -> Bench {
    print(&in_setup(&format!(r#"GS "(E" 10 0 3 8 "{bits}""#)))
}

fn in_setup(commands: &str) -> String {
    format!(r#"GS "(E" 3 0 1 "IN" {commands} GS "(E" 4 0 2 "OUT""#)
}
