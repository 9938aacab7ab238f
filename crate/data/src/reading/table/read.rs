//! Hands a file of rows to the reader of its form.

use super::expected::Expected;
use super::{Grid, Table, arff, delimited, fasttext, libsvm, orange, records, xlsx};
use crate::common::{Error, Result};
use crate::reading::context::Context;
use crate::reading::file::content::Content;
use crate::reading::file::syntax::Syntax;
use crate::reading::file::yaml;
use crate::reading::{Header, headings};

/// Reads a file of rows in any format.
pub(crate) fn read(
    content: &Content<'_>,
    expected: &Expected<'_>,
    context: &mut Context<'_>,
) -> Result<Table> {
    let sheet = context.options.sheet.as_deref();
    let mut table = match content {
        Content::Workbook(bytes) => {
            let grid = xlsx::read(bytes, "sheet", sheet, context)?;
            Table {
                stores_numbers: true,
                allows_short_rows: true,
                ..framed(grid, xlsx::FORMAT, expected, context)?
            }
        }
        Content::Text(Syntax::Arff, text) => arff::read(text, expected, context)?,
        Content::Text(Syntax::Libsvm, text) => libsvm::read(text, expected.is_follower, context)?,
        Content::Text(Syntax::FastText, text) => fasttext::read(text, context)?,
        Content::Text(Syntax::Json, text) => records::read(text, "sheet", sheet, context)?,
        Content::Text(Syntax::Yaml, text) => Table {
            format: "YAML",
            ..records::read(
                &yaml::to_json(text, context.limits)?,
                "sheet",
                sheet,
                context,
            )?
        },
        Content::Parquet(bytes) => super::parquet::read(bytes, context)?,
        Content::Text(Syntax::LabelledLines, text) if context.options.delimiter.is_none() => {
            super::labelled_lines::read(text, context)?
        }
        Content::Text(Syntax::Lines | Syntax::LabelledLines, text) => {
            delimited_table(text, expected, context)?
        }
        Content::Text(syntax, _) => {
            return Err(Error::new(format!(
                "this is {}, which holds a taxonomy and no rows",
                syntax.as_taxonomy().unwrap_or_default()
            )));
        }
    };
    if expected.keeps_every_row {
        table.restore_dropped_rows()?;
    }
    if table.len() == 0 {
        return Err(Error::new("the file has no rows of data"));
    }
    context
        .limits
        .check_count("row", table.len(), context.limits.rows)?;
    table.with_vectors_spread(expected, context)
}

fn framed(
    grid: Grid,
    format: &'static str,
    expected: &Expected<'_>,
    context: &mut Context<'_>,
) -> Result<Table> {
    let header = context.options.header;
    let read = if header == Some(Header::No) {
        Err(grid.into())
    } else {
        orange::read(grid, context)
    };
    read.or_else(|grid| {
        if header.is_none() {
            orange::check_absent(&grid)?;
        }
        Table::from_grid(*grid, format, header, expected, context)
    })
}

fn delimited_table(
    text: &str,
    expected: &Expected<'_>,
    context: &mut Context<'_>,
) -> Result<Table> {
    let first_line = headings::key(text.trim_start().lines().next().unwrap_or_default());
    let told = (context.options.delimiter.as_deref())
        .map(|name| delimited::named(name, text))
        .transpose()?;
    let text = told.as_ref().map_or(text, |told| &told.1);
    let delimiter = match told {
        Some((mark, _)) => mark,
        // A lone column of text holds commas that part nothing.
        None if !text.contains('\t')
            && expected
                .names
                .iter()
                .any(|name| headings::key(name) == first_line) =>
        {
            delimited::NOTHING
        }
        None => delimited::sniff(text).map_or_else(|| spaces_or_nothing(text), |(mark, _)| mark),
    };
    let format = match delimiter {
        '\t' => "TSV",
        ';' => "CSV with semicolons",
        ',' => "CSV",
        _ => "delimited text",
    };
    let grid = delimited::split(text, delimiter, context.limits)?;
    Ok(Table {
        has_semicolons: delimiter == ';',
        is_parted_by_spaces: delimiter == delimited::SPACES,
        ..framed(grid, format, expected, context)?
    })
}

fn spaces_or_nothing(text: &str) -> char {
    let (width, share) = delimited::sample(text, delimited::SPACES).usual_width();
    if width > 1 && share > 0.7 {
        delimited::SPACES
    } else {
        '\t'
    }
}
