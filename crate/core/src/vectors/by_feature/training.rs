//! Scoring and adding a training row, each part of its features on its own.

use std::cell::RefCell;

use super::super::index::Postings;
use super::super::kernels::{add_four, add_scaled, extrapolate, multiply, widest};
use super::super::{Change, TrainingRow, Wanted};
use super::{ByFeature, scatter};
use crate::parallel;

/// About as many multiples as a row has, where there are slots enough to make features rare.
const USUAL_MULTIPLES: f64 = 30.0;

/// More weights than this cost more to reach.
const CACHED_WEIGHTS: usize = 1 << 20;
/// In weights.
const CACHE_LINE: usize = 16;
/// Along a longer column the processor fetches ahead by itself.
const LONGEST_FETCHED: usize = 256;

thread_local! {
    /// Rare features' scores, by slot. Only the slots that are wanted are ever cleared or read.
    static OF_RARE: RefCell<Vec<f32>> = RefCell::default();
}

impl ByFeature {
    /// Rough nanoseconds to score every slot.
    pub fn all_cost(&self, non_zeros: usize) -> f64 {
        let of_slot = if self.is_cached() { 0.125 } else { 0.35 };
        self.cost(12.0 + self.index.slots as f64 * of_slot, non_zeros)
    }

    /// The same to score so many.
    pub fn some_cost(&self, slots: usize, non_zeros: usize) -> f64 {
        self.cost(self.column_cost(slots), non_zeros)
    }

    fn is_cached(&self) -> bool {
        self.parts[0].len() + self.parts[1].len() < CACHED_WEIGHTS
    }

    fn column_cost(&self, slots: usize) -> f64 {
        8.0 + slots as f64 * if self.is_cached() { 2.0 } else { 6.0 }
    }

    fn cost(&self, of_column: f64, non_zeros: usize) -> f64 {
        let of_posting = match self.index.kind {
            Postings::Slots => 1.0,
            _ => 10.0 + USUAL_MULTIPLES.min(self.index.slots as f64 / 16.0),
        };
        non_zeros as f64
            * (self.index.common_share * of_column + self.index.postings_met * of_posting)
    }

    /// As for [`Vectors::score`](super::super::Vectors::score).
    #[inline]
    pub fn score(&self, rows: &[Wanted], scores: &mut [f32]) -> f64 {
        let cost_of = |(row, slots): &Wanted| match slots {
            Some(slots) => self.some_cost(slots.len(), row.features.values.len()),
            None => self.all_cost(row.features.values.len()),
        };
        let cost = rows.iter().map(cost_of).sum();
        let score_part = |part: usize, mut scores: &mut [f32]| {
            scores.fill(0.0);
            for (row, slots) in rows {
                let own;
                (own, scores) = scores.split_at_mut(slots.map_or(self.index.slots, <[_]>::len));
                match slots {
                    Some(slots) => self.score_some(part, row, slots, own),
                    None => self.score_every_slot(part, row, own),
                }
            }
        };
        if self.index.parts == 1 {
            score_part(0, scores);
        } else {
            let mut others = vec![0.0; scores.len()];
            let parts = &mut [(0, &mut *scores), (1, &mut others[..])];
            parallel::each(cost, parts, &|(part, scores)| score_part(*part, scores));
            widest!(simd => add_scaled(simd, scores, 1.0, &others));
        }
        cost
    }

    /// Adds one part's share of the row's dot product with every slot. Full columns go four at a
    /// time, so that the scores are read and written less often.
    fn score_every_slot(&self, part: usize, row: &TrainingRow, scores: &mut [f32]) {
        let column =
            |(number, x): (u32, f32)| (x, self.column(part, number as usize * self.index.slots));
        let (fours, others) = row.runs[part].as_chunks::<4>();
        if !self.is_cached() && self.index.slots <= LONGEST_FETCHED {
            // In one tight loop the cache misses overlap.
            let mut all = 0;
            for &entry in row.runs[part] {
                for line in column(entry).1.as_chunks::<CACHE_LINE>().0 {
                    all ^= line[0].to_bits();
                }
            }
            std::hint::black_box(all);
        }
        widest!(simd => {
            for &[a, b, c, d] in fours {
                add_four(simd, scores, [column(a), column(b), column(c), column(d)]);
            }
            for &other in others {
                let (x, values) = column(other);
                add_scaled(simd, scores, x, values);
            }
        });
        self.score_rare(row.runs[2 + part], scores);
    }

    #[inline]
    fn score_some(&self, part: usize, row: &TrainingRow, slots: &[u32], scores: &mut [f32]) {
        let values = &self.parts[part][..];
        // Each inner loop is long, so that its cache misses overlap.
        for (scores, slots) in scores.chunks_mut(4).zip(slots.chunks(4)) {
            let slots = [0, 1, 2, 3].map(|lane| slots[lane.min(slots.len() - 1)] as usize);
            let mut sums = [0.0; 4];
            for &(number, x) in row.runs[part] {
                let column = &values[number as usize * self.index.slots..];
                (0..4).for_each(|lane| sums[lane] += x * column[slots[lane]]);
            }
            (scores.iter_mut().zip(sums)).for_each(|(score, sum)| *score += sum);
        }
        if !row.runs[2 + part].is_empty() {
            self.score_some_rare(row.runs[2 + part], slots, scores);
        }
    }

