//! Scoring and adding up to eight training rows at once, with a lane for each.

use super::{LANES, Lanes, TrainingRow, Vectors};

impl Vectors {
    /// Each of the `slots`' dot products with `rows`.
    pub fn score_batch(&self, rows: &[TrainingRow], slots: usize, scores: &mut Vec<Lanes>) {
        scores.clear();
        scores.resize(slots, [0.0; LANES]);
        match self {
            Self::BySlot(layout) => layout.score_batch(rows, scores),
            Self::ByFeature(layout) => {
                let mut by_row = vec![0.0; rows.len() * slots];
                let wanted = rows.iter().map(|&row| (row, None));
                layout.score(&Vec::from_iter(wanted), &mut by_row);
                for (lane, of_row) in by_row.chunks(slots).enumerate() {
                    (scores.iter_mut().zip(of_row)).for_each(|(lanes, &score)| lanes[lane] = score);
                }
            }
        }
    }

    /// Adds `multiples` of `rows` to each slot.
    pub fn add_batch(&mut self, rows: &[TrainingRow], multiples: &[Lanes]) {
        match self {
            Self::BySlot(layout) => layout.add_batch(rows, multiples),
            Self::ByFeature(layout) => {
                let mut by_row = Vec::with_capacity(rows.len() * multiples.len());
                (0..rows.len())
                    .for_each(|lane| by_row.extend(multiples.iter().map(|lanes| lanes[lane])));
                layout.add_batch(rows, &by_row);
            }
        }
    }
}
