//! The parts of a row, which share its length so that no kind of column drowns another.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use super::blocks::{AnyBlock, Entry, Training};
use super::{PrepareSettings, Weighting};

/// The blocks that are scaled together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Part {
    /// What a model file calls it.
    pub name: &'static str,
    /// Each family has an equal share of a row's squared length, and its parts split that equally.
    pub family: &'static str,
}

impl Part {
    /// Numbers and categories. They have their length on average, since their size says something.
    /// Every other part has it in each row.
    pub const MEASURES: Self = Self::alone("measures");
    /// Words and other counts.
    pub const TERMS: Self = Self::alone("terms");
    pub const RUNS: Self = Self {
        name: "runs",
        ..Self::TERMS
    };
    /// Sparse values that came weighted.
    pub const WEIGHTS: Self = Self::alone("weights");

    /// A part that is a family of its own.
    pub const fn alone(name: &'static str) -> Self {
        Self { name, family: name }
    }
}

/// How a part is brought to its length.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Length {
    AsGiven,
    /// Every row is multiplied by this.
    Factor(f64),
    EachRow {
        length: f64,
        /// The sum of an average training row's values. Only BM25 needs it; otherwise it is 1.
        mean_total: f64,
    },
}

/// By the parts' names.
pub(super) type Lengths = BTreeMap<String, Length>;

/// Shares a length of 1 among the parts of these blocks.
pub(super) fn share(blocks: &[(&AnyBlock, &Training<'_>)], settings: &PrepareSettings) -> Lengths {
    let parts = BTreeSet::from_iter(blocks.iter().map(|(block, _)| block.part()));
    let families = BTreeSet::from_iter(parts.iter().map(|part| part.family)).len();
    let length_of = |part: Part| {
        let kin = parts
            .iter()
            .filter(|other| other.family == part.family)
            .count();
        let length = (families as f64).sqrt().recip() / (kin as f64).sqrt();
        let own = blocks.iter().filter(|(block, _)| block.part() == part);
        let mean = |term: fn(f64) -> f64| {
            own.map(|(block, training)| mean_sum(block, training, term))
                .sum::<f64>()
        };
        match (part == Part::MEASURES, settings.weighting()) {
            // The constant feature is a measure too, with a square of 1.
            (true, _) if settings.standardizes() => {
                Length::Factor(length / (1.0 + mean(|value| value * value)).sqrt())
            }
            (true, _) | (false, Weighting::None) => Length::AsGiven,
            (false, Weighting::Bm25) => Length::EachRow {
                length,
                mean_total: mean(f64::abs).max(1.0),
            },
            (false, _) => Length::EachRow {
                length,
                mean_total: 1.0,
            },
        }
    };
    parts
        .iter()
        .map(|&part| (part.name.into(), length_of(part)))
        .collect()
}

/// The sum of `term` over the block's values, in an average training row.
fn mean_sum(block: &AnyBlock, training: &Training<'_>, term: fn(f64) -> f64) -> f64 {
    let (mut entries, mut sum, mut rows) = (Vec::new(), 0.0, 0.0);
    for cell in training.cells() {
        block.transform(cell, &mut entries);
        sum += entries.drain(..).map(|entry| term(entry.1)).sum::<f64>();
        rows += 1.0;
    }
    sum / f64::max(rows, 1.0)
}

impl Length {
    /// What multiplies every row's values.
    pub fn factor(self) -> f64 {
        match self {
            Self::Factor(factor) => factor,
            _ => 1.0,
        }
    }

    /// The sum of a row's values, over that of an average training row.
    pub fn bulk(self, entries: &[Entry]) -> f64 {
        match self {
            Self::EachRow { mean_total, .. } => {
                entries.iter().map(|entry| entry.1.abs()).sum::<f64>() / mean_total
            }
            _ => 1.0,
        }
    }

    pub fn apply(self, entries: &mut [Entry]) {
        let factor = match self {
            Self::EachRow { length, .. } => {
                let now = entries
                    .iter()
                    .map(|entry| entry.1 * entry.1)
                    .sum::<f64>()
                    .sqrt();
                if now > 0.0 { length / now } else { 1.0 }
            }
            _ => self.factor(),
        };
        entries.iter_mut().for_each(|entry| entry.1 *= factor);
    }
}
