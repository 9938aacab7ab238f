//! Disjoint sets of rows, each known by its first.

pub(super) struct Sets(Vec<usize>);

impl Sets {
    pub fn new(rows: usize) -> Self {
        Self(Vec::from_iter(0..rows))
    }

    pub fn first(&mut self, mut row: usize) -> usize {
        while self.0[row] != row {
            self.0[row] = self.0[self.0[row]];
            row = self.0[row];
        }
        row
    }

    pub fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.first(one), self.first(other));
        self.0[one.max(other)] = one.min(other);
    }

    pub fn firsts(&mut self) -> Vec<usize> {
        (0..self.0.len()).map(|row| self.first(row)).collect()
    }
}
