//! JSON and JSON Lines whose items are rows.

use std::collections::HashMap;

use serde_json::Value;
use serde_json::value::RawValue;

use super::label_studio::Tasks;
use super::{Grid, Table, documents};
use crate::common::text::tidy;
use crate::common::{Error, Result, quoted};
use crate::reading::cell::list::List;
use crate::reading::cell::list::are_multi_hot;
use crate::reading::cell::number::is_number;
use crate::reading::context::Context;
use crate::reading::file::json::{invalid, mend, parse_mended, scalar};
use crate::reading::headings;
use crate::reading::taxonomy::paths;

/// What stands between the items of a list that is not a label, once it is a cell.
pub(crate) const LIST_JOINT: &str = " | ";

/// A list of 0s and 1s keeps its brackets, for the label's reader.
const FLAG_JOINT: &str = ", ";

/// A record's line, and the parts of each of its cells by column.
type Row = (usize, Vec<(usize, Vec<String>)>);

/// `chosen` is the key of the list to read, where an object has several, and `option` is what chooses.
pub(crate) fn read(
    text: &str,
    option: &'static str,
    chosen: Option<&str>,
    context: &mut Context<'_>,
) -> Result<Table> {
    let mut text = mend(text)?;
    if text.trim_start().starts_with('{')
        && let Some(records) = parse_mended(&text, 1)
            .ok()
            .as_ref()
            .and_then(documents::as_records)
    {
        text = Value::from(records).to_string();
    }
    let values = serde_json::Deserializer::from_str(&text).into_iter::<&RawValue>();
    let mut items: Vec<_> = values
        .collect::<serde_json::Result<_>>()
        .map_err(|error| invalid(&error, 1))?;
    let mut format = "JSON Lines";
    if let [only] = items[..]
        && let Some(inner) = rows_within(only, option, chosen, context)?
    {
        (items, format) = (inner, "JSON");
    }
    context
        .limits
        .check_count("row", items.len(), context.limits.rows)?;

    let (mut line, mut offset) = (1, 0);
    let parsed = items.iter().map(|item| {
        let start = item.get().as_ptr().addr() - text.as_ptr().addr();
        line += text[offset..start].matches('\n').count();
        offset = start;
        Ok((line, parse_mended(item.get(), line)?))
    });
    tabulate(parsed, format, context)
}

/// The table of these records, each with its line.
pub(super) fn tabulate(
    items: impl Iterator<Item = Result<(usize, Value)>>,
    format: &'static str,
    context: &mut Context<'_>,
) -> Result<Table> {
    let (mut records, mut tasks, mut rows, mut are_lists) =
        (Records::default(), Tasks::default(), Vec::new(), true);
    for item in items {
        let ((line, item), mut cells) = (item?, Vec::new());
        are_lists &= item.is_array();
        let record = tasks.record(&item).unwrap_or(item);
        records
            .flatten("", &record, &mut cells, context)
            .map_err(|error| error.at(line))?;
        rows.push((line, cells));
    }
    context.notes.count(
        "Took the first annotation of",
        tasks.disputed,
        "task",
        " with several",
    );
    let size = records.names.len() as u64 * rows.len() as u64 * size_of::<usize>() as u64;
    context.limits.check_bytes(
        "as a table, the records are",
        size,
        context.limits.unpacked_bytes,
    )?;
    let joints = Vec::from_iter(
        (0..records.names.len()).map(|column| records.list_joint(column, &rows, context)),
    );
    let mut grid = Grid::new(context.limits);
    for (line, cells) in rows {
        let mut row = vec![String::new(); records.names.len()];
        for (column, parts) in cells {
            row[column] = match joints[column] {
                FLAG_JOINT => format!("[{}]", parts.join(FLAG_JOINT)),
                joint => parts.join(joint),
            };
        }
        row.iter().for_each(|cell| grid.push(cell));
        if are_lists {
            grid.end_row(line)
        } else {
            grid.keep_row(line)
        }?;
    }
    let annotations = (0..records.names.len())
        .filter(|&column| tasks.answers.contains(&records.names[column]))
        .collect();
    let table = match are_lists {
        true => Table::from_grid(
            grid,
            format,
            context.options.header,
            &Default::default(),
            context,
        )?,
        false => Table::named(grid, records.names, format),
    };
    Ok(Table {
        stores_numbers: true,
        has_joined_lists: joints.contains(&" > "),
        annotations,
        ..table
    })
}

/// The items of a list, or of the list of rows within an object.
fn rows_within<'a>(
    value: &'a RawValue,
    option: &'static str,
    chosen: Option<&str>,
    context: &mut Context<'_>,
) -> Result<Option<Vec<&'a RawValue>>> {
    if !value.get().starts_with('{') {
        return Ok(serde_json::from_str(value.get()).ok());
    }
    // One record may have a list of objects among its fields.
    if parse_mended(value.get(), 1).is_ok_and(|record| documents::is_labelled(&record)) {
        return Ok(None);
    }
    let mut lists = documents::lists(value);
    let is_only = lists.len() == 1 && (chosen.is_none() || context.is_test_file);
    match lists
        .iter()
        .position(|(name, _)| Some(name.as_str()) == chosen)
        .or(is_only.then_some(0))
    {
        Some(index) => Ok(Some(lists.swap_remove(index).1)),
        None if lists.is_empty() => Ok(None),
        None => {
            let cause = chosen.map_or(
                "the JSON object holds several lists of rows".into(),
                |chosen| format!("the JSON object has no list {}", quoted(chosen)),
            );
            Err(lists.iter().fold(Error::new(cause), |error, (name, rows)| {
                error.offer(
                    option,
                    name,
                    format!(
                        "read {} ({})",
                        quoted(name),
                        crate::common::count(rows.len(), "row")
                    ),
                )
            }))
        }
    }
}

