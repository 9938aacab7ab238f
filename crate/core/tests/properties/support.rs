//! Random taxonomies and rows.

use std::sync::Arc;

use nhsvm::{
    Dataset, Matrix, ModelKind, ModelSpec, Problem, Solver, SolverSettings, Taxonomy, random,
};
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use rand::seq::IndexedRandom;

pub fn cases(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2015),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// Each node hangs from an earlier one, and with the chance `second_parent` from another too.
pub fn graphs(most_nodes: usize, second_parent: f64) -> impl Strategy<Value = Taxonomy> {
    let node = (any::<Index>(), any::<Index>(), 0.0..1.0);
    prop::collection::vec(node, 2..most_nodes)
        .prop_map(move |nodes| {
            let mut edges = Vec::new();
            for (child, (first, second, chance)) in (1..).zip(nodes) {
                edges.push((first.index(child).to_string(), child.to_string()));
                if chance < second_parent {
                    edges.push((second.index(child).to_string(), child.to_string()));
                }
            }
            Taxonomy::from_edges(&edges).unwrap()
        })
        .prop_filter("two classes", |taxonomy| taxonomy.leaves().len() > 1)
}

pub fn trees() -> impl Strategy<Value = Taxonomy> {
    graphs(12, 0.0)
}

pub fn trees_and_dags() -> impl Strategy<Value = Taxonomy> {
    prop_oneof![trees(), graphs(12, 0.4)]
}

pub fn models() -> impl Strategy<Value = ModelKind> {
    prop::sample::select(ModelKind::ALL)
}

/// `all > fish`, `all > pet > cat`, `all > pet > dog`, numbered in that order.
pub fn animals() -> Taxonomy {
    let edges = [
        ("all", "fish"),
        ("all", "pet"),
        ("pet", "cat"),
        ("pet", "dog"),
    ];
    Taxonomy::from_edges(&edges).unwrap()
}

/// Noisy rows around the sum of their leaves' centres.
pub fn rows(
    taxonomy: &Taxonomy,
    (rows, features): (usize, usize),
    multi_label: bool,
    seed: u64,
) -> Dataset {
    let random = &mut random::seeded(seed);
    let centres: Vec<f64> = (0..taxonomy.len() * features)
        .map(|_| random::normal(random))
        .collect();
    let (mut values, mut labels) = (Vec::new(), Vec::new());
    for row in 0..rows {
        let count = if multi_label { 1 + row % 2 } else { 1 };
        let label: Vec<usize> = taxonomy
            .leaves()
            .choose_multiple(random, count)
            .copied()
            .collect();
        for feature in 0..features {
            let centre: f64 = label
                .iter()
                .map(|leaf| centres[leaf * features + feature])
                .sum();
            values.push(((centre + random::normal(random)) / (features as f64).sqrt()) as f32);
        }
        labels.push(label);
    }
    let matrix = Matrix::dense(features, values).unwrap();
    Dataset::new(Arc::new(taxonomy.clone()), matrix, labels).unwrap()
}

pub fn to_gap(tolerance: f64) -> SolverSettings {
    let mut settings = SolverSettings::default();
    settings.tolerance = tolerance;
    settings
}

pub fn solver(data: &Dataset, spec: &ModelSpec, settings: SolverSettings) -> Solver {
    Solver::new(Problem::new(data, spec).unwrap(), settings).unwrap()
}

pub fn fit(data: &Dataset, spec: &ModelSpec, tolerance: f64) -> Solver {
    let mut solver = solver(data, spec, to_gap(tolerance));
    solver.run();
    let certificate = solver.certificate();
    assert!(certificate.gap <= tolerance, "{spec:?} {certificate:?}");
    solver
}
