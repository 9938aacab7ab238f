//! Objects and lists within each other, each a level.

use serde_json::Value;

use super::Draft;
use super::fields::{NAME_KEYS, children, text_field};
use crate::common::text::tidy;
use crate::common::{Error, Result};
use crate::reading::file::json::scalar;
use crate::reading::headings;

/// What a nest holds beside its nodes.
#[derive(Default)]
pub(super) struct Tally {
    /// The keys with a text as their value that became a node with one child.
    pub(super) strings: usize,
    /// Those that describe a node.
    pub(super) details: usize,
    /// The texts in a record's lists that are not its children.
    pub(super) unused_texts: usize,
    /// The records that have children.
    pub(super) parents: usize,
    /// The code and the name of each that has none.
    pub(super) coded_leaves: Vec<(String, String)>,
}

pub(super) fn nest(top: &Value, draft: &mut Draft) -> Result<Tally> {
    let mut tally = Tally::default();
    // Each entry is a value with the node that it hangs under, and the key that names it, if any.
    let mut waiting = vec![(None, None::<&str>, top)];
    while let Some((parent, key, value)) = waiting.pop() {
        if let Some(key) = key
            && !value.is_array()
            && !value.is_object()
            && !value.is_null()
        {
            if headings::is_node_detail(key) && key.starts_with(char::is_lowercase) {
                tally.details += 1;
                continue;
            }
            tally.strings += usize::from(value.as_str().is_some_and(|text| !text.is_empty()));
        }
        if parent.is_some() && value.is_array() && key.is_some_and(headings::lists_aliases) {
            tally.details += 1;
            continue;
        }
        let parent = match key {
            Some(key) => Some(draft.step(parent, &tidy(str::trim(key)))?),
            None => parent,
        };
        match value {
            Value::Array(items) => {
                waiting.extend(items.iter().rev().map(|item| (parent, None, item)))
            }
            Value::Object(object) => match (text_field(object, &NAME_KEYS), children(object)) {
                (None, None)
                    if key.is_some()
                        || parent.is_none()
                        || object.values().all(|value| !value.is_number()) =>
                {
                    waiting.extend(
                        object
                            .iter()
                            .rev()
                            .map(|(key, value)| (parent, Some(key.as_str()), value)),
                    );
                }
                (name, below) => {
                    let node = match name.filter(|name| !name.is_empty()) {
                        _ if key.is_some() => parent,
                        Some(name) => Some(draft.step(parent, &name)?),
                        None => match parent {
                            Some(parent) => {
                                return Err(Error::new(format!(
                                    "a node under {} has no \"name\"",
                                    crate::common::quoted(draft.id(parent))
                                )));
                            }
                            None => None,
                        },
                    };
                    if let (Some(node), Some(code)) = (node, text_field(object, &["id", "code"])) {
                        draft.code(&code, node);
                        if below.is_none() {
                            tally.coded_leaves.push((code, draft.id(node).into()));
                        }
                    }
                    let lists = object
                        .values()
                        .filter(|list| !below.is_some_and(|below| std::ptr::eq(below, *list)));
                    let items = lists.filter_map(Value::as_array).flatten();
                    tally.unused_texts += items.filter(|item| item.is_string()).count();
                    tally.parents += usize::from(below.is_some());
                    waiting.extend(below.map(|below| (node, None, below)));
                }
            },
            // After a key, a number is a size or a count; in a list it is a name.
            Value::Number(_) | Value::Bool(_) if key.is_some() => {}
            _ => {
                if let Some(name) = scalar(value).filter(|name| !name.is_empty()) {
                    draft.step(parent, &name)?;
                }
            }
        }
    }
    Ok(tally)
}
