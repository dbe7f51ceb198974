//! The last place for jobs that could not go where they were meant to.

use std::{fs::File, io::Write, path::PathBuf};

use anyhow::{Context, Result};

use crate::terminal::tell;

/// One file in the system's temporary folder, made when it is first needed.
#[derive(Default)]
pub(crate) struct Rescue {
    file: Option<(File, PathBuf)>,
    has_failed: bool,
}

impl Rescue {
    pub(crate) fn keep(&mut self, job: &[u8]) {
        if let Err(error) = self.append(job)
            && !std::mem::replace(&mut self.has_failed, true)
        {
            tell(&format!("tearbar: {error:#}"));
        }
    }

    /// Words to end a message with.
    pub(crate) fn whereabouts(&self) -> String {
        let file = self.file.as_ref().filter(|_| !self.has_failed);
        file.map_or(String::new(), |(_, path)| format!(". Their bytes are in {}", path.display()))
    }

    fn append(&mut self, job: &[u8]) -> Result<()> {
        let (file, path) = match &mut self.file {
            Some(open) => open,
            none => {
                let made = tempfile::Builder::new().prefix("tearbar-").suffix(".bin").tempfile();
                none.insert(made.context("cannot keep the job in a temporary file")?.keep()?)
            }
        };
        file.write_all(job).with_context(|| format!("cannot keep the job in {}", path.display()))
    }
}
