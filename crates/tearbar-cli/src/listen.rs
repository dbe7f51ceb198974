//! `tearbar listen`: a printer that is left running.

mod console;
mod folder;
mod http;
mod order;
mod server;
mod status_port;
mod tray;

use std::{
    net::SocketAddr,
    path::PathBuf,
    sync::mpsc::{self, SyncSender},
    time::Duration,
};

use anyhow::{Result, ensure};
use clap::Args;
use tearbar::Printer;

use self::{
    folder::Folder,
    http::Shelf,
    order::Order,
    server::Server,
    status_port::StatusPort,
    tray::{Place, Tray},
};
use crate::{
    port,
    setup::{AUTO, DeviceOptions},
    stop,
    terminal::{self, say, tell},
};

#[derive(Args)]
pub(crate) struct Options {
    #[command(flatten)]
    port: port::PortOptions,

    /// The TCP port that Star's SDK polls, on a Star thermal printer [default: the print port plus one]
    #[arg(long, value_name = "PORT", conflicts_with = "pty")]
    status_port: Option<u16>,

    #[command(flatten)]
    http: http::Options,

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

pub(crate) fn run(options: &Options) -> Result<()> {
    let printer = switch_on(options)?;
    let folder = options.out.as_deref().map(Folder::open).transpose()?;

    let (orders, received) = mpsc::sync_channel(16);
    // A queue that is full wakes the server anyway.
    let waker = |orders: SyncSender<Order>| move || drop(orders.try_send(Order::Look));
    stop::catch_signals(waker(orders.clone()))?;
    let (address, turns) = options.port.open(options.pause, waker(orders.clone()))?;
    let last_number = folder.as_ref().map_or(0, |folder| folder.last_number);
    let shelf = Shelf::new(last_number, &printer, address.clone());
    let page = options.http.open(options.port.host(), &shelf, orders.clone())?;
    let status_port = match printer.has_status_port() {
        true => open_status_port(options, address.parse()?)?,
        false => None,
    };

    let id = printer.choice().map_or(printer.info().id, |_| AUTO);
    say(&format!("Listening on {address} as {id}. Type help for the controls; Ctrl-C stops."));
    if let Some(port) = status_port {
        say(&format!("Answering polls for status on {}.", port.address));
        let orders = orders.clone();
        port.serve(move || {
            let (answer, awaited) = mpsc::sync_channel(1);
            drop(orders.send(Order::Poll(answer)));
            awaited.recv().unwrap_or_default()
        });
    }
    page.iter().for_each(|address| say(&format!("Receipts are shown at http://{address}/")));
    console::read_lines(move |line| drop(orders.send(Order::Typed(line))));

    let tray = Tray::open(match (folder, page) {
        (Some(folder), _) => Place::Folder(folder),
        (None, Some(_)) => Place::Nowhere,
        (None, None) => Place::Output,
    });
    let server =
        Server::new(printer, turns, (tray, page.map(|_| shelf)), &options.device, options.pause);
    server.serve(received).and(terminal::flush_news())
}

fn switch_on(options: &Options) -> Result<Printer> {
    if !options.http.is_on() {
        options.port.ensure_host_is_used()?;
    }
    let mut printer = options.device.switch_on(|builder| {
        Ok(builder.tear_off(true).real_time(true).on_network(options.port.is_tcp()))
    })?;
    let is_automatic = printer.choice().is_some();
    ensure!(
        !(is_automatic && options.device.has_memory_file()),
        "--nv keeps the memory of one printer, so name that with -p; `auto` keeps each one's until it stops"
    );
    ensure!(
        options.status_port.is_none() || printer.has_status_port(),
        "{} has no status port; --status-port is for Star's thermal printers",
        if is_automatic { AUTO.into() } else { format!("the {}", printer.info().name) }
    );
    printer.keep_pace(options.real_speed);
    Ok(printer)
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
