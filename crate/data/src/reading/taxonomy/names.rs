//! A file of names for a taxonomy that has only ids.

use std::collections::HashMap;

use nhsvm::{Node, Taxonomy};
use serde_json::Value;

use super::{Declared, ncbi};
use super::{PATH_JOINT, paths};
use crate::common::text::{numbered_lines, tidy};
use crate::common::{Error, Result, count, listed, quoted};
use crate::reading::cell::number::without_zero_fraction;
use crate::reading::context::Context;
use crate::reading::file::content::Content;
use crate::reading::file::syntax::Syntax;
use crate::reading::file::{json, yaml};
use crate::reading::table::{Table, delimited, records, xlsx};
use crate::reading::{Header, headings};

/// Gives the nodes the names that the file has for their ids. Ids stay as they are.
pub(crate) fn rename(
    declared: &mut Declared,
    content: &Content<'_>,
    context: &mut Context<'_>,
) -> Result<()> {
    let taxonomy = &declared.taxonomy;
    let own = usize::from(taxonomy.has_virtual_root())..taxonomy.len();
    let mut nodes_of = declared
        .codes
        .iter()
        .map(|(code, nodes)| (code.as_str(), nodes.clone()))
        .collect::<HashMap<_, _>>();
    for node in own.clone() {
        let key = if declared.has_path_ids {
            taxonomy.name(node)
        } else {
            taxonomy.id(node)
        };
        nodes_of.entry(key).or_default().push(node);
    }
    // Labels such as 01.1.2 were read as paths, and a file of names spells them as the labels did.
    let marks = context
        .options
        .path_separator
        .as_deref()
        .into_iter()
        .chain(paths::separators().map(|mark| -> &str { mark }));
    let at_path = |id: &str| {
        marks
            .clone()
            .filter(|_| declared.has_path_ids)
            .find_map(|mark| {
                taxonomy
                    .find(&Vec::from_iter(paths::split(id, Some(mark))).join(PATH_JOINT))
                    .filter(|node| own.contains(node))
            })
    };
    let find = |id: &str| {
        let id = id
            .strip_prefix('<')
            .and_then(|rest| rest.strip_suffix('>'))
            .unwrap_or(id);
        nodes_of
            .get(id)
            .or_else(|| nodes_of.get(without_zero_fraction(id)))
    };
    let mut names = vec![None::<String>; taxonomy.len()];
    let pairs = pairs(
        content,
        &|id| find(id).is_some() || at_path(id).is_some(),
        context,
    )?;
    let has_paths = pairs
        .iter()
        .any(|(id, _)| find(id).is_none() && at_path(id).is_some());
    for (id, name) in pairs {
        let nodes = if has_paths {
            Vec::from_iter(at_path(&id))
        } else {
            find(&id).cloned().unwrap_or_default()
        };
        for node in nodes.into_iter().filter(|_| !name.is_empty()) {
            if let Some(other) = names[node]
                .replace(name.clone())
                .filter(|other| *other != name)
            {
                return Err(Error::new(format!(
                    "the id {} has two names, {}",
                    quoted(&id),
                    listed([other, name])
                )));
            }
        }
    }
    let unnamed: Vec<_> = own
        .clone()
        .filter(|&node| names[node].is_none())
        .map(|node| taxonomy.id(node))
        .collect();
    if unnamed.len() == own.len() {
        return Err(Error::new(format!(
            "it names none of the taxonomy's ids, such as {}",
            listed(unnamed.iter().rev().take(3))
        )));
    }
    if !unnamed.is_empty() {
        context.notes.add(format!(
            "Found no name for {}: {}.",
            count(unnamed.len(), "node"),
            listed(unnamed)
        ));
    }
    let named = |(node, name): (usize, Option<String>)| Node {
        id: taxonomy.id(node).into(),
        name: name.unwrap_or_else(|| taxonomy.name(node).into()),
    };
    let renamed = Taxonomy::new(
        names.into_iter().enumerate().map(named).collect(),
        &taxonomy.edges().collect::<Vec<_>>(),
    )?;
    // Labels that used the old names must still find their nodes.
    let moved = |nodes: Vec<usize>| {
        let mut nodes: Vec<_> = nodes
            .into_iter()
            .filter_map(|node| renamed.find(taxonomy.id(node)))
            .collect();
        nodes.sort_unstable();
        nodes.dedup();
        nodes
    };
    let is_code = |key: &str| taxonomy.find(key).is_none() || declared.has_path_ids;
    let codes = nodes_of
        .into_iter()
        .filter(|(key, _)| is_code(key))
        .map(|(key, nodes)| (key.to_owned(), moved(nodes)))
        .collect();
    (declared.taxonomy, declared.codes) = (renamed, codes);
    Ok(())
}

