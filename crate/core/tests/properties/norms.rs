//! The paper's Table 1.

use nhsvm::Taxonomy;
use nhsvm::norms::{Norms, matrix_norms};
use proptest::prelude::*;

use crate::support::{animals, cases, trees_and_dags};

fn norms(taxonomy: &Taxonomy, rows: [[f64; 3]; 3]) -> Norms {
    matrix_norms(taxonomy, &rows.map(Vec::from)).unwrap()
}

#[track_caller]
fn assert_near(found: &[f64], expected: f64) {
    assert!(
        found.iter().all(|found| (found - expected).abs() < 1e-3),
        "{found:?} is not {expected}"
    );
}

#[test]
fn full_sharing_pays_for_one_row() {
    let norms = norms(&animals(), [[3.0, 4.0, 0.0]; 3]);
    assert_near(&[norms.shared, norms.structured_shared], 5.0);
    assert_near(&[norms.frobenius, norms.trace], 5.0 * 3_f64.sqrt());
}

/// The root is always a common ancestor, but it is of no use to rows that sum to zero.
#[test]
fn no_sharing_costs_the_frobenius_norm() {
    let star = Taxonomy::from_edges(&[("all", "a"), ("all", "b"), ("all", "c")]).unwrap();
    let norms = norms(&star, [[1.0, 2.0, 0.0], [1.0, 2.0, 0.0], [-2.0, -4.0, 0.0]]);
    assert_near(&[norms.structured_shared, norms.frobenius], 30_f64.sqrt());
    assert_near(&[norms.shared], 20_f64.sqrt());
}

#[test]
fn disjoint_features_share_nothing() {
    let norms = norms(
        &animals(),
        [[1.0, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 2.0]],
    );
    assert_near(
        &[norms.shared, norms.structured_shared, norms.frobenius],
        3.0,
    );
    assert_near(&[norms.trace], 5.0);
}

#[test]
fn scaled_factors_pay_for_the_longest() {
    let norms = norms(
        &animals(),
        [1.0, -2.0, 2.0].map(|factor| [3.0 * factor, 4.0 * factor, 0.0]),
    );
    assert_near(&[norms.shared], 10.0);
    assert_near(&[norms.frobenius, norms.trace], 15.0);
}

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn the_norms_are_in_order(
        graph in trees_and_dags(), rows in prop::collection::vec(prop::collection::vec(-1.0..2.0, 3), 12),
    ) {
        let rows = &rows[..graph.leaves().len()];
        let norms = matrix_norms(&graph, rows).unwrap();
        let length = |row: &Vec<f64>| row.iter().map(|value| value * value).sum::<f64>().sqrt();
        let longest = rows.iter().map(length).fold(0.0, f64::max);
        let chain = [longest, norms.shared, norms.structured_shared, norms.frobenius, norms.trace];
        prop_assert!(chain.is_sorted_by(|a, b| *a <= b * (1.0 + 1e-4)), "{chain:?}");
    }
}
