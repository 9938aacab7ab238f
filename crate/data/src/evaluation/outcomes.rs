//! What one model made of each row: gathered fold by fold, and then as it is compared.

use std::collections::BTreeMap;

use crate::common::sort_rows;
use std::sync::Arc;

use nhsvm::metrics::overlap;
use nhsvm::{Dataset, Label, Model};
use serde::{Deserialize, Serialize};

use super::reasons::{Reasons, Why};
use super::{Entrant, Sample};
use crate::common::{ErrorKind, Result};
use crate::features::Preprocessor;
use crate::learning::Classifier;

/// What one model made of the rows of a [`Sample`].
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcomes {
    /// The model at hand on the test rows, and any other rows that have been judged but do not count.
    pub(super) own: Predicted,
    /// Once a round of cross-validation is complete, a typical prediction for every row.
    pub(super) typical: Option<Predicted>,
    /// Every row's score in each complete round.
    pub(super) rounds: Vec<Vec<f32>>,
    /// The first round's scores with half of the training rows, and with copies on both sides.
    pub(super) halved: Option<Vec<f32>>,
    pub(super) copies_apart: Option<Vec<f32>>,
    pub(super) is_complete: bool,
    pub(super) is_tuned: bool,
    pub(super) is_tuning_cut_short: bool,
    /// Among the fits that count.
    pub(super) widest_gap: f64,
    /// Whether these are a first look at a fit that goes on.
    pub(super) is_training: bool,
}

/// By row.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Predicted {
    /// Empty for a row that has not been judged.
    pub leaves: Vec<Label>,
    /// Each row's [`Reasons::lead`], if reasons are kept.
    pub leads: Vec<f32>,
}

impl Outcomes {
    /// For the way from one worker to another. It is never stored.
    pub fn to_bytes(&self) -> Vec<u8> {
        postcard::to_vec(self).expect("plain data always fits a vector")
    }

    /// Undoes [`Self::to_bytes`].
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        postcard::from_bytes(bytes)
            .map_err(|_| ErrorKind::Damaged.because("a model's outcomes are damaged"))
    }
}

/// One fit's prediction for one row.
#[derive(Clone)]
pub(super) struct Answer {
    pub leaves: Label,
    /// Worked out at once, since keeping every fold's model would take far more memory.
    reasons: Option<Reasons>,
}

impl Answer {
    pub fn all(
        model: &Model,
        rows: &Dataset,
        preprocessor: &Arc<Preprocessor>,
        has_reasons: bool,
    ) -> Vec<Self> {
        let kernel = preprocessor.kernel_features();
        let answer = |(row, prediction): (usize, nhsvm::Prediction)| {
            let (features, truth) = (
                rows.features().row(row),
                model.taxonomy().known(&rows.labels()[row]),
            );
            let reasons = || {
                Reasons::new(
                    model,
                    features,
                    preprocessor,
                    kernel.clone(),
                    &prediction.leaves,
                    truth,
                )
            };
            Self {
                reasons: has_reasons.then(reasons),
                leaves: prediction.leaves,
            }
        };
        model
            .predict_all(rows.features())
            .into_iter()
            .enumerate()
            .map(answer)
            .collect()
    }

    pub fn bare(leaves: Label) -> Self {
        Self {
            leaves,
            reasons: None,
        }
    }

    pub fn why(&self) -> Option<Why> {
        Some(self.reasons.as_ref()?.named(&self.leaves))
    }
}

/// One model's answers so far.
pub(super) struct Ledger {
    /// Those that [`Outcomes::own`] is made of.
    own: Vec<Option<Answer>>,
    /// By row, the different answers that the rounds gave.
    answers: Vec<Vec<Answer>>,
    /// By round and row, the place of its answer among those.
    rounds: Vec<Vec<Option<u8>>>,
    /// The same for the answers that were last handed out as typical.
    typical: Option<Vec<u8>>,
    is_tuned: bool,
    is_tuning_cut_short: bool,
    widest_gap: f64,
    is_training: bool,
}

fn gap(classifier: &Classifier) -> f64 {
    classifier
        .training()
        .map_or(0.0, |training| training.certificate.gap)
}

impl Ledger {
    pub fn new(
        sample: &Sample,
        Entrant {
            estimator,
            classifier,
            tested,
            is_cut_short,
            ..
        }: &Entrant,
        has_reasons: bool,
    ) -> Self {
        let tested = match tested
            .as_ref()
            .filter(|tested| tested.len() == sample.test.len())
        {
            Some(tested) => tested
                .iter()
                .map(|prediction| Answer::bare(prediction.leaves.clone()))
                .collect(),
            None => Answer::all(
                classifier.model(),
                &sample.test,
                &sample.preprocessor,
                has_reasons,
            ),
        };
        let tuning = classifier
            .training()
            .and_then(|training| training.tuning.as_ref());
        Self {
            own: std::iter::repeat_n(None, sample.train.len())
                .chain(tested.into_iter().map(Some))
                .collect(),
            answers: vec![Vec::new(); sample.len()],
            rounds: Vec::new(),
            typical: None,
            is_tuned: estimator.tune,
            is_tuning_cut_short: *is_cut_short || tuning.is_some_and(|tuning| !tuning.is_complete),
            widest_gap: gap(classifier),
            is_training: classifier
                .training()
                .is_some_and(|training| training.status == nhsvm::Status::Running),
        }
    }

