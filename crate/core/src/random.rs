//! Seeded random numbers that are the same on every platform.

use rand::{Rng, SeedableRng};

/// The generator behind every seed.
pub type Random = rand_xoshiro::Xoshiro256PlusPlus;

/// A generator that always gives the same numbers for `seed`.
pub fn seeded(seed: u64) -> Random {
    Random::seed_from_u64(seed)
}

/// One draw from the standard normal distribution.
pub fn normal(random: &mut Random) -> f64 {
    random.sample(rand_distr::StandardNormal)
}
