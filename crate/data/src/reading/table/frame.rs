//! A table of text cells, which every form of rows is read into.

use std::collections::{HashMap, HashSet};

use super::grid::Grid;
use crate::columns::SparseRow;
use crate::common::{Error, Result, count};
use crate::reading::Role;
use crate::reading::context::Context;

/// What a sparse file's `index:value` pairs are called, as one column.
pub(crate) const SPARSE_NAME: &str = "features";

/// The classes that a Clus header lists.
pub(crate) struct Hierarchy {
    pub(crate) line: usize,
    pub(crate) classes: String,
    /// Whether rows name classes by their paths, which only a tree's do.
    pub(crate) has_path_labels: bool,
}

pub(crate) struct Table {
    pub(super) grid: Grid,
    /// The grid's rows that are data.
    pub(super) rows: Vec<usize>,
    /// The line on which the rows may start, if blank lines among them count as rows.
    pub(super) first_line: Option<usize>,
    pub(crate) names: Vec<String>,
    pub(crate) has_header: bool,
    pub(crate) format: &'static str,
    /// The roles that the file itself gives its columns, if its format does that.
    pub(crate) declared_roles: Vec<Option<Role>>,
    /// Whether its format's custom is to put the class last.
    pub(crate) ends_with_class: bool,
    pub(crate) sparse: Option<Vec<SparseRow>>,
    pub(crate) hierarchy: Option<Hierarchy>,
    /// Whether the delimiter is one that decimal commas go with.
    pub(super) has_semicolons: bool,
    pub(crate) is_parted_by_spaces: bool,
    /// Whether its format stores numbers as numbers, and so with a decimal point.
    pub(super) stores_numbers: bool,
    /// Whether lists of names were written into its cells as paths.
    pub(crate) has_joined_lists: bool,
    /// Each column's place in the file. The numbers of one vector share theirs.
    pub(crate) origins: Vec<usize>,
    /// The table before its vectors were spread out, if any were.
    pub(super) unspread: Option<Box<Self>>,
    /// Whether its format declares the class to be a measurement.
    pub(crate) has_measured_class: bool,
    /// The columns in which an annotation tool keeps answers, and no inputs.
    pub(crate) annotations: Vec<usize>,
    /// The columns that its format types as strings, whatever they spell.
    pub(super) strings: Vec<usize>,
    /// Whether its format lets a row end early.
    pub(super) allows_short_rows: bool,
}

impl Table {
    /// A table whose column names are known, and whose grid holds only data.
    pub(super) fn named(grid: Grid, names: Vec<String>, format: &'static str) -> Self {
        let mut seen = HashMap::<String, usize>::new();
        let unique = |(index, name): (usize, String)| {
            let name = if name.is_empty() {
                format!("column {}", index + 1)
            } else {
                name
            };
            let times = seen
                .entry(name.clone())
                .and_modify(|times| *times += 1)
                .or_insert(1);
            if *times > 1 {
                format!("{name} ({times})")
            } else {
                name
            }
        };
        Self {
            rows: (0..grid.len()).collect(),
            declared_roles: vec![None; names.len()],
            origins: (0..names.len()).collect(),
            names: names.into_iter().enumerate().map(unique).collect(),
            grid,
            has_header: true,
            first_line: None,
            format,
            ends_with_class: false,
            sparse: None,
            hierarchy: None,
            has_semicolons: false,
            is_parted_by_spaces: false,
            stores_numbers: false,
            has_joined_lists: false,
            unspread: None,
            has_measured_class: false,
            annotations: Vec::new(),
            strings: Vec::new(),
            allows_short_rows: false,
        }
    }

    /// One column with a line of `text` in each row, blank or not.
    pub(crate) fn of_lines(text: &str, name: &str, context: &Context<'_>) -> Result<Self> {
        let mut grid = Grid::new(context.limits);
        for (number, line) in (1..).zip(text.trim_end_matches('\n').lines()) {
            let unquoted = line
                .trim()
                .strip_prefix('"')
                .and_then(|rest| rest.strip_suffix('"'));
            grid.push(unquoted.unwrap_or(line));
            grid.keep_row(number)?;
        }
        Ok(Self::named(grid, vec![name.into()], "lines of text"))
    }

