//! The cache behind `memoize`, `memoize_ok` and `memoize_for`.
//!
//! A call goes through it like this:
//!
//! 1. The hook in `layers` makes a key of the receiver and the arguments, which `key` hashes.
//! 2. `store` finds the `table` of the function's instantiation. That has the one `lock`.
//! 3. The table looks among its `answers`. On a hit the call is done.
//! 4. On a miss it looks among the calls that are `running`. If one has the same key, this call
//!    takes a `ticket` and waits on its `flight`, unless `nesting` finds that this could never end.
//! 5. Otherwise the call is noted as running, and the hook runs the body with no lock held.
//! 6. The result, if its `outcome` is a success, joins the answers and goes to those who wait.
//!
//! `answers` lets a result go when `expiry` says that its time is up, or when the `policy`, which
//! keeps the results in `two_lists`, needs the room. `removal` has the methods that forget by key.

mod answers;
mod expiry;
mod flight;
mod key;
mod layers;
mod lock;
mod nesting;
mod outcome;
mod policy;
mod removal;
mod running;
mod store;
mod table;
mod ticket;
mod two_lists;

pub use key::{Key, KeyReceiver, Lookup};
pub use layers::{MemoizeForOptions, MemoizeOkOptions, MemoizeOptions};
pub use layers::{memoize, memoize_for, memoize_ok};
pub use table::CacheStats;
