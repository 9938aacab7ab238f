//! Which of a table's columns are used, and the rows that they make.

use std::collections::HashMap;

use crate::columns::{Column, Kind, Rows, Trained, Values};
use crate::common::Result;
use crate::reading::Role;
use crate::reading::context::Context;
use crate::reading::labels::{LabelColumns, Labelled};
use crate::reading::roles::Roles;
use crate::reading::table::Table;
use crate::reading::table::matching::Wanted;

pub(crate) struct Layout {
    pub(crate) labels: LabelColumns,
    pub(crate) inputs: Vec<(usize, Kind)>,
    pub(crate) groups: Vec<usize>,
}

impl Layout {
    /// The inputs that are columns of the table, which sparse pairs are not.
    pub(crate) fn dense(&self) -> impl Iterator<Item = (usize, Kind)> {
        self.inputs
            .iter()
            .copied()
            .filter(|input| input.1 != Kind::Sparse)
    }

    /// Takes on the kinds that the `rows` were given, where a column of numbers proved to be none.
    pub(crate) fn follow(&mut self, rows: &Rows, roles: &mut Roles) {
        for ((place, kind), column) in self.inputs.iter_mut().zip(&rows.columns) {
            if *kind != column.kind() {
                (*kind, roles.of_column[*place]) = (column.kind(), Role::Text);
            }
        }
    }

    /// A row may end early only where its path does.
    pub(crate) fn check(&self, table: &Table) -> Result<()> {
        let labels = &self.labels.places[..if self.labels.are_indicators {
            self.labels.places.len()
        } else {
            1
        }];
        let needed = self
            .dense()
            .map(|input| input.0)
            .chain(labels.iter().copied());
        table.check_widths(needed.max().map_or(0, |last| last + 1))
    }

    /// The same columns in a test file, which take the names that they have in the training file.
    pub(crate) fn within(
        &self,
        leader: &Table,
        follower: &mut Table,
        mappings: &[String],
    ) -> Result<Self> {
        let is_aligned = follower.width() == leader.width();
        let columns = self.dense().map(|(column, kind)| (column, Some(kind)));
        let columns = columns.chain(self.labels.places.iter().map(|&column| (column, None)));
        let wanted = |(column, kind): (usize, _)| Wanted {
            name: &leader.names[column],
            kind,
            place: is_aligned.then_some(column),
        };
        let wanted: Vec<_> = columns.map(wanted).collect();
        let mut places = follower.locate(&wanted, mappings)?;
        for (wanted, &place) in wanted.iter().zip(&places) {
            follower.names[place] = wanted.name.into();
        }
        let labels = LabelColumns {
            places: places.split_off(self.dense().count()),
            ..self.labels
        };
        let inputs = places
            .into_iter()
            .chain([0])
            .zip(self.inputs.iter().map(|input| input.1))
            .collect();
        // A test file need not have the groups, but if it does, its intervals heed them.
        let group = |&column: &usize| {
            follower
                .names
                .iter()
                .position(|name| *name == leader.names[column])
        };
        let layout = Self {
            labels,
            inputs,
            groups: self
                .groups
                .iter()
                .map(group)
                .collect::<Option<_>>()
                .unwrap_or_default(),
        };
        layout.check(follower).map(|()| layout)
    }

    /// The labelled rows, without their labels. A test file's are typed as the `trained` columns were.
    pub(crate) fn rows(
        &self,
        table: &Table,
        labelled: &Labelled,
        trained: &[Column],
        context: &mut Context<'_>,
    ) -> Result<Rows> {
        let mut known = HashMap::new();
        let mut group = |&row: &usize| {
            let cells: Vec<_> = self
                .groups
                .iter()
                .map(|&column| table.cell(row, column))
                .collect();
            // A row without a group is a group of its own.
            let key = (
                cells.iter().all(|cell| cell.is_empty()).then_some(row),
                cells,
            );
            let next = known.len() as u32;
            *known.entry(key).or_insert(next)
        };
        let trained: Vec<_> = trained
            .iter()
            .map(|column| Trained {
                notation: column.notation.as_ref(),
                magnitude: magnitude(column),
            })
            .collect();
        Ok(Rows {
            columns: table.typed(&self.inputs, &trained, &labelled.rows, context)?,
            labels: Vec::new(),
            groups: (!self.groups.is_empty())
                .then(|| labelled.rows.iter().map(&mut group).collect()),
            numbers: labelled.rows.iter().map(|row| row + 1).collect(),
        })
    }
}

/// The root mean square of a column's numbers.
fn magnitude(column: &Column) -> f64 {
    let Values::Numbers(values) = &column.values else {
        return 0.0;
    };
    let squares = || {
        values
            .iter()
            .filter(|value| !value.is_nan())
            .map(|value| value * value)
    };
    (squares().sum::<f64>() / squares().count().max(1) as f64).sqrt()
}
