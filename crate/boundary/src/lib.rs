//! Values and errors on their way between JavaScript and the WebAssembly modules.

#[cfg(target_arch = "wasm32")]
mod allocator;
pub mod clock;

use nhsvm_data::ErrorKind;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

/// A refusal, thrown as a plain `Error` whose message is a sentence, with a `kind` if it has one.
pub struct Refusal {
    cause: String,
    kind: Option<ErrorKind>,
}

pub type Result<T> = std::result::Result<T, Refusal>;

impl<E: std::error::Error + 'static> From<E> for Refusal {
    fn from(error: E) -> Self {
        let error: &dyn std::error::Error = &error;
        let of_core =
            || Some(nhsvm_data::Error::from(error.downcast_ref::<nhsvm::Error>()?.clone()).kind());
        Self {
            cause: error.to_string(),
            kind: error
                .downcast_ref()
                .map(nhsvm_data::Error::kind)
                .or_else(of_core),
        }
    }
}

impl From<Refusal> for JsValue {
    fn from(Refusal { mut cause, kind }: Refusal) -> Self {
        if let Some(first) = cause.get_mut(..1) {
            first.make_ascii_uppercase();
        }
        let error = js_sys::Error::new(&format!("{}.", cause.trim_end_matches('.')));
        if let Some(Ok(kind)) = kind.as_ref().map(to_js) {
            _ = js_sys::Reflect::set(&error, &"kind".into(), &kind);
        }
        error.into()
    }
}

pub fn refusal(kind: ErrorKind, cause: impl Into<String>) -> Refusal {
    Refusal {
        cause: cause.into(),
        kind: Some(kind),
    }
}

pub fn to_js(value: &impl Serialize) -> Result<JsValue> {
    Ok(serde_wasm_bindgen::to_value(value)?)
}

/// `what` names the value in the message if it has the wrong shape.
pub fn from_js<T: DeserializeOwned>(what: &str, value: JsValue) -> Result<T> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        refusal(
            ErrorKind::Setting,
            format!(
                "{what} is not valid: {}",
                error.to_string().trim_start_matches("Error: ")
            ),
        )
    })
}
