//! From a file's bytes to what its reader takes.

use std::io::{self, Read};

use crate::common::ErrorKind;

use flate2::read::MultiGzDecoder;

use crate::common::{Error, Result, Source};
use crate::reading::FileKind;
use crate::reading::context::Context;
use crate::reading::file::decode;
use crate::reading::file::syntax::Syntax;

pub(crate) enum Content<'a> {
    /// Composed Unicode with `\n` line ends.
    Text(Syntax, String),
    Workbook(&'a [u8]),
    Parquet(&'a [u8]),
}

/// What must be unpacked or fetched first.
const WRAPPED: [(&[u8], &str); 7] = [
    (
        b"#NEXUS",
        "it is a NEXUS file; keep only its tree, from the first bracket to the semicolon",
    ),
    (
        b"\x1f\x8b",
        "it is compressed with gzip twice over; unpack it first",
    ),
    (b"BZh91AY", "it is compressed with bzip2; unpack it first"),
    (b"\xfd7zXZ", "it is compressed with xz; unpack it first"),
    (b"7z\xbc\xaf", "it is a 7-Zip archive; unpack it first"),
    (
        b"\x28\xb5\x2f\xfd",
        "it is compressed with Zstandard; unpack it first",
    ),
    (
        b"version https://git-lfs",
        "it only points to a file in Git LFS; download the file itself",
    ),
];

/// Formats that may hold rows, but are not read.
const FOREIGN: [(&[u8], &str); 13] = [
    (
        b"\xd0\xcf\x11\xe0",
        "an old or password-protected Office file",
    ),
    (b"%PDF-", "a PDF document"),
    (b"SQLite format 3", "an SQLite database"),
    (b"{\\rtf", "a rich text document"),
    (b"ARROW1\0", "an Arrow or Feather file"),
    (b"Obj\x01", "an Avro file"),
    (b"\x89HDF", "an HDF5 file"),
    (b"\x93NUMPY", "a NumPy array"),
    (b"\x80\x04\x95", "a Python pickle"),
    (b"\x80\x05\x95", "a Python pickle"),
    (b"X\n\0\0\0", "an R data file"),
    (b"$FL2@(#)", "an SPSS file"),
    (b"<stata_dta>", "a Stata file"),
];

/// Where a tar archive says what it is.
const TAR_MARK: std::ops::Range<usize> = 257..262;

impl Context<'_> {
    /// Runs `read` on the file's content, and names the file in any error.
    pub(crate) fn open<T>(
        &mut self,
        source: Source<'_>,
        read: impl FnOnce(&mut Self, &Content<'_>) -> Result<T>,
    ) -> Result<T> {
        self.limits
            .check_file(source.name, source.bytes.len() as u64)?;
        let open = || {
            let unpacked = source
                .bytes
                .starts_with(b"\x1f\x8b")
                .then(|| self.gunzip(source.bytes))
                .transpose()?;
            let content = self.content(unpacked.as_deref().unwrap_or(source.bytes))?;
            read(self, &content)
        };
        open().map_err(|error| error.in_file(source.name))
    }

    fn gunzip(&self, packed: &[u8]) -> Result<Vec<u8>> {
        let most = self.limits.file_bytes.min(self.limits.unpacked_bytes);
        let damaged =
            |error| Error::new(format!("the gzip file is damaged or cut short ({error})"));
        // Unpacking into nothing finds the size without taking the memory.
        let size = io::copy(
            &mut MultiGzDecoder::new(packed).take(most + 1),
            &mut io::sink(),
        )
        .map_err(damaged)?;
        self.limits
            .check_bytes("unpacked, the file is at least", size, most)?;
        let mut bytes = Vec::new();
        bytes
            .try_reserve_exact(usize::try_from(size).unwrap_or(usize::MAX))
            .map_err(|_| {
                ErrorKind::TooLarge.because(format!(
                    "unpacked, the file is {} MB, which is too large for the memory",
                    size / 1_000_000
                ))
            })?;
        MultiGzDecoder::new(packed)
            .read_to_end(&mut bytes)
            .map_err(damaged)?;
        Ok(bytes)
    }

    fn content<'b>(&mut self, bytes: &'b [u8]) -> Result<Content<'b>> {
        if bytes.starts_with(b"PK\x03\x04") {
            return Ok(Content::Workbook(bytes));
        }
        match FileKind::of_saved(bytes) {
            Some(FileKind::Model) => {
                return Err(Error::new("this is a saved model, not rows or a taxonomy"));
            }
            Some(_) => return Err(Error::new("this is a scene file, which the explorer opens")),
            None => {}
        }
        if let Some((_, cause)) = WRAPPED.iter().find(|(start, _)| bytes.starts_with(start)) {
            return Err(Error::new(*cause));
        }
        if let Some((_, kind)) = FOREIGN.iter().find(|(start, _)| bytes.starts_with(start)) {
            return Err(Error::not_rows(&format!(
                "it is {kind}; save the table as CSV, .xlsx or Parquet"
            )));
        }
        if bytes.starts_with(b"PAR1") && (bytes.ends_with(b"PAR1") || bytes.get(4) == Some(&0x15)) {
            return Ok(Content::Parquet(bytes));
        }
        if bytes.get(TAR_MARK) == Some(b"ustar") && bytes[..TAR_MARK.start].contains(&0) {
            return Err(Error::new(
                "it is a tar archive; unpack it, and give the files in it",
            ));
        }
        let text = decode::text(bytes, self)?;
        if text.trim().is_empty() {
            return Err(Error::new("the file is empty"));
        }
        Ok(Content::Text(Syntax::of(&text)?, text))
    }
}
