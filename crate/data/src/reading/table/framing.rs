//! Cuts a table out of a grid that may have titles, comments and totals around it.

use std::collections::HashSet;

use super::expected::Expected;
use super::{Grid, Table, header};
use crate::common::{Error, Result, count, quoted};
use crate::reading::cell::number::is_number;
use crate::reading::context::Context;
use crate::reading::{Header, headings};

impl Table {
    /// Finds the header, and leaves out titles, comments and repeats of the header.
    pub(crate) fn from_grid(
        grid: Grid,
        format: &'static str,
        told: Option<Header>,
        expected: &Expected<'_>,
        context: &mut Context<'_>,
    ) -> Result<Self> {
        let names: HashSet<_> = expected
            .names
            .iter()
            .map(|name| headings::key(name))
            .collect();
        let mut start = header::find(&grid, told, &names);
        // Where the training rows had no header, only a clear one is taken for one.
        if expected.keeps_every_row
            && !start.is_clear
            && expected.names.iter().all(|name| headings::is_unnamed(name))
        {
            start.is_header = false;
        }
        let (usual, _) = grid.usual_width();
        let body = start.row + usize::from(start.is_header)..grid.len();
        let is_comment = |row| grid.cell(row, 0).starts_with('#') && grid.width(row) < usual;
        let is_repeat =
            |row| start.is_header && usual > 1 && grid.cells(row).eq(grid.cells(start.row));
        let is_total = |row| {
            row + 1 == grid.len()
                && grid.filled(row).count() > 1
                && grid.filled(row).skip(1).all(is_number)
                && grid.filled(row).next().is_some_and(|first| {
                    ["total", "totals", "grandtotal", "sum"]
                        .contains(&headings::key(first).as_str())
                })
                && (0..row).all(|above| grid.cell(above, 0) != grid.cell(row, 0))
        };
        let rows: Vec<_> = body
            .clone()
            .filter(|&row| !is_comment(row) && !is_repeat(row) && !is_total(row))
            .collect();
        let used = |row| {
            grid.cells(row)
                .rposition(|cell| !cell.is_empty())
                .map_or(0, |last| last + 1)
        };
        let mut width = (start.row..grid.len()).map(used).max().unwrap_or(0);
        // A sheet has no delimiter that could have cut a cell in two.
        if start.is_header && format != super::xlsx::FORMAT {
            width = width.min(grid.width(start.row).max(usual));
        }
        // Column by column, a few wide rows among many narrow ones would take quadratic time.
        if width.saturating_mul(rows.len()) as u64 > grid.bytes().saturating_mul(2) + 30_000_000 {
            return Err(Error::new(format!(
                "the rows differ too much in length to be a table: one has {}",
                count(width, "field")
            )));
        }
        context
            .notes
            .count("Skipped", start.row, "title row", " above the table");
        context.notes.count(
            "Read a quotation mark that would have swallowed other rows as text, in",
            grid.stray_quotes,
            "row",
            "",
        );
        let verb = if expected.keeps_every_row {
            "Blanked"
        } else {
            "Skipped"
        };
        context.notes.count(
            verb,
            body.len() - rows.len(),
            "row",
            " of comments, totals or the header again",
        );
        if !expected.keeps_every_row {
            context
                .notes
                .count("Skipped", grid.empty_lines.len(), "empty row", "");
        }
        if !start.is_clear && start.is_header {
            context.notes.decided(
                "header",
                format!(
                    "The row that starts with {} was read as the header.",
                    quoted(grid.cell(start.row, 0))
                ),
            );
        }
        // R writes no header cell above the row names.
        let is_shifted = start.is_header
            && grid.width(start.row) + 1 == width
            && rows.len() > 2
            && rows.iter().all(|&row| used(row) == width);
        if is_shifted {
            context.notes.add(
                "The header is one name short, so its names start at the second column.".into(),
            );
        }
        let name = |column: usize| match column.checked_sub(usize::from(is_shifted)) {
            Some(column) if start.is_header => grid.cell(start.row, column).into(),
            _ => String::new(),
        };
        let names = (0..width).map(name).collect();
        Ok(Self {
            rows,
            has_header: start.is_header,
            first_line: (start.row < grid.len()).then(|| {
                if start.is_header || start.row > 0 {
                    grid.line(start.row) + usize::from(start.is_header)
                } else {
                    1
                }
            }),
            ..Self::named(grid, names, format)
        })
    }
}
