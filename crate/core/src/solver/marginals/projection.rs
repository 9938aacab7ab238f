//! A row's block for label sets: the nearest point of the polytope, with each node weighted by its
//! α. Hildreth's method finds it by solving for the multipliers of one family at a time. They are
//! kept between visits, so a few rounds are enough.
//!
//! A child's *flow* is the multiplier of: its part is at most this parent's. A parent's *pull* is
//! that of: its part is at most the sum of its children's.

use fearless_simd::f32x8;
use fearless_simd::prelude::*;

use super::Polytope;
use crate::vectors::{Lanes, load, widest};

/// One node, in every row of a batch.
#[derive(Clone, Copy, Default)]
pub(super) struct Point {
    /// The best deviation under the present multipliers, if parts could leave the range from 0 to 1.
    pub target: Lanes,
    /// The true label's part.
    pub truth: Lanes,
    /// The node's curvature over the row's, and 1 over that. The root does not move: its slope is 0.
    pub weight: f32,
    pub slope: f32,
}

/// Adds the effect of `multipliers` to the targets, and then improves both `rounds` times.
pub(super) fn improve(
    polytope: &Polytope,
    points: &mut [Point],
    multipliers: &mut [Lanes],
    rounds: usize,
) {
    let (flows, pulls) = multipliers.split_at_mut(polytope.children.len());
    widest!(simd => {
        for round in 0..=rounds {
            for (family, pull) in polytope.families.iter().zip(pulls.iter_mut()).rev() {
                let flows = &mut flows[family.links.clone()];
                let mut family = Family {
                    simd,
                    points,
                    parent: family.parent,
                    children: &polytope.children[family.links.clone()],
                };
                if round > 0 {
                    family.solve(flows, pull);
                } else {
                    family.apply(flows, pull, 1.0);
                }
            }
        }
    })
}

/// Brings each target within the range from 0 to 1. Gives what the moves from `starts` would earn
/// if they went on to its ends, over the curvature: an estimate of each row's gap.
pub(super) fn clip(points: &mut [Point], starts: &[Lanes]) -> Lanes {
    widest!(simd => {
        let mut gaps = f32x8::splat(simd, 0.0);
        for (point, start) in points.iter_mut().zip(starts) {
            let (target, start) = (load(simd, &point.target), load(simd, start));
            let empty = -load(simd, &point.truth);
            let end = target.simd_gt(start).select(empty + 1.0, empty);
            gaps += (target - start) * point.weight * (end - start.max(empty).min(empty + 1.0));
            point.target = target.max(empty).min(empty + 1.0).into();
        }
        gaps.into()
    })
}

/// Makes targets that are from 0 to 1 feasible. The leaves weigh most, so the nodes above give way
/// to them. Where the root's children then fall short of 1, the true nodes make up the rest.
pub(super) fn repair(polytope: &Polytope, points: &mut [Point]) {
    widest!(simd => {
        for is_last in [false, true] {
            for family in polytope.families[1..].iter().rev() {
                let children = &polytope.children[family.links.clone()];
                let (least, most) = Family { simd, points, parent: family.parent, children }.range();
                let target = &mut points[family.parent].target;
                *target = load(simd, target).min(most).max(least).into();
            }
            for family in polytope.families.iter().take_while(|_| !is_last) {
                let children = &polytope.children[family.links.clone()];
                let most = Family { simd, points, parent: family.parent, children }.range().1;
                let shortfall = (load(simd, &points[family.parent].target) - most).max(0.0);
                if shortfall.simd_gt(0.0).any_true() {
                    for &child in children {
                        let Point { target, truth, .. } = &mut points[child as usize];
                        let (now, is_true) = (load(simd, target), load(simd, truth).simd_gt(0.0));
                        *target = is_true.select((now + shortfall).min(0.0), now).into();
                    }
                } else if family.parent == 0 {
                    return;
                }
            }
        }
    })
}

struct Family<'a, S> {
    simd: S,
    points: &'a mut [Point],
    parent: usize,
    children: &'a [u32],
}

