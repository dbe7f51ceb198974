//! The ways in which ESC/POS is commonly sent wrongly.

use super::{
    characters::*,
    device::*,
    extents,
    foreign::STAR_STATUS_REQUEST,
    layout::UPSIDE_DOWN,
    numerals,
    wide::{ASIAN_PRINT_MODE, ASIAN_QUADRUPLE},
    write::STRIP_ROWS,
};
use crate::{
    base::{Code, find},
    dialect::{
        Options,
        mistakes::{Mend, Mistakes, resized},
    },
};

const ESC: u8 = 0x1B;
const GS: u8 = 0x1D;

/// Pin 2, for 50 ms and then 500 at rest, as in most sample code.
const USUAL_PULSE: &[u8] = &[0, 25, 250];

pub(super) const MISTAKES: Mistakes = Mistakes {
    never_a_control_code: &[
        &PRINT_MODE,
        &USE_USER_CHARACTERS,
        &ENABLE,
        &EMPHASIS,
        &DOUBLE_STRIKE,
        &UNIDIRECTIONAL,
        &UPSIDE_DOWN,
        &PANEL_BUTTONS,
        &ASIAN_PRINT_MODE,
        &ASIAN_QUADRUPLE,
        &WHITE_ON_BLACK,
        &CUT,
        &DRAWER_PULSE,
        &SMOOTHING,
    ],
    counted_barcode: |job| match job {
        [GS, b'k', 65..=79, rest @ ..] => Some(4 + rest.first().map_or(0, |&n| usize::from(n))),
        _ => None,
    },
    extent: extents::of,
    forgotten: |sent| match sent {
        [GS, b'V', 65..=0xFF] => &[0],
        [ESC, b'p', given @ ..] => USUAL_PULSE.get(given.len()..).unwrap_or_default(),
        _ => &[],
    },
    numerals: numerals::meant,
    habit: |_| None,
    probes: &[STAR_STATUS_REQUEST],
    switches_shift_jis: |job| matches!(job, [0x1C, b'C', 1 | b'1', ..]).then_some(true),
    unterminated: |_| None,
    resize: |command, fitting, present| {
        let (label, set) = match *command {
            [GS, b'k', ..] => ("Narrow the bars", vec![GS, b'w']),
            [GS, b'(', b'k', _, _, cn, ..] => {
                ("Make the code smaller", vec![GS, b'(', b'k', 3, 0, cn, b'C'])
            }
            _ => return None,
        };
        Some(resized(label, &set, command, [fitting, present]))
    },
    mend,
};

fn mend(job: &[u8], end: usize, code: Code, options: &Options) -> Option<Mend> {
    let has_cut = |m: u8| find(options.cut_modes, m).is_some();
    let (label, bytes, new) = match (code, job) {
        (Code::OutOfRange, [GS, b'v', b'0', ..]) if end == 8 => return strips(job),
        (Code::OutOfRange, [GS, b'V', 65, _, ..]) if has_cut(66) => {
            ("Cut with GS V 66", 2..3, vec![66])
        }
        (Code::OutOfRange, [GS, b'V', b'0', ..]) if has_cut(0) => {
            ("Cut with GS V 0", 2..3, vec![0])
        }
        (Code::BarcodeInvalid, [GS, b'k', 73, length, rest @ ..]) => {
            ("Begin the data with {B", 3..4, in_set_b(*length, rest)?)
        }
        (Code::OutOfRange, [GS, b'k', 79, length, rest @ ..]) => {
            ("Send it as CODE128 in set B", 2..4, [vec![73], in_set_b(*length, rest)?].concat())
        }
        (Code::BarcodeInvalid, [GS, b'k', 74 | 78, length @ 4..=255, b'{', b'A'..=b'C', ..]) => {
            ("Take out the code set", 3..6, vec![length - 2])
        }
        (Code::BarcodeSuspect, [GS, b'k', 0..=3, ..]) => {
            ("Let the printer add the check digit", end - 2..end - 1, Vec::new())
        }
        (Code::BarcodeSuspect, [GS, b'k', 65..=68, length, rest @ ..]) => {
            let new = [&[length - 1], rest.get(..usize::from(length - 1))?].concat();
            ("Let the printer add the check digit", 3..end, new)
        }
        (Code::BarcodeSuspect, [GS, b'k', 73, _, b'{', b'C', ..]) => {
            let digits = job.get(6..end).filter(|d| !d.is_empty() && d.len() % 2 == 0)?;
            let mut new = vec![digits.len() as u8 / 2 + 2, b'{', b'C'];
            for pair in digits.chunks(2) {
                let digit = |index: usize| char::from(pair[index]).to_digit(10);
                new.push((digit(0)? * 10 + digit(1)?) as u8);
            }
            ("Pack the digits in pairs", 3..end, new)
        }
        _ => return None,
    };
    Some((label, vec![(bytes, new)]))
}

/// What takes the place of a barcode's length, to put its data in set B of CODE128.
fn in_set_b(length: u8, rest: &[u8]) -> Option<Vec<u8>> {
    let data = rest.get(..usize::from(length))?;
    let is_plain = data.iter().all(|&byte| matches!(byte, b' '..=b'~') && byte != b'{');
    let length = length.checked_add(2).filter(|_| is_plain && !data.is_empty())?;
    Some(vec![length, b'{', b'B'])
}

/// Gives each strip of a tall raster a header of its own.
fn strips(job: &[u8]) -> Option<Mend> {
    let extent = extents::of(job).filter(|extent| extent.end() <= job.len())?;
    let (stride, rows) = (extent.stride(), extent.sides[1].value);
    let strip = |top: usize| {
        let (at, height) = (8 + top * stride, [STRIP_ROWS.min(rows - top) as u8, 0]);
        if top == 0 { (6..8, height.into()) } else { (at..at, [&job[..6], &height].concat()) }
    };
    let splices = (0..rows).step_by(STRIP_ROWS).map(strip).collect();
    (stride > 0 && rows > STRIP_ROWS).then_some(("Split the picture", splices))
}
