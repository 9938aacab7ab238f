//! Typed columns: what reading gives, and what features are made of.

mod column;
mod notation;
mod schema;
mod written;

pub(crate) use column::{Cell, Kind, SparseRow, Values};
pub use column::{Column, Rows};
pub use notation::{DateOrder, Decimal};
pub(crate) use notation::{Notation, Trained};
pub(crate) use schema::{Schema, TrainedColumn};
pub(crate) use written::Written;
