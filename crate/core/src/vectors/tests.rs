use rand::Rng;
use rand::seq::index::sample;

use super::*;
use crate::MatrixBuilder;
use crate::random::{Random, normal, seeded};

const SLOTS: usize = 300;
const USED: usize = 90;

/// Rows over the first few of so many columns that the weights start as lists. Low ones are common.
fn matrix(random: &mut Random) -> Matrix {
    let mut builder = MatrixBuilder::new(20_000);
    for _ in 0..29 {
        let entry = |_| {
            (
                (random.random::<f32>().powi(2) * USED as f32) as u32,
                normal(random) as f32,
            )
        };
        builder.push_row((0..60).map(entry));
    }
    builder.finish()
}

fn multiples(random: &mut Random, count: usize) -> Vec<(u32, f32)> {
    let slots = sample(random, SLOTS, count).into_iter();
    slots
        .map(|slot| (slot as u32, random.random_range(-2..=2) as f32 / 4.0))
        .collect()
}

fn assert_near(found: impl IntoIterator<Item = f64>, expected: &[f64]) {
    let found: Vec<f64> = found.into_iter().collect();
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.iter().zip(expected) {
        assert!(
            (found - expected).abs() < 1e-4 * (1.0 + expected.abs()),
            "{found} for {expected}"
        );
    }
}

#[test]
fn lists_full_columns_and_the_gram_matrix_agree_with_plain_sums() {
    let random = &mut seeded(1);
    let matrix = matrix(random);
    let (mut vectors, mut gram) = (
        Vectors::for_rows(&matrix, SLOTS),
        Gram::for_rows(&matrix, SLOTS).unwrap(),
    );
    let mut plain = vec![[0.0; USED]; SLOTS];
    let mut earlier = (vectors.clone(), gram.sums.clone(), plain.clone());
    for index in 0..matrix.rows() {
        let (row, multiples) = (
            matrix.row(index),
            multiples(random, if index % 9 == 4 { 30 } else { 4 }),
        );
        if index % 2 == 0 {
            let mut lanes = vec![[0.0; LANES]; SLOTS];
            (multiples.iter()).for_each(|&(slot, multiple)| lanes[slot as usize][0] = multiple);
            vectors.add_batch(&[row], &lanes);
        } else {
            vectors.add(row, &multiples);
        }
        gram.add(&matrix, index, &multiples);
        for (&(slot, multiple), (feature, x)) in multiples
            .iter()
            .flat_map(|one| row.entries().map(move |x| (one, x)))
        {
            plain[slot as usize][feature] += f64::from(multiple * x);
        }
        if index % 5 == 0 {
            vectors.extrapolate(&mut earlier.0, 0.5);
            gram.sums.extrapolate(&mut earlier.1, 0.5);
            for (now, then) in
                (plain.as_flattened_mut().iter_mut()).zip(earlier.2.as_flattened_mut())
            {
                (*now, *then) = (*now + 0.5 * (*now - *then), *now);
            }
        }

        let dot = |vector: &[f64; USED]| {
            row.entries()
                .map(|(feature, x)| vector[feature] * f64::from(x))
                .sum()
        };
        let (expected, mut scores): (Vec<f64>, _) =
            (plain.iter().map(dot).collect(), vec![0.0; SLOTS]);
        vectors.score_training_row(row, &mut scores);
        assert_near(scores.iter().map(|&score| score.into()), &expected);
        gram.score_all(index, &mut scores);
        assert_near(scores.iter().map(|&score| score.into()), &expected);
        let slots = [multiples[1].0, 7, multiples[0].0];
        vectors.score_some(row, &slots, &mut scores);
        assert_near(
            scores.iter().map(|&score| score.into()),
            &slots.map(|slot| expected[slot as usize]),
        );
        let norms: Vec<f64> = plain.iter().map(|vector| squared_norm(vector)).collect();
        assert_near(vectors.squared_norms(), &norms);
        assert_near(gram.squared_norms(), &norms);
    }
}

#[test]
fn a_models_scores_do_not_depend_on_which_columns_are_lists() {
    let random = &mut seeded(2);
    let matrix = matrix(random);
    let mut layouts = [
        Vectors::for_rows(&matrix, SLOTS),
        Vectors::zeros(SLOTS, USED, false),
    ];
    for index in 0..matrix.rows() {
        let multiples = multiples(random, 4);
        let [lists, full] = layouts.each_mut().map(|vectors| {
            let mut scores = vec![0.0; SLOTS];
            vectors.add(matrix.row(index), &multiples);
            vectors.score_all(matrix.row(index), &mut scores);
            scores
        });
        assert_eq!(lists, full);
    }
}
