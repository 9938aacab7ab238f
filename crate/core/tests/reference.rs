//! Every case in `tests/reference`: optima from a general convex solver that shares nothing with this crate.

use std::path::PathBuf;
use std::sync::Arc;

use nhsvm::inference::{best_label_set, relaxed_label_set};
use nhsvm::{
    Dataset, Matrix, Method, ModelSpec, Problem, Solver, SolverSettings, Status, Taxonomy,
};
use serde_json::Value;

const CASES: [&str; 5] = ["tree", "dag", "tree-multi", "dag-multi", "ring-multi"];

/// With `padding` columns of zeros the optimum is the same, but there are too many weights for
/// Newton's method, so the dual ascent runs.
fn load(case: &str, padding: usize) -> (Dataset, Value) {
    let folder = PathBuf::from(env!("CARGO_MANIFEST_DIR"))
        .join("../../tests/reference/cases")
        .join(case);
    let read = |file| std::fs::read_to_string(folder.join(file)).unwrap();
    let (edges, rows) = (read("taxonomy.csv"), read("data.csv"));
    let edges: Vec<_> = edges
        .lines()
        .skip(1)
        .map(|line| line.split_once(',').unwrap())
        .collect();
    let taxonomy = Arc::new(Taxonomy::from_edges(&edges).unwrap());
    let (mut labels, mut values) = (Vec::new(), Vec::new());
    for (label, features) in rows
        .lines()
        .skip(1)
        .map(|line| line.split_once(',').unwrap())
    {
        labels.push(
            label
                .split('|')
                .map(|leaf| taxonomy.find(leaf).unwrap())
                .collect(),
        );
        values.extend(
            features
                .split(',')
                .map(|value| value.parse::<f32>().unwrap())
                .chain(vec![0.0; padding]),
        );
    }
    let data = Dataset::new(
        taxonomy,
        Matrix::dense(4 + padding, values).unwrap(),
        labels,
    )
    .unwrap();
    (data, serde_json::from_str(&read("expected.json")).unwrap())
}

fn by_node(taxonomy: &Taxonomy, values: &Value) -> Vec<f64> {
    (0..taxonomy.len())
        .map(|node| values[taxonomy.id(node)].as_f64().unwrap_or(0.0))
        .collect()
}

fn assert_near(found: &[f64], expected: &[f64], tolerance: f64, what: &str) {
    assert_eq!(found.len(), expected.len());
    assert!(
        found
            .iter()
            .zip(expected)
            .all(|(a, b)| (a - b).abs() <= tolerance),
        "{what}: {found:?} is not {expected:?}"
    );
}

fn for_each_fit(
    padding: usize,
    settings: SolverSettings,
    check: impl Fn(&Solver, f64, &Value, &str),
) {
    for case in CASES {
        let (data, expected) = load(case, padding);
        for fit in expected["fits"].as_array().unwrap() {
            let mut spec = ModelSpec::new(
                fit["model"].as_str().unwrap().parse().unwrap(),
                fit["lambda"].as_f64().unwrap(),
            );
            spec.alpha = fit["alpha"].as_str().map(|rule| rule.parse().unwrap());
            spec.margin = fit["margin"].as_str().map(|margin| margin.parse().unwrap());
            let mut solver = Solver::new(Problem::new(&data, &spec).unwrap(), settings).unwrap();
            solver.run();
            let (optimum, certificate) = (fit["objective"].as_f64().unwrap(), solver.certificate());
            let what = format!("{case} {spec:?} {certificate:?} against {optimum}");
            // The reference's own α is off by up to 6e-5, which moves its optimum a little.
            assert!(
                certificate.dual <= optimum * (1.0 + 5e-5)
                    && certificate.primal >= optimum * (1.0 - 5e-5),
                "{what}"
            );
            check(&solver, optimum, fit, &what);
        }
    }
}

fn reaches_every_optimum(padding: usize) {
    let mut settings = SolverSettings::default();
    settings.tolerance = 1e-4;
    for_each_fit(padding, settings, |solver, optimum, fit, what| {
        assert_eq!(solver.status(), Status::Converged, "{what}");
        assert!(
            (solver.certificate().primal / optimum - 1.0).abs() <= 2e-4,
            "{what}"
        );
        let model = solver.model();
        if fit["weight_norms"].is_object() {
            // Strong convexity: λ‖W − W*‖² is at most the gap.
            let reach = (1e-4 * optimum / model.spec().lambda).sqrt();
            assert_near(
                &model.weight_norms(),
                &by_node(model.taxonomy(), &fit["weight_norms"]),
                reach,
                what,
            );
        }
    });
}

