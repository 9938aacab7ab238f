//! Certificates against an objective that is worked out here, in double precision, from the saved model.

use std::sync::Arc;

use nhsvm::inference::{best_label_set, relaxed_label_set};
use nhsvm::{
    Dataset, Margin, Matrix, Method, Model, ModelKind, ModelSpec, Problem, Solver, Status,
    Taxonomy, random,
};
use proptest::prelude::*;
use rand::Rng;
use serde_json::Value;

use crate::support::{cases, graphs, models, rows, solver, to_gap};

/// What double precision loses in a sum of hinges, each a difference of numbers near 1.
const DOUBLE_ROUNDING: f64 = 1e-14;

/// Each node's U, from the numbers in the model's file and with no rounding.
fn vectors(model: &Model) -> Vec<Vec<f64>> {
    let saved = serde_json::to_value(model).unwrap();
    let list = |value: &Value| value.as_array().unwrap().clone();
    let vector = |node: &Value| {
        let mut dense = vec![0.0; model.features()];
        if let Some(position) = node["vector"].as_u64() {
            let vector = &saved["vectors"][position as usize];
            for (place, value) in list(&vector["values"]).iter().enumerate() {
                let feature = vector["indices"][place]
                    .as_u64()
                    .map_or(place, |index| index as usize);
                dense[feature] = node["scale"].as_f64().unwrap() * value.as_f64().unwrap();
            }
        }
        dense
    };
    list(&saved["nodes"]).iter().map(vector).collect()
}

/// The greatest hinge over every leaf.
fn leaf_loss(
    taxonomy: &Taxonomy,
    margin: Margin,
    alpha: &[f64],
    scores: &[f64],
    truth: &[usize],
) -> f64 {
    let hinge = |&leaf: &usize| {
        let label = taxonomy.closure(&[leaf]);
        let sign = |node| f64::from(label.contains(&node)) - f64::from(truth.contains(&node));
        let differing: Vec<usize> = (0..taxonomy.len())
            .filter(|&node| sign(node) != 0.0)
            .collect();
        let lead: f64 = differing
            .iter()
            .map(|&node| sign(node) * scores[node])
            .sum();
        let distance = differing
            .iter()
            .map(|&node| alpha[node])
            .sum::<f64>()
            .sqrt();
        match margin {
            _ if differing.is_empty() => 0.0,
            Margin::ZeroOne => lead + 1.0,
            Margin::Hamming => lead + differing.len() as f64,
            Margin::Normalized => lead + distance,
            Margin::Unit => lead / distance + 1.0,
            _ => unreachable!("no test uses it"),
        }
    };
    taxonomy.leaves().iter().map(hinge).fold(0.0, f64::max)
}

/// The greatest hinge over label sets, and on a DAG over their linear relaxation.
fn set_loss(taxonomy: &Taxonomy, margin: Margin, scores: &[f64], truth: &[usize]) -> f64 {
    let augmented = |node: usize| {
        let length = f64::from(margin == Margin::Hamming || taxonomy.is_leaf(node));
        scores[node]
            + if truth.contains(&node) {
                -length
            } else {
                length
            }
    };
    let all: Vec<f64> = (0..taxonomy.len()).map(augmented).collect();
    let greatest = match taxonomy.is_dag() {
        true => relaxed_label_set(taxonomy, &all).unwrap().value,
        false => best_label_set(taxonomy, &all).unwrap().score,
    };
    greatest - truth.iter().map(|&node| all[node]).sum::<f64>()
}

fn objective(model: &Model, data: &Dataset) -> f64 {
    let (taxonomy, spec, vectors) = (data.taxonomy(), model.spec(), vectors(model));
    let margin = spec.margin_for(data.is_multi_label());
    let problem = Problem::new(data, spec).unwrap();
    let penalty: f64 = (vectors.iter().zip(model.alpha()))
        .filter(|(_, alpha)| **alpha > 0.0)
        .map(|(vector, alpha)| vector.iter().map(|value| value * value).sum::<f64>() / alpha)
        .sum();
    let loss = |row: usize| {
        let x = data.features().row(row);
        let score = |vector: &Vec<f64>| {
            x.entries()
                .map(|(feature, value)| vector[feature] * f64::from(value))
                .sum()
        };
        let scores: Vec<f64> = vectors.iter().map(score).collect();
        let truth = taxonomy.closure(&data.labels()[row]);
        match data.is_multi_label() {
            true => set_loss(taxonomy, margin, &scores, &truth),
            false => leaf_loss(taxonomy, margin, problem.alpha(), &scores, &truth),
        }
    };
    spec.lambda * penalty + (0..data.len()).map(loss).sum::<f64>()
}

/// The primal is the model's true objective, the dual is below it, and the status follows the gap.
pub fn check_certificate(solver: &Solver, data: &Dataset, tolerance: f64) {
    let (certificate, truth) = (solver.certificate(), objective(&solver.model(), data));
    let context = format!("{} {certificate:?} for {truth}", solver.status());
    assert!(
        (certificate.primal - truth).abs() <= 0.1 * tolerance * truth + DOUBLE_ROUNDING,
        "{context}"
    );
    assert!(
        (0.0..=truth * (1.0 + 1e-6) + DOUBLE_ROUNDING).contains(&certificate.dual),
        "{context}"
    );
    assert_eq!(
        certificate.gap,
        (certificate.primal - certificate.dual) / certificate.primal
    );
    assert_eq!(
        solver.status() == Status::Converged,
        certificate.gap <= tolerance,
        "{context}"
    );
}

