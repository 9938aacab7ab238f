//! The five problems that the solver is timed on.

use std::path::PathBuf;

use nhsvm::{Dataset, experiment};
use nhsvm_data::{Limits, PrepareSettings, Source, Sources, import};

use crate::Result;

pub struct Benchmark {
    pub name: &'static str,
    pub data: Dataset,
    pub lambda: f64,
}

/// The real data sets are left out, with a word, where their folder is absent.
pub fn all() -> Result<Vec<Benchmark>> {
    let folder =
        PathBuf::from(std::env::var_os("NHSVM_DATA").unwrap_or_else(|| "../shared/data".into()));
    let real = [
        ("clinc150", "train.csv", None, 0.3),
        ("lshtc", "task2_train.txt", Some("cat_hier.txt"), 0.1),
        ("imclef07a", "ImCLEF07A_Train.arff", None, 0.01),
    ];
    let mut benchmarks = Vec::new();
    for (name, rows, taxonomy, lambda) in real {
        let folder = folder.join(name);
        if !folder.exists() {
            eprintln!("{name} is skipped: there is no {}", folder.display());
            continue;
        }
        let row_bytes = std::fs::read(folder.join(rows))?;
        let taxonomy_bytes = taxonomy
            .map(|file| std::fs::read(folder.join(file)))
            .transpose()?;
        let sources = Sources {
            data: Some(Source {
                name: rows,
                bytes: &row_bytes,
            }),
            taxonomy: taxonomy
                .zip(taxonomy_bytes.as_deref())
                .map(|(name, bytes)| Source { name, bytes }),
            test: None,
        };
        let mut settings = PrepareSettings::default();
        settings.test_fraction = Some(0.0);
        let data = import(&sources, &Default::default(), &settings, &Limits::NATIVE)
            .1?
            .prepare(0)?
            .train;
        benchmarks.push(Benchmark { name, data, lambda });
    }
    benchmarks.push(Benchmark {
        name: "balanced",
        data: experiment::balanced(3, 8000, 1000, 0.0, 1)?,
        lambda: 0.1,
    });
    benchmarks.push(Benchmark {
        name: "unbalanced",
        data: experiment::unbalanced(10, 10_000, 1000, 0.0, 1)?,
        lambda: 0.1,
    });
    Ok(benchmarks)
}
