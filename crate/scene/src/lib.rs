//! From a [`Scene`], the explorer's whole state, to what its views draw: one [`Stage`], and for
//! each column a stream of [`Snapshot`]s. A [`Session`] redoes only what a new scene changes.

mod column;
mod error;
mod library;
mod scene;
mod session;
mod stage;
mod world;

pub use column::{
    ColumnFit, ColumnTuner, Disagreement, Export, ExportedFile, Query, Reading, Repeat, Snapshot,
    Verdicts,
};
pub use error::{Error, Result};
pub use library::{Library, Table};
pub use scene::{
    AddedPoint, Axes, Column, Edit, MovedPoint, NodeWeight, PlaneChoice, PointEdits, Range, RowSet,
    Scene, SolverChoice, Source,
};
pub use session::{RuleWeights, Session};
pub use stage::{Stage, StageTaxonomy};
