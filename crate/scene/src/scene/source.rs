//! Where a scene's rows come from.

use nhsvm::synth::LONGEST_CHAIN;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{Error, Result};

const FIRST_OUTLINE: [(usize, &str); 8] = [
    (0, "drinks"),
    (1, "water"),
    (1, "hot"),
    (2, "coffee"),
    (2, "tea"),
    (3, "green"),
    (3, "black"),
    (1, "juice"),
];

/// `rows` counts training rows. `key` names an upload, which the scene does not hold.
/// Beyond two dimensions the two trees use the paper's generators, and `noise` mislabels rows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Source {
    /// Four classes, one of them under a chain of redundant nodes.
    Chain {
        length: usize,
    },
    Balanced {
        depth: usize,
        rows: usize,
        dimension: usize,
        noise: f64,
    },
    Unbalanced {
        depth: usize,
        rows: usize,
        dimension: usize,
        noise: f64,
    },
    Airports {
        rows: usize,
    },
    Dag {
        rows: usize,
        noise: f64,
    },
    MultiLabel {
        rows: usize,
        noise: f64,
    },
    Emoji,
    /// WordNet's definitions of animals, on a taxonomy whose leaves lie at very different depths.
    Animals,
    /// A small taxonomy and an empty plane to draw on.
    Blank,
    Upload {
        key: String,
        name: String,
    },
    /// Made-up rows on a taxonomy that was typed in.
    Typed {
        /// Each node's depth and name, in the order of an outline.
        outline: Vec<(usize, String)>,
        rows: usize,
        noise: f64,
    },
    /// Made-up rows on an upload's taxonomy.
    Generated {
        key: String,
        name: String,
        rows: usize,
        dimension: usize,
        noise: f64,
    },
}

/// What one of a source's numbers may be.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub struct Range {
    pub name: &'static str,
    pub min: f64,
    pub max: f64,
}

impl Source {
    pub(super) fn default_for(kind: &str) -> Result<Self> {
        let (key, name) = Default::default();
        Ok(match kind {
            "chain" => Self::Chain { length: 6 },
            "balanced" => Self::Balanced {
                depth: 3,
                rows: 160,
                dimension: 2,
                noise: 0.3,
            },
            "unbalanced" => Self::Unbalanced {
                depth: 6,
                rows: 160,
                dimension: 2,
                noise: 0.3,
            },
            "airports" => Self::Airports { rows: 400 },
            "dag" => Self::Dag {
                rows: 160,
                noise: 0.4,
            },
            "multi_label" => Self::MultiLabel {
                rows: 160,
                noise: 0.2,
            },
            "emoji" => Self::Emoji,
            "animals" => Self::Animals,
            "blank" => Self::Blank,
            "typed" => Self::Typed {
                outline: Vec::from(FIRST_OUTLINE.map(|(depth, name)| (depth, name.into()))),
                rows: 200,
                noise: 0.3,
            },
            "upload" => Self::Upload { key, name },
            "generated" => Self::Generated {
                key,
                name,
                rows: 600,
                dimension: 2,
                noise: 0.3,
            },
            _ => {
                return Err(Error::refused(format!(
                    "there is no data source called \"{kind}\""
                )));
            }
        })
    }

    /// Whether the two differ only in their numbers.
    pub(crate) fn is_like(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Upload { .. }, _) => self == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    /// Each of the source's numbers, with its range.
    pub fn parameters(&self) -> Vec<(Range, f64)> {
        let count = |name, min, max, value: usize| (Range { name, min, max }, value as f64);
        let rows_up_to = |max, rows| count("rows", 10.0, max, rows);
        let dimension_of = |dimension| count("dimension", 2.0, 1000.0, dimension);
        let noise_of = |noise| {
            (
                Range {
                    name: "noise",
                    min: 0.0,
                    max: 1.0,
                },
                noise,
            )
        };
        let tree = |deepest, depth, rows, dimension, noise| {
            vec![
                count("depth", 1.0, deepest, depth),
                rows_up_to(10_000.0, rows),
                dimension_of(dimension),
                noise_of(noise),
            ]
        };
        match *self {
            Self::Chain { length } => vec![count("length", 0.0, LONGEST_CHAIN as f64, length)],
            Self::Balanced {
                depth,
                rows,
                dimension,
                noise,
            } => tree(6.0, depth, rows, dimension, noise),
            Self::Unbalanced {
                depth,
                rows,
                dimension,
                noise,
            } => tree(12.0, depth, rows, dimension, noise),
            Self::Airports { rows } => vec![count("rows", 50.0, 2000.0, rows)],
            Self::Dag { rows, noise }
            | Self::MultiLabel { rows, noise }
            | Self::Typed { rows, noise, .. } => {
                vec![rows_up_to(2000.0, rows), noise_of(noise)]
            }
            Self::Generated {
                rows,
                dimension,
                noise,
                ..
            } => vec![
                rows_up_to(10_000.0, rows),
                dimension_of(dimension),
                noise_of(noise),
            ],
            Self::Emoji | Self::Animals | Self::Blank | Self::Upload { .. } => Vec::new(),
        }
    }
}
