//! Decorators for other crates to use.

use ::core::sync::atomic::{AtomicU32, Ordering::Relaxed};
use ::other_name::decorator;

take_familiar_names!();

decorator! {
    /// Passes through.
    #[derive(Debug)]
    pub struct pass;
    async? call(&self, f, args) { f!(args) }
}

decorator! {
    /// Runs twice.
    #[derive(Debug)]
    pub struct twice: pass;
    async? call(&self, mut f, (n,): (u32,)) { f!((n,)); f!((n,)) }
}

decorator! {
    /// Counts calls.
    #[derive(Debug)]
    pub struct count {
        /// What a call counts for.
        step: u32 = 1,
    }
    state {
        /// The count.
        calls: AtomicU32 = AtomicU32::new(0),
        pub(self) line: AtomicU32 = AtomicU32::new(0),
    }
    init(&mut self) { self.step = ::core::cmp::max(self.step, 1); }
    wraps(&self, wrapped) { self.line.store(wrapped.line(), Relaxed); }
    async? call(&self, f, args, _cx) {
        let _ = self.calls.fetch_add(self.step, Relaxed);
        f!(args)
    }
}

decorator! {
    /// Multiplies the result.
    #[derive(Debug)]
    pub struct loud: count {
        /// By how much.
        factor: u32,
    }
    call(&self, f, args, cx) -> u32 { self.parent.call(f, args, cx) * self.factor }
}

decorator! {
    /// Is generic.
    #[derive(Debug)]
    pub struct constant<T: ::core::marker::Copy> {
        /// The result.
        #[into]
        result: T,
    }
    call(&self, _f, _args) -> T { self.result }
}

/// Exists already.
#[derive(Debug, ::core::default::Default)]
pub struct Existing;

decorator! { impl Existing; }

decorator! {
    /// Can fail and panic, which the user has no place to document.
    #[derive(Debug)]
    pub struct fallible;
    async? call<T, E: ::core::fmt::Debug>(&self, f, args) -> ::core::result::Result<T, E> {
        ::core::result::Result::Ok(f!(args).unwrap())
    }
}
