//! A model's predictions for a file of rows: one for each, in order.

use std::collections::{BTreeMap, HashSet};

use nhsvm::metrics::{Metrics, evaluate};
use nhsvm::{Label, Matrix, Prediction};

use super::{file_labels, file_table};
use crate::column::Column;
use crate::context::Context;
use crate::features::Doubt;
use crate::labels::Lookup;
use crate::notes::{Notes, count};
use crate::table::{Table, naming};
use crate::taxonomy::Declared;
use crate::{Error, Limits, ModelFile, Note, ReadOptions, Result, Source};

/// Enough to tell a row from its like, and to find it again.
const MOST_OTHERS: usize = 8;
const LONGEST_OTHER: usize = 80;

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
    /// What was repaired while reading.
    pub notes: Vec<Note>,
    /// Whether the model knows anything in each row. Without that its prediction means nothing.
    pub is_known: Vec<bool>,
    pub(crate) inputs: Vec<Column>,
    /// The names of the file's columns that the model does not read, or reads as dates.
    unread: Vec<String>,
    pub(super) features: Matrix,
    /// Each labelled row's deepest true nodes, against which an answer is judged.
    pub(super) deepest_nodes: Vec<Option<Vec<usize>>>,
}

impl Predictions {
    /// The row's first kept cells that are no plain inputs, such as its id, each with its heading.
    #[doc(hidden)]
    pub fn others(&self, row: usize) -> Vec<(String, String)> {
        let others = self
            .kept
            .iter()
            .filter(|(name, _)| self.unread.contains(name));
        others
            .map(|(name, cells)| (name.clone(), crate::excerpt(&cells[row], LONGEST_OTHER)))
            .collect()
    }

    /// The row's value in each of the model's columns, with numbers written plainly.
    #[doc(hidden)]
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
        let schema = &preprocessor.schema;
        let options = ReadOptions {
            missing: [&options.missing[..], &schema.missing].concat(),
            path_separator: options
                .path_separator
                .clone()
                .or(schema.path_separator.clone()),
            label_separator: options
                .label_separator
                .clone()
                .or(schema.label_separator.clone()),
            ..options.clone()
        };
        let declared =
            Declared::with_codes(nhsvm::Taxonomy::clone(model.taxonomy()), &schema.codes);
        let lookup = Lookup::new(&declared, options.path_separator.as_deref());
        Context::new(&options, limits).open(source, |context, content| {
            let mut matched = file_table::read(content, preprocessor, &lookup, context)?;
            let kept = kept(&matched.table, &options.keep)?;
            for ((name, _), place) in schema
                .labels
                .iter()
                .zip(&matched.labels)
                .filter(|_| schema.has_indicators)
            {
                place
                    .iter()
                    .for_each(|&place| matched.table.names[place] = name.clone());
            }
            let (table, rows) = (&matched.table, Vec::from_iter(0..matched.table.len()));
            let columns = table.typed(&matched.inputs, &preprocessor.trained(), &rows, context)?;
            let is_date = |column: &Column| {
                column
                    .notation
                    .as_ref()
                    .is_some_and(|notation| notation.is_date())
            };
            let inputs = matched
                .inputs
                .iter()
                .zip(&columns)
                .filter(|(_, column)| !is_date(column));
            let read = HashSet::<usize>::from_iter(inputs.map(|(input, _)| input.0));
            let unread = (0..table.width())
                .filter(|place| !read.contains(place))
                .take(MOST_OTHERS);
            let unread = unread.map(|place| table.names[place].clone()).collect();
            let features = preprocessor.transform(&columns, &rows);
            preprocessor
                .check_size(&features)
                .map_err(|(row, error)| error.at(table.line(row)))?;
            let predicted = model.predict_all(&features);
            if let Some(row) = predicted
                .iter()
                .position(|prediction| !prediction.score.is_finite())
            {
                return Err(
                    Error::new("this row's values are too large to score").at(table.line(row))
                );
            }
            let inexact = predicted
                .iter()
                .filter(|prediction| !prediction.exact)
                .count();
            context.notes.count(
                "The search met its work limit in",
                inexact,
                "row",
                ", which may have a better label set",
            );
            let (flags, is_known) = self.flags(&columns, &features, table, &mut context.notes);
            let file_labels::Truth {
                labels,
                deepest_nodes,
            } = file_labels::read(&matched, schema, &declared, &lookup, context)?;
            let pairs = labels
                .iter()
                .zip(&predicted)
                .filter_map(|(label, prediction)| {
                    Some((label.clone()?, prediction.leaves.clone()))
                });
            let (truth, leaves): (Vec<_>, Vec<_>) = pairs.unzip();
            let metrics = (!truth.is_empty()).then(|| evaluate(model.taxonomy(), &truth, &leaves));
            Ok(Predictions {
                predicted,
                labels,
                deepest_nodes,
                flags,
                kept,
                metrics,
                is_known,
                unread,
                inputs: columns,
                features,
                notes: std::mem::take(&mut context.notes.0),
            })
        })
    }

    fn flags(
        &self,
        columns: &[Column],
        features: &Matrix,
        table: &Table,
        notes: &mut Notes,
    ) -> (Vec<Option<String>>, Vec<bool>) {
        let preprocessor = self.preprocessor();
        let mut tally = BTreeMap::<String, (usize, usize)>::new();
        let flag = |row| {
            let (mut doubts, is_known) = preprocessor.doubts(columns, row);
            doubts.extend(preprocessor.is_far(features.row(row)).then_some(Doubt::Far));
            let doubts: Vec<_> = doubts
                .iter()
                .map(|doubt| preprocessor.worded(doubt))
                .collect();
            doubts.iter().for_each(|doubt| {
                tally.entry(doubt.clone()).or_insert((0, table.line(row))).0 += 1
            });
            ((!doubts.is_empty()).then(|| doubts.join("; ")), is_known)
        };
        let flags = (0..table.len()).map(flag).collect();
        for (doubt, (rows, line)) in tally {
            notes.add(format!(
                "Flagged {} as \"{}\", the first on line {line}.",
                count(rows, "row"),
                crate::excerpt(&doubt, 120)
            ));
        }
        flags
    }
}

fn kept(table: &Table, names: &[String]) -> Result<Vec<(String, Vec<String>)>> {
    let called = |text: &String| match text.as_str() {
        "all" => Ok((0..table.width()).collect()),
        text => naming::columns_called(&table.names, Some(&table.origins), text),
    };
    let columns = names
        .iter()
        .map(called)
        .collect::<Result<Vec<Vec<_>>>>()?
        .concat();
    let mut seen = vec![false; table.width()];
    let columns = columns
        .into_iter()
        .filter(|&column| !std::mem::replace(&mut seen[column], true));
    Ok(columns
        .map(|column| {
            (
                table.names[column].clone(),
                table.column(column).map(String::from).collect(),
            )
        })
        .collect())
}
