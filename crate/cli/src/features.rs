//! Choosing the features, once for all the models of a command.

use nhsvm_data::{Estimator, FeatureSearch, FeatureTrial, Fit, Prepared, SHARE_FOR_FEATURES};
use serde_json::{Value, json};

use crate::console;
use crate::failure::Result;
use crate::fitting::time_budget;
use crate::watch::Watch;

/// The rows with the chosen features, and how those were chosen.
pub struct Chosen {
    pub data: Prepared,
    trials: Vec<FeatureTrial>,
    pub seconds: f64,
}

/// Gives the estimators the chosen features, and what is left of their time.
pub fn choose(estimators: &mut [Estimator], data: Prepared) -> Result<Chosen> {
    let (watch, budget) = (Watch::start(1), time_budget(&estimators[0], &data));
    let mut search = FeatureSearch::new(&estimators[0], data)?;
    let mut is_cut_short = false;
    while !is_cut_short && !search.step(Fit::SLICE) {
        watch.show(
            0,
            format!("choosing features {:.0}%", 100.0 * search.progress()),
        );
        is_cut_short = watch.is_interrupted()
            || budget.is_some_and(|most| watch.seconds() >= SHARE_FOR_FEATURES * most);
    }
    let seconds = watch.seconds();
    drop(watch);
    if is_cut_short {
        console::tell(
            "note: Choosing the features was cut short, so these are the best of those tried.",
        );
    }
    if search.features().class_names && search.rows().is_pruned() {
        console::tell(
            "note: Tuning chose class names for the classes that have rows. To classify those without rows too, pass --class-names.",
        );
    }
    for estimator in estimators {
        estimator.features = search.features().settled();
        estimator.max_seconds = budget.map(|most| (most - seconds).max(most / 4.0));
    }
    Ok(Chosen {
        data: search.rows().clone(),
        trials: search.trials().into(),
        seconds,
    })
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
