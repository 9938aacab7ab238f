//! Whether a 95% interval holds the saved model's accuracy on fresh rows about 95% of the time.
//! `NHSVM_COVERAGE_RUNS` sets the number of simulated files, and `--nocapture` shows the shares.

use nhsvm::random::{Random, normal, seeded};
use nhsvm::{ModelKind, Prediction};
use nhsvm_data::evaluation::Estimate;
use nhsvm_data::{Classifier, Estimator, Limits, Prepared, ReadOptions};
use rand::Rng;
use serde_json::json;

use crate::evaluating::Evaluated;
use crate::support::{data, source};

const FRESH_UNITS: usize = 1500;

/// What a file is drawn from. A unit is a row with its copies, or a group of such rows.
#[derive(Clone, Copy)]
struct World {
    units: usize,
    /// How far apart the classes are; at 0 the inputs are noise.
    signal: f64,
    has_text: bool,
    most_copies: usize,
    largest_group: usize,
    /// The shares of the units in a long tail of classes, and of the cells that hold −9999.
    rare: f64,
    wild: f64,
}

const PLAIN: World = World {
    units: 120,
    signal: 1.0,
    has_text: false,
    most_copies: 1,
    largest_group: 1,
    rare: 0.0,
    wild: 0.0,
};

const EVERYTHING: World = World {
    units: 60,
    most_copies: 3,
    largest_group: 4,
    rare: 0.15,
    wild: 0.01,
    ..PLAIN
};

impl World {
    /// A CSV file, and its labels.
    fn draw(&self, units: usize, seed: u64) -> (String, Vec<String>) {
        let random = &mut seeded(seed);
        let inputs = if self.has_text { "text" } else { "x,y,z" };
        let (mut file, mut labels) = (format!("site,{inputs},label\n"), Vec::new());
        for unit in 0..units {
            let class = match random.random_bool(self.rare) {
                true => random.random_range(6..60),
                false => [0, 0, 0, 1, 1, 2, 3, 3, 4, 5][random.random_range(0..10)],
            };
            let label = format!("branch {} > class {class}", class % 3);
            let shared = [(); 3].map(|_| normal(random));
            for _ in 0..random.random_range(1..=self.largest_group) {
                let cells = self.cells(class, shared, random);
                for _ in 0..random.random_range(1..=self.most_copies) {
                    file += &format!("s{seed}-{unit},{cells},{label}\n");
                    labels.push(label.clone());
                }
            }
        }
        (file, labels)
    }

    fn cells(&self, class: u64, shared: [f64; 3], random: &mut Random) -> String {
        if self.has_text {
            let word = |_| match random.random_bool(0.3 * self.signal) {
                true => format!("c{class}n{}", random.random_range(0..8)),
                false => format!("w{}", random.random_range(0..200)),
            };
            return [(); 6].map(word).join(" ");
        }
        let (own, branch) = (&mut seeded(class), &mut seeded(100 + class % 3));
        let cell = |shared: f64| {
            let value =
                self.signal * (normal(own) + normal(branch)) + shared + 0.3 * normal(random);
            format!(
                "{:.4}",
                if random.random_bool(self.wild) {
                    -9999.0
                } else {
                    value
                }
            )
        };
        shared.map(cell).join(",")
    }

    fn prepared(&self, seed: u64, has_test_file: bool) -> Prepared {
        let role = if self.largest_group > 1 {
            "group"
        } else {
            "ignore"
        };
        let files = data(self.draw(self.units, 2 * seed).0).with(json!({ role: ["site"] }));
        let files = match has_test_file {
            true => files.test(self.draw(self.units, 2 * seed + 1).0),
            false => files,
        };
        files.read().imported.prepare(seed).unwrap()
    }
}

fn accuracy(classifier: &Classifier, (file, labels): &(String, Vec<String>)) -> f64 {
    let loaded = Classifier::load(source(classifier.save().as_bytes())).unwrap();
    let rows = loaded.predict_file(
        source(file.as_bytes()),
        &ReadOptions::default(),
        &Limits::PAGE,
    );
    let predicted = rows.unwrap().predicted;
    let is_right = |(own, label): &(&Prediction, &String)| loaded.ids(own) == [label.as_str()];
    predicted.iter().zip(labels).filter(is_right).count() as f64 / labels.len() as f64
}

