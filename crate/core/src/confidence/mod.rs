//! From scores to probabilities, and from those to the deepest answer that can be trusted.
//!
//! All of it is fitted to the scores of rows that were held out from training.

mod climb;
mod held_out;
mod label_sets;
mod least;
mod temperature;

use serde::{Deserialize, Serialize};

use crate::Label;
pub use climb::{Climb, Probabilities};
pub(crate) use held_out::{HeldOut, LeafPaths, leaf_priors};
pub(crate) use label_sets::SetRule;
pub use least::{Coverage, Least};

/// How one model's scores become probabilities.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calibration {
    link: Link,
    /// The held-out rows that it rests on.
    rows: usize,
    /// For each of those whose best leaf was wrong, the highest probability of a wrong node on its
    /// climb. Ascending.
    wrong: Vec<f32>,
    /// For all of them, the probability of the last node on the climb. Ascending.
    #[serde(default)]
    tops: Vec<f32>,
    /// The size of the group that an average one of them is in.
    #[serde(default = "alone")]
    group_rows: f64,
    /// Those rows' climbs. A model file does not keep them.
    #[serde(skip)]
    climbs: Vec<Climb>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Link {
    /// Of a softmax over the leaves' scores.
    Temperature(f64),
    LabelSets(SetRule),
}

fn alone() -> f64 {
    1.0
}

impl Calibration {
    /// `priors` are the [`leaf_priors`] of the model that it is for.
    pub(crate) fn fit(held_out: &HeldOut, priors: Vec<f32>) -> Self {
        let link = match held_out.is_multi_label {
            true => Link::LabelSets(SetRule::fit(held_out).0),
            false => Link::Temperature(temperature::fit(held_out)),
        };
        let mut calibration = Self {
            link,
            rows: held_out.rows.len(),
            wrong: Vec::new(),
            tops: Vec::new(),
            group_rows: held_out.group_rows(),
            climbs: Vec::new(),
        };
        for row in &held_out.rows {
            let probabilities =
                calibration.with_priors_of(&held_out.paths, &row.node_scores(), &row.priors);
            calibration
                .climbs
                .push(probabilities.climb(Some(&row.label)));
        }
        calibration.wrong = calibration
            .climbs
            .iter()
            .filter_map(|climb| climb.wrong)
            .collect();
        calibration.wrong.sort_unstable_by(f32::total_cmp);
        calibration.tops = calibration.climbs.iter().map(|climb| climb.top).collect();
        calibration.tops.sort_unstable_by(f32::total_cmp);
        calibration.set_priors(priors);
        calibration
    }

    /// The held-out rows that it rests on.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// Those rows' climbs; none once it has been stored.
    pub fn climbs(&self) -> &[Climb] {
        &self.climbs
    }

    /// For label sets, the probability above which a leaf is predicted. None where the set with the
    /// highest score did as well on the held-out rows.
    pub fn set_threshold(&self) -> Option<f64> {
        self.set_rule()?.threshold()
    }

    /// The same probabilities, for a model that still predicts the set with the highest score.
    pub fn without_sizing(mut self) -> Self {
        if let Link::LabelSets(rule) = &mut self.link {
            rule.least = None;
        }
        self
    }

    pub(crate) fn set_rule(&self) -> Option<&SetRule> {
        match &self.link {
            Link::LabelSets(rule) => Some(rule),
            Link::Temperature(_) => None,
        }
    }

    pub(crate) fn set_priors(&mut self, priors: Vec<f32>) {
        if let Link::LabelSets(rule) = &mut self.link {
            rule.priors = priors;
        }
    }

    pub(crate) fn probabilities<'a>(
        &self,
        paths: &'a LeafPaths,
        node_scores: &[f64],
    ) -> Probabilities<'a> {
        let priors = self.set_rule().map_or(&[][..], |rule| &rule.priors);
        self.with_priors_of(paths, node_scores, priors)
    }

    fn with_priors_of<'a>(
        &self,
        paths: &'a LeafPaths,
        node_scores: &[f64],
        priors: &[f32],
    ) -> Probabilities<'a> {
        match &self.link {
            Link::Temperature(temperature) => {
                Probabilities::of_one_leaf(paths, &paths.sums(node_scores), *temperature)
            }
            Link::LabelSets(rule) => {
                Probabilities::of_any_leaves(paths, &rule.log_odds(paths, node_scores, priors))
            }
        }
    }

    /// Whether it can serve such a model, which a file edited by hand may not.
    pub(crate) fn suits(&self, leaves: usize, is_multi_label: bool) -> bool {
        let is_linked = match &self.link {
            Link::Temperature(temperature) => {
                !is_multi_label && (1e-30..=1e30).contains(temperature)
            }
            Link::LabelSets(rule) => is_multi_label && rule.priors.len() == leaves,
        };
        is_linked
            && (self.wrong.len()..u32::MAX as usize).contains(&self.rows)
            && self.wrong.is_sorted()
            && self.tops.is_sorted()
            && [0, self.rows].contains(&self.tops.len())
            && self.group_rows >= 1.0
    }
}

/// The leaves whose log-odds are above `least`, or else the likeliest one.
fn leaves_above(leaves: &[usize], log_odds: &[f64], least: f64) -> Label {
    let best = first_largest(log_odds);
    let chosen = (0..leaves.len()).filter(|&place| log_odds[place] > least || place == best);
    chosen.map(|place| leaves[place]).collect()
}

fn first_largest(values: &[f64]) -> usize {
    (0..values.len()).fold(0, |best, place| {
        if values[place] > values[best] {
            place
        } else {
            best
        }
    })
}

fn logistic(log_odds: f64) -> f64 {
    1.0 / (1.0 + libm::exp(-log_odds))
}
