//! Loss-augmented inference over all of one row's labels: its loss, and the candidates worth making active from now on.

use std::ops::AddAssign;

use super::marginals::Workspace;
use super::space::{
    ActiveLabel, Candidate, Hinges, LabelSpace, Labels, Sets, rescaled_loss, true_mass,
};
use super::state::State;
use crate::vectors::{Lanes, multiply, widest};

/// The new candidates that any row may take on in one visit: one for every so many leaves, within limits.
const LEAVES_FOR_AN_ENTRANT: usize = 100;
const LEAST_ENTERING: [usize; 2] = [5, 32];

/// Scratch space for queries.
#[derive(Default)]
pub(super) struct Oracle {
    /// Each slot's score. A query over leaves overwrites it.
    pub scores: Vec<f32>,
    /// Each leaf's loss.
    pub losses: Vec<f32>,
    /// Labels whose loss is within this of earning mass are active too, since they soon may earn it.
    pub keep_within: f32,
    entering: Vec<(f32, u32)>,
    lanes: Vec<Lanes>,
    /// Takes the place of all this when there are marginals.
    pub batch: Workspace,
}

/// What a query found for one row.
#[derive(Default)]
pub(super) struct RowTerms {
    /// The row's term in the primal objective.
    pub loss: f64,
    /// The row's term in the duality gap.
    pub gap: f64,
}

impl AddAssign for RowTerms {
    fn add_assign(&mut self, other: Self) {
        (self.loss, self.gap) = (self.loss + other.loss, self.gap + other.gap);
    }
}

impl Oracle {
    pub fn keeping(keep_within: f32) -> Self {
        Self {
            keep_within,
            ..Self::default()
        }
    }

    /// Admits the row's most violating candidates, given each slot's G·x.
    pub fn query(&mut self, state: &mut State, row: usize, products: &[f32]) -> RowTerms {
        self.scores.clear();
        self.scores.extend_from_slice(products);
        widest!(simd => multiply(simd, &mut self.scores, &state.scale));
        self.scores.push(0.0);
        state.work += state.search_cost();
        let (active_set, is_free) = (&mut state.active_sets[row], &mut state.is_free[row]);
        self.judge(&state.space, row, active_set, is_free, &mut [])
    }

    /// The sums of [`Self::query`] over up to eight rows from the `first`. Long dense ones are scored at
    /// once, which reads the weights only once. For each of `rescalings`, adds to its second part the
    /// loss that the rows would have with the weights multiplied by the first.
    pub fn query_together(
        &mut self,
        state: &State,
        first: usize,
        active_sets: &mut [Vec<ActiveLabel>],
        is_free: &mut [bool],
        rescalings: &mut [(f32, f64)],
    ) -> RowTerms {
        let (rows, is_together) = (first..first + is_free.len(), state.vectors.is_by_slot());
        if is_together {
            let features: Vec<_> = rows.clone().map(|row| state.training_row(row)).collect();
            (state.vectors).score_batch(&features, state.scale.len(), &mut self.lanes);
        }
        let mut sums = RowTerms::default();
        for (lane, row) in rows.enumerate() {
            if is_together {
                self.scores.clear();
                let scaled = self.lanes.iter().zip(&state.scale);
                self.scores
                    .extend(scaled.map(|(lanes, scale)| lanes[lane] * scale));
                self.scores.push(0.0);
            } else {
                state.score_all(row, &mut self.scores);
            }
            sums += self.judge(
                &state.space,
                row,
                &mut active_sets[lane],
                &mut is_free[lane],
                rescalings,
            );
        }
        sums
    }

