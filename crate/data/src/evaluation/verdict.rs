//! Which model to use, and whether the difference is real, in a sentence.

use serde::Serialize;

use super::comparison::Comparison;
use super::interval::Estimate;
use super::sample::Basis;
use crate::common::count;

/// A refit with a wider duality gap may predict noticeably otherwise than its optimum.
const WIDEST_UNSAID_GAP: f64 = 0.02;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Verdict {
    pub sentence: String,
    /// How the figures were measured, in words.
    pub method: String,
    pub basis: Basis,
    /// Whether cross-validation has yet to replace these figures, which are of one small split.
    pub is_provisional: bool,
    /// The model with the highest accuracy.
    pub best: usize,
    /// By model.
    pub accuracies: Vec<Estimate>,
    /// For every pair of models.
    pub leads: Vec<Lead>,
    /// The share of the labels in classes that have a single row or group.
    pub rare_share: f64,
}

/// Model `a`'s accuracy less model `b`'s.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Lead {
    pub a: usize,
    pub b: usize,
    pub by: Estimate,
}

/// "a", "a and b", "a, b and c".
fn series(items: &[impl AsRef<str>], last_word: &str) -> String {
    let items: Vec<_> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} {last_word} {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// A lead that is real must not be shown as 0.0.
fn points(share: f64) -> String {
    let digits = if share > 0.0 && share < 5e-4 { 2 } else { 1 };
    format!("{:.digits$}", 100.0 * share)
}

impl Comparison {
    /// `is_tuned` says whether each model's settings were chosen for it.
    pub fn verdict(&self, is_tuned: bool) -> Verdict {
        let models = 0..self.models.len();
        let accuracies: Vec<_> = models.clone().map(|model| self.accuracy(model)).collect();
        let best = models.clone().fold(0, |best, model| {
            if accuracies[model].mean > accuracies[best].mean {
                model
            } else {
                best
            }
        });
        let pairs = models.flat_map(|a| (0..a).map(move |b| (a, b)));
        let finding = self.finding(best, accuracies[best]);
        let rare_share = self.sample.untested_share();
        Verdict {
            sentence: format!("{}, {finding}.", if is_tuned { "Tuned" } else { "Untuned" }),
            method: self.method(is_tuned, rare_share),
            basis: self.basis,
            is_provisional: self.basis != self.sample.basis(),
            best,
            accuracies,
            leads: pairs
                .map(|(a, b)| Lead {
                    a,
                    b,
                    by: self.difference(a, b),
                })
                .collect(),
            rare_share,
        }
    }

    fn finding(&self, best: usize, accuracy: Estimate) -> String {
        let (name, score) = (&self.models[best].name, points(accuracy.mean));
        let (mut beaten, mut close) = (Vec::new(), Vec::new());
        for (other, model) in self
            .models
            .iter()
            .enumerate()
            .filter(|(other, _)| *other != best)
        {
            let Estimate { mean, low, high } = self.difference(best, other);
            if low > 0.0 {
                let unit = if beaten.is_empty() { " points" } else { "" };
                let [mean, low, high] = [mean, low, high].map(points);
                beaten.push(format!(
                    "of {} by {mean}{unit} ({low} to {high})",
                    model.name
                ));
            } else {
                close.push(model.name.as_str());
            }
        }
        let ahead = format!("{name} is ahead {}", series(&beaten, "and"));
        match (beaten.is_empty(), close.is_empty()) {
            (true, true) => format!(
                "{name} scores {score}% ({} to {})",
                points(accuracy.low),
                points(accuracy.high)
            ),
            (true, false) => format!(
                "the models are too close to call: {name} scores best, at {score}%, but its lead could be luck, so any of them will do"
            ),
            (false, true) => format!("{ahead}, so use {name}"),
            (false, false) => format!(
                "{ahead}; against {} it is too close to call, so use {}",
                series(&close, "and"),
                series(&[&[name.as_str()], &close[..]].concat(), "or")
            ),
        }
    }

    /// How the accuracies were measured, in words. `rare_share` is [`Verdict::rare_share`].
    fn method(&self, is_tuned: bool, rare_share: f64) -> String {
        let (rows, outcomes) = (self.tested.len(), &self.models[0].outcomes);
        let units = self.sample.units(self.tested.clone());
        let groups = match units < rows {
            true => format!(" in {}", count(units, "group")),
            false => String::new(),
        };
        let mut method = match self.basis {
            Basis::TestRows => format!("Measured on {}{groups}", count(rows, "test row")),
            Basis::HeldOut => format!("Measured on {}{groups}", count(rows, "held-out row")),
            Basis::CrossValidation => format!(
                "Measured on all {}{groups} by {}-fold cross-validation",
                count(rows, "row"),
                outcomes.refits + usize::from(!self.sample.test.is_empty())
            ),
        };
        method += ", with 95% intervals.";
        if rare_share >= 5e-4 {
            let unit = if self.sample.train.groups().is_some() {
                "group"
            } else {
                "row"
            };
            method += &format!(
                " {}% of the labels are of classes with a single {unit}; they count as misses, as new classes would.",
                points(rare_share)
            );
        }
        let unknown = (self.tested.clone())
            .filter(|&row| {
                self.sample
                    .taxonomy()
                    .known(self.sample.label(row))
                    .is_empty()
            })
            .count();
        if unknown > 0 {
            method += &format!(
                " Rows of classes without training rows count as misses: {}.",
                count(unknown, "row")
            );
        }
        let gap = self
            .models
            .iter()
            .map(|model| model.outcomes.widest_gap)
            .fold(0.0, f64::max);
        if self.basis == Basis::CrossValidation && is_tuned {
            method += " Some of these rows chose the settings, which can flatter them a little.";
        }
        if self.basis == Basis::CrossValidation && gap > WIDEST_UNSAID_GAP {
            method += &format!(
                " One fold's fit stopped at a duality gap of {}%.",
                points(gap)
            );
        }
        method
    }
}
