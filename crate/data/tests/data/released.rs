//! The uploads inside the scene files of release a09184b.

use nhsvm_data::{Estimator, Imported, Limits, SceneFile};
use serde_json::Value;

use crate::support::source;

fn fixture(name: &str) -> Vec<u8> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/fixtures");
    std::fs::read(format!("{folder}/{name}")).unwrap()
}

fn upload(scene_file: &str) -> Vec<u8> {
    SceneFile::read(source(&fixture(scene_file)), &Limits::PAGE)
        .unwrap()
        .data
        .unwrap()
}

/// Between them they hold every kind of column, a test file, groups, notes and settings.
#[test]
fn its_uploads_open_whole_and_pose_the_same_problems() {
    let expected: Value = serde_json::from_slice(&fixture("a09184b/uploads.json")).unwrap();
    for name in ["parcels", "sets", "wide"] {
        let imported =
            Imported::from_bytes(&upload(&format!("a09184b/{name}.scene.json"))).unwrap();
        let (data, expected) = (imported.prepare(0).unwrap(), &expected[name]);
        assert_eq!(expected["arguments"], imported.arguments().join(" "));
        assert_eq!(expected["train_rows"], data.train.len());
        assert_eq!(expected["test_rows"], data.test.len());
        assert_eq!(expected["notes"], imported.notes().len());
        let classifier = Estimator::default().fit(&data).unwrap();
        let objective = classifier.training().unwrap().certificate.primal;
        assert!(
            (objective / expected["objective"].as_f64().unwrap() - 1.0).abs() < 1.01e-3,
            "{name}"
        );
    }
}

/// If this fails, the layout has changed: give it a new version in `stored`, and a new sample.
#[test]
fn what_is_written_has_the_layout_of_its_version() {
    let newest = fixture("upload-v3.bin");
    assert_eq!(Imported::from_bytes(&newest).unwrap().to_bytes(), newest);
}

#[test]
fn the_second_layout_opens_with_its_rows() {
    let [second, third] = ["upload-v2.bin", "upload-v3.bin"]
        .map(|name| Imported::from_bytes(&fixture(name)).unwrap());
    let rewritten = Imported::from_bytes(&second.to_bytes()).unwrap();
    let rows = |imported: &Imported| crate::support::values(&imported.prepare(0).unwrap().train);
    assert_eq!(
        (rows(&second), second.notes()),
        (rows(&rewritten), rewritten.notes())
    );
    assert_eq!(
        (rows(&second).len(), third.taxonomy().leaves().len()),
        (4, 2)
    );
}
