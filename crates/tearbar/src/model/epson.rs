//! Epson's printers. `docs/epson.md` says how well each figure is known.

use super::{
    Capacity, Identity, Language, Model, PAPER, Pace, Setting, page_numbers,
    srp_275::{COLUMNS, CUTTER, MULTIBYTE, PAPER_WIDTH, SRP_275},
    stp_131::STP_131,
};
use crate::{
    dialect::ESC_POS,
    hardware::{CarriageReturn, Quirks, Wiring},
    paper::CutKind::Partial,
    shapes::{
        charset::{EPSON_NATIONAL_SETS, MORE_NATIONAL_SETS, NATIONAL_SETS, code_pages::KATAKANA},
        font::{THERMAL_9X17, THERMAL_12X24},
        multibyte::{BIG5, EUC_KR, GBK_24, SHIFT_JIS},
        symbol::Family::*,
    },
};

const THERMAL_COMMANDS: &str = "HT, LF, FF, CR, CAN, DLE EOT, DLE ENQ, DLE DC4, ESC FF, ESC SP, \
    ESC !, ESC $, ESC %, ESC &, ESC ( A, ESC *, ESC -, ESC 2, ESC 3, ESC =, ESC ?, ESC @, \
    ESC D, ESC E, ESC G, ESC J, ESC L, ESC M, ESC R, ESC S, ESC T, ESC V, ESC W, ESC \\, ESC a, \
    ESC c 3, ESC c 4, ESC c 5, ESC d, ESC i, ESC m, ESC p, ESC t, ESC u, ESC v, ESC {, FS p, \
    FS q, GS !, GS $, GS ( A, GS ( D, GS ( H, GS ( K, GS ( L, GS ( k, GS *, GS /, GS 8 L, GS :, \
    GS B, GS H, GS I, GS L, GS P, GS T, GS V, GS W, GS \\, GS ^, GS a, GS b, GS f, GS h, GS k, \
    GS r, GS v 0, GS w";

const IMPACT_COMMANDS: &str = "HT, LF, CR, DLE EOT, DLE ENQ, DLE DC4, ESC SP, ESC !, ESC %, \
    ESC &, ESC *, ESC -, ESC 2, ESC 3, ESC <, ESC =, ESC ?, ESC @, ESC D, ESC E, ESC G, ESC J, \
    ESC K, ESC M, ESC R, ESC U, ESC a, ESC c 3, ESC c 4, ESC c 5, ESC d, ESC e, ESC i, ESC m, \
    ESC p, ESC r, ESC t, ESC u, ESC v, ESC {, FS p, FS q, GS ( A, GS ( C, GS ( D, GS ( E, GS I, \
    GS V, GS a, GS r";

const ASIAN_COMMANDS: &str = "FS !, FS &, FS ( A, FS -, FS ., FS 2, FS ?, FS C, FS S, FS W";

/// What drivers send besides. Every unit reads the Asian commands, whether or not it has the font.
const PASSED_OVER: &str = "NUL, ESC (, ESC c 0, ESC c 1, FS (, GS (, GS 8, FS !, FS &, FS ( A, FS -, \
    FS ., FS C, FS S, FS W";

pub(super) const TM_T88V: Model = Model {
    id: "tm-t88v",
    name: "Epson TM-T88V",
    description: "Thermal, 80 mm, 42 columns, ESC/POS",
    hardware: "tm-t88v",
    settings: &[
        Setting {
            key: PAPER,
            label: "Paper width in mm",
            values: &[("80", |_| {}), ("58", |m| (m.width, m.paper_width) = (360, 408))],
        },
        ASIAN_TEXT,
    ],
    // 300 mm a second.
    pace: Pace { micros_per_step: 235, micros_per_pass: 0 },

    fonts: &[THERMAL_12X24, THERMAL_9X17],
    code_pages: page_numbers::TM_T88V,
    national_sets: &[&NATIONAL_SETS, MORE_NATIONAL_SETS.split_at(3).0, &EPSON_NATIONAL_SETS],

    language: Language {
        multibyte_commands: ASIAN_COMMANDS,
        unlisted_commands: PASSED_OVER,
        ranges: &[
            ("DLE DC4", 1..=8),
            ("ESC =", 0..=255),
            ("FS -", 0..=2),
            ("FS S", 0..=255),
            ("GS ( D", 1..=2),
        ],
        #[cfg(feature = "examples")]
        examples: &[("FS 2", USER_KANJI), ("FS ?", DELETED_KANJI), ("ESC t", CODE_PAGES)],
        substitutes: &[("ESC e", "A thermal printer cannot feed backwards; use page mode.")],
        symbols: &[Pdf417, Qr, MaxiCode, DataBar],
        band_modes: STP_131.language.band_modes,
        cut_modes: &[
            (0, Partial),
            (1, Partial),
            (48, Partial),
            (49, Partial),
            (65, Partial),
            (66, Partial),
        ],
        ..Language::of(&ESC_POS, THERMAL_COMMANDS)
    },
    quirks: Quirks {
        carriage_return: CarriageReturn::Ignored,
        has_multiple_tones: true,
        ..Quirks::ESC_POS
    },
    capacity: Capacity { receive_buffer: 4 << 10, downloads: 208 << 10, ..STP_131.capacity },
    identity: Identity {
        model: 0x20,
        firmware: 0x01,
        has_type_information: false,
        texts: &["1.00 ESC/POS", "EPSON", "TM-T88V", "", ""],
    },
    ..STP_131
};

