//! The order of visits. A few rows hold most of the gap, so a sweep comes back to those.

use rand::seq::SliceRandom;

use super::super::state::State;

/// Rows whose memory is fetched together.
const FETCHED: usize = 16;
/// A row is visited again if its gap was this many times the last sweep's mean, up to so many times.
const FAR_ABOVE_MEAN: f64 = 2.0;
const MOST_RETURNS: usize = 3;

#[derive(Default)]
pub(super) struct Sweep {
    /// The rows left, and those to come back to. With marginals they are batches.
    queue: Vec<u32>,
    again: Vec<u32>,
    returns: usize,
    /// The gap that brings a row back.
    threshold: f64,
    /// The gaps met at first visits, and how many rows there are.
    pub gap: f64,
    rows: usize,
}

impl Sweep {
    /// A sweep over the free rows, or over `all`.
    pub fn begin(&mut self, state: &mut State, all: bool, may_return: bool) {
        let is_wanted = |row: &u32| all || state.is_free[*row as usize];
        self.queue
            .extend((0..state.blocks() as u32).filter(is_wanted));
        self.queue.shuffle(&mut state.random);
        self.threshold = if may_return && self.rows > 0 {
            FAR_ABOVE_MEAN * self.mean_gap()
        } else {
            f64::MAX
        };
        (self.gap, self.rows, self.returns) = (0.0, self.queue.len(), 0);
    }

    pub fn is_over(&self) -> bool {
        self.queue.is_empty()
    }

    /// Whether no row has been visited twice yet.
    pub fn is_first_round(&self) -> bool {
        self.returns == 0
    }

    pub fn mean_gap(&self) -> f64 {
        self.gap / self.rows.max(1) as f64
    }

    /// Moves up to `most` of the next rows into `rows`.
    #[inline]
    pub fn next(&mut self, state: &State, most: usize, rows: &mut Vec<u32>) {
        let (before, left) = (self.queue.len(), self.queue.len().saturating_sub(most));
        rows.clear();
        rows.extend(self.queue.drain(left..));
        if before / FETCHED != left / FETCHED && most == 1 && !state.has_marginals() {
            state.prefetch(&self.queue[left.saturating_sub(FETCHED)..]);
        }
    }

    /// Notes the `gaps` that the visits to `rows` found.
    #[inline]
    pub fn note(&mut self, state: &mut State, rows: &[u32], gaps: impl Iterator<Item = f64>) {
        for (&row, gap) in rows.iter().zip(gaps) {
            if self.returns == 0 {
                self.gap += gap;
            }
            if gap > self.threshold && self.returns < MOST_RETURNS {
                self.again.push(row);
            }
        }
        if self.queue.is_empty() {
            self.queue.append(&mut self.again);
            self.queue.shuffle(&mut state.random);
            self.returns += 1;
        }
    }
}
