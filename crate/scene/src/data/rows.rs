//! Applies a scene's edits to its rows.

use std::collections::{HashMap, HashSet};

use nhsvm::plane::Plane;
use nhsvm::{Dataset, Edited, MatrixBuilder};

use crate::{PointEdits, Result};

/// Rows that remember where they came from.
pub(crate) struct Rows {
    pub dataset: Dataset,
    /// See [`PointEdits`].
    pub keys: Vec<i32>,
}

impl Rows {
    /// `corrected` has the ids of some rows' leaves, by key. Rows whose leaves have all been
    /// deleted are left out.
    pub(super) fn new(
        original: &Dataset,
        edited: &Edited,
        points: &PointEdits,
        corrected: &HashMap<i32, &[String]>,
        plane: &Plane,
    ) -> Result<Self> {
        let source_keys = 0..original.len() as i32;
        if std::sync::Arc::ptr_eq(original.taxonomy(), &edited.taxonomy)
            && *points == PointEdits::default()
            && corrected.is_empty()
        {
            return Ok(Self {
                dataset: original.clone(),
                keys: source_keys.collect(),
            });
        }
        let added_keys = (0..points.added.len() as i32).map(|index| -1 - index);
        let erased: HashSet<i32> = points.erased.iter().copied().collect();
        let moved: HashMap<i32, _> = points
            .moved
            .iter()
            .map(|point| (point.key, [point.x, point.y]))
            .collect();

        let mut features = MatrixBuilder::new(original.features().columns());
        let (mut labels, mut keys) = (Vec::new(), Vec::new());
        for key in source_keys
            .chain(added_keys)
            .filter(|key| !erased.contains(key))
        {
            let added = (key < 0).then(|| &points.added[(-1 - key) as usize]);
            let given = added
                .map(|point| &point.leaves[..])
                .or(corrected.get(&key).copied());
            let (ids, lacking): (Vec<&str>, _) = match given {
                Some(leaves) => (leaves.iter().map(String::as_str).collect(), 0),
                None => {
                    let (taxonomy, label) = (original.taxonomy(), &original.labels()[key as usize]);
                    let known = taxonomy.known(label);
                    (
                        known.iter().map(|&leaf| taxonomy.id(leaf)).collect(),
                        label.len() - known.len(),
                    )
                }
            };
            let mut label = edited.label(ids.iter().copied());
            // A test row of a class that the taxonomy never had still counts, as a miss.
            if label.is_empty() && (given.is_some() || !ids.is_empty()) {
                continue;
            }
            label.extend((edited.taxonomy.len()..).take(lacking));
            match moved
                .get(&key)
                .copied()
                .or(added.map(|point| [point.x, point.y]))
            {
                Some(place) => features.push_row(plane.features_at(place)),
                None => features.push_row(
                    original
                        .features()
                        .row(key as usize)
                        .entries()
                        .map(|(column, value)| (column as u32, value)),
                ),
            };
            labels.push(label);
            keys.push(key);
        }
        let mut data = Dataset::new(edited.taxonomy.clone(), features.finish(), labels)?
            .with_multi_label(original.is_multi_label());
        if let Some(groups) = original.groups() {
            // Each drawn point is a group of its own.
            let group =
                |&key: &i32| usize::try_from(key).map_or(key.cast_unsigned(), |row| groups[row]);
            data = data.with_groups(keys.iter().map(group).collect())?;
        }
        Ok(Self {
            dataset: data,
            keys,
        })
    }

    /// The rows that the picture shows: an even sample of the source's, and all drawn ones.
    pub fn shown(&self) -> impl Iterator<Item = usize> + use<> {
        let from_source = self.keys.partition_point(|&key| key >= 0);
        nhsvm_figure::layout::evenly(from_source).chain(from_source..self.keys.len())
    }
}
