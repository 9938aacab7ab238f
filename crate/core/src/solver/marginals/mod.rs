//! Label sets in the dual ascent. G and D depend on a row's β only through its marginal: how much
//! of each node its labels contain on average. That is kept in place of the labels, of which the
//! best β may need thousands.
//!
//! Every row's work has the shape of the taxonomy, so rows go in batches, one to a SIMD lane.

mod bound;
mod packed;
mod polytope;
mod projection;
mod visit;

#[cfg(test)]
mod tests;

use crate::vectors::{LANES, Lanes, TrainingRow};
use packed::Packed;
pub(super) use polytope::Polytope;
pub(super) use visit::Workspace;

/// Steps may be up to twice too long and still gain, so only this share of a bound on the overlap counts.
const OVERLAP_SHARE: f64 = 0.75;

/// Every row's marginal. Row i is in batch i mod n of n, since neighbours are often alike.
#[derive(Clone, Debug, Default)]
pub(super) struct Marginals {
    batches: Vec<Batch>,
    rows: usize,
    /// As for the [`Polytope`] that they are points of.
    is_idle: Vec<bool>,
}

#[derive(Clone, Debug, Default)]
struct Batch {
    /// By node: its part less the true label's. Unlike the part, this stays precise when λ is tiny.
    deviations: Packed,
    /// The deviations that momentum last saw.
    previous: Packed,
    /// Momentum's coefficient, if G has been carried on and this batch has yet to follow.
    lead: Option<f32>,
    /// By link and then by family, over the row's curvature.
    multipliers: Packed,
    /// See [`overlap`]. Found on the first visit.
    overlap: Option<f64>,
    /// Σ βΔ.
    margins: f64,
}

impl Marginals {
    /// From each row's nodes whose part is not the true label's, and by how much.
    pub fn new(
        polytope: &Polytope,
        rows: usize,
        mut deviations_of: impl FnMut(usize) -> Vec<(u32, f64)>,
    ) -> Self {
        let mut marginals = Self {
            batches: vec![Batch::default(); rows.div_ceil(LANES)],
            rows,
            is_idle: polytope.is_idle.clone(),
        };
        let mut all = vec![[0.0; LANES]; polytope.lengths.len()];
        for batch in 0..marginals.batches() {
            let mut is_zero = true;
            for (lane, row) in marginals.rows_of(batch).enumerate() {
                for (node, deviation) in deviations_of(row) {
                    if !polytope.is_idle[node as usize] {
                        (all[node as usize][lane], is_zero) = (deviation as f32, false);
                    }
                }
            }
            if !is_zero {
                marginals.batches[batch].set_deviations(polytope, &all);
                all.fill([0.0; LANES]);
            }
        }
        marginals
    }

    /// Whether these are points of `polytope` too. An idle node's part is not kept in step with its children's.
    pub fn fit(&self, polytope: &Polytope) -> bool {
        (self.is_idle.iter().zip(&polytope.is_idle))
            .all(|(was_idle, is_idle)| *is_idle || !was_idle)
    }

    pub fn batches(&self) -> usize {
        self.batches.len()
    }

    fn rows_of(&self, batch: usize) -> impl Iterator<Item = usize> + Clone + use<> {
        (batch..self.rows).step_by(self.batches())
    }

    /// The row's nodes whose part is not the true label's, and by how much.
    pub fn deviations(&self, row: usize) -> impl Iterator<Item = (u32, f64)> {
        let place = (row < self.rows).then(|| (row % self.batches(), row / self.batches()));
        place.into_iter().flat_map(|(batch, lane)| {
            (self.batches[batch].deviations.entries())
                .filter(move |(_, lanes)| lanes[lane] != 0.0)
                .map(move |(node, lanes)| (node as u32, lanes[lane].into()))
        })
    }

    /// Σ βΔ.
    pub fn linear_term(&self) -> f64 {
        self.batches.iter().map(|batch| batch.margins).sum()
    }

    /// Gives the true labels all but `multiple` of the mass, which is at most 1.
    pub fn shrink(&mut self, multiple: f32) {
        for batch in &mut self.batches {
            batch.deviations.scale(multiple);
            batch.margins *= f64::from(multiple);
        }
    }

    /// Forgets the direction of travel.
    pub fn rest(&mut self) {
        for batch in &mut self.batches {
            (batch.previous, batch.lead) = (batch.deviations.clone(), None);
        }
    }

    /// Notes that G has gone on by `coefficient` times its last move. Each batch's next visit
    /// starts from there, and ends at a feasible point as any other does.
    pub fn carry_on(&mut self, coefficient: f32) {
        (self.batches.iter_mut()).for_each(|batch| batch.lead = Some(coefficient));
    }
}

impl Batch {
    fn set_deviations(&mut self, polytope: &Polytope, deviations: &[Lanes]) {
        self.deviations = Packed::of(deviations);
        let mut margins = [0.0; LANES];
        for (lanes, length) in deviations.iter().zip(&polytope.lengths) {
            (0..LANES).for_each(|lane| margins[lane] += length * f64::from(lanes[lane].abs()));
        }
        self.margins = margins.iter().sum();
    }
}

/// Rows that move at once push on the same weights. Multiplying each one's curvature by the
/// greatest eigenvalue of their cosines allows for that. This bounds it by the cosines' squares.
fn overlap(rows: &[TrainingRow], squared_norms: &[f64]) -> f64 {
    let mut squares = 0.0;
    for (one, other) in (0..rows.len()).flat_map(|one| (0..one).map(move |other| (one, other))) {
        let (mut others, mut dot) = (rows[other].features.entries().peekable(), 0.0);
        for (feature, value) in rows[one].features.entries() {
            while others.next_if(|other| other.0 < feature).is_some() {}
            if let Some((_, other)) = others.next_if(|other| other.0 == feature) {
                dot += f64::from(value) * f64::from(other);
            }
        }
        if dot != 0.0 {
            squares += 2.0 * (dot / squared_norms[one]) * (dot / squared_norms[other]);
        }
    }
    1.0 + OVERLAP_SHARE * (squares * (1.0 - 1.0 / rows.len() as f64)).sqrt()
}
