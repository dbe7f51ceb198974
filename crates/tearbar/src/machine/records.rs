//! The user's records in non-volatile memory, and the handshake that sends them in blocks.

use super::Machine;
use crate::{
    base::{Code, spelling},
    command::RecordCommand,
    hardware::Shelf,
};

const ACK: u8 = 0x06;
const NAK: u8 = 0x15;
const CAN: u8 = 0x18;

/// What a record takes besides its data: its key and a terminator.
const OVERHEAD: usize = 3;
const BLOCK_BYTES: usize = 80;

/// Data that goes to the host a block at a time.
pub(super) struct Transfer {
    pub(super) name: &'static str,
    pub(super) identifier: u8,
    /// From the start of the block that was sent last.
    pub(super) rest: Vec<u8>,
}

impl Machine {
    pub(super) fn record_command(&mut self, command: RecordCommand) {
        use RecordCommand::*;
        self.count_work(self.hardware.capacity.records / 8);
        match command {
            Delete(_) | Store(..) | DeleteAll if !self.check_line_start("GS ( C") => {}
            Delete(key) => {
                if !self.memory.remove(Shelf::Record, key) {
                    self.note(Code::OutOfRange, || "There was no such record to delete.".into());
                }
            }
            DeleteAll => self.memory.clear(Shelf::Record),
            Store(key, data) => self.store_record(key, data),
            Send(key) => {
                let rest = self.memory.get(Shelf::Record, key).map_or(Vec::new(), |d| d.to_vec());
                self.send_block(Transfer { name: "record", identifier: 0x70, rest });
            }
            SendKeys => {
                let rest = self.memory.all(Shelf::Record).flat_map(|(key, _)| key.to_be_bytes());
                self.send_block(Transfer { name: "keys", identifier: 0x71, rest: rest.collect() });
            }
            SendUsed => self.send_text("bytes used", b"7(", self.used().to_string().as_bytes()),
            SendFree => self.send_text("bytes free", b"7)", self.free().to_string().as_bytes()),
            Acknowledge(byte) => self.continue_transfer(byte),
        }
    }

    fn used(&self) -> usize {
        self.memory.all(Shelf::Record).map(|(_, data)| data.len() + OVERHEAD).sum()
    }

    fn free(&self) -> usize {
        self.hardware.capacity.records.saturating_sub(self.used())
    }

    fn store_record(&mut self, key: u16, data: &[u8]) {
        let replaced = self.memory.get(Shelf::Record, key).map_or(0, |old| old.len() + OVERHEAD);
        let (size, room) = (data.len() + OVERHEAD, self.free() + replaced);
        if size > room {
            return self.warn(Code::Limit, || {
                format!("The record was not stored: it takes {size} bytes, and there is room for {room}. Shorten it, or delete another.")
            });
        }
        self.memory.put(Shelf::Record, key, data);
    }

    pub(super) fn send_block(&mut self, transfer: Transfer) {
        let Transfer { name, identifier, rest } = &transfer;
        let more = if rest.len() > BLOCK_BYTES { 0x41 } else { 0x40 };
        self.send_text(name, &[0x37, *identifier, more], &rest[..rest.len().min(BLOCK_BYTES)]);
        self.transfer = Some(transfer);
    }

    fn continue_transfer(&mut self, byte: u8) {
        let Some(mut transfer) = self.transfer.take() else { return };
        match byte {
            ACK if transfer.rest.len() > BLOCK_BYTES => {
                transfer.rest.drain(..BLOCK_BYTES);
                self.send_block(transfer);
            }
            NAK => self.send_block(transfer),
            ACK | CAN => {}
            _ => self.warn(Code::OutOfRange, || {
                let byte = spelling::mnemonic(&[byte]);
                format!("The printer was waiting for ACK, NAK or CAN after its block, and took {byte} for CAN. Answer every block, the last one too.")
            }),
        }
    }
}
