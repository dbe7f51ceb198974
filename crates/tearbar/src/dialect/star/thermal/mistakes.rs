//! The ways in which the commands of Star's thermal printers are commonly sent wrongly.

use super::barcodes::{END, MAX_DATA};
use crate::{
    base::Code,
    dialect::{
        Extent, Field, Options, Payload,
        mistakes::{Habit, Mend, Mistakes, Terminator, resized},
    },
};

const ESC: u8 = 0x1B;
const GS: u8 = 0x1D;
const RS: u8 = 0x1E;

/// Epson's number and Star's for PC437, Katakana, PC860, 863, 865, WPC1252, PC866, 852 and 858.
const PAGES: [[u8; 2]; 9] =
    [[0, 1], [1, 2], [3, 6], [4, 8], [5, 9], [16, 32], [17, 10], [18, 5], [19, 4]];

pub(super) const MISTAKES: Mistakes = Mistakes {
    extent,
    forgotten: |sent| match sent {
        [ESC, b'd'] => &[3],
        _ => &[],
    },
    switches_shift_jis: |job| match job {
        [ESC, b'$', n, ..] => Some(n & 1 != 0),
        _ => None,
    },
    habit,
    unterminated,
    resize: |command, fitting, present| match *command {
        [ESC, b'b', _, _, n3, ..] => {
            Some(("Narrow the bars", vec![(4..5, vec![n3 - present + fitting])]))
        }
        [ESC, GS, kind @ (b'x' | b'y'), ..] => Some(resized(
            "Make the code smaller",
            &[ESC, GS, kind, b'S', b'2'],
            command,
            [fitting, present],
        )),
        _ => None,
    },
    mend,
    ..Mistakes::NONE_KNOWN
};

fn extent(job: &[u8]) -> Option<Extent> {
    let field = |name, bytes| Field::at(name, bytes, job);
    let band = |unit| Some(Extent::picture(vec![field("nL nH", 2..4)?], unit));
    match *job {
        [ESC, b'K' | b'L', ..] => band(1),
        [ESC, b'X', ..] => band(3),
        [ESC, b'k', ..] => band(24),
        [ESC, GS, b'S', 1, ..] => {
            let sides = vec![field("xL xH", 4..6)?, field("yL yH", 6..8)?];
            Some(Extent { header: 9, ..Extent::picture(sides, 1) })
        }
        [ESC, 0x1C, b'q', 1, ..] => {
            Some(Extent::picture(vec![field("xL xH", 4..6)?, field("yL yH", 6..8)?], 8))
        }
        [ESC, GS, b'y', b'D', b'1', 0, ..] => {
            Some(Extent::counted(Payload::Symbol, field("nL nH", 6..8)?, 8))
        }
        [ESC, GS, b'x', b'D', ..] => {
            Some(Extent::counted(Payload::Symbol, field("nL nH", 4..6)?, 6))
        }
        [ESC, GS, b'x' | b'y', b'P', ..] => Some(Extent::bare(4)),
        [ESC, GS, b'(', b'L', _, _, 48, 67, _, _, _, 1, ..] => {
            let sides = vec![field("xL xH", 12..14)?.in_dots(), field("yL yH", 14..16)?];
            Some(Extent { sides, ..Extent::counted(Payload::Picture, field("pL pH", 4..6)?, 17) })
        }
        _ => None,
    }
}

