//! Whether a 95% interval holds the truth about 95% of the time. `NHSVM_COVERAGE_RUNS` sets the
//! number of simulated data sets, and `--nocapture` shows the shares.

use std::sync::Arc;

use nhsvm::random::{normal, seeded};
use nhsvm::synth::Generator;
use nhsvm::{Dataset, Matrix, ModelKind, split};
use nhsvm_data::evaluation::{Assessed, Assessor, Basis, Comparison, Estimate, Sample};
use nhsvm_data::{Estimator, Preprocessor, Start};

const MODELS: [ModelKind; 2] = [ModelKind::Flat, ModelKind::Hsvm];

/// Rows in groups of 1 to 16, each of one class and drawn around one of its rows.
fn grouped(generator: &Generator, groups: usize, seed: u64) -> Dataset {
    let (centres, mut random) = (generator.draw(groups, seed).unwrap(), seeded(seed));
    let members: Vec<_> = (0..groups)
        .flat_map(|group| vec![group; 1 << (group % 5)])
        .collect();
    let rows = centres.select(&members);
    let values = (0..rows.len()).flat_map(|row| rows.features().row(row).values.to_vec());
    let values = values
        .map(|value| value + 0.05 * normal(&mut random) as f32)
        .collect();
    Dataset::new(
        rows.taxonomy().clone(),
        Matrix::dense(2, values).unwrap(),
        rows.labels().into(),
    )
    .and_then(|data| data.with_groups(members.iter().map(|&group| group as u32).collect()))
    .unwrap()
}

/// The two accuracies and their difference: as estimated, and as they are on many new rows.
fn simulate(
    train: &Dataset,
    test: &Dataset,
    is_split: bool,
    new: &Dataset,
) -> ([Estimate; 3], [f64; 3]) {
    let preprocessor = Arc::new(Preprocessor::affine(
        ["x", "y"].map(|name| (name.into(), 0.0, 1.0)),
        None,
    ));
    let sample = Arc::new(Sample::new(
        [train, test],
        is_split,
        Arc::clone(&preprocessor),
        None,
        0,
    ));
    let [(one, a), (other, b)] = MODELS.map(|model| {
        let mut estimator = Estimator::default().for_comparison(model);
        estimator.tolerance = 0.01;
        let start = Start {
            train,
            preprocessor: Arc::clone(&preprocessor),
            alpha: None,
            warm_start: None,
        };
        let mut fit = estimator.start_from(start).unwrap();
        while !fit.step(u64::MAX) {}
        let classifier = fit.finish();
        let mut assessor = Assessor::new(&sample, classifier.model(), &estimator, None);
        while is_split && !assessor.step(u64::MAX).unwrap() {}
        let assessed = Assessed {
            name: model.to_string(),
            outcomes: assessor.outcomes().clone(),
        };
        (assessed, classifier.measure(new).unwrap().accuracy)
    });
    let verdict = Comparison::new(&sample, vec![one, other])
        .unwrap()
        .verdict(false);
    assert_eq!(verdict.basis == Basis::CrossValidation, is_split);
    (
        [
            verdict.accuracies[0],
            verdict.accuracies[1],
            verdict.leads[0].by,
        ],
        [a, b, b - a],
    )
}

/// `draw` makes a data set of some rows or groups from a seed.
fn check_coverage(name: &str, size: usize, is_split: bool, draw: impl Fn(usize, u64) -> Dataset) {
    let runs: u64 = std::env::var("NHSVM_COVERAGE_RUNS").map_or(120, |runs| runs.parse().unwrap());
    let new = draw(20 * size, u64::MAX);
    let run = |seed| {
        let data = draw(size, 2 * seed);
        if !is_split {
            return simulate(&data, &draw(size, 2 * seed + 1), false, &new);
        }
        let split = split::holdout(data.labels(), data.groups(), 0.25, seed);
        simulate(
            &data.select(&split.train),
            &data.select(&split.held_out),
            true,
            &new,
        )
    };
    let results: Vec<_> = (0..runs).map(run).collect();
    for (index, what) in ["flat", "hsvm", "difference"].into_iter().enumerate() {
        let holds = |(estimates, truths): &&([Estimate; 3], [f64; 3])| {
            (estimates[index].low..=estimates[index].high).contains(&truths[index])
        };
        let share = results.iter().filter(holds).count() as f64 / runs as f64;
        let width = results
            .iter()
            .map(|(all, _)| all[index].high - all[index].low)
            .sum::<f64>()
            / runs as f64;
        println!("{name}, {what}: covered {share:.3}, mean width {width:.3}");
        // Three standard errors below 95%; and an interval that spans everything covers for free.
        assert!(
            share >= 0.95 - 3.0 * (0.95 * 0.05 / runs as f64).sqrt(),
            "{name}, {what}: {share}"
        );
        assert!(width < 0.5, "{name}, {what}: {width}");
    }
}

fn generator() -> Generator {
    Generator::redundant_nodes(6).unwrap()
}

#[test]
fn intervals_cover_on_test_rows() {
    check_coverage("test rows", 100, false, |rows, seed| {
        generator().draw(rows, seed).unwrap()
    });
}

#[test]
fn intervals_cover_under_cross_validation() {
    check_coverage("cross-validation", 100, true, |rows, seed| {
        generator().draw(rows, seed).unwrap()
    });
}

#[test]
fn intervals_cover_with_groups_of_unequal_size() {
    check_coverage("groups", 60, true, |groups, seed| {
        grouped(&generator(), groups, seed)
    });
}
