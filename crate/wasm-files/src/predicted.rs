//! A file's predicted rows, as the page lists them.

use std::collections::{BTreeMap, HashMap};

use nhsvm::{Label, Taxonomy};
use nhsvm_data::{Answers, Asking, Classifier, Coverage, Predictions, Result, excerpt, write};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

const LIKELIEST: usize = 5;
/// A list carries this many cells of each row; a single row carries all.
const MOST_CELLS: usize = 12;
const LONGEST_CELL: usize = 2000;

/// A node in words.
#[derive(Serialize, Tsify)]
pub(crate) struct Named {
    id: String,
    /// The names of its ancestors, and then its own.
    path: Vec<String>,
    /// With as much of the path as tells it from its namesakes.
    short_name: String,
}

impl Named {
    pub fn new(taxonomy: &Taxonomy, short_names: &[String], node: usize) -> Self {
        let path = taxonomy.closure(&[node]).into_iter().skip(1);
        Self {
            id: taxonomy.id(node).into(),
            short_name: short_names[node].clone(),
            path: path.map(|node| taxonomy.name(node).into()).collect(),
        }
    }
}

#[derive(Serialize, Tsify)]
pub(crate) struct PredictedRow {
    /// From 0.
    row: usize,
    cells: Vec<String>,
    /// Empty if the model knows nothing in the row.
    predicted: Vec<Named>,
    confidence: Option<f64>,
    /// The deepest node that can be trusted.
    answer: Option<Named>,
    answer_probability: Option<f64>,
    #[tsify(type = "[Named, number][]")]
    top: Vec<(Named, f64)>,
    flag: Option<String>,
    /// The label that the reader gave it.
    corrected: Option<Vec<Named>>,
}

/// What a scene holds of a new row.
#[derive(PartialEq, Eq, Hash, Serialize, Tsify)]
pub(crate) struct NewRow {
    cells: Vec<String>,
    #[tsify(type = "[string, string][]")]
    others: Vec<(String, String)>,
}

#[derive(Deserialize)]
pub(crate) struct Correction {
    cells: Option<Vec<String>>,
    #[serde(default)]
    others: Vec<(String, String)>,
    leaves: Vec<String>,
}

pub(crate) struct Predicted {
    classifier: Classifier,
    rows: Predictions,
    short_names: Vec<String>,
    /// None if the model is not calibrated.
    answers: Option<Answers>,
    corrected: BTreeMap<usize, Label>,
}

/// An older model file can promise only how many rows are not answered wrongly.
pub(crate) fn vouches_for_answers(classifier: &Classifier) -> bool {
    classifier
        .model()
        .calibration()
        .is_some_and(|calibration| calibration.vouches_for_answers())
}

impl Predicted {
    pub fn new(classifier: &Classifier, rows: Predictions) -> Result<Self> {
        let mut predicted = Self {
            classifier: classifier.clone(),
            short_names: classifier.model().taxonomy().short_names(),
            rows,
            answers: None,
            corrected: BTreeMap::new(),
        };
        predicted.answer(None)?;
        Ok(predicted)
    }

    pub fn answer(&mut self, min_accuracy: Option<f64>) -> Result<Option<Coverage>> {
        let mut asking = Asking::default();
        asking.top = Some(LIKELIEST);
        match vouches_for_answers(&self.classifier) {
            true => asking.min_answer_accuracy = min_accuracy,
            false => asking.min_accuracy = min_accuracy,
        }
        if self.classifier.is_calibrated()
            && self
                .answers
                .as_ref()
                .is_none_or(|answers| answers.asking != asking)
        {
            self.answers = Some(self.classifier.answer_file(&self.rows, &asking)?);
        }
        Ok(self.answers.as_ref().and_then(|answers| answers.coverage))
    }

    /// A correction is of every row that has its cells.
    pub fn correct(&mut self, corrections: Vec<Correction>) {
        let taxonomy = self.classifier.model().taxonomy();
        let label = |Correction {
                         cells,
                         others,
                         leaves,
                     }| {
            Some((
                NewRow {
                    cells: cells?,
                    others,
                },
                Label::from_iter(leaves.iter().filter_map(|id| taxonomy.find(id))),
            ))
        };
        let labels: HashMap<_, _> = corrections.into_iter().filter_map(label).collect();
        let rows = 0..if labels.is_empty() {
            0
        } else {
            self.rows.predicted.len()
        };
        self.corrected = rows
            .filter_map(|row| Some((row, labels.get(&self.new_row(row)?)?.clone())))
            .collect();
    }

    /// Without a calibration, only the rows with nothing known move to the front.
    pub fn order(&self) -> Vec<usize> {
        let sureness = |row: usize| match &self.answers {
            _ if self.corrected.contains_key(&row) => 2.0,
            Some(answers) => answers.rows[row].confidence,
            None => f64::from(self.rows.is_known[row]),
        };
        let mut order = Vec::from_iter(0..self.rows.predicted.len());
        order.sort_by(|&a, &b| sureness(a).total_cmp(&sureness(b)));
        order
    }

    pub fn row(&self, row: usize, is_alone: bool) -> Option<PredictedRow> {
        let (taxonomy, is_known) = (
            self.classifier.model().taxonomy(),
            *self.rows.is_known.get(row)?,
        );
        let named = |&node: &usize| Named::new(taxonomy, &self.short_names, node);
        let answer = self
            .answers
            .as_ref()
            .map(|answers| &answers.rows[row])
            .filter(|answer| answer.is_known);
        let kept = self
            .rows
            .kept
            .iter()
            .take(if is_alone { usize::MAX } else { MOST_CELLS });
        Some(PredictedRow {
            row,
            cells: kept
                .map(|(_, cells)| excerpt(&cells[row], LONGEST_CELL))
                .collect(),
            predicted: self.rows.predicted[row]
                .leaves
                .iter()
                .filter(|_| is_known)
                .map(named)
                .collect(),
            confidence: answer.map(|answer| answer.confidence),
            answer: answer.and_then(|answer| Some(named(&answer.node?.0))),
            answer_probability: answer.and_then(|answer| Some(answer.node?.1)),
            top: (answer.iter().flat_map(|answer| &answer.top))
                .map(|(leaf, probability)| (named(leaf), *probability))
                .collect(),
            flag: self.rows.flags[row].clone(),
            corrected: self
                .corrected
                .get(&row)
                .map(|label| label.iter().map(named).collect()),
        })
    }

    pub fn new_row(&self, row: usize) -> Option<NewRow> {
        (row < self.rows.predicted.len()).then(|| NewRow {
            cells: self.rows.cells(row),
            others: self.rows.others(row),
        })
    }

    pub fn csv(&self) -> String {
        let mut answers = self.answers.clone();
        // The likeliest leaves are for the screen; ten more columns would bury the user's own.
        answers
            .iter_mut()
            .for_each(|answers| answers.asking.top = None);
        write::labelled_file(
            self.classifier.model().taxonomy(),
            &self.rows,
            answers.as_ref(),
            &self.corrected,
        )
    }
}