    pub fn add(
        &mut self,
        round: usize,
        answers: impl Iterator<Item = (usize, Answer)>,
        by: Option<&Classifier>,
    ) {
        self.rounds.resize(
            self.rounds.len().max(round + 1),
            vec![None; self.answers.len()],
        );
        self.widest_gap = self.widest_gap.max(by.map_or(0.0, gap));
        for (row, answer) in answers {
            let earlier = &mut self.answers[row];
            let place = earlier
                .iter()
                .position(|other| other.leaves == answer.leaves);
            self.rounds[round][row] = Some(place.unwrap_or(earlier.len()) as u8);
            earlier.extend(place.is_none().then_some(answer));
        }
    }

    pub fn add_uncounted(&mut self, answers: impl Iterator<Item = (usize, Answer)>) {
        answers.for_each(|(row, answer)| self.own[row] = Some(answer));
    }

    pub fn shown(&self, row: usize) -> Option<&Answer> {
        match &self.typical {
            Some(typical) => self.answers.get(row)?.get(usize::from(typical[row])),
            None => self.own.get(row)?.as_ref(),
        }
    }

    pub fn outcomes(&mut self, sample: &Sample) -> Outcomes {
        let score = |row: usize, answer: &Answer| overlap(sample.label(row), &answer.leaves);
        let scores = Vec::from_iter(
            self.answers
                .iter()
                .enumerate()
                .map(|(row, own)| Vec::from_iter(own.iter().map(|answer| score(row, answer)))),
        );
        let complete = self.rounds.iter().map_while(|round| {
            let of_row =
                |(own, place): (&Vec<f64>, &Option<u8>)| Some(own[usize::from((*place)?)] as f32);
            scores
                .iter()
                .zip(round)
                .map(of_row)
                .collect::<Option<Vec<_>>>()
        });
        let rounds = Vec::from_iter(complete);
        self.typical = (!rounds.is_empty()).then(|| typical(sample, &scores, &rounds));
        Outcomes {
            own: predicted(self.own.iter().map(Option::as_ref)),
            typical: self
                .typical
                .is_some()
                .then(|| predicted((0..sample.len()).map(|row| self.shown(row)))),
            rounds,
            halved: None,
            copies_apart: None,
            is_complete: false,
            is_tuned: self.is_tuned,
            is_tuning_cut_short: self.is_tuning_cut_short,
            widest_gap: self.widest_gap,
            is_training: self.is_training,
        }
    }
}

fn predicted<'a>(answers: impl Iterator<Item = Option<&'a Answer>>) -> Predicted {
    let parts = |answer: &Answer| {
        (
            answer.leaves.clone(),
            answer.reasons.as_ref().map_or(0.0, |reasons| reasons.lead),
        )
    };
    let (leaves, leads) = answers
        .map(|answer| answer.map(parts).unwrap_or_default())
        .unzip();
    Predicted { leaves, leads }
}

/// Picks one of each row's answers, given their `scores`, so that every count of the picks is also
/// the mean over the rounds, to the nearest row. A vote would be right more often than any model is.
fn typical(sample: &Sample, scores: &[Vec<f64>], rounds: &[Vec<f32>]) -> Vec<u8> {
    let mean = |row: usize| {
        rounds
            .iter()
            .map(|round| f64::from(round[row]))
            .sum::<f64>()
            / rounds.len() as f64
    };
    let oddness = |row: usize, pick: usize| (scores[row][pick] - mean(row)).abs();
    let nearest = |row: usize| {
        (0..scores[row].len()).min_by(|&a, &b| oddness(row, a).total_cmp(&oddness(row, b)))
    };
    let mut picks = Vec::from_iter((0..scores.len()).map(|row| nearest(row).unwrap_or(0)));

    let mut by_class = BTreeMap::<&Label, Vec<usize>>::new();
    (0..scores.len()).for_each(|row| by_class.entry(sample.label(row)).or_default().push(row));
    // What rounding leaves over passes to the next class.
    let mut owed = 0.0;
    for rows in by_class.into_values() {
        owed += rows
            .iter()
            .map(|&row| mean(row) - scores[row][picks[row]])
            .sum::<f64>();
        let others = Vec::from_iter(
            rows.iter()
                .flat_map(|&row| (0..scores[row].len()).map(move |pick| (row, pick))),
        );
        let mut order = Vec::from_iter(0..others.len());
        sort_rows(&mut order, &|a, b| {
            let (a, b) = (others[a], others[b]);
            oddness(a.0, a.1)
                .total_cmp(&oddness(b.0, b.1))
                .then(sample.place(a.0).cmp(&sample.place(b.0)))
        });
        for (row, pick) in order.into_iter().map(|at| others[at]) {
            let after = owed - (scores[row][pick] - scores[row][picks[row]]);
            if after.abs() < owed.abs() - 1e-6 {
                (owed, picks[row]) = (after, pick);
            }
        }
    }
    picks.into_iter().map(|pick| pick as u8).collect()
}
