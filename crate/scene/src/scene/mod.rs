//! The page's whole state. Links, undo, saved files and lessons are all scenes, so both its
//! shape and its defaults are a stored format.

mod check;
mod source;

use nhsvm::selection::Curve;
use nhsvm::{AlphaRule, Edit, Margin, ModelKind, ModelSpec};
use nhsvm_data::{Estimator, FeatureTrial, Features};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

pub use source::{Range, Source};

use crate::Result;

const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Scene {
    pub version: u32,
    pub source: Source,
    /// Draws the rows, splits them, and orders the solver's visits.
    pub seed: u32,
    /// Applied in order to the source's taxonomy.
    pub edits: Vec<Edit>,
    pub points: PointEdits,
    /// Applied in order, to rows that were read from a table.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[tsify(optional)]
    pub corrections: Vec<Correction>,
    /// Those that the rows have no columns for are left out.
    #[serde(default, skip_serializing_if = "is_default")]
    #[tsify(optional)]
    pub features: Features,
    pub settings: Settings,
    pub columns: Vec<ColumnSpec>,
    pub plane: PlaneChoice,
    pub view: View,
    /// What Tune last found. Links leave it out, and training does not depend on it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub tuned: Option<Tuned>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Tuned {
    /// Stands for the rows and taxonomy that were tuned on, so that a change to them is noticed.
    pub problem: String,
    /// By column.
    pub columns: Vec<Option<TunedColumn>>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[tsify(optional)]
    pub feature_trials: Vec<FeatureTrial>,
    /// Scenes that were stored before this was kept have none.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub start: Option<TuneStart>,
}

/// What Tune was given, from which each fold of an evaluation tunes again.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct TuneStart {
    pub features: Features,
    pub lambda: f64,
    pub alpha: AlphaRule,
}

/// A label that the reader gave, as the ids of its leaves.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Correction {
    pub leaves: Vec<String>,
    /// For a row of the data: whether it is in the test file, and its place in its file.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional, type = "[boolean, number]")]
    pub place: Option<(bool, usize)>,
    /// For a new row, its value in each input column.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub cells: Option<Vec<String>>,
    /// And its other cells, such as an id, each with its heading.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[tsify(optional, type = "[string, string][]")]
    pub others: Vec<(String, String)>,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct TunedColumn {
    pub curves: Vec<Curve>,
    pub lambda: f64,
    pub alpha: Option<AlphaRule>,
    pub margin: Option<Margin>,
    pub held_out_accuracy: f64,
    /// Whether λ is at an end of the grid, so that a better one may lie beyond.
    pub at_edge: bool,
}

