//! G summed afresh from β in double precision, free of the rounding that single-precision updates
//! gather. It can take as long as a pass, so it goes in steps too.

use super::space::{ActiveLabel, SlotSum};
use super::state::State;
use crate::parallel;
use crate::vectors::{Layout, Vectors, squared_norm, widest};

/// The rough nanoseconds of the lines that are summed between two looks at the work.
const ROUND: f64 = 4e5;

/// A sum in progress. Its lines are the slots in a layout by slot, and otherwise the features.
pub(super) struct Summation {
    terms: Terms,
    next: usize,
    /// For the even lines and the odd ones.
    halves: [Half; 2],
    /// Σ ‖x‖ times the row's greatest multiple, which rounding grows with.
    pub magnitude: f64,
    /// G, if it was asked for.
    pub vectors: Option<Vectors>,
}

enum Terms {
    /// Each slot's rows, with their multiples.
    BySlot(Vec<Vec<(u32, f64)>>),
    ByFeature {
        /// Each row's slots, with its multiples.
        multiples: Vec<Vec<(u32, f64)>>,
        /// Each feature's rows with their values, and where they start.
        occurrences: Vec<(u32, f32)>,
        starts: Vec<usize>,
    },
}

struct Half {
    parity: usize,
    /// The present line's values. They are 0 between lines.
    sums: Vec<f64>,
    squared_norms: Vec<f64>,
    /// The lines that this round has summed for the vectors, and their values end to end.
    lines: Vec<usize>,
    values: Vec<f32>,
}

impl Summation {
    /// Of `masses` and the state's marginals.
    pub fn new(state: &State, masses: &[Vec<ActiveLabel>], keeps_vectors: bool) -> Self {
        let (features, slots) = (state.problem.data.features(), state.space.slots.count);
        let is_by_slot = matches!(state.layout, Layout::BySlot { .. });
        let mut vectors = keeps_vectors.then(|| state.layout.zeros());
        let mut multiples = vec![Vec::new(); if is_by_slot { slots } else { masses.len() }];
        let (mut sum, mut rounded, mut magnitude) = (SlotSum::new(slots), Vec::new(), 0.0);
        for (row, active_set) in masses.iter().enumerate() {
            state.multiples_of(row, active_set, &mut sum);
            let greatest = (sum.entries().iter()).fold(0.0, |most, entry| entry.1.abs().max(most));
            magnitude += greatest * state.row_norms[row].sqrt();
            if is_by_slot {
                for &(slot, multiple) in sum.entries() {
                    multiples[slot as usize].push((row as u32, multiple));
                }
            } else {
                multiples[row] = sum.entries().to_vec();
            }
            if let Some(Vectors::ByFeature(vectors)) = &mut vectors {
                sum.drain_into(&mut rounded);
                vectors.add_to_rare(row, &rounded);
            }
        }
        Self {
            terms: match is_by_slot {
                true => Terms::BySlot(multiples),
                false => Terms::by_feature(state, multiples),
            },
            next: 0,
            halves: [0, 1].map(|parity| Half {
                parity,
                sums: vec![
                    0.0;
                    if is_by_slot {
                        features.columns()
                    } else {
                        slots
                    }
                ],
                squared_norms: vec![0.0; slots],
                lines: Vec::new(),
                values: Vec::new(),
            }),
            magnitude,
            vectors,
        }
    }

    /// Each slot's ‖G‖².
    pub fn squared_norms(&self) -> Vec<f64> {
        let [even, odd] = self.halves.each_ref().map(|half| &half.squared_norms);
        even.iter().zip(odd).map(|(a, b)| a + b).collect()
    }

    /// The whole sum at once.
    pub fn finish(mut self, state: &State) -> Self {
        self.run(state, &mut 0.0, f64::INFINITY);
        self
    }

