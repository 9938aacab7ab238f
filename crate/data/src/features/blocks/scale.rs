//! How a measurement is shifted and stretched, so that a few wild values cannot flatten the rest.

use serde::{Deserialize, Serialize};

use crate::features::PrepareSettings;

/// Values are wild if they lie this many times as far from the median as any of the rest,
const GAP: f64 = 10.0;
/// and are at most one in so many, and at least so many of the rest are off the median.
const RARITY: usize = 10;
const LEAST_TAME: usize = 5;
/// Beyond the tame values' reach, each factor of e adds this share of the reach.
const PULL: f64 = 0.25;
/// In standard deviations.
const EXTREME: f64 = 30.0;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Scale {
    /// That of the tame training values. It also stands in for a missing value.
    pub mean: f64,
    pub is_centered: bool,
    /// 0 for a measurement that never varied.
    pub factor: f64,
    /// How far from the mean the tame values went; 0 if that is not known.
    pub reach: f64,
    /// Whether some training value was wild. Values beyond the reach are then pulled in.
    pub has_wild: bool,
}

impl Scale {
    /// NaN is a missing value.
    pub fn fit(values: impl IntoIterator<Item = f64>, settings: &PrepareSettings) -> Self {
        let mut values = Vec::from_iter(values.into_iter().filter(|value| !value.is_nan()));
        let has_wild = settings.standardizes() && drop_wild(&mut values);
        let (mean, inverse_deviation) = moments(&values);
        Self {
            mean,
            is_centered: settings.standardizes(),
            factor: if settings.standardizes() {
                inverse_deviation
            } else {
                1.0
            },
            reach: values
                .iter()
                .fold(0.0, |reach, value| (value - mean).abs().max(reach)),
            has_wild,
        }
    }

    /// `(value - mean) * factor`, or without the mean, whatever the value.
    pub fn affine(mean: f64, is_centered: bool, factor: f64) -> Self {
        Self {
            mean,
            is_centered,
            factor,
            reach: 0.0,
            has_wild: false,
        }
    }

    pub fn center(&self) -> f64 {
        if self.is_centered { self.mean } else { 0.0 }
    }

    pub fn apply(&self, value: f64) -> f64 {
        let mut offset = if value.is_nan() { self.mean } else { value } - self.center();
        if self.has_wild && offset.abs() > self.reach {
            let beyond = libm::log(offset.abs()) - libm::log(self.reach);
            offset = (self.reach * (1.0 + PULL * beyond)).copysign(offset);
        }
        offset * self.factor
    }

    /// Whether the value is so far out that a score made of it would pass for certainty.
    pub fn is_extreme(&self, value: f64) -> bool {
        let distance = (value - self.mean).abs();
        let is_wild = self.has_wild && distance > self.reach * GAP / 3.0;
        self.is_centered && (is_wild || (distance > self.reach && distance * self.factor > EXTREME))
    }
}

/// True if there were any.
fn drop_wild(values: &mut Vec<f64>) -> bool {
    let most = values.len() / RARITY;
    if most == 0 {
        return false;
    }
    let mut distances = values.clone();
    let median = *distances
        .select_nth_unstable_by(values.len() / 2, f64::total_cmp)
        .1;
    distances
        .iter_mut()
        .for_each(|value| *value = (*value - median).abs());
    let off_median = distances.iter().filter(|&&distance| distance > 0.0).count();

    let (.., furthest) = distances.select_nth_unstable_by(values.len() - 1 - most, f64::total_cmp);
    furthest.sort_unstable_by(f64::total_cmp);
    distances.reverse();
    let is_gap = |&wild: &usize| {
        distances[wild - 1] > GAP * distances[wild] && off_median >= wild + wild.max(LEAST_TAME)
    };
    let Some(wild) = (1..=most).rev().find(is_gap) else {
        return false;
    };
    values.retain(|value| (value - median).abs() <= distances[wild]);
    true
}

/// The mean, and one over the standard deviation or else 0, by Welford's method.
fn moments(values: &[f64]) -> (f64, f64) {
    // The squares of tiny values would be 0. A power of two changes no digit.
    let is_tiny = values.iter().all(|value| value.abs() < 1e-100);
    let unit = if is_tiny { 2f64.powi(600) } else { 1.0 };
    let (mut count, mut mean, mut squares) = (0.0, 0.0, 0.0);
    for value in values.iter().map(|value| value * unit) {
        count += 1.0;
        let step = value - mean;
        mean += step / count;
        squares += step * (value - mean);
    }
    let inverse = if squares > 0.0 {
        f64::sqrt(count / squares) * unit
    } else {
        0.0
    };
    (mean / unit, inverse.min(f64::MAX))
}
