//! The user's rows with their predictions: finding the mistakes, the disagreements and the
//! labels that are probably wrong.

use std::collections::BTreeMap;

use nhsvm::Label;
use serde::{Deserialize, Serialize};

use super::comparison::Comparison;
use super::sample::Sample;

use crate::common::sort_rows;

/// Generated rows can have a thousand features, of which a table shows the first.
const MOST_GENERATED_COLUMNS: usize = 30;

/// Which rows to list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum RowKind {
    /// Every row.
    #[default]
    All,
    /// Tested rows that the filter's model gets wrong.
    Mistakes,
    /// Tested rows on which the models differ.
    Disagreements,
    /// Rows that every model gets wrong by a wide lead, the widest first.
    Suspects,
}

/// What a listed row must pass.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct RowFilter {
    /// Which rows.
    pub kind: RowKind,
    /// Whose mistakes and predictions are meant.
    pub model: usize,
    /// Keeps the rows with a label at or below this node.
    pub node: usize,
    /// Keeps the tested rows for which the model predicts a leaf at or below this one.
    pub taken_for: Option<usize>,
    /// Keeps the rows whose text, label or number holds this, in any case.
    pub search: String,
}

/// One row, with every model's prediction.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct RowReport {
    /// Its place in the sample.
    pub row: usize,
    /// Its place in its file, from 1.
    pub number: usize,
    /// Whether that is a test file.
    pub is_from_test_file: bool,
    /// One for each of [`Sample::columns`].
    pub cells: Vec<String>,
    /// Without the classes that the taxonomy lacks.
    pub label: Vec<usize>,
    /// By model; empty until the row has been judged.
    pub predicted: Vec<Vec<usize>>,
    /// By model.
    pub is_right: Vec<bool>,
}

impl Sample {
    /// The headings of [`RowReport::cells`].
    pub fn columns(&self) -> Vec<String> {
        match &self.originals {
            Some(originals) => originals
                .columns
                .iter()
                .map(|(name, _)| name.clone())
                .collect(),
            None => self
                .preprocessor
                .input_names()
                .take(MOST_GENERATED_COLUMNS)
                .map(String::from)
                .collect(),
        }
    }

    /// The labels of the data file's rows, or of the test file's, by their places there.
    pub(crate) fn labels_by_place(&self, is_test: bool) -> BTreeMap<usize, &Label> {
        let is_read = |&row: &usize| {
            self.originals
                .as_ref()
                .is_some_and(|originals| originals.numbers[row].is_some())
        };
        let rows = (0..self.len())
            .filter(is_read)
            .filter(|&row| self.place(row).0 == is_test);
        let mut labels = BTreeMap::new();
        labels.extend(rows.map(|row| (self.place(row).1, self.label(row))));
        labels
    }

    /// With `with_numbers` false, numbers are left blank, which is much quicker.
    fn cells(&self, row: usize, with_numbers: bool) -> Vec<String> {
        let Some(originals) = &self.originals else {
            let mut cells = vec![String::from("0"); self.columns().len()];
            for (feature, value) in self.row(row).entries().take(MOST_GENERATED_COLUMNS) {
                if let Some(cell) = cells.get_mut(feature) {
                    *cell = format!("{value:.3}");
                }
            }
            return cells;
        };
        let (is_test, number) = (self.place(row).0, originals.numbers[row]);
        let cell = |origin| {
            originals
                .imported
                .cell(origin, is_test, number?, with_numbers)
        };
        originals
            .columns
            .iter()
            .map(|&(_, origin)| cell(origin).unwrap_or_default())
            .collect()
    }

    fn holds(&self, row: usize, lower_case: &str) -> bool {
        let taxonomy = self.taxonomy();
        let holds = |text: &str| text.to_lowercase().contains(lower_case);
        self.place(row).1.to_string() == lower_case
            || taxonomy
                .known(self.label(row))
                .iter()
                .any(|&leaf| holds(taxonomy.name(leaf)) || holds(taxonomy.id(leaf)))
            || self.cells(row, false).iter().any(|cell| holds(cell))
    }
}

