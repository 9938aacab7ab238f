//! The α that have been worked out for a DAG. Each can take seconds, and every model and fold needs one.

use std::sync::{Mutex, PoisonError};

use crate::{AlphaRule, Result};

/// A slider could otherwise fill it without end.
const KEPT: usize = 6;

type Key = (AlphaRule, f64, bool);

/// It is no part of its taxonomy's value, so a copy starts empty and all are equal.
#[derive(Debug, Default)]
pub(crate) struct Memo(Mutex<Vec<(Key, Vec<f64>)>>);

impl Memo {
    /// `key` is the rule, the budget, and whether duplicates are merged. A thread that asks
    /// meanwhile waits, in place of doing the same work.
    pub fn weights(
        &self,
        key: Key,
        work_out: impl FnOnce() -> Result<Vec<f64>>,
    ) -> Result<Vec<f64>> {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, alpha)) = known.iter().find(|entry| entry.0 == key) {
            return Ok(alpha.clone());
        }
        let alpha = work_out()?;
        known.insert(0, (key, alpha.clone()));
        known.truncate(KEPT);
        Ok(alpha)
    }
}

impl Clone for Memo {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl PartialEq for Memo {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for Memo {}