    fn score_some_rare(&self, rare: &[(u32, f32)], slots: &[u32], scores: &mut [f32]) {
        OF_RARE.with_borrow_mut(|sums| {
            sums.resize(sums.len().max(self.index.slots), 0.0);
            slots.iter().for_each(|&slot| sums[slot as usize] = 0.0);
            self.score_rare(rare, sums);
            (scores.iter_mut().zip(slots)).for_each(|(score, &slot)| *score += sums[slot as usize]);
        })
    }

    #[inline]
    fn score_rare(&self, rare: &[(u32, f32)], scores: &mut [f32]) {
        let all = || (rare.iter()).map(|&(number, x)| (self.index.postings(number as usize), x));
        if self.index.kind == Postings::Slots {
            return all().for_each(|(postings, x)| scatter(scores, x, postings));
        }
        for (postings, x) in all() {
            // In one tight loop the cache misses overlap.
            let ends = |&(row, _): &(u32, f32)| {
                let multiples = &self.multiples.rows[row as usize];
                (multiples.iter().step_by(8)).fold(0, |all, entry| all ^ entry.0)
            };
            std::hint::black_box(postings.iter().map(ends).fold(0, |all, ends| all ^ ends));
            for &(row, value) in postings {
                scatter(scores, x * value, &self.multiples.rows[row as usize]);
            }
        }
    }

    /// Does `job` to each part's number and values.
    #[inline]
    fn change(&mut self, cost: f64, job: impl Fn(usize, &mut [f32]) + Sync) {
        let [first, second] = &mut self.parts;
        let parts = &mut [(0, first), (1, second)][..self.index.parts];
        parallel::each(cost, parts, &|(part, values)| job(*part, values));
    }

    /// Adds multiples of each row. Gives the rough nanoseconds.
    #[inline]
    pub fn add(&mut self, rows: &[Change<TrainingRow>]) -> f64 {
        let moving = || rows.iter().filter(|row| !row.1.is_empty());
        let of_row = |(row, multiples): &Change<TrainingRow>| {
            row.features.values.len() as f64 * self.column_cost(multiples.len())
        };
        let (cost, slots) = (
            self.index.common_share * moving().map(of_row).sum::<f64>(),
            self.index.slots,
        );
        self.change(cost, |part, values| {
            for (row, multiples) in moving() {
                for some in multiples.chunks(8) {
                    for &(number, x) in row.runs[part] {
                        let column = &mut values[number as usize * slots..];
                        (some.iter())
                            .for_each(|&(slot, multiple)| column[slot as usize] += multiple * x);
                    }
                }
            }
        });
        moving().for_each(|(row, multiples)| self.multiples.add(row.number, 1.0, multiples));
        cost
    }

    /// Adds each row to every slot, in the layout for label sets. `multiples` has each row's in turn.
    pub fn add_batch(&mut self, rows: &[TrainingRow], multiples: &[f32]) {
        debug_assert!(self.multiples.rows.is_empty());
        let cost = self.all_cost(rows.iter().map(|row| row.features.values.len()).sum());
        let slots = self.index.slots;
        self.change(cost, |part, values| {
            widest!(simd => {
                for (row, multiples) in rows.iter().zip(multiples.chunks(slots)) {
                    for &(number, x) in row.runs[part] {
                        add_scaled(simd, &mut values[number as usize * slots..][..slots], x, multiples);
                    }
                }
            })
        });
    }

    /// Sets a full column.
    pub fn set_column(&mut self, feature: usize, values: &[f32]) {
        if let super::Place::Full(part, start) = self.index.place(feature) {
            self.parts[part][start..start + values.len()].copy_from_slice(values);
        }
    }

    /// Gives the rare features their share of a row whose multiples the full columns get by [`Self::set_column`].
    pub fn add_to_rare(&mut self, number: usize, multiples: &[(u32, f32)]) {
        self.multiples.add(number, 1.0, multiples);
    }

    pub fn scale_slots(&mut self, factors: &[f32]) {
        widest!(simd => {
            for part in &mut self.parts {
                for column in part.chunks_exact_mut(factors.len()) {
                    multiply(simd, column, factors);
                }
            }
        });
        self.multiples.scale(factors);
    }

    pub fn extrapolate(&mut self, earlier: &mut Self, coefficient: f32) {
        let cost = self.parts[1].len() as f64;
        let ([first, second], [earlier_first, earlier_second]) =
            (&mut self.parts, &mut earlier.parts);
        let parts = &mut [(first, earlier_first), (second, earlier_second)];
        parallel::each(cost, parts, &|(now, earlier)| {
            extrapolate(now, earlier, coefficient)
        });
        (self.multiples).extrapolate(&mut earlier.multiples, coefficient);
    }

    pub fn clear(&mut self) {
        self.parts.iter_mut().for_each(|part| part.fill(0.0));
        self.multiples.rows.iter_mut().for_each(Vec::clear);
    }
}
