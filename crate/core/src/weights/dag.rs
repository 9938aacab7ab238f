//! The rules on a DAG, as cone programmes.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultSettings, DefaultSolver, IPSolver, SolverStatus, SupportedConeT};

use crate::{AlphaRule, Error, Result, Taxonomy};

/// An interior-point solver stops just short of 0; weights below this are its noise.
const NOISE: f64 = 2e-5;

pub(super) fn weights(
    taxonomy: &Taxonomy,
    above_all: &[bool],
    rule: AlphaRule,
    budget: f64,
) -> Result<Vec<f64>> {
    // The nodes above every leaf come first in any topological order.
    let skipped = above_all.iter().filter(|&&above| above).count();
    let unknowns = taxonomy.len() - skipped;
    let paths: Vec<Vec<usize>> = taxonomy
        .paths()
        .iter()
        .map(|path| path[skipped..].iter().map(|node| node - skipped).collect())
        .collect();
    let longest = paths.iter().map(Vec::len).max().unwrap_or(1) as f64;
    // Equal weights fill the longest path, and a leaf can top up any shorter one: so the least α
    // of equation (7) is known without solving for it. The slack leaves the programme an interior.
    let least = if rule == AlphaRule::MaxMin {
        budget / longest * (1.0 - 1e-9)
    } else {
        0.0
    };

    let mut rows = Constraints::default();
    for path in &paths {
        rows.at_most(path.iter().map(|&node| (node, 1.0)), budget + 1e-9);
        rows.at_most(path.iter().map(|&node| (node, -1.0)), -1.0);
    }
    (0..unknowns).for_each(|node| rows.at_most([(node, -1.0)], -least));
    if !matches!(rule, AlphaRule::Rho(_)) {
        for (parent, child) in taxonomy.edges().filter(|&(parent, _)| parent >= skipped) {
            rows.at_most([(parent - skipped, 1.0), (child - skipped, -1.0)], 0.0);
        }
    }
    let solution = match rule {
        AlphaRule::Rho(power) if power != 2.0 => least_power_sum(rows, unknowns, power),
        _ => {
            let cones = [SupportedConeT::NonnegativeConeT(rows.bounds.len())];
            rows.minimise(&CscMatrix::identity(unknowns), &vec![0.0; unknowns], &cones)
        }
    };
    let solution = solution.map_err(|status| {
        Error::Numerical(format!(
            "the rule {rule} could not be solved on this DAG ({status}); try maxmin or rho:2"
        ))
    })?;
    let denoised = solution[..unknowns]
        .iter()
        .map(|&alpha| if alpha < NOISE { 0.0 } else { alpha });
    Ok(std::iter::repeat_n(0.0, skipped).chain(denoised).collect())
}

/// Minimises the `power`-norm t of α, which unlike the sum of powers keeps its scale for any power.
/// Each node has a part r of t, with r^(1/power) t^(1 − 1/power) ≥ α.
fn least_power_sum(
    mut rows: Constraints,
    unknowns: usize,
    power: f64,
) -> std::result::Result<Vec<f64>, SolverStatus> {
    let norm = 2 * unknowns;
    rows.at_most(
        (unknowns..norm)
            .map(|part| (part, 1.0))
            .chain([(norm, -1.0)]),
        0.0,
    );
    let mut cones = vec![SupportedConeT::NonnegativeConeT(rows.bounds.len())];
    for node in 0..unknowns {
        [unknowns + node, norm, node]
            .into_iter()
            .for_each(|unknown| rows.at_most([(unknown, -1.0)], 0.0));
        cones.push(SupportedConeT::PowerConeT(power.recip()));
    }
    let mut cost = vec![0.0; norm + 1];
    cost[norm] = 1.0;
    rows.minimise(&CscMatrix::zeros((norm + 1, norm + 1)), &cost, &cones)
}

/// The rows of A x + s = b, where s lies in a product of cones.
#[derive(Default)]
struct Constraints {
    rows: Vec<usize>,
    columns: Vec<usize>,
    values: Vec<f64>,
    bounds: Vec<f64>,
}

impl Constraints {
    fn at_most(&mut self, terms: impl IntoIterator<Item = (usize, f64)>, bound: f64) {
        for (column, value) in terms {
            self.rows.push(self.bounds.len());
            self.columns.push(column);
            self.values.push(value);
        }
        self.bounds.push(bound);
    }

    fn minimise(
        self,
        quadratic: &CscMatrix<f64>,
        linear: &[f64],
        cones: &[SupportedConeT<f64>],
    ) -> std::result::Result<Vec<f64>, SolverStatus> {
        let matrix = CscMatrix::new_from_triplets(
            self.bounds.len(),
            linear.len(),
            self.rows,
            self.columns,
            self.values,
        );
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
                DefaultSolver::new(quadratic, linear, &matrix, &self.bounds, cones, settings)
                    .map_err(|_| status)?;
            solver.solve();
            status = solver.solution.status;
            if matches!(status, SolverStatus::Solved | SolverStatus::AlmostSolved) {
                return Ok(solver.solution.x);
            }
        }
        Err(status)
    }
}
