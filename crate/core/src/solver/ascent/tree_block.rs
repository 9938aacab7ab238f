//! The exact best masses for one row on a tree.
//!
//! Moving mass δ into a subtree costs ½ r δ² at its top node, so the held leaves and their
//! ancestors form a network of resistors. With a fixed set of leaves free to move, one pass up and
//! one down solve it. Leaves that would go negative are emptied and the rest solved again; on a
//! tree an emptied leaf never needs to come back.

use super::super::space::{Held, true_mass};

/// Reusable room for one row's part of the tree.
#[derive(Default)]
pub(super) struct TreeBlock {
    /// Parents before children, starting at the root.
    inner: Vec<Inner>,
    /// The true leaf, then the held ones.
    leaves: Vec<Leaf>,
    /// The lowest inner node that all the leaves share. Nothing from there up can change.
    top: usize,
    /// Where each inner slot is in `inner`, if it is there.
    place: Vec<u32>,
}

#[derive(Clone, Copy, Default)]
struct Inner {
    slot: u32,
    parent: u32,
    resistance: f64,
    /// At the price p, the children together take in `intake` − `conductance` × p.
    intake: f64,
    conductance: f64,
    /// The price that the children face; before solving, the score down to here.
    level: f64,
}

#[derive(Clone, Copy, Default)]
struct Leaf {
    slot: u32,
    parent: u32,
    loss: f64,
    mass: f64,
    /// 0 once the leaf has been emptied.
    conductance: f64,
    change: f64,
}

impl TreeBlock {
    /// Gathers the true leaf, the held ones and their ancestors.
    pub fn gather(&mut self, parents: &[u32], first_leaf: usize, truth: usize, held: &[Held]) {
        self.place.resize(first_leaf, 0);
        self.inner.clear();
        self.inner.push(Inner {
            slot: u32::MAX,
            ..Inner::default()
        });
        self.leaves.clear();
        self.add_leaf(parents, first_leaf + truth, true_mass(held));
        // The true path went in first, from the top down, so the highest junction has the least place.
        self.top = self.inner.len() - 1;
        for held in held {
            let junction = self.add_leaf(parents, first_leaf + held.leaf(), held.mass);
            self.top = self.top.min(junction);
        }
    }

    /// Gives the place at which the leaf's path joined those already there.
    #[inline]
    fn add_leaf(&mut self, parents: &[u32], slot: usize, mass: f64) -> usize {
        let known = self.inner.len();
        let mut above = parents[slot];
        let junction = loop {
            match self.place.get(above as usize) {
                None => break 0,
                Some(&place)
                    if (place as usize) < known && self.inner[place as usize].slot == above =>
                {
                    break place;
                }
                Some(_) => self.inner.push(Inner {
                    slot: above,
                    ..Inner::default()
                }),
            }
            above = parents[above as usize];
        };
        self.inner[known..].reverse();
        let mut parent = junction;
        for (place, node) in (known as u32..).zip(&mut self.inner[known..]) {
            node.parent = std::mem::replace(&mut parent, place);
            self.place[node.slot as usize] = place;
        }
        self.leaves.push(Leaf {
            slot: slot as u32,
            parent,
            mass,
            ..Leaf::default()
        });
        junction as usize
    }

    /// The slots whose scores matter.
    pub fn slots(&self) -> impl Iterator<Item = u32> {
        self.inner[self.top + 1..]
            .iter()
            .map(|node| node.slot)
            .chain(self.leaves.iter().map(|leaf| leaf.slot))
    }

    /// Each held leaf's loss, from the `scores` of [`Self::slots`].
    pub fn losses(&mut self, scores: &[f32], held: &[Held], losses: &mut Vec<f64>) {
        let (inner_scores, leaf_scores) = scores.split_at(self.inner.len() - self.top - 1);
        for (place, &score) in (self.top + 1..).zip(inner_scores) {
            self.inner[place].level =
                self.inner[self.inner[place].parent as usize].level + f64::from(score);
        }
        let total = |index: usize| {
            self.inner[self.leaves[index].parent as usize].level + f64::from(leaf_scores[index])
        };
        let true_total = total(0);
        losses.clear();
        losses.extend(
            held.iter()
                .enumerate()
                .map(|(index, held)| total(index + 1) - true_total + f64::from(held.demand.margin)),
        );
    }

