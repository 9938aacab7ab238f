//! What one heading says about its column.

use super::words::{
    CHILDREN, EVENTS, GROUPS, IDS, LABELS, NAMES, NODES, PARENT_WORDS, PATHS, TEXTS,
};

/// The name without case, spaces or punctuation.
pub(crate) fn key(name: &str) -> String {
    let key: String = name
        .chars()
        .filter(|letter| letter.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect();
    if key.is_empty() { name.into() } else { key }
}

/// The name without case or the marks between its words. "Sales %" is not "Sales".
pub(crate) fn loose_key(name: &str) -> String {
    name.chars()
        .filter(|letter| !matches!(letter, ' ' | '_' | '-' | '.'))
        .flat_map(char::to_lowercase)
        .collect()
}

pub(super) fn is_among(name: &str, words: &[&str]) -> bool {
    // A service wraps each record's fields, which are then called "_source.text" or "row.label".
    let name = name
        .split_once('.')
        .filter(|(outer, _)| RECORD_WRAPPERS.contains(outer))
        .map_or(name, |(_, own)| own);
    name.len() < 40 && words.contains(&key(name).as_str())
}

const RECORD_WRAPPERS: &[&str] = &[
    "_source",
    "row",
    "fields",
    "attributes",
    "properties",
    "data",
    "node",
];

/// A key that only wraps one record's fields.
pub(crate) fn is_record_wrapper(name: &str) -> bool {
    RECORD_WRAPPERS.contains(&name)
}

pub(crate) fn mentions_time(name: &str) -> bool {
    let key = key(name);
    ["date", "datum", "time", "day"]
        .iter()
        .any(|word| key.contains(word))
}

/// "flat_cat" or "encoded": a name that fits a label's code, if the values do too.
pub(crate) fn hints_at_label(name: &str) -> bool {
    let name = name.to_lowercase();
    let hints = [
        "cat", "cls", "lbl", "code", "encoded", "enc", "flat", "slug", "path", "node", "id", "idx",
    ];
    name.split(|letter: char| !letter.is_alphabetic())
        .any(|word| hints.contains(&word))
}

/// What Label Studio records about an annotation.
pub(crate) fn is_annotation_record(name: &str) -> bool {
    [
        "annotator",
        "annotation_id",
        "created_at",
        "updated_at",
        "lead_time",
    ]
    .contains(&name)
}

/// A key that only wraps what a JSON document is about.
pub(crate) fn is_wrapper(name: &str) -> bool {
    ["data", "result", "results", "response", "payload", "d"].contains(&name)
}

/// A key that holds remarks on a JSON document.
pub(crate) fn is_remark(name: &str) -> bool {
    is_among(
        name,
        &[
            "meta",
            "metadata",
            "info",
            "links",
            "pagination",
            "paging",
            "errors",
        ],
    )
}

/// A field that describes a node of a taxonomy.
pub(crate) fn is_node_detail(name: &str) -> bool {
    is_among(
        name,
        &[
            "description",
            "desc",
            "definition",
            "note",
            "notes",
            "comment",
            "url",
            "uri",
            "slug",
            "version",
            "level",
            "depth",
        ],
    )
}

/// A field that lists other words for a node, and not its children.
pub(crate) fn lists_aliases(name: &str) -> bool {
    ["aliases", "synonyms", "keywords", "examples"].contains(&name)
}

/// A field that lists other records than a node's children.
pub(crate) fn lists_others(name: &str) -> bool {
    is_path(name)
        || is_parent(name)
        || is_among(
            name,
            &[
                "ancestors",
                "attributes",
                "crossrefs",
                "crossreferences",
                "examples",
                "exclusions",
                "images",
                "links",
                "mappings",
                "notes",
                "references",
                "related",
                "seealso",
                "synonyms",
                "translations",
            ],
        )
}

/// The first column of an edge list.
pub(crate) fn is_source(name: &str) -> bool {
    is_among(name, &["source", "src", "from"])
}

/// A label column's name that no table of nodes would use.
pub(crate) fn is_target(name: &str) -> bool {
    is_among(name, &["label", "labels", "class", "target", "intent"])
}

/// A label column's name that promises several.
pub(crate) fn is_plural_label(name: &str) -> bool {
    let key = key(name);
    [
        "labels",
        "tags",
        "categories",
        "topics",
        "classes",
        "targets",
        "genres",
        "subjects",
        "codes",
    ]
    .iter()
    .any(|word| key.ends_with(word))
}

/// The name of a column of label sets that is not called "labels" or the like.
pub(crate) fn lists_labels(name: &str) -> bool {
    is_among(name, &["intents", "subjects"])
}

/// Either of those kinds of name.
pub(crate) fn holds_labels(name: &str) -> bool {
    is_label(name) || lists_labels(name)
}

/// The usual names of a yes-or-no class.
pub(crate) fn is_outcome(name: &str) -> bool {
    is_among(
        name,
        &[
            "y",
            "outcome",
            "result",
            "response",
            "diagnosis",
            "status",
            "output",
            "decision",
        ],
    )
}

/// What tables of people and payments are often made to predict. Beside a text, it may be one tag of many.
pub(crate) fn is_event(name: &str) -> bool {
    let key = key(name);
    let stems = ["", "is", "has", "had", "was"].map(|verb| key.strip_prefix(verb));
    stems
        .into_iter()
        .flatten()
        .any(|stem| EVENTS.split(' ').any(|event| event == stem))
}

/// Whether the name is one that a column without a header was given.
pub(crate) fn is_unnamed(name: &str) -> bool {
    name.strip_prefix("column ")
        .is_some_and(|number| number.split('.').all(|part| part.parse::<usize>().is_ok()))
}

pub(crate) fn is_path(name: &str) -> bool {
    is_among(name, PATHS)
}

pub(crate) fn is_label(name: &str) -> bool {
    is_among(name, LABELS) || is_path(name)
}

/// Whether the name is a label's with "id" or "code" after it.
pub(crate) fn is_label_code(name: &str) -> bool {
    let key = key(name);
    ["id", "ids", "code"]
        .iter()
        .filter_map(|end| key.strip_suffix(end))
        .any(is_label)
}

/// "label_text", "class_name" or "Y1".
pub(crate) fn mentions_label(name: &str) -> bool {
    let key = key(name);
    LABELS.iter().any(|word| key.contains(word))
        || key.trim_end_matches(|letter: char| letter.is_ascii_digit()) == "y"
}

pub(crate) fn is_text(name: &str) -> bool {
    is_among(name, TEXTS)
}

pub(crate) fn is_group(name: &str) -> bool {
    is_among(name, GROUPS)
}

pub(crate) fn is_name(name: &str) -> bool {
    is_among(name, NAMES)
}

/// "id", "user_id" and "RecordID", but not "humid" or "ACID".
pub(crate) fn is_id(name: &str) -> bool {
    if name.starts_with("__index_level_") {
        return true;
    }
    let (stem, end) = name
        .split_at_checked(name.len().saturating_sub(2))
        .unwrap_or_default();
    let starts_word = stem.ends_with(|last: char| {
        !last.is_alphanumeric() || (last.is_lowercase() && end.starts_with('I'))
    });
    let follows_noun = || {
        [
            "record", "user", "item", "sample", "product", "customer", "unique", "node",
        ]
        .contains(&key(stem).as_str())
    };
    name == "#"
        || name.split([' ', '_']).skip(1).any(|word| word == "ID")
        || is_among(name, IDS)
        || (end.eq_ignore_ascii_case("id") && (starts_word || follows_noun()))
}

pub(crate) fn is_parent(name: &str) -> bool {
    let ends = [
        "",
        "s",
        "id",
        "ids",
        "name",
        "code",
        "node",
        "key",
        "label",
        "taxid",
        "categoryid",
    ];
    key(name)
        .strip_prefix("parent")
        .is_some_and(|end| ends.contains(&end))
        || is_among(name, &["pid", "broader", "hypernym", "isa"])
}

/// "hierarchy.parent" or "codigo_pai": a parent's column, if its cells are ids.
pub(crate) fn mentions_parent(name: &str) -> bool {
    let name = name.to_lowercase();
    let is_parent_word = |word| PARENT_WORDS.contains(&word);
    is_parent(&name)
        || name
            .split(|letter: char| !letter.is_alphabetic())
            .any(is_parent_word)
}

pub(crate) fn is_child(name: &str) -> bool {
    is_among(name, CHILDREN)
}

pub(crate) fn is_node(name: &str) -> bool {
    is_among(name, NODES)
}
