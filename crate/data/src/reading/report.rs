//! How files were understood, for the import view and for `inspect`.

use std::collections::HashMap;

use nhsvm::Taxonomy;
use serde::Serialize;

use crate::common::{Choice, excerpt};
use crate::reading::roles::{Roles, are_indicators};
use crate::reading::table::{SPARSE_NAME, Table};
use crate::reading::taxonomy::Declared;

use crate::reading::{Note, Role};

const SAMPLE_ROWS: usize = 6;

/// What was understood, as far as reading got.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Report {
    /// The data file's format.
    pub format: Option<&'static str>,
    /// The data file's columns.
    pub columns: Vec<ColumnReport>,
    /// The taxonomy as declared, before pruning or adding.
    pub taxonomy: Option<TaxonomyReport>,
    /// The rows, once they are read.
    pub data: Option<DataReport>,
    /// Every repair and decision.
    pub notes: Vec<Note>,
    /// All that in brief, once the files are read.
    pub summary: Option<ReadingSummary>,
}

/// A reading in brief, for the user to check.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ReadingSummary {
    /// What is predicted, with how many classes, and from which columns.
    pub sentence: String,
    /// A few rows: the start of their inputs, and their label.
    #[cfg_attr(feature = "typescript", tsify(type = "[string, string][]"))]
    pub examples: Vec<[String; 2]>,
    /// The options that give this reading with no guess about roles or separators, each with its value.
    #[cfg_attr(feature = "typescript", tsify(type = "[keyof ReadOptions, string][]"))]
    pub settled: Vec<(String, String)>,
    /// Other readings that may be meant.
    pub alternatives: Vec<Choice>,
}

/// One column of the data file.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ColumnReport {
    /// Its header, or "column 3".
    pub name: String,
    /// What it is used for.
    pub role: Role,
    /// For a label column, its level from 1.
    pub level: Option<usize>,
    /// Whether it is one of several 0/1 label columns, which are a set and not levels.
    pub is_indicator: bool,
    /// Whether it stands for a sparse file's `index:value` pairs, whose role is fixed.
    pub is_sparse: bool,
    /// Its first cells.
    pub sample: Vec<String>,
}

/// The size and shape of a taxonomy.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TaxonomyReport {
    /// What it was read from, in words.
    pub form: &'static str,
    /// Its nodes, without a root that was added.
    pub nodes: usize,
    /// Its leaves.
    pub leaves: usize,
    /// The depth of the shallowest leaf.
    pub least_depth: usize,
    /// The depth of the deepest leaf.
    pub depth: usize,
    /// Whether some node has several parents.
    pub dag: bool,
}

/// The size of a data set.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DataReport {
    /// The data file's labelled rows.
    pub rows: usize,
    /// The test file's labelled rows.
    pub test_rows: Option<usize>,
    /// The features that those rows make, without the constant.
    pub features: usize,
    /// The leaves that models choose among, after pruning and adding.
    pub classes: usize,
    /// Whether some row has several labels.
    pub multi_label: bool,
    /// What is done to the values, in words.
    pub preparation: String,
    /// About how much memory training one model takes.
    pub training_bytes: u64,
}

impl TaxonomyReport {
    pub(crate) fn of(declared: &Declared) -> Self {
        let taxonomy: &Taxonomy = &declared.taxonomy;
        let depths = || taxonomy.leaves().iter().map(|&leaf| taxonomy.depth(leaf));
        Self {
            form: declared.form,
            nodes: taxonomy.len() - usize::from(taxonomy.has_virtual_root()),
            leaves: taxonomy.leaves().len(),
            least_depth: depths().min().unwrap_or(0),
            depth: depths().max().unwrap_or(0),
            dag: taxonomy.is_dag(),
        }
    }
}

impl ColumnReport {
    pub(crate) fn all(table: &Table, roles: &Roles) -> Vec<Self> {
        let levels: HashMap<_, _> = roles.labels.iter().flatten().copied().zip(1..).collect();
        let are_indicators = roles
            .labels
            .as_ref()
            .is_ok_and(|labels| are_indicators(table, labels));
        let columns = (0..table.width()).map(|column| Self {
            name: table.names[column].clone(),
            role: roles.of_column[column],
            level: levels.get(&column).copied(),
            is_indicator: are_indicators && levels.contains_key(&column),
            is_sparse: false,
            sample: table
                .column(column)
                .take(SAMPLE_ROWS)
                .map(|cell| excerpt(cell, 80))
                .collect(),
        });
        let sparse = table.sparse.as_ref().map(|rows| {
            let pairs = |row: &Vec<(u64, f32)>| {
                row.iter()
                    .take(20)
                    .map(|(index, value)| format!("{index}:{value} "))
                    .collect::<String>()
            };
            let sample = rows
                .iter()
                .take(SAMPLE_ROWS)
                .map(|row| excerpt(pairs(row).trim_end(), 80))
                .collect();
            Self {
                name: SPARSE_NAME.into(),
                role: Role::Feature,
                level: None,
                is_indicator: false,
                is_sparse: true,
                sample,
            }
        });
        columns.chain(sparse).collect()
    }
}
