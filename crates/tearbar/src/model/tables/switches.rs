//! Settings that several printers have.

use crate::{
    hardware::CarriageReturn,
    model::switch::{
        Change::{self, *},
        MULTIBYTE, PAPER, Setting,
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

pub(crate) const PAPER_AT_203_DPI: Setting =
    paper_widths(&[("80", &[]), ("58", &[Paper(420, 460)])]);
pub(crate) const PAPER_AT_180_DPI: Setting =
    paper_widths(&[("80", &[]), ("58", &[Paper(360, 408)])]);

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
/// The same, where no DIP switch names it.
pub(crate) const OPTIONAL_CUTTER: Setting = Setting { key: "cutter", ..CUTTER };

pub(crate) const NEAR_END_SENSOR: Setting = Setting {
    key: "dip-1-7",
    label: "Near-end sensor",
    values: &[("on", &[]), ("off", &[NearEndSensor(false)])],
};

pub(super) const RETURN_FEEDS: Change = Return(CarriageReturn::Feeds);
pub(super) const RETURN_PRINTS: Change = Return(CarriageReturn::Prints);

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
