//! Turns the text files in `fonts/` into Rust tables, so that nothing is parsed at run time.

use std::{collections::BTreeMap, env, fs, path::Path};

/// Rows by character code, each with its leftmost dot in the top bit.
type Glyphs = BTreeMap<u16, Vec<u16>>;

const FONTS: [&str; 6] =
    ["thermal-12x24", "thermal-10x24", "thermal-9x17", "ocr-b-16x24", "impact-7x9", "impact-9x9"];
const PINS: usize = 9;

fn main() {
    println!("cargo::rerun-if-changed=fonts");
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");

    for name in FONTS {
        let source = Path::new("fonts").join(name);
        let glyphs = if source.is_dir() {
            read_sheets(&source)
        } else {
            read_hex(&source.with_extension("hex"))
        };
        let path = Path::new(&out).join(format!("{name}.rs"));
        fs::write(path, table(&glyphs)).expect("OUT_DIR is writable");
    }
}

/// Reads lines of `code:rows`, with four hex digits for the code and for each row.
fn read_hex(path: &Path) -> Glyphs {
    let glyph = |line: &str| {
        let (code, rows) = line.split_once(':').expect("a colon after the code");
        (word(code), (0..rows.len()).step_by(4).map(|at| word(&rows[at..at + 4])).collect())
    };
    fs::read_to_string(path).expect("the font is readable").lines().map(glyph).collect()
}

/// Reads a folder of sheets: a line of `U+0041` codes, then a line for each pin with the glyphs side
/// by side in `#` and `.`.
fn read_sheets(folder: &Path) -> Glyphs {
    let mut glyphs = Glyphs::new();
    for entry in fs::read_dir(folder).expect("the font is readable") {
        let path = entry.expect("the font is readable").path();
        let sheet = fs::read_to_string(&path).expect("the sheet is readable");
        let lines = sheet.lines().filter(|line| !line.is_empty() && !line.starts_with("//"));
        for block in lines.collect::<Vec<_>>().chunks(1 + PINS) {
            let codes = block[0].split(' ').filter_map(|word| word.strip_prefix("U+"));
            for (column, code) in codes.enumerate() {
                let place = format!("{}, U+{code}", path.display());
                let cells = block[1..].iter().filter_map(|l| l.split_whitespace().nth(column));
                let rows: Vec<_> = cells.map(|cell| read_row(cell, &place)).collect();
                assert!(rows.len() == PINS, "{place}: a glyph has {PINS} rows");
                assert!(glyphs.insert(word(code), rows).is_none(), "{place}: drawn twice");
            }
        }
    }
    glyphs
}

fn read_row(cell: &str, place: &str) -> u16 {
    assert!(cell.chars().all(|dot| "#.".contains(dot)), "{place}: a row is # and . alone");
    assert!(!cell.contains("##"), "{place}: a pin cannot fire in adjacent half-dots");
    cell.match_indices('#').map(|(x, _)| 0x8000 >> x).sum()
}

fn word(digits: &str) -> u16 {
    u16::from_str_radix(digits, 16).expect("four hex digits")
}

fn table(glyphs: &Glyphs) -> String {
    let codes: Vec<u16> = glyphs.keys().copied().collect();
    let runs = codes.chunk_by(|code, next| code + 1 == *next);
    let runs: Vec<_> = runs.map(|run| (run[0], run.len())).collect();
    let (left, right): (Vec<u8>, Vec<u8>) =
        glyphs.values().flatten().map(|row| row.to_be_bytes().into()).unzip();
    let height = left.len() / codes.len();
    format!("Glyphs {{ runs: &{runs:?}, height: {height}, left: &{left:?}, right: &{right:?} }}")
}
