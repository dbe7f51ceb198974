//! The live page, which is inside the program, and the route that keeps it up to date.

use std::time::Duration;

use axum::{
    Router,
    extract::{Query, State},
    http::header,
    response::Response,
    routing::{MethodRouter, get},
};
use serde::{Deserialize, Serialize};

use super::{
    api::{JSON, make},
    refusal::Refusal,
    shelf::{Condition, Kept, Shelf, milliseconds_now},
};

/// Nothing that a receipt says can run or load anything.
const POLICY: &str =
    "default-src 'self'; img-src 'self' data:; base-uri 'none'; frame-ancestors 'self'";

/// Proxies end a request that is silent for much longer.
const LONGEST_WAIT: Duration = Duration::from_secs(25);

pub(super) fn routes(shelf: Shelf) -> Router {
    Router::new()
        .route("/", file("text/html; charset=utf-8", include_str!("page/index.html")))
        .route("/page.css", file("text/css; charset=utf-8", include_str!("page/page.css")))
        .route("/page.js", file("text/javascript; charset=utf-8", include_str!("page/page.js")))
        .route("/news", get(news).with_state((shelf, milliseconds_now() as u64)))
}

fn file(kind: &'static str, contents: &'static str) -> MethodRouter {
    let headers = [(header::CONTENT_TYPE, kind), (header::CONTENT_SECURITY_POLICY, POLICY)];
    get(move || std::future::ready((headers, contents)))
}

/// What a page has seen.
#[derive(Deserialize)]
struct Seen {
    run: u64,
    revision: u64,
    newest: u64,
}

#[derive(Serialize)]
struct News {
    /// When the server started. A page that has seen another run starts afresh.
    run: u64,
    revision: u64,
    condition: Condition,
    /// The id of the oldest receipt that is kept.
    oldest: Option<u64>,
    receipts: Vec<Kept>,
}

async fn news(
    State((shelf, run)): State<(Shelf, u64)>,
    Query(seen): Query<Seen>,
) -> Result<Response, Refusal> {
    shelf.wait(LONGEST_WAIT, |it| (seen.run, seen.revision) != (run, it.revision)).await;
    let news = shelf.read(|it| News {
        run,
        revision: it.revision,
        condition: it.condition.clone(),
        oldest: it.receipts.front().map(|kept| kept.id),
        receipts: it.after(if seen.run == run { seen.newest } else { 0 }).cloned().collect(),
    });
    make(JSON, move |out| Ok(serde_json::to_writer(out, &news)?)).await
}
