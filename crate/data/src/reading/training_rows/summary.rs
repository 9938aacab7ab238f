//! A reading in one sentence, with the flags that pin it and the likely other readings.

use std::collections::HashSet;

use nhsvm::Taxonomy;

use crate::columns::{Column, Kind, Rows};
use crate::common::{Choice, Error, count, excerpt, listed, quoted};
use crate::reading::annotations;
use crate::reading::context::Context;
use crate::reading::labels::LabelColumns;
use crate::reading::roles::{Roles, levels};
use crate::reading::table::Table;
use crate::reading::table::profile::{self, Shape};
use crate::reading::taxonomy::{self, Declared, paths};
use crate::reading::{ReadingSummary, Role, headings};
use serde_json::Value;

const EXAMPLES: usize = 3;
/// More columns of a kind than this are counted and not named.
const MOST_NAMED: usize = 3;
/// More columns of numbers than this are left to their role's default.
const MOST_PINNED: usize = 8;
/// Marks that may part a path, but are as often part of a name.
const UNGUESSED_SEPARATORS: [&str; 5] = ["_", "-", "/", ".", " "];

pub(super) fn of_taxonomy(declared: &Declared, context: &Context<'_>) -> ReadingSummary {
    ReadingSummary {
        sentence: format!(
            "A taxonomy of {}, read from {}; there are no rows.",
            taxonomy::summary(declared),
            declared.form
        ),
        examples: Vec::new(),
        settled: with_told(vec![("holds", "taxonomy".into())], context),
        alternatives: Vec::new(),
    }
}

pub(super) fn of_rows(
    table: &Table,
    roles: &Roles,
    labels: &LabelColumns,
    taxonomy: &Taxonomy,
    rows: &Rows,
    context: &Context<'_>,
) -> ReadingSummary {
    let heading = |&column: &usize| quoted(&table.names[column]);
    let predicted = match labels.are_indicators {
        true => listed(labels.places.iter().map(|&column| &table.names[column])),
        false => Vec::from_iter(labels.places.iter().map(heading)).join(" > "),
    };
    let several = if rows.labels.iter().any(|label| label.len() > 1) {
        ", several to a row"
    } else {
        ""
    };
    let (classes, size) = (
        count(taxonomy.leaves().len(), "class"),
        count(rows.len(), "row"),
    );
    ReadingSummary {
        sentence: format!(
            "Predict {predicted} ({classes}{several}) from {}, with {size} to learn from.",
            inputs(&rows.columns)
        ),
        examples: examples(taxonomy, rows),
        settled: with_told(settled_roles(table, roles, labels), context),
        alternatives: alternatives(table, roles, labels, taxonomy, context),
    }
}

fn inputs(columns: &[Column]) -> String {
    let part = |(kind, what): (Kind, &str)| {
        let names = Vec::from_iter(
            columns
                .iter()
                .filter(|column| column.kind() == kind)
                .map(|column| &column.name),
        );
        match names.len() {
            0 => None,
            _ if kind == Kind::Sparse => Some(what.into()),
            1..=MOST_NAMED => Some(format!("the {what} in {}", listed(names))),
            many => Some(format!("{} of {what}", count(many, "column"))),
        }
    };
    let kinds = [
        (Kind::Text, "text"),
        (Kind::Categories, "categories"),
        (Kind::Numbers, "numbers"),
        (Kind::Sparse, "sparse features"),
    ];
    let parts = Vec::from_iter(kinds.into_iter().filter_map(part));
    match &parts[..] {
        [most @ .., last] if most.len() > 1 => format!("{} and {last}", most.join(", ")),
        few => few.join(" and "),
    }
}

/// Rows of different classes, from all over the file.
fn examples(taxonomy: &Taxonomy, rows: &Rows) -> Vec<[String; 2]> {
    let mut seen = HashSet::new();
    let starts = (0..EXAMPLES).map(|part| part * rows.len() / EXAMPLES);
    let chosen = starts.filter_map(|start| {
        (start..rows.len())
            .chain(0..start)
            .find(|&row| seen.insert(&rows.labels[row]))
    });
    let example = |row: usize| {
        let (texts, others): (Vec<_>, Vec<_>) = rows
            .columns
            .iter()
            .partition(|column| column.kind() == Kind::Text);
        let shown = if texts.is_empty() { others } else { texts };
        let mut filled = shown
            .iter()
            .map(|column| column.plain_cell(row))
            .filter(|cell| !cell.is_empty());
        let mut cells = Vec::from_iter(filled.by_ref().take(2 * MOST_NAMED));
        cells.extend(filled.next().map(|_| "…".into()));
        let name = |&leaf: &usize| match (taxonomy.id(leaf), taxonomy.name(leaf)) {
            (id, name) if id.ends_with(name) => id,
            (_, name) => name,
        };
        let label = Vec::from_iter(taxonomy.known(&rows.labels[row]).iter().map(name));
        [cells.join(", "), label.join(" | ")].map(|text| excerpt(&text, 90))
    };
    Vec::from_iter(chosen).into_iter().map(example).collect()
}

