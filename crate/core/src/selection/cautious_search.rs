//! Tuning that starts from given settings and leaves them only on evidence.

use std::collections::VecDeque;

use super::candidates::{is_baseline, margins, rules};
use super::curve::Curve;
use super::evidence::{Lead, Units};
use super::folds::{Fold, for_tuning, is_quick};
use super::settings::TuneSettings;
use super::validation::{Outcome, Validation};
use super::walk::Walk;
use crate::{AlphaRule, Dataset, Margin, ModelSpec, Problem, Result, WarmStart};

/// A challenger must lead by this many standard errors. Many are tried, and each may be lucky.
const ERRORS_ALONE: f64 = 3.0;
/// Or by this many when pooled with the next λ, since a real gain is broad and luck is narrow.
const ERRORS_POOLED: f64 = 2.25;

/// Chooses λ, then the rule, then the margin. It does not refit.
pub struct CautiousSearch {
    settings: TuneSettings,
    folds: Vec<Fold>,
    units: Units,
    /// Quick fits are worth making on a fainter hope.
    is_quick: bool,
    /// Those that have begun. The last is in progress, if `trial` is.
    walks: Vec<Walk>,
    waiting: VecDeque<Challenger>,
    /// The walk and the step of the settings to beat, as of the last finished walk.
    incumbent: (usize, i32),
    /// The step being tried, until the search ends.
    trial: Option<(i32, Validation)>,
    /// The best accuracy so far, and where its fits ended. Other rules and margins start there.
    best: (f64, Vec<Option<WarmStart>>),
}

/// One change to the incumbent's settings.
enum Challenger {
    Rule(Problem),
    Margin(Margin),
}

/// What a search ended on.
pub struct Choice {
    /// On all the rows.
    pub problem: Problem,
    /// From 0 to 1.
    pub held_out_accuracy: f64,
    /// Whether λ is the strongest or the weakest that could be tried.
    pub is_at_edge: bool,
}

impl CautiousSearch {
    /// Starts from `spec`'s λ. NHSVM and SSVM also try other rules and margins, unless `spec`
    /// names them; their rule then starts as `first_rule`.
    pub fn new(
        data: &Dataset,
        spec: &ModelSpec,
        first_rule: AlphaRule,
        settings: TuneSettings,
    ) -> Result<Self> {
        let (rules, mut margins) = (rules(data, spec), margins(data, spec));
        // Sized sets have a narrow peak along λ, and often gain from a margin at every node.
        let is_sized = settings.sizes_sets && data.is_multi_label();
        margins.extend(
            (is_sized && !is_baseline(spec) && spec.margin.is_none()).then_some(Margin::Hamming),
        );
        let with_rule = |rule| {
            let (alpha, margin) = (Some(rule), Some(margins[0]));
            let own = ModelSpec {
                alpha,
                margin,
                ..*spec
            };
            Problem::new(data, if is_baseline(spec) { spec } else { &own })
        };
        let start = with_rule(spec.alpha.unwrap_or(first_rule))?;
        let mut waiting = VecDeque::new();
        for &rule in rules.iter().filter(|_| rules.len() > 1) {
            let other = (rule != first_rule).then(|| with_rule(rule)).transpose()?;
            let other = other.filter(|other| other.alpha != start.alpha);
            waiting.extend(other.map(Challenger::Rule));
        }
        waiting.extend(margins[1..].iter().copied().map(Challenger::Margin));

        settings.along_path().check()?;
        let settings = settings.for_choosing(data);
        let units = Units::of(data);
        let folds = Fold::all(data, &for_tuning(data, settings.seed))?;
        Ok(Self {
            trial: Some((0, Validation::new(&folds, settings))),
            settings,
            folds,
            units,
            is_quick: is_quick(data),
            walks: vec![Walk::new(start, is_sized)],
            waiting,
            incumbent: (0, 0),
            best: (0.0, Vec::new()),
        })
    }

    /// Does up to about `work`. True when there is nothing more to try.
    pub fn step(&mut self, work: u64) -> bool {
        if self.validate(Some(work)) {
            match (self.next_step(), &mut self.trial) {
                (Some(next), Some((step, validation))) => {
                    // The weakest fit is a poor start for the stronger side.
                    if next.abs_diff(*step) > 1 {
                        *validation =
                            Validation::new(&self.folds, self.settings).starting(&self.best.1);
                    }
                    *step = next;
                }
                _ => self.begin_next_walk(),
            }
        }
        self.trial.is_none()
    }

