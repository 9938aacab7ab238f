//! Better masses for one row on any label graph: mass moves from the worst active label to the
//! best, by exact line searches.

use super::super::space::{ActiveLabel, Candidate, LabelSpace, SlotSum, true_mass};

/// Scratch space for one row's steps.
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

    /// The slots of the true label and the active ones.
    pub fn slots(
        &mut self,
        space: &LabelSpace,
        truth: &Candidate,
        active_set: &[ActiveLabel],
    ) -> impl Iterator<Item = u32> {
        self.direction.clear();
        active_set.iter().for_each(|active| {
            space.add_difference(&mut self.direction, truth, &active.candidate, 0.0)
        });
        self.direction.entries().iter().map(|entry| entry.0)
    }

    /// Each active label's loss under `self.scores`.
    pub fn losses(
        &self,
        space: &LabelSpace,
        truth: &Candidate,
        active_set: &[ActiveLabel],
        losses: &mut Vec<f64>,
    ) {
        let score = |candidate| {
            space
                .indicator(candidate)
                .iter()
                .map(|&(slot, part)| f64::from(part) * self.scores[slot as usize])
                .sum::<f64>()
        };
        let true_score = score(truth);
        losses.clear();
        losses.extend(active_set.iter().map(|active| {
            f64::from(active.hinge.factor) * (score(&active.candidate) - true_score)
                + f64::from(active.hinge.margin)
        }));
    }

    /// Moves mass once and updates `self.scores`. Gives the difference in loss that it acted on.
    pub fn step(
        &mut self,
        space: &LabelSpace,
        truth: &Candidate,
        active_set: &mut [ActiveLabel],
        losses: &[f64],
        alpha: &[f64],
        row_curvature: f64,
    ) -> f64 {
        // `None` stands for the true label, whose loss is 0.
        let true_mass = true_mass(active_set);
        let mut best = (None, 0.0);
        let mut worst = (None, if true_mass > 0.0 { 0.0 } else { f64::INFINITY });
        for (index, &loss) in losses.iter().enumerate() {
            if loss > best.1 {
                best = (Some(index), loss);
            }
            if loss < worst.1 && active_set[index].mass > 0.0 {
                worst = (Some(index), loss);
            }
        }
        let slope = best.1 - worst.1;
        if slope <= 0.0 {
            return 0.0;
        }
        self.direction.clear();
        for (index, sign) in [(best.0, 1.0), (worst.0, -1.0)] {
            if let Some(active) = index.map(|index| &active_set[index]) {
                space.add_difference(
                    &mut self.direction,
                    truth,
                    &active.candidate,
                    sign * f64::from(active.hinge.factor),
                );
            }
        }
        let second_derivative = row_curvature
            * self
                .direction
                .entries()
                .iter()
                .map(|&(slot, part)| alpha[slot as usize] * part * part)
                .sum::<f64>();
        let amount = (slope / second_derivative)
            .min(worst.0.map_or(true_mass, |index| active_set[index].mass));
        for (index, change) in [(best.0, amount), (worst.0, -amount)] {
            if let Some(index) = index {
                active_set[index].mass += change;
            }
        }
        for &(slot, part) in self
            .direction
            .entries()
            .iter()
            .filter(|entry| entry.1 != 0.0)
        {
            self.scores[slot as usize] -= row_curvature * alpha[slot as usize] * amount * part;
            self.added.add(slot, -amount * part);
        }
        slope
    }

    /// Lists the multiples of x that the steps so far add to G, and starts afresh.
    pub fn finish(&mut self, multiples: &mut Vec<(u32, f32)>) {
        self.added.drain_into(multiples);
    }
}
