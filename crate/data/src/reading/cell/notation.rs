//! How one column writes its numbers. Files and rows in memory are both read through this.

use super::date;
use super::gap::is_gap;
use super::marks::{self, Habit, Marks};
use super::number::{self, Quantity};
use super::unit::{self, PERCENT};
use crate::columns::{DateOrder, Decimal, Notation, Trained};
use crate::common::{Error, quoted};

/// One column's cells, and all that bears on reading them.
#[derive(Clone, Copy)]
pub(crate) struct NumberCells<'a> {
    pub(crate) name: &'a str,
    pub(crate) cells: &'a [&'a str],
    pub(crate) habit: Habit,
    pub(crate) trained: Option<Trained<'a>>,
    pub(crate) decimal: Option<Decimal>,
    pub(crate) dates: Option<DateOrder>,
    /// The user's own words for a missing number.
    pub(crate) gaps: &'a [String],
}

pub(crate) struct Numbers {
    /// NaN for a gap. They may be infinite.
    pub(crate) values: Vec<f64>,
    pub(crate) notation: Notation,
    /// Whether 45% was read as 45, since the training values were of that size.
    pub(crate) keeps_percent: bool,
}

/// A cell that stops a column from being read as numbers.
pub(crate) struct Fault {
    pub(crate) place: usize,
    pub(crate) doubt: Doubt,
    pub(crate) error: Error,
}

#[derive(Clone, Copy)]
pub(crate) enum Doubt {
    /// It is no number, or no date.
    Stray,
    /// Its unit is not that of the others.
    Unit,
    /// Its mark may be the decimal one, or part thousands.
    Mark,
    /// Its day may come first, or its month.
    Order,
}

/// What the cells show about their decimal mark.
pub(crate) fn marks<'a>(cells: impl Iterator<Item = &'a str>) -> Marks {
    let mut marks = Marks::default();
    for (place, cell) in cells.enumerate() {
        if let Some(quantity) = Quantity::of(cell) {
            marks.add(place, &quantity);
        }
    }
    marks
}