    /// Ends the search, and gives what the evidence so far supports.
    pub fn choose(&mut self) -> Choice {
        if self.walks[0].outcomes.is_empty() {
            self.validate(None);
        }
        if self.trial.take().is_some() {
            self.judge_last_walk();
        }
        self.folds.clear();
        self.best.1.clear();
        let (walk, step) = (&self.walks[self.incumbent.0], self.incumbent.1);
        Choice {
            problem: walk.at(step),
            held_out_accuracy: self.incumbent().point.accuracy,
            is_at_edge: walk.is_edge(step),
        }
    }

    /// From 0 to under 1, which leaves a share for the refit.
    pub fn progress(&self) -> f64 {
        // The length of a walk is not known ahead. The first is worth about three others.
        let current = self.trial.as_ref().map_or(1.0, |(_, validation)| {
            let fits = self.last_walk().outcomes.len() as f64 + validation.progress();
            fits / (fits + 2.0)
        });
        let done = match self.walks.len() {
            1 => 3.0 * current,
            begun => begun as f64 + 1.0 + current,
        };
        done / (self.walks.len() + self.waiting.len() + 3) as f64
    }

    /// The curves so far.
    pub fn curves(&self) -> Vec<Curve> {
        self.walks.iter().map(Walk::curve).collect()
    }

    /// Works on the present trial. True if that has ended.
    fn validate(&mut self, work: Option<u64>) -> bool {
        let (Some((step, validation)), Some(walk)) = (&mut self.trial, self.walks.last_mut())
        else {
            return false;
        };
        let lambda = walk.lambda(*step);
        let problem = |fold: &Fold| fold.share_of(walk.start(), lambda);
        let Some(mut outcome) = validation.step(&self.folds, lambda, problem, work) else {
            return false;
        };
        // A copy of the marginals of label sets could fill the memory.
        if outcome.point.accuracy > self.best.0 && !walk.start().data.is_multi_label() {
            self.best = (outcome.point.accuracy, validation.starts());
        }
        self.units.gather(&self.folds, &mut outcome);
        walk.outcomes.insert(*step, outcome);
        true
    }

    /// Another rule or margin is followed along λ only if it leads at the incumbent's λ.
    fn next_step(&self) -> Option<i32> {
        let walk = self.last_walk();
        let first = &walk.outcomes[&self.incumbent.1];
        let (patience, errors) = if self.is_quick { (2, 0.0) } else { (1, 1.0) };
        let leads = Lead::of(first, self.incumbent()).less(errors) > 0.0;
        walk.next(patience)
            .filter(|_| self.walks.len() == 1 || leads)
    }

    fn begin_next_walk(&mut self) {
        self.judge_last_walk();
        let (walk, step) = self.incumbent;
        self.trial = self.waiting.pop_front().map(|challenger| {
            let start = match challenger {
                Challenger::Rule(problem) => problem,
                Challenger::Margin(margin) => {
                    let mut problem = self.walks[walk].start().clone();
                    problem.spec.margin = Some(margin);
                    problem
                }
            };
            self.walks.push(self.walks[walk].beside(start));
            (
                step,
                Validation::new(&self.folds, self.settings).starting(&self.best.1),
            )
        });
    }

    /// Of the λ that clearly beat the incumbent, the one with the surest lead takes its place.
    fn judge_last_walk(&mut self) {
        let (walk, incumbent) = (self.walks.len() - 1, self.incumbent());
        let challenger = |step| {
            let outcome = self.walks[walk].outcomes.get(&step);
            outcome.filter(|outcome| outcome.point.is_trusted() && (walk, step) != self.incumbent)
        };
        let (mut winner, mut surest) = (self.incumbent, f64::MIN);
        for &step in self.walks[walk].outcomes.keys() {
            let Some(outcome) = challenger(step) else {
                continue;
            };
            let lead = Lead::of(outcome, incumbent);
            let mut neighbours = [step - 1, step + 1].into_iter().filter_map(challenger);
            let is_broad =
                |next| Lead::pooled([outcome, next], incumbent).less(ERRORS_POOLED) > 0.0;
            let sure = lead.less(ERRORS_ALONE);
            let wins = sure > 0.0 || (lead.less(0.0) > 0.0 && neighbours.any(is_broad));
            if wins && sure > surest {
                (winner, surest) = ((walk, step), sure);
            }
        }
        self.incumbent = winner;
    }

    fn incumbent(&self) -> &Outcome {
        &self.walks[self.incumbent.0].outcomes[&self.incumbent.1]
    }

    fn last_walk(&self) -> &Walk {
        &self.walks[self.walks.len() - 1]
    }
}
