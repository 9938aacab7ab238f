//! A column of cells that a program holds, read as a file's would be.

use super::frame::Table;
use super::grid::Grid;
use super::profile;
use crate::columns::{Column, Decimal, Kind};
use crate::common::{Result, text};
use crate::reading::context::Context;
use crate::reading::{Limits, ReadOptions};

impl Column {
    /// Numbers if a file's column of these cells would be, and otherwise free text.
    ///
    /// # Errors
    /// If most cells are numbers and one is not, or their decimal mark is in doubt.
    pub fn parse(name: &str, cells: &[impl AsRef<str>], options: &ReadOptions) -> Result<Self> {
        let mut grid = Grid::new(&Limits::NATIVE);
        for (number, cell) in (1..).zip(cells) {
            grid.push(&text::cell(cell.as_ref()));
            grid.keep_row(number)?;
        }
        let table = Table::named(grid, vec![name.into()], "rows in memory");
        let is_numeric = profile::shape(&table, 0).is_numeric();
        let wanted = [(
            0,
            if is_numeric {
                Kind::Numbers
            } else {
                Kind::Text
            },
        )];
        let context = &mut Context::new(options, &Limits::NATIVE);
        let mut column = table
            .typed(&wanted, &[], &Vec::from_iter(0..cells.len()), context)?
            .remove(0);
        // Plain numbers give the same model whether they come as text or as numbers.
        column.notation.take_if(|notation| {
            notation.unit.is_empty() && notation.decimal != Some(Decimal::Comma)
        });
        Ok(column)
    }
}
