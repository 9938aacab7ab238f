//! The evaluation: which folds are run, and what each is for.

use std::collections::BTreeMap;
use std::sync::Arc;

use nhsvm::metrics::overlap;
use nhsvm::split::Split;
use serde::Serialize;

use super::baseline::commonest;
use super::folds::Together;
use super::outcomes::{Answer, Ledger, Outcomes};
use super::runner::{Finished, Recipe, Runner};
use super::saving::LEAST_WORD_ROWS;
use super::{Basis, Comparison, Entrant, Estimate, Sample, Why};
use crate::common::Result;

const MOST_HALVINGS: u32 = 5;
const LEAST_ROWS: usize = 8;
/// Fewer copies than this share of the rows cannot add enough to be worth measuring.
const FEW_COPIES: f64 = 0.01;

/// What to find out beside the accuracies.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Plan {
    /// Keep what decided each prediction, which also ranks the labels that may be wrong.
    pub reasons: bool,
    /// Predict the training rows too, where only test rows count.
    pub every_row: bool,
}

/// A model's accuracy with so many training rows.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LearningPoint {
    /// The training rows; under cross-validation, those of an average fold.
    pub rows: usize,
    /// On the rows that the verdict is measured on.
    pub accuracy: Estimate,
}

/// Why a fold is run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Purpose {
    /// One round of cross-validation.
    Round(usize),
    /// To predict the training rows, where they do not count.
    TrainingRows,
    // These repeat the first round, or the one split, with one thing changed.
    Halved(u32),
    CopiesApart,
    WithoutRareWords,
}

struct Task {
    purpose: Purpose,
    split: Split,
    /// The fold of the first round whose settings it takes, where it chooses none.
    like: usize,
}

/// Judges rows by models that were made without them. Its caller steps it; drop it to cancel.
/// [The module](super) has an example.
pub struct Evaluation {
    sample: Arc<Sample>,
    entrants: Vec<Entrant>,
    plan: Plan,
    /// The first round's, or the one split.
    splits: Vec<Split>,
    /// What each of those chose, by model.
    settled: Vec<Vec<Recipe>>,
    tasks: Vec<Task>,
    /// How many of the first tasks the outcomes need, and how many are done.
    needed: usize,
    done: usize,
    runner: Option<Runner>,
    /// By model.
    ledgers: Vec<Ledger>,
    /// By model, each row's score when one thing is changed.
    scores: Vec<BTreeMap<Purpose, Vec<f32>>>,
}

impl Evaluation {
    /// Begins with what the entrants' own classifiers make of the test rows. The entrants share
    /// their features, and either all tune or none does.
    pub fn start(sample: &Arc<Sample>, entrants: Vec<Entrant>, plan: Plan) -> Self {
        let is_crossed = sample.basis() == Basis::CrossValidation;
        let folds = |round, together| sample.folds(0..sample.len(), round, together);
        let splits = if is_crossed {
            folds(0, Together::GroupsAndCopies)
        } else {
            vec![sample.own_split()]
        };
        let mut evaluation = Self {
            sample: Arc::clone(sample),
            ledgers: entrants
                .iter()
                .map(|entrant| Ledger::new(sample, entrant, plan.reasons))
                .collect(),
            scores: vec![BTreeMap::new(); entrants.len()],
            settled: vec![entrants.iter().map(Entrant::settled).collect(); splits.len()],
            tasks: Vec::new(),
            needed: 0,
            done: 0,
            runner: None,
            entrants,
            plan,
            splits,
        };
        if is_crossed {
            (0..sample.rounds()).for_each(|round| {
                evaluation.add(
                    Purpose::Round(round),
                    folds(round, Together::GroupsAndCopies),
                )
            });
            if sample.grouped_copies() as f64 >= FEW_COPIES * sample.len() as f64 {
                evaluation.add(Purpose::CopiesApart, folds(0, Together::Groups));
            }
        } else if plan.every_row {
            evaluation.add(
                Purpose::TrainingRows,
                sample.folds(0..sample.train.len(), 0, Together::GroupsAndCopies),
            );
        }
        if sample.is_split() {
            evaluation.add_halved(1);
        }
        evaluation.needed = evaluation.tasks.len();
        evaluation
    }

    /// Adds the folds of a learning curve, unless they are there.
    pub fn ask_learning_curve(&mut self) {
        (1..=MOST_HALVINGS).for_each(|halvings| self.add_halved(halvings));
    }

    /// Adds those that measure what it costs to leave out rare words, unless they are there.
    pub fn ask_cost_of_rare_words(&mut self) {
        self.add(Purpose::WithoutRareWords, self.splits.clone());
    }

    fn has(&self, purpose: Purpose) -> bool {
        self.tasks.iter().any(|task| task.purpose == purpose)
    }

    fn add_halved(&mut self, halvings: u32) {
        if !self.has(Purpose::Halved(halvings)) {
            let halved = Vec::from_iter(
                self.splits
                    .iter()
                    .map(|split| self.sample.halved(split, halvings)),
            );
            if halved.iter().all(|split| split.train.len() >= LEAST_ROWS) {
                self.add(Purpose::Halved(halvings), halved);
            }
        }
    }

    fn add(&mut self, purpose: Purpose, splits: Vec<Split>) {
        if !self.has(purpose) && !self.entrants.is_empty() && !self.splits.is_empty() {
            let task = |(fold, split)| Task {
                purpose,
                split,
                like: fold % self.splits.len(),
            };
            self.tasks.extend(splits.into_iter().enumerate().map(task));
        }
    }

