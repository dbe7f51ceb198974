//! A pseudo-terminal, which software opens as it would a serial port or a printer's device file.

mod closes;
mod jobs;

use std::{
    ffi::{CStr, CString},
    os::fd::{AsFd, OwnedFd},
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
    },
    thread,
    time::{Duration, Instant},
};

use anyhow::{Context, Result};
use rustix::{
    event::{PollFd, PollFlags, Timespec, poll},
    fs::{self, Mode, OFlags},
    io::Errno,
    pty::{self, OpenptFlags},
    termios::{self, OptionalActions, QueueSelector},
};

use self::closes::{Closes, Use};
use super::{
    client::{REPLY_TIMEOUT, Wire, tell_of_deafness},
    spool::{CHUNK_BYTES, Inlet, ROOM_POLL, Spool},
};
use crate::{
    stop::{self, STOP_POLL},
    terminal::tell,
};

/// Where the system does not tell that the device was opened, it is checked this often.
const POLL: Duration = Duration::from_millis(5);

/// A write is told of a moment after its bytes can be read.
const SETTLE: Duration = Duration::from_millis(1);

/// A program that never rests is read in batches of this size.
const MAX_BATCH_BYTES: usize = 1 << 20;

/// After the order to stop, one that goes on writing is cut off.
const LAST_WAIT: Duration = Duration::from_secs(1);

pub(super) fn open(spool: Spool) -> Result<String> {
    let create = || {
        let master = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        pty::grantpt(&master)?;
        pty::unlockpt(&master)?;
        let path = pty::ptsname(&master, Vec::new())?;
        prepare(&path)?;
        fs::fcntl_setfl(&master, OFlags::NONBLOCK)?;
        Ok::<_, Errno>((Arc::new(master), path))
    };
    let (master, path) = create().context("cannot make a pseudo-terminal")?;
    let name = path.to_string_lossy().into_owned();
    let device =
        Device { closes: Closes::watch(&path), master, path, spool, job: None, wire: None };
    thread::spawn(move || device.serve());
    Ok(name)
}

/// Makes the device pass bytes as they are, and empties it of replies that nobody read.
fn prepare(path: &CStr) -> Result<(), Errno> {
    let device = fs::open(path, OFlags::RDONLY | OFlags::NOCTTY, Mode::empty())?;
    let mut settings = termios::tcgetattr(&device)?;
    settings.make_raw();
    termios::tcsetattr(&device, OptionalActions::Now, &settings)?;
    termios::tcflush(&device, QueueSelector::IFlush)
}

struct Device {
    master: Arc<OwnedFd>,
    path: CString,
    closes: Closes,
    spool: Spool,
    /// From an open or a first byte, to a close.
    job: Option<Inlet>,
    /// For as long as any program has the device open.
    wire: Option<Arc<Replies>>,
}

/// All that has happened up to a moment when no write was in doubt.
#[derive(Default)]
struct Batch {
    bytes: Vec<u8>,
    uses: Vec<Use>,
    is_open: bool,
}

impl Device {
    fn serve(mut self) {
        let mut stopped_at = None;
        loop {
            let is_late = stop::is_ordered();
            let batch = self.read();
            self.deliver(&batch);
            if is_late && batch.bytes.is_empty() {
                self.job.take().into_iter().for_each(Inlet::close);
                break;
            }
            if is_late && stopped_at.get_or_insert_with(Instant::now).elapsed() > LAST_WAIT {
                self.job.take().into_iter().for_each(Inlet::break_off);
                break;
            }
            while self.job.as_ref().is_some_and(|job| !job.has_room()) {
                thread::sleep(ROOM_POLL);
            }
            self.wait(batch.is_open, if self.closes.source().is_some() { STOP_POLL } else { POLL });
        }
        self.spool.close();
    }

    fn read(&self) -> Batch {
        let (mut batch, mut chunk) = (Batch::default(), [0; CHUNK_BYTES]);
        let mut has_settled = false;
        while batch.bytes.len() < MAX_BATCH_BYTES {
            match rustix::io::read(&self.master, &mut chunk) {
                Ok(length @ 1..) => {
                    batch.bytes.extend(&chunk[..length]);
                    (batch.is_open, has_settled) = (true, false);
                    continue;
                }
                outcome => batch.is_open = matches!(outcome, Err(Errno::AGAIN | Errno::INTR)),
            }
            let before = batch.uses.len();
            batch.uses.extend(self.closes.news());
            if batch.uses.len() == before {
                if has_settled || !jobs::is_in_doubt(&batch.uses) {
                    break;
                }
                has_settled = true;
                self.wait(batch.is_open, SETTLE);
            }
        }
        batch
    }

    fn deliver(&mut self, Batch { bytes, uses, is_open }: &Batch) {
        let split = jobs::split(bytes, uses);
        if split.is_guess && !bytes.is_empty() {
            tell(
                "The device was closed and opened again too fast to tell where a job ended. Unless each ends with a cut, some may be parted wrongly.",
            );
        }
        for part in split.closed {
            self.put(part);
            self.job.take().into_iter().for_each(Inlet::close);
        }
        self.put(split.open);
        if *is_open {
            self.job();
        } else if let Some(wire) = self.wire.take() {
            self.job.take().into_iter().for_each(Inlet::close);
            wire.is_heard.store(false, Ordering::Relaxed);
            let _ = prepare(&self.path);
        }
    }

    fn put(&mut self, bytes: &[u8]) {
        if !bytes.is_empty() {
            self.job().put(bytes);
        }
    }

    fn job(&mut self) -> &Inlet {
        let replies = || Replies { master: self.master.clone(), is_heard: true.into() };
        let wire = self.wire.get_or_insert_with(|| Arc::new(replies())).clone();
        self.job.get_or_insert_with(|| self.spool.admit(wire, &[]))
    }

    /// While nobody has the device open, its master is always ready, and so is not waited for.
    fn wait(&self, is_open: bool, limit: Duration) {
        let sources = self.closes.source().into_iter().chain(is_open.then(|| self.master.as_fd()));
        let mut sources: Vec<_> =
            sources.map(|fd| PollFd::from_borrowed_fd(fd, PollFlags::IN)).collect();
        let _ = poll(&mut sources, Timespec::try_from(limit).ok().as_ref());
    }
}

struct Replies {
    master: Arc<OwnedFd>,
    is_heard: AtomicBool,
}

impl Wire for Replies {
    fn reply(&self, mut bytes: &[u8]) {
        let timeout = Timespec::try_from(REPLY_TIMEOUT).ok();
        while !bytes.is_empty() && self.is_heard.load(Ordering::Relaxed) {
            let _ = poll(&mut [PollFd::new(&self.master, PollFlags::OUT)], timeout.as_ref());
            match rustix::io::write(&self.master, bytes) {
                Ok(length) => bytes = &bytes[length..],
                Err(error) => {
                    self.is_heard.store(false, Ordering::Relaxed);
                    (error == Errno::AGAIN).then(tell_of_deafness);
                }
            }
        }
    }
}
