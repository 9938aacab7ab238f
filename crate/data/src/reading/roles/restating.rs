//! Finds the columns that only say the label again, and so would give it away.

use std::collections::{HashMap, HashSet};

use crate::reading::headings;
use crate::reading::table::Table;
use crate::reading::table::profile::{LEAST_ROWS_TO_JUDGE, Shape};

/// With fewer classes, a feature could number them by chance.
const LEAST_NUMBERED_CLASSES: usize = 4;

pub(super) struct Classes<'a> {
    table: &'a Table,
    /// The words of the last label column's heading, if that calls it the target.
    target: Option<Vec<String>>,
    /// The number of each row's label, if it has one.
    of_row: Vec<Option<usize>>,
    /// Each label's words, from the top of its path down.
    words: Vec<Vec<String>>,
}

fn words(text: &str) -> impl Iterator<Item = String> {
    text.split(|letter: char| !letter.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
}

impl<'a> Classes<'a> {
    pub(super) fn of(table: &'a Table, labels: &[usize]) -> Self {
        let (mut numbers, mut all) = (HashMap::new(), Vec::new());
        let class = |row| {
            let cells: Vec<_> = labels.iter().map(|&label| table.cell(row, label)).collect();
            cells.iter().any(|cell| !cell.is_empty()).then(|| {
                *numbers.entry(cells).or_insert_with_key(|cells| {
                    all.push(cells.iter().flat_map(|cell| words(cell)).collect());
                    all.len() - 1
                })
            })
        };
        let heading = labels.last().map(|&last| &table.names[last]);
        Self {
            table,
            target: (heading.filter(|name| headings::is_target(name)))
                .map(|name| words(name).collect()),
            of_row: (0..table.len()).map(class).collect(),
            words: all,
        }
    }

    pub(super) fn cells(&self, column: usize) -> impl Iterator<Item = (usize, &'a str)> + Clone {
        self.of_row
            .iter()
            .zip(self.table.column(column))
            .filter_map(|(class, cell)| Some(((*class)?, cell)))
    }

    /// How many values the column has, if each label has only one of them.
    fn values_if_determined(&self, column: usize) -> Option<usize> {
        let mut values = HashMap::new();
        let is_determined = self
            .cells(column)
            .all(|(class, cell)| *values.entry(class).or_insert(cell) == cell);
        is_determined.then(|| values.into_values().collect::<HashSet<_>>().len())
    }

    /// How many rows repeat an earlier row's label.
    fn repeats(&self) -> usize {
        self.of_row.iter().flatten().count() - self.words.len()
    }

    /// Whether each label has a value of its own, over too many rows for chance.
    pub(super) fn is_mirrored_by(&self, column: usize) -> bool {
        self.values_if_determined(column) == Some(self.words.len())
            && self.repeats() >= LEAST_ROWS_TO_JUDGE
    }

    /// Whether the column is a finer form of the target, as "target_multi" is of "target".
    fn is_divided_by(&self, column: usize) -> bool {
        let heading = Vec::from_iter(words(&self.table.names[column]));
        let mut classes = HashMap::new();
        let is_in_one = |(class, cell)| *classes.entry(cell).or_insert(class) == class;
        (self.target.as_ref())
            .is_some_and(|target| target.iter().all(|word| heading.contains(word)))
            && self.cells(column).all(is_in_one)
            && self.cells(column).count() >= 4 * classes.len() + LEAST_ROWS_TO_JUDGE
    }

    pub(super) fn is_restated_by(&self, column: usize, shape: Shape) -> bool {
        if matches!(
            shape,
            Shape::Fractions | Shape::Empty | Shape::Constant | Shape::RowNumbers
        ) || self.words.len() < 2
        {
            return false;
        }
        if (!shape.is_numeric() && self.is_spelled_by(column)) || self.is_divided_by(column) {
            return true;
        }
        let Some(values) = self
            .values_if_determined(column)
            .filter(|&values| values > 1 && self.repeats() > 0)
        else {
            return false;
        };
        let (name, is_one_to_one) = (&self.table.names[column], values == self.words.len());
        let has_leaf = |(class, cell): (usize, &str)| {
            self.words[class]
                .last()
                .is_some_and(|leaf| words(cell).any(|word| word == *leaf))
        };
        let numbers_classes = || {
            let numbers: Option<HashSet<usize>> = self
                .cells(column)
                .map(|(_, cell)| cell.parse().ok())
                .collect();
            numbers.is_some_and(|numbers| {
                values >= LEAST_NUMBERED_CLASSES
                    && (0..2).any(|first| {
                        (first..first + values).all(|number| numbers.contains(&number))
                    })
            })
        };
        (headings::mentions_label(name) && (is_one_to_one || self.repeats() >= LEAST_ROWS_TO_JUDGE))
            || (is_one_to_one && (headings::hints_at_label(name) || numbers_classes()))
            || (is_one_to_one
                && shape != Shape::Text
                && self.cells(column).all(has_leaf)
                && (!shape.is_numeric() || self.repeats() >= LEAST_ROWS_TO_JUDGE))
    }

    /// Whether nearly every cell has the label's own words and no others.
    pub(super) fn is_spelled_by(&self, column: usize) -> bool {
        self.share_spelled_by(column) >= 0.95
    }

    /// The share of the cells that have the label's own words and no others.
    pub(super) fn share_spelled_by(&self, column: usize) -> f64 {
        let spells = |&(class, cell): &(usize, &str)| {
            let (label, own): (_, Vec<_>) = (&self.words[class], words(cell).take(200).collect());
            !own.is_empty()
                && (own.iter().all(|word| label.contains(word)) || own.concat() == label.concat())
        };
        let sample: Vec<_> = self
            .cells(column)
            .filter(|(_, cell)| !cell.is_empty())
            .step_by(self.table.len().div_ceil(200) | 1)
            .collect();
        // Two columns of yes and no have the same words by chance.
        let is_telling = sample
            .iter()
            .any(|(_, cell)| crate::reading::cell::list::truth(cell).is_none() && cell.len() > 1)
            && sample.iter().any(|(_, cell)| *cell != sample[0].1);
        let spelled = sample.iter().filter(|cell| is_telling && spells(cell));
        spelled.count() as f64 / sample.len().max(1) as f64
    }
}
