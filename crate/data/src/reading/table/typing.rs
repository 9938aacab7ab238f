//! From a table's text cells to typed columns.

use std::collections::{BTreeMap, HashSet};

use super::{SPARSE_NAME, Table};
use super::{doubts, naming};
use crate::columns::{Column, Decimal, Kind, Trained, Values};
use crate::common::text::{fold, spelling};
use crate::common::{Error, Result, count, listed};
use crate::reading::Role;
use crate::reading::cell::category;
use crate::reading::cell::marks::{Habit, Marks};
use crate::reading::cell::notation::{self, NumberCells, Numbers};
use crate::reading::cell::number::{self};
use crate::reading::cell::unit::PERCENT;
use crate::reading::context::Context;
use crate::reading::notes::Notes;
use crate::reading::options::ReadOptions;

/// A spelling that has less than this share of the commonest one's rows is a slip of the hand.
const SLIP_SHARE: f64 = 0.2;

/// What typing changed, for the notes.
#[derive(Default)]
struct Tally {
    missing: usize,
    infinite: usize,
    has_decimal_commas: bool,
    units: Vec<String>,
    dates: Vec<String>,
    percentages: Vec<String>,
    whole_percentages: Vec<String>,
    recased: Vec<String>,
    twins: Vec<String>,
}

impl Table {
    /// The given rows of each wanted column, as its kind. A sparse column's number is not used.
    /// `trained` is empty, or says of each wanted column how the training data had it.
    pub(crate) fn typed(
        &self,
        wanted: &[(usize, Kind)],
        trained: &[Trained<'_>],
        rows: &[usize],
        context: &mut Context<'_>,
    ) -> Result<Vec<Column>> {
        let numeric = wanted.iter().filter(|(_, kind)| *kind == Kind::Numbers);
        let marks: Vec<_> = numeric
            .map(|&(column, _)| notation::marks(self.column(column)))
            .collect();
        let habit = Habit {
            shown: Marks::shown_by(&marks),
            has_semicolons: self.has_semicolons,
            stores_numbers: self.stores_numbers,
        };
        let (mut columns, mut tally) = (Vec::new(), Tally::default());
        for (place, &(column, kind)) in wanted.iter().enumerate() {
            if kind == Kind::Sparse {
                let sparse = self.sparse.as_ref().ok_or_else(|| {
                    Error::new("the rows must be index:value pairs, as the training rows were")
                })?;
                columns.push(Column::new(
                    SPARSE_NAME,
                    Values::Sparse(rows.iter().map(|&row| sparse[row].clone()).collect()),
                ));
                continue;
            }
            let name = &self.names[column];
            let cells: Vec<_> = rows.iter().map(|&row| self.cell(row, column)).collect();
            columns.push(match kind {
                Kind::Numbers => {
                    let options = context.options;
                    let trained = trained.get(place).copied();
                    let numbers = NumberCells {
                        name,
                        cells: &cells,
                        habit,
                        trained,
                        decimal: options.decimal,
                        dates: options.dates,
                        gaps: &options.missing,
                    };
                    let line = |place: usize| self.line(rows[place]);
                    let numbers = match context.takes_safe_readings {
                        true => doubts::read_safely(
                            numbers,
                            trained.is_none() && !self.is_told_numeric(column, options),
                            line,
                            context,
                        )?,
                        false => Some(
                            numbers
                                .read()
                                .map_err(|fault| fault.error.at(line(fault.place)))?,
                        ),
                    };
                    match numbers {
                        Some(numbers) => {
                            tally.has_decimal_commas |= options.decimal.is_none()
                                && numbers.notation.decimal == Some(Decimal::Comma);
                            tally.numbers(name, numbers)
                        }
                        None => Column::text(name, cells.into_iter().map(String::from).collect()),
                    }
                }
                Kind::Categories => {
                    let mut cells: Vec<_> = cells.into_iter().map(category).collect();
                    if trained.is_empty() {
                        tally.mend_slips(
                            &mut cells,
                            self.declared_roles[column] == Some(Role::Category),
                        );
                    }
                    Column::new(
                        name,
                        Values::Categories(cells.into_iter().map(String::from).collect()),
                    )
                }
                Kind::Text | Kind::Sparse => {
                    Column::text(name, cells.into_iter().map(String::from).collect())
                }
            });
        }
        tally.report(&mut context.notes);
        Ok(columns)
    }

    fn is_told_numeric(&self, column: usize, options: &ReadOptions) -> bool {
        let mut named = options
            .feature
            .iter()
            .filter_map(|text| naming::columns_called(&self.names, Some(&self.origins), text).ok());
        named.any(|columns| columns.contains(&column))
    }
}

impl Tally {
    fn numbers(
        &mut self,
        name: &str,
        Numbers {
            mut values,
            notation,
            keeps_percent,
        }: Numbers,
    ) -> Column {
        self.missing += values.iter().filter(|value| value.is_nan()).count();
        for value in values
            .iter_mut()
            .filter(|value| value.abs() > number::LARGEST)
        {
            (*value, self.infinite) = (f64::NAN, self.infinite + 1);
        }
        match notation.unit.as_str() {
            "" => {}
            PERCENT if keeps_percent => self.whole_percentages.push(name.into()),
            PERCENT => self.percentages.push(name.into()),
            _ if notation.is_date() => self.dates.push(name.into()),
            unit => self.units.push(unit.into()),
        }
        Column {
            notation: Some(notation),
            ..Column::numbers(name, values)
        }
    }

