//! Whether one setting beats another on the same held-out rows by more than luck would.

use super::folds::Fold;
use super::validation::Outcome;
use crate::Dataset;

/// The things that are right or wrong independently of each other: groups, or else rows.
pub(super) struct Units {
    /// The groups of all training rows, ascending; none if rows stand alone.
    groups: Vec<u32>,
    pub count: usize,
}

/// How many more held-out rows one setting got right than another.
pub(super) struct Lead {
    rows: f64,
    /// Its standard deviation if each unit were as likely to favour either setting.
    error: f64,
}

impl Units {
    pub fn of(data: &Dataset) -> Self {
        let mut groups = data.groups().unwrap_or_default().to_vec();
        groups.sort_unstable();
        groups.dedup();
        let count = data.groups().map_or(data.len(), |_| groups.len());
        Self { groups, count }
    }

    /// Turns the hits of the folds' held-out rows into the hits of units.
    pub fn gather(&self, folds: &[Fold], outcome: &mut Outcome) {
        if self.groups.is_empty() {
            return;
        }
        let mut sums = vec![0.0; self.count];
        let groups = folds.iter().filter_map(|fold| fold.held_out.groups());
        for (group, hit) in groups.flatten().zip(&outcome.hits) {
            sums[self.groups.partition_point(|other| other < group)] += hit;
        }
        outcome.hits = sums;
    }
}

impl Lead {
    pub fn of(one: &Outcome, other: &Outcome) -> Self {
        Self::pooled([one, one], other)
    }

    /// The mean lead of two settings.
    pub fn pooled([one, two]: [&Outcome; 2], other: &Outcome) -> Self {
        let means = one.hits.iter().zip(&two.hits).map(|(a, b)| (a + b) / 2.0);
        Self::of_units(means.zip(&other.hits).map(|(mean, hit)| mean - hit))
    }

    /// From each unit's lead.
    pub fn of_units(differences: impl Iterator<Item = f64> + Clone) -> Self {
        // Not centred, so that a few units, however large, never amount to evidence: for rows
        // this is McNemar's statistic.
        let variance: f64 = differences.clone().map(|lead| lead * lead).sum();
        Self {
            rows: differences.sum(),
            error: variance.sqrt(),
        }
    }

    /// What is left of it after allowing so many standard errors for luck.
    pub fn less(&self, errors: f64) -> f64 {
        self.rows - errors * self.error
    }
}
