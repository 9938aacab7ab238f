//! A redundant node has the same leaves below it as its only child.

use std::sync::Arc;

use nhsvm::weights::path_sums;
use nhsvm::{AlphaRule, Dataset, ModelKind, ModelSpec, Taxonomy};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::support::{cases, fit, rows, trees, trees_and_dags};

/// The same rows, with a new node between `node` and its parents.
fn with_node_above(data: &Dataset, node: usize) -> Dataset {
    let old = data.taxonomy();
    let new_id = format!("above {}", old.len());
    let mut edges = vec![(new_id.as_str(), old.id(node))];
    edges.extend(old.edges().map(|(parent, child)| {
        (
            old.id(parent),
            if child == node {
                &new_id
            } else {
                old.id(child)
            },
        )
    }));
    let new = Taxonomy::from_edges(&edges).unwrap();
    let renumber = |label: &Vec<usize>| {
        label
            .iter()
            .map(|&leaf| new.find(old.id(leaf)).unwrap())
            .collect()
    };
    let labels = data.labels().iter().map(renumber).collect();
    Dataset::new(Arc::new(new), data.features().clone(), labels).unwrap()
}

/// Every leaf's score on every row, with the leaves in the order of their ids.
fn scores(data: &Dataset, spec: &ModelSpec) -> Vec<f64> {
    let (model, taxonomy) = (fit(data, spec, 1e-6).model(), data.taxonomy());
    let mut scores = Vec::new();
    for row in 0..data.len() {
        let sums = path_sums(taxonomy, &model.node_scores(data.features().row(row)));
        let mut leaves: Vec<_> = taxonomy
            .leaves()
            .iter()
            .map(|&leaf| taxonomy.id(leaf))
            .zip(sums)
            .collect();
        leaves.sort_by_key(|leaf| leaf.0);
        scores.extend(leaves.iter().map(|leaf| leaf.1));
    }
    scores
}

/// The greatest change in any score, over the greatest score.
fn change(before: &Dataset, after: &Dataset, spec: &ModelSpec) -> f64 {
    let (before, after) = (scores(before, spec), scores(after, spec));
    let changes = before
        .iter()
        .zip(&after)
        .map(|(before, after)| (before - after).abs());
    changes.fold(0.0, f64::max) / before.iter().fold(0.0, |most, score| score.abs().max(most))
}

proptest! {
    #![proptest_config(cases(60))]

    #[test]
    fn merging_duplicates_makes_redundant_nodes_harmless(
        graph in trees_and_dags(), places in prop::collection::vec(any::<Index>(), 1..5),
        model in prop::sample::select(&[ModelKind::Nhsvm, ModelKind::Ssvm][..]),
        rule in prop::sample::select(&[AlphaRule::MaxMin, AlphaRule::Rho(2.0)][..]),
        multi_label: bool, seed: u64,
    ) {
        let data = rows(&graph, (24, 3), multi_label, seed);
        let padded = places.iter().fold(data.clone(), |data, place| {
            with_node_above(&data, place.index(data.taxonomy().len()))
        });
        let mut spec = ModelSpec::new(model, 2.0);
        (spec.alpha, spec.merge_duplicates) = (Some(rule), true);
        let change = change(&data, &padded, &spec);
        prop_assert!(change < 3e-3, "{change}");
    }

    #[test]
    fn a_redundant_node_changes_hsvm(tree in trees(), row: Index, seed: u64) {
        let data = rows(&tree, (24, 3), false, seed);
        let padded = with_node_above(&data, row.get(data.labels())[0]);
        let mut spec = ModelSpec::new(ModelKind::Hsvm, 2.0);
        spec.merge_duplicates = true;
        let change = change(&data, &padded, &spec);
        prop_assert!(change > 3e-2, "{change}");
    }
}
