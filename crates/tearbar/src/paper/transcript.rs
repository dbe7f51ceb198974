//! The words on the paper, as a reader would copy them down.

use std::{iter::repeat_n, ops::Range};

use serde::Serialize;

use crate::base::keep_newest;

/// A line of text on the paper.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Line {
    /// From left to right, with spaces for gaps and overprinted passes merged.
    pub text: String,
    /// Its top row.
    pub y: usize,
}

/// A character and the columns of dots that it takes.
#[derive(Clone, Copy)]
struct Cell {
    x: usize,
    width: usize,
    character: char,
}

impl Cell {
    fn holds_middle_of(&self, other: &Self) -> bool {
        (self.x..self.x + self.width).contains(&(other.x + other.width / 2))
    }
}

/// The characters of one line, from left to right.
#[derive(Clone, Default)]
pub(crate) struct Text {
    cells: Vec<Cell>,
}

impl Text {
    /// Where characters are printed over each other, the first that is not a space stays.
    pub(crate) fn add(&mut self, x: usize, width: usize, character: char) {
        let new = Cell { x, width, character };
        if self.cells.last().is_none_or(|last| last.x + last.width <= x) {
            return self.cells.push(new);
        }
        let collides = |old: &Cell| old.holds_middle_of(&new) || new.holds_middle_of(old);
        if !self.cells.iter().any(|old| collides(old) && (old.character != ' ' || character == ' '))
        {
            self.cells.retain(|old| !collides(old));
            self.cells.insert(self.cells.partition_point(|old| old.x < x), new);
        }
    }

    /// Adds characters to the right of all the others.
    pub(crate) fn add_run(
        &mut self,
        left: usize,
        width: usize,
        characters: impl Iterator<Item = char>,
    ) {
        let mut end = left;
        self.cells.extend(characters.map(|character| {
            end += width;
            Cell { x: end - width, width, character }
        }));
    }

    /// Adds the characters of another line, moved right by `left`.
    pub(crate) fn add_text(&mut self, left: usize, other: &Self) {
        other.cells.iter().for_each(|cell| self.add(left + cell.x, cell.width, cell.character));
    }

    pub(crate) fn clear(&mut self) {
        self.cells.clear();
    }

    /// The parts of some columns that characters already take.
    pub(crate) fn taken(&self, columns: &Range<usize>) -> Vec<Range<usize>> {
        let shared =
            self.cells.iter().map(|c| c.x.max(columns.start)..(c.x + c.width).min(columns.end));
        shared.filter(|shared| !shared.is_empty()).collect()
    }

    /// Forgets the characters whose middle is in some columns.
    pub(crate) fn erase(&mut self, columns: &Range<usize>) {
        self.cells.retain(|cell| !columns.contains(&(cell.x + cell.width / 2)));
    }

    /// Spells the line from column `left`, with a space for each `pitch` dots of a gap.
    pub(crate) fn spell(&self, left: usize, pitch: usize) -> String {
        let mut text = self.spell_plain(left).unwrap_or_else(|| self.spell_any(left, pitch));
        text.truncate(text.trim_end().len());
        text
    }

    /// The usual line, which is ASCII without gaps, needs no encoding.
    fn spell_plain(&self, left: usize) -> Option<String> {
        let (mut end, mut is_plain) = (left, true);
        let bytes = self.cells.iter().map(|cell| {
            is_plain &= cell.x <= end && cell.character < '\u{80}';
            end = cell.x + cell.width;
            cell.character as u8
        });
        String::from_utf8(bytes.collect()).ok().filter(|_| is_plain)
    }

    fn spell_any(&self, left: usize, pitch: usize) -> String {
        let mut text = String::with_capacity(self.cells.len());
        let mut end = left;
        for cell in &self.cells {
            if cell.x > end {
                let space = pitch.min(cell.width);
                text.extend(repeat_n(' ', (cell.x - end + space / 2) / space));
            }
            text.push(cell.character);
            end = cell.x + cell.width;
        }
        text
    }
}

