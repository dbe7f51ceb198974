//! The counters of wear, which tell when a printer is due for service.

#[derive(Clone, Copy)]
pub(crate) enum Counter {
    Lines,
    HeadPulses,
    LinesOfHead,
    Cuts,
    Hours,
}

/// `GS g`
pub(crate) enum CounterCommand {
    Reset(Counter),
    Send(Counter),
    /// What it would be if it had never been reset.
    SendTotal(Counter),
}

impl Counter {
    pub(crate) const COUNT: usize = 5;

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Lines => "lines fed",
            Self::HeadPulses => "pulses of the head",
            Self::LinesOfHead => "lines fed with this head",
            Self::Cuts => "cuts",
            Self::Hours => "hours of running",
        }
    }
}

impl CounterCommand {
    pub(super) fn explain(&self) -> String {
        match self {
            Self::Reset(counter) => format!("Reset the count of {}", counter.name()),
            Self::Send(counter) => format!("Send the count of {}", counter.name()),
            Self::SendTotal(counter) => format!("Send the lifetime count of {}", counter.name()),
        }
    }
}
