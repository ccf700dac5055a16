//! The three decorators.
#![allow(clippy::pub_underscore_fields, reason = "`__values_expire` is a hidden option")]

use super::key::{CallOf, Key, KeyArgument, KeyReceiver};
use super::outcome::Outcome;
use super::store::{Settings, Start, Store};
use super::table::CacheStats;
use crate::builtin::clock::Clock;
use crate::support::checks::role::Role;
use crate::{Context, decorator};
use std::convert::Infallible;
use std::fmt;
use std::marker::PhantomData;
use std::time::{Duration, Instant};

/// The lifetime of a result that only `ttl` limits.
#[inline]
const fn unlimited<T>(_: &T) -> Duration {
    Duration::MAX
}

decorator! {
    /// Remembers a function's results, and drops one that is seldom used when it is full.
    ///
    /// The key is the arguments (see [`Key`]), a `&self` receiver, and the function with its
    /// generic arguments. Nothing else is in it: not `#[skip]` parameters, nor what a closure
    /// captures. Calls that miss on one key together run the body once. A call that panics or is
    /// cancelled caches nothing, and the newest waiting call takes over.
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
        /// Tells the time in place of `clock`, where there is no `Instant`, as in a browser.
        #[named]
        uptime: Option<fn() -> Duration> = None,
        /// Whether calls that miss on one key together wait for one run of the body. With `false`
        /// each runs it, and no call ever waits: use that if the body uses a pool such as rayon's.
        #[named]
        coalesce: bool = true,
    }
    state {
        pub(super) store: Store = Store::new(Settings {
            capacity, ttl, clock: Clock(clock, uptime), coalesce,
            stale: None, stale_while_running: false,
        }),
    }
    init(&mut self) {
        const WHO: &str = "`memoize` or `memoize_ok`";
        assert!(self.capacity != Some(0), "{WHO}: `capacity` cannot be 0; `None` is no bound");
        assert!(self.ttl != Some(Duration::ZERO), "{WHO}: `ttl` cannot be 0; `None` is for ever");
    }
    #[__admits(KeyArgument)]
    call<F, A: Key<H, N>, H, N, S, R>(&self, f: F, args: A, cx: Context<S, H, N>) -> R
    where
        S: KeyReceiver,
        R: Clone + Send + Sync + 'static,
    {
        let call = CallOf::<F, S, A, H, N> { receiver: cx.receiver(), args, types: PhantomData };
        match self.store.start(&call) {
            Start::Hit(answer) => answer,
            Start::Miss(_, ref mut run) => {
                let result = Ok::<R, Infallible>(f(call.args));
                let Ok(value) =
                    self.store.finish::<CallOf<F, S, A, H, N>, _, _>(run, result, unlimited);
                value
            }
        }
    }
    #[__admits(KeyArgument)]
    async call<F, A: Key<H, N>, H, N, S, R>(&self, f: F, args: A, cx: Context<S, H, N>) -> R
    where
        S: KeyReceiver,
        R: Clone + Send + Sync + 'static,
    {
        let call = CallOf::<F, S, A, H, N> { receiver: cx.receiver(), args, types: PhantomData };
        let Ok(result) = self.store.answer(f, call, Ok::<R, Infallible>, unlimited).await;
        result
    }
}

impl memoize {
    #[doc(hidden)]
    #[must_use]
    pub const fn __role(&self) -> Role<true, false> {
        Role::NEW
    }

    /// Forgets every result, and those of the calls that are running now.
    pub fn clear(&self) {
        self.store.clear();
    }

    /// How well the cache is doing. It also lets go of all that has expired, and lets other
    /// calls in while it does.
    #[must_use]
    pub fn stats(&self) -> CacheStats {
        self.store.stats()
    }
}

