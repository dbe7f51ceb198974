//! The printer as a machine: reset, cutter, drawer, buzzer, sensors and test prints.

use super::{
    Distance, Pulse, Request, Speaker,
    words::{beep, listed, pulse, switched},
};
use crate::{base::spelling::count, hardware::Shelf, paper::CutKind};

pub(crate) enum DeviceCommand {
    /// `ESC @`
    Reset,
    /// Star `ESC @`: it leaves the selection and automatic status as they are.
    ResetModes,
    /// `ESC =`
    Enable(bool),
    /// `ESC i`, `GS V`
    Cut(CutKind),
    /// `GS V 66`: feeds until the last line is this far past the blade.
    FeedAndCut(CutKind, Distance),
    /// `GS V 97`: cuts once later feeds have brought this place to the blade.
    CutLater(CutKind, Distance),
    /// `GS V 103`: feeds, cuts, and draws the blank paper back in.
    CutAndRetract(CutKind, Distance),
    /// `ESC p`
    Kick(Pulse),
    /// Star `ESC BEL`
    SetDrawer(Pulse),
    /// Star `BEL`: the one on this pin, for the times that were set.
    KickDrawer(u8),
    /// `ESC ( A`: this many times.
    Beep(u8),
    /// Star `ESC GS EM DC1`: for a buzzer on the drawer connector.
    SetBuzzer(Pulse),
    /// Star `ESC GS EM DC2`
    RingBuzzer { pin: u8, times: u8 },
    /// Citizen `ESC y`
    AllowLinesAtNearEnd(usize),
    /// Citizen `ESC DC2`: a key, or everything, on each shelf.
    Delete(&'static [Shelf], Option<u8>),
    /// Star `ETB`: all that came before has been printed.
    Mark,
    /// Star `ESC RS E`
    ClearMarks,
    /// Star `ESC RS a`
    SetStatusTriggers { on_change: bool, on_connection: bool },
    /// `ESC <`
    ReturnHead,
    /// `ESC U`
    SetUnidirectional(bool),
    /// `ESC c 3`
    SelectSignalSensors { near_end: bool, end: bool },
    /// `ESC c 4`
    StopAtNearEnd(bool),
    /// `ESC c 5`
    EnableButtons(bool),
    /// `GS r`, `GS I`
    Answer(Request),
    /// `GS a`: a bit for each kind of change to report.
    SetAutomaticStatus(u8),
    /// `GS ( D`
    EnableRealTime { pulse: Option<bool>, power_off: Option<bool> },
    /// `GS ( A`
    Test(TestPrint),
}

#[derive(Clone, Copy)]
pub(crate) enum TestPrint {
    HexDump,
    Status,
    RollingPattern,
}

impl DeviceCommand {
    pub(super) fn explain(&self, speaker: &Speaker) -> Option<String> {
        use DeviceCommand::*;
        let cut = |kind| if kind == CutKind::Full { "Full cut" } else { "Partial cut" };
        Some(match *self {
            Enable(on) => format!("{} the printer", if on { "Enable" } else { "Disable" }),
            Cut(kind) => format!("{}, without feeding", cut(kind)),
            FeedAndCut(kind, Distance::MotionUnits(0)) => {
                format!("{}, after feeding to the blade", cut(kind))
            }
            FeedAndCut(kind, distance) | CutAndRetract(kind, distance) => {
                format!(
                    "{}, after feeding to the blade and {} more",
                    cut(kind),
                    speaker.distance(distance)
                )
            }
            CutLater(kind, distance) => {
                format!("{} {} below here, later", cut(kind), speaker.distance(distance))
            }
            Kick(kick) => pulse("Pulse drawer", kick),
            SetDrawer(kick) => pulse("Time drawer", kick),
            KickDrawer(pin) => format!("Open the drawer on pin {pin}"),
            SetBuzzer(ring) => pulse("Time the buzzer on", ring),
            Beep(times) => beep(times),
            RingBuzzer { pin, times } => {
                format!("Sound the buzzer on pin {pin}, {}", count(times.into(), "time"))
            }
            AllowLinesAtNearEnd(lines) => {
                format!("Allow {} once the paper is low", count(lines, "line"))
            }
            SetStatusTriggers { on_change, on_connection } => listed(
                "Automatic status",
                &[(on_change, "on a change"), (on_connection, "on connection")],
            ),
            SetUnidirectional(on) => switched("Printing in one direction", on),
            SelectSignalSensors { near_end, end } => listed(
                "Paper-end signal from",
                &[(near_end, "near-end sensor"), (end, "end sensor")],
            ),
            StopAtNearEnd(on) => switched("Stopping when the paper is low", on),
            EnableButtons(on) => switched("Panel buttons", on),
            Answer(asked) => return asked.explain(),
            SetAutomaticStatus(bits) => listed(
                "Automatic status",
                &[
                    (bits & 1 != 0, "drawer"),
                    (bits & 2 != 0, "online"),
                    (bits & 4 != 0, "errors"),
                    (bits & 8 != 0, "paper"),
                ],
            ),
            EnableRealTime { pulse, power_off } => {
                let change =
                    |what, on: Option<bool>| on.map_or(String::new(), |on| switched(what, on));
                let (pulse, power_off) = (change("pulse", pulse), change("power-off", power_off));
                listed(
                    "Real-time commands",
                    &[(!pulse.is_empty(), &pulse), (!power_off.is_empty(), &power_off)],
                )
            }
            Test(TestPrint::HexDump) => "Start a hex dump".into(),
            Test(TestPrint::Status) => "Print the self-test".into(),
            Test(TestPrint::RollingPattern) => "Print the rolling pattern".into(),
            Reset | ResetModes | Delete(..) | Mark | ClearMarks | ReturnHead => {
                return None;
            }
        })
    }
}