/// Changes to the training rows. A row of the source has its index as its key, and `added[i]`
/// has the key `-1 - i`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Tsify)]
pub struct PointEdits {
    pub added: Vec<AddedPoint>,
    pub moved: Vec<MovedPoint>,
    pub erased: Vec<i32>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct AddedPoint {
    pub x: f64,
    pub y: f64,
    pub leaves: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct MovedPoint {
    pub key: i32,
    pub x: f64,
    pub y: f64,
}

/// What the columns share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct Settings {
    pub lambda: f64,
    /// The rule of NHSVM and SSVM.
    pub alpha: AlphaRule,
    pub budget: f64,
    pub merge_duplicates: bool,
    pub solver: SolverChoice,
    pub tolerance: f64,
    /// Whether held-out rows choose the size of label sets.
    #[serde(default, skip_serializing_if = "is_default")]
    #[tsify(optional)]
    pub size_sets: bool,
    /// Whether the scene's own split keeps copies together. Edits to points name rows by their
    /// places in that split, so a scene that was stored without this keeps the split that it had.
    #[serde(default, skip_serializing_if = "is_default")]
    #[tsify(optional)]
    pub join_copies: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum SolverChoice {
    Auto,
    Sgd,
    /// The model comes from the default solver; SGD runs beside it for the convergence chart.
    Both,
}

/// One model on show, and the settings in which it departs from the others.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct ColumnSpec {
    pub model: ModelKind,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub alpha: Option<AlphaRule>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub margin: Option<Margin>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub lambda: Option<f64>,
    /// Applied in order to the rule's α, each keeping the path sums.
    pub weights: Vec<NodeWeight>,
    pub hidden: bool,
}

impl ColumnSpec {
    /// The model with the shared settings.
    pub(crate) fn plain(model: ModelKind) -> Self {
        Self {
            model,
            alpha: None,
            margin: None,
            lambda: None,
            weights: Vec::new(),
            hidden: false,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct NodeWeight {
    pub node: String,
    pub alpha: f64,
}

/// How data with more than two features is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct PlaneChoice {
    pub axes: Axes,
    /// Whether the models see only the two coordinates, so that the picture is exact.
    pub train_on_plane: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Axes {
    Principal,
    Separating,
    Features { x: usize, y: usize },
}

/// What the page shows of the scene. Training does not depend on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
pub struct View {
    pub tab: String,
    pub taxonomy: TaxonomyView,
    pub points: RowSet,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub enlarged: Option<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub difference: Option<(usize, usize)>,
    /// Whether data of many features is drawn as a slice, and not by its branches.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub slice: Option<bool>,
    /// The column that the others are compared with, if not the first.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub reference: Option<usize>,
    /// The share of the answers that must be right, while the page shows what that costs.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub min_accuracy: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum TaxonomyView {
    Links,
    Budget,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub enum RowSet {
    Train,
    Test,
}

impl Scene {
    /// The scene that a kind of source opens with.
    pub fn default_for(kind: &str) -> Result<Self> {
        let source = Source::default_for(kind)?;
        let (seed, lambda, alpha) = match source {
            // The chain moves HSVM's borders with any seed, but with this one more than with most.
            Source::Chain { .. } => (15, 3.0, AlphaRule::MaxMin),
            Source::Balanced { .. } => (1, 0.05, AlphaRule::MaxMin),
            Source::Unbalanced { .. } => (1, 0.1, AlphaRule::Rho(2.0)),
            Source::Airports { .. } => (1, 0.003, AlphaRule::MaxMin),
            _ => (1, 0.3, AlphaRule::MaxMin),
        };
        Ok(Self {
            version: VERSION,
            source,
            seed,
            edits: Vec::new(),
            points: PointEdits::default(),
            corrections: Vec::new(),
            features: Features::default(),
            settings: Settings {
                lambda,
                alpha,
                budget: ModelSpec::DEFAULT_BUDGET,
                merge_duplicates: false,
                solver: SolverChoice::Auto,
                tolerance: 1e-3,
                size_sets: false,
                join_copies: false,
            },
            columns: ModelKind::ALL
                .iter()
                .copied()
                .map(ColumnSpec::plain)
                .collect(),
            plane: PlaneChoice {
                axes: Axes::Separating,
                train_on_plane: false,
            },
            view: View {
                tab: "nodes".into(),
                taxonomy: TaxonomyView::Links,
                points: RowSet::Train,
                enlarged: None,
                difference: None,
                slice: None,
                reference: None,
                min_accuracy: None,
            },
            tuned: None,
        })
    }

    /// The cells of each row that the reader added.
    pub(crate) fn added_rows(&self) -> impl Iterator<Item = (&[String], &[(String, String)])> {
        self.corrections
            .iter()
            .filter_map(|correction| Some((correction.cells.as_deref()?, &correction.others[..])))
    }

    /// The model of a column, for Tune to choose its settings, from `lambda` on.
    pub(crate) fn tuning_estimator(
        &self,
        column: &ColumnSpec,
        multi_label: bool,
        lambda: f64,
    ) -> Estimator {
        let mut estimator = self.estimator(column, multi_label);
        (estimator.tune, estimator.lambda) = (true, Some(lambda));
        if matches!(estimator.model, ModelKind::Nhsvm | ModelKind::Ssvm) {
            // These are chosen afresh, even where an earlier tuning has filled them in.
            (estimator.alpha, estimator.margin) = (None, None);
        }
        estimator
    }

    /// The model that a column stands for: the shared settings, then its own.
    pub(crate) fn estimator(&self, column: &ColumnSpec, multi_label: bool) -> Estimator {
        let (settings, mut shared) = (&self.settings, Estimator::default());
        (shared.alpha, shared.budget, shared.merge_duplicates) = (
            Some(settings.alpha),
            settings.budget,
            settings.merge_duplicates,
        );
        (shared.tolerance, shared.seed) = (settings.tolerance, self.seed.into());
        (shared.features, shared.calibrate) =
            (self.features, Some(settings.size_sets && multi_label));
        let mut own = shared.for_comparison(column.model);
        own.lambda = column.lambda.or(Some(settings.lambda));
        (own.alpha, own.margin) = (column.alpha.or(own.alpha), column.margin);
        own
    }
}
