//! Divides a square among a taxonomy's leaves by straight cuts, from the top down.

use std::f64::consts::PI;

use rand::Rng;

use crate::Taxonomy;
use crate::random::Random;
use crate::regions::{Affine, Point, Polygon};

const BISECTIONS: usize = 24;
const DIRECTIONS_TRIED: usize = 4;

/// A convex cell of equal area for each leaf. On a DAG a node lies within its last parent.
pub(super) fn divide(taxonomy: &Taxonomy, random: &mut Random) -> Vec<(usize, Polygon)> {
    let mut leaves_below = vec![0.0; taxonomy.len()];
    let mut children = vec![Vec::new(); taxonomy.len()];
    for node in (0..taxonomy.len()).rev() {
        leaves_below[node] += f64::from(taxonomy.is_leaf(node));
        if let Some(&parent) = taxonomy
            .parents(node)
            .last()
            .filter(|_| leaves_below[node] > 0.0)
        {
            leaves_below[parent] += leaves_below[node];
            children[parent].push(node);
        }
    }
    let weight = |nodes: &[usize]| nodes.iter().map(|&node| leaves_below[node]).sum::<f64>();

    let mut cells = Vec::new();
    let mut waiting = vec![(&[0][..], Polygon::square(-1.0, 1.0))];
    while let Some((nodes, polygon)) = waiting.pop() {
        match *nodes {
            [leaf] if taxonomy.is_leaf(leaf) => cells.push((leaf, polygon)),
            [node] => waiting.push((&children[node], polygon)),
            _ => {
                let (first, second) = nodes.split_at(nodes.len() / 2);
                let [one, other] = split(&polygon, weight(first) / weight(nodes), random);
                waiting.extend([(first, one), (second, other)]);
            }
        }
    }
    cells
}

/// Of a few random cuts that give the first piece `share` of the area, the one with the
/// stoutest pieces, since slivers are hard to see.
fn split(polygon: &Polygon, share: f64, random: &mut Random) -> [Polygon; 2] {
    let outline = |piece: &Polygon| {
        piece
            .edges()
            .map(|(from, to)| (to[0] - from.at[0]).hypot(to[1] - from.at[1]))
            .sum::<f64>()
    };
    let thinness = |pieces: &[Polygon; 2]| {
        pieces
            .iter()
            .map(|piece| outline(piece).powi(2) / piece.area())
            .fold(0.0, f64::max)
    };
    let mut cut = || split_across(polygon, share, random.random_range(-PI..PI));
    let first = cut();
    (1..DIRECTIONS_TRIED)
        .map(|_| cut())
        .fold(first, |best, next| {
            if thinness(&next) < thinness(&best) {
                next
            } else {
                best
            }
        })
}

fn split_across(polygon: &Polygon, share: f64, angle: f64) -> [Polygon; 2] {
    let piece = |sign: f64, offset: f64| {
        let mut piece = polygon.clone();
        piece.cut(
            Affine([angle.cos(), angle.sin(), offset].map(|term| sign * term)),
            None,
        );
        piece
    };
    let (mut offset, mut step) = (0.0, 1.0);
    for _ in 0..BISECTIONS {
        offset += if piece(1.0, offset).area() < share * polygon.area() {
            step
        } else {
            -step
        };
        step /= 2.0;
    }
    [piece(1.0, offset), piece(-1.0, offset)]
}

/// A uniformly random place in a polygon.
pub(super) fn place_in(polygon: &Polygon, random: &mut Random) -> Point {
    let mut area_to_skip = random.random::<f64>() * polygon.area();
    let mut chosen = [[0.0; 2]; 3];
    for (triangle, area) in polygon.triangles() {
        if area_to_skip >= 0.0 {
            chosen = triangle;
        }
        area_to_skip -= area;
    }
    let [one, other]: Point = random.random();
    let (low, high) = (one.min(other), one.max(other));
    [0, 1].map(|axis| {
        low * chosen[0][axis] + (high - low) * chosen[1][axis] + (1.0 - high) * chosen[2][axis]
    })
}
