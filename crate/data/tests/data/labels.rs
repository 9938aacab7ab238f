//! From labels to leaves.

use nhsvm::metrics::evaluate;
use serde_json::json;

use crate::support::{data, labels};

const PETS: &str =
    "1 - pet > cat\n2 - pet > dog\n03 - farm > cow\n4 - farm > other\n5 - pet > other\n";

/// A row for each label.
fn rows(labels: &[&str]) -> String {
    labels
        .iter()
        .enumerate()
        .fold("x,label\n".into(), |text: String, (row, label)| {
            format!("{text}{row}.5,{label}\n")
        })
}

#[test]
fn labels_may_be_paths_ids_or_names() {
    let read = data(rows(&[
        "pet > cat",
        "pet/dog",
        "cow",
        "03",
        "1.0",
        "CAT",
        "farm::other",
    ]))
    .taxonomy(PETS)
    .read();
    assert_eq!(
        read.noted("1 label to the taxonomy by ignoring case")
            .labels(),
        [
            "pet > cat",
            "pet > dog",
            "farm > cow",
            "farm > cow",
            "pet > cat",
            "pet > cat",
            "farm > other"
        ]
    );
}

#[test]
fn paths_and_level_columns_find_their_way_through_an_edge_list() {
    let edges = "parent,child\nall,pet\npet,cat\npet,dog\n";
    assert_eq!(
        data(rows(&["pet > cat", "all > pet > dog"]))
            .taxonomy(edges)
            .read()
            .labels(),
        ["cat", "dog"]
    );
    assert_eq!(
        data("x,l1,l2\n1.5,pet,other\n2,farm,other\n")
            .taxonomy(PETS)
            .read()
            .labels(),
        ["pet > other", "farm > other"]
    );
}

#[test]
fn a_bare_name_with_two_meanings_lists_them() {
    data(rows(&["cat", "other"]))
        .taxonomy(PETS)
        .refused("line 3: the label \"other\" could mean any of \"pet > other\", \"farm > other\"");
}

#[test]
fn a_label_that_the_taxonomy_lacks_is_named_with_its_nearest_match() {
    let files = data(rows(&["cat", "dgo", "dog", "cow"])).taxonomy(PETS);
    assert_eq!(
        files.refused("line 3: the label \"dgo\" is not in the taxonomy; the nearest is \"dog\""),
        ["skip_unknown_labels="]
    );
    assert_eq!(
        files
            .with(json!({ "skip_unknown_labels": true }))
            .read()
            .noted("Skipped 1 row")
            .labels()
            .len(),
        3
    );
    let padded = data(rows(&["1", "2", "3"])).taxonomy(PETS).read();
    assert_eq!(
        padded.noted("differ only in zeros").labels()[2],
        "farm > cow"
    );
    data(rows(&["1", "2", "30"]))
        .taxonomy(PETS)
        .refused("the label \"30\" is not in the taxonomy");
}

#[test]
fn a_label_on_an_inner_node_gains_a_leaf() {
    let read = data(rows(&["pet", "pet > cat", "pet", "cow"]))
        .read()
        .noted("1 leaf for 2 labels on inner nodes: \"pet (general)\"");
    assert_eq!(read.leaves(), ["cow", "pet > cat", "pet > pet (general)"]);
    assert_eq!(
        data(rows(&["a", "b"]))
            .taxonomy("parent,child\nr,a\na,b\n")
            .read()
            .labels(),
        ["a (general)", "b"]
    );
}

#[test]
fn a_label_with_its_ancestors_is_one_label() {
    let read = data(rows(&["pet|cat", "dog | pet | dog"]))
        .taxonomy(PETS)
        .read()
        .noted("with its ancestors as one label, in 2 rows");
    assert_eq!(
        (read.labels(), read.prepared().train.is_multi_label()),
        (vec!["pet > cat".into(), "pet > dog".into()], false)
    );
}

#[test]
fn a_bar_parts_the_labels_of_a_set_unless_it_parts_paths() {
    let text = rows(&["a|b", "a|c", "d"]);
    assert!(data(&text).read().prepared().train.is_multi_label());
    assert_eq!(
        data(&text)
            .with(json!({ "path_separator": "|" }))
            .read()
            .labels(),
        ["a > b", "a > c", "d"]
    );
}

#[test]
fn leaves_without_rows_are_pruned_or_kept() {
    let files = || data(rows(&["cat", "dog"])).taxonomy(PETS);
    let pruned = files().read().noted("Pruned 3 leaves");
    assert_eq!(
        (
            pruned.leaves().len(),
            pruned.report.taxonomy.as_ref().unwrap().leaves
        ),
        (2, 5)
    );
    assert_eq!(
        files()
            .with(json!({ "keep_empty_leaves": true }))
            .read()
            .noted("Kept 3 leaves")
            .leaves()
            .len(),
        5
    );
    assert_eq!(
        files().with(json!({ "raw": true })).read().leaves().len(),
        5
    );
}

#[test]
fn a_class_with_one_row_is_always_trained_on() {
    let read = data(rows(&["a", "a", "a", "lone", "b", "b", "b", "b"]))
        .read()
        .noted("1 class with a single row");
    assert!(
        (0..20).all(
            |seed| labels(&read.imported.prepare(seed).unwrap().train).contains(&"lone".into())
        )
    );
}

#[test]
fn a_class_only_in_the_test_file_is_a_miss() {
    let read = data(rows(&["cat", "dog"]))
        .taxonomy(PETS)
        .test(rows(&["cat", "cow", "emu", "pet"]))
        .read();
    let test = read
        .noted("as a miss in 2 test rows")
        .noted("\"emu\"")
        .prepared()
        .test;
    assert_eq!(labels(&test), ["pet > cat", "", "", ""]);
    let always_cat = vec![test.labels()[0].clone(); 4];
    assert_eq!(
        evaluate(test.taxonomy(), test.labels(), &always_cat).accuracy,
        0.25
    );
}

#[test]
fn such_a_class_is_a_miss_within_a_label_set_too() {
    let read = data(rows(&["cat|dog", "dog"]))
        .taxonomy(PETS)
        .test(rows(&["cat|cow|emu"]))
        .read();
    let test = read.noted("as a miss in 1 test row").prepared().test;
    let only_cat = [test.taxonomy().known(&test.labels()[0]).to_vec()];
    assert_eq!(
        evaluate(test.taxonomy(), test.labels(), &only_cat).accuracy,
        1.0 / 3.0
    );
}

#[test]
fn rows_without_a_label_are_skipped_and_counted() {
    let prepared = data(rows(&["a", "", "?", "b", "NaN"]))
        .read()
        .noted("3 rows without a label")
        .raw();
    assert_eq!(prepared.train_numbers, [1, 4]);
    data(rows(&["", "?"]))
        .with(json!({ "label": ["label"] }))
        .refused("no row has a label");
}

#[test]
fn a_single_class_is_refused() {
    data(rows(&["cat", "cat"])).refused("only one class, \"cat\"");
    data(rows(&["cat", "cat"]))
        .taxonomy(PETS)
        .with(json!({ "keep_empty_leaves": true }))
        .refused("only one class");
}

#[test]
fn marks_in_a_few_names_do_not_make_paths() {
    assert_eq!(
        data(rows(&[">50K", "<=50K"])).read().leaves(),
        ["<=50K", ">50K"]
    );
    assert_eq!(
        data(rows(&["Sci/Tech", "World", "Sports"])).read().leaves(),
        ["Sci/Tech", "Sports", "World"]
    );
    assert_eq!(data(rows(&["1.0", "2.0", "1"])).read().leaves(), ["1", "2"]);
}
