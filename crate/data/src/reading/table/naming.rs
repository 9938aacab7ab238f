//! The columns that an option names.

use crate::common::{ErrorKind, Result, listed, quoted};
use crate::reading::headings;

/// The columns with this name or number (from 1), several with commas between them, or a run such
/// as `first..last`. `origins` gives each column's place in its file, where a vector was one column.
pub(crate) fn columns_called(
    names: &[String],
    origins: Option<&[usize]>,
    text: &str,
) -> Result<Vec<usize>> {
    let having = |test: &dyn Fn(usize) -> bool| {
        Some(
            (0..names.len())
                .filter(|&column| test(column))
                .collect::<Vec<_>>(),
        )
        .filter(|found| !found.is_empty())
    };
    let find = |name: &str| {
        let (number, key) = (name.trim().parse::<usize>().ok(), headings::loose_key(name));
        let is_part = |other: &str| {
            other
                .strip_prefix(name)
                .and_then(|rest| rest.strip_prefix('.'))
                .is_some_and(|rest| rest.parse::<usize>().is_ok())
        };
        having(&|column| names[column] == name)
            .or_else(|| {
                having(&|column| {
                    number == Some(1 + origins.map_or(column, |origins| origins[column]))
                })
            })
            .or_else(|| having(&|column| is_part(&names[column])))
            .or_else(|| {
                having(&|column| headings::loose_key(&names[column]) == key)
                    .filter(|found| found.len() == 1)
            })
            .or_else(|| {
                having(&|column| headings::key(&names[column]) == key)
                    .filter(|found| found.len() == 1)
            })
    };
    let run = |name: &str| {
        let (first, last) = name.split_once("..")?;
        Some((find(first)?[0]..=find(last)?.pop()?).collect::<Vec<_>>())
            .filter(|run| !run.is_empty())
    };
    if let Some(found) = having(&|column| names[column] == text) {
        return Ok(found);
    }
    let missing = |name| {
        ErrorKind::Setting.because(format!(
            "there is no column {}; the columns are {}",
            quoted(name),
            listed(names)
        ))
    };
    let each = |name| {
        having(&|column| names[column] == name)
            .or_else(|| run(name))
            .or_else(|| find(name))
            .ok_or_else(|| missing(name))
    };
    Ok(text
        .split(',')
        .map(each)
        .collect::<Result<Vec<_>>>()?
        .concat())
}

impl super::Table {
    /// The value of an option that names these columns, as [`columns_called`] reads it.
    pub(crate) fn option_for(&self, columns: &[usize]) -> String {
        let word = |column: usize| match &self.names[column] {
            name if headings::is_unnamed(name) && !name.contains('.') => {
                (self.origins[column] + 1).to_string()
            }
            name if (name.contains(',') || name.contains("..")) && columns.len() > 1 => {
                (self.origins[column] + 1).to_string()
            }
            name => name.clone(),
        };
        let words = columns
            .chunk_by(|a, b| a + 1 == *b)
            .flat_map(|run| match *run {
                [first, _, _, _, _, .., last] => vec![format!("{}..{}", word(first), word(last))],
                _ => run.iter().copied().map(word).collect(),
            });
        Vec::from_iter(words).join(",")
    }
}
