//! Each row's labels as the file spells them, whichever way its columns hold them.

use std::collections::HashMap;

use super::lookup::Lookup;
use super::sets;
use crate::common::{Error, Result, quoted};
use crate::reading::cell::gap::{GapWords, is_missing};
use crate::reading::cell::list::{List, truth, uris};
use crate::reading::cell::number::without_zero_fraction;
use crate::reading::context::Context;
use crate::reading::headings;
use crate::reading::table::{Table, orange};
use crate::reading::taxonomy::{PATH_JOINT, paths};

/// A table's label column, its level columns from the top, or a 0/1 column for each label.
#[derive(Clone)]
pub(crate) struct LabelColumns {
    pub(crate) places: Vec<usize>,
    pub(crate) are_indicators: bool,
}

/// One text, which may yet prove to be a path, or the names along a path.
pub(super) type Spelling = Vec<String>;

pub(crate) struct Spelled<'a> {
    pub(super) table: &'a Table,
    pub(super) heading: &'a str,
    pub(super) has_levels: bool,
    /// The distinct labels, each with the first row that has it.
    pub(super) labels: Vec<(Spelling, usize)>,
    /// Each row's labels, by their places in `labels`.
    pub(super) rows: Vec<Vec<usize>>,
}

impl<'a> Spelled<'a> {
    /// A taxonomy, if there is one, tells a label with a comma in it from two labels.
    pub(crate) fn read(
        table: &'a Table,
        columns: &LabelColumns,
        lookup: Option<&Lookup<'_>>,
        context: &mut Context<'_>,
    ) -> Result<Self> {
        let places = &columns.places;
        let has_levels = places.len() > 1 && !columns.are_indicators;
        let mut spelled = Self {
            table,
            heading: &table.names[places[0]],
            has_levels,
            labels: Vec::new(),
            rows: Vec::new(),
        };
        let in_cells = if places.len() == 1 {
            cell_labels(table, places[0], lookup, context)?
        } else {
            HashMap::new()
        };
        let (mut known, mut gaps, mut holes) =
            (HashMap::<Spelling, usize>::new(), GapWords::default(), 0);
        let is_class = |names: &[&str]| {
            context.options.na_is_class
                || lookup.is_some_and(|lookup| !lookup.find_path(names).is_empty())
        };
        for row in 0..table.len() {
            let mut labels = if columns.are_indicators {
                indicated(table, row, places)?
            } else if has_levels {
                let mut names = table.levels(row, places);
                names
                    .iter_mut()
                    .for_each(|name| *name = without_zero_fraction(name));
                while let Some(&last) = names.last().filter(|last| {
                    last.is_empty() || (is_gap(last, names.len()) && !is_class(&names))
                }) {
                    gaps.add(last);
                    names.pop();
                }
                if names.first().is_some_and(|top| top.is_empty()) {
                    let cause = format!(
                        "the top level {} is blank, but a level below it is not",
                        quoted(spelled.heading)
                    );
                    return Err(Error::new(cause).at(table.line(row)));
                }
                holes += usize::from(names.contains(&""));
                vec![
                    names
                        .into_iter()
                        .filter(|name| !name.is_empty())
                        .map(String::from)
                        .collect(),
                ]
            } else {
                in_cells[table.cell(row, places[0])].clone()
            };
            labels.retain(|label| match &label[..] {
                [text]
                    if places.len() == 1
                        && is_gap(text, 1)
                        && (text.is_empty() || !is_class(&[text])) =>
                {
                    gaps.add(text);
                    false
                }
                names => !names.is_empty(),
            });
            let place = |label| {
                *known.entry(label).or_insert_with_key(|label| {
                    spelled.labels.push((label.clone(), row));
                    spelled.labels.len() - 1
                })
            };
            let places = labels.into_iter().map(place).collect();
            spelled.rows.push(places);
        }
        gaps.report(
            if has_levels {
                "the end of a path"
            } else {
                "no label"
            },
            &mut context.notes,
        );
        context.notes.count(
            "Closed a blank level in the middle of the path in",
            holes,
            "row",
            "",
        );
        Ok(spelled)
    }
}

/// "None" and "-" can be classes at the top, so fewer words mean "no label" than end a path.
fn is_gap(name: &str, depth: usize) -> bool {
    is_missing(name) && (depth > 1 || (!name.eq_ignore_ascii_case("none") && name != "-"))
}

