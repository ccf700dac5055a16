mod answers;
mod call;
mod family;
mod flight;
mod hashed;
mod key;
mod lock;
mod outcome;
mod policy;
mod store;
mod table;
mod two_lists;
mod way;

pub use key::{Key, KeyReceiver, Lookup};

use super::clock::Clock;
use crate::{Context, Handle, decorator};
use call::{CallOf, Signature};
use family::never_match;
use key::KeyArgument;
use outcome::Outcome;
use std::convert::Infallible;
use std::marker::PhantomData;
use std::time::{Duration, Instant};
use store::{Settings, Store};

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
        pub(self) store: Store = Store::new(Settings {
            capacity, ttl, stale: None, clock: Clock(clock, uptime), coalesce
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
        let call = CallOf::<F, S, A, H, N>(cx.receiver(), args, PhantomData);
        match self.store.begin(&call) {
            Ok(answer) => answer,
            Err(ref running) => {
                let result = Ok::<R, Infallible>(f(call.1));
                let Ok(kept) = self.store.finish::<CallOf<F, S, A, H, N>, _, _>(&running.1, result);
                kept
            }
        }
    }
    #[__admits(KeyArgument)]
    async call<F, A: Key<H, N>, H, N, S, R>(&self, f: F, args: A, cx: Context<S, H, N>) -> R
    where
        S: KeyReceiver,
        R: Clone + Send + Sync + 'static,
    {
        let call = CallOf::<F, S, A, H, N>(cx.receiver(), args, PhantomData);
        let Ok(result) = self.store.answer(call, f, Ok::<R, Infallible>).await;
        result
    }
}

impl memoize {
    /// Forgets every result, and those of the calls that are running now.
    pub fn clear(&self) {
        self.store.clear();
    }

    /// Forgets the result for a tuple of arguments, also if its call is running now. Returns
    /// whether there was one. See [`Lookup`] for their types.
    pub fn remove<A: Lookup + Key<A::Hints>>(&self, args: A) -> bool {
        self.remove_for((), args)
    }

    /// The same as [`remove`](Self::remove), for a method whose `&self` is part of the key.
    pub fn remove_for<S: KeyReceiver, A: Lookup + Key<A::Hints>>(
        &self,
        receiver: S,
        args: A,
    ) -> bool {
        self.store.remove(&CallOf::<(), S, A, _, ()>(receiver, args, PhantomData))
    }

    /// Panics if the given types can never be found.
    #[track_caller]
    fn check_types(&self, given: &Signature) {
        if let Some(kept) = self.store.signature() {
            assert!(
                !never_match(&given.families, &kept.families),
                "`remove` was given `{}`, but the keys are `{}`",
                given.name,
                kept.name
            );
        }
    }

    /// How well the cache is doing. It also lets go of what has expired.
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
    /// On first use, if it has `stale` and no `ttl`.
    #[derive(Debug)]
    #[non_exhaustive]
    pub struct memoize_ok: memoize {
        /// For how long after its `ttl` an expired result stands in when the body fails.
        #[into]
        #[named]
        stale: Option<Duration> = None,
    }
    init(&mut self) {
        assert!(self.stale.is_none() || self.ttl.is_some(), "`memoize_ok`: `stale` needs a `ttl`");
        self.parent.store.settings.stale = self.stale;
    }
    #[__admits(KeyArgument)]
    call<F, A: Key<H, N>, H, N, S, R, T, E>(&self, f: F, args: A, cx: Context<S, H, N>) -> R
    where
        S: KeyReceiver,
        R: Outcome<T, E>,
        T: Clone + Send + Sync + 'static,
    {
        let call = CallOf::<F, S, A, H, N>(cx.receiver(), args, PhantomData);
        R::from_result(match self.store.begin(&call) {
            Ok(answer) => Ok(answer),
            Err(ref running) => {
                let result = f(call.1).into_result();
                self.store.finish::<CallOf<F, S, A, H, N>, _, _>(&running.1, result)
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
        let call = CallOf::<F, S, A, H, N>(cx.receiver(), args, PhantomData);
        R::from_result(self.store.answer(call, f, R::into_result).await)
    }
}

/// A handle belongs to one function, so it can tell a key that is absent from one of a wrong type.
macro_rules! checked_removal {
    ($($decorator:ty)*) => {$(
        impl Handle<$decorator> {
            /// [`memoize::remove`], with a check of the types.
            ///
            /// # Panics
            /// If it is given a number, a string or a path where the function takes another of the
            /// three, or too few or too many of them. The types are known from the first call on.
            #[track_caller]
            pub fn remove<A: Lookup + Key<A::Hints>>(&self, args: A) -> bool {
                self.remove_for((), args)
            }

            /// [`memoize::remove_for`], with the same check.
            #[track_caller]
            pub fn remove_for<S, A>(&self, receiver: S, args: A) -> bool
            where
                S: KeyReceiver,
                A: Lookup + Key<A::Hints>,
            {
                self.check_types(&Signature::of::<A, _, ()>());
                memoize::remove_for(self, receiver, args)
            }
        }
    )*};
}

checked_removal!(memoize memoize_ok);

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
