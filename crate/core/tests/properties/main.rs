//! What must hold for any taxonomy and any rows, tried on seeded random ones.

mod arrays;
mod bad_input;
mod certificates;
mod confidence;
mod fits;
mod invariance;
mod kernel;
mod metrics;
mod norms;
mod searches;
mod selection;
mod sparse;
mod support;
mod threads;
mod weights;
