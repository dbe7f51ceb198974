//! What a printer can have to say besides its status. Its dialect gives the bytes.

use super::{Counter, End, Logo, Request, Store};
use crate::{
    hardware::Hardware,
    shapes::symbol::{Family, Obstacle},
};

pub(crate) enum Message<'a> {
    /// The answer to a request for something other than status.
    Identity(Request, &'a Hardware),
    BuffersCleared,
    SwitchingOff,
    SetupBegun,
    MemorySwitch(u8),
    /// The number that stands for it.
    PaperWidth(u8),
    /// Its number, and what it is.
    Value(u8, u16),
    SerialSetting(u8, usize),
    UsbClass(bool),
    UserBytes(&'a [u8]),
    Count(Counter, u64),
    Logo(End, Option<Logo>),
    /// Whether the top logo prints at each moment.
    LogoMoments([bool; 5]),
    BuzzerDone,
    /// The parameters of the request, and the number that it asks for.
    DocumentCount([u8; 3], u8),
    Timeout([u8; 3], u8),
    /// Whether the host may send.
    Flow(bool),
    /// In bytes, as are the next three.
    RecordsUsed(usize),
    RecordsFree(usize),
    GraphicsCapacity(usize),
    GraphicsFree(Store, usize),
    Block {
        of: Transferred,
        data: &'a [u8],
        is_last: bool,
    },
    SymbolSize {
        family: Family,
        width: usize,
        height: usize,
        obstacle: Option<Obstacle>,
    },
}

/// What is sent in blocks.
#[derive(Clone, Copy)]
pub(crate) enum Transferred {
    Record,
    RecordKeys,
    GraphicKeys(Store),
}
