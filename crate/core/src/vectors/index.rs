//! Where each feature's weights are, in a layout by feature.
//!
//! A common feature has a full column, with a value for each slot. A rare one has only its
//! postings. In a saved model those are its slots, with their weights. In training they are the few
//! rows that it occurs in, and its weights are the sum of those rows' multiples: a step then changes
//! one short list in place of a list for each of the row's rare features.

use crate::Row;

/// Up to this many weights in all, every column is full.
const ALWAYS_FULL: usize = 1 << 23;
/// A full column costs about as much to use as one row's multiples for every so many slots.
const SLOTS_FOR_A_ROW: usize = 128;
/// And as much as a list that has one slot in every so many.
const SLOTS_FOR_A_WEIGHT: usize = 4;

/// From this many nanoseconds to score a row, the features are dealt into two parts.
const LONG_ROW: f64 = 1500.0;

/// The bits of a place that tell its part, and whether it is rare. The rest is its number.
const PART: u32 = 1;
const RARE: u32 = 2;
const NUMBER_SHIFT: u32 = 2;

/// What the postings of a rare feature name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Postings {
    Slots,
    Rows,
    /// Label sets give a row a multiple in most slots, so only a feature that no row has is rare.
    None,
}

#[derive(Debug)]
pub(crate) struct Index {
    pub slots: usize,
    pub kind: Postings,
    /// The rows that postings name.
    pub rows: usize,
    /// Long rows' features are dealt into two parts, which two threads can work on at once.
    pub parts: usize,
    /// The full columns in each part.
    pub columns: [usize; 2],
    /// The share of a row's features that are common, and the postings that it meets for each feature.
    pub common_share: f64,
    pub postings_met: f64,
    places: Vec<u32>,
    /// Where each rare feature's postings start, then where the last ones end.
    starts: Vec<usize>,
    postings: Vec<(u32, f32)>,
}

/// Where one feature's weights are.
pub(super) enum Place<'a> {
    /// A part, and where the column starts in it.
    Full(usize, usize),
    Rare(&'a [(u32, f32)]),
}

impl Index {
    /// `row` gives each of `rows`: the training rows, or for [`Postings::Slots`] the slots' vectors.
    pub fn new<'a>(
        kind: Postings,
        [slots, features, rows]: [usize; 3],
        row: &dyn Fn(usize) -> Row<'a>,
    ) -> Self {
        let mut counts = vec![0_u32; features];
        for features in (0..rows).map(|number| row(number).indices) {
            (features.iter()).for_each(|&feature| counts[feature as usize] += 1);
        }
        let least_common = match kind {
            _ if slots.saturating_mul(features) <= ALWAYS_FULL => 0,
            Postings::Slots => 1 + slots / SLOTS_FOR_A_WEIGHT,
            Postings::Rows => 1 + slots / SLOTS_FOR_A_ROW,
            Postings::None => 1,
        };
        let all: f64 = counts.iter().map(|&count| f64::from(count)).sum();
        let row_cost = all / rows.max(1) as f64 * (12.0 + slots as f64 / 8.0);
        let mut index = Self {
            slots,
            kind,
            rows,
            parts: 1 + usize::from(row_cost >= LONG_ROW),
            columns: [0; 2],
            common_share: 0.0,
            postings_met: 0.0,
            places: Vec::with_capacity(features),
            starts: vec![0],
            postings: Vec::new(),
        };
        let mut loads = [[0_u64; 2]; 2];
        for count in counts {
            let is_rare = (count as usize) < least_common;
            let loads = &mut loads[usize::from(is_rare)];
            let part = usize::from(index.parts > 1 && loads[1] < loads[0]);
            loads[part] += u64::from(count);
            let (share, number) = (f64::from(count) / all.max(1.0), index.starts.len() - 1);
            let place = if is_rare {
                index.starts.push(index.starts[number] + count as usize);
                index.postings_met += share * f64::from(count);
                (number as u32) << NUMBER_SHIFT | RARE
            } else {
                index.columns[part] += 1;
                index.common_share += share;
                (index.columns[part] as u32 - 1) << NUMBER_SHIFT
            };
            index.places.push(place | part as u32);
        }
        index.post(row);
        index
    }

    fn post<'a>(&mut self, row: &dyn Fn(usize) -> Row<'a>) {
        let mut ends = self.starts.clone();
        self.postings = vec![(0, 0.0); ends[ends.len() - 1]];
        for number in 0..if self.postings.is_empty() {
            0
        } else {
            self.rows
        } {
            for (feature, value) in row(number).entries() {
                if self.places[feature] & RARE != 0 {
                    let end = &mut ends[(self.places[feature] >> NUMBER_SHIFT) as usize];
                    self.postings[*end] = (number as u32, value);
                    *end += 1;
                }
            }
        }
    }

    pub fn features(&self) -> usize {
        self.places.len()
    }

    /// How many postings there are in all.
    pub fn posted(&self) -> usize {
        self.postings.len()
    }

    pub fn is_full(&self, feature: usize) -> bool {
        self.places[feature] & RARE == 0
    }

    pub(super) fn part_of(&self, feature: usize) -> usize {
        (self.places[feature] & PART) as usize
    }

    #[inline]
    pub(super) fn place(&self, feature: usize) -> Place<'_> {
        let number = (self.places[feature] >> NUMBER_SHIFT) as usize;
        match self.is_full(feature) {
            true => Place::Full(self.part_of(feature), number * self.slots),
            false => Place::Rare(self.postings(number)),
        }
    }

    #[inline]
    pub(super) fn postings(&self, number: usize) -> &[(u32, f32)] {
        &self.postings[self.starts[number]..self.starts[number + 1]]
    }

    /// Which of a [`TrainingRow`](super::TrainingRow)'s runs the feature is in, and its number there.
    #[inline]
    pub(super) fn run_of(&self, feature: usize) -> (usize, u32) {
        let place = self.places[feature];
        ((place & (PART | RARE)) as usize, place >> NUMBER_SHIFT)
    }
}
