//! `--http`: a page that shows receipts as they arrive, and an API for tests.

mod api;
mod connections;
mod guard;
mod page;
mod refusal;
mod shelf;

use std::{
    net::{IpAddr, Ipv4Addr, SocketAddr},
    sync::{Arc, mpsc::SyncSender},
};

use anyhow::{Context, Result};
use axum::{
    Router,
    http::{Method, StatusCode, Uri},
    middleware,
};
use clap::Args;

pub(super) use self::shelf::Shelf;
use self::{guard::Guard, refusal::Refusal};
use super::order::Order;
use crate::{origin::origin_of, runtime};

#[derive(Args)]
#[group(id = "web")]
pub(super) struct Options {
    /// Serve a page of the receipts, and an API for tests, on this port; 0 takes any that is free
    #[arg(long, value_name = "PORT")]
    http: Option<u16>,

    /// Let a web page from this origin use --http, as pages on this computer can
    #[arg(long = "allow-origin", value_name = "ORIGIN", requires = "http", value_parser = origin)]
    origins: Vec<String>,

    /// Let --http be reached by this host name, as it can by localhost or an IP address
    #[arg(long = "allow-host", value_name = "NAME", requires = "http", value_parser = host_name)]
    hosts: Vec<String>,
}

impl Options {
    pub(super) fn is_on(&self) -> bool {
        self.http.is_some()
    }

    /// Starts the server, if it is wanted, and gives an address at which to open it.
    pub(super) fn open(
        &self,
        host: &str,
        shelf: &Shelf,
        orders: SyncSender<Order>,
    ) -> Result<Option<SocketAddr>> {
        let Some(port) = self.http else { return Ok(None) };
        let listener = runtime::bind(host, port)
            .with_context(|| format!("cannot serve HTTP on {host}, port {port}"))?;
        let mut address = listener.local_addr()?;
        if address.ip().is_unspecified() {
            address.set_ip(IpAddr::V4(Ipv4Addr::LOCALHOST));
        }
        let hosts = self.hosts.iter().cloned().chain([host.to_lowercase()]).collect();
        let guard = Arc::new(Guard::new(hosts, self.origins.clone()));
        let routes = Router::new()
            .merge(api::routes(shelf.clone(), orders))
            .merge(page::routes(shelf.clone()))
            .fallback(no_such_route)
            .method_not_allowed_fallback(no_such_method)
            .layer(middleware::from_fn_with_state(guard, guard::check));
        runtime::spawn(connections::serve(listener, routes))?;
        Ok(Some(address))
    }
}

async fn no_such_route(uri: Uri) -> Refusal {
    let words = format!("There is nothing at {}. Try /api/receipts or /api/state.", uri.path());
    Refusal(StatusCode::NOT_FOUND, words)
}

async fn no_such_method(method: Method, uri: Uri) -> Refusal {
    Refusal(StatusCode::METHOD_NOT_ALLOWED, format!("{} does not take {method}.", uri.path()))
}

/// `null` is the origin of a page that was opened from a file.
fn origin(text: &str) -> Result<String, &'static str> {
    let is_app = text
        .split_once("://")
        .is_some_and(|(scheme, _)| !scheme.to_lowercase().starts_with("http"));
    let verbatim = (is_app || text == "null").then(|| text.trim_end_matches('/').to_lowercase());
    verbatim.or_else(|| origin_of(text)).ok_or("write it as https://pos.example.com")
}

fn host_name(text: &str) -> Result<String, &'static str> {
    guard::name_in(text).filter(|_| !text.contains('/')).ok_or("write it as printer.local")
}
