//! For sparse or short rows: each feature has a column of values, one for each slot. A column
//! is a small hash table until it fills, so memory follows the non-zeros.

use super::SparseVector;
use super::kernels::{add_four, add_scaled, extrapolate, widest};
use crate::Row;

/// Up to this many values in all, tables save too little to be worth their slower look-ups.
const ALWAYS_FULL: usize = 1 << 22;
const VACANT: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub(crate) struct ByFeature {
    slots: usize,
    columns: Vec<Column>,
}

#[derive(Clone, Debug)]
enum Column {
    Full(Box<[f32]>),
    /// Open addressing.
    Table {
        buckets: Box<[(u32, f32)]>,
        used: u32,
    },
}

/// How tables trade memory for speed.
struct Packing {
    /// The most buckets in four that may be used.
    used_in_four: usize,
    /// The buckets that two become when the table grows.
    two_become: usize,
    /// A table becomes a full column when it would need more buckets than the slots over this.
    full_beyond: usize,
}

impl Packing {
    /// With thousands of slots, loose tables and full columns would take many gigabytes.
    #[inline(always)]
    fn of(slots: usize) -> Self {
        let (used_in_four, two_become, full_beyond) =
            if slots > 4096 { (3, 3, 3) } else { (2, 4, 8) };
        Self {
            used_in_four,
            two_become,
            full_beyond,
        }
    }
}

/// The bucket that holds `slot`, or the vacant one where it belongs.
#[inline(always)]
fn bucket_of(buckets: &[(u32, f32)], slot: u32) -> usize {
    let mut index =
        ((u64::from(slot.wrapping_mul(0x9E37_79B1)) * buckets.len() as u64) >> 32) as usize;
    while buckets[index].0 != slot && buckets[index].0 != VACANT {
        index = if index + 1 == buckets.len() {
            0
        } else {
            index + 1
        };
    }
    index
}

impl Column {
    /// Makes sure that a new slot fits.
    #[inline(always)]
    fn reserve(&mut self, slots: usize) {
        if let Self::Table { buckets, used } = self
            && 4 * (*used as usize + 1) > Packing::of(slots).used_in_four * buckets.len()
        {
            *self = Self::grown(buckets, *used, slots);
        }
    }

    #[cold]
    fn grown(old: &[(u32, f32)], used: u32, slots: usize) -> Self {
        let entries = old.iter().filter(|entry| entry.0 != VACANT);
        let packing = Packing::of(slots);
        let size = (old.len() * packing.two_become / 2).max(16);
        if size > slots / packing.full_beyond {
            let mut values = vec![0.0; slots].into_boxed_slice();
            entries.for_each(|&(slot, value)| values[slot as usize] = value);
            return Self::Full(values);
        }
        let mut buckets = vec![(VACANT, 0.0); size].into_boxed_slice();
        entries.for_each(|&entry| buckets[bucket_of(&buckets, entry.0)] = entry);
        Self::Table { buckets, used }
    }

    /// The slot's value, for which there must be room.
    #[inline(always)]
    fn entry(&mut self, slot: u32) -> &mut f32 {
        match self {
            Self::Full(values) => &mut values[slot as usize],
            Self::Table { buckets, used } => {
                let bucket = &mut buckets[bucket_of(buckets, slot)];
                *used += u32::from(bucket.0 == VACANT);
                bucket.0 = slot;
                &mut bucket.1
            }
        }
    }

    /// Keeps its values, but takes the layout of `later`: the column that it was copied from, which can only have grown.
    fn catch_up_with(&mut self, later: &Self) {
        let mut layout = match (&*self, later) {
            (Self::Full(_), _) => return,
            (
                Self::Table { buckets, used },
                Self::Table {
                    buckets: more,
                    used: more_used,
                },
            ) if (buckets.len(), used) == (more.len(), more_used) => return,
            (_, Self::Full(values)) => Self::Full(vec![0.0; values.len()].into()),
            (_, Self::Table { buckets, used }) => Self::Table {
                buckets: buckets.iter().map(|bucket| (bucket.0, 0.0)).collect(),
                used: *used,
            },
        };
        self.for_each(|slot, value| *layout.entry(slot as u32) = value);
        *self = layout;
    }

    #[inline(always)]
    fn for_each(&self, mut visit: impl FnMut(usize, f32)) {
        match self {
            Self::Full(values) => values
                .iter()
                .enumerate()
                .for_each(|(slot, &value)| visit(slot, value)),
            Self::Table { buckets, .. } => buckets
                .iter()
                .filter(|entry| entry.0 != VACANT)
                .for_each(|&(slot, value)| visit(slot as usize, value)),
        }
    }
}

impl ByFeature {
    pub fn zeros(slots: usize, features: usize) -> Self {
        let column = if slots.saturating_mul(features) <= ALWAYS_FULL {
            Column::Full(vec![0.0; slots].into())
        } else {
            Column::Table {
                buckets: Box::default(),
                used: 0,
            }
        };
        Self {
            slots,
            columns: vec![column; features],
        }
    }

    pub fn score_all(&self, row: Row, scores: &mut [f32]) {
        score_all(&self.columns, row, scores);
    }

    pub fn score_precisely(&self, row: Row, scores: &mut [f64]) {
        for (feature, x) in row.entries() {
            self.columns[feature]
                .for_each(|slot, value| scores[slot] += f64::from(x) * f64::from(value));
        }
    }

