//! Times Tearbar beside escpost-render as a TM-T88V, and writes the medians as JSON.
//!
//! `tearbar-bench times JOB` times both in this process. `tearbar-bench peer JOB PNG` is the peer as
//! a whole process, and `tearbar-bench run PROGRAM ARGS...` measures any such process.
//! `tearbar-bench scaling` gives what ten times the job costs.

mod floor;
mod scaling;

use std::{
    env, fs,
    hint::black_box,
    io::sink,
    process::Command,
    time::{Duration, Instant},
};

use escpost_render::RenderResult;
use nix::sys::resource::{UsageWho, getrusage};
use serde_json::json;
use tearbar::{Look, Printer};

/// Each thing is run for this long, and at least three times.
const PATIENCE: Duration = Duration::from_millis(700);

fn main() {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let load = |path| fs::read(path).expect("the job is readable");
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["times", job] => times(&load(job)),
        ["scaling"] => scaling::print_ratios(),
        ["scaling", case, size] => scaling::print_costs(case, size),
        ["peer", job, png] => {
            let sheets = peer(&load(job)).sheets.into_iter().flat_map(|sheet| sheet.png);
            fs::write(png, sheets.collect::<Vec<_>>()).expect("the picture is writable");
        }
        ["run", program, ref arguments @ ..] => run(program, arguments),
        _ => eprintln!("run this with `npm run bench`"),
    }
}

fn print(job: &[u8]) -> Printer {
    let mut printer = Printer::new("tm-t88v").expect("the model exists");
    printer.write(black_box(job));
    printer
}

/// Tells the job's form, as the command does before it prints on any printer.
fn read(input: &[u8]) -> Vec<u8> {
    let printer = Printer::new("tm-t88v").expect("the model exists");
    printer.read(input, None).expect("the job is readable").bytes
}

fn png(job: &[u8], look: Look) {
    let printer = print(job);
    black_box(printer.report());
    printer.write_png(look, sink()).expect("a sink takes anything");
}

fn peer(job: &[u8]) -> RenderResult {
    let profile = escpost_profiles::resolver::resolve("TM-T88V").expect("the profile exists");
    escpost_render::render(job, profile).expect("the peer takes the job")
}

fn times(job: &[u8]) {
    let report = print(job).report();
    let sheets = peer(job).sheets;
    let times = json!({
        "floor": median(&|| drop(black_box(floor::copy_glyphs(&report)))),
        "dots": median(&|| drop(black_box(print(job).report()))),
        "choice": median(&|| drop(black_box(Printer::builder("auto").choose_for(job, None)))),
        "named": median(&|| png(&read(job), Look::Dots)),
        "png": median(&|| png(job, Look::Dots)),
        "paper": median(&|| png(job, Look::Paper)),
        "peer": median(&|| drop(black_box(peer(job)))),
        "peerEncoding": median(&|| sheets.iter().for_each(|sheet| floor::encode(&sheet.surface))),
    });
    println!("{times}");
}

fn run(program: &str, arguments: &[&str]) {
    let once =
        || assert!(Command::new(program).args(arguments).status().is_ok_and(|s| s.success()));
    let ms = median(&once);
    let peak = getrusage(UsageWho::RUSAGE_CHILDREN).expect("the children are ours").max_rss();
    // macOS counts bytes, and Linux KiB.
    let mib = peak >> if cfg!(target_os = "macos") { 20 } else { 10 };
    println!("{}", json!({ "ms": ms, "mib": mib }));
}

/// In milliseconds.
fn median(work: &dyn Fn()) -> f64 {
    let (mut times, start) = (Vec::new(), Instant::now());
    while times.len() < 3 || start.elapsed() < PATIENCE {
        let before = Instant::now();
        work();
        times.push(before.elapsed());
    }
    times.sort();
    times[times.len() / 2].as_secs_f64() * 1000.0
}
