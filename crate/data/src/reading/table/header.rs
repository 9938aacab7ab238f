//! Finds the row that names a table's columns, below any title.

use std::collections::HashSet;

use super::Grid;
use super::grid::MOST_LEADING_ROWS;
use crate::reading::cell::gap::is_missing;
use crate::reading::cell::number::is_number;
use crate::reading::{Header, headings};

const SAMPLE_ROWS: usize = 1000;

/// Where a table starts.
#[derive(Clone, Copy, Debug)]
pub(super) struct Start {
    pub(super) row: usize,
    pub(super) is_header: bool,
    /// Whether the cells alone show that, beyond doubt.
    pub(super) is_clear: bool,
}

/// `expected` holds column names that an earlier file had, as [`headings::key`]s.
pub(super) fn find(grid: &Grid, told: Option<Header>, expected: &HashSet<String>) -> Start {
    let first = title_rows(grid);
    if told == Some(Header::No) {
        return Start {
            row: first,
            is_header: false,
            is_clear: true,
        };
    }
    let sample = grid.len().min(SAMPLE_ROWS);
    let body = (first + 1)
        .max(sample.min(MOST_LEADING_ROWS) / 2)
        .min(sample)..sample;
    let width = (0..sample).map(|row| grid.width(row)).max().unwrap_or(0);
    let mut balance = vec![0_isize; width];
    for row in body {
        for (column, cell) in grid
            .cells(row)
            .enumerate()
            .filter(|(_, cell)| !is_missing(cell))
        {
            balance[column] += if is_number(cell) { 1 } else { -1 };
        }
    }
    let numbers_in = |row| {
        grid.cells(row)
            .zip(&balance)
            .filter(|&(cell, &balance)| balance > 0 && is_number(cell))
            .count()
    };
    let evidence = |row: usize| -> usize {
        let recurs = |cell| {
            (row + 1..sample.min(row + 100))
                .filter(|&other| grid.cells(other).take(64).any(|same| same == cell))
                .count()
                > 1
        };
        let is_name = |cell| {
            expected.contains(&headings::key(cell))
                || (headings::is_column_name(cell) && !recurs(cell))
        };
        let (mut names, mut over_numbers) = (0, 0);
        for (cell, &balance) in grid
            .cells(row)
            .zip(&balance)
            .filter(|(cell, _)| !cell.is_empty())
        {
            names += usize::from(is_name(cell));
            over_numbers += usize::from(balance > 0 && !is_missing(cell) && !is_number(cell));
        }
        // A few words among numbers are a faulty row of data, unless the numbers count the columns.
        let counts_columns =
            || numbers_in(row) > 2 && is_counting(grid.cells(row).filter(|cell| is_number(cell)));
        match numbers_in(row) {
            numbers if numbers <= over_numbers => names + over_numbers,
            numbers if names > 0 || counts_columns() => names + usize::from(numbers > 2),
            _ => 0,
        }
    };
    let filled = |row| grid.filled(row).collect::<HashSet<_>>().len();
    let mut best = (0, 0, first);
    for row in first
        ..grid
            .len()
            .saturating_sub(1)
            .clamp(first + 1, MOST_LEADING_ROWS.max(first + 1))
            .min(grid.len())
    {
        let score = evidence(row);
        // One word in a row that is no wider than those above it is more likely a node's name.
        let stands_out = row == first
            || score > 1
            || filled(row) > filled(row - 1)
            || grid.line(row) > grid.line(row - 1) + 1;
        if score > 0 && stands_out && (score, filled(row)) > (best.0, best.1) {
            best = (score, filled(row), row);
        }
        if score == 0 && numbers_in(row) > 1 {
            break;
        }
    }
    if best.0 > 0 {
        return Start {
            row: best.2,
            is_header: true,
            is_clear: true,
        };
    }
    let has_numbers = first < grid.len() && numbers_in(first) > 0;
    let is_header = told == Some(Header::Yes) || (!has_numbers && stands_apart(grid, first));
    Start {
        row: first,
        is_header,
        is_clear: told.is_some() || has_numbers,
    }
}

/// From 0 or 1, or as years do.
fn is_counting<'a>(mut cells: impl Iterator<Item = &'a str>) -> bool {
    let first = cells
        .next()
        .and_then(|cell| cell.parse::<usize>().ok())
        .filter(|first| matches!(first, 0 | 1 | 1800..=2100));
    first.is_some_and(|first| {
        cells
            .zip(first + 1..)
            .all(|(cell, number)| cell.parse() == Ok(number))
    })
}

/// Rows above a table that are comments, or much narrower than it and set off by an empty line.
fn title_rows(grid: &Grid) -> usize {
    let (width, share) = grid.usual_width();
    let mut rows = 0;
    for row in 0..grid.len().saturating_sub(2).min(MOST_LEADING_ROWS) {
        let filled = grid.filled(row).count();
        let is_narrow = filled < width && filled <= 2;
        let is_comment = grid.cell(row, 0).starts_with('#') && grid.width(row) != width;
        if !is_narrow && !is_comment {
            break;
        }
        let is_set_off = grid.line(row + 1) > grid.line(row) + 1;
        if is_comment || is_set_off || (share > 0.9 && width > 2 && grid.width(row) == 1) {
            rows = row + 1;
        }
    }
    rows
}

/// Whether no cell of the row turns up again, even as the start of a path, although the cells of
/// some column below it nearly always do.
fn stands_apart(grid: &Grid, row: usize) -> bool {
    let below = row + 1..grid.len();
    if below.is_empty() || grid.width(row) > 64 {
        return false;
    }
    let names: Vec<_> = grid.filled(row).collect();
    let shares_top = |cell: &str, name: &str| {
        cell.split('>').next().map(str::trim) == name.split('>').next().map(str::trim)
    };
    let recurs = below.clone().any(|other| {
        grid.filled(other)
            .any(|cell| names.iter().any(|name| shares_top(cell, name)))
    });
    let repeats = |column| {
        let mut cells: Vec<_> = below
            .clone()
            .map(|other| grid.cell(other, column))
            .collect();
        cells.sort_unstable();
        let lone = cells
            .chunk_by(|a, b| a == b)
            .filter(|same| same.len() == 1)
            .count();
        lone * 10 < cells.len()
            || cells
                .iter()
                .filter(|cell| cell.contains('>') && !cell.starts_with('<'))
                .count()
                * 2
                > cells.len()
    };
    !recurs && names.len() > 1 && (0..grid.width(row)).any(repeats)
}
