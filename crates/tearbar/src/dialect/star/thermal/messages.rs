//! The bytes of what Star's thermal printers say besides their status. Each begins as its request.

use crate::{
    command::{Message, Request, reply::Meaning},
    shapes::symbol::Family,
};

pub(super) fn write(message: Message) -> Option<(Meaning, Vec<u8>)> {
    use Message::*;
    Some(match message {
        Identity(Request::Text(0), hardware) => {
            text("model and version", b"\x1b#*,", hardware.identity.texts[0])
        }
        Identity(Request::Text(index), hardware) => {
            let tags = format!("PrHwV=1.0,PrSrN={}", hardware.identity.texts[index]);
            text("information", b"\x1b\x1d)I\x01\x001", &tags)
        }
        Identity(Request::Display, _) => {
            (Meaning::Named("no customer display"), b"\x1b\x1eBA\0".into())
        }
        DocumentCount(request, count) => echo("documents printed", request, count),
        Timeout(request, seconds) => echo("seconds that it waits for data", request, seconds),
        SymbolSize { family: Family::Qr, width, obstacle, .. } => {
            let side = if obstacle.is_some() { 0 } else { width as u16 };
            (
                Meaning::Number("dots to a side, or 0 if it cannot print", 4),
                [&b"\x1b\x1dyI"[..], &side.to_le_bytes()].concat(),
            )
        }
        SymbolSize { family: Family::Pdf417, obstacle, .. } => match obstacle {
            None => (Meaning::Named("it can print"), b"\x1b\x1dxI\0".into()),
            Some(_) => (Meaning::Named("it cannot print"), b"\x1b\x1dxI\x01".into()),
        },
        _ => return None,
    })
}

fn text(name: &'static str, header: &[u8], text: &str) -> (Meaning, Vec<u8>) {
    (Meaning::Text(name, header.len()), [header, text.as_bytes(), b"\n\0"].concat())
}

fn echo(name: &'static str, request: [u8; 3], number: u8) -> (Meaning, Vec<u8>) {
    (Meaning::Number(name, 6), [&b"\x1b\x1d\x03"[..], &request, &[number, 0]].concat())
}
