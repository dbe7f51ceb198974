//! The routes for tests: `/api/receipts` and `/api/state`.

use std::{
    collections::BTreeMap,
    io,
    sync::mpsc::{SyncSender, TrySendError},
    time::Duration,
};

use axum::{
    Json, Router,
    body::Bytes,
    extract::{self, Query, rejection::QueryRejection},
    http::{StatusCode, Uri, header},
    response::{IntoResponse, Response},
    routing::get,
};
use serde::Deserialize;
use serde_json::Value;
use tearbar::{Look, State};
use tokio::{sync::oneshot, task, time::sleep};

use super::{refusal::Refusal, shelf::Shelf};
use crate::{files, listen::order::Order};

const MAX_WAIT_SECONDS: f64 = 300.0;

/// How soon an order is tried again, when the printer has too many in hand.
const ORDER_RETRY: Duration = Duration::from_millis(2);

pub(super) const JSON: &str = "application/json";

#[derive(Clone)]
struct Api {
    shelf: Shelf,
    orders: SyncSender<Order>,
}

pub(super) fn routes(shelf: Shelf, orders: SyncSender<Order>) -> Router {
    Router::new()
        .route("/api/receipts", get(list).delete(forget))
        .route("/api/receipts/{file}", get(download))
        .route("/api/state", get(states).put(set_states))
        .with_state(Api { shelf, orders })
}

/// Other names are passed over, since clients add their own to get past caches.
#[derive(Deserialize, Default)]
#[serde(default)]
struct Selection {
    after: u64,
    /// How many seconds to wait, while there is none.
    wait: f64,
}

async fn list(
    api: extract::State<Api>,
    selection: Result<Query<Selection>, QueryRejection>,
) -> Result<Response, Refusal> {
    let selection = selection.ok().filter(|it| (0.0..=MAX_WAIT_SECONDS).contains(&it.wait));
    let Query(Selection { after, wait }) = selection.ok_or_else(|| {
        Refusal::bad(format!(
            "`after` takes a receipt's id, and `wait` a number of seconds up to {MAX_WAIT_SECONDS}."
        ))
    })?;
    api.shelf.wait(Duration::from_secs_f64(wait), |it| it.after(after).next().is_some()).await;
    let receipts: Vec<_> = api.shelf.read(|shelf| shelf.after(after).cloned().collect());
    make(JSON, move |out| files::write_json(out, &receipts)).await
}

async fn forget(api: extract::State<Api>) -> StatusCode {
    api.shelf.clear();
    StatusCode::NO_CONTENT
}

async fn download(api: extract::State<Api>, uri: Uri) -> Result<Response, Refusal> {
    let missing = |words: String| Refusal(StatusCode::NOT_FOUND, words);
    let file = uri.path().rsplit('/').next().unwrap_or_default();
    let (id, extension) = file.split_once('.').unwrap_or((file, ""));
    let kept =
        api.shelf.read(|it| it.receipts.iter().find(|kept| Ok(kept.id) == id.parse()).cloned());
    let receipt =
        kept.ok_or_else(|| missing(format!("No receipt with the id {id} is kept.")))?.receipt;
    match extension {
        "png" => make("image/png", move |out| receipt.write_png(Look::Paper, out)).await,
        "json" => make(JSON, move |out| files::write_json(out, receipt.report())).await,
        "bin" => make("application/octet-stream", move |out| out.write_all(receipt.bytes())).await,
        _ => Err(missing(format!("Ask for {id}.png, {id}.json or {id}.bin."))),
    }
}

async fn states(api: extract::State<Api>) -> Json<BTreeMap<&'static str, bool>> {
    let on = api.shelf.read(|shelf| shelf.condition.states.clone());
    Json(State::ALL.iter().map(|state| (state.name(), on.contains(state))).collect())
}

/// Changes those that are named, or none if one is wrong.
async fn set_states(api: extract::State<Api>, body: Bytes) -> Result<impl IntoResponse, Refusal> {
    let named: BTreeMap<String, Value> = serde_json::from_slice(&body).map_err(|error| {
        Refusal::bad(format!(r#"The body is not JSON such as {{"paper-out": true}}: {error}."#))
    })?;
    let change = |(name, value): (&String, &Value)| {
        let state =
            name.parse().map_err(|error: tearbar::Error| Refusal::bad(error.to_string()))?;
        let wrong = || Refusal::bad(format!("{name} takes true or false, not {value}."));
        Ok((state, value.as_bool().ok_or_else(wrong)?))
    };
    let changes = named.iter().map(change).collect::<Result<_, _>>()?;

    let (done, awaited) = oneshot::channel();
    let mut order = Order::SetStates(changes, done);
    while let Err(TrySendError::Full(again)) = api.orders.try_send(order) {
        order = again;
        sleep(ORDER_RETRY).await;
    }
    let stopping = |_| Refusal(StatusCode::SERVICE_UNAVAILABLE, "The printer is stopping.".into());
    awaited.await.map_err(stopping)?;
    Ok(states(api).await)
}

/// Makes a body on another thread, since a long receipt takes a while.
pub(super) async fn make(
    kind: &'static str,
    write: impl FnOnce(&mut dyn io::Write) -> io::Result<()> + Send + 'static,
) -> Result<Response, Refusal> {
    let fill = || {
        let mut body = Vec::new();
        write(&mut body).map(|()| body)
    };
    match task::spawn_blocking(fill).await.unwrap_or_else(|panic| Err(panic.into())) {
        Ok(body) => Ok(([(header::CONTENT_TYPE, kind)], body).into_response()),
        Err(error) => Err(Refusal(StatusCode::INTERNAL_SERVER_ERROR, error.to_string())),
    }
}
