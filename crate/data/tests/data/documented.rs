//! The examples in docs/formats.md read as it says.

use crate::support::{data, taxonomy};

const FORMATS: &str = include_str!("../../../../docs/formats.md");

/// The code blocks under a second-level heading.
fn examples(heading: &str) -> Vec<&'static str> {
    let mut sections = FORMATS.split("\n## ");
    let section = sections
        .find(|section| section.starts_with(heading))
        .unwrap();
    let blocks = section.split("```").skip(1).step_by(2);
    let examples: Vec<_> = blocks
        .map(|block| block.split_once('\n').unwrap().1)
        .collect();
    assert!(!examples.is_empty());
    examples
}

#[test]
fn each_taxonomy_is_the_same_tree() {
    for example in examples("Taxonomies") {
        assert_eq!(
            taxonomy(example).read().edges(),
            "animal-fish animal-pet pet-cat pet-dog",
            "{example}"
        );
    }
}

#[test]
fn each_file_of_rows_is_the_same_rows() {
    for example in examples("Rows") {
        let read = data(example).read();
        assert_eq!(
            read.labels(),
            ["pet > cat", "pet > dog", "fish"],
            "{example}"
        );
        assert_eq!(
            read.values(),
            [[4.5, 4.0], [30.0, 4.0], [0.25, 0.0]],
            "{example}"
        );
    }
}
