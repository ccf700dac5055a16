//! Who may write.

use axum::extract::FromRequestParts;
use axum::http::header::{AUTHORIZATION, WWW_AUTHENTICATE};
use axum::http::{StatusCode, request::Parts};
use decorum::decorator;
use std::convert::Infallible;
use subtle::ConstantTimeEq;

/// The token that a request has shown. It is not `Debug`, so no span can log it.
pub struct Caller(Vec<u8>);

impl<S: Sync> FromRequestParts<S> for Caller {
    type Rejection = Infallible;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Infallible> {
        let header = parts.headers.get(AUTHORIZATION).map(|value| value.as_bytes());
        let bearer = header.and_then(|header| header.split_at_checked("Bearer ".len()));
        let token = bearer.filter(|(scheme, _)| scheme.eq_ignore_ascii_case(b"Bearer "));
        Ok(Self(token.map(|(_, token)| token.to_vec()).unwrap_or_default()))
    }
}

decorator! {
    /// Runs a handler only for a caller with the token. With `authorized { caller }` it fits any
    /// handler that has a `caller`, whatever else that takes.
    pub struct authorized { token: String }
    init(&mut self) { assert!(!self.token.is_empty(), "an empty token would let anybody in"); }
    async call<T>(&self, f, (caller,): (Caller,)) -> axum::response::Result<T> {
        if caller.0.ct_eq(self.token.as_bytes()).into() {
            f((caller,)).await
        } else {
            tracing::warn!("refused");
            Err((StatusCode::UNAUTHORIZED, [(WWW_AUTHENTICATE, "Bearer")]).into())
        }
    }
}

pub fn new_token() -> Result<String, String> {
    let mut bytes = [0_u8; 16];
    getrandom::fill(&mut bytes).map_err(|error| format!("cannot make a token: {error}"))?;
    Ok(format!("{:032x}", u128::from_le_bytes(bytes)))
}
