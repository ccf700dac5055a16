use super::lock;
use crate::decorator;
use std::fmt::Debug;
use std::format;
use std::string::String;
use std::sync::{Arc, Mutex};
use std::vec::Vec;

decorator! {
    /// Records each call's arguments and result, for a test to assert on.
    ///
    /// It keeps their `Debug` text, so it takes borrowed values and those that cannot be cloned.
    /// Tests that run in parallel share the spy of a function that they both call.
    ///
    /// ```
    /// use decorum::{builtin::spy, decorate};
    ///
    /// decorate!(spy as SEND => fn send(to: &str, copies: u8) -> bool { copies < 3 });
    ///
    /// send("ada", 2);
    /// let calls = SEND.calls();
    /// assert_eq!(calls[0].arguments, r#"("ada", 2)"#);
    /// assert_eq!(calls[0].result.as_deref(), Some("true"));
    ///
    /// SEND.clear();
    /// assert!(SEND.calls().is_empty());
    /// ```
    #[derive(Debug)]
    pub struct spy;
    state { pub(self) log: Mutex<Vec<Arc<Mutex<SpiedCall>>>> = Mutex::default() }
    async? call<A: Debug, R: Debug>(&self, f, args: A, cx) -> R {
        let call = Arc::new(Mutex::new(SpiedCall {
            function: cx.function().name(),
            arguments: format!("{args:?}"),
            result: None,
        }));
        lock(&self.log).push(Arc::clone(&call));
        let result = f!(args);
        let text = format!("{result:?}");
        lock(&call).result = Some(text);
        result
    }
}

impl spy {
    /// The calls so far, in the order in which they began.
    #[inline]
    pub fn calls(&self) -> Vec<SpiedCall> {
        lock(&self.log).iter().map(|call| lock(call).clone()).collect()
    }

    /// Forgets the calls so far, running ones too.
    #[inline]
    pub fn clear(&self) {
        lock(&self.log).clear();
    }
}

/// One call that a [`spy`] has seen.
///
/// ```
/// # use decorum::{builtin::spy, decorate};
/// decorate!(spy as HALF => fn half(n: u8) -> u8 { n / 2 });
/// half(8);
/// let call = &HALF.calls()[0];
/// assert_eq!((call.function, &*call.arguments), ("half", "(8,)"));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SpiedCall {
    /// The function's name, which tells calls apart when functions share a spy.
    pub function: &'static str,
    /// The tuple of arguments, as `{:?}` shows it.
    pub arguments: String,
    /// The result as `{:?}` shows it, or `None` if the call is running, panicked or was cancelled.
    pub result: Option<String>,
}
