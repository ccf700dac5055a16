//! The HTTP interface.

use crate::auth::{Caller, authorized};
use crate::store::{Store, StoreError};
use axum::extract::{Path, State};
use axum::http::StatusCode;
use axum::response::{IntoResponse, Response, Result};
use axum::routing::{get, post};
use axum::{Json, Router, debug_handler};
use decorum::{build, builtin::span, decorate};
use serde_json::{Value, json};
use std::sync::Arc;

struct App {
    notes: Box<dyn Store>,
    writers: authorized,
}

pub fn router(notes: Box<dyn Store>, token: String) -> Router {
    Router::new()
        .route("/notes", post(create))
        .route("/notes/{id}", get(read).put(update))
        .route("/stats", get(stats))
        .with_state(Arc::new(App { notes, writers: build!(authorized(token)) }))
}

// Each layer sees only what it lists, so neither the token nor a note's text reaches the log.
decorate!(
    #[with(span { size = text.len() }, authorized { caller } in app.writers)]
    #[debug_handler]
    async fn create(
        State(app): State<Arc<App>>,
        caller: Caller,
        text: String,
    ) -> Result<(StatusCode, String)> {
        Ok((StatusCode::CREATED, app.notes.insert(text).await?.to_string()))
    }

    #[with(span { id })]
    async fn read(State(app): State<Arc<App>>, Path(id): Path<i64>) -> Result<String> {
        Ok(app.notes.text(id).await?)
    }

    #[with(span { id }, authorized { caller } in app.writers)]
    async fn update(
        State(app): State<Arc<App>>,
        Path(id): Path<i64>,
        caller: Caller,
        text: String,
    ) -> Result<StatusCode> {
        app.notes.replace(id, text).await?;
        Ok(StatusCode::NO_CONTENT)
    }
);

async fn stats(State(app): State<Arc<App>>) -> Json<Value> {
    let stats = app.notes.stats();
    Json(json!({ "hits": stats.hits, "misses": stats.misses }))
}

impl IntoResponse for StoreError {
    fn into_response(self) -> Response {
        match self {
            Self::NotFound => StatusCode::NOT_FOUND.into_response(),
            Self::Database(error) => {
                tracing::error!(%error, "the database failed");
                StatusCode::INTERNAL_SERVER_ERROR.into_response()
            }
        }
    }
}
