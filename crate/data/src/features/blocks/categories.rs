//! A column of categories, as a 0/1 feature for each.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::terms::Tally;
use super::{Block, Entry, Training};
use crate::columns::{Cell, Kind};
use crate::common::text::fold;
use crate::features::part::Part;

/// Their sorted names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Categories(pub Vec<String>);

impl Block for Categories {
    /// Case is kept only where it tells two values apart, as in AA, Aa and aa.
    fn fit(training: &Training<'_>) -> Option<Self> {
        (training.kind() == Kind::Categories).then(|| {
            let mut tally = Tally::default();
            let cells = training.cells().map(Cell::text).enumerate();
            cells
                .filter(|(_, cell)| !cell.is_empty())
                .for_each(|(row, cell)| tally.add(cell, row));
            let spellings =
                Vec::from_iter(tally.all(training.min_word_rows()).map(|(cell, _)| cell));
            let mut seen = BTreeSet::new();
            let folded = spellings.iter().map(|cell| fold(cell));
            let shared = BTreeSet::from_iter(folded.filter(|folded| !seen.insert(folded.clone())));
            let name = |cell: String| {
                Some(fold(&cell))
                    .filter(|folded| !shared.contains(folded))
                    .unwrap_or(cell)
            };
            Self(Vec::from_iter(BTreeSet::from_iter(
                spellings.into_iter().map(name),
            )))
        })
    }

    fn part(&self) -> Part {
        Part::MEASURES
    }

    fn len(&self) -> usize {
        self.0.len()
    }

    fn name(&self, column: &str, feature: usize) -> String {
        format!("{column} = {}", self.0[feature])
    }

    fn holds_words(&self) -> bool {
        true
    }

    fn transform(&self, cell: Cell<'_>, entries: &mut Vec<Entry>) {
        entries.extend(self.place(cell.text()).map(|place| (place, 1.0)));
    }
}

impl Categories {
    /// The category that a cell names: exactly, or in any case if case tells no two of them apart.
    fn place(&self, cell: &str) -> Option<usize> {
        let find = |wanted: &str| {
            self.0
                .binary_search_by(|name| name.as_str().cmp(wanted))
                .ok()
        };
        // Earlier models kept the zero fraction of a category such as 1.0.
        let with_fraction = || {
            [".0", ",0", ".00"]
                .iter()
                .find_map(|zeros| find(&[cell, zeros].concat()))
        };
        let is_cased = |folded: &str| {
            let (first, rest) = folded.split_at_checked(1).unwrap_or((folded, ""));
            let others = [
                folded.to_ascii_uppercase(),
                first.to_ascii_uppercase() + rest,
            ];
            others
                .iter()
                .any(|other| other != folded && find(other).is_some())
        };
        find(cell)
            .or_else(|| find(&Some(fold(cell)).filter(|folded| !is_cased(folded))?))
            .or_else(with_fraction)
    }
}
