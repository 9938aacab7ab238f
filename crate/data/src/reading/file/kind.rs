//! The kinds of file that a user may hand over.

use serde::{Deserialize, Serialize};

use crate::common::envelope;

/// What a file holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum FileKind {
    /// Labelled rows.
    Data,
    /// A taxonomy and nothing else.
    Taxonomy,
    /// A [`crate::ModelFile`].
    Model,
    /// A [`crate::SceneFile`].
    Scene,
}

impl FileKind {
    /// `Model` or `Scene`, if the bytes start as such a file does.
    pub fn of_saved(bytes: &[u8]) -> Option<Self> {
        let kinds = [
            (envelope::MODEL, Self::Model),
            (envelope::SCENE, Self::Scene),
        ];
        kinds
            .into_iter()
            .find(|(envelope, _)| envelope.matches(bytes))
            .map(|(_, kind)| kind)
    }
}
