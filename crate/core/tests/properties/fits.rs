use std::sync::Arc;

use nhsvm::weights::path_sums;
use nhsvm::{Dataset, MatrixBuilder, Method, Model, ModelKind, ModelSpec, Problem, Solver, Status};
use proptest::prelude::*;

use crate::certificates::check_certificate;
use crate::support::{animals, cases, fit, models, rows, solver, to_gap, trees, trees_and_dags};

/// Few features go to Newton's method, and many to the dual ascent.
fn sizes() -> impl Strategy<Value = (usize, usize)> {
    prop_oneof![Just((30, 3)), Just((40, 320))]
}

fn lambdas() -> impl Strategy<Value = f64> {
    (-2.0..2.0).prop_map(|power| 10_f64.powf(power))
}

/// The objective, worked out from the model alone.
fn objective(model: &Model, data: &Dataset) -> f64 {
    let loss = |row: usize| {
        model
            .explain(data.features().row(row), &data.labels()[row])
            .loss
    };
    let penalty: f64 = model.weight_norms().iter().map(|norm| norm * norm).sum();
    model.spec().lambda * penalty + (0..data.len()).map(loss).sum::<f64>()
}

proptest! {
    #![proptest_config(cases(48))]

    #[test]
    fn no_dual_is_above_any_primal(
        graph in trees_and_dags(), size in sizes(), multi_label: bool, model in models(),
        lambda in lambdas(), seed: u64,
    ) {
        let (data, spec) = (rows(&graph, size, multi_label, seed), ModelSpec::new(model, lambda));
        let mut settings = to_gap(1e-3);
        (settings.method, settings.max_passes) = (Method::Sgd, 30);
        let mut sgd = solver(&data, &spec, settings);
        sgd.run();
        let history = [fit(&data, &spec, 1e-3).history(), sgd.history()].concat();
        let dual = history.iter().map(|certificate| certificate.dual).fold(0.0, f64::max);
        // Scores are in single precision.
        prop_assert!(history.iter().all(|certificate| dual <= certificate.primal * (1.0 + 1e-5)));
    }

    #[test]
    fn the_certificate_is_the_models_own(
        tree in trees(), size in sizes(), multi_label: bool, model in models(), lambda in lambdas(),
        work in 1..3_000_000_u64,
    ) {
        let data = rows(&tree, size, multi_label, work);
        let mut solver = solver(&data, &ModelSpec::new(model, lambda), to_gap(1e-3));
        solver.step(work);
        prop_assert_ne!(solver.stop(), Status::Running);
        let (found, claimed) = (objective(&solver.model(), &data), solver.certificate().primal);
        prop_assert!((found / claimed - 1.0).abs() < 1e-4, "{found} against {claimed}");
    }

    #[test]
    fn learning_alpha_never_costs(
        graph in trees_and_dags(), size in sizes(), multi_label: bool, lambda in lambdas(), seed: u64,
    ) {
        let data = rows(&graph, size, multi_label, seed);
        let [fixed, learned] = [ModelKind::Nhsvm, ModelKind::Ssvm]
            .map(|model| fit(&data, &ModelSpec::new(model, lambda), 1e-3));
        prop_assert!(learned.certificate().dual <= fixed.certificate().primal * (1.0 + 1e-5));
        let budget = if graph.is_dag() { ModelSpec::DEFAULT_BUDGET } else { 1.0 };
        prop_assert!(path_sums(&graph, learned.model().alpha()).iter().all(|&sum| sum <= budget + 1e-9));
    }

    #[test]
    fn a_seed_gives_one_result_however_the_work_is_cut(
        graph in trees_and_dags(), size in sizes(), multi_label: bool, model in models(),
        is_sgd: bool, seed: u64, work in 1..100_000_u64,
    ) {
        let (data, spec) = (rows(&graph, size, multi_label, seed), ModelSpec::new(model, 0.5));
        let mut settings = to_gap(1e-3);
        (settings.seed, settings.max_passes) = (seed, 40);
        settings.method = if is_sgd { Method::Sgd } else { Method::Auto };
        let [mut whole, mut cut] = [(); 2].map(|()| solver(&data, &spec, settings));
        whole.run();
        while cut.step(work) == Status::Running {}
        prop_assert_eq!(whole.history(), cut.history());
        prop_assert_eq!(whole.model().weight_norms(), cut.model().weight_norms());
    }

    #[test]
    fn a_warm_start_from_anything_reaches_the_same_optimum(
        graph in trees_and_dags(), size in sizes(), multi_label: bool, same_rows: bool,
        before in (models(), lambdas()), after in (models(), lambdas()),
    ) {
        let data = rows(&graph, size, multi_label, 1);
        let earlier_data = rows(&graph, size, multi_label, same_rows.into());
        let earlier = fit(&earlier_data, &ModelSpec::new(before.0, before.1), 1e-2).into_warm_start();
        let spec = ModelSpec::new(after.0, after.1);
        let mut warm = Solver::resume(Problem::new(&data, &spec).unwrap(), to_gap(1e-3), earlier).unwrap();
        prop_assert_eq!(warm.run(), Status::Converged);
        let cold = fit(&data, &spec, 1e-3).certificate().primal;
        prop_assert!((warm.certificate().primal / cold - 1.0).abs() < 1.1e-3);
    }

    #[test]
    fn a_stored_model_predicts_the_same(
        graph in trees_and_dags(), size in sizes(), multi_label: bool, model in models(),
    ) {
        let data = rows(&graph, size, multi_label, 3);
        let model = fit(&data, &ModelSpec::new(model, 1.0), 0.1).model();
        let read: Model = serde_json::from_str(&serde_json::to_string(&model).unwrap()).unwrap();
        prop_assert_eq!(read.predict_all(data.features()), model.predict_all(data.features()));
        prop_assert_eq!(read.alpha(), model.alpha());
    }
}

