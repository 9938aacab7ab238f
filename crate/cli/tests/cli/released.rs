//! The flags, JSON keys and model files of each release, as that release printed and wrote them.

use std::fs;

use serde_json::Value;

use crate::support::{Desk, number};

const FIXTURES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/fixtures");
const RELEASES: [&str; 2] = ["a09184b", "9826061"];

/// Calls `check` on each entry of that part of every release's record, among that release's files.
fn for_each(part: &str, check: impl Fn(&Desk, &str, &Value)) {
    let mut entries = 0;
    for release in RELEASES {
        let files = fs::read_dir(format!("{FIXTURES}/{release}")).unwrap();
        let files = files.map(|entry| entry.unwrap().path());
        let mut paths = vec![format!("{FIXTURES}/parcels.csv")];
        paths.extend(
            files
                .filter(|path| path.is_file())
                .map(|path| path.display().to_string()),
        );
        let desk = Desk::with(&Vec::from_iter(paths.iter().map(String::as_str)));
        let record: Value = serde_json::from_str(&desk.read("commands.json")).unwrap();
        for (command, expected) in record[part].as_object().into_iter().flatten() {
            check(&desk, command, expected);
            entries += 1;
        }
    }
    assert!(entries > 0, "{part}");
}

/// `sample` is the release's output with each list cut to its first item.
fn check_keys(sample: &Value, today: &Value, place: &str) {
    match sample {
        Value::Object(fields) => {
            for (key, value) in fields {
                let place = format!("{place}.{key}");
                check_keys(value, today.get(key).expect(&place), &place);
            }
        }
        Value::Array(items) => {
            assert!(today.is_array(), "{place}");
            items
                .iter()
                .for_each(|first| check_keys(first, &today[0], place));
        }
        _ => assert_eq!(
            std::mem::discriminant(sample),
            std::mem::discriminant(today),
            "{place}"
        ),
    }
}

#[test]
fn every_flag_and_listed_value_is_still_there() {
    for_each("help", |desk, command, words| {
        let help = desk.text(&format!("{command} --help"));
        let today: Vec<_> = help.split([' ', '\n', ',', ':', '[', ']']).collect();
        for word in words.as_str().unwrap().split(' ') {
            assert!(today.contains(&word), "{command} {word}");
        }
    });
}

#[test]
fn its_commands_run_and_keep_their_keys() {
    for_each("keys", |desk, command, sample| {
        let today = desk.json(command);
        check_keys(sample, &today, command);
        // Both fits are within the default tolerance of one optimum, if the flags mean the same.
        // What tuning chooses may improve.
        if sample["status"] == "converged" && !command.contains("--tune") {
            let ratio = number(&today["objective"]) / number(&sample["objective"]);
            assert!((ratio - 1.0).abs() < 1.01e-3, "{command}");
        }
    });
}

/// Each expected row is the leaves, the score and, from a calibrated model, the confidence.
fn check_predictions(desk: &Desk, command: &str, expected: &Value) {
    let today = desk.json(command);
    let (today, expected) = (
        today["predictions"].as_array().unwrap(),
        expected.as_array().unwrap(),
    );
    assert_eq!(today.len(), expected.len());
    for (row, expected) in today.iter().zip(expected) {
        assert_eq!(row["leaves"], expected[0], "{command}");
        for (key, expected) in ["score", "confidence"]
            .iter()
            .zip(&expected.as_array().unwrap()[1..])
        {
            assert!(
                (number(&row[key]) - number(expected)).abs() < 1e-5,
                "{command}: {key}"
            );
        }
    }
}

#[test]
fn its_model_files_predict_as_they_did() {
    for_each("predictions", check_predictions);
}

#[test]
fn its_flags_make_the_same_features() {
    for_each("trained", |desk, command, model| {
        desk.text(&format!("{command} --out today.json"));
        let [today, released] = ["today.json", model.as_str().unwrap()].map(|name| {
            let (text, name) = (desk.read(name), "");
            let source = nhsvm_data::Source {
                name,
                bytes: text.as_bytes(),
            };
            nhsvm_data::Classifier::load(source).unwrap()
        });
        let [names, released_names] =
            [&today, &released].map(|one| Vec::from_iter(one.preprocessor().feature_names()));
        assert_eq!(names, released_names, "{command}");
        // Features of another scale would need weights of another size.
        let [norm, released_norm] = [&today, &released].map(|one| {
            let norms = one.model().weight_norms();
            norms.iter().map(|norm| norm * norm).sum::<f64>()
        });
        assert!((norm / released_norm - 1.0).abs() < 0.02, "{command}");
    });
}
