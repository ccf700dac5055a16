mod call;
mod flight;
mod key;
mod shard;
mod store;
mod table;
mod tables;

pub use key::{Key, KeyReceiver, Lookup};

use crate::{Context, decorator};
use call::call_of;
use std::convert::Infallible;
use std::time::{Duration, Instant};
use store::Store;

decorator! {
    /// Remembers a function's results, and drops an old, unused one when it is full.
    ///
    /// The key is the arguments (see [`Key`]), a `&self` receiver, and the function with its
    /// generic arguments. Nothing else is in it: not `#[skip]` parameters, nor what a closure
    /// captures. Calls that miss on one key together run the body once. A call that panics or is
    /// cancelled caches nothing, and a waiting call takes over.
    ///
    /// ```
    /// use decorum::{builtin::memoize, decorate};
    ///
    /// decorate!(memoize(capacity = 100) as FIBONACCI =>
    ///     fn fibonacci(n: u64) -> u64 {
    ///         if n < 2 { n } else { fibonacci(n - 1) + fibonacci(n - 2) }
    ///     }
    /// );
    ///
    /// assert_eq!(fibonacci(90), 2_880_067_194_370_816_120);
    /// assert_eq!(FIBONACCI.stats().misses, 91);
    ///
    /// assert!(FIBONACCI.remove((90_u64,)));
    /// assert_eq!(FIBONACCI.stats().size, 90);
    ///
    /// FIBONACCI.clear();
    /// assert_eq!(FIBONACCI.stats().size, 0);
    /// ```
    ///
    /// # Panics
    /// On first use, if `capacity` or `ttl` is zero.
    #[derive(Debug)]
    pub struct memoize {
        /// How many results it keeps for each function and instantiation, or `None` for no bound.
        #[into]
        capacity: Option<usize> = Some(1024),
        /// How long after its call ends a result may be used, or `None` for ever.
        #[into]
        ttl: Option<Duration> = None,
        /// Tells the time for `ttl`. A test can replace it.
        clock: fn() -> Instant = Instant::now,
    }
    state { pub(self) store: Store = Store::new(capacity, ttl, clock) }
    init(&mut self) {
        const WHO: &str = "`memoize` or `memoize_ok`";
        assert!(self.capacity != Some(0), "{WHO}: `capacity` cannot be 0; `None` is no bound");
        assert!(self.ttl != Some(Duration::ZERO), "{WHO}: `ttl` cannot be 0; `None` is for ever");
    }
    call<F, A: Key<H>, H, S: KeyReceiver, R>(&self, f: F, args: A, cx: Context<S, H>) -> R
    where
        R: Clone + Send + Sync + 'static,
    {
        let call = call_of::<F, S, A, H>(cx.receiver(), args);
        let Ok(result) = self.store.answer(call, |args| Ok::<R, Infallible>(f(args)));
        result
    }
    async call<F, A: Key<H>, H, S: KeyReceiver, R>(&self, f: F, args: A, cx: Context<S, H>) -> R
    where
        R: Clone + Send + Sync + 'static,
    {
        let call = call_of::<F, S, A, H>(cx.receiver(), args);
        let Ok(result) = self.store.answer_async(call, f, Ok::<R, Infallible>).await;
        result
    }
}

impl memoize {
    /// Forgets every result, and those of the calls that are running now.
    pub fn clear(&self) {
        self.store.clear();
    }

    /// Forgets the result for a tuple of arguments, also if its call is running now. Returns
    /// whether there was one. The types must be the function's own; see [`Lookup`].
    pub fn remove<A: Lookup + Key<A::Hints>>(&self, args: A) -> bool {
        self.remove_for((), args)
    }

    /// The same as [`remove`](Self::remove), for a method whose `&self` is part of the key.
    pub fn remove_for<S: KeyReceiver, A: Lookup + Key<A::Hints>>(
        &self,
        receiver: S,
        args: A,
    ) -> bool {
        self.store.remove(&call_of::<(), _, A, _>(receiver, args))
    }

    /// How well the cache is doing.
    #[must_use]
    pub fn stats(&self) -> CacheStats {
        self.store.stats()
    }
}

decorator! {
    /// A [`memoize`] that keeps only `Ok` results, so the error need not be `Clone`.
    ///
    /// After an error, each call that was waiting for it has its own turn at the body.
    ///
    /// ```
    /// use decorum::{builtin::memoize_ok, decorate};
    /// use std::time::Duration;
    ///
    /// decorate!(memoize_ok(ttl = Duration::from_secs(60)) as PORT =>
    ///     fn port(text: &str) -> Result<u16, std::num::ParseIntError> { text.parse() }
    /// );
    ///
    /// assert!(port("80").is_ok() && port("eighty").is_err());
    /// assert_eq!(PORT.stats().size, 1);
    /// ```
    #[derive(Debug)]
    #[non_exhaustive]
    pub struct memoize_ok: memoize;
    call<F, A: Key<H>, H, S, T, E>(&self, f: F, args: A, cx: Context<S, H>) -> Result<T, E>
    where
        S: KeyReceiver,
        T: Clone + Send + Sync + 'static,
    {
        self.store.answer(call_of::<F, S, A, H>(cx.receiver(), args), f)
    }
    async call<F, A: Key<H>, H, S, T, E>(&self, f: F, args: A, cx: Context<S, H>) -> Result<T, E>
    where
        S: KeyReceiver,
        T: Clone + Send + Sync + 'static,
    {
        let call = call_of::<F, S, A, H>(cx.receiver(), args);
        self.store.answer_async(call, f, |result| result).await
    }
}

/// What [`memoize::stats`] returns. `clear` does not reset the counts.
///
/// ```
/// # use decorum::{builtin::memoize, decorate};
/// decorate!(memoize as LENGTH => fn length(text: &str) -> usize { text.len() });
/// assert_eq!(["a", "a", "a", "bc"].map(length), [1, 1, 1, 2]);
/// let stats = LENGTH.stats();
/// assert_eq!((stats.hits, stats.misses, stats.size), (2, 2, 2));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct CacheStats {
    /// Calls that were answered without running the body, after a wait or not.
    pub hits: u64,
    /// Calls that ran the body.
    pub misses: u64,
    /// Results that are kept and have not expired.
    pub size: usize,
}
