//! The innermost loops, in SIMD. The order of every sum is fixed and nothing is fused, so all
//! platforms get the same bits.

use std::sync::LazyLock;

use fearless_simd::prelude::*;
use fearless_simd::{Level, f32x8};

pub(crate) const LANES: usize = 8;

/// One value for each row of a batch.
pub(crate) type Lanes = [f32; LANES];

/// The widest instructions that this processor has.
pub(crate) static LEVEL: LazyLock<Level> = LazyLock::new(Level::new);

/// Compiles a block once for each width of SIMD, and runs the widest that the processor allows.
macro_rules! widest {
    ($simd:pat => $body:expr) => {
        fearless_simd::dispatch!(*$crate::vectors::LEVEL, $simd => $body)
    };
}
pub(crate) use widest;

/// An array of one value for each lane. `array::from_fn` is not reliably inlined into [`widest`].
macro_rules! lanes {
    ($lane:ident => $value:expr) => {{
        let mut lanes = [0.0; $crate::vectors::LANES];
        for ($lane, value) in lanes.iter_mut().enumerate() {
            *value = $value;
        }
        lanes
    }};
}
pub(crate) use lanes;

/// The dot product of `x` with each of `vectors`, reading `x` once. The compiler does not
/// reliably vectorise this by itself.
#[inline(always)]
pub(crate) fn dots<S: Simd, const N: usize>(simd: S, x: &[f32], vectors: [&[f32]; N]) -> [f32; N] {
    let (blocks, rest) = x.as_chunks::<LANES>();
    let mut others: [&[[f32; LANES]]; N] = [blocks; N];
    for which in 0..N {
        others[which] = &vectors[which].as_chunks::<LANES>().0[..blocks.len()];
    }
    let mut sums = [f32x8::splat(simd, 0.0); N];
    for (index, block) in blocks.iter().enumerate() {
        let block = f32x8::from_slice(simd, block);
        for which in 0..N {
            sums[which] += block * f32x8::from_slice(simd, &others[which][index]);
        }
    }
    let mut totals = [0.0; N];
    for which in 0..N {
        let (low, high) = sums[which].split();
        let halves: [f32; 4] = (low + high).into();
        totals[which] = (halves[0] + halves[2]) + (halves[1] + halves[3]);
        for (value, weight) in rest.iter().zip(&vectors[which][blocks.len() * LANES..]) {
            totals[which] += value * weight;
        }
    }
    totals
}

/// `target += factor × source`.
#[inline(always)]
pub(super) fn add_scaled(target: &mut [f32], factor: f32, source: &[f32]) {
    target
        .iter_mut()
        .zip(source)
        .for_each(|(target, source)| *target += factor * source);
}

/// [`add_scaled`] for four sources in turn.
#[inline(always)]
pub(super) fn add_four(target: &mut [f32], [a, b, c, d]: [(f32, &[f32]); 4]) {
    let length = target.len();
    let sources = [
        &a.1[..length],
        &b.1[..length],
        &c.1[..length],
        &d.1[..length],
    ];
    for (index, target) in target.iter_mut().enumerate() {
        *target = *target
            + a.0 * sources[0][index]
            + b.0 * sources[1][index]
            + c.0 * sources[2][index]
            + d.0 * sources[3][index];
    }
}

/// Moves `now` on by `coefficient` times its distance from `earlier`, which takes its old value.
pub(super) fn extrapolate(now: &mut [f32], earlier: &mut [f32], coefficient: f32) {
    widest!(_ => {
        for (now, earlier) in now.iter_mut().zip(earlier) {
            (*now, *earlier) = (*now + coefficient * (*now - *earlier), *now)
        }
    })
}

/// The sum of squares, in double precision.
#[inline(always)]
pub(crate) fn squared_norm<T: Copy + Into<f64>>(values: &[T]) -> f64 {
    let (blocks, rest) = values.as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    for block in blocks {
        for lane in 0..LANES {
            sums[lane] += block[lane].into() * block[lane].into();
        }
    }
    sums.iter().sum::<f64>()
        + rest
            .iter()
            .map(|&value| value.into() * value.into())
            .sum::<f64>()
}

/// A dot product in double precision, in which each single product is exact.
#[inline(always)]
pub(super) fn precise_dot(one: &[f32], other: &[f32]) -> f64 {
    let product = |a: f32, b: f32| f64::from(a) * f64::from(b);
    let ((blocks, rest), (others, other_rest)) =
        (one.as_chunks::<LANES>(), other.as_chunks::<LANES>());
    let mut sums = [0.0; LANES];
    for (block, other) in blocks.iter().zip(others) {
        for lane in 0..LANES {
            sums[lane] += product(block[lane], other[lane]);
        }
    }
    let rest = rest.iter().zip(other_rest).map(|(&a, &b)| product(a, b));
    sums.iter().sum::<f64>() + rest.sum::<f64>()
}
