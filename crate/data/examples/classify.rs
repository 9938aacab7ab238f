//! Tunes a model on a file of labelled rows, tests it, and labels a new row.
//!
//!     cargo run --package nhsvm-data --example classify

use nhsvm_data::{Classifier, Column, Estimator, Imported, Records, Source};

const ROWS: &str = "\
grams,note,label
4,thin envelope with a stamp,post > letter
9,birthday card in an envelope,post > letter
15,envelope with a bill,post > letter
20,a long letter with two stamps,post > letter
800,box of books,post > parcel
1200,shoes in a box,post > parcel
650,small box with a lamp,post > parcel
2100,heavy box of tools,post > parcel
90000,pallet of tiles,freight
250000,pallet of bricks,freight
140000,crate on a pallet,freight
180000,pallet of paper,freight
";

fn main() -> Result<(), nhsvm_data::Error> {
    let source = Source {
        name: "post.csv",
        bytes: ROWS.as_bytes(),
    };
    let data = Imported::read(source)?.prepare(0)?;

    let mut estimator = Estimator::default();
    estimator.tune = true;
    let classifier = estimator.fit(&data)?;
    if let (Some(training), Some(test)) = (classifier.training(), classifier.evaluate(&data)) {
        println!(
            "λ {}, gap {:.1e}",
            classifier.model().spec().lambda,
            training.certificate.gap
        );
        println!("test accuracy {:.2} on {} rows", test.accuracy, test.rows);
    }

    let saved = classifier.save();
    let copy = Classifier::load(Source {
        name: "model.json",
        bytes: saved.as_bytes(),
    })?;
    let rows = Records::named(vec![
        Column::text("note", vec!["a box of apples".into()]),
        Column::numbers("grams", vec![1500.0]),
    ]);
    println!("{:?}", copy.ids(&copy.predict(&rows)?[0]));
    println!("every leaf's score: {:.2}", copy.scores(&rows)?);
    Ok(())
}
