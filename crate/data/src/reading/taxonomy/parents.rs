//! Tables with a row for each node: its id, its parent's, and perhaps its name.

use std::collections::{HashMap, HashSet};

use super::Draft;
use crate::common::{Error, Result, count, listed};
use crate::reading::cell::gap::is_missing;
use crate::reading::cell::number::without_zero_fraction;
use crate::reading::context::Context;
use crate::reading::table::Table;
use crate::reading::{TaxonomyFormat, headings};

#[derive(Clone, Copy)]
pub(super) struct Columns {
    pub(super) id: usize,
    pub(super) parent: usize,
    pub(super) name: Option<usize>,
}

impl Columns {
    /// By the header, if it has a parent column and the cells bear that out.
    pub(super) fn named(table: &Table) -> Option<Self> {
        let all = |test: fn(&str) -> bool| {
            (0..table.width()).filter(move |&column| test(&table.names[column]))
        };
        let is_own = |column: &usize| !headings::mentions_parent(&table.names[*column]);
        let keys: Vec<_> = all(headings::is_child)
            .chain(all(headings::is_id))
            .chain(all(headings::is_node))
            .chain(all(headings::is_name))
            .chain(0..table.width().min(2))
            .filter(is_own)
            .take(8)
            .collect();
        // The parent column refers to whichever column shares the most values with it.
        let pairs = all(headings::is_parent)
            .chain(all(headings::mentions_parent))
            .take(4)
            .flat_map(|parent| keys.iter().map(move |&id| (id, parent)));
        let (id, parent) = pairs.min_by_key(|&(id, parent)| {
            let ids = table.distinct(id);
            table
                .column(parent)
                .filter(|cell| !ids.contains(without_zero_fraction(cell)))
                .count()
        })?;
        let (ids, parents) = (table.distinct(id), table.distinct(parent));
        let parents = || {
            parents
                .iter()
                .filter(|cell| !is_missing(cell) && !matches!(**cell, "0" | "-1"))
        };
        let names_id = |cell: &&&str| {
            ids.contains(**cell)
                || cell
                    .split(['|', ';'])
                    .any(|part| ids.contains(without_zero_fraction(part.trim())))
        };
        let refers = parents().filter(names_id).count() * 2 >= parents().count().max(1);
        // Top nodes often have no row of their own, but then the table holds nothing else.
        let is_bare = (0..table.width())
            .filter(|&column| column != id && column != parent)
            .all(|column| {
                let name = &table.names[column];
                headings::is_name(name) || headings::is_id(name) || headings::is_node_detail(name)
            });
        let is_spelled_out = headings::key(&table.names[parent]) != "pid";
        let is_edge_list = headings::is_child(&table.names[id]);
        let is_headed = headings::is_parent(&table.names[parent]);
        (refers || (is_headed && (is_edge_list || (is_bare && is_spelled_out)))).then(|| Self {
            id,
            parent,
            name: name_column(table, &[id, parent]),
        })
    }

    pub(super) fn format(self, table: &Table) -> TaxonomyFormat {
        match headings::is_child(&table.names[self.id]) {
            false => TaxonomyFormat::IdParent,
            true if self.parent < self.id => TaxonomyFormat::ParentChild,
            true => TaxonomyFormat::ChildParent,
        }
    }

    /// By the values: a first column that never repeats, and another that mostly refers to it.
    pub(super) fn unnamed(table: &Table) -> Option<Self> {
        let ids = table.distinct(0);
        let refers = |&column: &usize| {
            table
                .column(column)
                .filter(|cell| ids.contains(cell))
                .count()
                * 2
                >= table.len()
                && table.distinct(column).len() < ids.len()
        };
        let parent = (1..table.width().min(4))
            .find(refers)
            .filter(|_| ids.len() == table.len())?;
        Some(Self {
            id: 0,
            parent,
            name: name_column(table, &[0, parent]),
        })
    }
}

/// A column of names for display: called so if there is a header, and different for most nodes.
pub(super) fn name_column(table: &Table, taken: &[usize]) -> Option<usize> {
    let nodes = table.distinct(taken[0]).len();
    let is_plain = |&column: &usize| !table.has_header || headings::is_name(&table.names[column]);
    // "title.en" or "name_en", among the same in other languages.
    let is_english = |&column: &usize| {
        let parts = table.names[column].rsplit_once(['.', '_']);
        parts.is_some_and(|(name, language)| headings::is_name(name) && language == "en")
    };
    let free = || (0..table.width()).filter(|column| !taken.contains(column));
    free()
        .filter(is_plain)
        .chain(free().filter(is_english))
        .take(8)
        .find(|&column| table.distinct(column).len() * 2 > nodes)
}

