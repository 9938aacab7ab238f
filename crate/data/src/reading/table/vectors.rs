//! Spreads a vector in one cell over a column for each of its numbers.

use super::expected::Expected;
use super::{Grid, Table, naming};
use crate::common::{Error, Result, count, quoted};
use crate::reading::cell::gap::is_missing;
use crate::reading::cell::list::vector;
use crate::reading::cell::number::is_number;
use crate::reading::context::Context;
use crate::reading::headings;
use crate::reading::roles::role::Role;

impl Table {
    /// The columns are named as those of a JSON list are: `embedding.1`, `embedding.2` and so on.
    pub(super) fn with_vectors_spread(
        mut self,
        expected: &Expected<'_>,
        context: &mut Context<'_>,
    ) -> Result<Self> {
        let options = context.options;
        let told = [
            &options.label,
            &options.text,
            &options.category,
            &options.group,
            &options.ignore,
        ];
        let is_told = |column: usize| {
            let mut named = told
                .iter()
                .copied()
                .flatten()
                .filter_map(|text| naming::columns_called(&self.names, None, text).ok());
            named.any(|columns| columns.contains(&column))
        };
        let (mut lengths, mut broken) = (vec![None; self.width()], Vec::new());
        for (column, name) in self.names.iter().enumerate() {
            let first = self
                .column(column)
                .find(|cell| !is_missing(cell))
                .unwrap_or_default();
            let is_wanted = || match expected.is_follower {
                true => {
                    expected.names.contains(format!("{name}.1").as_str())
                        || (!self.has_header
                            && expected.names.iter().any(|name| name.ends_with(".1")))
                }
                false => {
                    !headings::mentions_label(name)
                        && !headings::is_path(name)
                        && !headings::is_id(name)
                        && !is_told(column)
                }
            };
            if !is_number(first)
                && vector(first).is_some()
                && self.declared_roles[column].is_none()
                && is_wanted()
            {
                match self.vector_length(column) {
                    Ok(length) => lengths[column] = length,
                    Err(error) if expected.is_follower => return Err(error),
                    Err(error) => {
                        broken.push((column, format!("Left out {}: {error}.", quoted(name))))
                    }
                }
            }
        }
        for (column, note) in broken {
            self.declared_roles[column] = Some(Role::Ignore);
            context.notes.decided("text", note);
        }
        if lengths.iter().all(Option::is_none) {
            return Ok(self);
        }
        self.check_widths(0)?;
        let mut grid = Grid::new(context.limits);
        for row in 0..self.len() {
            for (column, length) in lengths.iter().enumerate() {
                let cell = self.cell(row, column);
                let numbers = length
                    .and_then(|_| vector(cell))
                    .map_or(vec![cell], |(numbers, _)| numbers);
                (0..length.unwrap_or(1))
                    .for_each(|place| grid.push(numbers.get(place).unwrap_or(&"")));
            }
            grid.keep_row(self.line(row))?;
            context.limits.check_bytes(
                "with their vectors spread out, the rows are at least",
                grid.bytes(),
                context.limits.unpacked_bytes,
            )?;
        }
        let (mut names, mut origins) = (Vec::new(), Vec::new());
        for (column, (name, length)) in self.names.iter().zip(lengths).enumerate() {
            match length {
                Some(length) => {
                    names.extend((1..=length).map(|place| format!("{name}.{place}")));
                    context.notes.decided(
                        "text",
                        format!(
                            "Read {} as a vector of {}.",
                            quoted(name),
                            count(length, "number")
                        ),
                    );
                }
                None => names.push(name.clone()),
            }
            origins.resize(names.len(), column);
        }
        let spread = |columns: &[usize]| {
            (0..origins.len())
                .filter(|&column| columns.contains(&origins[column]))
                .collect()
        };
        Ok(Self {
            declared_roles: origins
                .iter()
                .map(|&column| self.declared_roles[column])
                .collect(),
            annotations: spread(&self.annotations),
            strings: spread(&self.strings),
            origins,
            has_header: self.has_header,
            ends_with_class: self.ends_with_class,
            has_semicolons: self.has_semicolons,
            is_parted_by_spaces: self.is_parted_by_spaces,
            stores_numbers: self.stores_numbers,
            has_joined_lists: self.has_joined_lists,
            has_measured_class: self.has_measured_class,
            sparse: self.sparse.take(),
            hierarchy: self.hierarchy.take(),
            ..Self::named(grid, names, self.format)
        }
        .spread_from(self))
    }

    fn spread_from(self, unspread: Self) -> Self {
        Self {
            unspread: Some(unspread.into()),
            ..self
        }
    }

    /// The length of the column's vectors. Lists of whole numbers that differ in length are no vectors.
    fn vector_length(&self, column: usize) -> Result<Option<usize>> {
        let (mut length, mut is_sure) = (None, false);
        for (row, cell) in self
            .column(column)
            .enumerate()
            .filter(|(_, cell)| !is_missing(cell))
        {
            let (numbers, is_bracketed) = vector(cell).unwrap_or_default();
            is_sure |= is_bracketed && numbers.iter().any(|number| number.contains('.'));
            let (name, expected) = (&self.names[column], *length.get_or_insert(numbers.len()));
            let fault = match numbers.len() {
                _ if numbers.contains(&"...") => {
                    "was cut short with \"...\" when it was saved".into()
                }
                found if found == expected => continue,
                found => format!(
                    "has {}, but the first has {expected}",
                    count(found, "number")
                ),
            };
            let error =
                Error::new(format!("this vector in {} {fault}", quoted(name))).at(self.line(row));
            return if is_sure { Err(error) } else { Ok(None) };
        }
        Ok(length)
    }
}
