//! Taxonomies whose lines have fields: tells the forms apart, and reads the simple ones.

use std::collections::HashSet;

use super::edges::{self, Pair};
use super::parents::{self, Columns};
use super::paths::PathRow;
use super::{Draft, paths};
use crate::notes::{count, listed};
use crate::number::is_missing;
use crate::roles::profile::{self, Shape};
use crate::roles::words;
use crate::source::Reader;
use crate::table::Table;
use crate::{Error, Result, TaxonomyFormat};

pub(super) fn read(
    table: &Table,
    draft: &mut Draft,
    reader: &mut Reader<'_>,
) -> Result<TaxonomyFormat> {
    if table.len() == 0 {
        return Err(Error::new("the file has a header but no rows"));
    }
    let linked = Columns::named(table);
    let format = match reader.options.taxonomy_format {
        Some(told) => told,
        None => match linked {
            Some(columns) if !words::is_child(&table.names[columns.id]) => TaxonomyFormat::IdParent,
            Some(columns) if columns.parent < columns.id => TaxonomyFormat::ParentChild,
            Some(_) => TaxonomyFormat::ChildParent,
            None => guess(table, reader)?,
        },
    };
    match (format, linked) {
        (TaxonomyFormat::IdParent, _) => {
            let by_place = Columns {
                id: 0,
                parent: 1,
                name: (table.width() > 2).then_some(2),
            };
            let columns = linked
                .or_else(|| Columns::unnamed(table))
                .or((table.width() > 1).then_some(by_place));
            parents::read(
                table,
                columns
                    .ok_or_else(|| Error::new("a table of ids and parents needs two columns"))?,
                draft,
                reader,
            )?;
        }
        (TaxonomyFormat::ParentChild | TaxonomyFormat::ChildParent, Some(columns))
            if reader.options.taxonomy_format.is_none() =>
        {
            table.check_widths(0)?;
            parents::read(table, columns, draft, reader)?;
        }
        (TaxonomyFormat::ParentChild | TaxonomyFormat::ChildParent, _) => {
            edges::read(&pairs(table), format, draft)?
        }
        (TaxonomyFormat::Children, _) => read_children(table, draft)?,
        (TaxonomyFormat::Paths, _)
            if table.width() == 1 || path_column(table, reader).is_some() =>
        {
            let column = path_column(table, reader).unwrap_or(0);
            let codes = code_column(table, &[column]);
            let names = parents::name_column(table, &[column]).filter(|_| table.has_header);
            let cell =
                |row, column: Option<usize>| column.map_or("", |column| table.cell(row, column));
            let rows = (0..table.len()).map(|row| PathRow {
                line: table.line(row),
                path: table.cell(row, column),
                code: cell(row, codes),
                name: cell(row, names),
            });
            paths::read(rows, draft, reader)?;
        }
        _ => read_levels(table, draft, reader)?,
    }
    Ok(format)
}

fn pairs(table: &Table) -> Vec<Pair<'_>> {
    (0..table.len())
        .map(|row| (table.line(row), table.cell(row, 0), table.cell(row, 1)))
        .collect()
}

/// Whether the rows are pairs in which some names stand on both sides.
pub(super) fn is_chained(table: &Table) -> bool {
    table.width() == 2
        && table.is_regular()
        && table
            .distinct(0)
            .intersection(&table.distinct(1))
            .any(|name| {
                table
                    .column(0)
                    .zip(table.column(1))
                    .any(|(a, b)| a == *name && b != a)
            })
}

fn guess(table: &Table, reader: &mut Reader<'_>) -> Result<TaxonomyFormat> {
    if !words::levels(&table.names, &Vec::from_iter(0..table.width())).is_empty() {
        return Ok(TaxonomyFormat::Levels);
    }
    if table
        .column(0)
        .all(|first| first.ends_with(':') || first.contains(": "))
        && !table.has_header
    {
        return Ok(TaxonomyFormat::Children);
    }
    if is_chained(table) && profile::shape(table, 1) != Shape::Paths {
        return edges::order(&pairs(table), reader);
    }
    if table.width() == 1 || path_column(table, reader).is_some() {
        return Ok(TaxonomyFormat::Paths);
    }
    let ask = |choices: &[(&str, TaxonomyFormat)]| {
        let error = Error::new(format!(
            "a line such as {} can be read in more than one way",
            listed([table.filled(0).take(6).collect::<Vec<_>>().join(" ")])
        ))
        .at(table.line(0));
        choices.iter().fold(error, |error, (value, format)| {
            error.offer("taxonomy_format", *value, format.description())
        })
    };
    if table.width() == 2 && table.is_regular() {
        let pairs = pairs(table);
        let format = edges::order(&pairs, reader)?;
        let edges: HashSet<_> = pairs
            .iter()
            .map(|pair| (pair.1, pair.2))
            .filter(|edge| !edge.1.is_empty())
            .collect();
        // As edges, a name under two parents is one node; as levels it is two.
        if format == TaxonomyFormat::ParentChild && edges.len() > table.distinct(1).len() {
            return Err(ask(&[
                ("parent-child", format),
                ("levels", TaxonomyFormat::Levels),
            ]));
        }
        let has_short_paths =
            format == TaxonomyFormat::ParentChild && table.column(1).any(str::is_empty);
        return Ok(if has_short_paths {
            TaxonomyFormat::Levels
        } else {
            format
        });
    }
    if table.is_regular() && Columns::unnamed(table).is_some() {
        return Ok(TaxonomyFormat::IdParent);
    }
    let firsts = table.distinct(0);
    let later: HashSet<_> = (0..table.len())
        .flat_map(|row| table.filled(row).skip(1))
        .collect();
    let (first_repeats, first_returns) = (
        firsts.len() * 10 < table.len() * 9,
        firsts.intersection(&later).count(),
    );
    if let Some(fault) = odd_row(table).filter(|_| first_repeats && first_returns > 0) {
        return Err(fault);
    }
    match (first_repeats, first_returns) {
        _ if table.has_header => Ok(TaxonomyFormat::Levels),
        (false, 1..) => Ok(TaxonomyFormat::Children),
        (false, 0) if has_codes_first(table) => Ok(TaxonomyFormat::Levels),
        (true, returns) if returns * 2 < firsts.len() => Ok(TaxonomyFormat::Levels),
        _ => Err(ask(&[
            ("children", TaxonomyFormat::Children),
            ("levels", TaxonomyFormat::Levels),
        ])),
    }
}

