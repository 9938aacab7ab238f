//! Orange's tables: two rows of types and roles under the names, or their letters before each name.

use super::{Grid, Table};
use crate::common::{Error, Result};
use crate::reading::Role;
use crate::reading::cell::number::is_number;
use crate::reading::context::Context;

const TYPES: [&str; 12] = [
    "c",
    "continuous",
    "numeric",
    "n",
    "d",
    "discrete",
    "categorical",
    "s",
    "string",
    "text",
    "t",
    "time",
];
const FLAGS: [&str; 9] = [
    "class",
    "c",
    "meta",
    "m",
    "ignore",
    "i",
    "weight",
    "w",
    "multiclass",
];
/// Rows of types and roles are looked for this far down, below a title.
const LAST_ROW: usize = 10;
pub(crate) const FORMAT: &str = "Orange table";

/// The flag of a text that `include=True` marks for use.
const CORPUS: char = '+';

/// A column's name, and the first letters of its type and of its flag.
type Declaration = (String, Option<char>, Option<char>);

/// The grid as Orange means it, or the grid back if it has neither kind of heading.
pub(super) fn read(grid: Grid, context: &mut Context<'_>) -> std::result::Result<Table, Box<Grid>> {
    let Some((columns, first_row)) = three_rows(&grid).or_else(|| prefixed(&grid)) else {
        return Err(grid.into());
    };
    let has_features = columns.iter().any(|(_, _, flag)| flag.is_none());
    let role = |(_, kind, flag): &Declaration| match (flag, kind) {
        (Some('c'), _) => Some(Role::Label),
        (Some(CORPUS), _) => Some(Role::Text),
        // Orange keeps a document's text among the metas, since it is no feature until it is split.
        (Some('m'), Some('s')) if !has_features => None,
        (Some(_), _) => Some(Role::Ignore),
        (None, Some('c' | 't')) => Some(Role::Feature),
        (None, Some('d')) => Some(Role::Category),
        (None, _) => None,
    };
    let declared_roles: Vec<_> = columns.iter().map(role).collect();
    let left_out = declared_roles
        .iter()
        .filter(|role| **role == Some(Role::Ignore))
        .count();
    context.notes.count(
        "Left out",
        left_out,
        "column",
        " that the file marks as meta, weight or ignored",
    );
    Ok(Table {
        rows: (first_row..grid.len()).collect(),
        declared_roles,
        allows_short_rows: true,
        has_measured_class: columns
            .iter()
            .any(|(_, kind, flag)| *flag == Some('c') && matches!(kind, Some('c' | 't'))),
        first_line: Some(grid.line(first_row - 1) + 1 + usize::from(first_row == 2)),
        ..Table::named(
            grid,
            columns.into_iter().map(|(name, ..)| name).collect(),
            FORMAT,
        )
    })
}

/// That a grid which [`read`] gave back has no rows of types and roles, which would pass for data.
pub(super) fn check_absent(grid: &Grid) -> Result<()> {
    let are_declarations = |&row: &usize| {
        let types = grid.filled(row).filter(|cell| TYPES.contains(cell)).count();
        types > 1
            && 2 * types > grid.filled(row).count()
            && grid
                .filled(row + 1)
                .any(|cell| ["class", "meta"].contains(&cell))
    };
    let Some(row) = (1..grid.len().min(LAST_ROW).saturating_sub(1)).find(are_declarations) else {
        return Ok(());
    };
    let cause = "these look like Orange's rows of types and roles; for that, the names must be on \
        the first line, and every type and role must be one of Orange's";
    Err(Error::new(cause)
        .at(grid.line(row))
        .offer("header", "yes", "read them as rows of data"))
}

fn three_rows(grid: &Grid) -> Option<(Vec<Declaration>, usize)> {
    let is_flags = |cell: &str| {
        cell.split_whitespace().all(|word| {
            FLAGS.contains(&word) || word.contains('=') || word == "-dc" || cell.contains("\\ ")
        })
    };
    // A discrete column may list its values in place of its type.
    let is_type = |cell: &str| TYPES.contains(&cell) || cell.contains(' ');
    if grid.len() < 3 || !grid.filled(1).all(is_type) || grid.filled(0).all(is_number) {
        return None;
    }
    let is_word = |cell: &str, words: &[&str]| {
        cell.split(' ')
            .any(|word| word.len() > 1 && words.contains(&word))
    };
    // A row without any flag is blank, and so is not in the grid.
    let names_flags =
        grid.filled(2).all(is_flags) && grid.filled(2).any(|cell| is_word(cell, &FLAGS));
    let has_flags = names_flags || grid.line(2) == grid.line(1) + 1;
    let types = grid.filled(1).filter(|cell| TYPES.contains(cell)).count();
    let is_marked = if has_flags {
        // Rows of one-letter categories could spell types and flags too, but have no blanks.
        grid.filled(2).all(is_flags)
            && (grid
                .filled(2)
                .any(|cell| is_word(cell, &FLAGS) || (types > 0 && cell.contains('=')))
                || (types > 0 && grid.filled(2).count() < grid.width(0)))
    } else {
        types == grid.filled(1).count() && types > 1
    };
    let column = |column| {
        let kind = match grid.cell(1, column) {
            "numeric" | "n" => Some('c'),
            "text" => Some('s'),
            kind if kind == "categorical" || kind.contains(' ') => Some('d'),
            kind => kind.chars().next(),
        };
        let flag = grid
            .cell(2, column)
            .split(' ')
            .find(|word| has_flags && FLAGS.contains(word));
        let is_corpus = has_flags && grid.cell(2, column).contains("include=True");
        let flag = flag.and_then(|flag| flag.trim_start_matches("multi").chars().next());
        (
            grid.cell(0, column).into(),
            kind,
            if is_corpus { Some(CORPUS) } else { flag },
        )
    };
    is_marked.then(|| {
        (
            (0..grid.width(0)).map(column).collect(),
            2 + usize::from(has_flags),
        )
    })
}

/// Names such as `C#size` and `cD#kind`.
fn prefixed(grid: &Grid) -> Option<(Vec<Declaration>, usize)> {
    let declaration = |cell: &str| {
        let (letters, name) = cell.split_once('#')?;
        let among = |all: &str| letters.chars().find(|letter| all.contains(*letter));
        let (kind, flag) = (among("CDST"), among("cmiw"));
        let is_prefix =
            (1..=2).contains(&letters.len()) && kind.iter().chain(&flag).count() == letters.len();
        (is_prefix && name.starts_with(char::is_alphanumeric)).then(|| {
            (
                name.into(),
                kind.map(|kind| kind.to_ascii_lowercase()),
                flag,
            )
        })
    };
    let column = |cell| declaration(cell).unwrap_or((cell.into(), None, None));
    let declared = (grid.len() > 1).then(|| grid.cells(0).filter_map(declaration))?;
    let is_marked =
        declared.clone().count() > 1 || declared.clone().any(|(_, _, flag)| flag == Some('c'));
    is_marked.then(|| (grid.cells(0).map(column).collect(), 1))
}
