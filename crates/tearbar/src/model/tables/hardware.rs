//! Mechanisms, from which a printer states what differs.

use super::{
    impact_pages::{SRP_275_PAGES, STAR_PAGES},
    thermal_pages::{EPSON_PAGES, GENERIC_PAGES},
};
use crate::{
    hardware::{
        Capacity, CarriageReturn, Hardware, Identity, Lifetime, Overlap, Pace, Quirks, Underline,
        Wiring,
    },
    paper::Head,
    shapes::{
        charset::{
            Charset, EPSON_NATIONAL_SETS, LATER_EPSON_NATIONAL_SETS, LEGAL_SET, MORE_NATIONAL_SETS,
            NATIONAL_SETS, NationalSet,
            code_pages::{PC437, STAR_NORMAL},
        },
        font::{IMPACT_5X9_WIDE, IMPACT_7X9, IMPACT_9X9, THERMAL_9X17, THERMAL_12X24},
        multibyte::WideFont,
    },
};

/// A thermal printer for 80 mm paper, with 203 dots to the inch.
pub(crate) const THERMAL: Hardware = Hardware {
    name: "",
    head: Head::Thermal,
    width: 576,
    paper_width: 636,
    dots_per_inch: 203,
    rows_per_inch: 203,
    line_spacing: 30,
    steps_per_row: 2,
    has_cutter: true,
    head_to_cutter: 120,
    // 150 mm a second.
    pace: Pace { micros_per_step: 417, micros_per_pass: 0 },
    wiring: Wiring { cover_stops_head: true, ..Wiring::PLAIN },
    port: None,

    fonts: &[THERMAL_12X24, THERMAL_9X17],
    code_pages: EPSON_PAGES,
    national_sets: &[
        &NATIONAL_SETS,
        &MORE_NATIONAL_SETS,
        &EPSON_NATIONAL_SETS,
        &LATER_EPSON_NATIONAL_SETS,
    ],
    multibyte: None,
    wide_font: WideFont::EMPTY,
    unicode_fonts: &[],

    default_font: 0,
    charset: Charset { page: &PC437, national: NationalSet::USA },
    upside_down: false,
    automatic_status: 0,

    quirks: Quirks::USUAL,
    capacity: Capacity {
        receive_buffer: 4 << 10,
        busy_margin: 256,
        macros: 2048,
        images: 256 << 10,
        downloads: 208 << 10,
        records: 0,
        characters: 95,
        raster_rows: usize::MAX,
        feed_inches: None,
    },
    identity: Identity::numbers(0x20, 0x01),
};

/// One of Epson's.
pub(crate) const EPSON_THERMAL: Hardware = Hardware {
    quirks: Quirks {
        carriage_return: CarriageReturn::Ignored,
        underline: Underline::BelowCell,
        ..Quirks::USUAL
    },
    capacity: Capacity { raster_rows: 2303, feed_inches: Some(40), ..THERMAL.capacity },
    ..THERMAL
};

/// The TM-T88 series, with 180 dots to the inch.
pub(crate) const TM_T88: Hardware = Hardware {
    width: 512,
    paper_width: 564,
    dots_per_inch: 180,
    rows_per_inch: 180,
    head_to_cutter: 106,
    quirks: Quirks {
        has_multiple_tones: true,
        prints_logo_while_feeding: true,
        ..EPSON_THERMAL.quirks
    },
    capacity: Capacity { raster_rows: 4095, ..EPSON_THERMAL.capacity },
    ..EPSON_THERMAL
};

/// Ten characters, as Epson's are.
pub(crate) const SERIAL_NUMBER: &str = "TEARBAR001";

/// An unbranded one.
pub(crate) const GENERIC_THERMAL: Hardware = Hardware {
    steps_per_row: 1,
    // 150 mm a second.
    pace: Pace { micros_per_step: 834, micros_per_pass: 0 },
    code_pages: GENERIC_PAGES,
    national_sets: &[
        &NATIONAL_SETS,
        &MORE_NATIONAL_SETS,
        &LEGAL_SET,
        &EPSON_NATIONAL_SETS,
        &LATER_EPSON_NATIONAL_SETS,
    ],
    quirks: Quirks { has_multiple_tones: true, print_mode_is_for_all_text: true, ..Quirks::USUAL },
    ..THERMAL
};

/// Nine pins and a ribbon of two colours on 76 mm paper, with the SRP-275's figures.
pub(crate) const IMPACT: Hardware = Hardware {
    name: "",
    head: Head::Impact,
    width: 400,
    paper_width: 479,
    dots_per_inch: 160,
    rows_per_inch: 144,
    line_spacing: 24,
    steps_per_row: 1,
    has_cutter: true,
    head_to_cutter: 153,
    // 5.1 lines a second.
    pace: Pace { micros_per_step: 1500, micros_per_pass: 160_000 },
    wiring: Wiring { cover_is_paper_end: true, cover_stops_head: true, ..Wiring::PLAIN },
    port: None,

    fonts: &[IMPACT_9X9, IMPACT_7X9],
    code_pages: SRP_275_PAGES,
    national_sets: &[&NATIONAL_SETS, &[(11, NationalSet::UNDOCUMENTED)]],
    multibyte: None,
    wide_font: WideFont::EMPTY,
    unicode_fonts: &[],

    default_font: 1,
    charset: Charset { page: &PC437, national: NationalSet::USA },
    upside_down: false,
    automatic_status: 0,

    quirks: Quirks { has_red: true, min_rest_ms: 100, beeps_at_paper_end: true, ..Quirks::USUAL },
    capacity: Capacity {
        receive_buffer: 8 << 10,
        busy_margin: 640,
        macros: 256 << 10,
        images: 256 << 10,
        downloads: 0,
        records: 8 << 10,
        characters: 95,
        raster_rows: usize::MAX,
        feed_inches: None,
    },
    identity: Identity { has_type_information: true, ..Identity::numbers(0x0D, 0x01) },
};

/// The same as Star sets it up.
pub(crate) const STAR_IMPACT: Hardware = Hardware {
    wiring: Wiring::PLAIN,
    fonts: &[IMPACT_7X9, IMPACT_9X9, IMPACT_5X9_WIDE],
    code_pages: STAR_PAGES,
    national_sets: &[
        &NATIONAL_SETS,
        &MORE_NATIONAL_SETS,
        &LEGAL_SET,
        &[(14, NationalSet::UNDOCUMENTED)],
    ],
    default_font: 0,
    charset: Charset { page: &STAR_NORMAL, national: NationalSet::USA },

    quirks: Quirks {
        carriage_return: CarriageReturn::Ignored,
        tall_line_feeds_double: true,
        tabs_from_edge: true,
        columns_widen: false,
        overlap: Overlap::Newer,
        page_lines: 42,
        user_characters: Lifetime::UntilRestart,
        rules_skip_graphics: true,
        styles_are_for_all_text: true,
        turned_font: 1,
        unfit_character: Some(b'?'),
        has_red: true,
        ..Quirks::USUAL
    },
    capacity: Capacity { characters: 10, ..IMPACT.capacity },
    ..IMPACT
};
