//! The answer that needs no model.

use std::collections::BTreeMap;

use nhsvm::Label;
use nhsvm::metrics::overlap;

use crate::common::sort_rows;

/// The one answer that does best on these labels: the commonest leaf, or for label sets as many of
/// the commonest as give the greatest overlap.
pub(super) fn commonest<'a>(labels: impl Iterator<Item = &'a Label> + Clone) -> Label {
    let mut counts = BTreeMap::<usize, usize>::new();
    labels
        .clone()
        .flatten()
        .for_each(|&leaf| *counts.entry(leaf).or_default() += 1);
    let mut leaves = Vec::from_iter(counts.keys().copied());
    sort_rows(&mut leaves, &|a, b| counts[&b].cmp(&counts[&a]));
    let largest = labels.clone().map(Vec::len).max().unwrap_or(0);
    let scored = (1..=largest).rev().map(|size| {
        let mut answer = leaves[..size].to_vec();
        answer.sort_unstable();
        (
            labels
                .clone()
                .map(|label| overlap(label, &answer))
                .sum::<f64>(),
            answer,
        )
    });
    scored
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|best| best.1)
        .unwrap_or_default()
}
