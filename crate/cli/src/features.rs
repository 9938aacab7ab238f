//! Choosing the features, once for all the models of a command.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use nhsvm_data::{Estimator, FeatureSearch, FeatureTrial, Fit, Prepared, SHARE_FOR_FEATURES};
use serde_json::{Value, json};

use crate::console;

use crate::fitting::time_budget;
use crate::watch::Watch;

/// The rows with the chosen features, and how those were chosen.
pub struct Chosen {
    pub data: Prepared,
    trials: Vec<FeatureTrial>,
    pub seconds: f64,
    pub is_complete: bool,
}

/// What a search has found so far.
#[derive(Clone)]
struct Found {
    data: Prepared,
    trials: Vec<FeatureTrial>,
    progress: f64,
}

/// Gives the estimators the chosen features, and what is left of their time.
pub fn choose(estimators: &mut [Estimator], data: Prepared) -> Chosen {
    let (watch, budget) = (Watch::start(1), time_budget(&estimators[0], &data));
    let found = Arc::new(Mutex::new(Found {
        data,
        trials: Vec::new(),
        progress: 0.0,
    }));
    let (estimator, shared, own) = (
        estimators[0],
        Arc::clone(&found),
        budget.map(|most| SHARE_FOR_FEATURES * most),
    );
    let words = || format!("choosing features {:.0}%", 100.0 * lock(&found).progress);
    // Making a set of features can take seconds, and cannot be cut short.
    let ended = watch.wait_for(own, words, move || search(&estimator, own, &shared));
    let (Found { data, trials, .. }, seconds) = (lock(&found).clone(), watch.seconds());
    drop(watch);
    let is_complete = !estimator.tune || ended == Some(true);
    if !is_complete {
        console::tell(
            "note: Choosing the features was cut short, so these are the best of those tried.",
        );
    }
    if data.features().class_names && data.is_pruned() {
        console::tell(
            "note: Tuning chose class names for the classes that have rows. To classify those without rows too, pass --class-names.",
        );
    }
    for estimator in estimators {
        estimator.features = data.features();
        estimator.max_seconds = budget.map(|most| (most - seconds).max(most / 4.0));
    }
    Chosen {
        data,
        trials,
        seconds,
        is_complete,
    }
}

/// True if it came to its end within `seconds`.
fn search(estimator: &Estimator, seconds: Option<f64>, found: &Mutex<Found>) -> bool {
    let (watch, data) = (Watch::start(0), lock(found).data.clone());
    let mut search = FeatureSearch::new(estimator, data);
    while !search.step(Fit::SLICE) {
        let mut found = lock(found);
        found.progress = search.progress();
        if found.trials.len() < search.trials().len()
            || found.data.features() != search.rows().features()
        {
            (found.data, found.trials) = (search.rows().clone(), search.trials().into());
        }
        if watch.is_over(seconds) {
            return false;
        }
    }
    true
}

fn lock(found: &Mutex<Found>) -> MutexGuard<'_, Found> {
    found.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Chosen {
    pub fn json(&self) -> Value {
        json!({ "features": self.data.features(), "feature_trials": self.trials })
    }

    /// As `[name, value]` rows; none for plain features that were not chosen.
    pub fn rows(&self) -> Vec<[String; 2]> {
        let (features, flags) = (self.data.features(), self.data.features().flags().join(" "));
        let chosen = match (flags.is_empty(), self.trials.is_empty()) {
            (true, true) => return Vec::new(),
            (true, false) => features.to_string(),
            (false, _) => format!("{features} ({flags})"),
        };
        let trials = self
            .trials
            .iter()
            .map(|trial| [String::new(), trial.summary.clone()]);
        [["features".into(), chosen]]
            .into_iter()
            .chain(trials)
            .collect()
    }
}
