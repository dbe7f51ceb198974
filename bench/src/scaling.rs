//! What ten times the job costs, as a multiple of the processor time and of the peak memory.

use std::{env, hint::black_box, process::Command};

use nix::sys::{
    resource::{UsageWho, getrusage},
    time::TimeValLike,
};
use serde_json::{Map, Value};
use tearbar::{Form, Printer};

const LINE: &[u8] = b"\x1bE\x01Coffee\x1bE\x00                2.80\n";

const STAR_LINE: &[u8] = b"\x1bECoffee\x1bF                2.80\n";

/// A case is a name, and what it does with a size of 1 or 10.
type Case = (String, Box<dyn Fn(usize)>);

pub fn print_ratios() {
    let mut ratios = Map::new();
    for (name, _) in cases() {
        // In turns, since a shared machine changes speed.
        let runs = [(); 7].map(|()| [measure(&name, "1"), measure(&name, "10")]);
        for (index, cost) in ["time", "memory"].into_iter().enumerate() {
            let mut each = runs.map(|[small, large]| large[index] / small[index]);
            each.sort_by(f64::total_cmp);
            let ratio = (each[each.len() / 2] * 10.0).round() / 10.0;
            ratios.insert(format!("{name}: {cost}"), ratio.into());
        }
    }
    println!("{}", Value::Object(ratios));
}

/// Each case has a process to itself, since peak memory never falls.
pub fn print_costs(name: &str, size: &str) {
    let (_, case) = cases().into_iter().find(|case| case.0 == name).expect("the case exists");
    let usage = || getrusage(UsageWho::RUSAGE_SELF).expect("the process is ours");
    let micros = || (usage().user_time() + usage().system_time()).num_microseconds();
    let before = micros();
    case(size.parse().expect("the size is a number"));
    println!("[{}, {}]", micros() - before, usage().max_rss());
}

/// The time and the memory.
fn measure(name: &str, size: &str) -> [f64; 2] {
    let mut command = Command::new(env::current_exe().expect("the program has a path"));
    let output = command.args(["scaling", name, size]).output().expect("the program runs");
    serde_json::from_slice(&output.stdout).expect("the case succeeds")
}

fn cases() -> Vec<Case> {
    let mut cases: Vec<Case> = Vec::new();
    let printers =
        [("tm-t88v", LINE), ("sp500", LINE), ("srp-275-citizen", LINE), ("mc-print3", STAR_LINE)];
    for (name, chunk) in [("whole", usize::MAX), ("bytewise", 1)] {
        for (id, line) in printers {
            let lines = move |size| print(id, &line.repeat(2000 * size), chunk);
            cases.push((format!("{id}, lines, {name}"), Box::new(lines)));
            let text = move |size| print(id, &b"word ".repeat(10_000 * size), chunk);
            cases.push((format!("{id}, one run of text, {name}"), Box::new(text)));
        }
        let rows = move |size| print("tsp100", &raster_mode(6000 * size), chunk);
        cases.push((format!("tsp100, rows in raster mode, {name}"), Box::new(rows)));
    }
    for (name, id, command) in LONG_COMMANDS {
        let case = move |size| print(id, &command(size), 1);
        cases.push((format!("{id}, {name}, bytewise"), Box::new(case)));
    }
    for &form in Form::ALL {
        let case = move |size| paste(&pasted(form, 10_000 * size), form);
        cases.push((format!("pasted as {}", form.name()), Box::new(case)));
    }
    let choose = |size| {
        let job = LINE.repeat(1000 * size);
        let (_, choice) = Printer::builder("auto").choose_for(&job, None).expect("one fits");
        print(choice.printer, &job, usize::MAX);
    };
    cases.push(("auto".into(), Box::new(choose)));
    cases
}

type LongCommand = (&'static str, &'static str, fn(usize) -> Vec<u8>);