    /// Sums until `work` reaches `until`. True when all is done.
    pub fn run(&mut self, state: &State, work: &mut f64, until: f64) -> bool {
        let (count, length) = (self.terms.lines(), self.halves[0].sums.len());
        let (terms, keeps_vectors) = (&self.terms, self.vectors.is_some());
        while self.next < count {
            let (first, mut cost) = (self.next, 0.0);
            while self.next < count && (cost < ROUND || self.next % 2 == 1) {
                cost += terms.cost(self.next, length);
                self.next += 1;
            }
            let end = self.next;
            parallel::each(cost, &mut self.halves, &|half| {
                for line in (first + half.parity..end).step_by(2) {
                    half.sum(state, terms, line, keeps_vectors);
                }
            });
            for half in &mut self.halves {
                for (line, values) in half.lines.drain(..).zip(half.values.chunks(length)) {
                    (self.vectors.iter_mut()).for_each(|vectors| vectors.set_line(line, values));
                }
                half.values.clear();
            }
            *work += cost;
            if *work >= until {
                break;
            }
        }
        self.next == count
    }
}

impl Terms {
    /// Lists the rows that have `multiples` by their features.
    fn by_feature(state: &State, multiples: Vec<Vec<(u32, f64)>>) -> Self {
        let rows = || (0..state.rows()).filter(|&row| !multiples[row].is_empty());
        let mut starts = vec![0; state.problem.data.features().columns() + 2];
        for features in rows().map(|row| state.row(row).indices) {
            (features.iter()).for_each(|&feature| starts[feature as usize + 2] += 1);
        }
        (1..starts.len()).for_each(|feature| starts[feature] += starts[feature - 1]);
        let mut occurrences = vec![(0, 0.0); starts.pop().unwrap_or(0)];
        for row in rows() {
            for (feature, value) in state.row(row).entries() {
                occurrences[starts[feature + 1]] = (row as u32, value);
                starts[feature + 1] += 1;
            }
        }
        Self::ByFeature {
            multiples,
            occurrences,
            starts,
        }
    }

    fn lines(&self) -> usize {
        match self {
            Self::BySlot(rows) => rows.len(),
            Self::ByFeature { starts, .. } => starts.len() - 1,
        }
    }

    /// Rough nanoseconds for a line of `length` values.
    fn cost(&self, line: usize, length: usize) -> f64 {
        match self {
            Self::BySlot(rows) => (rows[line].len() + 4) as f64 * (5.0 + length as f64 / 4.0),
            Self::ByFeature { starts, .. } => {
                30.0 + (starts[line + 1] - starts[line]) as f64 * (10.0 + length as f64 / 20.0)
            }
        }
    }
}

impl Half {
    fn sum(&mut self, state: &State, terms: &Terms, line: usize, keeps_vectors: bool) {
        let (sums, norms) = (&mut self.sums[..], &mut self.squared_norms[..]);
        match terms {
            Terms::BySlot(rows) => widest!(_ => {
                for &(row, multiple) in &rows[line] {
                    for (sum, &value) in sums.iter_mut().zip(state.row(row as usize).values) {
                        *sum += multiple * f64::from(value);
                    }
                }
                norms[line] = squared_norm(sums);
            }),
            Terms::ByFeature {
                multiples,
                occurrences,
                starts,
            } => {
                let rows = &occurrences[starts[line]..starts[line + 1]];
                let mut count = 0;
                for &(row, value) in rows {
                    count += multiples[row as usize].len();
                    for &(slot, multiple) in &multiples[row as usize] {
                        sums[slot as usize] += multiple * f64::from(value);
                    }
                }
                let is_kept = keeps_vectors && count > 0 && state.layout.has_line(line);
                if !is_kept && count < sums.len() / 4 {
                    for &(slot, _) in rows.iter().flat_map(|row| &multiples[row.0 as usize]) {
                        norms[slot as usize] += std::mem::take(&mut sums[slot as usize]).powi(2);
                    }
                    return;
                }
                (norms.iter_mut().zip(&*sums)).for_each(|(norm, sum)| *norm += sum * sum);
            }
        }
        if keeps_vectors && state.layout.has_line(line) {
            self.lines.push(line);
            self.values.extend(sums.iter().map(|&sum| sum as f32));
        }
        sums.fill(0.0);
    }
}
