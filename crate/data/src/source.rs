//! A file's bytes, and the state shared while it is read.

use crate::notes::Notes;
use crate::{Error, FileKind, Limits, ReadOptions, Result, decode};

/// A file, or pasted text. Its contents decide how it is read, never its name.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    /// What messages call it.
    pub name: &'a str,
    /// Its contents.
    pub bytes: &'a [u8],
}

pub(crate) enum Content<'a> {
    /// Composed Unicode with `\n` line ends.
    Text(String),
    Workbook(&'a [u8]),
}

/// What every reader is told, and where it leaves its notes.
pub(crate) struct Reader<'a> {
    pub(crate) options: &'a ReadOptions,
    pub(crate) limits: &'a Limits,
    pub(crate) notes: Notes,
}

const UNREADABLE: [(&[u8], &str); 9] = [
    (b"<!DOCTYPE", "it is a web page; download the file itself"),
    (b"<html", "it is a web page; download the file itself"),
    (
        b"#NEXUS",
        "it is a NEXUS file; keep only its tree, from the first bracket to the semicolon",
    ),
    (b"\x1f\x8b", "it is compressed with gzip; unpack it first"),
    (b"BZh91AY", "it is compressed with bzip2; unpack it first"),
    (
        b"\xd0\xcf\x11\xe0",
        "it is an old or password-protected Office file; save it as .xlsx or CSV",
    ),
    (b"%PDF-", "it is a PDF document; save the table as CSV"),
    (b"PAR1\x15", "it is a Parquet file; save the table as CSV"),
    (
        b"<?xml",
        "it is XML; save the table as CSV, or the ontology as OBO",
    ),
];

impl<'a> Reader<'a> {
    pub(crate) fn new(options: &'a ReadOptions, limits: &'a Limits) -> Self {
        Self {
            options,
            limits,
            notes: Notes::default(),
        }
    }

    /// Runs `read` on the file's content, and names the file in any error.
    pub(crate) fn open<T>(
        &mut self,
        source: Source<'_>,
        read: impl FnOnce(&mut Self, &Content<'_>) -> Result<T>,
    ) -> Result<T> {
        self.limits
            .check_file(source.name, source.bytes.len() as u64)?;
        self.content(source.bytes)
            .and_then(|content| read(self, &content))
            .map_err(|error| error.in_file(source.name))
    }

    /// Runs `read`, and starts each note that it leaves with `name`.
    pub(crate) fn about<T>(&mut self, name: &str, read: impl FnOnce(&mut Self) -> T) -> T {
        let earlier = self.notes.0.len();
        let result = read(self);
        self.notes.0[earlier..]
            .iter_mut()
            .for_each(|note| note.text.insert_str(0, &format!("{name}: ")));
        result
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
        if let Some((_, cause)) = UNREADABLE
            .iter()
            .find(|(start, _)| bytes.starts_with(start))
        {
            return Err(Error::new(*cause));
        }
        let text = decode::text(bytes, self)?;
        if text.trim().is_empty() {
            return Err(Error::new("the file is empty"));
        }
        Ok(Content::Text(text))
    }
}

/// The lines that hold something, each with its number.
pub(crate) fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..)
        .zip(text.lines())
        .filter(|(_, line)| !line.trim().is_empty())
}
