//! The Bixolon SRP-275 in Epson mode. `docs/srp-275.md` says how well each figure is known.

use super::{BandMode, Capacity, Identity, Language, MemorySwitch, Model, PAPER, Pace, Setting};
use crate::{
    base::Scale,
    dialect::ESC_POS,
    hardware::{CarriageReturn, Quirks, Shelf, Wiring},
    paper::{
        CutKind::{Full, Partial},
        Head,
    },
    shapes::{
        charset::{Charset, NATIONAL_SETS, NationalSet, code_pages::*},
        font::{Font, IMPACT_7X9, IMPACT_9X9},
        multibyte::{GBK, WideFont},
    },
};

const AS_IMAGE: &str = "Draw it yourself, and send it in bands with ESC * 0.";
const IN_BANDS: &str = "Send the picture in 8-dot bands, with ESC * 0 or ESC * 1.";
const WITH_TABS: &str = "Place text with spaces, or with ESC D and HT.";

const COMMANDS: &str = "HT, LF, CR, DLE EOT, DLE ENQ, DLE DC4, ESC SP, ESC !, ESC %, ESC &, ESC *, \
    ESC -, ESC 2, ESC 3, ESC <, ESC =, ESC ?, ESC @, ESC D, ESC E, ESC G, ESC J, ESC K, \
    ESC M, ESC R, ESC R S, ESC U, ESC a, ESC c 3, ESC c 4, ESC c 5, ESC d, ESC e, ESC g, \
    ESC g n, ESC i, ESC m, ESC p, ESC r, ESC t, ESC u, ESC v, ESC {, FS p, FS q, GS ( A, \
    GS ( C, GS ( D, GS ( E, GS I, GS V, GS a, GS r";

