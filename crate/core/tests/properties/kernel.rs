use nhsvm::kernel::Nystrom;
use nhsvm::{Matrix, MatrixBuilder, random};

fn points(rows: usize, columns: usize, seed: u64) -> Matrix {
    let random = &mut random::seeded(seed);
    let value =
        |place: usize| (100.0 + (1 + place % columns) as f64 * random::normal(random)) as f32;
    Matrix::dense(columns, (0..rows * columns).map(value).collect()).unwrap()
}

#[test]
fn dot_products_are_the_kernel_of_the_standardized_columns() {
    let rows = points(400, 2, 1);
    let kernel = Nystrom::fit(&rows, &[0, 1], false, 3.0, 0).unwrap();
    assert!(
        (20..150).contains(&kernel.features()),
        "{}",
        kernel.features()
    );
    let expanded = kernel.expand(&rows, 2);
    let variance = |column: usize| {
        let values = || (0..400).map(|row| rows.row(row).values[column]);
        let mean = values().sum::<f32>() / 400.0;
        values().map(|value| (value - mean).powi(2)).sum::<f32>() / 400.0
    };
    let variances = [variance(0), variance(1)];
    for (one, other) in (0..400).flat_map(|row| [(row, row), (row, (7 * row + 1) % 400)]) {
        let term = |column: usize| {
            (rows.row(one).values[column] - rows.row(other).values[column]).powi(2)
                / variances[column]
        };
        let [a, b] = [one, other].map(|row| &expanded.row(row).values[2..]);
        let dot: f32 = a.iter().zip(b).map(|(a, b)| a * b).sum();
        assert!((dot / 4.0 - (-1.5 * (term(0) + term(1))).exp()).abs() < 0.025);
    }
}

#[test]
fn a_stored_kernel_gives_the_same_bits_alone_or_in_a_batch() {
    let rows = points(70, 5, 2);
    let kernel = Nystrom::fit(&rows, &[0, 2, 3], false, 1.0, 0).unwrap();
    let stored: Nystrom = serde_json::from_str(&serde_json::to_string(&kernel).unwrap()).unwrap();
    let all = kernel.expand(&rows, 4);
    for row in 0..70 {
        assert_eq!(stored.expand(&rows.select(&[row]), 4), all.select(&[row]));
        assert_eq!(all.row(row).values.last(), rows.row(row).values.last());
    }
}

#[test]
fn a_row_far_from_all_landmarks_has_no_kernel_features() {
    let kernel = Nystrom::fit(&points(50, 2, 3), &[0, 1], false, 1.0, 0).unwrap();
    let far = kernel.expand(&Matrix::dense(2, vec![1e30, -1e30]).unwrap(), 2);
    assert!(far.row(0).values[2..].iter().all(|&value| value == 0.0));
}

#[test]
fn columns_that_do_not_vary_give_no_kernel() {
    let mut rows = MatrixBuilder::new(3);
    (0..9).for_each(|row| _ = rows.push_row([(0, 0.3), (2, row as f32)]));
    let rows = rows.finish();
    assert!(Nystrom::fit(&rows, &[0, 1], false, 1.0, 0).is_none());
    assert!(Nystrom::fit(&rows, &[0, 1, 2], false, 1.0, 0).is_some());
}
