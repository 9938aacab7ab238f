//! From a file's bytes to text in a known notation, or to a workbook.

pub(super) mod content;
mod decode;
mod encoding;
pub(super) mod json;
pub(super) mod kind;
pub(super) mod syntax;
pub(super) mod yaml;
