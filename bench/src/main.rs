//! Times Tearbar beside escpost-render as a TM-T88V, and writes the medians as JSON.
//!
//! `tearbar-bench times JOB` times both in this process. `tearbar-bench peer JOB PNG` is the peer as
//! a whole process, and `tearbar-bench run PROGRAM ARGS...` measures any such process.
//! `tearbar-bench scaling` gives what ten times the job costs, and `tearbar-bench star JOB` what a
//! job of plain lines takes on a Star thermal printer.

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
use tearbar::{Look, Printer, Severity};

/// Each thing is run for this long, and at least three times.
const PATIENCE: Duration = Duration::from_millis(700);

fn main() {
    let arguments: Vec<_> = env::args().skip(1).collect();
    let load = |path| fs::read(path).expect("the job is readable");
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["times", job] => times(&load(job)),
        ["star", job] => star_times(&load(job)),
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

/// The same lines on an mC-Print3 and a TM-T88V. They take turns, since a shared machine changes speed.
fn star_times(job: &[u8]) {
    let lines =
        job.strip_prefix(b"\x1b@\x1bt\0").and_then(|job| job.strip_suffix(b"\x1bd\x06\x1dV\0"));
    let lines = lines.expect("the job chooses CP437, prints lines, feeds six and cuts");
    let respelt = [b"\x1b@\x1b\x1dt\x01", lines, b"\x1ba\x06\x1bd\0"].concat();
    let time = |id, job| {
        let before = Instant::now();
        let mut printer = Printer::new(id).expect("the model exists");
        printer.write(black_box(job));
        assert!(
            black_box(printer.report()).diagnostics.iter().all(|it| it.severity == Severity::Info)
        );
        drop(printer);
        before.elapsed()
    };
    let rounds = [(); 41].map(|()| [time("mc-print3", &respelt), time("tm-t88v", job)]);
    let [star, epson] = [0, 1].map(|side| middle(rounds.map(|round| round[side]).into()));
    println!("{}", json!({ "star": star, "epson": epson }));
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
    middle(times)
}

/// In milliseconds.
fn middle(mut times: Vec<Duration>) -> f64 {
    times.sort();
    times[times.len() / 2].as_secs_f64() * 1000.0
}
