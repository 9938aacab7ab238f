//! Node weights α: set by a rule, learned, or moved by hand.

mod adjust;
mod algorithm_one;
mod budget;
mod cones;
mod dag;
mod hildreth;
mod learner;
mod rule;
mod tree;

use std::collections::BTreeMap;

use crate::error::check_range;
use crate::margin::LEAST_SQUARED_DISTANCE;
use crate::taxonomy::Duplicates;
use crate::{Result, Taxonomy};

pub use adjust::with_node_weight;
pub use algorithm_one::{AlphaTrace, algorithm_one};
pub(crate) use learner::Learner;
pub use rule::AlphaRule;

/// Each node's α under `rule`. A node above every leaf gets 0. `budget` is T, used on DAGs only.
///
/// ```
/// use nhsvm::{AlphaRule, Taxonomy, weights::node_weights};
///
/// let taxonomy = Taxonomy::from_edges(&[("all", "fish"), ("all", "pet"), ("pet", "cat"), ("pet", "dog")])?;
/// let alpha = node_weights(&taxonomy, AlphaRule::MaxMin, 1.5, false)?;
/// assert_eq!(alpha, [0.0, 1.0, 0.5, 0.5, 0.5]);
/// # Ok::<(), nhsvm::Error>(())
/// ```
pub fn node_weights(
    taxonomy: &Taxonomy,
    rule: AlphaRule,
    budget: f64,
    merge_duplicates: bool,
) -> Result<Vec<f64>> {
    rule.check()?;
    check_budget(budget)?;
    let work_out = || by_rule(taxonomy, rule, budget, merge_duplicates);
    if taxonomy.is_dag() && !matches!(rule, AlphaRule::Leaves | AlphaRule::Ones) {
        return (taxonomy.memo).weights((rule, budget, merge_duplicates), work_out);
    }
    work_out()
}

fn by_rule(
    taxonomy: &Taxonomy,
    rule: AlphaRule,
    budget: f64,
    merge_duplicates: bool,
) -> Result<Vec<f64>> {
    let above_all = taxonomy.above_all();
    let ones_where = |counts: &dyn Fn(usize) -> bool| {
        (0..taxonomy.len())
            .map(|node| f64::from(!above_all[node] && counts(node)))
            .collect()
    };
    Ok(match rule {
        AlphaRule::Leaves => ones_where(&|node| taxonomy.is_leaf(node)),
        AlphaRule::Ones => ones_where(&|_| true),
        _ if merge_duplicates => {
            let duplicates = Duplicates::of(taxonomy);
            let (minimal, node_of_group) = duplicates.minimal_graph(taxonomy)?;
            let merged = node_weights(&minimal, rule, budget, false)?;
            duplicates
                .group_of
                .iter()
                .map(|&group| merged[node_of_group[group]] / duplicates.sizes[group] as f64)
                .collect()
        }
        _ if taxonomy.leaves().len() == 1 => vec![0.0; taxonomy.len()],
        _ if taxonomy.is_dag() => dag::weights(taxonomy, &above_all, rule, budget)?,
        AlphaRule::Rho(power) => {
            tree::spend(taxonomy, &above_all, &tree::power_shares(taxonomy, power)).0
        }
        AlphaRule::Directional | AlphaRule::MaxMin => {
            tree::spend(taxonomy, &above_all, &tree::even_shares(taxonomy)).0
        }
    })
}

/// The sum of `alpha` over each leaf and its ancestors, in the order of [`Taxonomy::leaves`].
pub fn path_sums(taxonomy: &Taxonomy, alpha: &[f64]) -> Vec<f64> {
    let paths = if taxonomy.is_dag() {
        taxonomy.paths()
    } else {
        Vec::new()
    };
    taxonomy.sum_along_paths(&paths, alpha.to_vec())
}

/// Groups of leaves that differ only in weightless nodes, and so have the same score everywhere.
pub fn indistinguishable_leaves(taxonomy: &Taxonomy, alpha: &[f64]) -> Vec<Vec<usize>> {
    let has_weight = |node: &usize| alpha[*node] >= LEAST_SQUARED_DISTANCE;
    let mut groups = BTreeMap::<Vec<usize>, Vec<usize>>::new();
    for &leaf in taxonomy.leaves().iter().filter(|leaf| !has_weight(leaf)) {
        groups
            .entry(
                taxonomy
                    .closure(&[leaf])
                    .into_iter()
                    .filter(has_weight)
                    .collect(),
            )
            .or_default()
            .push(leaf);
    }
    groups
        .into_values()
        .filter(|group| group.len() > 1)
        .collect()
}

pub(crate) fn check_budget(budget: f64) -> Result<()> {
    check_range(
        "the budget T",
        "a number from 1 to 100",
        budget,
        1.0..=100.0,
    )
}
