//! How sure a calibrated classifier is of each row.

use nhsvm::confidence::{Climb, Coverage, Least, Probabilities};
use nhsvm::ndarray::{Array2, aview1};
use nhsvm::{Label, Matrix, Prediction};
use serde::{Deserialize, Serialize};

use super::{Classifier, Predictions, Records};
use crate::common::ErrorKind;
use crate::features::Doubt;
use crate::learning::estimator::LEAST_ROWS_TO_CALIBRATE;

use crate::common::{Error, Result};

/// What to work out for each row beside its confidence.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::Args))]
#[non_exhaustive]
pub struct Asking {
    /// List the K likeliest leaves with their probabilities
    #[cfg_attr(
        feature = "flags",
        arg(long, value_name = "K", allow_negative_numbers = true)
    )]
    pub top: Option<usize>,
    /// Answer with the deepest node that can be trusted, or not at all, so that at least this share of rows is not answered wrongly
    #[cfg_attr(
        feature = "flags",
        arg(long, value_name = "P", allow_negative_numbers = true)
    )]
    pub min_accuracy: Option<f64>,
    /// The same, but so that at least this share of the answers is right; rows without an answer do not count
    #[cfg_attr(
        feature = "flags",
        arg(
            long,
            value_name = "P",
            allow_negative_numbers = true,
            conflicts_with = "min_accuracy"
        )
    )]
    pub min_answer_accuracy: Option<f64>,
}

/// How sure the model is of one row. Of a row with nothing known, or with a number far beyond
/// those of the training rows, it says nothing.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Answer {
    /// False for a row of which it says nothing.
    pub is_known: bool,
    /// The probability of the predicted leaf; for a label set, the mean over its leaves.
    pub confidence: f64,
    /// The likeliest leaves with their probabilities, as many as were asked for.
    pub top: Vec<(usize, f64)>,
    /// The deepest node that can be trusted, with its probability. Without a least accuracy it is
    /// the likeliest leaf.
    pub node: Option<(usize, f64)>,
}

/// How sure the model is of each of some rows.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Answers {
    /// What was asked for.
    pub asking: Asking,
    /// One for each row.
    pub rows: Vec<Answer>,
    /// With a least accuracy, how deep the rows were answered.
    pub coverage: Option<Coverage>,
}

/// A row's doubts, and whether anything in it is known.
pub(super) type Doubts = (Vec<Doubt>, bool);

pub(super) fn is_trusted((doubts, is_known): &Doubts) -> bool {
    *is_known && !doubts.iter().any(Doubt::is_extreme)
}

impl Asking {
    /// Refuses what no model could answer, so that none need be read first.
    pub fn check(&self) -> Result<()> {
        if self.top == Some(0) {
            return Err(
                ErrorKind::Setting.because("the number of likeliest leaves must be at least 1")
            );
        }
        if self.min_accuracy.is_some() && self.min_answer_accuracy.is_some() {
            return Err(ErrorKind::Setting
                .because("give min_accuracy or min_answer_accuracy, and not both"));
        }
        Ok(self.least().map_or(Ok(()), Least::check)?)
    }

    /// What is to be promised of the answers, if anything.
    pub fn least(&self) -> Option<Least> {
        self.min_answer_accuracy
            .map(Least::Right)
            .or(self.min_accuracy.map(Least::NotWrong))
    }
}

impl Classifier {
    /// Whether it can give probabilities.
    pub fn is_calibrated(&self) -> bool {
        self.model().calibration().is_some()
    }

    /// The probability that each row lies at or below each node: rows × nodes.
    ///
    /// # Errors
    /// If it is not calibrated, or as for [`Self::predict`].
    pub fn probabilities(&self, rows: &Records) -> Result<Array2<f64>> {
        let features = rows.features(self.preprocessor())?;
        let mut all = Array2::zeros((features.rows(), self.model().taxonomy().len()));
        for (row, mut nodes) in all.outer_iter_mut().enumerate() {
            nodes.assign(&aview1(self.probabilities_of(&features, row)?.nodes()));
        }
        Ok(all)
    }

    /// Each row's confidence, its likeliest leaves, and the deepest node that can be trusted.
    ///
    /// # Errors
    /// If it is not calibrated, or on too few rows for that accuracy; or as for [`Self::predict`].
    pub fn answer(&self, rows: &Records, asking: &Asking) -> Result<Answers> {
        let features = rows.features(self.preprocessor())?;
        let trusted = Vec::from_iter(rows.doubts(self.preprocessor())?.iter().map(is_trusted));
        self.answers(
            &features,
            &self.model().predict_all(&features),
            &trusted,
            &[],
            asking,
        )
    }

    /// Whether it knows anything in each row. Without that, a prediction means nothing.
    ///
    /// # Errors
    /// As for [`Self::predict`].
    pub fn knows(&self, rows: &Records) -> Result<Vec<bool>> {
        Ok(rows
            .doubts(self.preprocessor())?
            .into_iter()
            .map(|row| row.1)
            .collect())
    }

    /// As [`Self::answer`], for what [`Self::predict_file`] gave.
    ///
    /// # Errors
    /// As for [`Self::answer`].
    pub fn answer_file(&self, rows: &Predictions, asking: &Asking) -> Result<Answers> {
        self.answers(
            &rows.features,
            &rows.predicted,
            &rows.is_trusted,
            &rows.deepest_nodes,
            asking,
        )
    }

    fn answers(
        &self,
        features: &Matrix,
        predicted: &[Prediction],
        is_trusted: &[bool],
        labels: &[Option<Label>],
        asking: &Asking,
    ) -> Result<Answers> {
        asking.check()?;
        let calibration = self.model().calibration().ok_or_else(uncalibrated)?;
        let threshold = asking
            .least()
            .map(|least| calibration.threshold(least))
            .transpose()?;
        let (mut rows, mut climbs) = (Vec::new(), Vec::new());
        for (row, prediction) in predicted.iter().enumerate() {
            let label = labels.get(row).and_then(Option::as_deref);
            if !is_trusted[row] {
                climbs.push(Climb::unanswered(label.is_some()));
                rows.push(Answer::default());
                continue;
            }
            let probabilities = self.probabilities_of(features, row)?;
            let node = probabilities.answer(threshold.unwrap_or(-1.0));
            climbs.push(probabilities.climb(label));
            rows.push(Answer {
                is_known: true,
                confidence: probabilities.confidence(&prediction.leaves),
                top: asking
                    .top
                    .map_or_else(Vec::new, |count| probabilities.top(count)),
                node: node.map(|node| (node, probabilities.nodes()[node])),
            });
        }
        let coverage = asking
            .least()
            .map(|least| calibration.coverage(&climbs, least))
            .transpose()?
            .flatten();
        Ok(Answers {
            asking: *asking,
            rows,
            coverage,
        })
    }

    fn probabilities_of(&self, features: &Matrix, row: usize) -> Result<Probabilities<'_>> {
        self.model()
            .probabilities(features.row(row))
            .ok_or_else(uncalibrated)
    }
}

fn uncalibrated() -> Error {
    ErrorKind::NotCalibrated.because(format!("this model is not calibrated, so it has no probabilities. Train it again on {LEAST_ROWS_TO_CALIBRATE} rows or more, \
         with --calibrate or --tune (in code, the option calibrate or tune), or export it from the explorer"
    ))
}
