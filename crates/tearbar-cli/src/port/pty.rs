//! A pseudo-terminal, which software opens as it would a serial port or a printer's device file.

use std::{
    ffi::CStr,
    io::{self, Write},
    os::fd::OwnedFd,
    sync::Arc,
    thread,
    time::Duration,
};

use anyhow::{Context, Result};
use rustix::{
    event::{PollFd, PollFlags, Timespec, poll},
    fs::{self, Mode, OFlags},
    io::Errno,
    pty::{self, OpenptFlags},
    termios::{self, OptionalActions, QueueSelector},
};

use super::{CHUNK_BYTES, Line, REPLY_TIMEOUT};

/// Nothing signals that a client has opened the device, so it is checked this often.
const POLL: Duration = Duration::from_millis(5);

pub(super) fn open(line: Line) -> Result<String> {
    let create = || {
        let master = pty::openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY)?;
        pty::grantpt(&master)?;
        pty::unlockpt(&master)?;
        let path = pty::ptsname(&master, Vec::new())?;
        prepare(&path)?;
        fs::fcntl_setfl(&master, OFlags::NONBLOCK)?;
        Ok::<_, Errno>((Master(Arc::new(master)), path))
    };
    let (master, path) = create().context("cannot make a pseudo-terminal")?;
    let name = path.to_string_lossy().into_owned();
    thread::spawn(move || {
        loop {
            if serve(&master, &line) {
                line.disconnect();
                let _ = prepare(&path);
            }
            thread::sleep(POLL);
        }
    });
    Ok(name)
}

/// Makes the device pass bytes as they are, and empties it of replies that nobody read.
fn prepare(path: &CStr) -> Result<(), Errno> {
    let device = fs::open(path, OFlags::RDWR | OFlags::NOCTTY, Mode::empty())?;
    let mut settings = termios::tcgetattr(&device)?;
    settings.make_raw();
    termios::tcsetattr(&device, OptionalActions::Now, &settings)?;
    termios::tcflush(&device, QueueSelector::IFlush)
}

/// Reads until nobody has the device open, and says whether anybody did.
fn serve(master: &Master, line: &Line) -> bool {
    let (mut chunk, mut is_connected) = ([0; CHUNK_BYTES], false);
    loop {
        let length = match rustix::io::read(&master.0, &mut chunk) {
            Err(Errno::AGAIN | Errno::INTR) => 0,
            Ok(0) | Err(_) => return is_connected,
            Ok(length) => length,
        };
        if !std::mem::replace(&mut is_connected, true) {
            line.connect(master.clone());
            // Here a greeting that nobody reads costs no data, so it need not wait.
            line.fall_silent();
        }
        match length {
            0 => master.wait_for(PollFlags::IN),
            _ => line.deliver(&chunk[..length]),
        }
    }
}

#[derive(Clone)]
struct Master(Arc<OwnedFd>);

impl Master {
    fn wait_for(&self, readiness: PollFlags) {
        let timeout = Timespec::try_from(REPLY_TIMEOUT).ok();
        let _ = poll(&mut [PollFd::new(&self.0, readiness)], timeout.as_ref());
    }
}

impl Write for Master {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.wait_for(PollFlags::OUT);
        Ok(rustix::io::write(&self.0, bytes)?)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
