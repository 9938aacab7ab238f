//! How large an input may be.

use crate::common::{Error, ErrorKind, Result, count};
use crate::reading::FileKind;

const MEGABYTE: u64 = 1_000_000;

/// Sizes beyond which an input is refused before it takes memory.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub(crate) file_bytes: u64,
    /// For model files and scene files. The page must open all that it can write.
    saved_bytes: u64,
    pub(crate) rows: usize,
    pub(crate) nodes: usize,
    pub(crate) depth: usize,
    /// For what a file expands to: a workbook's contents, or a taxonomy's paths.
    pub(crate) unpacked_bytes: u64,
    training_bytes: u64,
    advice: &'static str,
}

impl Limits {
    /// What a browser tab holds with ease.
    pub const PAGE: Self = Self {
        file_bytes: 100 * MEGABYTE,
        saved_bytes: 1000 * MEGABYTE,
        rows: 200_000,
        nodes: 100_000,
        depth: 256,
        unpacked_bytes: 400 * MEGABYTE,
        training_bytes: 900 * MEGABYTE,
        advice: " in the browser; the command-line tool nhsvm takes larger data",
    };

    /// Only what guards against files that expand without bound.
    pub const NATIVE: Self = Self {
        file_bytes: u64::MAX,
        saved_bytes: u64::MAX,
        rows: usize::MAX / 2,
        nodes: 50_000_000,
        depth: 10_000,
        unpacked_bytes: 4000 * MEGABYTE,
        training_bytes: u64::MAX,
        advice: "",
    };

    /// Refuses a file by its size alone, so that it need not be loaded.
    pub fn check_file(&self, name: &str, bytes: u64) -> Result<()> {
        self.check_bytes("the file is", bytes, self.file_bytes)
            .map_err(|error| error.in_file(name))
    }

    /// The same for a file that may be a saved model or scene, which its `start` tells.
    pub fn check_any_file(&self, name: &str, start: &[u8], bytes: u64) -> Result<()> {
        let file_bytes = FileKind::of_saved(start).map_or(self.file_bytes, |_| self.saved_bytes);
        Self {
            file_bytes,
            ..*self
        }
        .check_file(name, bytes)
    }

    pub(crate) fn check_bytes(&self, subject: &str, bytes: u64, most: u64) -> Result<()> {
        if bytes <= most {
            return Ok(());
        }
        let (size, most) = (bytes.div_ceil(MEGABYTE), most / MEGABYTE);
        Err(ErrorKind::TooLarge.because(format!(
            "{subject} {size} MB, above the limit of {most} MB{}",
            self.advice
        )))
    }

    pub(crate) fn check_training(&self, bytes: u64) -> Result<()> {
        self.check_bytes(
            "training one model would take about",
            bytes,
            self.training_bytes,
        )
    }

    pub(crate) fn check_count(&self, noun: &str, number: usize, most: usize) -> Result<()> {
        if number <= most {
            Ok(())
        } else {
            Err(self.exceeded(noun, most))
        }
    }

    pub(crate) fn exceeded(&self, noun: &str, most: usize) -> Error {
        ErrorKind::TooLarge.because(format!(
            "there are more than {}, the limit{}",
            count(most, noun),
            self.advice
        ))
    }
}
