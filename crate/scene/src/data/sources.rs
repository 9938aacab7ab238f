//! Each kind of source's rows: drawn, built in or uploaded.

use std::sync::Arc;

use nhsvm::synth::Generator;
use nhsvm::{Dataset, Node, Taxonomy, experiment};

use super::base::Base;
use super::tables;
use crate::{Library, Result, Scene, Source};

/// Enough to measure accuracy to about a point.
const TEST_ROWS: usize = 1000;
const CHAIN_ROWS: usize = 160;
/// The share of rows that the paper's generators label at random when the noise is 1.
const MOST_MISLABELLED: f64 = 1.0 / 3.0;

pub(super) fn load(scene: &Scene, library: &Library) -> Result<Base> {
    let (source, seed) = (&scene.source, u64::from(scene.seed));
    let draw = |generator: Generator, rows| {
        Base::drawn(
            generator.draw(rows, 2 * seed)?,
            generator.draw(TEST_ROWS, 2 * seed + 1)?,
        )
    };
    // Test rows come first, so that they stay as the training rows grow.
    let split = |data: Dataset| {
        let [test, train] =
            [0..TEST_ROWS, TEST_ROWS..data.len()].map(|rows| data.select(&Vec::from_iter(rows)));
        Base::drawn(train, test)
    };
    match *source {
        Source::Chain { length } => draw(Generator::redundant_nodes(length)?, CHAIN_ROWS),
        Source::Balanced {
            depth,
            rows,
            dimension: 2,
            noise,
        } => draw(Generator::balanced(depth, noise, seed)?, rows),
        Source::Unbalanced {
            depth,
            rows,
            dimension: 2,
            noise,
        } => draw(Generator::unbalanced(depth, noise, seed)?, rows),
        Source::Balanced {
            depth,
            rows,
            dimension,
            noise,
        } => split(experiment::balanced(
            depth,
            TEST_ROWS + rows,
            dimension,
            noise * MOST_MISLABELLED,
            seed,
        )?),
        Source::Unbalanced {
            depth,
            rows,
            dimension,
            noise,
        } => split(experiment::unbalanced(
            depth,
            TEST_ROWS + rows,
            dimension,
            noise * MOST_MISLABELLED,
            seed,
        )?),
        Source::Dag { rows, noise } => draw(Generator::vehicles(noise)?, rows),
        Source::MultiLabel { rows, noise } => draw(Generator::topics(noise)?, rows),
        Source::Airports { rows } => tables::airports(library.table("airports")?, rows, seed),
        Source::Emoji => tables::emoji(library.table("emoji")?, scene),
        Source::Animals => tables::animals(library.table("animals")?, scene),
        Source::Blank => Base::empty(Arc::new(Taxonomy::from_edges(&[
            ("All", "A"),
            ("All", "B"),
            ("B", "B1"),
            ("B", "B2"),
        ])?)),
        Source::Typed {
            ref outline,
            rows,
            noise,
        } => draw(
            Generator::on_taxonomy(Arc::new(of_outline(outline)?), 2, noise, seed),
            rows,
        ),
        Source::Upload { ref key, ref name } => Base::imported(library.upload(key, name)?, scene),
        Source::Generated {
            ref key,
            ref name,
            rows,
            dimension,
            noise,
        } => {
            let taxonomy = Arc::clone(library.upload(key, name)?.taxonomy());
            draw(
                Generator::on_taxonomy(taxonomy, dimension, noise, seed),
                rows,
            )
        }
    }
}

/// A node is known by its path, so that edits to it outlast changes to other lines.
fn of_outline(outline: &[(usize, String)]) -> Result<Taxonomy> {
    let (mut nodes, mut edges, mut open) = (Vec::<Node>::new(), Vec::new(), Vec::<usize>::new());
    for (depth, name) in outline {
        open.truncate(*depth);
        let id = open.last().map_or_else(
            || name.clone(),
            |&parent| [&nodes[parent].id, " > ", name].concat(),
        );
        edges.extend(open.last().map(|&parent| (parent, nodes.len())));
        open.push(nodes.len());
        nodes.push(Node {
            id,
            name: name.clone(),
        });
    }
    Ok(Taxonomy::new(nodes, &edges)?)
}
