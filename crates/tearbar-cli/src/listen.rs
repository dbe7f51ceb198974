//! `tearbar listen`: a printer without a page.

mod console;
mod status_port;
mod tray;

use std::{
    net::SocketAddr,
    path::PathBuf,
    sync::mpsc::{self, Receiver, SyncSender},
    time::{Duration, Instant},
};

use anyhow::{Context, Result, ensure};
use clap::Args;
use tearbar::{Printer, Replies};

use self::{status_port::StatusPort, tray::Tray};
use crate::{
    port::{self, Client, Gate},
    setup::DeviceOptions,
    terminal::{say, tell},
};

/// With this much held up, clients wait. Up to here, real-time commands are still heard.
const MAX_BACKLOG: usize = 8 << 20;

#[derive(Args)]
pub(crate) struct Options {
    #[command(flatten)]
    port: port::PortOptions,

    /// The TCP port that Star's SDK polls, on a Star thermal printer [default: the print port plus one]
    #[arg(long, value_name = "PORT", conflicts_with = "pty")]
    status_port: Option<u16>,

    #[command(flatten)]
    device: DeviceOptions,

    /// Save each receipt in a folder, as PNG, JSON and raw bytes [default: show its text]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,

    /// End a receipt that has no cut after this long without data
    #[arg(long, value_name = "SECONDS", default_value = "2", value_parser = port::seconds)]
    pause: Duration,

    /// Print at the model's pace
    #[arg(long)]
    real_speed: bool,
}

enum Event {
    Port(port::Event),
    /// A client of the status port is waiting for what is sent back.
    Polled(SyncSender<Vec<u8>>),
    Typed(String),
    Interrupted,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let mut printer = options.device.switch_on(|builder| {
        Ok(builder.tear_off(true).real_time(true).on_network(options.port.is_tcp()))
    })?;
    ensure!(
        options.status_port.is_none() || printer.has_status_port(),
        "the {} has no status port; --status-port is for Star's thermal printers",
        printer.info().name
    );
    printer.keep_pace(options.real_speed);
    let tray = Tray::open(options.out.clone())?;

    let (send, events) = mpsc::sync_channel(4);
    let (from_port, from_signal, gate) = (send.clone(), send.clone(), Gate::default());
    ctrlc::set_handler(move || drop(from_signal.send(Event::Interrupted)))
        .context("cannot catch Ctrl-C")?;
    gate.set_open(true);
    let address =
        options.port.open(gate.clone(), move |event| drop(from_port.send(Event::Port(event))))?;
    let status_port = match printer.has_status_port() {
        true => open_status_port(options, address.parse()?)?,
        false => None,
    };
    say(&format!(
        "Listening on {address} as {}. Type help for the controls; Ctrl-C stops.",
        printer.info().id
    ));
    if let Some(port) = status_port {
        say(&format!("Answering polls for status on {}.", port.address));
        let send = send.clone();
        port.serve(move || {
            let (answer, awaited) = mpsc::sync_channel(1);
            drop(send.send(Event::Polled(answer)));
            awaited.recv().unwrap_or_default()
        });
    }
    console::read_lines(move |line| drop(send.send(Event::Typed(line))));

    let memory = printer.memory();
    let mut server =
        Server { options, printer, client: Client::NOBODY, gate, tray, memory, pause_ends: None };
    server.serve(&events);
    let saved = options.device.save_memory(&server.printer);
    server.tray.put(server.printer.finish());
    server.tray.close().and(saved)
}

/// Most clients do without it, so only a port that was asked for has to be free.
fn open_status_port(options: &Options, beside: SocketAddr) -> Result<Option<StatusPort>> {
    if let Some(port) = options.status_port {
        return StatusPort::open(beside, port).map(Some);
    }
    let opened = match StatusPort::open_after(beside) {
        Err(_) if options.port.takes_any() => StatusPort::open(beside, 0),
        opened => opened,
    };
    if let Err(error) = &opened {
        tell(&format!("tearbar: {error:#}. Going on without it; --status-port chooses another."));
    }
    Ok(opened.ok())
}

struct Server<'a> {
    options: &'a Options,
    printer: Printer,
    client: Client,
    gate: Gate,
    tray: Tray,
    /// The printer's memory as it was last saved.
    memory: Vec<u8>,
    pause_ends: Option<Instant>,
}

impl Server<'_> {
    fn serve(&mut self, events: &Receiver<Event>) {
        let mut clock = Instant::now();
        loop {
            let work_ends =
                self.printer.wait_ms().map(|ms| clock + Duration::from_millis(ms.into()));
            let event = match work_ends.or(self.pause_ends) {
                Some(deadline) => {
                    events.recv_timeout(deadline.saturating_duration_since(Instant::now())).ok()
                }
                None => events.recv().ok(),
            };
            let ms = u32::try_from(clock.elapsed().as_millis()).unwrap_or(u32::MAX);
            clock += Duration::from_millis(ms.into());
            self.operate(|printer| printer.advance_clock(ms));

            match event {
                Some(Event::Interrupted) => return,
                Some(Event::Port(event)) => self.handle(event),
                Some(Event::Polled(answer)) => drop(answer.send(self.printer.answer_status_port())),
                Some(Event::Typed(line)) => self.operate(|printer| console::obey(&line, printer)),
                None => {}
            }
            self.end_receipt_after_pause();
        }
    }

    fn handle(&mut self, event: port::Event) {
        match event {
            port::Event::Connected(client) => {
                self.client = client;
                let greeting = self.printer.connect();
                self.client.greet(greeting.as_bytes());
                self.operate(|_| Replies::default());
            }
            port::Event::Data(bytes) => self.operate(|printer| printer.write(&bytes)),
            port::Event::Silent => self.client.release_greeting(),
            port::Event::Disconnected(_done) => {
                self.operate(Printer::disconnect);
                self.client.release_greeting();
                self.client = Client::NOBODY;
            }
        }
    }

    fn operate(&mut self, action: impl FnOnce(&mut Printer) -> Replies) {
        let (height, received) = (self.printer.paper().height(), self.printer.received().len());
        let replies = action(&mut self.printer);
        self.client.reply(replies.as_bytes());
        self.gate.set_open(self.printer.status().buffered < MAX_BACKLOG);

        // A request for status does not put the pause off, or a host that polls would never have one.
        let is_poll = !replies.as_bytes().is_empty() && self.pause_ends.is_some();
        let has_data = self.printer.received().len() != received;
        if (has_data && !is_poll) || self.printer.paper().height() != height {
            self.pause_ends = Some(Instant::now() + self.options.pause);
        }
        let receipts = self.printer.take_receipts();
        if !receipts.is_empty() {
            self.save_memory();
        }
        receipts.into_iter().for_each(|receipt| self.tray.put(receipt));
    }

    fn end_receipt_after_pause(&mut self) {
        if self.pause_ends.take_if(|end| *end <= Instant::now()).is_none() {
            return;
        }
        let status = self.printer.status();
        // A receipt that waits for paper is not finished.
        if status.buffered == 0 && !status.waiting_for_feed && self.printer.paper().height() > 0 {
            self.printer.tear_off();
            self.operate(|_| Replies::default());
        }
        self.save_memory();
    }

    fn save_memory(&mut self) {
        let memory = self.printer.memory();
        if memory != self.memory {
            self.memory = memory;
            if let Err(error) = self.options.device.save_memory(&self.printer) {
                tell(&format!("tearbar: {error:#}"));
            }
        }
    }
}
