//! Decides who is served. Any site that the user visits can send requests to this computer.

use std::{
    net::IpAddr,
    sync::{Arc, Mutex, PoisonError},
    time::Duration,
};

use axum::{
    body::{self, Body, HttpBody},
    extract::{Request, State},
    http::{HeaderMap, HeaderName, HeaderValue, Method, StatusCode, header, uri::Authority},
    middleware::Next,
    response::{IntoResponse, Response},
};
use tokio::time::timeout;

use super::refusal::Refusal;
use crate::terminal::tell;

const MAX_BODY_BYTES: usize = 64 << 10;
const BODY_TIMEOUT: Duration = Duration::from_secs(5);

pub(super) struct Guard {
    hosts: Vec<String>,
    origins: Vec<String>,
    /// A page that tries again and again is mentioned once.
    last_refusal: Mutex<String>,
}

pub(super) async fn check(
    State(guard): State<Arc<Guard>>,
    request: Request,
    next: Next,
) -> Response {
    let origin = request.headers().get(header::ORIGIN).cloned();
    let mut response = match guard.admit(request.headers()) {
        Err(refusal) => refusal.into_response(),
        Ok(()) => {
            let mut response = serve(request, next).await.into_response();
            response
                .headers_mut()
                .extend(origin.map(|it| (header::ACCESS_CONTROL_ALLOW_ORIGIN, it)));
            response
        }
    };
    let always = [
        (header::VARY, "Origin"),
        // The ids begin again with each run.
        (header::CACHE_CONTROL, "no-store"),
        (header::X_CONTENT_TYPE_OPTIONS, "nosniff"),
    ];
    response
        .headers_mut()
        .extend(always.map(|(name, value)| (name, HeaderValue::from_static(value))));
    response
}

async fn serve(request: Request, next: Next) -> Result<Response, Refusal> {
    let (head, body) = request.into_parts();
    if head.method == Method::OPTIONS {
        return Ok(preflight(&head.headers));
    }
    Ok(next.run(Request::from_parts(head, read_whole(body).await?)).await)
}

fn preflight(asked: &HeaderMap) -> Response {
    let allowed = [
        (header::ACCESS_CONTROL_ALLOW_METHODS, "GET, PUT, DELETE"),
        (HeaderName::from_static("access-control-allow-private-network"), "true"),
    ];
    let headers = asked.get(header::ACCESS_CONTROL_REQUEST_HEADERS).cloned();
    let headers = headers.map(|names| [(header::ACCESS_CONTROL_ALLOW_HEADERS, names)]);
    (StatusCode::NO_CONTENT, allowed, headers, ()).into_response()
}

async fn read_whole(body: Body) -> Result<Body, Refusal> {
    let too_large = || {
        let words = format!("The body is over the limit of {} KiB.", MAX_BODY_BYTES >> 10);
        Refusal(StatusCode::PAYLOAD_TOO_LARGE, words)
    };
    if body.size_hint().lower() > MAX_BODY_BYTES as u64 {
        return Err(too_large());
    }
    match timeout(BODY_TIMEOUT, body::to_bytes(body, MAX_BODY_BYTES)).await {
        Ok(Ok(bytes)) => Ok(bytes.into()),
        Ok(Err(error)) => match error.into_inner().is::<http_body_util::LengthLimitError>() {
            true => Err(too_large()),
            false => Err(Refusal::bad("The body is cut short, or its chunks are malformed.")),
        },
        Err(_) => {
            let words = format!("The body did not arrive within {} s.", BODY_TIMEOUT.as_secs());
            Err(Refusal(StatusCode::REQUEST_TIMEOUT, words))
        }
    }
}

impl Guard {
    pub(super) fn new(hosts: Vec<String>, origins: Vec<String>) -> Self {
        Self { hosts, origins, last_refusal: Mutex::default() }
    }

    fn admit(&self, headers: &HeaderMap) -> Result<(), Refusal> {
        let text = |value: &HeaderValue| String::from_utf8_lossy(value.as_bytes()).to_lowercase();
        let hosts: Vec<_> = headers.get_all(header::HOST).iter().map(text).collect();
        let ([host], Some(name)) = (&hosts[..], hosts.first().and_then(|host| name_in(host)))
        else {
            return Err(Refusal::bad("The request needs one Host, with a name or an address."));
        };
        // A site can point a name of its own at this computer, and would then be its own origin.
        if name != "localhost" && address_in(&name).is_none() && !self.hosts.contains(&name) {
            return Err(self.refuse(format!(
                "it is for the host {name}. To allow that, give --allow-host {name}"
            )));
        }
        let mut origins = headers.get_all(header::ORIGIN).iter().map(text);
        match origins.find(|origin| !self.origins.contains(origin) && !is_near(origin, host)) {
            Some(origin) => Err(self.refuse(format!(
                "it is from a page on {origin}. To allow that, give --allow-origin {origin}"
            ))),
            None => Ok(()),
        }
    }

    fn refuse(&self, cause: String) -> Refusal {
        let words = format!("A request was refused: {cause}");
        let mut last = self.last_refusal.lock().unwrap_or_else(PoisonError::into_inner);
        if *last != words {
            tell(&words);
            last.clone_from(&words);
        }
        Refusal(StatusCode::FORBIDDEN, words)
    }
}

/// Whether a page is on this computer, or came from this server.
fn is_near(origin: &str, own_host: &str) -> bool {
    let Some(("http" | "https", host)) = origin.split_once("://") else { return false };
    let is_loopback = |name: String| {
        name.rsplit('.').next() == Some("localhost")
            || address_in(&name).is_some_and(|it| it.is_loopback())
    };
    host == own_host || name_in(host).is_some_and(is_loopback)
}

/// A host without its port, in lower case.
pub(super) fn name_in(host: &str) -> Option<String> {
    let authority: Authority = host.parse().ok().filter(|_| !host.contains('@'))?;
    let is_whole = authority.port().is_some() || authority.host() == host;
    is_whole.then(|| authority.host().trim_end_matches('.').to_lowercase())
}

fn address_in(name: &str) -> Option<IpAddr> {
    name.trim_matches(['[', ']']).parse().ok()
}
