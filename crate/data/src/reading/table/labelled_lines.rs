//! Lines that are a label, a space and a text, as TREC's are.

use super::{Grid, Table};
use crate::common::Result;
use crate::reading::context::Context;
use crate::reading::roles::role::Role;

pub(super) fn read(text: &str, context: &mut Context<'_>) -> Result<Table> {
    let mut grid = Grid::new(context.limits);
    for (number, line) in (1..).zip(text.trim_end().lines()) {
        let (label, text) = line.trim_start().split_once(' ').unwrap_or((line, ""));
        grid.push(label);
        grid.push(text);
        grid.end_row(number)?;
    }
    context.notes.decided(
        "delimiter",
        "The first word of each line was read as its label, and the rest as its text.".into(),
    );
    Ok(Table {
        first_line: Some(1),
        declared_roles: vec![Some(Role::Label), Some(Role::Text)],
        ..Table::named(grid, vec!["label".into(), "text".into()], "labelled lines")
    })
}
