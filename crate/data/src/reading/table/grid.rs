//! Rows of text cells, of any lengths, in one allocation.

use std::collections::HashSet;

use crate::common::Result;
use crate::reading::Limits;

/// Title rows and the header do not count against the limit on rows.
pub(super) const MOST_LEADING_ROWS: usize = 30;

#[derive(Debug)]
pub(crate) struct Grid {
    text: String,
    /// Where each cell starts in `text`, then where the last one ends.
    cell_starts: Vec<usize>,
    /// Each row's first cell, then the first cell of the row being built.
    row_starts: Vec<usize>,
    lines: Vec<usize>,
    limits: Limits,
    /// The lines of the rows that were dropped as blank.
    pub(super) empty_lines: Vec<usize>,
    /// The cells, by row and column, that only continue a merged cell on their left.
    echoes: HashSet<(usize, usize)>,
    /// No row is wider than this.
    edge: usize,
    /// The rows in which a quotation mark that seemed to open a field was read as text.
    pub(super) stray_quotes: usize,
}

impl Grid {
    pub(crate) fn new(limits: &Limits) -> Self {
        Self {
            text: String::new(),
            cell_starts: vec![0],
            row_starts: vec![0],
            lines: Vec::new(),
            limits: *limits,
            empty_lines: Vec::new(),
            echoes: HashSet::new(),
            edge: usize::MAX,
            stray_quotes: 0,
        }
    }

    /// Adds a cell to the row being built.
    pub(crate) fn push(&mut self, cell: &str) {
        self.text.push_str(cell);
        self.cell_starts.push(self.text.len());
    }

    /// Ends the row, or drops it if all its cells are blank.
    pub(crate) fn end_row(&mut self, line: usize) -> Result<()> {
        let first = self.row_starts[self.len()];
        let start = self.cell_starts[first];
        if !self.text[start..].trim_start().is_empty() {
            return self.keep_row(line);
        }
        self.text.truncate(start);
        self.cell_starts.truncate(first + 1);
        self.empty_lines.push(line);
        Ok(())
    }

    /// Ends the row, blank or not.
    pub(super) fn keep_row(&mut self, line: usize) -> Result<()> {
        self.row_starts.push(self.cell_starts.len() - 1);
        self.lines.push(line);
        self.limits.check_count(
            "row",
            self.len().saturating_sub(MOST_LEADING_ROWS),
            self.limits.rows,
        )
    }

    /// Marks a cell of the row being built.
    pub(super) fn mark_echo(&mut self, column: usize) {
        self.echoes.insert((self.len(), column));
    }

    pub(super) fn is_echo(&self, row: usize, column: usize) -> bool {
        self.echoes.contains(&(row, column))
    }

    /// Cuts off the few cells that a blank column parts from the table, and counts them.
    pub(super) fn cut_side_remarks(&mut self) -> usize {
        let mut filled = vec![
            0;
            (0..self.len())
                .map(|row| self.width(row))
                .max()
                .unwrap_or(0)
        ];
        for row in 0..self.len() {
            self.cells(row)
                .zip(&mut filled)
                .for_each(|(cell, filled)| *filled += usize::from(!cell.is_empty()));
        }
        let Some(last_full) = filled.iter().rposition(|&cells| 4 * cells > self.len()) else {
            return 0;
        };
        let Some(gap) = (last_full..filled.len()).find(|&column| filled[column] == 0) else {
            return 0;
        };
        self.edge = gap;
        filled[gap..].iter().sum()
    }

    /// The memory that the cells take.
    pub(super) fn bytes(&self) -> u64 {
        (self.text.len() + size_of_val(self.cell_starts.as_slice())) as u64
    }

    pub(crate) fn len(&self) -> usize {
        self.lines.len()
    }

    pub(crate) fn line(&self, row: usize) -> usize {
        self.lines[row]
    }

    /// The row's cells, blank ones included.
    pub(crate) fn width(&self, row: usize) -> usize {
        self.edge
            .min(self.row_starts[row + 1] - self.row_starts[row])
    }

    /// Without the spaces around it, and blank beyond the row's end.
    pub(crate) fn cell(&self, row: usize, column: usize) -> &str {
        self.padded_cell(row, column).trim()
    }

    pub(super) fn padded_cell(&self, row: usize, column: usize) -> &str {
        if column >= self.width(row) {
            return "";
        }
        let cell = self.row_starts[row] + column;
        &self.text[self.cell_starts[cell]..self.cell_starts[cell + 1]]
    }

    pub(crate) fn cells(
        &self,
        row: usize,
    ) -> impl DoubleEndedIterator<Item = &str> + ExactSizeIterator + Clone {
        (0..self.width(row)).map(move |column| self.cell(row, column))
    }

    /// The row's cells that are not blank.
    pub(crate) fn filled(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        self.cells(row).filter(|cell| !cell.is_empty())
    }

    /// The commonest width, and the share of rows that have it.
    pub(crate) fn usual_width(&self) -> (usize, f64) {
        let mut widths: Vec<_> = (0..self.len()).map(|row| self.width(row)).collect();
        widths.sort_unstable();
        let commonest = widths.chunk_by(|a, b| a == b).max_by_key(|same| same.len());
        commonest.map_or((0, 0.0), |same| {
            (same[0], same.len() as f64 / widths.len() as f64)
        })
    }
}
