//! The folds of a sample. A row's fold follows from its own inputs and the seed, so that changing,
//! adding or removing one row moves no other.

use std::collections::BTreeMap;
use std::ops::Range;

use nhsvm::random::seeded;
use nhsvm::split::Split;
use rand::RngCore;

use super::Sample;
use crate::common::sort_rows;
use crate::learning::fingerprint;

/// Each fold's model then has as many rows as one of the usual split.
pub(super) const FOLDS: usize = 4;
/// With fewer units than this, chance could leave a fold nearly empty, so they are dealt in turn.
const FEW_UNITS: usize = 100;

/// Which rows stay together.
#[derive(Clone, Copy)]
pub(super) enum Together {
    GroupsAndCopies,
    Groups,
}

/// The rows of one unit, and the number that stands for it.
struct Unit {
    key: u64,
    rows: Vec<usize>,
}

/// A number that looks random, and follows from these.
fn drawn(parts: &[u64]) -> u64 {
    parts
        .iter()
        .fold(0, |drawn, &part| seeded(drawn ^ part).next_u64())
}

impl Sample {
    /// How often the folds are drawn, so that the seed moves a difference by less than a quarter of
    /// its interval's half-width. Few rows need more.
    pub(super) fn rounds(&self) -> usize {
        match self.len() {
            ..=500 => 5,
            501..=5000 => 3,
            _ => 2,
        }
    }

    /// Splits that hold out each of `rows` once. There are none for a single unit.
    pub(super) fn folds(&self, rows: Range<usize>, round: usize, together: Together) -> Vec<Split> {
        let mut units = self.units_of(rows, together);
        units
            .iter_mut()
            .for_each(|unit| unit.key = drawn(&[self.seed, round as u64, unit.key]));
        if units.len() < FEW_UNITS {
            units.sort_by_cached_key(|unit| unit.key);
            (0..)
                .zip(&mut units)
                .for_each(|(turn, unit)| unit.key = turn);
        }
        let split = |fold: usize| {
            let is_held_out = |unit: &&Unit| unit.key % FOLDS as u64 == fold as u64;
            Split {
                train: self.in_file_order(units.iter().filter(|unit| !is_held_out(unit))),
                held_out: self.in_file_order(units.iter().filter(is_held_out)),
            }
        };
        (0..FOLDS)
            .map(split)
            .filter(|split| !split.train.is_empty() && !split.held_out.is_empty())
            .collect()
    }

    /// The split of the models at hand.
    pub(super) fn own_split(&self) -> Split {
        Split {
            train: Vec::from_iter(0..self.train.len()),
            held_out: self.test_rows().collect(),
        }
    }

    /// The same with its training units halved so often. Each part holds the smaller ones.
    pub(super) fn halved(&self, split: &Split, halvings: u32) -> Split {
        let mut units = self.units_of(split.train.iter().copied(), Together::GroupsAndCopies);
        units.sort_by_cached_key(|unit| drawn(&[self.seed, u64::MAX, unit.key]));
        units.truncate(units.len() >> halvings);
        Split {
            train: self.in_file_order(units.iter()),
            held_out: split.held_out.clone(),
        }
    }

    /// The sample's own order follows its split, which follows the labels.
    fn in_file_order<'a>(&self, units: impl Iterator<Item = &'a Unit>) -> Vec<usize> {
        let mut is_wanted = vec![false; self.len()];
        (units.flat_map(|unit| &unit.rows)).for_each(|&row| is_wanted[row] = true);
        let order = self.file_order.get_or_init(|| {
            let mut rows = Vec::from_iter(0..self.len());
            sort_rows(&mut rows, &|a, b| self.place(a).cmp(&self.place(b)));
            rows
        });
        Vec::from_iter(order.iter().copied().filter(|&row| is_wanted[row]))
    }

    fn units_of(&self, rows: impl Iterator<Item = usize>, together: Together) -> Vec<Unit> {
        let table = self.table().map(|table| &table.rows);
        let mut members = BTreeMap::<usize, Vec<usize>>::new();
        for row in rows {
            let unit = match (together, table) {
                (Together::Groups, Some(table)) => table
                    .groups
                    .as_ref()
                    .map_or(row, |groups| groups[row] as usize),
                _ => self.unit(row),
            };
            members.entry(unit).or_default().push(row);
        }
        let key = |&row: &usize| {
            table.map_or(self.place(row).1 as u64, |table| {
                fingerprint(&table.columns, row)
            })
        };
        let unit = |rows: Vec<usize>| Unit {
            key: rows.iter().map(key).min().unwrap_or(0),
            rows,
        };
        let mut units = Vec::from_iter(members.into_values().map(unit));
        // Copies that are not kept together are told apart by their order.
        units.sort_by_cached_key(|unit| {
            (unit.key, unit.rows.iter().map(|&row| self.place(row)).min())
        });
        for same in units.chunk_by_mut(|a, b| a.key == b.key) {
            (0..)
                .zip(same)
                .for_each(|(turn, unit)| unit.key = drawn(&[unit.key, turn]));
        }
        units
    }
}
