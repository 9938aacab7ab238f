//! What the solver does with a batch: improve it, or find its rows' losses.

use super::super::oracle::RowTerms;
use super::super::space::{Labels, Sets};
use super::super::state::State;
use super::bound::{Precise, greatest_reward};
use super::projection::{Point, clip, improve, repair};
use super::{Packed, overlap};
use crate::vectors::{LANES, Lanes, lanes, widest};

/// Floors on a node's α and a row's curvature, against the greatest α. They only shorten steps, and
/// without them light nodes would pass multipliers on too slowly.
const LIGHTEST: f64 = 0.1;
const LEAST_CURVATURE: f64 = 0.1;

/// Scratch space for one batch. All but the multipliers are by node.
#[derive(Default)]
pub(crate) struct Workspace {
    scores: Vec<Lanes>,
    points: Vec<Point>,
    deviations: Vec<Lanes>,
    /// Where the step starts: the deviations, carried on by momentum.
    starts: Vec<Lanes>,
    multipliers: Vec<Lanes>,
    values: Vec<Precise>,
    /// Each row's curvature; in a lane without a row it is 0.
    curvature: Precise,
}

impl Workspace {
    /// Improves the batch's marginals, and updates G. Gives an estimate of its gap beforehand.
    /// Rough blocks can keep the gap from falling, so they are solved better as the `damping` grows.
    pub fn visit(&mut self, state: &mut State, batch: usize, damping: f64) -> f64 {
        state.marginals.batches[batch].overlap = Some(self.gather(state, batch));
        let Labels::Sets(Sets { polytope, .. }) = &state.space.labels else {
            return 0.0;
        };
        let rounds = match polytope.families.len() {
            1 => 1,
            _ => (polytope.rounds * damping.sqrt()) as usize,
        };
        improve(polytope, &mut self.points, &mut self.multipliers, rounds);
        let gaps = clip(&mut self.points[1..], &self.starts[1..]);
        repair(polytope, &mut self.points);
        for ((point, start), deviation) in self
            .points
            .iter()
            .zip(&mut self.starts)
            .zip(&mut self.deviations)
        {
            (*start, *deviation) = (
                lanes!(lane => start[lane] - point.target[lane]),
                point.target,
            );
        }
        let kept = &mut state.marginals.batches[batch];
        if kept.lead.take().is_some() {
            kept.previous = std::mem::take(&mut kept.deviations);
        }
        kept.set_deviations(polytope, &self.deviations);
        kept.multipliers = Packed::of(&self.multipliers);
        let features = state.problem.data.features();
        let rows: Vec<_> = state
            .marginals
            .rows_of(batch)
            .map(|row| state.layout.row(features, row))
            .collect();
        state.vectors.add_batch(&rows, &self.starts);
        state.visits += rows.len() as u64;
        for row in state.marginals.rows_of(batch) {
            state.work += 2.0 * state.full_cost(row) + rounds as f64 * polytope.cost();
        }
        (0..LANES)
            .map(|lane| f64::from(gaps[lane]) * self.curvature[lane])
            .sum()
    }

