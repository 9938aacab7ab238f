use std::sync::Arc;

use nhsvm::confidence::{Coverage, Least};
use nhsvm::metrics::overlap;
use nhsvm::selection::CrossFit;
use nhsvm::split::blocks;
use nhsvm::{Dataset, Model, ModelKind, ModelSpec, Problem, Taxonomy};
use proptest::prelude::*;

use crate::support::{animals, cases, fit, models, rows, trees_and_dags};

fn calibrated(train: &Dataset, spec: &ModelSpec) -> Model {
    let solver = fit(train, spec, 0.01);
    let mut folds = CrossFit::new(train, Problem::new(train, spec).unwrap(), false, 0).unwrap();
    while folds.done() < folds.folds() {
        folds.step(Some(u64::MAX));
    }
    solver
        .model()
        .with_calibration(folds.calibration(solver.certificate()).map(Arc::new))
}

fn halves(
    taxonomy: &Taxonomy,
    [train, test]: [usize; 2],
    multi_label: bool,
    seed: u64,
) -> [Dataset; 2] {
    let all = rows(taxonomy, (train + test, 3), multi_label, seed);
    [0..train, train..train + test].map(|part| all.select(&Vec::from_iter(part)))
}

proptest! {
    #![proptest_config(cases(24))]

    #[test]
    fn probabilities_are_consistent_along_the_taxonomy(taxonomy in trees_and_dags(), model in models(), multi_label: bool, seed: u64) {
        prop_assume!(taxonomy.leaves().len() > 1);
        let [train, test] = halves(&taxonomy, [30, 10], multi_label, seed);
        let model = calibrated(&train, &ModelSpec::new(model, 1.0));
        let stored: Model = serde_json::from_str(&serde_json::to_string(&model).unwrap()).unwrap();
        for row in (0..test.len()).map(|row| test.features().row(row)) {
            let all = model.probabilities(row).unwrap();
            let of = all.nodes();
            prop_assert_eq!(of[0], 1.0);
            for (parent, child) in taxonomy.edges() {
                prop_assert!((0.0..=of[parent] + 1e-12).contains(&of[child]));
            }
            if !multi_label {
                let sum = |nodes: &[usize]| nodes.iter().map(|&node| of[node]).sum::<f64>();
                prop_assert!((sum(taxonomy.leaves()) - 1.0).abs() < 1e-9);
                let forks = (0..taxonomy.len()).filter(|&node| !taxonomy.is_dag() && !taxonomy.is_leaf(node));
                for node in forks {
                    prop_assert!((sum(taxonomy.children(node)) - of[node]).abs() < 1e-9);
                }
                prop_assert_eq!(all.confidence(&model.predict(row).leaves), all.top(1)[0].1);
            }
            let top = all.top(usize::MAX);
            prop_assert!(top.len() == taxonomy.leaves().len() && top.is_sorted_by(|a, b| a.1 >= b.1));
            prop_assert_eq!(stored.predict(row), model.predict(row));
            let again = stored.probabilities(row).unwrap();
            prop_assert_eq!(again.nodes(), of);
        }
    }
}

/// The share of new rows that are not answered wrongly, over 20 data sets.
#[test]
fn a_least_accuracy_is_kept_on_trees_dags_and_label_sets() {
    let tree = animals();
    let dag = Taxonomy::from_edges(&[
        ("a", "x"),
        ("a", "y"),
        ("b", "y"),
        ("b", "z"),
        ("c", "w"),
        ("c", "v"),
    ])
    .unwrap();
    for (taxonomy, multi_label) in [(&tree, false), (&dag, false), (&tree, true)] {
        let (mut not_wrong, mut answered) = (0.0, 0.0);
        for seed in 0..20 {
            let [train, test] = halves(taxonomy, [150, 300], multi_label, seed);
            let model = calibrated(&train, &ModelSpec::new(ModelKind::Nhsvm, 0.3));
            let threshold = model
                .calibration()
                .unwrap()
                .threshold(Least::NotWrong(0.9))
                .unwrap();
            let (mut wrong, mut climbs) = (0.0, Vec::new());
            for (row, label) in test.labels().iter().enumerate() {
                let probabilities = model.probabilities(test.features().row(row)).unwrap();
                let answer = probabilities.answer(threshold);
                wrong +=
                    f64::from(answer.is_some_and(|node| !taxonomy.closure(label).contains(&node)));
                climbs.push(probabilities.climb(Some(label)));
            }
            let coverage = model
                .calibration()
                .unwrap()
                .coverage(&climbs, Least::NotWrong(0.9))
                .unwrap()
                .unwrap();
            assert!((coverage.not_wrong.unwrap() - (1.0 - wrong / 300.0)).abs() < 1e-9);
            assert!((coverage.leaf + coverage.inner + coverage.unanswered - 1.0).abs() < 1e-9);
            not_wrong += coverage.not_wrong.unwrap() / 20.0;
            answered += (1.0 - coverage.unanswered) / 20.0;
        }
        assert!((0.885..0.925).contains(&not_wrong), "{not_wrong}");
        assert!(answered > 0.3, "{answered}");
    }
}

fn coverage(model: &Model, rows: &Dataset, least: Least) -> Coverage {
    let climb = |(row, label): (usize, &Vec<usize>)| {
        let probabilities = model.probabilities(rows.features().row(row)).unwrap();
        probabilities.climb(Some(label))
    };
    let climbs = Vec::from_iter(rows.labels().iter().enumerate().map(climb));
    let calibration = model.calibration().unwrap();
    calibration.coverage(&climbs, least).unwrap().unwrap()
}