/// Where a line was printed, in dots.
#[derive(Clone, Copy, Default)]
pub(crate) struct Placement {
    pub(crate) left: usize,
    pub(crate) top: usize,
    pub(crate) height: usize,
}

/// How many lines a reverse feed can go back to.
const OPEN_LINES: usize = 4;

pub(crate) struct Transcript {
    /// The width of an ordinary character.
    pitch: usize,
    finished: Vec<(Placement, String)>,
    /// The latest lines, which may yet be overprinted.
    open: Vec<(Placement, Text)>,
}

impl Transcript {
    pub(crate) fn new(pitch: usize) -> Self {
        Self { pitch, finished: Vec::new(), open: Vec::new() }
    }

    /// It may keep `text`, and leave an old line in its place, whose memory can be used again.
    pub(crate) fn record(&mut self, text: &mut Text, place: Placement) {
        if place.left > 0 {
            text.cells.iter_mut().for_each(|cell| cell.x += place.left);
        }
        match self.open.iter_mut().find(|(open, _)| open.top == place.top) {
            _ if text.cells.is_empty() => {}
            Some((line_place, line)) => {
                line_place.left = line_place.left.min(place.left);
                line_place.height = line_place.height.max(place.height);
                line.add_text(0, text);
            }
            None => {
                self.open.push((place, std::mem::take(text)));
                if self.open.len() > OPEN_LINES {
                    let oldest = self.open.remove(0);
                    self.finished.extend(self.spell(&oldest));
                    *text = oldest.1;
                }
            }
        }
    }

    /// A line that is turned, and so joins no other.
    pub(crate) fn record_apart(&mut self, text: &Text, place: Placement) {
        let text = text.spell(0, self.pitch);
        self.finished.extend((!text.trim().is_empty()).then(|| (place, text.trim().into())));
    }

    /// Follows the latest lines, from the first of some rows on, as those rows are turned over.
    pub(crate) fn turn_over(&mut self, rows: &Range<usize>) {
        let finished = self.finished.iter_mut().rev().map(|(place, _)| place);
        let places = self.open.iter_mut().rev().map(|(place, _)| place).chain(finished);
        for place in places.take_while(|place| place.top >= rows.start) {
            place.top = (rows.start + rows.end).saturating_sub(place.top + place.height);
        }
    }

    pub(crate) fn shed(&mut self, rows: usize) {
        let stays =
            |place: &mut Placement| place.top.checked_sub(rows).map(|y| place.top = y).is_some();
        keep_newest(&mut self.finished, |(place, _)| stays(place));
        self.open.retain_mut(|(place, _)| stays(place));
    }

    pub(crate) fn lines(&self) -> Vec<Line> {
        self.all().map(|(place, text)| Line { text, y: place.top }).collect()
    }

    /// The lines with their indents, and a blank line for each `line_spacing` rows between them.
    pub(crate) fn plain_text(&self, line_spacing: usize) -> String {
        let mut page = String::new();
        let mut bottom = 0;
        for (place, text) in self.all() {
            page.extend(repeat_n('\n', place.top.saturating_sub(bottom) / line_spacing));
            page.extend(repeat_n(' ', place.left / self.pitch));
            page.push_str(&text);
            page.push('\n');
            bottom = place.top + place.height;
        }
        page
    }

    fn all(&self) -> impl Iterator<Item = (Placement, String)> {
        let open = self.open.iter().filter_map(|line| self.spell(line));
        let mut lines: Vec<_> = self.finished.iter().cloned().chain(open).collect();
        if !lines.is_sorted_by_key(|(place, _)| place.top) {
            lines.sort_by_key(|(place, _)| place.top);
        }
        lines.into_iter()
    }

    fn spell(&self, (place, text): &(Placement, Text)) -> Option<(Placement, String)> {
        let text = text.spell(place.left, self.pitch);
        (!text.is_empty()).then_some((*place, text))
    }
}
