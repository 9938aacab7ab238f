//! Tuning leaves its start only on evidence.

use std::sync::Arc;

use nhsvm::synth::Generator;
use nhsvm::{AlphaRule, Dataset, Margin, Matrix, ModelKind, Taxonomy, experiment};
use nhsvm_data::{Classifier, Estimator, Preprocessor, Start, Tuning};

fn estimator(model: ModelKind, lambda: f64, tune: bool) -> Estimator {
    let mut estimator = Estimator::default();
    (estimator.model, estimator.lambda, estimator.tune) = (model, Some(lambda), tune);
    estimator
}

fn fit(estimator: Estimator, train: &Dataset) -> Classifier {
    let as_given = (0..train.features().columns()).map(|feature| (feature.to_string(), 0.0, 1.0));
    let start = Start {
        train,
        preprocessor: Arc::new(Preprocessor::affine(as_given, None)),
        alpha: None,
        warm_start: None,
    };
    let mut fit = estimator.start_from(start).unwrap();
    let mut share = 0.0;
    while !fit.step(1_000_000) && fit.progress().certificate.is_none() {
        assert!(fit.progress().share >= share);
        share = fit.progress().share;
    }
    while !fit.step(u64::MAX) {}
    fit.finish()
}

fn tuning(classifier: &Classifier) -> &Tuning {
    classifier.training().unwrap().tuning.as_ref().unwrap()
}

fn lambdas(classifier: &Classifier) -> Vec<f64> {
    let points = tuning(classifier).curves[0].points.iter();
    points.map(|point| point.lambda).collect()
}

/// Two classes on a line, with a constant feature. The rarer lies beyond 1, and a λ that is too
/// strong gives it up. A group is a run of `200 / groups` rows.
fn line(groups: Option<u32>) -> Dataset {
    let taxonomy = Taxonomy::from_edges(&[("all", "common"), ("all", "rare")]).unwrap();
    let is_rare = |row: u32| row >= 150;
    let values = (0..200).flat_map(|row| [if is_rare(row) { 1.1 } else { 0.9 }, 1.0]);
    let labels = (0..200).map(|row| vec![taxonomy.leaves()[usize::from(is_rare(row))]]);
    let (features, labels) = (
        Matrix::dense(2, values.collect()).unwrap(),
        labels.collect(),
    );
    let data = Dataset::new(Arc::new(taxonomy), features, labels).unwrap();
    match groups {
        Some(count) => data.with_groups((0..200).map(|row| row * count / 200).collect()),
        None => Ok(data),
    }
    .unwrap()
}

#[test]
fn a_good_start_is_not_lost_to_the_luck_of_few_rows() {
    let generator = Generator::redundant_nodes(6).unwrap();
    for &model in ModelKind::ALL {
        let gains = Vec::from_iter((0..20).map(|seed| {
            let [train, test] = [(160, 2 * seed), (1000, 2 * seed + 1)]
                .map(|(rows, seed)| generator.draw(rows, seed).unwrap());
            let [default, tuned] = [false, true].map(|tune| {
                let classifier = fit(estimator(model, 0.1, tune), &train);
                classifier.measure(&test).unwrap().accuracy
            });
            100.0 * (tuned - default)
        }));
        let mean = gains.iter().sum::<f64>() / 20.0;
        assert!(mean >= -0.2, "{model}: {gains:?}");
        assert!(gains.iter().all(|&gain| gain >= -3.0), "{model}: {gains:?}");
    }
}

#[test]
fn a_rule_that_is_clearly_better_is_taken_unless_one_is_given() {
    let data = experiment::unbalanced(10, 1500, 100, 0.0, 0).unwrap();
    let mut estimator = estimator(ModelKind::Nhsvm, 0.1, true);
    let free = fit(estimator, &data);
    assert_eq!(free.model().spec().alpha, Some(AlphaRule::Rho(2.0)));
    for curve in &tuning(&free).curves {
        assert!(curve.points.is_sorted_by(|a, b| a.lambda > b.lambda));
    }
    (estimator.alpha, estimator.margin) = (Some(AlphaRule::MaxMin), Some(Margin::Unit));
    let bound = fit(estimator, &data);
    let [curve] = &tuning(&bound).curves[..] else {
        panic!("other rules or margins were tried")
    };
    assert_eq!(
        (curve.alpha, curve.margin),
        (AlphaRule::MaxMin, Margin::Unit)
    );
}

#[test]
fn a_poor_start_is_left_across_a_plateau_and_the_walk_ends_with_the_loss() {
    let classifier = fit(estimator(ModelKind::Flat, 3000.0, true), &line(None));
    let tuning = tuning(&classifier);
    assert_eq!((tuning.held_out_accuracy, tuning.is_at_edge), (1.0, false));
    assert_eq!(classifier.model().spec().lambda, 0.3);
    assert!(lambdas(&classifier).ends_with(&[3000.0, 300.0, 30.0, 3.0, 0.3]));
}

#[test]
fn a_gain_in_a_few_groups_is_no_evidence_however_many_rows_they_have() {
    let chosen = |groups| {
        let classifier = fit(estimator(ModelKind::Flat, 30.0, true), &line(Some(groups)));
        classifier.model().spec().lambda
    };
    assert_eq!((chosen(12), chosen(100)), (30.0, 0.3));
}

#[test]
fn a_choice_at_the_end_of_the_range_is_flagged() {
    let classifier = fit(estimator(ModelKind::Flat, 3e6, true), &line(None));
    assert_eq!(classifier.model().spec().lambda, 0.3);
    assert!(tuning(&classifier).is_at_edge);
}
