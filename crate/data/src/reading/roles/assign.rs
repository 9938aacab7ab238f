//! Decides what each column of a table is for.

use super::{indicators, label, others};
use crate::columns::Kind;
use crate::common::{Error, ErrorKind, Result, count, listed, quoted};
use crate::reading::annotations;
use crate::reading::context::Context;
use crate::reading::labels::Lookup;
use crate::reading::table::{Table, naming, profile};
use crate::reading::{ReadOptions, Role, headings};

pub(crate) struct Roles {
    pub(crate) of_column: Vec<Role>,
    /// The label columns, top first; or why they could not be settled.
    pub(crate) labels: Result<Vec<usize>>,
    /// Whether neither the user nor the file's format said which they are.
    pub(crate) is_guessed: bool,
}

impl Roles {
    /// Takes each role from the options, else from the file's declarations, else from the cells.
    pub(crate) fn assign(
        table: &Table,
        lookup: Option<&Lookup<'_>>,
        context: &mut Context<'_>,
    ) -> Result<Self> {
        let (mut told, shapes) = (vec![None; table.width()], shapes(table));
        let (labels, is_guessed) = label_columns(table, &shapes, &mut told, lookup, context)?;
        labels
            .iter()
            .flatten()
            .for_each(|&column| told[column] = Some(Role::Label));
        Ok(Self {
            of_column: others::roles(table, &shapes, &told, context),
            labels,
            is_guessed,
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
        label_columns(table, &shapes(table), &mut told, Some(lookup), context)?.0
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

fn shapes(table: &Table) -> Vec<profile::Shape> {
    (0..table.width())
        .map(|column| profile::shape(table, column))
        .collect()
}

/// Fills in the roles that the options give, and returns their label columns in order.
fn tell(table: &Table, told: &mut [Option<Role>], options: &ReadOptions) -> Result<Vec<usize>> {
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
                        let name = quoted(&table.names[column]);
                        return Err(ErrorKind::Setting
                            .because(format!("the column {name} was given two roles")));
                    }
                    _ => {}
                }
            }
        }
    }
    Ok(labels)
}

/// Those that the options name, else the file's format, else a guess; and whether it was a guess.
fn label_columns(
    table: &Table,
    shapes: &[profile::Shape],
    told: &mut [Option<Role>],
    lookup: Option<&Lookup<'_>>,
    context: &mut Context<'_>,
) -> Result<(Result<Vec<usize>>, bool)> {
    let named = tell(table, told, context.options)?;
    let by_products = annotations::by_products(table);
    let free = Vec::from_iter(
        (0..table.width())
            .filter(|column| told[*column].is_none() && !by_products.contains(column)),
    );
    let declared = Vec::from_iter(free.iter().copied().filter(|&column| {
        table.declared_roles[column] == Some(Role::Label)
            || annotations::chosen_options(table) == Some(column)
    }));
    let is_guessed = named.is_empty() && declared.is_empty();
    let search = label::Search {
        table,
        shapes,
        free,
        lookup,
    };
    let labels = match declared[..] {
        _ if !named.is_empty() => Ok(named),
        [] => search.run(),
        [column] if table.has_measured_class => {
            let name = &table.names[column];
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
        _ => search.one_reading(&declared, true),
    };
    if let Ok(columns) = &labels {
        let (names, number) = (
            listed(columns.iter().map(|&column| &table.names[column])),
            columns.len(),
        );
        let note = match columns[..] {
            _ if indicators::are_indicators(table, columns) => Some(format!(
                "Each row's labels were read from {} of 0 and 1: {names}.",
                count(number, "column")
            )),
            _ if !is_guessed => None,
            [only] => (!headings::is_label(&table.names[only]))
                .then(|| format!("The label was read from {names}.")),
            _ => Some(format!(
                "The label was read from {}, top first: {names}.",
                count(number, "level column")
            )),
        };
        note.into_iter()
            .for_each(|note| context.notes.decided("label", note));
    }
    Ok((labels, is_guessed))
}