/// Spread over so many columns, the weights are kept in lists.
#[test]
fn scattered_columns_give_the_same_optimum() {
    let edges: Vec<_> = (1..200)
        .map(|node| (((node - 1) / 6).to_string(), node.to_string()))
        .collect();
    let narrow = rows(
        &nhsvm::Taxonomy::from_edges(&edges).unwrap(),
        (250, 40),
        false,
        0,
    );
    let spread = |stride: usize| {
        let mut matrix = MatrixBuilder::new(40 * stride);
        for row in 0..narrow.len() {
            let features = narrow.features().row(row);
            let few = features.entries().filter(|entry| (entry.0 + row) % 8 == 0);
            matrix.push_row(few.map(|(column, value)| ((column * stride) as u32, value)));
        }
        Dataset::new(
            Arc::clone(narrow.taxonomy()),
            matrix.finish(),
            narrow.labels().to_vec(),
        )
        .unwrap()
    };
    for &model in ModelKind::ALL {
        let [full, hashed] = [1, 1000].map(|stride| {
            fit(&spread(stride), &ModelSpec::new(model, 0.1), 1e-3)
                .certificate()
                .primal
        });
        assert!(
            (hashed / full - 1.0).abs() < 1.1e-3,
            "{model}: {hashed} against {full}"
        );
    }
}

#[test]
fn the_status_says_why_a_fit_ended() {
    let (data, spec) = (
        rows(&animals(), (200, 320), false, 0),
        ModelSpec::new(ModelKind::Nhsvm, 0.01),
    );
    let mut settings = to_gap(1e-9);
    assert_eq!(solver(&data, &spec, settings).stop(), Status::Stopped);
    settings.max_passes = 2;
    assert_eq!(solver(&data, &spec, settings).run(), Status::PassLimit);
}

#[test]
fn extreme_strengths_give_finite_models() {
    for size in [(30, 2), (30, 320)] {
        let data = rows(&animals(), size, false, 0);
        for (&model, lambda) in ModelKind::ALL
            .iter()
            .flat_map(|model| [(model, 1e-12), (model, 1e12)])
        {
            let mut settings = to_gap(1e-3);
            settings.max_passes = 300;
            let mut solver = solver(&data, &ModelSpec::new(model, lambda), settings);
            solver.run();
            check_certificate(&solver, &data, settings.tolerance);
            assert!(
                solver
                    .model()
                    .weight_norms()
                    .iter()
                    .all(|norm| norm.is_finite())
            );
        }
    }
}
