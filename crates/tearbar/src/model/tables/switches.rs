//! Settings, and switches in memory.

use crate::{
    hardware::{CarriageReturn, Shelf},
    model::switch::{
        Bits,
        Change::{self, *},
        MULTIBYTE, MemorySwitch, PAPER, Setting,
    },
    shapes::{
        charset::code_pages::KATAKANA,
        font::{Font, IMPACT_7X9, IMPACT_9X9},
        multibyte::{BIG5, EUC_KR, GBK, GBK_24, SHIFT_JIS},
    },
};

/// The setting for the width of the roll, with a printer's own widths.
pub(crate) const fn paper_widths(values: &'static [(&'static str, &'static [Change])]) -> Setting {
    Setting { key: PAPER, label: "Paper width in mm", values }
}

pub(crate) const IMPACT_PAPER: Setting =
    paper_widths(&[("76", &[]), ("69.5", &[Paper(360, 438)]), ("57.5", &[Paper(300, 362)])]);

const CLOSER_FONTS: &[Font] = &[IMPACT_9X9.at_pitch(11), IMPACT_7X9.at_pitch(9)];

pub(crate) const CLOSER_CHARACTERS: Setting = Setting {
    key: "dip-1-8",
    label: "Closer characters",
    values: &[("off", &[]), ("on", &[Fonts(CLOSER_FONTS), Narrow(&[(400, 385), (300, 297)])])],
};

pub(crate) const CHINESE_TEXT: Setting = Setting {
    key: MULTIBYTE,
    label: "Asian text",
    values: &[("none", &[]), ("gbk", &[Multibyte(&GBK)])],
};

pub(crate) const ASIAN_TEXT: Setting = Setting {
    values: &[
        ("none", &[]),
        ("gbk", &[Multibyte(&GBK_24)]),
        ("big5", &[Multibyte(&BIG5)]),
        ("shift-jis", &[Multibyte(&SHIFT_JIS), DefaultPage(&KATAKANA)]),
        ("euc-kr", &[Multibyte(&EUC_KR)]),
    ],
    ..CHINESE_TEXT
};

pub(crate) const CUTTER: Setting =
    Setting { key: "dip-1-3", label: "Cutter", values: &[("on", &[]), ("off", &[NoCutter])] };

pub(crate) const NEAR_END_SENSOR: Setting = Setting {
    key: "dip-1-7",
    label: "Near-end sensor",
    values: &[("on", &[]), ("off", &[NoNearEndSensor])],
};

const RETURN_FEEDS: Change = Return(CarriageReturn::Feeds);
const RETURN_PRINTS: Change = Return(CarriageReturn::Prints);

pub(crate) const AUTO_FEED: Setting = Setting {
    key: "dip-2-1",
    label: "CR feeds a line",
    values: &[("off", &[]), ("on", &[RETURN_FEEDS])],
};

pub(crate) const STAR_RETURN: Setting = Setting {
    key: "cr",
    label: "What CR does",
    values: &[("ignored", &[]), ("feeds", &[RETURN_FEEDS]), ("prints", &[RETURN_PRINTS])],
};

pub(crate) const RIBBON: Setting =
    Setting { key: "ribbon", label: "Ribbon", values: &[("black-red", &[]), ("black", &[NoRed])] };

/// A bit, from 1, of Epson's memory switch 8.
pub(crate) const fn switch_8(bit: u8, when_set: Change) -> MemorySwitch {
    MemorySwitch {
        shelf: Shelf::Switch,
        number: 8,
        mask: 1 << (bit - 1),
        bits: Bits::Make(when_set),
    }
}

pub(crate) const COVER_STATUS: MemorySwitch = switch_8(5, CoverIsNotPaperEnd);
pub(crate) const BUSY_MARGIN: MemorySwitch = switch_8(7, BusyMargin(522));
pub(crate) const COVER_RECOVERY: MemorySwitch = switch_8(8, CoverNeedsRecovery);

pub(crate) const STAR_MEMORY_SWITCHES: &[MemorySwitch] = &[
    star(0, 0x0004, Bits::Make(FormFeedCuts)),
    star(0, 0x0010, Bits::Make(Multibyte(&GBK))),
    star(
        0,
        0x0C00,
        Bits::Choose(&[(1, HighlightStyle(1)), (2, HighlightStyle(2)), (3, HighlightStyle(3))]),
    ),
    star(1, 0x000F, Bits::NumberNationalSet),
    star(1, 0x0010, Bits::Make(SlashedZero)),
    star(2, 0x0003, Bits::Choose(&[(3, StopAtNearEnd)])),
    star(3, 0x0003, Bits::Choose(&[(1, RETURN_FEEDS), (2, RETURN_PRINTS), (3, RETURN_PRINTS)])),
    star(3, 0xFF00, Bits::NumberCodePage),
];

const fn star(number: u8, mask: u16, bits: Bits) -> MemorySwitch {
    MemorySwitch { shelf: Shelf::StarSwitch, number, mask, bits }
}
