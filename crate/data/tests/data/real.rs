//! Public files that are not part of the repository. NHSVM_DATA names their folder, and where
//! it exists `npm test` runs these with `--include-ignored`.

use std::path::{Path, PathBuf};

use nhsvm_data::{FileKind, Limits, classify};

use crate::support::{data, source, taxonomy};

fn folder() -> PathBuf {
    let named = std::env::var("NHSVM_DATA").unwrap_or_else(|_| "../shared/data".into());
    Path::new(env!("CARGO_MANIFEST_DIR"))
        .join("../..")
        .join(named)
}

fn load(folder: &Path, name: &str, kind: FileKind) -> Vec<u8> {
    let bytes = std::fs::read(folder.join(name)).unwrap();
    assert_eq!(
        classify(source(&bytes), &Default::default(), &Limits::PAGE),
        kind,
        "{name}"
    );
    bytes
}

#[test]
#[ignore = "needs the real data"]
fn real_taxonomies_read_without_options() {
    let folder = folder();
    for (name, leaves, dag) in [
        ("taxonomy-with-ids.en-US.txt", 4719, false),
        ("iab-3.1.tsv", 619, false),
        ("rcv1.topics.hier.orig", 82, false),
        ("rcv1.taxonomy", 82, false),
        ("imagenet_edges.txt", 1000, true),
        ("cifar100_hierarchy.txt", 100, false),
        ("flare.json", 220, false),
        ("flare.csv", 220, false),
        ("CD2.new", 10, false),
        ("goslim_generic.obo", 131, false),
    ] {
        let found = taxonomy(load(&folder.join("taxonomies"), name, FileKind::Taxonomy))
            .read()
            .report
            .taxonomy
            .unwrap();
        assert_eq!((found.leaves, found.dag), (leaves, dag), "{name}");
    }
}

#[test]
#[ignore = "needs the real data"]
fn real_data_reads_without_options() {
    let folder = folder();
    for (name, rows, tree, test, expected) in [
        (
            "glass",
            "glass.data",
            Some("class_paths.csv"),
            None,
            (214, None, Some(9), 7, false),
        ),
        (
            "anuran",
            "Frogs_MFCCs.csv",
            None,
            None,
            (7195, None, Some(22), 10, false),
        ),
        (
            "clinc150",
            "train.csv",
            None,
            Some("test.csv"),
            (15_000, Some(4500), None, 150, false),
        ),
        (
            "imclef07a",
            "ImCLEF07A_Train.arff",
            None,
            Some("ImCLEF07A_Test.arff"),
            (10_000, Some(1006), Some(80), 63, false),
        ),
        (
            "enron",
            "Enron_corr_trainvalid.arff",
            None,
            Some("Enron_corr_test.arff"),
            (988, Some(660), Some(1001), 52, true),
        ),
        (
            "yeast-go",
            "cellcycle_GO.train.arff",
            None,
            Some("cellcycle_GO.test.arff"),
            (1625, Some(1278), Some(77), 2041, true),
        ),
        (
            "lshtc",
            "task2_train.txt",
            Some("cat_hier.txt"),
            Some("task2_validation.txt"),
            (4463, Some(1860), Some(10_794), 1139, false),
        ),
    ] {
        let load = |file, kind| load(&folder.join(name), file, kind);
        let files = tree
            .into_iter()
            .fold(data(load(rows, FileKind::Data)), |files, tree| {
                files.taxonomy(load(tree, FileKind::Taxonomy))
            });
        let report = test
            .into_iter()
            .fold(files, |files, test| files.test(load(test, FileKind::Data)))
            .read()
            .report;
        let found = report.data.unwrap();
        let features = expected.2.and(Some(found.features));
        assert_eq!(
            (
                found.rows,
                found.test_rows,
                features,
                report.taxonomy.unwrap().leaves,
                found.multi_label
            ),
            expected,
            "{name}"
        );
    }
}
