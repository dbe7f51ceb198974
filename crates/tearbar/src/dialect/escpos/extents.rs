//! The lengths and sizes in ESC/POS commands.

use crate::dialect::extent::{Extent, Field, Payload};

const ESC: u8 = 0x1B;
const GS: u8 = 0x1D;

pub(super) fn of(job: &[u8]) -> Option<Extent> {
    let field = |name, bytes| Field::at(name, bytes, job);
    Some(match *job {
        [GS, b'(', b'k', _, _, cn @ 48..=54, function, ..] => {
            let count = field("pL pH", 3..5)?;
            match (cn, function) {
                (_, b'P') => Extent::counted(Payload::Symbol, count, 8),
                (b'1', b'A') => Extent::counted(Payload::Fixed(2), count, 7),
                (b'1', b'C' | b'E') | (_, b'Q' | b'R') => {
                    Extent::counted(Payload::Fixed(1), count, 7)
                }
                _ => return None,
            }
        }
        [ESC, b'Z', ..] => Extent::counted(Payload::PrintedSymbol, field("nL nH", 5..7)?, 7),
        [GS, b'k', m @ 65..=79, _, ref data @ ..] => {
            let has_numbers = m == 73 && data.windows(2).take(255).any(|set| set == b"{C");
            Extent::counted(Payload::Barcode { has_numbers }, field("n", 3..4)?, 4)
        }
        [GS, b'v', b'0', ..] => {
            Extent::picture(vec![field("xL xH", 4..6)?, field("yL yH", 6..8)?], 1)
        }
        [GS, b'*', ..] => Extent::picture(vec![field("x", 2..3)?, field("y", 3..4)?], 8),
        [0x1C, b'q', 1, ..] => {
            Extent::picture(vec![field("xL xH", 3..5)?, field("yL yH", 5..7)?], 8)
        }
        [ESC, b'*', m @ (0 | 1 | 32 | 33), ..] => {
            Extent::picture(vec![field("nL nH", 3..5)?], if m < 32 { 1 } else { 3 })
        }
        [GS, b'(', b'L', ..] => graphics(job, field("pL pH", 3..5)?)?,
        [GS, b'8', b'L', ..] => graphics(job, field("p1 to p4", 3..7)?)?,
        _ => return None,
    })
}

/// The functions that take one plane of rows, and the one that prints it.
fn graphics(job: &[u8], count: Field) -> Option<Extent> {
    let start = count.bytes.end;
    let side = |name, at: usize| Field::at(name, start + at..start + at + 2, job);
    let header = match job[start..] {
        [48, 2 | 50, ..] => return Some(Extent::counted(Payload::Fixed(0), count, start + 2)),
        [48, 112, ..] => start + 10,
        [48, 67 | 83, _, _, _, 1, ..] => start + 11,
        _ => return None,
    };
    let sides = vec![side("xL xH", 6)?.in_dots(), side("yL yH", 8)?];
    Some(Extent { sides, ..Extent::counted(Payload::Picture, count, header) })
}
