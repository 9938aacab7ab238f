//! A list of lanes that stores only the places where some lane is not 0.

use crate::vectors::{LANES, Lanes};

#[derive(Clone, Debug, Default)]
pub(super) struct Packed {
    /// A bit for each place.
    is_stored: Vec<u64>,
    values: Vec<Lanes>,
}

impl Packed {
    pub fn of(all: &[Lanes]) -> Self {
        let is_stored =
            |lanes: &Lanes| lanes.iter().fold(0, |any, lane| any | lane.to_bits()) << 1 != 0;
        let word = |chunk: &[Lanes]| {
            (chunk.iter().rev()).fold(0, |word, lanes| word << 1 | u64::from(is_stored(lanes)))
        };
        let is_stored: Vec<u64> = all.chunks(64).map(word).collect();
        let count: u32 = is_stored.iter().map(|word| word.count_ones()).sum();
        let mut values = Vec::with_capacity(count as usize);
        places(&is_stored).for_each(|place| values.push(all[place]));
        Self { is_stored, values }
    }

    pub fn entries(&self) -> impl Iterator<Item = (usize, &Lanes)> {
        places(&self.is_stored).zip(&self.values)
    }

    /// Makes `all` the whole list, of `length` places.
    pub fn unpack(&self, length: usize, all: &mut Vec<Lanes>) {
        all.clear();
        all.resize(length, [0.0; LANES]);
        let mut values = self.values.iter();
        places(&self.is_stored)
            .for_each(|place| all[place] = *values.next().unwrap_or(&[0.0; LANES]));
    }

    pub fn scale(&mut self, multiple: f32) {
        (self.values.as_flattened_mut().iter_mut()).for_each(|value| *value *= multiple);
    }
}

/// The bits that are set.
fn places(words: &[u64]) -> impl Iterator<Item = usize> {
    words.iter().enumerate().flat_map(|(index, &word)| {
        let mut word = word;
        (0..word.count_ones()).map(move |_| {
            let bit = word.trailing_zeros() as usize;
            word &= word - 1;
            64 * index + bit
        })
    })
}
