//! The labels that a row's true label competes with, expressed in slots.

mod leaves;
mod sets;
mod slots;

use std::sync::Arc;

use crate::Problem;
use crate::margin::Hinge;
pub(crate) use leaves::{Hinges, Leaves, rescaled_loss};
pub(crate) use sets::Sets;
pub(crate) use slots::Slots;

/// A label's indicator vector: how much of each slot it contains, ascending by slot.
pub(crate) type Indicator = Vec<(u32, f32)>;

/// A label that may compete with a row's true one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Candidate {
    /// A leaf, by its position among the leaves.
    Leaf(u32),
    /// A set of leaves, or a fractional point of their relaxation.
    Set(Arc<Indicator>),
}

/// A member of a row's active set: a wrong label that has some of the row's dual mass β, or soon
/// may. The true label has the rest of 1.
#[derive(Clone, Debug)]
pub(crate) struct ActiveLabel {
    pub candidate: Candidate,
    pub hinge: Hinge,
    pub mass: f64,
    /// The mass that momentum last saw.
    pub previous_mass: f64,
}

impl ActiveLabel {
    pub fn new(candidate: Candidate, hinge: Hinge, mass: f64) -> Self {
        Self {
            candidate,
            hinge,
            mass,
            previous_mass: 0.0,
        }
    }

    /// Whether it has mass, or momentum still has to account for mass that it had.
    #[inline]
    pub fn is_in_use(&self) -> bool {
        self.mass > 0.0 || self.previous_mass > 0.0
    }

    /// The position of a leaf. Sets have none.
    #[inline]
    pub fn leaf(&self) -> usize {
        match self.candidate {
            Candidate::Leaf(position) => position as usize,
            Candidate::Set(_) => unreachable!("label sets are never treated as leaves"),
        }
    }
}

/// The mass on the true label, with rounding dust swept to 0.
#[inline]
pub(crate) fn true_mass(active_set: &[ActiveLabel]) -> f64 {
    let left = 1.0 - active_set.iter().map(|active| active.mass).sum::<f64>();
    if left > 1e-13 { left } else { 0.0 }
}

pub(crate) enum Labels {
    Leaves(Leaves),
    Sets(Sets),
}

pub(crate) struct LabelSpace {
    pub slots: Slots,
    pub labels: Labels,
    /// Each row's true label.
    pub truths: Vec<Candidate>,
}

impl LabelSpace {
    pub fn new(problem: &Problem, has_weight: impl Fn(usize) -> bool) -> Self {
        let (taxonomy, labels) = (problem.data.taxonomy(), problem.data.labels());
        if problem.data.is_multi_label() {
            let truths = labels
                .iter()
                .map(|label| Sets::whole(&taxonomy.closure(label)))
                .collect();
            return Self {
                slots: Slots::one_per_node(taxonomy),
                labels: Labels::Sets(Sets::new(problem, has_weight)),
                truths,
            };
        }
        let slots = Slots::merged(taxonomy, has_weight);
        let truths = labels
            .iter()
            .map(|label| Candidate::Leaf(taxonomy.leaf_position(label[0]) as u32))
            .collect();
        Self {
            labels: Labels::Leaves(Leaves::new(problem, &slots)),
            slots,
            truths,
        }
    }

    #[inline]
    pub fn indicator<'a>(&'a self, candidate: &'a Candidate) -> &'a [(u32, f32)] {
        match (candidate, &self.labels) {
            (Candidate::Set(indicator), _) => indicator,
            (Candidate::Leaf(position), Labels::Leaves(leaves)) => leaves.path(*position as usize),
            (Candidate::Leaf(_), Labels::Sets(_)) => {
                unreachable!("leaves are never treated as label sets")
            }
        }
    }

    /// The hinge of each of `candidates` against `truth`.
    pub fn hinges<'a>(
        &self,
        truth: &Candidate,
        candidates: impl Iterator<Item = &'a Candidate>,
    ) -> Vec<Hinge> {
        match &self.labels {
            Labels::Sets(sets) => candidates
                .map(|candidate| sets.hinge(self.indicator(truth), self.indicator(candidate)))
                .collect(),
            Labels::Leaves(leaves) => {
                let position =
                    |candidate: &Candidate| leaves.position_of(self.indicator(candidate));
                let hinges = leaves.hinges(position(truth));
                candidates
                    .map(|candidate| hinges.of(position(candidate)))
                    .collect()
            }
        }
    }

    /// Adds `amount` × (`candidate` − `truth`) to `sum`.
    #[inline]
    pub fn add_difference(
        &self,
        sum: &mut SlotSum,
        truth: &Candidate,
        candidate: &Candidate,
        amount: f64,
    ) {
        for_each_difference(
            self.indicator(candidate),
            self.indicator(truth),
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
