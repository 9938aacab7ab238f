//! What the blocks of counted things share: a list of terms, and the weights of their counts.

use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Entry, Training};
use crate::features::Weighting;

/// BM25's usual saturation and length correction.
const K1: f64 = 1.2;
const B: f64 = 0.75;

/// Of word pairs, and again of runs, the rarest are left out to keep to this many.
const MOST_TERMS: usize = 50_000;

/// Sorted terms. Clones share them.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(transparent)]
pub(crate) struct Terms {
    names: Arc<[String]>,
    #[serde(skip)]
    places: Arc<OnceLock<FxHashMap<String, usize>>>,
}

impl PartialEq for Terms {
    fn eq(&self, other: &Self) -> bool {
        self.names == other.names
    }
}

impl std::ops::Deref for Terms {
    type Target = [String];

    fn deref(&self) -> &[String] {
        &self.names
    }
}

impl Terms {
    /// The terms, each given with the training rows that hold it, and their weights.
    pub fn weighted(mut held: Vec<(String, u32)>, training: &Training<'_>) -> (Self, TermWeights) {
        held.sort_unstable();
        let (names, holding): (Vec<_>, Vec<_>) = held.into_iter().unzip();
        let terms = Self {
            names: names.into(),
            places: Arc::default(),
        };
        (terms, TermWeights::new(holding, training))
    }

    /// Adds how often each known term occurs among those that `cut` hands over.
    pub fn count(&self, entries: &mut Vec<Entry>, cut: impl FnOnce(&mut dyn FnMut(&str))) {
        let places = self
            .places
            .get_or_init(|| self.names.iter().cloned().zip(0..).collect());
        let mut found = Vec::<usize>::new();
        cut(&mut |term| found.extend(places.get(term)));
        found.sort_unstable();
        entries.extend(
            found
                .chunk_by(|a, b| a == b)
                .map(|same| (same[0], same.len() as f64)),
        );
    }
}

/// For each term, the rows that hold it and the last of them.
#[derive(Default)]
pub(super) struct Tally(FxHashMap<String, (u32, usize)>);

impl Tally {
    pub fn add(&mut self, term: &str, row: usize) {
        match self.0.get_mut(term) {
            Some((rows, last)) => (*rows, *last) = (*rows + u32::from(*last != row), row),
            None => _ = self.0.insert(term.into(), (1, row)),
        }
    }

    /// Each term that is in `least` rows or more, with its rows.
    pub fn all(self, least: u32) -> impl Iterator<Item = (String, u32)> {
        self.0
            .into_iter()
            .map(|(term, held)| (term, held.0))
            .filter(move |term| term.1 >= least)
    }

    /// The same, but not too many.
    pub fn commonest(self, mut least: u32) -> impl Iterator<Item = (String, u32)> {
        while self.0.values().filter(|held| held.0 >= least).count() > MOST_TERMS {
            least += least.div_ceil(4);
        }
        self.all(least)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TermWeights {
    pub weighting: Weighting,
    /// Each term's inverse document frequency.
    pub rarities: Arc<[f64]>,
}

impl TermWeights {
    /// `holding` has, for each term, the training rows that hold it.
    pub fn new(holding: impl IntoIterator<Item = u32>, training: &Training<'_>) -> Self {
        let (weighting, rows) = (
            training.settings.weighting(),
            training.cells().count().max(1) as f64,
        );
        let rarity = |holding: f64| match weighting {
            Weighting::TfIdf => libm::log((1.0 + rows) / (1.0 + holding)) + 1.0,
            Weighting::Bm25 => libm::log(1.0 + (rows - holding + 0.5) / (holding + 0.5)),
            Weighting::None => 1.0,
        };
        Self {
            weighting,
            rarities: holding.into_iter().map(f64::from).map(rarity).collect(),
        }
    }

    /// Replaces each count by its weight, as [`Block::weigh`](super::Block::weigh) asks.
    pub fn apply(&self, counts: &mut [Entry], bulk: f64) {
        let saturation = K1 * (1.0 - B + B * bulk);
        for (term, value) in counts {
            let count = value.abs();
            let damped = match self.weighting {
                Weighting::Bm25 => count * (K1 + 1.0) / (count + saturation),
                Weighting::TfIdf if count > 1.0 => 1.0 + libm::log(count),
                _ => count,
            };
            *value = damped.copysign(*value) * self.rarities[*term];
        }
    }
}
