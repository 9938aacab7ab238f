//! The problems that the solver is timed on.

use nhsvm::{Dataset, experiment};
use nhsvm_data::{Limits, PrepareSettings, Source, Sources, import};

use crate::Result;

#[derive(Clone, Copy)]
pub struct Benchmark {
    pub name: &'static str,
    pub lambda: f64,
    /// Under the data folder: the rows, then the taxonomy if it is apart. None for generated data.
    pub files: &'static [&'static str],
}

pub const BENCHMARKS: [Benchmark; 6] = [
    Benchmark {
        name: "clinc150",
        lambda: 0.1,
        files: &["clinc150/train.csv"],
    },
    Benchmark {
        name: "lshtc",
        lambda: 0.1,
        files: &["lshtc/task2_train.txt", "lshtc/cat_hier.txt"],
    },
    Benchmark {
        name: "wikivitals",
        lambda: 0.1,
        files: &["wikivitals/hwv_test.json"],
    },
    Benchmark {
        name: "imclef07a",
        lambda: 0.1,
        files: &["imclef07a/ImCLEF07A_Train.arff"],
    },
    Benchmark {
        name: "balanced",
        lambda: 0.1,
        files: &[],
    },
    Benchmark {
        name: "unbalanced",
        lambda: 0.1,
        files: &[],
    },
];

impl Benchmark {
    pub fn named(name: &str) -> Result<Self> {
        let found = BENCHMARKS
            .into_iter()
            .find(|benchmark| benchmark.name == name);
        Ok(found.ok_or_else(|| format!("there is no benchmark {name}"))?)
    }

    /// The rows, given the contents of [`Self::files`].
    pub fn data(&self, contents: &[Vec<u8>]) -> Result<Dataset> {
        match self.name {
            "balanced" => return Ok(experiment::balanced(3, 8000, 1000, 0.0, 1)?),
            "unbalanced" => return Ok(experiment::unbalanced(10, 10_000, 1000, 0.0, 1)?),
            _ => {}
        }
        let mut files = self
            .files
            .iter()
            .zip(contents)
            .map(|(name, bytes)| Source { name, bytes });
        let sources = Sources {
            data: files.next(),
            taxonomy: files.next(),
            test: None,
        };
        let mut settings = PrepareSettings::default();
        settings.test_fraction = Some(0.0);
        let imported = import(&sources, &Default::default(), &settings, &Limits::NATIVE).1?;
        Ok(imported.prepare(0)?.train)
    }
}
