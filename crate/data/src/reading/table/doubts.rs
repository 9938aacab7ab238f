//! The safe reading of a column of numbers that is in doubt. A feature is never worth a question.

use crate::columns::{DateOrder, Decimal};
use crate::common::{Result, count, listed, quoted};
use crate::reading::cell::gap::is_gap;
use crate::reading::cell::notation::{Doubt, Fault, NumberCells, Numbers};
use crate::reading::context::Context;

/// With more different words than this among its numbers, a column is text.
const MOST_STRAYS: usize = 50;

/// The numbers, or none if the column had better be text. `line` gives a cell's line.
pub(super) fn read_safely(
    given: NumberCells<'_>,
    may_be_text: bool,
    line: impl Fn(usize) -> usize,
    context: &mut Context<'_>,
) -> Result<Option<Numbers>> {
    let (name, mut cells, mut strays) = (quoted(given.name), given.cells.to_vec(), Vec::new());
    let (mut decimal, mut dates, mut notes) = (given.decimal, given.dates, Vec::new());
    let filled = |cells: &[&str]| cells.iter().filter(|cell| !is_gap(cell)).count();
    let numbers = loop {
        let Fault {
            place,
            doubt,
            error,
        } = match (NumberCells {
            cells: &cells,
            decimal,
            dates,
            ..given
        })
        .read()
        {
            Ok(numbers) => break numbers,
            Err(fault) => fault,
        };
        let cell = cells[place];
        let is_rare = || {
            2 * (filled(&cells) - cells.iter().filter(|other| **other == cell).count())
                >= filled(given.cells)
        };
        // One phrase such as "No rating available" is a gap, however common.
        let is_only_word = strays.is_empty() && !cell.contains(char::is_numeric);
        match doubt {
            // It is in doubt only where a decimal mark would be unusual.
            Doubt::Mark if decimal.is_none() => {
                decimal = Some(if cell.contains(',') {
                    Decimal::Point
                } else {
                    Decimal::Comma
                });
                notes.push((
                    "decimal",
                    format!(
                        "The mark in {} was read as parting thousands, in {name}.",
                        quoted(cell)
                    ),
                ));
            }
            Doubt::Order if dates.is_none() => {
                let (order, first) = if given.habit.has_semicolons {
                    (DateOrder::DayFirst, "day")
                } else {
                    (DateOrder::MonthFirst, "month")
                };
                dates = Some(order);
                notes.push((
                    "dates",
                    format!(
                        "Dates such as {} were read with the {first} first, in {name}.",
                        quoted(cell)
                    ),
                ));
            }
            Doubt::Stray if strays.len() < MOST_STRAYS && (is_only_word || is_rare()) => {
                strays.push(place);
                cells
                    .iter_mut()
                    .filter(|other| **other == cell)
                    .for_each(|other| *other = "");
            }
            _ if may_be_text => {
                context.notes.decided(
                    "category",
                    format!(
                        "Read {name} as text, and not as numbers: {}.",
                        error.at(line(place))
                    ),
                );
                return Ok(None);
            }
            _ => return Err(error.at(line(place))),
        }
    };
    if let Some(&first) = strays.first() {
        let words = strays.iter().map(|&place| given.cells[place]);
        let blanked = count(filled(given.cells) - filled(&cells), "cell");
        notes.push((
            "category",
            format!(
                "Read {} as a missing number in {blanked} of {name}, the first on line {}.",
                listed(words.clone()),
                line(first)
            ),
        ));
        context.gap_words.extend(words.map(String::from));
    }
    notes
        .into_iter()
        .for_each(|(option, note)| context.notes.decided(option, note));
    Ok(Some(numbers))
}
