//! The cost of a character that is no letter, which depends on what it touches.

use super::{Bits, word::Neighbour};

/// What stands on one side of a sign.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Letter,
    Sign(char),
    Outside(Neighbour),
}

const COMMON: &str = "°’•–│║،";
const USUAL: &str = "¥¢₪฿₫₧№½¼¾×·©®™«»“”„‘—…¡¿§±\u{A0}؟■円年月日､｡･";
/// Code pages have these, and receipts do not.
const RARE: &str = "¤¦¨¬¯´¸ƒˆˇ˘˙˛˜˝‚†‡‰‹›⌐⌠⌡∩≡ⁿ‗¶΄΅\u{AD}";

const GOES_WITH_NUMBERS: &str = "€£¥¢₪฿₫₧№½¼¾×°ºª±§\u{A0}円年月日";
const MAY_START_A_WORD: &str = "’‘“„«»¡¿•·–—…\u{A0}│║،؟､｡･｢";
const MAY_END_A_WORD: &str = "’“”«»®™²·…\u{A0}│║،؟､｡･｣";
const MAKES_A_RULE: &str = "•·–—…¯\u{A0}";

/// The pieces of frames with a single line to their right and to their left, then with a double one.
const ARMS: [[&str; 2]; 2] =
    [["─┌└├┬┴┼╓╙╟╥╨╫╭╰", "─┐┘┤┬┴┼╖╜╢╥╨╫╮╯"], ["═╔╚╠╦╩╬╒╘╞╤╧╪", "═╗╝╣╦╩╬╕╛╡╤╧╪"]];

/// What a byte costs that the page has no character for.
const UNDEFINED: Bits = 20;
const OUT_OF_PLACE: Bits = 6;

pub(super) fn cost(sign: char, before: Side, after: Side) -> Bits {
    let is_by = |test: fn(Neighbour) -> bool| {
        [before, after].iter().any(|side| matches!(*side, Side::Outside(it) if test(it)))
    };
    let alone = match before {
        _ if sign == ' ' => return UNDEFINED,
        Side::Sign(last) if continues(last, sign) => 2,
        Side::Sign(last) if is_drawing(last) || is_drawing(sign) => 13,
        _ if after == Side::Letter && matches!(sign, '’' | '¡' | '¿') => 5,
        _ if matches!(sign, '€' | '£') => 7,
        _ if COMMON.contains(sign) => 8,
        _ if USUAL.contains(sign) || is_digit(sign) || "─═┌└├╔╚╠█░▒▓".contains(sign) => {
            10
        }
        _ if RARE.contains(sign) => 16,
        _ => 13,
    };
    let is_amount = GOES_WITH_NUMBERS.contains(sign) && is_by(Neighbour::is_figure);
    // A price or a rule may well touch a word.
    let is_parted = (is_amount && is_by(|neighbour| neighbour == Neighbour::Digit))
        || (matches!(sign, '─' | '═') && [before, after].contains(&Side::Sign(sign)));
    let clashes = [
        before == Side::Letter && !MAY_END_A_WORD.contains(sign) && !is_parted,
        after == Side::Letter && !MAY_START_A_WORD.contains(sign) && !is_parted,
        before == Side::Letter && after == Side::Letter && !"’·".contains(sign),
    ];
    let clashes = clashes.iter().filter(|&&clashes| clashes).count() as Bits;
    (alone - if is_amount { 5 } else { 0 }).max(2) + clashes * OUT_OF_PLACE
}

/// Whether a sign carries on the line, bar or number that the last one is part of.
fn continues(last: char, sign: char) -> bool {
    let is_shade = |c| matches!(c, '▀'..='■');
    (last == sign && (is_drawing(sign) || MAKES_A_RULE.contains(sign)))
        || ARMS.iter().any(|[right, left]| right.contains(last) && left.contains(sign))
        || (is_shade(last) && is_shade(sign))
        || (is_digit(last) && is_digit(sign))
}

pub(super) fn is_drawing(sign: char) -> bool {
    matches!(sign, '─'..='◥')
}

fn is_digit(sign: char) -> bool {
    matches!(sign, '\u{660}'..='\u{669}' | '\u{6F0}'..='\u{6F9}' | '๐'..='๙')
}
