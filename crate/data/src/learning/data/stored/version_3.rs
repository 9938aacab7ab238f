//! The third layout of stored data: the second up to its schema, then every cell as it was written.
//! Its fields, and their order, never change.

use serde::Deserialize;

use super::version_2;
use crate::learning::Imported;

#[derive(Deserialize)]
struct Written<'a> {
    names: Vec<String>,
    /// Each row's number, and its cells with U+001F between them.
    #[serde(borrow)]
    rows: Vec<(usize, &'a str)>,
    shown: Vec<usize>,
    labels: Vec<usize>,
}

pub(super) fn read(body: &[u8]) -> Option<Imported> {
    let (imported, rest) = version_2::with_schema(body)?;
    let files: [Written; 2] = postcard::from_bytes(rest).ok()?;
    let written = files.map(
        |Written {
             names,
             rows,
             shown,
             labels,
         }| {
            let mut written = crate::columns::Written::new(names, shown, labels);
            rows.into_iter()
                .for_each(|(number, cells)| written.push(number, &[cells]));
            std::sync::Arc::new(written)
        },
    );
    written
        .iter()
        .all(|file| file.is_sound())
        .then_some(Imported {
            written,
            ..imported
        })
}