/// The ids and names in the file.
fn pairs(
    content: &Content<'_>,
    is_id: &dyn Fn(&str) -> bool,
    context: &mut Context<'_>,
) -> Result<Vec<(String, String)>> {
    let owned = |(id, name): (&str, &str)| (id.to_owned(), name.trim().to_owned());
    let grid = match content {
        Content::Workbook(bytes) => xlsx::read(
            bytes,
            "names_sheet",
            context.options.names_sheet.as_deref(),
            context,
        )?,
        Content::Parquet(bytes) => {
            return of_table(
                &crate::reading::table::parquet::read(bytes, context)?,
                is_id,
            );
        }
        Content::Text(Syntax::NcbiDump, text) => return Ok(ncbi::names(text).map(owned).collect()),
        Content::Text(Syntax::Json, text) => return of_json(text, is_id, context),
        Content::Text(Syntax::Yaml, text) => {
            return of_json(&yaml::to_json(text, context.limits)?, is_id, context);
        }
        Content::Text(_, text) => {
            // Names have commas, so a line that is an id, a space and the rest is tried first.
            let spaced = numbered_lines(text).filter_map(|(_, line)| line.trim().split_once(' '));
            let spaced = spaced.map(|(id, name)| {
                (
                    id.trim_end_matches(':'),
                    name.trim_start_matches(['-', '=', ':', ' ']),
                )
            });
            let spaced: Vec<_> = spaced.filter(|(id, _)| is_id(id)).map(owned).collect();
            match delimited::sniff(text) {
                Some((mark, _)) if spaced.is_empty() || mark == '\t' => {
                    delimited::split(text, mark, context.limits)?
                }
                _ => return Ok(spaced),
            }
        }
    };
    let has_no_header = grid.len() > 0 && grid.cells(0).any(is_id);
    of_table(
        &Table::from_grid(
            grid,
            "",
            has_no_header.then_some(Header::No),
            &Default::default(),
            context,
        )?,
        is_id,
    )
}

/// A map between ids and names, either way round, or a list of records.
fn of_json(
    text: &str,
    is_id: &dyn Fn(&str) -> bool,
    context: &mut Context<'_>,
) -> Result<Vec<(String, String)>> {
    let entries = |map: &serde_json::Map<String, Value>| {
        let entry = |(key, value): (&String, &Value)| {
            Some((tidy(key.trim()).into_owned(), json::scalar(value)?))
        };
        map.iter().map(entry).collect::<Option<Vec<_>>>()
    };
    match json::parse(text)
        .ok()
        .as_ref()
        .and_then(Value::as_object)
        .and_then(entries)
    {
        Some(pairs) if pairs.iter().any(|(key, _)| is_id(key)) => Ok(pairs),
        Some(pairs) => Ok(pairs.into_iter().map(|(name, id)| (id, name)).collect()),
        None => of_table(
            &records::read(
                text,
                "names_sheet",
                context.options.names_sheet.as_deref(),
                context,
            )?,
            is_id,
        ),
    }
}

fn of_table(table: &Table, is_id: &dyn Fn(&str) -> bool) -> Result<Vec<(String, String)>> {
    let columns = || 0..table.width().min(64);
    let known = |&column: &usize| {
        table
            .distinct(column)
            .into_iter()
            .filter(|cell| is_id(cell))
            .count()
    };
    let ids = columns().rev().max_by_key(known).unwrap_or(0);
    let is_worded = |&column: &usize| {
        column != ids
            && table
                .column(column)
                .any(|cell| cell.contains(char::is_alphabetic))
    };
    let names = columns()
        .filter(is_worded)
        .min_by_key(|&column| {
            (
                !headings::is_name(&table.names[column]),
                table.len() - table.distinct(column).len(),
            )
        })
        .ok_or_else(|| Error::new("a file of names needs a column of ids and a column of names"))?;
    table.check_widths(0)?;
    Ok(table
        .column(ids)
        .zip(table.column(names))
        .map(|(id, name)| (id.into(), name.into()))
        .collect())
}
