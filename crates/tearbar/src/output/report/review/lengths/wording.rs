//! A wrong length in words: the right value, the slip that gave the wrong one, and what it did.

use super::{Measured, Truth};
use crate::{
    base::spelling::{self, count},
    dialect::{Extent, Field, Payload},
};

pub(super) fn message(name: &str, command: &Measured, truth: &Truth, is_waiting: bool) -> String {
    let (extent, sent) = (&command.extent, count(truth.end - command.data, "byte"));
    let outcome = outcome(command, truth, is_waiting);
    let wrong = command.wrong_fields(truth);
    let Some(&(first, right)) = wrong.first().filter(|_| truth.sizes.is_some()) else {
        let stated = count(extent.end_by_sides() - extent.header, "byte");
        return format!(
            "{name}: its size makes {stated} of data, but {sent} follow. {outcome}. Check the width and the height against the data."
        );
    };

    let (mut facts, mut cures) = (Vec::new(), Vec::new());
    for &(field, right) in &wrong {
        facts.push(format!("{} is {} and should be {right}", field.name, field.value));
        cures.extend(
            field.spell(right).map(|it| format!("{} as {}", field.name, spelling::hex(&it))),
        );
    }
    let basis = match extent.payload {
        Payload::Fixed(_) => "this function".into(),
        _ => format!("{sent} of data"),
    };
    let cure = match cures.len() == wrong.len() {
        true => format!("Send {}", cures.join(", and ")),
        false => "That is more than the field holds, so send the data in parts".into(),
    };
    let (facts, slip) = (facts.join(", and "), slip(first, right, extent));
    format!("{name}: {facts}, for {basis}. {slip}{outcome}. {cure}.")
}

/// A sentence and a space, or nothing.
fn slip(field: &Field, right: usize, extent: &Extent) -> String {
    let (value, uncounted) = (field.value, extent.header - field.bytes.end);
    let is_count = extent.count.as_ref().is_some_and(|count| count.bytes == field.bytes);
    match is_count {
        _ if right == field.swapped() => "The bytes are swapped: the low one comes first. ".into(),
        _ if right > 255 && value == right % 256 => "The high byte is lost. ".into(),
        true if uncounted > 0 && value + uncounted == right => {
            format!("It has to count the {} before the data too. ", count(uncounted, "byte"))
        }
        false if extent.sides.len() > 1 && right == value.div_ceil(8) => {
            "It counts bytes, not dots. ".into()
        }
        false if right * extent.unit == value => "It counts columns, not bytes. ".into(),
        _ => String::new(),
    }
}

fn outcome(command: &Measured, truth: &Truth, is_waiting: bool) -> &'static str {
    let &Measured { end, taken, has_failed, .. } = command;
    match command.extent.payload {
        _ if is_waiting => "The printer is still waiting for the rest, so nothing after it printed",
        _ if taken < end || (has_failed && end == truth.end) => {
            "The printer gave up on the command"
        }
        _ if end > truth.end => "The printer took what follows for more of it",
        _ if end == truth.end => "Only a part of the picture printed",
        Payload::Picture => "The rest of the dots printed as text",
        Payload::Fixed(_) => "The printer read the rest as text",
        Payload::Symbol | Payload::PrintedSymbol | Payload::Barcode { .. } => {
            "The data was cut short, and the rest printed as text"
        }
    }
}
