use super::super::brute_force::{ROWS, every_kind};
use super::super::dual::Dual;
use super::super::space::Labels;
use super::pair_block::PairBlock;
use super::*;

fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!(
        (found - expected).abs() <= tolerance * (1.0 + expected.abs()),
        "{found} for {expected}"
    );
}

#[test]
fn one_visit_on_a_tree_finds_the_best_masses() {
    let mut tried = 0;
    for (number, (case, mut state)) in every_kind(40).enumerate() {
        if !matches!(&state.space.labels, Labels::Leaves(leaves) if leaves.tree().is_some()) {
            continue;
        }
        let best = case.best_dual(&case.masses(&state), 0);
        let mut oracle = Oracle::default();
        oracle.keep_within = 1e6;
        let query_all = number / 16 % 2 == 0;
        _ = Visitor::new(&state).visit(&mut state, &mut oracle, &[0], query_all);
        assert_near(case.dual(&case.masses(&state)), best, 1e-5);
        case.check_vectors(&state);
        tried += 1;
    }
    assert!(tried >= 200);
}

/// Takes pairwise steps in row 0, and updates G.
fn step_pairs(state: &mut State, steps: usize) {
    let (mut block, mut scores) = (PairBlock::new(state.space.slots.count), Vec::new());
    state.score_all(0, &mut scores);
    (block.scores.iter_mut().zip(scores)).for_each(|(score, fresh)| *score = fresh.into());
    let row_curvature = state.row_norms[0] / (2.0 * state.lambda());
    let (space, active_set, mut losses) = (&state.space, &mut state.active_sets[0], Vec::new());
    for _ in 0..steps {
        block.losses(space, &space.truths[0], active_set, &mut losses);
        block.step(
            space,
            &space.truths[0],
            active_set,
            &losses,
            &state.slot_alpha,
            row_curvature,
        );
    }
    let mut multiples = Vec::new();
    block.finish(&mut multiples);
    state.add_row(0, &multiples);
}

#[test]
fn a_pairwise_step_is_the_best_on_its_line() {
    for (case, mut state) in every_kind(6) {
        let before = case.masses(&state);
        step_pairs(&mut state, 1);
        let after = case.masses(&state);
        let changes: Vec<f64> = after[0]
            .iter()
            .zip(&before[0])
            .map(|(a, b)| a - b)
            .collect();
        assert!(changes.iter().filter(|change| change.abs() > 1e-12).count() <= 2);
        for length in [0.0, 0.5, 0.9, 1.1, 2.0] {
            let mut other = before.clone();
            (other[0].iter_mut().zip(&changes)).for_each(|(mass, change)| *mass += length * change);
            if other[0].iter().all(|&mass| mass >= 0.0) {
                assert!(case.dual(&other) <= case.dual(&after) + 1e-6);
            }
        }
    }
}

#[test]
fn pairwise_steps_reach_the_best_masses() {
    for (case, mut state) in every_kind(15) {
        let best = case.best_dual(&case.masses(&state), 0);
        step_pairs(&mut state, 3000);
        assert_near(case.dual(&case.masses(&state)), best, 1e-5);
        case.check_vectors(&state);
    }
}

#[test]
fn the_dual_and_the_oracle_follow_their_definitions() {
    for (case, state) in every_kind(6) {
        let (masses, dual) = (case.masses(&state), Dual::verified(&state));
        assert_near(dual.linear - dual.quadratic, case.dual(&masses), 1e-5);
        let is_relaxed =
            case.problem.data.is_multi_label() && case.problem.data.taxonomy().is_dag();
        for row in 0..ROWS {
            let worst = case
                .losses(row, &case.u(&masses))
                .into_iter()
                .fold(0.0, f64::max);
            let found = Oracle::default()
                .query_together(&state, row, &mut [Vec::new()], &mut [true], &mut [])
                .loss;
            assert_near(
                if is_relaxed { found.min(worst) } else { found },
                worst,
                1e-5,
            );
        }
    }
}

#[test]
fn momentum_carries_a_move_on_and_keeps_g_in_step() {
    let mut carried = 0;
    for (case, mut state) in every_kind(10) {
        let (start, norms) = (case.masses(&state), state.vectors.squared_norms());
        let mut momentum = Momentum::new(&mut state, norms);
        step_pairs(&mut state, 2);
        let (moved, norms) = (case.masses(&state), state.vectors.squared_norms());
        momentum.extrapolate(&mut state, norms);
        case.check_vectors(&state);
        // After one good sweep the coefficient is 1/6.
        let expected: Vec<f64> = moved[0]
            .iter()
            .zip(&start[0])
            .map(|(now, then)| now + (now - then) / 6.0)
            .collect();
        if case.dual(&moved) > case.dual(&start) + 1e-3
            && expected.iter().all(|&mass| mass >= -1e-12)
        {
            let found = case.masses(&state).swap_remove(0);
            (found.iter().zip(expected))
                .for_each(|(&found, expected)| assert_near(found, expected, 1e-6));
            carried += 1;
        }
    }
    assert!(carried >= 20, "{carried}");
}
