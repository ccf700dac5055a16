//! The decorator.

use crate::connection::{Limits, Redis, Result};
use crate::entry::{self, Entry};
use decorum::decorator;
use redis::{Cmd, FromRedisValue, cmd};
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
    /// A result that would not come back from JSON as an equal value is not stored, with a warning.
    ///
    /// Arguments that differ must serialise differently, which `#[serde(skip)]` can prevent. Equal
    /// ones must serialise alike on each machine. A `HashMap` or a `HashSet` does not, since its
    /// order is random: take a `BTreeMap` or a `BTreeSet`.
    pub struct redis_cache {
        redis: Redis,
        /// Starts each key, and stays the same when the function is renamed or compiled anew. Give
        /// another to each function, each instantiation, and each object with other data.
        #[into]
        name: String,
        /// It is rounded up to whole milliseconds.
        ttl: Duration = Duration::from_secs(60),
        /// How long each reply may take.
        timeout: Duration = Duration::from_millis(200),
        /// How much longer a request may wait for a connection. While the server is out of reach,
        /// each call takes this and `timeout` before it runs the body.
        connect_timeout: Duration = Duration::from_secs(1),
    }
    state { pub(self) function: OnceLock<TypeId> = OnceLock::new() }
    init(&mut self) { assert!(!self.ttl.is_zero(), "`redis_cache`: `ttl` cannot be 0"); }
    async call<F, A, T, E>(&self, f: F, args: A) -> std::result::Result<T, E>
    where
        A: Serialize,
        T: Serialize + DeserializeOwned + PartialEq,
    {
        let entry = self.serve::<F>().and_then(|()| Entry::new(&self.name, &args));
        let Some(entry) = or_warn("make a key", entry) else { return f(args).await };
        // After a read has failed, a write would most likely only wait as long again.
        let Some(stored) = or_warn("read", self.read(&entry.key).await) else {
            return f(args).await;
        };
        if let Some(value) = stored.and_then(|it| or_warn("read", entry.decode(&it)).flatten()) {
            return Ok(value);
        }
        let value = f(args).await?;
        if let Some(stored) = or_warn("store a result", entry.encode(&value)) {
            or_warn("write", self.write(&entry.key, &stored).await);
        }
        Ok(value)
    }
}

impl redis_cache {
    /// Forgets the entry for a tuple of arguments, and tells whether there was one. A call that is
    /// running may still write its result, which then lasts for one `ttl`.
    pub async fn remove(&self, args: impl Serialize) -> Result<bool> {
        self.request(cmd("DEL").arg(entry::key(&self.name, &args)?)).await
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

    async fn read(&self, key: &str) -> Result<Option<Vec<u8>>> {
        self.request(cmd("GET").arg(key)).await
    }

    async fn write(&self, key: &str, stored: &[u8]) -> Result<()> {
        let millis = u64::try_from(self.ttl.min(LONGEST_TTL).as_nanos().div_ceil(1_000_000))?;
        self.request(cmd("SET").arg(key).arg(stored).arg("PX").arg(millis)).await
    }

    async fn request<T: FromRedisValue>(&self, command: &Cmd) -> Result<T> {
        let limits = Limits { connect: self.connect_timeout, reply: self.timeout };
        self.redis.request(command, limits).await
    }
}

fn or_warn<T>(action: &str, result: Result<T>) -> Option<T> {
    result.inspect_err(|error| tracing::warn!(%error, "the cache cannot {action}")).ok()
}
