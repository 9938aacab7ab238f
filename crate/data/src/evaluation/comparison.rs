//! Several models' outcomes on the same rows.

use std::ops::Range;
use std::sync::Arc;

use nhsvm::Label;
use nhsvm::metrics::{self, ConfusionCell, Metrics, overlap};

use super::baseline::commonest;
use super::folds::FOLDS;
use super::interval::{Claims, Estimate, Spread};
use super::outcomes::{Outcomes, Predicted};
use super::{Basis, Sample};
use crate::common::{ErrorKind, Result};

/// One model in a comparison.
pub(super) struct Compared {
    pub name: String,
    /// Its `rounds` are those of the comparison's basis, so one split has one.
    pub outcomes: Outcomes,
    pub predicted: Predicted,
}

/// The source of every figure. Models are numbered by their place among those that it was given.
pub struct Comparison {
    pub(super) sample: Arc<Sample>,
    pub(super) models: Vec<Compared>,
    /// Until every model has a round of cross-validation, the held-out rows stand in for it.
    pub(super) basis: Basis,
    /// The rows that accuracy is measured on.
    pub(super) tested: Range<usize>,
    untested_share: f64,
}

impl Comparison {
    /// Each of `models` comes with the name that sentences and headings call it by.
    ///
    /// # Errors
    /// If no row has been judged, or the outcomes are of other rows.
    pub fn new(sample: &Arc<Sample>, models: Vec<(String, Outcomes)>) -> Result<Self> {
        let fits = |(_, Outcomes { own, typical, .. }): &(String, Outcomes)| {
            let mut leaves = [Some(own), typical.as_ref()]
                .into_iter()
                .flatten()
                .flat_map(|predicted| &predicted.leaves)
                .flatten();
            own.leaves.len() == sample.len() && leaves.all(|&leaf| leaf < sample.taxonomy().len())
        };
        if models.is_empty() || !models.iter().all(fits) {
            return Err(ErrorKind::Rows.because("the models were evaluated on other rows"));
        }
        let is_crossed = models
            .iter()
            .all(|(_, outcomes)| outcomes.typical.is_some());
        let (basis, tested) = match sample.basis() {
            _ if is_crossed => (Basis::CrossValidation, 0..sample.len()),
            Basis::TestRows => (Basis::TestRows, sample.test_rows()),
            _ => (Basis::HeldOut, sample.test_rows()),
        };
        if tested.is_empty() {
            return Err(ErrorKind::Rows.because("there are no rows to test on"));
        }
        let compared = |(name, mut outcomes): (String, Outcomes)| {
            let predicted = outcomes
                .typical
                .take()
                .filter(|_| is_crossed)
                .unwrap_or_else(|| {
                    outcomes.rounds = vec![scores(sample, |row| &outcomes.own.leaves[row])];
                    // A first look is of another split than these were measured on.
                    outcomes.halved.take_if(|_| basis != sample.basis());
                    outcomes.own.clone()
                });
            Compared {
                name,
                outcomes,
                predicted,
            }
        };
        Ok(Self {
            sample: Arc::clone(sample),
            models: models.into_iter().map(compared).collect(),
            untested_share: if basis == Basis::HeldOut {
                sample.untested_share()
            } else {
                0.0
            },
            basis,
            tested,
        })
    }

    pub(super) fn predicted(&self, model: usize, row: usize) -> &Label {
        &self.models[model].predicted.leaves[row]
    }

    pub(super) fn rounds(&self) -> usize {
        self.models
            .iter()
            .map(|model| model.outcomes.rounds.len())
            .min()
            .unwrap_or(1)
    }

    /// The mean of the tested rows' `score`.
    pub(super) fn mean(&self, score: impl Fn(usize) -> f64) -> f64 {
        self.tested.clone().map(score).sum::<f64>() / self.tested.len() as f64
            * (1.0 - self.untested_share)
    }

    /// That of one round's `score(round, row)`. More rounds steady the mean, but bring no more rows.
    fn spread(&self, rounds: usize, score: impl Fn(usize, usize) -> f32) -> Spread {
        let of_round = |round| {
            let scores = self
                .tested
                .clone()
                .map(|row| (self.sample.unit(row), f64::from(score(round, row))));
            Spread::of(
                scores,
                self.untested_share,
                self.basis == Basis::CrossValidation,
            )
        };
        Spread::average((0..rounds).map(of_round))
    }

    pub(super) fn measured(&self, model: usize) -> f64 {
        self.mean(|row| overlap(self.sample.label(row), self.predicted(model, row)))
    }

