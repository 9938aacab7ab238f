//! What every method works on: the weights, α, and each row's dual masses.

use super::marginals::Marginals;
use super::space::{ActiveLabel, Candidate, LabelSpace, Labels, SlotSum};
use crate::random::{self, Random};
use crate::vectors::{Change, Gram, Layout, TrainingRow, Vectors, multiply, squared_norm, widest};
use crate::weights::Learner;
use crate::{Problem, Row};

pub(super) struct State {
    pub problem: Problem,
    pub space: LabelSpace,
    /// G, by slot. A slot's weight vector U is this times its `scale`.
    pub vectors: Vectors,
    pub layout: Layout,
    pub scale: Vec<f32>,
    /// If the ascent moves G in this form, `vectors` are summed for each certificate.
    pub gram: Option<Gram>,
    /// α by node, and summed by slot.
    pub alpha: Vec<f64>,
    pub slot_alpha: Vec<f64>,
    pub learner: Option<Learner>,
    /// β, by row.
    pub active_sets: Vec<Vec<ActiveLabel>>,
    /// When the ascent fits label sets, these stand for β, and the active sets are empty.
    pub marginals: Marginals,
    /// Rows whose masses may still move, as the last look at them showed. Sweeps skip the others.
    pub is_free: Vec<bool>,
    /// ‖x‖², by row.
    pub row_norms: Vec<f64>,
    pub random: Random,
    /// Rough nanoseconds spent, and rows visited.
    pub work: f64,
    pub visits: u64,
}

impl State {
    pub fn new(problem: Problem, seed: u64) -> Self {
        let learner = problem.learner();
        let alpha = learner
            .as_ref()
            .map_or_else(|| problem.alpha.clone(), Learner::first_alpha);
        let space = LabelSpace::new(&problem, |node| alpha[node] > 0.0);
        let (features, rows) = (problem.data.features(), problem.data.len());
        let layout = Layout::for_rows(features, space.slots.count, problem.data.is_multi_label());
        let mut state = Self {
            vectors: layout.zeros(),
            layout,
            row_norms: (0..rows)
                .map(|row| squared_norm(features.row(row).values))
                .collect(),
            scale: Vec::new(),
            gram: None,
            alpha: Vec::new(),
            slot_alpha: Vec::new(),
            active_sets: vec![Vec::new(); rows],
            marginals: Marginals::default(),
            is_free: vec![true; rows],
            random: random::seeded(seed),
            work: 0.0,
            visits: 0,
            problem,
            space,
            learner,
        };
        state.set_alpha(alpha);
        state
    }

    /// For label sets, turns the active sets into marginals. Rows that `is_kept` start from `earlier` ones.
    pub fn adopt_marginals(&mut self, earlier: &Marginals, is_kept: impl Fn(&Self, usize) -> bool) {
        let Labels::Sets(sets) = &self.space.labels else {
            return;
        };
        let (mut sum, fits) = (SlotSum::new(self.scale.len()), earlier.fit(&sets.polytope));
        self.marginals = Marginals::new(&sets.polytope, self.rows(), |row| {
            sum.clear();
            for active in &self.active_sets[row] {
                let truth = &self.space.truths[row];
                (self.space).add_difference(&mut sum, truth, &active.candidate, active.mass);
            }
            if fits && is_kept(self, row) {
                (earlier.deviations(row)).for_each(|(node, deviation)| sum.add(node, deviation));
            }
            sum.entries().to_vec()
        });
        self.active_sets.fill(Vec::new());
    }

    /// Sets `sum` to the row's multiple in each slot's G, under its marginal and `active_set`.
    pub fn multiples_of(&self, row: usize, active_set: &[ActiveLabel], sum: &mut SlotSum) {
        sum.clear();
        for active in active_set.iter().filter(|active| active.mass > 0.0) {
            let amount = -active.mass * f64::from(active.hinge.factor);
            (self.space).add_difference(sum, &self.space.truths[row], &active.candidate, amount);
        }
        (self.marginals.deviations(row)).for_each(|(slot, deviation)| sum.add(slot, -deviation));
    }