/// The columns met so far.
#[derive(Default)]
struct Records {
    names: Vec<String>,
    by_key: HashMap<String, usize>,
    lists: HashMap<usize, ListShape>,
}

/// What the lists of names in one column look like.
#[derive(Default)]
struct ListShape {
    /// Each name's place in the first list that had it.
    places: HashMap<String, usize>,
    has_moving_names: bool,
    /// Whether the items are paths themselves.
    has_paths: bool,
    longest: usize,
}

impl Records {
    /// Gives each scalar its own column, named by its keys. A list of names stays in one cell.
    fn flatten(
        &mut self,
        name: &str,
        value: &Value,
        cells: &mut Vec<(usize, Vec<String>)>,
        context: &Context<'_>,
    ) -> Result<()> {
        if name.len() > 1000 {
            return Err(Error::new(format!(
                "the key {} is too long to name a column",
                quoted(name)
            )));
        }
        let mut within = |key: &str, value| {
            self.flatten(
                &if name.is_empty() {
                    key.into()
                } else {
                    format!("{name}.{key}")
                },
                value,
                cells,
                context,
            )
        };
        let is_names = |items: &[Value]| {
            !name.is_empty()
                && ((headings::holds_labels(name) && !items.iter().any(Value::is_object))
                    || (items.iter().all(Value::is_string)
                        && (items.is_empty()
                            || !items.iter().filter_map(Value::as_str).all(is_number))))
        };
        // Lists of paths and Label Studio's objects stay as they are written, for the label's reader.
        let is_nested_list = || {
            let is_marked =
                |item: &Value| item["taxonomy"].is_array() || item["choices"].is_array();
            let has_containers = value
                .as_array()
                .is_some_and(|items| items.iter().any(|item| item.is_array() || item.is_object()));
            let is_labels = is_marked(value)
                || is_marked(&value[0])
                || (has_containers && (headings::holds_labels(name) || value[0][0].is_string()));
            !name.is_empty() && is_labels && List::of(&value.to_string()).is_some()
        };
        let parts = match value {
            // It may be a missing vector, whose numbers have other columns.
            Value::Array(items)
                if items.is_empty() && !headings::holds_labels(name) && !name.is_empty() =>
            {
                return Ok(());
            }
            _ if is_nested_list() => vec![value.to_string()],
            Value::Object(fields) => {
                return fields
                    .iter()
                    .try_for_each(|(key, value)| within(&tidy(key.trim()), value));
            }
            Value::Array(items) if !is_names(items) => {
                return (1..)
                    .zip(items)
                    .try_for_each(|(place, item): (usize, _)| within(&place.to_string(), item));
            }
            Value::Array(items) => items.iter().filter_map(scalar).collect(),
            Value::String(text) => vec![tidy(text).into_owned()],
            _ => Vec::from_iter(scalar(value)),
        };
        let column = *self.by_key.entry(name.to_lowercase()).or_insert_with(|| {
            self.names.push(name.into());
            self.names.len() - 1
        });
        context
            .limits
            .check_count("column", self.names.len(), context.limits.nodes)?;
        if value.is_array() {
            let shape = self.lists.entry(column).or_default();
            shape.longest = shape.longest.max(parts.len());
            for (place, part) in parts.iter().enumerate() {
                shape.has_moving_names |=
                    *shape.places.entry(part.clone()).or_insert(place) != place;
                shape.has_paths |=
                    paths::is_parted(part, context.options.path_separator.as_deref());
            }
        }
        cells.push((column, parts));
        Ok(())
    }

    /// A list is a path if its column is called so, or if every name keeps its place.
    fn list_joint(&self, column: usize, rows: &[Row], context: &mut Context<'_>) -> &'static str {
        let name = &self.names[column];
        let lists = rows
            .iter()
            .flat_map(|row| &row.1)
            .filter(|cell| cell.0 == column && !cell.1.is_empty());
        match self.lists.get(&column).filter(|shape| shape.longest > 1) {
            None => "",
            Some(shape) if shape.has_paths => {
                if headings::mentions_label(name) || headings::is_path(name) {
                    "|"
                } else {
                    LIST_JOINT
                }
            }
            Some(_) if headings::is_path(name) => " > ",
            Some(_)
                if are_multi_hot(lists.map(|cell| cell.1.iter().map(String::as_str).collect())) =>
            {
                FLAG_JOINT
            }
            Some(_) if !headings::mentions_label(name) => LIST_JOINT,
            Some(shape) => {
                let is_path = match context.options.path_separator.as_deref() {
                    Some(separator) => separator != "none",
                    None => !shape.has_moving_names,
                };
                let reading = if is_path {
                    "paths, top first"
                } else {
                    "sets of labels"
                };
                context.notes.decided(
                    "path_separator",
                    format!("The lists in {} were read as {reading}.", quoted(name)),
                );
                if is_path { " > " } else { "|" }
            }
        }
    }
}
