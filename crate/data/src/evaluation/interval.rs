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
    /// What was measured.
    pub mean: f64,
    /// The interval's lower end.
    pub low: f64,
    /// Its upper end.
    pub high: f64,
}

/// How many intervals must all hold, 95 times in 100.
#[derive(Clone, Copy)]
pub(super) enum Claims {
    One,
    /// Those of every pair of four models.
    Six,
}

/// How far a mean over rows could be off.
#[derive(Clone, Copy)]
pub(super) struct Spread {
    variance: f64,
    rows: f64,
    /// How many units of one size would say as much. A unit is a group, or a lone row.
    units: f64,
    inflation: f64,
}

impl Spread {
    /// From each row's unit and score. The share `untested` of all rows is added with a score of 0.
    /// It is by the jackknife, leaving out one unit at a time, which holds up when their sizes differ.
    pub fn of(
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
        let tested: f64 = totals.iter().map(|unit| unit.1).sum();
        let odds = if untested < 1.0 {
            untested / (1.0 - untested)
        } else {
            0.0
        };
        let added = (odds * totals.len() as f64).ceil();
        totals.extend(std::iter::repeat_n(
            (0.0, odds * tested / added),
            added as usize,
        ));

        let inflation = if is_cross_validated {
            CROSS_VALIDATION_VARIANCE
        } else {
            1.0
        };
        let count = totals.len() as f64;
        if count < 2.0 {
            return Self {
                variance: 1.0,
                rows: 1.0,
                units: 1.0,
                inflation,
            };
        }
        let (total, rows) = totals
            .iter()
            .fold((0.0, 0.0), |sum, unit| (sum.0 + unit.0, sum.1 + unit.1));
        let squares = totals
            .iter()
            .map(|(own, size)| ((total - own) / (rows - size) - total / rows).powi(2));
        Self {
            variance: inflation * squares.sum::<f64>() * (count - 1.0) / count,
            units: rows * rows / totals.iter().map(|unit| unit.1 * unit.1).sum::<f64>(),
            rows,
            inflation,
        }
    }

    /// Of one or more on the same rows.
    pub fn average(spreads: impl Iterator<Item = Self>) -> Self {
        let spreads = Vec::from_iter(spreads);
        let variance =
            spreads.iter().map(|spread| spread.variance).sum::<f64>() / spreads.len() as f64;
        Self {
            variance,
            ..spreads[0]
        }
    }

    fn t(&self, claims: Claims) -> f64 {
        let freedom = (self.units.round() as usize).max(2) - 1;
        // Student's t at 1 − 0.05/12, by Bonferroni's rule. From 5 on it is Fisher's series.
        let series = [14.445, 13.985, 9.8, 5.2504, 2.6383]
            .iter()
            .fold(0.0, |sum, term| sum / freedom as f64 + term);
        match claims {
            Claims::One => student_t(freedom),
            Claims::Six => *[76.39, 10.886, 6.232, 4.851]
                .get(freedom - 1)
                .unwrap_or(&series),
        }
    }

    /// For scores from 0 to 1: Wilson's interval, for as many independent rows as would vary alike.
    pub fn share(&self, mean: f64) -> Estimate {
        let worth = mean * (1.0 - mean) / self.variance;
        // Where all scores are equal their variance says nothing.
        let worth = if self.variance > 1e-18 && worth > 0.0 {
            worth
        } else {
            self.units / self.inflation
        };
        let weight = self.t(Claims::One).powi(2) / worth;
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
    pub fn difference(&self, mean: f64, claims: Claims) -> Estimate {
        let half = self.t(claims) * (self.variance + 1.0 / (self.rows * self.units)).sqrt();
        Estimate {
            mean,
            low: (mean - half).max(-1.0),
            high: (mean + half).min(1.0),
        }
    }
}
