//! Finds the column, or the level columns, that hold the labels.

use super::{indicators, levels};
use crate::common::{Error, Result, listed, quoted};
use crate::reading::headings;
use crate::reading::labels::Lookup;
use crate::reading::table::Table;
use crate::reading::table::profile::{self, Shape};
use crate::reading::taxonomy::paths;

/// More columns than this are features, not rivals for the label.
const MOST_CANDIDATES: usize = 12;

/// The label columns, top first, or a question; none if the rule has nothing to say.
type Found = Option<Result<Vec<usize>>>;

pub(super) struct Search<'a> {
    pub(super) table: &'a Table,
    pub(super) shapes: &'a [Shape],
    /// The columns that have no role yet.
    pub(super) free: Vec<usize>,
    pub(super) lookup: Option<&'a Lookup<'a>>,
}

impl Search<'_> {
    /// The first rule that has something to say decides. They go from the strongest evidence to the weakest.
    pub(super) fn run(&self) -> Result<Vec<usize>> {
        let rules = [
            Self::empty_label_column,
            Self::columns_named_after_nodes,
            Self::cells_that_name_nodes,
            Self::paths,
            Self::headed_as_levels,
            Self::headed_as_label,
            Self::paths_with_a_common_mark,
            Self::run_of_indicators,
            Self::recurring_names,
            Self::headed_as_code,
            Self::few_numbers_at_an_end,
        ];
        rules.iter().find_map(|rule| rule(self)).unwrap_or_else(|| {
            // "4,27" reads as a number too.
            let lists_ids = |column| {
                self.table
                    .column(column)
                    .all(|cell| cell.split(',').all(|id| id.parse::<u32>().is_ok()))
            };
            let mut discrete = self.having(|column| {
                self.is_discrete(column)
                    || (self.shapes[column] == Shape::Fractions && lists_ids(column))
            });
            discrete
                .sort_by_cached_key(|&column| self.table.len() - self.table.distinct(column).len());
            Err(self.offering(
                Error::new("no column looks like a label"),
                discrete.into_iter().rev(),
            ))
        })
    }

    fn empty_label_column(&self) -> Found {
        let is_empty = |column: usize| self.shapes[column] == Shape::Empty;
        let targets = self.having(|column| headings::is_target(self.name(column)));
        let has_rival = !self.named().is_empty()
            || !self.levels().is_empty()
            || self.shapes.contains(&Shape::Paths);
        let others = self.having(|column| !has_rival && headings::is_label(self.name(column)));
        let &column = targets
            .iter()
            .all(|&column| is_empty(column))
            .then(|| targets.iter().chain(&others).next())??;
        let cause = format!(
            "the column {} is empty, so no row has a label",
            quoted(self.name(column))
        );
        let names =
            self.having(|column| matches!(self.shapes[column], Shape::Names | Shape::Paths));
        Some(Err(self.offering(Error::new(cause), names.into_iter())))
    }

    fn columns_named_after_nodes(&self) -> Found {
        let columns = indicators::of_nodes(self.table, &self.free, self.lookup?)?;
        self.named().is_empty().then_some(Ok(columns))
    }

    fn cells_that_name_nodes(&self) -> Found {
        let (lookup, named, levels) = (self.lookup?, self.named(), self.levels());
        let known = |column: usize| lookup.share_known(&profile::sample(self.table, column));
        let matching =
            self.having(|column| self.shapes[column] != Shape::RowNumbers && known(column) > 0.5);
        if levels
            .iter()
            .filter(|level| matching.contains(level))
            .count()
            > 1
        {
            return Some(Ok(levels));
        }
        // Small whole numbers match by chance, so they do not outrank a column called "label".
        let ranks: [&dyn Fn(usize) -> bool; 4] = [
            &|column| named.contains(&column) || headings::is_label_code(self.name(column)),
            &|column| !self.shapes[column].is_numeric(),
            &|column| named.is_empty() && self.is_end(column) && known(column) == 1.0,
            &|_| named.is_empty(),
        ];
        let of_rank = |has: &&dyn Fn(usize) -> bool| {
            Vec::from_iter(matching.iter().copied().filter(|&column| has(column)))
        };
        let rivals = ranks
            .iter()
            .map(of_rank)
            .find(|rivals| !rivals.is_empty())?;
        Some(self.one_reading(&rivals, true))
    }

    fn paths(&self) -> Found {
        let named = self.named();
        let paths = self.having(|column| {
            let is_headed = named.contains(&column)
                || (self.shapes[column] == Shape::Names
                    && headings::mentions_label(self.name(column)));
            self.shapes[column] == Shape::Paths || (is_headed && self.is_path_column(column))
        });
        let headed = Vec::from_iter(
            paths
                .iter()
                .copied()
                .filter(|column| named.contains(column)),
        );
        match (&headed[..], &paths[..]) {
            ([column], _) | ([], [column]) => Some(self.unless_a_lower_level(*column)),
            (_, []) => None,
            _ => Some(Err(self.ask(&paths))),
        }
    }

    /// Paths under "Subcategory" may be whole, or go on from "Category".
    fn unless_a_lower_level(&self, paths: usize) -> Result<Vec<usize>> {
        let headed = self.levels();
        let starts_with_top = |top| {
            self.table
                .column(paths)
                .zip(self.table.column(top))
                .all(|(path, top)| path.starts_with(top))
        };
        match headed[..] {
            [top, ref lower @ ..] if lower.contains(&paths) && !starts_with_top(top) => {
                let cause = format!(
                    "the paths in {} could be the label, or a level below {}",
                    quoted(self.name(paths)),
                    quoted(self.name(top))
                );
                Err(self.offering(
                    levels::offer(Error::new(cause), self.table, &headed),
                    [paths].into_iter(),
                ))
            }
            _ => Ok(vec![paths]),
        }
    }

    fn headed_as_levels(&self) -> Found {
        let levels = Some(self.levels()).filter(|levels| !levels.is_empty())?;
        let has_no_rival = self.named().iter().all(|column| levels.contains(column));
        (has_no_rival || self.table.nests(&levels)).then(|| self.with_neighbours(levels))
    }

    fn headed_as_label(&self) -> Found {
        let lists = || {
            self.having(|column| {
                headings::lists_labels(self.name(column)) && self.is_discrete(column)
            })
        };
        self.among(self.named()).or_else(|| self.among(lists()))
    }

    fn paths_with_a_common_mark(&self) -> Found {
        let mut names = self.shaped(Shape::Names);
        names.retain(|&column| self.is_path_column(column));
        self.among(names)
    }

    fn run_of_indicators(&self) -> Found {
        let ask = || {
            indicators::check_ends(
                self.table,
                self.shapes,
                &self.free,
                &self.shaped(Shape::Names),
            )
            .err()
        };
        self.coded().is_empty().then(ask)?.map(Err)
    }

    fn recurring_names(&self) -> Found {
        self.among(self.shaped(Shape::Names))
    }

    fn headed_as_code(&self) -> Found {
        self.among(self.coded())
    }

    fn few_numbers_at_an_end(&self) -> Found {
        let is_few_valued =
            |column| (2..=self.table.len() / 2).contains(&self.table.distinct(column).len());
        let ends = self.shaped(Shape::Integers).into_iter().rev();
        self.among(
            ends.filter(|&column| self.is_end(column) && is_few_valued(column))
                .collect(),
        )
    }

    fn among(&self, rivals: Vec<usize>) -> Found {
        rivals.first()?;
        Some(match self.lookup {
            Some(_) => self.one_reading(&rivals, true),
            None => self
                .one_reading(&rivals, false)
                .and_then(|levels| self.with_neighbours(levels)),
        })
    }

    /// A lone candidate, or candidates that nest and are said to be classes: by their headings, or
    /// else by the file's format or a taxonomy, if they `are_declared`. Otherwise a question.
    pub(super) fn one_reading(&self, rivals: &[usize], are_declared: bool) -> Result<Vec<usize>> {
        let nested = self
            .nested(rivals)
            .filter(|nested| are_declared || levels::are_headed(self.table, nested));
        match (nested, rivals.last()) {
            (Some(levels), _) => Ok(levels),
            (_, Some(&last))
                if self.table.ends_with_class
                    && last + 1 == self.table.width()
                    && rivals.len() <= MOST_CANDIDATES =>
            {
                Ok(vec![last])
            }
            _ => Err(self.ask(rivals)),
        }
    }

    fn nested(&self, rivals: &[usize]) -> Option<Vec<usize>> {
        (rivals.len() <= MOST_CANDIDATES).then(|| levels::nested(self.table, rivals))?
    }

    /// Adds the neighbours that nest and are headed as levels. Another that nests is a
    /// question, since as a feature it would give the answer away, or half of it.
    fn with_neighbours(&self, columns: Vec<usize>) -> Result<Vec<usize>> {
        if columns.iter().any(|&column| self.is_path_column(column)) {
            return Ok(columns);
        }
        // Where the format puts the class last, what stands before it is a feature unless headed otherwise.
        let is_declared = self.table.ends_with_class && columns == [self.table.width() - 1];
        let names = self.having(|column| {
            let name = self.name(column);
            self.shapes[column] == Shape::Names
                && !headings::is_id(name)
                && (!is_declared || headings::names_classes(name))
        });
        let columns = levels::with_headed(self.table, columns, &names);
        // Among a few rows, anything nests by chance.
        let is_telling =
            self.table.len() >= self.table.combinations(&columns) + profile::LEAST_ROWS_TO_JUDGE;
        let worded = self.having(|column| {
            matches!(
                self.shapes[column],
                Shape::Names | Shape::Text | Shape::Codes
            )
        });
        let (other, side, own, both) = match (
            levels::above(self.table, &columns, &names),
            levels::hinted_below(self.table, &columns, &worded),
        ) {
            (Some(above), _) if is_telling => (
                above,
                "above",
                columns[0],
                [&[above], &columns[..]].concat(),
            ),
            (_, Some(below)) if is_telling => (
                below,
                "below",
                columns[columns.len() - 1],
                [&columns[..], &[below]].concat(),
            ),
            _ => return Ok(columns),
        };
        let cause = format!(
            "{} could be a level {side} {}, or a feature",
            quoted(self.name(other)),
            quoted(self.name(own))
        );
        Err(levels::offer(
            levels::offer(Error::new(cause), self.table, &both),
            self.table,
            &columns,
        ))
    }

    fn ask(&self, rivals: &[usize]) -> Error {
        let names = rivals.iter().map(|&column| self.name(column));
        let mut error = Error::new(format!(
            "the label could be in any of the columns {}",
            listed(names)
        ));
        let nested = self.nested(rivals);
        let headed = Vec::from_iter(
            rivals
                .iter()
                .copied()
                .filter(|&column| headings::names_classes(self.name(column))),
        );
        let among_headed = self
            .nested(&headed)
            .filter(|levels| (2..rivals.len()).contains(&levels.len()));
        for levels in among_headed.iter().chain(&nested) {
            error = levels::offer(error, self.table, levels);
        }
        // Where a format puts the class last, it may be written in numbers.
        let last = self.free.last().copied().filter(|&last| {
            self.table.ends_with_class && self.is_discrete(last) && !rivals.contains(&last)
        });
        let headed_so = self.having(|column| {
            let name = self.name(column);
            (headings::is_event(name)
                || headings::is_outcome(name)
                || headings::names_classes(name))
                && self.shapes[column] == Shape::Integers
                && levels::has_few_values(self.table, column)
                && !rivals.contains(&column)
                && last != Some(column)
        });
        // The last is the likeliest; where only some can be offered, the first must be among them.
        let mut likeliest = Vec::from_iter(rivals.iter().rev().copied());
        if rivals.len() > MOST_CANDIDATES {
            likeliest[1..].rotate_right(1);
        }
        let others = last.into_iter().chain(headed_so.into_iter().take(2));
        error = self.offering(error, others.chain(likeliest));
        match nested {
            None if rivals.len() <= 4 => levels::offer(error, self.table, rivals),
            _ => error,
        }
    }

    fn offering(&self, error: Error, columns: impl Iterator<Item = usize>) -> Error {
        columns.take(MOST_CANDIDATES).fold(error, |error, column| {
            levels::offer(error, self.table, &[column])
        })
    }

    fn name(&self, column: usize) -> &str {
        &self.table.names[column]
    }

    fn having(&self, test: impl Fn(usize) -> bool) -> Vec<usize> {
        self.free
            .iter()
            .copied()
            .filter(|&column| test(column))
            .collect()
    }

    fn named(&self) -> Vec<usize> {
        self.having(|column| {
            headings::is_label(self.name(column)) && self.shapes[column] != Shape::Empty
        })
    }

    fn coded(&self) -> Vec<usize> {
        let is_code = |name: &str| headings::is_label_code(name) || name.eq_ignore_ascii_case("y");
        self.having(|column| self.is_discrete(column) && is_code(self.name(column)))
    }

    fn levels(&self) -> Vec<usize> {
        let unmeasured = self
            .having(|column| !matches!(self.shapes[column], Shape::Fractions | Shape::RowNumbers));
        headings::levels(&self.table.names, &unmeasured)
    }

    /// Without ids and groups.
    fn shaped(&self, shape: Shape) -> Vec<usize> {
        let is_aside = |name: &str| headings::is_id(name) || headings::is_group(name);
        self.having(|column| self.shapes[column] == shape && !is_aside(self.name(column)))
    }

    fn is_discrete(&self, column: usize) -> bool {
        !matches!(
            self.shapes[column],
            Shape::Fractions | Shape::RowNumbers | Shape::Empty | Shape::Constant
        )
    }

    /// Files without names for their columns put the class first or last.
    fn is_end(&self, column: usize) -> bool {
        Some(&column) == self.free.first() || Some(&column) == self.free.last()
    }

    fn is_path_column(&self, column: usize) -> bool {
        !self.shapes[column].is_numeric()
            && paths::separator(self.table.distinct(column).into_iter()).is_some()
    }
}
