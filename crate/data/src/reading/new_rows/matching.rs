//! Finds a model's inputs among the columns of a file to predict.

use std::collections::HashSet;

use crate::columns::{Kind, Schema, TrainedColumn};
use crate::common::{Error, Result, count, quoted};
use crate::reading::context::Context;
use crate::reading::file::content::Content;
use crate::reading::file::syntax::Syntax;
use crate::reading::labels::Lookup;
use crate::reading::table::matching::{Wanted, sides};
use crate::reading::table::{self, Expected, Table, delimited, naming, profile};
use crate::reading::{Header, headings};

/// A file's rows, and where the training data's columns are in it.
pub(super) struct Matched {
    pub(super) table: Table,
    /// One for each of the model's inputs.
    pub(super) inputs: Vec<(usize, Kind)>,
    /// One for each of the training data's label columns.
    pub(super) labels: Vec<Option<usize>>,
}

pub(super) fn read(
    content: &Content<'_>,
    inputs: &[TrainedColumn<'_>],
    schema: &Schema,
    lookup: &Lookup<'_>,
    context: &mut Context<'_>,
) -> Result<Matched> {
    let options = context.options;
    let trained: HashSet<_> = inputs
        .iter()
        .map(|input| input.name)
        .chain(schema.labels.iter().map(|(name, _)| name.as_str()))
        .collect();
    let mapped = options
        .column
        .iter()
        .filter_map(|mapping| sides(mapping, |name| trained.contains(name)))
        .map(|(_, here)| here);
    let told = [&options.text, &options.feature, &options.category]
        .into_iter()
        .flatten()
        .map(String::as_str);
    let others: Vec<_> = mapped
        .chain(told)
        .filter(|name| name.parse::<usize>().is_err())
        .collect();
    let expected = Expected {
        names: trained.iter().chain(&others).copied().collect(),
        is_follower: true,
        keeps_every_row: true,
        is_class: None,
    };
    let only_text = match inputs {
        [only] if only.kind == Kind::Text => Some(only.name),
        _ => None,
    };
    if let (Some(name), Content::Text(syntax, text)) = (only_text, content)
        && !syntax.holds_only_rows()
        && !matches!(syntax, Syntax::Json | Syntax::Yaml)
        && let Some(table) = plain_lines(text, name, &expected, context)?
    {
        return Ok(Matched {
            table,
            inputs: vec![(0, Kind::Text)],
            labels: Vec::new(),
        });
    }
    let table = table::read(content, &expected, context)?;
    let (places, label_places) = places(&table, inputs, schema, lookup);
    let dense = inputs.iter().filter(|input| input.kind != Kind::Sparse);
    let wanted = dense.zip(places).map(|(input, place)| Wanted {
        name: input.name,
        kind: Some(input.kind),
        place,
    });
    let mut wanted: Vec<_> = wanted.collect();
    let number = wanted.len();
    wanted.extend(
        schema
            .labels
            .iter()
            .zip(label_places)
            .map(|((name, _), place)| Wanted {
                name,
                kind: None,
                place,
            }),
    );

    let mappings = [
        options.column.clone(),
        by_role(&table, &wanted[..number], context)?,
    ]
    .concat();
    let mut found = table.find(&wanted, &mappings)?;
    // By its place alone, a label may have been taken from a column that proved to be an input.
    let (found_inputs, found_labels) = found.split_at_mut(number);
    found_labels
        .iter_mut()
        .filter(|label| found_inputs.contains(label))
        .for_each(|label| *label = None);
    let columns = table
        .require(&wanted[..number], &found[..number], &found)
        .map_err(|error| match only_text {
            Some(_)
                if !table.has_header
                    && options.delimiter.is_none()
                    && matches!(content, Content::Text(Syntax::Lines, _)) =>
            {
                error.offer("delimiter", "none", "read each whole line as the text")
            }
            _ => error,
        })?;
    table.check_widths(columns.iter().max().map_or(0, |last| last + 1))?;
    if !table.has_header && number > 1 && mappings.is_empty() {
        context.notes.decided(
            "column",
            format!(
                "The file has no header, so {} were matched by their order.",
                count(number, "column")
            ),
        );
    }
    let inputs = columns
        .into_iter()
        .chain([0])
        .zip(inputs.iter().map(|input| input.kind))
        .collect();
    Ok(Matched {
        table,
        inputs,
        labels: found[number..].into(),
    })
}

/// Where a file without names has the inputs and the labels, if its width shows that it has just
/// the inputs, all the training file's columns, or all but the labels.
fn places(
    table: &Table,
    inputs: &[TrainedColumn<'_>],
    schema: &Schema,
    lookup: &Lookup<'_>,
) -> (Vec<Option<usize>>, Vec<Option<usize>>) {
    let (names, inputs) = (inputs.iter().map(|input| input.name), inputs.len());
    let mut labels: Vec<_> = schema.labels.iter().map(|&(_, place)| place).collect();
    // The same width may also come from an id in front and no label behind.
    let holds_labels = |&place: &usize| {
        let cells = if place < table.width() {
            profile::sample(table, place)
        } else {
            return false;
        };
        cells.is_empty() || schema.has_indicators || lookup.share_known(&cells) > 0.0
    };
    let some = |places: Vec<usize>| places.into_iter().map(Some).collect::<Vec<_>>();
    let no_labels = vec![None; labels.len()];
    match table.width() {
        width if width == schema.width && labels.first().is_some_and(holds_labels) => {
            (some(schema.places.clone()), some(labels))
        }
        width if width == inputs => (some((0..inputs).collect()), no_labels),
        width if width + labels.len() == schema.width => {
            labels.sort_unstable();
            let without_labels =
                |&place: &usize| place.checked_sub(labels.partition_point(|&label| label < place));
            (
                schema.places.iter().map(without_labels).collect(),
                no_labels,
            )
        }
        // An older model knows only the numbers in its columns' names.
        _ if schema.width == 0 && !table.has_header => {
            let named = |name: &str| {
                name.strip_prefix("column ")?
                    .parse::<usize>()
                    .ok()?
                    .checked_sub(1)
            };
            (names.map(named).collect(), no_labels)
        }
        _ => (vec![None; inputs], no_labels),
    }
}

/// The mappings that the options `text`, `feature` and `category` make: the columns that they name
/// stand, in order, for the model's inputs of that kind that the file has under no name of theirs.
fn by_role(table: &Table, inputs: &[Wanted<'_>], context: &Context<'_>) -> Result<Vec<String>> {
    let (options, mut mappings) = (context.options, Vec::new());
    let roles = [
        (&options.text, Kind::Text, "text"),
        (&options.feature, Kind::Numbers, "numbers"),
        (&options.category, Kind::Categories, "categories"),
    ];
    for (texts, kind, noun) in roles
        .into_iter()
        .filter(|role| !role.0.is_empty() && table.sparse.is_none())
    {
        let columns = texts
            .iter()
            .map(|text| naming::columns_called(&table.names, Some(&table.origins), text));
        let columns = columns.collect::<Result<Vec<_>>>()?.concat();
        let keys: HashSet<_> = table
            .names
            .iter()
            .filter(|_| table.has_header)
            .map(|name| headings::loose_key(name))
            .collect();
        let trained: HashSet<_> = inputs
            .iter()
            .filter(|_| table.has_header)
            .map(|input| headings::loose_key(input.name))
            .collect();
        let of_kind: Vec<_> = inputs
            .iter()
            .filter(|input| input.kind == Some(kind))
            .collect();
        let mut lacking: Vec<_> = of_kind
            .iter()
            .copied()
            .filter(|input| !keys.contains(&headings::loose_key(input.name)))
            .collect();
        let new: Vec<_> = columns
            .iter()
            .filter(|&&column| !trained.contains(&headings::loose_key(&table.names[column])))
            .collect();
        if lacking.is_empty() && new.len() == of_kind.len() {
            lacking = of_kind;
        }
        if !new.is_empty() && new.len() != lacking.len() {
            return Err(Error::new(format!(
                "{} were named as {noun}, but the file lacks {} of that kind",
                count(new.len(), "other column"),
                count(lacking.len(), "training column")
            )));
        }
        mappings.extend(
            lacking
                .into_iter()
                .zip(new)
                .map(|(input, &column)| format!("{}={}", input.name, table.names[column])),
        );
    }
    Ok(mappings)
}

/// A model of one text also takes a text a line, commas and all. None if the text is a table.
fn plain_lines(
    text: &str,
    name: &str,
    expected: &Expected<'_>,
    context: &mut Context<'_>,
) -> Result<Option<Table>> {
    let options = context.options;
    let first = text
        .trim_start()
        .lines()
        .next()
        .unwrap_or_default()
        .trim()
        .trim_matches('"');
    let is_expected = |cell: &str| {
        expected
            .names
            .iter()
            .any(|name| headings::loose_key(name) == headings::loose_key(cell))
    };
    let is_table = |(mark, share): (char, f64)| {
        let rows = delimited::sample(text, mark);
        let is_header = |row| {
            rows.cells(row).any(is_expected)
                || (row == 0 && rows.cells(0).any(headings::is_column_name))
        };
        // In prose a space follows each comma.
        let is_prose = mark != '\t'
            && text
                .split(mark)
                .skip(1)
                .take(200)
                .all(|rest| rest.starts_with([' ', '\n']))
            && !(0..rows.len())
                .all(|row| crate::reading::cell::number::is_number(rows.cell(row, 0)));
        (0..rows.len().min(5)).any(|row| {
            rows.width(row) > 1 && is_header(row) && (!is_prose || rows.cells(row).any(is_expected))
        }) || (share > 0.8 && !is_prose)
    };
    let has_header = options
        .header
        .map_or(is_expected(first), |header| header == Header::Yes);
    let has_fields = match options.delimiter.as_deref() {
        Some(told) => told != "none",
        None => delimited::sniff(text).is_some_and(is_table),
    };
    if has_header || has_fields {
        return Ok(None);
    }
    if options.header.is_none() && headings::is_column_name(first) {
        return Err(Error::new(format!(
            "there is no column {}, and {} could be a header or a row",
            quoted(name),
            quoted(first)
        ))
        .at(1)
        .offer(
            "column",
            format!("{name}={first}"),
            "it is the header of the texts",
        )
        .offer("header", "no", "it is the first text"));
    }
    context.notes.add(format!(
        "There is no column {}, so each line was read as one text.",
        quoted(name)
    ));
    Table::of_lines(text, name, context).map(Some)
}
