//! Which model to use, and whether the difference is real, in a sentence.

use serde::Serialize;

use super::{Basis, Comparison, Estimate};
use crate::common::{count, quoted};

/// A fit with a wider duality gap may predict noticeably otherwise than its optimum.
const WIDEST_FINISHED_GAP: f64 = 0.05;
/// A lead whose whole interval is below this is too small to choose a model by.
const LEAST_THAT_MATTERS: f64 = 0.01;

/// What a comparison comes to.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Verdict {
    /// Which model to use, or why none is named.
    pub sentence: String,
    /// How the figures were measured, in words.
    pub method: String,
    /// What else the reader should know before trusting them, a sentence or two each.
    pub cautions: Vec<String>,
    /// The rows that they were measured on.
    pub basis: Basis,
    /// Whether the evaluation has yet to end, so that the figures may change.
    pub is_provisional: bool,
    /// The model with the highest accuracy.
    pub best: usize,
    /// Those that clearly beat the baseline, and that `best` does not lead by enough to matter.
    /// None if the figures are provisional, are of unfinished fits, or are mostly of training rows.
    pub recommended: Vec<usize>,
    /// By model.
    pub accuracies: Vec<Estimate>,
    /// The accuracy of always giving the commonest label.
    pub baseline: Estimate,
    /// That label in words.
    pub baseline_answer: String,
    /// For every pair of models. The intervals allow for there being six.
    pub leads: Vec<Lead>,
    /// The share of the labels in classes that have a single row or group.
    pub rare_share: f64,
    /// The rows that repeat an earlier one; with a test file, its rows that training has.
    pub copies: usize,
}

/// Model `a`'s accuracy less model `b`'s.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Lead {
    /// One model.
    pub a: usize,
    /// The other.
    pub b: usize,
    /// The difference.
    pub by: Estimate,
    /// What to make of it.
    pub call: Call,
}

/// What to make of a difference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Call {
    /// Its interval holds 0.
    TooClose,
    /// It is real, but under a point.
    TooSmall,
    /// It is real, and may well matter.
    Clear,
}

impl Call {
    fn of(Estimate { low, high, .. }: Estimate) -> Self {
        if low <= 0.0 && high >= 0.0 {
            Self::TooClose
        } else if low.abs().max(high.abs()) < LEAST_THAT_MATTERS {
            Self::TooSmall
        } else {
            Self::Clear
        }
    }
}

