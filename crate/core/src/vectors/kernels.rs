//! The innermost loops, in SIMD. The order of every sum is fixed and nothing is fused, so all
//! platforms get the same bits. The WebAssembly is built for size, so the compiler vectorises none
//! of its loops by itself.

use std::sync::LazyLock;

use fearless_simd::prelude::*;
use fearless_simd::{Level, f32x8, i32x8};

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

#[inline(always)]
pub(crate) fn load<S: Simd>(simd: S, lanes: &Lanes) -> f32x8<S> {
    f32x8::from_slice(simd, lanes)
}

/// The dot product of `x` with each of `vectors`, reading `x` once.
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
pub(crate) fn add_scaled<S: Simd>(simd: S, target: &mut [f32], factor: f32, source: &[f32]) {
    let (sources, source_rest) = source[..target.len()].as_chunks::<LANES>();
    let (blocks, rest) = target.as_chunks_mut::<LANES>();
    for (block, source) in blocks.iter_mut().zip(sources) {
        *block = (load(simd, block) + load(simd, source) * factor).into();
    }
    (rest.iter_mut().zip(source_rest)).for_each(|(target, source)| *target += factor * source);
}

/// [`add_scaled`] for four sources in turn.
#[inline(always)]
pub(super) fn add_four<S: Simd>(simd: S, target: &mut [f32], [a, b, c, d]: [(f32, &[f32]); 4]) {
    let (blocks, rest) = target.as_chunks_mut::<LANES>();
    let sources = [
        &a.1.as_chunks().0[..blocks.len()],
        &b.1.as_chunks().0[..blocks.len()],
        &c.1.as_chunks().0[..blocks.len()],
        &d.1.as_chunks().0[..blocks.len()],
    ];
    for (index, block) in blocks.iter_mut().enumerate() {
        *block = (load(simd, block)
            + load(simd, &sources[0][index]) * a.0
            + load(simd, &sources[1][index]) * b.0
            + load(simd, &sources[2][index]) * c.0
            + load(simd, &sources[3][index]) * d.0)
            .into();
    }
    for (index, sum) in (blocks.len() * LANES..).zip(rest) {
        *sum = *sum + a.0 * a.1[index] + b.0 * b.1[index] + c.0 * c.1[index] + d.0 * d.1[index];
    }
}

/// Multiplies each of `values` by its own of `factors`.
#[inline(always)]
pub(crate) fn multiply<S: Simd>(simd: S, values: &mut [f32], factors: &[f32]) {
    let (factors, factor_rest) = factors[..values.len()].as_chunks::<LANES>();
    let (blocks, rest) = values.as_chunks_mut::<LANES>();
    for (block, factors) in blocks.iter_mut().zip(factors) {
        *block = (load(simd, block) * load(simd, factors)).into();
    }
    (rest.iter_mut().zip(factor_rest)).for_each(|(value, factor)| *value *= factor);
}

/// The greatest of all values, or 0 if that is more. Numbers that are not negative are ordered as
/// their bits are, and platforms differ in the maximum of floats.
#[inline(always)]
pub(crate) fn greatest<S: Simd>(
    simd: S,
    blocks: impl Iterator<Item = f32x8<S>>,
    rest: impl Iterator<Item = f32>,
) -> f32 {
    let mut lanes = i32x8::splat(simd, 0);
    for block in blocks {
        lanes = lanes.max(block.bitcast::<i32x8<S>>());
    }
    let most = <[i32; LANES]>::from(lanes).into_iter().fold(0, i32::max);
    f32::from_bits(rest.fold(most, |most, value| most.max(value.to_bits() as i32)) as u32)
}

/// Moves `now` on by `coefficient` times its distance from `earlier`, which takes its old value.
pub(super) fn extrapolate(now: &mut [f32], earlier: &mut [f32], coefficient: f32) {
    let (blocks, rest) = now.as_chunks_mut::<LANES>();
    let (earlier_blocks, earlier_rest) = earlier.as_chunks_mut::<LANES>();
    widest!(simd => {
        for (now, earlier) in blocks.iter_mut().zip(earlier_blocks) {
            let (start, before) = (load(simd, now), load(simd, earlier));
            (*now, *earlier) = ((start + (start - before) * coefficient).into(), *now);
        }
    });
    for (now, earlier) in rest.iter_mut().zip(earlier_rest) {
        (*now, *earlier) = (*now + coefficient * (*now - *earlier), *now)
    }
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
