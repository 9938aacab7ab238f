//! Training and predicting through the estimator and the classifier.

use nhsvm::ndarray::{Array1, array};
use nhsvm::{ModelKind, Status};
use nhsvm_data::{Classifier, Column, Estimator, Limits, Prepared, Records};

use crate::support::{data, source};

const ROWS: &str = include_str!("../../../../tests/fixtures/parcels.csv");

fn parcels() -> Prepared {
    data(ROWS).test(ROWS).read().prepared()
}

fn tuned() -> Estimator {
    let mut estimator = Estimator::default();
    estimator.tune = true;
    estimator
}

fn text(name: &str, cells: &[&str]) -> Column {
    Column::text(name, cells.iter().map(|&cell| cell.into()).collect())
}

#[test]
fn a_tuned_fit_is_the_plain_fit_of_the_settings_that_it_chose() {
    let classifier = tuned().fit(&parcels()).unwrap();
    assert!(
        classifier
            .training()
            .unwrap()
            .tuning
            .as_ref()
            .unwrap()
            .is_complete
    );
    let (chosen, mut plain) = (classifier.model().spec(), Estimator::default());
    (plain.lambda, plain.alpha, plain.margin) = (Some(chosen.lambda), chosen.alpha, chosen.margin);
    plain.features = classifier.training().unwrap().features;
    assert_eq!(classifier.save(), plain.fit(&parcels()).unwrap().save());
}

#[test]
fn steps_of_any_size_give_one_result_and_progress_ends_at_1() {
    let mut fit = tuned().start(&parcels()).unwrap();
    assert_eq!(
        (fit.progress().share, fit.progress().certificate),
        (0.0, None)
    );
    while !fit.step(5000) {
        assert!((0.0..=1.0).contains(&fit.progress().share));
    }
    assert_eq!(fit.progress().share, 1.0);
    assert_eq!(fit.finish().save(), tuned().fit(&parcels()).unwrap().save());
}

#[test]
fn a_fit_that_is_cut_short_says_so_and_still_classifies() {
    let unstarted = tuned().start(&parcels()).unwrap().finish();
    let training = unstarted.training().unwrap();
    assert_eq!(training.status, Status::Stopped);
    assert!(!training.tuning.as_ref().unwrap().is_complete);

    let mut limited = tuned();
    limited.max_seconds = Some(100.0);
    let mut fit = limited.start(&parcels()).unwrap();
    fit.keep_to_time(74.0);
    assert!(fit.progress().certificate.is_none());
    fit.keep_to_time(76.0);
    while !fit.step(5000) {}
    let training = fit.finish().training().unwrap().clone();
    assert!(training.status == Status::Converged && !training.tuning.unwrap().is_complete);
}

#[test]
fn tuning_starts_from_a_given_lambda() {
    let mut estimator = tuned();
    estimator.lambda = Some(0.03);
    let classifier = estimator.fit(&parcels()).unwrap();
    assert_eq!(classifier.model().spec().lambda, 0.03);
}

#[test]
fn rows_in_memory_predict_as_the_same_rows_in_a_file() {
    let saved = Estimator::default().fit(&parcels()).unwrap().save();
    let classifier = Classifier::load(source(saved.as_bytes())).unwrap();
    let file =
        "size,colour,text\n1\u{a0}200,\u{200b}brown,thin\u{a0}let\u{200b}ter\n,white\u{a0},box\n";
    let rows = Records::named(vec![
        text("text", &["thin\u{a0}let\u{200b}ter", "box"]),
        text("unused", &["a", "b"]),
        text("colour", &["\u{200b}brown", "white\u{a0}"]),
        text("size", &["1\u{a0}200", ""]),
    ]);
    let from_file = classifier.predict_file(
        source(file.as_bytes()),
        &Default::default(),
        &Limits::NATIVE,
    );
    assert_eq!(
        classifier.predict(&rows).unwrap(),
        from_file.unwrap().predicted
    );

    let refusal = |rows: Records| classifier.predict(&rows).unwrap_err().to_string();
    assert!(refusal(Records::named(vec![text("size", &["1"])])).contains("no column \"colour\""));
    assert!(refusal(Records::from(array![[1.0]].view())).contains("needs 3 values"));
}

#[test]
fn a_leafs_score_is_the_features_times_the_weights_of_its_path() {
    let prepared = data("x,y,label\n0,1.5,a > b\n9,1,a > c\n4,7,d\n")
        .read()
        .raw();
    let rows = array![[2.0, 3.0]];
    for &model in ModelKind::ALL {
        let classifier = Estimator::default()
            .for_comparison(model)
            .fit(&prepared)
            .unwrap();
        let (taxonomy, weights) = (classifier.model().taxonomy(), classifier.model().weights());
        let by_node: Array1<f64> = weights.mapv(f64::from).dot(&rows.row(0));
        let scores = classifier.scores(&Records::from(rows.view())).unwrap();
        for (&leaf, score) in taxonomy.leaves().iter().zip(scores.row(0)) {
            let sum: f64 = taxonomy
                .closure(&[leaf])
                .iter()
                .map(|&node| by_node[node])
                .sum();
            assert!((sum - score).abs() < 1e-5 && *score != 0.0, "{model}");
        }
    }
}
