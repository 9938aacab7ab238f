//! The ways in which people write that there is no value.

use std::collections::BTreeSet;

use crate::common::{count, listed};
use crate::reading::notes::Notes;

const MISSING: [&str; 19] = [
    "?", "na", "n/a", "n.a.", "nan", "-nan", "null", "none", "-", "–", "—", ".", "#n/a", "#div/0!",
    "#value!", "#num!", "#ref!", "<na>", "\\n",
];

/// Words that could name a class or a category, but among numbers can only be a gap.
const GAPS_AMONG_NUMBERS: [&str; 27] = [
    "unknown",
    "unk",
    "missing",
    "not available",
    "not applicable",
    "not known",
    "not given",
    "not reported",
    "not recorded",
    "not measured",
    "no data",
    "no value",
    "unavailable",
    "unspecified",
    "undefined",
    "empty",
    "blank",
    "(blank)",
    "nil",
    "n/d",
    "n.d.",
    "nd",
    "n.a",
    "nat",
    "tbd",
    "#name?",
    "#null!",
];

fn is_among(cell: &str, words: &[&str]) -> bool {
    !cell.starts_with(|first: char| first.is_ascii_digit())
        && words.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

/// Whether the cell is one of the usual ways to write "no value".
pub(crate) fn is_missing(cell: &str) -> bool {
    cell.is_empty() || is_among(cell, &MISSING)
}

/// Whether the cell, in a column of numbers, stands for a missing one.
pub(crate) fn is_gap(cell: &str) -> bool {
    is_missing(cell)
        || is_among(cell, &GAPS_AMONG_NUMBERS)
        || cell
            .chars()
            .all(|mark| matches!(mark, '-' | '.' | '?' | '*' | '~' | '…'))
}

/// The words such as NA that were read as no class, although a class could be called so.
#[derive(Default)]
pub(crate) struct GapWords {
    words: BTreeSet<String>,
    cells: usize,
}

impl GapWords {
    pub(crate) fn add(&mut self, cell: &str) {
        if cell.contains(char::is_alphabetic) {
            self.cells += 1;
            self.words.insert(cell.into());
        }
    }

    pub(crate) fn report(self, meaning: &str, notes: &mut Notes) {
        if self.cells > 0 {
            let note = format!(
                "Read {} as {meaning} in {}, and not as a class.",
                listed(self.words),
                count(self.cells, "cell")
            );
            notes.decided("na_is_class", note);
        }
    }
}