/// These options, those that were guessed, and any others that the user gave.
fn with_told(own: Vec<(&'static str, String)>, context: &Context<'_>) -> Vec<(String, String)> {
    let mut settled = Vec::from_iter(
        own.iter()
            .chain(&context.settled)
            .map(|(option, value)| ((*option).to_owned(), value.clone())),
    );
    let (known, told) = (
        settled.len(),
        serde_json::to_value(context.options).unwrap_or_default(),
    );
    for (option, value) in told.as_object().into_iter().flatten() {
        for value in value
            .as_array()
            .map_or(std::slice::from_ref(value), Vec::as_slice)
        {
            let text = match value {
                Value::Bool(true) => String::new(),
                Value::String(text) => text.clone(),
                Value::Number(number) => number.to_string(),
                _ => continue,
            };
            if settled[..known].iter().all(|other| other.0 != *option) {
                settled.push((option.clone(), text));
            }
        }
    }
    settled
}

fn settled_roles(
    table: &Table,
    roles: &Roles,
    labels: &LabelColumns,
) -> Vec<(&'static str, String)> {
    let of_role =
        |role| Vec::from_iter((0..table.width()).filter(|&column| roles.of_column[column] == role));
    let numbers = Some(of_role(Role::Feature))
        .filter(|numbers| numbers.len() <= MOST_PINNED && table.sparse.is_none());
    let lists = [
        ("label", labels.places.clone()),
        ("text", of_role(Role::Text)),
        ("category", of_role(Role::Category)),
        ("feature", numbers.unwrap_or_default()),
        ("group", of_role(Role::Group)),
        ("ignore", of_role(Role::Ignore)),
    ];
    let filled = lists.into_iter().filter(|(_, columns)| !columns.is_empty());
    filled
        .map(|(option, columns)| (option, table.option_for(&columns)))
        .collect()
}

fn alternatives(
    table: &Table,
    roles: &Roles,
    labels: &LabelColumns,
    taxonomy: &Taxonomy,
    context: &Context<'_>,
) -> Vec<Choice> {
    let mut offers = Error::new("");
    let has_own_taxonomy = taxonomy.has_virtual_root()
        && context.options.path_separator.is_none()
        && !context.has_taxonomy;
    let names = Vec::from_iter(taxonomy.leaves().iter().map(|&leaf| taxonomy.id(leaf)));
    if has_own_taxonomy && names.len() + 1 == taxonomy.len() {
        if let Some((mark, tops, example)) = UNGUESSED_SEPARATORS
            .into_iter()
            .find_map(|mark| parted(&names, mark))
        {
            let path = Vec::from_iter(paths::split(example, Some(mark))).join(" > ");
            let meaning = format!(
                "split the labels at {}, into {tops} branches: {} becomes {}",
                quoted(mark),
                quoted(example),
                quoted(&path)
            );
            offers = offers.offer("path_separator", mark, meaning);
        }
    } else if has_own_taxonomy
        && context
            .settled
            .iter()
            .any(|(option, _)| *option == "path_separator")
    {
        offers = offers.offer("path_separator", "none", "keep each label as one name");
    }
    let is_name = |&column: &usize| {
        roles.of_column[column] == Role::Category && profile::shape(table, column) == Shape::Names
    };
    let categories = Vec::from_iter((0..table.width()).filter(is_name));
    if context.options.label.is_empty() && !labels.are_indicators {
        if let Some(below) = levels::below(table, &labels.places, &categories) {
            offers = levels::offer(offers, table, &[&labels.places[..], &[below]].concat());
        }
        let by_products = annotations::by_products(table);
        let is_rival = |&column: &usize| {
            !by_products.contains(&column)
                && roles.of_column[column] != Role::Label
                && headings::mentions_label(&table.names[column])
                && profile::shape(table, column) == Shape::Names
        };
        let rivals = (0..table.width()).filter(is_rival);
        offers = rivals.take(2).fold(offers, |offers, column| {
            levels::offer(offers, table, &[column])
        });
    }
    offers.choices().into()
}

/// The mark, the number of branches and an example, if the mark sorts the names into a few branches.
fn parted<'a>(names: &[&'a str], mark: &'static str) -> Option<(&'static str, usize, &'a str)> {
    let with_mark = Vec::from_iter(
        names
            .iter()
            .filter(|name| paths::split(name, Some(mark)).count() > 1),
    );
    let tops = HashSet::<_>::from_iter(names.iter().map(|name| name.split(mark).next()));
    let is_tree = !names.iter().any(|name| name.contains("://"))
        && 2 * with_mark.len() > names.len()
        && (2..=names.len() * 2 / 3).contains(&tops.len());
    is_tree.then(|| (mark, tops.len(), *with_mark[0]))
}
