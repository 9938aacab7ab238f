//! From labels as they are written to leaves.

mod cells;
mod lookup;
mod merge;
mod resolve;
mod sets;
mod settle;
mod spelled;

pub(crate) use lookup::Lookup;
pub(crate) use merge::merge;
pub(crate) use resolve::{Labelled, Unknown};
pub(crate) use settle::{Named, Settled, is_partial, settle, settled_label};
pub(crate) use spelled::{LabelColumns, Spelled};
