//! Verdicts, honest accuracy, explanations and suspect labels.

use std::sync::Arc;

use nhsvm::ModelKind;
use nhsvm::random::seeded;
use nhsvm_data::evaluation::{
    Assessed, Assessor, Basis, Comparison, LearningCurve, Outcomes, RowFilter, RowKind, Sample,
};
use nhsvm_data::{Classifier, Estimator};
use rand::Rng;

use crate::support::{Files, data};

const TOPICS: [(&str, &str); 6] = [
    ("pet > cat", "purr whiskers kitten"),
    ("pet > dog", "bark leash puppy"),
    ("farm > cow", "moo milk calf"),
    ("farm > hen", "cluck egg chick"),
    ("wild > fox", "den sly cub"),
    ("wild > owl", "hoot night talon"),
];

/// Each row has two words of its class and two that say nothing. `label` may change its class.
fn texts(rows: usize, label: impl Fn(usize) -> usize) -> String {
    let mut random = seeded(1);
    let row = |row: usize| {
        let words: Vec<_> = TOPICS[row % 6].1.split(' ').collect();
        let [a, b] = [0, 1].map(|_| words[random.random_range(0..3)]);
        let [c, d] = [0, 1].map(|_| random.random_range(0..150));
        format!("the {a} w{c} {b} w{d},{}\n", TOPICS[label(row) % 6].0)
    };
    format!("text,label\n{}", (0..rows).map(row).collect::<String>())
}

struct Assessment {
    sample: Arc<Sample>,
    classifiers: Vec<Classifier>,
    assessors: Vec<Assessor>,
}

impl Assessment {
    fn of(files: &Files) -> Self {
        let imported = files.outcome().1.unwrap();
        let prepared = imported.prepare(0).unwrap();
        let sample = Arc::new(Sample::of(&prepared));
        let assess = |&model| {
            let estimator = Estimator::default().for_comparison(model);
            let classifier = estimator.fit(&prepared).unwrap();
            (
                Assessor::new(&sample, classifier.model(), &estimator, None),
                classifier,
            )
        };
        let (assessors, classifiers) = ModelKind::ALL.iter().map(assess).unzip();
        Self {
            sample,
            classifiers,
            assessors,
        }
    }

    fn cross_validated(mut self) -> Self {
        for assessor in &mut self.assessors {
            while !assessor.step(u64::MAX).unwrap() {}
        }
        self
    }

    fn comparison(&self) -> Comparison {
        let assessed = |(model, assessor): (&ModelKind, &Assessor)| Assessed {
            name: model.title().into(),
            outcomes: assessor.outcomes().clone(),
        };
        Comparison::new(
            &self.sample,
            ModelKind::ALL
                .iter()
                .zip(&self.assessors)
                .map(assessed)
                .collect(),
        )
        .unwrap()
    }

    fn node(&self, id: &str) -> usize {
        self.sample.taxonomy().find(id).unwrap()
    }
}

