//! For sparse or short rows: each feature has a column of values, one for each slot.

use super::SparseVector;
use super::column::Column;
use super::kernels::{add_four, add_scaled, widest};
use crate::Row;

/// Up to this many values in all, lists save too little to be worth their slower look-ups.
const ALWAYS_FULL: usize = 1 << 22;
/// Full columns whose reads are issued together, so that their cache misses overlap.
const GROUP: usize = 32;

#[derive(Clone, Debug)]
pub(crate) struct ByFeature {
    slots: usize,
    columns: Vec<Column>,
    /// By slot, for adding to lists: its multiple, and the last feature whose list had it.
    pending: Vec<(f32, u32)>,
}

impl ByFeature {
    pub fn zeros(slots: usize, features: usize) -> Self {
        let column = if slots.saturating_mul(features) <= ALWAYS_FULL {
            Column::Full(vec![0.0; slots].into())
        } else {
            Column::EMPTY
        };
        Self {
            slots,
            columns: vec![column; features],
            pending: Vec::new(),
        }
    }

    /// Sums in the order of the features, so the bits do not depend on which columns are lists.
    pub fn score_all(&self, row: Row, scores: &mut [f32]) {
        scores.fill(0.0);
        widest!(_ => {
            for (&feature, &x) in row.indices.iter().zip(row.values) {
                match self.columns.get(feature as usize) {
                    Some(Column::Full(values)) => add_scaled(scores, x, values),
                    Some(Column::List { entries, .. }) => scatter(scores, x, entries),
                    None => {}
                }
            }
        })
    }

    /// Full columns go four at a time, so that the scores are read and written less often.
    pub fn score_training_row(&self, row: Row, scores: &mut [f32]) {
        scores.fill(0.0);
        let mut group = [(0.0, &[][..]); GROUP];
        let mut rest = row;
        while !rest.indices.is_empty() {
            let count = self.next_group(&mut rest, &mut group, |x, list| scatter(scores, x, list));
            let (fours, others) = group[..count].as_chunks();
            widest!(_ => {
                for &four in fours {
                    add_four(scores, four);
                }
                for &(x, values) in others {
                    add_scaled(scores, x, values);
                }
            })
        }
    }

