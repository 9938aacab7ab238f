//! Sparse vectors, rounded to whole steps and written in as few bits as each number needs.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize};

use super::Weights;
use crate::vectors::SparseVector;

/// The step of a weight, against the lead of 1 that a margin asks for. It moves the score of a row
/// of length 1 by about a third of this.
const STEP: f64 = 1.0 / 4096.0;

#[derive(Serialize, Deserialize)]
pub(super) struct Packed {
    /// Each vector's step.
    steps: Vec<f32>,
    /// In Base64, for each vector: its count of values plus 1; then for each value, the distance
    /// from the last index (at first, from −1), its size in steps, and a bit that is set if it is
    /// negative. Numbers are in Elias's gamma code.
    bits: String,
}

impl Packed {
    pub fn new(vectors: &[SparseVector], weights: &Weights) -> Self {
        let mut scales = vec![0.0; vectors.len()];
        for (slot, scale) in weights.slots.iter().zip(&weights.scales) {
            slot.inspect(|&slot| scales[slot as usize] += scale);
        }
        // Under a strong λ no margin is met, and the scores are only as large as the weights.
        let squares = scales
            .iter()
            .zip(&weights.squared_norms)
            .map(|(scale, norm)| scale * scale * norm);
        let step = STEP
            * (squares.sum::<f64>() / vectors.len() as f64)
                .sqrt()
                .min(1.0);
        let (mut writer, mut steps) = (BitWriter::default(), Vec::new());
        for (vector, scale) in vectors.iter().zip(scales) {
            let largest = vector
                .values
                .iter()
                .fold(0.0, |largest: f32, value| largest.max(value.abs()));
            let step = ((step / scale) as f32)
                .max(largest / 1e9)
                .clamp(f32::MIN_POSITIVE, f32::MAX);
            let rounded = vector
                .values
                .iter()
                .map(|value| (value / step).round() as i32);
            let entries = Vec::from_iter(
                vector
                    .indices
                    .iter()
                    .zip(rounded)
                    .filter(|entry| entry.1 != 0),
            );
            writer.number(entries.len() as u32 + 1);
            let mut next = 0;
            for (index, size) in entries {
                writer.number(index + 1 - next);
                writer.number(size.unsigned_abs());
                writer.bits(u32::from(size < 0), 1);
                next = index + 1;
            }
            steps.push(step);
        }
        writer.bits(0, 7);
        Self {
            steps,
            bits: STANDARD.encode(writer.bytes),
        }
    }

    /// None if it is damaged.
    pub fn unpack(&self) -> Option<Vec<SparseVector>> {
        let bytes = STANDARD.decode(&self.bits).ok()?;
        let mut reader = BitReader {
            bytes: &bytes,
            place: 0,
        };
        let vector = |step: &f32| {
            let (mut vector, mut next) = (SparseVector::default(), 0_u32);
            for _ in 1..reader.number()? {
                next = next.checked_add(reader.number()?)?;
                let size = reader.number()? as f32 * step;
                vector.indices.push(next - 1);
                vector
                    .values
                    .push(if reader.bit()? == 1 { -size } else { size });
            }
            Some(vector)
        };
        self.steps.iter().map(vector).collect()
    }
}

#[derive(Default)]
struct BitWriter {
    bytes: Vec<u8>,
    /// Its lowest `waiting` bits do not yet fill a byte.
    buffer: u64,
    waiting: u32,
}

impl BitWriter {
    fn bits(&mut self, value: u32, count: u32) {
        (self.buffer, self.waiting) = (
            self.buffer << count | u64::from(value),
            self.waiting + count,
        );
        while self.waiting >= 8 {
            self.waiting -= 8;
            self.bytes.push((self.buffer >> self.waiting) as u8);
        }
    }

    /// A number from 1: a zero for each binary digit after its first, and then its digits.
    fn number(&mut self, number: u32) {
        self.bits(0, number.ilog2());
        self.bits(number, number.ilog2() + 1);
    }
}

struct BitReader<'a> {
    bytes: &'a [u8],
    place: u64,
}

impl BitReader<'_> {
    fn bit(&mut self) -> Option<u32> {
        let bit = self.bytes.get((self.place / 8) as usize)? >> (7 - self.place % 8) & 1;
        self.place += 1;
        Some(bit.into())
    }

    fn number(&mut self) -> Option<u32> {
        let mut digits = 0;
        while self.bit()? == 0 {
            digits = Some(digits + 1).filter(|&digits| digits < u32::BITS)?;
        }
        (0..digits).try_fold(1, |number, _| Some(number << 1 | self.bit()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Model files hold this layout, so it must never change.
    #[test]
    fn the_bits_are_those_that_the_format_describes() {
        // 011: two values. 1 00101 0: index 0, 5 steps. 00100 1 1: index 4, −1 step. 1: no values.
        let bits = STANDARD.encode([0b0111_0010, 0b1000_1001, 0b1100_0000]);
        let vectors = Packed {
            steps: vec![0.5, 1.0],
            bits,
        }
        .unpack()
        .unwrap();
        assert_eq!(
            (&vectors[0].indices, &vectors[0].values),
            (&vec![0, 4], &vec![2.5, -0.5])
        );
        assert!(vectors[1].values.is_empty());
    }
}
