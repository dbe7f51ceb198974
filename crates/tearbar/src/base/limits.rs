//! The limits of the simulator. A printer's own capacities are part of its model.

/// The largest job, or pasted text, in bytes. What macros replay counts too.
pub const MAX_JOB_BYTES: usize = 64 << 20;

/// The most that one compressed picture unpacks to, which is the largest that a printer takes.
pub(crate) const MAX_PICTURE_BYTES: usize = 8 << 20;

/// The most paper that is held at once.
pub(crate) const MAX_PAPER_METRES: usize = 500;

/// Bounds overprinting, which takes time without using paper. The unit is a run of 64 dots;
/// a full roll of the densest text takes about 300 million.
pub(crate) const MAX_WORK: usize = 400_000_000;

/// What a line costs besides its dots, so that there are never more lines than records.
pub(crate) const WORK_PER_LINE: usize = MAX_WORK / MAX_RECORDS;

/// What a command costs even if it does nothing, which allows 20 million.
pub(crate) const WORK_PER_COMMAND: usize = 20;

/// What it costs to refuse a command, and to put the reason into words.
pub(crate) const WORK_PER_REFUSAL: usize = 150;

/// The most commands that a report lists one by one, and the most cuts, events or answers.
pub(crate) const MAX_RECORDS: usize = 1_000_000;

/// The most that a job is answered, and the most that waits for a host to collect it.
pub(crate) const MAX_REPLY_BYTES: usize = 4 << 20;

/// The most later places that a diagnostic lists.
pub(crate) const MAX_REPEATS: usize = 1000;

/// The most messages for one code and severity. Further causes share one more.
pub(crate) const MAX_CAUSES: usize = 32;

/// The most faults that are told apart by their messages. Further ones are only counted.
pub(crate) const MAX_EXAMINED: usize = 50_000;

/// A printer that tears its receipts off does so at these sizes, cut or not.
pub(crate) const MAX_RECEIPT_BYTES: usize = 2 << 20;
pub(crate) const MAX_RECEIPT_ROWS: usize = 200_000;

/// A macro is stopped once this much paper has been torn off and not collected. For its report,
/// a receipt counts as at least [`MIN_RECEIPT_ROWS`].
pub(crate) const MAX_UNCOLLECTED_ROWS: usize = 1_000_000;
pub(crate) const MIN_RECEIPT_ROWS: usize = 500;

/// A live printer that holds more than one of these keeps the newer half.
pub(crate) const LIVE_BYTES: usize = 8 << 20;
pub(crate) const LIVE_ROWS: usize = 400_000;
pub(crate) const LIVE_RECORDS: usize = 100_000;
pub(crate) const LIVE_REPLY_BYTES: usize = MAX_REPLY_BYTES / 2;

/// A live printer takes text in runs of this many bytes, so that it can shed between them.
pub(crate) const LIVE_RUN_BYTES: usize = 256;
