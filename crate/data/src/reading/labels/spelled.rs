//! Each row's labels as the file spells them, whichever way its columns hold them.

use std::collections::HashMap;

use super::cells::Cells;
use super::lookup::Lookup;
use crate::common::text::visible;
use crate::common::{Error, Result, quoted};
use crate::reading::annotations;
use crate::reading::cell::gap::{GapWords, is_missing};
use crate::reading::cell::list::truth;
use crate::reading::cell::number::without_zero_fraction;
use crate::reading::context::Context;
use crate::reading::table::Table;

/// A table's label column, its level columns from the top, or a 0/1 column for each label.
#[derive(Clone)]
pub(crate) struct LabelColumns {
    pub(crate) places: Vec<usize>,
    pub(crate) are_indicators: bool,
}

/// One text, which may yet prove to be a path, or the names along a path.
pub(super) type Spelling = Vec<String>;

pub(crate) struct Spelled<'a> {
    pub(super) table: &'a Table,
    pub(super) heading: &'a str,
    pub(super) has_levels: bool,
    /// The distinct labels, each with the first row that has it.
    pub(super) labels: Vec<(Spelling, usize)>,
    /// Each row's labels, by their places in `labels`.
    pub(super) rows: Vec<Vec<usize>>,
}

impl<'a> Spelled<'a> {
    /// A taxonomy, if there is one, tells a label with a comma in it from two labels.
    pub(crate) fn read(
        table: &'a Table,
        columns: &LabelColumns,
        lookup: Option<&Lookup<'_>>,
        context: &mut Context<'_>,
    ) -> Result<Self> {
        let places = &columns.places;
        let has_levels = places.len() > 1 && !columns.are_indicators;
        let mut spelled = Self {
            table,
            heading: &table.names[places[0]],
            has_levels,
            labels: Vec::new(),
            rows: Vec::new(),
        };
        let in_cells = if places.len() == 1 {
            Cells {
                table,
                column: places[0],
                lookup,
            }
            .labels(context)?
        } else {
            HashMap::new()
        };
        let (mut known, mut gaps, mut holes) =
            (HashMap::<Spelling, usize>::new(), GapWords::default(), 0);
        let is_class = |names: &[&str]| {
            context.options.na_is_class
                || lookup.is_some_and(|lookup| !lookup.find_path(names).is_empty())
        };
        let rejected = annotations::rejected_rows(table, places, &mut context.notes);
        for row in 0..table.len() {
            let mut labels = if rejected.contains(&row) {
                Vec::new()
            } else if columns.are_indicators {
                indicated(table, row, places)?
            } else if has_levels {
                let mut names = table.levels(row, places);
                names
                    .iter_mut()
                    .for_each(|name| *name = without_zero_fraction(name));
                while let Some(&last) = names.last().filter(|last| {
                    last.is_empty() || (is_gap(last, names.len()) && !is_class(&names))
                }) {
                    gaps.add(last);
                    names.pop();
                }
                if names.first().is_some_and(|top| top.is_empty()) {
                    let cause = format!(
                        "the top level {} is blank, but a level below it is not",
                        quoted(spelled.heading)
                    );
                    return Err(Error::new(cause).at(table.line(row)));
                }
                holes += usize::from(names.contains(&""));
                vec![
                    names
                        .into_iter()
                        .filter(|name| !name.is_empty())
                        .map(String::from)
                        .collect(),
                ]
            } else {
                in_cells[table.cell(row, places[0])].clone()
            };
            labels
                .iter_mut()
                .flatten()
                .filter(|name| !name.is_ascii())
                .for_each(|name| *name = visible(name).into());
            labels.retain(|label| match &label[..] {
                [text]
                    if places.len() == 1
                        && is_gap(text, 1)
                        && (text.is_empty() || !is_class(&[text])) =>
                {
                    gaps.add(text);
                    false
                }
                names => !names.is_empty(),
            });
            let place = |label| {
                *known.entry(label).or_insert_with_key(|label| {
                    spelled.labels.push((label.clone(), row));
                    spelled.labels.len() - 1
                })
            };
            let places = labels.into_iter().map(place).collect();
            spelled.rows.push(places);
        }
        gaps.report(
            if has_levels {
                "the end of a path"
            } else {
                "no label"
            },
            &mut context.notes,
        );
        context.notes.count(
            "Closed a blank level in the middle of the path in",
            holes,
            "row",
            "",
        );
        if columns.are_indicators {
            let unknown = places
                .iter()
                .flat_map(|&place| table.column(place))
                .filter(|cell| !cell.is_empty() && is_missing(cell));
            context.notes.count(
                "Read",
                unknown.count(),
                "label",
                " whose value is missing as absent",
            );
        }
        Ok(spelled)
    }
}

/// "None" and "-" can be classes at the top, so fewer words mean "no label" than end a path.
fn is_gap(name: &str, depth: usize) -> bool {
    is_missing(name) && (depth > 1 || (!name.eq_ignore_ascii_case("none") && name != "-"))
}

fn indicated(table: &Table, row: usize, columns: &[usize]) -> Result<Vec<Spelling>> {
    let mut labels = Vec::new();
    for &column in columns {
        let (cell, name) = (table.cell(row, column), &table.names[column]);
        let fault = || {
            Error::new(format!(
                "{} must be 0 or 1, not {}",
                quoted(name),
                quoted(cell)
            ))
            .at(table.line(row))
        };
        let is_on = !is_missing(cell) && truth(cell).ok_or_else(fault)?;
        labels.extend(is_on.then(|| vec![name.clone()]));
    }
    Ok(labels)
}
