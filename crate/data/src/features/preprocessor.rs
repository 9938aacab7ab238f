//! A fitted recipe that turns any row into a model's features.

use std::sync::Arc;

use nhsvm::kernel::Nystrom;
use nhsvm::{Matrix, MatrixBuilder};
use serde::{Deserialize, Serialize};

use super::Weighting;
use super::input::{Input, Treatment, Vocabulary};
use super::terms::{TermWeights, set_length};
use crate::column::{Column, Kind};
use crate::schema::Schema;

/// Turns rows into features. The inputs' features come in order, then any kernel's, then the constant.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Preprocessor {
    pub(crate) inputs: Vec<Input>,
    /// Each feature's training mean, which also stands in for a missing value.
    pub(super) centers: Vec<f64>,
    pub(super) is_centered: bool,
    /// What multiplies each feature: a scale, or a term's inverse document frequency.
    pub(super) factors: Vec<f64>,
    pub(super) terms: TermWeights,
    /// Those of runs of characters, if there are any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) run_terms: Option<TermWeights>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) kernel: Option<Arc<Nystrom>>,
    pub(super) constant: Option<f64>,
    #[serde(default, skip_serializing_if = "Schema::is_empty")]
    pub(crate) schema: Schema,
}

impl Preprocessor {
    /// For features made elsewhere: each `(name, center, factor)` gives `(value - center) * factor`,
    /// and `constant` follows them.
    #[doc(hidden)]
    pub fn affine(
        columns: impl IntoIterator<Item = (String, f64, f64)>,
        constant: Option<f64>,
    ) -> Self {
        let (inputs, (centers, factors)) = columns
            .into_iter()
            .map(|(name, center, factor)| {
                (
                    Input {
                        name,
                        vocabulary: Vocabulary::Number,
                        treatment: Treatment::Measure,
                    },
                    (center, factor),
                )
            })
            .unzip();
        let terms = TermWeights {
            weighting: Weighting::None,
            mean_count: 1.0,
            length: 1.0,
        };
        Self {
            inputs,
            centers,
            is_centered: true,
            factors,
            terms,
            run_terms: None,
            kernel: None,
            constant,
            schema: Schema::default(),
        }
    }

    /// The number of features, the constant included.
    pub fn features(&self) -> usize {
        self.kernel_features().end + usize::from(self.has_constant())
    }

    /// Whether the last feature is a constant.
    pub fn has_constant(&self) -> bool {
        self.constant.is_some()
    }

