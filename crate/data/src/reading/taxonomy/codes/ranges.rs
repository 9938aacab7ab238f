//! Codes that stand for a range of others.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

/// The codes such as 31-33 and A00-B99.
pub(super) struct Ranges<'a> {
    pub(super) ends: Vec<Option<(&'a str, &'a str)>>,
    /// Their places by the length of their ends, each list by its start and then widest first.
    sorted: BTreeMap<usize, Vec<usize>>,
    /// The narrowest other range around each.
    outer: HashMap<usize, usize>,
}

impl<'a> Ranges<'a> {
    pub(super) fn among(codes: &[&'a str]) -> Self {
        let is_rare = 2 * codes
            .iter()
            .filter(|code| code.contains(['-', '–']))
            .count()
            <= codes.len();
        let ends: Vec<_> = codes
            .iter()
            .map(|code| {
                code.split_once(['-', '–']).filter(|(low, high)| {
                    let shape = |end: &'a str| {
                        end.bytes()
                            .map(|byte| (byte.is_ascii_digit(), byte.is_ascii_alphabetic()))
                    };
                    low <= high
                        && shape(low).eq(shape(high))
                        && (is_rare || high.starts_with(char::is_alphabetic))
                })
            })
            .collect();
        let mut order: Vec<_> = (0..)
            .zip(&ends)
            .filter_map(|(place, ends)| {
                ends.map(|(low, high)| (low.len(), low, Reverse(high), place))
            })
            .collect();
        order.sort_unstable();
        let (mut sorted, mut outer, mut open) = (
            BTreeMap::<_, Vec<_>>::new(),
            HashMap::new(),
            Vec::<(&str, usize)>::new(),
        );
        for (length, _, Reverse(high), place) in order {
            while open
                .last()
                .is_some_and(|&(end, _)| end.len() != length || end < high)
            {
                open.pop();
            }
            outer.extend(open.last().map(|&(_, around)| (place, around)));
            open.push((high, place));
            sorted.entry(length).or_default().push(place);
        }
        Self {
            ends,
            sorted,
            outer,
        }
    }

    /// The narrowest range around the code at `place`, among those with ends longer than `least`.
    pub(super) fn around(&self, place: usize, code: &str, least: usize) -> Option<usize> {
        let most = code.len() + usize::from(self.ends[place].is_none());
        let within = |(&length, places): (&usize, &Vec<usize>)| {
            let start = code
                .get(..length)
                .filter(|_| length > least && length < most)?;
            let after = places
                .partition_point(|&range| self.ends[range].is_some_and(|(low, _)| low <= start));
            std::iter::successors(places[..after].last().copied(), |range| {
                self.outer.get(range).copied()
            })
            .find(|&range| self.ends[range].is_some_and(|(_, high)| start <= high))
        };
        self.outer
            .get(&place)
            .copied()
            .or_else(|| self.sorted.iter().rev().find_map(within))
    }
}
