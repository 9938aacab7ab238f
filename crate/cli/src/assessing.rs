//! Running an assessment's refits, and printing what it finds by class.

use nhsvm::Taxonomy;
use nhsvm_data::evaluation::{Estimate, NodeScores};
use nhsvm_data::{Fit, count};
use serde_json::{Value, json};

use crate::console::{self, percent};
use crate::failure::Result;
use crate::watch::Watch;

/// A longer list would bury the rest of the output.
const MOST_CLASSES_PRINTED: usize = 20;

/// Makes a job for each of `models` and steps them side by side. An interrupt, or the end of
/// `seconds`, leaves them unfinished, with a note.
pub fn run<Job: Send>(
    what: &str,
    models: usize,
    seconds: Option<f64>,
    start: impl Fn(usize) -> nhsvm_data::Result<Job> + Sync,
    step: impl Fn(&mut Job, u64) -> nhsvm_data::Result<bool> + Sync,
) -> Result<Vec<Job>> {
    let watch = Watch::start(1);
    let jobs = watch.side_by_side(&mut vec![(); models], |model, ()| {
        let mut job = start(model)?;
        while !watch.is_over(seconds) {
            watch.show(0, what.into());
            if step(&mut job, Fit::SLICE)? {
                return Ok((job, true));
            }
        }
        Ok((job, false))
    });
    drop(watch);
    let jobs = jobs.into_iter().collect::<nhsvm_data::Result<Vec<_>>>()?;
    if jobs.iter().any(|(_, is_done)| !is_done) {
        console::tell(format_args!(
            "note: The {what} was cut short. (see --max-seconds)"
        ));
    }
    Ok(jobs.into_iter().map(|(job, _)| job).collect())
}

pub fn interval(estimate: Estimate) -> String {
    format!(
        "{:.1} to {:.1}",
        100.0 * estimate.low,
        100.0 * estimate.high
    )
}

/// Every node's tested rows, precision and recall.
pub fn classes_json(taxonomy: &Taxonomy, scores: &NodeScores) -> Value {
    let entry = |node| {
        json!({
            "id": taxonomy.id(node),
            "leaf": taxonomy.is_leaf(node),
            "rows": scores.rows[node],
            "precision": scores.precision(node),
            "recall": scores.recall(node),
        })
    };
    taxonomy.declared_nodes().map(entry).collect()
}

/// Precision and recall by class; of many classes, those with the most misses.
pub fn classes_text(taxonomy: &Taxonomy, scores: &NodeScores) -> String {
    let mut leaves = taxonomy.leaves().to_vec();
    let more = leaves.len().saturating_sub(MOST_CLASSES_PRINTED);
    if more > 0 {
        leaves.sort_by_key(|&leaf| std::cmp::Reverse(scores.rows[leaf] - scores.right[leaf]));
        leaves.truncate(MOST_CLASSES_PRINTED);
    }
    let share = |share: Option<f64>| share.map_or_else(|| "-".into(), percent);
    let row = |&leaf: &usize| {
        let (id, name) = (taxonomy.id(leaf), taxonomy.name(leaf));
        [
            scores.rows[leaf].to_string(),
            share(scores.precision(leaf)),
            share(scores.recall(leaf)),
            if id.ends_with(name) {
                id.into()
            } else {
                format!("{id} ({name})")
            },
        ]
    };
    let heads = ["rows", "precision", "recall", "class"].map(String::from);
    let mut text = console::table([heads].into_iter().chain(leaves.iter().map(row)));
    if more > 0 {
        text += &format!(
            "These have the most misses; --classes FILE lists the other {}.\n",
            count(more, "class")
        );
    }
    text
}
