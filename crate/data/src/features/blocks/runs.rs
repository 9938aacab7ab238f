//! A column of text, as a feature for each run of characters.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::terms::{Tally, Terms};
use super::{Block, Entry, TermWeights, Training};
use crate::columns::{Cell, Kind};
use crate::common::words::Tokenizer;
use crate::features::part::Part;

const LENGTHS: RangeInclusive<usize> = 2..=5;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Runs {
    /// A space marks where a word starts or ends.
    pub terms: Terms,
    pub tokenizer: Tokenizer,
    pub weights: TermWeights,
}

/// Runs stop only at spaces, since in Thai or Chinese every letter counts as a word.
fn cut(tokenizer: Tokenizer, text: &str, mut take: impl FnMut(&str)) {
    let (mut padded, mut starts) = (String::new(), Vec::new());
    for stretch in tokenizer.plain(text).split_whitespace() {
        padded.clear();
        padded.extend([" ", stretch, " "]);
        starts.clear();
        starts.extend(
            padded
                .char_indices()
                .map(|(start, _)| start)
                .chain([padded.len()]),
        );
        for length in LENGTHS {
            for span in starts.windows(length + 1) {
                take(&padded[span[0]..span[length]]);
            }
        }
    }
}

impl Block for Runs {
    fn fit(training: &Training<'_>) -> Option<Self> {
        (training.kind() == Kind::Text && training.features.has_ngrams()).then(|| {
            let mut runs = Tally::default();
            for (row, cell) in training.cells().enumerate() {
                cut(Tokenizer::Caseless, cell.text(), |run| runs.add(run, row));
            }
            let (terms, weights) =
                Terms::weighted(runs.commonest(training.min_word_rows()).collect(), training);
            Self {
                terms,
                tokenizer: Tokenizer::Caseless,
                weights,
            }
        })
    }

    fn part(&self) -> Part {
        Part::RUNS
    }

    fn len(&self) -> usize {
        self.terms.len()
    }

    /// A run is marked by … wherever its word goes on.
    fn name(&self, column: &str, feature: usize) -> String {
        let run = &self.terms[feature];
        match (run.starts_with(' '), run.ends_with(' ')) {
            (true, true) => format!("{column}: “{}”", run.trim()),
            (true, false) => format!("{column}: {}…", run.trim()),
            (false, true) => format!("{column}: …{}", run.trim()),
            (false, false) => format!("{column}: …{run}…"),
        }
    }

    fn transform(&self, cell: Cell<'_>, entries: &mut Vec<Entry>) {
        self.terms
            .count(entries, |take| cut(self.tokenizer, cell.text(), take));
    }

    fn weigh(&self, entries: &mut [Entry], bulk: f64) {
        self.weights.apply(entries, bulk);
    }

    /// Any letters make a short run, so only the longest count.
    fn knows(&self, cell: Cell<'_>) -> bool {
        let mut entries = Vec::new();
        self.transform(cell, &mut entries);
        entries
            .iter()
            .any(|entry| self.terms[entry.0].chars().count() == *LENGTHS.end())
    }

    fn is_whole(&self) -> bool {
        self.weights.rarities.len() == self.len()
    }
}
