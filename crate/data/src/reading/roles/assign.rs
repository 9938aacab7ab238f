//! Decides what each column of a table is for.

use super::{indicators, label, others};
use crate::columns::Kind;
use crate::common::{Error, ErrorKind, Result, count, listed, quoted};
use crate::reading::context::Context;
use crate::reading::labels::Lookup;
use crate::reading::table::{Table, naming, orange, profile};
use crate::reading::{Role, headings};

pub(crate) struct Roles {
    pub(crate) of_column: Vec<Role>,
    /// The label columns, top first; or why they could not be settled.
    pub(crate) labels: Result<Vec<usize>>,
}

/// The roles that the options give, the label columns, and each column's shape.
type Found = (Vec<Option<Role>>, Result<Vec<usize>>, Vec<profile::Shape>);

impl Roles {
    /// Takes each role from the options, else from the file's declarations, else from the cells.
    pub(crate) fn assign(
        table: &Table,
        lookup: Option<&Lookup<'_>>,
        context: &mut Context<'_>,
    ) -> Result<Self> {
        let (mut told, labels, shapes) =
            Self::told_and_labels(table, vec![None; table.width()], lookup, context)?;
        if let Ok(columns) = &labels {
            columns
                .iter()
                .for_each(|&column| told[column] = Some(Role::Label));
        }
        Ok(Self {
            of_column: others::roles(table, &shapes, &told, context),
            labels,
        })
    }

    /// The label columns of a table whose `inputs` are known.
    pub(crate) fn labels_beside(
        table: &Table,
        inputs: impl Iterator<Item = usize>,
        lookup: &Lookup<'_>,
        context: &mut Context<'_>,
    ) -> Result<Vec<usize>> {
        let mut told = vec![None; table.width()];
        inputs.for_each(|column| told[column] = Some(Role::Ignore));
        Self::told_and_labels(table, told, Some(lookup), context)?.1
    }

    fn told_and_labels(
        table: &Table,
        mut told: Vec<Option<Role>>,
        lookup: Option<&Lookup<'_>>,
        context: &mut Context<'_>,
    ) -> Result<Found> {
        let options = context.options;
        let mut labels = Vec::new();
        let lists = [
            (&options.feature, Role::Feature),
            (&options.category, Role::Category),
            (&options.text, Role::Text),
            (&options.group, Role::Group),
            (&options.ignore, Role::Ignore),
            (&options.label, Role::Label),
        ];
        for (names, role) in lists {
            // In a sparse file, feature "0" is an index, which its reader has seen to.
            for name in names
                .iter()
                .filter(|name| table.sparse.is_none() || *name != "0")
            {
                for column in naming::columns_called(&table.names, Some(&table.origins), name)? {
                    match told[column].replace(role) {
                        None if role == Role::Label => labels.push(column),
                        Some(other) if other != role => {
                            return Err(ErrorKind::Setting.because(format!(
                                "the column {} was given two roles",
                                quoted(&table.names[column])
                            )));
                        }
                        _ => {}
                    }
                }
            }
        }
        let shapes: Vec<_> = (0..table.width())
            .map(|column| profile::shape(table, column))
            .collect();
        let free: Vec<_> = (0..table.width())
            .filter(|&column| told[column].is_none())
            .collect();
        let declared: Vec<_> = free
            .iter()
            .copied()
            .filter(|&column| table.declared_roles[column] == Some(Role::Label))
            .collect();
        let is_guessed = labels.is_empty() && declared.is_empty();
        let search = label::Search {
            table,
            shapes: &shapes,
            free,
        };
        let labels = match declared.len() {
            _ if !labels.is_empty() => Ok(labels),
            0 => search.run(lookup),
            1 if table.format == orange::FORMAT
                && shapes[declared[0]] == profile::Shape::Fractions =>
            {
                let name = &table.names[declared[0]];
                let error = Error::new(format!(
                    "the class {} is a measurement, and no label",
                    quoted(name)
                ));
                Err(error.offer(
                    "label",
                    name,
                    "take each of its values for a class all the same",
                ))
            }
            _ if indicators::are_indicators(table, &declared) => Ok(declared),
            _ => search.one_reading(&declared),
        };
        if let Ok(columns) = &labels {
            let names = listed(columns.iter().map(|&column| &table.names[column]));
            if indicators::are_indicators(table, columns) {
                context.notes.decided(
                    "label",
                    format!(
                        "Each row's labels were read from {}: {names}.",
                        count(columns.len(), "column") + " of 0 and 1"
                    ),
                );
            } else if is_guessed && columns.len() > 1 {
                context.notes.decided(
                    "label",
                    format!(
                        "The label was read from {}, top first: {names}.",
                        count(columns.len(), "level column")
                    ),
                );
            } else if is_guessed && !headings::is_label(&table.names[columns[0]]) {
                context
                    .notes
                    .decided("label", format!("The label was read from {names}."));
            }
        }
        Ok((told, labels, shapes))
    }

    /// The columns that features come from.
    pub(crate) fn inputs(&self, table: &Table) -> Vec<(usize, Kind)> {
        let kind = |(column, role): (usize, &Role)| match role {
            Role::Feature => Some((column, Kind::Numbers)),
            Role::Category => Some((column, Kind::Categories)),
            Role::Text => Some((column, Kind::Text)),
            Role::Label | Role::Group | Role::Ignore => None,
        };
        self.of_column
            .iter()
            .enumerate()
            .filter_map(kind)
            .chain(table.sparse.as_ref().map(|_| (0, Kind::Sparse)))
            .collect()
    }

    pub(crate) fn groups(&self) -> Vec<usize> {
        (0..self.of_column.len())
            .filter(|&column| self.of_column[column] == Role::Group)
            .collect()
    }
}
