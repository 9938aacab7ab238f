//! The vocabulary of a text column that has word pairs and runs of characters beside its words.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;

use crate::text::fold;

const RUN_LENGTHS: std::ops::RangeInclusive<usize> = 2..=5;
/// Of pairs, and again of runs, the rarest are left out to keep to this many.
const MOST_TERMS: usize = 50_000;
/// Nearly all pairs that one row alone has are accidents, and they crowd out its words.
const LEAST_ROWS_OF_A_PAIR: u32 = 2;

/// The entries are the words and pairs, and then the runs.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Ngrams {
    /// A pair has a space in it.
    words: Vec<String>,
    /// A space marks where a word starts or ends.
    runs: Vec<String>,
    #[serde(skip)]
    entries: OnceLock<[FxHashMap<String, usize>; 2]>,
}

impl PartialEq for Ngrams {
    fn eq(&self, other: &Self) -> bool {
        (&self.words, &self.runs) == (&other.words, &other.runs)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Term {
    Word,
    Pair,
    Run,
}

/// Calls `take` with each term of `text`, as often as it occurs.
fn terms(text: &str, take: &mut dyn FnMut(Term, &str)) {
    let (text, mut buffer, mut starts) = (fold(text), String::new(), Vec::new());
    for word in text.unicode_words() {
        take(Term::Word, word);
        if !buffer.is_empty() {
            buffer += word;
            take(Term::Pair, &buffer);
            buffer.clear();
        }
        buffer.extend([word, " "]);
    }
    // Runs stop only at spaces, since in Thai or Chinese every letter counts as a word.
    for stretch in text.split_whitespace() {
        buffer.clear();
        buffer.extend([" ", stretch, " "]);
        starts.clear();
        starts.extend(
            buffer
                .char_indices()
                .map(|(start, _)| start)
                .chain([buffer.len()]),
        );
        for length in RUN_LENGTHS {
            for span in starts.windows(length + 1) {
                take(Term::Run, &buffer[span[0]..span[length]]);
            }
        }
    }
}

impl Ngrams {
    pub fn of<'a>(texts: impl Iterator<Item = &'a str>) -> Self {
        // For each term, the rows that hold it and the last of them.
        let mut tallies = <[FxHashMap<String, (u32, usize)>; 3]>::default();
        for (row, text) in texts.enumerate() {
            terms(
                text,
                &mut |kind, term| match tallies[kind as usize].get_mut(term) {
                    Some((rows, last)) => (*rows, *last) = (*rows + u32::from(*last != row), row),
                    None => _ = tallies[kind as usize].insert(term.into(), (1, row)),
                },
            );
        }
        let [words, pairs, runs] = tallies;
        let commonest = |tally: FxHashMap<String, (u32, usize)>, mut least: u32| {
            while tally.values().filter(|held| held.0 >= least).count() > MOST_TERMS {
                least += least.div_ceil(4);
            }
            tally
                .into_iter()
                .filter(move |(_, held)| held.0 >= least)
                .map(|(term, _)| term)
        };
        let mut words = Vec::from_iter(
            words
                .into_keys()
                .chain(commonest(pairs, LEAST_ROWS_OF_A_PAIR)),
        );
        let mut runs = Vec::from_iter(commonest(runs, 1));
        words.sort_unstable();
        runs.sort_unstable();
        Self {
            words,
            runs,
            entries: OnceLock::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.words.len() + self.runs.len()
    }

    pub fn is_run(&self, entry: usize) -> bool {
        entry >= self.words.len()
    }

    /// Whether a text that has this entry can be said to be known. Any letters make a short run.
    pub fn is_telling(&self, entry: usize) -> bool {
        !self.is_run(entry)
            || self.runs[entry - self.words.len()].chars().count() == *RUN_LENGTHS.end()
    }

    /// The entry of each term of `text` that has one.
    pub fn entries(&self, text: &str) -> Vec<usize> {
        let [words, runs] = self.entries.get_or_init(|| {
            [(&self.words, 0), (&self.runs, self.words.len())]
                .map(|(terms, first)| terms.iter().cloned().zip(first..).collect())
        });
        let mut entries = Vec::new();
        terms(text, &mut |kind, term| {
            entries.extend(if kind == Term::Run { runs } else { words }.get(term));
        });
        entries
    }

    /// A run is marked by … wherever its word goes on.
    pub fn name(&self, entry: usize) -> String {
        let Some(run) = entry
            .checked_sub(self.words.len())
            .map(|run| &self.runs[run])
        else {
            return self.words[entry].clone();
        };
        match (run.starts_with(' '), run.ends_with(' ')) {
            (true, true) => format!("“{}”", run.trim()),
            (true, false) => format!("{}…", run.trim()),
            (false, true) => format!("…{}", run.trim()),
            (false, false) => format!("…{run}…"),
        }
    }
}
