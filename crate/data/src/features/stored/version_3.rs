//! The preprocessor of model files 1 to 3, as blocks. It had one list of centres and one of factors
//! for all features, and a measure's factor included that of the whole part.

use serde::Deserialize;

use super::Stored;
use crate::columns::Kind;
use crate::common::words::Tokenizer;
use crate::features::blocks::categories::Categories;
use crate::features::blocks::count::Count;
use crate::features::blocks::number::Number;
use crate::features::blocks::runs::Runs;
use crate::features::blocks::sparse::{Sparse, Values};
use crate::features::blocks::words::Words;
use crate::features::blocks::{self, AnyBlock, Scale, Terms};
use crate::features::part::{Length, Lengths, Part};
use crate::features::{Weighting, preprocessor};

#[derive(Deserialize)]
pub(super) struct Input {
    name: String,
    slots: Slots,
    treatment: Treatment,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Slots {
    Number,
    Categories(Vec<String>),
    Words(Terms),
    Ngrams { words: Terms, runs: Terms },
    Indices(Vec<u64>),
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Treatment {
    Measure,
    Count,
    Weight,
}

#[derive(Clone, Copy, Deserialize)]
pub(super) struct TermWeights {
    weighting: Weighting,
    mean_count: f64,
    length: f64,
}

/// The centres and factors that no block has taken yet.
struct Lists<'a> {
    centers: &'a [f64],
    factors: &'a [f64],
    is_centered: bool,
    /// What every measure's factor includes.
    shared_factor: f64,
    weighting: Weighting,
}

/// None if something is missing, or the lists do not match the inputs.
pub(super) fn blocks(stored: &mut Stored) -> Option<(Vec<preprocessor::Input>, Lengths)> {
    let (terms, is_centered) = (stored.terms?, stored.is_centered?);
    // The constant was a measure of 1.
    let shared_factor = stored
        .constant
        .filter(|&constant| is_centered && constant > 0.0);
    let mut lists = Lists {
        centers: stored.centers.as_ref()?,
        factors: stored.factors.as_ref()?,
        is_centered,
        shared_factor: shared_factor.unwrap_or(1.0),
        weighting: terms.weighting,
    };
    let inputs = stored
        .inputs
        .take()?
        .into_iter()
        .map(|input| lists.input(input));
    let inputs = inputs.collect::<Option<Vec<_>>>()?;

    let length = |part: Part| match part {
        Part::MEASURES => Some(shared_factor.map_or(Length::AsGiven, Length::Factor)),
        Part::RUNS => stored.run_terms.map(TermWeights::length),
        _ => Some(terms.length()),
    };
    let parts = inputs
        .iter()
        .flat_map(|input| &input.blocks)
        .map(|block| block.part());
    let lengths = parts
        .map(|part| Some((part.name.into(), length(part)?)))
        .collect::<Option<_>>()?;
    (lists.centers.is_empty() && lists.factors.is_empty()).then_some((inputs, lengths))
}

impl TermWeights {
    fn length(self) -> Length {
        let length = self.length;
        match self.weighting {
            Weighting::None => Length::AsGiven,
            Weighting::TfIdf => Length::EachRow {
                length,
                mean_total: 1.0,
            },
            Weighting::Bm25 => Length::EachRow {
                length,
                mean_total: self.mean_count,
            },
        }
    }
}

impl<'a> Lists<'a> {
    fn input(
        &mut self,
        Input {
            name,
            slots,
            treatment,
        }: Input,
    ) -> Option<preprocessor::Input> {
        let (kind, blocks) = match (slots, treatment) {
            (Slots::Number, Treatment::Measure) => (
                Kind::Numbers,
                vec![AnyBlock::Number(Number(self.scales(1)?[0]))],
            ),
            (Slots::Number, _) => (
                Kind::Numbers,
                vec![AnyBlock::Count(Count(self.weights(1)?))],
            ),
            (Slots::Categories(names), _) => {
                self.take(names.len())?;
                (
                    Kind::Categories,
                    vec![AnyBlock::Categories(Categories(names))],
                )
            }
            (Slots::Words(terms), _) => (Kind::Text, vec![self.words(terms, false)?]),
            (Slots::Ngrams { words, runs }, _) => {
                let (words, weights) = (self.words(words, true)?, self.weights(runs.len())?);
                (
                    Kind::Text,
                    vec![
                        words,
                        AnyBlock::Runs(Runs {
                            terms: runs,
                            tokenizer: Tokenizer::Lowercase,
                            weights,
                        }),
                    ],
                )
            }
            (Slots::Indices(indices), treatment) => {
                let values = match treatment {
                    Treatment::Measure => Values::Measures(self.scales(indices.len())?),
                    Treatment::Count => Values::Counts(self.weights(indices.len())?),
                    Treatment::Weight => self.take(indices.len()).map(|_| Values::Weights)?,
                };
                (
                    Kind::Sparse,
                    vec![AnyBlock::Sparse(Sparse {
                        indices: indices.into(),
                        values,
                    })],
                )
            }
        };
        Some(preprocessor::Input { name, kind, blocks })
    }

    fn take(&mut self, count: usize) -> Option<(&'a [f64], &'a [f64])> {
        Some((
            self.centers.split_off(..count)?,
            self.factors.split_off(..count)?,
        ))
    }

    fn scales(&mut self, count: usize) -> Option<Vec<Scale>> {
        let (centers, factors) = self.take(count)?;
        let scale = |(&mean, factor): (&f64, &f64)| {
            Scale::affine(mean, self.is_centered, factor / self.shared_factor)
        };
        Some(centers.iter().zip(factors).map(scale).collect())
    }

    fn weights(&mut self, count: usize) -> Option<blocks::TermWeights> {
        Some(blocks::TermWeights {
            weighting: self.weighting,
            rarities: self.take(count)?.1.into(),
        })
    }

    fn words(&mut self, terms: Terms, has_pairs: bool) -> Option<AnyBlock> {
        let weights = self.weights(terms.len())?;
        Some(AnyBlock::Words(Words {
            terms,
            has_pairs,
            tokenizer: Tokenizer::Lowercase,
            weights,
        }))
    }
}
