//! Tells a column of measurements that are not bare numbers from a column of names.

use std::collections::HashSet;

use crate::reading::cell::gap::is_gap;
use crate::reading::cell::number::{Quantity, is_number, without_zero_fraction};
use crate::reading::cell::{date, unit};
use crate::reading::headings;

/// A column with no more values than this may be categories, even if they look like numbers.
const MOST_CATEGORIES: usize = 12;
/// With more than this many, the words beside numbers are not units.
const MOST_UNITS: usize = 4;

/// Whether the cells are dates. With short years they could be codes, unless the heading says not.
pub(super) fn holds_dates(heading: &str, cells: &[&str]) -> bool {
    let has_long_year = |cell: &str| {
        cell.split(|letter: char| !letter.is_ascii_digit())
            .any(|digits| digits.len() == 4)
    };
    let is_clear = |cell: &str| {
        has_long_year(cell)
            || cell.contains(char::is_alphabetic)
            || cell.matches(':').count() > 1
            || headings::mentions_time(heading)
    };
    let dates = cells
        .iter()
        .filter(|cell| date::is_date(cell) && is_clear(cell))
        .count();
    dates > 0 && dates * 10 >= cells.len() * 9
}

/// Whether the cells are numbers with a unit, and not names such as "Level 2" or "4G".
pub(super) fn holds_quantities(cells: &[&str]) -> bool {
    let quantities: Vec<_> = cells.iter().filter_map(|cell| Quantity::of(cell)).collect();
    let written = || {
        quantities
            .iter()
            .filter(|quantity| !quantity.unit.is_empty())
    };
    let units: HashSet<_> = written().map(|quantity| quantity.unit).collect();
    let has_fractions = quantities
        .iter()
        .any(|quantity| quantity.digits.contains(['.', ',']));
    let has_many_values = cells.iter().collect::<HashSet<_>>().len() > MOST_CATEGORIES;
    let is_credible = |quantity: &Quantity<'_>| {
        let is_capital = quantity.unit.len() == 1 && quantity.unit.starts_with(char::is_uppercase);
        let is_code =
            quantity.unit.len() == 3 && quantity.unit.bytes().all(|byte| byte.is_ascii_uppercase());
        let unit = unit::canonical(quantity.unit);
        match (quantity.is_unit_first, quantity.is_spaced) {
            (true, is_spaced) => {
                quantity.unit.contains(unit::is_currency_sign)
                    || (unit::is_currency(&unit) && (is_spaced || has_fractions || is_code))
                    || (is_spaced && has_fractions)
            }
            (false, true) => true,
            (false, false) => {
                has_fractions
                    || (unit::is_known(&unit) && !is_capital)
                    || (has_many_values && units.len() == 1)
            }
        }
    };
    let are_known = units
        .iter()
        .all(|written| unit::is_known(&unit::canonical(written)));
    let is_whole = quantities.len() == cells.len()
        || ((are_known || has_many_values) && quantities.len() * 10 >= cells.len() * 8);
    let is_uniform = units.len() == 1 && written().count() * 2 > quantities.len();
    is_whole
        && written().all(is_credible)
        && (is_uniform
            || ((1..=MOST_UNITS).contains(&units.len())
                && (has_many_values || (are_known && has_fractions))))
}

/// Whether the cells are measurements in two units at once, such as "1h 6m", 5'1" or 2:45.
pub(crate) fn holds_compounds(cells: &[&str]) -> bool {
    let is_compound = |cell: &&str| {
        let marks = cell
            .split(|letter: char| letter.is_ascii_digit())
            .map(str::trim);
        let marks: Vec<_> = marks.filter(|mark| !mark.is_empty()).collect();
        let is_unit = |mark: &&str| {
            ["'", "\"", "d", "s", "ft"].contains(mark) || unit::is_known(&unit::canonical(mark))
        };
        cell.starts_with(|first: char| first.is_ascii_digit())
            && (marks == [":"] || (marks.len() > 1 && marks.iter().all(is_unit)))
    };
    cells.iter().filter(|cell| is_compound(cell)).count() * 2 > cells.len()
}

/// Whether many different numbers stand beside a word or two, which then mark gaps or faults.
pub(super) fn holds_numbers_and_gaps(cells: &[&str]) -> bool {
    let (numbers, words): (HashSet<&str>, HashSet<&str>) =
        cells.iter().partition(|cell| is_number(cell));
    let has_fractions = numbers
        .iter()
        .any(|number| without_zero_fraction(number).contains(['.', ',']));
    let is_marked = words.iter().all(|word| is_gap(word));
    let is_measured = numbers.len() > MOST_CATEGORIES
        || (has_fractions && numbers.len() > words.len() * 2)
        || (is_marked
            && numbers.len() > 1
            && numbers.len() * 2 > cells.iter().filter(|cell| is_number(cell)).count());
    is_measured && (is_marked || words.len() <= 2)
}
