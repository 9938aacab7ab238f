//! How rows and class means spread about their mean, without forming a covariance matrix.

use std::collections::BTreeMap;

use crate::random::{normal, seeded};
use crate::{Dataset, Row};

/// A picture needs no more rows than this, and about no more values.
const MOST_ROWS: usize = 4000;
const MOST_VALUES: usize = 600_000;
const ITERATIONS: usize = 24;

pub(super) fn dot(one: &[f64], other: &[f64]) -> f64 {
    one.iter().zip(other).map(|(a, b)| a * b).sum()
}

pub(super) fn read(reader: &[f64], row: Row<'_>) -> f64 {
    row.entries()
        .map(|(column, value)| {
            reader
                .get(column)
                .map_or(0.0, |weight| weight * f64::from(value))
        })
        .sum()
}

pub(super) fn add(to: &mut [f64], times: f64, vector: &[f64]) {
    to.iter_mut()
        .zip(vector)
        .for_each(|(to, value)| *to += times * value);
}

/// An even sample of a data set's rows.
pub(super) struct Scatter<'a> {
    rows: Vec<Row<'a>>,
    /// Positions in `rows`, by label.
    classes: Vec<Vec<usize>>,
    pub mean: Vec<f64>,
}

impl<'a> Scatter<'a> {
    pub fn new(data: &'a Dataset) -> Self {
        let affordable =
            MOST_VALUES as u64 * data.len() as u64 / data.features().non_zeros().max(1) as u64;
        let count = (affordable.clamp(200, MOST_ROWS as u64) as usize).min(data.len());
        let mut classes = BTreeMap::<&[usize], Vec<usize>>::new();
        let mut rows = Vec::new();
        for position in 0..count {
            let row = (position as u64 * data.len() as u64 / count as u64) as usize;
            classes
                .entry(&data.labels()[row])
                .or_default()
                .push(position);
            rows.push(data.features().row(row));
        }
        let mut scatter = Self {
            rows,
            classes: classes.into_values().collect(),
            mean: vec![0.0; data.features().columns()],
        };
        scatter.mean = scatter.weighted_mean(&vec![1.0; count]);
        scatter
    }

    /// Each row's offset from the mean along `direction`.
    pub fn offsets(&self, direction: &[f64]) -> Vec<f64> {
        let centre = dot(direction, &self.mean);
        self.rows
            .iter()
            .map(|&row| read(direction, row) - centre)
            .collect()
    }

    /// Each row's value replaced by the mean of its class.
    pub fn class_means(&self, mut values: Vec<f64>) -> Vec<f64> {
        for class in &self.classes {
            let mean = class.iter().map(|&row| values[row]).sum::<f64>() / class.len() as f64;
            class.iter().for_each(|&row| values[row] = mean);
        }
        values
    }

    /// The mean of the rows times their weights; for offsets, their covariance with each feature.
    pub fn weighted_mean(&self, weights: &[f64]) -> Vec<f64> {
        let mut mean = vec![0.0; self.mean.len()];
        for (row, weight) in self.rows.iter().zip(weights) {
            let share = weight / self.rows.len() as f64;
            row.entries()
                .for_each(|(column, value)| mean[column] += share * f64::from(value));
        }
        mean
    }

    /// Up to `count` orthonormal directions in which the rows spread most.
    pub fn principal(&self, count: usize) -> Vec<Vec<f64>> {
        self.leading(count, ITERATIONS, |direction| self.offsets(direction))
    }

    /// Up to `count` orthonormal directions in which the class means spread most.
    pub fn between_classes(&self, count: usize) -> Vec<Vec<f64>> {
        self.leading(count, ITERATIONS / 4, |direction| {
            self.class_means(self.offsets(direction))
        })
    }

    /// Subspace iteration from a fixed start, so that the picture never flips between visits.
    fn leading(
        &self,
        count: usize,
        iterations: usize,
        offsets: impl Fn(&[f64]) -> Vec<f64>,
    ) -> Vec<Vec<f64>> {
        let mut random = seeded(0);
        let mut directions: Vec<Vec<f64>> = (0..count)
            .map(|_| self.mean.iter().map(|_| normal(&mut random)).collect())
            .collect();
        for _ in 0..iterations {
            directions = orthonormal(
                directions
                    .iter()
                    .map(|direction| self.weighted_mean(&offsets(direction))),
            );
        }
        directions
    }
}

/// Gram-Schmidt, leaving out vectors that add nothing new.
pub(super) fn orthonormal(vectors: impl IntoIterator<Item = Vec<f64>>) -> Vec<Vec<f64>> {
    let mut basis: Vec<Vec<f64>> = Vec::new();
    for mut vector in vectors {
        let before = dot(&vector, &vector).sqrt();
        for earlier in &basis {
            let overlap = dot(earlier, &vector);
            add(&mut vector, -overlap, earlier);
        }
        let length = dot(&vector, &vector).sqrt();
        if length > 1e-9 * before {
            vector.iter_mut().for_each(|value| *value /= length);
            basis.push(vector);
        }
    }
    basis
}
