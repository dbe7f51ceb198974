//! Takes connections, so that none can hold up another.

use std::{
    collections::VecDeque,
    net,
    sync::{Arc, Weak},
    time::Duration,
};

use axum::Router;
use hyper::{
    server::conn::http1,
    service::{Service, service_fn},
};
use hyper_util::{
    rt::{TokioIo, TokioTimer},
    service::TowerToHyperService,
};
use tokio::{
    io::AsyncWriteExt,
    net::{TcpListener, TcpStream},
    task::AbortHandle,
    time::{sleep, timeout},
};

use crate::{runtime::ACCEPT_RETRY, terminal::tell};

/// A further one takes the place of the oldest that has no request in hand.
const MAX_CONNECTIONS: usize = 512;

const MAX_HEAD_BYTES: usize = 32 << 10;

/// For a request's line and headers. A connection that is kept open ends after it too.
const HEAD_TIMEOUT: Duration = Duration::from_secs(5);

/// How long the rest of a refused request is read, so that closing does not wipe out the refusal.
const LINGER: Duration = Duration::from_secs(1);

const TOO_SLOW: &[u8] =
    b"HTTP/1.1 408 Request Timeout\r\nconnection: close\r\ncontent-length: 0\r\n\r\n";

struct Connection {
    task: AbortHandle,
    /// The connection has one hold on this, and its request in hand another.
    holds: Weak<()>,
}

pub(super) async fn serve(listener: net::TcpListener, routes: Router) {
    let listener = match TcpListener::from_std(listener) {
        Ok(listener) => listener,
        Err(error) => return tell(&format!("tearbar: cannot serve HTTP: {error}")),
    };
    let mut open = VecDeque::<Connection>::new();
    loop {
        let Ok((stream, _)) = listener.accept().await else {
            sleep(ACCEPT_RETRY).await;
            continue;
        };
        open.retain(|connection| !connection.task.is_finished());
        if open.len() >= MAX_CONNECTIONS {
            let idle = open.iter().position(|connection| connection.holds.strong_count() <= 1);
            open.remove(idle.unwrap_or(0)).iter().for_each(|oldest| oldest.task.abort());
        }
        let hold = Arc::new(());
        let holds = Arc::downgrade(&hold);
        let task = tokio::spawn(converse(stream, routes.clone(), hold)).abort_handle();
        open.push_back(Connection { task, holds });
    }
}

async fn converse(mut stream: TcpStream, routes: Router, hold: Arc<()>) {
    let _ = stream.set_nodelay(true);
    let routes = TowerToHyperService::new(routes);
    let service = service_fn(move |request| {
        let (response, hold) = (routes.call(request), hold.clone());
        async move { (response.await, hold).0 }
    });
    let mut connection = http1::Builder::new()
        .timer(TokioTimer::new())
        .header_read_timeout(HEAD_TIMEOUT)
        .max_buf_size(MAX_HEAD_BYTES)
        .half_close(true)
        .serve_connection(TokioIo::new(&mut stream), service);
    let is_late = (&mut connection).await.is_err_and(|error| error.is_timeout());
    let has_begun_request = !connection.into_parts().read_buf.is_empty();
    let farewell = async {
        if is_late && has_begun_request {
            stream.write_all(TOO_SLOW).await?;
        }
        stream.shutdown().await?;
        tokio::io::copy(&mut stream, &mut tokio::io::sink()).await
    };
    let _ = timeout(LINGER, farewell).await;
}
