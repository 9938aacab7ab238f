//! N-grams, class names and the kernel, and how tuning chooses among them.

use std::fmt::Write;

use nhsvm::{ModelKind, random};
use nhsvm_data::{Classifier, Column, Estimator, Features, Imported, Prepared, Records};
use rand::Rng;
use serde_json::{Value, json};

use crate::support::{data, source, taxonomy};

pub fn estimator(features: Value) -> Estimator {
    let mut estimator = Estimator::default();
    estimator.features = serde_json::from_value(features).unwrap();
    estimator
}

fn whole(text: &str) -> Imported {
    let settings = serde_json::from_value(json!({ "test_fraction": 0 })).unwrap();
    Imported::read(source(text.as_bytes()))
        .unwrap()
        .with_settings(settings)
}

fn predicted(classifier: &Classifier, text: &str) -> Option<String> {
    let row = Records::in_order(vec![Column::text("", vec![text.into()])]);
    let ids = classifier
        .ids(&classifier.predict(&row).unwrap()[0])
        .join("|");
    classifier.knows(&row).unwrap()[0].then_some(ids)
}

/// Three rings around one centre, which no straight border parts.
pub fn rings(rows: usize) -> String {
    let (random, mut text) = (&mut random::seeded(4), String::from("x,y,label\n"));
    for ring in (0..rows).map(|row| row % 3) {
        let (radius, angle) = (
            ring as f64 + random.random::<f64>() * 0.7,
            random.random::<f64>() * 6.3,
        );
        let label = ["in > core", "in > mantle", "out > crust"][ring];
        _ = writeln!(
            text,
            "{:.3},{:.3},{label}",
            radius * angle.cos(),
            radius * angle.sin()
        );
    }
    text
}

fn prepared(text: &str) -> Prepared {
    Imported::read(source(text.as_bytes()))
        .unwrap()
        .prepare(0)
        .unwrap()
}

#[test]
fn ngrams_serve_misspellings_word_order_and_scripts_without_spaces() {
    let rows = whole(
        "text,label\nplease translate this,a > language\ntranslation of a word,a > language\n\
         the dog bites man,b > usual\na dog bites man again,b > usual\nthe man bites dog,b > news\na man bites dog again,b > news\n\
         อยากกินข้าวผัด,a > food\nร้านข้าวผัดอร่อย,a > food\nดัผวา้ขกินยาก,a > other\nยอ่รอดัผวา้ข,a > other\n",
    );
    let rows = rows.prepare(0).unwrap();
    let words = Estimator::default().fit(&rows).unwrap();
    let trained = estimator(json!({ "text_features": "ngrams" }))
        .fit(&rows)
        .unwrap();
    assert_eq!(predicted(&words, "tranzlate"), None);
    for ngrams in [
        Classifier::load(source(trained.save().as_bytes())).unwrap(),
        trained,
    ] {
        for (text, label) in [
            ("tranzlate", "a > language"),
            ("man bites dog", "b > news"),
            ("dog bites man", "b > usual"),
            ("ขอข้าวผัดหน่อย", "a > food"),
        ] {
            assert_eq!(predicted(&ngrams, text).as_deref(), Some(label), "{text}");
        }
        assert_eq!(predicted(&ngrams, "tqx zzan"), None);
    }
}

#[test]
fn words_and_runs_share_a_row_of_length_one() {
    let rows =
        whole("text,label\nred apple pie,a > x\ngreen apple pie,a > y\nblue sky above,b > z\n");
    let rows = rows
        .prepare_with(0, &estimator(json!({ "text_features": "ngrams" })).features)
        .unwrap();
    let names = Vec::from_iter(rows.preprocessor.feature_names());
    assert!(
        [
            "text: apple pie",
            "text: app…",
            "text: …ppl…",
            "text: “red”"
        ]
        .iter()
        .all(|name| names.contains(&name.to_string()))
    );
    assert!(!names.contains(&"text: red apple".into()));
    let mut squares = [0.0; 2];
    for (feature, value) in rows.train.features().row(0).entries() {
        squares[usize::from(names[feature].contains(['…', '“']))] += value * value;
    }
    assert!(
        squares.iter().all(|square| (square - 0.5).abs() < 1e-5),
        "{squares:?}"
    );
}

#[test]
fn class_names_classify_without_rows() {
    let tree = taxonomy(
        "banking > pay_bill\nbanking > CheckBalance\ntravel > book flight\ntravel > visa\n",
    );
    let named = estimator(json!({ "class_names": true }));
    let rows = tree
        .outcome()
        .1
        .unwrap()
        .prepare_with(0, &named.features)
        .unwrap();
    for &model in ModelKind::ALL {
        let classifier = named.for_comparison(model).fit(&rows).unwrap();
        assert!(classifier.training().unwrap().certificate.gap <= 1e-3);
        assert_eq!(
            predicted(&classifier, "I want to pay").unwrap(),
            "banking > pay_bill"
        );
        assert_eq!(
            predicted(&classifier, "what is my balance").unwrap(),
            "banking > CheckBalance"
        );
        assert_eq!(predicted(&classifier, "hello"), None);
    }
}

