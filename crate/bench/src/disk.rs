//! The benchmarks whose files are on this machine.

use std::path::PathBuf;

use nhsvm::Dataset;
use nhsvm_bench::{Benchmark, Result};

/// Where a file of the data folder is.
pub fn path(file: &str) -> PathBuf {
    let folder = std::env::var_os("NHSVM_DATA").unwrap_or_else(|| "../shared/data".into());
    PathBuf::from(folder).join(file)
}

pub fn paths(benchmark: &Benchmark) -> Vec<PathBuf> {
    benchmark.files.iter().copied().map(path).collect()
}

pub fn contents(benchmark: &Benchmark) -> Result<Vec<Vec<u8>>> {
    paths(benchmark)
        .iter()
        .map(|path| Ok(std::fs::read(path)?))
        .collect()
}

/// Leaves out, with a word, those whose files are absent.
pub fn available(benchmarks: &[Benchmark]) -> impl Iterator<Item = Benchmark> {
    benchmarks.iter().copied().filter(|benchmark| {
        let missing = paths(benchmark).into_iter().find(|path| !path.exists());
        missing
            .inspect(|path| {
                eprintln!(
                    "{} is skipped: there is no {}",
                    benchmark.name,
                    path.display()
                )
            })
            .is_none()
    })
}

pub fn problems(benchmarks: &[Benchmark]) -> Result<Vec<(Benchmark, Dataset)>> {
    available(benchmarks)
        .map(|benchmark| Ok((benchmark, benchmark.data(&contents(&benchmark)?)?)))
        .collect()
}
