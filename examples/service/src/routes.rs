//! The HTTP interface.

use crate::auth::{Caller, Secret, authorized};
use crate::store::{Store, StoreError};
use axum::extract::{FromRef, Path, State};
use axum::http::StatusCode;
use axum::routing::{get, post};
use axum::{Json, Router, debug_handler};
use decorum::{builtin::span, decorate};
use serde_json::{Value, json};
use std::sync::Arc;

type Notes = Arc<dyn Store>;

#[derive(Clone, FromRef)]
struct App {
    notes: Notes,
    secret: Secret,
}

pub fn router(notes: Notes, token: &str) -> Router {
    Router::new()
        .route("/notes", post(create))
        .route("/notes/{id}", get(read).put(update))
        .route("/stats", get(stats))
        .with_state(App { notes, secret: Secret(token.into()) })
}

// Each layer sees only what it lists, so neither the token nor a note's text reaches the log.
decorate!(
    #[with(span { size = text.len() }, authorized { caller })]
    #[debug_handler(state = App)]
    async fn create(
        State(notes): State<Notes>,
        caller: Caller,
        text: String,
    ) -> Result<(StatusCode, String), StatusCode> {
        Ok((StatusCode::CREATED, notes.insert(text).await?.to_string()))
    }

    #[with(span { id })]
    async fn read(State(notes): State<Notes>, Path(id): Path<i64>) -> Result<String, StatusCode> {
        Ok(notes.text(id).await?)
    }

    #[with(span { id }, authorized { caller })]
    async fn update(
        State(notes): State<Notes>,
        Path(id): Path<i64>,
        caller: Caller,
        text: String,
    ) -> Result<StatusCode, StatusCode> {
        notes.replace(id, text).await?;
        Ok(StatusCode::NO_CONTENT)
    }
);

async fn stats(State(notes): State<Notes>) -> Json<Value> {
    let stats = notes.stats();
    Json(json!({ "hits": stats.hits, "misses": stats.misses }))
}

impl From<StoreError> for StatusCode {
    fn from(error: StoreError) -> Self {
        match error {
            StoreError::NotFound => Self::NOT_FOUND,
            StoreError::Database(error) => {
                tracing::error!(%error, "the database failed");
                Self::INTERNAL_SERVER_ERROR
            }
        }
    }
}
