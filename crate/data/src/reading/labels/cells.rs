//! The labels in the cells of one column: one, a list, or several with a mark between them.

use std::collections::HashMap;

use super::lookup::Lookup;
use super::sets;
use super::spelled::Spelling;
use crate::common::{Result, quoted};
use crate::reading::cell::gap::is_missing;
use crate::reading::cell::list::{List, are_multi_hot, truth, uris};
use crate::reading::context::Context;
use crate::reading::headings;
use crate::reading::table::{Table, orange};
use crate::reading::taxonomy::{PATH_JOINT, paths};

type Labels<'a> = Vec<(&'a str, Vec<Spelling>)>;

pub(super) struct Cells<'a, 'b> {
    pub(super) table: &'a Table,
    pub(super) column: usize,
    pub(super) lookup: Option<&'b Lookup<'b>>,
}

impl<'a> Cells<'a, '_> {
    /// The labels in each distinct cell.
    pub(super) fn labels(
        &self,
        context: &mut Context<'_>,
    ) -> Result<HashMap<&'a str, Vec<Spelling>>> {
        let mut labels = HashMap::new();
        let firsts = self
            .table
            .column(self.column)
            .enumerate()
            .filter(|(_, cell)| labels.insert(*cell, Vec::new()).is_none());
        let cells =
            Vec::from_iter(firsts.map(|(row, cell)| (self.table.line(row), cell, List::of(cell))));
        // "[draft]" is a name, unless all the cells are lists and some have several items.
        let are_all_lists = cells
            .iter()
            .all(|(_, cell, list)| list.is_some() || is_missing(cell))
            && cells
                .iter()
                .flat_map(|cell| &cell.2)
                .any(|list| list.items.len() > 1 || self.lookup.is_some());
        let (mut lists, mut plain) = (Vec::new(), Vec::new());
        for (line, cell, list) in &cells {
            match (
                list.as_ref()
                    .filter(|list| !list.is_bare || (are_all_lists && !self.knows(cell))),
                uris(cell),
            ) {
                (Some(list), _) => lists.push((*cell, list)),
                (_, Some(uris)) => {
                    _ = labels.insert(cell, uris.into_iter().map(|uri| vec![uri.into()]).collect())
                }
                _ => plain.push((*line, *cell)),
            }
        }
        labels.extend(
            self.marked_by_place(&lists, context)
                .unwrap_or_else(|| self.listed(&lists, context)),
        );
        labels.extend(self.parted(&plain, context)?);
        Ok(labels)
    }

    fn heading(&self) -> &str {
        &self.table.names[self.column]
    }

    fn knows(&self, cell: &str) -> bool {
        self.lookup.is_some_and(|lookup| lookup.knows(cell))
    }

    fn marked_by_place(
        &self,
        lists: &[(&'a str, &List)],
        context: &mut Context<'_>,
    ) -> Option<Labels<'a>> {
        if headings::is_path(self.heading())
            || !are_multi_hot(lists.iter().map(|(_, list)| list.names().collect()))
        {
            return None;
        }
        context.notes.add(format!(
            "The 0s and 1s in {} were read as marking labels by their place, from 0.",
            quoted(self.heading())
        ));
        let places = |list: &List| {
            (0..)
                .zip(list.names())
                .filter(|(_, flag)| truth(flag) == Some(true))
                .map(|(place, _): (usize, _)| vec![place.to_string()])
                .collect()
        };
        Some(
            lists
                .iter()
                .map(|&(cell, list)| (cell, places(list)))
                .collect(),
        )
    }

    /// A list is a set of labels, or the path of one.
    fn listed(&self, lists: &[(&'a str, &List)], context: &mut Context<'_>) -> Labels<'a> {
        let separator = context.options.path_separator.as_deref();
        let are_paths = separator != Some("none")
            && self.lookup.is_none()
            && sets::are_paths(&Vec::from_iter(lists.iter().map(|list| list.1)));
        let mut is_any_path = false;
        let labels = |&(cell, list): &(&'a str, &List)| {
            let names = Vec::from_iter(list.names());
            let is_flat = names.len() == list.items.len()
                && !names.iter().any(|name| paths::is_parted(name, separator));
            let is_headed = headings::is_path(self.heading())
                && !cell.contains('{')
                && separator != Some("none");
            let is_path = is_flat
                && self.lookup.map_or(are_paths || is_headed, |lookup| {
                    lookup.find_path(&names).len() == 1
                });
            is_any_path |= is_path && names.len() > 1;
            (
                cell,
                if is_path {
                    vec![list.items.concat()]
                } else {
                    list.items.clone()
                },
            )
        };
        let labels = lists.iter().map(labels).collect();
        if are_paths && is_any_path {
            context.notes.decided(
                "path_separator",
                format!(
                    "The lists in {} were read as paths, top first.",
                    quoted(self.heading())
                ),
            );
        }
        labels
    }

    fn parted(&self, cells: &[(usize, &'a str)], context: &mut Context<'_>) -> Result<Labels<'a>> {
        let (table, told) = (self.table, sets::told(context));
        let has_bars = context.options.path_separator.as_deref() != Some("|") && told.is_none();
        let is_declared =
            table.declared_roles[self.column].is_some() && table.format != orange::FORMAT;
        let mark = match told {
            Some(told) => told,
            None if self.lookup.is_some() || table.has_joined_lists || is_declared => None,
            None if has_bars && cells.iter().any(|(_, cell)| cell.contains('|')) => None,
            None => sets::mark(cells, self.heading(), context)?,
        };
        let labels = |&(_, cell): &(usize, &'a str)| {
            let mut parts = Vec::from_iter(paths::split(cell, mark.or(has_bars.then_some("|"))));
            if let Some(lookup) = self.lookup.filter(|_| told.is_none()) {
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
            (
                cell,
                parts.into_iter().map(|part| vec![part.into()]).collect(),
            )
        };
        Ok(cells.iter().map(labels).collect())
    }
}
