//! Checks on what was read, whichever reader ran. One that fails is a question, which the option
//! that it offers answers for good.

use std::collections::HashSet;

use serde_json::{Map, Value};

use super::roles::levels::offer;
use super::table::Table;
use super::table::profile::{self, Shape};
use super::taxonomy::{Declared, summary};
use super::{TaxonomyFormat, headings};
use crate::common::{Error, Result, count, quoted};

/// With fewer rows or leaves, anything can happen by chance.
const LEAST_TO_JUDGE: usize = 20;
/// A level that multiplies the classes by more than this lists things, and no classes.
const MOST_FAN_OUT: usize = 20;
/// Parents with more children than this, on average, list examples.
const MOST_CHILDREN: usize = 100;
const MOST_RIVALS: usize = 4;
/// A name with so many words is a sentence.
const WORDS_OF_A_SENTENCE: usize = 8;

/// That the classes in label `columns`, which were guessed, are classes.
pub(super) fn classes(table: &Table, columns: &[usize]) -> Result<()> {
    let Some((&last, upper)) = columns
        .split_last()
        .filter(|_| table.len() >= LEAST_TO_JUDGE)
    else {
        return Ok(());
    };
    let name = quoted(&table.names[last]);
    let labelled = table
        .column(columns[0])
        .filter(|cell| !cell.is_empty())
        .count();
    // People do label only a few rows, but then they head the column so.
    if 10 * labelled < table.len() && !headings::holds_labels(&table.names[last]) {
        let cause = format!(
            "only {labelled} of the {} have anything in {name}, so it may not be the label",
            count(table.len(), "row")
        );
        return Err(offer(Error::new(cause), table, columns));
    }
    let classes = table.combinations(columns);
    let is_text = profile::shape(table, last) == Shape::Text;
    let are_lone = 4 * classes > 3 * table.len();
    let multiplies = || (is_text || are_lone) && classes > MOST_FAN_OUT * table.combinations(upper);
    let holds_sentences = || {
        let values = table.distinct(last);
        let sentences = values.iter().filter(|value| is_sentence(value)).count();
        2 * sentences > values.len()
            && 4 * values.len() > table.column(last).filter(|cell| !cell.is_empty()).count()
    };
    if !upper.is_empty() && (multiplies() || holds_sentences()) {
        let cause = format!(
            "as the last level, {name} turns {} into {}",
            count(table.combinations(upper), "class"),
            count(classes, "class")
        );
        return Err(offer(
            offer(Error::new(cause), table, upper),
            table,
            columns,
        ));
    }
    let is_rival = |&column: &usize| {
        headings::names_classes(&table.names[column])
            && (2..=table.len() / 4).contains(&table.distinct(column).len())
    };
    let rivals = Vec::from_iter((0..table.width()).filter(is_rival).take(MOST_RIVALS));
    // A row or two for each class is what some people have, but then they head only that column so.
    if upper.is_empty()
        && are_lone
        && !(headings::mentions_label(&table.names[last]) && rivals.is_empty())
        && !has_paths(table, last)
    {
        let cause = format!(
            "most of the {} in {name} have a single row, so it may not be the label",
            count(classes, "class")
        );
        let error = rivals.iter().fold(Error::new(cause), |error, &rival| {
            offer(error, table, &[rival])
        });
        return Err(offer(error, table, columns));
    }
    Ok(())
}

/// Paths that share their tops are classes, however rare. Sets of labels are rarer than their labels.
fn has_paths(table: &Table, column: usize) -> bool {
    let cells = profile::sample(table, column);
    let is_parted =
        |cell: &&&str| cell.contains(['|', ',']) || cell.contains("> ") || cell.contains("::");
    headings::is_path(&table.names[column])
        || 4 * cells.iter().filter(is_parted).count() > cells.len()
}

