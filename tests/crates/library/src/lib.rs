//! A library that is as hostile to macros as it can be: no `std`, no prelude, familiar names taken,
//! and the strictest lints. That it compiles, under clippy too, is the test.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, unused, rust_2018_idioms, unreachable_pub, trivial_casts)]
#![deny(missing_debug_implementations, unused_qualifications, unused_results, unused_lifetimes)]
#![deny(let_underscore_drop, single_use_lifetimes, unnameable_types)]
#![deny(clippy::all, clippy::pedantic, clippy::nursery)]

#[macro_use]
mod shadows;

pub mod nested;

use ::core::sync::atomic::{AtomicU32, Ordering::Relaxed};
use ::other_name::{build, decorate, decorator};
use nested::{count, loud, pass};

take_familiar_names!();

decorate!(count(2) as pub CLASHING, pass =>
    /// Has parameters named like the expansion's locals.
    ///
    ///   Adds them.
    #[must_use]
    pub fn clashing(
        __args: u32, __cx: u32, __function: u32, __layer: u32, __output: u32, __value: u32,
        count: u32,
    ) -> u32 {
        #![allow(clippy::used_underscore_binding, reason = "the names are the point")]
        __args + __cx + __function + __layer + __output + __value + count
    }
);

decorate!(
    /// Leaves some parameters unused.
    #[with(#[cfg(debug_assertions)] loud(factor = 3), &CLASHING)]
    #[must_use]
    pub fn unused(
        _first: u32,
        _: u32,
        #[skip] _third: &mut u32,
        (left, _right): (u32, u32),
    ) -> u32 {
        left
    }
);

decorate!(pass =>
    /// Never returns.
    pub fn halt(#[skip] _reason: Account) -> ! {
        loop {
            ::core::hint::spin_loop();
        }
    }
);

decorate!(pass =>
    /// Returns a closure.
    pub fn is_above(limit: u32) -> impl ::core::ops::Fn(&u32) -> ::core::primitive::bool {
        move |n| *n > limit
    }
);

/// Uses a closure and an instance.
#[must_use]
pub fn with_closure(n: u32) -> u32 {
    let counter = build!(count(1, assigned = false));
    decorate!(&counter, loud(2) => |m: u32, _unused: u32| m + n)(1, 2) + counter.calls.load(Relaxed)
}

/// Has a method of each kind.
#[derive(Debug)]
pub struct Account {
    balance: u32,
    open: ::core::primitive::bool,
}

static CLOSED_OPEN: AtomicU32 = AtomicU32::new(0);

impl ::core::ops::Drop for Account {
    decorate!(pass => fn drop(&mut self) {
        if self.open {
            CLOSED_OPEN.store(self.balance, Relaxed);
        }
    });
}

impl Account {
    decorate!(count as pub Self::BALANCE =>
        /// Borrows.
        #[must_use]
        pub fn balance(&self) -> &u32 { &self.balance }
    );
    decorate!(pass, pass =>
        /// Changes a field that only the destructor reads.
        pub fn close(mut self) { self.open = false; }
    );
    decorate!(pass, count, pass, count, pass =>
        /// Awaits, holding a shared borrow.
        pub async fn peek(&self, _unused: u32) -> u32 { ::core::future::ready(self.balance).await }
    );
    decorate!(nested::twice, pass =>
        /// Awaits, holding a unique borrow.
        pub async fn deposit(&mut self, amount: u32) {
            self.balance += self.peek(0).await + amount;
        }
    );
}

decorator! {
    /// A preset.
    pub struct count_in_twos: count(2);
}

decorate!(count_in_twos { amount, self } if amount > 0, pass {} => impl Account {
    /// Has a list that reads a pattern's binding, and a guard.
    #[with(pass { _unused, fee })]
    pub fn charge(&mut self, (fee, _): (u32, u32), amount: u32, _unused: u32) {
        self.balance -= fee + amount;
    }

    /// Lends a `&mut` round its layers.
    #[with(pass)]
    pub async fn copy_to(&self, amount: u32, to: &mut u32) {
        *to = ::core::future::ready(self.balance + amount).await;
    }

    /// Has an attribute that might be a macro.
    #[cfg_attr(test, inline)]
    #[must_use]
    pub fn spent(self, amount: u32, _idle: u32, (low, high): (u32, u32)) -> u32 {
        self.balance - amount - low - high
    }
});
