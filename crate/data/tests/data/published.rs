//! Made-up rows in the habits of well-known collections: UCI, LSHTC, Clus, Weka and R.

use nhsvm_data::Role::{Category, Feature, Ignore, Label, Text};
use nhsvm_data::{FileKind, Limits, classify};

use crate::support::{data, source, taxonomy};

fn lines(row: impl Fn(usize) -> String) -> String {
    (0..40).map(|index| row(index) + "\n").collect()
}

#[test]
fn sample_codes_in_a_first_column_without_a_name_are_not_features() {
    let rows = lines(|row| {
        format!(
            "{},0.{row},{}",
            842_302 + row * 7919 % 1000,
            ["M", "B"][row % 2]
        )
    });
    assert_eq!(data(rows).read().roles(), [Ignore, Feature, Label]);
}

#[test]
fn a_class_code_may_end_in_a_full_stop() {
    let rows = lines(|row| format!("0.{row}, 0.5{row}, {}.", 1 + row % 2));
    assert_eq!(data(rows).read().leaves(), ["1", "2"]);
}

#[test]
fn among_small_whole_numbers_the_class_is_the_end_column_that_the_taxonomy_knows() {
    let rows = lines(|row| format!("{},{},{}", row % 4, 1 + row % 3, 1 + row % 2));
    let read = data(rows)
        .taxonomy("code,path\n1,a > b\n2,a > c\n3,d\n")
        .read();
    assert_eq!(read.roles(), [Feature, Feature, Label]);
}

#[test]
fn a_header_one_name_short_leaves_the_row_names_unnamed() {
    let rows = lines(|row| format!("\"{}\" 0.{row} \"{}\"", row + 1, ["a", "b"][row % 2]));
    let read = data(format!("\"x\" \"class\"\n{rows}"))
        .read()
        .noted("one name short");
    assert_eq!(read.roles(), [Ignore, Feature, Label]);
    assert_eq!(read.report.columns[1].name, "x");
}

#[test]
fn paths_outrank_the_numbers_that_stand_for_them() {
    let names = ["sci.med", "sci.space", "rec.autos", "rec.boats"];
    let rows = lines(|row| {
        format!(
            "word{row} and more,{},{},{}",
            row % 4,
            row % 2,
            names[row % 4]
        )
    });
    let read = data(format!("text,target,Y2,target_name\n{rows}")).read();
    assert_eq!(read.roles(), [Text, Ignore, Ignore, Label]);
}

#[test]
fn a_list_of_tokens_is_one_text_even_with_numbers_in_it() {
    let rows = lines(|row| {
        format!(
            r#"{{"doc_token":["in","19{row}","w{row}"],"doc_label":["a","{}"]}}"#,
            ["b", "c"][row % 2]
        )
    });
    let read = data(rows).read();
    assert_eq!(
        (read.roles(), read.leaves()),
        (vec![Text, Label], vec!["a > b", "a > c"])
    );
}

#[test]
fn wekas_class_is_the_last_attribute() {
    let rows = lines(|row| format!("{},{}", ["u", "v", "w"][row % 3], ["a", "b"][row % 2]));
    let read = data(format!(
        "@relation r\n@attribute p {{u,v,w}}\n@attribute q {{a,b}}\n@data\n{rows}"
    ))
    .read();
    assert_eq!(read.roles(), [Category, Label]);
}

#[test]
fn a_clus_dag_may_call_its_root_anything() {
    let header =
        "@relation r\n@attribute x numeric\n@attribute c hierarchical top/a,top/b,a/x,a/y,b/y\n";
    assert!(
        data(format!("{header}@data\n1,x\n2,y\n"))
            .read()
            .taxonomy()
            .is_dag()
    );
}

#[test]
fn a_document_number_may_repeat() {
    let rows = lines(|row| {
        format!(
            "{} 0:{} 7:1{}",
            row % 2,
            row / 2,
            [" 8:1 9:1 10:2", ""][row % 2]
        )
    });
    assert_eq!(
        data(rows)
            .read()
            .noted("row number")
            .report
            .data
            .unwrap()
            .features,
        4
    );
}

#[test]
fn a_test_file_whose_labels_are_withheld_is_refused() {
    data("1 1:1\n2 2:1\n")
        .test(lines(|row| format!("0 1:{row}")))
        .refused("no row has a label that is in the taxonomy; the first has \"0\"");
}

#[test]
fn children_may_have_names_that_look_like_paths() {
    let read = taxonomy("Root\tTop/News\tTop/Arts\nTop/News\tTop/News/World\n").read();
    assert_eq!(read.leaves(), ["Top/Arts", "Top/News/World"]);
}

#[test]
fn edges_between_codes_are_not_codes_with_names() {
    assert_eq!(
        taxonomy("C1 top\nC11 C1\nC12 C1\n").read().edges(),
        "C1-C11 C1-C12 top-C1"
    );
}

#[test]
fn numbered_and_padded_levels_are_a_taxonomy() {
    let rows = lines(|row| {
        format!(
            "{},Top {},Sort {row} of thing,{}",
            row * 7,
            row % 3,
            ["", "", "Last one"][row % 3]
        )
    });
    let kind = classify(source(rows.as_bytes()), &Default::default(), &Limits::PAGE);
    assert_eq!(kind, FileKind::Taxonomy);
}

#[test]
fn counted_rows_are_not_codes_and_prefixed_ids_are_not_paths() {
    let rows = lines(|row| format!("{},top {} > name {row}", row + 1, row % 2));
    assert_eq!(taxonomy(rows).read().leaves().len(), 40);
    assert_eq!(
        data("x,label\n1,GO:1\n2,GO:2\n").read().leaves(),
        ["GO:1", "GO:2"]
    );
}