#[test]
fn newton_reaches_every_optimum() {
    reaches_every_optimum(0);
}

#[test]
fn dual_ascent_reaches_every_optimum() {
    reaches_every_optimum(200);
}

#[test]
fn ssvm_on_label_sets_converges_in_any_order_of_rows() {
    let (data, _) = load("tree-multi", 400);
    for (seed, lambda) in (0..6).flat_map(|seed| [(seed, 1.0), (seed, 0.1)]) {
        let mut settings = SolverSettings::default();
        (settings.tolerance, settings.seed) = (1e-4, seed);
        let problem = Problem::new(&data, &ModelSpec::new(nhsvm::ModelKind::Ssvm, lambda)).unwrap();
        let status = Solver::new(problem, settings).unwrap().run();
        assert_eq!(status, Status::Converged, "seed {seed}, λ {lambda}");
    }
}

#[test]
fn pegasos_comes_within_two_percent_with_a_true_bound() {
    let mut settings = SolverSettings::default();
    (settings.method, settings.tolerance) = (Method::Sgd, 0.02);
    for_each_fit(0, settings, |solver, optimum, _, what| {
        assert!(solver.certificate().primal <= optimum / 0.98, "{what}")
    });
}

#[test]
fn every_rule_gives_the_reference_alpha() {
    for case in CASES {
        let (data, expected) = load(case, 0);
        for (rule, alpha) in expected["alpha"].as_object().unwrap() {
            let found =
                nhsvm::weights::node_weights(data.taxonomy(), rule.parse().unwrap(), 1.5, false)
                    .unwrap();
            assert_near(
                &found,
                &by_node(data.taxonomy(), alpha),
                1e-3,
                &format!("{case} {rule}"),
            );
        }
    }
}

#[test]
fn searches_are_exact() {
    for case in CASES.into_iter().filter(|case| case.ends_with("multi")) {
        let (data, expected) = load(case, 0);
        let taxonomy = data.taxonomy();
        for search in expected["inference"].as_array().unwrap() {
            let reward = by_node(taxonomy, &search["reward"]);
            let best = best_label_set(taxonomy, &reward).unwrap();
            let mut leaves: Vec<_> = search["leaves"]
                .as_array()
                .unwrap()
                .iter()
                .map(|leaf| taxonomy.find(leaf.as_str().unwrap()).unwrap())
                .collect();
            leaves.sort_unstable();
            assert!(best.exact);
            assert_eq!(best.leaves, leaves, "{case} {search}");
            let found = [
                best.score,
                relaxed_label_set(taxonomy, &reward).unwrap().value,
            ];
            assert_near(
                &found,
                &["value", "relaxed_value"].map(|key| search[key].as_f64().unwrap()),
                1e-5,
                case,
            );
        }
    }
}

#[test]
fn norms_match() {
    for case in CASES {
        let (data, expected) = load(case, 0);
        let (taxonomy, expected) = (data.taxonomy(), &expected["norms"]);
        let rows: Vec<Vec<f64>> = taxonomy
            .leaves()
            .iter()
            .map(|&leaf| {
                serde_json::from_value(expected["matrix"][taxonomy.id(leaf)].clone()).unwrap()
            })
            .collect();
        let norms = nhsvm::norms::matrix_norms(taxonomy, &rows).unwrap();
        let expected = ["frobenius", "trace", "shared", "structured_shared"]
            .map(|key| expected[key].as_f64().unwrap());
        assert_near(
            &[
                norms.frobenius,
                norms.trace,
                norms.shared,
                norms.structured_shared,
            ],
            &expected,
            1e-3,
            case,
        );
    }
}

#[test]
fn leaves_that_rho_2_leaves_alike_are_reported_and_still_train() {
    let (data, _) = load("dag", 0);
    let mut spec = ModelSpec::new(nhsvm::ModelKind::Nhsvm, 1.0);
    (spec.alpha, spec.margin) = (Some(nhsvm::AlphaRule::Rho(2.0)), Some(nhsvm::Margin::Unit));
    let problem = Problem::new(&data, &spec).unwrap();
    let alike = nhsvm::weights::indistinguishable_leaves(data.taxonomy(), problem.alpha());
    let mut ids: Vec<_> = alike
        .concat()
        .into_iter()
        .map(|leaf| data.taxonomy().id(leaf))
        .collect();
    ids.sort_unstable();
    assert_eq!(ids, ["n10", "n12", "n14", "n15", "n6"]);
    assert_eq!(
        Solver::new(problem, SolverSettings::default())
            .unwrap()
            .run(),
        Status::Converged
    );
}
