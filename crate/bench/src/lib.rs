//! What the native benchmarks share with the one that runs in a browser.

mod browser;
mod problems;

pub use browser::Contender;
pub use problems::{BENCHMARKS, Benchmark, FeatureKind, LAMBDA, NGRAMS};

pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;
