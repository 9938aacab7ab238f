//! Which mark is the decimal one, where 1.038 and 1,038 could each be two numbers.

use super::number::Quantity;
use crate::columns::Decimal;
use crate::common::{Error, quoted};

/// What some numbers show about their decimal mark.
#[derive(Clone, Copy, Default)]
pub(crate) struct Marks {
    /// The numbers that read only with a decimal point, and only with a decimal comma.
    points: usize,
    commas: usize,
    /// The place of the first number that reads both ways, with the mark in it.
    doubtful: Option<(usize, Decimal)>,
    /// The numbers without any mark, and those of them that have two or three digits, or more.
    bare: usize,
    hundreds: usize,
    thousands: usize,
}

/// What the rest of a file shows, and what its format makes likely.
#[derive(Clone, Copy, Default)]
pub(crate) struct Habit {
    pub(crate) shown: Option<Decimal>,
    /// Semicolons part fields where the comma is the decimal mark.
    pub(crate) has_semicolons: bool,
    /// A workbook, JSON and ARFF store numbers with a point, whatever the user's country.
    pub(crate) stores_numbers: bool,
}

impl Marks {
    pub(crate) fn add(&mut self, place: usize, quantity: &Quantity<'_>) {
        let digits = &quantity.digits;
        let Some(last) = digits.rfind(['.', ',']) else {
            self.bare += 1;
            self.hundreds += usize::from(matches!(digits.len(), 2 | 3));
            self.thousands += usize::from(digits.len() > 3);
            return;
        };
        let mark = if digits[last..].starts_with('.') {
            Decimal::Point
        } else {
            Decimal::Comma
        };
        let is_plain = digits.len() - last != 4 && !digits[..last].contains(['.', ',']);
        let reads = |decimal| {
            if is_plain {
                decimal == mark
            } else {
                quantity.value(decimal).is_some()
            }
        };
        match (reads(Decimal::Point), reads(Decimal::Comma)) {
            (true, true) => _ = self.doubtful.get_or_insert((place, mark)),
            (true, false) => self.points += 1,
            _ => self.commas += 1,
        }
    }

    /// The mark that the numbers of these columns prove, if any.
    pub(crate) fn shown_by(columns: &[Self]) -> Option<Decimal> {
        let (points, commas) = columns.iter().fold((0, 0), |(points, commas), marks| {
            (points + marks.points, commas + marks.commas)
        });
        (points + commas > 0).then_some(if points > commas {
            Decimal::Point
        } else {
            Decimal::Comma
        })
    }

    /// The column's mark, if anything shows it; or the place of a number that is in doubt.
    /// `trained` is the mark that the column had in the training data.
    pub(crate) fn decide(
        &self,
        habit: Habit,
        told: Option<Decimal>,
        trained: Option<Decimal>,
    ) -> Result<Option<Decimal>, usize> {
        let own = Self::shown_by(&[*self]);
        let (Some((place, mark)), None) = (self.doubtful, own) else {
            return Ok(own.or(told).or(habit.shown).or(trained));
        };
        // Beside 608, a fraction such as 1.038 is less likely than a thousand.
        let suggests_thousands = self.thousands == 0 && 2 * self.hundreds > self.bare;
        let usual = if habit.has_semicolons {
            Decimal::Comma
        } else {
            Decimal::Point
        };
        match (told, habit.shown, trained) {
            (Some(told), ..) => Ok(Some(told)),
            _ if habit.stores_numbers && mark == Decimal::Point => Ok(Some(mark)),
            (_, Some(shown), _)
                if shown != mark || !suggests_thousands || trained == Some(shown) =>
            {
                Ok(Some(shown))
            }
            (_, None, Some(trained)) if trained == usual || trained == mark => Ok(Some(trained)),
            (_, None, None) if mark == usual && !suggests_thousands => Ok(Some(mark)),
            // Numbers that all have the same three decimals keep their ratios either way.
            (_, None, None) if mark == Decimal::Point && self.bare == 0 => Ok(Some(mark)),
            _ => Err(place),
        }
    }
}

/// The question about a number that reads both ways.
pub(crate) fn ask(cell: &str) -> Error {
    let (name, other) = if cell.contains(',') {
        ("comma", "point")
    } else {
        ("point", "comma")
    };
    Error::new(format!(
        "the {name} in {} could be a decimal mark or part thousands",
        quoted(cell)
    ))
    .offer("decimal", name, "it is a decimal mark")
    .offer("decimal", other, "it parts thousands")
}
