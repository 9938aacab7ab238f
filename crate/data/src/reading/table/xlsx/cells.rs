//! A sheet's cells, as the text that a CSV file of it would have.

use std::io::Cursor;

use calamine::{DataRef, Dimensions, ExcelDateTime, Xlsx};

use crate::common::text::tidy;
use crate::common::{Error, Result};
use crate::reading::cell::number::shifted;
use crate::reading::context::Context;
use crate::reading::table::Grid;

/// Excel's own limits.
const MOST_COLUMNS: usize = 16_384;
const MOST_ROWS: u32 = 1 << 20;

pub(super) type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

pub(super) fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!(
        "this is not a readable .xlsx workbook ({cause}); if it is a zip archive, unpack it first"
    ))
}

/// Streams the cells, so that a stray one in a far corner costs no more than its own row.
pub(super) fn read(
    workbook: &mut Workbook<'_>,
    name: &str,
    context: &mut Context<'_>,
) -> Result<Grid> {
    let mut waiting = workbook.merge_cells_by_sheet_name(name).map_err(damaged)?;
    waiting.retain(|range| range.start.1 <= range.end.1 && (range.end.1 as usize) < MOST_COLUMNS);
    waiting.sort_by_key(|range| std::cmp::Reverse(range.start));
    let mut sheet = Sheet {
        grid: Grid::new(context.limits),
        waiting,
        open: Vec::new(),
        widest: 0,
        filled: 0,
    };
    let mut cells = workbook.worksheet_cells_reader(name).map_err(damaged)?;
    let (mut row, mut texts, mut errors) = (None, Vec::new(), 0);
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let (cell_row, column) = (cell.get_position().0, cell.get_position().1 as usize);
        let format = cells
            .styles()
            .get(style)
            .and_then(|style| style.number_format.as_ref());
        let format = format.map_or("", |format| &format.format_code);
        let text = match cell.get_value() {
            DataRef::Empty => continue,
            DataRef::Int(number) => shown(*number as f64, format),
            DataRef::Float(number) => shown(*number, format),
            DataRef::DateTime(time) => date(time),
            DataRef::Bool(truth) => truth.to_string(),
            DataRef::SharedString(text) => tidy(text).into_owned(),
            DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
                tidy(text).into_owned()
            }
            DataRef::Error(_) => {
                errors += 1;
                String::new()
            }
        };
        if row > Some(cell_row)
            || cell_row >= MOST_ROWS
            || column >= MOST_COLUMNS
            || (row == Some(cell_row) && column < texts.len())
        {
            return Err(damaged("its cells are out of order"));
        }
        if let Some(done) = row.replace(cell_row).filter(|&done| done != cell_row) {
            sheet.add_row(done, std::mem::take(&mut texts), context)?;
            (done + 1..cell_row).try_for_each(|blank| sheet.grid.end_row(blank as usize + 1))?;
        }
        texts.resize(column, String::new());
        texts.push(text);
    }
    row.map_or(Ok(()), |row| sheet.add_row(row, texts, context))?;
    context.notes.count(
        "Filled",
        sheet.filled,
        "cell",
        " from the merged cells that cover them",
    );
    context.notes.count(
        "Read",
        errors,
        "cell",
        " with an error, such as #N/A or #DIV/0!, as blank",
    );
    let remarks = sheet.grid.cut_side_remarks();
    context
        .notes
        .count("Skipped", remarks, "remark", " beside the table");
    Ok(sheet.grid)
}

struct Sheet {
    grid: Grid,
    /// The merged ranges that are yet to start, the next one last.
    waiting: Vec<Dimensions>,
    /// Those that have started, each with its value.
    open: Vec<(Dimensions, String)>,
    widest: usize,
    filled: usize,
}