#[test]
fn class_names_are_trained_on_but_never_counted_or_tested() {
    let files =
        data("text,label\nit purrs,cat\nit barks,dog\nit purrs loudly,cat\nit barks loudly,dog\n")
            .taxonomy("pet > cat\npet > dog\nwild > fox\n")
            .with(json!({ "keep_empty_leaves": true }));
    let rows = files.outcome().1.unwrap().prepare(0).unwrap();
    let classifier = estimator(json!({ "class_names": true }))
        .fit(&rows)
        .unwrap();
    assert_eq!(classifier.training().unwrap().rows, rows.train.len());
    assert_eq!(predicted(&classifier, "a fox").unwrap(), "wild > fox");
}

#[test]
fn the_kernel_draws_rings_for_every_model_and_is_saved_with_it() {
    let rows = prepared(&rings(240));
    assert!(
        Estimator::default()
            .fit(&rows)
            .unwrap()
            .evaluate(&rows)
            .unwrap()
            .accuracy
            < 0.7
    );
    for &model in ModelKind::ALL {
        let trained = estimator(json!({ "kernel": "rbf" }))
            .for_comparison(model)
            .fit(&rows)
            .unwrap();
        assert!(trained.training().unwrap().certificate.gap <= 1e-3);
        assert!(trained.evaluate(&rows).unwrap().accuracy > 0.95);
        let loaded = Classifier::load(source(trained.save().as_bytes())).unwrap();
        let new =
            Records::from(nhsvm::ndarray::array![[0.1, 0.2], [0.0, -1.4], [f64::NAN, 2.4]].view());
        assert_eq!(loaded.scores(&new).unwrap(), trained.scores(&new).unwrap());
    }
}

#[test]
fn features_without_their_kind_of_column_are_refused() {
    let (numbers, text) = (
        prepared(&rings(30)),
        prepared("text,label\nit purrs,a > cat\nit barks,a > dog\n"),
    );
    for (rows, features, cause) in [
        (
            &numbers,
            json!({ "text_features": "ngrams" }),
            "n-grams need a column of text",
        ),
        (
            &numbers,
            json!({ "class_names": true }),
            "class names need a column of text",
        ),
        (
            &text,
            json!({ "kernel": "rbf" }),
            "needs a column of numbers",
        ),
        (&numbers, json!({ "gamma": 2 }), "the kernel must be rbf"),
        (
            &numbers,
            json!({ "kernel": "rbf", "gamma": 0 }),
            "from 0.001 to 1000",
        ),
    ] {
        let error = estimator(features).fit(rows).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

fn tuned(mut estimator: Estimator, rows: &Prepared) -> (Classifier, Features) {
    estimator.tune = true;
    let classifier = estimator.fit(rows).unwrap();
    let features = classifier.training().unwrap().features;
    (classifier, features)
}

#[test]
fn tuning_takes_a_kernel_only_where_it_helps_and_is_not_ruled_out() {
    let rows = prepared(&rings(120));
    let (classifier, features) = tuned(Estimator::default(), &rows);
    assert!(features.rbf_gamma().is_some() && classifier.is_calibrated());
    let trials = &classifier
        .training()
        .unwrap()
        .tuning
        .as_ref()
        .unwrap()
        .feature_trials;
    assert!(
        trials[0]
            .summary
            .starts_with("Took an RBF kernel with γ = 1:")
    );
    assert_eq!(
        tuned(Estimator::default().for_comparison(ModelKind::Flat), &rows).1,
        features
    );
    assert_eq!(
        tuned(estimator(json!({ "kernel": "linear" })), &rows)
            .1
            .rbf_gamma(),
        None
    );

    let apart = (0..60).map(|row| {
        format!(
            "{}.{row},{}.5,class > {}\n",
            5 * (row % 2),
            row % 7,
            ["a", "b"][row % 2]
        )
    });
    let rows = prepared(&format!("x,y,label\n{}", apart.collect::<String>()));
    assert_eq!(tuned(Estimator::default(), &rows).1.rbf_gamma(), None);
}

#[test]
fn test_rows_have_no_part_in_the_choice_or_the_calibration() {
    let saved = |test: &str| {
        let rows = data(rings(90))
            .test(test)
            .outcome()
            .1
            .unwrap()
            .prepare(0)
            .unwrap();
        tuned(Estimator::default(), &rows).0.save()
    };
    assert_eq!(
        saved(&rings(30)),
        saved("x,y,label\n50.5,1.5,in > core\n0.1,0.1,out > crust\n")
    );
}

#[test]
fn a_tuned_model_is_refitted_on_its_held_out_rows_only() {
    let (rows, estimator) = (prepared(&rings(120)), Estimator::default());
    let (classifier, features) = tuned(estimator, &rows);
    let mut fit = estimator.refit(&classifier, &rows).unwrap().unwrap();
    while !fit.step(u64::MAX) {}
    let refitted = fit.finish();
    let training = refitted.training().unwrap();
    assert_eq!((training.rows, training.features), (120, features));
    assert!(training.certificate.gap <= 1e-3 && refitted.is_calibrated());
    assert_eq!(refitted.model().spec(), classifier.model().spec());

    assert!(
        estimator
            .refit(&estimator.fit(&rows).unwrap(), &rows)
            .unwrap()
            .is_none()
    );
    let apart = data(rings(60))
        .test(rings(9))
        .outcome()
        .1
        .unwrap()
        .prepare(0)
        .unwrap();
    assert!(
        estimator
            .refit(&tuned(estimator, &apart).0, &apart)
            .unwrap()
            .is_none()
    );
}
