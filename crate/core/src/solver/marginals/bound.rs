//! A bound on each row's loss, by one pass from the leaves up. Splitting a node's value among its
//! parents in any way gives one, and the best multipliers split it so that the bound is reached.

use super::Polytope;
use crate::vectors::{LANES, Lanes, lanes, widest};

pub(super) type Precise = [f64; LANES];

/// The most that any point earns, given each node's reward in `values`, which are overwritten.
/// The `multipliers` are over each row's `curvature`.
pub(super) fn greatest_reward(
    polytope: &Polytope,
    multipliers: &[Lanes],
    curvature: Precise,
    values: &mut [Precise],
) -> Precise {
    let (flows, pulls) = multipliers.split_at(polytope.children.len());
    widest!(_ => {
        // First a child gives each parent what the multipliers pass to it, then a share of the rest.
        macro_rules! passed {
            ($link:expr, $pull:expr) => {{
                let flow = flows[$link];
                lanes!(lane => f64::from(flow[lane] - $pull[lane]) * curvature[lane])
            }};
        }
        for (family, pull) in polytope.families.iter().zip(pulls) {
            for link in family.links.clone().filter(|&link| polytope.shares[link] < 1.0) {
                let (passed, value) = (passed!(link, pull), &mut values[polytope.children[link] as usize]);
                *value = lanes!(lane => value[lane] - passed[lane]);
            }
        }
        for (family, pull) in polytope.families.iter().zip(pulls).rev() {
            let (mut gains, mut best) = ([0.0; LANES], [f64::MIN; LANES]);
            for link in family.links.clone() {
                let mut value = values[polytope.children[link] as usize];
                if polytope.shares[link] < 1.0 {
                    let (passed, share) = (passed!(link, pull), polytope.shares[link]);
                    value = lanes!(lane => passed[lane] + share * value[lane]);
                }
                gains = lanes!(lane => gains[lane] + greater(value[lane], 0.0));
                best = lanes!(lane => greater(value[lane], best[lane]));
            }
            let value = &mut values[family.parent];
            *value = lanes!(lane => value[lane] + gains[lane] - greater(-best[lane], 0.0));
        }
    });
    polytope.tops.iter().fold(
        values[0],
        |sum, &top| lanes!(lane => sum[lane] + greater(values[top as usize][lane], 0.0)),
    )
}

/// One instruction, where `f64::max` takes several.
#[inline(always)]
fn greater(one: f64, other: f64) -> f64 {
    if one > other { one } else { other }
}
