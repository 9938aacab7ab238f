//! A file's name and bytes.

/// A file, or pasted text. Its contents decide how it is read, never its name.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    /// What messages call it.
    pub name: &'a str,
    /// Its contents.
    pub bytes: &'a [u8],
}
