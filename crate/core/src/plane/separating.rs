//! Fisher's two leading discriminants.

use super::Plane;
use super::scatter::{Scatter, add, dot, orthonormal};

/// With more features, the search keeps to the directions in which the class means spread most.
const MOST_FEATURES: usize = 100;
const SEARCHED_DIRECTIONS: usize = 12;
const ITERATIONS: usize = 100;

/// `None` if the rows do not span a plane.
pub(super) fn plane(scatter: &Scatter<'_>) -> Option<Plane> {
    let features = scatter.mean.len();
    let candidates = if features <= MOST_FEATURES {
        (0..features)
            .map(|one| (0..features).map(|other| f64::from(one == other)).collect())
            .collect()
    } else {
        [
            scatter.between_classes(SEARCHED_DIRECTIONS),
            scatter.principal(2),
        ]
        .concat()
    };
    let (readers, offsets) = whitened(scatter, candidates);

    // With unit variance in every direction, the class means' principal components are Fisher's.
    let means: Vec<_> = offsets
        .iter()
        .map(|offsets| scatter.class_means(offsets.clone()))
        .collect();
    let between: Vec<Vec<f64>> = means
        .iter()
        .map(|one| means.iter().map(|other| covariance(one, other)).collect())
        .collect();
    let start = |axis: usize| {
        (0..between.len())
            .map(|term| ((1 + term) as f64).powi(-(axis as i32)))
            .collect()
    };
    let mut mixes: Vec<Vec<f64>> = vec![start(0), start(1)];
    for _ in 0..ITERATIONS {
        // The small shift leaves a second direction where two classes would give only one.
        let step = |mix: &Vec<f64>| {
            between
                .iter()
                .zip(mix)
                .map(|(row, own)| dot(row, mix) + 1e-3 * own)
                .collect()
        };
        mixes = orthonormal(mixes.iter().map(step));
    }
    let mixes: [Vec<f64>; 2] = mixes.try_into().ok()?;

    // A step moves the features as the data does on average, so the slice stays close to the rows.
    let steps = mixes
        .each_ref()
        .map(|mix| scatter.weighted_mean(&combine(mix, &offsets)));
    Some(Plane::new(
        scatter.mean.clone(),
        steps,
        mixes.each_ref().map(|mix| combine(mix, &readers)),
    ))
}

/// Mixes of `candidates` along which the rows are uncorrelated with variance 1, and the rows'
/// offsets along each.
fn whitened(scatter: &Scatter<'_>, candidates: Vec<Vec<f64>>) -> (Vec<Vec<f64>>, Vec<Vec<f64>>) {
    let (mut readers, mut all_offsets) = (Vec::<Vec<f64>>::new(), Vec::<Vec<f64>>::new());
    for mut reader in candidates {
        let mut offsets = scatter.offsets(&reader);
        let noise_floor =
            1e-6 * covariance(&offsets, &offsets) + 1e-12 * dot(&reader, &scatter.mean).powi(2);
        for (earlier_reader, earlier) in readers.iter().zip(&all_offsets) {
            let overlap = covariance(earlier, &offsets);
            add(&mut offsets, -overlap, earlier);
            add(&mut reader, -overlap, earlier_reader);
        }
        let variance = covariance(&offsets, &offsets);
        if variance > noise_floor {
            reader
                .iter_mut()
                .chain(&mut offsets)
                .for_each(|value| *value /= variance.sqrt());
            readers.push(reader);
            all_offsets.push(offsets);
        }
    }
    (readers, all_offsets)
}

fn covariance(one: &[f64], other: &[f64]) -> f64 {
    dot(one, other) / one.len() as f64
}

fn combine(mix: &[f64], vectors: &[Vec<f64>]) -> Vec<f64> {
    let mut sum = vec![0.0; vectors[0].len()];
    mix.iter()
        .zip(vectors)
        .for_each(|(&part, vector)| add(&mut sum, part, vector));
    sum
}
