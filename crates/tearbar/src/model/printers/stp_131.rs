//! The Bixolon STP-131. `docs/stp-131.md` says how well each figure is known.

use crate::{
    dialect::{Entry, Language, Options, escpos::*},
    hardware::{Capacity, Hardware, Identity, Pace},
    model::{Model, tables::*},
    paper::CutKind::Partial,
    shapes::{
        charset::{NATIONAL_SETS, code_pages::*},
        font::{THERMAL_9X24, THERMAL_12X24},
    },
};

pub(super) static MODEL: Model = Model {
    id: "stp-131",
    description: "Thermal, 80 mm, 42 columns, ESC/POS",
    memory_id: "stp-131",
    preference: 30,
    hardware: Hardware {
        name: "Bixolon STP-131",
        width: 512,
        paper_width: 564,
        dots_per_inch: 180,
        rows_per_inch: 180,
        head_to_cutter: 106,
        // 73 mm a second.
        pace: Pace { micros_per_step: 966, micros_per_pass: 0 },
        fonts: &[THERMAL_12X24, THERMAL_9X24],
        code_pages: &[
            (0, &PC437),
            (1, &KATAKANA),
            (2, &PC850),
            (3, &PC860),
            (4, &PC863),
            (5, &PC865),
            (255, &BLANK),
        ],
        national_sets: &[&NATIONAL_SETS],
        capacity: Capacity { receive_buffer: 15 << 10, downloads: 0, ..THERMAL.capacity },
        identity: Identity::numbers(0x30, 0x10),
        ..THERMAL
    },
    language: Language {
        unlisted_commands: &[&[&RECOVER]],
        options: Options {
            band_modes: THERMAL_BANDS,
            cut_modes: &[(0, Partial), (1, Partial), (49, Partial), (66, Partial)],
            ..Options::NONE
        },
        substitutes: &[substitutes::ON_OLDER_THERMAL],
        ..Language::of(&ESC_POS, &[COMMANDS])
    },
    settings: &[],
    memory_switches: &[],
};

#[rustfmt::skip]
const COMMANDS: &[&Entry] = &[
    &TAB, &LINE_FEED, &CARRIAGE_RETURN, &REAL_TIME_STATUS, &CHARACTER_SPACING, &PRINT_MODE,
    &MOVE_TO, &USE_USER_CHARACTERS, &DEFINE_CHARACTERS, &IMAGE_BAND, &UNDERLINE,
    &DEFAULT_LINE_SPACING, &LINE_SPACING, &ENABLE, &DELETE_CHARACTER, &RESET, &TAB_STOPS, &EMPHASIS,
    &DOUBLE_STRIKE, &FEED, &NATIONAL_SET, &TURN_CHARACTERS, &MOVE_BY, &JUSTIFY, &SIGNAL_SENSORS,
    &STOP_SENSORS, &PANEL_BUTTONS, &FEED_LINES, &OLD_CUT, &DRAWER_PULSE, &CODE_PAGE, &UPSIDE_DOWN,
    &PRINT_STORED_IMAGE, &STORE_IMAGES, &CHARACTER_SIZE, &DOWNLOAD_IMAGE, &PRINT_DOWNLOADED_IMAGE,
    &DEFINE_MACRO, &WHITE_ON_BLACK, &BARCODE_CAPTION, &SEND_ID, &LEFT_MARGIN, &MOTION_UNITS, &CUT,
    &AREA_WIDTH, &RUN_MACRO, &BARCODE_CAPTION_FONT, &BARCODE_HEIGHT, &PRINT_BARCODE, &SEND_STATUS,
    &RASTER_IMAGE, &BAR_WIDTH,
];