    /// Takes features from `row` until `group` is full of their values and full columns, and gives
    /// how many it holds. Lists go to `on_list`.
    #[inline(always)]
    fn next_group<'a>(
        &'a self,
        row: &mut Row,
        group: &mut [(f32, &'a [f32]); GROUP],
        mut on_list: impl FnMut(f32, &[(u32, f32)]),
    ) -> usize {
        let (taken, mut count) = (row.indices.len().min(GROUP), 0);
        let (mut lists, mut listed) = ([(0.0, &[][..]); GROUP], 0);
        for (&feature, &x) in row.indices[..taken].iter().zip(row.values) {
            match &self.columns[feature as usize] {
                Column::Full(values) => (group[count], count) = ((x, &**values), count + 1),
                Column::List { entries, .. } => {
                    (lists[listed], listed) = ((x, &**entries), listed + 1)
                }
            }
        }
        // Their first lines are fetched together.
        std::hint::black_box(lists[..listed].iter().fold(0, |all, list| {
            all ^ list.1.first().map_or(0, |entry| entry.0)
        }));
        lists[..listed]
            .iter()
            .for_each(|&(x, entries)| on_list(x, entries));
        (row.indices, row.values) = (&row.indices[taken..], &row.values[taken..]);
        count
    }

    pub fn score_precisely(&self, row: Row, scores: &mut [f64]) {
        for (feature, x) in row.entries() {
            self.columns[feature]
                .for_each(|slot, value| scores[slot] += f64::from(x) * f64::from(value));
        }
    }

    /// `scores` has a 0 for each of `slots`.
    pub fn score_some(&self, row: Row, slots: &[u32], scores: &mut Vec<f32>) {
        let (mut group, mut rest) = ([(0.0, &[][..]); GROUP], row);
        while !rest.indices.is_empty() {
            // A list is read whole, into spare places that follow the scores.
            let count = self.next_group(&mut rest, &mut group, |x, list| {
                scores.resize(slots.len() + self.slots, 0.0);
                scatter(&mut scores[slots.len()..], x, list)
            });
            for (scores, slots) in scores.chunks_mut(2).zip(slots.chunks(2)) {
                let (first, last) = (slots[0] as usize, slots[slots.len() - 1] as usize);
                let mut sums = [0.0; 2];
                for &(x, values) in &group[..count] {
                    sums = [sums[0] + x * values[first], sums[1] + x * values[last]];
                }
                scores[0] += sums[0];
                if slots.len() > 1 {
                    scores[1] += sums[1];
                }
            }
        }
        let (wanted, of_lists) = scores.split_at_mut(slots.len());
        if !of_lists.is_empty() {
            (wanted.iter_mut().zip(slots))
                .for_each(|(score, &slot)| *score += of_lists[slot as usize]);
        }
        scores.truncate(slots.len());
    }

    /// No slot may be listed twice.
    pub fn add(&mut self, row: Row, multiples: &[(u32, f32)]) {
        let mut has_lists = false;
        for (&feature, &x) in row.indices.iter().zip(row.values) {
            match &mut self.columns[feature as usize] {
                Column::Full(values) => {
                    for &(slot, multiple) in multiples {
                        values[slot as usize] += multiple * x;
                    }
                }
                Column::List { .. } => has_lists = true,
            }
        }
        if has_lists {
            self.add_to_lists(row, multiples);
        }
    }

    /// Adds a multiple of `row` to every slot, however many of the multiples are 0.
    pub fn add_to_all(&mut self, row: Row, multiples: &[f32]) {
        let listed = || -> Vec<_> {
            let all = (0..).zip(multiples.iter().copied());
            all.filter(|entry| entry.1 != 0.0).collect()
        };
        if multiples
            .iter()
            .filter(|&&multiple| multiple != 0.0)
            .count()
            < self.slots / 16
        {
            return self.add(row, &listed());
        }
        let mut has_lists = false;
        widest!(_ => {
            for (&feature, &x) in row.indices.iter().zip(row.values) {
                match &mut self.columns[feature as usize] {
                    Column::Full(values) => add_scaled(values, x, multiples),
                    Column::List { .. } => has_lists = true,
                }
            }
        });
        if has_lists {
            self.add_to_lists(row, &listed());
        }
    }

    /// Goes through each list once, and not through it for each slot.
    fn add_to_lists(&mut self, row: Row, multiples: &[(u32, f32)]) {
        self.pending.resize(self.slots, (0.0, 0));
        let pending = &mut self.pending[..];
        (multiples.iter())
            .for_each(|&(slot, multiple)| pending[slot as usize] = (multiple, u32::MAX));
        let wanted = multiples.iter().filter(|entry| entry.1 != 0.0).count();
        for (&feature, &x) in row.indices.iter().zip(row.values) {
            let column = &mut self.columns[feature as usize];
            let Column::List { entries, .. } = column else {
                continue;
            };
            let mut found = 0;
            for (slot, value) in entries {
                let (multiple, last_in) = &mut pending[*slot as usize];
                (*value, *last_in) = (*value + *multiple * x, feature);
                found += usize::from(*multiple != 0.0);
            }
            if found < wanted {
                let new = (multiples.iter())
                    .filter(|&&(slot, multiple)| {
                        multiple != 0.0 && pending[slot as usize].1 != feature
                    })
                    .map(|&(slot, multiple)| (slot, multiple * x));
                column.append(wanted - found, new, self.slots);
            }
        }
        (multiples.iter()).for_each(|&(slot, _)| pending[slot as usize].0 = 0.0);
    }

    pub fn add_to(&mut self, slot: usize, feature: usize, amount: f32) {
        self.columns[feature].add_to(slot as u32, amount, self.slots);
    }

    pub fn set_feature(&mut self, feature: usize, entries: &[(u32, f32)]) {
        self.columns[feature].append(entries.len(), entries.iter().copied(), self.slots);
    }

    pub fn scale_slots(&mut self, factors: &[f32]) {
        (self.columns.iter_mut()).for_each(|column| column.scale(factors));
    }

    pub fn extrapolate(&mut self, earlier: &mut Self, coefficient: f32) {
        widest!(_ => {
            for (now, earlier) in self.columns.iter_mut().zip(&mut earlier.columns) {
                now.extrapolate(earlier, coefficient);
            }
        })
    }

    pub fn clear(&mut self) {
        *self = Self::zeros(self.slots, self.columns.len());
    }

    pub fn squared_norms(&self) -> Vec<f64> {
        let mut norms = vec![0.0; self.slots];
        let square = |value: f32| f64::from(value) * f64::from(value);
        widest!(_ => {
            for column in &self.columns {
                match column {
                    Column::Full(values) => {
                        for (norm, &value) in norms.iter_mut().zip(values) {
                            *norm += square(value);
                        }
                    }
                    list => list.for_each(|slot, value| norms[slot] += square(value)),
                }
            }
        });
        norms
    }

    pub fn copy_vector(&self, slot: usize, values: &mut [f32]) {
        (values.iter_mut().zip(&self.columns))
            .for_each(|(value, column)| *value = column.get(slot));
    }

    pub fn to_sparse(&self) -> Vec<SparseVector> {
        let mut vectors = vec![SparseVector::default(); self.slots];
        for (feature, column) in self.columns.iter().enumerate() {
            column.for_each(|slot, value| {
                if value != 0.0 {
                    vectors[slot].indices.push(feature as u32);
                    vectors[slot].values.push(value);
                }
            });
        }
        vectors
    }

    pub fn scan_cost(&self) -> f64 {
        let cost = |column: &Column| match column {
            Column::Full(values) => 5.0 + values.len() as f64 / 3.0,
            Column::List { entries, .. } => 10.0 + entries.len() as f64,
        };
        self.columns.iter().map(cost).sum()
    }
}

#[inline(always)]
fn scatter(scores: &mut [f32], x: f32, entries: &[(u32, f32)]) {
    for &(slot, value) in entries {
        scores[slot as usize] += x * value;
    }
}