pub(super) const SRP_275: Model = Model {
    id: "srp-275",
    name: "Bixolon SRP-275",
    description: "Impact, black and red, 76 mm, 40 columns, ESC/POS",
    hardware: "srp-275",
    settings: &[PAPER_WIDTH, COLUMNS, MULTIBYTE, CUTTER, BUSY, LOGO, NEAR_END_SENSOR, AUTO_FEED],
    positions: [0; _],
    memory_switches: MEMORY_SWITCHES,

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

    fonts: &[IMPACT_9X9, IMPACT_7X9],
    code_pages: &[
        (0, &PC437),
        (1, &KATAKANA),
        (2, &PC850),
        (3, &PC860),
        (4, &PC863),
        (5, &PC865),
        (16, &WPC1252),
        (17, &PC866),
        (18, &PC852),
        (19, &PC858),
        (21, &PC862),
        (22, &PC864),
        (23, &THAI_42),
        (24, &WPC1253),
        (25, &WPC1254),
        (26, &WPC1257),
        (27, &FARSI),
        (28, &WPC1251),
        (29, &PC737),
        (30, &PC775),
        (31, &THAI_14),
        (32, &OLD_HEBREW),
        (33, &WPC1255),
        (34, &THAI_11),
        (35, &THAI_18),
        (37, &PC857),
        (38, &PC928),
        (255, &BLANK),
    ],
    national_sets: &[&NATIONAL_SETS, &[(11, NationalSet::UNDOCUMENTED)]],
    multibyte: None,
    wide_font: WideFont::EMPTY,

    default_font: 1,
    charset: Charset { page: &PC437, national: NationalSet::USA },
    upside_down: false,
    automatic_status: 0,

    language: Language {
        multibyte_commands: "FS !, FS &, FS -, FS ., FS 2, FS S, FS W, FS ?",
        ranges: &[("DLE ENQ", 2..=2), ("ESC =", 0..=255), ("ESC p", 1..=255), ("FS p", 0..=1)],
        #[cfg(feature = "examples")]
        examples: &[
            ("ESC %", r#"ESC "&" 2 "AA" 3 255 128 0 0 255 128 "off: A" LF ESC "%" 1 "on:  A" LF"#),
            ("ESC &", r#""AAA is " ESC "&" 2 "AA" 5 16 0 40 0 68 0 40 0 16 0 ESC "%" 1 "AAA" LF"#),
            ("ESC -", r#""plain " ESC "-" 1 "underlined" LF"#),
            ("ESC ?", r#"ESC "&" 2 "AA" 1 255 128 ESC "%" 1 "A deleted: " ESC "?" "A" "A" LF"#),
            ("GS I", r#"GS "I" 1 GS "I" 2 GS "I" 33 GS "I" 66 GS "I" 67"#),
        ],
        substitutes: &[
            ("ESC $", WITH_TABS),
            ("ESC \\", WITH_TABS),
            ("GS L", WITH_TABS),
            ("ESC *", IN_BANDS),
            ("GS v 0", IN_BANDS),
            ("GS ( L", IN_BANDS),
            ("GS 8 L", IN_BANDS),
            ("GS *", "Store the picture with FS q."),
            ("GS /", "Print a stored picture with FS p."),
            ("GS k", "Print the number as text, or draw the bars and send them with ESC * 0."),
            ("GS ( k", AS_IMAGE),
            ("ESC V", AS_IMAGE),
            ("GS !", "Double the size with bits 4 and 5 of ESC !."),
            ("GS B", "Print in red with ESC r 1."),
            ("GS :", "Store a macro with ESC g 0."),
            ("GS ^", "Run a stored macro with ESC g n."),
        ],
        band_modes: &[
            (0, BandMode { bytes_per_column: 1, scale: Scale { x: 2, y: 1 } }),
            (1, BandMode { bytes_per_column: 1, scale: Scale::NORMAL }),
        ],
        cut_modes: &[
            (0, Full),
            (1, Partial),
            (48, Full),
            (49, Partial),
            (65, Partial),
            (66, Partial),
        ],
        ..Language::of(&ESC_POS, COMMANDS)
    },
    quirks: Quirks { has_red: true, min_rest_ms: 100, beeps_at_paper_end: true, ..Quirks::ESC_POS },
    capacity: Capacity {
        receive_buffer: 8 << 10,
        busy_margin: 640,
        macros: 256 << 10,
        images: 256 << 10,
        downloads: 0,
        records: 8 << 10,
        characters: 95,
    },
    identity: Identity {
        model: 0x0D,
        firmware: 0x01,
        has_type_information: true,
        texts: &["1.00", "BIXOLON", "SRP-275", ""],
    },
};

pub(super) const PAPER_WIDTH: Setting = Setting {
    key: PAPER,
    label: "Paper width in mm",
    values: &[
        ("76", |_| {}),
        ("69.5", |m| (m.width, m.paper_width) = (360, 438)),
        ("57.5", |m| (m.width, m.paper_width) = (300, 362)),
    ],
};

pub(super) const COLUMNS: Setting = Setting {
    key: "dip-1-8",
    label: "Closer characters",
    values: &[
        ("off", |_| {}),
        ("on", |m| {
            const FONTS: &[Font] = &[IMPACT_9X9.at_pitch(11), IMPACT_7X9.at_pitch(9)];
            m.fonts = FONTS;
            m.width = super::find(&[(400, 385), (300, 297)], m.width).unwrap_or(m.width);
        }),
    ],
};

pub(super) const MULTIBYTE: Setting = Setting {
    key: "multibyte",
    label: "Asian text",
    values: &[("none", |_| {}), ("gbk", |m| m.multibyte = Some(&GBK))],
};

pub(super) const CUTTER: Setting = Setting {
    key: "dip-1-3",
    label: "Cutter",
    values: &[("on", |_| {}), ("off", |m| m.has_cutter = false)],
};

const BUSY: Setting = Setting {
    key: "dip-1-4",
    label: "Busy only when the buffer is full",
    values: &[
        ("off", |_| {}),
        ("on", |m| (m.wiring.busy_when_offline, m.automatic_status) = (false, 0x02)),
    ],
};

const LOGO: Setting = Setting {
    key: "dip-1-6",
    label: "Stored image 1 after each cut",
    values: &[("off", |_| {}), ("on", |m| m.quirks.prints_logo_after_cut = true)],
};

pub(super) const NEAR_END_SENSOR: Setting = Setting {
    key: "dip-1-7",
    label: "Near-end sensor",
    values: &[("on", |_| {}), ("off", |m| m.wiring.has_near_end_sensor = false)],
};

pub(super) const AUTO_FEED: Setting = Setting {
    key: "dip-2-1",
    label: "CR feeds a line",
    values: &[("off", |_| {}), ("on", |m| m.quirks.carriage_return = CarriageReturn::Feeds)],
};

const MEMORY_SWITCHES: &[MemorySwitch] = &[
    MemorySwitch {
        shelf: Shelf::NationalSet,
        number: 0,
        mask: 0xFF,
        apply: Model::use_national_set,
    },
    switch_8(1, |m, _| m.upside_down = true),
    switch_8(2, |m, _| m.default_font = 0),
    switch_8(3, |m, _| m.quirks.beeps_at_paper_end = false),
    switch_8(5, |m, _| m.wiring.cover_is_paper_end = false),
    switch_8(7, |m, _| m.capacity.busy_margin = 522),
    switch_8(8, |m, _| m.wiring.cover_needs_recovery = true),
];

const fn switch_8(bit: u8, apply: fn(&mut Model, u8)) -> MemorySwitch {
    MemorySwitch { shelf: Shelf::Switch, number: 8, mask: 1 << (bit - 1), apply }
}
