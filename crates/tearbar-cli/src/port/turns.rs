//! Gives the printer one client's bytes at a time, in the order that the clients came.

use std::{num::NonZeroU32, time::Instant};

use tearbar::{Addressee, Replies};

use super::{
    client::Client,
    spool::{CHUNK_BYTES, End, Inbox, Inboxes, Spool},
    turn::{Ending, Patience, Turn},
};

/// No request for status is longer, even where several come together.
const MAX_POLL_BYTES: usize = 256;

pub(crate) enum Event {
    /// A client's turn begins. One that stays connected can have many.
    Begin { client: Client, is_new: bool },
    /// From the client with this id.
    Data(NonZeroU32, Vec<u8>),
    /// The client can still be answered, for as long as this is kept.
    End(Client, Ending),
}

pub(crate) struct Turns {
    spool: Spool,
    patience: Patience,
    turn: Option<Turn>,
    /// The last event left nothing of the client's in the spool.
    is_caught_up: bool,
    due: Option<Instant>,
}

impl Turns {
    pub(super) fn new(spool: Spool, patience: Patience) -> Self {
        Self { spool, patience, turn: None, is_caught_up: false, due: None }
    }

    /// What happens next, if anything does now.
    pub(crate) fn next(&mut self) -> Option<Event> {
        self.due = None;
        let Some(turn) = &mut self.turn else { return self.begin() };
        let (client, mut inboxes) = (turn.client.clone(), self.spool.lock());
        let waiting_since = next_in_line(&inboxes, Some(client.id)).map(|(since, _)| since);
        let inbox = inboxes.all.get_mut(&client.id)?;

        if let Some(end) = inbox.end.filter(|_| inbox.bytes.is_empty()) {
            inboxes.all.remove(&client.id);
            drop(inboxes);
            return Some(Event::End(client, self.turn.take()?.end(end)));
        }
        // A client that polls without a rest always has more in the spool.
        let is_caught_up = std::mem::take(&mut self.is_caught_up);
        if inbox.bytes.is_empty()
            || (is_caught_up && waiting_since.is_some() && inbox.end.is_none())
        {
            drop(inboxes);
            self.due = waiting_since.map(|since| turn.due(since));
            return match self.due {
                Some(due) if due <= Instant::now() => self.make_way(),
                _ if is_caught_up => self.next(),
                _ => None,
            };
        }
        let bytes: Vec<u8> = inbox.bytes.drain(..inbox.bytes.len().min(CHUNK_BYTES)).collect();
        self.is_caught_up = inbox.bytes.is_empty();
        if self.is_caught_up {
            inbox.bytes.shrink_to(CHUNK_BYTES);
        }
        drop(inboxes);
        turn.hear(&bytes);
        Some(Event::Data(client.id, bytes))
    }

    /// When something happens, if no client sends anything before.
    pub(crate) fn due(&self) -> Option<Instant> {
        self.due
    }

    /// Answers the clients that only ask for status, while they wait for another's job to end.
    pub(crate) fn answer_waiting(&self, answer: impl Fn(&[u8]) -> Option<Vec<u8>>) {
        let Some(current) = self.turn.as_ref().map(|turn| turn.client.id) else { return };
        let mut inboxes = self.spool.lock();
        // That job is all here, and the answer may depend on it.
        if inboxes.all.get(&current).is_some_and(|inbox| inbox.end.is_some()) {
            return;
        }
        let mut answers = Vec::new();
        inboxes.all.retain(|&id, inbox| {
            if id != current
                && inbox.bytes.len() <= MAX_POLL_BYTES
                && (!inbox.bytes.is_empty() || inbox.end.is_some())
                && let Some(replies) = answer(inbox.bytes.make_contiguous())
            {
                answers.push((inbox.client.clone(), replies));
                inbox.bytes.clear();
                inbox.waits_since = None;
                return inbox.end.is_none();
            }
            true
        });
        drop(inboxes);
        answers.iter().for_each(|(client, replies)| client.reply(replies));
    }

    /// Sends each reply to its client, if that is still there.
    pub(crate) fn reply(&self, replies: &Replies) {
        let mut replies = replies.addressed().peekable();
        while let Some((to, first)) = replies.next() {
            let mut bytes = first.to_vec();
            while let Some((_, next)) = replies.next_if(|&(other, _)| other == to) {
                bytes.extend(next);
            }
            let client = match to {
                Addressee::Asker(id) => self.client(id),
                Addressee::Watcher(id) => self.client(id).or_else(|| self.client(None)),
            };
            client.iter().for_each(|client| client.reply(&bytes));
        }
    }

    /// With no id, the one that was served last.
    pub(crate) fn client(&self, id: Option<NonZeroU32>) -> Option<Client> {
        let all = &self.spool.lock().all;
        let latest = || all.values().max_by_key(|inbox| inbox.served_at);
        id.map_or_else(latest, |id| all.get(&id)).map(|inbox| inbox.client.clone())
    }

    /// Whether the client whose turn it is has sent more than has been given out.
    pub(crate) fn has_more(&self) -> bool {
        self.current_is(|inbox| !inbox.bytes.is_empty())
    }

    /// Whether its connection has broken, and its turn is about to end.
    pub(crate) fn is_breaking(&self) -> bool {
        self.current_is(|inbox| inbox.bytes.is_empty() && matches!(inbox.end, Some(End::Broken(_))))
    }

    pub(crate) fn has_clients(&self) -> bool {
        !self.spool.lock().all.is_empty()
    }

    /// After the order to stop: whether every byte that clients had sent has been given out.
    pub(crate) fn is_finished(&self) -> bool {
        let inboxes = self.spool.lock();
        inboxes.is_closed && inboxes.all.is_empty()
    }

    fn current_is(&self, holds: impl FnOnce(&Inbox) -> bool) -> bool {
        let all = &self.spool.lock().all;
        self.turn.as_ref().and_then(|turn| all.get(&turn.client.id)).is_some_and(holds)
    }

    fn begin(&mut self) -> Option<Event> {
        let mut inboxes = self.spool.lock();
        let (_, id) = next_in_line(&inboxes, None)?;
        let inbox = inboxes.all.get_mut(&id)?;
        let is_new = inbox.served_at.replace(Instant::now()).is_none();
        self.turn = Some(Turn::new(inbox.client.clone(), self.patience));
        Some(Event::Begin { client: inbox.client.clone(), is_new })
    }

    /// The client goes to the back of the line.
    fn make_way(&mut self) -> Option<Event> {
        let turn = self.turn.take()?;
        if let Some(inbox) = self.spool.lock().all.get_mut(&turn.client.id) {
            inbox.waits_since = (!inbox.bytes.is_empty() || inbox.end.is_some()).then(Instant::now);
        }
        Some(Event::End(turn.client.clone(), turn.make_way()))
    }
}

fn next_in_line(inboxes: &Inboxes, besides: Option<NonZeroU32>) -> Option<(Instant, NonZeroU32)> {
    let place = |inbox: &Inbox| Some((inbox.waits_since?, inbox.client.id));
    inboxes.all.values().filter_map(place).filter(|&(_, id)| Some(id) != besides).min()
}
