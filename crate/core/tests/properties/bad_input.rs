use std::fmt::Display;
use std::sync::Arc;

use nhsvm::selection::{TuneSettings, Tuner};
use nhsvm::{
    AlphaRule, Dataset, Margin, Matrix, Model, ModelKind, ModelSpec, Problem, Solver, Taxonomy,
};

use crate::support::{animals, fit, rows, to_gap};

#[track_caller]
fn assert_refused<T>(result: Result<T, impl Display>, cause: &str) {
    let message = result.err().expect("a refusal").to_string();
    assert!(message.contains(cause), "{message}");
}

fn one_row(taxonomy: Taxonomy, value: f32, node: usize) -> nhsvm::Result<Dataset> {
    Dataset::new(
        Arc::new(taxonomy),
        Matrix::dense(1, vec![value])?,
        vec![vec![node]],
    )
}

#[test]
fn a_cycle_is_printed() {
    assert_refused(
        Taxonomy::from_edges(&[("top", "hen"), ("hen", "egg"), ("egg", "hen")]),
        "egg",
    );
}

#[test]
fn rows_that_cannot_be_trained_on_are_named() {
    let spec = ModelSpec::new(ModelKind::Nhsvm, 1.0);
    assert_refused(one_row(animals(), f32::NAN, 1), "NaN");
    assert_refused(one_row(animals(), f32::INFINITY, 1), "inf");
    assert_refused(one_row(animals(), 1.0, 2), "not a leaf");
    assert_refused(
        Problem::new(&one_row(animals(), 1.0, 9).unwrap(), &spec),
        "lacks",
    );
    let alone = Taxonomy::from_edges(&[("all", "fish")]).unwrap();
    assert_refused(
        Problem::new(&one_row(alone, 1.0, 1).unwrap(), &spec),
        "fish",
    );
    assert_refused(
        Tuner::new(
            &one_row(animals(), 1.0, 1).unwrap(),
            &spec,
            TuneSettings::default(),
        ),
        "two rows",
    );
}

#[test]
fn settings_out_of_range_are_named() {
    let data = rows(&animals(), (8, 2), true, 0);
    for lambda in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert_refused(
            Problem::new(&data, &ModelSpec::new(ModelKind::Flat, lambda)),
            "λ",
        );
    }
    for rule in ["rho:1", "rho:NaN", "rho:inf"] {
        assert_refused(rule.parse::<AlphaRule>(), "ρ");
    }
    let mut spec = ModelSpec::new(ModelKind::Nhsvm, 1.0);
    assert_refused(
        Solver::new(Problem::new(&data, &spec).unwrap(), to_gap(f64::NAN)),
        "tolerance",
    );
    spec.margin = Some(Margin::Unit);
    assert_refused(Problem::new(&data, &spec), "multi-label");
    spec.budget = 0.5;
    assert_refused(Problem::new(&data, &spec), "budget");
}

#[test]
fn a_stored_model_with_any_number_changed_is_refused_or_works() {
    let data = rows(&animals(), (8, 2), false, 0);
    let model = fit(&data, &ModelSpec::new(ModelKind::Ssvm, 1.0), 0.1).model();
    let text = serde_json::to_string(&model).unwrap();
    let mut refused = 0;
    for (place, _) in text.match_indices(|letter: char| letter.is_ascii_digit()) {
        let damaged = format!("{}77{}", &text[..place], &text[place + 1..]);
        match serde_json::from_str::<Model>(&damaged) {
            Ok(model) => assert_eq!(model.predict(data.features().row(0)).leaves.len(), 1),
            Err(_) => refused += 1,
        }
    }
    assert!(refused > 0);
}