/// "a", "a and b", "a, b and c".
fn series(items: &[impl AsRef<str>], last_word: &str) -> String {
    let items: Vec<_> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} {last_word} {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// A lead that is real must not be shown as 0.0. Halves round up, as they do in the page.
pub(super) fn points(share: f64) -> String {
    match share > 0.0 && share < 5e-4 {
        true => format!("{:.2}", 100.0 * share),
        false => format!("{:.1}", (1000.0 * share).round() / 10.0 + 0.0),
    }
}

impl Comparison {
    /// Works it out.
    pub fn verdict(&self) -> Verdict {
        let models = 0..self.models.len();
        let accuracies = Vec::from_iter(models.clone().map(|model| self.accuracy(model)));
        let best = models
            .clone()
            .rev()
            .max_by(|&a, &b| accuracies[a].mean.total_cmp(&accuracies[b].mean))
            .unwrap_or(0);
        let lead = |(a, b)| {
            let by = self.difference(a, b);
            Lead {
                a,
                b,
                by,
                call: Call::of(by),
            }
        };
        let (answer, guessed) = self.baseline();
        let (rare_share, seen) = (self.sample.untested_share(), self.sample.seen_test_rows());
        let mut verdict = Verdict {
            sentence: String::new(),
            method: self.method(best),
            cautions: self.cautions(best, rare_share, &seen),
            basis: self.basis,
            is_provisional: !self
                .models
                .iter()
                .all(|model| model.outcomes.is_complete && !model.outcomes.is_training),
            best,
            recommended: Vec::new(),
            accuracies,
            baseline: self.share(&guessed),
            baseline_answer: match answer[..] {
                [leaf] => quoted(&self.sample.taxonomy().short_names()[leaf]),
                _ => format!("the {}", count(answer.len(), "commonest label")),
            },
            leads: models
                .clone()
                .flat_map(|a| (0..a).map(move |b| (a, b)))
                .map(lead)
                .collect(),
            rare_share,
            copies: if self.basis == Basis::TestRows {
                seen.len()
            } else {
                self.sample.copies()
            },
        };
        verdict.sentence = self.objection(&verdict).unwrap_or_else(|| {
            let is_good = |&model: &usize| {
                self.lead_over(model, &guessed).low > 0.0
                    && Call::of(self.difference(best, model)) != Call::Clear
            };
            let others = models.filter(|&model| model != best);
            verdict.recommended = [best].into_iter().chain(others).filter(is_good).collect();
            format!("{}, {}.", self.opening(), self.finding(&verdict))
        });
        verdict
    }

    fn opening(&self) -> &'static str {
        if self.models[0].outcomes.is_tuned {
            "Tuned"
        } else {
            "Untuned"
        }
    }

    /// Why the figures cannot recommend a model, if they cannot.
    fn objection(&self, verdict: &Verdict) -> Option<String> {
        let outcomes = || self.models.iter().map(|model| &model.outcomes);
        let gap = outcomes()
            .filter(|outcomes| !outcomes.is_training)
            .map(|outcomes| outcomes.widest_gap)
            .fold(0.0, f64::max);
        let cause = if gap > WIDEST_FINISHED_GAP {
            format!("The fits are unfinished, at a duality gap of up to {gap:.2}")
        } else if outcomes().any(|outcomes| outcomes.is_tuning_cut_short) {
            "Tuning is unfinished".into()
        } else if verdict.basis == Basis::TestRows && 2 * verdict.copies >= self.tested.len() {
            "Most of the test rows are training rows too, and say nothing of new ones".into()
        } else if verdict.is_provisional {
            let (name, score) = (
                &self.models[verdict.best].name,
                points(verdict.accuracies[verdict.best].mean),
            );
            return Some(format!(
                "{}, {name} scores {score}% so far. The evaluation is unfinished, so no model is recommended yet.",
                self.opening()
            ));
        } else {
            return None;
        };
        Some(format!("{cause}, so no model is recommended."))
    }

    fn finding(&self, verdict: &Verdict) -> String {
        let (best, name) = (verdict.best, &self.models[verdict.best].name);
        let Estimate { mean, low, high } = verdict.accuracies[best];
        let (score, baseline) = (points(mean), points(verdict.baseline.mean));
        let guess = format!("always answering {} ({baseline}%)", verdict.baseline_answer);
        match (self.models.len(), verdict.recommended.len()) {
            (1, 0) => format!("{name} scores {score}%, which does not clearly beat {guess}"),
            (1, _) => format!(
                "{name} scores {score}% ({} to {}), and clearly beats {guess}",
                points(low),
                points(high)
            ),
            (_, 0) => format!(
                "no model clearly beats {guess}, so none is recommended; the best scores {score}%"
            ),
            _ => self.contest(verdict),
        }
    }

    /// The best model against each of the others.
    fn contest(&self, verdict: &Verdict) -> String {
        let (best, name) = (verdict.best, &self.models[verdict.best].name);
        let (mut beaten, mut slight, mut close) = (Vec::new(), Vec::new(), Vec::new());
        for (other, model) in self
            .models
            .iter()
            .enumerate()
            .filter(|(other, _)| *other != best)
        {
            let lead = self.difference(best, other);
            let [mean, low, high] = [lead.mean, lead.low, lead.high].map(points);
            let unit = if beaten.is_empty() { " points" } else { "" };
            match Call::of(lead) {
                Call::Clear => beaten.push(format!(
                    "of {} by {mean}{unit} ({low} to {high})",
                    model.name
                )),
                Call::TooSmall => slight.push(&model.name),
                Call::TooClose => close.push(&model.name),
            }
        }
        let names = Vec::from_iter(
            verdict
                .recommended
                .iter()
                .map(|&model| &self.models[model].name),
        );
        let advice = match names.len() == self.models.len() {
            true => "any of them will do".into(),
            false => format!("use {}", series(&names, "or")),
        };
        let score = points(verdict.accuracies[best].mean);
        let equals = Vec::from_iter(
            self.models
                .iter()
                .zip(&verdict.accuracies)
                .filter(|(_, own)| points(own.mean) == score)
                .map(|(model, _)| &model.name),
        );
        let scores_best = match &equals[..] {
            [_] => format!("{name} scores best, at {score}%, but its lead could be luck"),
            all if all.len() == self.models.len() => format!("all score {score}%"),
            some => format!(
                "{} score best, at {score}%, but their lead could be luck",
                series(some, "and")
            ),
        };
        if beaten.is_empty() && slight.is_empty() {
            return format!("the models are too close to call: {scores_best}, so {advice}");
        }
        let parts = [
            Some(match beaten.is_empty() {
                true => format!("{name} scores best, at {score}%"),
                false => format!("{name} is ahead {}", series(&beaten, "and")),
            }),
            (!slight.is_empty()).then(|| {
                format!(
                    "its lead over {} is real, but too small to matter",
                    series(&slight, "and")
                )
            }),
            (!close.is_empty())
                .then(|| format!("against {} it is too close to call", series(&close, "and"))),
        ];
        format!(
            "{}, so {advice}",
            Vec::from_iter(parts.into_iter().flatten()).join("; ")
        )
    }
}
