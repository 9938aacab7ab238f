//! A column of text, as a feature for each word, and with n-grams for each pair of words too.

use serde::{Deserialize, Serialize};

use super::terms::{Tally, Terms};
use super::{Block, Entry, TermWeights, Training};
use crate::columns::{Cell, Kind};
use crate::common::words::Tokenizer;
use crate::features::part::Part;

/// Nearly all pairs that one row alone has are accidents, and they crowd out its words.
const LEAST_ROWS_OF_A_PAIR: u32 = 2;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Words {
    /// A pair has a space in it.
    pub terms: Terms,
    pub has_pairs: bool,
    pub tokenizer: Tokenizer,
    pub weights: TermWeights,
}

/// Hands over each word or pair, and whether it is a pair.
fn cut(tokenizer: Tokenizer, text: &str, has_pairs: bool, mut take: impl FnMut(&str, bool)) {
    let mut pair = String::new();
    tokenizer.cut(text, &mut |word| {
        take(word, false);
        if !pair.is_empty() {
            pair += word;
            take(&pair, true);
            pair.clear();
        }
        if has_pairs {
            pair.extend([word, " "]);
        }
    });
}

impl Block for Words {
    fn fit(training: &Training<'_>) -> Option<Self> {
        (training.kind() == Kind::Text).then(|| {
            let (has_pairs, least) = (training.features.has_ngrams(), training.min_word_rows());
            let (mut words, mut pairs) = (Tally::default(), Tally::default());
            for (row, cell) in training.cells().enumerate() {
                cut(
                    Tokenizer::Caseless,
                    cell.text(),
                    has_pairs,
                    |term, is_pair| if is_pair { &mut pairs } else { &mut words }.add(term, row),
                );
            }
            let held = words
                .all(least)
                .chain(pairs.commonest(least.max(LEAST_ROWS_OF_A_PAIR)));
            let (terms, weights) = Terms::weighted(held.collect(), training);
            Self {
                terms,
                has_pairs,
                tokenizer: Tokenizer::Caseless,
                weights,
            }
        })
    }

    fn part(&self) -> Part {
        Part::TERMS
    }

    fn len(&self) -> usize {
        self.terms.len()
    }

    fn name(&self, column: &str, feature: usize) -> String {
        format!("{column}: {}", self.terms[feature])
    }

    fn holds_words(&self) -> bool {
        true
    }

    fn transform(&self, cell: Cell<'_>, entries: &mut Vec<Entry>) {
        self.terms.count(entries, |take| {
            cut(self.tokenizer, cell.text(), self.has_pairs, |term, _| {
                take(term)
            })
        });
    }

    fn weigh(&self, entries: &mut [Entry], bulk: f64) {
        self.weights.apply(entries, bulk);
    }

    fn is_whole(&self) -> bool {
        self.weights.rarities.len() == self.len()
    }
}
