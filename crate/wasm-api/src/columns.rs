//! Rows that JavaScript hands over a column at a time.

use nhsvm_boundary::{Result, refusal};
use nhsvm_data::{Column, ErrorKind, ReadOptions, Records};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Columns {
    /// Whether text still has to be told from numbers. A model already knows which is which.
    is_for_training: bool,
    pub(crate) columns: Vec<Column>,
}

#[wasm_bindgen]
impl Columns {
    #[wasm_bindgen(constructor)]
    pub fn new(is_for_training: bool) -> Self {
        Self {
            is_for_training,
            columns: Vec::new(),
        }
    }

    pub fn add_numbers(&mut self, name: &str, values: Vec<f64>) {
        self.columns.push(Column::numbers(name, values));
    }

    /// `has_numbers` says that some of the cells were given as numbers, so all must read as such.
    pub fn add_text(&mut self, name: &str, cells: Vec<String>, has_numbers: bool) -> Result<()> {
        if !self.is_for_training {
            self.columns.push(Column::text(name, cells));
            return Ok(());
        }
        let mixed = || format!("the column \"{name}\" mixes numbers and text");
        match Column::parse(name, &cells, &ReadOptions::default()) {
            Ok(column) if has_numbers && !column.is_numeric() => {
                return Err(refusal(ErrorKind::Rows, mixed()));
            }
            Ok(column) => self.columns.push(column),
            Err(error) if has_numbers => {
                return Err(refusal(ErrorKind::Rows, format!("{}: {error}", mixed())));
            }
            Err(error) => return Err(error.into()),
        }
        Ok(())
    }
}

impl Columns {
    /// JavaScript has already put them in the model's order.
    pub(crate) fn into_records(self) -> Records {
        Records::in_order(self.columns)
    }
}
