//! What clients have sent and the printer has not taken yet. A port's threads fill it.

use std::{
    collections::{BTreeMap, VecDeque},
    num::NonZeroU32,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    time::{Duration, Instant},
};

use super::client::{Client, Wire};

/// Past either of these a client waits, with its data unread.
const MAX_BYTES_OF_ONE: usize = 8 << 20;
const MAX_BYTES_OF_ALL: usize = 64 << 20;

/// The most that is read or printed in one step. Each client always has room for so much.
pub(super) const CHUNK_BYTES: usize = 16 << 10;

/// How often a client that has no room looks again.
pub(super) const ROOM_POLL: Duration = Duration::from_millis(2);

#[derive(Clone)]
pub(super) struct Spool {
    inboxes: Arc<Mutex<Inboxes>>,
    wake: Arc<dyn Fn() + Send + Sync>,
}

#[derive(Default)]
pub(super) struct Inboxes {
    pub(super) all: BTreeMap<NonZeroU32, Inbox>,
    /// No more clients will come.
    pub(super) is_closed: bool,
    last_id: u32,
}

pub(super) struct Inbox {
    pub(super) client: Client,
    pub(super) bytes: VecDeque<u8>,
    pub(super) end: Option<End>,
    heard_at: Instant,
    /// Since when it has wanted a turn. A new client wants one, in which it may be greeted.
    pub(super) waits_since: Option<Instant>,
    /// When its last turn began.
    pub(super) served_at: Option<Instant>,
}

#[derive(Clone, Copy)]
pub(super) enum End {
    Closed,
    /// The connection broke, this long after its last byte.
    Broken(Duration),
}

impl Spool {
    pub(super) fn new(wake: impl Fn() + Send + Sync + 'static) -> Self {
        Self { inboxes: Arc::default(), wake: Arc::new(wake) }
    }

    pub(super) fn lock(&self) -> MutexGuard<'_, Inboxes> {
        self.inboxes.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// `first` is what the client has sent already, so that no later one overtakes it.
    pub(super) fn admit(&self, wire: Arc<dyn Wire>, first: &[u8]) -> Inlet {
        let (mut inboxes, now) = (self.lock(), Instant::now());
        let id = NonZeroU32::new(inboxes.last_id.wrapping_add(1)).unwrap_or(NonZeroU32::MIN);
        let inbox = Inbox {
            client: Client { id, wire },
            bytes: first.to_vec().into(),
            end: None,
            heard_at: now,
            waits_since: Some(now),
            served_at: None,
        };
        inboxes.last_id = id.get();
        inboxes.all.insert(id, inbox);
        drop(inboxes);
        (self.wake)();
        Inlet { spool: self.clone(), id }
    }

    /// Ends the client that has been silent longest, if that is `idle` or more. Says whether it did.
    pub(super) fn drop_most_silent(&self, idle: Duration) -> bool {
        let is_silent = |inbox: &&Inbox| {
            inbox.end.is_none() && inbox.bytes.is_empty() && inbox.heard_at.elapsed() >= idle
        };
        let oldest =
            self.lock().all.values().filter(is_silent).map(|it| (it.heard_at, it.client.id)).min();
        oldest.map(|(_, id)| Inlet { spool: self.clone(), id }.close()).is_some()
    }

    pub(super) fn close(&self) {
        self.lock().is_closed = true;
        (self.wake)();
    }
}

/// One client's way into the spool.
pub(super) struct Inlet {
    spool: Spool,
    id: NonZeroU32,
}

impl Inlet {
    pub(super) fn has_room(&self) -> bool {
        let inboxes = self.spool.lock();
        let total = || inboxes.all.values().map(|inbox| inbox.bytes.len()).sum::<usize>();
        let own = inboxes.all.get(&self.id).map_or(0, |inbox| inbox.bytes.len());
        own < CHUNK_BYTES || (own < MAX_BYTES_OF_ONE && total() < MAX_BYTES_OF_ALL)
    }

    pub(super) fn put(&self, bytes: &[u8]) {
        self.change(|inbox| {
            inbox.bytes.extend(bytes);
            inbox.heard_at = Instant::now();
        });
    }

    pub(super) fn close(self) {
        self.change(|inbox| inbox.end = Some(End::Closed));
    }

    pub(super) fn break_off(self) {
        self.change(|inbox| inbox.end = Some(End::Broken(inbox.heard_at.elapsed())));
    }

    fn change(&self, change: impl FnOnce(&mut Inbox)) {
        if let Some(inbox) = self.spool.lock().all.get_mut(&self.id) {
            change(inbox);
            inbox.waits_since.get_or_insert_with(Instant::now);
        }
        (self.spool.wake)();
    }
}
