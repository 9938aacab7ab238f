//! One setting, fitted on fold after fold: to calibrate it, or to set it against other features.

use std::collections::BTreeMap;

use super::curve::WIDEST_TRUSTED_GAP;
use super::evidence::Lead;
use super::folds::{Fold, for_calibrating, for_tuning};
use super::settings::TuneSettings;
use super::validation::Validation;
use crate::confidence::{Calibration, leaf_priors};
use crate::split::Split;
use crate::{Certificate, Dataset, Problem};

/// A fit on each of some folds of the training rows, with the scores of the rows that each holds out.
pub struct CrossFit {
    whole: Problem,
    settings: TuneSettings,
    splits: Vec<Split>,
    folds: Vec<Fold>,
    validation: Validation,
}

impl CrossFit {
    /// On the folds that calibrate. `whole` is the problem on all of `data`. `keeps_length` says
    /// that a new row loses the features that training never saw, and is then scaled to its full
    /// length all the same. None if there are too few rows or groups to hold any out.
    pub fn new(data: &Dataset, whole: Problem, keeps_length: bool, seed: u64) -> Option<Self> {
        let mut cross_fit = Self::on(for_calibrating(data, seed), data, whole, seeded(seed))?;
        if keeps_length {
            cross_fit.folds.iter_mut().for_each(Fold::hold_out_as_new);
        }
        Some(cross_fit)
    }

    /// The same on the folds that tuning uses.
    pub fn tuning(data: &Dataset, whole: Problem, seed: u64) -> Option<Self> {
        let settings = seeded(seed).for_choosing(data);
        Self::on(for_tuning(data, seed), data, whole, settings)
    }

    /// On the same folds, for the same rows with other features.
    pub fn beside(&self, data: &Dataset, whole: Problem) -> Option<Self> {
        Self::on(self.splits.clone(), data, whole, self.settings)
    }

    fn on(
        splits: Vec<Split>,
        data: &Dataset,
        whole: Problem,
        settings: TuneSettings,
    ) -> Option<Self> {
        let folds = Vec::from_iter(splits.iter().map(|split| Fold::of(data, split)));
        let validation = Validation::once(&folds, settings);
        (!folds.is_empty()).then_some(Self {
            whole,
            settings,
            splits,
            folds,
            validation,
        })
    }

    /// Does up to about `work` on the next fold; or with no `work`, ends that fold as it stands.
    pub fn step(&mut self, work: Option<u64>) {
        if self.done() < self.folds() {
            let problem = |fold: &Fold| fold.share_of(&self.whole, self.whole.spec.lambda);
            self.validation.step_fold(&self.folds, problem, work);
        }
    }

    /// The folds that are finished.
    pub fn done(&self) -> usize {
        self.validation.done()
    }

    /// The folds that it takes in all.
    pub fn folds(&self) -> usize {
        self.folds.len()
    }

    /// How this compares with `other`, which has finished at least as many folds of the same rows.
    pub fn against(&self, other: &Self) -> Contest {
        let (own, theirs) = (self.validation.hits(), other.validation.hits());
        let groups = self.folds.iter().filter_map(|fold| fold.held_out.groups());
        let mut groups = groups.flatten().map(|&group| group as usize);
        let mut by_unit = BTreeMap::<usize, f64>::new();
        for (row, (own, theirs)) in own.iter().zip(&theirs).enumerate() {
            *by_unit.entry(groups.next().unwrap_or(row)).or_default() += own - theirs;
        }
        let accuracy = |hits: &[f64]| hits[..own.len()].iter().sum::<f64>() / own.len() as f64;
        Contest {
            accuracies: [accuracy(&own), accuracy(&theirs)],
            lead: Lead::of_units(by_unit.values().copied()),
        }
    }

    /// The calibration, from the folds so far, of the whole problem's model with this `certificate`.
    /// None if no fold has got far enough to stand in for that model.
    pub fn calibration(&mut self, certificate: Certificate) -> Option<Calibration> {
        let is_as_far = |own: Certificate| {
            own.gap <= WIDEST_TRUSTED_GAP || own.passes > certificate.passes / 4.0
        };
        if self.done() == 0 && self.validation.certificate().is_some_and(is_as_far) {
            self.step(None);
        }
        Some(Calibration::fit(
            self.validation.scores()?,
            leaf_priors(&self.whole.data),
        ))
    }
}

fn seeded(seed: u64) -> TuneSettings {
    TuneSettings {
        seed,
        ..TuneSettings::default()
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
