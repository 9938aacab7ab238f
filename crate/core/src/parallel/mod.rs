//! Sharing work among the threads of the caller's Rayon pool, if it runs in one.
//!
//! Work is always cut up by the problem alone, so the result is the same on any number of threads.

#[cfg(not(target_arch = "wasm32"))]
mod pool;

/// Handing over fewer nanoseconds of work than this costs more than it saves.
pub(crate) const WORTH_SHARING: f64 = 6000.0;

/// Does `job` to each of `items`, which take about `cost` nanoseconds together.
#[inline]
pub(crate) fn each<T: Send>(cost: f64, items: &mut [T], job: &(impl Fn(&mut T) + Sync)) {
    #[cfg(not(target_arch = "wasm32"))]
    if cost >= WORTH_SHARING && items.len() > 1 && pool::has_others() {
        let (first, second) = items.split_at_mut(items.len() / 2);
        return pool::join(&mut || each(cost, first, job), &mut || {
            each(cost, second, job)
        });
    }
    _ = cost;
    items.iter_mut().for_each(job);
}

/// Does `job` to the two sides of `values` at `middle`, with the place where each starts.
#[inline]
pub(crate) fn sides<T: Send>(
    cost: f64,
    values: &mut [T],
    middle: usize,
    job: impl Fn(usize, &mut [T]) + Sync,
) {
    if cfg!(target_arch = "wasm32") || cost < WORTH_SHARING {
        return job(0, values);
    }
    let (first, second) = values.split_at_mut(middle);
    each(cost, &mut [(0, first), (middle, second)], &|side| {
        job(side.0, side.1)
    });
}