    /// "Red" once among many "red" is a slip. AA, Aa and aa, each common or declared, are three values.
    fn mend_slips(&mut self, cells: &mut [&str], are_declared: bool) {
        let mut rows = BTreeMap::<&str, usize>::new();
        cells
            .iter()
            .for_each(|cell| *rows.entry(cell).or_default() += 1);
        let mut commonest = BTreeMap::<String, &str>::new();
        for (&cell, &number) in &rows {
            let best = commonest.entry(fold(cell)).or_insert(cell);
            if number > rows[best] {
                *best = cell;
            }
        }
        let mended = |(&cell, &number): (&&'_ str, &usize)| {
            let best = commonest[&fold(cell)];
            let is_slip =
                !are_declared && (number == 1 || (number as f64) < SLIP_SHARE * rows[best] as f64);
            (cell.to_owned(), is_slip && best != cell)
        };
        let slips: HashSet<_> = rows
            .iter()
            .map(mended)
            .filter_map(|(cell, is_slip)| is_slip.then_some(cell))
            .collect();
        let mut spellings = HashSet::new();
        for &cell in rows.keys() {
            if slips.contains(cell) {
                self.recased.push(cell.into());
            } else if !spellings.insert(spelling(cell)) && !are_declared {
                self.twins.push(cell.into());
            }
        }
        cells
            .iter_mut()
            .filter(|cell| slips.contains(**cell))
            .for_each(|cell| *cell = commonest[&fold(cell)]);
    }

    fn report(self, notes: &mut Notes) {
        if self.has_decimal_commas {
            notes.decided(
                "decimal",
                "Commas in numbers were read as decimal marks.".into(),
            );
        }
        for (before, items, noun, after) in [
            (
                "Kept apart",
                self.twins,
                "category value",
                " spelled almost like another, which may be a slip",
            ),
            (
                "Merged",
                self.recased,
                "rare category value",
                " with one that differs only in case",
            ),
            (
                "Dropped the unit beside the numbers in",
                self.units,
                "column",
                "",
            ),
            ("Counted dates in days in", self.dates, "column", ""),
            ("Read 45% as 0.45 in", self.percentages, "column", ""),
            (
                "Read 45% as 45, the size that the training values had, in",
                self.whole_percentages,
                "column",
                "",
            ),
        ] {
            if !items.is_empty() {
                notes.add(format!(
                    "{before} {}{after}: {}.",
                    count(items.len(), noun),
                    listed(items)
                ));
            }
        }
        notes.count(
            "Filled",
            self.missing,
            "missing value",
            " with the column's mean over the training rows",
        );
        notes.count("Treated", self.infinite, "infinite value", " as missing");
    }
}
