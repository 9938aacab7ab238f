//! The least sum of squares under linear constraints, by Hildreth's method: each constraint's
//! multiplier is solved for in turn, with momentum between sweeps. On a large DAG, factorising
//! the constraints fills memory and takes minutes, while a sweep only reads them.

use rand::seq::SliceRandom;

/// The sweeps end when no constraint is off by more than this, and none is slack that has a multiplier.
const TOLERANCE: f64 = 3e-7;
/// A row is visited once more in a sweep for every so many rows that share its least shared unknown.
const ROWS_FOR_A_VISIT: usize = 64;
/// Rows whose memory is fetched together.
const FETCHED: usize = 32;
const MOST_SWEEPS: usize = 20_000;
/// The constraints without a multiplier are looked at once in this many sweeps.
const SWEEPS_BETWEEN_CHECKS: usize = 64;

/// Σ value × unknown ≤ bound, over a run of the terms.
pub(super) struct Constraint {
    terms: (u32, u32),
    bound: f64,
    /// The multiplier's lower limit: 0, or none for an equality.
    least: f64,
    multiplier: f64,
    /// The multiplier that momentum last saw.
    earlier: f64,
}

impl Constraint {
    pub fn new(terms: std::ops::Range<usize>, bound: f64, is_equality: bool) -> Self {
        Self {
            terms: (terms.start as u32, terms.end as u32),
            bound,
            least: if is_equality { f64::MIN } else { 0.0 },
            multiplier: 0.0,
            earlier: 0.0,
        }
    }
}

/// The unknowns, if the sweeps settle. Each term is an unknown with a value of 1 or −1.
pub(super) fn least_squares(
    mut constraints: Vec<Constraint>,
    terms: &[(u32, f32)],
    unknowns: usize,
) -> Option<Vec<f64>> {
    let (mut solution, mut earlier) = (vec![0.0; unknowns], vec![0.0; unknowns]);
    let (mut active, mut since_restart) = (Vec::new(), 0.0);
    let random = &mut crate::random::seeded(0);
    // An unknown high in a DAG is pushed by thousands of rows, so its own few rows must answer more often.
    let mut degrees = vec![0; unknowns];
    terms.iter().for_each(|term| degrees[term.0 as usize] += 1);
    let visits = |row: &Constraint| {
        let terms = terms[row.terms.0 as usize..row.terms.1 as usize].iter();
        1 + terms
            .map(|term| degrees[term.0 as usize])
            .min()
            .unwrap_or(0)
            / ROWS_FOR_A_VISIT
    };
    let visits: Vec<usize> = constraints.iter().map(visits).collect();
    let mut order = Vec::new();
    for sweep in 0..MOST_SWEEPS {
        let is_check = sweep % SWEEPS_BETWEEN_CHECKS == 0;
        if is_check {
            active = (0..constraints.len() as u32).collect();
        }
        if sweep % SWEEPS_BETWEEN_CHECKS < 2 {
            order.clear();
            order.extend(
                active
                    .iter()
                    .flat_map(|&row| std::iter::repeat_n(row, visits[row as usize])),
            );
        }
        // In a fixed order, momentum is unstable.
        order.shuffle(random);
        let (mut worst, mut agreement) = (0.0_f64, 0.0);
        for (place, &row) in order.iter().enumerate() {
            if place % FETCHED == 0 {
                // In one tight loop the cache misses of the next rows overlap.
                let ends = order[place..]
                    .iter()
                    .take(FETCHED)
                    .map(|&row| constraints[row as usize].terms);
                std::hint::black_box(ends.fold(0, |all, ends| {
                    all ^ terms[ends.0 as usize].0 ^ terms[ends.1 as usize - 1].0
                }));
            }
            let row = &mut constraints[row as usize];
            let terms = &terms[row.terms.0 as usize..row.terms.1 as usize];
            let sum: f64 = terms
                .iter()
                .map(|term| f64::from(term.1) * solution[term.0 as usize])
                .sum();
            let curvature = terms.len() as f64;
            let change = ((sum - row.bound) / curvature).max(row.least - row.multiplier);
            if change != 0.0 {
                row.multiplier += change;
                (terms.iter())
                    .for_each(|term| solution[term.0 as usize] -= change * f64::from(term.1));
                worst = worst.max(change.abs() * curvature);
                agreement += change * (row.multiplier - row.earlier) * curvature;
            }
        }
        if is_check {
            if worst <= TOLERANCE {
                return Some(solution);
            }
            active.retain(|&row| {
                let row = &constraints[row as usize];
                row.multiplier != 0.0 || row.earlier != 0.0
            });
        }
        // Momentum restarts when the sweep has turned against it.
        since_restart = if agreement > 0.0 {
            since_restart + 1.0
        } else {
            0.0
        };
        let coefficient = since_restart / (since_restart + 3.0);
        let carry_on = |now: &mut f64, earlier: &mut f64| {
            (*now, *earlier) = (*now + coefficient * (*now - *earlier), *now)
        };
        (solution.iter_mut().zip(&mut earlier)).for_each(|(now, earlier)| carry_on(now, earlier));
        for &row in &active {
            let row = &mut constraints[row as usize];
            carry_on(&mut row.multiplier, &mut row.earlier);
        }
    }
    None
}
