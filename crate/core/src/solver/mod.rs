//! Fitting a model in bounded steps, with a duality gap to show how good it is.

mod ascent;
#[cfg(test)]
pub(crate) mod brute_force;
mod certify;
mod dual;
mod incumbent;
mod marginals;
mod newton;
mod oracle;
mod pegasos;
mod precision;
mod primal;
mod record;
mod settings;
mod space;
mod state;
mod summation;
mod warm_start;

use crate::vectors::Gram;
use crate::{Dataset, Model, Problem, Result};
use ascent::Ascent;
use certify::Stage;
use incumbent::Incumbent;
use newton::Newton;
use oracle::Oracle;
use pegasos::Pegasos;
use record::{Progress, Record};
pub use settings::{Certificate, Method, SolverSettings, Status};
use state::State;
pub use warm_start::WarmStart;

/// Beyond this much work, a stop does not wait for one more pass.
const LONGEST_LAST_PASS: f64 = 4e8;

/// A fit in progress. The result depends on the problem and the settings alone, not on how the
/// work is cut into steps.
///
/// ```
/// use std::sync::Arc;
/// use nhsvm::{Dataset, Matrix, ModelKind, ModelSpec, Problem, Solver, SolverSettings, Status, Taxonomy};
///
/// let taxonomy = Arc::new(Taxonomy::from_edges(&[("all", "fish"), ("all", "pet"), ("pet", "cat"), ("pet", "dog")])?);
/// let labels = ["fish", "cat", "dog"].map(|name| vec![taxonomy.find(name).unwrap()]).to_vec();
/// let rows = Matrix::dense(2, vec![-1.0, 0.0, 1.0, 1.0, 1.0, -1.0])?;
/// let data = Dataset::new(taxonomy, rows, labels)?;
///
/// let problem = Problem::new(&data, &ModelSpec::new(ModelKind::Nhsvm, 0.1))?;
/// let mut solver = Solver::new(problem, SolverSettings::default())?;
/// assert_eq!(solver.run(), Status::Converged);
/// assert!(solver.certificate().gap <= 1e-3);
/// assert_eq!(solver.model().predict(data.features().row(1)).leaves, data.labels()[1]);
/// # Ok::<(), nhsvm::Error>(())
/// ```
pub struct Solver {
    settings: SolverSettings,
    state: State,
    algorithm: Algorithm,
    oracle: Oracle,
    /// The certificate in progress, during which the algorithm rests.
    stage: Option<Stage>,
    record: Record,
    incumbent: Incumbent,
    status: Status,
    /// Whether the rows that a certificate has yet to query get only a bound on their loss.
    is_hurried: bool,
}

enum Algorithm {
    Ascent(Box<Ascent>),
    Newton(Box<Newton>),
    Pegasos(Box<Pegasos>),
}

impl Solver {
    /// A solver at zero weights.
    pub fn new(problem: Problem, settings: SolverSettings) -> Result<Self> {
        settings
            .check()
            .map(|()| Self::start(problem, settings, None))
    }

    /// A solver that starts from another's progress. Whatever does not fit `problem` starts cold,
    /// and so does Pegasos.
    pub fn resume(problem: Problem, settings: SolverSettings, earlier: WarmStart) -> Result<Self> {
        settings.check().map(|()| {
            Self::start(
                problem,
                settings,
                (settings.method != Method::Sgd).then_some(earlier),
            )
        })
    }

    /// For `settings` that have been checked.
    pub(crate) fn start(
        problem: Problem,
        settings: SolverSettings,
        earlier: Option<WarmStart>,
    ) -> Self {
        let mut state = State::new(problem, settings.seed);
        let mut earlier =
            earlier.and_then(|mut earlier| earlier.restore(&mut state).then_some(earlier));
        let mut is_due = false;
        let algorithm = if settings.method == Method::Sgd {
            Algorithm::Pegasos(Box::new(Pegasos::new(&state)))
        } else if Newton::suits(&state) && !Newton::should_wait(&state) {
            Algorithm::Newton(Box::new(Newton::new(
                &state,
                earlier.and_then(|earlier| warm_start::slot_vectors(&earlier.model, &state)),
            )))
        } else {
            let is_warm = earlier.is_some();
            let products = earlier.as_mut().and_then(|earlier| earlier.products.take());
            match earlier {
                Some(earlier) => state.adopt_marginals(&earlier.marginals, |state, row| {
                    earlier.truths.get(row) == Some(&state.space.truths[row])
                }),
                None => state.adopt_marginals(&Default::default(), |_, _| false),
            }
            if !state.has_marginals() {
                state.gram = Gram::for_rows(state.problem.data.features(), state.scale.len());
            }
            if let Some((gram, (products, data))) = state.gram.as_mut().zip(products)
                && data.features() == state.problem.data.features()
            {
                gram.products = products;
            }
            if is_warm {
                warm_start::rebuild_vectors(&mut state);
                is_due = state.gram.is_none();
            }
            Algorithm::Ascent(Box::new(Ascent::new(&state, is_warm)))
        };
        let mut solver = Self {
            incumbent: Incumbent::new(
                &state,
                matches!(algorithm, Algorithm::Ascent(_)) && !state.has_marginals(),
            ),
            record: Record::new(&state, &settings),
            settings,
            state,
            algorithm,
            oracle: Oracle::default(),
            stage: None,
            status: Status::Running,
            is_hurried: false,
        };
        if is_due {
            solver.begin_certificate();
        }
        solver
    }

