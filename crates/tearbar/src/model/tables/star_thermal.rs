//! Star's thermal printers: their mechanism, their switches and their three languages.

use super::{
    hardware::{STAR_IMPACT, THERMAL},
    impact_pages::STAR_THERMAL_PAGES,
    switches::ASIAN_TEXT,
};
use crate::{
    dialect::{Codes, Entry, Language, Options, star::thermal::*},
    hardware::{Capacity, Hardware, Pace, Quirks, Underline, Wiring},
    model::switch::{Change::*, Setting},
    paper::CutKind::Partial,
    shapes::{
        charset::code_pages::KATAKANA,
        font::{OCR_B, THERMAL_9X24, THERMAL_12X24},
        multibyte::{BIG5, EUC_KR, GBK_24, SHIFT_JIS},
        symbol::{self, Family, pdf417::Correction},
    },
};

/// For 80 mm paper, with eight dots to the millimetre.
pub(crate) const STAR_THERMAL_HARDWARE: Hardware = Hardware {
    line_spacing: 32,
    steps_per_row: 1,
    // 11 mm.
    head_to_cutter: 88,
    // 250 mm a second.
    pace: Pace { micros_per_step: 500, micros_per_pass: 0 },
    wiring: Wiring::PLAIN,
    fonts: &[THERMAL_12X24, THERMAL_9X24, OCR_B],
    code_pages: STAR_THERMAL_PAGES,
    national_sets: STAR_IMPACT.national_sets,
    unicode_fonts: &[&SHIFT_JIS, &GBK_24, &BIG5, &EUC_KR],
    charset: STAR_IMPACT.charset,
    quirks: Quirks {
        tall_line_feeds_double: false,
        tabs_stay_on_line: true,
        columns_widen: true,
        // 36 mm.
        least_area: 288,
        blocks_follow_moves: true,
        short_feed_cuts_line: true,
        turns_rasters: true,
        page_rows: 938,
        underline: Underline::Scaled,
        turned_font: 0,
        unfit_character: None,
        has_red: false,
        feeds_for_wide_code: false,
        stores_symbols_apart: true,
        symbol_settings: &[
            symbol::Setting::Pdf417Shape { height: 1, width: 2 },
            symbol::Setting::Pdf417Correction(Correction::Level(1)),
            symbol::Setting::ModuleSize(Family::Pdf417, 2),
        ],
        shrinks_top_margin: true,
        buzzer_ms: 0,
        greets_on_network: true,
        cancel_clears_marks: true,
        switch_bits_by_number: true,
        ..STAR_IMPACT.quirks
    },
    capacity: Capacity {
        receive_buffer: 8 << 10,
        images: 512 << 10,
        downloads: 0,
        ..THERMAL.capacity
    },
    ..THERMAL
};

pub(crate) const NO_NEAR_END: Wiring = Wiring { has_near_end_sensor: false, ..Wiring::PLAIN };

pub(crate) const STAR_ASIAN_TEXT: Setting = Setting {
    values: &[
        ASIAN_TEXT.values[0],
        ASIAN_TEXT.values[1],
        ASIAN_TEXT.values[2],
        ("shift-jis", &[Multibyte(&SHIFT_JIS), DefaultPage(&KATAKANA), DefaultNationalSet(8)]),
        ASIAN_TEXT.values[4],
    ],
    ..ASIAN_TEXT
};

pub(crate) const GREETING: Setting = Setting {
    key: "greeting",
    label: "Status to each host that connects on a network",
    values: &[("on", &[]), ("off", &[NoGreeting])],
};

const OPTIONS: Options = Options {
    codes: Codes { symbols: &[Family::DataBar, Family::Composite], ..Codes::BARCODES_ALONE },
    cut_modes: &[(0, Partial), (1, Partial)],
    ..Options::NONE
};

pub(crate) const LINE_MODE: Language = Language {
    name: "Star Line Mode",
    multibyte_commands: &[&[&DEFINE_ASIAN_CHARACTER]],
    unlisted_commands: &[SKIPPED, &[&DEFINE_ASIAN_CHARACTER]],
    ranges: &[(&FIRST_DRAWER_TIMES, 1..=127), (&PAGE_LINES, 1..=127), (&DOCUMENT, 0..=4)],
    options: OPTIONS,
    substitutes: &[substitutes::IN_LINE_MODE],
    ..Language::of(&STAR_THERMAL, &[TEXT, LINE_MODE_ALONE, RASTER, DEVICE])
};

pub(crate) const STAR_PRNT: Language = Language {
    name: "StarPRNT",
    commands: &[TEXT, STAR_PRNT_ALONE, DEVICE, INFORMATION],
    // Star's SDK begins by leaving raster mode.
    unlisted_commands: &[SKIPPED, &[&DEFINE_ASIAN_CHARACTER, &LEAVE_RASTER]],
    ranges: &[(&FIRST_DRAWER_TIMES, 1..=127), (&PAGE_LINES, 1..=127)],
    options: Options { automatic_status: Some(&replies::VERSION_5), ..OPTIONS },
    substitutes: &[substitutes::IN_STAR_PRNT],
    ..LINE_MODE
};

/// StarPRNT on a printer that takes the jobs of its forerunners too.
pub(crate) const STAR_PRNT_WITH_RASTER: Language = Language {
    commands: &[TEXT, STAR_PRNT_ALONE, RASTER, GRAPHIC_MODE_ALONE, DEVICE, INFORMATION],
    options: Options { automatic_status: Some(&replies::VERSION_6), ..OPTIONS },
    ..STAR_PRNT
};

