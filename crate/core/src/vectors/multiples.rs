//! Each training row's multiple in each slot's vector. They stand for the weights of rare features.

/// What is left of a multiple that has been taken away again, beside the row's greatest.
const DUST: f32 = 4.0 * f32::EPSILON;

#[derive(Clone, Debug, Default)]
pub(super) struct Multiples {
    /// By row: slots, each once, with their multiples.
    pub rows: Vec<Vec<(u32, f32)>>,
    /// By slot: where it is in the list that is being added to, if it is there.
    places: Vec<u32>,
}

impl Multiples {
    pub fn zeros(rows: usize, slots: usize) -> Self {
        Self {
            rows: vec![Vec::new(); rows],
            places: vec![0; slots],
        }
    }

    /// Adds `factor` times `multiples`, in which no slot is listed twice.
    pub fn add(&mut self, row: usize, factor: f32, multiples: &[(u32, f32)]) {
        let Some(own) = self.rows.get_mut(row) else {
            return;
        };
        for (place, entry) in (0..).zip(own.iter()) {
            self.places[entry.0 as usize] = place;
        }
        for &(slot, multiple) in multiples {
            match own.get_mut(self.places[slot as usize] as usize) {
                Some(entry) if entry.0 == slot => entry.1 += factor * multiple,
                _ => own.push((slot, factor * multiple)),
            }
        }
        let greatest = (own.iter()).fold(0.0, |most, entry| entry.1.abs().max(most));
        own.retain(|entry| entry.1.abs() > DUST * greatest);
    }

    pub fn scale(&mut self, factors: &[f32]) {
        (self.rows.iter_mut().flatten()).for_each(|entry| entry.1 *= factors[entry.0 as usize]);
    }

    /// Goes on from `earlier`, a former copy, which becomes a copy of where this was.
    pub fn extrapolate(&mut self, earlier: &mut Self, coefficient: f32) {
        let mut before = Vec::new();
        for (row, earlier) in earlier.rows.iter_mut().enumerate() {
            if *earlier != self.rows[row] {
                before.clone_from(earlier);
                earlier.clone_from(&self.rows[row]);
                (self.rows[row].iter_mut()).for_each(|entry| entry.1 *= 1.0 + coefficient);
                self.add(row, -coefficient, &before);
            }
        }
    }

    pub fn len(&self) -> usize {
        self.rows.iter().map(Vec::len).sum()
    }
}
