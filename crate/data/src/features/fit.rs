//! Learns scaling, categories and term weights from training rows.

use super::input::{Input, Treatment, Vocabulary};
use super::terms::TermWeights;
use super::{PrepareSettings, Preprocessor, Weighting};
use crate::column::{Column, Kind, Values};

/// This many columns of mostly zero whole numbers are a bag of words written out in full.
const LEAST_COUNT_COLUMNS: usize = 100;
const SPARSE_SHARE: f64 = 0.25;

/// One feature's running mean and spread (Welford's method).
#[derive(Clone, Copy, Default)]
struct Moments {
    count: f64,
    mean: f64,
    squares: f64,
    non_zeros: f64,
}

impl Moments {
    fn add(&mut self, value: f64) {
        self.count += 1.0;
        self.non_zeros += f64::from(value != 0.0);
        let step = value - self.mean;
        self.mean += step / self.count;
        self.squares += step * (value - self.mean);
    }

    /// Adds the zeros that sparse rows leave out.
    fn pad(&mut self, rows: f64) {
        self.squares += self.mean * self.mean * self.count * (rows - self.count) / rows;
        self.mean *= self.count / rows;
        self.count = rows;
    }
}

impl Preprocessor {
    /// `class_texts` count as further rows of each text column.
    pub(crate) fn fit(
        columns: &[Column],
        rows: &[usize],
        settings: &PrepareSettings,
        has_ngrams: bool,
        class_texts: &[String],
    ) -> Self {
        let weighting = settings.weighting();
        let has_count_columns = weighting != Weighting::None && holds_counts(columns, rows);
        let row_count = rows.len().max(1) as f64;
        let (mut inputs, mut centers, mut factors) = (Vec::new(), Vec::new(), Vec::new());
        let (mut measures, mut squared_length) = (Vec::new(), 1.0);
        // Of words and other counts, and of runs of characters.
        let mut total_counts = [0.0; 2];
        let text_count = (rows.len() + class_texts.len()).max(1) as f64;
        let class_column = Column::text("", class_texts.into());
        for column in columns {
            let vocabulary = Vocabulary::of(column, rows, class_texts, has_ngrams);
            let treatment = treatment(column, rows, vocabulary.len(), has_count_columns);
            let mut moments = vec![Moments::default(); vocabulary.len()];
            let is_text = column.kind() == Kind::Text;
            let class_rows = (0..class_texts.len())
                .filter(|_| is_text)
                .map(|row| (&class_column, row));
            for (column, row) in rows.iter().map(|&row| (column, row)).chain(class_rows) {
                vocabulary.read(column, row, |entry, value| {
                    if !value.is_nan() {
                        moments[entry].add(value);
                    }
                });
            }
            for (entry, mut feature) in moments.into_iter().enumerate() {
                let (center, factor) = match treatment {
                    Treatment::Weight => (0.0, 1.0),
                    Treatment::Count => {
                        total_counts[usize::from(vocabulary.is_run(entry))] +=
                            feature.mean.abs() * feature.count;
                        (
                            0.0,
                            TermWeights::rarity(
                                weighting,
                                feature.non_zeros,
                                if is_text { text_count } else { row_count },
                            ),
                        )
                    }
                    Treatment::Measure => {
                        measures.push(factors.len());
                        if column.kind() != Kind::Numbers {
                            feature.pad(row_count);
                        }
                        if column.kind() == Kind::Categories {
                            squared_length += feature.mean;
                            (0.0, 1.0)
                        } else if !settings.standardizes() {
                            (feature.mean, 1.0)
                        } else if feature.squares > 0.0 {
                            squared_length += feature.count / row_count;
                            (
                                feature.mean,
                                (feature.count / feature.squares).sqrt().min(f64::MAX),
                            )
                        } else {
                            (feature.mean, 0.0)
                        }
                    }
                };
                centers.push(center);
                factors.push(factor);
            }
            inputs.push(Input {
                name: column.name.clone(),
                vocabulary,
                treatment,
            });
        }

        // Measures, counts and weights each get an equal share of a row's squared length.
        let is_used = |treatment| {
            inputs
                .iter()
                .any(|input: &Input| input.treatment == treatment)
        };
        let parts = [Treatment::Measure, Treatment::Count, Treatment::Weight]
            .into_iter()
            .filter(|&part| is_used(part))
            .count();
        let length = (parts.max(1) as f64).sqrt().recip();
        let scale = if settings.standardizes() {
            length / squared_length.sqrt()
        } else {
            1.0
        };
        measures
            .into_iter()
            .for_each(|feature| factors[feature] *= scale);
        // Words and runs share the counts' part equally.
        let terms = |total: f64| TermWeights {
            weighting,
            mean_count: (total / text_count).max(1.0),
            length: if has_ngrams {
                length / 2f64.sqrt()
            } else {
                length
            },
        };
        Self {
            constant: (is_used(Treatment::Measure) && !settings.raw).then_some(scale),
            is_centered: settings.standardizes(),
            terms: terms(total_counts[0]),
            run_terms: has_ngrams.then(|| terms(total_counts[1])),
            kernel: None,
            inputs,
            centers,
            factors,
            schema: Default::default(),
        }
    }
}

fn is_count(value: f64) -> bool {
    value >= 0.0 && value.fract() == 0.0
}

fn treatment(
    column: &Column,
    rows: &[usize],
    features: usize,
    has_count_columns: bool,
) -> Treatment {
    match &column.values {
        Values::Numbers(_) if has_count_columns => Treatment::Count,
        Values::Numbers(_) | Values::Categories(_) => Treatment::Measure,
        Values::Text(_) => Treatment::Count,
        Values::Sparse(cells) => {
            let values = || {
                rows.iter()
                    .flat_map(|&row| &cells[row])
                    .map(|entry| f64::from(entry.1))
            };
            if values().count() as f64 >= 0.5 * rows.len() as f64 * features as f64 {
                Treatment::Measure
            } else if values().all(is_count) {
                Treatment::Count
            } else {
                Treatment::Weight
            }
        }
    }
}

fn holds_counts(columns: &[Column], rows: &[usize]) -> bool {
    let numbers: Vec<_> = columns
        .iter()
        .filter_map(|column| match &column.values {
            Values::Numbers(cells) => Some(cells),
            _ => None,
        })
        .collect();
    let values = || {
        numbers
            .iter()
            .flat_map(|cells| rows.iter().map(|&row| cells[row]))
    };
    numbers.len() >= LEAST_COUNT_COLUMNS
        && values().all(is_count)
        && (values().filter(|&value| value != 0.0).count() as f64)
            < SPARSE_SHARE * numbers.len() as f64 * rows.len() as f64
}
