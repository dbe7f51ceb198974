//! `tearbar relay`: passes a port's bytes to the web page, and the page's replies back.
//!
//! Binary messages are data in both directions. The relay's text messages are `connect`,
//! `disconnect` and `replaced`; the page answers `disconnect` with `done`.

mod pages;

use std::{
    net::TcpStream,
    sync::mpsc::{self, SyncSender},
};

use anyhow::Result;
use clap::Args;
use tungstenite::{Message, WebSocket};

use self::pages::Admission;
use crate::{
    port::{self, Client, Gate},
    terminal::say,
};

#[derive(Args)]
pub(crate) struct Options {
    #[command(flatten)]
    port: port::PortOptions,

    /// The address of the Tearbar page. No page from another origin may attach
    #[arg(long, value_name = "URL", default_value = "http://localhost:4173/")]
    page: String,
}

enum Event {
    Port(port::Event),
    /// Pages are numbered, so that the last words of an old one are not taken for the new one's.
    PageAttached(usize, Box<WebSocket<TcpStream>>),
    PageSaid(usize, Message),
    PageLeft(usize),
}

pub(crate) fn run(options: &Options) -> Result<()> {
    let (send, events) = mpsc::channel();
    let admission = Admission::new(&options.page)?;
    let link = admission.listen(send.clone())?;

    // The port hands over one chunk at a time, so that a slow page slows the client.
    let (gate, (taken, awaited)) = (Gate::default(), mpsc::sync_channel(1));
    let address = options.port.open(gate.clone(), move |event| {
        let _ = send.send(Event::Port(event));
        let _ = awaited.recv();
    })?;
    say(&format!("Relaying {address}. Open this address, and the page is the printer:"));
    say(&link);

    let mut relay = Relay { gate, page: None, client: None, handover: None, unsent: Vec::new() };
    for event in events {
        match event {
            Event::Port(event) => {
                relay.forward(event);
                let _ = taken.send(());
            }
            Event::PageAttached(number, socket) => relay.attach(number, *socket),
            Event::PageSaid(number, message) if relay.is_current(number) => relay.hear(message),
            Event::PageLeft(number) if relay.is_current(number) => relay.detach(),
            Event::PageSaid(..) | Event::PageLeft(_) => {}
        }
    }
    Ok(())
}

struct Relay {
    gate: Gate,
    page: Option<(usize, WebSocket<TcpStream>)>,
    client: Option<Client>,
    /// Holds the next client back until the page has answered the last.
    handover: Option<SyncSender<()>>,
    /// What was on its way when the page left. The next page gets it.
    unsent: Vec<Message>,
}

impl Relay {
    fn is_current(&self, number: usize) -> bool {
        self.page.as_ref().is_some_and(|(current, _)| *current == number)
    }

    fn forward(&mut self, event: port::Event) {
        let message = match event {
            port::Event::Connected(client) => {
                (self.client, self.handover) = (Some(client), None);
                Message::text("connect")
            }
            port::Event::Data(bytes) => Message::binary(bytes),
            port::Event::Silent => return,
            port::Event::Disconnected(handover) => {
                self.handover = Some(handover);
                Message::text("disconnect")
            }
        };
        self.send(message);
    }

    fn send(&mut self, message: Message) {
        if self.page.as_mut().is_none_or(|(_, socket)| socket.send(message.clone()).is_err()) {
            self.unsent.push(message);
            self.detach();
        }
    }

    fn hear(&mut self, message: Message) {
        match (message, &mut self.client) {
            (Message::Binary(bytes), Some(client)) => client.reply(&bytes),
            (Message::Text(_), _) if self.handover.is_some() => {
                (self.client, self.handover) = (None, None)
            }
            _ => {}
        }
    }

    fn attach(&mut self, number: usize, socket: WebSocket<TcpStream>) {
        if let Some((_, mut old)) = self.page.replace((number, socket)) {
            let _ = old.send(Message::text("replaced"));
            let _ = old.close(None);
        }
        say("The page is attached.");
        self.gate.set_open(true);
        std::mem::take(&mut self.unsent).into_iter().for_each(|message| self.send(message));
    }

    fn detach(&mut self) {
        self.gate.set_open(false);
        if let Some((_, socket)) = self.page.take() {
            let _ = socket.get_ref().shutdown(std::net::Shutdown::Both);
            say("The page has gone. Clients wait until it is open again.");
        }
    }
}
