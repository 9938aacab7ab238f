//! A column of `index:value` pairs, as a feature for each index that training saw.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::count::is_count;
use super::scale::Moments;
use super::{Block, Entry, Scale, TermWeights, Training};
use crate::columns::{Cell, Kind};
use crate::features::part::Part;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sparse {
    /// Ascending.
    pub indices: Arc<[u64]>,
    pub values: Values,
}

/// What the values are taken to be.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Values {
    /// The rows are mostly filled.
    Measures(Vec<Scale>),
    Counts(TermWeights),
    /// They came weighted, so only the row's length is set.
    Weights,
}

impl Block for Sparse {
    fn fit(training: &Training<'_>) -> Option<Self> {
        (training.kind() == Kind::Sparse).then(|| {
            let mut seen = FxHashMap::<u64, (Moments, u32)>::default();
            let (mut filled, mut are_counts) = (0, true);
            for &(index, value) in training.cells().flat_map(Cell::pairs) {
                let (moments, holding) = seen.entry(index).or_default();
                moments.add(value.into());
                *holding += u32::from(value != 0.0);
                (filled, are_counts) = (filled + 1_u64, are_counts && is_count(value.into()));
            }
            let mut seen = Vec::from_iter(seen);
            seen.sort_unstable_by_key(|(index, _)| *index);
            let (rows, by_feature) = (training.rows.len(), seen.iter().map(|(_, tally)| tally));
            let values = if 2 * filled >= rows as u64 * seen.len() as u64 {
                let scale = |(moments, _): &(Moments, _)| {
                    Scale::new(moments.padded(rows), training.settings)
                };
                Values::Measures(by_feature.map(scale).collect())
            } else if are_counts {
                Values::Counts(TermWeights::new(by_feature.map(|tally| tally.1), training))
            } else {
                Values::Weights
            };
            Self {
                indices: seen.iter().map(|(index, _)| *index).collect(),
                values,
            }
        })
    }

    fn part(&self) -> Part {
        match self.values {
            Values::Measures(_) => Part::MEASURES,
            Values::Counts(_) => Part::TERMS,
            Values::Weights => Part::WEIGHTS,
        }
    }

    fn len(&self) -> usize {
        self.indices.len()
    }

    fn name(&self, _: &str, feature: usize) -> String {
        format!("feature {}", self.indices[feature])
    }

    fn transform(&self, cell: Cell<'_>, entries: &mut Vec<Entry>) {
        let Values::Measures(scales) = &self.values else {
            return entries.extend(self.known(cell));
        };
        // Centring moves the zeros that a sparse row leaves out, too.
        let start = entries.len();
        entries.extend(scales.iter().map(|scale| scale.apply(0.0)).enumerate());
        for (feature, value) in self.known(cell) {
            entries[start + feature].1 = scales[feature].apply(value);
        }
    }

    fn weigh(&self, entries: &mut [Entry], bulk: f64) {
        if let Values::Counts(weights) = &self.values {
            weights.apply(entries, bulk);
        }
    }

    fn knows(&self, cell: Cell<'_>) -> bool {
        self.known(cell).next().is_some()
    }

    fn is_numeric(&self) -> bool {
        matches!(self.values, Values::Measures(_))
    }

    fn scale(&self, feature: usize) -> Option<Scale> {
        match &self.values {
            Values::Measures(scales) => Some(scales[feature]),
            _ => None,
        }
    }

    fn is_whole(&self) -> bool {
        match &self.values {
            Values::Measures(scales) => scales.len() == self.len(),
            Values::Counts(weights) => weights.rarities.len() == self.len(),
            Values::Weights => true,
        }
    }
}

impl Sparse {
    fn known(&self, cell: Cell<'_>) -> impl Iterator<Item = Entry> {
        let entry = |(index, value): &(u64, f32)| {
            Some((self.indices.binary_search(index).ok()?, f64::from(*value)))
        };
        cell.pairs().iter().filter_map(entry)
    }
}
