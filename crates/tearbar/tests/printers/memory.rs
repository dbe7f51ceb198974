use tearbar::Printer;

use crate::support::{Bench, block};

fn stored() -> Vec<u8> {
    Bench::new("stp-131").print(r#"FS "q" 1 1 0 1 0 255 255 0 0 0 0 0 0"#).printer.memory()
}

fn refusal(memory: &[u8]) -> String {
    Printer::builder("stp-131").memory(memory).build().unwrap_err().to_string()
}

#[test]
fn stored_images_survive_a_power_cycle() {
    let bench = Bench::built(Printer::builder("stp-131").memory(&stored()));
    assert_eq!(bench.print(r#"FS "p" 1 0"#).dots(), block(0..2, 0..8));
}

#[test]
fn any_damage_is_refused() {
    let memory = stored();
    for index in 0..memory.len() {
        let mut flipped = memory.clone();
        flipped[index] ^= 1;
        assert!(refusal(&flipped).starts_with("the stored memory is"));
        assert!(refusal(&memory[..index]).starts_with("the stored memory is"));
    }
}

#[test]
fn a_newer_format_is_refused_as_newer() {
    let mut memory = stored();
    memory[8] = 3;
    assert!(refusal(&memory).contains("format 3, from a newer Tearbar"));
}