impl Sheet {
    fn add_row(&mut self, row: u32, mut texts: Vec<String>, context: &Context<'_>) -> Result<()> {
        // A lone cell merged across its row is a title, and stays one cell.
        let is_lone = texts.iter().filter(|text| !text.is_empty()).count() == 1
            && self.open.iter().all(|(range, _)| range.end.0 < row);
        while let Some(range) = self.waiting.pop_if(|range| range.start.0 <= row) {
            let value = texts
                .get(range.start.1 as usize)
                .filter(|value| range.start.0 == row && !value.is_empty());
            self.open.extend(
                value
                    .filter(|_| !is_lone || range.start.1 == range.end.1)
                    .map(|value| (range, value.clone())),
            );
        }
        self.open.retain(|(range, _)| range.end.0 >= row);
        let (mut echoes, mut covered, mut bytes) = (Vec::new(), 0, self.grid.bytes());
        for (range, value) in &self.open {
            let (first, last) = (range.start.1 as usize, range.end.1 as usize);
            (covered, bytes) = (
                covered + last - first + 1,
                bytes + (value.len() as u64) * (last - first + 1) as u64,
            );
            if covered > MOST_COLUMNS {
                return Err(damaged("its merged cells overlap"));
            }
            context.limits.check_bytes(
                "unpacked, the sheet is at least",
                bytes,
                context.limits.unpacked_bytes,
            )?;
            texts.resize(texts.len().max(last + 1), String::new());
            self.filled += last - first + usize::from(range.start.0 < row);
            texts[first..=last].fill(value.clone());
            echoes.extend(first + 1..=last);
        }
        // A workbook leaves out blank cells, which would make a row with blanks at its end look short.
        self.widest = self.widest.max(texts.len());
        (0..self.widest)
            .for_each(|column| self.grid.push(texts.get(column).map_or("", String::as_str)));
        echoes
            .into_iter()
            .for_each(|column| self.grid.mark_echo(column));
        self.grid.end_row(row as usize + 1)?;
        context.limits.check_bytes(
            "unpacked, the sheet is at least",
            self.grid.bytes(),
            context.limits.unpacked_bytes,
        )
    }
}

/// The number with the per cent sign or the zeros that its format shows, and every digit.
fn shown(number: f64, format: &str) -> String {
    let format = format.split(';').next().unwrap_or_default();
    let unquoted = format
        .split('"')
        .step_by(2)
        .collect::<String>()
        .replace("\\%", "");
    if unquoted.contains('%') {
        return format!("{}%", exact(shifted(number, 2)));
    }
    let mut digits = exact(number);
    // A code such as 1.10 shows a zero that its number lacks.
    if let Some(((_, fraction), (_, shown))) = digits
        .split_once('.')
        .zip(unquoted.split_once('.'))
        .filter(|_| !digits.contains('e') && !unquoted.contains(['E', 'e']))
    {
        let places = shown
            .bytes()
            .take_while(|&mark| mark == b'0')
            .count()
            .min(30);
        digits += &"0".repeat(places.saturating_sub(fraction.len()));
    }
    let pattern = format.replace(['\\', '"'], "");
    let zeros = pattern.split('.').next().unwrap_or_default();
    if number < 0.0
        || digits.contains('e')
        || !zeros.starts_with("00")
        || zeros.contains(|mark| !matches!(mark, '0' | '-' | ' '))
    {
        return digits;
    }
    // Marks between the zeros, as in 000-000, stay where they are.
    let (whole, fraction) = digits.split_at(digits.find('.').unwrap_or(digits.len()));
    let mut rest = whole.chars().rev();
    let placed: Vec<_> = zeros
        .trim_end()
        .chars()
        .rev()
        .map(|mark| {
            if mark == '0' {
                rest.next().unwrap_or('0')
            } else {
                mark
            }
        })
        .collect();
    rest.rev()
        .chain(placed.into_iter().rev())
        .chain(fraction.chars())
        .collect()
}

/// The shortest digits that read back as `number`.
fn exact(number: f64) -> String {
    if number == 0.0 || (1e-9..1e21).contains(&number.abs()) {
        number.to_string()
    } else {
        format!("{number:e}")
    }
}

/// In ISO 8601, from whichever year the workbook counts.
fn date(time: &ExcelDateTime) -> String {
    let days = time.as_f64();
    if time.is_duration() || !(0.0..200_000.0).contains(&days) {
        return exact(days);
    }
    let (year, month, day, hour, minute, second, milli) = time.to_ymd_hms_milli();
    let (day, mut clock) = (
        format!("{year:04}-{month:02}-{day:02}"),
        format!("{hour:02}:{minute:02}:{second:02}"),
    );
    if milli > 0 {
        clock += &format!(".{milli:03}");
    }
    match days {
        ..1.0 => clock,
        _ if days.fract() == 0.0 => day,
        _ => format!("{day} {clock}"),
    }
}
