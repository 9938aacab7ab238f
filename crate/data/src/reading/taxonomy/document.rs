//! JSON taxonomies: nested objects, or a map from each parent to its children.

use std::collections::HashSet;

use serde_json::{Map, Value};

use super::codes::Listing;
use super::fields::{CHILD_KEYS, NAME_KEYS, children, field, text_field};
use super::nest::{Tally, nest};
use super::paths::{self, PathRow};
use super::{Draft, edges, linked};
use crate::common::text::tidy;
use crate::common::{Error, Result};
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;
use crate::reading::file::json::scalar;
use crate::reading::table::documents;
use crate::reading::{TaxonomyFormat, headings};

const MANY_RECORDS: usize = 50;

/// Whether the value is a list of rows, which the table reader takes, and not a nest.
pub(super) fn is_table(value: &Value) -> bool {
    let is_row = |item: &Value| match item {
        Value::Object(record) => record.keys().any(|key| headings::is_column_name(key)),
        Value::Array(cells) => cells
            .iter()
            .all(|cell| !cell.is_array() && !cell.is_object()),
        _ => false,
    };
    let is_rows =
        |rows: &Vec<Value>| !rows.is_empty() && rows.iter().all(is_row) && !have_children(rows);
    let value = unwrapped(value);
    let Some(object) = value.as_object() else {
        let is_rows = value
            .as_array()
            .is_some_and(|rows| is_rows(rows) || rows.first().is_some_and(documents::is_labelled));
        return is_rows && linked::records(value).is_none();
    };
    let lists: Vec<_> = object.values().filter(|value| value.is_array()).collect();
    let is_wrapper = field(object, &CHILD_KEYS[..1], Value::is_array).is_none()
        && text_field(object, &NAME_KEYS[..1]).is_none();
    match lists[..] {
        [only] if is_wrapper && is_table(only) => true,
        _ => linked::records(value).is_none() && documents::holds_rows(value),
    }
}

/// A few among many records may list variants or parts. Only a key such as "children" makes them nodes.
fn have_children(items: &[Value]) -> bool {
    let records = || items.iter().filter_map(Value::as_object);
    let parents = || records().filter(|record| children(record).is_some());
    let is_declared = |record| {
        field(record, &CHILD_KEYS, |value| {
            value.is_array() || value.is_object()
        })
        .is_some()
    };
    let are_few = items.len() >= MANY_RECORDS && 3 * parents().count() < items.len();
    parents().any(|record| !are_few || is_declared(record))
}

/// Whether the value can only be a taxonomy.
pub(crate) fn is_nest(value: &Value) -> bool {
    let tables = unwrapped(value)
        .as_object()
        .into_iter()
        .flat_map(Map::values)
        .filter(|list| list.is_array() && is_table(list));
    !is_table(value) && tables.count() < 2
}

/// Whether it is a list of records that name themselves, of which some have children.
fn lists_nodes(value: &Value) -> bool {
    let items = value.as_array().map_or(&[][..], Vec::as_slice);
    let records = || items.iter().filter_map(Value::as_object);
    records()
        .filter(|record| text_field(record, &NAME_KEYS).is_some())
        .count()
        == items.len()
        && records().any(|record| children(record).is_some())
}

/// The value within keys such as "data" and "result", beside which there are only remarks.
fn unwrapped(mut value: &Value) -> &Value {
    // Beside a map of records that refer to each other, even a name is a remark.
    let mut maps = value
        .as_object()
        .into_iter()
        .flat_map(Map::values)
        .filter(|within| within.is_object());
    if let (Some(only), None) = (maps.next(), maps.next())
        && linked::records(only).is_some()
    {
        return only;
    }
    while let Some(object) = value
        .as_object()
        .filter(|object| text_field(object, &NAME_KEYS[..1]).is_none())
    {
        let is_container = |value: &Value| value.is_array() || value.is_object();
        let mut inner = object
            .iter()
            .filter(|(key, value)| is_container(value) && !headings::is_remark(key));
        match (inner.next(), inner.next()) {
            (Some((key, within)), None)
                if headings::is_wrapper(key)
                    || linked::records(within).is_some()
                    || (object.len() > 1
                        && lists_nodes(within)
                        && text_field(object, &NAME_KEYS).is_none()
                        && !object.values().any(Value::is_null)) =>
            {
                value = within
            }
            _ => break,
        }
    }
    value
}

