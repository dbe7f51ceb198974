//! The part of a paste that holds the job, and where in the paste each piece of it stood.

use std::borrow::Cow;

use crate::base::spelling::quote;

pub(super) struct Excerpt<'a> {
    pub(super) text: Cow<'a, str>,
    /// For each narrowing, where its pieces begin after it and where they began before it.
    narrowings: Vec<Vec<(u32, u32)>>,
    /// What was left out though it may be data: its place in the paste, a quote, and the reason.
    pub(super) omissions: Vec<(usize, String, &'static str)>,
    /// The language that a fence was tagged with.
    pub(super) tag: String,
}

/// Some pieces of a text, in order.
#[derive(Default)]
pub(super) struct Selection<'t> {
    source: &'t str,
    text: String,
    pieces: Vec<(u32, u32)>,
    omissions: Vec<(usize, String, &'static str)>,
    pub(super) tag: &'t str,
}

impl<'t> Selection<'t> {
    pub(super) fn of(source: &'t str) -> Self {
        Self { source, ..Self::default() }
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn keep(&mut self, part: &str) {
        self.pieces.push((self.text.len() as u32, offset_in(self.source, part) as u32));
        self.text.push_str(part);
    }

    /// Parts what has been kept from what is to come.
    pub(super) fn break_line(&mut self) {
        if !self.pieces.is_empty() {
            self.text.push('\n');
        }
    }

    pub(super) fn omit(&mut self, part: &str, reason: &'static str) {
        let part = part.trim();
        let is_first = !self.omissions.iter().any(|omission| omission.2 == reason);
        let quoted = if is_first { quote(first_line(part)) } else { String::new() };
        self.omissions.push((offset_in(self.source, part), quoted, reason));
    }
}

impl<'a> Excerpt<'a> {
    pub(super) fn whole(paste: &'a str) -> Self {
        let text = paste.into();
        Self { text, narrowings: Vec::new(), omissions: Vec::new(), tag: String::new() }
    }

    /// Keeps only what `select` gives, if it gives anything.
    pub(super) fn narrow(&mut self, select: fn(&str) -> Option<Selection>) -> bool {
        let Some(Selection { text, pieces, omissions, tag, .. }) = select(&self.text) else {
            return false;
        };
        self.tag.push_str(tag);
        for (at, quoted, reason) in omissions {
            self.omissions.push((self.origin(at), quoted, reason));
        }
        self.narrowings.push(pieces);
        self.text = text.into();
        true
    }

    /// Where a place in the excerpt is in the paste.
    pub(super) fn origin(&self, at: usize) -> usize {
        self.narrowings.iter().rev().fold(at, |at, pieces| {
            let begun = &pieces[..pieces.partition_point(|piece| piece.0 as usize <= at)];
            begun.last().map_or(0, |&(after, before)| before as usize + at - after as usize)
        })
    }
}

pub(super) fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

pub(super) fn first_line(text: &str) -> &str {
    text.split(['\n', '\r']).next().unwrap_or(text)
}

/// The line and the column of a place, from 1.
pub(super) fn position(text: &str, at: usize) -> (usize, usize) {
    let (mut line, mut column, mut previous) = (1, 1, ' ');
    for (_, character) in text.char_indices().take_while(|&(start, _)| start < at) {
        match (previous, character) {
            ('\r', '\n') => {}
            (_, '\r' | '\n') => (line, column) = (line + 1, 1),
            _ => column += 1,
        }
        previous = character;
    }
    (line, column)
}
