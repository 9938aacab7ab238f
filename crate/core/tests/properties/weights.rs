use nhsvm::AlphaRule;
use nhsvm::weights::{algorithm_one, node_weights, path_sums, with_node_weight};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::support::{animals, cases, graphs, trees, trees_and_dags};

fn rules() -> impl Strategy<Value = AlphaRule> {
    prop_oneof![
        Just(AlphaRule::MaxMin),
        Just(AlphaRule::Directional),
        Just(AlphaRule::Rho(2.0)),
        Just(AlphaRule::Rho(1.001)),
        (1.05..20.0).prop_map(AlphaRule::Rho),
    ]
}

proptest! {
    #![proptest_config(cases(200))]

    #[test]
    fn every_path_of_a_tree_sums_to_one(tree in graphs(60, 0.0), rule in rules(), merge: bool) {
        let alpha = node_weights(&tree, rule, 1.5, merge).unwrap();
        prop_assert!(alpha[0] == 0.0 && alpha.iter().all(|&alpha| alpha >= 0.0));
        prop_assert!(path_sums(&tree, &alpha).iter().all(|sum| (sum - 1.0).abs() < 1e-9));
    }

    #[test]
    fn every_path_of_a_dag_is_within_the_budget(
        dag in graphs(25, 0.4), rule in rules(), budget in prop_oneof![Just(1.0), 1.0..1.1, 1.0..3.0], merge: bool,
    ) {
        let alpha = node_weights(&dag, rule, budget, merge).unwrap();
        prop_assert!(alpha.iter().all(|&alpha| alpha >= 0.0));
        let sums = path_sums(&dag, &alpha);
        prop_assert!(sums.iter().all(|sum| (1.0 - 1e-5..=budget + 1e-5).contains(sum)), "{sums:?}");
    }

    #[test]
    fn no_child_is_lighter_than_its_parent(graph in trees_and_dags(), is_maxmin: bool) {
        let rule = if is_maxmin { AlphaRule::MaxMin } else { AlphaRule::Directional };
        let alpha = node_weights(&graph, rule, 1.5, false).unwrap();
        prop_assert!(graph.edges().all(|(parent, child)| alpha[child] >= alpha[parent] - 1e-5));
    }

    #[test]
    fn a_drag_keeps_the_path_sums(graph in trees_and_dags(), node: Index, value in -1.0..2.0) {
        let alpha = node_weights(&graph, AlphaRule::MaxMin, 1.5, false).unwrap();
        let moved = with_node_weight(&graph, &alpha, node.index(graph.len()), value);
        prop_assert!(moved.iter().all(|&alpha| alpha >= 0.0));
        for (before, after) in path_sums(&graph, &alpha).iter().zip(path_sums(&graph, &moved)) {
            prop_assert!((before - after).abs() < 1e-9);
        }
    }

    #[test]
    fn algorithm_one_beats_every_rule(
        tree in trees(), norms in prop::collection::vec(0.1..3.0, 12), power in 1.5..6.0,
    ) {
        let rival = node_weights(&tree, AlphaRule::Rho(power), 1.5, false).unwrap();
        let norms: Vec<f64> =
            rival.iter().zip(norms).map(|(&alpha, norm)| if alpha > 0.0 { norm } else { 0.0 }).collect();
        let penalty = |alpha: &[f64]| -> f64 {
            let nodes = norms.iter().zip(alpha).filter(|node| *node.0 > 0.0);
            nodes.map(|(norm, alpha)| norm * norm / alpha).sum()
        };
        let trace = algorithm_one(&tree, &norms).unwrap();
        prop_assert!(path_sums(&tree, &trace.alpha).iter().all(|sum| (sum - 1.0).abs() < 1e-9));
        prop_assert!((penalty(&trace.alpha) / trace.cost[0] - 1.0).abs() < 1e-9);
        prop_assert!(trace.cost[0] <= penalty(&rival) * (1.0 + 1e-9));
    }
}

#[test]
fn a_dragged_node_reaches_a_value_that_the_paths_allow() {
    let moved = with_node_weight(&animals(), &[0.0, 1.0, 0.5, 0.5, 0.5], 2, 0.75);
    assert_eq!(moved, [0.0, 1.0, 0.75, 0.25, 0.25]);
}
