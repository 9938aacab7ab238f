//! Finds the rows within a JSON document, and rewrites the layouts that are no list of records.

use std::collections::BTreeMap;

use serde_json::value::RawValue;
use serde_json::{Map, Value};

use crate::reading::headings;

/// Services wrap their rows in no more objects than this.
const MOST_WRAPPERS: usize = 5;

/// Each list of records or of rows within an object, with the keys that lead to it. A deeper list
/// counts only if there is none above it.
pub(super) fn lists<'a>(document: &'a RawValue) -> Vec<(String, Vec<&'a RawValue>)> {
    let mut level = vec![(String::new(), document)];
    for _ in 0..MOST_WRAPPERS {
        let fields = level.iter().flat_map(|(path, value)| {
            let fields: BTreeMap<String, &RawValue> =
                serde_json::from_str(value.get()).unwrap_or_default();
            fields
                .into_iter()
                .filter(|(key, value)| {
                    !headings::is_remark(key) || (key == "links" && value.get().starts_with('['))
                })
                .map(move |(key, value)| {
                    (
                        if path.is_empty() {
                            key
                        } else {
                            format!("{path}.{key}")
                        },
                        value,
                    )
                })
        });
        level = fields.collect();
        let holds_rows = |items: &Vec<&RawValue>| {
            items
                .first()
                .is_some_and(|first| first.get().starts_with(['{', '[']))
        };
        let items = |(path, value): &(String, &'a RawValue)| {
            Some((
                path.clone(),
                serde_json::from_str(value.get()).ok().filter(holds_rows)?,
            ))
        };
        let lists: Vec<_> = level.iter().filter_map(items).collect();
        if !lists.is_empty() {
            return lists;
        }
    }
    Vec::new()
}

/// Whether the record has a label and something else that no node of a taxonomy has.
pub(crate) fn is_labelled(record: &Value) -> bool {
    let Some(fields) = record.as_object() else {
        return false;
    };
    let is_own = |key: &String| {
        headings::is_label(key)
            || headings::is_id(key)
            || headings::is_name(key)
            || headings::is_node(key)
            || headings::is_node_detail(key)
            || headings::is_parent(key)
    };
    let is_nested = fields.iter().any(|(key, value)| {
        headings::is_child(key)
            || (value.get(0).is_some_and(Value::is_object) && !headings::holds_labels(key))
    });
    let has_label = fields.iter().any(|(key, value)| {
        headings::holds_labels(key)
            && !value
                .get(0)
                .is_some_and(|item| item.get("name").is_some() && !key.starts_with("label"))
    });
    super::label_studio::is_task(record)
        || (!is_nested
            && has_label
            && fields.iter().any(|(key, value)| {
                !is_own(key)
                    && (headings::is_text(key)
                        || value.is_f64()
                        || value.get(0).is_some_and(Value::is_number))
            }))
        || fields
            .iter()
            .any(|(key, inner)| headings::is_record_wrapper(key) && is_labelled(inner))
}

/// Whether the record is a few plain values, none of which could name a node.
fn is_nameless(record: &Value) -> bool {
    let names_node = |key: &String| {
        headings::is_name(key)
            || headings::is_node(key)
            || ["id", "text", "labelname"].contains(&headings::key(key).as_str())
    };
    record.as_object().is_some_and(|fields| {
        fields.len() > 1
            && fields.iter().all(|(key, value)| {
                !names_node(key) && (value.is_string() || value.is_number() || value.is_boolean())
            })
    })
}

/// Whether an object holds labelled rows, in any layout.
pub(crate) fn holds_rows(document: &Value) -> bool {
    fn within(value: &Value, wrappers: usize) -> bool {
        match value {
            Value::Array(items) => items
                .first()
                .is_some_and(|first| is_labelled(first) || (items.len() > 1 && is_nameless(first))),
            Value::Object(fields)
                if wrappers > 0 && !fields.keys().any(|key| headings::is_child(key)) =>
            {
                fields
                    .iter()
                    .any(|(key, value)| !headings::is_remark(key) && within(value, wrappers - 1))
            }
            _ => false,
        }
    }
    as_records(document).is_some() || within(document, MOST_WRAPPERS)
}

/// The records of an object that gives them by column, by id, or as names and rows.
pub(super) fn as_records(document: &Value) -> Option<Vec<Value>> {
    let fields = document.as_object()?;
    if let (Some(Value::Array(names)), Some(Value::Array(rows))) = (
        fields.get("columns"),
        fields.get("data").or(fields.get("rows")),
    ) {
        let names: Vec<_> = names
            .iter()
            .map(crate::reading::file::json::scalar)
            .collect::<Option<_>>()?;
        let record = |row: &Value| {
            let cells = row.as_array().filter(|cells| cells.len() == names.len())?;
            Some(
                names
                    .iter()
                    .cloned()
                    .zip(cells.iter().cloned())
                    .collect::<Map<_, _>>()
                    .into(),
            )
        };
        return rows.iter().map(record).collect();
    }
    if fields.len() > 1 && fields.values().all(is_labelled) {
        return Some(fields.values().cloned().collect());
    }
    let cells = |column: &Value| match column {
        Value::Array(cells) => Some(cells.clone()),
        Value::Object(cells) => cells
            .keys()
            .all(|key| key.parse::<u64>().is_ok())
            .then(|| cells.values().cloned().collect()),
        _ => None,
    };
    let is_headed = fields
        .keys()
        .any(|key| headings::is_target(key) || headings::is_text(key))
        && fields.keys().all(|key| !headings::is_child(key));
    let columns: Vec<_> =
        is_headed.then(|| fields.values().map(cells).collect::<Option<_>>())??;
    let rows = columns.first()?.len();
    let record = |row: usize| {
        fields
            .keys()
            .cloned()
            .zip(columns.iter().map(|cells| cells[row].clone()))
            .collect::<Map<_, _>>()
            .into()
    };
    let is_table = rows > 1
        && columns
            .iter()
            .all(|cells| cells.len() == rows && !cells[0].is_object());
    is_table.then(|| (0..rows).map(record).collect())
}
