//! A column of `index:value` pairs, as a feature for each index that training saw.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::count::is_count;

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
            let mut holding = FxHashMap::<u64, u32>::default();
            let (mut filled, mut are_counts) = (0, true);
            for &(index, value) in training.cells().flat_map(Cell::pairs) {
                *holding.entry(index).or_default() += u32::from(value != 0.0);
                (filled, are_counts) = (filled + 1_u64, are_counts && is_count(value.into()));
            }
            let mut indices = Vec::from_iter(holding.keys().copied());
            indices.sort_unstable();
            let mut block = Self {
                indices: indices.into(),
                values: Values::Weights,
            };
            if 2 * filled >= training.rows.len() as u64 * block.len() as u64 {
                block.values = Values::Measures(block.scales(training));
            } else if are_counts {
                block.values = Values::Counts(TermWeights::new(
                    block.indices.iter().map(|index| holding[index]),
                    training,
                ));
            }
            block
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

    fn is_extreme(&self, cell: Cell<'_>) -> bool {
        self.known(cell).any(|(feature, value)| {
            self.scale(feature)
                .is_some_and(|scale| scale.is_extreme(value))
        })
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
    fn scales(&self, training: &Training<'_>) -> Vec<Scale> {
        let mut columns = vec![vec![0.0_f32; training.rows.len()]; self.len()];
        for (row, cell) in training.cells().enumerate() {
            self.known(cell)
                .for_each(|(feature, value)| columns[feature][row] = value as f32);
        }
        let scale =
            |values: Vec<f32>| Scale::fit(values.into_iter().map(f64::from), training.settings);
        columns.into_iter().map(scale).collect()
    }

    fn known(&self, cell: Cell<'_>) -> impl Iterator<Item = Entry> {
        let entry = |(index, value): &(u64, f32)| {
            Some((self.indices.binary_search(index).ok()?, f64::from(*value)))
        };
        cell.pairs().iter().filter_map(entry)
    }
}