    /// The sum of the batch's losses and gaps, with every sum in double precision if `is_precise`.
    /// For each of `rescalings`, adds to its second part the losses under that multiple of the weights.
    pub fn query(
        &mut self,
        state: &State,
        batch: usize,
        rescalings: &mut [(f32, f64)],
        is_precise: bool,
    ) -> RowTerms {
        self.gather(state, batch);
        let Labels::Sets(sets) = &state.space.labels else {
            return RowTerms::default();
        };
        let polytope = &sets.polytope;
        let rows = state.marginals.rows_of(batch);
        let mut scores: Vec<Precise> = self
            .scores
            .iter()
            .map(|score| lanes!(lane => f64::from(score[lane])))
            .collect();
        for (lane, row) in rows.clone().enumerate().filter(|_| is_precise) {
            (scores.iter_mut().zip(state.precise_scores(row)))
                .for_each(|(lanes, score)| lanes[lane] = score);
        }
        let mut losses_at = |multiple: f64| {
            let (mut of_truth, mut expected) = ([0.0; LANES], [0.0; LANES]);
            self.values.resize(scores.len(), [0.0; LANES]);
            self.values[0] = [0.0; LANES];
            widest!(_ => {
                for node in (1..scores.len()).filter(|&node| !polytope.is_idle[node]) {
                    let (truth, length) = (lanes!(lane => f64::from(self.points[node].truth[lane])), polytope.lengths[node]);
                    let (score, deviation) = (scores[node], self.deviations[node]);
                    let reward: Precise = lanes!(lane => multiple * score[lane] + length * (1.0 - 2.0 * truth[lane]));
                    of_truth = lanes!(lane => of_truth[lane] + truth[lane] * reward[lane]);
                    expected = lanes!(lane => expected[lane] + f64::from(deviation[lane]) * reward[lane]);
                    self.values[node] = reward;
                }
            });
            let most = greatest_reward(
                polytope,
                &self.multipliers,
                self.curvature,
                &mut self.values,
            );
            let loss = |(lane, row): (usize, usize)| match most[lane] - of_truth[lane] {
                bound if bound <= 0.0 => 0.0,
                bound if !sets.is_small_dag => bound,
                _ => {
                    let truth = state.space.indicator(&state.space.truths[row]);
                    sets.most_violating(truth, scores.iter().map(|lanes| multiple * lanes[lane]))
                        .bound
                }
            };
            (
                rows.clone().enumerate().map(loss).sum::<f64>(),
                expected.iter().sum::<f64>(),
            )
        };
        (rescalings.iter_mut()).for_each(|(multiple, sum)| *sum += losses_at((*multiple).into()).0);
        let (loss, expected) = losses_at(1.0);
        RowTerms {
            loss,
            gap: loss - expected,
        }
    }

    /// Scores the batch, and sets each target to where it would go without any constraint.
    /// Gives the batch's [`overlap`].
    fn gather(&mut self, state: &State, batch: usize) -> f64 {
        let Labels::Sets(Sets { polytope, .. }) = &state.space.labels else {
            return 1.0;
        };
        let nodes = state.scale.len();
        let numbers = state.marginals.rows_of(batch);
        let rows: Vec<_> = numbers.clone().map(|row| state.training_row(row)).collect();
        let norms: Vec<f64> = numbers.clone().map(|row| state.row_norms[row]).collect();
        let kept = &state.marginals.batches[batch];
        let overlap = kept.overlap.unwrap_or_else(|| overlap(&rows, &norms));
        kept.deviations.unpack(nodes, &mut self.deviations);
        kept.multipliers
            .unpack(polytope.multipliers(), &mut self.multipliers);
        let lead = kept.lead.unwrap_or(0.0);
        if lead > 0.0 {
            kept.previous.unpack(nodes, &mut self.starts);
        }
        self.starts.resize(nodes, [0.0; LANES]);
        state.vectors.score_batch(&rows, nodes, &mut self.scores);
        self.points.clear();
        self.points.resize(nodes, Point::default());
        self.curvature = [0.0; LANES];
        let mut rates = [0.0; LANES];
        // It must not change during a fit, since the kept multipliers are measured against it.
        let heaviest = match state
            .problem
            .alpha
            .iter()
            .fold(0.0, |most, alpha| alpha.max(most))
        {
            fixed if fixed > 0.0 && state.learner.is_none() => fixed,
            _ => 1.0,
        };
        for (lane, row) in numbers.enumerate() {
            let curvature = overlap * norms[lane] / (2.0 * state.lambda());
            self.curvature[lane] = curvature.max(LEAST_CURVATURE / heaviest);
            rates[lane] = self.curvature[lane].recip() as f32;
            let truth = state.space.indicator(&state.space.truths[row]);
            (truth.iter()).for_each(|&(node, _)| self.points[node as usize].truth[lane] = 1.0);
        }
        let lightest = LIGHTEST * heaviest;
        widest!(_ => {
            for (node, point) in self.points.iter_mut().enumerate() {
                let (scale, length) = (state.scale[node], polytope.lengths[node] as f32);
                let (deviation, start, score) = (self.deviations[node], &mut self.starts[node], &mut self.scores[node]);
                *score = lanes!(lane => score[lane] * scale);
                *start = if lead > 0.0 {
                    lanes!(lane => deviation[lane] + lead * (deviation[lane] - start[lane]))
                } else {
                    deviation
                };
                point.weight = state.slot_alpha[node].max(lightest) as f32;
                if !polytope.is_idle[node] {
                    point.slope = point.weight.recip();
                    let reward = lanes!(lane => score[lane] + length * (1.0 - 2.0 * point.truth[lane]));
                    point.target = lanes!(lane => start[lane] + reward[lane] * rates[lane] * point.slope);
                }
            }
        });
        overlap
    }
}
