//! Headings that name the levels of a hierarchy.

use std::cmp::Reverse;

use super::single::{
    is_among, is_child, is_group, is_id, is_label, is_label_code, is_name, is_node, is_parent,
    is_text, key,
};

const LEVEL_STEMS: &[&str] = &[
    "level",
    "lvl",
    "lv",
    "l",
    "tier",
    "cat",
    "category",
    "class",
    "label",
    "depth",
    "rank",
    "layer",
    "categorylevel",
    "labellevel",
];
/// Ladders of named levels, top first. A table must use two rungs of one ladder.
const LADDERS: [&[&str]; 6] = [
    &[
        "domain",
        "superkingdom",
        "kingdom",
        "phylum",
        "subphylum",
        "class",
        "subclass",
        "order",
        "suborder",
        "superfamily",
        "family",
        "subfamily",
        "tribe",
        "genus",
        "species",
        "subspecies",
    ],
    &[
        "department",
        "supercategory",
        "maincategory",
        "parentcategory",
        "category",
        "subcategory",
        "subsubcategory",
    ],
    &["superclass", "class", "subclass", "subsubclass"],
    &["coarse", "coarselabel", "fine", "finelabel"],
    &["supergroup", "group", "subgroup"],
    &["domain", "topic", "subtopic", "intent"],
];

const CLASS_WORDS: &str = "area branch child department dept discipline division family field genre group industry kind level parent rubric section sector segment subject theme tier type";

/// "Level 2", as opposed to "Class 2", which may be the second of many labels.
pub(crate) fn is_depth(name: &str) -> bool {
    numbered_level(name)
        .is_some_and(|(stem, _)| !["class", "label", "cat", "category"].contains(&stem.as_str()))
}

/// The stem and number of "Tier 2", "Level2/Code" or "level_2_name".
fn numbered_level(name: &str) -> Option<(String, usize)> {
    let key = key(name.split(['/', '(']).next()?);
    let key = key.strip_suffix("name").unwrap_or(&key);
    let stem = key.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let number = key[stem.len()..].parse().ok()?;
    LEVEL_STEMS.contains(&stem).then(|| (stem.into(), number))
}

/// The columns among `candidates` that are named as levels, top first; none unless there are two.
pub(crate) fn levels(names: &[String], candidates: &[usize]) -> Vec<usize> {
    let keys: Vec<_> = candidates
        .iter()
        .map(|&column| (key(&names[column]), numbered_level(&names[column]), column))
        .collect();
    let numbered = LEVEL_STEMS.iter().map(|stem| {
        let rungs = keys.iter().filter_map(|(_, level, column)| {
            level
                .as_ref()
                .filter(|level| level.0 == *stem)
                .map(|level| (level.1, *column))
        });
        rungs.collect::<Vec<_>>()
    });
    let named = LADDERS.iter().map(|ladder| {
        keys.iter()
            .filter_map(|(key, _, column)| {
                Some((
                    ladder
                        .iter()
                        .position(|rung| rung == key || key.strip_suffix('s') == Some(rung))?,
                    *column,
                ))
            })
            .collect()
    });
    // "Product" or "Main product", and "Sub-product".
    let prefixed = keys
        .iter()
        .filter(|(key, ..)| key.starts_with("sub"))
        .take(8)
        .filter_map(|(lower, _, column)| {
            let upper = ["", "main", "master", "parent", "top"]
                .iter()
                .find_map(|prefix| {
                    keys.iter()
                        .find(|(key, ..)| key.strip_prefix(prefix) == Some(&lower["sub".len()..]))
                })?;
            Some(vec![(0, upper.2), (1, *column)])
        });
    let mut longest = numbered
        .chain(named)
        .chain(prefixed)
        .min_by_key(|rungs| Reverse(rungs.len()))
        .filter(|rungs| rungs.len() > 1)
        .unwrap_or_default();
    longest.sort_unstable();
    longest.into_iter().map(|(_, column)| column).collect()
}

/// Whether the heading says that its column holds classes, of whatever level.
pub(crate) fn names_classes(name: &str) -> bool {
    let key = key(name);
    // Such as "ncbi_order", where a source's name stands before the rank.
    let is_ranked = name
        .rsplit_once('_')
        .is_some_and(|(_, last)| is_among(last, LADDERS[0]));
    super::mentions_label(name)
        || is_ranked
        || LADDERS.iter().any(|ladder| is_among(name, ladder))
        || CLASS_WORDS.split(' ').any(|word| key.contains(word))
}

/// Whether a cell with this text is more likely a header than a value.
pub(crate) fn is_column_name(name: &str) -> bool {
    let tests = [
        is_label,
        is_label_code,
        is_text,
        is_group,
        is_name,
        is_id,
        is_parent,
        is_child,
        is_node,
    ];
    name.len() < 40
        && !name.contains("://")
        && (tests.iter().any(|test| test(name))
            || numbered_level(name).is_some_and(|(stem, _)| stem.len() > 1 || name.len() == 2)
            || LADDERS.iter().any(|ladder| is_among(name, ladder))
            || is_among(name, &["source", "from", "to", "value"]))
}
