//! Which trials each study is made of.

use serde::{Deserialize, Serialize};

use super::published::Published;
use crate::named::named_enum;
use crate::{AlphaRule, Margin, ModelKind, ModelSpec};

named_enum! {
    /// A question to put to the synthetic data.
    #[non_exhaustive]
    pub enum Study: "the study" {
        /// The paper's Table 3: four models on the balanced and the unbalanced tree.
        Table3 = "table3",
        /// Four models on eight leaves, as the tree leans from depth 3 to depth 7.
        Imbalance = "imbalance",
        /// Four models on the unbalanced tree, with more and more rows.
        TrainingRows = "training-rows",
        /// Every rule for α against every margin, on the unbalanced tree.
        Grid = "grid",
    }
}

named_enum! {
    /// How much data each trial has.
    #[non_exhaustive]
    pub enum Size: "the size" {
        /// 1,000 features, as in the paper.
        Paper = "paper",
        /// A tenth of the features and of the training rows.
        Quick = "quick",
    }
}

/// What to run.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct StudySettings {
    /// The study.
    pub study: Study,
    /// How many data sets to draw for each condition. The paper has 20.
    pub repeats: u32,
    /// Their size.
    pub size: Size,
    /// The first data set's seed.
    pub seed: u32,
}

/// One model to tune and test on one data set. Trials are independent of each other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Trial {
    /// What it is part of.
    pub settings: StudySettings,
    /// `balanced` or `unbalanced`; in a sweep, the depth or the number of rows.
    pub condition: String,
    /// The model's name; in the grid, the rule and the margin with a space between.
    pub series: String,
    /// Counted from 0. Within one condition and repeat, all trials see the same rows.
    pub repeat: u32,
    /// The model, with whatever is not to be tuned.
    pub spec: ModelSpec,
    /// The tree's leaves, if it is one of hyperplanes, and none for the balanced generator.
    pub cut_leaves: Option<usize>,
    /// The tree's depth.
    pub depth: usize,
    /// The rows to tune and train on.
    pub training_rows: usize,
    /// Whether the rows get a constant feature of 1. As in the paper, a planned trial's do not.
    #[serde(default)]
    pub intercept: bool,
    /// What the paper reports, in Table 3 only.
    pub paper: Option<Published>,
}

/// The trials of a study, one whole repeat after another.
pub fn plan(settings: &StudySettings) -> Vec<Trial> {
    let rows = |at_paper_size: usize| {
        if settings.size == Size::Paper {
            at_paper_size
        } else {
            at_paper_size / 10
        }
    };
    let unbalanced = |name: String, training_rows| (name, Some(11), 10, training_rows);
    let conditions = match settings.study {
        Study::Table3 => vec![
            ("balanced".into(), None, 3, rows(8000)),
            unbalanced("unbalanced".into(), rows(10_000)),
        ],
        Study::Imbalance => (3..=7)
            .map(|depth| (depth.to_string(), Some(8), depth, rows(10_000)))
            .collect(),
        Study::TrainingRows => [1250, 2500, 5000, 10_000, 20_000]
            .map(rows)
            .map(|rows| unbalanced(rows.to_string(), rows))
            .to_vec(),
        Study::Grid => vec![unbalanced("unbalanced".into(), rows(10_000))],
    };
    let mut trials = Vec::new();
    for repeat in 0..settings.repeats {
        for (condition, cut_leaves, depth, training_rows) in &conditions {
            trials.extend(series(settings.study).into_iter().map(|(series, spec)| {
                Trial {
                    settings: *settings,
                    condition: condition.clone(),
                    paper: Published::in_table_3(condition, &series)
                        .filter(|_| settings.study == Study::Table3),
                    series,
                    repeat,
                    spec,
                    cut_leaves: *cut_leaves,
                    depth: *depth,
                    training_rows: *training_rows,
                    intercept: false,
                }
            }));
        }
    }
    trials
}

fn series(study: Study) -> Vec<(String, ModelSpec)> {
    if study != Study::Grid {
        return ModelKind::ALL
            .iter()
            .map(|&model| (model.to_string(), ModelSpec::new(model, 1.0)))
            .collect();
    }
    let cell = |rule, margin| {
        (
            format!("{rule} {margin}"),
            ModelSpec {
                alpha: Some(rule),
                margin: Some(margin),
                ..ModelSpec::new(ModelKind::Nhsvm, 1.0)
            },
        )
    };
    let rules = [
        AlphaRule::Leaves,
        AlphaRule::Ones,
        AlphaRule::MaxMin,
        AlphaRule::Rho(2.0),
    ];
    rules
        .into_iter()
        .flat_map(|rule| {
            [
                Margin::ZeroOne,
                Margin::Hamming,
                Margin::Normalized,
                Margin::Unit,
            ]
            .map(|margin| cell(rule, margin))
        })
        .collect()
}
