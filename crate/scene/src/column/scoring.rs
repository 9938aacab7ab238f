//! How a column scores one place or row.

use nhsvm::confidence::Least;
use nhsvm::inference::Prediction;
use nhsvm::{Label, Matrix};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::ColumnFit;
use crate::{Result, RowSet};

#[derive(Debug, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Query {
    Place {
        x: f64,
        y: f64,
    },
    Row {
        set: RowSet,
        key: i32,
    },
    /// One value for each of the dataset's `input_columns`.
    Typed {
        values: Vec<String>,
    },
}

/// The last four fields are only for a row whose label is known.
#[derive(Debug, Serialize, Tsify)]
pub struct Scoring {
    /// Each node's U_n·x.
    pub node_scores: Vec<f64>,
    /// At the scene's least accuracy, once the column is calibrated.
    pub trusted: Option<Trusted>,
    pub predicted: LabelPath,
    pub runner_up: Option<LabelPath>,
    pub truth: Option<LabelPath>,
    /// The wrong label that is furthest inside its margin, or nearest to it.
    pub violator: Option<LabelPath>,
    /// The lead that the truth needs over the violator.
    pub required_margin: Option<f64>,
    pub loss: Option<f64>,
}

/// The deepest node that can be trusted, if any can.
#[derive(Debug, Serialize, Tsify)]
pub struct Trusted {
    pub node: Option<usize>,
    pub probability: Option<f64>,
}

/// A label and its score.
#[derive(Debug, Serialize, Tsify)]
pub struct LabelPath {
    pub leaves: Vec<usize>,
    /// The leaves with their ancestors, from the root down.
    pub nodes: Vec<usize>,
    /// The sum of those nodes' scores.
    pub score: f64,
}

impl ColumnFit {
    /// `None` if there is no model yet, or no such row.
    pub fn score(&self, query: &Query) -> Result<Option<Scoring>> {
        let (Some(model), Some((row, truth))) = (self.calibrated_model(), self.subject(query)?)
        else {
            return Ok(None);
        };
        let row = self.data.sample.preprocessor.curved(&row);
        let explained = model.explain(row.row(0), &truth);
        let threshold = (model.calibration().zip(self.min_accuracy))
            .and_then(|(calibration, least)| calibration.threshold(Least::Right(least)).ok());
        let trusted =
            threshold
                .zip(model.probabilities(row.row(0)))
                .map(|(threshold, probabilities)| {
                    let node = probabilities.answer(threshold);
                    Trusted {
                        node,
                        probability: node.map(|node| probabilities.nodes()[node]),
                    }
                });
        let path = |leaves: Label, score| LabelPath {
            nodes: model.taxonomy().closure(&leaves),
            leaves,
            score,
        };
        let found = |label: Prediction| path(label.leaves, label.score);
        Ok(Some(Scoring {
            node_scores: explained.node_scores,
            trusted,
            predicted: found(explained.prediction),
            runner_up: explained.runner_up.map(found),
            truth: explained.true_score.map(|score| path(truth, score)),
            required_margin: explained
                .violator
                .as_ref()
                .and(Some(explained.required_margin)),
            violator: explained.violator.map(found),
            loss: explained.true_score.and(Some(explained.loss)),
        }))
    }

    /// The plain features and the label.
    fn subject(&self, query: &Query) -> Result<Option<(Matrix, Label)>> {
        Ok(match query {
            Query::Place { x, y } => Some((
                self.data.projection.viewport.plane.lift([[*x, *y]]),
                Vec::new(),
            )),
            Query::Row { set, key } => {
                let rows = self.data.rows(*set);
                let row = rows.keys.iter().position(|other| other == key);
                row.map(|row| {
                    (
                        rows.dataset.features().select(&[row]),
                        rows.dataset
                            .taxonomy()
                            .known(&rows.dataset.labels()[row])
                            .to_vec(),
                    )
                })
            }
            Query::Typed { values } => Some((
                self.data
                    .projection
                    .apply(self.data.base.preprocessor.typed_row(values)?),
                Vec::new(),
            )),
        })
    }
}
