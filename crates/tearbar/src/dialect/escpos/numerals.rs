//! Numbers that were sent as the digits that spell them.
//!
//! Many commands take a digit for its number, and for others a digit is a fair value: `ESC ! "0"`
//! is double size. So only what no sender means is reported.

use crate::dialect::mistakes::Meant;

const ESC: u8 = 0x1B;
const GS: u8 = 0x1D;

pub(super) fn meant(job: &[u8], is_refused: bool) -> Option<Meant> {
    let (name, rest) = job.split_at_checked(2)?;
    let count = rest.iter().take(8).take_while(|byte| byte.is_ascii_digit()).count();
    let (digits, next) = (&rest[..count], rest.get(count).copied());
    let is_before_command = matches!(next, Some(ESC | GS));
    let ends_text = next.is_none_or(|byte| byte < b' ');
    let one = |length: usize| Some((length, vec![number(digits.get(..length)?)?]));
    let (length, numbers) = match (name, digits) {
        (_, []) => return None,
        ([ESC, b'd'], _) => one(if ends_text && count == 2 { 2 } else { 1 })?,
        ([ESC, b'p'], [pin @ (b'0' | b'1'), times @ ..]) if times.len() >= 4 && ends_text => {
            let (on, off) = times.split_at(times.len() / 2);
            (count, vec![pin - b'0', number(on)?, number(off)?])
        }
        ([GS, b'V'], [b'6', m @ (b'5' | b'6'), feed @ ..]) => {
            (count, vec![m - b'0' + 60, if feed.is_empty() { 0 } else { number(feed)? }])
        }
        ([ESC, b'!'], b"16" | b"24" | b"32" | b"48" | b"56" | b"128")
        | ([GS, b'!'], b"16" | b"17")
        | ([ESC, b't'], b"16" | b"17" | b"18" | b"19") => one(count)?,
        ([ESC, b'3' | b'J' | b't'] | [GS, b'h'], [b'1'..=b'9', _, ..]) if is_before_command => {
            one(count)?
        }
        _ if is_refused => one(if ends_text { count } else { 1 })?,
        _ => return None,
    };
    Some((2 + length, [name, &numbers].concat()))
}

fn number(digits: &[u8]) -> Option<u8> {
    digits.iter().try_fold(0, |n: u8, digit| n.checked_mul(10)?.checked_add(digit - b'0'))
}
