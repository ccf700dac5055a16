//! A pool of connections to Redis.
//!
//! The pool tries a connection with `PING` before it lends it, and replaces one that is closed or
//! silent. That costs each request a second round trip. The client's own `ConnectionManager` saves
//! it, but keeps a refused login, and a connection that has gone silent, for ever.

use deadpool_redis::{Manager, Pool, Runtime, Timeouts};
use redis::{AsyncConnectionConfig, Cmd, FromRedisValue};
use std::time::Duration;
use tokio::time::timeout;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

const CONNECTIONS: usize = 32;

/// It connects on first use, so the service can start without Redis. Clones share the pool.
#[derive(Clone)]
pub struct Redis(Pool);

/// How long the parts of a request may take.
pub struct Limits {
    pub connect: Duration,
    pub reply: Duration,
}

impl Redis {
    pub fn new(url: &str) -> Result<Self> {
        // The client's own limits would cap ours.
        let config =
            AsyncConnectionConfig::new().set_connection_timeout(None).set_response_timeout(None);
        let pool = Pool::builder(Manager::new_with_config(url, config)?);
        Ok(Self(pool.max_size(CONNECTIONS).runtime(Runtime::Tokio1).build()?))
    }

    pub async fn request<T: FromRedisValue>(&self, command: &Cmd, limits: Limits) -> Result<T> {
        let ping = Timeouts { recycle: Some(limits.reply), ..Timeouts::new() };
        let lend = timeout(limits.reply.saturating_add(limits.connect), self.0.timeout_get(&ping));
        // A connection carries many requests at once, so it goes back to the pool right away.
        let mut connection = lend.await??.clone();
        Ok(timeout(limits.reply, command.query_async(&mut connection)).await??)
    }
}
