//! Sparse rows, which have forms of their own: rare features without columns, and a Gram matrix when they are few and long.

use std::sync::Arc;

use nhsvm::{
    Dataset, Margin, Matrix, MatrixBuilder, ModelKind, ModelSpec, Problem, Solver, Status,
};
use proptest::prelude::*;

use crate::certificates::check_certificate;
use crate::support::{animals, cases, fit, models, rows, solver, to_gap, trees_and_dags};

/// One value in `every` of each row, stored sparsely and densely.
fn thinned(data: &Dataset, every: usize) -> [Dataset; 2] {
    let columns = data.features().columns();
    let (mut sparse, mut dense) = (MatrixBuilder::new(columns), Vec::new());
    for row in 0..data.len() {
        let features = data.features().row(row);
        let kept = |(column, value): (usize, f32)| {
            (
                column as u32,
                f32::from((column + row) % every == 0) * value,
            )
        };
        sparse.push_row(features.entries().map(kept));
        dense.extend(features.entries().map(|entry| kept(entry).1));
    }
    [sparse.finish(), Matrix::dense(columns, dense).unwrap()].map(|matrix| {
        Dataset::new(Arc::clone(data.taxonomy()), matrix, data.labels().to_vec()).unwrap()
    })
}

proptest! {
    #![proptest_config(cases(64))]

    #[test]
    fn sparse_rows_reach_the_dense_optimum_cold_or_warm_however_the_work_is_cut(
        graph in trees_and_dags(), model in models(), multi_label: bool, is_unit: bool,
        (count, every) in prop_oneof![Just((40, 5)), Just((90, 160))],
        power in -3.0..1.0_f64, seed: u64, work in 1..100_000_u64,
    ) {
        let [data, dense] = thinned(&rows(&graph, (count, 320), multi_label, seed), every);
        let mut spec = ModelSpec::new(model, 10_f64.powf(power));
        spec.margin = (is_unit && !multi_label).then_some(Margin::Unit);
        let (whole, mut cut) = (fit(&data, &spec, 1e-3), solver(&data, &spec, to_gap(1e-3)));
        check_certificate(&whole, &data, 1e-3);
        while cut.step(work) == Status::Running {}
        prop_assert_eq!(whole.history(), cut.history());

        // Sometimes with the same labels on other rows, whose Gram matrix must not be taken over.
        let other = thinned(&dense, 1 + 2 * (seed % 2) as usize);
        let mut earlier = solver(&other[0], &ModelSpec::new(model, 1.0), to_gap(1e-3));
        earlier.step(10 * work);
        earlier.stop();
        check_certificate(&earlier, &other[0], 1e-3);
        let problem = Problem::new(&data, &spec).unwrap();
        let mut warm = Solver::resume(problem, to_gap(1e-3), earlier.into_warm_start()).unwrap();
        prop_assert_eq!(warm.run(), Status::Converged);
        let optimum = fit(&dense, &spec, 1e-3).certificate().primal;
        for found in [whole.certificate().primal, warm.certificate().primal] {
            prop_assert!((found / optimum - 1.0).abs() < 1.1e-3, "{found} against {optimum}");
        }
    }
}

/// Many noisy rows on a few weights make the ascent crawl.
#[test]
fn newton_takes_over_few_sparse_weights_when_the_ascent_crawls() {
    for (count, multi_label) in [(150, false), (400, false), (400, true)] {
        let [data, _] = thinned(&rows(&animals(), (count, 16), multi_label, 1), 4);
        let solver = fit(&data, &ModelSpec::new(ModelKind::Nhsvm, 1e-5), 1e-4);
        check_certificate(&solver, &data, 1e-4);
        assert!(
            (100.0..600.0).contains(&solver.certificate().passes),
            "{:?}",
            solver.certificate()
        );
    }
}
