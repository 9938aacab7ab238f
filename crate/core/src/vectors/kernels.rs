//! Single-precision loops written for the compiler to vectorise. The order of every sum is fixed
//! and nothing is fused, so all platforms get the same bits.

const LANES: usize = 8;
type Lanes = [f32; LANES];

#[inline(always)]
fn multiply_add(sums: &mut Lanes, a: &Lanes, b: &Lanes) {
    for lane in 0..LANES {
        sums[lane] += a[lane] * b[lane];
    }
}

// Kept out of line: seeing the additions across lanes, the compiler stops vectorising the loop before them.
#[inline(never)]
fn totals<const N: usize>(sums: &[Lanes; N]) -> [f32; N] {
    sums.map(|s| ((s[0] + s[4]) + (s[2] + s[6])) + ((s[1] + s[5]) + (s[3] + s[7])))
}

/// The dot product of `x` with each of `vectors`, reading `x` once.
#[inline(always)]
pub(super) fn dots<const N: usize>(x: &[f32], vectors: [&[f32]; N]) -> [f32; N] {
    let (blocks, rest) = x.as_chunks::<LANES>();
    let mut others: [&[Lanes]; N] = [blocks; N];
    for which in 0..N {
        others[which] = &vectors[which].as_chunks::<LANES>().0[..blocks.len()];
    }
    let mut sums = [[0.0; LANES]; N];
    for (index, block) in blocks.iter().enumerate() {
        for which in 0..N {
            multiply_add(&mut sums[which], block, &others[which][index]);
        }
    }
    let mut totals = totals(&sums);
    for (offset, value) in rest.iter().enumerate() {
        for which in 0..N {
            totals[which] += value * vectors[which][blocks.len() * LANES + offset];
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

/// Moves `now` on by `carry` times its distance from `earlier`, which takes its old value.
#[inline(always)]
pub(super) fn extrapolate<'a>(pairs: impl Iterator<Item = (&'a mut f32, &'a mut f32)>, carry: f32) {
    pairs.for_each(|(now, earlier)| (*now, *earlier) = (*now + carry * (*now - *earlier), *now));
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
