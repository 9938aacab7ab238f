//! Progress on standard error, the clock, and interrupts.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, LazyLock, Mutex};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::flag;

use crate::console;

/// How often progress is written when standard error is a log and not a terminal.
const LOG_INTERVAL: Duration = Duration::from_secs(5);

/// How often a wait looks at the clock and for interrupts.
const LOOK_INTERVAL: Duration = Duration::from_millis(50);
/// And how many more looks it gives a job whose time is over.
const LOOKS_OF_GRACE: u32 = 10;

/// Set by the first interrupt. One that comes while it is set ends the process.
static IS_INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| {
    let is_interrupted = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM] {
        // Where a handler cannot be set, the signal simply keeps its usual meaning.
        _ = flag::register_conditional_shutdown(signal, 128 + signal, Arc::clone(&is_interrupted));
        _ = flag::register(signal, Arc::clone(&is_interrupted));
    }
    is_interrupted
});

/// For a `job` that cannot be cut short, after all is saved: an interrupt during it ends the process.
pub fn ending_on_interrupt<R>(job: impl FnOnce() -> R) -> R {
    let was_interrupted = IS_INTERRUPTED.swap(true, Ordering::Relaxed);
    let result = job();
    IS_INTERRUPTED.store(was_interrupted, Ordering::Relaxed);
    result
}

/// Watches over one long job, which may have several parts running side by side.
pub struct Watch {
    started: Instant,
    bar: ProgressBar,
    /// Each part's latest words, and when the log last had a line.
    state: Mutex<(Vec<String>, Instant)>,
}

impl Watch {
    /// With no `parts`, it only keeps the time.
    pub fn start(parts: usize) -> Self {
        LazyLock::force(&IS_INTERRUPTED);
        let style =
            ProgressStyle::with_template("{elapsed:>4} {wide_msg}").expect("the template is valid");
        let started = Instant::now();
        Self {
            started,
            bar: if parts == 0 {
                ProgressBar::hidden()
            } else {
                ProgressBar::new_spinner().with_style(style)
            },
            state: Mutex::new((vec![String::new(); parts], started)),
        }
    }

    pub fn seconds(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }

    pub fn is_interrupted(&self) -> bool {
        IS_INTERRUPTED.load(Ordering::Relaxed)
    }

    /// Whether an interrupt has come, or it has run for `seconds`.
    pub fn is_over(&self, seconds: Option<f64>) -> bool {
        self.is_interrupted() || seconds.is_some_and(|most| self.seconds() >= most)
    }

    pub fn show(&self, part: usize, words: String) {
        let Ok(mut state) = self.state.lock() else {
            return;
        };
        let (parts, logged) = &mut *state;
        parts[part] = words;
        if !self.bar.is_hidden() {
            self.bar.set_message(parts.join("  "));
        } else if logged.elapsed() >= LOG_INTERVAL {
            *logged = Instant::now();
            console::tell(format_args!("{:.0}s {}", self.seconds(), parts.join("  ")));
        }
    }

    /// Runs `job`, whose fits share all the cores, on another thread. Gives up on it soon after an
    /// interrupt comes or the watch has run for `seconds`, and leaves it to end by itself or with the process.
    pub fn wait_for<R: Send + 'static>(
        &self,
        seconds: Option<f64>,
        words: impl Fn() -> String,
        job: impl FnOnce() -> R + Send + 'static,
    ) -> Option<R> {
        let (sender, receiver) = mpsc::channel();
        let thread = std::thread::spawn(move || _ = sender.send(rayon_core::scope(|_| job())));
        let mut looks_left = LOOKS_OF_GRACE;
        while looks_left > 0 {
            match receiver.recv_timeout(LOOK_INTERVAL) {
                Ok(result) => return Some(result),
                Err(RecvTimeoutError::Timeout) => self.show(0, words()),
                Err(RecvTimeoutError::Disconnected) => {
                    std::panic::resume_unwind(thread.join().err()?)
                }
            }
            looks_left -= u32::from(self.is_over(seconds));
        }
        None
    }

    /// Runs `job` on each item, each on its own thread, and gives it its number as a part. The fits
    /// of a lone item share all the cores.
    pub fn side_by_side<T: Send, R: Send>(
        &self,
        items: &mut [T],
        job: impl Fn(usize, &mut T) -> R + Sync,
    ) -> Vec<R> {
        if let [only] = items {
            return vec![rayon_core::scope(|_| job(0, only))];
        }
        std::thread::scope(|scope| {
            let job = &job;
            let threads: Vec<_> = items
                .iter_mut()
                .enumerate()
                .map(|(part, item)| scope.spawn(move || job(part, item)))
                .collect();
            threads
                .into_iter()
                .map(|thread| {
                    thread
                        .join()
                        .unwrap_or_else(|panic| std::panic::resume_unwind(panic))
                })
                .collect()
        })
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
