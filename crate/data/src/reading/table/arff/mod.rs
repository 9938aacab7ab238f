//! ARFF, with the class attributes of Clus, MEKA and Mulan.

mod header;
mod values;

use std::ops::Range;

use super::expected::Expected;
use super::{Grid, Hierarchy, Table, naming};
use crate::columns::SparseRow;
use crate::common::text::numbered_lines;
use crate::common::{Error, Result, count, listed, quoted};
use crate::reading::Role;
use crate::reading::cell::pairs::{SparseRepairs, sparse_value};
use crate::reading::context::Context;
use header::{Attribute, Header, Type};
use values::{DIALECTS, Dialect, Values};

/// More 0/1 attributes than this at the end of a sparse file are words, and not labels.
const MOST_UNNAMED_LABELS: usize = 500;

pub(super) fn read(
    text: &str,
    expected: &Expected<'_>,
    context: &mut Context<'_>,
) -> Result<Table> {
    let lines = numbered_lines(text).map(|(number, line)| (number, line.trim()));
    let mut lines = lines.filter(|(_, line)| !line.starts_with('%'));
    let header = Header::read(&mut lines.by_ref().filter(|(_, line)| !line.starts_with('#')))?;
    let (attributes, meka_labels) = (&header.attributes, header.meka_labels()?);
    // Only % starts a comment, but a line with # that cannot be a row was meant as one.
    let is_remark = |line: &str| {
        line.starts_with('#')
            && !row(line, attributes, 0).is_ok_and(|row| {
                row.values
                    .iter()
                    .all(|(place, value)| attributes[*place].could_be(value))
            })
    };
    context.notes.count(
        "Skipped",
        lines.clone().filter(|(_, line)| is_remark(line)).count(),
        "comment",
        " with # among the rows",
    );
    let lines = lines.filter(|(_, line)| !is_remark(line));
    let hierarchy = attributes
        .iter()
        .rev()
        .find_map(|attribute| match &attribute.kind {
            Type::Hierarchical(classes) if !expected.is_follower && !classes.is_empty() => {
                Some(Hierarchy {
                    line: attribute.line,
                    classes: classes.clone(),
                    has_path_labels: lines.clone().any(|(_, line)| line.contains('/')),
                })
            }
            _ => None,
        });
    let first_row = lines.clone().next().map_or("", |(_, line)| line);
    let is_sparse = first_row.starts_with('{');
    // Weka counts attributes from 0 and Clus from 1, which the class in the last place gives away.
    let first_index = usize::from(
        is_sparse
            && row(first_row, attributes, 0).is_err()
            && row(first_row, attributes, 1).is_ok(),
    );
    let columns = if is_sparse {
        dense_places(attributes, &meka_labels, expected, context)
    } else {
        (0..attributes.len()).collect()
    };

    let (mut grid, mut sparse, mut repairs) = (
        Grid::new(context.limits),
        Vec::new(),
        SparseRepairs::default(),
    );
    let (mut weighted, mut undeclared) = (0, Vec::new());
    for (number, line) in lines {
        let mut cells: Vec<String> = columns
            .iter()
            .map(|&place| attributes[place].default().into())
            .collect();
        let mut numbers = SparseRow::new();
        let Row {
            values,
            is_weighted,
        } = row(line, attributes, first_index).map_err(|error| error.at(number))?;
        weighted += usize::from(is_weighted);
        for (place, value) in values {
            undeclared.extend((!attributes[place].admits(&value)).then(|| value.clone()));
            let not_a_number =
                || Error::new(format!("{} is not a number", quoted(&value))).at(number);
            match columns.binary_search(&place) {
                Ok(column) => {
                    cells[column] = attributes[place]
                        .cell(value)
                        .map_err(|error| error.at(number))?
                }
                Err(_) => {
                    numbers.push((place as u64, sparse_value(&value).ok_or_else(not_a_number)?))
                }
            }
        }
        cells.iter().for_each(|cell| grid.push(cell));
        grid.keep_row(number)?;
        sparse.push(repairs.mend(numbers));
        context.limits.check_bytes(
            "written in full, the rows are at least",
            grid.bytes(),
            2 * context.limits.unpacked_bytes,
        )?;
    }
    repairs.report(&mut context.notes);
    context.notes.count(
        "Ignored the weight of",
        weighted,
        "row",
        ": every row counts once",
    );
    let examples = format!(
        " that the header does not declare, such as {}",
        listed(undeclared.first())
    );
    context
        .notes
        .count("Kept", undeclared.len(), "value", &examples);

    let role = |&place: &usize| {
        if meka_labels.contains(&place) {
            Some(Role::Label)
        } else {
            attributes[place].role()
        }
    };
    let mut declared_roles: Vec<_> = columns.iter().map(role).collect();
    // Of several hierarchical attributes, Clus learns the last.
    if meka_labels.is_empty() {
        declared_roles
            .iter_mut()
            .rev()
            .filter(|role| **role == Some(Role::Label))
            .skip(1)
            .for_each(|role| *role = Some(Role::Ignore));
    }
    let names = columns
        .iter()
        .map(|&place| attributes[place].name.clone())
        .collect();
    Ok(Table {
        declared_roles,
        hierarchy,
        ends_with_class: true,
        stores_numbers: true,
        sparse: (is_sparse && columns.len() < attributes.len()).then_some(sparse),
        ..Table::named(grid, names, "ARFF")
    })
}

