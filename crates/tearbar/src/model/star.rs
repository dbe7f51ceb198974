//! The SRP-275 in Star mode, and the Star SP500. `docs/star.md` says how well each figure is known.

use super::{
    Capacity, Language, MemorySwitch, Model, Setting, find,
    srp_275::{CUTTER, MULTIBYTE, PAPER_WIDTH, SRP_275},
};
use crate::{
    dialect::STAR,
    hardware::{CarriageReturn, Lifetime, Overlap, Quirks, Shelf, Wiring},
    paper::CutKind::{Full, Partial},
    shapes::{
        charset::{
            Charset, CodePage, MORE_NATIONAL_SETS, NATIONAL_SETS, NationalSet, code_pages::*,
        },
        font::{IMPACT_5X9_WIDE, IMPACT_7X9, IMPACT_9X9},
        multibyte::GBK,
    },
};

const COMMANDS: &str = "ESC GS t, ESC R, ESC /, ESC M, ESC P, ESC :, ESC SP, SO, DC4, ESC W, \
    ESC h, ESC E, ESC F, ESC -, ESC _, ESC 4, ESC 5, SI, DC2, ESC RS i, LF, CR, ESC a, ESC 0, \
    ESC 1, ESC z 0, ESC z 1, ESC J, ESC A, ESC 2, ESC 3, ESC y, ESC I, FF, ESC C, ESC C NUL, \
    VT, ESC B, ESC N, ESC O, ESC l, ESC Q, HT, ESC D, ESC GS a, ESC GS A, ESC GS R, ESC &, \
    ESC %, ESC K, ESC L, ESC d, ESC BEL, BEL, FS, SUB, EM, ENQ, EOT, ESC ACK SOH, ESC RS a, \
    ETB, ESC RS E, DC3, DC1, ESC @, ESC U, ESC GS #, ESC #, ESC ? LF NUL";

pub(super) const SRP_275_STAR: Model = Model {
    id: "srp-275-star",
    name: "Bixolon SRP-275 in Star mode",
    description: "Impact, black and red, 76 mm, 40 columns, Star",
    settings: &[PAPER_WIDTH, RIBBON, MULTIBYTE, CUTTER, CARRIAGE_RETURN],
    memory_switches: MEMORY_SWITCHES,
    wiring: Wiring::PLAIN,

    fonts: &[IMPACT_7X9, IMPACT_9X9, IMPACT_5X9_WIDE],
    code_pages: CODE_PAGES,
    national_sets: &[&NATIONAL_SETS, &MORE_NATIONAL_SETS, &[(14, NationalSet::UNDOCUMENTED)]],
    default_font: 0,
    charset: Charset { page: &STAR_NORMAL, national: NationalSet::USA },

    language: Language {
        unlisted_commands: "CAN",
        ranges: &[("ESC U", 0..=1), ("ESC GS #", 0..=8), ("ESC #", 0..=8)],
        substitutes: &[
            ("ESC b", "Print the number as text, or draw the bars and send them with ESC K."),
            ("ESC X", "Send the picture in 8-dot bands, with ESC K or ESC L."),
        ],
        cut_modes: &[(0, Partial), (1, Partial)],
        ..Language::of(&STAR, COMMANDS)
    },
    quirks: Quirks {
        carriage_return: CarriageReturn::Ignored,
        tall_line_feeds_double: true,
        tabs_from_edge: true,
        overlap: Overlap::Newer,
        page_lines: 42,
        user_characters: Lifetime::UntilRestart,
        rules_skip_graphics: true,
        turned_font: 1,
        unfit_character: Some(b'?'),
        has_red: true,
        ..Quirks::ESC_POS
    },
    capacity: Capacity { characters: 10, ..SRP_275.capacity },
    ..SRP_275
};

