use rand::Rng;
use rand::seq::index::sample;

use super::*;
use crate::random::{Random, normal, seeded};
use crate::{Matrix, MatrixBuilder};

const SLOTS: usize = 600;
const USED: usize = 190;

/// Rows over the first few of so many columns that some are rare. Low ones are common.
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

fn assert_near<T: Copy + Into<f64>>(found: &[T], expected: &[f64]) {
    assert_eq!(found.len(), expected.len());
    for (found, expected) in found.iter().map(|&found| found.into()).zip(expected) {
        assert!(
            (found - expected).abs() < 1e-4 * (1.0 + expected.abs()),
            "{found} for {expected}"
        );
    }
}

#[test]
fn rare_features_full_columns_and_the_gram_matrix_agree_with_plain_sums() {
    let random = &mut seeded(1);
    let matrix = matrix(random);
    let layouts =
        [false, true].map(|is_multi_label| Layout::for_rows(&matrix, SLOTS, is_multi_label));
    let rare = (0..USED).filter(|&feature| !layouts[0].has_line(feature));
    assert!((20..USED - 20).contains(&rare.count()) && layouts[0].has_parts());
    let (mut all, mut gram) = (
        layouts.each_ref().map(Layout::zeros),
        Gram::for_rows(&matrix, SLOTS).unwrap(),
    );
    let mut plain = vec![[0.0; USED]; SLOTS];
    let mut earlier = (all.clone(), gram.sums.clone(), plain.clone());
    for visit in 0..3 * matrix.rows() {
        let (number, multiples) = (
            visit % matrix.rows(),
            multiples(random, 4 + 60 * (visit % 2)),
        );
        let (row, mut lanes) = (matrix.row(number), vec![[0.0; LANES]; SLOTS]);
        for &(slot, multiple) in &multiples {
            lanes[slot as usize][0] = multiple;
            (row.entries())
                .for_each(|(feature, x)| plain[slot as usize][feature] += f64::from(multiple * x));
        }
        all[0].add(layouts[0].row(&matrix, number), &multiples);
        all[1].add_batch(&[layouts[1].row(&matrix, number)], &lanes);
        gram.add(&matrix, &[(number, &multiples)]);
        if visit % 5 == 0 {
            (all.iter_mut().zip(&mut earlier.0)).for_each(|(now, then)| now.extrapolate(then, 0.5));
            gram.sums.extrapolate(&mut earlier.1, 0.5);
            for (now, then) in
                (plain.as_flattened_mut().iter_mut()).zip(earlier.2.as_flattened_mut())
            {
                (*now, *then) = (*now + 0.5 * (*now - *then), *now);
            }
        }

        let dot = |vector: &[f64; USED]| {
            (row.entries())
                .map(|(feature, x)| vector[feature] * f64::from(x))
                .sum()
        };
        let expected: Vec<f64> = plain.iter().map(dot).collect();
        let norms: Vec<f64> = plain.iter().map(|vector| squared_norm(vector)).collect();
        let (slots, mut scores) = ([multiples[1].0, 7, multiples[0].0], vec![0.0; SLOTS + 3]);
        for (layout, vectors) in layouts.iter().zip(&all) {
            let row = layout.row(&matrix, number);
            vectors.score(&[(row, None), (row, Some(&slots))], &mut scores);
            assert_near(&scores[..SLOTS], &expected);
            assert_near(&scores[SLOTS..], &slots.map(|slot| expected[slot as usize]));
            assert_near(&vectors.squared_norms(), &norms);
            let mut vector = [0.0; USED];
            vectors.copy_vector(slots[0] as usize, &mut vector);
            assert_near(&vector, &plain[slots[0] as usize]);
        }
        gram.score(&[number], &mut scores[..SLOTS]);
        assert_near(&scores[..SLOTS], &expected);
        assert_near(&gram.squared_norms(), &norms);
    }
}

#[test]
fn a_models_scores_do_not_depend_on_which_features_are_rare() {
    let random = &mut seeded(2);
    let matrix = matrix(random);
    let layout = Layout::for_rows(&matrix, SLOTS, false);
    let mut trained = layout.zeros();
    for number in 0..matrix.rows() {
        trained.add(layout.row(&matrix, number), &multiples(random, 40));
    }
    let [listed, full] =
        [20_000, USED].map(|features| Vectors::of(&trained.to_sparse(), features, false));
    for row in (0..matrix.rows()).map(|number| matrix.row(number)) {
        let [trained, listed, full] = [&trained, &listed, &full].map(|vectors| {
            let (mut scores, mut precise) = (vec![0.0; SLOTS], vec![0.0; SLOTS]);
            vectors.score_all(row, &mut scores);
            vectors.score_precisely(row, &mut precise);
            (scores, precise)
        });
        assert!(trained == full && listed == full);
    }
}
