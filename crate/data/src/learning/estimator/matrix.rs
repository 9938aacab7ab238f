//! Training on a matrix that the caller made.

use std::sync::Arc;

use nhsvm::Dataset;

use super::{Estimator, Fit, Start};
use crate::common::{ErrorKind, Result};
use crate::features::Preprocessor;
use crate::learning::Classifier;

impl Estimator {
    /// Trains on all of `rows`, dense or sparse, with their values as they are. Labels and groups
    /// are integers, and nothing is named or turned into text. The matrix is not copied, unless
    /// `features` asks for an intercept or a kernel. Tuning leaves the features as given.
    ///
    /// ```
    /// use std::sync::Arc;
    /// use nhsvm::{Dataset, Matrix, Taxonomy};
    /// use nhsvm_data::Estimator;
    ///
    /// let taxonomy = Arc::new(Taxonomy::from_edges(&[("pet", "cat"), ("pet", "dog")])?);
    /// let [cat, dog] = [taxonomy.leaves()[0], taxonomy.leaves()[1]];
    /// let matrix = Matrix::sparse(3, vec![0, 1, 3, 4], vec![0, 0, 1, 2], vec![1.0; 4])?;
    /// let labels = vec![vec![cat], vec![cat], vec![dog]];
    /// let rows = Dataset::new(taxonomy, matrix, labels)?.with_groups(vec![0, 0, 1])?;
    ///
    /// let classifier = Estimator::default().fit_matrix(&rows)?;
    /// let new = Matrix::dense(3, vec![0.0, 0.0, 1.0])?;
    /// assert_eq!(classifier.predict(&new.into())?[0].leaves, [dog]);
    /// # Ok::<(), nhsvm_data::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`Self::start`].
    pub fn fit_matrix(&self, rows: &Dataset) -> Result<Classifier> {
        self.run(|| self.start_matrix(rows))
    }

    /// Starts the same fit, for the caller to step.
    ///
    /// # Errors
    /// As for [`Self::start`].
    pub fn start_matrix(&self, rows: &Dataset) -> Result<Fit> {
        self.check()?;
        self.features.check_without_text()?;
        self.check_rows(rows)?;
        let columns = u32::try_from(rows.features().columns())
            .ok()
            .filter(|&columns| columns > 0);
        let columns = columns.ok_or_else(|| {
            ErrorKind::Rows.because("the matrix must have from 1 to 2³² − 1 columns")
        })?;
        let mut preprocessor = Preprocessor::of_matrix(columns, self.features.intercept);
        if let Some(gamma) = self.features.rbf_gamma() {
            preprocessor = preprocessor.needing_kernel(rows.features(), gamma, self.seed)?;
        }
        let train = match preprocessor.features() == columns as usize {
            true => rows.clone(),
            false => {
                rows.mapped(&|rows| preprocessor.extended(rows).unwrap_or_else(|| rows.clone()))
            }
        };
        self.start_from(Start {
            train: &train,
            preprocessor: Arc::new(preprocessor),
            alpha: None,
            warm_start: None,
        })
    }
}
