use std::sync::Arc;

use super::*;
use crate::Taxonomy;
use crate::random::{normal, seeded};

/// Feature 0 is wide noise, 1 is narrower noise, 2 alone tells the classes apart, 3 is constant.
fn data(features: usize) -> Dataset {
    let taxonomy = Taxonomy::from_edges(&[("all", "a"), ("all", "b")]).unwrap();
    let mut random = seeded(1);
    let mut values = Vec::new();
    for row in 0..600 {
        let mut noise = |deviation: f64| (deviation * normal(&mut random)) as f32;
        values.extend([noise(9.0), noise(4.0), (row % 2) as f32 + noise(0.1), 1.0]);
        values.extend((4..features).map(|_| noise(0.1)));
    }
    let labels = (0..600).map(|row| vec![1 + row % 2]).collect();
    Dataset::new(
        Arc::new(taxonomy),
        Matrix::dense(features, values).unwrap(),
        labels,
    )
    .unwrap()
}

#[test]
fn principal_components_follow_the_widest_features() {
    let plane = Plane::principal(&data(6));
    assert!(plane.steps[0][0].abs() > 0.99 && plane.steps[1][1].abs() > 0.99);
}

#[test]
fn the_separating_plane_parts_the_classes_on_its_first_axis() {
    for data in [data(6), data(150)] {
        let plane = Plane::separating(&data);
        let is_right = |row| plane.project(data.features().row(row))[0] > 0.0;
        assert!((0..data.len()).all(|row| (is_right(row) == is_right(0)) == (row % 2 == 0)));
    }
}

#[test]
fn a_lifted_place_projects_to_itself() {
    let data = data(6);
    for plane in [
        Plane::principal(&data),
        Plane::separating(&data),
        Plane::of_features(&data, [2, 0]).unscaled([(5.0, 0.1), (-3.0, 2.0)]),
    ] {
        let row = plane.lift([[0.7, -2.0]]);
        let [x, y] = plane.project(row.row(0));
        assert!((x - 0.7).abs() < 1e-4 && (y + 2.0).abs() < 1e-4, "{x}, {y}");
        assert!(
            (row.row(0).values[3] - 1.0).abs() < 1e-6,
            "the constant feature stays"
        );
    }
}

#[test]
fn rows_that_span_no_plane_get_finite_coordinates() {
    for data in [
        data(4).select(&[0]),
        data(4).select(&[0, 1]),
        data(150).select(&[0, 0]),
    ] {
        for plane in [Plane::principal(&data), Plane::separating(&data)] {
            assert!(
                plane
                    .project(data.features().row(0))
                    .iter()
                    .all(|value| value.is_finite())
            );
        }
    }
}
