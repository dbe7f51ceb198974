//! Where finished receipts go. They are saved on a thread, so that no reply waits for a disk.

use std::{
    io::ErrorKind,
    sync::{
        Arc,
        mpsc::{self, SyncSender},
    },
    thread::{self, JoinHandle},
};

use anyhow::{Result, anyhow, ensure};
use tearbar::Receipt;

use super::folder::{Failure, Folder};
use crate::{
    rescue::Rescue,
    stop,
    terminal::{record_lines, say, say_lines, tell, tell_diagnostic},
};

const TEAR: &str = "- - - - - - - - - - - - - - - - - - - - -";

pub(super) enum Place {
    Folder(Folder),
    /// The text on standard output is all that there will be of a receipt.
    Output,
    /// It is kept elsewhere, or nobody wants it, and its text is only shown.
    Nowhere,
}

pub(super) struct Tray {
    queue: SyncSender<Arc<Receipt>>,
    saver: JoinHandle<Result<()>>,
}

impl Tray {
    pub(super) fn open(place: Place) -> Self {
        let (queue, receipts) = mpsc::sync_channel::<Arc<Receipt>>(8);
        let saver = thread::spawn(move || {
            let mut saver = Saver { place, rescue: Rescue::default(), failures: 0, unprinted: 0 };
            receipts.into_iter().for_each(|receipt| saver.save(&receipt));
            let Saver { failures, unprinted, rescue, .. } = saver;
            if unprinted > 0 {
                tell(&format!(
                    "Jobs that had not been printed: {unprinted}{}",
                    rescue.whereabouts()
                ));
            }
            ensure!(
                failures == 0,
                "receipts that could not be saved: {failures}{}",
                rescue.whereabouts()
            );
            Ok(())
        });
        Self { queue, saver }
    }

    pub(super) fn put(&self, receipt: Arc<Receipt>) {
        let _ = self.queue.send(receipt);
    }

    /// Waits until everything is saved.
    pub(super) fn close(self) -> Result<()> {
        drop(self.queue);
        self.saver.join().unwrap_or_else(|_| Err(anyhow!("the saving of receipts broke down")))
    }
}

struct Saver {
    place: Place,
    rescue: Rescue,
    failures: usize,
    /// The jobs that were still held up at the stop, and so have no text to show.
    unprinted: usize,
}

impl Saver {
    fn save(&mut self, receipt: &Receipt) {
        receipt.report().diagnostics.iter().for_each(tell_diagnostic);
        let text = || receipt.text().lines().chain([TEAR]);
        if receipt.report().status.buffered > 0 && !matches!(self.place, Place::Folder(_)) {
            self.unprinted += 1;
            return self.rescue.keep(receipt.bytes());
        }
        match &mut self.place {
            Place::Nowhere => say_lines(text()),
            Place::Folder(folder) => match folder.save(receipt) {
                Ok(path) => say(&format!("Saved {}, .png and .bin", path.display())),
                Err(Failure { error, has_bytes }) => {
                    self.failures += 1;
                    if !has_bytes {
                        self.rescue.keep(receipt.bytes());
                    }
                    tell(&format!("tearbar: {error:#}. Its text follows."));
                    say_lines(text());
                }
            },
            Place::Output => match record_lines(text()) {
                Ok(()) => {}
                Err(error) if error.kind() == ErrorKind::BrokenPipe => {
                    tell(
                        "tearbar: the pipe was closed, so no more receipts are shown. --out saves them.",
                    );
                    self.place = Place::Nowhere;
                }
                Err(error) => {
                    if self.failures == 0 {
                        tell(&format!("tearbar: cannot write to standard output: {error}"));
                        // Any further job would be lost too.
                        stop::order();
                    }
                    self.failures += 1;
                    self.rescue.keep(receipt.bytes());
                }
            },
        }
    }
}
