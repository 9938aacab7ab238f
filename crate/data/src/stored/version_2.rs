//! The second layout of stored data: the first, then the schema and the columns for show.

use std::collections::HashMap;
use std::sync::Arc;

use super::version_1;
use crate::Imported;
use crate::column::Values;
use crate::text::fold;

pub(super) fn read(body: &[u8]) -> Option<Imported> {
    let (imported, rest) = version_1::read(body)?;
    let (schema, shown) = postcard::from_bytes(rest).ok()?;
    Some(Imported {
        schema,
        shown,
        ..imported
    })
}

/// In the first version, categories that differed only in case were one feature. They stay so, by
/// taking the first of their spellings.
pub(super) fn migrated(mut imported: Imported) -> Imported {
    for place in 0..imported.rows.columns.len() {
        let mut spellings = HashMap::new();
        let all = [Some(&mut imported.rows), imported.test.as_mut()];
        for column in all
            .into_iter()
            .flatten()
            .filter_map(|rows| Arc::make_mut(rows).columns.get_mut(place))
        {
            if let Values::Categories(cells) = &mut column.values {
                for cell in cells {
                    *cell = spellings.entry(fold(cell)).or_insert(cell.clone()).clone();
                }
            }
        }
    }
    imported
}
