//! The columns' outcomes side by side, as the page asks about them.

use std::sync::Arc;

use nhsvm::metrics::{ConfusionCell, Metrics};
use nhsvm_data::evaluation::{
    Comparison, Confusion, NodeScores, Outcomes, RowFilter, RowReport, Sample, Verdict,
};
use serde::Serialize;
use tsify::Tsify;

use crate::{Error, Result};

const CONFUSIONS: usize = 5;
/// A page of rows carries this much of each cell; a single row carries all.
const LETTERS_IN_A_PAGE: usize = 160;
const CELLS_IN_A_PAGE: usize = 12;

/// Models are numbered here by their place among those compared.
#[derive(Debug, Serialize, Tsify)]
pub struct Assessment {
    pub verdict: Verdict,
    /// By model.
    pub nodes: Vec<NodeScores>,
    /// By model.
    pub metrics: Vec<Metrics>,
    /// The headings of a row's cells.
    pub columns: Vec<String>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct BranchReport {
    pub weakest: Option<usize>,
    /// Whether a branch with too few rows to judge is less accurate still.
    pub has_weaker_but_small: bool,
    pub confusions: Vec<Confusion>,
    pub three_branches: Option<[usize; 3]>,
}

#[derive(Debug, Serialize, Tsify)]
pub struct RowPage {
    /// All the rows that pass the filter.
    pub total: usize,
    pub rows: Vec<RowReport>,
}

pub struct SceneComparison {
    sample: Arc<Sample>,
    comparison: Comparison,
    models: usize,
}

impl SceneComparison {
    pub(crate) fn new(sample: &Arc<Sample>, models: Vec<(String, Outcomes)>) -> Result<Self> {
        Ok(Self {
            sample: Arc::clone(sample),
            models: models.len(),
            comparison: Comparison::new(sample, models)?,
        })
    }

    pub fn assessment(&self) -> Assessment {
        let (comparison, models) = (&self.comparison, 0..self.models);
        Assessment {
            verdict: comparison.verdict(),
            nodes: models
                .clone()
                .map(|model| comparison.node_scores(model))
                .collect(),
            metrics: models.map(|model| comparison.metrics(model)).collect(),
            columns: self.sample.columns(),
        }
    }

    pub fn branch(&self, model: usize, node: usize) -> Result<BranchReport> {
        self.check(model, [node])?;
        let (comparison, taxonomy) = (&self.comparison, self.sample.taxonomy());
        let scores = comparison.node_scores(model);
        Ok(BranchReport {
            weakest: scores.weakest(taxonomy, node),
            has_weaker_but_small: scores.has_weaker_but_small(taxonomy, node),
            confusions: comparison.confusions(model, node, CONFUSIONS),
            three_branches: comparison.three_branches(model, node),
        })
    }

    pub fn confusion_matrix(&self, model: usize) -> Result<Vec<ConfusionCell>> {
        self.check(model, [])
            .map(|()| self.comparison.confusion_matrix(model))
    }

    pub fn rows(&self, filter: &RowFilter, first: usize, count: usize) -> Result<RowPage> {
        let rows = self.filtered(filter)?;
        let short = |mut report: RowReport| {
            report.cells.truncate(CELLS_IN_A_PAGE);
            for cell in &mut report.cells {
                *cell = nhsvm_data::excerpt(cell, LETTERS_IN_A_PAGE);
            }
            report
        };
        let page = rows
            .iter()
            .skip(first)
            .take(count)
            .filter_map(|&row| self.row(row));
        Ok(RowPage {
            total: rows.len(),
            rows: page.map(short).collect(),
        })
    }

    pub fn row(&self, row: usize) -> Option<RowReport> {
        self.comparison.row(row)
    }

    pub fn rows_csv(&self, filter: &RowFilter) -> Result<String> {
        Ok(self.comparison.rows_csv(&self.filtered(filter)?, None))
    }

    fn filtered(&self, filter: &RowFilter) -> Result<Vec<usize>> {
        self.check(filter.model, [filter.node, filter.taken_for.unwrap_or(0)])?;
        Ok(self.comparison.rows(filter))
    }

    fn check<const N: usize>(&self, model: usize, nodes: [usize; N]) -> Result<()> {
        if model < self.models
            && nodes
                .iter()
                .all(|&node| node < self.sample.taxonomy().len())
        {
            Ok(())
        } else {
            Err(Error::refused("there is no such model or node"))
        }
    }
}
