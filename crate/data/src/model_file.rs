//! A trained model with its preprocessing, as a file.

use std::sync::Arc;

use nhsvm::Model;
use serde::{Deserialize, Serialize};

use crate::envelope::{Envelope, MODEL as ENVELOPE};
use crate::{Preprocessor, Result, Source};

/// Everything needed to predict from raw rows.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct ModelFile {
    format: String,
    version: u64,
    preprocessor: Arc<Preprocessor>,
    model: Model,
}

impl ModelFile {
    /// Pairs a model with what made its features.
    pub fn new(preprocessor: Preprocessor, model: Model) -> Self {
        Self::sharing(Arc::new(preprocessor), model)
    }

    pub(crate) fn sharing(preprocessor: Arc<Preprocessor>, model: Model) -> Self {
        Self {
            format: ENVELOPE.format.into(),
            version: ENVELOPE.version,
            preprocessor,
            model,
        }
    }

    /// The model.
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// What turns a row into the model's features.
    pub fn preprocessor(&self) -> &Preprocessor {
        &self.preprocessor
    }

    /// The file's contents. The weights of a large sparse model are rounded, to keep it small.
    pub fn to_json(&self) -> String {
        #[derive(Serialize)]
        struct Packed<'a, Model> {
            format: &'a str,
            version: u64,
            preprocessor: &'a Preprocessor,
            model: Model,
        }
        let (
            Envelope {
                format, version, ..
            },
            preprocessor,
        ) = (ENVELOPE, self.preprocessor());
        // Where a value can be huge, a weight that rounds to 0 can decide a prediction.
        let text = match preprocessor.scales_rows() {
            true => serde_json::to_string(&Packed {
                format,
                version,
                preprocessor,
                model: self.model.packed(),
            }),
            false => serde_json::to_string(self),
        };
        text.expect("a model is plain data with string keys")
    }

    /// Undoes [`Self::to_json`].
    pub fn read(source: Source<'_>) -> Result<Self> {
        ENVELOPE.open(source, |file: Self| {
            if file.preprocessor.is_whole() && file.preprocessor.features() == file.model.features()
            {
                Ok(file)
            } else {
                Err(ENVELOPE.damaged("its preprocessing does not match its weights"))
            }
        })
    }
}
