//! What a verdict says, and when it recommends nothing.

use nhsvm::ModelKind;
use nhsvm::random::{normal, seeded};
use nhsvm_data::Estimator;
use nhsvm_data::evaluation::{Basis, Call, Entrant, RowFilter, Sample, Verdict};
use rand::Rng;
use serde_json::json;

use crate::evaluating::{Evaluated, assert_says, texts, texts_from};
use crate::support::data;

#[test]
fn models_that_agree_are_too_close_to_call_and_no_interval_is_empty() {
    let verdict = Evaluated::of(&data(texts(120, |row| row))).verdict();
    assert_says(
        &verdict.sentence,
        "Untuned, the models are too close to call",
    );
    assert_says(
        &verdict.method,
        "all 120 rows by 5 rounds of 4-fold cross-validation",
    );
    assert_eq!((verdict.leads.len(), verdict.recommended.len()), (6, 4));
    assert!(
        verdict
            .leads
            .iter()
            .all(|lead| lead.by.low < 0.0 && 0.0 < lead.by.high)
    );
    assert!(
        verdict
            .accuracies
            .iter()
            .all(|own| own.mean > 0.97 && own.low < 0.97)
    );
}

/// Flat is wrong on `wrong` of the test rows, and the next two models on none.
fn verdict_with_mistakes(rows: usize, wrong: usize) -> Verdict {
    let files = data(texts(120, |row| row)).test(texts_from(2, rows, |row| row));
    let prepared = files.read().prepared();
    let entrant = |&model| {
        let estimator = Estimator::default().for_comparison(model);
        let classifier = estimator.fit(&prepared).unwrap();
        let mut tested = classifier.model().predict_all(prepared.test.features());
        for (prediction, label) in tested.iter_mut().zip(prepared.test.labels()) {
            prediction.leaves.clone_from(label);
        }
        tested[..wrong].rotate_left(usize::from(model == ModelKind::Flat));
        let mut entrant = Entrant::new(estimator, classifier);
        entrant.tested = Some(tested);
        entrant
    };
    let entrants = ModelKind::ALL[..3].iter().map(entrant).collect();
    Evaluated::among(Sample::of(&prepared), entrants)
        .finished()
        .verdict()
}

#[test]
fn a_real_lead_is_named_with_an_interval_that_allows_for_six() {
    // 25 points, with a standard error of 3.97 and one row's allowance, at a t of 2.683.
    assert_eq!(
        verdict_with_mistakes(120, 30).sentence,
        "Untuned, HSVM is ahead of Flat SVM by 25.0 points (14.1 to 35.9); against NHSVM it is too close to call, so use HSVM or NHSVM."
    );
}

#[test]
fn a_lead_can_be_real_and_too_small_to_matter() {
    let verdict = verdict_with_mistakes(6000, 24);
    assert_eq!(
        (verdict.leads[0].call, verdict.recommended.len()),
        (Call::TooSmall, 3)
    );
    assert_says(
        &verdict.sentence,
        "over Flat SVM is real, but too small to matter",
    );
}

#[test]
fn classes_with_one_row_count_as_misses_in_their_share() {
    let singles = (0..120).map(|row| format!("the item{row} part{row},odd > kind {row}\n"));
    let mut evaluated =
        Evaluated::begun(&data(texts(120, |row| row) + &String::from_iter(singles)));
    for (comparison, basis) in [
        (evaluated.comparison(), Basis::HeldOut),
        (evaluated.finished().comparison(), Basis::CrossValidation),
    ] {
        let verdict = comparison.verdict();
        assert_eq!((verdict.basis, verdict.rare_share), (basis, 0.5));
        assert_eq!(verdict.is_provisional, basis == Basis::HeldOut);
        assert_eq!(verdict.recommended.is_empty(), verdict.is_provisional);
        let accuracy = verdict.accuracies[0];
        assert!(
            (0.45..=0.5).contains(&accuracy.mean) && accuracy.high > 0.5,
            "{accuracy:?}"
        );
        assert!((comparison.metrics(0).accuracy - accuracy.mean).abs() < 1e-12);
        assert_says(
            &verdict.cautions.concat(),
            "50.0% of the labels are of classes with a single",
        );
    }
}

/// Two columns of noise and whatever `rest` adds, which ends with the label.
fn noise(header: &str, rest: impl Fn(usize) -> String) -> String {
    let mut random = seeded(3);
    let row = |row| {
        format!(
            "{:.3},{:.3},{}\n",
            normal(&mut random),
            normal(&mut random),
            rest(row)
        )
    };
    format!("x,y,{header}\n{}", String::from_iter((0..300).map(row)))
}

