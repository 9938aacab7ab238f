//! Files on their way in.

use nhsvm_data::{
    Branch, Choice, Files, Limits, PrepareSettings, ReadOptions, Report, SceneFile, Sources,
};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::LoadedFile;
use nhsvm_boundary::{Result, from_js, to_js};

/// More nodes than this would take the page too long to receive.
const MOST_BRANCHES: usize = 6000;

#[derive(Deserialize, Tsify)]
struct ImportRequest {
    data: Option<LoadedFile>,
    taxonomy: Option<LoadedFile>,
    test: Option<LoadedFile>,
    #[tsify(optional)]
    names: Option<LoadedFile>,
    options: ReadOptions,
    settings: PrepareSettings,
}

/// Why the files were refused, and the options that would let them through.
#[derive(Serialize, Tsify)]
pub(crate) struct Problem {
    message: String,
    choices: Vec<Choice>,
}

impl From<nhsvm_data::Error> for Problem {
    fn from(error: nhsvm_data::Error) -> Self {
        Self {
            message: error.to_string(),
            choices: error.choices().into(),
        }
    }
}

#[derive(Serialize, Tsify)]
struct ImportResult {
    report: Report,
    branches: Vec<Branch>,
    problem: Option<Problem>,
    /// What the training workers take.
    #[tsify(type = "Uint8Array | undefined")]
    bytes: Option<ByteBuf>,
}

#[derive(Serialize, Tsify)]
struct OpenedScene {
    /// JSON, for the engine to check.
    scene: String,
    #[tsify(type = "Uint8Array | undefined")]
    data: Option<ByteBuf>,
}

/// Refuses a file that is too large to load, given its first bytes and its size.
#[wasm_bindgen(unchecked_return_type = "Problem | undefined")]
pub fn check_size(name: &str, start: &[u8], bytes: f64) -> Result<JsValue> {
    to_js(
        &Limits::PAGE
            .check_any_file(name, start, bytes as u64)
            .err()
            .map(Problem::from),
    )
}

#[wasm_bindgen(unchecked_return_type = "FileKind")]
pub fn classify(
    #[wasm_bindgen(unchecked_param_type = "LoadedFile")] file: JsValue,
) -> Result<JsValue> {
    let file: LoadedFile = from_js("the file", file)?;
    to_js(&nhsvm_data::classify(
        file.source(),
        &ReadOptions::default(),
        &Limits::PAGE,
    ))
}

#[wasm_bindgen]
pub fn lacks_labels(
    #[wasm_bindgen(unchecked_param_type = "LoadedFile")] file: JsValue,
    inputs: Vec<String>,
    labels: Vec<String>,
) -> Result<bool> {
    let file: LoadedFile = from_js("the file", file)?;
    Ok(nhsvm_data::lacks_labels(
        file.source(),
        &inputs,
        &labels,
        &Limits::PAGE,
    ))
}

#[wasm_bindgen(unchecked_return_type = "ImportResult")]
pub fn read_files(
    #[wasm_bindgen(unchecked_param_type = "ImportRequest")] request: JsValue,
) -> Result<JsValue> {
    let request: ImportRequest = from_js("the request", request)?;
    let [data, taxonomy, test, names] = [
        &request.data,
        &request.taxonomy,
        &request.test,
        &request.names,
    ]
    .map(|file| file.as_ref().map(LoadedFile::source));
    let (report, imported) = nhsvm_data::read_files(
        &Files {
            sources: Sources {
                data,
                taxonomy,
                test,
            },
            names,
        },
        &request.options,
        &request.settings,
        &Limits::PAGE,
    );
    to_js(&match imported {
        Ok(imported) => ImportResult {
            report,
            branches: imported.branches(MOST_BRANCHES),
            problem: None,
            bytes: Some(imported.to_bytes().into()),
        },
        Err(error) => ImportResult {
            report,
            branches: Vec::new(),
            problem: Some(error.into()),
            bytes: None,
        },
    })
}

#[wasm_bindgen(unchecked_return_type = "OpenedScene | Problem")]
pub fn open_scene(
    #[wasm_bindgen(unchecked_param_type = "LoadedFile")] file: JsValue,
) -> Result<JsValue> {
    let file: LoadedFile = from_js("the file", file)?;
    match SceneFile::read(file.source(), &Limits::PAGE) {
        Ok(SceneFile { scene, data }) => to_js(&OpenedScene {
            scene: scene.to_string(),
            data: data.map(ByteBuf::from),
        }),
        Err(error) => to_js(&Problem::from(error)),
    }
}