impl<S: Simd> Family<'_, S> {
    /// A node's target and true part.
    #[inline(always)]
    fn at(&self, node: usize) -> (f32x8<S>, f32x8<S>) {
        let point = &self.points[node];
        (
            load(self.simd, &point.target),
            load(self.simd, &point.truth),
        )
    }

    #[inline(always)]
    fn push(&mut self, node: usize, force: f32x8<S>) {
        let point = &mut self.points[node];
        point.target = (load(self.simd, &point.target) + force * point.slope).into();
    }

    /// Adds `sign` times the effect of the family's multipliers to the targets.
    #[inline(always)]
    fn apply(&mut self, flows: &[Lanes], pull: &Lanes, sign: f32) {
        let pull = load(self.simd, pull) * sign;
        let mut force = -pull;
        for (&child, flow) in self.children.iter().zip(flows) {
            let flow = load(self.simd, flow) * sign;
            self.push(child as usize, pull - flow);
            force += flow;
        }
        self.push(self.parent, force);
    }

    /// The deviations at which the parent's part is the greatest of its children's, and their sum.
    /// Whole numbers are summed apart, so that they do not swallow tiny deviations.
    #[inline(always)]
    fn range(&self) -> (f32x8<S>, f32x8<S>) {
        let own_truth = self.at(self.parent).1;
        let (mut least, mut sum, mut whole) =
            (-own_truth, f32x8::splat(self.simd, 0.0), -own_truth);
        for &child in self.children {
            let (target, truth) = self.at(child as usize);
            least = least.max(target + (truth - own_truth));
            sum += target.max(-truth);
            whole += truth;
        }
        (least, sum + whole)
    }

    /// The family's best multipliers, given all others. Either the children that are above the
    /// parent flow into it, or it pulls them all up, or it lies within their range.
    #[inline(always)]
    fn solve(&mut self, flows: &mut [Lanes], pull: &mut Lanes) {
        self.apply(flows, pull, -1.0);
        let zero = f32x8::splat(self.simd, 0.0);
        let ((least, most), (target, own_truth)) = (self.range(), self.at(self.parent));
        let full = -own_truth + 1.0;
        let is_below = least.simd_gt(target.max(-own_truth)) & target.simd_lt(full);
        let is_above = most.simd_lt(target.min(full)) & !is_below;
        let mut level = f32x8::splat(self.simd, f32::MAX);
        if is_below.any_true() {
            level = is_below.select(self.shared_level(), level);
        }
        let mut new_pull = zero;
        if is_above.any_true() {
            new_pull = self.balancing_pull(load(self.simd, pull), is_above);
        }
        *pull = new_pull.into();
        let mut force = -new_pull;
        for (&child, kept) in self.children.iter().zip(flows) {
            let (target, truth) = self.at(child as usize);
            let flow = (target + (truth - own_truth) - level).max(zero)
                * self.points[child as usize].weight;
            self.push(child as usize, new_pull - flow);
            (*kept, force) = (flow.into(), force + flow);
        }
        self.push(self.parent, force);
    }

    /// The weighted mean of the parent and the children above that mean, or a part of 0 if that is more.
    #[inline(always)]
    fn shared_level(&self) -> f32x8<S> {
        let ((own, own_truth), zero) = (self.at(self.parent), f32x8::splat(self.simd, 0.0));
        let own_weight = zero + self.points[self.parent].weight;
        let (mut level, mut last_weight) = (own.max(-own_truth), zero);
        for _ in self.children {
            let (mut sum, mut weight) = (own * own_weight, own_weight);
            for &child in self.children {
                let (target, truth) = self.at(child as usize);
                let target = target + (truth - own_truth);
                let sharing = target
                    .simd_gt(level)
                    .select(zero + self.points[child as usize].weight, zero);
                (sum, weight) = (sum + sharing * target, weight + sharing);
            }
            if weight.simd_eq(last_weight).all_true() {
                break;
            }
            (level, last_weight) = (level.max(sum / weight), weight);
        }
        level
    }

    /// The pull at which the children's parts add up to the parent's, in the lanes that `is_above`.
    /// Their excess is convex and piecewise linear in it, so Newton's method ends, from any `pull`.
    #[inline(always)]
    fn balancing_pull(&self, mut pull: f32x8<S>, is_above: fearless_simd::mask32x8<S>) -> f32x8<S> {
        let ((own, own_truth), zero) = (self.at(self.parent), f32x8::splat(self.simd, 0.0));
        let own_slope = self.points[self.parent].slope;
        let mut last_slope = zero - 1.0;
        for _ in 0..self.children.len() + 2 {
            let own = own - pull * own_slope;
            let is_full = own.simd_gt(-own_truth + 1.0);
            let mut excess = is_full.select(zero, -own);
            let mut whole = is_full.select(zero - 1.0, -own_truth);
            let mut slope = is_full.select(zero, zero + own_slope);
            for &child in self.children {
                let ((target, truth), rate) =
                    (self.at(child as usize), self.points[child as usize].slope);
                let target = target + pull * rate;
                let has_part = target.simd_gt(-truth);
                excess += has_part.select(target, zero);
                whole += has_part.select(truth, zero);
                slope += has_part.select(zero + rate, zero);
            }
            if (slope.simd_eq(last_slope) | !is_above).all_true() {
                break;
            }
            // If nothing moves yet, go to where the first child is whole.
            let first = self.children[0] as usize;
            let (target, truth) = self.at(first);
            let enough = (-truth + 1.0 - target) * self.points[first].weight;
            pull = slope
                .simd_gt(zero)
                .select(pull - (excess + whole) / slope, enough);
            last_slope = slope;
        }
        is_above.select(pull.max(zero), zero)
    }
}
