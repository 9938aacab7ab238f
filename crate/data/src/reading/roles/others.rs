//! Guesses the role of each column that is not the label.

use super::restating::Classes;
use crate::common::{count, listed, quoted};
use crate::reading::context::Context;
use crate::reading::table::Table;
use crate::reading::table::measures::holds_compounds;
use crate::reading::table::profile::{LEAST_ROWS_TO_JUDGE, Shape, sample};
use crate::reading::{Role, headings};

/// With fewer groups than this, holding out whole groups would upset the split.
const LEAST_GROUPS: usize = 8;

const LEAST_COLUMNS_IN_A_BAG: usize = 100;

fn is_word_count(table: &Table, column: usize) -> bool {
    let is_mostly_zero = || {
        let cells = sample(table, column);
        4 * cells.iter().filter(|&&cell| cell == "0").count() > 3 * cells.len()
    };
    table.width() >= LEAST_COLUMNS_IN_A_BAG && is_mostly_zero()
}

/// Every column's role. Those that are `told` stand.
pub(super) fn roles(
    table: &Table,
    shapes: &[Shape],
    told: &[Option<Role>],
    context: &mut Context<'_>,
) -> Vec<Role> {
    let is_input = |column: usize| {
        told[column].is_none_or(|role| matches!(role, Role::Feature | Role::Category | Role::Text))
    };
    let is_only_input = table.sparse.is_none()
        && (0..table.width())
            .filter(|&column| is_input(column) && shapes[column] != Shape::Empty)
            .count()
            == 1;
    let labels: Vec<_> = (0..table.width())
        .filter(|&column| told[column] == Some(Role::Label))
        .collect();
    let classes = Classes::of(table, &labels);
    let is_annotated = table.names.iter().any(|name| name == "annotation_id");
    let mut has_group = told.contains(&Some(Role::Group));
    let (mut ids, mut empty, mut restated) = (Vec::new(), Vec::new(), Vec::new());
    let mut guess = |column: usize| {
        let (name, shape) = (&table.names[column], shapes[column]);
        let is_named_id = headings::is_id(name) && shape != Shape::Fractions;
        let repeats = |least| (least..=table.len() * 3 / 4).contains(&table.distinct(column).len());
        let left_out = match (table.declared_roles[column], shape) {
            (Some(Role::Label), _) => &mut restated,
            (Some(Role::Feature), Shape::RowNumbers) => &mut ids,
            (Some(Role::Category), _) if !is_only_input && classes.is_spelled_by(column) => {
                &mut restated
            }
            (Some(role), _) => return role,
            _ if is_annotated && headings::is_annotation_record(name) => &mut ids,
            (_, Shape::Empty | Shape::Constant) => &mut empty,
            // In a bag of words, "key" and "group" are words like any other.
            (_, Shape::Integers) if is_word_count(table, column) => return Role::Feature,
            (_, Shape::Codes) if is_only_input && !is_named_id => return Role::Text,
            _ if is_only_input && !is_named_id && shape.is_numeric() => return Role::Feature,
            _ if headings::is_label_code(name)
                || (!is_only_input && classes.is_restated_by(column, shape)) =>
            {
                &mut restated
            }
            _ if !has_group
                && shape != Shape::Fractions
                && ((headings::is_group(name) && repeats(2))
                    || (is_named_id
                        && table.len() >= LEAST_ROWS_TO_JUDGE
                        && repeats(LEAST_GROUPS))) =>
            {
                has_group = true;
                let groups = count(table.distinct(column).len(), "group");
                let note = format!(
                    "{} marks {groups}: it is not a feature, \
                     and each group stays on one side of every split.",
                    quoted(name)
                );
                context.notes.decided("group", note);
                return Role::Group;
            }
            (_, Shape::RowNumbers | Shape::Codes) => &mut ids,
            _ if is_named_id => &mut ids,
            (_, Shape::Integers | Shape::Fractions) => return Role::Feature,
            (_, Shape::Text) => return Role::Text,
            (_, Shape::Names | Shape::Paths) => return Role::Category,
        };
        left_out.push(name);
        Role::Ignore
    };
    let roles: Vec<_> = told
        .iter()
        .enumerate()
        .map(|(column, role)| role.unwrap_or_else(|| guess(column)))
        .collect();
    let is_suspect = |&column: &usize| {
        told[column].is_none()
            && matches!(roles[column], Role::Feature | Role::Category)
            && matches!(shapes[column], Shape::Integers | Shape::Names)
            && classes.is_mirrored_by(column)
    };
    for column in (0..table.width()).filter(is_suspect).take(3) {
        context.notes.decided(
            "ignore",
            format!(
                "{} has one value for each label. If it only restates the label, ignore it.",
                quoted(&table.names[column])
            ),
        );
    }
    let is_compound = |&column: &usize| {
        told[column].is_none()
            && !shapes[column].is_numeric()
            && holds_compounds(&sample(table, column))
    };
    for column in (0..table.width()).filter(is_compound).take(3) {
        context.notes.add(format!(
            "{} seems to be measured in two units at once, and was not read as numbers; convert it to one.",
            quoted(&table.names[column])
        ));
    }
    for (names, reason) in [
        (ids, "of ids or row numbers"),
        (restated, "that would give the label away"),
        (empty, "with one value or none"),
    ] {
        if !names.is_empty() {
            context.notes.decided(
                "feature",
                format!(
                    "Left out {} {reason}: {}.",
                    count(names.len(), "column"),
                    listed(names)
                ),
            );
        }
    }
    roles
}