#[test]
fn noise_with_one_dominant_class_gets_no_recommendation() {
    let label = |row: usize| {
        if row.is_multiple_of(20) {
            "rare"
        } else {
            "usual"
        }
        .into()
    };
    let verdict = Evaluated::of(&data(noise("label", label))).verdict();
    assert_eq!(
        (verdict.baseline.mean, verdict.recommended.len()),
        (0.95, 0)
    );
    assert_says(
        &verdict.sentence,
        "no model clearly beats always answering \"usual\" (95.0%)",
    );
}

#[test]
fn the_baseline_for_label_sets_is_the_best_fixed_set() {
    let label = |row: usize| ["a|b", "a|b", "a|b|c", "d"][row % 4].into();
    let verdict = Evaluated::begun(&data(noise("label", label)))
        .finished()
        .verdict();
    assert!((verdict.baseline.mean - (2.0 + 2.0 / 3.0) / 4.0).abs() < 1e-6);
    assert_eq!(verdict.baseline_answer, "the 2 commonest labels");
}

#[test]
fn unfinished_fits_get_no_recommendation() {
    let mut estimator = Estimator::default();
    (estimator.max_passes, estimator.lambda) = (Some(1), Some(1e-3));
    let prepared = data(texts(120, |row| row)).read().prepared();
    let verdict = Evaluated::by(&prepared, &[estimator]).finished().verdict();
    assert_says(&verdict.sentence, "The fits are unfinished");
    assert!(verdict.recommended.is_empty());
}

#[test]
fn a_column_that_gives_the_label_away_is_named_even_in_a_sorted_file() {
    let cautions = |day: &dyn Fn(usize) -> usize| {
        let rest = |row| format!("2024-03-{:02},k{}", 1 + day(row), row / 100);
        Evaluated::begun(&data(noise("sold,label", rest)))
            .verdict()
            .cautions
            .concat()
    };
    assert_says(
        &cautions(&|row| row / 10),
        "The column \"sold\" nearly gives the label",
    );
    assert_eq!(cautions(&|row| row % 3), "");
}

#[test]
fn every_count_agrees_with_the_verdict() {
    let mut random = seeded(4);
    let wrong = Vec::from_iter((0..300).map(|_| usize::from(random.random_bool(0.3))));
    let comparison = Evaluated::of(&data(texts(300, |row| row + wrong[row]))).comparison();
    for (model, accuracy) in comparison.verdict().accuracies.iter().enumerate() {
        let right = (300.0 * accuracy.mean).round() as usize;
        let rows = (0..300).filter(|&row| comparison.row(row).unwrap().is_right[model]);
        let cells = comparison.confusion_matrix(model).into_iter();
        let diagonal = cells
            .filter(|cell| cell.truth == cell.predicted)
            .map(|cell| cell.rows as usize);
        assert!((150..240).contains(&right));
        assert_eq!(
            [
                rows.count(),
                diagonal.sum(),
                comparison.node_scores(model).right[0]
            ],
            [right; 3]
        );
        assert!((comparison.metrics(model).accuracy - accuracy.mean).abs() < 1e-12);
    }
}

#[test]
fn a_model_gets_the_same_figure_alone_as_beside_others() {
    let files = data(texts(150, |row| row + usize::from(row % 7 < 2)));
    let alone = Evaluated::by(&files.read().prepared(), &[Estimator::default()]);
    assert_eq!(
        alone.finished().verdict().accuracies[0],
        Evaluated::of(&files).verdict().accuracies[2]
    );
}

#[test]
fn correcting_one_label_moves_few_other_rows() {
    let predictions = |corrected: usize| {
        let label = |row: usize| row + usize::from(row % 7 < 2 && row != corrected);
        let comparison = Evaluated::of(&data(texts(600, label))).comparison();
        let rows = comparison.rows(&RowFilter::default()).into_iter();
        Vec::from_iter(rows.map(|row| comparison.row(row).unwrap().is_right[0]))
    };
    let right = |rows: Vec<bool>| rows.into_iter().filter(|&is_right| is_right).count();
    assert!(right(predictions(usize::MAX)).abs_diff(right(predictions(70))) <= 3);
}

#[test]
fn a_fraction_that_is_given_is_one_split() {
    let files = data(texts(120, |row| row)).with(json!({ "test_fraction": 0.25 }));
    let verdict = Evaluated::of(&files).verdict();
    assert_eq!(
        (verdict.basis, verdict.is_provisional),
        (Basis::HeldOut, false)
    );
    assert_says(&verdict.method, "30 held-out rows");
}
