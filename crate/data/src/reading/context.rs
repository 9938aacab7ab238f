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
}

impl<'a> Context<'a> {
    pub(crate) fn new(options: &'a ReadOptions, limits: &'a Limits) -> Self {
        Self {
            options,
            limits,
            notes: Notes::default(),
            is_test_file: false,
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
