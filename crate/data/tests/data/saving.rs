//! What is saved is what was measured, and its file gives away no more than is said.

use nhsvm::random::{normal, seeded};
use nhsvm_data::evaluation::Sample;
use nhsvm_data::{Estimator, Features, Kernel};

use crate::evaluating::{Evaluated, assert_says, texts};
use crate::support::data;

/// The label follows `level`, but for the cells that `wild` replaces.
fn levels(wild: impl Fn(usize) -> Option<&'static str>) -> String {
    let mut random = seeded(7);
    let row = |row: usize| {
        let level = format!("{:.3}", 8.0 * (row % 2) as f64 + normal(&mut random));
        format!(
            "{},{:.3},k{}\n",
            wild(row).unwrap_or(&level),
            normal(&mut random),
            row % 2
        )
    };
    format!(
        "level,other,label\n{}",
        String::from_iter((0..200).map(row))
    )
}

#[test]
fn wild_cells_are_named_and_do_not_flatten_their_column() {
    for (every, cell) in [(200, "-9999"), (200, "1e12"), (25, "999999")] {
        let files = data(levels(|row| (row % every == 10).then_some(cell)));
        files.read().noted("\"level\"");
        let accuracy = Evaluated::of(&files).verdict().accuracies[2].mean;
        assert!(accuracy >= 0.99 - 1.0 / every as f64, "{cell}: {accuracy}");
    }
}

#[test]
fn a_refitted_model_that_does_worse_is_objected_to() {
    let prepared = data(levels(|_| None)).read().prepared();
    let (sample, measured) = (
        Sample::of(&prepared),
        Estimator::default().fit(&prepared).unwrap(),
    );
    assert_eq!(sample.objection_to_refit(measured.model(), &measured), None);

    let flattened = data(levels(|_| Some("1")).replacen("\n1,", "\n2,", 3));
    let worse = Estimator::default()
        .fit(&flattened.read().prepared())
        .unwrap();
    let objection = sample.objection_to_refit(measured.model(), &worse);
    assert_says(&objection.unwrap(), "where it had scored 100.0%");
}

#[test]
fn rare_words_are_warned_of_and_can_be_left_out_at_a_measured_cost() {
    let file = texts(120, |row| row).replacen("\nthe ", "\nthe zacharias ", 2);
    let prepared = data(file).read().prepared();
    let exposure = Sample::of(&prepared).exposure();
    assert!(exposure.rare_words.is_some() && exposure.landmarks.is_none());
    assert!(
        Estimator::default()
            .fit(&prepared)
            .unwrap()
            .save()
            .contains("zacharias")
    );

    let mut features = Features::default();
    features.min_word_rows = Some(exposure.min_word_rows);
    let without = prepared.with_features(&features).unwrap();
    assert!(Sample::of(&without).exposure().rare_words.is_none());
    assert!(
        !Estimator::default()
            .fit(&without)
            .unwrap()
            .save()
            .contains("zacharias")
    );

    let mut evaluated = Evaluated::by(&prepared, &[Estimator::default()]);
    evaluated.job.ask_cost_of_rare_words();
    let cost = evaluated.finished().job.cost_of_rare_words(0).unwrap();
    assert!(
        cost.low < 0.0 && cost.high > 0.0 && cost.mean.abs() < 0.02,
        "{cost:?}"
    );
}

#[test]
fn landmarks_are_warned_of() {
    let mut features = Features::default();
    features.kernel = Some(Kernel::Rbf);
    let curved = data(levels(|_| None))
        .read()
        .imported
        .prepare_with(0, &features)
        .unwrap();
    assert_says(
        &Sample::of(&curved).exposure().landmarks.unwrap(),
        "whole training rows",
    );
}
