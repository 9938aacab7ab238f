//! Tells a field of several lines from rows that a stray quotation mark would swallow.

use std::collections::HashSet;

const SAMPLE_LINES: usize = 5000;

pub(super) struct Quotes<'a> {
    text: &'a str,
    delimiter: char,
    /// The cells of the lines that have no quotation mark, each with its line's width and its column.
    cells: Option<HashSet<(usize, usize, &'a str)>>,
    pub(super) strays: usize,
}

impl<'a> Quotes<'a> {
    pub(super) fn new(text: &'a str, delimiter: char) -> Self {
        Self {
            text,
            delimiter,
            cells: None,
            strays: 0,
        }
    }

    /// Whether each of the first `lines` of `row` is a row by itself: as wide as the first, and with
    /// a word, such as its label, that other rows have in the same column.
    pub(super) fn is_stray(&mut self, row: &'a str, lines: usize) -> bool {
        let delimiter = self.delimiter;
        let cells = move |line: &'a str| {
            let width = line.split(delimiter).count();
            let cells = line
                .split(delimiter)
                .enumerate()
                .map(move |(column, cell)| (width, column, cell.trim()));
            cells.filter(|(width, _, cell)| *width > 1 && !cell.is_empty())
        };
        let plain = self
            .text
            .lines()
            .take(SAMPLE_LINES)
            .filter(|line| !line.contains('"'));
        let known = self
            .cells
            .get_or_insert_with(|| plain.flat_map(cells).collect());
        let width = |line: &str| line.matches(delimiter).count();
        let first = row.lines().next().map(width);
        let is_row =
            |line| Some(width(line)) == first && cells(line).any(|cell| known.contains(&cell));
        let is_stray = delimiter != ' ' && row.lines().take(lines).all(is_row);
        self.strays += usize::from(is_stray);
        is_stray
    }
}
