//! What is on its way to the page. It stays here until a page says that it has taken it.

use std::{
    collections::VecDeque,
    num::NonZeroU32,
    time::{Duration, Instant},
};

use tungstenite::Message;

use crate::port::Client;

/// A client that has finished waits this long for the page's replies, and is then let go.
const LAST_REPLIES: Duration = Duration::from_secs(5);

#[derive(PartialEq)]
pub(super) enum Part {
    Connect,
    Data(Vec<u8>),
    /// These two say why the `Disconnect` after them comes.
    Interrupted,
    Lost,
    /// The page answers this with `done`, and the next with `marked`.
    Disconnect,
    Mark,
}

struct Entry {
    part: Part,
    from: NonZeroU32,
}

#[derive(Default)]
pub(super) struct Backlog {
    entries: VecDeque<Entry>,
    /// How many of them the present page has been sent.
    sent: usize,
    bytes: usize,
    /// The clients whose turns have ended, each since when. They are connected while they are here.
    leaving: VecDeque<(Client, Instant)>,
}

impl Backlog {
    pub(super) fn push(&mut self, from: NonZeroU32, part: Part) {
        self.bytes += part.bytes().len();
        self.entries.push_back(Entry { part, from });
    }

    pub(super) fn push_end(&mut self, client: Client) {
        self.push(client.id, Part::Disconnect);
        self.leaving.push_back((client, Instant::now()));
    }

    /// Asks the page to confirm the last bytes, if nothing else will.
    pub(super) fn mark(&mut self) {
        if let Some(&Entry { part: Part::Data(_), from }) = self.entries.back() {
            self.push(from, Part::Mark);
        }
    }

    pub(super) fn next_unsent(&mut self) -> Option<Message> {
        let message = match &self.entries.get(self.sent)?.part {
            Part::Connect => Message::text("connect"),
            Part::Data(bytes) => Message::binary(bytes.clone()),
            Part::Interrupted => Message::text("interrupted"),
            Part::Lost => Message::text("lost"),
            Part::Disconnect => Message::text("disconnect"),
            Part::Mark => Message::text("mark"),
        };
        self.sent += 1;
        Some(message)
    }

    /// The next page gets all that the last did not confirm.
    pub(super) fn rewind(&mut self) {
        self.sent = 0;
    }

    /// The page has taken everything up to the first such part.
    pub(super) fn confirm(&mut self, part: &Part) {
        if let Some(last) = self.entries.iter().take(self.sent).position(|it| it.part == *part) {
            self.forget(last + 1);
        }
    }

    /// For a page that confirms only whole connections, and has a long one.
    pub(super) fn forget_beyond(&mut self, bytes: usize) {
        while self.bytes > bytes && self.sent > 0 {
            self.forget(1);
        }
    }

    /// The client whose bytes the page is at, which is the one that its replies are for.
    pub(super) fn asker(&self) -> Option<NonZeroU32> {
        self.entries.front().map(|entry| entry.from)
    }

    pub(super) fn leaving(&self, id: NonZeroU32) -> Option<Client> {
        self.leaving.iter().map(|(client, _)| client).find(|client| client.id == id).cloned()
    }

    /// When the next client that has finished is let go.
    pub(super) fn due(&self) -> Option<Instant> {
        self.leaving.front().map(|&(_, since)| since + LAST_REPLIES)
    }

    /// Says whether any client had waited for that long.
    pub(super) fn let_go(&mut self) -> bool {
        let before = self.leaving.len();
        self.leaving.retain(|(_, since)| since.elapsed() < LAST_REPLIES);
        self.leaving.len() < before
    }

    pub(super) fn bytes(&self) -> usize {
        self.bytes
    }

    pub(super) fn jobs(&self) -> impl Iterator<Item = &[u8]> {
        self.entries.iter().map(|entry| entry.part.bytes()).filter(|bytes| !bytes.is_empty())
    }

    fn forget(&mut self, count: usize) {
        for Entry { part, from } in self.entries.drain(..count) {
            self.bytes -= part.bytes().len();
            if part == Part::Disconnect {
                let place = self.leaving.iter().position(|(client, _)| client.id == from);
                place.map(|place| self.leaving.remove(place));
            }
        }
        self.sent -= count;
    }
}

impl Part {
    fn bytes(&self) -> &[u8] {
        if let Self::Data(bytes) = self { bytes } else { &[] }
    }
}
