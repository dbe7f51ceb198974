//! Reads one TCP client to its end.

use std::{
    io::{self, ErrorKind, Read},
    net,
    sync::Arc,
    time::{Duration, Instant},
};

use tokio::{
    net::TcpStream,
    sync::watch,
    time::{sleep, timeout},
};

use super::replies::{self, Flow, acknowledge_at_once};
use crate::{
    port::spool::{CHUNK_BYTES, Inlet, ROOM_POLL, Spool},
    stop,
};

/// After the order to stop, a client that has been silent for this long has sent all it will.
const LAST_SILENCE: Duration = Duration::from_millis(200);

/// One that goes on sending is cut off after this much waiting for it, or after more bytes than the
/// two systems can have been holding.
const LAST_WAIT: Duration = Duration::from_secs(1);
const LAST_BYTES: usize = 16 << 20;

/// Gives the client its place in the spool at once, and the task that serves it.
pub(super) fn start(
    mut stream: net::TcpStream,
    spool: &Spool,
) -> io::Result<impl Future<Output = ()> + use<>> {
    stream.set_nonblocking(true)?;
    // This fails on a client that has gone already, and its job can still be read.
    let _ = stream.set_nodelay(true);
    let mut first = [0; CHUNK_BYTES];
    let read = stream.read(&mut first);
    let mut flow = Flow::new(*read.as_ref().unwrap_or(&0));
    flow.is_broken = read.is_err_and(|error| error.kind() == ErrorKind::ConnectionReset);

    let stream = TcpStream::from_std(stream)?;
    let (wire, queued) = replies::queue();
    let inlet = spool.admit(Arc::new(wire), &first[..flow.unanswered]);
    Ok(async move {
        let flow = watch::Sender::new(flow);
        let reading = async {
            match receive(&stream, &inlet, &flow).await {
                Ok(()) if !flow.borrow().is_broken => inlet.close(),
                _ => inlet.break_off(),
            }
            flow.send_modify(|flow| flow.has_ended = true);
            std::future::pending().await
        };
        tokio::select! {
            () = reading => {}
            () = replies::send(&stream, queued, &flow) => {}
        }
    })
}

async fn receive(stream: &TcpStream, inlet: &Inlet, flow: &watch::Sender<Flow>) -> io::Result<()> {
    let (mut late_wait, mut late_bytes) = (Duration::ZERO, 0);
    while late_wait < LAST_WAIT && late_bytes < LAST_BYTES {
        while !inlet.has_room() {
            flow.send_modify(|flow| flow.hear(0));
            sleep(ROOM_POLL).await;
        }
        acknowledge_at_once(stream);
        let (is_late, start) = (stop::is_ordered(), Instant::now());
        let is_silent = timeout(LAST_SILENCE, stream.readable()).await.is_err();
        let mut chunk = [0; CHUNK_BYTES];
        match stream.try_read(&mut chunk) {
            Ok(0) => return Ok(()),
            Ok(length) => {
                flow.send_modify(|flow| flow.hear(length));
                inlet.put(&chunk[..length]);
                late_bytes += if is_late { length } else { 0 };
            }
            Err(error) if error.kind() != ErrorKind::WouldBlock => return Err(error),
            Err(_) if is_silent && is_late => return Ok(()),
            Err(_) => {}
        }
        late_wait += if is_late { start.elapsed() } else { Duration::ZERO };
        tokio::task::coop::consume_budget().await;
    }
    Err(ErrorKind::TimedOut.into())
}