pub(crate) const GRAPHIC_MODE: Language = Language {
    name: "Star Graphic Mode",
    multibyte_commands: &[],
    commands: &[RASTER, GRAPHIC_MODE_ALONE, DEVICE, INFORMATION, &[&BUZZ]],
    unlisted_commands: &[SKIPPED, &[&IDLE_RESET]],
    ranges: &[(&FIRST_DRAWER_TIMES, 1..=127), (&DOCUMENT, 3..=5), (&SPEED, 0..=2)],
    examples: examples::WITHOUT_TEXT,
    substitutes: &[substitutes::IN_GRAPHIC_MODE],
    ..LINE_MODE
};

/// Line Mode and StarPRNT.
#[rustfmt::skip]
const TEXT: &[&Entry] = &[
    &FONT, &CODE_PAGE, &STORE_CODE_PAGE, &UNICODE, &NATIONAL_SET, &ZERO_STYLE, &CHARACTER_SPACING,
    &CHARACTER_SIZE, &WIDTH, &HEIGHT, &EMPHASIS_ON, &EMPHASIS_OFF, &UNDERLINE, &OVERLINE,
    &INVERSE_ON, &INVERSE_OFF, &UPSIDE_DOWN_ON, &UPSIDE_DOWN_OFF, &COLOUR, &DEFINE_CHARACTER,
    &USE_USER_CHARACTERS, &JIS_ON, &JIS_OFF, &SHIFT_JIS_MODE, &ASIAN_SPACING, &HALF_WIDTH_SPACING,
    &LINE_FEED, &CARRIAGE_RETURN, &FEED_LINES, &LINE_SPACING, &LINE_SPACING_3_MM, &FEED_QUARTERS,
    &FEED_DOTS, &FORM_FEED, &PAGE_LINES, &PAGE_LENGTH, &LEFT_MARGIN, &RIGHT_MARGIN, &TAB,
    &TAB_STOPS, &MOVE_TO, &MOVE_BY, &JUSTIFY, &COARSE_BAND, &TALL_BAND, &BAND_OF_ROWS,
    &BAND_OF_COLUMNS, &BARCODE, &QR_MODEL, &QR_LEVEL, &QR_MODULE, &QR_DATA, &QR_BLOCKS, &PRINT_QR,
    &SEND_QR_SIZE, &PDF417_SIZE, &PDF417_LEVEL, &PDF417_MODULE, &PDF417_ROW_HEIGHT, &PDF417_DATA,
    &PRINT_PDF417, &SEND_PDF417_CHECK, &GS1_SYMBOL, &ENTER_PAGE_MODE, &LEAVE_PAGE_MODE,
    &PAGE_DIRECTION, &PAGE_AREA, &MOVE_ACROSS_TO, &MOVE_ACROSS_BY, &PRINT_PAGE,
    &PRINT_PAGE_AND_LEAVE, &CLEAR_PAGE_AREA, &CUT, &RESET, &CANCEL, &RESTART,
];

#[rustfmt::skip]
const LINE_MODE_ALONE: &[&Entry] = &[
    &PITCH_12, &PITCH_14, &PITCH_15, &PITCH_16, &WIDE_ON, &WIDE_OFF, &TALL_ON, &TALL_OFF,
    &LINE_SPACING_3_MM_TOO, &VERTICAL_TAB, &VERTICAL_STOPS, &STORE_LOGOS, &PRINT_LOGO, &ALL_LOGOS,
    &TURN_RECEIPTS, &BUZZ, &SEND_STATUS, &SEND_PAPER_STATUS, &RASTER_TOP_MARGIN, &RASTER_SKIP,
    &RASTER_BUZZER,
];

#[rustfmt::skip]
const STAR_PRNT_ALONE: &[&Entry] = &[
    &SMOOTHING, &REGION, &PICTURE, &PACKED_PICTURE, &GRAPHICS, &LONG_GRAPHICS, &TOP_MARGIN,
    &DRAWER_TIMES, &DRAWER,
];

/// Line Mode and Graphic Mode.
#[rustfmt::skip]
const RASTER: &[&Entry] = &[
    &ENTER_RASTER, &LEAVE_RASTER, &RESET_RASTER, &CLEAR_RASTER, &ROW, &ROW_IN_PLACE, &RASTER_MOVE,
    &END_PAGE, &END_DOCUMENT, &PAGE_ENDING, &DOCUMENT_ENDING, &RASTER_PAGE_LENGTH, &RASTER_QUALITY,
    &RASTER_MARGIN, &RASTER_COLOUR, &RASTER_DRAWERS,
];

#[rustfmt::skip]
const GRAPHIC_MODE_ALONE: &[&Entry] = &[
    &BEGIN_BLOCK, &END_BLOCK, &BLOCK_ENDING, &END_AT_ONCE, &RELEASE_ROWS, &RASTER_TOP_MARGIN_IN_MM,
];

/// All three.
#[rustfmt::skip]
const DEVICE: &[&Entry] = &[
    &FIRST_DRAWER_TIMES, &FIRST_DRAWER, &FIRST_DRAWER_TOO, &SECOND_DRAWER, &SECOND_DRAWER_TOO,
    &BUZZER_TIMES, &BUZZER, &DENSITY, &SPEED, &PRINT_WIDTH, &TWO_COLOURS, &REDUCTION,
    &STAGE_SWITCHES, &TEST_PRINT, &SEND_FULL_STATUS, &AUTOMATIC_STATUS, &PRINT_MARK, &CLEAR_MARKS,
    &DOCUMENT, &SEND_VERSION,
];

/// StarPRNT and Graphic Mode.
const INFORMATION: &[&Entry] = &[&SEND_INFORMATION, &SEND_DISPLAY_STATUS];
