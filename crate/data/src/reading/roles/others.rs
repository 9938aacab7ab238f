//! Guesses the role of each column that is not the label.

use std::collections::{BTreeMap, HashSet};

use super::restating::Classes;
use crate::common::{count, listed, quoted};
use crate::reading::annotations;
use crate::reading::context::Context;
use crate::reading::notes::Notes;
use crate::reading::table::Table;
use crate::reading::table::measures::holds_compounds;
use crate::reading::table::profile::{LEAST_ROWS_TO_JUDGE, Shape, sample};
use crate::reading::{Role, headings};

/// With fewer groups than this, holding out whole groups would upset the split.
const LEAST_GROUPS: usize = 8;
const LEAST_COLUMNS_IN_A_BAG: usize = 100;
/// Phrases that recur are text all the same if there are more than this many.
const MOST_CATEGORIES: usize = 12;

/// Why a column is left out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Unused {
    Id,
    Restated,
    Empty,
    Annotation,
}

struct Guess<'a> {
    table: &'a Table,
    shapes: &'a [Shape],
    classes: Classes<'a>,
    annotations: HashSet<usize>,
    is_only_input: bool,
}

/// Every column's role. Those that are `told` stand.
pub(super) fn roles(
    table: &Table,
    shapes: &[Shape],
    told: &[Option<Role>],
    context: &mut Context<'_>,
) -> Vec<Role> {
    let columns = || 0..table.width();
    let is_input = |&column: &usize| {
        shapes[column] != Shape::Empty
            && told[column]
                .is_none_or(|role| matches!(role, Role::Feature | Role::Category | Role::Text))
    };
    let labels = Vec::from_iter(columns().filter(|&column| told[column] == Some(Role::Label)));
    let guess = Guess {
        table,
        shapes,
        classes: Classes::of(table, &labels),
        annotations: table
            .annotations
            .iter()
            .copied()
            .chain(annotations::by_products(table))
            .collect(),
        is_only_input: table.sparse.is_none() && columns().filter(is_input).count() == 1,
    };
    let mut roles =
        Vec::from_iter(columns().map(|column| told[column].map_or_else(|| guess.role(column), Ok)));
    let guessed = Vec::from_iter(columns().filter(|&column| told[column].is_none()));
    if let Some(column) = guess
        .group(&guessed, &roles)
        .filter(|_| !told.contains(&Some(Role::Group)))
    {
        roles[column] = Ok(Role::Group);
        let (name, groups) = (
            quoted(&table.names[column]),
            count(table.distinct(column).len(), "group"),
        );
        let note = format!(
            "{name} marks {groups}: it is not a feature, and each group stays on one side of every split."
        );
        context.notes.decided("group", note);
    }
    guess.note_doubts(&guessed, &roles, &mut context.notes);
    note_unused(table, &roles, &mut context.notes);
    roles
        .into_iter()
        .map(|role| role.unwrap_or(Role::Ignore))
        .collect()
}