    /// G, in the form in which the ascent moves it.
    pub fn moving(&mut self) -> &mut Vectors {
        self.gram
            .as_mut()
            .map_or(&mut self.vectors, |gram| &mut gram.sums)
    }

    /// Each slot's ‖G‖², from that form.
    pub fn moving_norms(&self) -> Vec<f64> {
        (self.gram.as_ref()).map_or_else(|| self.vectors.squared_norms(), Gram::squared_norms)
    }

    pub fn has_marginals(&self) -> bool {
        self.marginals.batches() > 0
    }

    /// How many things a pass goes through: batches of marginals, or else rows.
    pub fn blocks(&self) -> usize {
        if self.has_marginals() {
            self.marginals.batches()
        } else {
            self.rows()
        }
    }

    /// Every slot's U·x, with every sum in double precision.
    pub fn precise_scores(&self, row: usize) -> Vec<f64> {
        let mut scores = vec![0.0; self.scale.len()];
        self.vectors.score_precisely(self.row(row), &mut scores);
        (scores.iter_mut().zip(&self.scale)).for_each(|(score, &scale)| *score *= f64::from(scale));
        scores
    }

    pub fn rows(&self) -> usize {
        self.row_norms.len()
    }

    pub fn lambda(&self) -> f64 {
        self.problem.spec.lambda
    }

    /// The margin across the whole taxonomy. With zero weights, no row loses more.
    pub fn widest_margin(&self) -> f64 {
        let distance = self.problem.node_lengths().iter().sum();
        self.problem.margin().hinge(distance).margin.into()
    }

    pub fn passes(&self) -> f64 {
        self.visits as f64 / self.rows() as f64
    }

