//! A trained model that takes rows as people have them. All front ends predict through this.

mod answers;

mod file_rows;
mod model_file;
mod records;

use nhsvm::metrics::{Metrics, evaluate};
use nhsvm::ndarray::Array2;
use nhsvm::selection::Curve;
use nhsvm::{Certificate, Dataset, Explanation, Model, Prediction, Status};

use crate::common::{Result, Source};
use crate::features::{Features, Preprocessor};
use crate::learning::{FeatureTrial, Prepared};
use crate::reading::{Limits, ReadOptions};
pub use answers::{Answer, Answers, Asking};
pub use file_rows::Predictions;
pub use model_file::ModelFile;
pub use records::Records;

/// A model with the preprocessing that makes its features. Clones share their contents.
/// [`Estimator`](crate::Estimator) has an example.
#[derive(Clone, Debug)]
pub struct Classifier {
    file: ModelFile,
    training: Option<Training>,
}

/// How a classifier's fit went.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Training {
    /// Why the solver stopped.
    pub status: Status,
    /// How near the model is to the optimum.
    pub certificate: Certificate,
    /// The certificates on the way there.
    pub history: Vec<Certificate>,
    /// The features that it was given, or that tuning chose.
    pub features: Features,
    /// The rows that it was trained on.
    pub rows: usize,
    /// How its settings were chosen, if they were tuned.
    pub tuning: Option<Tuning>,
}

/// What tuning found. The chosen settings are the model's [`Model::spec`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tuning {
    /// That of the chosen settings, from 0 to 1.
    pub held_out_accuracy: f64,
    /// That of all the settings tried.
    pub curves: Vec<Curve>,
    /// The other features that were tried, in order.
    pub feature_trials: Vec<FeatureTrial>,
    /// False if the choosing was cut short.
    pub is_complete: bool,
    /// Whether the chosen λ is the strongest or weakest within reach of the start, so that a
    /// better one may lie beyond it.
    pub is_at_edge: bool,
}

impl Classifier {
    pub(crate) fn trained(file: ModelFile, training: Training) -> Self {
        Self {
            file,
            training: Some(training),
        }
    }

    /// Opens a model file.
    ///
    /// # Errors
    /// If it is no model file, is damaged, or comes from a later release.
    pub fn load(source: Source<'_>) -> Result<Self> {
        ModelFile::read(source).map(|file| Self {
            file,
            training: None,
        })
    }

    /// The text of its model file. The weights of a large sparse model are rounded, to keep it small.
    pub fn save(&self) -> String {
        self.file.to_json()
    }

    /// The same with every weight as it is, so that the loaded model gives the very same scores.
    pub fn save_exact(&self) -> String {
        self.file.to_exact_json()
    }

    /// The model: its taxonomy, settings, α and weights.
    pub fn model(&self) -> &Model {
        self.file.model()
    }

    /// What makes its features, with the names of its columns and features.
    pub fn preprocessor(&self) -> &Preprocessor {
        self.file.preprocessor()
    }

    /// How its fit went. A model file does not keep this.
    pub fn training(&self) -> Option<&Training> {
        self.training.as_ref()
    }

    /// The best label for each row.
    ///
    /// # Errors
    /// If a column is missing, or a value does not suit its column.
    pub fn predict(&self, rows: &Records) -> Result<Vec<Prediction>> {
        Ok(self
            .model()
            .predict_all(&*rows.features(self.preprocessor())?))
    }

    /// The same for each row of a file, which is scored too if it has labels.
    ///
    /// # Errors
    /// If the file cannot be read, or lacks a column of the training data.
    pub fn predict_file(
        &self,
        source: Source<'_>,
        options: &ReadOptions,
        limits: &Limits,
    ) -> Result<Predictions> {
        self.file.predict(source, options, limits)
    }

    /// Every leaf's score for each row: rows × leaves, in the order of the taxonomy's leaves.
    ///
    /// # Errors
    /// As for [`Self::predict`].
    pub fn scores(&self, rows: &Records) -> Result<Array2<f64>> {
        Ok(self
            .model()
            .leaf_scores(&*rows.features(self.preprocessor())?))
    }

    /// Each row's score at every node, with its best label and the runner-up.
    ///
    /// # Errors
    /// As for [`Self::predict`].
    pub fn explain(&self, rows: &Records) -> Result<Vec<Explanation>> {
        let features = rows.features(self.preprocessor())?;
        let explain = |row| self.model().explain(features.row(row), &[]);
        Ok((0..features.rows()).map(explain).collect())
    }

    /// Measures it on the test rows of the data that it was trained on. None if there are none.
    pub fn evaluate(&self, data: &Prepared) -> Option<Metrics> {
        if data.preprocessor == *self.preprocessor() {
            return self.measure(&data.test);
        }
        self.measure(&data.test_rows_by(self.preprocessor())?)
    }

    /// The same for rows that have its features.
    pub fn measure(&self, rows: &Dataset) -> Option<Metrics> {
        let predicted = self.model().predict_all(rows.features());
        let leaves: Vec<_> = predicted
            .into_iter()
            .map(|prediction| prediction.leaves)
            .collect();
        (!rows.is_empty()).then(|| evaluate(self.model().taxonomy(), rows.labels(), &leaves))
    }

    /// The ids of a prediction's leaves.
    pub fn ids(&self, prediction: &Prediction) -> Vec<&str> {
        let taxonomy = self.model().taxonomy();
        prediction
            .leaves
            .iter()
            .map(|&leaf| taxonomy.id(leaf))
            .collect()
    }
}
