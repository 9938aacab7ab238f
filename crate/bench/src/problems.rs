//! The problems that the solver is timed on.

use nhsvm::{Dataset, experiment};
use nhsvm_data::{
    Estimator, Features, Kernel, Limits, PrepareSettings, Source, Sources, TextFeatures, import,
};

use crate::Result;
use FeatureKind::{Ngrams, Plain, Rbf};

#[derive(Clone, Copy)]
pub struct Benchmark {
    pub name: &'static str,
    /// Under the data folder: the rows, then the taxonomy if it is apart. None for generated data.
    pub files: &'static [&'static str],
    pub features: FeatureKind,
}

#[derive(Clone, Copy, PartialEq)]
pub enum FeatureKind {
    Plain,
    Ngrams,
    Rbf,
}

/// λ, wherever it is not tuned.
pub const LAMBDA: f64 = Estimator::DEFAULT_LAMBDA;

pub const BENCHMARKS: [Benchmark; 6] = [
    Benchmark {
        name: "clinc150",
        files: &["clinc150/train.csv"],
        features: Plain,
    },
    Benchmark {
        name: "lshtc",
        files: &["lshtc/task2_train.txt", "lshtc/cat_hier.txt"],
        features: Plain,
    },
    Benchmark {
        name: "wikivitals",
        files: &["wikivitals/hwv_test.json"],
        features: Plain,
    },
    Benchmark {
        name: "imclef07a",
        files: &["imclef07a/ImCLEF07A_Train.arff"],
        features: Plain,
    },
    Benchmark {
        name: "balanced",
        files: &[],
        features: Plain,
    },
    Benchmark {
        name: "unbalanced",
        files: &[],
        features: Plain,
    },
];

/// The same texts as the first, with many more features.
pub const NGRAMS: Benchmark = Benchmark {
    name: "clinc150, n-grams",
    features: Ngrams,
    ..BENCHMARKS[0]
};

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
        let mut features = Features::default();
        features.text_features = (self.features == Ngrams).then_some(TextFeatures::Ngrams);
        features.kernel = (self.features == Rbf).then_some(Kernel::Rbf);
        Ok(imported.prepare_with(0, &features)?.train)
    }
}
