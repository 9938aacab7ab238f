//! 95% intervals for means over rows, of which some may come in groups.

use std::collections::BTreeMap;

use nhsvm::experiment::student_t;
use serde::Serialize;

/// Each row also trains the models that judge the others, which the spread of the rows' scores
/// does not show. With this allowance the intervals keep their coverage in simulation.
const CROSS_VALIDATION_VARIANCE: f64 = 1.4;

/// A mean with its 95% interval.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Estimate {
    pub mean: f64,
    pub low: f64,
    pub high: f64,
}

/// Scores summed over each independent unit: a group, or a lone row.
pub(super) struct Units {
    /// Each unit's total score and its rows.
    totals: Vec<(f64, f64)>,
    inflation: f64,
}

struct Spread {
    mean: f64,
    variance: f64,
    rows: f64,
    /// How many units of one size would say as much.
    units: f64,
    t: f64,
}

impl Units {
    /// From each row's unit and score. The share `untested` of all rows is added with a score of 0.
    pub fn new(
        scores: impl Iterator<Item = (usize, f64)>,
        untested: f64,
        is_cross_validated: bool,
    ) -> Self {
        let mut by_unit = BTreeMap::<usize, (f64, f64)>::new();
        for (unit, score) in scores {
            let (total, rows) = by_unit.entry(unit).or_default();
            (*total, *rows) = (*total + score, *rows + 1.0);
        }
        let mut totals: Vec<_> = by_unit.into_values().collect();
        let rows: f64 = totals.iter().map(|unit| unit.1).sum();
        let odds = if untested < 1.0 {
            untested / (1.0 - untested)
        } else {
            0.0
        };
        let added = (odds * totals.len() as f64).ceil();
        totals.extend(std::iter::repeat_n(
            (0.0, odds * rows / added),
            added as usize,
        ));
        let inflation = if is_cross_validated {
            CROSS_VALIDATION_VARIANCE
        } else {
            1.0
        };
        Self { totals, inflation }
    }

    /// By the jackknife, leaving out one unit at a time, which holds up when their sizes differ.
    fn spread(&self) -> Spread {
        let sum = |term: &dyn Fn(f64, f64) -> f64| {
            self.totals
                .iter()
                .fold(0.0, |sum, &(total, rows)| sum + term(total, rows))
        };
        let (total, rows) = (sum(&|total, _| total), sum(&|_, rows| rows));
        let (mean, count) = (total / rows.max(1.0), self.totals.len() as f64);
        if count < 2.0 {
            return Spread {
                mean,
                variance: 1.0,
                rows: 1.0,
                units: 1.0,
                t: student_t(1),
            };
        }
        let squares = sum(&|own, size| ((total - own) / (rows - size) - mean).powi(2));
        let units = rows * rows / sum(&|_, rows| rows * rows);
        Spread {
            mean,
            variance: self.inflation * squares * (count - 1.0) / count,
            rows,
            units,
            t: student_t((units.round() as usize).max(2) - 1),
        }
    }

    /// For scores from 0 to 1: Wilson's interval, at the number of rows that their variance is worth.
    pub fn share(&self) -> Estimate {
        let Spread {
            mean,
            variance,
            units,
            t,
            ..
        } = self.spread();
        let worth = mean * (1.0 - mean) / variance;
        // Where all scores are equal their variance says nothing.
        let worth = if variance > 1e-18 && worth > 0.0 {
            worth
        } else {
            units / self.inflation
        };
        let weight = t * t / worth;
        let centre = (mean + weight / 2.0) / (1.0 + weight);
        let half = (weight * mean * (1.0 - mean) + weight * weight / 4.0).sqrt() / (1.0 + weight);
        Estimate {
            mean,
            low: (centre - half).clamp(0.0, mean),
            high: (centre + half).clamp(mean, 1.0),
        }
    }

    /// For paired differences. One more disagreement is allowed for, so that two models which
    /// happen to agree on every row are not declared equal.
    pub fn difference(&self) -> Estimate {
        let Spread {
            mean,
            variance,
            rows,
            units,
            t,
        } = self.spread();
        let half = t * (variance + 1.0 / (rows * units)).sqrt();
        Estimate {
            mean,
            low: (mean - half).max(-1.0),
            high: (mean + half).min(1.0),
        }
    }
}
