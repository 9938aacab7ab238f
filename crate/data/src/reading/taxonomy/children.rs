//! Lines that give a parent and then its children.

use std::collections::HashSet;

use super::Draft;
use crate::common::{Error, Result};
use crate::reading::evidence::Evidence;
use crate::reading::table::Table;
use crate::reading::table::records::LIST_JOINT;

/// A row's parent and its children. "parent: child, child" has no delimiter after the parent.
fn family(table: &Table, row: usize) -> (&str, impl Iterator<Item = &str>) {
    let mut names = table.filled(row);
    let first = names.next().unwrap_or_default();
    let (parent, eldest) = first
        .split_once(": ")
        .unwrap_or((first.trim_end_matches(':'), ""));
    (
        parent.trim_end(),
        [eldest.trim()]
            .into_iter()
            .filter(|name| !name.is_empty())
            .chain(names),
    )
}

/// The column of lists, if each record is a name and a list.
pub(super) fn list_column(table: &Table) -> Option<usize> {
    let is_listed = |column| table.column(column).any(|cell| cell.contains(LIST_JOINT));
    let is_pairs = table.width() == 2 && table.has_header;
    (0..2).find(|&column| is_pairs && is_listed(column) && !is_listed(1 - column))
}

pub(super) fn has_colons(table: &Table) -> bool {
    !table.has_header
        && table
            .column(0)
            .all(|first| first.ends_with(':') || first.contains(": "))
}

/// Each row starts with another parent, and parents come back as children.
pub(super) fn evidence(table: &Table) -> Option<Evidence> {
    let families = || (0..table.len()).map(|row| family(table, row));
    let parents: HashSet<_> = families().map(|(parent, _)| parent).collect();
    let children: HashSet<_> = families().flat_map(|(_, children)| children).collect();
    let returning = parents.intersection(&children).count();
    let is_one_tree = parents.len() == table.len() && returning + 1 >= parents.len().max(2);
    if has_colons(table) {
        // After a code and a colon comes a title.
        let are_codes = parents
            .iter()
            .all(|parent| parent.contains(|letter: char| letter.is_ascii_digit()));
        let are_titles = children
            .iter()
            .any(|child| !child.contains(|letter: char| letter.is_ascii_digit()));
        return match returning {
            0 if are_codes && are_titles => {
                (!table.is_parted_by_spaces).then_some(Evidence::Doubtful)
            }
            0 => Some(Evidence::Possible),
            _ => Some(Evidence::Shown),
        };
    }
    match returning {
        _ if table.has_header || parents.len() * 10 < table.len() * 9 => None,
        _ if is_one_tree
            && (!table.is_regular()
                || families().flat_map(|(_, children)| children).count() == children.len()) =>
        {
            Some(Evidence::Shown)
        }
        _ => Some(Evidence::Possible),
    }
}

/// How many of the rows' first names are also a later name in some row.
pub(super) fn firsts_return(table: &Table) -> usize {
    let later: HashSet<_> = (0..table.len())
        .flat_map(|row| table.filled(row).skip(1))
        .collect();
    table.distinct(0).intersection(&later).count()
}

fn read_lists(table: &Table, lists: usize, draft: &mut Draft) -> Result<()> {
    for row in 0..table.len() {
        let (parent, at) = (table.cell(row, 1 - lists), |error: Error| {
            error.at(table.line(row))
        });
        draft.node(parent).map_err(at)?;
        for child in table
            .cell(row, lists)
            .split(LIST_JOINT)
            .filter(|child| !child.is_empty())
        {
            draft.link(parent, child).map_err(at)?;
        }
    }
    Ok(())
}

pub(super) fn read(table: &Table, draft: &mut Draft) -> Result<()> {
    if let Some(lists) = list_column(table) {
        return read_lists(table, lists, draft);
    }
    for row in 0..table.len() {
        let (parent, mut children) = family(table, row);
        draft
            .node(parent)
            .and_then(|_| children.try_for_each(|child| draft.link(parent, child).map(drop)))
            .map_err(|error| error.at(table.line(row)))?;
    }
    Ok(())
}