/// Only where no Star job would have these bytes.
fn habit(job: &[u8]) -> Option<Habit> {
    let (length, purpose, name, bytes) = match *job {
        [ESC, b'a', n @ (0 | b'0'..=b'2'), ..] => {
            (3, "justifies", "ESC GS a", vec![ESC, GS, b'a', n])
        }
        [ESC, b'E', 0, ..] => (3, "ends emphasis", "ESC F", vec![ESC, b'F']),
        [ESC, b'E', 1, ..] => (3, "starts emphasis", "ESC E alone", vec![ESC, b'E']),
        [ESC, b'd', n @ 4..=12, ..] if n != b'\n' => {
            (3, "feeds lines", "ESC a", vec![ESC, b'a', n])
        }
        [ESC, b'p', 0, _, _, ..] => (5, "opens a drawer", "BEL", vec![0x07]),
        [ESC, b'p', 1, _, _, ..] => (5, "opens a drawer", "SUB", vec![0x1A]),
        [ESC, b'r', n @ (0 | 1 | b'0' | b'1'), ..] => {
            (3, "selects a colour", "ESC RS c", vec![ESC, RS, b'c', n])
        }
        [ESC, b't', n @ ..ESC, next, ..] if n > 7 || next > 15 => {
            let page = PAGES.iter().find(|[epsons, _]| *epsons == n);
            let bytes = page.map_or(Vec::new(), |&[_, stars]| vec![ESC, GS, b't', stars]);
            (3, "selects a code page", "ESC GS t, with Star's number for the page", bytes)
        }
        _ => return None,
    };
    Some(Habit { length, purpose, cure: (name, bytes) })
}

fn unterminated(job: &[u8]) -> Option<Terminator> {
    match *job {
        // Senders spell a control code with a percent sign, so a bare one is where the data ends.
        [ESC, b'b', _, _, _, _, ref data @ ..] => {
            let length =
                data.iter().take(MAX_DATA).position(|byte| b"\0\n\r\x1b\x1e".contains(byte));
            let at =
                6 + length.or((data.len() < MAX_DATA).then_some(data.len())).filter(|&n| n > 0)?;
            match job.get(at) {
                Some(&END) => None,
                // As in ESC/POS.
                Some(0) => Some((at..at + 1, END)),
                _ => Some((at..at, END)),
            }
        }
        [ESC, b'*', b'r', ..] => {
            let (start, digits) = raster_number(job)?;
            let at = start + digits;
            (digits > 0 && *job.get(at)? != 0).then_some((at..at, 0))
        }
        _ => None,
    }
}

/// Where the number of a raster command starts, and how many digits it has.
fn raster_number(job: &[u8]) -> Option<(usize, usize)> {
    let start = match job.get(3)? {
        b'm' | b'V' => 5,
        letter if b"DEFKNPQTYet".contains(letter) => 4,
        _ => return None,
    };
    Some((
        start,
        job.get(start..)?.iter().take(256).take_while(|byte| byte.is_ascii_digit()).count(),
    ))
}

fn mend(job: &[u8], end: usize, code: Code, _: &Options) -> Option<Mend> {
    let (label, bytes, new) = match (code, job) {
        (Code::OutOfRange, [ESC, b'*', b'r', ..]) => {
            let (at, 0) = raster_number(job)? else { return None };
            let [number, 0] = *job.get(at..at + 2).filter(|_| end == at + 1)? else { return None };
            ("Send the number as digits", at..end, number.to_string().into())
        }
        (Code::OutOfRange, [ESC, GS, b'x' | b'y', b'S', b'0'..=b'3', digit @ b'0'..=b'8', ..])
            if end == 6 =>
        {
            ("Send the number as a byte", 5..6, vec![digit - b'0'])
        }
        (Code::OutOfRange, [ESC, RS, b'F', digit @ (b'0' | b'1'), ..]) => {
            ("Send the number as a byte", 3..4, vec![digit - b'0'])
        }
        (Code::OutOfRange, [ESC, GS, b'x', b'S', b'0', 1, 0, 0, ..]) => {
            ("Ask for the usual shape", 5..8, vec![0, 1, 2])
        }
        (Code::OutOfRange, [ESC, b'-', 2 | b'2', ..]) => ("Use the one underline", 2..3, vec![1]),
        (Code::BarcodeInvalid, [ESC, b'b', 4 | b'4', _, _, _, b'*', ..])
            if job[..end].ends_with(&[b'*', END]) && end > 9 =>
        {
            return Some((
                "Let the printer add the stars",
                vec![(6..7, Vec::new()), (end - 2..end - 1, Vec::new())],
            ));
        }
        _ => return None,
    };
    Some((label, vec![(bytes, new)]))
}
