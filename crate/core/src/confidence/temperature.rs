//! The temperature of a softmax over the leaves' scores, fitted by maximum likelihood.

use super::{HeldOut, first_largest};

/// The search spans this many factors of e on either side of the scores' own scale.
const REACH: f64 = 8.0;
const HALVINGS: usize = 20;

pub(super) fn fit(held_out: &HeldOut) -> f64 {
    let HeldOut { paths, rows, .. } = held_out;
    // Platt's correction. Without it, rows that are all right would drive the temperature to 0.
    let doubt = 1.0 / (rows.len() + 2) as f64;
    let (mut trailing, mut target, mut spread) = (Vec::new(), 0.0, 0.0);
    for row in rows {
        let scores = paths.sums(&row.node_scores());
        let (best, truth) = (
            scores[first_largest(&scores)],
            paths.taxonomy.leaf_position(row.label[0]),
        );
        let others = scores
            .iter()
            .enumerate()
            .filter(|(place, _)| *place != truth);
        let rival = others.fold(f64::MIN, |rival, (_, &score)| rival.max(score));
        target += (1.0 - doubt) * (scores[truth] - best) + doubt * (rival - best);
        spread += best - scores.iter().sum::<f64>() / scores.len() as f64;
        trailing.push(Vec::from_iter(
            scores.iter().map(|score| (score - best) as f32),
        ));
    }
    // At the optimum the rows' expected scores add up to those of their labels.
    let expected = |temperature: f64| {
        let inverse = temperature.recip() as f32;
        let of_row = |scores: &Vec<f32>| {
            let (mut total, mut weighted) = (0.0, 0.0);
            for &score in scores.iter().filter(|&&score| score * inverse > -20.0) {
                let weight = f64::from(libm::expf(score * inverse));
                (total, weighted) = (total + weight, weighted + weight * f64::from(score));
            }
            weighted / total
        };
        trailing.iter().map(of_row).sum::<f64>()
    };
    let scale = libm::log((spread / rows.len() as f64).clamp(1e-20, 1e20));
    let (mut cold, mut hot) = (scale - REACH, scale + REACH);
    for _ in 0..HALVINGS {
        let middle = (cold + hot) / 2.0;
        if expected(libm::exp(middle)) > target {
            cold = middle;
        } else {
            hot = middle;
        }
    }
    libm::exp(hot)
}
