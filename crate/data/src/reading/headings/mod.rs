//! What people call their columns.

mod levels;
mod single;
mod words;

pub(crate) use levels::{is_column_name, is_depth, levels, names_classes};
pub(crate) use single::*;
