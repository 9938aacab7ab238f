use std::sync::Arc;

use rand::Rng;

use super::super::brute_force::random_graph;
use super::super::dual::{Dual, vectors_of};
use super::super::space::Labels;
use super::super::state::State;
use super::*;
use crate::random::{normal, seeded};
use crate::{Dataset, Margin, Matrix, ModelKind, ModelSpec, Problem};

/// Label sets on a tree or a DAG where some α are 0, in rows of which some are empty.
fn case(seed: u64, rows: usize) -> State {
    let random = &mut seeded(seed);
    let taxonomy = Arc::new(random_graph(random, seed.is_multiple_of(2), 6));
    let leaves = taxonomy.leaves();
    let labels = (0..rows)
        .map(|_| {
            [(); 2]
                .map(|()| leaves[random.random_range(0..leaves.len())])
                .to_vec()
        })
        .collect();
    // Both layouts of the weights.
    let features = if seed.is_multiple_of(3) { 19 } else { 3 };
    let values = (0..rows * features)
        .map(|place| f32::from(place / features != 5) * normal(random) as f32)
        .collect();
    let data = Dataset::new(
        taxonomy.clone(),
        Matrix::dense(features, values).unwrap(),
        labels,
    );
    let mut spec = ModelSpec::new(
        ModelKind::Nhsvm,
        10_f64.powf(random.random_range(-1.0..1.0)),
    );
    spec.margin = random.random_bool(0.5).then_some(Margin::Hamming);
    let alpha = (0..taxonomy.len())
        .map(|_| f64::from(random.random_bool(0.75)) * random.random_range(0.1..1.0))
        .collect();
    let problem = Problem::with_alpha(&data.unwrap().with_multi_label(true), &spec, alpha);
    let mut state = State::new(problem.unwrap(), 0);
    state.adopt_marginals(&Marginals::default(), |_, _| false);
    state
}

fn sweep(state: &mut State, workspace: &mut Workspace) {
    for batch in 0..state.blocks() {
        workspace.visit(state, batch, 1.0);
    }
}

/// The sum of the bounds, or of the losses that a search or a linear programme finds.
fn loss(state: &mut State, is_exact: bool) -> f64 {
    if let Labels::Sets(sets) = &mut state.space.labels {
        sets.is_small_dag = is_exact;
    }
    (0..state.blocks())
        .map(|batch| Workspace::default().query(state, batch, &mut [], true).loss)
        .sum()
}

fn assert_feasible(state: &State, row: usize) {
    let taxonomy = state.problem.data.taxonomy();
    let mut parts = vec![0.0; taxonomy.len()];
    (taxonomy.closure(&state.problem.data.labels()[row]).iter())
        .for_each(|&node| parts[node] = 1.0);
    (state.marginals.deviations(row)).for_each(|(node, change)| parts[node as usize] += change);
    let Labels::Sets(sets) = &state.space.labels else {
        unreachable!()
    };
    for node in (0..taxonomy.len())
        .rev()
        .filter(|&node| !taxonomy.is_leaf(node))
    {
        let children = || taxonomy.children(node).iter().map(|&child| parts[child]);
        let (least, most) = (children().fold(0.0, f64::max), children().sum::<f64>());
        if sets.polytope.is_idle[node] {
            parts[node] = most.min(1.0);
        } else {
            assert!(
                (least - 1e-6..=most + 1e-6).contains(&parts[node]),
                "{parts:?}"
            );
        }
    }
    assert!(
        parts.iter().all(|part| (0.0..=1.0).contains(part)),
        "{parts:?}"
    );
    let of_leaves: f64 = taxonomy.leaves().iter().map(|&leaf| parts[leaf]).sum();
    assert!(
        if taxonomy.is_dag() {
            of_leaves
        } else {
            parts[0]
        } >= 1.0 - 1e-6,
        "{parts:?}"
    );
}

#[test]
fn every_visit_ends_feasible_with_g_in_step_and_a_true_bound() {
    for seed in 0..120 {
        let (mut state, workspace) = (case(seed, 13), &mut Workspace::default());
        let mut earlier = state.vectors.clone();
        state.marginals.rest();
        for _ in 0..4 {
            sweep(&mut state, workspace);
            (0..state.rows()).for_each(|row| assert_feasible(&state, row));
            let (kept, fresh) = (
                state.vectors.squared_norms(),
                vectors_of(&state, &state.active_sets).1,
            );
            assert!(
                kept.iter()
                    .zip(fresh)
                    .all(|(a, b)| (a - b).abs() < 1e-4 * (1.0 + b)),
                "{seed}"
            );
            assert!(
                loss(&mut state, false) >= loss(&mut state, true) - 1e-9,
                "{seed}"
            );
            state.vectors.extrapolate(&mut earlier, 0.9);
            state.marginals.carry_on(0.9);
        }
    }
}

#[test]
fn visits_close_the_gap_between_the_bound_and_the_dual() {
    for seed in 0..120 {
        let (mut state, workspace) = (case(seed, 3), &mut Workspace::default());
        (0..1000).for_each(|_| sweep(&mut state, workspace));
        let primal = state.penalty(&state.vectors.squared_norms()) + loss(&mut state, false);
        let dual = Dual::verified(&state).value();
        assert!(
            (-1e-6..1e-3).contains(&(1.0 - dual / primal)),
            "{seed}: {primal} and {dual}"
        );
    }
}

#[test]
fn marginals_taken_over_from_another_model_are_feasible() {
    for seed in 0..60 {
        let data = case(seed, 13).problem.data;
        let start =
            |model| State::new(Problem::new(&data, &ModelSpec::new(model, 0.1)).unwrap(), 0);
        for models in [
            [ModelKind::Flat, ModelKind::Hsvm],
            [ModelKind::Hsvm, ModelKind::Flat],
        ] {
            let [mut earlier, mut state] = models.map(start);
            earlier.adopt_marginals(&Marginals::default(), |_, _| false);
            sweep(&mut earlier, &mut Workspace::default());
            state.adopt_marginals(&earlier.marginals, |_, _| true);
            (0..state.rows()).for_each(|row| assert_feasible(&state, row));
        }
    }
}
