//! Lists in which a node's code starts with its parent's: 31, 311, 3111, or IAB1, IAB1-2.

mod ranges;
mod scheme;

use std::borrow::Cow;
use std::collections::HashSet;

use super::{Draft, paths};
use crate::common::Result;
use crate::common::text::numbered_lines;
use crate::reading::cell::number::without_zero_fraction;
use crate::reading::context::Context;
use crate::reading::evidence::Evidence;
use crate::reading::headings;
use crate::reading::table::Table;
use scheme::{Scheme, has_digit, is_code, without_check_digit};

/// Codes and titles are looked for among this many of a table's first columns.
const MOST_COLUMNS: usize = 12;

struct Entry<'a> {
    line: usize,
    code: Cow<'a, str>,
    title: Cow<'a, str>,
}

pub(super) struct Listing<'a> {
    entries: Vec<Entry<'a>>,
    scheme: Scheme,
    /// The lines above and below the list, and the rows without a code.
    skipped: usize,
}

impl<'a> Listing<'a> {
    /// The table, if one of its first columns holds codes and another holds titles.
    pub(super) fn of_table(table: &'a Table) -> Option<Self> {
        let columns = || 0..table.width().min(MOST_COLUMNS);
        let listings = columns().filter_map(|codes| {
            let coded = || (0..table.len()).filter(move |&row| !table.cell(row, codes).is_empty());
            let plain = plain_among(table.column(codes));
            if coded().count() * 10 < table.len() * 9
                || !coded().all(|row| is_code(plain(table.cell(row, codes))))
            {
                return None;
            }
            let is_titles = |&column: &usize| column != codes && is_worded(table.column(column));
            let titles = columns().filter(is_titles).min_by_key(|&column| {
                let repeats = table.len() - table.distinct(column).len();
                (
                    !headings::is_name(&table.names[column]),
                    repeats * 4 / table.len(),
                )
            })?;
            let entry = |row| Entry {
                line: table.line(row),
                code: plain(table.cell(row, codes)).into(),
                title: table.cell(row, titles).into(),
            };
            Self::of(coded().map(entry).collect(), table.len())
        });
        listings.min_by_key(|listing| std::cmp::Reverse(listing.evidence()))
    }

    /// The lines, if each is a code and a title, as in `1.2 Birds` or `A01: Rice`.
    pub(super) fn of_lines(text: &'a str) -> Option<Self> {
        let plain = plain_among(
            text.lines()
                .filter_map(|line| line.split_whitespace().next())
                .filter(|word| is_code(word)),
        );
        let (mut entries, mut total, mut has_ended) = (Vec::<Entry<'a>>::new(), 0, false);
        for (line, text) in numbered_lines(text) {
            match (entry(line, text.trim(), plain), entries.last_mut()) {
                (Some(_), Some(_)) if has_ended => return None,
                (Some(entry), _) => entries.push(entry),
                // A long title goes on, indented, on the next line.
                (None, Some(last)) if !has_ended && text.starts_with([' ', '\t']) => {
                    last.title = format!("{} {}", last.title, text.trim()).into();
                    continue;
                }
                (None, last) => has_ended = last.is_some(),
            }
            total += 1;
        }
        let titles = || entries.iter().map(|entry| entry.title.as_ref());
        let is_list = entries.len() * 4 >= total * 3
            && entries.len() * 2 > numbered_lines(text).count()
            && is_worded(titles())
            && paths::clear_separator(titles()).is_none();
        is_list.then(|| Self::of(entries, total))?
    }

    /// A map from codes to their titles.
    pub(super) fn of_titles(titles: &'a [(&'a str, String)]) -> Option<Self> {
        let entry = |(code, title): &'a (&str, String)| {
            is_code(code).then(|| Entry {
                line: 1,
                code: (*code).into(),
                title: title.into(),
            })
        };
        let entries = titles.iter().map(entry).collect::<Option<_>>()?;
        let given = titles.iter().filter(|(code, title)| code != title);
        is_worded(given.map(|(_, title)| title.as_str()))
            .then(|| Self::of(entries, titles.len()))?
    }

    fn of(entries: Vec<Entry<'a>>, lines: usize) -> Option<Self> {
        let codes: Vec<_> = entries.iter().map(|entry| entry.code.as_ref()).collect();
        let distinct: HashSet<_> = codes.iter().copied().collect();
        let is_edge_list = entries
            .iter()
            .any(|entry| entry.title != entry.code && distinct.contains(&*entry.title));
        if is_edge_list
            || distinct.len() < codes.len()
            || 2 * codes.iter().filter(|code| has_digit(code)).count() <= codes.len()
        {
            return None;
        }
        Some(Self {
            scheme: Scheme::of(&codes),
            skipped: lines - entries.len(),
            entries,
        })
    }

    /// Titles that keep coming back are the labels of rows.
    pub(super) fn evidence(&self) -> Evidence {
        let titles: HashSet<_> = self.entries.iter().map(|entry| &entry.title).collect();
        if self.scheme.is_evident && 2 * titles.len() > self.entries.len() {
            Evidence::Shown
        } else {
            Evidence::Doubtful
        }
    }

    pub(super) fn read(&self, draft: &mut Draft, context: &mut Context<'_>) -> Result<()> {
        for (place, entry) in self.entries.iter().enumerate() {
            let node = match self.scheme.parents[place] {
                Some(parent) => draft.link(&self.entries[parent].code, &entry.code),
                None => draft.node(&entry.code),
            };
            let node = node.map_err(|error| error.at(entry.line))?;
            draft.rename(node, &entry.title);
            let others = [
                Some(self.scheme.stems[place].as_str()),
                without_check_digit(&entry.code),
            ];
            others
                .into_iter()
                .flatten()
                .filter(|other| *other != entry.code)
                .for_each(|other| draft.code(other, node));
        }
        context
            .notes
            .count("Skipped", self.skipped, "line", " without a code");
        Ok(())
    }
}

/// A data frame writes the code 31 as "31.0". But beside "31.1", that is a code of its own.
fn plain_among<'a>(mut codes: impl Iterator<Item = &'a str>) -> fn(&str) -> &str {
    if codes.any(|code| plain(code).contains('.')) {
        |code| code.trim_end_matches('.')
    } else {
        plain
    }
}

fn plain(code: &str) -> &str {
    without_zero_fraction(code).trim_end_matches('.')
}

fn entry(line: usize, text: &str, plain: fn(&str) -> &str) -> Option<Entry<'_>> {
    // Enzyme numbers are aligned with spaces, as in "1. 2. -.-".
    let aligned = text.split_once(".- ").filter(|(code, _)| {
        code.bytes()
            .all(|byte| byte.is_ascii_digit() || b". -".contains(&byte))
    });
    let (code, title) = match aligned {
        Some((code, title)) => (format!("{}.-", code.replace(' ', "")).into(), title),
        None => text
            .split_once(' ')
            .map(|(code, title)| (Cow::from(plain(code.trim_end_matches([':', ')']))), title))?,
    };
    let title = title.trim_start();
    let title = ["- ", "– ", "— ", ": ", "= "]
        .iter()
        .find_map(|mark| title.strip_prefix(mark))
        .unwrap_or(title);
    is_code(&code).then(|| Entry {
        line,
        code,
        title: title.trim_start().into(),
    })
}

fn is_worded<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    cells
        .clone()
        .filter(|cell| cell.contains(char::is_alphabetic))
        .count()
        * 10
        >= cells.count() * 9
}