pub(super) const TM_T20: Model = Model {
    id: "tm-t20",
    name: "Epson TM-T20",
    description: "Thermal, 80 mm, 48 columns, ESC/POS",
    hardware: "tm-t20",
    settings: &[
        Setting {
            key: PAPER,
            label: "Paper width in mm",
            values: &[("80", |_| {}), ("58", |m| (m.width, m.paper_width) = (420, 460))],
        },
        ASIAN_TEXT,
    ],

    width: 576,
    paper_width: 636,
    dots_per_inch: 203,
    rows_per_inch: 203,
    head_to_cutter: 120,
    // 150 mm a second.
    pace: Pace { micros_per_step: 417, micros_per_pass: 0 },

    code_pages: page_numbers::TM_T20,
    quirks: Quirks { has_multiple_tones: false, ..TM_T88V.quirks },
    identity: Identity {
        model: 0x63,
        firmware: 0x01,
        has_type_information: false,
        texts: &["1.00 ESC/POS", "EPSON", "TM-T20", "", ""],
    },
    ..TM_T88V
};

pub(super) const TM_U220: Model = Model {
    id: "tm-u220",
    name: "Epson TM-U220",
    hardware: "tm-u220",
    settings: &[PAPER_WIDTH, COLUMNS, MULTIBYTE, Setting { key: "cutter", ..CUTTER }],
    // Switches 8-5, 8-7 and 8-8.
    memory_switches: SRP_275.memory_switches.split_at(4).1,
    wiring: Wiring { cover_is_paper_end: true, cover_stops_head: true, ..Wiring::PLAIN },
    // 4.7 lines a second.
    pace: Pace { micros_per_step: 1500, micros_per_pass: 177_000 },

    code_pages: page_numbers::TM_U220,
    national_sets: &[
        &NATIONAL_SETS,
        MORE_NATIONAL_SETS.split_at(3).0,
        EPSON_NATIONAL_SETS.split_at(2).0,
    ],

    language: Language {
        commands: IMPACT_COMMANDS,
        unlisted_commands: PASSED_OVER,
        cut_modes: TM_T88V.language.cut_modes,
        substitutes: SRP_275
            .language
            .substitutes
            .split_at(SRP_275.language.substitutes.len() - 2)
            .0,
        ..SRP_275.language
    },
    quirks: Quirks { beeps_at_paper_end: false, ..SRP_275.quirks },
    capacity: Capacity {
        receive_buffer: 4 << 10,
        images: 128 << 10,
        characters: 20,
        ..SRP_275.capacity
    },
    identity: Identity {
        model: 0x0D,
        firmware: 0x01,
        has_type_information: true,
        texts: &["1.00 ESC/POS", "EPSON", "TM-U220", "", ""],
    },
    ..SRP_275
};

pub(super) const ASIAN_TEXT: Setting = Setting {
    values: &[
        ("none", |_| {}),
        ("gbk", |m| m.multibyte = Some(&GBK_24)),
        ("big5", |m| m.multibyte = Some(&BIG5)),
        ("shift-jis", |m| (m.multibyte, m.charset.page) = (Some(&SHIFT_JIS), &KATAKANA)),
        ("euc-kr", |m| m.multibyte = Some(&EUC_KR)),
    ],
    ..MULTIBYTE
};

#[cfg(feature = "examples")]
const USER_KANJI: &str = r#"FS "2" 0xFE 0xA1 "0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<" "defined: " 0xFE 0xA1 LF"#;
#[cfg(feature = "examples")]
const DELETED_KANJI: &str = r#"FS "2" 0xFE 0xA1 "0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<0f<" "defined: " 0xFE 0xA1 LF FS "?" 0xFE 0xA1 "deleted: " 0xFE 0xA1 LF"#;
#[cfg(feature = "examples")]
const CODE_PAGES: &str =
    r#"FS "." ESC "t" 0 "PC437: " 0x9B 0x9D LF ESC "t" 2 "PC850: " 0x9B 0x9D LF"#;
