use nhsvm::Taxonomy;
use nhsvm::inference::{best_label_set, relaxed_label_set};
use proptest::prelude::*;

use crate::support::{cases, graphs};

fn score(taxonomy: &Taxonomy, reward: &[f64], leaves: &[usize]) -> f64 {
    taxonomy
        .closure(leaves)
        .iter()
        .map(|&node| reward[node])
        .sum()
}

fn brute_force(taxonomy: &Taxonomy, reward: &[f64]) -> f64 {
    let leaves = taxonomy.leaves();
    let subset = |bits: usize| -> Vec<usize> {
        (0..leaves.len())
            .filter(|bit| bits >> bit & 1 == 1)
            .map(|bit| leaves[bit])
            .collect()
    };
    (1..1 << leaves.len())
        .map(|bits| score(taxonomy, reward, &subset(bits)))
        .fold(f64::MIN, f64::max)
}

/// Whole numbers make ties, and a low mean makes the empty set tempting.
fn rewards() -> impl Strategy<Value = Vec<f64>> {
    let each = |reward: BoxedStrategy<f64>| prop::collection::vec(reward, 20);
    prop_oneof![
        each((-1.0..1.0).boxed()),
        each((-1.0..0.1).boxed()),
        each((-2..=2).prop_map(f64::from).boxed()),
    ]
}

proptest! {
    #![proptest_config(cases(1000))]

    #[test]
    fn the_search_matches_brute_force(
        graph in prop_oneof![graphs(20, 0.0), graphs(20, 0.3), graphs(20, 1.0)], reward in rewards(),
    ) {
        let reward = &reward[..graph.len()];
        let (best, optimum) = (best_label_set(&graph, reward).unwrap(), brute_force(&graph, reward));
        prop_assert!(best.exact && !best.leaves.is_empty());
        prop_assert!((best.score - optimum).abs() < 1e-7, "{best:?} against {optimum}");
        prop_assert!((score(&graph, reward, &best.leaves) - optimum).abs() < 1e-7);
        prop_assert!(relaxed_label_set(&graph, reward).unwrap().value >= optimum - 1e-7);
    }
}
