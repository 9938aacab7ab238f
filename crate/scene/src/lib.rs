//! From a [`Scene`], the explorer's whole state, to what its views draw: one [`DatasetSnapshot`], and for
//! each column a stream of [`Snapshot`]s. A [`SceneFits`] redoes only what a new scene changes.

mod column;
mod comparison;
mod data;
mod dataset_snapshot;
mod error;
mod evaluation;
mod feature_tuner;
mod fits;
mod library;
mod scene;

pub use column::{
    BranchMap, ColumnFit, ColumnTuner, Command, Confidence, Disagreement, Export, ExportedFile,
    MapRequest, Predictions, Query, Scoring, Snapshot,
};
pub use comparison::SceneComparison;
pub use dataset_snapshot::{DatasetSnapshot, TaxonomySnapshot};
pub use error::{Error, Result};
pub use feature_tuner::FeatureTuner;
pub use fits::{RuleWeights, SceneFits};
pub use library::{Library, Table};
pub use nhsvm::Edit;
pub use scene::{
    AddedPoint, Axes, ColumnSpec, Correction, MovedPoint, NodeWeight, PlaneChoice, PointEdits,
    Range, RowSet, Scene, SolverChoice, Source, TuneStart,
};