    pub fn score_some(&self, row: Row, slots: &[u32], scores: &mut [f32]) {
        for (feature, x) in row.entries() {
            let pairs = scores.iter_mut().zip(slots);
            match &self.columns[feature] {
                Column::Full(values) => {
                    pairs.for_each(|(score, &slot)| *score += x * values[slot as usize])
                }
                Column::Table { used: 0, .. } => {}
                Column::Table { buckets, .. } => pairs
                    .for_each(|(score, &slot)| *score += x * buckets[bucket_of(buckets, slot)].1),
            }
        }
    }

    pub fn add(&mut self, row: Row, multiples: &[(u32, f32)]) {
        for (feature, x) in row.entries() {
            match &mut self.columns[feature] {
                Column::Full(values) => multiples
                    .iter()
                    .for_each(|&(slot, multiple)| values[slot as usize] += multiple * x),
                table => {
                    for &(slot, multiple) in multiples {
                        table.reserve(self.slots);
                        *table.entry(slot) += multiple * x;
                    }
                }
            }
        }
    }

    /// Adds a multiple of `row` to every slot, however many of the multiples are 0.
    pub fn add_to_all(&mut self, row: Row, multiples: &[f32]) {
        let count = multiples
            .iter()
            .filter(|&&multiple| multiple != 0.0)
            .count();
        let is_full = |feature: &u32| matches!(self.columns[*feature as usize], Column::Full(_));
        if count < self.slots / 16 || !row.indices.iter().all(is_full) {
            let listed = (0..)
                .zip(multiples.iter().copied())
                .filter(|entry| entry.1 != 0.0);
            return self.add(row, &listed.collect::<Vec<_>>());
        }
        widest!(_ => {
            for (feature, x) in row.entries() {
                if let Column::Full(values) = &mut self.columns[feature] {
                    add_scaled(values, x, multiples);
                }
            }
        })
    }

    pub fn entry(&mut self, slot: usize, feature: usize) -> &mut f32 {
        self.columns[feature].reserve(self.slots);
        self.columns[feature].entry(slot as u32)
    }

    pub fn scale_slots(&mut self, factors: &[f32]) {
        for column in &mut self.columns {
            match column {
                Column::Full(values) => values
                    .iter_mut()
                    .zip(factors)
                    .for_each(|(value, factor)| *value *= factor),
                Column::Table { buckets, .. } => buckets
                    .iter_mut()
                    .filter(|entry| entry.0 != VACANT)
                    .for_each(|(slot, value)| *value *= factors[*slot as usize]),
            }
        }
    }

    pub fn extrapolate(&mut self, earlier: &mut Self, coefficient: f32) {
        for (now, earlier) in self.columns.iter_mut().zip(&mut earlier.columns) {
            earlier.catch_up_with(now);
            match (now, earlier) {
                (Column::Full(now), Column::Full(earlier)) => {
                    extrapolate(now.iter_mut().zip(earlier), coefficient)
                }
                (
                    Column::Table { buckets: now, .. },
                    Column::Table {
                        buckets: earlier, ..
                    },
                ) => extrapolate(
                    now.iter_mut()
                        .zip(earlier)
                        .map(|(now, earlier)| (&mut now.1, &mut earlier.1)),
                    coefficient,
                ),
                _ => unreachable!("the copy has caught up"),
            }
        }
    }

    pub fn clear(&mut self) {
        *self = Self::zeros(self.slots, self.columns.len());
    }

    pub fn squared_norms(&self) -> Vec<f64> {
        let mut norms = vec![0.0; self.slots];
        add_squares(&self.columns, &mut norms);
        norms
    }

    pub fn copy_vector(&self, slot: usize, values: &mut [f32]) {
        for (value, column) in values.iter_mut().zip(&self.columns) {
            *value = match column {
                Column::Full(values) => values[slot],
                Column::Table { used: 0, .. } => 0.0,
                Column::Table { buckets, .. } => buckets[bucket_of(buckets, slot as u32)].1,
            };
        }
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
            Column::Full(values) => values.len() as f64 / 3.0,
            Column::Table { buckets, .. } => 2.0 * buckets.len() as f64,
        };
        self.columns.iter().map(cost).sum()
    }
}

fn score_all(columns: &[Column], row: Row, scores: &mut [f32]) {
    widest!(_ => {
        scores.fill(0.0);
        let last = scores.len() - 1;
        // Full columns go four at a time, so that the scores are read and written less often.
        let (mut waiting, mut count) = ([(0.0, &[][..]); 4], 0);
        for (feature, x) in row.entries() {
            match columns.get(feature) {
                Some(Column::Full(values)) => {
                    (waiting[count], count) = ((x, &**values), (count + 1) % 4);
                    if count == 0 {
                        add_four(scores, waiting);
                    }
                }
                Some(Column::Table { buckets, .. }) => {
                    // A vacant bucket holds 0, so it may add to any slot; that spares a branch.
                    for (index, &(slot, value)) in buckets.iter().enumerate() {
                        scores[if slot == VACANT { index } else { slot as usize }.min(last)] +=
                            x * value;
                    }
                }
                None => {}
            }
        }
        for &(x, values) in &waiting[..count] {
            add_scaled(scores, x, values);
        }
    })
}

fn add_squares(columns: &[Column], norms: &mut [f64]) {
    widest!(_ => {
        let square = |value: f32| f64::from(value) * f64::from(value);
        for column in columns {
            match column {
                Column::Full(values) => norms
                    .iter_mut()
                    .zip(values)
                    .for_each(|(norm, &value)| *norm += square(value)),
                table => table.for_each(|slot, value| norms[slot] += square(value)),
            }
        }
    })
}
