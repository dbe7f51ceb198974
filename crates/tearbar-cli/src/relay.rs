//! `tearbar relay`: passes a port's bytes to the web page, and the page's replies back.
//!
//! Binary messages are data in both directions. docs/formats.md has the text messages.

mod backlog;
mod pages;

use std::{
    net::TcpStream,
    sync::mpsc::{self, Receiver, Sender},
    time::{Duration, Instant},
};

use anyhow::{Result, ensure};
use clap::Args;
use tearbar::Printer;
use tungstenite::{Message, WebSocket};

use self::{
    backlog::{Backlog, Part},
    pages::{Admission, News},
};
use crate::{
    port::{self, Ending, Event, Turns},
    rescue::Rescue,
    runtime,
    setup::AUTO,
    stop,
    terminal::{self, say},
};

/// How long a client that is between lines keeps its turn, as `listen` has it.
const PAUSE: Duration = Duration::from_secs(2);

/// With this much unconfirmed, clients wait. A page from before `mark` gets all as it comes.
const WINDOW_BYTES: usize = 128 << 10;
const MAX_UNCONFIRMED_BYTES: usize = 32 << 20;

/// After the order to stop, a page that confirms nothing for this long is given up.
const LAST_WAIT: Duration = Duration::from_secs(2);

#[derive(Args)]
pub(crate) struct Options {
    #[command(flatten)]
    port: port::PortOptions,

    /// The printer that the page is to be: an id, a label or auto [default: the page's own choice]
    #[arg(short, long)]
    printer: Option<String>,

    /// The address of the Tearbar page. No page from another origin may attach
    #[arg(long, value_name = "URL", default_value = "http://localhost:4173/")]
    page: String,
}

pub(crate) fn run(options: &Options) -> Result<()> {
    options.port.ensure_host_is_used()?;
    options.printer.as_deref().filter(|&name| name != AUTO).map(Printer::new).transpose()?;
    let (send, news) = mpsc::channel();
    let link = Admission::new(&options.page)?.listen(send.clone())?;
    let waker = |send: Sender<News>| move || drop(send.send(News::Look));
    stop::catch_signals(waker(send.clone()))?;
    let (address, turns) = options.port.open(PAUSE, waker(send))?;
    say(&format!("Relaying {address}. Open this address, and the page is the printer:"));
    say(&link);

    let (printer, backlog) = (options.printer.as_deref(), Backlog::default());
    let mut relay = Relay { printer, turns, backlog, page: None, has_told: false };
    relay.serve(&news);
    relay.rescue(&news).and(terminal::flush_news())
}

struct Page {
    number: usize,
    socket: WebSocket<TcpStream>,
    /// It has answered `hello`, and so will answer each `mark`.
    confirms: bool,
}

struct Relay<'a> {
    printer: Option<&'a str>,
    turns: Turns,
    backlog: Backlog,
    page: Option<Page>,
    /// The user knows that a job is waiting.
    has_told: bool,
}

