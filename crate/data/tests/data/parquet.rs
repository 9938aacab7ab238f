//! Parquet files as pyarrow and Polars write them. tests/fixtures/parquet/make.py wrote these.

use nhsvm_data::Role::{Category, Feature, Ignore, Label, Text};

use crate::support::file;

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!(
        "{}/../../tests/fixtures/parquet/{name}.parquet",
        env!("CARGO_MANIFEST_DIR")
    ))
    .unwrap()
}

#[test]
fn typed_columns_stay_typed_under_every_compression() {
    for name in ["snappy", "gzip", "zstd", "zstd-v2", "polars"] {
        let read = file(fixture(name)).read().noted("binary data");
        let samples = Vec::from_iter(
            read.report
                .columns
                .iter()
                .map(|column| column.sample[1].as_str()),
        );
        assert_eq!(
            samples,
            [
                "00101",
                "1.1",
                "-2.5",
                "2024-01-02",
                "2024-01-01T01:00:00Z",
                "0.5",
                "1.0",
                "pet > dog"
            ],
            "{name}"
        );
        assert_eq!(
            read.roles(),
            [
                Category, Feature, Feature, Feature, Feature, Feature, Feature, Label
            ],
            "{name}"
        );
        assert_eq!(read.labels().len(), 12);
    }
}

#[test]
fn class_names_come_from_hugging_face_or_from_a_column() {
    assert_eq!(
        file(fixture("class-label"))
            .read()
            .noted("Skipped 1 row")
            .labels(),
        ["pet > cat", "pet > dog", "pet > cat"]
    );
    assert_eq!(
        file(fixture("class-labels")).read().labels(),
        ["joy|fear", "anger", "fear"]
    );
    let read = file(fixture("label-text")).read();
    assert_eq!(
        (read.roles(), read.leaves()),
        (vec![Text, Ignore, Label], vec!["cat", "dog"])
    );
}

#[test]
fn a_damaged_file_is_refused_or_read() {
    let whole = fixture("zstd");
    file(&whole[..whole.len() / 2]).refused("not a readable Parquet file");
    let outcomes = (4..whole.len()).step_by(7).map(|place| {
        let mut bytes = whole.clone();
        bytes[place] ^= 0x55;
        file(bytes).outcome().1.is_ok()
    });
    assert!(outcomes.filter(|is_read| !is_read).count() > 20);
}
