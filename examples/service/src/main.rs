//! A notes service. It listens on 127.0.0.1 at `PORT`, and `TOKEN` is the token for writing.

mod auth;
mod routes;
mod store;

use std::env::{self, VarError};
use std::error::Error;
use std::io;
use tokio::net::TcpListener;
use tracing_subscriber::EnvFilter;

#[tokio::main]
async fn main() -> Result<(), Box<dyn Error>> {
    let filter = EnvFilter::try_from_default_env().unwrap_or_else(|_| "info".into());
    tracing_subscriber::fmt().with_env_filter(filter).with_writer(io::stderr).init();

    let port: u16 = match setting("PORT")? {
        Some(port) => port.parse().map_err(|_| format!("PORT is no port number: {port}"))?,
        None => 3000,
    };
    let (token, shown) = match setting("TOKEN")? {
        Some(token) if token.is_empty() => return Err("TOKEN is empty".into()),
        Some(token) => (token, "$TOKEN".to_owned()),
        None => auth::new_token().map(|token| (token.clone(), token))?,
    };
    let app = routes::router(Box::new(store::Sqlite::in_memory()?), token);

    let listener = TcpListener::bind(("127.0.0.1", port)).await?;
    let url = format!("http://{}", listener.local_addr()?);
    println!("Listening on {url}");
    println!("curl -H \"Authorization: Bearer {shown}\" -d 'Buy milk' {url}/notes");
    Ok(axum::serve(listener, app).await?)
}

fn setting(name: &str) -> Result<Option<String>, String> {
    match env::var(name) {
        Ok(value) => Ok(Some(value)),
        Err(VarError::NotPresent) => Ok(None),
        Err(VarError::NotUnicode(_)) => Err(format!("{name} is not Unicode")),
    }
}
