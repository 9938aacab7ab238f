//! The parts of the training rows that tuning and calibrating hold out.

use super::evidence::Units;
use crate::split::{Split, blocks, folds, holdout};
use crate::{Dataset, Error, MatrixBuilder, Problem, Result};

const FOLDS: usize = 5;
/// With fewer rows or groups than this, one held-out part would be too small to judge by.
const FEW: usize = 1000;
/// With quick fits, fewer than this get five folds, which give more evidence than one.
pub(super) const SEVERAL: usize = 5000;
/// Fits are quick if the non-zero values times the nodes are at most this.
const QUICK: f64 = 1e7;

/// Calibrating fits no more folds once the held-out rows have this many labels between them.
const ENOUGH_LABELS: usize = 2000;
/// Its held-out rows times nodes are kept below this, though never below a few hundred rows.
const MOST_SCORES: usize = 10_000_000;
const LEAST_ROWS: usize = 300;

pub(super) struct Fold {
    pub train: Dataset,
    pub held_out: Dataset,
}

impl Fold {
    pub fn of(data: &Dataset, split: &Split) -> Self {
        Self {
            train: data.select(&split.train).for_training(),
            held_out: data.select(&split.held_out).with_fixed_rows(None),
        }
    }

    /// One for each split, or a refusal if there are none.
    pub fn all(data: &Dataset, splits: &[Split]) -> Result<Vec<Self>> {
        if splits.is_empty() {
            let units = if data.groups().is_some() {
                "groups"
            } else {
                "rows"
            };
            return Err(Error::Mismatch(format!(
                "tuning needs at least two {units}, so that one can be held out"
            )));
        }
        Ok(splits.iter().map(|split| Self::of(data, split)).collect())
    }

    /// `whole` on this fold's training rows.
    pub fn problem(&self, whole: &Problem, lambda: f64) -> Problem {
        Problem {
            data: self.train.clone(),
            ..whole.at(lambda)
        }
    }

    /// The same with this fold's share of λ. The loss is a sum over rows, so all of it would be
    /// stronger here than on all rows.
    pub fn share_of(&self, whole: &Problem, lambda: f64) -> Problem {
        self.problem(
            whole,
            lambda * (self.train.len() as f64 / whole.data.len() as f64),
        )
    }

    /// Takes from the held-out rows the features that the training rows lack, and scales each back
    /// to the length that it had.
    pub fn hold_out_as_new(&mut self) {
        let train = self.train.features();
        let mut is_seen = vec![false; train.columns()];
        for row in 0..train.rows() {
            train
                .row(row)
                .entries()
                .for_each(|(column, value)| is_seen[column] |= value != 0.0);
        }
        self.held_out = self.held_out.mapped(&|rows| {
            let mut new_rows = MatrixBuilder::new(rows.columns());
            for row in (0..rows.rows()).map(|row| rows.row(row)) {
                let seen = || {
                    row.entries()
                        .filter(|&(column, value)| is_seen[column] && value != 0.0)
                };
                let all: f32 = row.values.iter().map(|value| value * value).sum();
                let scale = (all / seen().map(|(_, value)| value * value).sum::<f32>()).sqrt();
                new_rows.push_row(seen().map(|(column, value)| (column as u32, scale * value)));
            }
            new_rows.finish()
        });
    }
}

pub(super) fn is_quick(data: &Dataset) -> bool {
    data.features().non_zeros() as f64 * data.taxonomy().len() as f64 <= QUICK
}

pub(super) fn for_tuning(data: &Dataset, seed: u64) -> Vec<Split> {
    let enough = if is_quick(data) { SEVERAL } else { FEW };
    five_or_one(data, Units::of(data).count >= enough, seed)
}

pub(super) fn for_the_paper(data: &Dataset, seed: u64) -> Vec<Split> {
    five_or_one(data, data.len() >= FEW, seed)
}

/// Five folds; or one, if the data `is_plenty` and one fold can hold enough of it.
fn five_or_one(data: &Dataset, is_plenty: bool, seed: u64) -> Vec<Split> {
    let (labels, groups) = (data.labels(), data.groups());
    let one_split = is_plenty
        .then(|| holdout(labels, groups, 1.0 / FOLDS as f64, seed))
        .filter(|split| split.held_out.len() >= FEW / (2 * FOLDS));
    one_split.map_or_else(|| folds(labels, groups, FOLDS, seed), |split| vec![split])
}

/// Unlike a single split, [`blocks`] also hold out the rows of classes that have only one. Those
/// are missed, as new rows of unseen classes will be.
pub(super) fn for_calibrating(data: &Dataset, seed: u64) -> Vec<Split> {
    let mut splits = blocks(data.labels(), data.groups(), FOLDS, seed);
    let most_rows = (MOST_SCORES / data.taxonomy().len()).max(LEAST_ROWS);
    let (mut labels, mut rows) = (0, 0);
    splits.retain_mut(|split| {
        let is_needed = labels < ENOUGH_LABELS && rows < most_rows;
        let stride = split.held_out.len().div_ceil(most_rows);
        split.held_out = split.held_out.iter().copied().step_by(stride).collect();
        labels += split
            .held_out
            .iter()
            .map(|&row| data.labels()[row].len())
            .sum::<usize>();
        rows += split.held_out.len();
        is_needed
    });
    splits
}