    /// Puts a blank row where each empty row, comment or total stood below the header.
    pub(super) fn restore_dropped_rows(&mut self) -> Result<()> {
        let Some(start) = self.first_line else {
            return Ok(());
        };
        let kept: HashSet<_> = self.rows.iter().copied().collect();
        let skipped = (0..self.grid.len())
            .filter(|row| !kept.contains(row))
            .map(|row| self.grid.line(row));
        let lines: Vec<_> = skipped
            .chain(self.grid.empty_lines.iter().copied())
            .filter(|&line| line >= start)
            .collect();
        for line in lines {
            self.rows.push(self.grid.len());
            self.grid.keep_row(line)?;
        }
        self.rows.sort_by_key(|&row| self.grid.line(row));
        Ok(())
    }

    /// The row's cells in these level columns. A cell merged across two levels is one name.
    pub(crate) fn levels(&self, row: usize, columns: &[usize]) -> Vec<&str> {
        let is_echo = |place: usize| {
            place > 0
                && columns[place - 1] + 1 == columns[place]
                && self.grid.is_echo(self.rows[row], columns[place])
        };
        (0..columns.len())
            .map(|place| {
                if is_echo(place) {
                    ""
                } else {
                    self.cell(row, columns[place])
                }
            })
            .collect()
    }

    pub(crate) fn as_written(&self) -> &Self {
        self.unspread.as_deref().unwrap_or(self)
    }

    pub(crate) fn len(&self) -> usize {
        self.rows.len()
    }

    pub(crate) fn width(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn line(&self, row: usize) -> usize {
        self.grid.line(self.rows[row])
    }

    pub(crate) fn cell(&self, row: usize, column: usize) -> &str {
        self.grid.cell(self.rows[row], column)
    }

    /// With the spaces that the file has around it, for giving it back.
    pub(crate) fn padded_cell(&self, row: usize, column: usize) -> &str {
        self.grid.padded_cell(self.rows[row], column)
    }

    pub(crate) fn column(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        (0..self.len()).map(move |row| self.cell(row, column))
    }

    /// The row's cells that are not blank, however many there are.
    pub(crate) fn filled(&self, row: usize) -> impl Iterator<Item = &str> + Clone {
        self.grid.filled(self.rows[row])
    }

    /// The column's cells that are not blank, each once.
    pub(crate) fn distinct(&self, column: usize) -> HashSet<&str> {
        self.column(column)
            .filter(|cell| !cell.is_empty())
            .collect()
    }

    /// Whether each level's values mostly have one value above them. "Other" may have many.
    pub(crate) fn nests(&self, levels: &[usize]) -> bool {
        levels.windows(2).all(|pair| {
            let mut above = HashMap::new();
            for (upper, lower) in self
                .column(pair[0])
                .zip(self.column(pair[1]))
                .filter(|(_, lower)| !lower.is_empty())
            {
                let (first, has_several) = above.entry(lower).or_insert((upper, false));
                *has_several |= *first != upper;
            }
            3 * above
                .values()
                .filter(|(_, has_several)| *has_several)
                .count()
                <= above.len()
        })
    }

    /// Whether nearly every row differs from all others in these columns.
    pub(crate) fn is_listing(&self, columns: &[usize]) -> bool {
        self.combinations(columns) * 10 > self.len() * 8
    }

    /// How many different rows these columns have.
    pub(crate) fn combinations(&self, columns: &[usize]) -> usize {
        let key = |row| {
            columns
                .iter()
                .map(|&column| self.cell(row, column))
                .collect::<Vec<_>>()
        };
        (0..self.len()).map(key).collect::<HashSet<_>>().len()
    }

    /// Whether nearly all rows have equally many fields.
    pub(crate) fn is_regular(&self) -> bool {
        self.grid.usual_width().1 > 0.85
    }

    /// Refuses a row that has more fields than the table, or ends before column `needed`.
    pub(crate) fn check_widths(&self, needed: usize) -> Result<()> {
        let expected = if self.has_header || self.allows_short_rows {
            self.width()
        } else {
            self.grid.usual_width().0.max(needed).min(self.width())
        };
        let is_misfit = |&row: &usize| {
            (!self.allows_short_rows && (1..needed).contains(&self.grid.width(row)))
                || self
                    .grid
                    .cells(row)
                    .skip(expected)
                    .any(|cell| !cell.is_empty())
        };
        let Some(row) = self.rows.iter().copied().find(is_misfit) else {
            return Ok(());
        };
        let found = self.grid.width(row);
        let hint = if found > expected {
            "; a value that holds the delimiter needs quotation marks"
        } else {
            ""
        };
        Err(Error::new(format!(
            "this row has {}, but the table has {}{hint}",
            count(found, "field"),
            count(expected, "column")
        ))
        .at(self.grid.line(row)))
    }
}
