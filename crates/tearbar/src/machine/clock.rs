//! Time, which is an input: the machine says how long it is occupied, and the host lets that pass.

#[derive(Default)]
pub(crate) struct Clock {
    /// Whether a macro's waits take their time.
    keeps_waits: bool,
    /// Whether printing does.
    pub(crate) keeps_pace: bool,
    owed_micros: u64,
}

impl Clock {
    pub(super) fn new(keeps_waits: bool) -> Self {
        Self { keeps_waits, ..Self::default() }
    }

    pub(crate) fn owed_ms(&self) -> u32 {
        u32::try_from(self.owed_micros / 1000).unwrap_or(u32::MAX)
    }

    pub(crate) fn pass(&mut self, ms: u32) {
        self.owed_micros = self.owed_micros.saturating_sub(u64::from(ms) * 1000);
    }

    pub(super) fn pause(&mut self, ms: u32) {
        self.owed_micros += u64::from(self.keeps_waits) * u64::from(ms) * 1000;
    }

    pub(super) fn work(&mut self, micros: usize) {
        self.owed_micros += u64::from(self.keeps_pace) * micros as u64;
    }

    /// Whether the mechanism is still at what it was last told.
    pub(super) fn is_working(&self) -> bool {
        self.keeps_pace && self.owed_ms() > 0
    }

    pub(super) fn stop(&mut self) {
        self.owed_micros = 0;
    }

    pub(super) fn hold_up(&self) -> Option<&'static str> {
        (self.owed_ms() > 0).then_some(if self.keeps_pace {
            "it is still printing"
        } else {
            "a macro is pausing"
        })
    }
}
