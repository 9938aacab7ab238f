//! Parquet files. Their columns become records, which are then read as JSON's are.

mod pages;
mod values;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use bytes::Bytes;
use parquet::file::metadata::{ParquetMetaData, ParquetMetaDataReader};
use parquet::schema::types::ColumnDescriptor;
use serde_json::{Map, Value};

use super::profile::{self, Shape};
use super::{Table, records};
use crate::common::{Error, Result, count, listed};
use crate::reading::context::Context;
use crate::reading::headings;
use crate::reading::limits::Limits;
use crate::reading::roles::role::Role;

/// One of the file's leaf columns.
struct Column {
    /// The keys that lead to it, without those that only wrap a list.
    keys: Vec<String>,
    cells: Vec<Value>,
    is_string: bool,
    has_class_names: bool,
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("this is not a readable Parquet file ({cause})"))
}

pub(crate) fn read(bytes: &[u8], context: &mut Context<'_>) -> Result<Table> {
    // The library trusts a file's own lengths in places, and panics where they are false.
    let read = catch_unwind(AssertUnwindSafe(|| columns(bytes, context.limits)));
    let (mut columns, unread) = read.unwrap_or_else(|_| Err(damaged("its pages are damaged")))?;
    if !unread.is_empty() {
        context.notes.add(format!(
            "Left out {} of images or other binary data: {}.",
            count(unread.len(), "column"),
            listed(unread)
        ));
    }
    let rows = columns.first().map_or(0, |column| column.cells.len());
    let record = |row: usize| {
        let fields = columns
            .iter_mut()
            .map(|column| (column.keys.join("."), column.cells[row].take()));
        Ok((row + 1, Map::from_iter(fields).into()))
    };
    let mut table = records::tabulate((0..rows).map(record), "Parquet", context)?;
    let places = |test: fn(&Column) -> bool| {
        let names = columns
            .iter()
            .filter(|column| test(column))
            .map(|column| column.keys.join("."));
        Vec::from_iter(names.filter_map(|name| table.names.iter().position(|other| *other == name)))
    };
    let (strings, named) = (
        places(|column| column.is_string),
        places(|column| column.has_class_names),
    );
    table.strings = strings;
    for label in labels(&table, named) {
        table.declared_roles[label] = Some(Role::Label);
    }
    Ok(table)
}

/// The columns that hold the names of classes: `label_text` beside a numbered `label`, or else those
/// that Hugging Face has `named`, unless another is headed as the label.
fn labels(table: &Table, named: Vec<usize>) -> Vec<usize> {
    let headed = Vec::from_iter(
        (0..table.width()).filter(|&column| headings::is_label(&table.names[column])),
    );
    let spelled_out = |&label: &usize| {
        let names = ["text", "name", "str"].map(|end| headings::key(&table.names[label]) + end);
        let column = table
            .names
            .iter()
            .position(|name| names.contains(&headings::key(name)))?;
        (profile::shape(table, label) == Shape::Integers).then_some(column)
    };
    match headed.iter().find_map(spelled_out) {
        Some(column) => vec![column],
        None if headed.is_empty() => named,
        None => Vec::new(),
    }
}

/// The columns that can be read, and the names of the others.
fn columns(bytes: &[u8], limits: &Limits) -> Result<(Vec<Column>, Vec<String>)> {
    let file = Arc::new(Bytes::copy_from_slice(bytes));
    let metadata = ParquetMetaDataReader::new()
        .parse_and_finish(&*file)
        .map_err(damaged)?;
    check_size(&metadata, limits)?;
    let (features, mut columns, mut unread) = (features(&metadata), Vec::new(), Vec::new());
    for (place, column) in metadata
        .file_metadata()
        .schema_descr()
        .columns()
        .iter()
        .enumerate()
    {
        let keys = keys(column);
        if !values::is_readable(column) {
            unread.push(keys.join("."));
            continue;
        }
        let mut cells = Vec::new();
        for group in metadata.row_groups() {
            let rows = usize::try_from(group.num_rows()).map_err(damaged)?;
            let pages = pages::open(&file, group.column(place), rows).map_err(damaged)?;
            cells.extend(values::read(column, pages, rows, limits)?);
        }
        let names = class_names(&features, &keys);
        if let Some(names) = names {
            cells.iter_mut().for_each(|cell| name_classes(cell, names));
        }
        columns.push(Column {
            is_string: values::is_string(column),
            has_class_names: names.is_some(),
            keys,
            cells,
        });
    }
    Ok((columns, unread))
}

fn check_size(metadata: &ParquetMetaData, limits: &Limits) -> Result<()> {
    let sum = |numbers: &mut dyn Iterator<Item = i64>| {
        numbers.map(i64::unsigned_abs).fold(0, u64::saturating_add)
    };
    let rows = sum(&mut metadata.row_groups().iter().map(|group| group.num_rows()));
    limits.check_count(
        "row",
        usize::try_from(rows).unwrap_or(usize::MAX),
        limits.rows,
    )?;
    let chunks = || {
        metadata
            .row_groups()
            .iter()
            .flat_map(|group| group.columns())
            .filter(|chunk| values::is_readable(chunk.column_descr()))
    };
    let bytes = sum(&mut chunks().map(|chunk| {
        chunk
            .uncompressed_size()
            .max(chunk.num_values().saturating_mul(8))
    }));
    limits.check_bytes(
        "unpacked, the file is at least",
        bytes,
        limits.unpacked_bytes,
    )
}

fn keys(column: &ColumnDescriptor) -> Vec<String> {
    let wraps_list = |key: &&String| {
        column.max_rep_level() > 0
            && ["list", "element", "item", "array", "bag", "array_element"].contains(&key.as_str())
    };
    let (first, rest) = column
        .path()
        .parts()
        .split_at(column.path().parts().len().min(1));
    first
        .iter()
        .chain(rest.iter().filter(|key| !wraps_list(key)))
        .cloned()
        .collect()
}

/// What Hugging Face says of each column.
fn features(metadata: &ParquetMetaData) -> Value {
    let mut entries = metadata
        .file_metadata()
        .key_value_metadata()
        .into_iter()
        .flatten();
    let text = entries
        .find(|entry| entry.key == "huggingface")
        .and_then(|entry| entry.value.as_deref());
    text.and_then(|text| serde_json::from_str::<Value>(text).ok())
        .unwrap_or_default()["info"]["features"]
        .clone()
}

fn class_names<'a>(features: &'a Value, keys: &[String]) -> Option<&'a Vec<Value>> {
    fn item(feature: &Value) -> &Value {
        feature
            .get("feature")
            .or(feature.get(0))
            .map_or(feature, item)
    }
    keys.iter().fold(features, |outer, key| item(&outer[key]))["names"].as_array()
}

/// The class -1 is none.
fn name_classes(cell: &mut Value, names: &[Value]) {
    match cell {
        Value::Array(items) => items.iter_mut().for_each(|item| name_classes(item, names)),
        _ if *cell == -1 => *cell = Value::Null,
        _ => {
            if let Some(name) = cell.as_u64().and_then(|class| names.get(class as usize)) {
                *cell = name.clone();
            }
        }
    }
}
