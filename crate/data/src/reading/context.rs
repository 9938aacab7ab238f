//! The state shared while files are read.

use crate::reading::notes::Notes;
use crate::reading::{Limits, ReadOptions};

/// What every reader is told, and where it leaves its notes.
pub(crate) struct Context<'a> {
    pub(crate) options: &'a ReadOptions,
    pub(crate) limits: &'a Limits,
    pub(crate) notes: Notes,
    /// Whether the file being read shares its options with the training file.
    pub(crate) is_test_file: bool,
    /// Whether the labels are looked up in a taxonomy, and do not spell one out.
    pub(crate) has_taxonomy: bool,
    /// The options that were guessed, each with its value.
    pub(crate) settled: Vec<(&'static str, String)>,
    /// Whether a doubt about a feature gets its safe reading and a note.
    pub(crate) takes_safe_readings: bool,
    /// The words that were found to stand for a missing number.
    pub(crate) gap_words: Vec<String>,
}

impl<'a> Context<'a> {
    pub(crate) fn new(options: &'a ReadOptions, limits: &'a Limits) -> Self {
        Self {
            options,
            limits,
            notes: Notes::default(),
            is_test_file: false,
            has_taxonomy: false,
            settled: Vec::new(),
            takes_safe_readings: false,
            gap_words: Vec::new(),
        }
    }

    /// Notes a guess, and the value of `option` that makes it no guess.
    pub(crate) fn settle(&mut self, option: &'static str, value: &str, note: String) {
        self.notes.decided(option, note);
        if !self.is_test_file && self.settled.iter().all(|settled| settled.0 != option) {
            self.settled.push((option, value.into()));
        }
    }

    /// Runs `read`, and starts each note that it leaves with `name`.
    pub(crate) fn about<T>(&mut self, name: &str, read: impl FnOnce(&mut Self) -> T) -> T {
        let earlier = self.notes.0.len();
        let result = read(self);
        self.notes.0[earlier..]
            .iter_mut()
            .for_each(|note| note.text.insert_str(0, &format!("{name}: ")));
        result
    }
}
