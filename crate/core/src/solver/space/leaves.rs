//! Single labels: every leaf is a candidate, and all are valued at once.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::{Indicator, Slots};
use crate::margin::{Hinge, LeafDistances};
use crate::vectors::{LANES, add_scaled, greatest, load, multiply, widest};
use crate::{Margin, Problem, Taxonomy};

/// With more leaves than this, a table of all pairs takes too much memory to keep.
const MOST_TABULATED: usize = 3000;

pub(crate) struct Leaves {
    taxonomy: Arc<Taxonomy>,
    paths: Vec<Indicator>,
    first_leaf: usize,
    /// On a tree, each slot's parent; the number of slots stands for the root.
    parents: Option<Vec<u32>>,
    margin: Margin,
    distances: LeafDistances,
    table: Vec<OnceLock<Hinges>>,
    /// Stands in for the table when every wrong leaf has the same hinge.
    constant: Option<Hinges>,
    /// Rough nanoseconds to turn one row's scores into losses.
    pub cost: f64,
}

/// Every leaf's hinge against one true leaf. The true leaf's own entry means nothing.
#[derive(Clone)]
pub(crate) struct Hinges {
    pub margins: Vec<f32>,
    /// Empty when all are 1.
    factors: Vec<f32>,
}

impl Hinges {
    #[inline]
    pub fn of(&self, leaf: usize) -> Hinge {
        Hinge {
            margin: self.margins[leaf],
            factor: self.factors.get(leaf).copied().unwrap_or(1.0),
        }
    }
}

impl Leaves {
    pub fn new(problem: &Problem, slots: &Slots) -> Self {
        let taxonomy = Arc::clone(problem.data.taxonomy());
        let in_slots = |path: &Vec<usize>| {
            let mut path: Vec<usize> = (path.iter())
                .filter_map(|&node| Some(slots.of_node[node]? as usize))
                .collect();
            path.sort_unstable();
            path.dedup();
            path.into_iter().map(|slot| (slot as u32, 1.0)).collect()
        };
        let paths: Vec<Indicator> = taxonomy.paths().iter().map(in_slots).collect();
        let first_leaf = slots.count - paths.len();
        // Without inner slots even a DAG is a tree.
        let parents = (!taxonomy.is_dag() || first_leaf == 0).then(|| {
            let mut parents = vec![slots.count as u32; slots.count];
            paths
                .iter()
                .flat_map(|path| path.windows(2))
                .for_each(|pair| parents[pair[1].0 as usize] = pair[0].0);
            parents
        });
        let margin = problem.margin();
        let is_constant = matches!(margin, Margin::ZeroOne | Margin::LeafHamming);
        let along_paths = paths.iter().map(Vec::len).sum::<usize>() as f64;
        let sums = match &parents {
            _ if first_leaf == 0 => 0.0,
            Some(_) => slots.count as f64,
            None => along_paths,
        };
        let measuring = match !is_constant && paths.len() > MOST_TABULATED {
            true => sums + 5.0 * taxonomy.len() as f64,
            false => 0.0,
        };
        Self {
            cost: 60.0 + 0.5 * slots.count as f64 + sums + measuring,
            distances: LeafDistances::new(&taxonomy, problem.node_lengths()),
            table: vec![
                OnceLock::new();
                if paths.len() <= MOST_TABULATED {
                    paths.len()
                } else {
                    0
                }
            ],
            constant: is_constant.then(|| Hinges {
                margins: vec![margin.hinge(2.0).margin; paths.len()],
                factors: Vec::new(),
            }),
            taxonomy,
            paths,
            first_leaf,
            parents,
            margin,
        }
    }

    pub fn count(&self) -> usize {
        self.paths.len()
    }

    #[inline]
    pub fn path(&self, leaf: usize) -> &[(u32, f32)] {
        &self.paths[leaf]
    }

    /// The leaf that a path ends in.
    #[inline]
    pub fn position_of(&self, path: &[(u32, f32)]) -> usize {
        path[path.len() - 1].0 as usize - self.first_leaf
    }

    pub fn first_leaf(&self) -> usize {
        self.first_leaf
    }

