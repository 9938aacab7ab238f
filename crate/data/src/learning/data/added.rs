//! Rows that the user adds by hand.

use std::sync::Arc;

use super::Imported;
use crate::columns::{Column, Kind, Values};
use crate::common::{ErrorKind, Result, count};
use crate::reading::parse_pairs;

impl Column {
    /// Undoes [`Self::plain_cell`].
    fn push(&mut self, cell: &str) -> Result<()> {
        match &mut self.values {
            Values::Numbers(cells) if cell.is_empty() => cells.push(f64::NAN),
            Values::Numbers(cells) => {
                let number = cell.parse().ok().filter(|number: &f64| number.is_finite());
                cells.push(number.ok_or_else(|| {
                    ErrorKind::Rows.because(format!("an added row has no number in {}", self.name))
                })?);
            }
            Values::Categories(cells) | Values::Text(cells) => cells.push(cell.into()),
            Values::Sparse(cells) => cells.push(parse_pairs(cell)?),
        }
        Ok(())
    }
}
impl Imported {
    /// With further rows, which have no label yet and are never held out. Each is given as
    /// [`Predictions::cells`](crate::Predictions::cells) and `others` give it.
    pub fn with_added<'a>(
        &self,
        added: impl Iterator<Item = (&'a [String], &'a [(String, String)])>,
    ) -> Result<Self> {
        let mut imported = self.with_text_if_bare();
        for (cells, others) in added {
            let rows = Arc::make_mut(&mut imported.rows);
            if cells.len() != rows.columns.len() {
                let needed = count(rows.columns.len(), "value");
                return Err(ErrorKind::Rows
                    .because(format!("an added row needs {needed}, not {}", cells.len())));
            }
            (rows.columns.iter_mut().zip(cells))
                .try_for_each(|(column, cell)| column.push(cell))?;
            let written = Arc::make_mut(&mut imported.written[0]);
            let number = 1 + rows
                .numbers
                .last()
                .copied()
                .max(written.numbers().next_back())
                .unwrap_or(0);
            for (name, _) in others {
                written
                    .names
                    .extend((!written.names.contains(name)).then(|| name.clone()));
            }
            let cell = |name: &String| {
                let input = || {
                    Some(
                        &cells[rows
                            .columns
                            .iter()
                            .position(|column| column.name == *name)?],
                    )
                };
                let other = others
                    .iter()
                    .find(|other| other.0 == *name)
                    .map(|other| &other.1);
                other.or_else(input).map_or("", String::as_str)
            };
            written.push(number, &Vec::from_iter(written.names.iter().map(cell)));
            rows.labels.push(Vec::new());
            rows.numbers.push(number);
            if let Some(groups) = &mut rows.groups {
                groups.push(groups.iter().max().map_or(0, |last| last + 1));
            }
            imported.added += 1;
        }
        Ok(imported)
    }

    /// Whether some column is free text.
    pub fn has_text(&self) -> bool {
        self.rows
            .columns
            .iter()
            .any(|column| column.kind() == Kind::Text)
    }

    /// The places in the file, from 1, that the added rows are given.
    pub fn added_numbers(&self) -> &[usize] {
        &self.rows.numbers[self.rows.len() - self.added..]
    }
}
