//! JSON records that name their parents or their children by id.

use std::collections::{HashMap, HashSet};

use crate::reading::notes::Notes;

use serde_json::{Map, Value};

use super::Draft;
use super::fields::{NAME_KEYS, text_field};
use crate::common::Result;
use crate::reading::file::json::scalar;
use crate::reading::headings;

pub(super) struct Record<'a> {
    id: String,
    fields: &'a Map<String, Value>,
}

fn id_of(fields: &Map<String, Value>) -> Option<String> {
    text_field(
        fields,
        &[
            "id", "_id", "@id", "$ref", "uri", "code", "key", "slug", "name",
        ],
    )
}

fn lists_children(key: &str) -> bool {
    headings::is_child(key)
        || matches!(
            headings::key(key).as_str(),
            "subcategories" | "subclasses" | "childcategories" | "subtopics"
        )
}

impl Record<'_> {
    /// The id and the name of each node from the top down to it, if it gives them.
    fn path(&self) -> Vec<(String, String)> {
        let steps = self
            .fields
            .iter()
            .filter(|(key, _)| headings::is_path(key))
            .find_map(|(_, value)| value.as_array());
        let step = |step: &Value| {
            Some((
                id_of(step.as_object()?)?,
                text_field(step.as_object()?, &NAME_KEYS)?,
            ))
        };
        let path: Option<Vec<_>> = steps.and_then(|steps| steps.iter().map(step).collect());
        path.filter(|path| path.last().is_some_and(|(id, _)| *id == self.id))
            .unwrap_or_default()
    }

    /// Whether a child is written out with children of its own, and so is no stub.
    fn nests(&self) -> bool {
        let listed = self.fields.iter().filter(|(key, _)| lists_children(key));
        let children = listed.filter_map(|(_, value)| value.as_array()).flatten();
        let mut fields = children.filter_map(Value::as_object).flatten();
        fields.any(|(key, value)| lists_children(key) && value.get(0).is_some())
    }

    /// The id and the name of each child that is a stub with both.
    fn stubs(&self) -> impl Iterator<Item = (String, String)> {
        let listed = self.fields.iter().filter(|(key, _)| lists_children(key));
        let children = listed.filter_map(|(_, value)| value.as_array()).flatten();
        children
            .filter_map(Value::as_object)
            .filter_map(|stub| id_of(stub).zip(text_field(stub, &NAME_KEYS[..4])))
    }

    /// The ids under the first key that `is_called` accepts.
    fn ids(&self, is_called: fn(&str) -> bool) -> Vec<String> {
        let listed = self.fields.iter().find(|(key, _)| is_called(key));
        let items = listed.map_or(&[][..], |(_, value)| {
            value
                .as_array()
                .map_or(std::slice::from_ref(value), Vec::as_slice)
        });
        // A stub is an object that gives a record's id, and perhaps repeats its name.
        let id = |item: &Value| item.as_object().map_or_else(|| scalar(item), id_of);
        items
            .iter()
            // Children may come in several lists, each of which makes up the whole.
            .flat_map(|item| {
                item.as_array()
                    .map_or(std::slice::from_ref(item), Vec::as_slice)
            })
            .filter_map(id)
            .filter(|id| !id.is_empty())
            .collect()
    }
}

/// The records of a list in which they name their children, or of a map from ids to records.
/// A list in which they name their parents is a table, and is read as one.
pub(super) fn records(value: &Value) -> Option<Vec<Record<'_>>> {
    let record = |id: Option<_>, fields: Option<_>| {
        Some(Record {
            id: id?,
            fields: fields?,
        })
    };
    let records: Vec<_> = match value {
        Value::Array(items) => items
            .iter()
            .map(Value::as_object)
            .map(|fields| record(fields.and_then(id_of), fields))
            .collect::<Option<_>>()?,
        Value::Object(map) => map
            .iter()
            .map(|(id, fields)| record(Some(id.clone()), fields.as_object()))
            .collect::<Option<_>>()?,
        _ => return None,
    };
    let ids: HashSet<_> = records.iter().map(|record| &record.id).collect();
    let refers = |is_called| {
        records
            .iter()
            .flat_map(|record| {
                record
                    .ids(is_called)
                    .into_iter()
                    .filter(|id| *id != record.id)
            })
            .any(|id| ids.contains(&id))
    };
    let is_linked = records.iter().any(|record| {
        record
            .path()
            .iter()
            .rev()
            .skip(1)
            .any(|(id, _)| ids.contains(id))
    }) || refers(lists_children)
        || (value.is_object() && refers(headings::is_parent));
    (is_linked && !records.iter().any(Record::nests)).then_some(records)
}

pub(super) fn read(records: &[Record<'_>], draft: &mut Draft, notes: &mut Notes) -> Result<()> {
    // Records that name both would give every edge twice.
    let names_children = records
        .iter()
        .any(|record| !record.ids(lists_children).is_empty());
    let ids: HashSet<_> = records.iter().map(|record| &record.id).collect();
    // A path says where a record belongs. Shops list it under other parents as well.
    let mut homes = HashMap::new();
    for path in records.iter().map(Record::path) {
        for (place, (id, name)) in path.iter().enumerate() {
            let (node, parent) = (
                draft.node(id)?,
                place.checked_sub(1).map(|above| &path[above].0),
            );
            draft.rename(node, name);
            if let (None, Some(parent)) = (homes.insert(id.clone(), parent.cloned()), parent) {
                draft.link(parent, id)?;
            }
        }
    }
    let mut elsewhere = 0;
    for record in records {
        let node = draft.node(&record.id)?;
        draft.rename(
            node,
            &text_field(record.fields, &NAME_KEYS).unwrap_or_default(),
        );
        if names_children {
            for child in record.ids(lists_children) {
                match homes.get(&child) {
                    Some(home) => elsewhere += usize::from(home.as_ref() != Some(&record.id)),
                    None => _ = draft.link(&record.id, &child)?,
                }
            }
            for (id, name) in record.stubs().filter(|(id, _)| !ids.contains(id)) {
                let child = draft.node(&id)?;
                draft.rename(child, &name);
            }
        } else {
            for parent in record.ids(headings::is_parent) {
                draft.link(&parent, &record.id)?;
            }
        }
    }
    notes.count(
        "Followed each record's own path, and left out",
        elsewhere,
        "listing",
        " under another parent",
    );
    Ok(())
}
