//! Words, and the weights of words and other counts.

use std::sync::OnceLock;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;

use crate::text::fold;

use super::Weighting;

/// BM25's usual saturation and length correction.
const K1: f64 = 1.2;
const B: f64 = 0.75;

/// The sorted words of a text column. Words are cut at Unicode's word boundaries, so each ideograph is one.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub(super) struct Words {
    pub names: Vec<String>,
    #[serde(skip)]
    entries: OnceLock<FxHashMap<String, usize>>,
}

impl PartialEq for Words {
    fn eq(&self, other: &Self) -> bool {
        self.names == other.names
    }
}

impl Words {
    pub fn of<'a>(texts: impl Iterator<Item = &'a str>) -> Self {
        let mut distinct = FxHashSet::<String>::default();
        for text in texts.map(fold) {
            for word in text.unicode_words() {
                if !distinct.contains(word) {
                    distinct.insert(word.into());
                }
            }
        }
        let mut names = Vec::from_iter(distinct);
        names.sort_unstable();
        Self {
            names,
            entries: OnceLock::new(),
        }
    }

    /// The entry of each word of `text` that has one.
    pub fn entries(&self, text: &str) -> Vec<usize> {
        let entries = (self.entries).get_or_init(|| self.names.iter().cloned().zip(0..).collect());
        let entry = |word| entries.get(word).copied();
        fold(text).unicode_words().filter_map(entry).collect()
    }
}

/// Weighs the counts of one row.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct TermWeights {
    pub(super) weighting: Weighting,
    /// The mean total count of a training row.
    pub(super) mean_count: f64,
    /// The length that the weighted part of a row is given.
    pub(super) length: f64,
}

impl TermWeights {
    /// The inverse document frequency of a term that `holding` of `rows` rows hold.
    pub(super) fn rarity(weighting: Weighting, holding: f64, rows: f64) -> f64 {
        match weighting {
            Weighting::TfIdf => libm::log((1.0 + rows) / (1.0 + holding)) + 1.0,
            Weighting::Bm25 => libm::log(1.0 + (rows - holding + 0.5) / (holding + 0.5)),
            Weighting::None => 1.0,
        }
    }

    /// Replaces each `(feature, count)` by its weight.
    pub(super) fn apply(&self, terms: &mut [(usize, f64)], rarity: &[f64]) {
        if self.weighting == Weighting::None {
            return;
        }
        let total: f64 = terms.iter().map(|term| term.1.abs()).sum();
        let saturation = K1 * (1.0 - B + B * total / self.mean_count);
        for (feature, value) in terms.iter_mut() {
            let count = value.abs();
            let damped = match self.weighting {
                Weighting::Bm25 => count * (K1 + 1.0) / (count + saturation),
                _ if count > 1.0 => 1.0 + libm::log(count),
                _ => count,
            };
            *value = damped.copysign(*value) * rarity[*feature];
        }
        set_length(terms, self.length);
    }
}

/// Scales `entries` to `length`, unless they are all zero.
pub(super) fn set_length(entries: &mut [(usize, f64)], length: f64) {
    let now = entries
        .iter()
        .map(|entry| entry.1 * entry.1)
        .sum::<f64>()
        .sqrt();
    if now > 0.0 {
        entries.iter_mut().for_each(|entry| entry.1 *= length / now);
    }
}
