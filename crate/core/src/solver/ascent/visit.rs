//! Visits to rows: value a row's labels, improve its masses, and update G.

use super::super::oracle::Oracle;
use super::super::space::{ActiveLabel, Labels, true_mass};
use super::super::state::State;
use super::pair_block::PairBlock;
use super::tree_block::TreeBlock;
use crate::vectors::LANES;

/// Rows are visited together only if their mean cosine is below this.
const NEARLY_ORTHOGONAL: f64 = 0.1;

/// Scratch space for visits.
pub(super) struct Visitor {
    /// One for each row that is visited at once.
    visits: Vec<Visit>,
    /// Their scores, end to end.
    scores: Vec<f32>,
    /// A row whose gap is below this is not worth an update.
    pub negligible: f64,
}

struct Visit {
    row: usize,
    /// Whether it scores every slot, and not only `slots`.
    is_full: bool,
    slots: Vec<u32>,
    tree: TreeBlock,
    pairs: PairBlock,
    /// Those of `slots`.
    scores: Vec<f32>,
    /// The loss of each active label.
    losses: Vec<f64>,
    multiples: Vec<(u32, f32)>,
    /// Its gap beforehand, among the labels that it valued.
    gap: f64,
}

impl Visitor {
    /// Long sparse rows hardly affect each other, so several are scored before any is added. That
    /// gives two threads enough to do between their meetings. A Gram matrix says just how they
    /// affect each other, so with one nothing is lost.
    pub fn new(state: &State) -> Self {
        let is_together = state.gram.is_some()
            || (state.layout.has_parts() && mean_cosine(state) < NEARLY_ORTHOGONAL);
        let visit = |_| Visit {
            row: 0,
            is_full: false,
            slots: Vec::new(),
            tree: TreeBlock::default(),
            pairs: PairBlock::new(state.space.slots.count),
            scores: Vec::new(),
            losses: Vec::new(),
            multiples: Vec::new(),
            gap: 0.0,
        };
        Self {
            visits: (0..if is_together { LANES } else { 1 })
                .map(visit)
                .collect(),
            scores: Vec::new(),
            negligible: 0.0,
        }
    }

    /// The most rows that [`Self::visit`] takes.
    pub fn width(&self) -> usize {
        self.visits.len()
    }

    /// Improves `rows` among their active labels, or with `query_all` among all labels.
    /// Gives each one's gap beforehand, among those labels.
    pub fn visit(
        &mut self,
        state: &mut State,
        oracle: &mut Oracle,
        rows: &[u32],
        query_all: bool,
    ) -> impl Iterator<Item = f64> {
        let (visits, slots) = (&mut self.visits[..rows.len()], state.scale.len());
        (visits.iter_mut().zip(rows))
            .for_each(|(visit, &row)| visit.plan(state, row as usize, query_all));
        if let Some(gram) = &mut state.gram {
            state.work += gram.multiply(
                state.problem.data.features(),
                rows.iter().map(|&row| row as usize),
            );
        }
        state.work += score(state, visits, &mut self.scores);
        let mut rest = &mut self.scores[..];
        for (place, visit) in visits.iter_mut().enumerate() {
            let own;
            (own, rest) = rest.split_at_mut(visit.wanted().map_or(slots, <[_]>::len));
            visit.improve(state, oracle, own, self.negligible);
            if let Some(gram) = state.gram.as_ref().filter(|_| !visit.multiples.is_empty()) {
                for (&later, scores) in rows[place + 1..].iter().zip(rest.chunks_mut(slots)) {
                    let product = gram.products_of(visit.row)[later as usize];
                    (visit.multiples.iter())
                        .for_each(|&(slot, multiple)| scores[slot as usize] += multiple * product);
                }
            }
        }
        let moved = visits.iter().filter(|visit| !visit.multiples.is_empty());
        let moved = moved.map(|visit| (visit.row, &visit.multiples[..]));
        if rows.len() == 1 {
            moved.for_each(|(row, multiples)| state.add_row(row, multiples));
        } else {
            state.add_rows(&Vec::from_iter(moved));
        }
        state.visits += rows.len() as u64;
        visits.iter().map(|visit| visit.gap)
    }
}