/// Ways in which raw features are badly scaled, each by a given amount.
#[derive(Clone, Copy, Debug)]
enum Distortion {
    Offset,
    ColumnScales,
    RowScales,
}

fn distorted(data: &Dataset, distortion: Distortion, amount: f64) -> Dataset {
    let (features, mut values) = (data.features(), Vec::new());
    for row in 0..data.len() {
        values.extend(features.row(row).entries().map(|(column, value)| {
            let power = |index: usize| f64::powf(amount, (index % 3) as f64 / 2.0);
            (match distortion {
                Distortion::Offset => f64::from(value) + amount,
                Distortion::ColumnScales => f64::from(value) * power(column),
                Distortion::RowScales => f64::from(value) * power(row),
            }) as f32
        }));
    }
    let matrix = Matrix::dense(features.columns(), values).unwrap();
    Dataset::new(Arc::clone(data.taxonomy()), matrix, data.labels().to_vec()).unwrap()
}

proptest! {
    #![proptest_config(cases(150))]

    #[test]
    fn badly_scaled_rows_get_a_true_certificate(
        graph in prop_oneof![graphs(7, 0.0), graphs(7, 0.4)], model in models(), multi_label: bool,
        is_unit: bool, features in prop_oneof![3 => Just(3), 1 => Just(310)],
        distortion in prop::sample::select(&[Distortion::Offset, Distortion::ColumnScales, Distortion::RowScales][..]),
        digits in 0.0..8.0, weakness in -1.0..6.0_f64, seed: u64,
    ) {
        let data = distorted(&rows(&graph, (20, features), multi_label, seed), distortion, 10_f64.powf(digits));
        let mut spec = ModelSpec::new(model, 10_f64.powf(-weakness));
        spec.margin = (is_unit && !multi_label).then_some(Margin::Unit);
        let fits = [(Method::Auto, 300), (Method::Sgd, 20)].map(|(method, max_passes)| {
            let mut settings = to_gap(1e-3);
            (settings.method, settings.max_passes) = (method, max_passes);
            let mut solver = solver(&data, &spec, settings);
            solver.run();
            check_certificate(&solver, &data, 1e-3);
            solver
        });
        let least = fits.iter().map(|fit| fit.certificate().primal).fold(f64::MAX, f64::min);
        for certificate in fits.iter().flat_map(Solver::history) {
            prop_assert!(certificate.dual <= least * (1.0 + 1e-4), "{certificate:?} above {least}");
        }
    }
}

/// Three features that vary by a few units around a million.
fn offset_rows() -> Dataset {
    let edges = [("n0", "n1"), ("n0", "n2"), ("n1", "n3"), ("n1", "n4")];
    let taxonomy = Taxonomy::from_edges(&edges).unwrap();
    let (mut values, mut labels) = (Vec::new(), Vec::new());
    for line in include_str!("../data/offset.csv").lines().skip(1) {
        let mut cells = line.split(',');
        labels.push(vec![taxonomy.find(cells.next().unwrap()).unwrap()]);
        values.extend(cells.map(|cell| cell.parse::<f32>().unwrap()));
    }
    Dataset::new(
        Arc::new(taxonomy),
        Matrix::dense(3, values).unwrap(),
        labels,
    )
    .unwrap()
}

#[test]
fn a_large_offset_does_not_certify_an_objective_below_the_optimum() {
    let (data, optimum) = (offset_rows(), 8.1102);
    let mut solver = solver(&data, &ModelSpec::new(ModelKind::Nhsvm, 0.1), to_gap(1e-3));
    solver.run();
    check_certificate(&solver, &data, 1e-3);
    let certificate = solver.certificate();
    assert_eq!(solver.status(), Status::Converged);
    assert!(
        certificate.dual <= optimum + 5e-5 && optimum - 5e-5 <= certificate.primal,
        "{certificate:?}"
    );
}

#[test]
fn a_gap_that_rounding_keeps_open_is_named() {
    let data = offset_rows();
    let mut solver = solver(&data, &ModelSpec::new(ModelKind::Nhsvm, 0.1), to_gap(1e-8));
    assert_eq!(solver.run(), Status::PrecisionLost);
    check_certificate(&solver, &data, 1e-8);
}

/// Beyond 40 nodes the solver bounds each row's relaxation and does not solve it.
#[test]
fn label_sets_on_a_large_dag_get_true_bounds() {
    let (random, mut edges) = (&mut random::seeded(7), Vec::new());
    for child in 1..830_usize {
        edges.push((((child - 1) / 5).to_string(), child.to_string()));
        if child > 30 && child % 4 == 0 {
            edges.push((
                random.random_range(1..child / 5).to_string(),
                child.to_string(),
            ));
        }
    }
    let dag = Taxonomy::from_edges(&edges).unwrap();
    assert!(dag.is_dag() && dag.len() > 800);
    let data = rows(&dag, (6, 8), true, 1);
    for model in [ModelKind::Hsvm, ModelKind::Ssvm] {
        let mut spec = ModelSpec::new(model, 0.2);
        // Solving a rule for α on so many nodes would take most of the time.
        spec.alpha = Some(nhsvm::AlphaRule::Ones);
        let mut settings = to_gap(1e-2);
        settings.max_passes = 400;
        let mut solver = solver(&data, &spec, settings);
        solver.run();
        let (certificate, truth) = (solver.certificate(), objective(&solver.model(), &data));
        let context = format!("{model}: {certificate:?} for {truth}");
        assert!(
            certificate.dual <= truth && truth <= certificate.primal * (1.0 + 1e-5),
            "{context}"
        );
        assert!(certificate.gap <= 1e-2, "{context}");
        assert_eq!(solver.status(), Status::Converged);
    }
}
