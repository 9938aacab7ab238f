//! Texts that have the same words, or nearly.

use std::cmp::Ordering;

use nhsvm::Label;
use rustc_hash::FxHashMap;

use super::sets::Sets;
use super::{firsts_by, sizes};
use crate::columns::Column;
use crate::common::sort_rows;
use crate::common::words::Tokenizer;

/// Two texts are near if they share so many words, which carry this much of the weight of each.
/// A word weighs its inverse document frequency, so that a common opening counts for little.
const LEAST_WORDS: usize = 4;
const LEAST_SHARE: f64 = 0.75;
/// With a small vocabulary texts share words by chance. Those that count would do so for one text in so many.
const ODDS_OF_CHANCE: f64 = 100.0;
/// A text is compared with the latest so many texts that have each of its rarest so many words.
const MOST_OTHERS: usize = 16;
const MOST_PROBES: usize = 8;
/// More texts than this that make up over a third of their class are how that class is written.
const FEW_VARIANTS: usize = 4;

pub(super) struct Texts {
    /// For each row, the first with the same words in the same order.
    pub firsts: Vec<usize>,
    /// Those first rows' words, each once, the rarest first. A word is its rank by rarity.
    words: Vec<Vec<u32>>,
    /// By word: the different texts that have it, and its weight.
    holding: Vec<u32>,
    weights: Vec<f64>,
    /// Shared words of less weight could be chance.
    least_weight: f64,
}

impl Texts {
    pub fn of(column: &Column, count: usize) -> Self {
        let mut numbers = FxHashMap::<String, u32>::default();
        let mut words_of = |row| {
            let mut words = Vec::new();
            let mut number = |word: &str| match numbers.get(word) {
                Some(&number) => number,
                None => {
                    let next = numbers.len() as u32;
                    *numbers.entry(word.into()).or_insert(next)
                }
            };
            Tokenizer::Caseless.cut(column.cell(row).text(), &mut |word| {
                words.push(number(word))
            });
            words
        };
        let mut words = Vec::from_iter((0..count).map(&mut words_of));
        let firsts = firsts_by(words.iter());

        let mut holding = vec![0; numbers.len()];
        for (row, own) in words.iter_mut().enumerate() {
            own.truncate(if firsts[row] == row { usize::MAX } else { 0 });
            own.sort_unstable();
            own.dedup();
            own.iter().for_each(|&word| holding[word as usize] += 1);
        }
        let mut by_rarity = Vec::from_iter(0..holding.len());
        sort_rows(&mut by_rarity, &|a, b| holding[a].cmp(&holding[b]));
        let mut ranks = vec![0; holding.len()];
        (0..)
            .zip(by_rarity)
            .for_each(|(rank, word)| ranks[word] = rank);
        for own in &mut words {
            own.iter_mut()
                .for_each(|word| *word = ranks[*word as usize]);
            own.sort_unstable();
        }
        holding.sort_unstable();
        let texts = super::distinct(&firsts) as f64;
        let weights = holding
            .iter()
            .map(|&holding| libm::log((texts + 1.0) / f64::from(holding)))
            .collect();
        Self {
            firsts,
            words,
            holding,
            weights,
            least_weight: libm::log(ODDS_OF_CHANCE * texts),
        }
    }

    pub fn is_blank(&self, first: usize) -> bool {
        self.words[first].is_empty()
    }

    /// For each of the first rows, the first that a chain of near texts leads to.
    pub fn near_firsts(&self, labels: &[Label]) -> Vec<usize> {
        let totals = Vec::from_iter(self.words.iter().map(|words| {
            words
                .iter()
                .map(|&word| self.weights[word as usize])
                .sum::<f64>()
        }));
        let mut sets = Sets::new(self.words.len());
        let mut probed = vec![Vec::<usize>::new(); self.weights.len()];
        for (row, words) in self
            .words
            .iter()
            .enumerate()
            .filter(|(_, words)| words.len() >= LEAST_WORDS)
        {
            // A near text has one of the rarest words, since it cannot lack them all.
            let mut passed = 0.0;
            let rarest = words.iter().map(|&word| word as usize).take_while(|&word| {
                let is_needed = passed <= (1.0 - LEAST_SHARE) * totals[row];
                passed += self.weights[word];
                is_needed
            });
            for word in rarest
                .filter(|&word| self.holding[word] > 1)
                .take(MOST_PROBES)
            {
                for &other in probed[word].iter().rev().take(MOST_OTHERS) {
                    let needed = LEAST_SHARE * totals[row].max(totals[other]);
                    if totals[row].min(totals[other]) >= needed
                        && sets.first(row) != sets.first(other)
                        && self.share(row, other, needed)
                    {
                        sets.join(row, other);
                    }
                }
                probed[word].push(row);
            }
        }
        self.without_templates(sets.firsts(), labels)
    }

    /// Whether the two rows share enough words, of the `needed` weight.
    fn share(&self, one: usize, other: usize, needed: f64) -> bool {
        let (mut one, mut other) = (&self.words[one][..], &self.words[other][..]);
        let (mut count, mut weight) = (0, 0.0);
        while let ([a, after_a @ ..], [b, after_b @ ..]) = (one, other) {
            match a.cmp(b) {
                Ordering::Less => one = after_a,
                Ordering::Greater => other = after_b,
                Ordering::Equal => {
                    (count, weight) = (count + 1, weight + self.weights[*a as usize]);
                    (one, other) = (after_a, after_b);
                }
            }
        }
        count >= LEAST_WORDS && weight >= needed.max(self.least_weight)
    }

    fn without_templates(&self, near: Vec<usize>, labels: &[Label]) -> Vec<usize> {
        let mut texts_of_class = FxHashMap::<&Label, usize>::default();
        for (row, _) in self
            .firsts
            .iter()
            .enumerate()
            .filter(|(row, first)| row == *first)
        {
            *texts_of_class.entry(&labels[row]).or_default() += 1;
        }
        let variants = sizes(&near);
        let is_template = |first: usize| {
            variants[first] > FEW_VARIANTS && 3 * variants[first] > texts_of_class[&labels[first]]
        };
        near.into_iter()
            .enumerate()
            .map(|(row, first)| if is_template(first) { row } else { first })
            .collect()
    }
}
