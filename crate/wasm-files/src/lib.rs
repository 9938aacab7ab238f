//! Readers, saved files and figures, for the page. This module is fetched only when it is needed.

mod export;
mod import;
mod models;
mod predicted;

use nhsvm_data::Source;
use serde::Deserialize;
use tsify::Tsify;

/// A file that the page has loaded.
#[derive(Deserialize, Tsify)]
struct LoadedFile {
    name: String,
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    bytes: Vec<u8>,
}

impl LoadedFile {
    fn source(&self) -> Source<'_> {
        Source {
            name: &self.name,
            bytes: &self.bytes,
        }
    }
}
