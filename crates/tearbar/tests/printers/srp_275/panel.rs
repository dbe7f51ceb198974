//! The cover, the lights and the FEED button, on the STP-131 too.

use tearbar::State::{self, *};

use super::{bench, switched};
use crate::support::Bench;

fn lights(bench: &Bench) -> Vec<(&'static str, u8)> {
    bench.printer.status().lights.iter().map(|light| (light.name, light.flashes)).collect()
}

fn opened_while_printing(mut bench: Bench) -> Bench {
    bench.printer.keep_pace(true);
    bench.print(&r#""A" LF "#.repeat(20)).in_state(CoverOpen)
}

fn switch_on_with_feed_held(mut bench: Bench) -> Bench {
    bench.printer.hold_feed(true);
    bench.printer.power_cycle();
    bench.printer.hold_feed(false);
    bench
}

#[test]
fn opening_the_cover_while_it_prints_is_an_error_until_it_closes() {
    for id in ["srp-275", "stp-131"] {
        let mut bench = opened_while_printing(Bench::new(id));
        assert_eq!(bench.ask("DLE EOT 3"), [0x52]);
        bench.printer.set_state(CoverOpen, false);
        assert_eq!(bench.ask("DLE EOT 3 DLE EOT 1"), [0x12, 0x12]);
    }
    assert_eq!(
        Bench::new("stp-131").print(r#""waiting""#).in_state(CoverOpen).ask("DLE EOT 3"),
        [0x12]
    );
}

#[test]
fn with_switch_8_8_that_error_needs_a_recovery() {
    let mut bench = opened_while_printing(switched("10000000"));
    assert_eq!(bench.ask("DLE EOT 3"), [0x16]);
    bench.printer.set_state(CoverOpen, false);
    assert_eq!(bench.ask("DLE EOT 1 DLE ENQ 2 DLE EOT 1"), [0x1A, 0x12]);
}

#[test]
fn each_trouble_has_its_own_lights() {
    let shown = |state: &State| lights(&bench().in_state(*state));
    let troubles = State::ALL.iter().filter(|&&state| state != DrawerHigh);
    let mut all: Vec<_> = troubles.map(shown).collect();
    all.extend([lights(&bench()), lights(&opened_while_printing(bench()))]);
    assert!(all.iter().enumerate().all(|(index, each)| !all[..index].contains(each)), "{all:?}");
    assert_eq!(shown(&PaperOut), [("error", 0), ("paper", 0)]);
    // The STP-131's manual has this one.
    let waiting = Bench::new("stp-131").print(r#"GS ":" LF GS ":" GS "^" 1 0 1"#);
    assert_eq!(lights(&waiting), [("paper", 1)]);
}

#[test]
fn feed_held_at_power_on_prints_the_self_test_in_two_parts() {
    for id in ["srp-275", "stp-131"] {
        let mut bench = switch_on_with_feed_held(Bench::new(id)).print(r#""job" LF"#);
        assert_eq!(bench.lines()[0], format!("BIXOLON {}", id.to_uppercase()));
        assert_eq!(bench.lines().last().unwrap(), "Press FEED to go on.");
        assert_eq!(lights(&bench), [("paper", 1)]);
        bench.printer.hold_feed(true);
        assert!(bench.lines().ends_with(&["*** completed ***".into(), "job".into()]));
        assert_eq!(bench.report().cuts.len(), 1);
    }
}

#[test]
fn with_the_cover_open_too_it_starts_a_dump() {
    let mut bench = switch_on_with_feed_held(Bench::new("stp-131").in_state(CoverOpen));
    assert!(bench.lines().is_empty());
    bench.printer.set_state(CoverOpen, false);
    assert_eq!(bench.print(r#"ESC "@""#).lines().last().unwrap(), "1B 40                   .@");
}
