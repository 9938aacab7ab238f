//! Where models go wrong and why: branches, reasons, suspect labels and the learning curve.

use nhsvm_data::evaluation::{RowFilter, RowKind};

use crate::evaluating::{Evaluated, TOPICS, texts};
use crate::support::data;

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
    let mut evaluated = Evaluated::of(&data(&text));
    let comparison = evaluated.comparison();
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
        let why = evaluated.job.why(2, report.row).unwrap();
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
    let evaluated = Evaluated::begun(&data(texts(60, |row| row)));
    for (model, classifier) in evaluated.classifiers.iter().enumerate() {
        assert!(evaluated.job.why(model, 0).is_none());
        for row in evaluated.sample.test_rows() {
            let scores = classifier.model().node_scores(evaluated.sample.row(row));
            let nodes = evaluated.job.why(model, row).unwrap().nodes;
            assert!(
                !nodes.is_empty()
                    && nodes
                        .iter()
                        .all(|own| (f64::from(own.score) - scores[own.node]).abs() < 1e-5)
            );
        }
    }
    let strongest = evaluated.sample.strongest(
        evaluated.classifiers[2].model(),
        evaluated.node("farm > hen"),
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
    let mut evaluated = Evaluated::of(&data(texts(240, |row| {
        if row % 6 >= 4 && row % 12 < 6 {
            row ^ 1
        } else {
            row
        }
    })));
    let (comparison, wild) = (evaluated.comparison(), evaluated.node("wild"));
    let scores = comparison.node_scores(2);
    assert_eq!(scores.weakest(evaluated.sample.taxonomy(), 0), Some(wild));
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
    let mut evaluated =
        Evaluated::begun(&data(texts(
            240,
            |row| if row % 7 == 0 { row + 2 } else { row },
        )));
    let comparison = evaluated.comparison();
    for node in 0..evaluated.sample.taxonomy().len() {
        let [a, b, c] = comparison.three_branches(1, node).unwrap();
        assert!(a != b && b != c && a != c);
    }
}

#[test]
fn a_learning_curve_rises_to_the_models_own_accuracy() {
    let mut evaluated = Evaluated::begun(&data(texts(400, |row| row)));
    evaluated.job.ask_learning_curve();
    let mut evaluated = evaluated.finished();
    let curve = evaluated.job.learning_curve(2).unwrap();
    let rows: Vec<_> = curve.iter().map(|point| point.rows).collect();
    assert_eq!(rows, [9, 18, 37, 74, 149, 300]);
    assert_eq!(curve[5].accuracy, evaluated.comparison().accuracy(2));
    assert!(curve[0].accuracy.high < curve[5].accuracy.mean);
}

#[test]
fn rows_show_their_ids_and_dates_as_written_and_a_bag_of_words_as_its_words() {
    let first_cells = |text: String| {
        let comparison = Evaluated::begun(&data(&text).test(&text)).comparison();
        comparison
            .row(comparison.rows(&RowFilter::default())[0])
            .unwrap()
            .cells
    };
    let dated = (0..12).map(|row| format!("SKU-{row}x,2024-03-1{},{row}.5,{}\n", row % 9, row % 2));
    let text = format!("id,sold,kg,label\n{}", dated.collect::<String>());
    assert_eq!(first_cells(text), ["0.5", "SKU-0x", "2024-03-10"]);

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
