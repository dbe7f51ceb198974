//! The printed paper, as a grid of dots.

use std::ops::Range;

use crate::base::Bitmap;

/// Paper is stored in bands of this many rows, and a band without ink is not stored at all.
pub(crate) const BAND_ROWS: usize = 256;

/// The colour of a dot.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ink {
    /// It hides red.
    Black,
    /// The lower half of a two-colour ribbon, or the second colour of thermal paper that has one.
    Red,
}

/// The printable width of the paper. Row 0 was under the head when the printer started.
#[derive(Debug)]
pub struct Paper {
    width: usize,
    height: usize,
    /// The bands of each [`Ink`].
    planes: [Vec<Option<Bitmap>>; 2],
    changed: Option<Range<usize>>,
}

impl Paper {
    pub(crate) fn new(width: usize) -> Self {
        Self { width, height: 0, planes: Default::default(), changed: None }
    }

    /// The number of dots across. If the job changed the paper, this is the widest that it printed on.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The number of rows that have been printed or fed.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The ink at a position, if there is any.
    pub fn dot(&self, x: usize, y: usize) -> Option<Ink> {
        let has_dot = |&ink: &Ink| self.band(ink, y).is_some_and(|b| b.get(x, y % BAND_ROWS));
        [Ink::Black, Ink::Red].into_iter().find(has_dot)
    }

    /// The columns that have ink in row `y`, red first.
    pub(crate) fn dots(&self, y: usize) -> impl Iterator<Item = (usize, Ink)> {
        [Ink::Red, Ink::Black].into_iter().flat_map(move |ink| {
            let columns = self.band(ink, y).into_iter().flat_map(move |b| b.dots(y % BAND_ROWS));
            columns.map(move |x| (x, ink))
        })
    }

    pub(crate) fn has_ink(&self) -> bool {
        self.planes.iter().any(|bands| !bands.is_empty())
    }

    pub(crate) fn has_red(&self) -> bool {
        !self.planes[Ink::Red as usize].is_empty()
    }

    /// Copies the black of row `y` to `bytes`, eight dots to a byte.
    pub(crate) fn pack_row(&self, y: usize, bytes: &mut [u8]) {
        match self.band(Ink::Black, y) {
            Some(band) => band.pack_row(y % BAND_ROWS, bytes),
            None => bytes.fill(0),
        }
    }

    pub(crate) fn print(&mut self, dots: &Bitmap, ink: Ink, left: usize, top: usize) {
        let bottom = top + dots.height();
        self.extend_to(bottom);
        if dots.is_blank() {
            return;
        }
        let (bands, end) = (&mut self.planes[ink as usize], bottom.div_ceil(BAND_ROWS));
        bands.resize(end.max(bands.len()), None);
        for (index, band) in bands[..end].iter_mut().enumerate().skip(top / BAND_ROWS) {
            let band = band.get_or_insert_with(|| Bitmap::new(self.width, BAND_ROWS));
            band.overlay(dots, left, top as isize - (index * BAND_ROWS) as isize);
        }
        self.mark_changed(top..bottom);
    }

    /// Turns some rows, and all that is on them, through half a circle.
    pub(crate) fn turn_over(&mut self, rows: Range<usize>) {
        for ink in [Ink::Black, Ink::Red] {
            let mut dots = Bitmap::new(self.width, rows.len());
            let bands = self.planes[ink as usize].iter_mut().enumerate();
            for (index, band) in
                bands.take(rows.end.div_ceil(BAND_ROWS)).skip(rows.start / BAND_ROWS)
            {
                let (top, Some(band)) = (index * BAND_ROWS, band) else { continue };
                dots.overlay(band, 0, top as isize - rows.start as isize);
                band.clear(0..self.width, rows.start.saturating_sub(top)..rows.end - top);
            }
            self.print(&dots.upside_down(), ink, 0, rows.start);
        }
    }

    pub(crate) fn extend_to(&mut self, height: usize) {
        if height > self.height {
            self.mark_changed(self.height..height);
            self.height = height;
        }
    }

    /// Paper that has been printed on gets no narrower.
    pub(crate) fn change_width(&mut self, width: usize) {
        if width > self.width || (width < self.width && !self.has_ink()) {
            self.width = width;
            self.planes.iter_mut().flatten().flatten().for_each(|b| *b = b.with_width(width));
            self.mark_changed(0..self.height);
        }
    }

    /// Drops the first `rows`, which are whole bands.
    pub(crate) fn shed(&mut self, rows: usize) {
        if rows > 0 {
            for bands in &mut self.planes {
                bands.drain(..bands.len().min(rows / BAND_ROWS));
            }
            self.height -= rows;
            self.changed = Some(0..self.height);
        }
    }

    pub(crate) fn take_changed_rows(&mut self) -> Option<Range<usize>> {
        self.changed.take()
    }

    fn mark_changed(&mut self, rows: Range<usize>) {
        let known = self.changed.take().unwrap_or(rows.clone());
        self.changed = Some(known.start.min(rows.start)..known.end.max(rows.end));
    }

    fn band(&self, ink: Ink, y: usize) -> Option<&Bitmap> {
        self.planes[ink as usize].get(y / BAND_ROWS)?.as_ref()
    }
}
