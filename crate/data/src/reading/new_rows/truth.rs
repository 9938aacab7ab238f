//! The labels that a file to predict may have, against which its predictions are scored.

use nhsvm::Label;

use super::matching::Matched;
use crate::columns::{Kind, Schema};
use crate::common::{Result, count, listed, quoted};
use crate::reading::ReadOptions;
use crate::reading::context::Context;
use crate::reading::labels::{LabelColumns, Lookup, Spelled, Unknown, is_partial, settled_label};
use crate::reading::roles::{self, Roles};
use crate::reading::table::profile;
use crate::reading::taxonomy::Declared;

/// What is true of each row that has a whole label.
pub(super) struct Truth {
    pub(super) labels: Vec<Option<Label>>,
    /// The label, with the nearest known ancestor of each class that the model lacks.
    pub(super) deepest_nodes: Vec<Option<Vec<usize>>>,
}

pub(super) fn read(
    matched: &Matched,
    schema: &Schema,
    declared: &Declared,
    lookup: &Lookup<'_>,
    context: &mut Context<'_>,
) -> Result<Truth> {
    let table = &matched.table;
    let mut truth = Truth {
        labels: vec![None; table.len()],
        deepest_nodes: vec![None; table.len()],
    };
    let Some(columns) = columns(matched, schema, lookup, context)? else {
        return Ok(truth);
    };
    let earlier_notes = context.notes.0.len();
    let resolved = Spelled::read(table, &columns, Some(lookup), context)
        .and_then(|spelled| spelled.resolve(lookup, Unknown::Miss, context));
    let labelled = match resolved {
        Ok(labelled) => labelled,
        Err(error) => {
            context.notes.0.truncate(earlier_notes);
            context
                .notes
                .add(format!("The file's own labels were not used: {error}."));
            return Ok(truth);
        }
    };
    let taxonomy = &declared.taxonomy;
    let (partial, whole): (Vec<_>, Vec<_>) = labelled
        .rows
        .into_iter()
        .zip(labelled.labels)
        .partition(|(_, label)| is_partial(taxonomy, label));
    if let Some((row, label)) = partial.first() {
        let example = format!(
            "such as {} on line {}",
            listed(label.nodes.iter().map(|&node| taxonomy.id(node))),
            table.line(*row)
        );
        // The few whole labels among them would be those of the shallow classes, and no fair sample.
        if partial.len() >= whole.len() {
            context.notes.add(format!("The predictions were not scored, since the labels stop above the model's classes, {example}."));
            return Ok(truth);
        }
        context.notes.add(format!(
            "Did not score {} whose label stops above the model's classes, {example}.",
            count(partial.len(), "row")
        ));
    }
    for (row, named) in whole {
        let above = named.above_unknown.clone();
        let label = settled_label(taxonomy, named);
        truth.deepest_nodes[row] = Some([&above[..], &label].concat());
        truth.labels[row] = Some(label);
    }
    Ok(truth)
}

/// The columns that the user names, or those of the training data, or others that name the classes.
fn columns(
    matched: &Matched,
    schema: &Schema,
    lookup: &Lookup<'_>,
    context: &mut Context<'_>,
) -> Result<Option<LabelColumns>> {
    let (table, told) = (&matched.table, &context.options.label);
    let present: Vec<_> = matched.labels.iter().copied().flatten().collect();
    let is_filled = |&column: &usize| !profile::sample(table, column).is_empty();
    let places = if told.is_empty() && !present.is_empty() {
        let lacking = schema
            .labels
            .iter()
            .zip(&matched.labels)
            .filter(|(_, place)| place.is_none());
        // The lowest level alone may name the classes; the upper ones alone cannot.
        if lacking.clone().next().is_some()
            && (schema.has_indicators || matched.labels.last() == Some(&None))
        {
            let names = listed(lacking.map(|((name, _), _)| name));
            context.notes.add(format!(
                "The predictions were not scored, since the labels lack {names}."
            ));
            return Ok(None);
        }
        if !present.iter().any(is_filled) {
            return Ok(None);
        }
        if schema.has_indicators {
            return Ok(Some(LabelColumns {
                places: present,
                are_indicators: true,
            }));
        }
        present
    } else {
        let options = ReadOptions {
            label: told.clone(),
            ..ReadOptions::default()
        };
        let inputs = matched
            .inputs
            .iter()
            .filter(|input| input.1 != Kind::Sparse)
            .map(|input| input.0);
        match Roles::labels_beside(
            table,
            inputs,
            lookup,
            &mut Context::new(&options, context.limits),
        ) {
            Ok(places) => places,
            Err(error) if !told.is_empty() => return Err(error),
            Err(_) => return Ok(None),
        }
    };
    let are_indicators = roles::are_indicators(table, &places)
        && places
            .iter()
            .all(|&place| lookup.knows(&table.names[place]));
    if told.is_empty()
        && !are_indicators
        && lookup.share_known(&profile::sample(table, places[0])) == 0.0
    {
        let name = quoted(&table.names[places[0]]);
        context.notes.add(format!("The predictions were not scored, since {name} holds no name, path or id of the model's classes."));
        return Ok(None);
    }
    Ok(Some(LabelColumns {
        places,
        are_indicators,
    }))
}
