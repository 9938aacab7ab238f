//! Finds the training data's columns in another file, one to one.

use std::collections::{HashMap, HashSet};

use super::profile::{self, Shape};
use super::{Table, naming};
use crate::columns::Kind;
use crate::common::{Error, ErrorKind, Result, listed, quoted};
use crate::reading::headings;

/// No more columns than this are offered in a missing one's place.
const MOST_OFFERS: usize = 8;

/// A column of the training data.
#[derive(Clone, Copy)]
pub(crate) struct Wanted<'a> {
    pub(crate) name: &'a str,
    /// None for a label.
    pub(crate) kind: Option<Kind>,
    /// Where a file without names has it, if the file's width shows that.
    pub(crate) place: Option<usize>,
}

/// The two sides of `TRAINED=HERE`. Either may hold a `=` of its own.
pub(crate) fn sides(mapping: &str, is_trained: impl Fn(&str) -> bool) -> Option<(&str, &str)> {
    let splits = mapping
        .match_indices('=')
        .map(|(place, _)| (mapping[..place].trim(), mapping[place + 1..].trim()));
    splits.into_iter().find(|(trained, _)| is_trained(trained))
}

impl Table {
    /// Each wanted column's place: as `mappings` give it, else by its name, else by a name that
    /// differs only in case and spacing, else by its place if either file has no names.
    pub(crate) fn find(
        &self,
        wanted: &[Wanted<'_>],
        mappings: &[String],
    ) -> Result<Vec<Option<usize>>> {
        let indices: HashMap<_, _> = wanted.iter().map(|wanted| wanted.name).zip(0..).collect();
        let mut found = vec![None; wanted.len()];
        let mut taken = HashSet::new();
        for mapping in mappings {
            let (trained, here) = sides(mapping, |name| indices.contains_key(name)).ok_or_else(|| {
                let names = listed(wanted.iter().map(|wanted| wanted.name));
                ErrorKind::Setting.because(format!("{} must be one of the training data's columns, then = and a column of this file; they are {names}", quoted(mapping)))
            })?;
            match naming::columns_called(&self.names, Some(&self.origins), here)?[..] {
                [column] if found[indices[trained]].is_none() && taken.insert(column) => {
                    found[indices[trained]] = Some(column)
                }
                _ => {
                    return Err(ErrorKind::Setting.because(format!(
                        "{} does not pair one column with one other",
                        quoted(mapping)
                    )));
                }
            }
        }
        if self.has_header {
            let exact: HashMap<_, _> = self.names.iter().map(String::as_str).zip(0..).collect();
            for (wanted, found) in wanted
                .iter()
                .zip(&mut found)
                .filter(|(_, found)| found.is_none())
            {
                let twin = format!("{} (2)", wanted.name);
                if exact.contains_key(twin.as_str()) && !indices.contains_key(twin.as_str()) {
                    let error =
                        Error::new(format!("two columns are called {}", quoted(wanted.name)));
                    let columns = [wanted.name, &twin]
                        .into_iter()
                        .filter_map(|name| exact.get(name).copied());
                    return Err(columns.fold(error, |error, column| {
                        self.offer(error, wanted.name, column)
                    }));
                }
                *found = exact
                    .get(wanted.name)
                    .copied()
                    .filter(|&column| taken.insert(column));
            }
            let mut loose = HashMap::<_, (Vec<_>, Vec<_>)>::new();
            for index in (0..wanted.len()).filter(|&index| found[index].is_none()) {
                loose
                    .entry(headings::loose_key(wanted[index].name))
                    .or_default()
                    .0
                    .push(index);
            }
            for column in (0..self.width()).filter(|column| !taken.contains(column)) {
                loose
                    .entry(headings::loose_key(&self.names[column]))
                    .and_modify(|sides| sides.1.push(column));
            }
            for (indices, columns) in loose.into_values() {
                if let (&[index], &[column]) = (&indices[..], &columns[..]) {
                    found[index] = taken.insert(column).then_some(column);
                }
            }
        }
        for (wanted, found) in wanted
            .iter()
            .zip(&mut found)
            .filter(|(_, found)| found.is_none())
        {
            let has_no_name = !self.has_header || headings::is_unnamed(wanted.name);
            *found = wanted.place.filter(|&place| {
                has_no_name
                    && place < self.width()
                    && self.suits(place, wanted.kind)
                    && taken.insert(place)
            });
        }
        // The only text here is the only text there, if one of them has no name to go by.
        let mut texts = wanted
            .iter()
            .zip(&mut found)
            .filter(|(wanted, _)| wanted.kind == Some(Kind::Text));
        if let (Some((wanted, found @ None)), None) = (texts.next(), texts.next())
            && headings::is_unnamed(wanted.name)
            && self.has_header
        {
            let texts = Vec::from_iter(
                (0..self.width()).filter(|&column| headings::is_text(&self.names[column])),
            );
            if let [only] = texts[..] {
                *found = Some(only);
            }
        }
        Ok(found)
    }

    /// The same, where every one is needed.
    pub(crate) fn locate(&self, wanted: &[Wanted<'_>], mappings: &[String]) -> Result<Vec<usize>> {
        let found = self.find(wanted, mappings)?;
        self.require(wanted, &found, &found)
    }

    /// The places that were `found`, or a question about the first that was not.
    pub(crate) fn require(
        &self,
        wanted: &[Wanted<'_>],
        found: &[Option<usize>],
        taken: &[Option<usize>],
    ) -> Result<Vec<usize>> {
        let Some(index) = found.iter().position(Option::is_none) else {
            return Ok(found.iter().flatten().copied().collect());
        };
        let Wanted { name, kind, .. } = wanted[index];
        let taken: HashSet<_> = taken.iter().flatten().collect();
        let cause = match self.has_header {
            true => format!(
                "there is no column {}, which the training data has",
                quoted(name)
            ),
            false => format!(
                "the file has no header, and its columns are not as in the training data; which is {}?",
                quoted(name)
            ),
        };
        let mut spare: Vec<_> = (0..self.width())
            .filter(|column| !taken.contains(column) && self.suits(*column, kind))
            .take(200)
            .collect();
        spare.sort_by_cached_key(|&column| {
            strsim::osa_distance(&headings::key(name), &headings::key(&self.names[column]))
        });
        Err(spare
            .into_iter()
            .take(MOST_OFFERS)
            .fold(Error::new(cause), |error, column| {
                self.offer(error, name, column)
            }))
    }

    /// Numbers and ids are no text, and sentences no numbers.
    fn suits(&self, column: usize, kind: Option<Kind>) -> bool {
        match kind {
            Some(Kind::Text) => match profile::shape(self, column) {
                Shape::Codes => {
                    !(0..self.width()).any(|other| profile::shape(self, other) == Shape::Text)
                }
                shape => !shape.is_numeric() && !headings::is_id(&self.names[column]),
            },
            Some(Kind::Numbers) => {
                !matches!(profile::shape(self, column), Shape::Text | Shape::Paths)
            }
            _ => true,
        }
    }

    fn offer(&self, error: Error, trained: &str, column: usize) -> Error {
        let name = &self.names[column];
        let is_plain = self.has_header && !self.names.contains(&format!("{name} (2)"));
        let here = if is_plain {
            name.clone()
        } else {
            (self.origins[column] + 1).to_string()
        };
        let cells = listed(self.column(column).filter(|cell| !cell.is_empty()).take(2));
        error.offer(
            "column",
            format!("{trained}={here}"),
            format!("read it from {}, which holds {cells}", quoted(name)),
        )
    }
}
