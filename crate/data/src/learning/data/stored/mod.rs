//! Imported data as bytes, for workers, the browser's store and scene files.
//!
//! Postcard does not describe itself, so each released layout has a frozen copy here that reads
//! it. A change to [`Imported`], or to a type within it, needs a new version and a new copy; a
//! test compares what is written with a sample of the newest version.

mod scene_file;
mod version_1;
mod version_2;
mod version_3;

use crate::common::{Error, ErrorKind, Result};
use crate::learning::Imported;

pub use scene_file::SceneFile;

/// Starts the bytes; the byte after it is the version.
const MAGIC: &[u8] = b"NHSVMDATA";
const VERSION: u8 = 3;

impl Imported {
    /// A compact, versioned form for workers and scene files.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = [MAGIC, &[VERSION]].concat();
        postcard::to_extend(self, &mut bytes).expect("plain data always fits a vector");
        bytes
    }

    /// Undoes [`Self::to_bytes`] of this or any earlier release.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        let imported = match bytes.strip_prefix(MAGIC).and_then(<[u8]>::split_first) {
            Some((1, body)) => {
                version_1::read(body).map(|(imported, _)| version_2::migrated(imported))
            }
            Some((2, body)) => version_2::read(body),
            Some((3, body)) => version_3::read(body),
            Some((&version, _)) if version > VERSION => {
                return Err(Error::newer("stored data", version.into(), VERSION.into()));
            }
            _ => None,
        };
        imported
            .filter(|imported| imported.check().is_ok())
            .ok_or_else(|| {
                ErrorKind::Damaged.because("the stored data is damaged; import the files again")
            })
    }
}
