//! The small taxonomies of the built-in scenes, and where their classes lie.

use std::f64::consts::TAU;
use std::sync::Arc;

use super::{Generator, Shape};
use crate::error::check_range;
use crate::regions::Affine;
use crate::{Result, Taxonomy};

/// A cat's lineage from the top down, each rank with the length of chain at which it joins.
const LINEAGE: [(&str, usize); 12] = [
    ("amniote", 12),
    ("synapsid", 8),
    ("therapsid", 9),
    ("cynodont", 10),
    ("mammal", 1),
    ("therian", 7),
    ("placental", 4),
    ("carnivore", 2),
    ("feliform", 5),
    ("felid", 6),
    ("feline", 3),
    ("Felis", 11),
];

/// The most nodes that [`Generator::redundant_nodes`] can put in its chain.
pub const LONGEST_CHAIN: usize = LINEAGE.len();

impl Generator {
    /// Four overlapping classes on a circle. Above one of them stands a chain of nodes that
    /// have a single child each, and so say nothing new.
    pub fn redundant_nodes(chain: usize) -> Result<Self> {
        check_range(
            "the chain's length",
            "at most 12",
            chain as f64,
            0.0..=LONGEST_CHAIN as f64,
        )?;
        let ranks = LINEAGE
            .iter()
            .filter(|(_, joins)| *joins <= chain)
            .map(|(rank, _)| *rank);
        let path: Vec<_> = ["animal"].into_iter().chain(ranks).chain(["cat"]).collect();
        let mut edges: Vec<_> = path.windows(2).map(|pair| (pair[0], pair[1])).collect();
        edges.extend(["bee", "fish", "crab"].map(|class| ("animal", class)));
        Self::on_circle(&edges, &["cat", "bee", "fish", "crab"], 0.7, 0.45)
    }

    /// A full binary tree of the given depth, on a square cut in halves again and again.
    pub fn balanced(depth: usize, noise: f64, seed: u64) -> Result<Self> {
        check_range("the depth", "from 1 to 10", depth as f64, 1.0..=10.0)?;
        // Each letter after the leading 1 of a node's binary number is a turn on the way to it.
        let name = |node: usize| match node {
            1 => "All".into(),
            _ => format!("{node:b}")[1..].replace('0', "A").replace('1', "B"),
        };
        let edges: Vec<_> = (2..2 << depth)
            .map(|node| (name(node / 2), name(node)))
            .collect();
        Ok(Self::on_taxonomy(
            Arc::new(Taxonomy::from_edges(&edges)?),
            2,
            noise,
            seed,
        ))
    }

    /// A tree that grows on one side only: each of `depth` cuts takes one class off the square.
    pub fn unbalanced(depth: usize, noise: f64, seed: u64) -> Result<Self> {
        check_range("the depth", "from 1 to 25", depth as f64, 1.0..=25.0)?;
        let letter = |level: usize| char::from(b'A' + level as u8);
        let rest = |level: usize| match level {
            0 => "All".into(),
            _ if level == depth => letter(level).to_string(),
            _ => format!("{}–{}", letter(level), letter(depth)),
        };
        let edges: Vec<_> = (0..depth)
            .flat_map(|level| {
                [
                    (rest(level), letter(level).to_string()),
                    (rest(level), rest(level + 1)),
                ]
            })
            .collect();
        Ok(Self::on_taxonomy(
            Arc::new(Taxonomy::from_edges(&edges)?),
            2,
            noise,
            seed,
        ))
    }

    /// A DAG of vehicles, in which those of two elements have two parents and lie between them.
    pub fn vehicles(noise: f64) -> Result<Self> {
        let elements = [
            ("land", &["car", "bike", "hovercraft"][..]),
            ("water", &["hovercraft", "ship", "canoe", "seaplane"]),
            ("air", &["seaplane", "jet", "glider"]),
        ];
        let around = [
            "car",
            "bike",
            "hovercraft",
            "ship",
            "canoe",
            "seaplane",
            "jet",
            "glider",
        ];
        Self::on_circle(&two_levels("vehicle", &elements), &around, 0.8, 0.5 * noise)
    }

    /// News stories on one or several of four topics, each of which covers a half-plane.
    pub fn topics(noise: f64) -> Result<Self> {
        let sections = [
            ("sport", &["golf", "tennis"][..]),
            ("money", &["tax", "trade"]),
        ];
        let taxonomy = Taxonomy::from_edges(&two_levels("news", &sections))?;
        let degrees = [205.0_f64, 130.0, 50.0, -25.0];
        let sides = taxonomy.leaves().iter().zip(degrees.map(f64::to_radians));
        let sides = sides.map(|(&leaf, angle)| (leaf, Affine([angle.cos(), angle.sin(), -0.25])));
        Ok(Self {
            shape: Shape::HalfPlanes(sides.collect()),
            taxonomy: Arc::new(taxonomy),
            noise: 0.5 * noise,
        })
    }

    /// Evenly spaced clusters, anticlockwise from the top.
    fn on_circle(
        edges: &[(&str, &str)],
        classes: &[&str],
        radius: f64,
        noise: f64,
    ) -> Result<Self> {
        let taxonomy = Taxonomy::from_edges(edges)?;
        let leaves = classes.iter().filter_map(|class| taxonomy.find(class));
        let centres = leaves.enumerate().map(|(turn, leaf)| {
            let (sine, cosine) = (TAU * turn as f64 / classes.len() as f64).sin_cos();
            (leaf, [-radius * sine, radius * cosine])
        });
        Ok(Self {
            shape: Shape::Centres(centres.collect()),
            taxonomy: Arc::new(taxonomy),
            noise,
        })
    }
}

fn two_levels<'a>(root: &'a str, groups: &[(&'a str, &[&'a str])]) -> Vec<(&'a str, &'a str)> {
    let below = groups
        .iter()
        .flat_map(|&(group, members)| members.iter().map(move |&member| (group, member)));
    groups
        .iter()
        .map(|&(group, _)| (root, group))
        .chain(below)
        .collect()
}
