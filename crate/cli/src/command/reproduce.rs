//! `nhsvm reproduce`

use std::num::NonZero;
use std::sync::atomic::{AtomicUsize, Ordering};

use clap::{Args, value_parser};
use nhsvm::experiment::{self, Size, Study, StudySettings, Summary, Trial, TrialResult, TrialRun};
use nhsvm_data::Fit;
use serde_json::json;

use crate::console::{self, Output};
use crate::failure::Result;
use crate::watch::Watch;

#[derive(Args)]
pub struct Reproduce {
    /// table3, imbalance, training-rows or grid
    #[arg(default_value_t = Study::Table3)]
    study: Study,
    /// The data sets drawn for each condition; the paper has 20
    #[arg(long, default_value_t = 3, value_parser = value_parser!(u32).range(1..=1000))]
    repeats: u32,
    /// Use a tenth of the paper's features and training rows
    #[arg(long)]
    quick: bool,
    /// Add a constant feature of 1, which the paper's models lack
    #[arg(long)]
    intercept: bool,
    /// The first data set's seed
    #[arg(long, default_value_t = 0)]
    seed: u32,
}

impl Reproduce {
    pub fn run(self) -> Result<Output> {
        let size = if self.quick { Size::Quick } else { Size::Paper };
        let settings = StudySettings {
            study: self.study,
            repeats: self.repeats,
            size,
            seed: self.seed,
        };
        let mut trials = experiment::plan(&settings);
        trials
            .iter_mut()
            .for_each(|trial| trial.intercept = self.intercept);
        let threads = std::thread::available_parallelism().map_or(1, NonZero::get);
        let (watch, next) = (Watch::start(1), AtomicUsize::new(0));
        let results = watch.side_by_side(&mut vec![(); threads], |_, ()| {
            work_through(&trials, &next, &watch)
        });
        let results = results.into_iter().collect::<Result<Vec<_>>>()?;
        let mut results = results.concat();
        let seconds = watch.seconds();
        drop(watch);
        if results.len() < trials.len() {
            console::tell(format_args!(
                "note: Interrupted after {} of {} trials.",
                results.len(),
                trials.len()
            ));
        }
        results.sort_by_cached_key(|result| trials.iter().position(|trial| *trial == result.trial));
        let summary = experiment::summarize(&results);
        let trial = |result: &TrialResult| {
            let Trial {
                condition,
                series,
                repeat,
                ..
            } = &result.trial;
            let spec = &result.chosen;
            json!({
                "condition": condition, "series": series, "repeat": repeat,
                "lambda": spec.lambda, "alpha": spec.rule(), "margin": spec.margin_for(false),
                "accuracy": result.accuracy, "gap": result.gap,
            })
        };
        Ok(Output {
            text: tables(&summary),
            json: json!({
                "settings": settings, "intercept": self.intercept, "seconds": seconds, "cells": summary.cells, "differences": summary.differences,
                "trials": results.iter().map(trial).collect::<Vec<_>>(),
            }),
        })
    }
}

/// Takes trials from the shared list until there are none, or an interrupt comes.
fn work_through(trials: &[Trial], next: &AtomicUsize, watch: &Watch) -> Result<Vec<TrialResult>> {
    let mut results = Vec::new();
    while let Some(trial) = trials.get(next.fetch_add(1, Ordering::Relaxed)) {
        let mut run = TrialRun::new(trial)?;
        results.push(loop {
            if watch.is_interrupted() {
                return Ok(results);
            }
            watch.show(
                0,
                format!(
                    "trial {} of {}",
                    next.load(Ordering::Relaxed).min(trials.len()),
                    trials.len()
                ),
            );
            if let Some(result) = run.step(Fit::SLICE) {
                break result;
            }
        });
    }
    Ok(results)
}

fn tables(summary: &Summary) -> String {
    let spread = |mean: f64, deviation: Option<f64>| match deviation {
        Some(deviation) => format!("{:.1} ± {:.2}", 100.0 * mean, 100.0 * deviation),
        None => format!("{:.1}", 100.0 * mean),
    };
    let points = |lead: f64| format!("{:+.2}", 100.0 * lead);
    let cells = summary.cells.iter().map(|cell| {
        [
            cell.condition.clone(),
            cell.series.clone(),
            cell.repeats.to_string(),
            spread(cell.mean, cell.deviation),
            format!("{:.1e}", cell.widest_gap),
            cell.paper
                .map(|paper| spread(paper.mean, Some(paper.deviation)))
                .unwrap_or_default(),
        ]
    });
    let leads = summary.differences.iter().map(|lead| {
        [
            lead.condition.clone(),
            format!("{} − {}", lead.first, lead.second),
            points(lead.mean),
            lead.interval
                .map(|(low, high)| format!("{} to {}", points(low), points(high)))
                .unwrap_or_default(),
            lead.paper.map(points).unwrap_or_default(),
        ]
    });
    let paper = if summary.cells.iter().any(|cell| cell.paper.is_some()) {
        "paper"
    } else {
        ""
    };
    let cell_heads = [
        "condition",
        "model",
        "repeats",
        "accuracy %",
        "widest gap",
        paper,
    ]
    .map(String::from);
    let lead_heads = [
        "condition",
        "paired difference",
        "points",
        "95% interval",
        paper,
    ]
    .map(String::from);
    format!(
        "{}\n\n{}",
        console::table([cell_heads].into_iter().chain(cells)),
        console::table([lead_heads].into_iter().chain(leads))
    )
}
