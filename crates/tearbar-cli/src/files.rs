//! Files and standard streams, with errors that name them.

mod draft;

use std::{
    fs::{self, File},
    io::{self, BufWriter, ErrorKind, IsTerminal, Read, Write},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result};
use serde::Serialize;
use tearbar::MAX_JOB_BYTES;

pub(crate) use self::draft::Draft;
use crate::terminal::tell;

/// The file that an argument names. `-` stands for a standard stream.
pub(crate) fn named(argument: Option<&PathBuf>) -> Option<&Path> {
    argument.map(PathBuf::as_path).filter(|path| path.as_os_str() != "-")
}

/// Reads a file, or standard input. It stops just past the limit, which the engine then reports.
pub(crate) fn read(path: Option<&Path>) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = match path {
        Some(path) => Box::new(File::open(path)?),
        None => {
            if io::stdin().is_terminal() {
                tell("Reading the job from the terminal. End it with Ctrl-D, or name a file.");
            }
            Box::new(io::stdin())
        }
    };
    let mut bytes = Vec::new();
    source.take(MAX_JOB_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

pub(crate) fn read_if_present(path: &Path) -> Result<Option<Vec<u8>>> {
    match read(Some(path)) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        bytes => bytes.map(Some).with_context(|| format!("cannot read {}", path.display())),
    }
}

/// Writes to a file, which keeps its old contents if that fails, or to standard output. A reader
/// that stops early, as `head` does, is mentioned but is no error.
pub(crate) fn write(
    path: Option<&Path>,
    contents: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<()> {
    let fill = |sink: &mut dyn Write| {
        let mut out = BufWriter::with_capacity(1 << 16, sink);
        contents(&mut out).and_then(|()| out.flush())
    };
    let outcome = match path {
        Some(path) if is_stream(path) => File::create(path).and_then(|mut file| fill(&mut file)),
        Some(path) => write_through_draft(path, |file| fill(file)),
        None => fill(&mut io::stdout().lock()),
    };
    let name = path.map_or("to standard output".into(), |path| path.display().to_string());
    match outcome {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => {
            tell("tearbar: the pipe was closed, so the rest of the output was not written");
            Ok(())
        }
        outcome => outcome.with_context(|| format!("cannot write {name}")),
    }
}

pub(crate) fn write_json(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer_pretty(&mut *out, value)?;
    writeln!(out)
}

/// Replaces a file in one step, so that a crash leaves either the old contents or the new.
pub(crate) fn replace(path: &Path, contents: &[u8]) -> Result<()> {
    write_through_draft(path, |file| file.write_all(contents).and_then(|()| file.sync_all()))
        .with_context(|| format!("cannot write {}", path.display()))
}

/// Whether a path is a device, a pipe or the like, which must not be replaced by a file.
fn is_stream(path: &Path) -> bool {
    // `/dev/stdout` can lead to a file that the shell has open.
    let names_descriptor = path == Path::new("/dev/stdout") || path.starts_with("/dev/fd");
    names_descriptor || (path.symlink_metadata().is_ok() && !path.is_file())
}

fn write_through_draft(
    path: &Path,
    fill: impl FnOnce(&mut File) -> io::Result<()>,
) -> io::Result<()> {
    let target = fs::canonicalize(path).or_else(|_| std::path::absolute(path))?;
    let mut draft = Draft::new(target.parent().unwrap_or(&target))?;
    if target.is_file() {
        // Renaming alone would replace a file that is read-only.
        File::options().write(true).open(&target)?;
    }
    fill(&mut draft.file)?;
    draft.replace(&target)
}
