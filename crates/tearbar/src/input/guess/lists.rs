//! Tells lists of bytes from the numbers in ordinary text, and hex from decimal.

use super::{Guess, has_command};
use crate::input::{
    Form,
    forms::{
        numbers,
        tokens::{Kind, Syntax, Tokens, is_space, marked_hex, value},
    },
    reading::Reading,
};

pub(super) fn has_label(text: &str) -> bool {
    text.lines().any(|line| !numbers::split_label(line).0.is_empty())
}

/// Gives the number of mistakes too.
pub(super) fn as_numbers(text: &str) -> Option<(Guess, usize)> {
    let (hex, decimal) = (Reading::trial(text, Form::Hex), Reading::trial(text, Form::Decimal));
    let (mut marked, mut bare, mut pairs, mut has_letter, mut has_digit) = (0, 0, 0, false, false);
    for token in Tokens::new(text, Syntax::Common).filter(|token| token.kind == Kind::Word) {
        // A dollar sign alone is likelier to mark a price.
        if marked_hex(token.text).is_some_and(|digits| value(digits, 16).is_some())
            && !token.text.starts_with('$')
        {
            marked += usize::from(token.text.len() > 2);
        } else if value(token.text, 16).is_some() {
            bare += 1;
            pairs += usize::from(token.text.len() == 2);
            has_letter |= value(token.text, 10).is_none();
            has_digit |= token.text.contains(|c: char| c.is_ascii_digit());
        }
    }
    let is_labelled = has_label(text);
    let favours_decimal = bare > 0
        && (marked > 0
            || text.starts_with('[') && text.contains(',')
            || matches!(decimal.bytes[..], [16 | 27 | 29, ..]));
    let rank =
        |trial: &Reading, is_favoured: bool| (!has_command(trial), trial.mistakes, !is_favoured);
    let is_decimal = rank(&decimal, favours_decimal) < rank(&hex, !favours_decimal)
        || marked > 0 && favours_decimal && decimal.mistakes == 0;
    let (form, best, other_form, other) = if is_decimal {
        (Form::Decimal, &decimal, Form::Hex, &hex)
    } else {
        (Form::Hex, &hex, Form::Decimal, &decimal)
    };

    let length = best.bytes.len();
    let is_plausible = if has_command(best) {
        let opens_with_it = matches!(best.bytes[0], 0x10 | 0x1B..=0x1D)
            && !matches!(best.first_mistake, Some((0, _)));
        // In a receipt, "Table: 27" may be followed by "Guests: 50".
        let is_sparse = is_labelled && !has_letter && length < 2 * text.trim_end().lines().count();
        !is_sparse && best.mistakes * if opens_with_it { 2 } else { 4 } <= length
    } else {
        // Dates, times and prices have numbers too.
        let is_list = !text.contains([':', '-', '$', '(', '.'])
            && (!text.contains(',')
                || text.contains(", ")
                || length > 4 && !text.trim_end().contains(is_space));
        let is_legible = best.bytes.iter().all(|byte| matches!(byte, b' '..=b'~' | b'\n' | b'\r'));
        let is_hex = has_letter
            && has_digit
            && (pairs == bare && (length > 1 || matches!(best.bytes[..], [..b' ']))
                || is_legible && length > 3);
        let is_regular = is_list
            && length > 2
            && (pairs == bare || is_decimal && is_legible || text.starts_with('['));
        let has_typo = best.mistakes == 1 && length > 3 && has_letter && pairs == bare && is_list;
        best.mistakes == 0
            && length > 0
            && !text.starts_with('"')
            && (is_hex && (!is_labelled || length > 2)
                || !is_labelled && (marked > 0 && text.contains("0x") || marked > 1 || is_regular))
            || has_typo && !is_labelled
    };
    let alternative =
        (other.mistakes == 0 && other.bytes != best.bytes && marked == 0).then_some(other_form);
    is_plausible.then_some(((form, alternative), best.mistakes))
}
