//! The receipt that is arriving, and when it is worth another look.

use crate::{base::limits::MAX_RECEIPT_BYTES, model::DialectReader, output::outline::Outline};

/// Up to this size, each new part gets a look. After it the looks grow rarer, or a long receipt
/// that came in small parts would cost the square of its length.
const SMALL_RECEIPT_BYTES: usize = 8 << 10;

const MAX_POLL_BYTES: usize = 256;

#[derive(Default)]
pub(super) struct Arrival {
    bytes: Vec<u8>,
    /// The length at which it gets its next look.
    next_look: usize,
    /// The dialect of the receipt before it, if the same host has sent one.
    pub(super) earlier: Option<&'static DialectReader>,
    /// That receipt chose a code page or the like, which this one may rely on.
    pub(super) inherits_characters: bool,
    /// It has grown too long to keep, so it stays on its printer.
    is_headless: bool,
    pub(super) is_whole: bool,
    /// How much of its start is whole requests for status, which have gone to a printer.
    pub(super) polls: usize,
}

impl Arrival {
    pub(super) fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Takes as many bytes as belong to this receipt, and says how many. If they are worth a look,
    /// it gives the outline too.
    pub(super) fn add(&mut self, more: &[u8]) -> (usize, Option<Outline>) {
        if self.bytes.len() > MAX_RECEIPT_BYTES {
            *self = Self { earlier: self.earlier, is_headless: true, ..Self::default() };
        }
        let mut before = self.bytes.len();
        self.bytes.extend_from_slice(more);
        if self.bytes.len() < self.next_look {
            return (more.len(), None);
        }
        let outline = self.look(&mut before);
        if outline.is_cut {
            self.bytes.truncate(outline.length);
        }
        self.is_whole = outline.is_cut;
        (self.bytes.len() - before, Some(outline))
    }

    /// No more is coming. Gives the outline, if there is anything.
    pub(super) fn end(&mut self) -> Option<Outline> {
        let outline = self.look(&mut self.bytes.len());
        self.is_whole = true;
        (!self.bytes.is_empty()).then_some(outline)
    }

    /// Notes that all of it so far has gone to a printer.
    pub(super) fn settle(&mut self, outline: &Outline) {
        if outline.is_polls() {
            self.polls = self.bytes.len();
        }
    }

    pub(super) fn forget_polls(&mut self) {
        self.bytes.drain(..std::mem::take(&mut self.polls));
    }

    /// Its whole commands after those requests.
    pub(super) fn latest(&self, outline: &Outline) -> &[u8] {
        self.bytes.get(self.polls..outline.length).unwrap_or_default()
    }

    /// Whether it has its cut, or is a run of polls that the next receipt can do without.
    pub(super) fn is_complete(&self, outline: &Outline) -> bool {
        outline.is_cut || (outline.is_polls() && outline.length > MAX_POLL_BYTES)
    }

    /// Starts the next receipt of the same host.
    pub(super) fn follow(&mut self, outline: &Outline, inherits_characters: bool) {
        let earlier = if outline.is_cut { Some(outline.reader) } else { self.earlier };
        *self = Self { earlier, inherits_characters, ..Self::default() };
    }

    /// The bytes that show which printer it is for. Half of a command shows nothing yet.
    pub(super) fn evidence(&self, outline: &Outline) -> Option<&[u8]> {
        let length = if self.is_whole { self.bytes.len() } else { outline.length };
        (!self.is_headless).then(|| &self.bytes[..length])
    }

    /// The first `given` bytes have gone to a printer. A cut among them is past changing.
    fn look(&mut self, given: &mut usize) -> Outline {
        let mut outline = Outline::of(&self.bytes, self.earlier);
        while outline.is_cut && outline.length < *given {
            self.bytes.drain(..outline.length);
            *given -= outline.length;
            (self.earlier, self.is_headless, self.polls) = (Some(outline.reader), false, 0);
            outline = Outline::of(&self.bytes, self.earlier);
        }
        let length = self.bytes.len();
        self.next_look = match () {
            () if length <= SMALL_RECEIPT_BYTES => 0,
            // Its last picture may be the only sign of the paper's width.
            () if outline.unfinished > length / 8 => outline.length + outline.unfinished,
            () => length + length / 8,
        };
        outline
    }
}
