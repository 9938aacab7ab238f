//! fastText's lines: words, of which those that start with `__label__` are labels.

use super::{Grid, Table};
use crate::common::Result;
use crate::reading::Role;
use crate::reading::context::Context;
use crate::reading::file::syntax::FASTTEXT_MARK;

pub(super) fn read(text: &str, context: &mut Context<'_>) -> Result<Table> {
    let mut grid = Grid::new(context.limits);
    // Files made from CSV keep the comma between the last label and the text, on every line.
    let has_comma = |line: &str| {
        line.split_whitespace()
            .rfind(|word| word.starts_with(FASTTEXT_MARK))
            .is_none_or(|label| label.contains(',') && !label.contains(",_"))
    };
    let ends_at_comma = text.lines().all(has_comma);
    for (number, line) in (1..).zip(text.trim_end().lines()) {
        let (mut labels, mut words) = (Vec::new(), Vec::new());
        for word in line.split_whitespace() {
            match word.strip_prefix(FASTTEXT_MARK) {
                Some(rest) => {
                    for part in rest.split(FASTTEXT_MARK) {
                        let (label, text) = part
                            .split_once(',')
                            .filter(|_| ends_at_comma)
                            .unwrap_or((part.trim_end_matches(','), ""));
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
