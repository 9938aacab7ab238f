//! Every download gives back all the user's columns and cells, in their order.

use nhsvm_data::evaluation::RowFilter;
use nhsvm_data::{Estimator, Limits, ReadOptions, write};

use crate::evaluating::Evaluated;
use crate::support::{data, source};

fn cells(text: &str) -> Vec<Vec<String>> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .from_reader(text.as_bytes());
    reader.into_deserialize().map(Result::unwrap).collect()
}

/// It has long cells, cells that are no inputs, a vector, amounts with signs, spaces around cells, and a row without a label.
fn shop() -> String {
    let row = |n: usize| {
        let (url, label) = (
            format!("https://example.org/{}/{n}", "long".repeat(60)),
            if n == 5 {
                ","
            } else {
                ["pet,cat", "pet,dog", "farm,cow"][n % 3]
            },
        );
        format!(
            "{n:04},{url},\"word{} and, \"\"more\"\" {n}\",{label},\"-{n},5\",-{n}%,0{}/13/2024,[{n}.5 1.25],same, a{n} ,\"b{n} \"\n",
            n % 3,
            1 + n % 9
        )
    };
    (0..40).map(row).fold(
        "id,url,text,Category,Subcategory,price,change,day,vector,constant,sku,uuid\n".into(),
        |text, row| text + &row,
    )
}

#[track_caller]
fn assert_holds(download: &str, own: &[Vec<String>]) {
    let download = cells(download);
    let start = download[0]
        .iter()
        .position(|name| *name == own[0][0])
        .unwrap();
    assert_eq!(
        Vec::from_iter(
            download
                .iter()
                .map(|row| row[start..start + own[0].len()].to_vec())
        ),
        own
    );
}

#[test]
fn corrected_rows_are_the_file_again() {
    let mut evaluated = Evaluated::of(&data(shop()));
    assert_eq!(
        cells(&evaluated.sample.labelled_csv(false).unwrap()),
        cells(&shop())
    );
    let (comparison, mut labelled) = (evaluated.comparison(), cells(&shop()));
    labelled.remove(6);
    assert_holds(
        &comparison.rows_csv(&comparison.rows(&RowFilter::default()), None),
        &labelled,
    );
}

#[test]
fn kept_columns_are_as_they_were_and_formulas_are_inert() {
    let classifier = Estimator::default()
        .fit(&data(shop()).read().prepared())
        .unwrap();
    let mut options = ReadOptions::default();
    options.keep = vec!["all".into()];
    let predicted = |text: &str| {
        let rows = classifier
            .predict_file(source(text.as_bytes()), &options, &Limits::PAGE)
            .unwrap();
        write::file_predictions(classifier.model().taxonomy(), &rows, None)
    };
    assert_holds(&predicted(&shop()), &cells(&shop()));
    for formula in ["=1+1", "-1+cmd|x", "+SUM(A1)", "@now"] {
        assert!(predicted(&shop().replace("same", formula)).contains(&format!(",'{formula},")));
    }
}