decorator! {
    /// A [`memoize`] that keeps only `Ok` or `Some` results, so an error need not be `Clone`.
    ///
    /// After an error or a `None`, one waiting call takes over. If that fails too, all that wait
    /// run the body.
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
    ///
    /// # Panics
    /// On first use, if it has `stale` and no `ttl`, or `stale_while_running` without both `stale`
    /// and `coalesce`.
    #[derive(Debug)]
    #[non_exhaustive]
    pub struct memoize_ok: memoize {
        /// For how long after its `ttl` an expired result stands in when the body gives `None` or
        /// any error.
        #[into]
        #[named]
        stale: Option<Duration> = None,
        /// Whether a call that would wait for a running one takes the `stale` result at once, if
        /// there is one. Only the call that runs the body then waits for the new result.
        #[named]
        stale_while_running: bool = false,
        /// Internal: `memoize_for` sets it, since its values expire without a `ttl`.
        #[doc(hidden)]
        #[named]
        __values_expire: bool = false,
    }
    init(&mut self) {
        if self.__values_expire {
            // A store without a `ttl` never reads the clock.
            self.parent.store.settings.ttl.get_or_insert(Duration::MAX);
        }
        let expires = self.store.settings.ttl.is_some();
        assert!(self.stale.is_none() || expires, "`memoize_ok`: `stale` needs a `ttl`");
        if self.stale_while_running {
            const WHO: &str = "`memoize_ok`: `stale_while_running`";
            assert!(self.stale > Some(Duration::ZERO), "{WHO} needs a `stale` that is not 0");
            assert!(self.coalesce, "{WHO} needs `coalesce`, without which no call waits");
        }
        self.parent.store.settings.stale = self.stale;
        self.parent.store.settings.stale_while_running = self.stale_while_running;
    }
    #[__admits(KeyArgument)]
    call<F, A: Key<H, N>, H, N, S, R, T, E>(&self, f: F, args: A, cx: Context<S, H, N>) -> R
    where
        S: KeyReceiver,
        R: Outcome<T, E>,
        T: Clone + Send + Sync + 'static,
    {
        let call = CallOf::<F, S, A, H, N> { receiver: cx.receiver(), args, types: PhantomData };
        R::from_result(match self.store.start(&call) {
            Start::Hit(answer) => Ok(answer),
            Start::Miss(_, ref mut run) => {
                let result = f(call.args).into_result();
                self.store.finish::<CallOf<F, S, A, H, N>, _, _>(run, result, unlimited)
            }
        })
    }
    #[__admits(KeyArgument)]
    async call<F, A: Key<H, N>, H, N, S, R, T, E>(&self, f: F, args: A, cx: Context<S, H, N>) -> R
    where
        S: KeyReceiver,
        R: Outcome<T, E>,
        T: Clone + Send + Sync + 'static,
    {
        let call = CallOf::<F, S, A, H, N> { receiver: cx.receiver(), args, types: PhantomData };
        R::from_result(self.store.answer(f, call, R::into_result, unlimited).await)
    }
}

decorator! {
    /// A [`memoize_ok`] that asks each `Ok` or `Some` value for how long it may be kept.
    ///
    /// `ttl`, if it is given, is the longest that any value is kept.
    ///
    /// ```
    /// use decorum::{builtin::memoize_for, decorate};
    /// use std::time::Duration;
    ///
    /// #[derive(Clone)]
    /// struct Token { expires_in: Duration }
    ///
    /// decorate!(memoize_for::<Token>(|token| token.expires_in) as TOKEN =>
    ///     fn token(seconds: u64) -> Option<Token> {
    ///         Some(Token { expires_in: Duration::from_secs(seconds) })
    ///     }
    /// );
    ///
    /// assert!(token(3600).is_some() && token(0).is_some());
    /// assert_eq!(TOKEN.stats().size, 1);
    /// ```
    #[non_exhaustive]
    pub struct memoize_for<T>: memoize_ok(ttl = Duration::MAX, __values_expire = true) {
        /// For how long after its call ends a value may be used. Zero keeps nothing, but the calls
        /// that were waiting for the value still get it.
        lifetime: fn(&T) -> Duration,
    }
    #[__admits(KeyArgument)]
    call<F, A: Key<H, N>, H, N, S, R, E>(&self, f: F, args: A, cx: Context<S, H, N>) -> R
    where
        S: KeyReceiver,
        R: Outcome<T, E>,
        T: Clone + Send + Sync + 'static,
    {
        let call = CallOf::<F, S, A, H, N> { receiver: cx.receiver(), args, types: PhantomData };
        R::from_result(match self.store.start(&call) {
            Start::Hit(answer) => Ok(answer),
            Start::Miss(_, ref mut run) => {
                let result = f(call.args).into_result();
                self.store.finish::<CallOf<F, S, A, H, N>, _, _>(run, result, self.lifetime)
            }
        })
    }
    #[__admits(KeyArgument)]
    async call<F, A: Key<H, N>, H, N, S, R, E>(&self, f: F, args: A, cx: Context<S, H, N>) -> R
    where
        S: KeyReceiver,
        R: Outcome<T, E>,
        T: Clone + Send + Sync + 'static,
    {
        let call = CallOf::<F, S, A, H, N> { receiver: cx.receiver(), args, types: PhantomData };
        R::from_result(self.store.answer(f, call, R::into_result, self.lifetime).await)
    }
}

/// A derived one would ask for `T: Debug`.
impl<T> fmt::Debug for memoize_for<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("memoize_for").field("parent", &self.parent).finish_non_exhaustive()
    }
}
