//! A TCP port, whose clients are all read at once.

mod connection;
mod replies;

use std::{net, sync::Arc, time::Duration};

use anyhow::{Context, Result};
use tokio::{
    net::TcpListener,
    sync::{OwnedSemaphorePermit, Semaphore},
    time::{sleep, timeout},
};

use super::spool::Spool;
use crate::{
    runtime,
    stop::{self, STOP_POLL},
    terminal::tell,
};

/// Further clients wait in the system's own queue.
const MAX_CLIENTS: u32 = 512;

/// After the order to stop, this many are still taken from the system's queue, which holds no more.
const MAX_LATE_CLIENTS: usize = 4096;

pub(super) fn open(host: &str, port: u16, idle: Duration, spool: Spool) -> Result<String> {
    let listener = runtime::bind(host, port)
        .with_context(|| format!("cannot listen on {host}, port {port}"))?;
    let address = listener.local_addr()?.to_string();
    let door = Door { spool, idle, places: Arc::new(Semaphore::new(MAX_CLIENTS as usize)) };
    runtime::spawn(async move {
        if let Err(error) = door.serve(listener).await {
            tell(&format!("tearbar: cannot take clients: {error}"));
        }
        door.spool.close();
        // The connections that are still open run on this thread.
        std::future::pending().await
    })?;
    Ok(address)
}

struct Door {
    spool: Spool,
    idle: Duration,
    places: Arc<Semaphore>,
}

impl Door {
    async fn serve(&self, listener: net::TcpListener) -> std::io::Result<()> {
        let listener = TcpListener::from_std(listener)?;
        while !stop::is_ordered() {
            let Ok(accepted) = timeout(STOP_POLL, listener.accept()).await else { continue };
            match accepted.and_then(|(stream, _)| stream.into_std()) {
                Ok(stream) => self.admit(stream).await,
                Err(_) => sleep(runtime::ACCEPT_RETRY).await,
            }
        }
        // These clients may have sent their jobs, and gone.
        let late: net::TcpListener = listener.into_std()?;
        for stream in late.incoming().take(MAX_LATE_CLIENTS).map_while(Result::ok) {
            self.admit(stream).await;
        }
        Ok(())
    }

    async fn admit(&self, stream: net::TcpStream) {
        let place = self.make_room().await;
        // What earlier clients sent before this one came is read first.
        tokio::task::yield_now().await;
        match connection::start(stream, &self.spool) {
            Ok(connection) => drop(tokio::spawn(async move {
                connection.await;
                drop(place);
            })),
            Err(error) => tell(&format!("tearbar: a client could not be served: {error}")),
        }
    }

    async fn make_room(&self) -> OwnedSemaphorePermit {
        loop {
            if self.places.available_permits() == 0 && self.spool.drop_most_silent(self.idle) {
                tell(&format!("A silent client was dropped, since {MAX_CLIENTS} are connected."));
            }
            if let Ok(Ok(place)) = timeout(STOP_POLL, self.places.clone().acquire_owned()).await {
                return place;
            }
        }
    }
}
