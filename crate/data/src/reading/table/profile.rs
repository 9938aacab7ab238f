//! What a column's cells look like.

use std::collections::HashSet;

use unicode_segmentation::UnicodeSegmentation;

use super::measures::{holds_dates, holds_numbers_and_gaps, holds_quantities};
use crate::reading::cell::gap::{is_gap, is_missing};
use crate::reading::cell::list::{List, uris};
use crate::reading::cell::number::{is_number, without_zero_fraction};
use crate::reading::headings;
use crate::reading::table::Table;

/// With fewer rows, values could all differ, or count up, by chance.
pub(crate) const LEAST_ROWS_TO_JUDGE: usize = 10;
const SERIAL_DIGITS: usize = 5;
const SAMPLE_CELLS: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Empty,
    /// The same words in every row.
    Constant,
    /// Whole numbers that count or name the rows.
    RowNumbers,
    Integers,
    Fractions,
    /// Names with `>` or `::` between them.
    Paths,
    /// Names that repeat.
    Names,
    Text,
    /// Single words or codes that hardly ever repeat.
    Codes,
}

impl Shape {
    pub(crate) fn is_numeric(self) -> bool {
        matches!(self, Self::RowNumbers | Self::Integers | Self::Fractions)
    }
}

/// Cells that hold something, spread evenly over the column.
pub(crate) fn sample(table: &Table, column: usize) -> Vec<&str> {
    let every = |step| {
        (0..table.len())
            .step_by(step)
            .map(move |row| table.cell(row, column))
            .filter(|cell| !is_missing(cell))
    };
    // An odd step does not fall in with classes that take turns.
    let spread: Vec<_> = every(table.len().div_ceil(SAMPLE_CELLS) | 1).collect();
    if spread.len() >= SAMPLE_CELLS / 10 {
        spread
    } else {
        every(1).take(SAMPLE_CELLS).collect()
    }
}

pub(crate) fn shape(table: &Table, column: usize) -> Shape {
    let sample = sample(table, column);
    let share = |test: &dyn Fn(&str) -> bool| {
        sample.iter().filter(|cell| test(cell)).count() as f64 / sample.len() as f64
    };
    if sample.is_empty() {
        return Shape::Empty;
    }
    let heading = &table.names[column];
    let is_string = table.strings.contains(&column);
    let is_numeric = !is_string && share(&is_number) > 0.6;
    let may_be_numeric = !headings::is_label(heading) && !headings::is_text(heading);
    let filled: Vec<_> = sample
        .iter()
        .copied()
        .filter(|cell| !is_gap(cell))
        .collect();
    if may_be_numeric
        && !is_numeric
        && !headings::is_id(heading)
        && (holds_dates(heading, &filled) || holds_quantities(&filled))
    {
        return Shape::Fractions;
    }
    if share(&|cell| uris(cell).is_some() || is_list_of_paths(cell)) > 0.6 {
        return Shape::Paths;
    }
    if is_numeric || (may_be_numeric && !is_string && holds_numbers_and_gaps(&sample)) {
        let is_whole = |cell: &str| without_zero_fraction(cell).parse::<i128>().is_ok();
        return match share(&|cell| is_number(cell) && !is_whole(cell)) {
            0.0 if counts_rows(table, column)
                || starts_counting(table, column)
                || holds_serials(table, column) =>
            {
                Shape::RowNumbers
            }
            0.0 => Shape::Integers,
            _ => Shape::Fractions,
        };
    }
    if !headings::is_text(&table.names[column])
        && share(&|cell| {
            (cell.contains('>') || cell.contains("::"))
                && !cell.contains('<')
                && !cell.starts_with('>')
        }) >= 0.4
    {
        return Shape::Paths;
    }
    let present = table
        .column(column)
        .filter(|cell| !is_missing(cell))
        .count();
    let distinct = table.distinct(column).len();
    let variety = distinct as f64 / present as f64;
    let is_phrase = |cell: &str| {
        (cell.contains(' ') || !cell.is_ascii()) && cell.unicode_words().nth(1).is_some()
    };
    let is_sentence = |cell: &str| is_phrase(cell) && cell.unicode_words().nth(5).is_some();
    if distinct == 1 && present == table.len() && present > 1 {
        Shape::Constant
    } else if headings::is_text(&table.names[column])
        || (variety > 0.6 && share(&is_phrase) > 0.5)
        || (variety > 0.1 && share(&is_sentence) > 0.5)
    {
        Shape::Text
    } else if variety > 0.9 && present >= LEAST_ROWS_TO_JUDGE {
        Shape::Codes
    } else {
        Shape::Names
    }
}

/// Lists of lists of names, and Label Studio's objects.
fn is_list_of_paths(cell: &str) -> bool {
    let is_marked = cell.starts_with("[[")
        || cell.starts_with("[(")
        || (cell.starts_with(['[', '{'])
            && (cell.contains("taxonomy") || cell.contains("choices"))
            && cell.contains('{'));
    is_marked && List::of(cell).is_some_and(|list| !list.is_bare)
}

/// Whether a first column without a name holds long numbers that hardly repeat, such as sample codes.
fn holds_serials(table: &Table, column: usize) -> bool {
    column == 0
        && headings::is_unnamed(&table.names[0])
        && table.len() >= LEAST_ROWS_TO_JUDGE
        && table
            .column(0)
            .filter(|cell| cell.len() >= SERIAL_DIGITS)
            .count()
            * 10
            >= table.len() * 9
        && table.distinct(0).len() * 10 >= table.len() * 9
}

/// Whether the column counts up by 1 through three quarters of the rows, as row numbers do when more
/// rows were added at the end.
fn starts_counting(table: &Table, column: usize) -> bool {
    let numbers = table
        .column(column)
        .map_while(|cell| cell.parse::<i64>().ok());
    let mut last = None;
    let run = numbers.take_while(|&number| {
        last.replace(number)
            .is_none_or(|last: i64| last.checked_add(1) == Some(number))
    });
    let run = run.count();
    run >= 3 * LEAST_ROWS_TO_JUDGE && 4 * run >= 3 * table.len()
}

/// Whether the values are a run of whole numbers in any order, or rise all the way down a first
/// column that has no name.
fn counts_rows(table: &Table, column: usize) -> bool {
    let is_unnamed_first = column == 0 && headings::is_unnamed(&table.names[0]);
    let mut seen = HashSet::new();
    if !table.column(column).all(|cell| seen.insert(cell)) {
        return false;
    }
    let numbers: Option<Vec<i64>> = table
        .column(column)
        .map(|cell| without_zero_fraction(cell).parse().ok())
        .collect();
    let Some(mut numbers) = numbers.filter(|numbers| {
        numbers.len()
            >= if is_unnamed_first && table.has_header {
                2
            } else if is_unnamed_first {
                5
            } else {
                LEAST_ROWS_TO_JUDGE
            }
    }) else {
        return false;
    };
    let is_rising = numbers.is_sorted_by(|a, b| a < b) && numbers.len() >= LEAST_ROWS_TO_JUDGE;
    numbers.sort_unstable();
    let is_run = numbers.is_sorted_by(|a, b| a.checked_add(1) == Some(*b));
    // A header that leaves its first column unnamed is how data frames save their index.
    is_run
        || (is_unnamed_first
            && (is_rising || (table.has_header && numbers.is_sorted_by(|a, b| a < b))))
}