    /// The model's accuracy on new rows; for label sets, its overlap. Where rows were held out of
    /// its own file, the interval reaches higher by what training on those too would add.
    pub fn accuracy(&self, model: usize) -> Estimate {
        let rounds = &self.models[model].outcomes.rounds;
        let estimate = self
            .spread(rounds.len(), |round, row| rounds[round][row])
            .share(self.measured(model));
        Estimate {
            high: (estimate.high + self.growth(model)).min(1.0),
            ..estimate
        }
    }

    /// What all rows would add, were each doubling worth as much as the last one was.
    pub(super) fn growth(&self, model: usize) -> f64 {
        let halved = self.models[model]
            .outcomes
            .halved
            .as_ref()
            .filter(|_| self.sample.is_split());
        let trained = match self.basis {
            Basis::CrossValidation => 1.0 - 1.0 / FOLDS as f64,
            _ => self.sample.train.len() as f64 / self.sample.len() as f64,
        };
        let last = halved.map(|halved| self.measured(model) - self.mean(|row| halved[row].into()));
        last.unwrap_or(0.0).max(0.0) * -libm::log2(trained)
    }

    /// The mean of each row's score from 0 to 1.
    pub(super) fn share(&self, scores: &[f32]) -> Estimate {
        self.spread(1, |_, row| scores[row])
            .share(self.mean(|row| scores[row].into()))
    }

    /// `a`'s accuracy less `b`'s, row by row.
    pub(super) fn difference(&self, a: usize, b: usize) -> Estimate {
        let [one, other] = [a, b].map(|model| &self.models[model].outcomes.rounds);
        let spread = self.spread(self.rounds(), |round, row| {
            one[round][row] - other[round][row]
        });
        spread.difference(self.measured(a) - self.measured(b), Claims::Six)
    }

    /// The model's accuracy less the mean of `scores`, row by row.
    pub(super) fn lead_over(&self, model: usize, scores: &[f32]) -> Estimate {
        let rounds = &self.models[model].outcomes.rounds;
        let spread = self.spread(rounds.len(), |round, row| rounds[round][row] - scores[row]);
        spread.difference(
            self.measured(model) - self.mean(|row| scores[row].into()),
            Claims::Six,
        )
    }

    /// The mean of `scores`, which are of the first round's folds, less the model's on those.
    pub(super) fn lead_over_first_round(&self, scores: &[f32], model: usize) -> Estimate {
        let lead = |row: usize| scores[row] - self.models[model].outcomes.rounds[0][row];
        self.spread(1, |_, row| lead(row))
            .difference(self.mean(|row| lead(row).into()), Claims::One)
    }

    /// The answer that needs no model, and each row's score by it. Under cross-validation it is
    /// taken from all rows: a fold's commonest class is by that very fact rarer in the rows held out.
    pub(super) fn baseline(&self) -> (Label, Vec<f32>) {
        let known = if self.basis == Basis::TestRows {
            self.sample.train.len()
        } else {
            self.sample.len()
        };
        let answer = commonest((0..known).map(|row| self.sample.label(row)));
        let scores = scores(&self.sample, |_| &answer);
        (answer, scores)
    }

    /// Accuracy and exact match count the untested classes as misses; the rest are over the
    /// tested rows alone.
    pub fn metrics(&self, model: usize) -> Metrics {
        let (truth, predicted) = self.labels(model);
        let mut measured = metrics::evaluate(self.sample.taxonomy(), &truth, predicted);
        measured.count_as_misses(self.untested_share);
        measured
    }

    /// Among the classes that the taxonomy has.
    pub fn confusion_matrix(&self, model: usize) -> Vec<ConfusionCell> {
        let (truth, predicted) = self.labels(model);
        let mut cells = metrics::confusion(&truth, predicted);
        cells.retain(|cell| cell.truth < self.sample.taxonomy().len());
        cells
    }

    fn labels(&self, model: usize) -> (Vec<Label>, &[Label]) {
        let truth = self
            .tested
            .clone()
            .map(|row| self.sample.label(row).clone());
        (
            truth.collect(),
            &self.models[model].predicted.leaves[self.tested.clone()],
        )
    }
}

fn scores<'a>(sample: &Sample, predicted: impl Fn(usize) -> &'a Label) -> Vec<f32> {
    (0..sample.len())
        .map(|row| overlap(sample.label(row), predicted(row)) as f32)
        .collect()
}
