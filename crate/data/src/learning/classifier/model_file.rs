//! A trained model with its preprocessing, as a file.

use std::sync::Arc;

use nhsvm::Model;
use serde::{Deserialize, Serialize};

use crate::common::envelope::{Envelope, MODEL as ENVELOPE};
use crate::common::{Result, Source};
use crate::features::Preprocessor;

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
        if !preprocessor.scales_rows() {
            return self.to_exact_json();
        }
        let packed = Packed {
            format,
            version,
            preprocessor,
            model: self.model.packed(),
        };
        serde_json::to_string(&packed).expect("a model is plain data with string keys")
    }

    pub(super) fn to_exact_json(&self) -> String {
        serde_json::to_string(self).expect("a model is plain data with string keys")
    }

    /// Undoes [`Self::to_json`].
    pub fn read(source: Source<'_>) -> Result<Self> {
        ENVELOPE.open(source, |file: Self| {
            if file.preprocessor.features() == file.model.features() {
                // It is written again in today's layout, whatever it was read from.
                Ok(Self::sharing(file.preprocessor, file.model))
            } else {
                Err(ENVELOPE.damaged("its preprocessing does not match its weights"))
            }
        })
    }
}
