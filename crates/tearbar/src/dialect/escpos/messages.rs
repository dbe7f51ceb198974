//! The bytes of what an ESC/POS printer says besides its status.

use crate::{
    command::{End, Logo, Message, Request, Store, Transferred, reply::Meaning},
    hardware::Hardware,
    shapes::symbol::{Family, Obstacle},
};

const SERIAL_ITEMS: [&str; 4] = ["baud rate", "parity", "flow control", "data bits"];

pub(super) fn write(message: Message) -> Option<(Meaning, Vec<u8>)> {
    use Message::*;
    Some(match message {
        Identity(request, hardware) => return identity(request, hardware),
        DocumentCount(..) | Timeout(..) => return None,
        BuffersCleared => named("the buffers are clear", b"7%\0"),
        SwitchingOff => named("switching off", b";0\0"),
        SetupBegun => named("user setting mode has begun", b"7 \0"),
        MemorySwitch(bits) => text("bits 8 to 1", b"7!", format!("{bits:08b}").as_bytes()),
        PaperWidth(width) => number("paper width", b"7'3\x1f", width.into()),
        Value(a, value) => {
            number("customized value", format!("7'{a}\x1f").as_bytes(), value.into())
        }
        SerialSetting(item, value) => {
            number(SERIAL_ITEMS[usize::from(item) - 1], &[0x37, 0x33, b'0' + item, 0x1F], value)
        }
        UsbClass(is_printer) => number("USB class", b"7R1\x1f", is_printer.into()),
        UserBytes(bytes) => text("user memory", b"_", bytes),
        Count(counter, count) => text(counter.name(), b"_", count.to_string().as_bytes()),
        Logo(end, logo) => {
            let fields = logo.map(|logo| logo_fields(end, logo)).unwrap_or_default();
            text("logo", &[0x37, 0x48, b'2', b'0' + end as u8], &fields)
        }
        LogoMoments(moments) => {
            text("when the top logo prints", b"7H222", &moments.map(|on| b'0' + u8::from(on)))
        }
        BuzzerDone => named("the buzzer has stopped", b"7T@\0"),
        Flow(true) => named("XON: the host may send", &[0x11]),
        Flow(false) => named("XOFF: the host has to wait", &[0x13]),
        RecordsUsed(bytes) => number("bytes used", b"7(", bytes),
        RecordsFree(bytes) => number("bytes free", b"7)", bytes),
        GraphicsCapacity(bytes) => number("capacity in bytes", b"70", bytes),
        GraphicsFree(Store::NonVolatile, bytes) => number("bytes free", b"71", bytes),
        GraphicsFree(Store::Download, bytes) => number("bytes free", b"72", bytes),
        Block { of, data, is_last } => {
            let (name, identifier) = match of {
                Transferred::Record => ("record", 0x70),
                Transferred::RecordKeys => ("keys", 0x71),
                Transferred::GraphicKeys(Store::NonVolatile) => ("keys", 0x72),
                Transferred::GraphicKeys(Store::Download) => ("keys", 0x73),
            };
            text(name, &[0x37, identifier, if is_last { 0x40 } else { 0x41 }], data)
        }
        SymbolSize { family, width, height, obstacle } => {
            let name = match obstacle {
                None => "size of a code that can print",
                Some(_) => "size of a code that cannot print",
            };
            let error = if family == Family::Composite { error_of(obstacle) } else { "" };
            let fields =
                format!("{width}\x1f{height}\x1f1\x1f{}{error}", u8::from(obstacle.is_some()));
            text(name, &[0x37, identifier_of(family)], fields.as_bytes())
        }
    })
}

fn logo_fields(end: End, Logo { key, justification, dropped_lines }: Logo) -> Vec<u8> {
    let lines = if end == End::Top { dropped_lines.to_string() } else { String::new() };
    [&key.to_be_bytes()[..], &[b'0' + justification as u8], lines.as_bytes()].concat()
}

fn identity(request: Request, hardware: &Hardware) -> Option<(Meaning, Vec<u8>)> {
    const KINDS: [&str; 4] =
        ["no cutter", "no cutter, Asian text", "has a cutter", "has a cutter, Asian text"];
    const TEXTS: [&str; 5] = ["firmware", "maker", "model", "serial number", "Asian font"];
    let Hardware { identity, multibyte, has_cutter, .. } = *hardware;
    let kind = u8::from(multibyte.is_some()) | u8::from(has_cutter) << 1;
    Some(match request {
        Request::Status(_) | Request::Display => return None,
        Request::ModelId => named("model ID", &[identity.model]),
        Request::TypeId => named(KINDS[usize::from(kind)], &[kind]),
        Request::FirmwareId => named("firmware version", &[identity.firmware]),
        Request::TypeInformation => {
            named(KINDS[usize::from(kind)], &[0x3D, 0x21, 0x40 | kind, 0x40, 0])
        }
        Request::Text(index) => {
            let font = multibyte.filter(|_| index == 4).map(|encoding| encoding.epson_name);
            text(TEXTS[index], b"_", font.unwrap_or(identity.texts[index]).as_bytes())
        }
        Request::ColumnMode(mode) => number("column mode", b"=#", mode.into()),
        Request::OwnText(words) => text("the model's own information", b"_", words.as_bytes()),
        Request::Echo(id) => text("printed up to", b"7\"", &id),
    })
}

fn identifier_of(family: Family) -> u8 {
    match family {
        Family::Pdf417 => 0x2F,
        Family::Qr | Family::MicroQr => 0x36,
        Family::MaxiCode => 0x37,
        Family::DataBar => 0x4F,
        Family::Composite => 0x50,
        Family::Aztec => 0x58,
        Family::DataMatrix => 0x59,
    }
}

/// Only the size of a composite symbol says why it cannot print.
fn error_of(obstacle: Option<Obstacle>) -> &'static str {
    match obstacle {
        None => "0000",
        Some(Obstacle::BadData) => "1001",
        Some(Obstacle::Mismatch) => "1005",
        Some(Obstacle::NoData) => "1006",
        Some(Obstacle::MidLine) => "2001",
        Some(Obstacle::TooLarge) => "2002",
    }
}

fn named(name: &'static str, bytes: &[u8]) -> (Meaning, Vec<u8>) {
    (Meaning::Named(name), bytes.into())
}

fn number(name: &'static str, header: &[u8], number: usize) -> (Meaning, Vec<u8>) {
    text(name, header, number.to_string().as_bytes())
}

fn text(name: &'static str, header: &[u8], text: &[u8]) -> (Meaning, Vec<u8>) {
    (Meaning::Text(name, header.len()), [header, text, &[0]].concat())
}
