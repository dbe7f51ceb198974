//! Switches in memory. Most are settings too, so that a host can move them without a command.

use super::switches::{RETURN_FEEDS, RETURN_PRINTS, STAR_RETURN};
use crate::{
    hardware::Shelf,
    model::switch::{Bits, Change::*, MemorySwitch, Setting},
    shapes::{
        font::{THERMAL_9X17, THERMAL_12X24},
        multibyte::GBK,
    },
};

/// A setting that is off from the factory.
macro_rules! off_or_on {
    ($key:literal, $label:literal, $($change:expr),+) => {
        Setting { key: $key, label: $label, values: &[("off", &[]), ("on", &[$($change),+])] }
    };
}

pub(crate) const SMALL_BUFFER: Setting =
    off_or_on!("msw-1-2", "A receive buffer of 45 bytes", ReceiveBuffer(45, 16));
pub(crate) const BUSY_WHEN_FULL: Setting =
    off_or_on!("msw-1-3", "Busy only when the buffer is full", BusyOnlyWhenFull);
pub(crate) const FEEDING_RETURN: Setting = off_or_on!("msw-1-5", "CR feeds a line", RETURN_FEEDS);

pub(crate) const TURNED_OVER: Setting = off_or_on!("msw-8-1", "Upside down", UpsideDown);
pub(crate) const FONT_A_FIRST: Setting = off_or_on!("msw-8-2", "Font A by default", DefaultFont(0));
pub(crate) const SILENCE: Setting = off_or_on!("msw-8-3", "Silent at paper end", SilentAtPaperEnd);
pub(crate) const COVER_STATUS: Setting =
    off_or_on!("msw-8-5", "An open cover is not paper end", CoverIsNotPaperEnd);
pub(crate) const BUSY_MARGIN: Setting =
    off_or_on!("msw-8-7", "Busy with 522 bytes free", BusyMargin(522));
pub(crate) const COVER_RECOVERY: Setting =
    off_or_on!("msw-8-8", "A cover error needs recovery", CoverNeedsRecovery);

/// Epson's switches 1 and 8. A printer has those for which it has the setting.
pub(crate) const EPSON_MEMORY_SWITCHES: &[MemorySwitch] = &[
    epson(1, 2, &SMALL_BUFFER),
    epson(1, 3, &BUSY_WHEN_FULL),
    epson(1, 5, &FEEDING_RETURN),
    epson(8, 1, &TURNED_OVER),
    epson(8, 2, &FONT_A_FIRST),
    epson(8, 3, &SILENCE),
    epson(8, 5, &COVER_STATUS),
    epson(8, 7, &BUSY_MARGIN),
    epson(8, 8, &COVER_RECOVERY),
];

/// Font A gets a wider cell. On 58 mm paper the two fonts change places.
pub(crate) const COLUMNS_42: Setting = Setting {
    key: "columns",
    label: "Columns on 80 mm paper",
    values: &[
        ("48", &[]),
        (
            "42",
            &[
                OtherColumnMode,
                OnLine(576, &[Fonts(&[THERMAL_12X24.at_pitch(13), THERMAL_9X17])]),
                OnLine(420, &[Fonts(&[THERMAL_9X17, THERMAL_12X24])]),
                Narrow(&[(576, 546), (420, 378)]),
            ],
        ),
    ],
};

/// The customized values of Epson's thermal printers that change what can be seen or heard.
pub(crate) const EPSON_VALUES: &[MemorySwitch] = &[
    value(8, Bits::NumberCodePage),
    value(9, Bits::NumberNationalSet),
    value(11, Bits::Position(COLUMNS_42.key)),
    value(100, Bits::Make(CutAsCoverCloses)),
    value(103, Bits::Amount(ShrinkLineGaps)),
    value(104, Bits::Amount(ShrinkBlankLines)),
    value(105, Bits::Amount(ShrinkBarcodes)),
    value(111, Bits::Amount(FontForA)),
    value(112, Bits::Amount(FontForB)),
    value(119, Bits::Make(Buzzer)),
    value(120, Bits::Amount(BeepsForError)),
];

pub(crate) const CUTTING_FORM_FEED: Setting = off_or_on!("msw-0-2", "FF cuts", FormFeedCuts);
pub(crate) const HIGHLIGHT: Setting = Setting {
    key: "msw-0-a",
    label: "The style that stands in for red",
    values: &[
        ("0", &[]),
        ("1", &[HighlightStyle(1)]),
        ("2", &[HighlightStyle(2)]),
        ("3", &[HighlightStyle(3)]),
    ],
};
pub(crate) const ZERO_WITH_SLASH: Setting = off_or_on!("msw-1-4", "Slashed zero", SlashedZero);
pub(crate) const NEAR_END_STOP: Setting = Setting {
    key: "msw-2-0",
    label: "Near the end of the paper: 3 stops",
    values: &[("0", &[]), ("1", &[]), ("2", &[]), ("3", &[StopAtNearEnd])],
};

pub(crate) const STAR_MEMORY_SWITCHES: &[MemorySwitch] = &[
    star(0, 0x0004, Bits::Position(CUTTING_FORM_FEED.key)),
    star(0, 0x0010, Bits::Make(Multibyte(&GBK))),
    star(0, 0x0C00, Bits::Position(HIGHLIGHT.key)),
    star(1, 0x000F, Bits::NumberNationalSet),
    star(1, 0x0010, Bits::Position(ZERO_WITH_SLASH.key)),
    star(2, 0x0003, Bits::Position(NEAR_END_STOP.key)),
    star(3, 0x0003, Bits::Choose(&[(1, RETURN_FEEDS), (2, RETURN_PRINTS), (3, RETURN_PRINTS)])),
    star(3, 0xFF00, Bits::NumberCodePage),
];

pub(crate) const FEEDING_STAR_RETURN: Setting =
    Setting { values: &[("ignored", &[]), ("feeds", &[RETURN_FEEDS])], ..STAR_RETURN };
pub(crate) const CLOSE_LINES: Setting = off_or_on!("msw-3-0", "Lines 3 mm apart", LineSpacing(24));
pub(crate) const UNASKED_STATUS: Setting =
    off_or_on!("msw-7-c", "Automatic status", AutomaticStatus(1));

/// Those of Star's thermal printers that bear on text.
pub(crate) const STAR_TEXT_SWITCHES: &[MemorySwitch] = &[
    star(1, 0x000F, Bits::NumberNationalSet),
    star(1, 0x0010, Bits::Position(ZERO_WITH_SLASH.key)),
    star(3, 0x0001, Bits::Position(CLOSE_LINES.key)),
    star(3, 0x0002, Bits::Make(RETURN_FEEDS)),
    star(3, 0xFF00, Bits::NumberCodePage),
];
pub(crate) const STAR_STATUS_SWITCHES: &[MemorySwitch] =
    &[star(7, 0x1000, Bits::Position(UNASKED_STATUS.key))];

/// Epson counts bits from 1.
const fn epson(number: u8, bit: u8, setting: &Setting) -> MemorySwitch {
    let (mask, bits) = (1 << (bit - 1), Bits::Position(setting.key));
    MemorySwitch { shelf: Shelf::Switch, number, mask, bits }
}

const fn value(number: u8, bits: Bits) -> MemorySwitch {
    MemorySwitch { shelf: Shelf::Value, number, mask: u16::MAX, bits }
}

const fn star(number: u8, mask: u16, bits: Bits) -> MemorySwitch {
    MemorySwitch { shelf: Shelf::StarSwitch, number, mask, bits }
}
