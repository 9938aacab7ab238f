//! Model files of many sparse weights.

use nhsvm::random;
use nhsvm_data::{Classifier, Estimator, Imported, Limits, Prepared};
use rand::Rng;
use serde_json::{Value, json};

use crate::support::source;

/// Rows of 40 of 6,000 features, a few of which hint at one of 80 classes.
fn many_weights(settings: Value) -> (Prepared, Classifier) {
    let (random, mut text) = (&mut random::seeded(1), String::new());
    for class in (0..1200).map(|row| row % 80) {
        text += &class.to_string();
        for place in 0..40 {
            let own = if place < 2 {
                75 * class..75 * class + 12
            } else {
                0..6000
            };
            text += &format!(" {}:1", 1 + random.random_range(own));
        }
        text += "\n";
    }
    let imported = Imported::read(source(text.as_bytes())).unwrap();
    let rows = imported
        .with_settings(serde_json::from_value(settings).unwrap())
        .prepare(0)
        .unwrap();
    let mut estimator = Estimator::default();
    estimator.tolerance = 0.01;
    let classifier = estimator.fit(&rows).unwrap();
    (rows, classifier)
}

#[test]
fn rounded_weights_take_a_fifth_of_the_room_and_predict_alike() {
    let (rows, trained) = many_weights(json!({}));
    let (saved, unpacked) = (
        trained.save(),
        serde_json::to_string(trained.model()).unwrap(),
    );
    assert!(
        5 * saved.len() < unpacked.len(),
        "{} and {}",
        saved.len(),
        unpacked.len()
    );
    let loaded = Classifier::load(source(saved.as_bytes())).unwrap();
    let [before, after] =
        [&trained, &loaded].map(|one| one.model().leaf_scores(rows.test.features()));
    assert!((before - after).iter().all(|change| change.abs() < 5e-4));
    // These classes are hardly told apart, so there are near-ties, and only those may change.
    for row in (0..rows.test.len()).map(|row| rows.test.features().row(row)) {
        let exact = trained.model().explain(row, &[]);
        let is_tie = exact.prediction.score - exact.runner_up.unwrap().score < 2e-4;
        assert!(is_tie || loaded.model().predict(row).leaves == exact.prediction.leaves);
    }

    let mut file: Value = serde_json::from_str(&saved).unwrap();
    let bits = file["model"]["packed"]["bits"].as_str().unwrap().to_owned();
    for damaged in [
        bits[..400].into(),
        "A".repeat(400),
        "not base64".into(),
        format!("AAAAAf////8A{bits}"),
    ] {
        file["model"]["packed"]["bits"] = Value::String(damaged);
        let error = Classifier::load(source(file.to_string().as_bytes())).unwrap_err();
        assert!(error.to_string().contains("damaged"), "{error}");
    }
}

#[test]
fn an_exact_file_gives_the_very_same_scores() {
    let (rows, trained) = many_weights(json!({}));
    let scores = |file: String| {
        Classifier::load(source(file.as_bytes()))
            .unwrap()
            .model()
            .leaf_scores(rows.test.features())
    };
    let own = trained.model().leaf_scores(rows.test.features());
    assert_eq!(scores(trained.save_exact()), own);
    assert_ne!(scores(trained.save()), own);
}

#[test]
fn weights_of_unscaled_rows_are_never_rounded() {
    let (rows, trained) = many_weights(json!({ "raw": true, "test_fraction": 0.1 }));
    let loaded = Classifier::load(source(trained.save().as_bytes())).unwrap();
    assert_eq!(
        loaded.model().leaf_scores(rows.test.features()),
        trained.model().leaf_scores(rows.test.features())
    );
}

#[test]
fn the_page_opens_saved_files_above_its_limit_for_data() {
    let check = |start: &str| Limits::PAGE.check_any_file("a.json", start.as_bytes(), 300_000_000);
    assert!(check(r#"{"format":"nhsvm-model","version":1"#).is_ok());
    assert!(check(r#"{"format":"nhsvm-scene","version":1"#).is_ok());
    assert!(check(r#"{"text":"a"#).is_err());
}
