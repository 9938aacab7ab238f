//! One column's fit, carried from scene to scene.

mod branch_map;
mod compare;
mod confidence;
mod evaluation;
mod export;
mod scoring;
mod snapshot;
mod three_way;
mod tuning;

use std::rc::Rc;
use std::sync::Arc;

use nhsvm::weights::with_node_weight;
use nhsvm::{Method, Model, Solver, Status, WarmStart};

use nhsvm_data::{Estimator, Features, Fit, Start};

use crate::data::SceneData;
use crate::{NodeWeight, Result, Scene, SolverChoice};
pub use branch_map::{BranchMap, MapRequest};
pub use compare::{Disagreement, Predictions};
use confidence::Calibrating;
pub use confidence::Confidence;
pub use export::{Command, Export, ExportedFile};
pub use scoring::{Query, Scoring};
pub use snapshot::Snapshot;
pub use tuning::ColumnTuner;

/// SGD seldom reaches the tolerance, and by now its curve has shown how it goes.
const SGD_PASSES: u32 = 1000;
/// A cone programme's α is no more exact than this, so a node that gives up all but this has none.
const CRUMB: f64 = 1e-6;

/// Everything in a scene, other than the data, that decides a column's fit.
#[derive(Clone)]
struct FitSettings {
    /// The one whose model is shown, then SGD if it runs beside it.
    estimators: Vec<Estimator>,
    weights: Vec<NodeWeight>,
}

impl FitSettings {
    fn new(scene: &Scene, index: usize, multi_label: bool) -> Self {
        let column = &scene.columns[index];
        let auto = scene.estimator(column, multi_label);
        let mut sgd = auto;
        (sgd.solver, sgd.max_passes) = (Method::Sgd, Some(SGD_PASSES));
        Self {
            estimators: match scene.settings.solver {
                SolverChoice::Auto => vec![auto],
                SolverChoice::Sgd => vec![sgd],
                SolverChoice::Both => vec![auto, sgd],
            },
            weights: column.weights.clone(),
        }
    }

    fn estimator(&self) -> &Estimator {
        &self.estimators[0]
    }

    /// Tune spells out the defaults that it keeps, which is no reason to train again.
    fn is_same_as(&self, other: &Self, multi_label: bool) -> bool {
        let spelled_out = |mut own: Estimator| {
            let spec = own.spec();
            (own.alpha, own.margin) = (Some(spec.rule()), Some(spec.margin_for(multi_label)));
            // The data has the features already.
            own.features = Features::default();
            own
        };
        let [own, others] =
            [self, other].map(|settings| settings.estimators.iter().copied().map(spelled_out));
        own.eq(others) && self.weights == other.weights
    }

    fn has_alpha_of(&self, other: &Self) -> bool {
        let key = |own: &Estimator| (own.spec().rule(), own.budget, own.merge_duplicates);
        key(self.estimator()) == key(other.estimator()) && self.weights == other.weights
    }

    fn alpha(&self, data: &SceneData) -> Result<Vec<f64>> {
        let taxonomy = data.taxonomy();
        let by_rule = self.estimator().node_weights(taxonomy)?;
        let by_hand = self
            .weights
            .iter()
            .filter_map(|weight| Some((taxonomy.find(&weight.node)?, weight.alpha)));
        Ok(by_hand.fold(by_rule, |alpha, (node, value)| {
            let mut alpha = with_node_weight(taxonomy, &alpha, node, value);
            for weight in alpha.iter_mut().filter(|weight| **weight < CRUMB) {
                *weight = 0.0;
            }
            alpha
        }))
    }
}

/// Whether each fit was done, and how far its solver had got.
type Progress = Vec<(bool, Option<(Status, usize, f64)>)>;

pub struct ColumnFit {
    index: usize,
    data: Rc<SceneData>,
    settings: FitSettings,
    /// Before any learning; empty if it could not be worked out.
    alpha: Vec<f64>,
    /// Empty without rows, or after an error.
    fits: Vec<Fit>,
    /// A column that cannot train says why, and leaves the others be.
    error: Option<String>,
    /// As of the last snapshot.
    reported: Option<Progress>,
    /// The scene's, which training does not depend on.
    min_accuracy: Option<f64>,
    /// Whether the scene's evaluation is of these very fits.
    pub(crate) is_evaluated: bool,
    /// It begins when it is first asked for.
    calibrating: Option<Calibrating>,
    /// The same settings on all rows, for Export; none inside if there are no more rows.
    refit: Option<Option<Fit>>,
}

