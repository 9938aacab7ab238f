//! The parts of the training rows that tuning holds out.

use crate::split::{folds, holdout};
use crate::{Dataset, Error, Problem, Result};

/// With fewer rows or groups than this, one held-out part would be too small to judge by.
pub(super) const FEW: usize = 1000;
const FOLDS: usize = 5;

pub(super) struct Fold {
    pub train: Dataset,
    pub held_out: Dataset,
}

impl Fold {
    /// `whole` on this fold's training rows.
    pub fn problem(&self, whole: &Problem, lambda: f64) -> Problem {
        Problem {
            data: self.train.clone(),
            ..whole.at(lambda)
        }
    }
}

/// Five folds; or one, if the data `is_plenty` and one fold can hold enough of it.
pub(super) fn held_out(data: &Dataset, is_plenty: bool, seed: u64) -> Result<Vec<Fold>> {
    let (labels, groups) = (data.labels(), data.groups());
    let one_split = is_plenty
        .then(|| holdout(labels, groups, 1.0 / FOLDS as f64, seed))
        .filter(|split| split.held_out.len() >= FEW / (2 * FOLDS));
    let splits = one_split.map_or_else(|| folds(labels, groups, FOLDS, seed), |split| vec![split]);
    if splits.is_empty() {
        let units = if groups.is_some() { "groups" } else { "rows" };
        return Err(Error::Mismatch(format!(
            "tuning needs at least two {units}, so that one can be held out"
        )));
    }
    Ok(splits
        .iter()
        .map(|split| Fold {
            train: data.select(&split.train).for_training(),
            held_out: data.select(&split.held_out),
        })
        .collect())
}
