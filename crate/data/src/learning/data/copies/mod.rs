//! Rows that repeat one another. A model can learn such a row by heart, so they stay on one side
//! of every split.

mod near;
mod sets;

use std::hash::{Hash, Hasher};

use nhsvm::Label;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::columns::{Cell, Column, Kind, Rows};
use sets::Sets;

/// So few different rows, each there so often on average, are all that there is to see.
const FEW_ROWS: usize = 30;
const MANY_TIMES: usize = 10;
/// So are columns whose values combine in at most this many ways for each row,
const WAYS_A_ROW: f64 = 10.0;
/// unless one is a measurement, with more values than this and about one for each different row.
const FEW_VALUES: usize = 20;
/// Beside other columns, a text stands for its row only if there is one for every so many rows,
const ROWS_A_TEXT: usize = 10;
/// and it is not in more than one of so many, as "none" would be.
const COMMONEST_TEXT: usize = 20;

/// Which rows are copies, and which go together for that or any other reason.
#[derive(Debug, Default)]
pub(crate) struct Copies {
    /// For each row, the first row that it is a copy or near-copy of, or itself.
    pub firsts: Vec<usize>,
    /// Whether so few different rows are possible that new rows will repeat these too.
    pub are_natural: bool,
    /// The rows' groups, joined where they share a copy. None if every row stands alone.
    pub units: Option<Vec<u32>>,
    /// Whether they were not joined after all, since that would have left nothing to hold out.
    pub cross_groups: bool,
}

impl Copies {
    /// Among the first `count` of `rows`.
    pub fn find(rows: &Rows, count: usize) -> Self {
        let whole = firsts_by((0..count).map(|row| fingerprint(&rows.columns, row)));
        let text = main_text(&rows.columns, count).map(|column| near::Texts::of(column, count));
        let text = text.filter(|text| {
            rows.columns.len() == 1 || distinct(&text.firsts) * ROWS_A_TEXT >= count
        });
        let different = distinct(&whole);
        let are_natural = (different <= FEW_ROWS && different * MANY_TIMES <= count)
            || (different < count
                && text.is_none()
                && has_few_ways(&rows.columns, count, different));

        let mut sets = Sets::new(count);
        whole
            .iter()
            .enumerate()
            .for_each(|(row, &first)| sets.join(row, first));
        if let Some(text) = text.filter(|_| !are_natural) {
            let most = if rows.columns.len() == 1 {
                count
            } else {
                FEW_ROWS.max(count / COMMONEST_TEXT)
            };
            join_texts(&mut sets, &text, &rows.labels, most);
        }
        let firsts = sets.firsts();
        let mut copies = Self {
            units: rows.groups.clone(),
            are_natural,
            cross_groups: false,
            firsts,
        };
        if !are_natural && copies.count() > 0 {
            copies.join_groups(sets, rows.groups.as_ref().map(|groups| &groups[..count]));
        }
        copies
    }

    /// The rows that repeat an earlier one.
    pub fn count(&self) -> usize {
        self.firsts.len() - distinct(&self.firsts)
    }

    fn join_groups(&mut self, mut sets: Sets, groups: Option<&[u32]>) {
        let by_group = firsts_by(groups.unwrap_or_default().iter());
        by_group
            .iter()
            .enumerate()
            .for_each(|(row, &first)| sets.join(row, first));
        let joined = sets.firsts();
        let largest = |firsts: &[usize]| sizes(firsts).into_iter().max().unwrap_or(0);
        self.cross_groups = groups.is_some()
            && 2 * largest(&joined) > joined.len()
            && largest(&joined) > largest(&by_group);
        if !self.cross_groups {
            self.units = Some(joined.into_iter().map(|first| first as u32).collect());
        }
    }
}

/// Joins the rows that share a text which at most `most` rows have, and those whose texts are near.
fn join_texts(sets: &mut Sets, texts: &near::Texts, labels: &[Label], most: usize) {
    let rows_of_text = sizes(&texts.firsts);
    let near = texts.near_firsts(labels);
    for (row, &first) in texts.firsts.iter().enumerate() {
        if !texts.is_blank(first) && rows_of_text[first] <= most {
            sets.join(row, near[first]);
        }
    }
}

/// The column with the most text.
fn main_text(columns: &[Column], count: usize) -> Option<&Column> {
    let length = |column: &&Column| {
        (0..count)
            .map(|row| column.cell(row).text().len())
            .sum::<usize>()
    };
    columns
        .iter()
        .filter(|column| column.kind() == Kind::Text)
        .max_by_key(length)
}

fn has_few_ways(columns: &[Column], count: usize, different: usize) -> bool {
    let ways = |column: &Column| {
        let cells = (0..count).map(|row| fingerprint(std::slice::from_ref(column), row));
        let values = FxHashSet::from_iter(cells).len();
        let is_open = column.kind() != Kind::Categories
            && values > FEW_VALUES
            && 10 * values >= 9 * different;
        if is_open {
            f64::INFINITY
        } else {
            values as f64
        }
    };
    let mut products = columns.iter().scan(1.0, |product, column| {
        *product *= ways(column);
        Some(*product)
    });
    products.all(|product| product <= WAYS_A_ROW * count as f64)
}

/// Stands for the row's inputs. It is the same on every machine, since it also draws the folds.
pub(crate) fn fingerprint(columns: &[Column], row: usize) -> u64 {
    let mut hasher = fnv::FnvHasher::default();
    for column in columns {
        match column.cell(row) {
            Cell::Number(number) if number.is_nan() => {}
            // Adding 0 makes −0 equal to 0.
            Cell::Number(number) => hasher.write(&(number + 0.0).to_le_bytes()),
            Cell::Text(text) => hasher.write(text.as_bytes()),
            Cell::Pairs(pairs) => {
                for (index, value) in pairs {
                    hasher.write(&index.to_le_bytes());
                    hasher.write(&value.to_le_bytes());
                }
            }
        }
        hasher.write_u8(0xff);
    }
    hasher.finish()
}

/// For each of `keys`, the place of the first that equals it.
fn firsts_by<Key: Hash + Eq>(keys: impl Iterator<Item = Key>) -> Vec<usize> {
    let mut seen = FxHashMap::default();
    keys.enumerate()
        .map(|(row, key)| *seen.entry(key).or_insert(row))
        .collect()
}

fn distinct(firsts: &[usize]) -> usize {
    firsts
        .iter()
        .enumerate()
        .filter(|(row, first)| row == *first)
        .count()
}

/// For each first row, the rows of its set.
fn sizes(firsts: &[usize]) -> Vec<usize> {
    let mut sizes = vec![0; firsts.len()];
    firsts.iter().for_each(|&first| sizes[first] += 1);
    sizes
}
