//! A preprocessor as a model file of any version holds it.

mod version_3;

use std::sync::Arc;

use nhsvm::kernel::Nystrom;
use serde::Deserialize;

use super::Preprocessor;
use super::part::Lengths;
use super::preprocessor::Input;
use crate::columns::{Kind, Schema};

const MISMATCH: &str = "the parts of its preprocessing do not match";

#[derive(Deserialize)]
pub(super) struct Stored {
    // From version 4 on.
    columns: Option<Vec<Input>>,
    #[serde(default)]
    lengths: Lengths,

    // Up to version 3.
    inputs: Option<Vec<version_3::Input>>,
    centers: Option<Vec<f64>>,
    is_centered: Option<bool>,
    factors: Option<Vec<f64>>,
    terms: Option<version_3::TermWeights>,
    run_terms: Option<version_3::TermWeights>,

    // In all.
    kernel: Option<Arc<Nystrom>>,
    constant: Option<f64>,
    #[serde(default)]
    schema: Schema,
}

impl TryFrom<Stored> for Preprocessor {
    type Error = &'static str;

    fn try_from(mut stored: Stored) -> Result<Self, Self::Error> {
        let (inputs, lengths) = match stored.columns.take() {
            Some(inputs) => (inputs, std::mem::take(&mut stored.lengths)),
            None => version_3::blocks(&mut stored).ok_or(MISMATCH)?,
        };
        let Stored {
            kernel,
            constant,
            schema,
            ..
        } = stored;
        Some(Self {
            inputs,
            lengths,
            kernel,
            constant,
            schema,
        })
        .filter(Self::is_whole)
        .ok_or(MISMATCH)
    }
}

impl Preprocessor {
    /// Whether the parts agree in size, which in a file edited by hand they may not.
    fn is_whole(&self) -> bool {
        let dense = self
            .inputs
            .iter()
            .filter(|input| input.kind != Kind::Sparse);
        let mut blocks = self.inputs.iter().flat_map(|input| &input.blocks);
        let features = blocks.clone().map(|block| block.len() as u64).sum::<u64>();
        features < i32::MAX as u64
            && blocks.all(|block| block.is_whole() && self.lengths.contains_key(block.part().name))
            && (self.given().is_none() || self.blocks().count() == 1)
            && (self.schema.width == 0 || self.schema.places.len() == dense.count())
            && self.kernel.as_ref().is_none_or(|kernel| kernel.is_whole())
    }
}