impl NumberCells<'_> {
    pub(crate) fn read(&self) -> Result<Numbers, Fault> {
        let first = self.filled().next().map_or("", |(_, cell)| cell);
        let is_date = Quantity::of(first).is_none() && date::is_date(first);
        match self.known() {
            Some(known) if known.is_date() => self.dates(),
            None if is_date => self.dates(),
            _ => self.quantities(),
        }
    }

    fn known(&self) -> Option<&Notation> {
        self.trained?.notation
    }

    fn filled(&self) -> impl Iterator<Item = (usize, &str)> + Clone {
        let is_told = |cell: &str| self.gaps.iter().any(|word| word.eq_ignore_ascii_case(cell));
        self.cells
            .iter()
            .copied()
            .enumerate()
            .filter(move |(_, cell)| !is_gap(cell) && !is_told(cell))
    }

    /// A fault that another role for the column would mend, which a trained column cannot have.
    fn fault(&self, place: usize, cause: String, doubt: Doubt) -> Fault {
        let (mut error, cell) = (Error::new(cause), self.cells[place]);
        if self.trained.is_none() {
            error = error
                .offer("category", self.name, "read the column as categories")
                .offer("ignore", self.name, "leave the column out");
        }
        let recurs =
            self.trained.is_some() || self.cells.iter().filter(|other| **other == cell).count() > 1;
        if matches!(doubt, Doubt::Stray) && recurs {
            error = error.offer(
                "missing",
                cell,
                format!("read {} as a missing value", quoted(cell)),
            );
        }
        Fault {
            place,
            doubt,
            error,
        }
    }

    fn misfit(&self, place: usize, noun: &str) -> Fault {
        let (cell, name) = (quoted(self.cells[place]), quoted(self.name));
        let cause = match self.trained {
            Some(_) => format!("{name} needs a {noun}, not {cell}"),
            None => format!("{cell} is not a {noun}, unlike the rest of column {name}"),
        };
        self.fault(place, cause, Doubt::Stray)
    }

    fn dates(&self) -> Result<Numbers, Fault> {
        let both = |cell| {
            [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| date::days(cell, order))
        };
        let shown = self.filled().find_map(|(_, cell)| match both(cell) {
            [Some(_), None] => Some(DateOrder::DayFirst),
            [None, Some(_)] => Some(DateOrder::MonthFirst),
            _ => None,
        });
        let order = shown
            .or(self.dates)
            .or(self.known().and_then(|known| known.dates));
        let mut values = vec![f64::NAN; self.cells.len()];
        for (place, cell) in self.filled() {
            values[place] = match (order, both(cell)) {
                (Some(DateOrder::MonthFirst), [_, days]) | (Some(_), [days, _]) => days,
                (None, [one, other]) if one == other => one,
                (None, _) => {
                    let error = Error::new(format!(
                        "the date {} could have its day or its month first",
                        quoted(cell)
                    ))
                    .offer("dates", "day-first", "01/02/2024 is the 1st of February")
                    .offer(
                        "dates",
                        "month-first",
                        "01/02/2024 is the 2nd of January",
                    );
                    return Err(Fault {
                        place,
                        doubt: Doubt::Order,
                        error,
                    });
                }
            }
            .ok_or_else(|| self.misfit(place, "date"))?;
        }
        let notation = Notation {
            unit: Notation::DATE.into(),
            decimal: None,
            dates: order,
        };
        Ok(Numbers {
            values,
            notation,
            keeps_percent: false,
        })
    }

    fn quantities(&self) -> Result<Numbers, Fault> {
        let mut marks = Marks::default();
        let mut quantities = Vec::new();
        for (place, cell) in self.filled() {
            let quantity = Quantity::of(cell).ok_or_else(|| self.misfit(place, "number"))?;
            marks.add(place, &quantity);
            quantities.push((place, quantity));
        }
        let decimal = marks
            .decide(
                self.habit,
                self.decimal,
                self.known().and_then(|known| known.decimal),
            )
            .map_err(|place| Fault {
                place,
                doubt: Doubt::Mark,
                error: marks::ask(self.cells[place]),
            })?;
        let unit = self.unit(&quantities)?;
        let mut values = vec![f64::NAN; self.cells.len()];
        for (place, quantity) in &quantities {
            values[*place] = quantity
                .value(decimal.unwrap_or(Decimal::Point))
                .ok_or_else(|| self.misfit(*place, "number"))?;
        }
        let places = |has_unit: bool| {
            quantities
                .iter()
                .filter(move |(_, quantity)| quantity.unit.is_empty() != has_unit)
                .map(|(place, _)| *place)
        };
        let was_percent = self.known().is_some_and(|known| known.unit == PERCENT);
        // Whether these values are nearer to the training values as they stand than as hundredths.
        let fits_whole = |has_unit, magnitude: f64| {
            let (sum, number) = places(has_unit).fold((0.0, 0.0), |(sum, number), place| {
                (sum + values[place].abs(), number + 1.0)
            });
            sum <= 10.0 * magnitude * number
        };
        let keeps_percent = unit == PERCENT
            && !was_percent
            && self.trained.is_some_and(|trained| {
                trained.magnitude > 1.0 || fits_whole(true, trained.magnitude / 2.0)
            });
        if (unit == PERCENT || was_percent) && !keeps_percent && !self.habit.stores_numbers {
            let most = self
                .trained
                .map_or(1.0, |trained| (3.0 * trained.magnitude).max(1.0));
            if let Some(place) = places(false).find(|&place| values[place].abs() > most) {
                let (name, cell) = (quoted(self.name), self.cells[place]);
                let cause = format!(
                    "{name} holds percentages, in which 45% is 0.45; write {} with its % sign",
                    quoted(cell)
                );
                return Err(self.fault(place, cause, Doubt::Unit));
            }
        }
        if unit == PERCENT && !keeps_percent {
            places(true).for_each(|place| values[place] = number::shifted(values[place], -2));
        }
        Ok(Numbers {
            values,
            notation: Notation {
                unit,
                decimal,
                dates: None,
            },
            keeps_percent,
        })
    }

    /// The one unit that the numbers have. They cannot be compared if they have several.
    fn unit(&self, quantities: &[(usize, Quantity<'_>)]) -> Result<String, Fault> {
        let trained = self
            .known()
            .map(|known| known.unit.clone())
            .filter(|unit| !unit.is_empty());
        let mut written = quantities
            .iter()
            .filter(|(_, quantity)| !quantity.unit.is_empty());
        let Some((place, first)) = written.next() else {
            return Ok(String::new());
        };
        let (unit, name) = (unit::canonical(first.unit), quoted(self.name));
        let bare = quantities
            .iter()
            .filter(|(_, quantity)| quantity.unit.is_empty() && quantity.digits != "0")
            .count();
        // Beside bare numbers, the k of 1.2k is a thousand, and the "more" of "5more" is no unit.
        let is_droppable =
            unit::is_currency(&unit) || unit == PERCENT || trained.as_ref() == Some(&unit);
        if trained.as_ref().is_some_and(|trained| *trained != unit) {
            let cause = format!(
                "{name} was in {} in the training data, unlike {}",
                quoted(&trained.unwrap_or_default()),
                quoted(self.cells[*place])
            );
            return Err(self.fault(*place, cause, Doubt::Unit));
        }
        if !is_droppable
            && (bare > 0
                || (self.trained.is_some()
                    && trained.is_none()
                    && !first.is_spaced
                    && (!unit::is_known(&unit) || unit == "m")))
        {
            return Err(self.misfit(*place, "number"));
        }
        match written
            .find(|(_, other)| other.unit != first.unit && unit::canonical(other.unit) != unit)
        {
            Some((other, _)) => {
                let (one, another) = (quoted(self.cells[*place]), quoted(self.cells[*other]));
                Err(self.fault(
                    *other,
                    format!("{name} mixes units, as in {one} and {another}; convert them to one"),
                    Doubt::Unit,
                ))
            }
            None => Ok(unit),
        }
    }
}
