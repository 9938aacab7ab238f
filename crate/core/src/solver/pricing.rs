//! A look at all of one row's labels: its loss, and the rivals worth holding from now on.

use super::space::{Demands, Held, Labels, Rival, Sets, stretched_loss, true_mass};
use super::state::State;

/// The new rivals that any row may take on in one visit.
const LEAST_ROOM: usize = 8;

/// Reusable room for pricing rows.
#[derive(Default)]
pub(super) struct Pricing {
    /// Each slot's score. Pricing leaves overwrites it.
    pub scores: Vec<f32>,
    /// Each leaf's loss.
    pub losses: Vec<f32>,
    /// Labels whose loss is within this of earning mass are held too, since they soon may earn it.
    pub slack: f32,
    newcomers: Vec<(f32, u32)>,
}

/// What pricing found for one row.
pub(super) struct Priced {
    /// The row's term in the primal objective.
    pub loss: f64,
    /// The row's term in the duality gap.
    pub gap: f64,
}

impl Pricing {
    /// Prices `row` and admits its most violating rivals. For each of `stretches`, adds to its
    /// second part the loss that the row would have with the weights multiplied by the first.
    pub fn price(&mut self, state: &mut State, row: usize, stretches: &mut [(f32, f64)]) -> Priced {
        state.score_all(row, &mut self.scores);
        state.work += state.full_cost(row, true);
        let truth = state.space.members(&state.space.truths[row]);
        let held = &mut state.held[row];
        match &state.space.labels {
            Labels::Leaves(leaves) => {
                let truth = leaves.position_of(truth);
                let demands = leaves.demands(truth);
                let loss = leaves.losses(&mut self.scores, truth, &demands, &mut self.losses);
                if loss > 0.0 {
                    stretches.iter_mut().for_each(|(stretch, sum)| {
                        *sum += f64::from(stretched_loss(&self.losses, &demands, *stretch))
                    });
                }
                let earned: f64 = held
                    .iter()
                    .map(|held| held.mass * f64::from(self.losses[held.leaf()]))
                    .sum();
                state.is_open[row] = self.admit_leaves(held, truth, &demands);
                Priced {
                    loss: loss.into(),
                    gap: f64::from(loss) - earned,
                }
            }
            Labels::Sets(sets) => {
                let scores = |stretch: f32| {
                    self.scores
                        .iter()
                        .map(move |&score| f64::from(stretch) * f64::from(score))
                };
                let violator = sets.most_violating(truth, scores(1.0), true);
                if violator.bound > 0.0 {
                    stretches.iter_mut().for_each(|(stretch, sum)| {
                        *sum += sets.most_violating(truth, scores(*stretch), true).bound
                    });
                }
                let score = |members: &[(u32, f32)]| {
                    members
                        .iter()
                        .map(|&(slot, part)| f64::from(part * self.scores[slot as usize]))
                        .sum::<f64>()
                };
                let true_score = score(truth);
                let earned: f64 = held
                    .iter()
                    .map(|held| {
                        held.mass
                            * (score(state.space.members(&held.rival)) - true_score
                                + f64::from(held.demand.margin))
                    })
                    .sum();
                if violator.loss > earned {
                    admit_set(sets, held, truth, violator.rival);
                }
                state.is_open[row] = !held.is_empty();
                Priced {
                    loss: violator.bound,
                    gap: violator.loss - earned,
                }
            }
        }
    }

    /// Replaces the row's massless rivals by the best ones under `self.losses`.
    /// False if all its mass is on one label, with no other near.
    fn admit_leaves(&mut self, held: &mut Vec<Held>, truth: usize, demands: &Demands) -> bool {
        held.retain(Held::is_in_use);
        let has_true_mass = true_mass(held) > 0.0;
        let least_held = held
            .iter()
            .filter(|held| held.mass > 0.0)
            .map(|held| self.losses[held.leaf()])
            .fold(if has_true_mass { 0.0 } else { f32::MAX }, f32::min);
        let mut bar = least_held - self.slack;
        let truth_is_near = has_true_mass || bar < 0.0;
        // The support may double on each visit.
        let room = held.len().max(LEAST_ROOM);
        self.newcomers.clear();
        // Hide the labels that are held already, and put them back afterwards.
        let hidden = held.len();
        self.newcomers.extend(held.iter().map(|held| {
            (
                std::mem::replace(&mut self.losses[held.leaf()], f32::MIN),
                held.leaf() as u32,
            )
        }));
        self.losses[truth] = f32::MIN;
        let keep_best = |newcomers: &mut Vec<(f32, u32)>| {
            newcomers[hidden..].select_nth_unstable_by(room - 1, |a, b| b.0.total_cmp(&a.0));
            newcomers.truncate(hidden + room);
            newcomers[hidden + room - 1].0
        };
        for (first, block) in (0..).step_by(16).zip(self.losses.chunks(16)) {
            if block.iter().fold(false, |any, &loss| any | (loss > bar)) {
                self.newcomers.extend(
                    (first..)
                        .zip(block)
                        .filter(|(_, loss)| **loss > bar)
                        .map(|(leaf, &loss)| (loss, leaf)),
                );
                if self.newcomers.len() > hidden + 3 * room {
                    bar = keep_best(&mut self.newcomers);
                }
            }
        }
        if self.newcomers.len() > hidden + room {
            keep_best(&mut self.newcomers);
        }
        self.losses[truth] = 0.0;
        self.newcomers[..hidden]
            .iter()
            .for_each(|&(loss, leaf)| self.losses[leaf as usize] = loss);
        held.extend(
            self.newcomers[hidden..]
                .iter()
                .map(|&(_, leaf)| Held::new(Rival::Leaf(leaf), demands.of(leaf as usize), 0.0)),
        );
        held.len() + usize::from(truth_is_near) > 1
    }
}

/// Holds `rival` unless it is the truth or is held already.
pub(super) fn admit_set(sets: &Sets, held: &mut Vec<Held>, truth: &[(u32, f32)], rival: Rival) {
    if let Rival::Set(members) = &rival
        && **members != truth
        && held.iter().all(|held| held.rival != rival)
    {
        let demand = sets.demand(truth, members);
        held.push(Held::new(rival, demand, 0.0));
    }
}
