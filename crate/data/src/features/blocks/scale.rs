//! How a measurement is shifted and stretched.

use serde::{Deserialize, Serialize};

use crate::features::PrepareSettings;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Scale {
    /// That of the training rows. It also stands in for a missing value.
    pub mean: f64,
    pub is_centered: bool,
    /// 0 for a measurement that never varied.
    pub factor: f64,
}

impl Scale {
    pub fn new(moments: Moments, settings: &PrepareSettings) -> Self {
        let factor = match settings.standardizes() {
            false => 1.0,
            true if moments.squares > 0.0 => (moments.count / moments.squares).sqrt().min(f64::MAX),
            true => 0.0,
        };
        Self {
            mean: moments.mean,
            is_centered: settings.standardizes(),
            factor,
        }
    }

    pub fn center(&self) -> f64 {
        if self.is_centered { self.mean } else { 0.0 }
    }

    pub fn apply(&self, value: f64) -> f64 {
        let value = if value.is_nan() { self.mean } else { value };
        (value - self.center()) * self.factor
    }
}

/// A running mean and spread (Welford's method).
#[derive(Clone, Copy, Default)]
pub(crate) struct Moments {
    count: f64,
    mean: f64,
    squares: f64,
}

impl Moments {
    /// A missing value is passed over.
    pub fn add(&mut self, value: f64) {
        if !value.is_nan() {
            self.count += 1.0;
            let step = value - self.mean;
            self.mean += step / self.count;
            self.squares += step * (value - self.mean);
        }
    }

    /// With the zeros that sparse rows leave out.
    pub fn padded(self, rows: usize) -> Self {
        let rows = rows.max(1) as f64;
        let of_zeros = self.mean * self.mean * self.count * (rows - self.count) / rows;
        Self {
            count: rows,
            mean: self.mean * (self.count / rows),
            squares: self.squares + of_zeros,
        }
    }
}