impl ColumnFit {
    /// The column's fit in `scene`: `earlier` itself if nothing has changed, or else warmed by it.
    pub(crate) fn new(
        scene: &Scene,
        index: usize,
        data: &Rc<SceneData>,
        earlier: Option<Self>,
    ) -> Self {
        let settings = FitSettings::new(scene, index, data.sample.train.is_multi_label());
        let (alpha, warm_start) = match earlier {
            Some(earlier)
                if Rc::ptr_eq(&earlier.data, data)
                    && earlier
                        .settings
                        .is_same_as(&settings, data.sample.train.is_multi_label()) =>
            {
                return Self {
                    settings,
                    min_accuracy: scene.view.min_accuracy,
                    ..earlier
                };
            }
            Some(Self {
                data: old,
                settings: old_settings,
                alpha,
                fits,
                ..
            }) => {
                // On a DAG α costs a cone programme, which a move of λ should not pay again.
                let same_alpha =
                    settings.has_alpha_of(&old_settings) && old.taxonomy() == data.taxonomy();
                // Two solvers can be compared only from the same start.
                let fit = fits
                    .into_iter()
                    .next()
                    .filter(|_| scene.settings.solver == SolverChoice::Auto);
                (
                    if same_alpha { alpha } else { Vec::new() },
                    fit.and_then(Fit::into_warm_start),
                )
            }
            None => (Vec::new(), None),
        };
        let mut fit = Self {
            index,
            data: Rc::clone(data),
            settings,
            alpha,
            fits: Vec::new(),
            error: None,
            reported: None,
            is_evaluated: false,
            min_accuracy: scene.view.min_accuracy,
            calibrating: None,
            refit: None,
        };
        fit.restart(warm_start);
        fit
    }

    pub(crate) fn restart(&mut self, warm_start: Option<WarmStart>) {
        self.fits.clear();
        self.error = self.start(warm_start).err().map(|error| error.to_string());
        (self.reported, self.is_evaluated) = (None, false);
        (self.calibrating, self.refit) = (None, None);
    }

    fn start(&mut self, mut warm_start: Option<WarmStart>) -> Result<()> {
        if self.alpha.is_empty() {
            self.alpha = self.settings.alpha(&self.data)?;
        }
        let sample = &self.data.sample;
        if sample.train.is_empty() && sample.train.fixed_rows().is_none() {
            return Ok(());
        }
        for estimator in &self.settings.estimators {
            self.fits.push(estimator.start_from(Start {
                train: &sample.train,
                preprocessor: Arc::clone(&sample.preprocessor),
                alpha: Some(self.alpha.clone()),
                warm_start: warm_start.take(),
            })?);
        }
        Ok(())
    }

    pub fn step(&mut self, work: u64) {
        for fit in &mut self.fits {
            fit.step(work);
        }
    }

    /// About that of a pass. In shorter turns, columns would push each other's weights out of the cache.
    pub(crate) fn turn_work(&self) -> u64 {
        let train = &self.data.sample.train;
        train.features().non_zeros() as u64 * train.taxonomy().len() as u64 / 2
    }

    /// Works up to the next certificate.
    pub fn advance(&mut self) {
        self.fits.iter_mut().for_each(Fit::advance);
    }

    pub fn is_running(&self) -> bool {
        self.fits.iter().any(|fit| !fit.is_done())
    }

    pub fn has_model(&self) -> bool {
        self.certified().is_some()
    }

    /// Whether a snapshot would differ from the last.
    pub fn has_news(&self) -> bool {
        self.reported != Some(self.progress())
    }

    pub fn model(&self) -> Option<Model> {
        self.fits.first()?.model()
    }

    fn solvers(&self) -> impl Iterator<Item = &Solver> {
        self.fits.iter().filter_map(Fit::solver)
    }

    fn certified(&self) -> Option<&Solver> {
        self.solvers()
            .next()
            .filter(|solver| !solver.history().is_empty())
    }

    fn progress(&self) -> Progress {
        let of_solver = |solver: &Solver| {
            (
                solver.status(),
                solver.history().len(),
                solver.certificate().passes,
            )
        };
        self.fits
            .iter()
            .map(|fit| (fit.is_done(), fit.solver().map(of_solver)))
            .collect()
    }
}
