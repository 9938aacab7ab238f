//! A scene of the explorer, with the imported data that it shows, as one file.

use std::io::Read;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use flate2::Compression;
use flate2::read::{ZlibDecoder, ZlibEncoder};
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::common::envelope::SCENE as ENVELOPE;
use crate::common::{Result, Source};
use crate::learning::Imported;
use crate::reading::Limits;

/// The contents of a scene file.
#[derive(Clone, Debug, PartialEq)]
pub struct SceneFile {
    /// The scene, which has a version and checks of its own.
    pub scene: Value,
    /// [`Imported::to_bytes`] of its data, unless that is built in.
    pub data: Option<Vec<u8>>,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    format: String,
    version: u64,
    scene: Value,
    /// Compressed with zlib, in Base64.
    data: Option<String>,
}

impl SceneFile {
    /// The file's contents.
    pub fn to_json(&self) -> String {
        let pack = |data: &[u8]| {
            let mut packed = Vec::new();
            ZlibEncoder::new(data, Compression::fast())
                .read_to_end(&mut packed)
                .expect("a slice can always be read");
            STANDARD.encode(packed)
        };
        let stored = Stored {
            format: ENVELOPE.format.into(),
            version: ENVELOPE.version,
            scene: self.scene.clone(),
            data: self.data.as_deref().map(pack),
        };
        serde_json::to_string(&stored).expect("JSON values and strings can always be written")
    }

    /// Undoes [`Self::to_json`], and checks the data.
    pub fn read(source: Source<'_>, limits: &Limits) -> Result<Self> {
        let unpack = |text: String| {
            let packed = STANDARD
                .decode(text)
                .map_err(|error| ENVELOPE.damaged(error))?;
            let mut data = Vec::new();
            ZlibDecoder::new(packed.as_slice())
                .take(limits.unpacked_bytes + 1)
                .read_to_end(&mut data)
                .map_err(|error| ENVELOPE.damaged(error))?;
            limits.check_bytes(
                "unpacked, its data is at least",
                data.len() as u64,
                limits.unpacked_bytes,
            )?;
            Imported::from_bytes(&data).map(|_| data)
        };
        ENVELOPE.open(source, |stored: Stored| {
            Ok(Self {
                scene: stored.scene,
                data: stored.data.map(unpack).transpose()?,
            })
        })
    }
}
