//! One visit to one row: value its labels, improve its masses, and update G.

use super::super::oracle::Oracle;
use super::super::space::{ActiveLabel, Labels, true_mass};
use super::super::state::State;
use super::pair_block::PairBlock;
use super::tree_block::TreeBlock;

/// Scratch space for visits.
pub(super) struct Visitor {
    tree: TreeBlock,
    pairs: PairBlock,
    slots: Vec<u32>,
    scores: Vec<f32>,
    /// The loss of each active label.
    losses: Vec<f64>,
    multiples: Vec<(u32, f32)>,
    /// A row whose gap is below this is not worth an update.
    pub negligible: f64,
}

impl Visitor {
    pub fn new(slots: usize) -> Self {
        Self {
            tree: TreeBlock::default(),
            pairs: PairBlock::new(slots),
            slots: Vec::new(),
            scores: Vec::new(),
            losses: Vec::new(),
            multiples: Vec::new(),
            negligible: 0.0,
        }
    }

    /// Improves `row` among its active labels, or with `query_all` among all labels.
    /// Gives its gap beforehand, among those labels.
    pub fn visit(
        &mut self,
        state: &mut State,
        oracle: &mut Oracle,
        row: usize,
        query_all: bool,
    ) -> f64 {
        state.visits += 1;
        self.multiples.clear();
        let gap = self.improve(state, oracle, row, query_all);
        if !self.multiples.is_empty() {
            state.add_row(row, &self.multiples);
        }
        gap
    }

    fn improve(
        &mut self,
        state: &mut State,
        oracle: &mut Oracle,
        row: usize,
        query_all: bool,
    ) -> f64 {
        let non_zeros = state.row(row).values.len();
        let query_all = query_all
            || state.gram.is_some()
            || state
                .vectors
                .some_cost(state.active_sets[row].len() + 1, non_zeros)
                > state.full_cost(row);
        if query_all && oracle.query(state, row, &mut []).gap <= self.negligible {
            return 0.0;
        }
        let row_curvature = state.row_norms[row] / (2.0 * state.lambda());
        let (space, active_set, truth) = (
            &state.space,
            &mut state.active_sets[row],
            &state.space.truths[row],
        );
        let Labels::Leaves(leaves) = &space.labels else {
            return 0.0;
        };
        state.work += 60.0 + 25.0 * active_set.len() as f64;
        self.slots.clear();
        if let Some(parents) = leaves.tree() {
            self.tree.gather(
                parents,
                leaves.first_leaf(),
                leaves.position_of(space.indicator(truth)),
                active_set,
            );
        }
        if query_all && leaves.tree().is_some() {
            self.losses.clear();
            self.losses.extend(
                active_set
                    .iter()
                    .map(|active| f64::from(oracle.losses[active.leaf()])),
            );
        } else {
            match leaves.tree() {
                Some(_) => self.slots.extend(self.tree.slots()),
                None => self
                    .slots
                    .extend(self.pairs.slots(space, truth, active_set)),
            }
            if let Some(gram) = &state.gram {
                gram.score_some(row, &self.slots, &mut self.scores);
            } else {
                let features = state.problem.data.features().row(row);
                (state.vectors).score_some(features, &self.slots, &mut self.scores);
                state.work += state.vectors.some_cost(self.slots.len(), non_zeros);
            }
            self.scores
                .iter_mut()
                .zip(&self.slots)
                .for_each(|(score, &slot)| *score *= state.scale[slot as usize]);
            if leaves.tree().is_some() {
                self.tree.losses(&self.scores, active_set, &mut self.losses);
            } else {
                self.slots
                    .iter()
                    .zip(&self.scores)
                    .for_each(|(&slot, &score)| self.pairs.scores[slot as usize] = score.into());
                self.pairs
                    .losses(space, truth, active_set, &mut self.losses);
            }
        }
        let gap = row_gap(active_set, &self.losses);
        if gap > self.negligible && leaves.tree().is_some() {
            self.tree.solve(
                active_set,
                &self.losses,
                &state.slot_alpha,
                row_curvature,
                &mut self.multiples,
            );
        } else if gap > self.negligible {
            self.step_pairs(state, row, 1 + state.active_sets[row].len().min(12));
            self.pairs.finish(&mut self.multiples);
        }
        state.is_free[row] = shrink_active_set(
            &mut state.active_sets[row],
            &self.losses,
            oracle.keep_within.into(),
        );
        gap
    }

    /// Takes up to `steps` pairwise steps, keeping `self.losses` current.
    fn step_pairs(&mut self, state: &mut State, row: usize, steps: usize) {
        let row_curvature = state.row_norms[row] / (2.0 * state.lambda());
        let (space, active_set, truth) = (
            &state.space,
            &mut state.active_sets[row],
            &state.space.truths[row],
        );
        let cost = 50.0
            + active_set
                .iter()
                .map(|active| 4 + space.indicator(&active.candidate).len())
                .sum::<usize>() as f64;
        let mut first_slope = None;
        for _ in 0..steps {
            let slope = self.pairs.step(
                space,
                truth,
                active_set,
                &self.losses,
                &state.slot_alpha,
                row_curvature,
            );
            self.pairs
                .losses(space, truth, active_set, &mut self.losses);
            state.work += cost;
            if slope <= 0.05 * *first_slope.get_or_insert(slope) {
                break;
            }
        }
    }
}

/// The greatest loss, less the mean loss under β.
#[inline]
fn row_gap(active_set: &[ActiveLabel], losses: &[f64]) -> f64 {
    losses.iter().fold(0.0, |most, loss| loss.max(most))
        - active_set
            .iter()
            .zip(losses)
            .map(|(active, loss)| active.mass * loss)
            .sum::<f64>()
}

/// Lets go of massless candidates that are more than `keep_within` from earning mass.
/// False if all the mass is then on one label, with no other near.
#[inline]
fn shrink_active_set(active_set: &mut Vec<ActiveLabel>, losses: &[f64], keep_within: f64) -> bool {
    let has_true_mass = true_mass(active_set) > 0.0;
    let with_mass = active_set
        .iter()
        .zip(losses)
        .filter(|(active, _)| active.mass > 0.0);
    let threshold = with_mass.fold(
        if has_true_mass { 0.0 } else { f64::MAX },
        |least, (_, loss)| loss.min(least),
    ) - keep_within;
    let near = losses.iter().filter(|&&loss| loss >= threshold).count();
    let mut losses = losses.iter();
    active_set
        .retain(|active| losses.next().is_some_and(|&loss| loss > threshold) || active.is_in_use());
    near + usize::from(has_true_mass || threshold < 0.0) > 1
}
