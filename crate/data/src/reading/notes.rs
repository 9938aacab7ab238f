//! What a reader repaired or decided.

use serde::{Deserialize, Serialize};

use crate::common::count;

/// A repair or decision that the user should know of.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Note {
    /// One sentence, with the count.
    pub text: String,
    /// The reading option that changes it.
    pub option: Option<String>,
}

/// Notes in the order that they arose.
#[derive(Clone, Debug, Default)]
pub(crate) struct Notes(pub(crate) Vec<Note>);

impl Notes {
    pub(crate) fn add(&mut self, text: String) {
        self.0.push(Note { text, option: None });
    }

    /// Adds a decision that `option` overrides.
    pub(crate) fn decided(&mut self, option: &str, text: String) {
        self.0.push(Note {
            text,
            option: Some(option.into()),
        });
    }

    /// Adds "`before` 3 `noun`s`after`." unless there are none.
    pub(crate) fn count(&mut self, before: &str, number: usize, noun: &str, after: &str) {
        if number > 0 {
            self.add(format!("{before} {}{after}.", count(number, noun)));
        }
    }
}
