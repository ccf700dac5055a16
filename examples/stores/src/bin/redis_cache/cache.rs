//! The decorator.

use crate::connection::{Redis, Result};
use decorum::decorator;
use redis::cmd;
use serde::{Serialize, de::DeserializeOwned};
use std::any::TypeId;
use std::sync::OnceLock;
use std::time::Duration;

/// Redis refuses a time to live whose end it cannot count to. This is about a hundred years.
const LONGEST_TTL: Duration = Duration::from_hours(100 * 365 * 24);

decorator! {
    /// Keeps one function's `Ok` results in Redis, where all machines of a service find them.
    ///
    /// If Redis is down or slow, or an entry cannot be read, it logs a warning and runs the body.
    ///
    /// The arguments must serialise alike on each machine. A `HashMap` or a `HashSet` does not,
    /// since its order is random: take a `BTreeMap` or a `BTreeSet`.
    pub struct redis_cache {
        redis: Redis,
        /// Starts each key, and stays the same when the function is renamed or compiled anew. Give
        /// another to each function, each instantiation, and each object with other data.
        #[into]
        name: String,
        /// It is rounded up to whole milliseconds.
        ttl: Duration = Duration::from_secs(60),
        /// How long each of a call's two requests may take.
        timeout: Duration = Duration::from_millis(200),
    }
    state { pub(self) function: OnceLock<TypeId> = OnceLock::new() }
    init(&mut self) { assert!(!self.ttl.is_zero(), "`redis_cache`: `ttl` cannot be 0"); }
    async call<F, A, T, E>(&self, f: F, args: A) -> std::result::Result<T, E>
    where
        A: Serialize,
        T: Serialize + DeserializeOwned,
    {
        let key = self.serve::<F>().and_then(|()| self.key(&args));
        let Some(key) = or_warn("make a key", key) else { return f(args).await };
        if let Some(value) = or_warn("read", self.read(&key).await).flatten() {
            return Ok(value);
        }
        let value = f(args).await?;
        if let Some(text) = or_warn("serialise", ron::to_string(&value).map_err(Into::into)) {
            or_warn("write", self.write(&key, &text).await);
        }
        Ok(value)
    }
}

impl redis_cache {
    /// Forgets the entry for a tuple of arguments, and tells whether there was one. A call that is
    /// running may still write its result, which then lasts for one `ttl`.
    pub async fn remove(&self, args: impl Serialize) -> Result<bool> {
        self.redis.request(cmd("DEL").arg(self.key(&args)?), self.timeout).await
    }

    /// Refuses a second function, which would get the first one's results. `F` is the type of the
    /// hook's `f`, and each function, closure and instantiation has its own.
    fn serve<F>(&self) -> Result<()> {
        if *self.function.get_or_init(typeid::of::<F>) == typeid::of::<F>() {
            Ok(())
        } else {
            Err(format!("another function has the name `{}`", self.name).into())
        }
    }

    /// RON, unlike JSON, writes `None`, `Some(None)` and NaN each in its own way.
    fn key(&self, args: &impl Serialize) -> Result<String> {
        Ok(ron::to_string(&(&self.name, args))?)
    }

    async fn read<T: DeserializeOwned>(&self, key: &str) -> Result<Option<T>> {
        let text: Option<String> = self.redis.request(cmd("GET").arg(key), self.timeout).await?;
        Ok(text.map(|text| ron::from_str(&text)).transpose()?)
    }

    async fn write(&self, key: &str, text: &str) -> Result<()> {
        let millis = u64::try_from(self.ttl.min(LONGEST_TTL).as_nanos().div_ceil(1_000_000))?;
        self.redis.request(cmd("SET").arg(key).arg(text).arg("PX").arg(millis), self.timeout).await
    }
}

fn or_warn<T>(action: &str, result: Result<T>) -> Option<T> {
    result.inspect_err(|error| tracing::warn!(%error, "the cache cannot {action}")).ok()
}
