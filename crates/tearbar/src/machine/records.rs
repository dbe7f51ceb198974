//! The user's records in non-volatile memory, and the handshake that sends them in blocks.

use super::{Machine, journal::Cure};
use crate::{
    base::Code,
    command::{Acknowledgement, Message, RecordCommand, Transferred},
    hardware::Shelf,
};

/// What a record takes besides its data: its key and a terminator.
const OVERHEAD: usize = 3;
const BLOCK_BYTES: usize = 80;

/// Data that goes to the host a block at a time.
pub(super) struct Transfer {
    pub(super) of: Transferred,
    /// From the start of the block that was sent last.
    pub(super) rest: Vec<u8>,
}

impl Machine {
    pub(super) fn record_command(&mut self, command: RecordCommand) {
        use RecordCommand::*;
        self.count_work(self.hardware.capacity.records / 8);
        match command {
            Delete(_) | Store(..) | DeleteAll if !self.check_line_start(Cure::Unknown) => {}
            Delete(key) => {
                if !self.memory.remove(Shelf::Record, key) {
                    self.note(Code::OutOfRange, |_| "There was no such record to delete.".into());
                }
            }
            DeleteAll => self.memory.clear(Shelf::Record),
            Store(key, data) => self.store_record(key, data),
            Send(key) => {
                let rest = self.memory.get(Shelf::Record, key).map_or(Vec::new(), |d| d.to_vec());
                self.send_block(Transfer { of: Transferred::Record, rest });
            }
            SendKeys => {
                let rest = self.memory.all(Shelf::Record).flat_map(|(key, _)| key.to_be_bytes());
                self.send_block(Transfer { of: Transferred::RecordKeys, rest: rest.collect() });
            }
            SendUsed => self.say(Message::RecordsUsed(self.used())),
            SendFree => self.say(Message::RecordsFree(self.free())),
            Write(address, data) => {
                let mut bytes = self.user_bytes(address + data.len());
                bytes[address..][..data.len()].copy_from_slice(data);
                self.memory.put(Shelf::UserBytes, 0, &bytes);
            }
            Read(bytes) => {
                let stored = self.user_bytes(bytes.end);
                self.say(Message::UserBytes(&stored[bytes]));
            }
            Acknowledge(answer) => self.continue_transfer(answer),
        }
    }

    /// At least `length` of them. What was never stored is spaces.
    fn user_bytes(&mut self, length: usize) -> Vec<u8> {
        let mut bytes = self.memory.get(Shelf::UserBytes, 0).map_or(Vec::new(), |it| it.to_vec());
        bytes.resize(bytes.len().max(length), b' ');
        self.count_work(bytes.len() / 8);
        bytes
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
            return self.warn(Code::Limit, |_| {
                format!("The record was not stored: it takes {size} bytes, and there is room for {room}. Shorten it, or delete another.")
            });
        }
        self.memory.put(Shelf::Record, key, data);
    }

    pub(super) fn send_block(&mut self, transfer: Transfer) {
        let Transfer { of, rest } = &transfer;
        let data = &rest[..rest.len().min(BLOCK_BYTES)];
        self.say(Message::Block { of: *of, data, is_last: data.len() == rest.len() });
        self.ram.transfer = Some(transfer);
    }

    fn continue_transfer(&mut self, answer: Acknowledgement) {
        let Some(mut transfer) = self.ram.transfer.take() else { return };
        match answer {
            Acknowledgement::Next if transfer.rest.len() > BLOCK_BYTES => {
                transfer.rest.drain(..BLOCK_BYTES);
                self.send_block(transfer);
            }
            Acknowledgement::Again => self.send_block(transfer),
            Acknowledgement::Next | Acknowledgement::Stop => {}
        }
    }
}