    /// Does about `work` nanoseconds of native work, and always some. Work is counted, not timed.
    pub fn step(&mut self, work: u64) -> Status {
        let until = self.state.work + work.max(1) as f64;
        while self.status == Status::Running && self.state.work < until {
            self.work_towards_certificate(until);
        }
        self.status
    }

    /// Works up to the next certificate.
    pub fn advance(&mut self) -> Status {
        if self.status == Status::Running {
            self.work_towards_certificate(f64::INFINITY);
        }
        self.status
    }

    /// Works until there is a reason to stop.
    pub fn run(&mut self) -> Status {
        while self.advance() == Status::Running {}
        self.status
    }

    /// Ends the fit and keeps the best model so far. The latest weights are certified first,
    /// unless that would take about a second. Then it keeps the last model that was certified; or
    /// if there is none, the latest weights, with only a rough bound for their objective.
    pub fn stop(&mut self) -> Status {
        if self.status != Status::Running {
            return self.status;
        }
        self.is_hurried = self.record.progress.pass_cost > LONGEST_LAST_PASS;
        if self.record.history.is_empty() || !self.is_hurried {
            self.begin_certificate();
            self.advance();
        }
        if self.status == Status::Running {
            self.record.add_dual(self.verified_dual(), true);
            self.status = Status::Stopped;
            self.incumbent.finish(&mut self.state);
        }
        self.status
    }

    /// For a fit that will be stopped after about `work` more: begins its last certificate in time,
    /// if [`Self::stop`] would not wait for one. True if there is no need to ask again.
    #[doc(hidden)]
    pub fn certify_before(&mut self, work: f64) -> bool {
        let cost = self.record.progress.pass_cost;
        // Estimates of work are rough, and there must be something to certify.
        let is_due = cost > LONGEST_LAST_PASS && work < 2.0 * cost && self.state.work > cost;
        if is_due && self.status == Status::Running {
            self.begin_certificate();
        }
        is_due
    }

    /// Whether the solver has stopped, and why.
    pub fn status(&self) -> Status {
        self.status
    }

    /// The certificate of [`Self::model`]. Before the first pass its gap is 1.
    pub fn certificate(&self) -> Certificate {
        self.record.progress.certificate
    }

    /// The certificates so far, thinned evenly when there are many.
    pub fn history(&self) -> &[Certificate] {
        &self.record.history
    }

    /// The best model certified so far. It shares its weights, so this is cheap, except during a
    /// fit whose weights take hundreds of megabytes.
    pub fn model(&self) -> Model {
        self.incumbent.model(&self.state)
    }

    /// The rows that put dual mass on a wrong label. Pegasos keeps no masses, so for it these are
    /// the rows that miss a margin.
    pub fn support_rows(&self) -> Vec<bool> {
        let is_sgd = self.settings.method == Method::Sgd;
        let has_mass = |row: usize| {
            (self.state.active_sets[row].iter()).any(|active| is_sgd || active.mass > 0.0)
                || self.state.marginals.deviations(row).next().is_some()
        };
        (0..self.state.rows()).map(has_mass).collect()
    }

    /// What a later solver can start from.
    pub fn into_warm_start(self) -> WarmStart {
        WarmStart {
            truths: self.state.space.truths,
            active_sets: self.state.active_sets,
            marginals: self.state.marginals,
            products: (self.state.gram).map(|gram| (gram.products, self.state.problem.data)),
            model: self.incumbent.into_stored_model(),
        }
    }

    fn work_towards_certificate(&mut self, until: f64) {
        let (state, progress) = (&mut self.state, &self.record.progress);
        let is_due = self.stage.is_some()
            || match &mut self.algorithm {
                Algorithm::Ascent(ascent) => ascent.run(state, &mut self.oracle, progress, until),
                Algorithm::Newton(newton) => newton.run(state, progress, until),
                Algorithm::Pegasos(pegasos) => pegasos.run(state, progress, until),
            };
        if is_due {
            self.begin_certificate();
            self.continue_certificate(until);
        }
    }
}

/// Roughly the most bytes that one fit of single labels needs beside its data.
pub fn memory_estimate(rows: usize, non_zeros: usize, features: usize, nodes: usize) -> u64 {
    // A row rarely touches more than this many nodes, and a model's sparse weight takes about 16 bytes.
    let touched = nodes.min(64) as u64;
    let weights = (4 * features as u64 * nodes as u64).min(16 * non_zeros as u64 * touched);
    let gram = match Gram::suits(rows, non_zeros, nodes) {
        true => 4 * rows as u64 * (rows + 4 * nodes) as u64,
        false => 0,
    };
    gram + 2 * weights
        + 8 * non_zeros as u64
        + rows as u64 * (64 + 32 * touched)
        + 64 * features as u64
        + 512 * nodes as u64
}

/// The same for a fit of `data`. Label sets keep a number for each row and node, and need all their weights.
#[doc(hidden)]
pub fn memory_for(data: &Dataset) -> u64 {
    let (matrix, nodes) = (data.features(), data.taxonomy().len());
    let of_sets = nodes as u64 * (16 * matrix.rows() + 4 * matrix.columns()) as u64;
    memory_estimate(matrix.rows(), matrix.non_zeros(), matrix.columns(), nodes)
        + u64::from(data.is_multi_label()) * of_sets
}
