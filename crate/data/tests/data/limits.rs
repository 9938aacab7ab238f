//! The page's limits, and inputs that are deep or that expand.

use nhsvm_data::Limits;

use crate::support::{data, sheet, taxonomy, workbook};

const ADVICE: &str = "in the browser; the command-line tool nhsvm takes larger data";

#[test]
fn a_large_file_is_refused_by_its_size_alone() {
    assert!(Limits::PAGE.check_file("big.csv", 100_000_000).is_ok());
    let error = Limits::PAGE.check_file("big.csv", 100_000_001).unwrap_err();
    assert_eq!(
        error.to_string(),
        format!("big.csv: the file is 101 MB, above the limit of 100 MB {ADVICE}")
    );
}

#[test]
fn rows_and_nodes_are_limited() {
    data(format!("x,label\n{}", "1,a\n".repeat(200_100)))
        .refused(&format!("more than 200,000 rows, the limit {ADVICE}"));
    taxonomy(format!("({});", vec!["a"; 100_001].join(","))).refused("more than 100,000 nodes");
}

#[test]
fn depth_is_limited_in_every_form_that_nests() {
    let forms = |depth: usize| {
        [
            format!("{}\na > b\n", vec!["a"; depth + 1].join(" > ")),
            (0..depth).fold("parent,child\n0,x\n".into(), |text: String, node| {
                format!("{text}{node},{}\n", node + 1)
            }),
            (0..=depth)
                .map(|level| format!("{}n\n", " ".repeat(level)))
                .collect(),
            format!("{}a{};", "(".repeat(depth), ",b)".repeat(depth)),
            format!(
                "{}{{\"name\":\"a\"}}{}",
                "{\"name\":\"a\",\"children\":[".repeat(depth),
                "]}".repeat(depth)
            ),
        ]
    };
    for (within, beyond) in forms(256).iter().zip(forms(257)) {
        assert_eq!(taxonomy(within).read().report.taxonomy.unwrap().depth, 256);
        taxonomy(&beyond).refused("more than 256 levels");
        assert_eq!(
            taxonomy(&beyond)
                .native()
                .read()
                .report
                .taxonomy
                .unwrap()
                .depth,
            257
        );
    }
}

#[test]
fn extreme_nesting_does_not_overflow_the_stack() {
    for text in ["[".repeat(200_000), "{\"a\":".repeat(200_000)] {
        taxonomy(&text).native().refused("nested more than");
        data(&text).native().refused("nested more than");
    }
    taxonomy("- ".repeat(100_000) + "a")
        .native()
        .refused("nested more than");
    taxonomy(format!("{}a{};", "(".repeat(50_000), ")".repeat(50_000)))
        .native()
        .refused("more than 10,000 levels");
}

#[test]
fn a_workbook_is_refused_by_its_unpacked_size() {
    let mut book = workbook(&[("Rows", sheet("x,label\n1,a\n2,b"))]);
    // The last entry of the archive's directory holds the unpacked size at offset 24.
    let entry = book
        .windows(4)
        .rposition(|mark| mark == b"PK\x01\x02")
        .unwrap();
    book[entry + 24..entry + 28].copy_from_slice(&500_000_000_u32.to_le_bytes());
    data(book).refused("above the limit of 400 MB");
}

#[test]
fn training_memory_is_estimated_before_training() {
    let row = |row: usize| {
        (0..50).fold(format!("{}", row % 4000), |text, entry| {
            format!("{text} {}:1", 1 + row * 50 + entry)
        }) + "\n"
    };
    let text: String = (0..10_000).map(row).collect();
    data(text).refused("training one model would take about");
}
