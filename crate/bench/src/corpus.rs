//! Generated text-like data in which both classes and words are long-tailed.

use std::sync::Arc;

use nhsvm::random::{self, Random};
use nhsvm::{Dataset, MatrixBuilder, Node, Taxonomy};
use rand::Rng;
use rand::seq::SliceRandom;

use crate::Result;

const WORDS_IN_A_ROW: usize = 100;
const WORDS_IN_A_TOPIC: usize = 200;
/// The chance that a word comes from a node on the row's path, and not from the whole language.
const ON_TOPIC: f64 = 0.2;
const NEARBY: usize = 20;

#[derive(Clone, Copy)]
pub struct Shape {
    pub nodes: usize,
    pub leaves: usize,
    pub features: usize,
    pub rows: usize,
    /// The share of nodes with a second parent.
    pub second_parents: f64,
    /// The mean number of leaves in a label.
    pub labels: f64,
}

/// A rank below `count`, about as likely as 1/(rank + `offset`).
fn zipf(random: &mut Random, count: usize, offset: f64) -> usize {
    let rank = offset * (1.0 + count as f64 / offset).powf(random.random()) - offset;
    (rank as usize).min(count - 1)
}

/// Inner nodes have four to eight inner children. Each gets one leaf, and the rest fall at random.
fn taxonomy(shape: Shape, random: &mut Random) -> Result<Taxonomy> {
    let inner = shape.nodes - shape.leaves;
    let mut edges: Vec<_> = (1..inner)
        .map(|node| (random.random_range((node - 1) / 8..=(node - 1) / 4), node))
        .collect();
    edges.extend((0..shape.leaves).map(|leaf| {
        (
            if leaf < inner {
                leaf
            } else {
                random.random_range(0..inner)
            },
            inner + leaf,
        )
    }));
    if shape.second_parents > 0.0 {
        // Near the first parent, so that it is about as deep and often shares its ancestors.
        for (parent, child) in edges.clone() {
            if parent > 0 && random.random_bool(shape.second_parents) {
                let near =
                    parent.saturating_sub(NEARBY).max(1)..(parent + NEARBY).min(child.min(inner));
                edges.push((random.random_range(near), child));
            }
        }
    }
    let nodes = (0..shape.nodes).map(|node| Node {
        id: node.to_string(),
        name: String::new(),
    });
    Ok(Taxonomy::new(nodes.collect(), &edges)?)
}

/// Unit-length rows of distinct words, each weighted by its rarity.
pub fn generate(shape: Shape) -> Result<Dataset> {
    let random = &mut random::seeded(1);
    let taxonomy = taxonomy(shape, random)?;
    let topics: Vec<Vec<usize>> = (0..shape.nodes)
        .map(|_| {
            (0..WORDS_IN_A_TOPIC)
                .map(|_| zipf(random, shape.features, 300.0))
                .collect()
        })
        .collect();
    let mut leaves = taxonomy.leaves().to_vec();
    leaves.shuffle(random);
    let (mut matrix, mut labels) = (MatrixBuilder::new(shape.features), Vec::new());
    for row in 0..shape.rows {
        let leaf = leaves[if row < leaves.len() {
            row
        } else {
            zipf(random, leaves.len(), 10.0)
        }];
        let mut label = vec![leaf];
        while shape.labels > 1.0 && random.random_bool(1.0 - shape.labels.recip()) {
            label.push(leaves[zipf(random, leaves.len(), 10.0)]);
        }
        let path = taxonomy.closure(&label);
        let mut words = Vec::new();
        while words.len() < WORDS_IN_A_ROW {
            let word = match random.random_bool(ON_TOPIC) {
                true => {
                    topics[path[random.random_range(1..path.len())]]
                        [zipf(random, WORDS_IN_A_TOPIC, 3.0)]
                }
                false => zipf(random, shape.features, 10.0),
            };
            if !words.contains(&word) {
                words.push(word);
            }
        }
        let rarity = |word: usize| (2.0 + word as f32 / 10.0).ln();
        let length = words
            .iter()
            .map(|&word| rarity(word).powi(2))
            .sum::<f32>()
            .sqrt();
        matrix.push_row(
            words
                .iter()
                .map(|&word| (word as u32, rarity(word) / length)),
        );
        labels.push(label);
    }
    Ok(Dataset::new(Arc::new(taxonomy), matrix.finish(), labels)?)
}
