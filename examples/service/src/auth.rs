//! Who may write.

use axum::extract::{FromRef, FromRequestParts};
use axum::http::{StatusCode, header::AUTHORIZATION, request::Parts};
use decorum::decorator;
use std::convert::Infallible;
use std::sync::Arc;
use subtle::ConstantTimeEq;

/// The token that the service expects. It is not `Debug`, so no span can log it.
#[derive(Clone)]
pub struct Secret(pub Arc<str>);

/// What a request has shown, and what it should have. It is not `Debug` either.
pub struct Caller {
    shown: Vec<u8>,
    expected: Secret,
}

impl<S: Sync> FromRequestParts<S> for Caller
where
    Secret: FromRef<S>,
{
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, state: &S) -> Result<Self, Infallible> {
        let header = parts.headers.get(AUTHORIZATION).map(|value| value.as_bytes());
        let bearer = header.and_then(|header| header.split_at_checked("Bearer ".len()));
        let token = bearer.filter(|(scheme, _)| scheme.eq_ignore_ascii_case(b"Bearer "));
        let shown = token.map(|(_, token)| token.to_vec()).unwrap_or_default();
        Ok(Self { shown, expected: Secret::from_ref(state) })
    }
}

decorator! {
    /// Runs a handler only for a caller with the token. With `authorized { caller }` it fits any
    /// handler that has a `caller`, whatever else that takes.
    pub struct authorized;
    async call<T>(&self, f, (caller,): (Caller,)) -> Result<T, StatusCode> {
        if caller.shown.ct_eq(caller.expected.0.as_bytes()).into() {
            f((caller,)).await
        } else {
            tracing::warn!("refused");
            Err(StatusCode::UNAUTHORIZED)
        }
    }
}

pub fn new_token() -> Result<String, String> {
    let mut bytes = [0_u8; 16];
    getrandom::fill(&mut bytes).map_err(|error| format!("cannot make a token: {error}"))?;
    Ok(format!("{:032x}", u128::from_le_bytes(bytes)))
}
