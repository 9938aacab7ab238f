//! A column of measurements, as one feature.

use serde::{Deserialize, Serialize};

use super::{Block, Entry, Scale, Training};
use crate::columns::{Cell, Kind};
use crate::features::part::Part;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Number(pub Scale);

impl Block for Number {
    fn fit(training: &Training<'_>) -> Option<Self> {
        (training.kind() == Kind::Numbers && !training.is_bag).then(|| {
            Self(Scale::fit(
                training.cells().map(Cell::number),
                training.settings,
            ))
        })
    }

    fn part(&self) -> Part {
        Part::MEASURES
    }

    fn len(&self) -> usize {
        1
    }

    fn name(&self, column: &str, _: usize) -> String {
        column.into()
    }

    fn transform(&self, cell: Cell<'_>, entries: &mut Vec<Entry>) {
        entries.push((0, self.0.apply(cell.number())));
    }

    fn is_extreme(&self, cell: Cell<'_>) -> bool {
        self.0.is_extreme(cell.number())
    }

    fn is_numeric(&self) -> bool {
        true
    }

    fn scale(&self, _: usize) -> Option<Scale> {
        Some(self.0)
    }
}
