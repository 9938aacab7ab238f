//! Scenes, and the data that they name.

use std::cell::RefCell;

use nhsvm_boundary::{Result, from_js, to_js};
use nhsvm_scene::{Library, Scene};
use wasm_bindgen::prelude::*;

thread_local! {
    pub static LIBRARY: RefCell<Library> = RefCell::default();
}

#[wasm_bindgen(unchecked_return_type = "Scene")]
pub fn default_scene(kind: &str) -> Result<JsValue> {
    to_js(&Scene::default_for(kind)?)
}

/// The scene without any unknown fields, or an error that says what is wrong with it.
#[wasm_bindgen(unchecked_return_type = "Scene")]
pub fn check_scene(
    #[wasm_bindgen(unchecked_param_type = "unknown")] scene: JsValue,
) -> Result<JsValue> {
    let scene: Scene = from_js("the scene", scene)?;
    scene.check()?;
    to_js(&scene)
}

#[wasm_bindgen(unchecked_return_type = "Range[]")]
pub fn source_ranges(kind: &str) -> Result<JsValue> {
    let parameters = Scene::default_for(kind)?.source.parameters();
    to_js(
        &parameters
            .into_iter()
            .map(|(range, _)| range)
            .collect::<Vec<_>>(),
    )
}

#[wasm_bindgen]
pub fn add_table(
    name: String,
    #[wasm_bindgen(unchecked_param_type = "Table")] table: JsValue,
) -> Result<()> {
    let table = from_js("the table", table)?;
    LIBRARY.with_borrow_mut(|library| library.add_table(name, table));
    Ok(())
}

#[wasm_bindgen]
pub fn add_upload(key: String, bytes: Vec<u8>) {
    LIBRARY.with_borrow_mut(|library| library.add_upload(key, bytes));
}
