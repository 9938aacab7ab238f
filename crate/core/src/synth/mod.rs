//! Seeded sources of made-up rows, most of them in two dimensions so that they can be drawn.
//! The paper's own generators, for many dimensions, are in [`crate::experiment`].

mod cells;
mod examples;

use std::sync::Arc;

use rand::Rng;
use rand::seq::SliceRandom;

use crate::random::{Random, normal, seeded};
use crate::regions::{Affine, Point, Polygon};
use crate::{Dataset, Label, Matrix, Result, Taxonomy};
pub use examples::LONGEST_CHAIN;

/// A distribution over labelled rows.
///
/// ```
/// let generator = nhsvm::synth::Generator::redundant_nodes(6)?;
/// let (train, test) = (generator.draw(160, 1)?, generator.draw(1000, 2)?);
/// assert_eq!((train.len(), test.taxonomy().leaves().len()), (160, 4));
/// # Ok::<(), nhsvm::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Generator {
    taxonomy: Arc<Taxonomy>,
    shape: Shape,
    /// The deviation of the Gaussian noise added to each feature.
    noise: f64,
}

/// Where each leaf's rows lie, before noise. Leaves take turns in the order given.
#[derive(Clone, Debug)]
enum Shape {
    Centres(Vec<(usize, Point)>),
    Cells(Vec<(usize, Polygon)>),
    /// A row has every leaf whose function is positive there, or else the nearest.
    HalfPlanes(Vec<(usize, Affine)>),
    /// A leaf's centre is the sum of a random vector for each node on its path.
    PathSums {
        leaves: Vec<usize>,
        dimension: usize,
        seed: u64,
    },
}

impl Generator {
    /// Rows for any taxonomy, in which relatives lie close together. In two dimensions every leaf
    /// has an equal cell of a square. `noise` runs from 0, for separate classes, to about 1.
    pub fn on_taxonomy(taxonomy: Arc<Taxonomy>, dimension: usize, noise: f64, seed: u64) -> Self {
        let mut random = seeded(seed);
        let (shape, noise) = if dimension == 2 {
            let mut cells = cells::divide(&taxonomy, &mut random);
            cells.shuffle(&mut random);
            let half_width = (cells.len() as f64).sqrt().recip();
            (Shape::Cells(cells), noise * half_width)
        } else {
            let mut leaves = taxonomy.leaves().to_vec();
            leaves.shuffle(&mut random);
            (
                Shape::PathSums {
                    leaves,
                    dimension,
                    seed: random.random(),
                },
                noise,
            )
        };
        Self {
            taxonomy,
            shape,
            noise,
        }
    }

    /// Draws rows. With the same seed, a longer draw begins with the shorter one.
    pub fn draw(&self, rows: usize, seed: u64) -> Result<Dataset> {
        let mut random = seeded(seed);
        let (mut values, mut labels) = (Vec::new(), Vec::with_capacity(rows));
        for row in 0..rows {
            let (label, centre) = self.clean_row(row, &mut random);
            values.extend(
                centre
                    .iter()
                    .map(|value| (value + self.noise * normal(&mut random)) as f32),
            );
            labels.push(label);
        }
        let columns = match self.shape {
            Shape::PathSums { dimension, .. } => dimension,
            _ => 2,
        };
        let data = Dataset::new(
            Arc::clone(&self.taxonomy),
            Matrix::dense(columns, values)?,
            labels,
        )?;
        Ok(data.with_multi_label(matches!(self.shape, Shape::HalfPlanes(_))))
    }

    fn clean_row(&self, row: usize, random: &mut Random) -> (Label, Vec<f64>) {
        match &self.shape {
            Shape::Centres(centres) => {
                let (leaf, centre) = centres[row % centres.len()];
                (vec![leaf], centre.to_vec())
            }
            Shape::Cells(cells) => {
                let (leaf, cell) = &cells[row % cells.len()];
                (vec![*leaf], cells::place_in(cell, random).to_vec())
            }
            Shape::HalfPlanes(sides) => {
                let place = cells::place_in(&Polygon::square(-1.0, 1.0), random);
                let nearest = sides
                    .iter()
                    .map(|(_, side)| side.at(place))
                    .fold(f64::MIN, f64::max);
                let chosen = sides
                    .iter()
                    .filter(|(_, side)| side.at(place) >= nearest.min(0.0));
                (chosen.map(|&(leaf, _)| leaf).collect(), place.to_vec())
            }
            Shape::PathSums {
                leaves,
                dimension,
                seed,
            } => {
                let leaf = leaves[row % leaves.len()];
                let mut centre = vec![0.0; *dimension];
                for &node in &self.taxonomy.closure(&[leaf])[1..] {
                    let mut own = seeded(seed.wrapping_add(node as u64));
                    centre
                        .iter_mut()
                        .for_each(|value| *value += normal(&mut own) / (*dimension as f64).sqrt());
                }
                (vec![leaf], centre)
            }
        }
    }
}

#[cfg(test)]
mod tests;
