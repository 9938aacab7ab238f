//! Finds the rows whose labels the reader gave.

use std::collections::HashMap;

use super::base::Base;
use crate::Scene;

/// For the training rows and the test rows: the ids of the corrected rows' leaves, by key.
pub(super) fn by_key<'a>(scene: &'a Scene, base: &Base) -> [HashMap<i32, &'a [String]>; 2] {
    let mut corrected = <[HashMap<_, _>; 2]>::default();
    let Some(imported) = &base.imported else {
        return corrected;
    };
    let mut added = imported
        .added_numbers()
        .iter()
        .map(|&number| (false, number));
    for correction in &scene.corrections {
        let new = correction.cells.as_ref().and_then(|_| added.next());
        let Some((is_test, number)) = new.or(correction.place) else {
            continue;
        };
        for (set, numbers) in base.row_numbers.iter().enumerate() {
            let is_from_test_file = set == 1 && !imported.is_split();
            if let (true, Ok(key)) = (is_test == is_from_test_file, numbers.binary_search(&number))
            {
                corrected[set].insert(key as i32, &correction.leaves[..]);
            }
        }
    }
    corrected
}
