//! What the user can say about how files are read. Each option overrides a guess.

use serde::{Deserialize, Serialize};

use crate::columns::{DateOrder, Decimal};

/// How to read files. What is left unset is worked out from them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(
    feature = "flags",
    derive(clap::Args),
    command(next_help_heading = "Reading files")
)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The label column, by name or number; level columns, top first (Family,Genus,Species); or 0/1 columns (first..last)
    #[cfg_attr(feature = "flags", arg(long, value_name = "COLUMNS"))]
    pub label: Vec<String>,
    /// Columns to read as numeric features
    #[cfg_attr(feature = "flags", arg(long, value_name = "COLUMNS"))]
    pub feature: Vec<String>,
    /// Columns to read as categories
    #[cfg_attr(feature = "flags", arg(long, value_name = "COLUMNS"))]
    pub category: Vec<String>,
    /// Columns to read as free text
    #[cfg_attr(feature = "flags", arg(long, value_name = "COLUMNS"))]
    pub text: Vec<String>,
    /// A column whose equal values keep rows on one side of every split
    #[cfg_attr(feature = "flags", arg(long, value_name = "COLUMN"))]
    pub group: Vec<String>,
    /// Columns to leave out
    #[cfg_attr(feature = "flags", arg(long, value_name = "COLUMNS"))]
    pub ignore: Vec<String>,
    /// Keep the leaves that have no training rows
    #[cfg_attr(feature = "flags", arg(long))]
    pub keep_empty_leaves: bool,
    /// Skip the training rows whose label is not in the taxonomy
    #[cfg_attr(feature = "flags", arg(long))]
    pub skip_unknown_labels: bool,
    /// Cut the taxonomy at this depth: deeper rows take their ancestor's label
    #[cfg_attr(feature = "flags", arg(long, value_name = "N"))]
    pub max_depth: Option<usize>,
    /// Fold each leaf with fewer rows than this into its parent
    #[cfg_attr(feature = "flags", arg(long, value_name = "N"))]
    pub min_class_rows: Option<usize>,
    /// The form of the taxonomy file
    #[cfg_attr(feature = "flags", arg(long, value_name = "FORM"))]
    pub taxonomy_format: Option<TaxonomyFormat>,
    /// What separates the names in a path, or "none"
    #[cfg_attr(feature = "flags", arg(long, value_name = "TEXT"))]
    pub path_separator: Option<String>,
    /// Whether the table's first row names its columns
    #[cfg_attr(
        feature = "flags",
        arg(long, value_name = "yes|no", hide_possible_values = true)
    )]
    pub header: Option<Header>,
    /// What separates the table's fields: a mark such as ; or ::, "tab", "space" or "none"
    #[cfg_attr(feature = "flags", arg(long, value_name = "MARK"))]
    pub delimiter: Option<String>,
    /// The decimal mark
    #[cfg_attr(feature = "flags", arg(long, value_name = "MARK"))]
    pub decimal: Option<Decimal>,
    /// The encoding of files that are not Unicode, such as windows-1251 or shift_jis
    #[cfg_attr(feature = "flags", arg(long, value_name = "NAME"))]
    pub encoding: Option<String>,
    /// The workbook's sheet, or the JSON object's list, that holds the rows
    #[cfg_attr(feature = "flags", arg(long, value_name = "NAME"))]
    pub sheet: Option<String>,
    /// The workbook's sheet that holds the taxonomy
    #[cfg_attr(feature = "flags", arg(long, value_name = "NAME"))]
    pub taxonomy_sheet: Option<String>,
    /// The workbook's sheet that holds the names for ids
    #[cfg_attr(feature = "flags", arg(long, value_name = "NAME"))]
    pub names_sheet: Option<String>,
    /// What a file that comes alone holds
    #[cfg_attr(feature = "flags", arg(long, value_name = "WHAT"))]
    pub holds: Option<Holds>,
    /// What separates several labels in a cell: a mark, "space" or "none"
    #[cfg_attr(feature = "flags", arg(long, value_name = "TEXT"))]
    pub label_separator: Option<String>,
    /// Read NA, None and the like as the names of classes
    #[cfg_attr(feature = "flags", arg(long))]
    pub na_is_class: bool,
    /// A word that stands for a missing number
    #[cfg_attr(feature = "flags", arg(long, value_name = "WORD"))]
    pub missing: Vec<String>,
    /// The order of day and month in dates such as 01/02/2024
    #[cfg_attr(feature = "flags", arg(long, value_name = "ORDER"))]
    pub dates: Option<DateOrder>,
    /// Which of the file's columns stands for one of the training data's, by name or number
    #[cfg_attr(feature = "flags", arg(long, value_name = "TRAINED=HERE"))]
    pub column: Vec<String>,
    /// When predicting, the columns to carry into the output, or "all"
    #[cfg_attr(feature = "flags", arg(skip))]
    pub keep: Vec<String>,
}

/// Whether a table's first row names its columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
pub enum Header {
    /// It names the columns
    Yes,
    /// It is data
    No,
}

/// What a file holds, where it could be either.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Holds {
    /// Labelled rows
    Rows,
    /// A taxonomy and nothing else
    Taxonomy,
}

/// The ways in which a taxonomy is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum TaxonomyFormat {
    /// One path a line
    Paths,
    /// One column a level
    Levels,
    /// Edges, the parent first
    ParentChild,
    /// Edges, the child first
    ChildParent,
    /// A row for each node: its id, its parent's id and perhaps its name
    IdParent,
    /// A parent followed by its children
    Children,
    /// Codes that start with their parent's code, each with a name
    Codes,
    /// An indented outline
    Outline,
    /// Nested or parent-to-children JSON
    Json,
    /// A Newick tree
    Newick,
    /// An OBO ontology
    Obo,
    /// YAML, in any of the shapes that JSON may have
    Yaml,
}

impl TaxonomyFormat {
    /// What the option calls it.
    pub(crate) fn name(self) -> String {
        let name = serde_json::to_value(self).unwrap_or_default();
        name.as_str().unwrap_or_default().into()
    }

    pub(crate) fn description(self) -> &'static str {
        match self {
            Self::Paths => "path lines",
            Self::Levels => "level columns",
            Self::ParentChild => "edges from parent to child",
            Self::ChildParent => "edges from child to parent",
            Self::IdParent => "a table of ids and parents",
            Self::Children => "parents followed by their children",
            Self::Codes => "codes that start with their parent's",
            Self::Outline => "an indented outline",
            Self::Json => "nested JSON",
            Self::Newick => "a Newick tree",
            Self::Obo => "an OBO ontology",
            Self::Yaml => "YAML",
        }
    }
}
