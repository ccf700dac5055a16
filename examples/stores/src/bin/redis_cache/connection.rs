//! A connection to Redis that is made anew after any failure.
//!
//! The client's own `ConnectionManager` keeps a refused login, and a connection that has gone
//! silent, for ever.

use redis::aio::MultiplexedConnection;
use redis::{AsyncConnectionConfig, Client, Cmd, FromRedisValue};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use tokio::sync::OnceCell;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

type Connection = Arc<OnceCell<MultiplexedConnection>>;

/// It connects on first use, so the service can start without Redis. Clones share the connection.
#[derive(Clone)]
pub struct Redis {
    client: Client,
    current: Arc<Mutex<Connection>>,
}

impl Redis {
    pub fn new(url: &str) -> Result<Self> {
        Ok(Self { client: Client::open(url)?, current: Arc::default() })
    }

    /// `timeout` covers the making of a connection too.
    pub async fn request<T: FromRedisValue>(&self, command: &Cmd, timeout: Duration) -> Result<T> {
        let connection = Arc::clone(&self.current());
        let ask = async {
            // The client's own limits would cap `timeout`.
            let config = AsyncConnectionConfig::new()
                .set_connection_timeout(None)
                .set_response_timeout(None);
            let connect = || self.client.get_multiplexed_async_connection_with_config(&config);
            command.query_async(&mut connection.get_or_try_init(connect).await?.clone()).await
        };
        let reply = tokio::time::timeout(timeout, ask).await;
        if !matches!(reply, Ok(Ok(_))) {
            let mut current = self.current();
            // Another request may have replaced it already.
            if Arc::ptr_eq(&current, &connection) {
                *current = Connection::default();
            }
        }
        Ok(reply??)
    }

    fn current(&self) -> MutexGuard<'_, Connection> {
        self.current.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
