//! What all columns share: the taxonomy, and the rows as points on a plane.

use nhsvm::Taxonomy;
use nhsvm::regions::Bounds;
use nhsvm_figure::{Palette, hex};
use serde::Serialize;
use tsify::Tsify;

use crate::RowSet;
use crate::data::SceneData;

/// The plane chooser could not list more.
const MOST_FEATURE_NAMES: usize = 2000;

/// Nodes are numbered from the root, 0, with parents before children.
#[derive(Debug, Serialize, Tsify)]
pub struct DatasetSnapshot {
    pub taxonomy: TaxonomySnapshot,
    pub multi_label: bool,
    /// The training rows at or below each node.
    pub rows_per_node: Vec<usize>,
    pub train_rows: usize,
    pub test_rows: usize,
    /// The source's features, without the constant one.
    pub features: usize,
    /// Those of the first 2,000.
    pub feature_names: Vec<String>,
    /// What a typed row must give.
    pub input_columns: Vec<String>,
    /// Where the source's file has its labels.
    pub label_columns: Vec<String>,
    /// Whether the models see text, and measurements: what richer features are made of.
    pub has_text: bool,
    pub has_measurements: bool,
    /// The scene's features, in a few words.
    pub features_name: String,
    /// Whether the rows were read from a table, so that labels can be corrected and rows added.
    pub is_table: bool,
    /// Whether reading dropped the leaves without rows, which class names could have served.
    pub is_pruned: bool,
    /// Whether a model to take away can be trained on the test rows too.
    pub can_refit: bool,
    pub bounds: Bounds,
    pub axis_names: [String; 2],
    /// The true width of the bounds over their height, where the axes measure the same thing.
    pub aspect: Option<f64>,
    /// Whether the source has more than two features.
    pub has_plane_choice: bool,
    /// Whether the models see more than the picture shows.
    pub is_slice: bool,
    /// Whether points can be drawn, moved and erased.
    pub editable: bool,
    pub train: Points,
    pub test: Points,
    pub notes: Vec<String>,
    pub credit: Option<String>,
    pub licence: Option<String>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct TaxonomySnapshot {
    pub ids: Vec<String>,
    pub names: Vec<String>,
    /// With as much of the path as tells each from its namesakes.
    pub short_names: Vec<String>,
    pub parents: Vec<Vec<usize>>,
    pub children: Vec<Vec<usize>>,
    pub depths: Vec<usize>,
    pub leaves: Vec<usize>,
    pub is_dag: bool,
    /// As CSS writes them.
    pub colours: Vec<String>,
    pub markers: Vec<usize>,
}

/// The rows that are drawn: all of a small set, or a sample of 2,000.
#[derive(Debug, Default, Serialize, Tsify)]
pub struct Points {
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    pub labels: Vec<Vec<usize>>,
    pub keys: Vec<i32>,
    /// Empty if the source does not name its rows.
    pub names: Vec<String>,
}

impl DatasetSnapshot {
    pub(crate) fn new(data: &SceneData) -> Self {
        let (base, viewport, taxonomy) = (&data.base, &data.projection.viewport, data.taxonomy());
        let mut rows_per_node = vec![0; taxonomy.len()];
        for label in data.train.dataset.labels() {
            taxonomy
                .closure(label)
                .into_iter()
                .for_each(|node| rows_per_node[node] += 1);
        }
        Self {
            taxonomy: TaxonomySnapshot::new(taxonomy, data.palette.clone()),
            multi_label: data.train.dataset.is_multi_label(),
            rows_per_node,
            train_rows: data.train.dataset.len(),
            test_rows: data.test.dataset.len(),
            features: base.features(),
            feature_names: base
                .preprocessor
                .feature_names()
                .take(MOST_FEATURE_NAMES)
                .collect(),
            input_columns: base.preprocessor.input_names().map(String::from).collect(),
            label_columns: base.preprocessor.label_names().map(String::from).collect(),
            has_text: data.sample.preprocessor.has_text(),
            has_measurements: !data.sample.preprocessor.measurements().is_empty(),
            features_name: data.features().to_string(),
            is_table: data.is_table(),
            is_pruned: base
                .imported
                .as_ref()
                .is_some_and(|imported| imported.is_pruned()),
            can_refit: data.can_unsplit(),
            bounds: viewport.bounds,
            axis_names: viewport.axis_names.clone(),
            aspect: viewport.aspect,
            has_plane_choice: base.viewport.is_none(),
            is_slice: data.projection.is_slice,
            editable: !data.projection.is_slice,
            train: Points::new(data, RowSet::Train),
            test: Points::new(data, RowSet::Test),
            notes: [base.notes.as_slice(), &data.notes].concat(),
            credit: base.credit.map(String::from),
            licence: base.licence.clone(),
        }
    }
}

impl TaxonomySnapshot {
    pub fn new(taxonomy: &Taxonomy, palette: Palette) -> Self {
        let nodes = || 0..taxonomy.len();
        Self {
            ids: nodes().map(|node| taxonomy.id(node).into()).collect(),
            names: nodes().map(|node| taxonomy.name(node).into()).collect(),
            short_names: taxonomy.short_names(),
            parents: nodes().map(|node| taxonomy.parents(node).into()).collect(),
            children: nodes().map(|node| taxonomy.children(node).into()).collect(),
            depths: nodes().map(|node| taxonomy.depth(node)).collect(),
            leaves: taxonomy.leaves().into(),
            is_dag: taxonomy.is_dag(),
            colours: palette.colours.into_iter().map(hex).collect(),
            markers: palette.markers,
        }
    }
}

impl Points {
    fn new(data: &SceneData, set: RowSet) -> Self {
        let (rows, names) = (data.rows(set), &data.base.row_names[set as usize]);
        let mut points = Self::default();
        for row in rows.shown() {
            let [x, y] = data
                .projection
                .viewport
                .plane
                .project(rows.dataset.features().row(row));
            let key = rows.keys[row];
            points.x.push(x);
            points.y.push(y);
            points.labels.push(
                rows.dataset
                    .taxonomy()
                    .known(&rows.dataset.labels()[row])
                    .to_vec(),
            );
            points.keys.push(key);
            if !names.is_empty() {
                points.names.push(
                    usize::try_from(key)
                        .ok()
                        .and_then(|row| names.get(row).cloned())
                        .unwrap_or_default(),
                );
            }
        }
        points
    }
}
