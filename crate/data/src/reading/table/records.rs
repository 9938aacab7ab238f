//! JSON and JSON Lines whose items are rows.

use std::collections::HashMap;

use serde_json::Value;
use serde_json::value::RawValue;

use super::{Grid, Table, documents};
use crate::common::text::tidy;
use crate::common::{Error, Result, quoted};
use crate::reading::cell::list::List;
use crate::reading::cell::number::is_number;
use crate::reading::context::Context;
use crate::reading::file::json::{invalid, mend, parse_mended, scalar};
use crate::reading::headings;

/// What stands between the items of a list that is not a label, once it is a cell.
pub(crate) const LIST_JOINT: &str = " | ";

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

    let mut records = Records::default();
    let mut grid = Grid::new(context.limits);
    let (mut line, mut offset) = (1, 0);
    let (mut rows, mut reannotated) = (Vec::new(), 0);
    for item in &items {
        let start = item.get().as_ptr().addr() - text.as_ptr().addr();
        line += text[offset..start].matches('\n').count();
        offset = start;
        let mut cells = Vec::new();
        let item = parse_mended(item.get(), line)?;
        let (record, has_more) = documents::label_studio_record(&item).unwrap_or((item, false));
        reannotated += usize::from(has_more);
        records
            .flatten("", &record, &mut cells, context)
            .map_err(|error| error.at(line))?;
        rows.push((line, cells));
    }
    context.notes.count(
        "Took the first annotation of",
        reannotated,
        "task",
        " with several",
    );
    let size = records.names.len() as u64 * rows.len() as u64 * size_of::<usize>() as u64;
    context.limits.check_bytes(
        "as a table, the records are",
        size,
        context.limits.unpacked_bytes,
    )?;
    let separators: Vec<_> = (0..records.names.len())
        .map(|column| records.list_separator(column, context))
        .collect();
    let are_lists = items.iter().all(|item| item.get().starts_with('['));
    for (line, cells) in rows {
        let mut row = vec![String::new(); records.names.len()];
        cells
            .into_iter()
            .for_each(|(column, parts)| row[column] = parts.join(separators[column]));
        row.iter().for_each(|cell| grid.push(cell));
        if are_lists {
            grid.end_row(line)
        } else {
            grid.keep_row(line)
        }?;
    }
    if are_lists {
        let table = Table::from_grid(
            grid,
            format,
            context.options.header,
            &Default::default(),
            context,
        )?;
        return Ok(Table {
            stores_numbers: true,
            ..table
        });
    }
    Ok(Table {
        stores_numbers: true,
        has_joined_lists: separators.contains(&" > "),
        ..Table::named(grid, records.names, format)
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
                && (headings::is_label(name)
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
                || (has_containers && (headings::is_label(name) || value[0][0].is_string()));
            !name.is_empty() && is_labels && List::of(&value.to_string()).is_some()
        };
        let parts = match value {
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
                shape.has_paths |= part.contains('>');
            }
        }
        cells.push((column, parts));
        Ok(())
    }

    /// A list is a path if its column is called so, or if every name keeps its place.
    fn list_separator(&self, column: usize, context: &mut Context<'_>) -> &'static str {
        let name = &self.names[column];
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
