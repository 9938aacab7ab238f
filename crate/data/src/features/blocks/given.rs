//! The columns of a matrix, as they are. In a file they are `index:value` pairs, counted from 1.

use serde::{Deserialize, Serialize};

use super::{Block, Entry, Training};
use crate::columns::Cell;
use crate::features::part::Part;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Given {
    pub columns: u32,
}

impl Given {
    pub fn has(&self, index: u64) -> bool {
        (1..=self.columns.into()).contains(&index)
    }
}

impl Block for Given {
    /// It has nothing to learn, and no table's column feeds it.
    fn fit(_: &Training<'_>) -> Option<Self> {
        None
    }

    fn part(&self) -> Part {
        Part::WEIGHTS
    }

    fn len(&self) -> usize {
        self.columns as usize
    }

    fn name(&self, _: &str, feature: usize) -> String {
        format!("x{}", feature + 1)
    }

    fn transform(&self, cell: Cell<'_>, entries: &mut Vec<Entry>) {
        let pairs = cell.pairs().iter().filter(|pair| self.has(pair.0));
        entries.extend(pairs.map(|&(index, value)| (index as usize - 1, f64::from(value))));
    }

    fn is_numeric(&self) -> bool {
        true
    }
}
