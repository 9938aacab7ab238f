//! What a model cannot make of new rows: words and categories that it never saw, and huge values.

use nhsvm::{Matrix, Row};

use super::Preprocessor;
use super::input::Treatment;
use crate::Error;
use crate::cell::notation::Trained;
use crate::column::{Column, Kind, Values};
use crate::notes::quoted;

/// Features are single-precision numbers, and a score is a sum of their products with weights.
const LARGEST_FEATURE: f32 = 1e30;

/// A training row has a length of about 1, so this is at least 30 standard deviations.
const FAR: f32 = 30.0;

/// Why a row's prediction deserves less trust than the others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Doubt {
    Blank,
    /// A number lies far beyond any in the training rows.
    Far,
    /// The input, by its place, holds only what training never saw.
    Unseen(usize),
}

impl Preprocessor {
    /// What is known of each input's numbers.
    pub(crate) fn trained(&self) -> Vec<Trained<'_>> {
        let mut first = 0;
        let trained = self.inputs.iter().enumerate().map(|(place, input)| {
            let feature = first;
            first += input.vocabulary.len();
            let is_scaled = input.kind() == Kind::Numbers
                && input.treatment == Treatment::Measure
                && self.is_centered
                && self.factors[feature] != 0.0;
            let spread = if is_scaled {
                self.constant.unwrap_or(1.0) / self.factors[feature]
            } else {
                0.0
            };
            Trained {
                notation: self.schema.notations.get(place).and_then(Option::as_ref),
                magnitude: self
                    .centers
                    .get(feature)
                    .map_or(0.0, |center| libm::hypot(*center, spread)),
            }
        });
        trained.collect()
    }

    /// The doubts about one row of columns that match the inputs, and whether anything in it is known.
    pub(crate) fn doubts(&self, columns: &[Column], row: usize) -> (Vec<Doubt>, bool) {
        let (mut doubts, mut is_any_known) = (Vec::new(), false);
        for (place, (input, column)) in self.inputs.iter().zip(columns).enumerate() {
            let is_filled = match &column.values {
                Values::Numbers(cells) => !cells[row].is_nan(),
                Values::Categories(cells) | Values::Text(cells) => !cells[row].is_empty(),
                Values::Sparse(cells) => !cells[row].is_empty(),
            };
            let (vocabulary, mut is_known) = (&input.vocabulary, false);
            vocabulary.read(column, row, |entry, _| {
                is_known = is_known || vocabulary.is_telling(entry)
            });
            doubts.extend((is_filled && !is_known).then_some(Doubt::Unseen(place)));
            is_any_known |= is_filled && is_known;
        }
        if doubts.is_empty() && !is_any_known {
            doubts.push(Doubt::Blank);
        }
        (doubts, is_any_known)
    }

    /// Whether the row is so far out that its huge scores would pass for certainty.
    pub(crate) fn is_far(&self, row: Row) -> bool {
        row.values.iter().any(|value| value.abs() > FAR) && self.scales_rows()
    }

    /// The doubt in a few words.
    pub(crate) fn worded(&self, doubt: &Doubt) -> String {
        let place = match doubt {
            Doubt::Blank => return "blank".into(),
            Doubt::Far => return "an extreme number".into(),
            Doubt::Unseen(place) => place,
        };
        let input = &self.inputs[*place];
        match input.kind() {
            Kind::Text => format!("no known word in {}", input.name),
            Kind::Sparse => "no known feature".into(),
            _ => format!("unseen category in {}", input.name),
        }
    }

    /// Refuses the first row, by its place, whose features are too large to score.
    pub(crate) fn check_size(&self, features: &Matrix) -> Result<(), (usize, Error)> {
        let huge = |row| {
            features
                .row(row)
                .entries()
                .find(|(_, value)| value.is_nan() || value.abs() > LARGEST_FEATURE)
        };
        match (0..features.rows()).find_map(|row| Some((row, huge(row)?.0))) {
            None => Ok(()),
            Some((row, feature)) => {
                let name = quoted(&self.feature_names().nth(feature).unwrap_or_default());
                Err((
                    row,
                    Error::new(format!(
                        "the value of {name} is too large to score, and far beyond any in the training data"
                    )),
                ))
            }
        }
    }
}
