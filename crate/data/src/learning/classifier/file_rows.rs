//! A model's predictions for a file of rows: one for each, in order.

use std::collections::BTreeMap;

use nhsvm::metrics::{Metrics, evaluate};
use nhsvm::{Label, Matrix, Prediction};

use super::ModelFile;
use super::answers::{Doubts, is_trusted};
use crate::columns::Column;
use crate::common::{Error, ErrorKind, Result, Source, count, excerpt};
use crate::reading::{Limits, NewRows, Note, ReadOptions};

/// What a model says of each row of a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Predictions {
    /// One for each row, in order, blank rows included.
    pub predicted: Vec<Prediction>,
    /// Each row's own label, where the file gives one. An empty label is a class that the model lacks.
    pub labels: Vec<Option<Label>>,
    /// For each row that is blank, or has no known word or an unseen category, a few words that say so.
    pub flags: Vec<Option<String>>,
    /// The name and the cells of each column that [`ReadOptions::keep`] asks for.
    pub kept: Vec<(String, Vec<String>)>,
    /// How good the predictions are for the rows that have labels, if any do.
    pub metrics: Option<Metrics>,
    /// What was predicted, from which of the file's columns.
    pub sentence: String,
    /// What was repaired while reading.
    pub notes: Vec<Note>,
    /// Whether the model knows anything in each row. Without that its prediction means nothing.
    pub is_known: Vec<bool>,
    /// For each of the model's columns, the name of the file's column that it was read from.
    pub sources: Vec<String>,
    pub(crate) inputs: Vec<Column>,
    /// The names of the file's columns that the model does not read, or reads as dates.
    unread: Vec<String>,
    pub(super) features: Matrix,
    /// Whether its probabilities mean anything for each row.
    pub(super) is_trusted: Vec<bool>,
    /// Each labelled row's deepest true nodes, against which an answer is judged.
    pub(super) deepest_nodes: Vec<Option<Vec<usize>>>,
}

impl Predictions {
    /// The row's kept cells that are no plain inputs, such as its id, each with its heading.
    pub fn others(&self, row: usize) -> Vec<(String, String)> {
        let others = self
            .kept
            .iter()
            .filter(|(name, _)| self.unread.contains(name));
        others
            .map(|(name, cells)| (name.clone(), cells[row].clone()))
            .collect()
    }

    /// The row's value in each of the model's columns, with numbers written plainly.
    pub fn cells(&self, row: usize) -> Vec<String> {
        self.inputs
            .iter()
            .map(|column| column.plain_cell(row))
            .collect()
    }
}

impl ModelFile {
    /// Predicts every row of a file that has the training data's columns. Labels are optional.
    pub fn predict(
        &self,
        source: Source<'_>,
        options: &ReadOptions,
        limits: &Limits,
    ) -> Result<Predictions> {
        let (preprocessor, model) = (self.preprocessor(), self.model());
        let inputs = preprocessor.trained_columns();
        let mut rows = NewRows::read(
            source,
            &inputs,
            &preprocessor.schema,
            model.taxonomy(),
            options,
            limits,
        )?;
        let placed = |(row, error): (usize, Error)| error.at(rows.lines[row]).in_file(source.name);
        let features = preprocessor.transform_new(&rows.columns).map_err(placed)?;
        let predicted = model.predict_all(&features);
        if let Some(row) = predicted
            .iter()
            .position(|prediction| !prediction.score.is_finite())
        {
            return Err(placed((
                row,
                ErrorKind::Rows.because("this row's values are too large to score"),
            )));
        }
        let inexact = predicted
            .iter()
            .filter(|prediction| !prediction.exact)
            .count();
        rows.notes.count(
            "The search met its work limit in",
            inexact,
            "row",
            ", which may have a better label set",
        );
        let doubts =
            Vec::from_iter((0..features.rows()).map(|row| preprocessor.doubts(&rows.columns, row)));
        let flags = self.flags(&mut rows, &doubts);
        let pairs = (rows.labels.iter().zip(&predicted))
            .filter_map(|(label, prediction)| Some((label.clone()?, prediction.leaves.clone())));
        let (truth, leaves): (Vec<_>, Vec<_>) = pairs.unzip();
        let (classes, size) = (
            count(model.taxonomy().leaves().len(), "class"),
            count(predicted.len(), "row"),
        );
        Ok(Predictions {
            sentence: format!(
                "Predict among {classes} for {size}, from {}.",
                crate::common::listed(&rows.sources)
            ),
            metrics: (!truth.is_empty()).then(|| evaluate(model.taxonomy(), &truth, &leaves)),
            labels: rows.labels,
            deepest_nodes: rows.deepest_nodes,
            kept: rows.kept,
            unread: rows.unread,
            sources: rows.sources,
            inputs: rows.columns,
            notes: [rows.notes.0, rows.notes_on_labels].concat(),
            predicted,
            flags,
            is_known: doubts.iter().map(|row| row.1).collect(),
            is_trusted: doubts.iter().map(is_trusted).collect(),
            features,
        })
    }

    /// Each row's doubts in words. The notes count them.
    fn flags(&self, rows: &mut NewRows, doubts: &[Doubts]) -> Vec<Option<String>> {
        let preprocessor = self.preprocessor();
        let mut tally = BTreeMap::<String, (usize, usize)>::new();
        let flag = |((doubts, _), &line): (&Doubts, &usize)| {
            for doubt in doubts {
                tally
                    .entry(preprocessor.worded(doubt))
                    .or_insert((0, line))
                    .0 += 1;
            }
            preprocessor.flag(doubts)
        };
        let flags = doubts.iter().zip(&rows.lines).map(flag).collect();
        for (doubt, (flagged, line)) in tally {
            let (flagged, doubt) = (count(flagged, "row"), excerpt(&doubt, 120));
            rows.notes.add(format!(
                "Flagged {flagged} as \"{doubt}\", the first on line {line}."
            ));
        }
        flags
    }
}