pub(super) const SP500: Model = Model {
    id: "sp500",
    name: "Star SP500",
    description: "Impact, black and red, 76 mm, 42 columns, Star",
    hardware: "sp500",
    settings: &[RIBBON, MULTIBYTE, TEAR_BAR, CARRIAGE_RETURN],

    width: 420,
    paper_width: 508,
    dots_per_inch: 170,
    head_to_cutter: 144,

    language: Language {
        more_commands: "CAN, RS, ESC FS p, ESC FS q, ESC GS ETX, ESC GS EM DC1, ESC GS EM DC2, \
            ESC GS 4, ESC RS A, ESC ^, ESC i, ESC s",
        unlisted_commands: "",
        ranges: &[("ESC &", 33..=127)],
        cut_modes: &[(0, Full), (1, Partial)],
        ..SRP_275_STAR.language
    },
    quirks: Quirks {
        overlap: Overlap::Older,
        cancel_clears_marks: true,
        switch_bits_by_number: true,
        ..SRP_275_STAR.quirks
    },
    ..SRP_275_STAR
};

const RIBBON: Setting = Setting {
    key: "ribbon",
    label: "Ribbon",
    values: &[("black-red", |_| {}), ("black", |m| m.quirks.has_red = false)],
};

const TEAR_BAR: Setting = Setting {
    key: "cutter",
    label: "Cutter",
    values: &[("on", |_| {}), ("off", |m| (m.has_cutter, m.head_to_cutter) = (false, 168))],
};

const CARRIAGE_RETURN: Setting = Setting {
    key: "cr",
    label: "What CR does",
    values: &[
        ("ignored", |_| {}),
        ("feeds", |m| m.quirks.carriage_return = CarriageReturn::Feeds),
        ("prints", |m| m.quirks.carriage_return = CarriageReturn::Prints),
    ],
};

const MEMORY_SWITCHES: &[MemorySwitch] = &[
    switch(0, 0x0004, |m, _| m.quirks.form_feed_cuts = true),
    switch(0, 0x0010, |m, _| m.multibyte = Some(&GBK)),
    switch(0, 0x0C00, |m, style| m.quirks.highlight_style = style),
    switch(1, 0x000F, Model::use_national_set),
    switch(1, 0x0010, |m, _| m.quirks.slashed_zero = true),
    switch(2, 0x0003, |m, handling| m.quirks.stops_at_near_end = handling == 3),
    switch(3, 0x0003, |m, n| {
        m.quirks.carriage_return =
            if n == 1 { CarriageReturn::Feeds } else { CarriageReturn::Prints }
    }),
    switch(3, 0xFF00, |m, page| {
        m.charset.page = find(m.code_pages, page).unwrap_or(m.charset.page)
    }),
];

const fn switch(number: u8, mask: u16, apply: fn(&mut Model, u8)) -> MemorySwitch {
    MemorySwitch { shelf: Shelf::StarSwitch, number, mask, apply }
}

const CODE_PAGES: &[(u8, &CodePage)] = &[
    (0, &STAR_NORMAL),
    (1, &PC437),
    (2, &STAR_KATAKANA),
    (3, &PC437),
    (4, &PC858),
    (5, &PC852),
    (6, &PC860),
    (7, &PC861),
    (8, &PC863),
    (9, &PC865),
    (10, &PC866),
    (11, &PC855),
    (12, &PC857),
    (13, &PC862),
    (14, &PC864),
    (15, &PC737),
    (16, &PC851),
    (17, &PC869),
    (18, &PC928),
    (19, &PC772),
    (20, &PC774),
    (21, &PC874),
    (32, &WPC1252),
    (33, &WPC1250),
    (34, &WPC1251),
    (64, &STAR_3840),
    (65, &STAR_3841),
    (66, &STAR_3843),
    (67, &STAR_3844),
    (68, &STAR_3845),
    (69, &STAR_3846),
    (70, &STAR_3847),
    (71, &STAR_3848),
    (72, &STAR_1001),
    (73, &STAR_2001),
    (74, &STAR_3001),
    (75, &STAR_3002),
    (76, &STAR_3011),
    (77, &STAR_3012),
    (78, &STAR_3021),
    (79, &STAR_3041),
    (96, &THAI_42),
    (97, &THAI_11),
    (98, &THAI_13),
    (99, &THAI_14),
    (100, &THAI_16),
    (101, &THAI_17),
    (102, &THAI_18),
];
