//! One feature's values in every slot: a list until it fills, so that memory follows the non-zeros.

use super::kernels::extrapolate;

/// A list becomes a full column when it holds more than the slots over this.
const FULL_BEYOND: usize = 4;

#[derive(Clone, Debug)]
pub(super) enum Column {
    Full(Box<[f32]>),
    /// Slots with their values, in the order of their arrival. All are below `end`.
    List {
        entries: Vec<(u32, f32)>,
        end: u32,
    },
}

impl Column {
    pub const EMPTY: Self = Self::List {
        entries: Vec::new(),
        end: 0,
    };

    /// Adds to one of `slots`. It takes no search if slots come in ascending order.
    pub fn add_to(&mut self, slot: u32, amount: f32, slots: usize) {
        match self {
            Self::Full(values) => values[slot as usize] += amount,
            Self::List { entries, end } => {
                let searched = if slot < *end { entries.len() } else { 0 };
                match entries[..searched]
                    .iter_mut()
                    .rfind(|entry| entry.0 == slot)
                {
                    Some(entry) => entry.1 += amount,
                    None => self.append(1, [(slot, amount)].into_iter(), slots),
                }
            }
        }
    }

    /// Sets `count` slots that have had no value.
    pub fn append(&mut self, count: usize, new: impl Iterator<Item = (u32, f32)>, slots: usize) {
        if matches!(self, Self::List { entries, .. } if entries.len() + count > slots / FULL_BEYOND)
        {
            self.fill(slots);
        }
        match self {
            Self::Full(values) => new.for_each(|(slot, value)| values[slot as usize] = value),
            Self::List { entries, end } => {
                if entries.len() + count > entries.capacity() {
                    entries.reserve_exact(count + entries.len() / 2 + entries.len().min(4));
                }
                entries.extend(new.inspect(|entry| *end = (*end).max(entry.0 + 1)));
            }
        }
    }

    #[cold]
    fn fill(&mut self, slots: usize) {
        let mut values = vec![0.0; slots].into_boxed_slice();
        self.for_each(|slot, value| values[slot] = value);
        *self = Self::Full(values);
    }

    pub fn get(&self, slot: usize) -> f32 {
        match self {
            Self::Full(values) => values[slot],
            Self::List { entries, .. } => (entries.iter())
                .find(|entry| entry.0 as usize == slot)
                .map_or(0.0, |entry| entry.1),
        }
    }

    #[inline(always)]
    pub fn for_each(&self, mut visit: impl FnMut(usize, f32)) {
        match self {
            Self::Full(values) => {
                (values.iter().enumerate()).for_each(|(slot, &value)| visit(slot, value))
            }
            Self::List { entries, .. } => {
                (entries.iter()).for_each(|&(slot, value)| visit(slot as usize, value))
            }
        }
    }

    pub fn scale(&mut self, factors: &[f32]) {
        match self {
            Self::Full(values) => {
                (values.iter_mut().zip(factors)).for_each(|(value, factor)| *value *= factor)
            }
            Self::List { entries, .. } => {
                (entries.iter_mut()).for_each(|(slot, value)| *value *= factors[*slot as usize])
            }
        }
    }

    /// Goes on from `earlier`, a former copy. This one can only have grown since.
    #[inline(always)]
    pub fn extrapolate(&mut self, earlier: &mut Self, coefficient: f32) {
        if let (Self::Full(now), Self::List { .. }) = (&*self, &*earlier) {
            earlier.fill(now.len());
        }
        match (self, earlier) {
            (Self::Full(now), Self::Full(earlier)) => {
                extrapolate(now.iter_mut().zip(earlier), coefficient)
            }
            (
                Self::List { entries: now, .. },
                Self::List {
                    entries: earlier, ..
                },
            ) => {
                earlier.extend(now[earlier.len()..].iter().map(|entry| (entry.0, 0.0)));
                let pairs = now.iter_mut().zip(earlier);
                extrapolate(
                    pairs.map(|(now, earlier)| (&mut now.1, &mut earlier.1)),
                    coefficient,
                )
            }
            _ => unreachable!("a full column stays full"),
        }
    }
}
