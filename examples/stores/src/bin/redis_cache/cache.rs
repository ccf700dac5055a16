//! The decorator.

use decorum::decorator;
use redis::aio::{ConnectionManager, ConnectionManagerConfig};
use redis::{Cmd, FromRedisValue, RedisResult, cmd};
use serde::{Serialize, de::DeserializeOwned};
use std::any::type_name;
use std::time::Duration;

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

decorator! {
    /// Keeps a function's `Ok` results in Redis, where all machines of a service find them.
    ///
    /// If Redis is down or slow, or an entry cannot be read, it logs a warning and runs the body.
    pub struct redis_cache {
        redis: ConnectionManager,
        /// Starts each key. `self` is not in the key, so objects with different data need different
        /// prefixes.
        #[into]
        prefix: String,
        ttl: Duration = Duration::from_secs(60),
        /// How long each of a call's two requests may take.
        timeout: Duration = Duration::from_millis(200),
    }
    async call<F, A, T, E>(&self, f: F, args: A) -> std::result::Result<T, E>
    where
        A: Serialize,
        T: Serialize + DeserializeOwned,
    {
        let Some(key) = or_warn("make a key", self.key::<F>(&args)) else { return f(args).await };
        if let Some(value) = or_warn("read", self.read(&key).await).flatten() {
            return Ok(value);
        }
        let value = f(args).await?;
        if let Some(text) = or_warn("serialise", ron::to_string(&value).map_err(Into::into)) {
            let mut set = cmd("SET");
            set.arg(key).arg(text).arg("PX").arg(self.ttl.as_millis().to_string());
            or_warn::<()>("write", self.request(&set).await);
        }
        Ok(value)
    }
}

impl redis_cache {
    /// Forgets a function's entry for a tuple of arguments, and tells whether there was one. A call
    /// that is running may still write its result, which then lasts for one `ttl`.
    pub async fn remove<F>(&self, _function: F, args: impl Serialize) -> Result<bool> {
        let key = self.key::<F>(&args)?;
        self.request(cmd("DEL").arg(key)).await
    }

    /// `F` is the function, or a hook's `f`, which is a closure in it. So its name is the whole
    /// path, with a method's type and any generic arguments. RON, unlike JSON, writes `None`,
    /// `Some(None)` and NaN each in its own way.
    fn key<F>(&self, args: &impl Serialize) -> Result<String> {
        let path = type_name::<F>().trim_end_matches("::{{closure}}");
        Ok(ron::to_string(&(&self.prefix, path, args))?)
    }

    async fn read<T: DeserializeOwned>(&self, key: &str) -> Result<Option<T>> {
        let text: Option<String> = self.request(cmd("GET").arg(key)).await?;
        Ok(text.map(|text| ron::from_str(&text)).transpose()?)
    }

    async fn request<T: FromRedisValue>(&self, command: &Cmd) -> Result<T> {
        let mut redis = self.redis.clone();
        Ok(tokio::time::timeout(self.timeout, command.query_async(&mut redis)).await??)
    }
}

/// Connects on first use, and again after a failure, so the service can start without Redis.
pub fn connect(url: &str) -> RedisResult<ConnectionManager> {
    let config = ConnectionManagerConfig::new().set_number_of_retries(0);
    ConnectionManager::new_lazy_with_config(redis::Client::open(url)?, config)
}

fn or_warn<T>(action: &str, result: Result<T>) -> Option<T> {
    result.inspect_err(|error| tracing::warn!(%error, "the cache cannot {action}")).ok()
}