/// Here it is the command that grows, and not the number of commands.
const LONG_COMMANDS: [LongCommand; 10] = [
    ("raster", "tm-t88v", |size| {
        [b"\x1dv0\0\x40\0", &[0, size as u8][..], &vec![0x55; 64 * 256 * size]].concat().repeat(9)
    }),
    ("stored images", "tm-t88v", |size| {
        let image = [b"\x01\0\x01\0".as_slice(), &[0x55; 8]].concat();
        [b"\x1cq", &[25 * size as u8][..], &image.repeat(25 * size)].concat().repeat(50)
    }),
    ("user characters", "tm-t88v", |size| {
        let last = [31 + 9 * size as u8];
        [b"\x1b&\x03 ", &last[..], &b"\x01UUU".repeat(9 * size)].concat().repeat(300)
    }),
    ("tab stops", "tm-t88v", |size| terminated(b"\x1bD", 1..=3 * size as u8).repeat(3000)),
    ("tab stops", "sp500", |size| terminated(b"\x1bD", 1..=25 * size as u8).repeat(1000)),
    ("terminated barcode", "tm-t88v", |size| {
        terminated(b"\x1dk\x04", vec![b'7'; 25 * size]).repeat(500)
    }),
    ("counted barcode", "tm-t88v", |size| {
        [b"\x1dkE", &[25 * size as u8][..], &vec![b'7'; 25 * size]].concat().repeat(500)
    }),
    ("Code 128", "tm-t88v", |size| {
        [b"\x1dkI", &[25 * size as u8 + 2][..], b"{B", &vec![b'7'; 25 * size]].concat().repeat(500)
    }),
    ("compressed picture", "mc-print3", |size| {
        let (rows, row) = (256 * size, [&[63][..], &[0x55; 64]].concat());
        let (height, length) = (rows as u16, (rows * row.len()) as u32);
        let sizes = [&height.to_le_bytes()[..], &length.to_le_bytes()].concat();
        [b"\x1b\x1dX\x01\x40\0", &sizes[..], &[0], &row.repeat(rows)].concat().repeat(9)
    }),
    ("barcode", "mc-print3", |size| {
        [b"\x1bb611\x40", &vec![b'7'; 25 * size][..], b"\x1e"].concat().repeat(500)
    }),
];

fn raster_mode(rows: usize) -> Vec<u8> {
    let row = [b"b\x48\0".as_slice(), &[0x55; 72]].concat();
    [b"\x1b*rA", &row.repeat(rows)[..], b"\x1b*rB"].concat()
}

fn terminated(start: &[u8], items: impl IntoIterator<Item = u8>) -> Vec<u8> {
    start.iter().copied().chain(items).chain([0]).collect()
}

fn pasted(form: Form, lines: usize) -> String {
    let line = |index: usize| match form {
        Form::Hex => "1B 40 43 61 66 65 0A\n".into(),
        Form::Notation => "ESC \"@\" \"Café\" LF\n".into(),
        Form::Decimal => "27, 64, 67, 97, 102, 101, 10,\n".into(),
        Form::Code => "write(\"\\x1b@Cafe\\n\");\n".into(),
        Form::Escapes => "\\x1b@Cafe\\n".into(),
        Form::Base64 => "G0BDYWZlISEK".into(),
        Form::Percent => "%1B%40Cafe%0A".into(),
        Form::Dump => format!("{:08x}  1b 40 43 61 66 65 21 0a  |.@Cafe!.|\n", 8 * index),
        Form::Manual => "ESC @ LF\n".into(),
        Form::Caret => "^[@Cafe^J".into(),
        Form::Binary => "\x1b@Cafe\n".into(),
        _ => String::from("Coffee 2.80\n"),
    };
    (0..lines).map(line).collect()
}

fn paste(text: &str, form: Form) {
    let printer = Printer::new("tm-t88v").expect("the model exists");
    black_box(printer.read(text.as_bytes(), None).expect("a form is guessed"));
    black_box(printer.trace(text, form).expect("the text is well formed"));
}

fn print(id: &str, job: &[u8], chunk: usize) {
    let mut printer = Printer::new(id).expect("the model exists");
    job.chunks(chunk).for_each(|chunk| drop(printer.write(chunk)));
    black_box(printer.report());
}
