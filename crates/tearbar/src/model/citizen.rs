//! The SRP-275 in Citizen mode. `docs/citizen.md` says how well each figure is known.

use super::{
    Capacity, Language, Model, Setting,
    srp_275::{AUTO_FEED, CUTTER, NEAR_END_SENSOR, PAPER_WIDTH, SRP_275},
};
use crate::{
    dialect::CITIZEN,
    hardware::{Lifetime, Quirks, Wiring},
    shapes::{charset::NATIONAL_SETS, font::IMPACT_7X9},
};

const COMMANDS: &str = "FF n, FF, SO, SI, LF, CR, DC1, DC2, DC3, CAN, ESC *, ESC -, ESC 1, ESC 2, \
    ESC 3, ESC C, ESC N, ESC O, ESC f 1, ESC t, ESC BEL, BEL, FS, SUB, RS, ESC P 0, ESC P 1, \
    ESC R, ESC &, ESC %, ESC /, ESC DC3, ESC y, ESC DC2, GS *, GS /, US";

pub(super) const SRP_275_CITIZEN: Model = Model {
    id: "srp-275-citizen",
    name: "Bixolon SRP-275 in Citizen mode",
    description: "Impact, black and red, 76 mm, 40 columns, Citizen",
    settings: &[COMMAND_SET, PAPER_WIDTH, CUTTER, NEAR_END_SENSOR, AUTO_FEED],
    memory_switches: &[],
    wiring: Wiring::PLAIN,

    fonts: &[IMPACT_7X9],
    national_sets: &[&NATIONAL_SETS],
    default_font: 0,

    language: Language { inactive_commands: "FF, US", ..Language::of(&CITIZEN, COMMANDS) },
    quirks: Quirks {
        user_characters: Lifetime::Stored,
        has_red: true,
        counts_lines_at_near_end: true,
        ..Quirks::ESC_POS
    },
    capacity: Capacity { characters: 224, ..SRP_275.capacity },
    ..SRP_275
};

const COMMAND_SET: Setting = Setting {
    key: "cbm",
    label: "Command set",
    values: &[
        ("1", |_| {}),
        ("2", |m| {
            m.quirks.second_command_set = true;
            m.language.inactive_commands = "FF n, SO, DC1, DC3";
        }),
    ],
};