/// The attributes of a sparse file that become columns: all but the numbers that are features.
fn dense_places(
    attributes: &[Attribute],
    meka_labels: &Range<usize>,
    expected: &Expected<'_>,
    context: &Context<'_>,
) -> Vec<usize> {
    let names: Vec<_> = attributes
        .iter()
        .map(|attribute| attribute.name.clone())
        .collect();
    let mut is_dense: Vec<_> = attributes
        .iter()
        .enumerate()
        .map(|(place, attribute)| {
            attribute.role() != Some(Role::Feature)
                || matches!(attribute.kind, Type::Date(_))
                || meka_labels.contains(&place)
                || expected.names.contains(attribute.name.as_str())
                || (attribute.is_binary()
                    && expected
                        .is_class
                        .is_some_and(|is_class| is_class(&attribute.name)))
        })
        .collect();
    let told = context
        .options
        .label
        .iter()
        .filter_map(|text| naming::columns_called(&names, None, text).ok());
    told.flatten().for_each(|place| is_dense[place] = true);
    // Mulan puts its labels last, and names them in another file.
    let last_binary = attributes
        .iter()
        .rev()
        .take_while(|attribute| attribute.is_binary())
        .count();
    if !is_dense.contains(&true)
        && !expected.is_follower
        && last_binary < attributes.len().min(MOST_UNNAMED_LABELS)
    {
        is_dense[attributes.len() - last_binary..].fill(true);
    }
    (0..attributes.len())
        .filter(|&place| is_dense[place])
        .collect()
}

struct Row {
    /// Each with its attribute's place.
    values: Vec<(usize, String)>,
    is_weighted: bool,
}

/// The row in the first dialect that gives declared values, or else in the first that can be read.
fn row(line: &str, attributes: &[Attribute], first_index: usize) -> Result<Row> {
    let mut best = None::<Result<Row>>;
    for dialect in DIALECTS {
        match row_in(dialect, line, attributes.len(), first_index) {
            Ok(row)
                if row
                    .values
                    .iter()
                    .all(|(place, value)| attributes[*place].admits(value)) =>
            {
                return Ok(row);
            }
            read if best
                .as_ref()
                .is_none_or(|best| best.is_err() && read.is_ok()) =>
            {
                best = Some(read)
            }
            _ => {}
        }
    }
    best.expect("there is a dialect")
}

fn row_in(dialect: Dialect, line: &str, attributes: usize, first_index: usize) -> Result<Row> {
    let (mut cursor, mut values) = (
        Values {
            rest: line,
            dialect,
        },
        Vec::new(),
    );
    if cursor.take('{') {
        while !cursor.take('}') {
            let index = cursor.value(true)?;
            let place = index
                .parse::<usize>()
                .ok()
                .and_then(|index| index.checked_sub(first_index))
                .filter(|&place| place < attributes);
            let place = place.ok_or_else(|| match index.as_str() {
                "" => Error::new("this row's brace is never closed"),
                _ => Error::new(format!(
                    "{} is not the number of an attribute",
                    quoted(&index)
                )),
            })?;
            values.push((place, cursor.value(false)?));
            cursor.take(',');
        }
        cursor.take(',');
    } else {
        values.extend(cursor.list()?.into_iter().enumerate());
        if values.len() + 1 == attributes && line.ends_with(',') {
            values.push((values.len(), String::new()));
        }
        if values.len() != attributes {
            return Err(Error::new(format!(
                "this row has {}, but there are {}",
                count(values.len(), "value"),
                count(attributes, "attribute")
            )));
        }
    }
    let weight = if cursor.take('{') {
        cursor
            .value(true)?
            .parse::<f64>()
            .ok()
            .filter(|_| cursor.take('}'))
    } else {
        Some(1.0)
    };
    match weight.filter(|_| cursor.is_done()) {
        Some(weight) => Ok(Row {
            values,
            is_weighted: weight != 1.0,
        }),
        None => Err(Error::new(
            "only a weight, such as {2}, or a comment may follow a row's values",
        )),
    }
}
