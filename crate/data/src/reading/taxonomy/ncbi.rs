//! NCBI's taxonomy dumps: `nodes.dmp` gives each id's parent, and `names.dmp` its names.

use super::Draft;
use crate::common::text::numbered_lines;
use crate::common::{Error, Result};

/// Bars part the fields. A spreadsheet saves the tabs around them as commas or semicolons, with quotes.
fn fields(line: &str) -> impl Iterator<Item = &str> {
    let is_original = line.contains("\t|\t") && !line.starts_with('"');
    let (bar, padding): (_, &[char]) = if is_original {
        ("\t|", &['\t', ' '])
    } else {
        ("|", &['\t', ' ', ',', ';', '"'])
    };
    let line = line
        .trim_end()
        .trim_end_matches(padding)
        .trim_end_matches(bar);
    line.split(bar)
        .map(move |field| field.trim_matches(padding))
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<()> {
    for (number, line) in numbered_lines(text) {
        let mut fields = fields(line);
        let added = match (fields.next(), fields.next(), fields.next()) {
            // The root is its own parent.
            (Some(id), Some(parent), Some(_)) if id == parent => draft.node(id),
            (Some(id), Some(parent), Some(_)) if parent.parse::<u64>().is_ok() => {
                draft.link(parent, id)
            }
            _ => Err(Error::new(
                "this is not a line of nodes.dmp, with an id, its parent's and a rank; \
                 give nodes.dmp as the taxonomy, and names.dmp as the file of names",
            )),
        };
        added.map_err(|error| error.at(number))?;
    }
    Ok(())
}

/// Each id with its scientific name.
pub(super) fn names(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.lines().filter_map(|line| {
        let mut fields = fields(line);
        let named = fields.next().zip(fields.next());
        named.filter(|_| fields.nth(1) == Some("scientific name"))
    })
}
