//! The folder of `--out`, in which a later receipt always has a higher number.

use std::{
    fs,
    io::{self, BufWriter, ErrorKind, Write},
    path::{Path, PathBuf},
    time::SystemTime,
};

use anyhow::{Context, Result};
use tearbar::{Look, Receipt};

use crate::files::{self, Draft};

pub(super) struct Folder {
    path: PathBuf,
    pub(super) last_number: u64,
    /// When it was last changed from here. After a change by anyone else, it is read again.
    changed_at: Option<SystemTime>,
}

pub(super) struct Failure {
    pub(super) error: anyhow::Error,
    pub(super) has_bytes: bool,
}

impl Folder {
    pub(super) fn open(path: &Path) -> Result<Self> {
        let trial = fs::create_dir_all(path).and_then(|()| Draft::new(path));
        trial.with_context(|| format!("cannot write in {}", path.display()))?;
        let mut folder = Self { path: path.into(), last_number: 0, changed_at: None };
        folder.catch_up();
        Ok(folder)
    }

    /// Gives the report's path. The raw bytes come first, since they can make the others again, and
    /// the report's arrival says that all three are there.
    pub(super) fn save(&mut self, receipt: &Receipt) -> Result<PathBuf, Failure> {
        self.catch_up();
        let failure = |path: &Path, has_bytes| {
            let words = format!("cannot save {}", path.display());
            move |error| Failure { error: anyhow::Error::new(error).context(words), has_bytes }
        };
        let bin = loop {
            self.last_number += 1;
            let bin = self.path.join(format!("receipt-{:06}.bin", self.last_number));
            match self.create(&bin, |out| out.write_all(receipt.bytes())) {
                // Another printer that shares the folder has taken the number first.
                Err(error) if error.kind() == ErrorKind::AlreadyExists => {}
                saved => break saved.map_err(failure(&bin, false)).map(|()| bin)?,
            }
        };
        let [png, json] = ["png", "json"].map(|extension| bin.with_extension(extension));
        self.create(&png, |out| receipt.write_png(Look::Paper, out))
            .map_err(failure(&png, true))?;
        let report = self.create(&json, |out| files::write_json(out, receipt.report()));
        report.map_err(failure(&json, true)).map(|()| json)
    }

    /// The file appears whole, and never in place of another.
    fn create(
        &mut self,
        path: &Path,
        contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut draft = Draft::new(&self.path)?;
        let mut out = BufWriter::new(&mut draft.file);
        contents(&mut out).and_then(|()| out.flush())?;
        drop(out);
        draft.create(path)?;
        self.changed_at = self.last_change();
        Ok(())
    }

    fn catch_up(&mut self) {
        if self.changed_at.is_some() && self.changed_at == self.last_change() {
            return;
        }
        let number = |entry: fs::DirEntry| {
            let name = entry.file_name().into_string().ok()?;
            name.strip_prefix("receipt-")?.split_once('.')?.0.parse::<u32>().ok()
        };
        let numbers = fs::read_dir(&self.path).into_iter().flatten().flatten().filter_map(number);
        self.last_number = numbers.map(u64::from).fold(self.last_number, u64::max);
    }

    fn last_change(&self) -> Option<SystemTime> {
        self.path.metadata().and_then(|folder| folder.modified()).ok()
    }
}
