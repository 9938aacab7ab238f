//! Every form of rows, read into one table of text cells.

mod arff;
pub(crate) mod delimited;
pub(crate) mod documents;
mod expected;
mod fasttext;
mod frame;
mod framing;
mod grid;
mod header;
mod in_memory;
mod libsvm;
pub(crate) mod matching;
pub(crate) mod measures;
pub(crate) mod naming;
pub(crate) mod orange;
pub(crate) mod profile;
mod read;
pub(crate) mod records;
mod typing;
mod vectors;
pub(crate) mod xlsx;

pub(crate) use expected::Expected;
pub(crate) use frame::{Hierarchy, SPARSE_NAME, Table};
pub(crate) use grid::Grid;
pub(crate) use read::read;
