//! Which features one column turns into.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::ngrams::Ngrams;
use super::terms::Words;
use crate::column::{Column, Kind, Values};
use crate::text::fold;

/// A column that a model reads.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Input {
    pub(crate) name: String,
    #[serde(rename = "slots")]
    pub(super) vocabulary: Vocabulary,
    pub(super) treatment: Treatment,
}

/// The column's features. The lists are sorted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Vocabulary {
    Number,
    Categories(Vec<String>),
    Words(Arc<Words>),
    Ngrams(Arc<Ngrams>),
    Indices(Vec<u64>),
}

/// What happens to the column's values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Treatment {
    /// Shifted and scaled, each feature by itself.
    Measure,
    /// Weighted as the counts of a document.
    Count,
    /// Sparse values that came weighted: only the row's length is set.
    Weight,
}

impl Vocabulary {
    /// The features that occur in `rows` of `column`, or if that is text, in `more` texts.
    pub(super) fn of(column: &Column, rows: &[usize], more: &[String], has_ngrams: bool) -> Self {
        fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
            // Inserting one at a time holds only the distinct items, which `collect` does not.
            let mut distinct = BTreeSet::new();
            distinct.extend(items);
            distinct.into_iter().collect()
        }
        let rows = rows.iter().copied();
        match &column.values {
            Values::Numbers(_) => Self::Number,
            Values::Categories(cells) => {
                // Case is kept only where it tells two values apart, as in AA, Aa and aa.
                let spellings = sorted(
                    rows.map(|row| cells[row].clone())
                        .filter(|cell| !cell.is_empty()),
                );
                let mut seen = BTreeSet::new();
                let shared = sorted(
                    spellings
                        .iter()
                        .map(|cell| fold(cell))
                        .filter(|folded| !seen.insert(folded.clone())),
                );
                let name = |cell: String| {
                    Some(fold(&cell))
                        .filter(|folded| shared.binary_search(folded).is_err())
                        .unwrap_or(cell)
                };
                Self::Categories(sorted(spellings.into_iter().map(name)))
            }
            Values::Text(cells) => {
                let texts = rows.map(|row| &cells[row]).chain(more).map(String::as_str);
                match has_ngrams {
                    true => Self::Ngrams(Ngrams::of(texts).into()),
                    false => Self::Words(Words::of(texts).into()),
                }
            }
            Values::Sparse(cells) => Self::Indices(sorted(
                rows.flat_map(|row| &cells[row]).map(|entry| entry.0),
            )),
        }
    }

    pub(super) fn len(&self) -> usize {
        match self {
            Self::Number => 1,
            Self::Categories(names) => names.len(),
            Self::Words(words) => words.names.len(),
            Self::Ngrams(ngrams) => ngrams.len(),
            Self::Indices(indices) => indices.len(),
        }
    }

    /// Whether the entry is a run of characters. Runs are weighed apart from words.
    pub(super) fn is_run(&self, entry: usize) -> bool {
        matches!(self, Self::Ngrams(ngrams) if ngrams.is_run(entry))
    }

    /// Whether a cell that fills the entry can be said to be known.
    pub(super) fn is_telling(&self, entry: usize) -> bool {
        !matches!(self, Self::Ngrams(ngrams) if !ngrams.is_telling(entry))
    }

    /// Calls `take(entry, value)` once for each entry that the row fills. A missing number is NaN,
    /// and what training never saw is left out.
    pub(super) fn read(&self, column: &Column, row: usize, mut take: impl FnMut(usize, f64)) {
        match (self, &column.values) {
            (Self::Number, Values::Numbers(cells)) => take(0, cells[row]),
            (Self::Categories(names), Values::Categories(cells)) => {
                if let Some(entry) = category_among(names, &cells[row]) {
                    take(entry, 1.0);
                }
            }
            (Self::Words(words), Values::Text(cells)) => count(words.entries(&cells[row]), take),
            (Self::Ngrams(ngrams), Values::Text(cells)) => count(ngrams.entries(&cells[row]), take),
            (Self::Indices(indices), Values::Sparse(cells)) => {
                for (index, value) in &cells[row] {
                    if let Ok(entry) = indices.binary_search(index) {
                        take(entry, f64::from(*value));
                    }
                }
            }
            _ => unreachable!("columns are read as the kind that their input names"),
        }
    }
}

/// Calls `take` with each of `entries` and the times that it occurs.
fn count(mut entries: Vec<usize>, mut take: impl FnMut(usize, f64)) {
    entries.sort_unstable();
    for same in entries.chunk_by(|a, b| a == b) {
        take(same[0], same.len() as f64);
    }
}

/// The category that a cell names: exactly, or in any case if case tells no two of them apart.
fn category_among(names: &[String], cell: &String) -> Option<usize> {
    let find = |name: &String| names.binary_search(name).ok();
    // Earlier models kept the zero fraction of a category such as 1.0.
    let with_fraction = || {
        [".0", ",0", ".00"]
            .iter()
            .find_map(|zeros| find(&[cell, *zeros].concat()))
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

impl Input {
    pub(crate) fn kind(&self) -> Kind {
        match self.vocabulary {
            Vocabulary::Number => Kind::Numbers,
            Vocabulary::Categories(_) => Kind::Categories,
            Vocabulary::Words(_) | Vocabulary::Ngrams(_) => Kind::Text,
            Vocabulary::Indices(_) => Kind::Sparse,
        }
    }

    pub(super) fn feature_name(&self, entry: usize) -> String {
        match &self.vocabulary {
            Vocabulary::Number => self.name.clone(),
            Vocabulary::Categories(names) => format!("{} = {}", self.name, names[entry]),
            Vocabulary::Words(words) => format!("{}: {}", self.name, words.names[entry]),
            Vocabulary::Ngrams(ngrams) => format!("{}: {}", self.name, ngrams.name(entry)),
            Vocabulary::Indices(indices) => format!("feature {}", indices[entry]),
        }
    }
}
