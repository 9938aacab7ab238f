//! The second layout of stored data: the first, then the schema and the columns for show.
//! Its fields and variants, and their order, never change.

use std::collections::HashMap;
use std::sync::Arc;

use serde::Deserialize;

use super::version_1;
use crate::columns::{Values, Written};
use crate::common::text::fold;
use crate::learning::Imported;

#[derive(Deserialize)]
struct Schema {
    notations: Vec<Option<Notation>>,
    width: usize,
    places: Vec<usize>,
    labels: Vec<(String, usize)>,
    has_indicators: bool,
    codes: Vec<(String, String)>,
    missing: Vec<String>,
    path_separator: Option<String>,
    label_separator: Option<String>,
}

#[derive(Deserialize)]
struct Notation {
    unit: String,
    decimal: Option<Decimal>,
    dates: Option<DateOrder>,
}

#[derive(Deserialize)]
enum Decimal {
    Point,
    Comma,
}

#[derive(Deserialize)]
enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// For the rows and the test rows, each column's name and cells.
type Shown = [Vec<(String, Vec<String>)>; 2];

pub(super) fn read(body: &[u8]) -> Option<Imported> {
    let (mut imported, rest) = with_schema(body)?;
    let shown: Shown = postcard::from_bytes(rest).ok()?;
    let files = [Some(&imported.rows), imported.test.as_ref()];
    for ((rows, columns), written) in files
        .into_iter()
        .flatten()
        .zip(shown)
        .zip(&mut imported.written)
    {
        let names = Vec::from_iter(columns.iter().map(|column| column.0.clone()));
        let mut kept = Written::new(names, Vec::from_iter(0..columns.len()), Vec::new());
        for (row, &number) in rows.numbers.iter().enumerate() {
            let cells = columns
                .iter()
                .map(|(_, cells)| cells.get(row).map_or("", String::as_str));
            kept.push(number, &Vec::from_iter(cells));
        }
        *written = kept.into();
    }
    Some(imported)
}

/// The data up to its schema, and the bytes that follow.
pub(super) fn with_schema(body: &[u8]) -> Option<(Imported, &[u8])> {
    let (imported, rest) = version_1::read(body)?;
    let (schema, rest): (Schema, _) = postcard::take_from_bytes(rest).ok()?;
    Some((
        Imported {
            schema: schema.into(),
            ..imported
        },
        rest,
    ))
}

impl From<Schema> for crate::columns::Schema {
    fn from(schema: Schema) -> Self {
        let notations = schema.notations.into_iter();
        Self {
            notations: notations.map(|notation| notation.map(Into::into)).collect(),
            width: schema.width,
            places: schema.places,
            labels: schema.labels,
            has_indicators: schema.has_indicators,
            codes: schema.codes,
            missing: schema.missing,
            path_separator: schema.path_separator,
            label_separator: schema.label_separator,
        }
    }
}

impl From<Notation> for crate::columns::Notation {
    fn from(notation: Notation) -> Self {
        Self {
            unit: notation.unit,
            decimal: notation.decimal.map(|decimal| match decimal {
                Decimal::Point => crate::columns::Decimal::Point,
                Decimal::Comma => crate::columns::Decimal::Comma,
            }),
            dates: notation.dates.map(|order| match order {
                DateOrder::DayFirst => crate::columns::DateOrder::DayFirst,
                DateOrder::MonthFirst => crate::columns::DateOrder::MonthFirst,
            }),
        }
    }
}

/// In the first version, categories that differed only in case were one feature. They stay so, by
/// taking the first of their spellings.
pub(super) fn migrated(mut imported: Imported) -> Imported {
    for place in 0..imported.rows.columns.len() {
        let mut spellings = HashMap::new();
        let all = [Some(&mut imported.rows), imported.test.as_mut()];
        for column in all
            .into_iter()
            .flatten()
            .filter_map(|rows| Arc::make_mut(rows).columns.get_mut(place))
        {
            if let Values::Categories(cells) = &mut column.values {
                for cell in cells {
                    *cell = spellings.entry(fold(cell)).or_insert(cell.clone()).clone();
                }
            }
        }
    }
    imported
}