    #[inline]
    pub fn row(&self, row: usize) -> Row<'_> {
        self.problem.data.features().row(row)
    }

    #[inline]
    pub fn training_row(&self, row: usize) -> TrainingRow<'_> {
        self.layout.row(self.problem.data.features(), row)
    }

    /// Reads a little of each of `rows`. Rows are visited in random order, so each would miss the
    /// cache several times in a chain; in one tight loop those misses overlap.
    pub fn prefetch(&self, rows: &[u32]) {
        let mut sum = 0.0;
        for row in rows.iter().map(|&row| row as usize) {
            let active_set = &self.active_sets[row];
            sum += self.row_norms[row]
                + f64::from(self.training_row(row).touch())
                + active_set
                    .first()
                    .zip(active_set.last())
                    .map_or(0.0, |(first, last)| first.mass + last.mass)
                + f64::from(matches!(self.space.truths[row], Candidate::Leaf(_)));
        }
        std::hint::black_box(sum);
    }

    /// Changes α and keeps G, so that U follows α.
    pub fn set_alpha(&mut self, alpha: Vec<f64>) {
        self.slot_alpha = self.space.slots.sum(&alpha);
        self.alpha = alpha;
        self.set_scale(1.0);
    }

    /// Sets U = `factor` × α G / 2λ.
    pub fn set_scale(&mut self, factor: f64) {
        let factor = factor / (2.0 * self.lambda());
        self.scale.clear();
        self.scale
            .extend(self.slot_alpha.iter().map(|alpha| (alpha * factor) as f32));
    }

    /// Σ α‖G‖², given each slot's ‖G‖².
    pub fn weighted_squares(&self, squared_norms: &[f64]) -> f64 {
        self.slot_alpha
            .iter()
            .zip(squared_norms)
            .map(|(alpha, norm)| alpha * norm)
            .sum()
    }

    /// The part of the duality gap that only moving α can close; 0 when α is fixed.
    pub fn alpha_gap(&self, squared_norms: &[f64]) -> f64 {
        let excess = |learner: &Learner| {
            learner.max_weighted_squares(&self.space.slots.spread(squared_norms))
                - self.weighted_squares(squared_norms)
        };
        self.learner.as_ref().map_or(0.0, excess) / (4.0 * self.lambda())
    }

    /// SSVM's α step, given each slot's ‖G‖².
    pub fn learn_alpha(&mut self, squared_norms: &[f64], gap: f64, max_extrapolation: f64) {
        if let Some(learner) = &mut self.learner {
            let alpha = learner.step(
                &self.alpha,
                &self.space.slots.spread(squared_norms),
                gap,
                max_extrapolation,
            );
            self.work += learner.cost();
            self.set_alpha(alpha);
        }
    }

    /// Every slot's U·x, and a spare place at the end.
    #[inline]
    pub fn score_all(&self, row: usize, scores: &mut Vec<f32>) {
        let slots = self.scale.len();
        scores.resize(slots + 1, 0.0);
        self.vectors
            .score(&[(self.training_row(row), None)], &mut scores[..slots]);
        widest!(simd => multiply(simd, &mut scores[..slots], &self.scale));
    }

    /// Adds a multiple of a row to each listed slot's G.
    #[inline]
    pub fn add_row(&mut self, row: usize, multiples: &[(u32, f32)]) {
        let matrix = self.problem.data.features();
        self.work += match &mut self.gram {
            Some(gram) => gram.add(matrix, &[(row, multiples)]),
            None => self.vectors.add(self.layout.row(matrix, row), multiples),
        };
    }

    /// The same for several rows, which two threads can share.
    pub fn add_rows(&mut self, rows: &[Change<usize>]) {
        let matrix = self.problem.data.features();
        self.work += match (&mut self.gram, &mut self.vectors) {
            (Some(gram), _) => gram.add(matrix, rows),
            (None, Vectors::ByFeature(vectors)) => {
                let rows = rows
                    .iter()
                    .map(|&(row, multiples)| (self.layout.row(matrix, row), multiples));
                vectors.add(&Vec::from_iter(rows))
            }
            (None, Vectors::BySlot(vectors)) => {
                let rows = rows
                    .iter()
                    .map(|&(row, multiples)| (matrix.row(row).values, multiples));
                vectors.add(&Vec::from_iter(rows))
            }
        };
    }

    /// Σ βΔ, the linear part of the dual.
    pub fn linear_term(&self) -> f64 {
        (self.active_sets.iter().flatten())
            .map(|active| active.mass * f64::from(active.hinge.margin))
            .sum::<f64>()
            + self.marginals.linear_term()
    }

    /// Rough nanoseconds for the primal pass of a certificate.
    pub fn pass_cost(&self) -> f64 {
        let of_rows: f64 = (0..self.rows()).map(|row| self.full_cost(row)).sum();
        of_rows + self.vectors.scan_cost()
    }

    /// Rough nanoseconds to value every label for one row.
    #[inline]
    pub fn full_cost(&self, row: usize) -> f64 {
        self.vectors
            .all_cost(self.scale.len(), self.row(row).values.len())
            + self.search_cost()
    }

    /// The part of that which follows the scoring.
    #[inline]
    pub fn search_cost(&self) -> f64 {
        match &self.space.labels {
            Labels::Leaves(leaves) => leaves.cost,
            Labels::Sets(sets) => sets.cost(self.has_marginals()),
        }
    }

    /// λ Σ ‖U‖²/α, given each slot's ‖G‖².
    pub fn penalty(&self, squared_norms: &[f64]) -> f64 {
        let slots = self
            .scale
            .iter()
            .zip(&self.slot_alpha)
            .zip(squared_norms)
            .filter(|((scale, _), _)| **scale > 0.0);
        self.lambda()
            * slots
                .map(|((&scale, alpha), norm)| f64::from(scale).powi(2) / alpha * norm)
                .sum::<f64>()
    }
}