pub(super) fn read(
    value: &Value,
    draft: &mut Draft,
    context: &mut Context<'_>,
) -> Result<&'static str> {
    if value
        .get("@context")
        .or(value.get(0).and_then(|first| first.get("@id")))
        .is_some()
    {
        return Err(Error::not_a_taxonomy(
            "this is JSON-LD; save the vocabulary as Turtle or RDF/XML, or as CSV",
        ));
    }
    let (outer, value) = (value, unwrapped(value));
    if let Some(object) = outer.as_object().filter(|_| !std::ptr::eq(outer, value)) {
        context.notes.count(
            "Skipped",
            object.len() - 1,
            "key",
            " beside the one that holds the taxonomy",
        );
    }
    if let Some(records) = linked::records(value) {
        linked::read(&records, draft, &mut context.notes)?;
        return Ok("JSON records that refer to each other");
    }
    // A record that is filed under its own code lists no children, whatever else it lists.
    let title = |code: &str, value: &Value| {
        value.as_object().map_or_else(
            || scalar(value),
            |record| {
                text_field(record, &NAME_KEYS).filter(|_| {
                    children(record).is_none()
                        || (text_field(record, &["code"]).is_some_and(|own| own == code)
                            && field(record, &CHILD_KEYS, Value::is_array).is_none())
                })
            },
        )
    };
    let titles: Option<Vec<_>> = value.as_object().and_then(|map| {
        map.iter()
            .map(|(code, value)| Some((code.as_str(), title(code, value)?)))
            .collect()
    });
    if let Some(listing) = titles
        .as_deref()
        .and_then(Listing::of_titles)
        .filter(|listing| listing.evidence() == Evidence::Shown)
    {
        listing.read(draft, context)?;
        return Ok(TaxonomyFormat::Codes.description());
    }
    let is_names = |value: &Value| {
        value
            .as_array()
            .is_some_and(|items| items.iter().all(|item| scalar(item).is_some()))
    };
    let map = value
        .as_object()
        .filter(|map| text_field(map, &NAME_KEYS[..1]).is_none());
    if let Some(map) = map.filter(|map| {
        map.values().any(is_names) && map.values().all(|value| is_names(value) || value.is_null())
    }) {
        for (parent, children) in map {
            let parent = tidy(parent.trim());
            draft.node(&parent)?;
            for child in children.as_array().into_iter().flatten().filter_map(scalar) {
                draft.link(&parent, &child)?;
            }
        }
        return Ok("JSON from parents to their children");
    }
    if let Some(map) = map.filter(|map| {
        map.values().any(Value::is_string)
            && map
                .values()
                .all(|value| value.is_string() || value.is_null())
    }) {
        let names: Vec<_> = map
            .iter()
            .map(|(child, parent)| (tidy(child.trim()), scalar(parent).unwrap_or_default()))
            .collect();
        let pairs: Vec<_> = names
            .iter()
            .map(|(child, parent)| (1, child.as_ref(), parent.as_str()))
            .collect();
        // Children share parents. A map in which no value comes back gives names or settings.
        let parents: HashSet<_> = pairs.iter().map(|pair| pair.2).collect();
        if parents.len() == pairs.len() && !pairs.iter().any(|pair| parents.contains(pair.1)) {
            check_told(
                context,
                "each key has a value of its own, as in a file of names or settings",
            )?;
        }
        edges::read(&pairs, TaxonomyFormat::ChildParent, draft, context)?;
        return Ok("JSON from children to their parents");
    }
    if let Some(items) = value.as_array().filter(|_| is_names(value)) {
        let paths: Vec<_> = items.iter().filter_map(scalar).collect();
        paths::read(
            paths.iter().map(|path| PathRow {
                line: 1,
                path,
                ..PathRow::default()
            }),
            draft,
            context,
        )?;
        return Ok("a JSON list of paths");
    }
    let Tally {
        strings,
        details,
        unused_texts,
        parents,
        coded_leaves,
    } = nest(value, draft)?;
    let titles = Vec::from_iter(
        coded_leaves
            .iter()
            .map(|(code, name)| (&code[..], name.clone())),
    );
    if Listing::of_titles(&titles).is_some_and(|listing| listing.evidence() == Evidence::Shown) {
        let looks = "records that stand side by side have ids that start with one another's; to \
            nest them by those, save each id and name as a row of a table";
        check_told(context, looks)?;
    }
    let is_flat = parents <= 1;
    if draft.len() == 1 {
        check_told(context, "it is one record, without children")?;
    } else if is_flat && unused_texts > 2 * draft.len() {
        check_told(
            context,
            "it is a flat list of records, and most of its texts name no node",
        )?;
    } else if 10 * strings > draft.len() && strings > 2 {
        check_told(
            context,
            "many keys have a text as their value, as in settings or a single record",
        )?;
    }
    context.notes.count(
        "Skipped",
        details,
        "field",
        " such as \"description\", which name no node",
    );
    Ok(TaxonomyFormat::Json.description())
}

/// Refuses what does not look like a taxonomy, unless the user says that it is one.
fn check_told(context: &Context<'_>, looks: &str) -> Result<()> {
    match context.options.taxonomy_format {
        Some(_) => Ok(()),
        None => Err(
            Error::new(format!("there is no hierarchy here: {looks}")).offer(
                "taxonomy_format",
                "json",
                "read the keys and the values as nodes all the same",
            ),
        ),
    }
}
