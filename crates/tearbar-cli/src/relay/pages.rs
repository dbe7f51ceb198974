//! Lets in the page that the user chose, and no other. Any site can open a WebSocket to loopback.

use std::{
    net::{Ipv4Addr, TcpListener, TcpStream},
    sync::mpsc::Sender,
    thread,
    time::Duration,
};

use anyhow::{Context, Result, anyhow};
use tungstenite::{
    Message, WebSocket,
    handshake::server::{Callback, ErrorResponse, Request, Response},
    http::StatusCode,
    protocol::Role,
};

use crate::{origin::origin_of, terminal::tell};

/// How long a page may take over its handshake, or over reading a message.
const TIMEOUT: Duration = Duration::from_secs(10);

/// Pages are numbered, so that the last words of an old one are not taken for the new one's.
pub(super) enum News {
    Attached(usize, Box<WebSocket<TcpStream>>),
    Said(usize, Message),
    Left(usize),
    /// Not from a page: a client has done something, or it is time to stop.
    Look,
}

#[derive(Clone)]
pub(super) struct Admission {
    page: String,
    origin: String,
    token: String,
}

impl Admission {
    pub(super) fn new(page: &str) -> Result<Self> {
        let page = page.split('#').next().unwrap_or_default();
        let origin = origin_of(page).with_context(|| {
            format!("--page needs an address that begins http:// or https://, not {page}")
        })?;
        let mut secret = [0; 16];
        getrandom::fill(&mut secret).map_err(|error| anyhow!("cannot make a token: {error}"))?;
        Ok(Self {
            page: page.into(),
            origin,
            token: format!("{:032x}", u128::from_le_bytes(secret)),
        })
    }

    /// Serves pages on a thread, and gives the link that attaches one.
    pub(super) fn listen(self, news: Sender<News>) -> Result<String> {
        let listener =
            TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).context("cannot listen for the page")?;
        let link = format!("{}#relay=ws://{}/{}", self.page, listener.local_addr()?, self.token);
        thread::spawn(move || {
            for (number, stream) in listener.incoming().flatten().enumerate() {
                let (admission, news) = (self.clone(), news.clone());
                thread::spawn(move || admission.serve(number, stream, &news));
            }
        });
        Ok(link)
    }

    fn serve(&self, number: usize, stream: TcpStream, news: &Sender<News>) -> Option<()> {
        stream.set_nodelay(true).ok()?;
        stream.set_read_timeout(Some(TIMEOUT)).ok()?;
        stream.set_write_timeout(Some(TIMEOUT)).ok()?;
        let mut reader = tungstenite::accept_hdr(stream.try_clone().ok()?, self).ok()?;
        stream.set_read_timeout(None).ok()?;

        let writer = WebSocket::from_raw_socket(stream, Role::Server, None);
        news.send(News::Attached(number, Box::new(writer))).ok()?;
        while let Ok(message) = reader.read() {
            news.send(News::Said(number, message)).ok()?;
        }
        news.send(News::Left(number)).ok()
    }
}

impl Callback for &Admission {
    fn on_request(self, request: &Request, response: Response) -> Result<Response, ErrorResponse> {
        let origin = request.headers().get("origin").and_then(|origin| origin.to_str().ok());
        let problem = match origin {
            Some(origin) if origin != self.origin => {
                format!("it is from {origin}. To allow that, give it to --page")
            }
            None => "it names no origin".into(),
            _ if request.uri().path().strip_prefix('/') != Some(&self.token) => {
                "its token is wrong. Open the address above".into()
            }
            _ => return Ok(response),
        };
        tell(&format!("A page was refused: {problem}."));
        let mut refusal = ErrorResponse::new(None);
        *refusal.status_mut() = StatusCode::FORBIDDEN;
        Err(refusal)
    }
}
