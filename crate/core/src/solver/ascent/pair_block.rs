//! Better masses for one row on any label graph: mass moves from the worst held label to the
//! best, by exact line searches.

use std::sync::Arc;

use super::super::space::{Held, Rival, SlotSum, Space, true_mass};

/// Reusable room for one row's steps.
pub(super) struct PairBlock {
    /// By slot. Only differences between labels are read, so the scores may be relative to any start.
    pub scores: Vec<f64>,
    direction: SlotSum,
    /// The multiple of x that the steps so far add to each slot.
    added: SlotSum,
}

impl PairBlock {
    pub fn new(slots: usize) -> Self {
        Self {
            scores: vec![0.0; slots],
            direction: SlotSum::new(slots),
            added: SlotSum::new(slots),
        }
    }

    /// The slots of the true label and the held ones.
    pub fn slots(
        &mut self,
        space: &Space,
        truth: &Rival,
        held: &[Held],
    ) -> impl Iterator<Item = u32> {
        self.direction.clear();
        held.iter()
            .for_each(|held| space.add_difference(&mut self.direction, truth, &held.rival, 0.0));
        self.direction.entries().iter().map(|entry| entry.0)
    }

    /// Each held label's loss under `self.scores`.
    pub fn losses(&self, space: &Space, truth: &Rival, held: &[Held], losses: &mut Vec<f64>) {
        let score = |rival| {
            space
                .members(rival)
                .iter()
                .map(|&(slot, part)| f64::from(part) * self.scores[slot as usize])
                .sum::<f64>()
        };
        let true_score = score(truth);
        losses.clear();
        losses.extend(held.iter().map(|held| {
            f64::from(held.demand.factor) * (score(&held.rival) - true_score)
                + f64::from(held.demand.margin)
        }));
    }

    /// Moves mass once and updates `self.scores`. Gives the difference in loss that it acted on.
    pub fn step(
        &mut self,
        space: &Space,
        truth: &Rival,
        held: &mut [Held],
        losses: &[f64],
        alpha: &[f64],
        curvature: f64,
    ) -> f64 {
        // `None` stands for the true label, whose loss is 0.
        let true_mass = true_mass(held);
        let mut best = (None, 0.0);
        let mut worst = (None, if true_mass > 0.0 { 0.0 } else { f64::INFINITY });
        for (index, &loss) in losses.iter().enumerate() {
            if loss > best.1 {
                best = (Some(index), loss);
            }
            if loss < worst.1 && held[index].mass > 0.0 {
                worst = (Some(index), loss);
            }
        }
        let slope = best.1 - worst.1;
        if slope <= 0.0 {
            return 0.0;
        }
        self.direction.clear();
        for (index, sign) in [(best.0, 1.0), (worst.0, -1.0)] {
            if let Some(held) = index.map(|index| &held[index]) {
                space.add_difference(
                    &mut self.direction,
                    truth,
                    &held.rival,
                    sign * f64::from(held.demand.factor),
                );
            }
        }
        let bend = curvature
            * self
                .direction
                .entries()
                .iter()
                .map(|&(slot, part)| alpha[slot as usize] * part * part)
                .sum::<f64>();
        let amount = (slope / bend).min(worst.0.map_or(true_mass, |index| held[index].mass));
        for (index, change) in [(best.0, amount), (worst.0, -amount)] {
            if let Some(index) = index {
                held[index].mass += change;
            }
        }
        for &(slot, part) in self
            .direction
            .entries()
            .iter()
            .filter(|entry| entry.1 != 0.0)
        {
            self.scores[slot as usize] -= curvature * alpha[slot as usize] * amount * part;
            self.added.add(slot, -amount * part);
        }
        slope
    }

    /// Lists the multiples of x that the steps so far add to G, and starts afresh.
    pub fn finish(&mut self, multiples: &mut Vec<(u32, f32)>) {
        self.added.drain_into(multiples);
    }

    /// Replaces the two lightest label sets by their weighted mean, which leaves G and the dual as they are.
    pub fn merge_lightest(&mut self, space: &Space, held: &mut Vec<Held>) {
        held.sort_by(|a, b| b.mass.total_cmp(&a.mass));
        let pair = held.split_off(held.len() - 2);
        let mass = pair[0].mass + pair[1].mass;
        self.direction.clear();
        for held in &pair {
            space.members(&held.rival).iter().for_each(|&(slot, part)| {
                self.direction.add(slot, f64::from(part) * held.mass / mass)
            });
        }
        let mut members: Vec<_> = self
            .direction
            .entries()
            .iter()
            .map(|&(slot, part)| (slot, part as f32))
            .collect();
        members.sort_by_key(|member| member.0);
        let mut demand = pair[0].demand;
        demand.margin = (pair
            .iter()
            .map(|held| f64::from(held.demand.margin) * held.mass)
            .sum::<f64>()
            / mass) as f32;
        held.push(Held::new(Rival::Set(Arc::new(members)), demand, mass));
    }
}
