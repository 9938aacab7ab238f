//! What to know before a model is saved: whether it is as good as the one that was measured, and
//! what its file gives away.

use nhsvm::Model;
use nhsvm::metrics::overlap;
use serde::Serialize;

use super::verdict::points;
use super::{Estimate, Sample};
use crate::common::count;
use crate::learning::Classifier;

/// A word is rare in fewer rows than this.
pub(super) const LEAST_WORD_ROWS: u32 = 3;
const ERRORS_TO_FAIL: f64 = 2.0;

/// What a model file gives away of its training rows.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Exposure {
    /// What it says of rare words and categories, if it holds any.
    pub rare_words: Option<String>,
    /// The [`min_word_rows`](crate::Features::min_word_rows) that leaves them out.
    pub min_word_rows: u32,
    /// What it says of a kernel's landmarks, if there are any.
    pub landmarks: Option<String>,
}

impl Exposure {
    /// What [`Evaluation::cost_of_rare_words`](super::Evaluation::cost_of_rare_words) gave, in a sentence.
    pub fn worded_cost(change: Estimate) -> String {
        let signed = |share: f64| {
            if share > 0.0 {
                format!("+{}", points(share))
            } else {
                points(share).replace('-', "−")
            }
        };
        let [mean, low, high] = [change.mean, change.low, change.high].map(signed);
        format!("Leaving them out changes the accuracy by {mean} points ({low} to {high}).")
    }
}

impl Sample {
    /// That of a model of these rows.
    pub fn exposure(&self) -> Exposure {
        // Class names are no secret, but they count towards keeping a word.
        let train = self.train.for_training();
        let (matrix, landmarks) = (train.features(), self.preprocessor.kernel_features().len());
        let mut holding = vec![0; matrix.columns()];
        for row in 0..matrix.rows() {
            matrix
                .row(row)
                .entries()
                .for_each(|(feature, value)| holding[feature] += u32::from(value != 0.0));
        }

        let is_rare = |feature: usize| (1..LEAST_WORD_ROWS).contains(&holding[feature]);
        let has_rare = self.preprocessor.word_features().any(is_rare);
        Exposure {
            rare_words: has_rare.then(|| {
                "A model file reveals its training rows: it holds their rare words, such as names and numbers, and their weights show which stood together and with what label.".into()
            }),
            min_word_rows: LEAST_WORD_ROWS,
            landmarks: (landmarks > 0).then(|| format!("A model file with a kernel holds the numbers of whole training rows, as its landmarks: here about {}.", count(landmarks, "row"))),
        }
    }

    /// Why a model that was trained on the held-out rows too should not replace the `measured` one,
    /// if it should not: having seen those rows, it must not do clearly worse on them.
    pub fn objection_to_refit(&self, measured: &Model, refitted: &Classifier) -> Option<String> {
        let rows = Vec::from_iter(self.test_rows());
        let features = refitted
            .preprocessor()
            .transform(&self.table()?.rows.columns, &rows);
        let scores = |predicted: Vec<nhsvm::Prediction>| {
            Vec::from_iter(
                predicted
                    .iter()
                    .zip(self.test.labels())
                    .map(|(own, label)| overlap(label, &own.leaves)),
            )
        };
        let (before, after) = (
            scores(measured.predict_all(self.test.features())),
            scores(refitted.model().predict_all(&features)),
        );
        let losses = || {
            before
                .iter()
                .zip(&after)
                .map(|(before, after)| before - after)
        };
        let is_worse = losses().sum::<f64>()
            > ERRORS_TO_FAIL * losses().map(|loss| loss * loss).sum::<f64>().sqrt();
        is_worse.then(|| {
            let [before, after] = [&before, &after].map(|scores| points(scores.iter().sum::<f64>() / scores.len() as f64));
            format!("Trained again on all rows, the model scored {after}% on the rows that had been held out, where it had scored {before}%. So the model that was measured is kept.")
        })
    }
}
