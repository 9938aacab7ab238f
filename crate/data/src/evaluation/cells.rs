//! Rows as the user gave them, to show beside their predictions.

use crate::columns::{Column, Kind, Values};
use crate::common::excerpt;
use crate::learning::Imported;

/// This many columns that are mostly 0 are a bag of words, which reads better as its words.
const LEAST_COLUMNS_IN_A_BAG: usize = 100;
const FULLEST_BAG: f64 = 0.25;
/// A column that is no input may be very large.
const LONGEST_SHOWN: usize = 80;
const ROWS_TO_JUDGE: usize = 20;

/// Where a shown column's cells come from.
#[derive(Clone, Copy)]
pub(super) enum Origin {
    /// The column at this place in the data file.
    Shown(usize),
    Input(usize),
    /// The names of the numeric inputs that are not 0.
    Bag,
}

fn numbers(column: &Column) -> Option<&[f64]> {
    match &column.values {
        Values::Numbers(cells) => Some(cells),
        _ => None,
    }
}

impl Imported {
    /// Whether test rows are held out from the one file.
    pub fn is_split(&self) -> bool {
        self.test.is_none()
    }

    /// The columns to show, each with its heading: texts first, and what the models do not read last.
    pub(super) fn shown_columns(&self) -> Vec<(String, Origin)> {
        let (inputs, written) = (&self.rows.columns, &self.written[0]);
        let shown = || {
            written
                .shown
                .iter()
                .map(|&place| (&written.names[place], place))
        };
        let numeric = || inputs.iter().filter_map(numbers);
        let sample = || numeric().flat_map(|cells| cells.iter().take(ROWS_TO_JUDGE));
        let is_bag = numeric().count() >= LEAST_COLUMNS_IN_A_BAG
            && (sample().filter(|&&value| value != 0.0).count() as f64)
                < FULLEST_BAG * sample().count() as f64;
        let is_listed = |column: &Column| {
            !(is_bag && numbers(column).is_some()) && shown().all(|(name, _)| *name != column.name)
        };
        let listed = inputs
            .iter()
            .enumerate()
            .filter(|(_, column)| is_listed(column));
        let input = |(place, column): (usize, &Column)| (column.name.clone(), Origin::Input(place));
        let is_text = |(_, column): &(usize, &Column)| column.kind() == Kind::Text;
        (listed.clone().filter(is_text).map(input))
            .chain(is_bag.then(|| ("columns that are not 0".into(), Origin::Bag)))
            .chain(listed.filter(|column| !is_text(column)).map(input))
            .chain(shown().map(|(name, place)| (name.clone(), Origin::Shown(place))))
            .collect()
    }

    /// One cell of the row with this number in its file, if it has a value. Without
    /// `with_numbers` a number has none, which is much quicker.
    pub(super) fn cell(
        &self,
        origin: Origin,
        is_test: bool,
        number: usize,
        with_numbers: bool,
    ) -> Option<String> {
        let rows = self.test.as_ref().filter(|_| is_test).unwrap_or(&self.rows);
        let row = rows.numbers.binary_search(&number).ok()?;
        let word = |column: &Column| match numbers(column)?[row] {
            1.0 => Some(column.name.clone()),
            count => (count.abs() > 0.0).then(|| format!("{}×{count}", column.name)),
        };
        Some(match origin {
            Origin::Shown(place) => {
                let (name, own) = (
                    &self.written[0].names[place],
                    &self.written[usize::from(is_test)],
                );
                let place = own.names.iter().position(|other| other == name)?;
                excerpt(own.cells(number).nth(place)?, LONGEST_SHOWN)
            }
            Origin::Bag => rows
                .columns
                .iter()
                .filter_map(word)
                .collect::<Vec<_>>()
                .join(" "),
            Origin::Input(place) => {
                let column = &rows.columns[place];
                let is_wanted =
                    with_numbers || matches!(column.kind(), Kind::Categories | Kind::Text);
                is_wanted.then(|| column.plain_cell(row))?
            }
        })
    }
}