/// The model that `train --out` saves.
fn saved(
    evaluated: &Evaluated,
    model: usize,
    estimator: &Estimator,
    data: &Prepared,
) -> Classifier {
    let measured = &evaluated.classifiers[model];
    let refitted = estimator.refit(measured, data).unwrap().map(|mut fit| {
        while !fit.step(u64::MAX) {}
        fit.finish()
    });
    let holds_up = |own: &Classifier| {
        evaluated
            .sample
            .objection_to_refit(measured.model(), own)
            .is_none()
    };
    refitted
        .filter(holds_up)
        .unwrap_or_else(|| measured.clone())
}

#[derive(Clone, Copy, PartialEq)]
enum Protocol {
    OneFile,
    TestFile,
    Tuned,
}

fn check_coverage(name: &str, world: World, protocol: Protocol) {
    let usual = if protocol == Protocol::Tuned { 20 } else { 60 };
    let runs: u64 =
        std::env::var("NHSVM_COVERAGE_RUNS").map_or(usual, |runs| runs.parse().unwrap());
    let fresh = World {
        most_copies: 1,
        ..world
    }
    .draw(FRESH_UNITS, u64::MAX);
    let run = |seed| {
        let estimators = [ModelKind::Flat, ModelKind::Hsvm].map(|model| {
            let mut estimator = Estimator::default().for_comparison(model);
            (estimator.tune, estimator.seed, estimator.tolerance) =
                (protocol == Protocol::Tuned, seed, 0.01);
            estimator
        });
        let data = world.prepared(seed, protocol == Protocol::TestFile);
        let mut evaluated = Evaluated::by(&data, &estimators).finished();
        let [a, b] = [0, 1]
            .map(|model| accuracy(&saved(&evaluated, model, &estimators[model], &data), &fresh));
        let verdict = evaluated.verdict();
        let pairs = [
            (verdict.accuracies[0], a),
            (verdict.accuracies[1], b),
            (verdict.leads[0].by, b - a),
        ];
        (pairs, !verdict.recommended.is_empty())
    };
    let (results, recommends): (Vec<_>, Vec<_>) = (0..runs).map(run).unzip();
    // Three standard errors of a share of 5%.
    let luck = 3.0 * (0.95 * 0.05 / runs as f64).sqrt();
    for (index, what) in ["flat", "hsvm", "difference"].into_iter().enumerate() {
        let own = || results.iter().map(|pairs| pairs[index]);
        let holds =
            |(estimate, truth): &(Estimate, f64)| (estimate.low..=estimate.high).contains(truth);
        let share = own().filter(holds).count() as f64 / runs as f64;
        let width = own()
            .map(|(estimate, _)| estimate.high - estimate.low)
            .sum::<f64>()
            / runs as f64;
        println!("{name}, {what}: covered {share:.3}, mean width {width:.3}");
        assert!(share >= 0.95 - luck, "{name}, {what}: {share}");
        // An interval that spans everything covers for free.
        assert!(width < 0.4, "{name}, {what}: {width}");
    }
    let recommended = recommends.iter().filter(|&&some| some).count() as f64 / runs as f64;
    println!("{name}: recommended {recommended:.3}");
    assert!(
        world.signal > 0.0 || recommended <= 0.05,
        "{name}: {recommended}"
    );
}

#[test]
fn on_plain_rows() {
    check_coverage("plain", PLAIN, Protocol::OneFile);
}

#[test]
fn on_a_test_file() {
    check_coverage("test file", PLAIN, Protocol::TestFile);
}

#[test]
fn on_texts_with_copies() {
    let world = World {
        has_text: true,
        most_copies: 5,
        ..PLAIN
    };
    check_coverage("copies", world, Protocol::OneFile);
}

#[test]
fn on_noise_with_copies() {
    let world = World {
        has_text: true,
        most_copies: 5,
        signal: 0.0,
        ..PLAIN
    };
    check_coverage("noise", world, Protocol::OneFile);
}

#[test]
fn with_groups_copies_rare_classes_and_wild_cells() {
    check_coverage("everything", EVERYTHING, Protocol::OneFile);
}

#[test]
fn with_all_those_and_tuning() {
    check_coverage("everything, tuned", EVERYTHING, Protocol::Tuned);
}

#[test]
fn on_noise_with_tuning() {
    let world = World {
        has_text: true,
        most_copies: 3,
        signal: 0.0,
        units: 60,
        ..PLAIN
    };
    check_coverage("noise, tuned", world, Protocol::Tuned);
}
