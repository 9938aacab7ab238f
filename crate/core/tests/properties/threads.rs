//! Fits that are large enough to share among threads, and to keep rare features without columns.

use std::sync::Arc;

use nhsvm::{Dataset, MatrixBuilder, ModelKind, ModelSpec, Status, Taxonomy, experiment, random};
use rand::Rng;

use crate::certificates::check_certificate;
use crate::support::{fit, solver, to_gap};

/// Long rows of words, most of them rare, in 300 leaves under 20 parents.
fn texts(rows: usize, words: usize, is_multi_label: bool) -> Dataset {
    let edges: Vec<_> = (0..300)
        .map(|leaf| (format!("p{}", leaf % 20), format!("l{leaf}")))
        .collect();
    let (taxonomy, random) = (
        Taxonomy::from_edges(&edges).unwrap(),
        &mut random::seeded(1),
    );
    let (mut matrix, mut labels) = (MatrixBuilder::new(30_000), Vec::new());
    for row in 0..rows {
        let word = |place: usize| match place % 4 {
            0 => (row % 300 * 10 + random.random_range(0..10)) as u32,
            _ => (random.random::<f32>().powi(3) * 30_000.0) as u32,
        };
        matrix.push_row((0..words).map(word).map(|word| (word, 0.15)));
        labels.push(vec![taxonomy.leaves()[row % 300]]);
    }
    let data = Dataset::new(Arc::new(taxonomy), matrix.finish(), labels);
    data.unwrap().with_multi_label(is_multi_label)
}

#[test]
fn a_fit_is_the_same_on_any_number_of_threads_however_its_work_is_cut() {
    let dense = experiment::balanced(4, 300, 1000, 0.0, 1).unwrap();
    // With a Gram matrix, without one, and with label sets.
    let sets = [
        texts(600, 60, false),
        texts(2400, 48, false),
        texts(120, 48, true),
        dense,
    ];
    for (data, model) in sets
        .iter()
        .zip([ModelKind::Ssvm, ModelKind::Nhsvm].repeat(2))
    {
        let spec = ModelSpec::new(model, 0.3);
        let alone = fit(data, &spec, 0.02);
        assert_eq!(alone.status(), Status::Converged);
        check_certificate(&alone, data, 0.02);
        for threads in [2, 3] {
            let pool = rayon_core::ThreadPoolBuilder::new()
                .num_threads(threads)
                .build();
            let mut shared = solver(data, &spec, to_gap(0.02));
            pool.unwrap()
                .install(|| while shared.step(3_000_000) == Status::Running {});
            assert_eq!(shared.history(), alone.history());
            let [own, other] =
                [&shared, &alone].map(|fit| fit.model().node_scores(data.features().row(0)));
            assert_eq!(own, other);
        }
    }
}
