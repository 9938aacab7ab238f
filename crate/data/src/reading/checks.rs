//! Checks on what was read, whichever reader ran. One that fails is a question, which the option
//! that it offers answers for good.

use std::collections::HashSet;

use serde_json::{Map, Value};

use super::notes::Notes;
use super::roles::levels::{has_few_values, offer};
use super::table::Table;
use super::table::profile::{self, Shape};
use super::taxonomy::{Declared, summary};
use super::{TaxonomyFormat, headings};
use crate::common::{Error, Result, count, quoted};

/// With fewer rows or leaves, anything can happen by chance.
const LEAST_TO_JUDGE: usize = 20;
/// A level that multiplies the classes by more than this lists things, and no classes.
const MOST_FAN_OUT: usize = 20;
const MOST_RIVALS: usize = 4;
/// A name with so many words is a sentence.
const WORDS_OF_A_SENTENCE: usize = 8;

/// That the classes in label `columns`, which were guessed, are classes. A lesser doubt is a note.
pub(super) fn classes(table: &Table, columns: &[usize], notes: &mut Notes) -> Result<()> {
    match columns.split_last() {
        Some((&last, upper)) if table.len() >= LEAST_TO_JUDGE => {
            some_rows_are_labelled(table, columns)?;
            match upper {
                [] => classes_have_rows(table, last),
                _ => levels_differ(table, columns)
                    .and_then(|()| last_level_holds_classes(table, columns, notes)),
            }
        }
        _ => Ok(()),
    }
}

fn filled(table: &Table, column: usize) -> usize {
    table.column(column).filter(|cell| !cell.is_empty()).count()
}

fn are_lone(classes: usize, rows: usize) -> bool {
    4 * classes > 3 * rows
}

/// People do label only a few rows, but then they head the column so, or give a class several.
fn some_rows_are_labelled(table: &Table, columns: &[usize]) -> Result<()> {
    let (last, labelled) = (columns[columns.len() - 1], filled(table, columns[0]));
    let classes = table.distinct(columns[0]).len();
    if 10 * labelled >= table.len()
        || headings::holds_labels(&table.names[last])
        || (2..=labelled / 2).contains(&classes)
    {
        return Ok(());
    }
    let cause = format!(
        "only {labelled} of the {} have anything in {}, so it may not be the label",
        count(table.len(), "row"),
        quoted(&table.names[last])
    );
    Err(offer(Error::new(cause), table, columns))
}

/// A row or two for each class is what some people have, but then they head only that column so.
fn classes_have_rows(table: &Table, column: usize) -> Result<()> {
    let classes = table.combinations(&[column]);
    if !are_lone(classes, table.len()) || has_paths(table, column) {
        return Ok(());
    }
    let is_rival = |&other: &usize| {
        headings::names_classes(&table.names[other]) && has_few_values(table, other)
    };
    let rivals = Vec::from_iter((0..table.width()).filter(is_rival).take(MOST_RIVALS));
    if headings::mentions_label(&table.names[column]) && rivals.is_empty() {
        return Ok(());
    }
    let cause = format!(
        "most of the {} in {} have a single row, so it may not be the label",
        count(classes, "class"),
        quoted(&table.names[column])
    );
    let offers = rivals.into_iter().chain([column]);
    Err(offers.fold(Error::new(cause), |error, one| offer(error, table, &[one])))
}

/// Numbered columns can hold a row's first label, its second, and so on, all from one list.
fn levels_differ(table: &Table, columns: &[usize]) -> Result<()> {
    let tops = table.distinct(columns[0]);
    // A short path may repeat its last name, and each level may have its own codes 1, 2 or A, B.
    let pairs = table.column(columns[0]).zip(table.column(columns[1]));
    let seconds = pairs.filter(|(top, second)| top != second && !second.is_empty());
    let seconds = HashSet::<_>::from_iter(seconds.map(|pair| pair.1));
    let is_name = |value: &str| {
        value
            .chars()
            .filter(|letter| letter.is_alphabetic())
            .count()
            > 2
    };
    let shared = seconds
        .iter()
        .filter(|value| is_name(value) && tops.contains(*value))
        .count();
    if shared < 3 || 2 * shared <= seconds.len() {
        return Ok(());
    }
    let [top, second] = [0, 1].map(|level| quoted(&table.names[columns[level]]));
    let cause = format!(
        "{second} has the same classes as {top}, so it may be a second label and no level; to \
         learn them all, join a row's labels with \"|\" in one column"
    );
    let error = offer(Error::new(cause), table, &columns[..1]);
    Err(offer(error, table, columns))
}

fn last_level_holds_classes(table: &Table, columns: &[usize], notes: &mut Notes) -> Result<()> {
    let (upper, last) = (&columns[..columns.len() - 1], columns[columns.len() - 1]);
    let (name, values) = (quoted(&table.names[last]), table.distinct(last));
    let [before, after] = [upper, columns].map(|levels| table.combinations(levels));
    let lists_things = profile::shape(table, last) == Shape::Text || are_lone(after, table.len());
    let are_sentences = 2 * values.iter().filter(|value| is_sentence(value)).count() > values.len();
    let effect = format!(
        "the last level, {name} turns {} into {}",
        count(before, "class"),
        count(after, "class")
    );
    if (lists_things && after > MOST_FAN_OUT * before)
        || (are_sentences && are_lone(values.len(), filled(table, last)))
    {
        let error = offer(Error::new(format!("as {effect}")), table, upper);
        return Err(offer(error, table, columns));
    }
    // The questions of a help desk recur, and are classes.
    if are_sentences {
        let advice = "Its values are sentences: if they are no classes, leave it out of the label.";
        notes.decided("label", format!("As {effect}. {advice}"));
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
    // The name of a class can be long too, but it starts with a capital and has no full stop.
    let is_example = |text: &&&str| {
        let is_casual = text.starts_with(char::is_lowercase) || text.ends_with('.');
        is_sentence(text) || (is_casual && text.split(' ').nth(3).is_some())
    };
    let are_examples = texts.len() > LEAST_TO_JUDGE.max(5 * classes)
        && 3 * texts.iter().filter(is_example).count() > 2 * texts.len();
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
