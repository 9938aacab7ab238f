//! Support for the tests of evaluation.

use std::sync::Arc;

use nhsvm::ModelKind;
use nhsvm::random::seeded;
use nhsvm_data::evaluation::{Comparison, Entrant, Evaluation, Plan, Sample, Verdict};
use nhsvm_data::{Classifier, Estimator, Prepared};
use rand::Rng;

use crate::support::Files;

pub const TOPICS: [(&str, &str); 6] = [
    ("pet > cat", "purr whiskers kitten"),
    ("pet > dog", "bark leash puppy"),
    ("farm > cow", "moo milk calf"),
    ("farm > hen", "cluck egg chick"),
    ("wild > fox", "den sly cub"),
    ("wild > owl", "hoot night talon"),
];

/// Each row has two words of its class and two that say nothing. `label` may change its class.
pub fn texts(rows: usize, label: impl Fn(usize) -> usize) -> String {
    texts_from(1, rows, label)
}

pub fn texts_from(seed: u64, rows: usize, label: impl Fn(usize) -> usize) -> String {
    let mut random = seeded(seed);
    let row = |row: usize| {
        let words: Vec<_> = TOPICS[row % 6].1.split(' ').collect();
        let [a, b] = [0, 1].map(|_| words[random.random_range(0..3)]);
        let [c, d] = [0, 1].map(|_| random.random_range(0..150));
        format!("the {a} w{c} {b} w{d},{}\n", TOPICS[label(row) % 6].0)
    };
    format!("text,label\n{}", (0..rows).map(row).collect::<String>())
}

pub struct Evaluated {
    pub sample: Arc<Sample>,
    pub classifiers: Vec<Classifier>,
    pub job: Evaluation,
    names: Vec<String>,
}

impl Evaluated {
    /// The four models, at their first look.
    pub fn begun(files: &Files) -> Self {
        let estimator = |&model| Estimator::default().for_comparison(model);
        let estimators = Vec::from_iter(ModelKind::ALL.iter().map(estimator));
        Self::by(&files.read().prepared(), &estimators)
    }

    pub fn of(files: &Files) -> Self {
        Self::begun(files).finished()
    }

    pub fn by(data: &Prepared, estimators: &[Estimator]) -> Self {
        let entrant =
            |estimator: &Estimator| Entrant::new(*estimator, estimator.fit(data).unwrap());
        Self::among(Sample::of(data), estimators.iter().map(entrant).collect())
    }

    pub fn among(sample: Sample, entrants: Vec<Entrant>) -> Self {
        let (sample, mut plan) = (Arc::new(sample), Plan::default());
        plan.reasons = true;
        Self {
            classifiers: entrants.iter().map(|own| own.classifier.clone()).collect(),
            names: entrants
                .iter()
                .map(|own| own.estimator.model.title().into())
                .collect(),
            job: Evaluation::start(&sample, entrants, plan),
            sample,
        }
    }

    pub fn finished(mut self) -> Self {
        while !self.job.step(u64::MAX) {}
        self
    }

    pub fn comparison(&mut self) -> Comparison {
        let outcomes = (0..self.names.len()).map(|model| self.job.outcomes(model));
        Comparison::new(
            &self.sample,
            self.names.iter().cloned().zip(outcomes).collect(),
        )
        .unwrap()
    }

    pub fn verdict(&mut self) -> Verdict {
        self.comparison().verdict()
    }

    pub fn node(&self, id: &str) -> usize {
        self.sample.taxonomy().find(id).unwrap()
    }
}

#[track_caller]
pub fn assert_says(said: &str, words: &str) {
    assert!(said.contains(words), "{said}");
}
