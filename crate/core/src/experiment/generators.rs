//! The synthetic data of the paper's §8.1: random directions, labelled through a binary tree.

use std::sync::Arc;

use rand::Rng;

use crate::error::check_range;
use crate::random::{self, Random};
use crate::{Dataset, Matrix, Node, Result, Taxonomy};

/// A complete binary tree in which each node has a random weight vector, and a row takes the leaf
/// with the highest sum along its path. `noise` is the share of rows that get a random leaf instead.
pub fn balanced(
    depth: usize,
    rows: usize,
    dimension: usize,
    noise: f64,
    seed: u64,
) -> Result<Dataset> {
    check_range("the depth", "from 1 to 10", depth as f64, 1.0..=10.0)?;
    generate(
        binary_tree(1 << depth, depth)?,
        rows,
        dimension,
        noise,
        seed,
        |taxonomy, scores| {
            let sums = crate::weights::path_sums(taxonomy, scores);
            taxonomy.leaves()[(0..sums.len())
                .max_by(|&a, &b| sums[a].total_cmp(&sums[b]))
                .unwrap_or(0)]
        },
    )
}

/// `depth` random hyperplanes through the origin, each of which cuts a leaf off what the last one left.
pub fn unbalanced(
    depth: usize,
    rows: usize,
    dimension: usize,
    noise: f64,
    seed: u64,
) -> Result<Dataset> {
    cuts(depth.saturating_add(1), depth, rows, dimension, noise, seed)
}

/// A tree of hyperplanes with the given number of leaves, the deepest at `depth`.
pub(super) fn cuts(
    leaves: usize,
    depth: usize,
    rows: usize,
    dimension: usize,
    noise: f64,
    seed: u64,
) -> Result<Dataset> {
    check_range("the depth", "from 1 to 100", depth as f64, 1.0..=100.0)?;
    check_range(
        "the leaves",
        "as many as a binary tree of that depth can have",
        leaves as f64,
        2.0..=2_f64.powi(depth.min(10) as i32),
    )?;
    generate(
        binary_tree(leaves, depth)?,
        rows,
        dimension,
        noise,
        seed,
        |taxonomy, scores| {
            let mut node = 0;
            while let [left, right] = *taxonomy.children(node) {
                node = if scores[node] > 0.0 { left } else { right };
            }
            node
        },
    )
}

/// As many leaves as fit go to the right of each node, so spare depth makes the tree one-sided.
fn binary_tree(leaves: usize, depth: usize) -> Result<Taxonomy> {
    let (mut nodes, mut edges) = (Vec::new(), Vec::new());
    let mut waiting = vec![(None, 1, leaves, depth)];
    while let Some((parent, first, count, height)) = waiting.pop() {
        let name = match (parent, count) {
            (None, _) => "All".to_owned(),
            (_, 1) => format!("Class {first}"),
            _ => format!("Classes {first}–{}", first + count - 1),
        };
        let node = nodes.len();
        nodes.push(Node {
            id: name.clone(),
            name,
        });
        edges.extend(parent.map(|parent| (parent, node)));
        if count > 1 {
            let right = (count - 1).min(1 << (height - 1).min(30));
            waiting.push((Some(node), first + count - right, right, height - 1));
            waiting.push((Some(node), first, count - right, height - 1));
        }
    }
    Taxonomy::new(nodes, &edges)
}

/// Unit-length rows, each labelled from its products with one random vector per node.
fn generate(
    taxonomy: Taxonomy,
    rows: usize,
    dimension: usize,
    noise: f64,
    seed: u64,
    label: impl Fn(&Taxonomy, &[f64]) -> usize,
) -> Result<Dataset> {
    check_range(
        "the dimension",
        "from 1 to 100,000",
        dimension as f64,
        1.0..=1e5,
    )?;
    check_range(
        "rows × dimension",
        "from 1 to 200 million",
        rows as f64 * dimension as f64,
        1.0..=2e8,
    )?;
    check_range("the noise", "from 0 to 1", noise, 0.0..=1.0)?;
    let draw = |random: &mut Random| -> Vec<f64> {
        (0..dimension).map(|_| random::normal(random)).collect()
    };
    let mut random = random::seeded(seed);
    let directions: Vec<_> = (0..taxonomy.len()).map(|_| draw(&mut random)).collect();
    let (mut values, mut labels) = (
        Vec::with_capacity(rows * dimension),
        Vec::with_capacity(rows),
    );
    for _ in 0..rows {
        let x = draw(&mut random);
        let length = crate::vectors::squared_norm(&x).sqrt();
        values.extend(x.iter().map(|value| (value / length) as f32));
        let scores: Vec<f64> = directions
            .iter()
            .map(|direction| direction.iter().zip(&x).map(|(a, b)| a * b).sum())
            .collect();
        // Drawn for every row, so that changing the noise moves no row.
        let (chance, any_leaf) = (
            random.random::<f64>(),
            random.random_range(0..taxonomy.leaves().len() as u32),
        );
        labels.push(vec![if chance < noise {
            taxonomy.leaves()[any_leaf as usize]
        } else {
            label(&taxonomy, &scores)
        }]);
    }
    Dataset::new(
        Arc::new(taxonomy),
        Matrix::dense(dimension, values)?,
        labels,
    )
}
