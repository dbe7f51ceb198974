//! Fills `corpus/` from the catalogue's examples and the paste forms of the tests.

use std::{fs, path::Path};

use tearbar::{Form, Printer};
use tearbar_fuzz::{ON_NETWORK, PRINTERS, printers_of};

const CASES: &str = include_str!("../../crates/tearbar/tests/printers/input/cases.txt");
const FORMS: &str = include_str!("../../crates/tearbar/tests/printers/input/paste-forms.json");

/// Chooses no setting, or no form.
const NONE: u8 = 15;

fn main() {
    for (number, info) in PRINTERS.iter().enumerate() {
        let in_dialect = printers_of(info.dialect).iter().position(|other| other.id == info.id);
        for (index, command) in Printer::new(info.id).unwrap().commands().iter().enumerate() {
            let mut printer = Printer::new(info.id).unwrap();
            let job = printer.read(command.example.as_bytes(), Some(Form::Hex)).unwrap().bytes;
            let extra = index as u8 % 21;
            let which = in_dialect.unwrap() as u8 | if index % 2 == 1 { ON_NETWORK } else { 0 };
            save(info.dialect, &[which, NONE, 0, NONE, 0, 6, extra], &job);
            save("paste", &[number as u8, NONE], command.notation.as_bytes());

            printer.write(&job);
            let memory = printer.memory();
            save("memory", &[number as u8], &memory[..memory.len() - size_of::<u32>()]);
        }
    }

    let forms: serde_json::Value = serde_json::from_str(FORMS).unwrap();
    let forms = forms["forms"].as_array().unwrap().iter().filter_map(|f| f["example"].as_str());
    let cases = CASES.split("\n=== ").skip(1).filter_map(|case| Some(case.split_once('\n')?.1));
    forms.chain(cases).for_each(|text| save("paste", &[0, NONE], text.as_bytes()));
}

fn save(target: &str, header: &[u8], body: &[u8]) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus").join(target);
    let input = [header, body].concat();
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join(format!("{:08x}", crc32fast::hash(&input))), input).unwrap();
}
