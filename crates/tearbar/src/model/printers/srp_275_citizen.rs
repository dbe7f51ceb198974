//! The Bixolon SRP-275 in Citizen mode. `docs/citizen.md` says how well each figure is known.

use crate::{
    dialect::{Entry, Language, citizen::*},
    hardware::{Capacity, Hardware, Lifetime, Quirks, Wiring},
    model::{
        Model,
        switch::{Change::*, Setting},
        tables::*,
    },
    shapes::{charset::NATIONAL_SETS, font::IMPACT_7X9},
};

pub(super) static MODEL: Model = Model {
    id: "srp-275-citizen",
    description: "Impact, black and red, 76 mm, 40 columns, Citizen",
    memory_id: "srp-275",
    preference: 100,
    hardware: Hardware {
        name: "Bixolon SRP-275 in Citizen mode",
        wiring: Wiring::PLAIN,
        fonts: &[IMPACT_7X9],
        national_sets: &[&NATIONAL_SETS],
        default_font: 0,
        quirks: Quirks {
            user_characters: Lifetime::Stored,
            has_red: true,
            counts_lines_at_near_end: true,
            ..Quirks::USUAL
        },
        capacity: Capacity { characters: 224, ..IMPACT.capacity },
        ..IMPACT
    },
    language: Language {
        inactive_commands: &[
            &[&FORM_FEED, &SECOND_SET_WIDE_OFF],
            &[&FEED_LINES, &WIDE_ON, &RESET, &RED_LINE],
        ],
        ..Language::of(&CITIZEN, &[COMMANDS])
    },
    settings: &[COMMAND_SET, IMPACT_PAPER, CUTTER, NEAR_END_SENSOR, AUTO_FEED],
    memory_switches: &[],
};

#[rustfmt::skip]
const COMMANDS: &[&Entry] = &[
    &FEED_LINES, &FORM_FEED, &WIDE_ON, &WIDE_OFF, &LINE_FEED, &CARRIAGE_RETURN, &RESET,
    &UPSIDE_DOWN_OR_RED, &RED_LINE, &DISCARD_LINE, &IMAGE_BAND, &UNDERLINE, &LINE_SPACING_9TH,
    &LINE_SPACING_2_9THS, &DEFAULT_LINE_SPACING, &PAGE_LINES, &BOTTOM_MARGIN, &NO_BOTTOM_MARGIN,
    &NEXT_PAGE, &CODE_PAGE, &FIRST_DRAWER_TIMES, &FIRST_DRAWER, &FIRST_DRAWER_AT_ONCE,
    &SECOND_DRAWER, &BEEP_OR_WIDE_ON, &CUT, &PARTIAL_CUT, &NATIONAL_SET, &DEFINE_CHARACTERS,
    &USE_USER_CHARACTERS, &STORE_MESSAGE, &PRINT_MESSAGE, &LINES_AT_NEAR_END, &DELETE_STORED,
    &STORE_IMAGE, &PRINT_STORED_IMAGE, &SECOND_SET_WIDE_OFF,
];

const COMMAND_SET: Setting =
    Setting { key: "cbm", label: "Command set", values: &[("1", &[]), ("2", &[CommandSet(1)])] };
