//! Training on a matrix, and predicting one.

use std::sync::Arc;

use nhsvm::ndarray::Array2;
use nhsvm::{Dataset, Matrix, ModelKind, ModelSpec, Problem, Solver, Taxonomy, random};
use nhsvm_data::{Classifier, ErrorKind, Estimator, Kernel, Limits, Records};
use rand::Rng;

use crate::support::{data, source};

const COLUMNS: usize = 6;

/// Three classes, each with a column of its own among noise, and groups of four rows.
fn values() -> Array2<f64> {
    let random = &mut random::seeded(3);
    Array2::from_shape_fn((60, COLUMNS), |(row, column)| match column {
        _ if column == row % 3 => 1.0,
        _ if random.random_bool(0.3) => f64::from(random.random_range(1..8)) / 8.0,
        _ => 0.0,
    })
}

fn labelled(matrix: Matrix) -> Dataset {
    let taxonomy =
        Taxonomy::from_edges(&[("all", "a"), ("all", "b"), ("b", "c"), ("b", "d")]).unwrap();
    let labels = (0..60)
        .map(|row| vec![taxonomy.leaves()[row % 3]])
        .collect();
    let rows = Dataset::new(Arc::new(taxonomy), matrix, labels).unwrap();
    rows.with_groups((0..60).map(|row| row / 4).collect())
        .unwrap()
}

fn dense() -> Matrix {
    Matrix::try_from(values().view()).unwrap()
}

fn sparse() -> Matrix {
    let (mut starts, mut indices, mut filled) = (vec![0], Vec::new(), Vec::new());
    for row in values().rows() {
        for (index, &value) in (0..).zip(row).filter(|entry| *entry.1 != 0.0) {
            indices.push(index);
            filled.push(value as f32);
        }
        starts.push(filled.len());
    }
    Matrix::sparse(COLUMNS, starts, indices, filled).unwrap()
}

#[test]
fn dense_and_sparse_rows_pose_the_problem_that_the_solver_does() {
    let problem = Problem::new(&labelled(dense()), &ModelSpec::new(ModelKind::Nhsvm, 0.1)).unwrap();
    let mut solver = Solver::new(problem, Default::default()).unwrap();
    solver.run();
    for rows in [dense(), sparse()].map(labelled) {
        let classifier = Estimator::default().fit_matrix(&rows).unwrap();
        let objective = classifier.training().unwrap().certificate.primal;
        assert!((objective / solver.certificate().primal - 1.0).abs() < 1.01e-3);
        let predicted = classifier.predict(&sparse().into()).unwrap();
        assert!(predicted.iter().map(|row| &row.leaves).eq(rows.labels()));
    }
}

#[test]
fn its_model_file_scores_a_matrix_an_array_and_a_file_alike() {
    let line = |row: nhsvm::ndarray::ArrayView1<f64>| {
        let pairs = (1..)
            .zip(row)
            .map(|(index, value)| format!(" {index}:{value}"));
        format!("a{}\n", String::from_iter(pairs))
    };
    let file = String::from_iter(values().rows().into_iter().map(line));
    for (intercept, kernel) in [(false, None), (true, None), (true, Some(Kernel::Rbf))] {
        let mut estimator = Estimator::default();
        (
            estimator.tune,
            estimator.features.intercept,
            estimator.features.kernel,
        ) = (true, intercept, kernel);
        let trained = estimator.fit_matrix(&labelled(sparse())).unwrap();
        let added = trained.model().features() - COLUMNS - usize::from(intercept);
        assert!(trained.is_calibrated() && (added > 0) == kernel.is_some());

        let expected = trained.predict(&sparse().into()).unwrap();
        let loaded = Classifier::load(source(trained.save().as_bytes())).unwrap();
        let of_file =
            loaded.predict_file(source(file.as_bytes()), &Default::default(), &Limits::PAGE);
        for found in [
            of_file.unwrap().predicted,
            loaded.predict(&values().view().into()).unwrap(),
        ] {
            assert_eq!(found.len(), expected.len());
            for (found, expected) in found.iter().zip(&expected) {
                assert!(
                    found.leaves == expected.leaves && (found.score - expected.score).abs() < 1e-5
                );
            }
        }
    }
}

#[test]
fn a_million_columns_get_no_names() {
    let indices = (0..60).map(|row| 400_000 * (row % 3)).collect();
    let matrix = Matrix::sparse(1_000_000, Vec::from_iter(0..=60), indices, vec![1.0; 60]).unwrap();
    let classifier = Estimator::default().fit_matrix(&labelled(matrix)).unwrap();
    assert!(
        serde_json::to_string(classifier.preprocessor())
            .unwrap()
            .len()
            < 200
    );
}

#[test]
fn rows_of_another_width_are_refused() {
    let classifier = Estimator::default().fit_matrix(&labelled(dense())).unwrap();
    let narrow = Matrix::dense(2, vec![1.0, 0.0]).unwrap();
    let error = classifier.predict(&narrow.into()).unwrap_err();
    assert_eq!(
        (error.kind(), error.to_string().as_str()),
        (ErrorKind::Rows, "a row needs 6 values, not 2")
    );
    let error = classifier
        .predict_file(
            source(b"a 1:1\nc 0:1 2:1\n"),
            &Default::default(),
            &Limits::PAGE,
        )
        .unwrap_err();
    assert!(error.line() == Some(2) && error.to_string().contains("count from 1 to 6"));
}

#[test]
fn a_model_of_named_numbers_takes_a_matrix_too() {
    let rows = data("x,y,label\n1,0,a\n0,9,b\n2,0,a\n0,7,b\n")
        .read()
        .prepared();
    let classifier = Estimator::default().fit(&rows).unwrap();
    let array = nhsvm::ndarray::array![[0.0, 8.0], [1.5, 0.0]];
    let matrix = Matrix::sparse(2, vec![0, 1, 2], vec![1, 0], vec![8.0, 1.5]).unwrap();
    let scores = |rows: Records| classifier.scores(&rows).unwrap();
    assert_eq!(scores(matrix.into()), scores(array.view().into()));
}

#[test]
fn csr_arrays_are_checked_and_sorted() {
    let matrix = |starts: &[usize], indices: &[u32], values: &[f32]| {
        Matrix::sparse(9, starts.into(), indices.into(), values.into())
    };
    assert_eq!(
        matrix(&[0, 3], &[4, 1, 4], &[1.0, 2.0, 3.0]),
        matrix(&[0, 2], &[1, 4], &[2.0, 4.0])
    );
    for (refused, cause) in [
        (matrix(&[], &[], &[]), "row starts"),
        (matrix(&[0, 2, 1], &[0], &[1.0]), "row starts"),
        (matrix(&[0, 1], &[], &[1.0]), "an index for each value"),
        (matrix(&[0, 0, 1], &[9], &[1.0]), "row 2 has the index 9"),
        (matrix(&[0, 1], &[0], &[f32::NAN]), "not finite"),
    ] {
        assert!(refused.unwrap_err().to_string().contains(cause), "{cause}");
    }
}