/// Whether each row starts with a number of its own, before a top level that rows share.
fn has_codes_first(table: &Table) -> bool {
    table.width() > 2
        && table.distinct(0).len() == table.len()
        && table.distinct(1).len() < table.len()
        && profile::shape(table, 0).is_numeric()
}

/// The fault in what is nearly a list of pairs.
fn odd_row(table: &Table) -> Option<Error> {
    let odd: Vec<_> = (0..table.len())
        .filter(|&row| table.filled(row).count() != 2)
        .collect();
    let row = *odd.first().filter(|_| odd.len() * 5 <= table.len())?;
    Some(
        Error::new(format!(
            "an edge is two names, but this line has {}",
            count(table.filled(row).count(), "field")
        ))
        .at(table.line(row)),
    )
}

pub(super) fn path_column(table: &Table, reader: &Reader<'_>) -> Option<usize> {
    let is_parted = |&column: &usize| {
        let distinct = table.distinct(column);
        let separator = paths::chosen_separator(reader.options, distinct.iter().copied());
        let is_numbers =
            profile::shape(table, column).is_numeric() && reader.options.path_separator.is_none();
        !is_numbers && separator.is_some_and(|mark| distinct.iter().any(|cell| cell.contains(mark)))
    };
    let columns = || 0..table.width().min(64);
    let named = columns().filter(|&column| words::is_label(&table.names[column]));
    named
        .chain(columns().filter(|&column| profile::shape(table, column) == Shape::Paths))
        .chain(columns())
        .find(is_parted)
}

/// A column beside the paths that tells the rows apart, so that labels may use it.
fn code_column(table: &Table, taken: &[usize]) -> Option<usize> {
    (0..table.width().min(64)).find(|column| {
        !taken.contains(column)
            && table.distinct(*column).len() == table.len()
            && profile::shape(table, *column) != Shape::Fractions
    })
}

fn read_children(table: &Table, draft: &mut Draft) -> Result<()> {
    for row in 0..table.len() {
        let mut names = table.filled(row);
        let first = names.next().unwrap_or_default();
        // "parent: child, child" has no delimiter after the parent.
        let (parent, eldest) = first
            .split_once(": ")
            .unwrap_or((first.trim_end_matches(':'), ""));
        let mut children = [eldest.trim()]
            .into_iter()
            .filter(|name| !name.is_empty())
            .chain(names);
        draft
            .node(parent)
            .and_then(|_| children.try_for_each(|child| draft.link(parent, child).map(drop)))
            .map_err(|error| error.at(table.line(row)))?;
    }
    Ok(())
}

fn read_levels(table: &Table, draft: &mut Draft, reader: &mut Reader<'_>) -> Result<()> {
    let mut levels = words::levels(&table.names, &Vec::from_iter(0..table.width()));
    if levels.is_empty() {
        let is_aside = |column: usize| {
            table.has_header
                && (words::is_id(&table.names[column])
                    || words::is_text(&table.names[column])
                    || profile::shape(table, column) == Shape::Fractions)
        };
        levels = (usize::from(has_codes_first(table))..table.width())
            .filter(|&column| !is_aside(column))
            .collect();
    }
    let codes = code_column(table, &levels);
    let (mut above, mut carried) = (Vec::new(), 0);
    for row in 0..table.len() {
        let cells: Vec<_> = levels.iter().map(|&level| table.cell(row, level)).collect();
        let Some(first) = cells.iter().position(|cell| !cell.is_empty()) else {
            continue;
        };
        // Blanks before a name repeat the row above, as merged cells do.
        carried += usize::from(first > 0 && !above.is_empty());
        above.truncate(first);
        let last = cells
            .iter()
            .rposition(|cell| !is_missing(cell))
            .unwrap_or(first);
        above.extend(&cells[first..=last]);
        let node = draft
            .path(above.iter().copied().filter(|name: &&str| !name.is_empty()))
            .map_err(|error| error.at(table.line(row)))?;
        if let (Some(node), Some(codes)) = (node, codes) {
            draft.code(table.cell(row, codes), node);
        }
    }
    reader.notes.count(
        "Filled the blank upper levels of",
        carried,
        "row",
        " from the row above",
    );
    Ok(())
}