/// That a lone map of lists holds parents and their children, and not classes and their examples.
pub(super) fn texts_under_classes(document: &Value) -> Result<()> {
    let lists = document.as_object().into_iter().flat_map(Map::values);
    let items = lists.flat_map(|list| list.as_array().into_iter().flatten());
    let texts = Vec::from_iter(items.filter_map(Value::as_str));
    let classes = document.as_object().map_or(0, Map::len);
    let phrases = texts
        .iter()
        .filter(|text| text.split(' ').nth(3).is_some())
        .count();
    let are_examples = texts.len() > MOST_CHILDREN * classes
        || (texts.len() > LEAST_TO_JUDGE.max(5 * classes) && 3 * phrases > 2 * texts.len());
    if !are_examples {
        return Ok(());
    }
    let cause = format!(
        "this looks like {} listed under {}; to learn from them, save them as a table",
        count(texts.len(), "text"),
        count(classes, "class")
    );
    Err(Error::not_rows(&cause).offer("holds", "taxonomy", "read each text as a class of its own"))
}

/// That a taxonomy whose `format` was guessed is one.
pub(super) fn taxonomy(declared: &Declared, format: TaxonomyFormat) -> Result<()> {
    // Where a file gives its nodes codes or parents, they are no accident of reading it.
    let is_judged = (declared.has_path_ids || format == TaxonomyFormat::Children)
        && declared.taxonomy.leaves().len() >= LEAST_TO_JUDGE;
    let checks = [
        names_are_sentences,
        names_are_fields,
        most_are_at_the_top,
        one_id_is_several_nodes,
    ];
    match checks
        .iter()
        .filter(|_| is_judged)
        .find_map(|check| check(declared))
    {
        Some(doubt) => Err(Error::new(format!(
            "read as {}, this does not look like a taxonomy: {doubt}",
            declared.form
        ))
        .offer(
            "taxonomy_format",
            format.name(),
            format!("read it so all the same: {}", summary(declared)),
        )),
        None => Ok(()),
    }
}

fn is_sentence(name: &str) -> bool {
    name.ends_with(['?', '!']) || name.split(' ').count() >= WORDS_OF_A_SENTENCE
}

fn names_are_sentences(Declared { taxonomy, .. }: &Declared) -> Option<&'static str> {
    let are_sentences = |nodes: &[usize]| {
        nodes.len() >= LEAST_TO_JUDGE
            && 2 * nodes
                .iter()
                .filter(|&&node| is_sentence(taxonomy.name(node)))
                .count()
                > nodes.len()
    };
    are_sentences(taxonomy.leaves())
        .then_some("most of its leaves are sentences")
        .or(are_sentences(taxonomy.children(0)).then_some("most of its top nodes are sentences"))
}

fn names_are_fields(Declared { taxonomy, .. }: &Declared) -> Option<&'static str> {
    let tops = taxonomy.children(0);
    let keys = Vec::from_iter(
        tops.iter()
            .filter_map(|&top| Some(taxonomy.name(top).split_once(": ")?.0)),
    );
    let repeat =
        keys.len() >= LEAST_TO_JUDGE && 5 * HashSet::<_>::from_iter(&keys).len() <= keys.len();
    (repeat && 2 * keys.len() > tops.len())
        .then_some("its top nodes are the fields of records, as in \"Name: value\"")
}

fn most_are_at_the_top(Declared { taxonomy, .. }: &Declared) -> Option<&'static str> {
    let tops = taxonomy.children(0).len();
    let hardly_branches = tops >= LEAST_TO_JUDGE && 3 * tops > 2 * taxonomy.leaves().len();
    // A list with a few paths among its names is nearly flat, and rightly so.
    let is_deep = 2 * taxonomy
        .children(0)
        .iter()
        .filter(|&&top| !taxonomy.is_leaf(top))
        .count()
        > tops;
    (hardly_branches && is_deep).then_some("it has nearly as many top nodes as leaves")
}

fn one_id_is_several_nodes(Declared { codes, .. }: &Declared) -> Option<&'static str> {
    let shared = codes.values().filter(|nodes| nodes.len() > 1).count();
    (shared > 2 && 4 * shared > codes.len()).then_some("many of its ids stand for several nodes")
}
