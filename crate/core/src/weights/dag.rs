//! The rules on a DAG, as cone programmes.

use clarabel::algebra::CscMatrix;
use clarabel::solver::{DefaultSettings, DefaultSolver, IPSolver, SolverStatus, SupportedConeT};

use crate::{AlphaRule, Error, Result, Taxonomy};

/// An interior-point solver stops just short of 0; weights below this are its noise.
const NOISE: f64 = 2e-5;
/// An answer that breaks a linear constraint by more than this is not accepted.
const MOST_VIOLATION: f64 = 1e-6;

pub(super) fn weights(
    taxonomy: &Taxonomy,
    above_all: &[bool],
    rule: AlphaRule,
    budget: f64,
) -> Result<Vec<f64>> {
    let paths = taxonomy.paths();
    // An interior-point solver needs room to move, so what the constraints fix is taken out.
    let mut fixed: Vec<_> = above_all
        .iter()
        .map(|&above| above.then_some(0.0))
        .collect();
    let mut least = 0.0;
    if rule == AlphaRule::MaxMin {
        // Equal weights fill the longest paths, and a leaf can top up any shorter one: so the
        // least α of equation (7) is known without solving for it.
        let longest = paths.iter().map(Vec::len).max().unwrap_or(0);
        least = budget / (longest - fixed.iter().flatten().count()) as f64;
        for &node in paths.iter().filter(|path| path.len() == longest).flatten() {
            fixed[node].get_or_insert(least);
        }
    }
    let free: Vec<usize> = (0..taxonomy.len())
        .filter(|&node| fixed[node].is_none())
        .collect();
    let mut alpha: Vec<f64> = fixed.iter().map(|value| value.unwrap_or(0.0)).collect();
    if free.is_empty() {
        return Ok(alpha);
    }

    let unknown = |node: usize| free.binary_search(&node).ok();
    let mut rows = Constraints::default();
    let is_tight = budget - 1.0 < MOST_VIOLATION;
    for path in paths
        .iter()
        .filter(|path| path.iter().any(|&node| fixed[node].is_none()))
    {
        let spent: f64 = path.iter().map(|&node| alpha[node]).sum();
        let terms = |sign: f64| {
            path.iter()
                .filter_map(move |&node| Some((unknown(node)?, sign)))
        };
        rows.at_most(terms(1.0), budget - spent);
        if is_tight {
            rows.equalities += 1;
        } else {
            rows.at_most(terms(-1.0), spent - 1.0);
        }
    }
    (0..free.len()).for_each(|unknown| rows.at_most([(unknown, -1.0)], -least));
    if !matches!(rule, AlphaRule::Rho(_)) {
        for (parent, child) in taxonomy.edges() {
            if let Some((parent, child)) = unknown(parent).zip(unknown(child)) {
                rows.at_most([(parent, 1.0), (child, -1.0)], 0.0);
            }
        }
    }
    let solution = match rule {
        AlphaRule::Rho(power) if power != 2.0 => least_power_sum(rows, free.len(), power),
        _ => rows.minimise(
            &CscMatrix::identity(free.len()),
            &vec![0.0; free.len()],
            Vec::new(),
        ),
    };
    let solution = solution.map_err(|status| {
        Error::Numerical(format!(
            "the rule {rule} could not be solved on this DAG ({status}); try maxmin or rho:2"
        ))
    })?;
    for (&node, value) in free.iter().zip(solution) {
        alpha[node] = if value < NOISE { 0.0 } else { value };
    }
    Ok(alpha)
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
struct Constraints {
    rows: Vec<usize>,
    columns: Vec<usize>,
    values: Vec<f64>,
    bounds: Vec<f64>,
    /// How many of the first rows hold exactly.
    equalities: usize,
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

    /// Each of `power_cones` takes three of the last rows.
    fn minimise(
        &self,
        quadratic: &CscMatrix<f64>,
        linear: &[f64],
        power_cones: Vec<SupportedConeT<f64>>,
    ) -> std::result::Result<Vec<f64>, SolverStatus> {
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
