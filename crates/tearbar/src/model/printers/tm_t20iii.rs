//! The Epson TM-T20III. `docs/epson.md` says how well each figure is known.

use crate::{
    dialect::{Language, Options, escpos::*},
    hardware::{Hardware, Identity, Pace, Wiring},
    model::{
        Model,
        switch::{Change::NearEndSensor, NEAR_END, Setting},
        tables::*,
    },
};

pub(super) static MODEL: Model = Model {
    id: "tm-t20iii",
    description: "Thermal, 80 mm, 48 columns, ESC/POS",
    memory_id: "tm-t20iii",
    preference: 10,
    hardware: Hardware {
        name: "Epson TM-T20III",
        // 10.5 mm.
        head_to_cutter: 84,
        // 250 mm a second.
        pace: Pace { micros_per_step: 250, micros_per_pass: 0 },
        wiring: Wiring {
            has_near_end_sensor: false,
            reports_mechanical_error: false,
            ..EPSON_THERMAL.wiring
        },
        identity: Identity {
            texts: &["1.00 ESC/POS", "EPSON", "TM-T20III", SERIAL_NUMBER, ""],
            column_mode: Some(0),
            ..Identity::numbers(0x63, 0x01)
        },
        ..EPSON_THERMAL
    },
    language: Language {
        commands: &[
            THERMAL_COMMANDS,
            EPSON_COMMANDS,
            &[&MEMORY_SWITCHED_CARRIAGE_RETURN, &START_OF_LINE],
        ],
        multibyte_commands: &[THERMAL_ASIAN_COMMANDS],
        lacked_functions: &[
            (&REAL_TIME_FUNCTION, &[7]),
            (&ASIAN_FONT, &[48]),
            (&GRAPHICS, LACKED_GRAPHICS),
            (&LONG_GRAPHICS, LACKED_GRAPHICS),
            (&PROCESS_ID, &[49]),
            (&PRINT_QUALITY, &[49, 97]),
        ],
        options: Options { codes: TM_T20III_CODES, ..EPSON_OPTIONS },
        ..THERMAL_LANGUAGE
    },
    settings: &[
        PAPER_AT_203_DPI,
        ASIAN_TEXT,
        COLUMNS_42,
        SENSOR,
        SMALL_BUFFER,
        BUSY_WHEN_FULL,
        FEEDING_RETURN,
    ],
    memory_switches: &[EPSON_MEMORY_SWITCHES, EPSON_VALUES],
};

const SENSOR: Setting = Setting {
    key: NEAR_END,
    label: "Near-end sensor",
    values: &[("off", &[]), ("on", &[NearEndSensor(true)])],
};

/// The density, and pictures by columns.
const LACKED_GRAPHICS: &[u8] = &[1, 49, 68, 84, 113];
