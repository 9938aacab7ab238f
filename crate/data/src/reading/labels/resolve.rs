//! From labels as they are spelled to nodes.

use super::lookup::Lookup;
use super::settle::Named;
use super::spelled::Spelled;
use crate::common::{Error, Result, count, listed, quoted};
use crate::reading::cell::number::without_zero_fraction;
use crate::reading::context::Context;
use crate::reading::table::profile::LEAST_ROWS_TO_JUDGE;
use crate::reading::taxonomy::{Declared, Draft, PATH_JOINT, paths};

/// The rows that have a label, and those labels.
#[derive(Default)]
pub(crate) struct Labelled {
    pub(crate) rows: Vec<usize>,
    pub(crate) labels: Vec<Named>,
}

/// What to do about a label that the taxonomy lacks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unknown {
    Refuse,
    Skip,
    Miss,
}

impl Spelled<'_> {
    /// The taxonomy that the labels spell out, and what parts their paths.
    pub(crate) fn taxonomy<'b>(
        &self,
        context: &mut Context<'b>,
    ) -> Result<(Declared, Option<&'b str>)> {
        let mut texts: Vec<_> = self
            .labels
            .iter()
            .map(|(label, _)| without_zero_fraction(&label[0]))
            .collect();
        texts.sort_unstable();
        texts.dedup();
        let are_parted = self.has_levels || self.labels.iter().any(|(label, _)| label.len() > 1);
        let separator =
            paths::chosen_separator(context.options, texts.into_iter()).filter(|_| !are_parted);
        paths::note_separator(separator, context);
        let mut draft = Draft::new(context.limits);
        for (label, row) in &self.labels {
            let names = label
                .iter()
                .flat_map(|text| paths::split(without_zero_fraction(text), separator));
            draft
                .path(names)
                .map_err(|error| error.at(self.table.line(*row)))?;
        }
        if draft.is_empty() {
            return Err(Error::new(format!(
                "no row has a label in {}",
                quoted(self.heading)
            )));
        }
        let declared = draft.finish(
            if self.has_levels {
                "the level columns"
            } else {
                "the labels"
            },
            context,
        )?;
        if declared
            .taxonomy
            .leaves()
            .iter()
            .all(|&leaf| declared.taxonomy.depth(leaf) == 1)
            && declared.taxonomy.has_virtual_root()
        {
            let note = "The labels have no hierarchy, so the models will hardly differ. \
                        A taxonomy file would give them one.";
            context.notes.add(note.into());
        }
        Ok((declared, separator))
    }

    pub(crate) fn resolve(
        &self,
        lookup: &Lookup<'_>,
        unknown: Unknown,
        context: &mut Context<'_>,
    ) -> Result<Labelled> {
        let mut labelled = Labelled::default();
        let meaning = |(label, _): &(Vec<String>, usize)| match &label[..] {
            [text] => lookup.find(text),
            names => {
                let names = names.iter().map(String::as_str);
                let mut nodes = lookup.find_path(&Vec::from_iter(names.clone()));
                if nodes.is_empty() {
                    nodes = lookup.find_path(&Vec::from_iter(names.map(without_zero_fraction)));
                }
                (nodes, false)
            }
        };
        let meanings: Vec<_> = self.labels.iter().map(meaning).collect();
        let (mut blank, mut recased, mut padded, mut withheld, mut strange_rows) = (0, 0, 0, 0, 0);
        let mut first_stranger = None;
        for (row, places) in self.rows.iter().enumerate() {
            let mut named = Named::default();
            for &place in places {
                let (label, (nodes, is_recased)) = (&self.labels[place].0, &meanings[place]);
                let is_number = label[0].parse::<f64>().is_ok();
                *if is_number { &mut padded } else { &mut recased } += usize::from(*is_recased);
                match nodes[..] {
                    [node] => named.nodes.push(node),
                    // Published test sets mark their secret labels so.
                    [] if unknown == Unknown::Miss && label[..] == ["-1"] => withheld += 1,
                    [] => {
                        named.unknown += 1;
                        if unknown == Unknown::Miss {
                            named.above_unknown.extend(lookup.above(label));
                        }
                        first_stranger.get_or_insert_with(|| (row, label.join(PATH_JOINT)));
                    }
                    _ => {
                        let candidates = listed(nodes.iter().map(|&node| lookup.describe(node)));
                        let cause = format!(
                            "the label {} could mean any of {candidates}; write its path or id",
                            quoted(&label.join(PATH_JOINT))
                        );
                        return Err(Error::new(cause).at(self.table.line(row)));
                    }
                }
            }
            strange_rows += usize::from(named.unknown > 0);
            blank += usize::from(named.unknown == 0 && named.nodes.is_empty());
            let is_kept = match named.unknown {
                0 => !named.nodes.is_empty(),
                _ => unknown == Unknown::Miss,
            };
            if is_kept {
                labelled.rows.push(row);
                labelled.labels.push(named);
            }
        }
        if let Some((row, label)) = first_stranger {
            let (rows, nearest, label) = (
                count(strange_rows, "row"),
                quoted(lookup.nearest(&label)),
                quoted(&label),
            );
            if unknown == Unknown::Refuse {
                return Err(Error::new(format!(
                    "the label {label} is not in the taxonomy; the nearest is {nearest}"
                ))
                .at(self.table.line(row))
                .offer(
                    "skip_unknown_labels",
                    "",
                    format!("skip the {rows} with such a label"),
                ));
            }
            if strange_rows == self.table.len() && strange_rows >= LEAST_ROWS_TO_JUDGE {
                return Err(Error::new(format!(
                    "no row has a label that is in the taxonomy; the first has {label}"
                )));
            }
            let fate = if unknown == Unknown::Skip {
                "Skipped"
            } else {
                "Counted as a miss"
            };
            context.notes.add(format!(
                "{fate} {rows} with a label that is not in the taxonomy, \
                 such as {label} (the nearest is {nearest})."
            ));
        }
        context
            .notes
            .count("Skipped", blank, "row", " without a label");
        context.notes.count(
            "Matched",
            recased,
            "label",
            " to the taxonomy by ignoring case and spacing",
        );
        context.notes.count(
            "Matched",
            padded,
            "label",
            " to codes that differ only in zeros, which spreadsheets drop",
        );
        context
            .notes
            .count("Read -1 as no label in", withheld, "row", "");
        if labelled.rows.is_empty() && withheld > 0 {
            return Err(Error::new(
                "every label is -1, which marks a row without one, so nothing can be tested; train without this file, and then predict it",
            ));
        }
        if labelled.rows.is_empty() {
            return Err(Error::new("no row has a label that is in the taxonomy"));
        }
        Ok(labelled)
    }
}
