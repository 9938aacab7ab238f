//! fastText's lines: words, of which those that start with `__label__` are labels.

use super::{Grid, Table};
use crate::common::Result;
use crate::reading::Role;
use crate::reading::context::Context;
use crate::reading::file::syntax::FASTTEXT_MARK;

pub(super) fn read(text: &str, context: &mut Context<'_>) -> Result<Table> {
    let mut grid = Grid::new(context.limits);
    for (number, line) in (1..).zip(text.trim_end().lines()) {
        let (mut labels, mut words) = (Vec::new(), Vec::new());
        for word in line.split_whitespace() {
            match word.strip_prefix(FASTTEXT_MARK) {
                // Files made from CSV often keep the comma after the label.
                Some(rest) => {
                    for part in rest.split(FASTTEXT_MARK) {
                        let (label, text) = part.split_once(',').unwrap_or((part, ""));
                        labels.push(label);
                        words.push(text);
                    }
                }
                None => words.push(word),
            }
        }
        grid.push(&labels.join("|"));
        grid.push(words.join(" ").trim_start_matches([' ', ',']));
        grid.end_row(number)?;
    }
    Ok(Table {
        first_line: Some(1),
        declared_roles: vec![Some(Role::Label), Some(Role::Text)],
        ..Table::named(grid, vec!["label".into(), "text".into()], "fastText")
    })
}
