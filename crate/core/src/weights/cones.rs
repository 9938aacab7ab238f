//! The cone programmes behind the rules on a DAG, solved with Clarabel.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultSettings, DefaultSolver, IPSolver, SolverStatus, SupportedConeT};

use super::hildreth::{Constraint, least_squares};

/// With more unknowns than this, Hildreth's method is tried first.
const MOST_FACTORISED: usize = 4000;

/// An answer that breaks a linear constraint by more than this is not accepted.
pub(super) const MOST_VIOLATION: f64 = 1e-6;

/// The unknowns, or why they were not found.
pub(super) type Solution = Result<Vec<f64>, SolverStatus>;

/// Minimises the sum of the squares of α.
pub(super) fn least_square_sum(rows: Constraints, unknowns: usize) -> Solution {
    if unknowns > MOST_FACTORISED
        && let Some(solution) = rows.by_hildreth(unknowns)
    {
        return Ok(solution);
    }
    rows.minimise(
        &CscMatrix::identity(unknowns),
        &vec![0.0; unknowns],
        Vec::new(),
    )
}

/// Minimises the `power`-norm t of α, which unlike the sum of powers keeps its scale for any power.
/// Each node has a part r of t, with r^(1/power) t^(1 − 1/power) ≥ α.
pub(super) fn least_power_sum(mut rows: Constraints, unknowns: usize, power: f64) -> Solution {
    let norm = 2 * unknowns;
    rows.at_most(
        (unknowns..norm)
            .map(|part| (part, 1.0))
            .chain([(norm, -1.0)]),
        0.0,
    );

    for node in 0..unknowns {
        [unknowns + node, norm, node]
            .into_iter()
            .for_each(|unknown| rows.at_most([(unknown, -1.0)], 0.0));
    }
    let mut cost = vec![0.0; norm + 1];
    cost[norm] = 1.0;
    let cones = vec![SupportedConeT::PowerConeT(power.recip()); unknowns];
    rows.minimise(&CscMatrix::zeros((norm + 1, norm + 1)), &cost, cones)
}

/// The rows of A x + s = b, where s lies in a product of cones.
#[derive(Default)]
pub(super) struct Constraints {
    rows: Vec<usize>,
    columns: Vec<usize>,
    values: Vec<f64>,
    bounds: Vec<f64>,
    /// How many of the first rows hold exactly.
    pub equalities: usize,
}

impl Constraints {
    pub fn at_most(&mut self, terms: impl IntoIterator<Item = (usize, f64)>, bound: f64) {
        for (column, value) in terms {
            self.rows.push(self.bounds.len());
            self.columns.push(column);
            self.values.push(value);
        }
        self.bounds.push(bound);
    }

    fn by_hildreth(&self, unknowns: usize) -> Option<Vec<f64>> {
        let start = |row: usize| self.rows.partition_point(|&other| other < row);
        let constraint = |(row, &bound): (usize, &f64)| {
            Constraint::new(start(row)..start(row + 1), bound, row < self.equalities)
        };
        let constraints = self.bounds.iter().enumerate().map(constraint).collect();
        let terms: Vec<_> = (self.columns.iter().zip(&self.values))
            .map(|(&column, &value)| (column as u32, value as f32))
            .collect();
        least_squares(constraints, &terms, unknowns)
            .filter(|solution| self.are_met(self.bounds.len(), solution))
    }

    /// Each of `power_cones` takes three of the last rows.
    fn minimise(
        &self,
        quadratic: &CscMatrix<f64>,
        linear: &[f64],
        power_cones: Vec<SupportedConeT<f64>>,
    ) -> Solution {
        let matrix = CscMatrix::new_from_triplets(
            self.bounds.len(),
            linear.len(),
            self.rows.clone(),
            self.columns.clone(),
            self.values.clone(),
        );
        let linear_rows = self.bounds.len() - 3 * power_cones.len();
        let mut cones = vec![
            SupportedConeT::ZeroConeT(self.equalities),
            SupportedConeT::NonnegativeConeT(linear_rows - self.equalities),
        ];
        cones.extend(power_cones);
        let mut status = SolverStatus::Unsolved;
        // Power cones can jam against their boundary; shorter steps get past that.
        for max_step_fraction in [0.99, 0.8] {
            let settings = DefaultSettings {
                verbose: false,
                tol_gap_abs: 1e-12,
                tol_gap_rel: 1e-12,
                tol_feas: 1e-10,
                max_step_fraction,
                ..DefaultSettings::default()
            };
            let mut solver =
                DefaultSolver::new(quadratic, linear, &matrix, &self.bounds, &cones, settings)
                    .map_err(|_| status)?;
            solver.solve();
            status = solver.solution.status;
            if matches!(status, SolverStatus::Solved | SolverStatus::AlmostSolved)
                && self.are_met(linear_rows, &solver.solution.x)
            {
                return Ok(solver.solution.x);
            }
        }
        Err(status)
    }

    fn are_met(&self, rows: usize, solution: &[f64]) -> bool {
        let mut slacks = self.bounds.clone();
        for ((&row, &column), value) in self.rows.iter().zip(&self.columns).zip(&self.values) {
            slacks[row] -= value * solution[column];
        }
        let (equal, unequal) = slacks[..rows].split_at(self.equalities);
        equal.iter().all(|slack| slack.abs() <= MOST_VIOLATION)
            && unequal.iter().all(|&slack| slack >= -MOST_VIOLATION)
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;
    use crate::random::seeded;
    use crate::solver::brute_force::random_graph;

    #[test]
    fn hildreths_method_agrees_with_clarabel() {
        for seed in 0..60 {
            let random = &mut seeded(seed);
            let (graph, mut rows) = (random_graph(random, true, 8), Constraints::default());
            for path in graph.paths() {
                rows.at_most(path.iter().map(|&node| (node, -1.0)), -1.0);
            }
            rows.equalities = if seed % 3 == 0 {
                graph.leaves().len()
            } else {
                0
            };
            for (parent, child) in graph.edges() {
                rows.at_most([(parent, 1.0), (child, -1.0)], 0.0);
            }
            rows.at_most([(0, -1.0)], -random.random_range(0.0..0.1));
            let found = rows.by_hildreth(graph.len()).unwrap();
            let expected = least_square_sum(rows, graph.len()).unwrap();
            let is_near = found
                .iter()
                .zip(&expected)
                .all(|(a, b)| (a - b).abs() < 1e-5);
            assert!(is_near, "{seed}: {found:?} for {expected:?}");
        }
    }
}
