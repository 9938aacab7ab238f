//! The labels that a row's true label competes with, expressed in slots.

mod leaves;
mod sets;
mod slots;

use std::sync::Arc;

use crate::Problem;
use crate::margin::Demand;
pub(crate) use leaves::{Demands, Leaves, stretched_loss};
pub(crate) use sets::Sets;
pub(crate) use slots::Slots;

/// How much of each slot a label contains, ascending by slot.
pub(crate) type Members = Vec<(u32, f32)>;

/// One label.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Rival {
    /// A leaf, by its position among the leaves.
    Leaf(u32),
    /// A set of leaves, or a fractional point of their relaxation.
    Set(Arc<Members>),
}

/// A wrong label that holds some of a row's dual mass β, or soon may. The true label holds the rest of 1.
#[derive(Clone, Debug)]
pub(crate) struct Held {
    pub rival: Rival,
    pub demand: Demand,
    pub mass: f64,
    /// The mass that momentum last saw.
    pub earlier: f64,
}

impl Held {
    pub fn new(rival: Rival, demand: Demand, mass: f64) -> Self {
        Self {
            rival,
            demand,
            mass,
            earlier: 0.0,
        }
    }

    /// Whether it has mass, or momentum still has to account for mass that it had.
    #[inline]
    pub fn is_in_use(&self) -> bool {
        self.mass > 0.0 || self.earlier > 0.0
    }

    /// The position of a leaf. Sets have none.
    #[inline]
    pub fn leaf(&self) -> usize {
        match self.rival {
            Rival::Leaf(position) => position as usize,
            Rival::Set(_) => unreachable!("label sets are never treated as leaves"),
        }
    }
}

/// The mass on the true label, with rounding dust swept to 0.
#[inline]
pub(crate) fn true_mass(held: &[Held]) -> f64 {
    let left = 1.0 - held.iter().map(|held| held.mass).sum::<f64>();
    if left > 1e-13 { left } else { 0.0 }
}

pub(crate) enum Labels {
    Leaves(Leaves),
    Sets(Sets),
}

pub(crate) struct Space {
    pub slots: Slots,
    pub labels: Labels,
    /// Each row's true label.
    pub truths: Vec<Rival>,
}

impl Space {
    pub fn new(problem: &Problem, has_weight: impl Fn(usize) -> bool) -> Self {
        let (taxonomy, labels) = (problem.data.taxonomy(), problem.data.labels());
        if problem.data.is_multi_label() {
            let truths = labels
                .iter()
                .map(|label| Sets::whole(&taxonomy.closure(label)))
                .collect();
            return Self {
                slots: Slots::one_per_node(taxonomy),
                labels: Labels::Sets(Sets::new(problem)),
                truths,
            };
        }
        let slots = Slots::merged(taxonomy, has_weight);
        let truths = labels
            .iter()
            .map(|label| Rival::Leaf(taxonomy.leaf_position(label[0]) as u32))
            .collect();
        Self {
            labels: Labels::Leaves(Leaves::new(problem, &slots)),
            slots,
            truths,
        }
    }

    #[inline]
    pub fn members<'a>(&'a self, rival: &'a Rival) -> &'a [(u32, f32)] {
        match (rival, &self.labels) {
            (Rival::Set(members), _) => members,
            (Rival::Leaf(position), Labels::Leaves(leaves)) => leaves.path(*position as usize),
            (Rival::Leaf(_), Labels::Sets(_)) => {
                unreachable!("leaves are never treated as label sets")
            }
        }
    }

    /// What each of `rivals` demands of `truth`.
    pub fn demands<'a>(
        &self,
        truth: &Rival,
        rivals: impl Iterator<Item = &'a Rival>,
    ) -> Vec<Demand> {
        match &self.labels {
            Labels::Sets(sets) => rivals
                .map(|rival| sets.demand(self.members(truth), self.members(rival)))
                .collect(),
            Labels::Leaves(leaves) => {
                let position = |rival: &Rival| leaves.position_of(self.members(rival));
                let demands = leaves.demands(position(truth));
                rivals.map(|rival| demands.of(position(rival))).collect()
            }
        }
    }

    /// Adds `amount` × (`rival` − `truth`) to `sum`.
    #[inline]
    pub fn add_difference(&self, sum: &mut SlotSum, truth: &Rival, rival: &Rival, amount: f64) {
        for_each_difference(
            self.members(rival),
            self.members(truth),
            |slot, difference| sum.add(slot, amount * f64::from(difference)),
        );
    }
}

/// Visits each slot in which two labels differ, with the first's part less the second's.
#[inline]
pub(crate) fn for_each_difference(
    first: &[(u32, f32)],
    second: &[(u32, f32)],
    mut visit: impl FnMut(u32, f32),
) {
    let mut others = second.iter().peekable();
    for &(slot, mut part) in first {
        while let Some(&(other, other_part)) = others.next_if(|other| other.0 <= slot) {
            if other == slot {
                part -= other_part
            } else {
                visit(other, -other_part)
            }
        }
        if part != 0.0 {
            visit(slot, part);
        }
    }
    others.for_each(|&(other, part)| visit(other, -part));
}

/// A sparse vector over slots that is built up, read and emptied many times.
pub(crate) struct SlotSum {
    /// Where each slot is in `entries`, if it is there.
    place: Vec<u32>,
    entries: Vec<(u32, f64)>,
}

impl SlotSum {
    pub fn new(slots: usize) -> Self {
        Self {
            place: vec![0; slots],
            entries: Vec::new(),
        }
    }

    #[inline]
    pub fn add(&mut self, slot: u32, amount: f64) {
        let place = &mut self.place[slot as usize];
        match self.entries.get_mut(*place as usize) {
            Some(entry) if entry.0 == slot => entry.1 += amount,
            _ => {
                *place = self.entries.len() as u32;
                self.entries.push((slot, amount));
            }
        }
    }

    pub fn entries(&self) -> &[(u32, f64)] {
        &self.entries
    }

    /// Moves the entries into `multiples`, in single precision.
    pub fn drain_into(&mut self, multiples: &mut Vec<(u32, f32)>) {
        multiples.clear();
        multiples.extend(
            self.entries
                .drain(..)
                .map(|(slot, amount)| (slot, amount as f32)),
        );
    }

    pub fn clear(&mut self) {
        self.entries.clear();
    }
}
