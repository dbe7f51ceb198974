//! Commands for the mechanism, the replies and the memory.

use super::Speaker;
use crate::{
    base::spelling::{count, quote_bytes},
    command::{
        words::{key, switched, those},
        *,
    },
    paper::CutKind,
};

impl Speaker<'_> {
    pub(super) fn device(&self, command: &DeviceCommand) -> Option<String> {
        use DeviceCommand::*;
        let cut = |kind| if kind == CutKind::Full { "Full cut" } else { "Partial cut" };
        Some(match *command {
            Enable(on) => format!("{} the printer", if on { "Enable" } else { "Disable" }),
            Cut(kind) => format!("{}, without feeding", cut(kind)),
            FeedAndCut(kind, distance) | CutAndRetract(kind, distance) => {
                format!(
                    "{}, after feeding to the blade and {} more",
                    cut(kind),
                    self.distance(distance)
                )
            }
            CutLater(kind, distance) => {
                format!("{} {} below here, later", cut(kind), self.distance(distance))
            }
            Kick(kick) => pulse("Pulse drawer", kick),
            SetFirstDrawer(kick) => pulse("Time drawer", kick),
            SetBuzzer(ring) => pulse("Time the buzzer on", ring),
            Beep(times) | RingBuzzer { times, .. } => beep(times),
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
            Answer(asked) => return request(asked),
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
            Reset | ResetModes | KickFirstDrawer | Delete(..) | Mark | ClearMarks | ReturnHead => {
                return None;
            }
        })
    }
}

fn listed(what: &str, words: &[(bool, &str)]) -> String {
    let list = those(words);
    format!("{what}: {}", if list.is_empty() { "none" } else { &list })
}

fn pulse(action: &str, Pulse { pin, on_ms, off_ms }: Pulse) -> String {
    format!("{action} pin {pin}: {on_ms} ms on, {off_ms} ms off")
}

fn beep(times: u8) -> String {
    format!("Beep {}", count(times.into(), "time"))
}

fn request(request: Request) -> Option<String> {
    let what = match request {
        Request::Status(layout) => {
            return Some(format!("Ask whether: {}", reply::subjects(layout)));
        }
        Request::ModelId => "the model's ID",
        Request::TypeId | Request::TypeInformation => "what the printer is fitted with",
        Request::FirmwareId | Request::Text(0) => "the firmware's version",
        Request::Text(1) => "the maker's name",
        Request::Text(2) => "the model's name",
        Request::Text(3) => "the serial number",
        Request::Text(_) => "the name of the Asian font",
        Request::Echo(id) => return Some(format!("Send {} once printed", quote_bytes(&id))),
    };
    Some(format!("Send {what}"))
}

pub(super) fn real_time(command: &RealTimeCommand) -> Option<String> {
    use RealTimeCommand::*;
    Some(match *command {
        Answer(asked) => return request(asked),
        Recover { clear_buffers: true } => "Recover from an error, and clear the buffers".into(),
        Recover { clear_buffers: false } => "Recover from an error, and go on".into(),
        Kick(kick) => pulse("At once, pulse drawer", kick),
        PowerOff => "Switch off".into(),
        Beep(times) => beep(times),
        ClearBuffers => "Clear the buffers".into(),
        KickFirstDrawer | Cancel => return None,
    })
}

pub(super) fn macros(command: &MacroCommand) -> Option<String> {
    use MacroCommand::*;
    Some(match *command {
        Repeat { times, wait_ms, by_button } => those(&[
            (true, &format!("Run the macro {}", count(times.into(), "time"))),
            (wait_ms > 0, &format!("after {wait_ms} ms")),
            (by_button, "on a press of FEED"),
        ]),
        Store(ref macros) => format!("Store {}", count(macros.len(), "macro")),
        StoreMessage(number, text) => format!("Store message {number}: {}", quote_bytes(text)),
        Call(_, number) => format!("Print stored macro or message {number}"),
        ToggleDefinition => return None,
    })
}

pub(super) fn record(command: &RecordCommand) -> Option<String> {
    use RecordCommand::*;
    Some(match *command {
        Delete(k) => format!("Delete record {}", key(k)),
        Store(k, data) => format!("Store record {}: {}", key(k), quote_bytes(data)),
        Send(k) => format!("Send record {}", key(k)),
        SendUsed => "Send the room that records take".into(),
        SendFree => "Send the room left for records".into(),
        SendKeys => "Send the keys of the records".into(),
        DeleteAll => "Delete every record".into(),
        Acknowledge(_) => return None,
    })
}

pub(super) fn setup(command: &SetupCommand) -> String {
    use SetupCommand::*;
    let change = |SwitchChange { number, on, off }: &SwitchChange| {
        format!("Memory switch {number}: set bits {on:#X}, clear bits {off:#X}")
    };
    match command {
        Enter => "Enter user setting mode".into(),
        Leave => "Leave user setting mode, and restart".into(),
        SetSwitches(changes) => changes.iter().map(change).collect::<Vec<_>>().join("; "),
        Stage(switch) | StoreSwitch(switch) => change(switch),
        SendSwitch(number) => format!("Send memory switch {number}"),
        SetPaper(width) => format!("Store a paper width of {width} mm"),
        SendPaper => "Send the paper width".into(),
        SetSerial(item, value) => format!("Store serial setting {item}: {}", quote_bytes(value)),
        SendSerial(item) => format!("Send serial setting {item}"),
        StageDefaults => "Put the memory switches back to their defaults".into(),
        StoreStaged { test_print } => those(&[
            (true, "Store the memory switches, and restart"),
            (*test_print, "with a test print"),
        ]),
    }
}
