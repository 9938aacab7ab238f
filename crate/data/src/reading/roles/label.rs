//! Finds the column, or the level columns, that hold the labels.

use super::indicators;
use crate::common::{Error, Result, listed, quoted};
use crate::reading::headings;
use crate::reading::labels::Lookup;
use crate::reading::table::Table;
use crate::reading::table::profile::{self, Shape};
use crate::reading::taxonomy::paths;

/// More columns than this are features, not rivals for the label.
const MOST_CANDIDATES: usize = 12;

pub(super) struct Search<'a> {
    pub(super) table: &'a Table,
    pub(super) shapes: &'a [Shape],
    /// The columns that have no role yet.
    pub(super) free: Vec<usize>,
}

impl Search<'_> {
    /// The label columns, top first. With a taxonomy, they are those that name its nodes.
    pub(super) fn run(&self, lookup: Option<&Lookup<'_>>) -> Result<Vec<usize>> {
        let name = |column: usize| self.table.names[column].as_str();
        let having = |test: &dyn Fn(usize) -> bool| {
            self.free
                .iter()
                .copied()
                .filter(|&column| test(column))
                .collect::<Vec<_>>()
        };
        let is_discrete = |column: usize| {
            !matches!(
                self.shapes[column],
                Shape::Fractions | Shape::RowNumbers | Shape::Empty | Shape::Constant
            )
        };
        let named = having(&|column| {
            headings::is_label(name(column)) && self.shapes[column] != Shape::Empty
        });
        let levels = headings::levels(
            &self.table.names,
            &having(&|column| !matches!(self.shapes[column], Shape::Fractions | Shape::RowNumbers)),
        );

        let unfilled = having(&|column| {
            headings::is_target(name(column)) && self.shapes[column] == Shape::Empty
        });
        let unfilled =
            unfilled
                .first()
                .copied()
                .or(having(&|column| headings::is_label(name(column)))
                    .first()
                    .copied()
                    .filter(|_| {
                        named.is_empty()
                            && levels.is_empty()
                            && !self.shapes.contains(&Shape::Paths)
                    }));
        if let Some(column) = unfilled.filter(|_| {
            !named
                .iter()
                .any(|&column| headings::is_target(name(column)))
        }) {
            let error = Error::new(format!(
                "the column {} is empty, so no row has a label",
                quoted(name(column))
            ));
            let offers =
                having(&|column| matches!(self.shapes[column], Shape::Names | Shape::Paths))
                    .into_iter()
                    .take(MOST_CANDIDATES);
            return Err(offers.fold(error, |error, column| self.offer(error, &[column])));
        }
        if let Some(columns) = lookup
            .and_then(|lookup| indicators::of_nodes(self.table, &self.free, lookup))
            .filter(|_| named.is_empty())
        {
            return Ok(columns);
        }
        if let Some(lookup) = lookup {
            let matching = having(&|column| {
                self.shapes[column] != Shape::RowNumbers
                    && lookup.share_known(&profile::sample(self.table, column)) > 0.5
            });
            if levels
                .iter()
                .filter(|level| matching.contains(level))
                .count()
                > 1
            {
                return Ok(levels);
            }
            let is_named =
                |column: &usize| named.contains(column) || headings::is_label_code(name(*column));
            let is_worded = |column: &usize| !self.shapes[*column].is_numeric();
            let is_whole_end = |&column: &usize| {
                self.is_end(column)
                    && lookup.share_known(&profile::sample(self.table, column)) == 1.0
            };
            let best: [Vec<usize>; 4] = [
                matching.iter().copied().filter(is_named).collect(),
                matching.iter().copied().filter(is_worded).collect(),
                matching.iter().copied().filter(is_whole_end).collect(),
                matching.clone(),
            ];
            // Small whole numbers match by chance, so they do not outrank a column called "label".
            let rivals = if named.is_empty() {
                &best[..]
            } else {
                &best[..2]
            };
            if let Some(rivals) = rivals.iter().find(|rivals| !rivals.is_empty()) {
                return self.one_reading(rivals);
            }
        }

        let paths = having(&|column| {
            self.shapes[column] == Shape::Paths
                || ((named.contains(&column)
                    || (self.shapes[column] == Shape::Names
                        && headings::mentions_label(name(column))))
                    && self.is_path_column(column))
        });
        let named_paths: Vec<_> = paths
            .iter()
            .copied()
            .filter(|column| named.contains(column))
            .collect();
        if let ([column], _) | ([], [column]) = (&named_paths[..], &paths[..]) {
            return Ok(vec![*column]);
        }
        if !paths.is_empty() {
            return Err(self.ask(&paths));
        }
        if !levels.is_empty()
            && (named.iter().all(|column| levels.contains(column)) || self.table.nests(&levels))
        {
            return Ok(self.extended(levels));
        }
        let with_shape = |shape| {
            having(&|column| {
                self.shapes[column] == shape
                    && !headings::is_id(name(column))
                    && !headings::is_group(name(column))
            })
        };
        let coded = having(&|column| {
            is_discrete(column)
                && (headings::is_label_code(name(column)) || name(column).eq_ignore_ascii_case("y"))
        });
        let names = with_shape(Shape::Names);
        let spelled_paths: Vec<_> = names
            .iter()
            .copied()
            .filter(|&column| self.is_path_column(column))
            .collect();
        if named.is_empty() && spelled_paths.is_empty() && coded.is_empty() {
            indicators::check_ends(self.table, self.shapes, &self.free, &names)?;
        }
        let few_valued_ends = || {
            let is_few_valued =
                |column| (2..=self.table.len() / 2).contains(&self.table.distinct(column).len());
            with_shape(Shape::Integers)
                .into_iter()
                .rev()
                .filter(|&column| self.is_end(column) && is_few_valued(column))
                .collect()
        };
        match [named, spelled_paths, names, coded, few_valued_ends()]
            .into_iter()
            .find(|rivals| !rivals.is_empty())
        {
            Some(rivals) if lookup.is_some() => self.one_reading(&rivals),
            Some(rivals) => Ok(self.extended(self.one_reading(&rivals)?)),
            None => {
                let offers = having(&is_discrete).into_iter().rev().take(MOST_CANDIDATES);
                Err(offers.fold(
                    Error::new("no column looks like a label"),
                    |error, column| self.offer(error, &[column]),
                ))
            }
        }
    }

    /// Files without names for their columns put the class first or last.
    fn is_end(&self, column: usize) -> bool {
        Some(&column) == self.free.first() || Some(&column) == self.free.last()
    }

    fn is_path_column(&self, column: usize) -> bool {
        !self.shapes[column].is_numeric()
            && paths::separator(self.table.distinct(column).into_iter()).is_some()
    }

    /// A lone candidate, or candidates that nest as levels; otherwise a question.
    pub(super) fn one_reading(&self, rivals: &[usize]) -> Result<Vec<usize>> {
        if rivals.len() > MOST_CANDIDATES {
            return Err(self.ask(rivals));
        }
        let mut levels = rivals.to_vec();
        // Deeper levels have more values, and more blanks where paths are short.
        levels.sort_by_cached_key(|&column| {
            (
                self.table
                    .column(column)
                    .filter(|cell| cell.is_empty())
                    .count()
                    * 20
                    / self.table.len(),
                self.table.distinct(column).len(),
            )
        });
        match rivals.last() {
            _ if self.table.nests(&levels) => Ok(levels),
            Some(&last) if self.table.ends_with_class && last + 1 == self.table.width() => {
                Ok(vec![last])
            }
            _ => Err(self.ask(rivals)),
        }
    }

    /// Adds the columns of names next to `levels` that nest above or below them.
    fn extended(&self, mut levels: Vec<usize>) -> Vec<usize> {
        if levels.iter().any(|&column| self.is_path_column(column)) {
            return levels;
        }
        loop {
            let is_free = |column: &usize| {
                self.free.contains(column)
                    && !levels.contains(column)
                    && self.shapes[*column] == Shape::Names
                    && !headings::is_id(&self.table.names[*column])
            };
            let mut neighbours = levels
                .iter()
                .flat_map(|&column| [column.wrapping_sub(1), column + 1])
                .filter(is_free);
            let size = |column| self.table.distinct(column).len();
            let (top, bottom) = (levels[0], levels[levels.len() - 1]);
            let found = neighbours.find_map(|column| {
                let is_above = size(column) > 1
                    && size(column) < size(top)
                    && self.table.nests(&[column, top]);
                let is_below = size(column) > size(bottom)
                    && !headings::is_group(&self.table.names[column])
                    && !headings::is_label(&self.table.names[bottom])
                    && self.table.nests(&[bottom, column]);
                (is_above || is_below).then_some((column, is_above))
            });
            match found {
                Some((column, is_above)) => {
                    levels.insert(if is_above { 0 } else { levels.len() }, column)
                }
                None => return levels,
            }
        }
    }

    fn ask(&self, rivals: &[usize]) -> Error {
        let names = rivals.iter().map(|&column| &self.table.names[column]);
        let mut error = Error::new(format!(
            "the label could be in any of the columns {}",
            listed(names)
        ));
        for &column in rivals.iter().rev().take(MOST_CANDIDATES) {
            error = self.offer(error, &[column]);
        }
        if rivals.len() <= 4 {
            self.offer(error, rivals)
        } else {
            error
        }
    }

    fn offer(&self, error: Error, columns: &[usize]) -> Error {
        let names: Vec<_> = columns
            .iter()
            .map(|&column| self.table.names[column].as_str())
            .collect();
        let meaning = match columns {
            [column] => {
                let mut values = profile::sample(self.table, *column);
                values.sort_unstable();
                values.dedup();
                format!(
                    "{} holds {}",
                    listed(&names),
                    listed(values.into_iter().take(3))
                )
            }
            _ => format!("{} are levels, top first", listed(&names)),
        };
        // A name with a comma in it can only be given alone.
        let value = |&column: &usize| match &self.table.names[column] {
            name if name.contains(',') && columns.len() > 1 => {
                (self.table.origins[column] + 1).to_string()
            }
            name => name.clone(),
        };
        error.offer(
            "label",
            columns.iter().map(value).collect::<Vec<_>>().join(","),
            meaning,
        )
    }
}