    /// The features' names, in order, without the constant.
    pub fn feature_names(&self) -> impl Iterator<Item = String> + '_ {
        let kernel =
            (1..=self.kernel_features().len()).map(|number| format!("kernel feature {number}"));
        self.inputs
            .iter()
            .flat_map(|input| (0..input.vocabulary.len()).map(|entry| input.feature_name(entry)))
            .chain(kernel)
    }

    /// The `(center, factor)` with which a number becomes this feature, as `(value - center) * factor`.
    /// Words, categories and constant columns have none.
    #[doc(hidden)]
    pub fn scaling(&self, feature: usize) -> Option<(f64, f64)> {
        let mut by_feature = self
            .inputs
            .iter()
            .flat_map(|input| std::iter::repeat_n(input, input.vocabulary.len()));
        let input = by_feature.nth(feature)?;
        let is_scaled = input.treatment == Treatment::Measure
            && input.kind() != Kind::Categories
            && self.factors[feature] != 0.0;
        is_scaled.then(|| {
            (
                if self.is_centered {
                    self.centers[feature]
                } else {
                    0.0
                },
                self.factors[feature],
            )
        })
    }

    /// The columns that a row needs, in order.
    pub fn input_names(&self) -> impl Iterator<Item = &str> {
        self.inputs.iter().map(|input| input.name.as_str())
    }

    /// The columns that held the training rows' labels.
    #[doc(hidden)]
    pub fn label_names(&self) -> impl Iterator<Item = &str> {
        self.schema.labels.iter().map(|(name, _)| name.as_str())
    }

    /// Adds a constant feature, unless there is one.
    pub(crate) fn add_constant(&mut self) {
        self.constant.get_or_insert(1.0);
    }

    /// Whether some column is free text.
    #[doc(hidden)]
    pub fn has_text(&self) -> bool {
        self.inputs.iter().any(|input| input.kind() == Kind::Text)
    }

    /// Whether every row has about length 1, whatever its values.
    pub(crate) fn scales_rows(&self) -> bool {
        self.inputs.iter().all(|input| match input.treatment {
            Treatment::Measure => {
                self.is_centered && self.constant.is_some_and(|constant| constant < 1.0)
            }
            _ => self.terms.weighting != Weighting::None,
        })
    }

    /// The features of `rows`. The columns must match the inputs in order and kind.
    pub(crate) fn transform(&self, columns: &[Column], rows: &[usize]) -> Matrix {
        let mut matrix = MatrixBuilder::new(self.features() - self.kernel_features().len());
        let mut runs = Vec::new();
        let (mut measures, mut counts, mut weights) = (Vec::new(), Vec::new(), Vec::new());
        for &row in rows {
            let mut first = 0;
            for (input, column) in self.inputs.iter().zip(columns) {
                let part = match input.treatment {
                    Treatment::Measure => &mut measures,
                    Treatment::Count => &mut counts,
                    Treatment::Weight => &mut weights,
                };
                if self.is_centered
                    && input.treatment == Treatment::Measure
                    && input.kind() == Kind::Sparse
                {
                    // Centring moves the zeros that a sparse row leaves out, too.
                    let start = part.len();
                    part.extend(
                        (first..first + input.vocabulary.len()).map(|feature| (feature, 0.0)),
                    );
                    input
                        .vocabulary
                        .read(column, row, |entry, value| part[start + entry].1 = value);
                } else {
                    input.vocabulary.read(column, row, |entry, value| {
                        let part = if input.vocabulary.is_run(entry) {
                            &mut runs
                        } else {
                            &mut *part
                        };
                        part.push((
                            first + entry,
                            if value.is_nan() {
                                self.centers[first + entry]
                            } else {
                                value
                            },
                        ));
                    });
                }
                first += input.vocabulary.len();
            }
            for (feature, value) in &mut measures {
                let center = if self.is_centered {
                    self.centers[*feature]
                } else {
                    0.0
                };
                *value = (*value - center) * self.factors[*feature];
            }
            measures.extend(self.constant.map(|constant| (first, constant)));
            self.terms.apply(&mut counts, &self.factors);
            self.run_terms
                .inspect(|terms| terms.apply(&mut runs, &self.factors));
            if self.terms.weighting != Weighting::None {
                set_length(&mut weights, self.terms.length);
            }
            let entries = measures
                .drain(..)
                .chain(counts.drain(..))
                .chain(runs.drain(..))
                .chain(weights.drain(..));
            matrix.push_row(entries.map(|(feature, value)| (feature as u32, value as f32)));
        }
        match self.kernel {
            Some(_) => self.curved(&matrix.finish()),
            None => matrix.finish(),
        }
    }

    /// How many features each row gives a value other than zero.
    pub(crate) fn filled_per_row(&self, columns: &[Column], rows: usize) -> Vec<usize> {
        let mut filled = vec![0; rows];
        for (input, column) in self.inputs.iter().zip(columns) {
            for (row, filled) in filled.iter_mut().enumerate() {
                input
                    .vocabulary
                    .read(column, row, |_, value| *filled += usize::from(value != 0.0));
            }
        }
        filled
    }

    /// A sentence on what is done to the values.
    pub(crate) fn describe(&self) -> String {
        let uses = |treatment| self.inputs.iter().any(|input| input.treatment == treatment);
        let steps = [
            (
                uses(Treatment::Measure) && self.is_centered,
                "numbers standardized",
            ),
            (
                uses(Treatment::Count) && self.terms.weighting == Weighting::TfIdf,
                "counts weighted by tf-idf",
            ),
            (
                uses(Treatment::Count) && self.terms.weighting == Weighting::Bm25,
                "counts weighted by BM25",
            ),
            (
                uses(Treatment::Weight) && self.terms.weighting != Weighting::None,
                "rows scaled to length 1",
            ),
            (self.has_constant(), "a constant feature added"),
        ];
        let taken: Vec<_> = steps
            .iter()
            .filter(|step| step.0)
            .map(|step| step.1)
            .collect();
        if taken.is_empty() {
            "as given".into()
        } else {
            taken.join(", ")
        }
    }

    /// Whether the parts agree in size, which a file edited by hand may not.
    pub(crate) fn is_whole(&self) -> bool {
        let features: usize = self.inputs.iter().map(|input| input.vocabulary.len()).sum();
        let dense = self
            .inputs
            .iter()
            .filter(|input| input.kind() != Kind::Sparse)
            .count();
        let is_placed = self.schema.width == 0 || self.schema.places.len() == dense;
        self.centers.len() == features
            && self.factors.len() == features
            && is_placed
            && self.kernel.as_ref().is_none_or(|kernel| kernel.is_whole())
    }
}