    /// Each slot's parent, when rows can be solved exactly by the recursion over a tree.
    #[inline]
    pub fn tree(&self) -> Option<&[u32]> {
        self.parents
            .as_deref()
            .filter(|_| self.margin != Margin::Unit)
    }

    #[inline]
    pub fn hinges(&self, truth: usize) -> Cow<'_, Hinges> {
        match (&self.constant, self.table.get(truth)) {
            (Some(constant), _) => Cow::Borrowed(constant),
            (None, Some(kept)) => Cow::Borrowed(kept.get_or_init(|| self.measure(truth))),
            (None, None) => Cow::Owned(self.measure(truth)),
        }
    }

    /// Each leaf's margin and factor against `truth`, in double precision.
    pub fn precise_hinges(&self, truth: usize) -> impl Iterator<Item = (f64, f64)> {
        let distances = self.distances.from(&self.taxonomy, truth);
        distances.map(|distance| self.margin.margin_and_factor(distance))
    }

    fn measure(&self, truth: usize) -> Hinges {
        let all: Vec<Hinge> = self
            .distances
            .from(&self.taxonomy, truth)
            .map(|distance| self.margin.hinge(distance))
            .collect();
        let factors = if self.margin == Margin::Unit {
            all.iter().map(|hinge| hinge.factor).collect()
        } else {
            Vec::new()
        };
        Hinges {
            margins: all.iter().map(|hinge| hinge.margin).collect(),
            factors,
        }
    }

    /// Turns the slots' `scores` into each leaf's loss against `truth`, and gives the greatest.
    /// `scores` has one spare place at its end, and is overwritten.
    #[inline]
    pub fn losses(
        &self,
        scores: &mut [f32],
        truth: usize,
        hinges: &Hinges,
        losses: &mut Vec<f32>,
    ) -> f32 {
        let root = scores.len() - 1;
        scores[root] = 0.0;
        match &self.parents {
            _ if self.first_leaf == 0 => {}
            Some(parents) => parents
                .iter()
                .enumerate()
                .for_each(|(slot, &parent)| scores[slot] += scores[parent as usize]),
            None => {
                for (leaf, path) in self.paths.iter().enumerate() {
                    scores[self.first_leaf + leaf] =
                        path.iter().map(|member| scores[member.0 as usize]).sum();
                }
            }
        }
        losses.resize(self.count(), 0.0);
        leaf_losses(&scores[self.first_leaf..root], truth, hinges, losses)
    }
}

fn leaf_losses(totals: &[f32], truth: usize, hinges: &Hinges, losses: &mut [f32]) -> f32 {
    widest!(simd => {
        losses.copy_from_slice(totals);
        let (blocks, rest) = losses.as_chunks_mut::<LANES>();
        for block in blocks {
            *block = (load(simd, block) - totals[truth]).into();
        }
        rest.iter_mut().for_each(|loss| *loss -= totals[truth]);
        if !hinges.factors.is_empty() {
            multiply(simd, losses, &hinges.factors);
        }
        add_scaled(simd, losses, 1.0, &hinges.margins);
    });
    losses[truth] = 0.0;
    let (blocks, rest) = losses.as_chunks::<LANES>();
    widest!(simd => greatest(simd, blocks.iter().map(|block| load(simd, block)), rest.iter().copied()))
}

/// The greatest loss if every score were multiplied by `rescaling`, which is at least 1.
pub(crate) fn rescaled_loss(losses: &[f32], hinges: &Hinges, rescaling: f32) -> f32 {
    let (blocks, rest) = losses.as_chunks::<LANES>();
    let (margins, margin_rest) = hinges.margins.as_chunks::<LANES>();
    let excess = rescaling - 1.0;
    widest!(simd => {
        let blocks = blocks.iter().zip(margins).map(
            #[inline(always)]
            |(loss, margin)| load(simd, loss) + (load(simd, loss) - load(simd, margin)) * excess,
        );
        let rest = rest.iter().zip(margin_rest);
        greatest(simd, blocks, rest.map(|(loss, margin)| loss + (loss - margin) * excess))
    })
}