impl Guess<'_> {
    fn role(&self, column: usize) -> Result<Role, Unused> {
        let (name, shape, is_alone) = (
            &self.table.names[column],
            self.shapes[column],
            self.is_only_input,
        );
        let is_id = self.is_named_id(column);
        match (self.table.declared_roles[column], shape) {
            (Some(Role::Label), _) => Err(Unused::Restated),
            (Some(Role::Feature), Shape::RowNumbers) => Err(Unused::Id),
            (Some(Role::Feature), _) if is_id && !is_alone && self.table.is_listing(&[column]) => {
                Err(Unused::Id)
            }
            (Some(Role::Category), _) if !is_alone && self.classes.is_spelled_by(column) => {
                Err(Unused::Restated)
            }
            (Some(role), _) => Ok(role),
            (_, Shape::Empty | Shape::Constant) => Err(Unused::Empty),
            _ if self.annotations.contains(&column) => Err(Unused::Annotation),
            _ if self.is_annotation_record(column) => Err(Unused::Id),
            // In a bag of words, "key" and "group" are words like any other.
            (_, Shape::Integers) if self.is_word_count(column) => Ok(Role::Feature),
            (_, Shape::Codes) if !is_id && (is_alone || self.holds_words(column)) => Ok(Role::Text),
            _ if is_alone && !is_id && shape.is_numeric() => Ok(Role::Feature),
            _ if headings::is_label_code(name) => Err(Unused::Restated),
            _ if !is_alone && self.classes.is_restated_by(column, shape) => Err(Unused::Restated),
            (_, Shape::RowNumbers | Shape::Codes) => Err(Unused::Id),
            _ if is_id => Err(Unused::Id),
            (_, Shape::Integers | Shape::Fractions) => Ok(Role::Feature),
            (_, Shape::Text) => Ok(Role::Text),
            (_, Shape::Names) if self.holds_phrases(column) => Ok(Role::Text),
            (_, Shape::Names | Shape::Paths) => Ok(Role::Category),
        }
    }

    fn is_named_id(&self, column: usize) -> bool {
        let name = &self.table.names[column];
        // "PID" ends as "acid" does, so its numbers must also rise from each row to the next.
        let is_serial = || {
            let numbers = self
                .table
                .column(column)
                .map(|cell| cell.parse::<u64>().ok());
            name.to_lowercase().ends_with("id")
                && self.shapes[column] == Shape::Integers
                && self.table.len() >= 2 * LEAST_ROWS_TO_JUDGE
                && numbers.is_sorted_by(|a, b| a < b)
        };
        (headings::is_id(name) && self.shapes[column] != Shape::Fractions) || is_serial()
    }

    fn is_annotation_record(&self, column: usize) -> bool {
        headings::is_annotation_record(&self.table.names[column])
            && self.table.names.iter().any(|name| name == "annotation_id")
    }

    fn is_word_count(&self, column: usize) -> bool {
        self.table.width() >= LEAST_COLUMNS_IN_A_BAG
            && self.share(column, |cell| cell == "0") > 0.75
    }

    /// Single words under a heading such as "name" are short texts, and no codes.
    fn holds_words(&self, column: usize) -> bool {
        headings::is_name(&self.table.names[column])
            && self.share(column, |cell| cell.chars().all(char::is_alphabetic)) > 0.5
    }

    /// As a category, a phrase that training never saw would say nothing.
    fn holds_phrases(&self, column: usize) -> bool {
        let (least_words, least_values) = if self.is_only_input {
            (2, 0)
        } else {
            (3, MOST_CATEGORIES)
        };
        self.share(column, |cell| {
            cell.split(' ')
                .filter(|word| word.contains(char::is_alphabetic))
                .count()
                >= least_words
        }) > 0.5
            && self.table.distinct(column).len() > least_values
    }

    fn share(&self, column: usize, test: impl Fn(&str) -> bool) -> f64 {
        let cells = sample(self.table, column);
        cells.iter().filter(|cell| test(cell)).count() as f64 / cells.len() as f64
    }

    /// A column that is called a group; or else, of the ids that recur, the one that says most about the label.
    fn group(&self, guessed: &[usize], roles: &[Result<Role, Unused>]) -> Option<usize> {
        let table = self.table;
        let open = guessed.iter().copied().filter(|&column| {
            let is_bag = self.shapes[column] == Shape::Integers && self.is_word_count(column);
            let is_needed = self.is_only_input && roles[column] == Ok(Role::Feature);
            table.declared_roles[column].is_none()
                && self.shapes[column] != Shape::Fractions
                && !(is_bag || is_needed || self.is_annotation_record(column))
                && matches!(roles[column], Ok(_) | Err(Unused::Id))
        });
        let recurs =
            |column, least| (least..=table.len() * 3 / 4).contains(&table.distinct(column).len());
        let called = open
            .clone()
            .find(|&column| headings::is_group(&table.names[column]) && recurs(column, 2));
        let ids = open.filter(|&column| {
            self.is_named_id(column)
                && table.len() >= LEAST_ROWS_TO_JUDGE
                && recurs(column, LEAST_GROUPS)
        });
        // The rows that share their value and their label with an earlier one.
        let pairs = |&column: &usize| HashSet::<_>::from_iter(self.classes.cells(column)).len();
        called.or_else(|| ids.min_by_key(pairs))
    }

    fn note_doubts(&self, guessed: &[usize], roles: &[Result<Role, Unused>], notes: &mut Notes) {
        let name = |column: usize| quoted(&self.table.names[column]);
        let is_suspect = |&&column: &&usize| {
            matches!(roles[column], Ok(Role::Feature | Role::Category))
                && matches!(self.shapes[column], Shape::Integers | Shape::Names)
                && self.classes.is_mirrored_by(column)
        };
        for &column in guessed.iter().filter(is_suspect).take(3) {
            notes.decided(
                "ignore",
                format!(
                    "{} has one value for each label. If it only restates the label, ignore it.",
                    name(column)
                ),
            );
        }
        let is_echo = |&&column: &&usize| {
            roles[column] == Ok(Role::Category)
                && !self.is_only_input
                && self.classes.share_spelled_by(column) > 0.5
        };
        for &column in guessed.iter().filter(is_echo).take(3) {
            let note = format!(
                "{} repeats the label's own words in most rows, which flatters the accuracy. If new rows will lack it, ignore it.",
                name(column)
            );
            notes.decided("ignore", note);
        }
        let is_compound = |&&column: &&usize| {
            !self.shapes[column].is_numeric() && holds_compounds(&sample(self.table, column))
        };
        for &column in guessed.iter().filter(is_compound).take(3) {
            notes.add(format!("{} seems to be measured in two units at once, and was not read as numbers; convert it to one.", name(column)));
        }
    }
}

fn note_unused(table: &Table, roles: &[Result<Role, Unused>], notes: &mut Notes) {
    let mut by_reason = BTreeMap::<Unused, Vec<&String>>::new();
    for (role, name) in roles.iter().zip(&table.names) {
        role.inspect_err(|&reason| by_reason.entry(reason).or_default().push(name))
            .ok();
    }
    for (reason, names) in by_reason {
        let reason = match reason {
            Unused::Id => "of ids or row numbers",
            Unused::Restated => "that would give the label away",
            Unused::Empty => "with one value or none",
            Unused::Annotation => "of other annotations, which new rows will lack",
        };
        notes.decided(
            "feature",
            format!(
                "Left out {} {reason}: {}.",
                count(names.len(), "column"),
                listed(names)
            ),
        );
    }
}