#[test]
fn models_that_agree_are_too_close_to_call_and_no_interval_is_empty() {
    let verdict = Assessment::of(&data(texts(120, |row| row)))
        .cross_validated()
        .comparison()
        .verdict(false);
    assert!(
        verdict
            .sentence
            .starts_with("Untuned, the models are too close to call"),
        "{}",
        verdict.sentence
    );
    assert!(
        verdict
            .method
            .contains("all 120 rows by 4-fold cross-validation"),
        "{}",
        verdict.method
    );
    assert_eq!(verdict.leads.len(), 6);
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

#[test]
fn a_real_lead_is_named_with_its_interval() {
    let assessment = Assessment::of(&data(texts(120, |row| row)).test(texts(120, |row| row)));
    let sample = &assessment.sample;
    let right = assessment.classifiers[0]
        .model()
        .predict_all(sample.test.features());
    let mut worse = right.clone();
    worse[..30].rotate_left(1);
    let assessed =
        [("Worse", &worse), ("Right", &right), ("Twin", &right)].map(|(name, predicted)| {
            Assessed {
                name: name.into(),
                outcomes: Outcomes::of_test(sample, predicted),
            }
        });
    // 30 of 120 rows differ: 25 points, with a standard error of 3.97 and one row's allowance.
    assert_eq!(
        Comparison::new(sample, assessed.into())
            .unwrap()
            .verdict(true)
            .sentence,
        "Tuned, Right is ahead of Worse by 25.0 points (17.0 to 33.0); against Twin it is too close to call, so use Right or Twin."
    );
}

#[test]
fn classes_with_one_row_count_as_misses_in_their_share() {
    let singles: String = (0..120)
        .map(|row| format!("the item{row} part{row},odd > kind {row}\n"))
        .collect();
    let assessment = Assessment::of(&data(texts(120, |row| row) + &singles));
    let held_out = assessment.comparison();
    let cross_validated = assessment.cross_validated().comparison();
    for (comparison, basis) in [
        (held_out, Basis::HeldOut),
        (cross_validated, Basis::CrossValidation),
    ] {
        let verdict = comparison.verdict(false);
        assert_eq!((verdict.basis, verdict.rare_share), (basis, 0.5));
        assert_eq!(verdict.is_provisional, basis == Basis::HeldOut);
        let accuracy = verdict.accuracies[0];
        assert!(
            (0.45..=0.5).contains(&accuracy.mean) && accuracy.high > 0.5,
            "{accuracy:?}"
        );
        assert!((comparison.metrics(0).accuracy - accuracy.mean).abs() < 1e-12);
        assert!(
            verdict
                .method
                .contains("50.0% of the labels are of classes with a single row")
        );
    }
}

#[test]
fn planted_wrong_labels_lead_the_suspects_and_are_explained() {
    let planted = [7, 40, 93, 158];
    let text = texts(180, |row| {
        if planted.contains(&(row + 1)) {
            row + 2
        } else {
            row
        }
    });
    let assessment = Assessment::of(&data(&text)).cross_validated();
    let comparison = assessment.comparison();
    let suspects = comparison.rows(&RowFilter {
        kind: RowKind::Suspects,
        ..RowFilter::default()
    });
    let reports: Vec<_> = suspects[..4]
        .iter()
        .map(|&row| comparison.row(row).unwrap())
        .collect();
    let mut numbers: Vec<_> = reports.iter().map(|report| report.number).collect();
    numbers.sort_unstable();
    assert_eq!(numbers, planted);
    for report in reports {
        assert!(
            text.lines()
                .nth(report.number)
                .unwrap()
                .starts_with(&report.cells[0])
        );
        let why = assessment.assessors[2].why(report.row).unwrap();
        assert_eq!(why.predicted, report.predicted[2]);
        assert!(
            TOPICS[(report.number - 1) % 6]
                .1
                .contains(&why.for_predicted[0].name),
            "{why:?}"
        );
    }
}

#[test]
fn a_rows_reasons_are_the_scores_of_the_model_that_judged_it() {
    let assessment = Assessment::of(&data(texts(60, |row| row)));
    for (assessor, classifier) in assessment.assessors.iter().zip(&assessment.classifiers) {
        assert!(assessor.why(0).is_none());
        for row in assessment.sample.test_rows() {
            let scores = classifier.model().node_scores(assessment.sample.row(row));
            let nodes = assessor.why(row).unwrap().nodes;
            assert!(
                !nodes.is_empty()
                    && nodes
                        .iter()
                        .all(|own| (f64::from(own.score) - scores[own.node]).abs() < 1e-5)
            );
        }
    }
    let strongest = assessment.sample.strongest(
        assessment.classifiers[2].model(),
        assessment.node("farm > hen"),
        2,
    );
    assert!(
        strongest.len() == 2
            && strongest
                .iter()
                .all(|term| "cluck egg chick".contains(&term.name))
    );
}

#[test]
fn the_weakest_branch_its_confusions_and_their_rows_agree() {
    // Half of the foxes and owls carry each other's label, which no model can learn.
    let assessment = Assessment::of(&data(texts(240, |row| {
        if row % 6 >= 4 && row % 12 < 6 {
            row ^ 1
        } else {
            row
        }
    })))
    .cross_validated();
    let (comparison, wild) = (assessment.comparison(), assessment.node("wild"));
    let scores = comparison.node_scores(2);
    assert_eq!(scores.weakest(assessment.sample.taxonomy(), 0), Some(wild));
    assert_eq!((scores.rows[0], scores.rows[wild]), (240, 80));
    let mistakes = RowFilter {
        kind: RowKind::Mistakes,
        model: 2,
        node: wild,
        ..RowFilter::default()
    };
    assert_eq!(comparison.rows(&mistakes).len(), 80 - scores.right[wild]);
    let commonest = comparison.confusions(2, wild, 1)[0];
    let confused = RowFilter {
        node: commonest.truth,
        taken_for: Some(commonest.predicted),
        ..mistakes
    };
    assert_eq!(comparison.rows(&confused).len(), commonest.rows);
    let searched = comparison.rows(&RowFilter {
        search: " HOOT ".into(),
        ..RowFilter::default()
    });
    assert!(
        !searched.is_empty()
            && searched
                .iter()
                .all(|&row| comparison.row(row).unwrap().cells[0].contains("hoot"))
    );
}

#[test]
fn every_node_has_three_branches_to_map() {
    let assessment = Assessment::of(&data(texts(
        240,
        |row| if row % 7 == 0 { row + 2 } else { row },
    )));
    let sample = &assessment.sample;
    for node in 0..sample.taxonomy().len() {
        let [a, b, c] = assessment.comparison().three_branches(1, node).unwrap();
        assert!(a != b && b != c && a != c);
    }
}

#[test]
fn a_learning_curve_rises_to_the_models_own_accuracy() {
    let assessment = Assessment::of(&data(texts(400, |row| row)));
    let model = assessment.classifiers[2].model();
    let mut curve =
        LearningCurve::new(&assessment.sample, model, &Estimator::default(), None).unwrap();
    while !curve.step(u64::MAX).unwrap() {}
    let rows: Vec<_> = curve.points().iter().map(|point| point.rows).collect();
    assert_eq!(rows, [9, 18, 37, 75, 150, 300]);
    assert_eq!(
        curve.points()[5].accuracy,
        assessment.comparison().accuracy(2)
    );
    assert!(curve.points()[0].accuracy.high < curve.points()[5].accuracy.mean);
}

#[test]
fn rows_show_their_ids_and_dates_as_written_and_a_bag_of_words_as_its_words() {
    let first_cells = |text: String| {
        let comparison = Assessment::of(&data(&text).test(&text)).comparison();
        comparison
            .row(comparison.rows(&RowFilter::default())[0])
            .unwrap()
            .cells
    };
    let dated = (0..12).map(|row| format!("SKU-{row}x,2024-03-1{},{row}.5,{}\n", row % 9, row % 2));
    let text = format!("id,sold,kg,label\n{}", dated.collect::<String>());
    assert_eq!(first_cells(text), ["SKU-0x", "2024-03-10", "0.5"]);

    let counts = |row: usize| {
        (0..120).map(move |word| {
            [(row, "1,"), (row + 50, "3,")]
                .iter()
                .find(|own| own.0 == word)
                .map_or("0,", |own| own.1)
        })
    };
    let rows = (0..12).map(|row| {
        format!(
            "{}{}\n",
            counts(row).collect::<String>(),
            ["a", "b"][row % 2]
        )
    });
    let header: String = (0..120).map(|word| format!("w{word},")).collect();
    assert_eq!(
        first_cells(format!("{header}label\n{}", rows.collect::<String>())),
        ["w0 w50×3"]
    );
}