    /// Sets the best masses in `held`, and lists the multiples of x to add to G.
    /// A slot's resistance is its α times `curvature`.
    pub fn solve(
        &mut self,
        held: &mut [Held],
        losses: &[f64],
        alpha: &[f64],
        curvature: f64,
        multiples: &mut Vec<(u32, f32)>,
    ) {
        // A floor on the resistance keeps weightless leaves and all-zero rows well defined.
        let floor = 1e-7 + 1e-6 * curvature;
        for (leaf, &loss) in self.leaves.iter_mut().zip([0.0].iter().chain(losses)) {
            leaf.loss = loss;
            leaf.conductance = (alpha[leaf.slot as usize] * curvature).max(floor).recip();
        }
        self.inner[self.top + 1..]
            .iter_mut()
            .for_each(|node| node.resistance = alpha[node.slot as usize] * curvature);
        while self.solve_free_leaves() {}

        let excess = self.leaves[1..]
            .iter()
            .map(|leaf| leaf.mass + leaf.change)
            .sum::<f64>()
            .max(1.0);
        let mut moved = 0.0;
        for (leaf, held) in self.leaves[1..].iter_mut().zip(held) {
            held.mass = (leaf.mass + leaf.change) / excess;
            leaf.change = held.mass - leaf.mass;
            moved += leaf.change;
        }
        self.leaves[0].change = -moved;
        self.list_changes(multiples);
    }

    /// One solution of the network. True if it emptied a leaf, and so must be repeated.
    fn solve_free_leaves(&mut self) -> bool {
        let (inner, top) = (&mut self.inner, self.top);
        inner[top..]
            .iter_mut()
            .for_each(|node| (node.intake, node.conductance) = (0.0, 0.0));
        for leaf in &self.leaves {
            let parent = &mut inner[leaf.parent as usize];
            parent.intake += if leaf.conductance > 0.0 {
                leaf.loss * leaf.conductance
            } else {
                -leaf.mass
            };
            parent.conductance += leaf.conductance;
        }
        for place in (top + 1..inner.len()).rev() {
            let node = &mut inner[place];
            // `level` keeps the damping for the way down.
            node.level = (1.0 + node.conductance * node.resistance).recip();
            let node = *node;
            inner[node.parent as usize].intake += node.intake * node.level;
            inner[node.parent as usize].conductance += node.conductance * node.level;
        }
        if inner[top].conductance == 0.0 {
            return false;
        }
        inner[top].level = inner[top].intake / inner[top].conductance;
        for place in top + 1..inner.len() {
            let node = inner[place];
            inner[place].level =
                (inner[node.parent as usize].level + node.resistance * node.intake) * node.level;
        }
        let mut has_emptied = false;
        for leaf in self.leaves.iter_mut().filter(|leaf| leaf.conductance > 0.0) {
            leaf.change = (leaf.loss - inner[leaf.parent as usize].level) * leaf.conductance;
            if leaf.change < -leaf.mass {
                (leaf.change, leaf.conductance, has_emptied) = (-leaf.mass, 0.0, true);
            }
        }
        has_emptied
    }

    fn list_changes(&mut self, multiples: &mut Vec<(u32, f32)>) {
        multiples.clear();
        self.inner.iter_mut().for_each(|node| node.intake = 0.0);
        for leaf in self.leaves.iter().filter(|leaf| leaf.change != 0.0) {
            self.inner[leaf.parent as usize].intake += leaf.change;
            multiples.push((leaf.slot, -leaf.change as f32));
        }
        for place in (self.top + 1..self.inner.len()).rev() {
            let node = self.inner[place];
            self.inner[node.parent as usize].intake += node.intake;
            if node.intake != 0.0 {
                multiples.push((node.slot, -node.intake as f32));
            }
        }
    }
}
