//! Scoring and adding up to eight training rows at once, with a lane for each.

use super::{LANES, Lanes, Vectors};
use crate::Row;

impl Vectors {
    /// Each of the `slots`' dot products with `rows`.
    pub fn score_batch(&self, rows: &[Row], slots: usize, scores: &mut Vec<Lanes>) {
        scores.clear();
        scores.resize(slots, [0.0; LANES]);
        if let Self::BySlot(layout) = self {
            return layout.score_batch(rows, scores);
        }
        let mut of_row = vec![0.0; slots];
        for (lane, &row) in rows.iter().enumerate() {
            self.score_training_row(row, &mut of_row);
            (scores.iter_mut().zip(&of_row)).for_each(|(lanes, &score)| lanes[lane] = score);
        }
    }

    /// Adds `multiples` of `rows` to each slot.
    pub fn add_batch(&mut self, rows: &[Row], multiples: &[Lanes]) {
        match self {
            Self::BySlot(layout) => layout.add_batch(rows, multiples),
            Self::ByFeature(layout) => {
                let mut of_row = Vec::new();
                for (lane, &row) in rows.iter().enumerate() {
                    of_row.clear();
                    of_row.extend(multiples.iter().map(|lanes| lanes[lane]));
                    layout.add_to_all(row, &of_row);
                }
            }
        }
    }
}
