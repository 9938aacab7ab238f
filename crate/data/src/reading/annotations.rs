//! What annotation tools write beside the labels: guesses, spans, verdicts and their own records.

use std::collections::HashSet;

use super::headings;
use super::notes::Notes;
use super::table::Table;

/// The keys under which parts of a text are marked.
const SPANS: [&str; 5] = ["slots", "spans", "entities", "tokens", "relations"];

fn place(table: &Table, name: &str) -> Option<usize> {
    table.names.iter().position(|other| other == name)
}

fn is_prodigy(table: &Table) -> bool {
    place(table, "_task_hash")
        .or(place(table, "_input_hash"))
        .is_some()
}

fn is_guess(name: &str) -> bool {
    let key = headings::key(name);
    (headings::mentions_label(name) || name.contains(".suggestion"))
        && (key.contains("suggest") || key.contains("predict") || key.starts_with("pred"))
}

/// The columns that are neither the label nor an input, since new rows will lack them.
pub(super) fn by_products(table: &Table) -> Vec<usize> {
    let has_answer = table.names.iter().any(|name| {
        (headings::mentions_label(name) || name.ends_with(".responses")) && !is_guess(name)
    });
    let is_prodigy = is_prodigy(table);
    let is_by_product = |name: &str| {
        let outer = name.split_once('.').map(|(outer, _)| outer);
        (has_answer && is_guess(name))
            || outer.is_some_and(|outer| SPANS.contains(&outer))
            || name.ends_with(".responses.users")
            || name.ends_with(".responses.status")
            || (is_prodigy
                && (name.starts_with('_')
                    || name == "answer"
                    || matches!(outer, Some("options" | "config"))))
    };
    (0..table.width())
        .filter(|&column| is_by_product(&table.names[column]))
        .collect()
}

/// The column in which Prodigy lists the options that were chosen.
pub(super) fn chosen_options(table: &Table) -> Option<usize> {
    place(table, "accept").filter(|_| is_prodigy(table))
}

/// The rows whose answer says that their label is wrong, or was not looked at.
pub(super) fn rejected_rows(table: &Table, labels: &[usize], notes: &mut Notes) -> HashSet<usize> {
    let is_verdict = |&column: &usize| {
        !labels.contains(&column)
            && table
                .column(column)
                .all(|cell| matches!(cell, "accept" | "reject" | "ignore" | ""))
    };
    let answers = place(table, "answer")
        .filter(is_verdict)
        .into_iter()
        .flat_map(|column| table.column(column).enumerate());
    let rejected = HashSet::from_iter(
        answers
            .filter(|(_, answer)| matches!(*answer, "reject" | "ignore"))
            .map(|(row, _)| row),
    );
    notes.count(
        "Took no label from",
        rejected.len(),
        "row",
        " whose answer is \"reject\" or \"ignore\"",
    );
    rejected
}