impl Relay<'_> {
    /// Ends after the order to stop, once the page has taken all that it will.
    fn serve(&mut self, news: &Receiver<News>) {
        let mut gives_up = None;
        while !(self.turns.is_finished() && self.backlog.bytes() == 0) {
            self.forward();
            self.tell_of_waiting();
            if stop::is_ordered() {
                let end = *gives_up.get_or_insert(Instant::now() + LAST_WAIT);
                if self.page.is_none() || end <= Instant::now() {
                    return;
                }
            }
            let turn_ends = self.turns.due().filter(|_| self.has_room());
            let deadline = [gives_up, turn_ends, self.backlog.due()].into_iter().flatten().min();
            let first = runtime::receive(news, deadline);
            let unconfirmed = self.backlog.bytes();
            first.into_iter().chain(news.try_iter()).for_each(|news| self.hear(news));
            gives_up = gives_up.filter(|_| self.backlog.bytes() == unconfirmed);
        }
    }

    /// Keeps in a file whatever no page has taken.
    fn rescue(mut self, news: &Receiver<News>) -> Result<()> {
        let (mut rescue, mut count) = (Rescue::default(), 0);
        let mut keep = |bytes: &[u8]| {
            count += bytes.len();
            rescue.keep(bytes);
        };
        std::mem::take(&mut self.backlog).jobs().for_each(&mut keep);
        while !self.turns.is_finished() {
            match self.turns.next() {
                Some(Event::Data(_, bytes)) => keep(&bytes),
                Some(_) => {}
                None => drop(news.recv()),
            }
        }
        ensure!(count == 0, "no page took the last jobs{}", rescue.whereabouts());
        Ok(())
    }

    fn has_room(&self) -> bool {
        self.page.as_ref().is_some_and(|page| !page.confirms || self.backlog.bytes() < WINDOW_BYTES)
    }

    fn forward(&mut self) {
        self.send_backlog();
        while let Some(event) = self.has_room().then(|| self.turns.next()).flatten() {
            match event {
                Event::Begin { client, is_new: true } => {
                    self.backlog.push(client.id, Part::Connect)
                }
                Event::Begin { is_new: false, .. } => {}
                Event::Data(sender, bytes) => self.backlog.push(sender, Part::Data(bytes)),
                Event::End(client, ending) => {
                    match ending {
                        Ending::Whole => {}
                        Ending::Interrupted => self.backlog.push(client.id, Part::Interrupted),
                        Ending::Broken | Ending::Lost => self.backlog.push(client.id, Part::Lost),
                    }
                    self.backlog.push_end(client);
                }
            }
            self.send_backlog();
            self.backlog.forget_beyond(MAX_UNCONFIRMED_BYTES);
        }
        self.backlog.mark();
        self.send_backlog();
    }

    fn send_backlog(&mut self) {
        while let Some(page) = &mut self.page
            && let Some(message) = self.backlog.next_unsent()
        {
            if page.socket.send(message).is_err() {
                self.detach();
            }
        }
    }

    fn tell_of_waiting(&mut self) {
        let is_stalled = self.backlog.let_go() && self.page.is_some();
        let lacks_page = self.page.is_none() && self.turns.has_clients();
        if (is_stalled || lacks_page) && !std::mem::replace(&mut self.has_told, true) {
            say(match is_stalled {
                true => {
                    "The page is not responding. Its jobs are kept until it does, or until another is opened."
                }
                false => "A client is waiting. Its job is kept until there is a page for it.",
            });
        }
    }

    fn hear(&mut self, news: News) {
        let current = self.page.as_ref().map(|page| page.number);
        match news {
            News::Attached(number, socket) => self.attach(number, *socket),
            News::Said(number, message) if Some(number) == current => self.hear_page(message),
            News::Left(number) if Some(number) == current => self.detach(),
            News::Said(..) | News::Left(_) | News::Look => {}
        }
    }

    fn hear_page(&mut self, message: Message) {
        self.has_told = false;
        match message {
            Message::Binary(bytes) => {
                let asker = self.backlog.asker();
                let leaving = asker.and_then(|id| self.backlog.leaving(id));
                leaving.or_else(|| self.turns.client(asker)).iter().for_each(|it| it.reply(&bytes));
            }
            Message::Text(word) if word == "ready" => {
                self.page.iter_mut().for_each(|page| page.confirms = true)
            }
            Message::Text(word) if word == "marked" => self.backlog.confirm(&Part::Mark),
            Message::Text(_) => self.backlog.confirm(&Part::Disconnect),
            _ => {}
        }
    }

    fn attach(&mut self, number: usize, mut socket: WebSocket<TcpStream>) {
        let hello = self.printer.map_or("hello".into(), |printer| format!("hello {printer}"));
        let _ = socket.send(Message::text(hello));
        if let Some(mut old) = self.page.replace(Page { number, socket, confirms: false }) {
            // It may be stalled, with no room for a word.
            let _ = old.socket.get_ref().set_write_timeout(Some(Duration::from_millis(100)));
            let _ = old.socket.send(Message::text("replaced"));
            let _ = old.socket.close(None);
        }
        self.backlog.rewind();
        self.has_told = false;
        say("The page is attached.");
    }

    fn detach(&mut self) {
        if let Some(page) = self.page.take() {
            let _ = page.socket.get_ref().shutdown(std::net::Shutdown::Both);
            self.backlog.rewind();
            say("The page has gone. Clients wait until it is open again.");
        }
    }
}
