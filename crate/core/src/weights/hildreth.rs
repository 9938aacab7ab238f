//! The least sum of squares under linear constraints, by Hildreth's method: each constraint's
//! multiplier is solved for in turn, with momentum between sweeps. On a large DAG, factorising
//! the constraints fills memory and takes minutes, while a sweep only reads them.

use std::ops::Range;

use rand::seq::SliceRandom;

use crate::random::{Random, seeded};
use crate::vectors::squared_norm;

/// The sweeps end when no constraint is off by more than this, and none is slack that has a multiplier.
const TOLERANCE: f64 = 3e-7;
/// A row is visited once more in a sweep for every so many rows that share its least shared unknown.
const ROWS_FOR_A_VISIT: usize = 64;
/// Rows keep their order in blocks of up to this many, which are quick to read.
const BLOCK: usize = 8;
/// A fall of the dual by less than this share of it means nothing.
const ROUNDING: f64 = 1e-12;
const MOST_SWEEPS: usize = 20_000;
/// The constraints without a multiplier are looked at once in this many sweeps.
const SWEEPS_BETWEEN_CHECKS: usize = 64;

/// Σ value × unknown ≤ bound, over a run of the terms.
#[derive(Clone)]
pub(super) struct Constraint {
    terms: Range<u32>,
    /// In each sweep.
    visits: u32,
    /// Whether it holds exactly, so that its multiplier may be negative.
    is_equality: bool,
    bound: f64,
    multiplier: f64,
    /// The multiplier that momentum last saw.
    earlier: f64,
}

impl Constraint {
    pub fn new(terms: Range<usize>, bound: f64, is_equality: bool) -> Self {
        Self {
            terms: terms.start as u32..terms.end as u32,
            visits: 1,
            is_equality,
            bound,
            multiplier: 0.0,
            earlier: 0.0,
        }
    }

    fn of<'a>(&self, terms: &'a [(u32, f32)]) -> &'a [(u32, f32)] {
        &terms[self.terms.start as usize..self.terms.end as usize]
    }

    /// Solves for the multiplier. Gives how far off the constraint was, and how much the change
    /// agrees with momentum.
    #[inline]
    fn solve(&mut self, terms: &[(u32, f32)], solution: &mut [f64]) -> (f64, f64) {
        let terms = self.of(terms);
        let term = |term: &(u32, f32)| f64::from(term.1) * solution[term.0 as usize];
        let (sum, curvature) = (terms.iter().map(term).sum::<f64>(), terms.len() as f64);
        let least = if self.is_equality {
            f64::MIN
        } else {
            -self.multiplier
        };
        let change = ((sum - self.bound) / curvature).max(least);
        self.multiplier += change;
        (terms.iter()).for_each(|term| solution[term.0 as usize] -= change * f64::from(term.1));
        let off = change * curvature;
        (off.abs(), off * (self.multiplier - self.earlier))
    }
}

/// The constraints that have a multiplier, end to end, in blocks of rows that are alike.
#[derive(Default)]
struct Active {
    rows: Vec<Constraint>,
    /// Where each came from.
    origins: Vec<usize>,
    terms: Vec<(u32, f32)>,
    /// A block is listed once for each of its visits.
    blocks: Vec<Range<usize>>,
}

impl Active {
    fn of(all: &[Constraint], terms: &[(u32, f32)], random: &mut Random) -> Self {
        let is_active = |&row: &usize| all[row].multiplier != 0.0 || all[row].earlier != 0.0;
        let kind = |row: &Constraint| (row.visits, row.terms.len());
        let mut active = Self::default();
        active.origins.extend((0..all.len()).filter(is_active));
        active.origins.shuffle(random);
        active.origins.sort_by_cached_key(|&row| kind(&all[row]));
        for row in active.origins.iter().map(|&row| &all[row]) {
            let start = active.terms.len() as u32;
            active.terms.extend(row.of(terms));
            let terms = start..active.terms.len() as u32;
            active.rows.push(Constraint { terms, ..*row });
        }
        let (alike, mut start) = (active.rows.chunk_by(|a, b| kind(a) == kind(b)), 0);
        for block in alike.flat_map(|rows| rows.chunks(BLOCK)) {
            let visits = std::iter::repeat_n(start..start + block.len(), block[0].visits as usize);
            active.blocks.extend(visits);
            start += block.len();
        }
        active
    }
}

/// The unknowns, if the sweeps settle. Each term is an unknown with a value of 1 or −1.
pub(super) fn least_squares(
    mut all: Vec<Constraint>,
    terms: &[(u32, f32)],
    unknowns: usize,
) -> Option<Vec<f64>> {
    let (mut solution, mut earlier) = (vec![0.0; unknowns], vec![0.0; unknowns]);
    let (random, mut since_restart, mut last_dual) = (&mut seeded(0), 0.0, f64::MIN);
    // An unknown high in a DAG is pushed by thousands of rows, so its own few rows must answer more often.
    let mut degrees = vec![0; unknowns];
    terms.iter().for_each(|term| degrees[term.0 as usize] += 1);
    for row in &mut all {
        let least = row
            .of(terms)
            .iter()
            .map(|term| degrees[term.0 as usize])
            .min();
        row.visits += (least.unwrap_or(0) / ROWS_FOR_A_VISIT) as u32;
    }
    for _ in 0..MOST_SWEEPS / SWEEPS_BETWEEN_CHECKS {
        let is_idle = |row: &&mut Constraint| row.multiplier == 0.0 && row.earlier == 0.0;
        let violations = all
            .iter_mut()
            .filter(is_idle)
            .map(|row| row.solve(terms, &mut solution).0);
        let violation = violations.fold(0.0, f64::max);
        let mut active = Active::of(&all, terms, random);
        for sweep in 0..SWEEPS_BETWEEN_CHECKS {
            // In a fixed order, momentum is unstable.
            active.blocks.shuffle(random);
            let (mut worst, mut agreement) = (violation, 0.0);
            for block in &active.blocks {
                for row in &mut active.rows[block.clone()] {
                    let (off, along) = row.solve(&active.terms, &mut solution);
                    (worst, agreement) = (if off > worst { off } else { worst }, agreement + along);
                }
            }
            if sweep == 0 && worst <= TOLERANCE {
                return Some(solution);
            }
            // Momentum restarts when the sweep has turned against it, or the dual has fallen.
            let costs = active.rows.iter().map(|row| row.multiplier * row.bound);
            let dual = -0.5 * squared_norm(&solution) - costs.sum::<f64>();
            let has_fallen = dual < std::mem::replace(&mut last_dual, dual) - ROUNDING * dual.abs();
            since_restart = if agreement > 0.0 && !has_fallen {
                since_restart + 1.0
            } else {
                0.0
            };
            let coefficient = since_restart / (since_restart + 3.0);
            let carry_on = |now: &mut f64, earlier: &mut f64| {
                (*now, *earlier) = (*now + coefficient * (*now - *earlier), *now)
            };
            (solution.iter_mut().zip(&mut earlier))
                .for_each(|(now, earlier)| carry_on(now, earlier));
            (active.rows.iter_mut())
                .for_each(|row| carry_on(&mut row.multiplier, &mut row.earlier));
        }
        for (row, origin) in active.rows.iter().zip(active.origins) {
            (all[origin].multiplier, all[origin].earlier) = (row.multiplier, row.earlier);
        }
    }
    None
}
