//! The kinds of error that a caller can match.

use nhsvm_data::{Asking, Classifier, Column, ErrorKind, Estimator, Limits, Records};
use serde_json::json;

use crate::support::{Files, data, source, taxonomy};

const ROWS: &str = "x,label\n1,a\n2,b\n3,a\n4,b\n";

#[test]
fn reading_says_what_sort_of_thing_is_wrong() {
    let kind = |files: Files| files.outcome().1.unwrap_err().kind();
    assert_eq!(kind(data("%PDF-1.7")), ErrorKind::Unreadable);
    assert_eq!(
        kind(data("x,kind,colour\n1.5,a,c\n2.5,b,c\n3.5,a,d\n4.5,b,d\n")),
        ErrorKind::Question
    );
    assert_eq!(
        kind(data(ROWS).with(json!({ "label": ["kind"] }))),
        ErrorKind::Setting
    );
    assert_eq!(
        kind(data(ROWS).with(json!({ "test_fraction": 2 }))),
        ErrorKind::Setting
    );
    assert_eq!(
        kind(taxonomy("parent,child\nr,a\na,b\nb,a\n")),
        ErrorKind::Taxonomy
    );
    assert_eq!(kind(data("x,label\n1,a\n1,b\n")), ErrorKind::Rows);
    assert_eq!(
        Limits::PAGE
            .check_file("a.csv", 1 << 40)
            .unwrap_err()
            .kind(),
        ErrorKind::TooLarge
    );
}

#[test]
fn an_error_has_its_file_and_line() {
    let error = data(format!("{ROWS}5,\"b\n")).outcome().1.unwrap_err();
    assert_eq!((error.file(), error.line()), (Some("data"), Some(6)));
}

#[test]
fn so_do_training_predicting_and_loading() {
    let (rows, mut estimator) = (data(ROWS).read().prepared(), Estimator::default());
    let classifier = estimator.fit(&rows).unwrap();
    estimator.lambda = Some(-1.0);
    assert_eq!(estimator.fit(&rows).unwrap_err().kind(), ErrorKind::Setting);

    let cell = |cell: &str| Records::in_order(vec![Column::text("x", vec![cell.into()])]);
    assert_eq!(
        classifier.predict(&cell("many")).unwrap_err().kind(),
        ErrorKind::Rows
    );
    assert_eq!(
        classifier
            .answer(&cell("1"), &Asking::default())
            .unwrap_err()
            .kind(),
        ErrorKind::NotCalibrated
    );

    let (saved, load) = (classifier.save(), |text: &str| {
        Classifier::load(source(text.as_bytes()))
            .unwrap_err()
            .kind()
    });
    assert_eq!(load(&saved[..100]), ErrorKind::Damaged);
    assert_eq!(
        load(&saved.replacen("\"version\":", "\"version\":9", 1)),
        ErrorKind::Newer
    );
    assert_eq!(load(ROWS), ErrorKind::Unreadable);
}
