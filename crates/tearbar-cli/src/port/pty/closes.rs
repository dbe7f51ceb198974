//! What programs do with the device. Its master shows a close only until the next open.

use std::{
    ffi::CStr,
    os::fd::{AsFd, BorrowedFd, OwnedFd},
};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Opened,
    Written,
    /// By a program that could write.
    Closed,
}

pub(super) struct Closes(Option<OwnedFd>);

impl Closes {
    pub(super) fn source(&self) -> Option<BorrowedFd<'_>> {
        self.0.as_ref().map(AsFd::as_fd)
    }
}

#[cfg(target_os = "linux")]
impl Closes {
    pub(super) fn watch(path: &CStr) -> Self {
        use rustix::fs::inotify::{CreateFlags, WatchFlags, add_watch, init};
        let uses = WatchFlags::OPEN | WatchFlags::MODIFY | WatchFlags::CLOSE_WRITE;
        let watcher = init(CreateFlags::NONBLOCK | CreateFlags::CLOEXEC).ok();
        Self(watcher.filter(|watcher| add_watch(watcher, path, uses).is_ok()))
    }

    /// What has happened since the last call, in order.
    pub(super) fn news(&self) -> Vec<Use> {
        use rustix::fs::inotify::{ReadFlags, Reader};
        let (mut buffer, mut uses) = ([std::mem::MaybeUninit::uninit(); 4096], Vec::new());
        let mut reader = self.0.as_ref().map(|watcher| Reader::new(watcher, &mut buffer));
        while let Some(Ok(event)) = reader.as_mut().map(Reader::next) {
            uses.push(match event.events() {
                ReadFlags::MODIFY => Use::Written,
                ReadFlags::CLOSE_WRITE => Use::Closed,
                _ => Use::Opened,
            });
        }
        uses
    }
}

#[cfg(not(target_os = "linux"))]
impl Closes {
    pub(super) fn watch(_: &CStr) -> Self {
        Self(None)
    }

    pub(super) fn news(&self) -> Vec<Use> {
        Vec::new()
    }
}
