//! A standard stream behind a queue and a thread, so that a reader who stops does not stop a server.

use std::{
    collections::VecDeque,
    io::{self, ErrorKind, Write},
    sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError},
    thread,
    time::{Duration, Instant},
};

/// News that finds this much waiting is left out.
const MAX_QUEUED_BYTES: usize = 1 << 20;

/// A pipe takes this much in one step, so a slow reader shows progress.
const STEP_BYTES: usize = 4096;

/// News waits this long to be written, which keeps the two streams in order on a terminal.
const BRIEFLY: Duration = Duration::from_millis(50);

/// A reader that has taken nothing for this long has stopped.
const STALL: Duration = Duration::from_secs(1);

#[derive(Clone)]
pub(super) struct Outlet(Arc<(Mutex<Queue>, Condvar)>);

struct Queue {
    /// They leave once they have been written.
    bytes: VecDeque<u8>,
    moved_at: Instant,
    lines_left_out: usize,
    /// After one, nothing more is written.
    failure: Option<io::Error>,
}

impl Outlet {
    pub(super) fn start(out: impl Write + Send + 'static) -> Self {
        let (bytes, lines_left_out, failure) = Default::default();
        let queue = Queue { bytes, moved_at: Instant::now(), lines_left_out, failure };
        let outlet = Self(Arc::new((Mutex::new(queue), Condvar::new())));
        let writer = outlet.clone();
        thread::spawn(move || writer.write_to(out));
        outlet
    }

    /// For lines that can be done without.
    pub(super) fn offer(&self, lines: &str) {
        let mut queue = self.lock();
        if queue.bytes.len() > MAX_QUEUED_BYTES {
            return queue.lines_left_out += lines.lines().count();
        }
        let was_empty = queue.bytes.is_empty();
        self.add(&mut queue, lines);
        if was_empty {
            drop(self.0.1.wait_timeout_while(queue, BRIEFLY, |queue| !queue.bytes.is_empty()));
        }
    }

    /// Waits until all is written. It gives up on a reader who has stopped only if it `may_give_up`.
    pub(super) fn deliver(&self, lines: &str, may_give_up: impl Fn() -> bool) -> io::Result<()> {
        let mut queue = self.lock();
        self.add(&mut queue, lines);
        while !queue.bytes.is_empty() {
            if queue.moved_at.elapsed() > STALL && may_give_up() {
                return Err(io::Error::new(ErrorKind::TimedOut, "nothing is reading it"));
            }
            queue = self.0.1.wait_timeout(queue, BRIEFLY).unwrap_or_else(PoisonError::into_inner).0;
        }
        queue.failure.as_ref().map_or(Ok(()), |it| Err(io::Error::new(it.kind(), it.to_string())))
    }

    fn add(&self, queue: &mut Queue, lines: &str) {
        if queue.bytes.is_empty() {
            queue.moved_at = Instant::now();
        }
        if let count @ 1.. = std::mem::take(&mut queue.lines_left_out) {
            queue
                .bytes
                .extend(format!("{count} lines were left out, since nothing read them.\n").bytes());
        }
        queue.bytes.extend(lines.as_bytes());
        self.0.1.notify_all();
    }

    fn write_to(&self, mut out: impl Write) {
        loop {
            let queue = self.0.1.wait_while(self.lock(), |queue| queue.bytes.is_empty());
            let queue = queue.unwrap_or_else(PoisonError::into_inner);
            let step: Vec<u8> = queue.bytes.iter().take(STEP_BYTES).copied().collect();
            let has_failed = queue.failure.is_some();
            drop(queue);
            let written =
                if has_failed { Ok(()) } else { out.write_all(&step).and_then(|()| out.flush()) };

            let mut queue = self.lock();
            queue.bytes.drain(..step.len());
            queue.moved_at = Instant::now();
            queue.failure = queue.failure.take().or(written.err());
            self.0.1.notify_all();
        }
    }

    fn lock(&self) -> MutexGuard<'_, Queue> {
        self.0.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
