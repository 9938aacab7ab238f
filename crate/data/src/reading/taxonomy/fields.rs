//! The fields of a JSON record that stands for a node.

use serde_json::{Map, Value};

use crate::reading::file::json::scalar;

pub(super) const NAME_KEYS: [&str; 7] =
    ["name", "label", "title", "text", "labelname", "id", "code"];

pub(super) fn field<'a>(
    object: &'a Map<String, Value>,
    keys: &[&str],
    fits: fn(&Value) -> bool,
) -> Option<&'a Value> {
    // Records have few keys; a map of thousands of names is not one.
    let fields = || object.iter().take(64).filter(|(_, value)| fits(value));
    keys.iter()
        .find_map(|key| fields().find(|(name, _)| name.eq_ignore_ascii_case(key)))
        .map(|(_, value)| value)
}

pub(super) fn text_field(object: &Map<String, Value>, keys: &[&str]) -> Option<String> {
    field(object, keys, |value| value.is_string() || value.is_number()).and_then(scalar)
}

pub(super) const CHILD_KEYS: [&str; 9] = [
    "children",
    "subcategories",
    "subcategory",
    "categories",
    "nodes",
    "items",
    "subclasses",
    "child",
    "sub",
];

pub(super) fn children(object: &Map<String, Value>) -> Option<&Value> {
    let holds_records = |value: &&Value| {
        value
            .get(0)
            .and_then(Value::as_object)
            .is_some_and(|first| text_field(first, &NAME_KEYS).is_some())
    };
    let is_record = text_field(object, &NAME_KEYS).is_some();
    field(
        object,
        &CHILD_KEYS[..if is_record { CHILD_KEYS.len() } else { 2 }],
        |value| value.is_array() || value.is_object(),
    )
    .or_else(|| {
        object
            .iter()
            .filter(|(key, _)| !is_record || !crate::reading::headings::lists_others(key))
            .map(|(_, value)| value)
            .find(holds_records)
            .filter(|_| {
                is_record
                    || object
                        .values()
                        .filter(|value| value.is_array() || value.is_object())
                        .count()
                        == 1
            })
    })
}
