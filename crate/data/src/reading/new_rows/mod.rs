//! Rows to predict, read as the training rows were: one for each in the file, in order.

mod matching;
mod retype;
mod truth;

use std::collections::HashSet;

use nhsvm::{Label, Taxonomy};

use crate::columns::{Column, Kind, Schema, TrainedColumn};
use crate::common::{Result, Source};
use crate::reading::context::Context;
use crate::reading::labels::Lookup;
use crate::reading::table::{SPARSE_NAME, Table, naming};
use crate::reading::taxonomy::Declared;
use crate::reading::{Limits, Note, Notes, ReadOptions};
pub(crate) use retype::retyped;

pub(crate) struct NewRows {
    /// One for each of the training data's inputs.
    pub columns: Vec<Column>,
    /// Where each row starts in the file.
    pub lines: Vec<usize>,
    /// Each row's own label, where the file gives a whole one.
    pub labels: Vec<Option<Label>>,
    /// The label, with the nearest known ancestor of each class that the taxonomy lacks.
    pub deepest_nodes: Vec<Option<Vec<usize>>>,
    /// The name and the cells of each column that [`ReadOptions::keep`] asks for.
    pub kept: Vec<(String, Vec<String>)>,
    /// The names of the columns that are no inputs, or are dates or vectors.
    pub unread: Vec<String>,
    /// For each input, the name of the column that it was read from.
    pub sources: Vec<String>,
    pub notes: Notes,
    pub notes_on_labels: Vec<Note>,
}

impl NewRows {
    pub(crate) fn read(
        source: Source<'_>,
        inputs: &[TrainedColumn<'_>],
        schema: &Schema,
        taxonomy: &Taxonomy,
        options: &ReadOptions,
        limits: &Limits,
    ) -> Result<Self> {
        let options = as_in_training(options, schema);
        let declared = Declared::with_codes(taxonomy.clone(), &schema.codes);
        let lookup = Lookup::new(&declared, options.path_separator.as_deref());
        Context::new(&options, limits).open(source, |context, content| {
            let mut matched = matching::read(content, inputs, schema, &lookup, context)?;
            let kept = kept(matched.table.as_written(), &options.keep)?;
            let own_names = matched.table.as_written().names.clone();
            let label_columns = schema.labels.iter().zip(&matched.labels);
            for ((name, _), place) in label_columns.filter(|_| schema.has_indicators) {
                place.inspect(|&place| matched.table.names[place].clone_from(name));
            }
            let (table, rows) = (&matched.table, Vec::from_iter(0..matched.table.len()));
            let trained = Vec::from_iter(inputs.iter().map(|input| input.trained));
            let columns = table.typed(&matched.inputs, &trained, &rows, context)?;
            let notes = std::mem::take(&mut context.notes);
            let truth = truth::read(&matched, schema, &declared, &lookup, context)?;

            let read = matched
                .inputs
                .iter()
                .zip(&columns)
                .filter(|(_, column)| !column.is_date());
            let read = HashSet::<_>::from_iter(read.map(|(input, _)| &table.names[input.0]));
            let source = |&(place, kind): &(usize, Kind)| {
                if kind == Kind::Sparse {
                    SPARSE_NAME.into()
                } else {
                    table.names[place].clone()
                }
            };
            Ok(Self {
                unread: own_names
                    .into_iter()
                    .filter(|name| !read.contains(name))
                    .collect(),
                sources: matched.inputs.iter().map(source).collect(),
                lines: rows.iter().map(|&row| table.line(row)).collect(),
                labels: truth.labels,
                deepest_nodes: truth.deepest_nodes,
                notes_on_labels: std::mem::take(&mut context.notes.0),
                columns,
                kept,
                notes,
            })
        })
    }
}

/// The options, with what the user said of the training file where they say nothing.
fn as_in_training(options: &ReadOptions, schema: &Schema) -> ReadOptions {
    let either =
        |given: &Option<String>, trained: &Option<String>| given.clone().or(trained.clone());
    ReadOptions {
        missing: [&options.missing[..], &schema.missing].concat(),
        path_separator: either(&options.path_separator, &schema.path_separator),
        label_separator: either(&options.label_separator, &schema.label_separator),
        ..options.clone()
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
                (0..table.len())
                    .map(|row| table.padded_cell(row, column).into())
                    .collect(),
            )
        })
        .collect())
}
