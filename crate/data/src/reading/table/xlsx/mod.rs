//! Excel workbooks.

mod cells;

use std::io::{self, Cursor, Read};

use calamine::{DataRef, Reader as _, SheetVisible, Xlsx};

use super::Grid;
use crate::common::{Error, Result, listed, quoted};
use crate::reading::Limits;
use crate::reading::context::Context;
use cells::{Workbook, damaged};

pub(super) const FORMAT: &str = "Excel workbook";

/// The cells of the `chosen` sheet, or of the only visible one that has a table. `option` is what chooses.
pub(crate) fn read(
    bytes: &[u8],
    option: &'static str,
    chosen: Option<&str>,
    context: &mut Context<'_>,
) -> Result<Grid> {
    check_unpacked_size(bytes, context.limits)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let sheets = workbook
        .sheets_metadata()
        .iter()
        .map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible));
    let sheets: Vec<_> = sheets.collect();
    let is_chosen = |name: &str| {
        chosen.is_some_and(|chosen| name.trim().to_lowercase() == chosen.trim().to_lowercase())
    };
    let named = sheets
        .iter()
        .find(|(name, _)| Some(name.as_str()) == chosen)
        .or(sheets.iter().find(|(name, _)| is_chosen(name)));
    if let Some((name, _)) = named {
        return cells::read(&mut workbook, name, context);
    }
    let mut tables: Vec<_> = sheets
        .iter()
        .filter(|(name, _)| sheets.len() == 1 || has_table(&mut workbook, name))
        .collect();
    if tables.is_empty() {
        tables = sheets
            .iter()
            .filter(|(_, is_visible)| *is_visible)
            .collect();
    }
    let (visible, hidden): (Vec<&(String, bool)>, Vec<_>) =
        tables.iter().partition(|(_, is_visible)| *is_visible);
    // The option names the training file's sheet, and a test file may have only one.
    if let ([(name, _)], true) = (
        &visible[..],
        chosen.is_none() || (context.is_test_file && sheets.len() == 1),
    ) {
        if sheets.len() > 1 || chosen.is_some() {
            let others = if hidden.is_empty() {
                "the only one with a table".into()
            } else {
                format!(
                    "and not the hidden {}",
                    listed(hidden.iter().map(|(name, _)| name))
                )
            };
            context.notes.decided(
                option,
                format!("Read the sheet {}, {others}.", quoted(name)),
            );
        }
        return cells::read(&mut workbook, name, context);
    }
    let cause = match chosen {
        Some(chosen) => format!("the workbook has no sheet {}", quoted(chosen)),
        None if tables.is_empty() => "the workbook is empty".into(),
        None if visible.is_empty() => "only a hidden sheet of the workbook has a table".into(),
        None => "the workbook has several sheets".into(),
    };
    Err(visible
        .into_iter()
        .chain(hidden)
        .fold(Error::new(cause), |error, (name, is_visible)| {
            error.offer(
                option,
                name,
                format!(
                    "read the {}sheet {}",
                    if *is_visible { "" } else { "hidden " },
                    quoted(name)
                ),
            )
        }))
}

/// Whether the sheet starts with a few rows of several cells, which a page of remarks does not.
fn has_table(workbook: &mut Workbook<'_>, name: &str) -> bool {
    workbook
        .worksheet_cells_reader(name)
        .is_ok_and(|mut cells| {
            let filled = std::iter::from_fn(|| cells.next_cell().ok().flatten())
                .filter(|cell| *cell.get_value() != DataRef::Empty);
            let rows: Vec<_> = filled
                .take(100_000)
                .map(|cell| cell.get_position().0)
                .collect();
            rows.chunk_by(|a, b| a == b)
                .filter(|row| row.len() > 1)
                .count()
                > 2
        })
}

/// Unpacks each part into nothing, since an archive may understate their sizes.
fn check_unpacked_size(bytes: &[u8], limits: &Limits) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let check = |size| {
        limits.check_bytes(
            "unpacked, the workbook is at least",
            size,
            limits.unpacked_bytes,
        )
    };
    check(
        archive
            .decompressed_size()
            .map_or(0, |size| size.min(u64::MAX.into()) as u64),
    )?;
    let mut total = 0;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        total += io::copy(&mut part.take(limits.unpacked_bytes + 1), &mut io::sink())
            .map_err(damaged)?;
        check(total)?;
    }
    Ok(())
}
