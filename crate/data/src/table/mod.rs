//! Every form of data, read into one table of text cells.

mod arff;
mod cells;
pub(crate) mod delimited;
mod framing;
mod grid;
mod header;
mod libsvm;
pub(crate) mod records;
pub(crate) mod xlsx;

use std::collections::{HashMap, HashSet};

use crate::column::SparseRow;
use crate::notes::count;
use crate::roles::words;
use crate::source::{Content, Reader, numbered_lines};
use crate::taxonomy::Declared;
use crate::{Error, Result, Role, json};

pub(crate) use grid::Grid;

/// What a sparse file's `index:value` pairs are called, as one column.
pub(crate) const SPARSE_NAME: &str = "features";

pub(crate) struct Table {
    grid: Grid,
    /// The grid's rows that are data.
    rows: Vec<usize>,
    pub(crate) names: Vec<String>,
    pub(crate) has_header: bool,
    pub(crate) format: &'static str,
    /// The roles that the file itself gives its columns, if its format does that.
    pub(crate) declared_roles: Vec<Option<Role>>,
    /// Whether its format's custom is to put the class last.
    pub(crate) ends_with_class: bool,
    pub(crate) sparse: Option<Vec<SparseRow>>,
    pub(crate) hierarchy: Option<Declared>,
    /// Whether the delimiter is one that decimal commas go with.
    has_semicolons: bool,
}

/// What to expect of a file that goes with an earlier one.
#[derive(Default)]
pub(crate) struct Expected<'a> {
    pub(crate) names: Vec<&'a str>,
    pub(crate) is_follower: bool,
}

/// Whether the text is in a format that can only hold data.
pub(crate) fn is_data_format(text: &str) -> bool {
    arff::is_arff(text) || libsvm::is_libsvm(text)
}

/// Reads a file of rows in any format.
pub(crate) fn read(
    content: &Content<'_>,
    expected: &Expected<'_>,
    reader: &mut Reader<'_>,
) -> Result<Table> {
    let options = reader.options;
    let table = match content {
        Content::Workbook(bytes) => {
            let grid = xlsx::read(bytes, "sheet", options.sheet.as_deref(), reader)?;
            Table::from_grid(
                grid,
                "Excel workbook",
                options.header,
                &expected.names,
                reader,
            )?
        }
        Content::Text(text) if arff::is_arff(text) => {
            arff::read(text, expected.is_follower, reader)?
        }
        Content::Text(text) if libsvm::is_libsvm(text) => {
            libsvm::read(text, expected.is_follower, reader)?
        }
        Content::Text(text) if json::is_json(text) => records::read(text, reader)?,
        Content::Text(text) => {
            let first_line = words::key(text.trim_start().lines().next().unwrap_or_default());
            let delimiter = match &options.delimiter {
                Some(name) => delimited::named(name)?,
                // A lone column of text holds commas that part nothing.
                None if expected
                    .names
                    .iter()
                    .any(|name| words::key(name) == first_line)
                    && !text.contains('\t') =>
                {
                    '\t'
                }
                None => {
                    delimited::sniff(text).map_or_else(|| spaces_or_nothing(text), |(mark, _)| mark)
                }
            };
            let grid = delimited::split(text, delimiter, reader.limits)?;
            let format = match delimiter {
                '\t' => "TSV",
                ';' => "CSV with semicolons",
                ',' => "CSV",
                _ => "delimited text",
            };
            Table {
                has_semicolons: delimiter == ';',
                ..Table::from_grid(grid, format, options.header, &expected.names, reader)?
            }
        }
    };
    if table.len() == 0 {
        return Err(Error::new("the file has no rows of data"));
    }
    reader
        .limits
        .check_count("row", table.len(), reader.limits.rows)?;
    Ok(table)
}

fn spaces_or_nothing(text: &str) -> char {
    let (width, share) = delimited::sample(text, delimited::SPACES).usual_width();
    if width > 1 && share > 0.7 {
        delimited::SPACES
    } else {
        '\t'
    }
}

impl Table {
    /// A table whose column names are known, and whose grid holds only data.
    fn named(grid: Grid, names: Vec<String>, format: &'static str) -> Self {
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
            names: names.into_iter().enumerate().map(unique).collect(),
            grid,
            has_header: true,
            format,
            ends_with_class: false,
            sparse: None,
            hierarchy: None,
            has_semicolons: false,
        }
    }

    /// One column with a line of `text` in each row.
    pub(crate) fn of_lines(text: &str, name: &str, reader: &Reader<'_>) -> Result<Self> {
        let mut grid = Grid::new(reader.limits);
        for (number, line) in numbered_lines(text) {
            grid.push(line);
            grid.end_row(number)?;
        }
        Ok(Self::named(grid, vec![name.into()], "lines of text"))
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

    /// Whether nearly all rows have equally many fields.
    pub(crate) fn is_regular(&self) -> bool {
        self.grid.usual_width().1 > 0.85
    }

    /// Refuses a row that has more fields than the table, or ends before column `needed`.
    pub(crate) fn check_widths(&self, needed: usize) -> Result<()> {
        let expected = if self.has_header {
            self.width()
        } else {
            self.grid.usual_width().0.max(needed).min(self.width())
        };
        let is_misfit = |&row: &usize| {
            self.grid.width(row) < needed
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