pub(super) fn read(
    table: &Table,
    columns: Columns,
    draft: &mut Draft,
    context: &mut Context<'_>,
) -> Result<()> {
    let row_of: HashMap<_, _> = table.column(columns.id).zip(0..).collect();
    let is_edge_list = headings::is_child(&table.names[columns.id]);
    // Where rows are nodes, 0 and -1 stand for no parent; in an edge list they are names.
    let is_none = |parent: &str| {
        parent.is_empty()
            || (!row_of.contains_key(parent)
                && (is_missing(parent) || (!is_edge_list && matches!(parent, "0" | "-1"))))
    };
    let lists_children = headings::key(&table.names[columns.id]) == "children";
    let levels = headings::levels(&table.names, &Vec::from_iter(0..table.width()));
    let name = |row| {
        let deepest = || {
            levels
                .iter()
                .rev()
                .map(|&level| table.cell(row, level))
                .find(|cell| !cell.is_empty())
        };
        columns
            .name
            .map(|name| table.cell(row, name))
            .or_else(deepest)
            .unwrap_or_default()
    };
    let mut unlisted = Vec::new();
    for row in 0..table.len() {
        let mut add = || {
            let (cell, parents) = (table.cell(row, columns.id), table.cell(row, columns.parent));
            if cell.is_empty() {
                return Err(Error::new(format!(
                    "this row has nothing under {}",
                    listed([&table.names[columns.id]])
                )));
            }
            let marks: &[char] = if row_of.contains_key(parents) || is_edge_list {
                &[]
            } else if parents
                .split([' ', ','])
                .all(|part| part.is_empty() || row_of.contains_key(part))
            {
                &[' ', ',']
            } else {
                &['|', ';']
            };
            for id in cell
                .split(|letter| lists_children && matches!(letter, '|' | ';' | ','))
                .map(str::trim)
            {
                for parent in parents.split(marks).map(str::trim) {
                    // A column of numbers with blanks in it is often saved as 12.0.
                    let parent = Some(without_zero_fraction(parent))
                        .filter(|whole| !row_of.contains_key(parent) && row_of.contains_key(whole))
                        .unwrap_or(parent);
                    let node = if is_none(parent) {
                        draft.node(id)?
                    } else {
                        draft.link(parent, id)?
                    };
                    draft.rename(node, name(row));
                    unlisted.extend(
                        (!is_edge_list && !is_none(parent) && !row_of.contains_key(parent))
                            .then_some(parent),
                    );
                }
            }
            Ok(())
        };
        add().map_err(|error| error.at(table.line(row)))?;
    }
    let mut seen = HashSet::new();
    unlisted.retain(|parent| seen.insert(*parent));
    if !unlisted.is_empty() {
        context.notes.add(format!(
            "Added {} without a row in the file: {}.",
            count(unlisted.len(), "parent"),
            listed(unlisted)
        ));
    }
    note_disagreements(table, columns, &levels, &row_of, context);
    Ok(())
}

/// Some tables give each node's path in level columns too, and not always the same one.
fn note_disagreements(
    table: &Table,
    columns: Columns,
    levels: &[usize],
    row_of: &HashMap<&str, usize>,
    context: &mut Context<'_>,
) {
    let path = |row| {
        levels
            .iter()
            .map(|&level| table.cell(row, level))
            .filter(|cell| !cell.is_empty())
            .collect::<Vec<_>>()
    };
    let disagrees = |&row: &usize| {
        row_of
            .get(table.cell(row, columns.parent))
            .is_some_and(|&parent| {
                path(row)
                    .split_last()
                    .is_some_and(|(_, above)| above != path(parent))
            })
    };
    let names: Vec<_> = (0..table.len())
        .filter(disagrees)
        .map(|row| table.cell(row, columns.name.unwrap_or(columns.id)))
        .collect();
    if !names.is_empty() {
        let note = format!(
            "Followed the parent column in {} where the level columns disagree with it: {}.",
            count(names.len(), "row"),
            listed(names)
        );
        context.notes.decided("taxonomy_format", note);
    }
}
