//! `tearbar listen` over a long day. Only Linux tells another process's memory.
#![cfg(target_os = "linux")]

use std::{
    fs,
    io::{BufRead, BufReader, Read, Write},
    net::TcpStream,
    process::Stdio,
    thread,
};

use tempfile::TempDir;

use crate::{PATIENCE, Running, multiplied, shell};

struct Listener {
    running: Running,
    client: TcpStream,
}

impl Listener {
    fn start(folder: &TempDir, flags: &str) -> Self {
        let mut command = shell(folder, &format!(r#"exec "$0" listen --port 0 {flags} 2>errors"#));
        let mut running = Running(command.stdout(Stdio::piped()).spawn().unwrap());
        let mut lines = BufReader::new(running.0.stdout.take().unwrap()).lines();
        let greeting = lines.next().unwrap().unwrap();
        thread::spawn(move || lines.count());
        let client = TcpStream::connect(greeting.split(' ').nth(2).unwrap()).unwrap();
        client.set_read_timeout(Some(PATIENCE)).unwrap();
        Self { running, client }
    }

    /// Waits until a job has printed, and gives the most memory that was ever in use, in KiB.
    fn print(&mut self, job: &[u8]) -> usize {
        self.client.write_all(&[job, b"\x1dr\x01"].concat()).unwrap();
        self.client.read_exact(&mut [0]).unwrap();
        let status = fs::read_to_string(format!("/proc/{}/status", self.running.0.id())).unwrap();
        let peak = status.split_once("VmHWM:").unwrap().1.split_whitespace().next();
        peak.unwrap().parse().unwrap()
    }
}

#[test]
#[ignore = "slow; npm test runs it"]
fn memory_stays_flat_through_100_000_receipts() {
    let receipt = [b"\x1b@", &b"Coffee                2.80\n".repeat(8)[..], b"\x1dVB\0"].concat();
    let folder = TempDir::new().unwrap();
    for flags in ["", "--http 0 -p auto"] {
        let mut listener = Listener::start(&folder, flags);
        let batch = receipt.repeat(2000);
        let early = listener.print(&batch);
        let late = (0..49).map(|_| listener.print(&batch)).max().unwrap();
        assert!(late < early + 3000, "{early} KiB grew to {late}, with {flags:?}");
    }
}

#[test]
fn a_macro_cannot_pile_up_receipts() {
    let folder = TempDir::new().unwrap();
    let peak = Listener::start(&folder, "").print(&multiplied(b"A\n\x1dVB\0"));
    assert!(peak < 200_000, "{peak} KiB");
}
