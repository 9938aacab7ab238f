//! The kernel's features. They are made of the blocks' features, and not of a column.

use std::ops::Range;

use nhsvm::Matrix;
use nhsvm::kernel::Nystrom;

use super::Preprocessor;
use super::part::Part;
use crate::common::{ErrorKind, Result};

impl Preprocessor {
    /// The features that a kernel would read: those of columns of numbers, and of sparse rows that
    /// are mostly filled. Words, categories and truly sparse rows stay linear.
    pub fn measurements(&self) -> Vec<u32> {
        let numeric = self.blocks().filter(|placed| placed.block.is_numeric());
        let features = numeric.flat_map(|placed| placed.first..placed.first + placed.block.len());
        features.map(|feature| feature as u32).collect()
    }

    /// This with an RBF kernel fitted to `rows`, which it made. None if no measurement varies.
    pub fn with_kernel(&self, rows: &Matrix, gamma: f64, seed: u64) -> Option<Self> {
        let are_counts = self
            .blocks()
            .any(|placed| placed.block.is_numeric() && placed.block.part() == Part::TERMS);
        let kernel = Nystrom::fit(rows, &self.measurements(), are_counts, gamma, seed)?;
        Some(Self {
            kernel: Some(kernel.into()),
            ..self.clone()
        })
    }

    /// The same for a kernel that the user asked for.
    pub(crate) fn needing_kernel(&self, rows: &Matrix, gamma: f64, seed: u64) -> Result<Self> {
        self.with_kernel(rows, gamma, seed).ok_or_else(|| ErrorKind::Setting.because(
            "the RBF kernel needs a column of numbers that vary, and there is none: text, categories and sparse rows do not count",
        ))
    }

    /// Rows of plain features with the kernel's added, if there is one.
    pub fn curved(&self, plain: &Matrix) -> Matrix {
        match &self.kernel {
            Some(kernel) => kernel.expand(plain, self.block_features()),
            None => plain.clone(),
        }
    }

    /// Where the kernel's features are among all.
    pub fn kernel_features(&self) -> Range<usize> {
        let first = self.block_features();
        first..first + self.kernel.as_ref().map_or(0, |kernel| kernel.features())
    }
}
