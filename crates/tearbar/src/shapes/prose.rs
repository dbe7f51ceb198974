//! Tells what some bytes of text were meant to say, from how they read in each code page.
//!
//! A reading has a cost in bits: each bit halves the chance that someone wrote it. The likeliest
//! page is the one whose reading costs least.

mod direction;
mod guess;
mod languages;
mod letters;
mod pairs;
mod reading;
mod signs;
mod word;

pub(crate) use direction::leaning;
pub(crate) use guess::{Guess, Sample};
pub(crate) use letters::{is_arabic, is_hebrew, is_joined_form};
pub(crate) use word::{Word, is_chart, words};

pub(crate) type Bits = i32;
