//! One row's loss, smoothed: the masses nearest to a centre that has been pushed towards high losses.

/// Projects `levels` onto the distributions, in place. Each keeps its tag.
#[inline]
pub(super) fn project<T>(levels: &mut Vec<(f64, T)>) {
    // Levels can be huge; relative to the highest, those that matter are small.
    let highest = levels
        .iter()
        .fold(f64::MIN, |most, level| level.0.max(most));
    levels.iter_mut().for_each(|level| level.0 -= highest);
    let mut water = -1.0;
    let mut count = usize::MAX;
    while levels.len() < count {
        levels.retain(|level| level.0 > water);
        count = levels.len();
        water = (levels.iter().map(|level| level.0).sum::<f64>() - 1.0) / count as f64;
        levels.retain(|level| level.0 > water);
    }
    levels.iter_mut().for_each(|level| level.0 -= water);
}

/// The smoothed losses along a line of weights, kept only for labels that can hold mass on it.
#[derive(Default)]
pub(super) struct Line {
    /// The level at the start, and its rise over the whole line.
    labels: Vec<(f64, f64)>,
    ends: Vec<usize>,
    /// The slope from the rows in which one label holds everything throughout.
    settled_slope: f64,
    scratch: Vec<(f64, f64)>,
}

impl Line {
    pub fn clear(&mut self) {
        self.labels.clear();
        self.ends.clear();
        self.settled_slope = 0.0;
    }

    pub fn add_row(&mut self, levels: &[f64], rises: &[f64], leader: usize) {
        let (start, end) = (levels[leader] - 1.0, levels[leader] + rises[leader] - 1.0);
        let first = self.labels.len();
        self.labels.extend(
            levels
                .iter()
                .zip(rises)
                .filter(|&(&level, &rise)| level > start || level + rise > end)
                .map(|(&level, &rise)| (level, rise)),
        );
        if self.labels.len() <= first + 1 {
            self.labels.truncate(first);
            self.settled_slope += rises[leader];
        } else {
            self.ends.push(self.labels.len());
        }
    }

    /// The derivative at `step` along the line, in units of the levels.
    pub fn slope(&mut self, step: f64) -> f64 {
        let mut slope = self.settled_slope;
        let mut first = 0;
        for &end in &self.ends {
            self.scratch.clear();
            self.scratch.extend(
                self.labels[first..end]
                    .iter()
                    .map(|&(level, rise)| (level + step * rise, rise)),
            );
            project(&mut self.scratch);
            slope += self
                .scratch
                .iter()
                .map(|(mass, rise)| mass * rise)
                .sum::<f64>();
            first = end;
        }
        slope
    }
}
