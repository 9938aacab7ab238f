//! One setting, fitted on fold after fold, with the scores that it gives the rows held out.

use std::collections::BTreeMap;

use super::curve::WIDEST_TRUSTED_GAP;
use super::evidence::Lead;
use super::settings::TuneSettings;
use crate::confidence::{Calibration, HeldOut, SetRule, leaf_priors};
use crate::metrics::overlap;
use crate::split::{Split, blocks};
use crate::{Certificate, Dataset, Matrix, MatrixBuilder, Problem, Solver, SolverSettings, Status};

const FOLDS: usize = 5;
/// No more folds are fitted once the held-out rows have this many labels between them.
const ENOUGH_LABELS: usize = 2000;
/// Held-out rows times nodes are kept below this, though never below a few hundred rows.
const MOST_SCORES: usize = 10_000_000;
const LEAST_ROWS: usize = 300;

/// Folds are [`blocks`]. Unlike a single split, they also hold out the rows of classes that have only one. Those are
/// missed, as new rows of unseen classes will be.
pub struct CrossFit {
    data: Dataset,
    whole: Problem,
    settings: SolverSettings,
    keeps_length: bool,
    splits: Vec<Split>,
    done: usize,
    solver: Option<(Solver, Dataset)>,
    held_out: HeldOut,
    /// Each held-out row's group, or its number.
    units: Vec<usize>,
}

impl CrossFit {
    /// `whole` is the problem on all of `data`. `keeps_length` says that a new row loses the
    /// features that training never saw, and is then scaled to its full length all the same.
    /// None if there are too few rows or groups to hold any out.
    pub fn new(data: &Dataset, whole: Problem, keeps_length: bool, seed: u64) -> Option<Self> {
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
        let tuning = TuneSettings {
            seed,
            ..TuneSettings::default()
        };
        (!splits.is_empty()).then(|| Self {
            data: data.clone(),
            whole,
            settings: tuning.along_path(),
            keeps_length,
            splits,
            done: 0,
            solver: None,
            held_out: HeldOut::new(data),
            units: Vec::new(),
        })
    }

    /// Does up to about `work` on the next fold; or with no `work`, ends that fold as it stands.
    pub fn step(&mut self, work: Option<u64>) {
        let Some(split) = self.splits.get(self.done) else {
            return;
        };
        let (mut solver, train) = self.solver.take().unwrap_or_else(|| {
            let data = self.data.select(&split.train).for_training();
            // The loss is a sum over rows, so the same λ would be stronger on a fold.
            let share = data.len() as f64 / self.whole.data.len() as f64;
            let problem = Problem {
                data: data.clone(),
                ..self.whole.at(share * self.whole.spec.lambda)
            };
            (Solver::start(problem, self.settings, None), data)
        });
        let status = match work {
            Some(work) => solver.step(work),
            None => solver.stop(),
        };
        if status == Status::Running {
            self.solver = Some((solver, train));
            return;
        }
        let mut rows = self.data.select(&split.held_out).with_fixed_rows(None);
        if self.keeps_length {
            rows = rows.mapped(&|rows| as_new_rows(rows, train.features()));
        }
        self.held_out.add(&solver.model(), &train, &rows);
        let unit = |&row: &usize| {
            self.data
                .groups()
                .map_or(row, |groups| groups[row] as usize)
        };
        self.units.extend(split.held_out.iter().map(unit));
        self.done += 1;
    }

    /// The folds that are finished.
    pub fn done(&self) -> usize {
        self.done
    }

    /// The folds that it takes in all.
    pub fn folds(&self) -> usize {
        self.splits.len()
    }

    /// How this compares with `other`, which has finished at least as many folds of the same rows.
    pub fn against(&self, other: &Self) -> Contest {
        let (own, theirs) = (self.hits(), other.hits());
        let mut by_unit = BTreeMap::<usize, f64>::new();
        for ((own, theirs), &unit) in own.iter().zip(&theirs).zip(&self.units) {
            *by_unit.entry(unit).or_default() += own - theirs;
        }
        let accuracy = |hits: &[f64]| hits[..own.len()].iter().sum::<f64>() / own.len() as f64;
        Contest {
            accuracies: [accuracy(&own), accuracy(&theirs)],
            lead: Lead::of_units(by_unit.values().copied()),
        }
    }

    /// How right each held-out row was, from 0 to 1. Label sets get the size that suits these rows.
    fn hits(&self) -> Vec<f64> {
        let HeldOut {
            paths,
            rows,
            is_multi_label,
        } = &self.held_out;
        if *is_multi_label {
            return SetRule::fit(&self.held_out).1;
        }
        Vec::from_iter(
            rows.iter()
                .map(|row| overlap(&row.label, &[paths.best_leaf(&row.node_scores())])),
        )
    }

    /// The calibration, from the folds so far, of the whole problem's model with this `certificate`.
    /// None if no fold has got far enough to stand in for that model.
    pub fn calibration(&mut self, certificate: Certificate) -> Option<Calibration> {
        let begun = self.solver.as_ref().map(|(solver, _)| solver.certificate());
        let is_as_far = |own: Certificate| {
            own.gap <= WIDEST_TRUSTED_GAP || own.passes > certificate.passes / 4.0
        };
        if self.done == 0 && begun.is_some_and(is_as_far) {
            self.step(None);
        }
        (self.done > 0).then(|| Calibration::fit(&self.held_out, leaf_priors(&self.whole.data)))
    }
}

/// Two settings on the same held-out rows.
pub struct Contest {
    /// From 0 to 1.
    pub accuracies: [f64; 2],
    lead: Lead,
}

impl Contest {
    /// Whether the first leads by more than this many standard errors.
    pub fn leads_by(&self, errors: f64) -> bool {
        self.lead.less(errors) > 0.0
    }

    /// Whether it trails by more than so many.
    pub fn trails_by(&self, errors: f64) -> bool {
        self.lead.less(-errors) < 0.0
    }
}

/// The rows without the features that `train` lacks, each scaled back to the length that it had.
fn as_new_rows(rows: &Matrix, train: &Matrix) -> Matrix {
    let mut is_seen = vec![false; train.columns()];
    for row in 0..train.rows() {
        train
            .row(row)
            .entries()
            .for_each(|(column, value)| is_seen[column] |= value != 0.0);
    }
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
}
