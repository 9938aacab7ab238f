//! Options as JavaScript names them.

use nhsvm_boundary::{Refusal, refusal};
use nhsvm_data::{Asking, Estimator, Features, PrepareSettings, ReadOptions};
use serde::Serialize;
use serde_json::Value;
use wasm_bindgen::prelude::*;

fn names(defaults: impl Serialize) -> Vec<String> {
    match serde_json::to_value(defaults) {
        Ok(Value::Object(fields)) => fields.into_iter().map(|(name, _)| name).collect(),
        _ => Vec::new(),
    }
}

#[wasm_bindgen]
pub fn estimator_options() -> Vec<String> {
    [names(Estimator::default()), names(Features::default())].concat()
}

#[wasm_bindgen]
pub fn asking_options() -> Vec<String> {
    names(Asking::default())
}

#[wasm_bindgen]
pub fn reading_options() -> Vec<String> {
    names(ReadOptions::default())
}

#[wasm_bindgen]
pub fn feature_options() -> Vec<String> {
    names(PrepareSettings::default())
}

/// A reader's error, with the options that would settle its question.
pub fn with_choices(error: nhsvm_data::Error) -> Refusal {
    let choices: Vec<_> = (error.choices().iter())
        .map(|choice| {
            let value = match choice.value.as_str() {
                "" => Value::Bool(true),
                text => text.into(),
            };
            format!("{{ {}: {value} }} ({})", choice.option, choice.meaning)
        })
        .collect();
    match choices.is_empty() {
        true => error.into(),
        false => refusal(
            error.kind(),
            format!("{error}. Pass {}", choices.join(" or ")),
        ),
    }
}
