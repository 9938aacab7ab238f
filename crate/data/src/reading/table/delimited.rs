//! CSV and its relatives.
//!
//! The fields are split here because the csv crate reads `a, "b, c"` as three fields, and lets an
//! unclosed quote swallow the rest of a file without a word.

use std::borrow::Cow;

use super::stray_quotes::Quotes;

use super::Grid;
use crate::common::{Error, ErrorKind, Result, quoted};
use crate::reading::Limits;

/// In order of preference: a comma turns up inside cells more often than the marks before it.
const DELIMITERS: [char; 4] = ['\t', ';', ',', '|'];
/// Stands for any run of spaces and tabs.
pub(crate) const SPACES: char = ' ';
/// Parts nothing, since decoded text has no control characters.
pub(crate) const NOTHING: char = '\0';
const SAMPLE_ROWS: usize = 200;

/// The mark that the option `delimiter` names, and the text to cut at it.
pub(crate) fn named<'a>(name: &str, text: &'a str) -> Result<(char, Cow<'a, str>)> {
    if name.chars().count() > 1 && !name.contains(char::is_alphanumeric) {
        // Decoded text has no control characters of its own.
        return Ok(('\u{1f}', text.replace(name, "\u{1f}").into()));
    }
    let mark = match (name, name.parse()) {
        ("tab" | "\\t", _) => Ok('\t'),
        ("space", _) => Ok(SPACES),
        ("none", _) => Ok(NOTHING),
        (_, Ok(mark)) if !matches!(mark, '"' | '\n') => Ok(mark),
        _ => Err(ErrorKind::Setting.because(format!(
            "the delimiter must be a mark such as ; or ::, or \"tab\", \"space\" or \"none\", not {}",
            quoted(name) ))), };
    Ok((mark?, text.into()))
}

/// The mark that parts most lines into equally many fields, with the share of such lines.
pub(crate) fn sniff(text: &str) -> Option<(char, f64)> {
    if let Some((mark, _)) = excel_hint(text) {
        return Some((mark, 1.0));
    }
    let score = |mark| {
        let sample = sample(text, mark);
        let (width, share) = sample.usual_width();
        // Paths of unequal length make ragged rows, yet all of them hold the mark.
        let parted = (0..sample.len())
            .filter(|&row| sample.width(row) > 1)
            .count() as f64
            / sample.len().max(1) as f64;
        (width > 1 || parted >= 0.5).then_some((mark, if width > 1 { share } else { 0.0 }, parted))
    };
    let scored = DELIMITERS.into_iter().rev().filter_map(score);
    scored
        .max_by(|a, b| (a.1 + a.2).total_cmp(&(b.1 + b.2)))
        .map(|(mark, share, _)| (mark, share))
}

/// The first rows, as far as they can be read.
pub(crate) fn sample(text: &str, delimiter: char) -> Grid {
    let mut grid = Grid::new(&Limits::NATIVE);
    let mut fields = Fields::new(text, delimiter);
    while grid.len() < SAMPLE_ROWS && !fields.rest.is_empty() && fields.read_row(&mut grid).is_ok()
    {
    }
    grid
}

pub(crate) fn split(text: &str, delimiter: char, limits: &Limits) -> Result<Grid> {
    let mut grid = Grid::new(limits);
    let mut fields = Fields::new(text.trim_end_matches('\n'), delimiter);
    while !fields.rest.is_empty() {
        fields.read_row(&mut grid)?;
    }
    Ok(grid)
}

/// The mark in a first line such as `sep=;`, and the text after that line's words.
fn excel_hint(text: &str) -> Option<(char, &str)> {
    let end = text.find('\n')?;
    let mark = text[..end]
        .trim_matches('"')
        .strip_prefix("sep=")?
        .parse()
        .ok()?;
    Some((mark, &text[end + 1..]))
}

/// A cursor over delimited text.
struct Fields<'a> {
    rest: &'a str,
    delimiter: char,
    line: usize,
    /// The text from the start of the row being read.
    row: &'a str,
    quotes: Quotes<'a>,
}

impl<'a> Fields<'a> {
    fn new(text: &'a str, delimiter: char) -> Self {
        let (rest, line) = excel_hint(text).map_or((text, 1), |(_, rest)| (rest, 2));
        Self {
            rest,
            delimiter,
            line,
            row: rest,
            quotes: Quotes::new(rest, delimiter),
        }
    }

    fn read_row(&mut self, grid: &mut Grid) -> Result<()> {
        let line = self.line;
        self.row = self.rest;
        self.read_cells(|cell| grid.push(cell))
            .map_err(|error| error.at(line))?;
        grid.stray_quotes = self.quotes.strays;
        grid.end_row(line)
    }

    /// Hands over each cell up to the end of the row.
    fn read_cells(&mut self, mut take: impl FnMut(&str)) -> Result<()> {
        loop {
            let padded = self.rest;
            self.rest = self.skip_spaces(self.rest);
            let cell = match self.quoted_cell()? {
                Some(cell) => cell,
                None => {
                    if self.delimiter != SPACES {
                        self.rest = padded;
                    }
                    let end = self
                        .rest
                        .find(|letter| self.ends_cell(letter))
                        .unwrap_or(self.rest.len());
                    let cell;
                    (cell, self.rest) = self.rest.split_at(end);
                    Cow::Borrowed(cell)
                }
            };
            take(&cell);
            if self.delimiter == SPACES {
                self.rest = self.skip_spaces(self.rest);
            }
            if self.rest.is_empty() || self.rest.starts_with('\n') {
                self.rest = self.rest.get(1..).unwrap_or_default();
                self.line += 1;
                return Ok(());
            }
            self.rest = self.rest.strip_prefix(self.delimiter).unwrap_or(self.rest);
        }
    }

    fn ends_cell(&self, letter: char) -> bool {
        letter == '\n' || letter == self.delimiter || (self.delimiter == SPACES && letter == '\t')
    }

    fn skip_spaces(&self, text: &'a str) -> &'a str {
        text.trim_start_matches(|letter| {
            letter == ' ' || (letter == '\t' && self.delimiter != '\t')
        })
    }

    /// The next cell if quotes enclose it. Quotes that close in the middle of a cell are its text.
    fn quoted_cell(&mut self) -> Result<Option<Cow<'a, str>>> {
        let Some(quote) = self.rest.chars().next().filter(|first| *first == '"') else {
            return Ok(None);
        };
        let mut cell = String::new();
        let mut rest = &self.rest[1..];
        loop {
            let Some((inside, after)) = rest.split_once(quote) else {
                let is_text = self.delimiter == '\t' && self.quotes.is_stray(self.row, 1);
                return if is_text {
                    Ok(None)
                } else {
                    Err(Error::new(
                        "a quotation mark opens a field here and is never closed",
                    ))
                };
            };
            cell.push_str(inside);
            let next = if self.delimiter == SPACES {
                after
            } else {
                self.skip_spaces(after)
            };
            if let Some(after_pair) = after.strip_prefix(quote) {
                rest = after_pair;
            } else if next
                .chars()
                .next()
                .is_none_or(|letter| self.ends_cell(letter))
            {
                let breaks = cell.matches('\n').count();
                if breaks > 0 && self.quotes.is_stray(self.row, breaks + 1) {
                    return Ok(None);
                }
                self.line += breaks;
                self.rest = next;
                return Ok(Some(Cow::Owned(cell)));
            } else {
                return Ok(None);
            }
            cell.push(quote);
        }
    }
}
