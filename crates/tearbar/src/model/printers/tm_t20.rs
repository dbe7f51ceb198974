//! The Epson TM-T20. `docs/epson.md` says how well each figure is known.

use crate::{
    dialect::{Language, escpos::*},
    hardware::{Hardware, Identity, Wiring},
    model::{Model, tables::*},
};

pub(super) static MODEL: Model = Model {
    id: "tm-t20",
    description: "Thermal, 80 mm, 48 columns, ESC/POS",
    memory_id: "tm-t20",
    preference: 20,
    hardware: Hardware {
        name: "Epson TM-T20",
        wiring: Wiring { has_near_end_sensor: false, ..EPSON_THERMAL.wiring },
        identity: Identity {
            texts: &["1.00 ESC/POS", "EPSON", "TM-T20", SERIAL_NUMBER, ""],
            column_mode: Some(0),
            ..Identity::numbers(0x63, 0x01)
        },
        ..EPSON_THERMAL
    },
    language: Language {
        commands: &[THERMAL_COMMANDS, EPSON_COMMANDS, &[&MEMORY_SWITCHED_CARRIAGE_RETURN]],
        multibyte_commands: &[THERMAL_ASIAN_COMMANDS],
        lacked_functions: &[
            (&REAL_TIME_FUNCTION, &[7]),
            (&OPTIONAL_BUZZER, &[BUILT_IN_BUZZER]),
            (&ASIAN_FONT, &[48]),
        ],
        options: EPSON_OPTIONS,
        ..THERMAL_LANGUAGE
    },
    settings: &[
        PAPER_AT_203_DPI,
        ASIAN_TEXT,
        COLUMNS_42,
        SMALL_BUFFER,
        BUSY_WHEN_FULL,
        FEEDING_RETURN,
    ],
    memory_switches: &[EPSON_MEMORY_SWITCHES, EPSON_VALUES],
};
