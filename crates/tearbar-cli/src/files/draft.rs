//! A file that has no name until it is whole, so that even a process that is killed leaves no part.

use std::{
    fs::File,
    io::{self, Seek},
    path::{Path, PathBuf},
};

use tempfile::{Builder, TempPath};

pub(crate) struct Draft {
    pub(crate) file: File,
    folder: PathBuf,
}

impl Draft {
    pub(crate) fn new(folder: &Path) -> io::Result<Self> {
        Ok(Self { file: open_nameless(folder)?, folder: folder.into() })
    }

    /// Fails if a file has that name.
    pub(crate) fn create(mut self, path: &Path) -> io::Result<()> {
        match link(&self.file, path) {
            Err(error) if error.kind() != io::ErrorKind::AlreadyExists => {
                Ok(self.copy_to_hidden()?.persist_noclobber(path)?)
            }
            linked => linked,
        }
    }

    /// Takes the place of any file of that name in one step, and keeps its permissions.
    pub(crate) fn replace(mut self, path: &Path) -> io::Result<()> {
        let linked = Builder::new().make_in(&self.folder, |hidden| link(&self.file, hidden));
        let hidden = linked.map(|it| it.into_temp_path()).or_else(|_| self.copy_to_hidden())?;
        if let Ok(old) = path.metadata() {
            std::fs::set_permissions(&hidden, old.permissions())?;
        }
        Ok(hidden.persist(path)?)
    }

    /// For systems that cannot give a name to an open file.
    fn copy_to_hidden(&mut self) -> io::Result<TempPath> {
        let mut copy = Builder::new().make_in(&self.folder, |path| File::create_new(path))?;
        self.file.rewind()?;
        io::copy(&mut self.file, copy.as_file_mut())?;
        copy.as_file().sync_all()?;
        Ok(copy.into_temp_path())
    }
}

/// With the permissions of an ordinary file, where it can be linked.
fn open_nameless(folder: &Path) -> io::Result<File> {
    #[cfg(target_os = "linux")]
    {
        use rustix::fs::{Mode, OFlags, open};
        let flags = OFlags::TMPFILE | OFlags::RDWR | OFlags::CLOEXEC;
        if let Ok(file) = open(folder, flags, Mode::from_raw_mode(0o666)) {
            return Ok(file.into());
        }
    }
    tempfile::tempfile_in(folder)
}

#[cfg(target_os = "linux")]
fn link(file: &File, path: &Path) -> io::Result<()> {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, linkat};
    let open = format!("/proc/self/fd/{}", file.as_raw_fd());
    Ok(linkat(CWD, open, CWD, path, AtFlags::SYMLINK_FOLLOW)?)
}

#[cfg(not(target_os = "linux"))]
fn link(_: &File, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}
