//! One candidate's way outward from a λ, a step at a time, while there is hope of a gain.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::curve::Curve;
use super::evidence::Lead;
use super::validation::Outcome;
use crate::{ModelSpec, Problem};

/// How many times the starting λ may be divided by 10. From 0.1 this is the paper's grid.
const STEPS: RangeInclusive<i32> = -3..=7;
/// A λ that trails the best by this many standard errors is past the peak.
const ERRORS_TO_END: f64 = 1.0;
/// With less loss than this share of the objective, the model is near the one that has none.
const LITTLE_LOSS: f64 = 0.2;

pub(super) struct Walk {
    /// The candidate, at the λ that the search started from.
    start: Problem,
    /// Whether the steps are factors of about 3, and not of 10.
    is_fine: bool,
    /// By step, so from strong to weak.
    pub outcomes: BTreeMap<i32, Outcome>,
}

impl Walk {
    pub fn new(start: Problem, is_fine: bool) -> Self {
        Self {
            start,
            is_fine,
            outcomes: BTreeMap::new(),
        }
    }

    /// Another candidate's walk, with the same steps.
    pub fn beside(&self, start: Problem) -> Self {
        Self::new(start, self.is_fine)
    }

    pub fn at(&self, step: i32) -> Problem {
        self.start.at(self.lambda(step))
    }

    pub fn start(&self) -> &Problem {
        &self.start
    }

    pub fn lambda(&self, step: i32) -> f64 {
        if step == 0 {
            return self.start.spec.lambda;
        }
        // Through text, so that a tenth of 0.3 is 0.03 to the last digit.
        let (decades, half) = self.decades(step);
        let lambda = self.start.spec.lambda * 10_f64.powi(-decades) * if half { 0.3 } else { 1.0 };
        format!("{lambda:.11e}").parse().unwrap_or(lambda)
    }

    /// Whether the grid has no λ on one side of this step.
    pub fn is_edge(&self, step: i32) -> bool {
        !(self.has(step - 1) && self.has(step + 1))
    }

    /// The step to try next, once there is a first: weaker ones, then stronger ones. On each side
    /// of the best, `patience` steps may fail to better it.
    pub fn next(&self, patience: u32) -> Option<i32> {
        let (&strongest, strong) = self.outcomes.first_key_value()?;
        let (&weakest, weak) = self.outcomes.last_key_value()?;
        let (&peak, best) = (self.outcomes.iter().rev())
            .max_by(|a, b| a.1.point.accuracy.total_cmp(&b.1.point.accuracy))?;
        let is_falling = |end| Lead::of(best, end).less(ERRORS_TO_END) > 0.0;
        // A plateau on which no held-out row moves says nothing of what lies beyond it.
        let is_near =
            |step: i32, end: &Outcome| step.abs_diff(peak) < patience || end.hits == best.hits;
        // Once the loss is all but gone, weaker λ give all but the same model.
        let has_loss = |end: &Outcome| end.loss > LITTLE_LOSS * (end.loss + end.penalty);

        // While the penalty grows as λ shrinks, the model has hardly begun to fit, and its
        // accuracy can dip before it climbs.
        let is_waking = (self.outcomes.get(&(weakest - 1)))
            .is_some_and(|stronger| weak.penalty > stronger.penalty);
        let has_hope = is_waking || (!is_falling(weak) && is_near(weakest, weak));
        if self.has(weakest + 1) && weak.point.is_trusted() && has_loss(weak) && has_hope {
            return Some(weakest + 1);
        }
        let has_hope = !is_falling(strong) && (is_near(strongest, strong) || !has_loss(strong));
        (self.has(strongest - 1) && has_hope).then_some(strongest - 1)
    }

    pub fn curve(&self) -> Curve {
        Curve {
            alpha: self.start.spec.rule(),
            margin: self.start.margin(),
            points: self.outcomes.values().map(|tried| tried.point).collect(),
        }
    }

    /// The whole factors of 10 in a step, and whether it goes half of one further.
    fn decades(&self, step: i32) -> (i32, bool) {
        match self.is_fine {
            true => (step.div_euclid(2), step.rem_euclid(2) == 1),
            false => (step, false),
        }
    }

    fn has(&self, step: i32) -> bool {
        let spec = ModelSpec {
            lambda: self.lambda(step),
            ..self.start.spec
        };
        STEPS.contains(&self.decades(step).0) && spec.check().is_ok()
    }
}
