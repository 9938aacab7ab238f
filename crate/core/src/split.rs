//! Seeded splits of rows: stratified by label, or by whole groups.

use std::collections::BTreeMap;

use rand::seq::SliceRandom;

use crate::{Label, random};

/// Two disjoint lists of rows, each ascending.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Split {
    /// The rows to train on.
    pub train: Vec<usize>,
    /// The rows to measure on.
    pub held_out: Vec<usize>,
}

/// Holds out about `fraction` of the rows, evenly from every class. A group stays on one side,
/// and a class always keeps at least one row or group to train on.
pub fn holdout(labels: &[Label], groups: Option<&[u32]>, fraction: f64, seed: u64) -> Split {
    let mut is_held_out = vec![false; labels.len()];
    // What rounding leaves over passes to the next class, so small classes are held out too.
    let mut owed = 0.0;
    for class in strata(labels, groups, seed) {
        owed += fraction * class.iter().map(Vec::len).sum::<usize>() as f64;
        for unit in &class[1..] {
            if owed >= unit.len() as f64 / 2.0 {
                owed -= unit.len() as f64;
                unit.iter().for_each(|&row| is_held_out[row] = true);
            }
        }
        // A debt that a class of one unit could not pay must not empty the next class.
        owed = owed.min(1.0);
    }
    divide(labels.len(), |row| is_held_out[row])
}

/// Up to `count` splits whose held-out parts cover every row once.
pub fn folds(labels: &[Label], groups: Option<&[u32]>, count: usize, seed: u64) -> Vec<Split> {
    let mut fold_of = vec![0; labels.len()];
    for (turn, unit) in strata(labels, groups, seed).iter().flatten().enumerate() {
        unit.iter().for_each(|&row| fold_of[row] = turn % count);
    }
    by_fold(&fold_of, count)
}

/// The same, but each fold holds out a stretch of each class's rows. Neighbours in a file often
/// share an author, a day or a device, and a new row has no such neighbour in the training rows.
pub fn blocks(labels: &[Label], groups: Option<&[u32]>, count: usize, seed: u64) -> Vec<Split> {
    let (mut fold_of, mut turn) = (vec![0; labels.len()], 0);
    for mut class in strata(labels, groups, seed) {
        class.sort_by_cached_key(|unit| unit[0]);
        let stretches = class.len().min(count);
        for (place, unit) in class.iter().enumerate() {
            let fold = (turn + place * stretches / class.len()) % count;
            unit.iter().for_each(|&row| fold_of[row] = fold);
        }
        // Small classes fill the folds in turn, and no fold gets the start of every large one.
        turn += if stretches < count { stretches } else { 1 };
    }
    by_fold(&fold_of, count)
}

fn by_fold(fold_of: &[usize], count: usize) -> Vec<Split> {
    (0..count)
        .map(|fold| divide(fold_of.len(), |row| fold_of[row] == fold))
        .filter(|split| !split.train.is_empty() && !split.held_out.is_empty())
        .collect()
}

/// The rows' groups, or each row alone, in a random order.
pub fn shuffled(rows: usize, groups: Option<&[u32]>, seed: u64) -> Vec<Vec<usize>> {
    strata(&vec![Vec::new(); rows], groups, seed).concat()
}

fn divide(rows: usize, is_held_out: impl Fn(usize) -> bool) -> Split {
    let (held_out, train) = (0..rows).partition(|&row| is_held_out(row));
    Split { train, held_out }
}

/// Classes of units of rows, all shuffled. A unit is a group or a lone row; its class is the
/// rarest leaf of its first row.
fn strata(labels: &[Label], groups: Option<&[u32]>, seed: u64) -> Vec<Vec<Vec<usize>>> {
    let mut units = BTreeMap::<usize, Vec<usize>>::new();
    let mut frequency = BTreeMap::<usize, usize>::new();
    for (row, label) in labels.iter().enumerate() {
        let unit = groups
            .and_then(|groups| groups.get(row))
            .map_or(row, |&group| group as usize);
        units.entry(unit).or_default().push(row);
        label
            .iter()
            .for_each(|&leaf| *frequency.entry(leaf).or_default() += 1);
    }
    let mut classes = BTreeMap::<_, Vec<_>>::new();
    for unit in units.into_values() {
        classes
            .entry(labels[unit[0]].iter().min_by_key(|leaf| frequency[leaf]))
            .or_default()
            .push(unit);
    }
    let mut random = random::seeded(seed);
    let mut classes: Vec<_> = classes.into_values().collect();
    classes.shuffle(&mut random);
    classes
        .iter_mut()
        .for_each(|class| class.shuffle(&mut random));
    classes
}
