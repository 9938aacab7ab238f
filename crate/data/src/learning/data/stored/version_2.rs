//! The second layout of stored data: the first, then the schema and the columns for show.
//! Its fields and variants, and their order, never change.

use std::collections::HashMap;
use std::sync::Arc;

use serde::Deserialize;

use super::version_1;
use crate::columns::Values;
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
    let (imported, rest) = version_1::read(body)?;
    let (schema, shown): (Schema, Shown) = postcard::from_bytes(rest).ok()?;
    Some(Imported {
        schema: schema.into(),
        shown,
        ..imported
    })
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
