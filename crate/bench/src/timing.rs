//! Timing one fit, and summing up several.

use std::time::Instant;

use nhsvm::{Certificate, Dataset, Method, ModelSpec, Problem, Solver, SolverSettings, Status};

use crate::Result;

/// Runs of each contender, taken in turns so that a busy moment costs all alike.
pub const ROUNDS: usize = 3;

pub fn settings(method: Method, tolerance: f64) -> SolverSettings {
    let mut settings = SolverSettings::default();
    (settings.method, settings.tolerance) = (method, tolerance);
    settings
}

/// Seconds from the data set to the solver's own stop, or to the first certificate at which
/// `is_enough(certificate, seconds)` holds.
pub fn fit(
    data: &Dataset,
    spec: &ModelSpec,
    settings: SolverSettings,
    is_enough: impl Fn(&Certificate, f64) -> bool,
) -> Result<(f64, Certificate)> {
    let started = Instant::now();
    let mut solver = Solver::new(Problem::new(data, spec)?, settings)?;
    while solver.advance() == Status::Running
        && !is_enough(&solver.certificate(), started.elapsed().as_secs_f64())
    {}
    Ok((started.elapsed().as_secs_f64(), solver.certificate()))
}

/// Seconds to a certified gap of `tolerance`.
pub fn fit_to(data: &Dataset, spec: &ModelSpec, tolerance: f64) -> Result<(f64, Certificate)> {
    let (seconds, certificate) = fit(data, spec, settings(Method::Auto, tolerance), |_, _| false)?;
    if certificate.gap > tolerance {
        return Err(format!("{} stopped at a gap of {:.1e}", spec.model, certificate.gap).into());
    }
    Ok((seconds, certificate))
}

/// The same on so many threads, or with 0 on one for each core.
pub fn fit_on(
    threads: usize,
    data: &Dataset,
    spec: &ModelSpec,
    tolerance: f64,
) -> Result<(f64, Certificate)> {
    let pool = rayon_core::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()?;
    Ok(pool.install(|| fit_to(data, spec, tolerance).map_err(|error| error.to_string()))?)
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.into_iter().collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

pub fn print_heading(columns: &[&str]) {
    println!(
        "| {} |\n|{}",
        columns.join(" | "),
        " --- |".repeat(columns.len())
    );
}
