//! The kernel features that a preprocessor adds to its plain ones.

use std::ops::Range;

use nhsvm::Matrix;
use nhsvm::kernel::Nystrom;

use super::Preprocessor;
use super::input::Treatment;
use crate::column::Kind;

#[doc(hidden)]
impl Preprocessor {
    /// The features that a kernel would read: those of columns of numbers, and of sparse rows that
    /// are mostly filled. Words, categories and truly sparse rows stay linear.
    pub fn measurements(&self) -> Vec<u32> {
        let inputs = self.inputs.iter();
        let by_feature =
            inputs.flat_map(|input| std::iter::repeat_n(input, input.vocabulary.len()));
        let measured = (0..)
            .zip(by_feature)
            .filter(|(_, input)| match input.kind() {
                Kind::Sparse => input.treatment == Treatment::Measure,
                kind => kind == Kind::Numbers,
            });
        measured.map(|(feature, _)| feature).collect()
    }

    /// This with an RBF kernel fitted to `rows`, which it made. None if no measurement varies.
    pub fn with_kernel(&self, rows: &Matrix, gamma: f64, seed: u64) -> Option<Self> {
        let are_counts = (self.inputs.iter())
            .any(|input| input.kind() == Kind::Numbers && input.treatment == Treatment::Count);
        let kernel = Nystrom::fit(rows, &self.measurements(), are_counts, gamma, seed)?;
        let mut curved = self.clone();
        curved.kernel = Some(kernel.into());
        Some(curved)
    }

    /// Rows of plain features with the kernel's added, if there is one.
    pub fn curved(&self, plain: &Matrix) -> Matrix {
        match &self.kernel {
            Some(kernel) => kernel.expand(plain, self.factors.len()),
            None => plain.clone(),
        }
    }

    /// Where the kernel's features are among all.
    pub fn kernel_features(&self) -> Range<usize> {
        let count = self.kernel.as_ref().map_or(0, |kernel| kernel.features());
        self.factors.len()..self.factors.len() + count
    }
}