/// Sets `scores` to each visit's G·x in turn. Gives the rough nanoseconds.
#[inline]
fn score(state: &State, visits: &[Visit], scores: &mut Vec<f32>) -> f64 {
    let length = |visit: &Visit| visit.wanted().map_or(state.scale.len(), <[_]>::len);
    scores.resize(visits.iter().map(length).sum(), 0.0);
    match (&state.gram, visits) {
        (Some(gram), _) => gram.score(
            &Vec::from_iter(visits.iter().map(|visit| visit.row)),
            scores,
        ),
        (None, [visit]) => {
            (state.vectors).score(&[(state.training_row(visit.row), visit.wanted())], scores)
        }
        (None, _) => {
            let wanted = visits
                .iter()
                .map(|visit| (state.training_row(visit.row), visit.wanted()));
            state.vectors.score(&Vec::from_iter(wanted), scores)
        }
    }
}

/// That of two rows taken at random, as if no value were negative.
fn mean_cosine(state: &State) -> f64 {
    let mut sums = vec![0.0; state.problem.data.features().columns()];
    for (row, norm) in state
        .row_norms
        .iter()
        .enumerate()
        .filter(|row| *row.1 > 0.0)
    {
        let scale = (norm.sqrt() * state.rows() as f64).recip();
        (state.row(row).entries())
            .for_each(|(feature, value)| sums[feature] += scale * f64::from(value.abs()));
    }
    sums.iter().map(|sum| sum * sum).sum()
}

impl Visit {
    fn wanted(&self) -> Option<&[u32]> {
        (!self.is_full).then_some(&self.slots)
    }

    #[inline]
    fn plan(&mut self, state: &State, row: usize, query_all: bool) {
        let (labels, non_zeros) = (
            state.active_sets[row].len() + 1,
            state.row(row).values.len(),
        );
        self.row = row;
        self.is_full = query_all
            || state.gram.is_some()
            || state.vectors.some_cost(labels, non_zeros) > state.full_cost(row);
        self.multiples.clear();
        if !self.is_full {
            self.gather(state);
        }
    }

    /// Finds the slots of the true label and the active ones.
    #[inline]
    fn gather(&mut self, state: &State) {
        let (space, active_set) = (&state.space, &state.active_sets[self.row]);
        let (Labels::Leaves(leaves), truth) = (&space.labels, &space.truths[self.row]) else {
            return;
        };
        self.slots.clear();
        if let Some(parents) = leaves.tree() {
            let truth = leaves.position_of(space.indicator(truth));
            (self.tree).gather(parents, leaves.first_leaf(), truth, active_set);
            self.slots.extend(self.tree.slots());
        } else {
            self.slots
                .extend(self.pairs.slots(space, truth, active_set));
        }
    }

    /// `found` is G·x for the slots that were wanted.
    #[inline]
    fn improve(&mut self, state: &mut State, oracle: &mut Oracle, found: &[f32], negligible: f64) {
        let row = self.row;
        self.scores.clear();
        if self.is_full {
            self.gap = 0.0;
            if oracle.query(state, row, found).gap <= negligible {
                return;
            }
            self.gather(state);
            self.scores
                .extend(self.slots.iter().map(|&slot| found[slot as usize]));
        } else {
            self.scores.extend_from_slice(found);
        }
        (self.scores.iter_mut().zip(&self.slots))
            .for_each(|(score, &slot)| *score *= state.scale[slot as usize]);
        let (space, active_set) = (&state.space, &mut state.active_sets[row]);
        let is_tree = matches!(&space.labels, Labels::Leaves(leaves) if leaves.tree().is_some());
        state.work += 60.0 + 25.0 * active_set.len() as f64;
        if is_tree {
            self.tree.losses(&self.scores, active_set, &mut self.losses);
        } else {
            (self.slots.iter().zip(&self.scores))
                .for_each(|(&slot, &score)| self.pairs.scores[slot as usize] = score.into());
            (self.pairs).losses(space, &space.truths[row], active_set, &mut self.losses);
        }
        self.gap = row_gap(active_set, &self.losses);
        if self.gap > negligible && is_tree {
            let row_curvature = state.row_norms[row] / (2.0 * state.problem.spec.lambda);
            self.tree.solve(
                active_set,
                &self.losses,
                &state.slot_alpha,
                row_curvature,
                &mut self.multiples,
            );
        } else if self.gap > negligible {
            self.step_pairs(state, row, 1 + state.active_sets[row].len().min(12));
            self.pairs.finish(&mut self.multiples);
        }
        state.is_free[row] = shrink_active_set(
            &mut state.active_sets[row],
            &self.losses,
            oracle.keep_within.into(),
        );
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
