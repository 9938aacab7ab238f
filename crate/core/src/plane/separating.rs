//! Fisher's two leading discriminants.

use super::Plane;
use super::scatter::{Scatter, Vector, orthonormal};
use ndarray::Array2;

/// With more features, the search keeps to the directions in which the class means spread most.
const MOST_FEATURES: usize = 100;
const SEARCHED_DIRECTIONS: usize = 12;
const ITERATIONS: usize = 100;

/// `None` if the rows do not span a plane.
pub(super) fn plane(scatter: &Scatter<'_>) -> Option<Plane> {
    let features = scatter.mean.len();
    let directions = if features <= MOST_FEATURES {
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
    let (forms, offsets) = whitened(scatter, directions);

    // With unit variance in every direction, the class means' principal components are Fisher's.
    let means: Vec<_> = offsets
        .iter()
        .map(|offsets| scatter.class_means(offsets.clone()))
        .collect();
    let size = means.len();
    let between = Array2::from_shape_fn((size, size), |(one, other)| {
        covariance(&means[one], &means[other])
    });
    let start = |axis: usize| {
        (0..size)
            .map(|term| ((1 + term) as f64).powi(-(axis as i32)))
            .collect()
    };
    let mut mixes: Vec<Vector> = vec![start(0), start(1)];
    for _ in 0..ITERATIONS {
        // The small shift leaves a second direction where two classes would give only one.
        let step = |mix: &Vector| {
            (0..size)
                .map(|row| between.row(row).dot(mix) + 1e-3 * mix[row])
                .collect()
        };
        mixes = orthonormal(mixes.iter().map(step).collect());
    }
    let mixes: [Vector; 2] = mixes.try_into().ok()?;

    // A step moves the features as the data does on average, so the slice stays close to the rows.
    let steps = mixes
        .each_ref()
        .map(|mix| scatter.weighted_mean(&combine(mix, &offsets)));
    Some(Plane::new(
        scatter.mean.clone(),
        steps,
        mixes.each_ref().map(|mix| combine(mix, &forms)),
    ))
}

/// Mixes of `directions` along which the rows are uncorrelated with variance 1, and the rows'
/// offsets along each.
fn whitened(scatter: &Scatter<'_>, directions: Vec<Vector>) -> (Vec<Vector>, Vec<Vector>) {
    let (mut forms, mut all_offsets) = (Vec::<Vector>::new(), Vec::<Vector>::new());
    for mut form in directions {
        let mut offsets = scatter.offsets(&form);
        let noise_floor =
            1e-6 * covariance(&offsets, &offsets) + 1e-12 * form.dot(&scatter.mean).powi(2);
        for (earlier_form, earlier) in forms.iter().zip(&all_offsets) {
            let overlap = covariance(earlier, &offsets);
            offsets.scaled_add(-overlap, earlier);
            form.scaled_add(-overlap, earlier_form);
        }
        let variance = covariance(&offsets, &offsets);
        if variance > noise_floor {
            form /= variance.sqrt();
            offsets /= variance.sqrt();
            forms.push(form);
            all_offsets.push(offsets);
        }
    }
    (forms, all_offsets)
}

fn covariance(one: &Vector, other: &Vector) -> f64 {
    one.dot(other) / one.len() as f64
}

fn combine(mix: &Vector, vectors: &[Vector]) -> Vector {
    let mut sum = Vector::zeros(vectors[0].len());
    for (index, vector) in vectors.iter().enumerate() {
        sum.scaled_add(mix[index], vector);
    }
    sum
}