/// Among many flat classes an unsure model can only be silent, which `Least::NotWrong` counts as right.
#[test]
fn a_least_accuracy_of_answers_is_kept_where_silence_would_hide_the_mistakes() {
    let flat = Vec::from_iter((0..8).map(|leaf| ("all".to_string(), format!("leaf {leaf}"))));
    let flat = Taxonomy::from_edges(&flat).unwrap();
    let runs = Vec::from_iter((0..20).map(|seed| {
        let [train, test] = halves(&flat, [600, 600], false, seed);
        let model = calibrated(&train, &ModelSpec::new(ModelKind::Flat, 0.3));
        [Least::NotWrong(0.8), Least::Right(0.8)].map(|least| coverage(&model, &test, least))
    }));
    let [lenient, strict] = [0, 1].map(|promise| {
        let answered = |run: &[Coverage; 2]| 1.0 - run[promise].unanswered;
        let right =
            |run: &[Coverage; 2]| answered(run) * run[promise].right_among_answered.unwrap_or(0.0);
        let all = runs.iter().map(answered).sum::<f64>();
        assert!(all / 20.0 > 0.1, "{all}");
        runs.iter().map(right).sum::<f64>() / all
    });
    assert!(
        lenient < 0.7 && (0.78..0.84).contains(&strict),
        "{lenient}, {strict}"
    );
}

#[test]
fn rows_that_come_in_groups_fall_short_no_more_often_than_others() {
    let in_groups = |rows: Dataset| {
        let members = Vec::from_iter((0..rows.len()).flat_map(|row| [row; 10]));
        let groups = members.iter().map(|&row| row as u32).collect();
        rows.select(&members).with_groups(groups).unwrap()
    };
    let falls_short = |&seed: &u64| {
        let [train, test] = halves(&animals(), [60, 60], false, seed).map(in_groups);
        let model = calibrated(&train, &ModelSpec::new(ModelKind::Flat, 3.0));
        coverage(&model, &test, Least::NotWrong(0.9)).falls_short
    };
    assert!((0..100).filter(falls_short).count() <= 3);
}

#[test]
fn confidence_matches_accuracy_whatever_the_scale_of_the_scores() {
    let [train, test] = halves(&animals(), [600, 3000], false, 5);
    for lambda in [0.01, 1.0, 1000.0] {
        let model = calibrated(&train, &ModelSpec::new(ModelKind::Nhsvm, lambda));
        let excess = |(row, label)| {
            let row = test.features().row(row);
            let leaves = model.predict(row).leaves;
            model.probabilities(row).unwrap().confidence(&leaves) - f64::from(&leaves == label)
        };
        let excess = test.labels().iter().enumerate().map(excess).sum::<f64>() / 3000.0;
        assert!(excess.abs() < 0.05, "{lambda}: {excess}");
    }
}

#[test]
fn few_rows_cannot_vouch_for_a_high_accuracy() {
    let [train, _] = halves(&animals(), [39, 1], false, 1);
    let model = calibrated(&train, &ModelSpec::new(ModelKind::Flat, 1.0));
    let calibration = model.calibration().unwrap();
    assert!(calibration.threshold(Least::NotWrong(0.975)).is_ok());
    assert!(
        calibration
            .threshold(Least::NotWrong(0.98))
            .unwrap_err()
            .to_string()
            .contains("39 held-out rows")
    );
    for share in [0.0, 1.0, 95.0, f64::NAN] {
        assert!(calibration.threshold(Least::NotWrong(share)).is_err());
        assert!(calibration.threshold(Least::Right(share)).is_err());
    }
}

#[test]
fn sized_sets_beat_the_best_scoring_set_where_leaves_are_rare() {
    let edges = Vec::from_iter(
        (0..20).map(|leaf| (format!("branch {}", leaf / 5), format!("leaf {leaf}"))),
    );
    let taxonomy = Taxonomy::from_edges(&edges).unwrap();
    let all = rows(&taxonomy, (900, 12), true, 3);
    let [train, test] = [0..300, 300..900].map(|part| all.select(&Vec::from_iter(part)));
    let sized = calibrated(&train, &ModelSpec::new(ModelKind::Flat, 0.1));
    let score = |model: &Model| {
        let predicted = model.predict_all(test.features());
        test.labels()
            .iter()
            .zip(predicted)
            .map(|(label, row)| overlap(label, &row.leaves))
            .sum::<f64>()
            / 600.0
    };
    assert!(score(&sized) > score(&sized.clone().with_calibration(None)) + 0.05);
    for row in (0..50).map(|row| test.features().row(row)) {
        let best = nhsvm::inference::best_label_set(&taxonomy, &sized.deciding_scores(row));
        assert_eq!(best.unwrap().leaves, sized.predict(row).leaves);
    }
}

#[test]
fn blocks_hold_out_every_row_once_with_its_neighbours() {
    let labels = Vec::from_iter((0..103).map(|row| vec![if row < 100 { row % 2 } else { row }]));
    let splits = blocks(&labels, None, 5, 7);
    let mut held_out = Vec::from_iter(splits.iter().flat_map(|split| split.held_out.clone()));
    held_out.sort_unstable();
    assert_eq!(held_out, Vec::from_iter(0..103));
    for split in splits {
        let even = Vec::from_iter(
            split
                .held_out
                .into_iter()
                .filter(|&row| row < 100 && row % 2 == 0),
        );
        assert_eq!((even.len(), even[9] - even[0]), (10, 18));
    }
}