impl Comparison {
    /// The rows that pass, in their files' order with a test file first, or the suspects by rank.
    pub fn rows(&self, filter: &RowFilter) -> Vec<usize> {
        let (sample, taxonomy) = (&self.sample, self.sample.taxonomy());
        let model = filter.model.min(self.models.len() - 1);
        let is_below = taxonomy.below(filter.node);
        let is_taken_for = filter.taken_for.map(|node| taxonomy.below(node));
        let (search, suspicion) = (filter.search.trim().to_lowercase(), self.suspicion());
        let is_suspect = self.suspects();
        let passes = |&row: &usize| {
            let (label, own) = (sample.label(row), self.predicted(model, row));
            let (known, is_tested) = (taxonomy.known(label), self.tested.contains(&row));
            let is_of_kind = match filter.kind {
                RowKind::All => true,
                // In a label set, the mistake must be about the branch.
                RowKind::Mistakes if filter.node > 0 => {
                    is_tested
                        && known
                            .iter()
                            .any(|leaf| is_below[*leaf] && !own.contains(leaf))
                }
                RowKind::Mistakes => is_tested && own != label,
                RowKind::Disagreements => {
                    is_tested
                        && (0..self.models.len()).any(|other| self.predicted(other, row) != own)
                }
                RowKind::Suspects => is_suspect[row],
            };
            is_of_kind
                && (filter.node == 0 || known.iter().any(|&leaf| is_below[leaf]))
                && is_taken_for.as_ref().is_none_or(|marks| {
                    let counts =
                        |leaf: &usize| filter.kind != RowKind::Mistakes || !label.contains(leaf);
                    is_tested && own.iter().any(|leaf| marks[*leaf] && counts(leaf))
                })
                && (search.is_empty() || sample.holds(row, &search))
        };
        let mut rows = Vec::from_iter((0..sample.len()).filter(passes));
        match filter.kind {
            RowKind::Suspects => {
                sort_rows(&mut rows, &|a, b| suspicion[b].total_cmp(&suspicion[a]))
            }
            _ => sort_rows(&mut rows, &|a, b| {
                let (one, other) = (sample.place(a), sample.place(b));
                other.0.cmp(&one.0).then(one.1.cmp(&other.1))
            }),
        }
        rows
    }

    /// For each row that no model gets right: how far the models' predictions outscore its label,
    /// as a multiple of how far they usually do when wrong. Otherwise 0.
    pub(super) fn suspicion(&self) -> Vec<f32> {
        self.relative_leads(|leads| mean(leads.iter().copied().filter(|&lead| lead > 0.0)))
    }

    /// Whether the models put another label above the row's own by as much as they put a right label
    /// above the next, on average. Label sets have no next label, so there it takes twice the usual
    /// lead of a mistake.
    fn suspects(&self) -> Vec<bool> {
        let bar = |leads: &[f32]| match self.sample.train.is_multi_label() {
            true => 2.0 * mean(leads.iter().copied().filter(|&lead| lead > 0.0)),
            false => -mean(leads.iter().copied().filter(|&lead| lead < 0.0)),
        };
        self.relative_leads(bar)
            .into_iter()
            .map(|lead| lead >= 1.0)
            .collect()
    }

    /// The mean over the models of each row's lead in that model's `unit`; 0 if any model is right.
    fn relative_leads(&self, unit: impl Fn(&[f32]) -> f32) -> Vec<f32> {
        let mut sums = vec![0.0; self.sample.len()];
        for leads in self.models.iter().map(|model| &model.predicted.leads) {
            let unit = unit(leads) * self.models.len() as f32;
            for (sum, &lead) in sums.iter_mut().zip(leads) {
                *sum += if lead > 0.0 && unit > 0.0 {
                    lead / unit
                } else {
                    f32::NEG_INFINITY
                };
            }
        }
        sums.into_iter().map(|sum| sum.max(0.0)).collect()
    }

    /// None if there is no such row.
    pub fn row(&self, row: usize) -> Option<RowReport> {
        let label = (row < self.sample.len()).then(|| self.sample.label(row))?;
        let predicted: Vec<_> = (0..self.models.len())
            .map(|model| self.predicted(model, row).clone())
            .collect();
        let (is_from_test_file, number) = self.sample.place(row);
        Some(RowReport {
            row,
            number,
            is_from_test_file,
            cells: self.sample.cells(row, true),
            label: self.sample.taxonomy().known(label).into(),
            is_right: predicted.iter().map(|own| own == label).collect(),
            predicted,
        })
    }
}

fn mean(values: impl Iterator<Item = f32>) -> f32 {
    let (sum, number) = values.fold((0.0, 0), |(sum, number), value| (sum + value, number + 1));
    sum / number.max(1) as f32
}