    /// Does about `work`, as [`Fit::step`](crate::Fit::step) counts it, or makes one fold's
    /// features. True when there is no more to do.
    pub fn step(&mut self, work: u64) -> bool {
        let Some(task) = self.tasks.get(self.done) else {
            return true;
        };
        let Some(mut runner) = self.runner.take() else {
            self.runner = Some(Runner::new(&self.sample, &task.split, self.recipes(task)));
            return false;
        };
        if let Some(finished) = runner.step(&self.entrants, work) {
            self.record(finished);
        }
        self.done += usize::from(runner.is_done());
        self.runner = Some(runner).filter(|runner| !runner.is_done());
        self.is_done()
    }

    /// Whether there is no more to do.
    pub fn is_done(&self) -> bool {
        self.done == self.tasks.len()
    }

    fn recipes(&self, task: &Task) -> Vec<Recipe> {
        let mut recipes = self.settled[task.like].clone();
        match task.purpose {
            Purpose::Round(_) => recipes = self.entrants.iter().map(Entrant::afresh).collect(),
            Purpose::WithoutRareWords => {
                recipes[0].estimator.features.min_word_rows = Some(LEAST_WORD_ROWS)
            }
            _ => {}
        }
        recipes
    }

    fn record(
        &mut self,
        Finished {
            model,
            classifier,
            rows,
        }: Finished<'_>,
    ) {
        let Task {
            purpose,
            split,
            like,
        } = &self.tasks[self.done];
        let is_kept = matches!(purpose, Purpose::Round(_) | Purpose::TrainingRows);
        let answers = match &classifier {
            Some(classifier) => Answer::all(
                classifier.model(),
                &rows.held_out,
                &rows.preprocessor,
                is_kept && self.plan.reasons,
            ),
            None => vec![Answer::bare(commonest(rows.train.labels().iter())); split.held_out.len()],
        };
        let (ledger, answers) = (
            &mut self.ledgers[model],
            split.held_out.iter().copied().zip(answers),
        );
        match *purpose {
            Purpose::Round(round) => {
                ledger.add(round, answers, classifier.as_ref());
                if let Some(classifier) = classifier.filter(|_| round == 0) {
                    self.settled[*like][model] =
                        self.entrants[model].settled_as(classifier.model(), rows.features);
                }
            }
            Purpose::TrainingRows => ledger.add_uncounted(answers),
            _ => {
                let scores = self.scores[model]
                    .entry(*purpose)
                    .or_insert_with(|| vec![0.0; self.sample.len()]);
                answers.for_each(|(row, answer)| {
                    scores[row] = overlap(self.sample.label(row), &answer.leaves) as f32
                });
            }
        }
    }

    /// How much of what [`Self::outcomes`] needs is done, from 0 to 1. It is 1 only when all is.
    pub fn progress(&self) -> f64 {
        let current = self.runner.as_ref().map_or(0.0, Runner::progress);
        if self.done >= self.needed {
            1.0
        } else {
            ((self.done as f64 + current) / self.needed as f64).min(0.99)
        }
    }

    /// None until all its folds are done.
    fn scores(&self, model: usize, purpose: Purpose) -> Option<&Vec<f32>> {
        let is_done = self.tasks[self.done..]
            .iter()
            .all(|task| task.purpose != purpose);
        self.scores[model].get(&purpose).filter(|_| is_done)
    }

    /// What the model, by its place among the entrants, has made of the rows so far.
    /// [`Self::why`] then explains these predictions.
    pub fn outcomes(&mut self, model: usize) -> Outcomes {
        let waiting = &self.tasks[self.done.min(self.needed)..self.needed];
        Outcomes {
            halved: self.scores(model, Purpose::Halved(1)).cloned(),
            copies_apart: self.scores(model, Purpose::CopiesApart).cloned(),
            is_complete: waiting
                .iter()
                .all(|task| task.purpose == Purpose::TrainingRows),
            ..self.ledgers[model].outcomes(&self.sample)
        }
    }

    /// What decided the row's prediction, if the plan keeps that and the row has been judged.
    pub fn why(&self, model: usize, row: usize) -> Option<Why> {
        self.ledgers[model].shown(row)?.why()
    }

    fn alone(&mut self, model: usize) -> Result<Comparison> {
        let outcomes = self.outcomes(model);
        Comparison::new(&self.sample, vec![(String::new(), outcomes)])
    }

    /// The points so far, from few rows to all. The last is the verdict's own figure.
    ///
    /// # Errors
    /// If there are no rows to test on.
    pub fn learning_curve(&mut self, model: usize) -> Result<Vec<LearningPoint>> {
        if self.progress() < 1.0 {
            return Ok(Vec::new());
        }
        let comparison = self.alone(model)?;
        let point = |splits: Vec<&Split>, accuracy| LearningPoint {
            rows: splits.iter().map(|split| split.train.len()).sum::<usize>() / splits.len().max(1),
            accuracy,
        };
        let smaller = (1..=MOST_HALVINGS)
            .rev()
            .map(Purpose::Halved)
            .filter_map(|purpose| {
                let accuracy = comparison.share(self.scores(model, purpose)?);
                let own = self.tasks.iter().filter(|task| task.purpose == purpose);
                Some(point(own.map(|task| &task.split).collect(), accuracy))
            });
        Ok(smaller
            .chain([point(self.splits.iter().collect(), comparison.accuracy(0))])
            .collect())
    }

    /// The accuracy without rare words, less that with them. None until it has been measured.
    pub fn cost_of_rare_words(&mut self, model: usize) -> Option<Estimate> {
        let without = self.scores(model, Purpose::WithoutRareWords)?.clone();
        Some(self.alone(model).ok()?.lead_over_first_round(&without, 0))
    }
}
