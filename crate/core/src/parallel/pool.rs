//! Rayon's `join`, for jobs of a few microseconds. An idle thread of Rayon's soon sleeps, and waking
//! it takes longer than such a job, so here the threads wait for each other awake.

use std::cell::Cell;
use std::hint::spin_loop;
use std::sync::atomic::{AtomicBool, Ordering};

use rayon_core::{Yield, current_num_threads, current_thread_index};

/// A thread that has helped looks for more work so many times, which takes a few milliseconds.
const LOOKS: u32 = 50_000;
/// After so many, it lets the system run something else.
const LOOKS_BETWEEN_YIELDS: u32 = 1000;

thread_local! {
    static IS_LINGERING: Cell<bool> = const { Cell::new(false) };
}

pub(super) fn has_others() -> bool {
    current_thread_index().is_some() && current_num_threads() > 1
}

pub(super) fn join(first: &mut (dyn FnMut() + Send), second: &mut (dyn FnMut() + Send)) {
    let (owner, is_helping) = (current_thread_index(), AtomicBool::new(false));
    rayon_core::join(
        || {
            first();
            (1..LOOKS)
                .take_while(|_| is_helping.load(Ordering::Relaxed))
                .for_each(pause);
        },
        || {
            let helper = current_thread_index();
            is_helping.store(true, Ordering::Relaxed);
            second();
            if helper != owner && !IS_LINGERING.get() {
                rayon_core::spawn(move || linger(helper));
            }
            is_helping.store(false, Ordering::Relaxed);
        },
    );
}

fn linger(helper: Option<usize>) {
    if current_thread_index() != helper || IS_LINGERING.replace(true) {
        return;
    }
    let mut looks = 0;
    while looks < LOOKS {
        looks = match rayon_core::yield_now() {
            Some(Yield::Executed) => 1,
            _ => looks + 1,
        };
        pause(looks);
    }
    IS_LINGERING.set(false);
}

fn pause(looks: u32) {
    match looks % LOOKS_BETWEEN_YIELDS {
        0 => std::thread::yield_now(),
        _ => spin_loop(),
    }
}
