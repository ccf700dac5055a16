//! What is stored in Redis for one call.
//!
//! The key is JSON, which writes an array, a slice and a `Vec` alike, so `remove` takes any of them.
//! JSON also writes `None`, `Some(None)` and NaN alike. So the entry has the arguments again in RON,
//! which tells those apart, and serves only a call that has the same.

use crate::connection::Result;
use serde::{Serialize, de::DeserializeOwned};

/// Starts each key, so that an entry in another format is never read.
const FORMAT: u8 = 2;

pub fn key(name: &str, args: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string(&(FORMAT, name, args))?)
}

pub struct Entry {
    pub key: String,
    exact_args: String,
}

impl Entry {
    pub fn new(name: &str, args: &impl Serialize) -> Result<Self> {
        Ok(Self { key: key(name, args)?, exact_args: ron::to_string(args)? })
    }

    /// Gives `None` if the entry was stored for other arguments.
    pub fn decode<T: DeserializeOwned>(&self, stored: &[u8]) -> Result<Option<T>> {
        let (exact_args, value): (String, T) = serde_json::from_slice(stored)?;
        Ok((exact_args == self.exact_args).then_some(value))
    }

    /// Refuses a value that would come back as another, as one with `#[serde(skip)]` can.
    pub fn encode<T: Serialize + DeserializeOwned + PartialEq>(
        &self,
        value: &T,
    ) -> Result<Vec<u8>> {
        let stored = serde_json::to_vec(&(&self.exact_args, value))?;
        if self.decode::<T>(&stored)?.as_ref() == Some(value) {
            Ok(stored)
        } else {
            Err("it would be read back as another value".into())
        }
    }
}
