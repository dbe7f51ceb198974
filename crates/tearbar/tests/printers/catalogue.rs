use tearbar::Printer;

use crate::support::Bench;

#[test]
fn each_printer_lists_the_commands_of_its_manual() {
    let count = |id, settings| Bench::set(id, settings).printer.commands().len();
    assert_eq!(count("stp-131", &[]), 52);
    assert_eq!(count("srp-275", &[]), 53);
    assert_eq!(count("srp-275", &[("multibyte", "gbk")]), 61);
    assert_eq!(count("srp-275-star", &[]), 70);
    assert_eq!(count("srp-275-citizen", &[]), 37);
}

#[test]
fn a_wrong_name_lists_the_choices() {
    let error = Printer::new("stp-13").unwrap_err().to_string();
    assert!(error.starts_with(r#"unknown printer "stp-13"; choose from stp-131"#), "{error}");
    assert!(Printer::builder("stp-131").set("paper", "76").build().is_err());
}

#[test]
fn a_command_that_is_ignored_is_described_so() {
    for (id, job, mnemonic, is_always_ignored) in [
        ("tm-t88v", "CR", "CR", true),
        ("tm-t88v", r#"GS "(K" 2 0 49 3"#, "GS ( K", true),
        ("tm-t88v", r#"GS "(H" 3 0 49 48 1"#, "GS ( H", false),
        ("tm-t88v", r#"FS "C" 1"#, "FS C", false),
        ("generic-80", r#"ESC "r" 0"#, "ESC r", true),
        ("generic-80", r#"ESC "e" 1"#, "ESC e", true),
        ("sp500", "ESC GS ETX 3 0 0", "ESC GS ETX", true),
        ("sp500", "CR", "CR", false),
    ] {
        let printer = Bench::new(id).print(job).printer;
        let mut words = vec![printer.report().commands[0].summary.to_owned()];
        words.push(printer.inspect().explain(0..1).remove(0).meaning);
        let listed = printer.commands().into_iter().find(|command| command.mnemonic == mnemonic);
        words.extend(listed.filter(|_| is_always_ignored).map(|command| command.summary.into()));
        for words in words.iter().map(|words| words.to_lowercase()) {
            assert!(words.contains("ignored") || words.contains("not simulated"), "{job}: {words}");
        }
    }
    let acts = |id, job| Bench::new(id).print(job).report().commands[0].summary;
    assert_eq!(acts("stp-131", "CR"), "Print without feeding");
    assert!(acts("tm-t88v", r#"GS "(H" 6 0 48 48 "0018""#).starts_with("Send an ID"));
}
