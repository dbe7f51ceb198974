//! Today's printers. The TM-T88V has the STP-131's grid: 512 dots, and feeds in 1/360 inch.

mod asian;
mod commands;
mod graphics;
mod logos;
mod memory;
mod models;
mod page_mode;
mod setup;

use crate::support::{Bench, Dots};

fn print(job: &str) -> Bench {
    Bench::new("tm-t88v").print(job)
}

fn dots(job: &str) -> Dots {
    print(job).dots()
}

fn in_setup(commands: &str) -> String {
    format!(r#"GS "(E" 3 0 1 "IN" {commands} GS "(E" 4 0 2 "OUT" "#)
}

fn generic(job: &str) -> Bench {
    Bench::new("generic-80").print(job)
}
