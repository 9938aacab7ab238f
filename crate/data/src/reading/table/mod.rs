//! Every form of rows, read into one table of text cells.

mod arff;
pub(crate) mod delimited;
pub(crate) mod documents;
mod doubts;
mod expected;
mod fasttext;
mod frame;
mod framing;
mod grid;
mod header;
mod in_memory;
mod label_studio;
mod labelled_lines;
mod libsvm;
pub(crate) mod matching;
pub(crate) mod measures;
pub(crate) mod naming;
pub(crate) mod orange;
pub(crate) mod parquet;
pub(crate) mod profile;
mod read;
pub(crate) mod records;
mod stray_quotes;
mod typing;
mod vectors;
pub(crate) mod xlsx;

pub(crate) use expected::Expected;
pub(crate) use frame::{Hierarchy, SPARSE_NAME, Table};
pub(crate) use grid::Grid;
pub(crate) use read::read;
