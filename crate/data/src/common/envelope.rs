//! What model files and scene files share: JSON that starts with its format and version.

use serde::Deserialize;
use serde::de::DeserializeOwned;

use crate::common::{Error, ErrorKind, Result, Source};

pub(crate) struct Envelope {
    pub(crate) format: &'static str,
    /// The version that is written, and the newest that is read.
    pub(crate) version: u64,
    /// What messages call such a file.
    pub(crate) noun: &'static str,
}

pub(crate) const MODEL: Envelope = Envelope {
    format: "nhsvm-model",
    version: 4,
    noun: "model file",
};

pub(crate) const SCENE: Envelope = Envelope {
    format: "nhsvm-scene",
    version: 1,
    noun: "scene file",
};

impl Envelope {
    /// Whether the bytes start as such a file does, of any version.
    pub(crate) fn matches(&self, bytes: &[u8]) -> bool {
        let start: Vec<_> = bytes
            .iter()
            .copied()
            .take(200)
            .filter(u8::is_ascii_graphic)
            .collect();
        start.starts_with(format!("{{\"format\":\"{}\"", self.format).as_bytes())
    }

    pub(crate) fn damaged(&self, cause: impl std::fmt::Display) -> Error {
        ErrorKind::Damaged.because(format!("the {} is damaged: {cause}", self.noun))
    }

    /// Parses the file and hands it to `check`. A newer version is refused before all else.
    pub(crate) fn open<T: DeserializeOwned, U>(
        &self,
        source: Source<'_>,
        check: impl FnOnce(T) -> Result<U>,
    ) -> Result<U> {
        #[derive(Deserialize)]
        struct Heading {
            format: String,
            version: u64,
        }
        let bytes = source
            .bytes
            .strip_prefix("\u{feff}".as_bytes())
            .unwrap_or(source.bytes);
        let parsed = match serde_json::from_slice::<Heading>(bytes) {
            Ok(heading) if heading.format == self.format && heading.version > self.version => {
                Err(Error::newer(self.noun, heading.version, self.version))
            }
            Ok(heading) if heading.format == self.format => {
                serde_json::from_slice(bytes).map_err(|error| self.damaged(error))
            }
            Err(error) if self.matches(bytes) => Err(self.damaged(error)),
            _ => Err(ErrorKind::Unreadable.because(format!("this is not a {}", self.noun))),
        };
        parsed
            .and_then(check)
            .map_err(|error| error.in_file(source.name))
    }
}