    /// A query, once `self.scores` are the row's.
    fn judge(
        &mut self,
        space: &LabelSpace,
        row: usize,
        active_set: &mut Vec<ActiveLabel>,
        is_free: &mut bool,
        rescalings: &mut [(f32, f64)],
    ) -> RowTerms {
        let truth = space.indicator(&space.truths[row]);
        match &space.labels {
            Labels::Leaves(leaves) => {
                let truth = leaves.position_of(truth);
                let hinges = leaves.hinges(truth);
                let loss = leaves.losses(&mut self.scores, truth, &hinges, &mut self.losses);
                if loss > 0.0 {
                    rescalings.iter_mut().for_each(|(rescaling, sum)| {
                        *sum += f64::from(rescaled_loss(&self.losses, &hinges, *rescaling))
                    });
                }
                let expected_loss: f64 = active_set
                    .iter()
                    .map(|active| active.mass * f64::from(self.losses[active.leaf()]))
                    .sum();
                *is_free = self.admit_leaves(active_set, truth, &hinges);
                RowTerms {
                    loss: loss.into(),
                    gap: f64::from(loss) - expected_loss,
                }
            }
            Labels::Sets(sets) => {
                let scores = |rescaling: f32| {
                    self.scores
                        .iter()
                        .map(move |&score| f64::from(rescaling) * f64::from(score))
                };
                let violator = sets.most_violating(truth, scores(1.0));
                if violator.bound > 0.0 {
                    rescalings.iter_mut().for_each(|(rescaling, sum)| {
                        *sum += sets.most_violating(truth, scores(*rescaling)).bound
                    });
                }
                let score = |indicator: &[(u32, f32)]| {
                    indicator
                        .iter()
                        .map(|&(slot, part)| f64::from(part * self.scores[slot as usize]))
                        .sum::<f64>()
                };
                let true_score = score(truth);
                let expected_loss: f64 = active_set
                    .iter()
                    .map(|active| {
                        active.mass
                            * (score(space.indicator(&active.candidate)) - true_score
                                + f64::from(active.hinge.margin))
                    })
                    .sum();
                if violator.loss > expected_loss {
                    admit_set(sets, active_set, truth, violator.candidate);
                }
                *is_free = !active_set.is_empty();
                RowTerms {
                    loss: violator.bound,
                    gap: violator.loss - expected_loss,
                }
            }
        }
    }

    /// Replaces the row's massless candidates by the best ones under `self.losses`.
    /// False if all its mass is on one label, with no other near.
    fn admit_leaves(
        &mut self,
        active_set: &mut Vec<ActiveLabel>,
        truth: usize,
        hinges: &Hinges,
    ) -> bool {
        active_set.retain(ActiveLabel::is_in_use);
        let has_true_mass = true_mass(active_set) > 0.0;
        let least_active = active_set
            .iter()
            .filter(|active| active.mass > 0.0)
            .map(|active| self.losses[active.leaf()])
            .fold(if has_true_mass { 0.0 } else { f32::MAX }, f32::min);
        let mut threshold = least_active - self.keep_within;
        let truth_is_near = has_true_mass || threshold < 0.0;
        let least_entering =
            (self.losses.len() / LEAVES_FOR_AN_ENTRANT).clamp(LEAST_ENTERING[0], LEAST_ENTERING[1]);
        // The support may double on each visit.
        let most_entering = active_set.len().max(least_entering);
        self.entering.clear();
        // Hide the labels that are active already, and put them back afterwards.
        let hidden = active_set.len();
        self.entering.extend(active_set.iter().map(|active| {
            (
                std::mem::replace(&mut self.losses[active.leaf()], f32::MIN),
                active.leaf() as u32,
            )
        }));
        self.losses[truth] = f32::MIN;
        let keep_best = |entering: &mut Vec<(f32, u32)>| {
            entering[hidden..]
                .select_nth_unstable_by(most_entering - 1, |a, b| b.0.total_cmp(&a.0));
            entering.truncate(hidden + most_entering);
            entering[hidden + most_entering - 1].0
        };
        for (first, block) in (0..).step_by(16).zip(self.losses.chunks(16)) {
            if block
                .iter()
                .fold(false, |any, &loss| any | (loss > threshold))
            {
                self.entering.extend(
                    (first..)
                        .zip(block)
                        .filter(|(_, loss)| **loss > threshold)
                        .map(|(leaf, &loss)| (loss, leaf)),
                );
                if self.entering.len() > hidden + 3 * most_entering {
                    threshold = keep_best(&mut self.entering);
                }
            }
        }
        if self.entering.len() > hidden + most_entering {
            keep_best(&mut self.entering);
        }
        self.losses[truth] = 0.0;
        self.entering[..hidden]
            .iter()
            .for_each(|&(loss, leaf)| self.losses[leaf as usize] = loss);
        active_set.extend(self.entering[hidden..].iter().map(|&(_, leaf)| {
            ActiveLabel::new(Candidate::Leaf(leaf), hinges.of(leaf as usize), 0.0)
        }));
        active_set.len() + usize::from(truth_is_near) > 1
    }
}

/// Makes `candidate` active unless it is the truth or is active already.
fn admit_set(
    sets: &Sets,
    active_set: &mut Vec<ActiveLabel>,
    truth: &[(u32, f32)],
    candidate: Candidate,
) {
    if let Candidate::Set(indicator) = &candidate
        && **indicator != truth
        && active_set
            .iter()
            .all(|active| active.candidate != candidate)
    {
        let hinge = sets.hinge(truth, indicator);
        active_set.push(ActiveLabel::new(candidate, hinge, 0.0));
    }
}
