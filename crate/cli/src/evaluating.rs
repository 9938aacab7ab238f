//! Running an evaluation on every core, and printing what it finds.

use std::sync::Arc;
use std::thread::available_parallelism;

use nhsvm::{Status, Taxonomy};
use nhsvm_data::evaluation::{
    Comparison, Entrant, Estimate, Evaluation, NodeScores, Plan, Sample, Verdict, Why,
};
use nhsvm_data::{Fit, count};
use serde_json::{Value, json};

use crate::console::{self, percent};
use crate::failure::Result;
use crate::watch::Watch;

/// A longer list would bury the rest of the output.
const MOST_CLASSES_PRINTED: usize = 20;

/// The models are dealt out in turn to as many evaluations as there are cores.
pub struct Evaluated {
    parts: Vec<Evaluation>,
    pub comparison: Comparison,
}

impl Evaluated {
    /// `ask` adds what else each evaluation is to find. An interrupt, or the end of `seconds`,
    /// leaves them unfinished, with a note.
    pub fn run(
        sample: &Arc<Sample>,
        entrants: &[Entrant],
        plan: Plan,
        seconds: Option<f64>,
        ask: impl Fn(&mut Evaluation) + Sync,
    ) -> Result<Self> {
        // Folds would run out of time just as these fits did.
        let seconds = if entrants.iter().any(was_stopped) {
            Some(0.0)
        } else {
            seconds
        };
        let count = available_parallelism()
            .map_or(1, usize::from)
            .min(entrants.len());
        let watch = Watch::start(count);
        let run = |part: usize, (): &mut ()| {
            let own = entrants.iter().skip(part).step_by(count).cloned().collect();
            let mut evaluation = Evaluation::start(sample, own, plan);
            ask(&mut evaluation);
            while !evaluation.is_done() && !watch.is_over(seconds) {
                watch.show(
                    part,
                    format!("evaluating {:.0}%", 100.0 * evaluation.progress()),
                );
                evaluation.step(Fit::SLICE);
            }
            evaluation
        };
        let mut parts = watch.side_by_side(&mut vec![(); count], run);
        drop(watch);
        if !parts.iter().all(Evaluation::is_done) {
            console::tell(
                "note: The evaluation was cut short. (see --max-seconds; --test-fraction 0.25 tests on one split only)",
            );
        }
        let outcomes = |(model, entrant): (usize, &Entrant)| {
            (
                entrant.estimator.model.title().into(),
                parts[model % count].outcomes(model / count),
            )
        };
        let comparison =
            Comparison::new(sample, entrants.iter().enumerate().map(outcomes).collect())?;
        Ok(Self { parts, comparison })
    }

    pub fn why(&self, model: usize, row: usize) -> Option<Why> {
        self.parts[model % self.parts.len()].why(model / self.parts.len(), row)
    }

    /// The evaluation that has the model, and the model's place in it.
    pub fn of(&mut self, model: usize) -> (&mut Evaluation, usize) {
        let count = self.parts.len();
        (&mut self.parts[model % count], model / count)
    }
}

fn was_stopped(entrant: &Entrant) -> bool {
    entrant.is_cut_short
        || entrant.classifier.training().is_some_and(|training| {
            training.status == Status::Stopped
                || training
                    .tuning
                    .as_ref()
                    .is_some_and(|tuning| !tuning.is_complete)
        })
}

/// The keys that `train` and `compare` share.
pub fn verdict_json(verdict: &Verdict) -> Value {
    json!({
        "verdict": verdict.sentence,
        "method": verdict.method,
        "cautions": verdict.cautions,
        "basis": verdict.basis,
        "rare_share": verdict.rare_share,
        "baseline": { "accuracy": verdict.baseline.mean },
        "copies": { "rows": verdict.copies },
    })
}

pub fn verdict_text(verdict: &Verdict) -> String {
    let lines = [&verdict.sentence, &verdict.method]
        .into_iter()
        .chain(&verdict.cautions);
    lines.map(|line| format!("{line}\n")).collect()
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
