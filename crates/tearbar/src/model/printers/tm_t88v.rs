//! The Epson TM-T88V. `docs/epson.md` says how well each figure is known.

use crate::{
    dialect::{Language, Options, Setup, escpos::*},
    hardware::{Hardware, Identity, Pace},
    model::{Model, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "tm-t88v",
    description: "Thermal, 80 mm, 42 columns, ESC/POS",
    memory_id: "tm-t88v",
    preference: 25,
    hardware: Hardware {
        name: "Epson TM-T88V",
        // 300 mm a second.
        pace: Pace { micros_per_step: 235, micros_per_pass: 0 },
        identity: Identity {
            texts: &["30.13 ESC/POS", "EPSON", "TM-T88V", SERIAL_NUMBER, ""],
            own_texts: &["0", "1"],
            ..Identity::numbers(0x20, 0x64)
        },
        ..TM_T88
    },
    language: Language {
        commands: &[THERMAL_COMMANDS, EPSON_COMMANDS, &[&IGNORED_CARRIAGE_RETURN]],
        lacked_functions: &[
            (&REAL_TIME_FUNCTION, &[7]),
            (&OPTIONAL_BUZZER, &[BUILT_IN_BUZZER]),
            (&THERMAL_USER_SETUP, &[3, 4]),
        ],
        options: Options {
            setup: Setup { switches: &[], values: &[FACTORY_VALUES], ..EPSON_SETUP },
            ..EPSON_OPTIONS
        },
        ..THERMAL_LANGUAGE
    },
    settings: &[PAPER_AT_180_DPI, ASIAN_TEXT],
    memory_switches: &[EPSON_VALUES],
};
