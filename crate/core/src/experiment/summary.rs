//! Means, deviations and paired differences over a study's repeats.

use serde::{Deserialize, Serialize};

use super::TrialResult;
use super::plan::{StudySettings, plan};
use super::published::Published;

/// Each pair is compared as its first less its second.
const COMPARISONS: [(&str, &str); 7] = [
    ("hsvm", "flat"),
    ("nhsvm", "flat"),
    ("nhsvm", "hsvm"),
    ("ssvm", "nhsvm"),
    // In the grid: normalizing α alone, the margin alone, and both.
    ("rho:2 hamming", "ones hamming"),
    ("ones normalized", "ones hamming"),
    ("rho:2 normalized", "ones hamming"),
];

/// A study's results so far. Accuracies run from 0 to 1.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Summary {
    /// In the order of the plan.
    pub cells: Vec<SummaryCell>,
    /// Between series that saw the same rows.
    pub differences: Vec<Difference>,
}

/// One series under one condition.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SummaryCell {
    /// As in its trials.
    pub condition: String,
    /// As in its trials.
    pub series: String,
    /// The repeats that have finished.
    pub repeats: usize,
    /// Their mean test accuracy.
    pub mean: f64,
    /// Their sample standard deviation, which one repeat lacks.
    pub deviation: Option<f64>,
    /// The widest duality gap among their final fits.
    pub widest_gap: f64,
    /// What the paper reports, in Table 3 only.
    pub paper: Option<Published>,
}

/// How far one series leads another, repeat by repeat.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Difference {
    /// The condition that both ran under.
    pub condition: String,
    /// The series whose lead this is.
    pub first: String,
    /// The series that it is measured against.
    pub second: String,
    /// The repeats that both have finished.
    pub repeats: usize,
    /// The mean lead.
    pub mean: f64,
    /// Student's 95% interval for that mean, which one repeat lacks.
    pub interval: Option<(f64, f64)>,
    /// The lead in the paper, in Table 3 only.
    pub paper: Option<f64>,
}

/// Summarises results of one study, given in any order.
pub fn summarize(results: &[TrialResult]) -> Summary {
    let Some(settings) = results.first().map(|result| result.trial.settings) else {
        return Summary::default();
    };
    let of = |condition: &str, series: &str| {
        let mut found: Vec<_> = results
            .iter()
            .filter(|result| result.trial.condition == condition && result.trial.series == series)
            .collect();
        found.sort_by_cached_key(|result| result.trial.repeat as usize);
        found
    };
    let mut summary = Summary::default();
    for trial in plan(&StudySettings {
        repeats: 1,
        ..settings
    }) {
        let (condition, series) = (trial.condition, trial.series);
        let own = of(&condition, &series);
        for (_, second) in COMPARISONS.iter().filter(|pair| pair.0 == series) {
            let others = of(&condition, second);
            let lead = |own: &&TrialResult| {
                Some(
                    own.accuracy
                        - others
                            .iter()
                            .find(|other| other.trial.repeat == own.trial.repeat)?
                            .accuracy,
                )
            };
            let leads: Vec<f64> = own.iter().filter_map(lead).collect();
            let Some((mean, deviation)) = mean_and_deviation(&leads) else {
                continue;
            };
            let reach = deviation.map(|deviation| {
                student_t(leads.len() - 1) * deviation / (leads.len() as f64).sqrt()
            });
            summary.differences.push(Difference {
                paper: trial
                    .paper
                    .zip(Published::in_table_3(&condition, second))
                    .map(|(first, second)| first.mean - second.mean),
                condition: condition.clone(),
                first: series.clone(),
                second: second.to_string(),
                repeats: leads.len(),
                mean,
                interval: reach.map(|reach| (mean - reach, mean + reach)),
            });
        }
        if let Some((mean, deviation)) =
            mean_and_deviation(&own.iter().map(|result| result.accuracy).collect::<Vec<_>>())
        {
            let widest_gap = own.iter().map(|result| result.gap).fold(0.0, f64::max);
            summary.cells.push(SummaryCell {
                paper: trial.paper,
                condition,
                series,
                repeats: own.len(),
                mean,
                deviation,
                widest_gap,
            });
        }
    }
    summary
}

fn mean_and_deviation(values: &[f64]) -> Option<(f64, Option<f64>)> {
    let count = values.len() as f64;
    let mean = values.iter().sum::<f64>() / count;
    let deviation = (values.len() > 1).then(|| {
        (values
            .iter()
            .map(|value| (value - mean).powi(2))
            .sum::<f64>()
            / (count - 1.0))
            .sqrt()
    });
    (!values.is_empty()).then_some((mean, deviation))
}

/// The 97.5th percentile of Student's t. From 5 degrees of freedom, Fisher's series is good to three decimals.
pub fn student_t(freedom: usize) -> f64 {
    let inverse = (freedom as f64).recip();
    let series = [1.5895, 2.5558, 2.8225, 2.3723, 1.96]
        .iter()
        .fold(0.0, |sum, term| sum * inverse + term);
    [12.706, 4.303, 3.182, 2.776]
        .get(freedom - 1)
        .copied()
        .unwrap_or(series)
}
