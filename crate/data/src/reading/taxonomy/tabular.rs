//! Taxonomies whose lines have fields: which columns each form takes, and the way to its reader.

use super::codes::Listing;
use super::edges::{self, Pair};
use super::levels::{self, code_column};
use super::parents::{self, Columns};
use super::paths::PathRow;
use super::{Draft, children, paths};
use crate::common::{Error, Result, count};
use crate::reading::context::Context;
use crate::reading::table::Table;
use crate::reading::table::profile::{self, Shape};
use crate::reading::{TaxonomyFormat, headings};

pub(super) fn read(
    table: &Table,
    format: TaxonomyFormat,
    draft: &mut Draft,
    context: &mut Context<'_>,
) -> Result<()> {
    if table.len() == 0 {
        return Err(Error::new("the file has a header but no rows"));
    }
    let linked = Columns::named(table);
    match (format, linked) {
        (TaxonomyFormat::IdParent, _) => {
            // Parents recur, and names hardly do.
            let parent = 1 + usize::from(
                table.width() > 2 && 2 * table.distinct(2).len() < table.distinct(1).len(),
            );
            let by_place = Columns {
                id: 0,
                parent,
                name: (table.width() > 2).then_some(3 - parent),
            };
            let columns = linked
                .or_else(|| Columns::unnamed(table))
                .or((table.width() > 1).then_some(by_place));
            parents::read(
                table,
                columns
                    .ok_or_else(|| Error::new("a table of ids and parents needs two columns"))?,
                draft,
                context,
            )?;
        }
        (TaxonomyFormat::ParentChild | TaxonomyFormat::ChildParent, Some(columns))
            if context.options.taxonomy_format.is_none() =>
        {
            table.check_widths(0)?;
            parents::read(table, columns, draft, context)?;
        }
        (TaxonomyFormat::ParentChild | TaxonomyFormat::Json | TaxonomyFormat::Yaml, None)
            if children::list_column(table)
                .is_some_and(|lists| !headings::lists_aliases(&table.names[lists])) =>
        {
            children::read(table, draft)?
        }
        (TaxonomyFormat::ParentChild | TaxonomyFormat::ChildParent, _) => {
            if let Some(fault) =
                odd_row(table).filter(|_| table.width() > 2 && edge_columns(table).is_none())
            {
                return Err(fault);
            }
            edges::note_direction(format, context);
            edges::read(&pairs(table), format, draft, context)?
        }
        (TaxonomyFormat::Codes, _) => Listing::of_table(table)
            .ok_or_else(|| Error::new("each node needs a code that no other has, and a title"))?
            .read(draft, context)?,
        (TaxonomyFormat::Children, _) => children::read(table, draft)?,
        (TaxonomyFormat::Paths, _)
            if table.width() == 1 || path_column(table, context).is_some() =>
        {
            let column = path_column(table, context).unwrap_or(0);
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
            paths::read(rows, draft, context)?;
        }
        _ => levels::read(table, draft, context)?,
    }
    Ok(())
}

pub(super) fn pairs(table: &Table) -> Vec<Pair<'_>> {
    let [a, b] = edge_columns(table).unwrap_or([0, 1]);
    (0..table.len())
        .map(|row| (table.line(row), table.cell(row, a), table.cell(row, b)))
        .collect()
}

/// The two columns of an edge list: some names stand in both. A third may hold a weight, or the
/// one relation that all the edges have.
pub(super) fn edge_columns(table: &Table) -> Option<[usize; 2]> {
    let is_constant = |column| table.distinct(column).len() == 1;
    let [a, b] = match table.width() {
        2 => [0, 1],
        3 if table.len() > 2 && is_constant(1) => [0, 2],
        3 if table.column(2).all(|cell| !cell.is_empty())
            && (is_constant(2) || profile::shape(table, 2) == Shape::Fractions) =>
        {
            [0, 1]
        }
        _ => return None,
    };
    let seconds = table.distinct(b);
    let mut pairs = table.column(a).zip(table.column(b));
    let is_chained = pairs.any(|(first, second)| first != second && seconds.contains(first));
    let is_regular = table.width() == 2 || table.is_regular();
    (is_chained && is_regular).then_some([a, b])
}

/// The fault in what is nearly a list of pairs.
pub(super) fn odd_row(table: &Table) -> Option<Error> {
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

pub(super) fn path_column(table: &Table, context: &Context<'_>) -> Option<usize> {
    let is_parted = |&column: &usize| {
        let distinct = table.distinct(column);
        let separator = paths::chosen_separator(context.options, distinct.iter().copied());
        let is_numbers =
            profile::shape(table, column).is_numeric() && context.options.path_separator.is_none();
        !is_numbers && separator.is_some_and(|mark| distinct.iter().any(|cell| cell.contains(mark)))
    };
    let columns = || 0..table.width().min(64);
    let named = columns().filter(|&column| headings::is_label(&table.names[column]));
    named
        .chain(columns().filter(|&column| profile::shape(table, column) == Shape::Paths))
        .chain(columns())
        .find(is_parted)
}