fn indicated(table: &Table, row: usize, columns: &[usize]) -> Result<Vec<Spelling>> {
    let mut labels = Vec::new();
    for &column in columns {
        let (cell, name) = (table.cell(row, column), &table.names[column]);
        let fault = || {
            Error::new(format!(
                "{} must be 0 or 1, not {}",
                quoted(name),
                quoted(cell)
            ))
            .at(table.line(row))
        };
        labels.extend(truth(cell).ok_or_else(fault)?.then(|| vec![name.clone()]));
    }
    Ok(labels)
}

/// The labels in each distinct cell of a column.
fn cell_labels<'a>(
    table: &'a Table,
    column: usize,
    lookup: Option<&Lookup<'_>>,
    context: &mut Context<'_>,
) -> Result<HashMap<&'a str, Vec<Spelling>>> {
    let (heading, path_separator) = (
        &table.names[column],
        context.options.path_separator.as_deref(),
    );
    let mut labels = HashMap::new();
    let firsts = table
        .column(column)
        .enumerate()
        .filter(|(_, cell)| labels.insert(*cell, Vec::new()).is_none());
    let cells: Vec<_> = firsts
        .map(|(row, cell)| (table.line(row), cell, List::of(cell)))
        .collect();
    // "[draft]" is a name, unless all the cells are lists and some have several items.
    let are_all_lists = cells
        .iter()
        .all(|(_, cell, list)| list.is_some() || is_missing(cell))
        && cells.iter().any(|(_, _, list)| {
            list.as_ref()
                .is_some_and(|list| list.items.len() > 1 || lookup.is_some())
        });
    let (mut lists, mut plain) = (Vec::new(), Vec::new());
    for (line, cell, list) in &cells {
        match (
            list.as_ref().filter(|list| {
                !list.is_bare || (are_all_lists && !lookup.is_some_and(|lookup| lookup.knows(cell)))
            }),
            uris(cell),
        ) {
            (Some(list), _) => lists.push((*cell, list)),
            (_, Some(uris)) => {
                _ = labels.insert(cell, uris.into_iter().map(|uri| vec![uri.into()]).collect())
            }
            _ => plain.push((*line, *cell)),
        }
    }

    let are_paths = match (path_separator, lookup) {
        (Some("none"), _) | (_, Some(_)) => false,
        _ => sets::are_paths(&Vec::from_iter(lists.iter().map(|list| list.1))),
    };
    if are_paths {
        context.notes.decided(
            "path_separator",
            format!(
                "The lists in {} were read as paths, top first.",
                quoted(heading)
            ),
        );
    }
    for (cell, list) in lists {
        let names: Vec<_> = list.items.iter().flatten().map(String::as_str).collect();
        let is_flat =
            names.len() == list.items.len() && !names.iter().any(|name| name.contains('>'));
        let is_path = || {
            lookup.map_or(
                are_paths
                    || (headings::is_path(heading)
                        && !cell.contains('{')
                        && path_separator != Some("none")),
                |lookup| lookup.find_path(&names).len() == 1,
            )
        };
        labels.insert(
            cell,
            if is_flat && is_path() {
                vec![list.items.concat()]
            } else {
                list.items.clone()
            },
        );
    }

    let told = sets::told(context);
    let has_bars = path_separator != Some("|") && told.is_none();
    let mark = match told {
        Some(told) => told,
        None if lookup.is_some()
            || table.has_joined_lists
            || table.declared_roles[column].is_some_and(|_| table.format != orange::FORMAT) =>
        {
            None
        }
        None if has_bars && plain.iter().any(|(_, cell)| cell.contains('|')) => None,
        None => sets::mark(&plain, heading, context)?,
    };
    for (_, cell) in plain {
        let parted = |mark| paths::split(cell, mark).collect::<Vec<_>>();
        let mut parts = parted(mark.or(has_bars.then_some("|")));
        if let Some(lookup) = lookup.filter(|_| told.is_none()) {
            // A list in JSON that looked like a path may be a set after all.
            let marks = sets::DOUBTFUL_MARKS
                .into_iter()
                .chain(table.has_joined_lists.then_some(PATH_JOINT));
            match parts.len() {
                _ if lookup.knows(cell) => parts = vec![cell],
                1 => parts = lookup.labels_in(cell, marks).unwrap_or(parts),
                _ => {}
            }
        }
        labels.insert(
            cell,
            parts.into_iter().map(|part| vec![part.into()]).collect(),
        );
    }
    Ok(labels)
}
