//! Every form of taxonomy.

mod children;
pub(crate) mod clus;
mod codes;
mod declared;
mod document;
mod draft;
mod edges;
mod fields;
mod graphviz;
mod levels;
mod lines;
mod linked;
mod looks;
mod mulan;
pub(crate) mod names;
mod ncbi;
mod nest;
mod newick;
mod obo;
mod outline;
mod parents;
pub(crate) mod paths;
mod rdf;
mod read;
mod skos;
mod table_forms;
mod tabular;

pub(crate) use declared::{Declared, PATH_JOINT};
pub(crate) use document::is_nest;
pub(crate) use draft::Draft;
pub(crate) use levels::{against_rows, has_scattered_phrases};
pub(crate) use read::{best_forms, read, summary};
pub(crate) use table_forms::has_grandchildren;
