use rand::Rng;

use super::*;
use crate::random::{normal, seeded};

const BOUNDS: Bounds = Bounds {
    x_min: -3.0,
    x_max: 2.0,
    y_min: -1.0,
    y_max: 4.0,
};

fn pets(extra_edge: &[(&str, &str)]) -> Taxonomy {
    let tree = [
        ("all", "wild"),
        ("all", "pet"),
        ("wild", "fox"),
        ("wild", "elk"),
        ("pet", "cat"),
        ("pet", "dog"),
        ("all", "eel"),
    ];
    Taxonomy::from_edges(&[&tree, extra_edge].concat()).unwrap()
}

fn random_scores(nodes: usize, seed: u64) -> impl Fn(Point) -> Vec<f64> {
    let mut random = seeded(seed);
    let scores: Vec<_> = (0..nodes)
        .map(|_| Affine([(); 3].map(|()| normal(&mut random))))
        .collect();
    move |at| scores.iter().map(|score| score.at(at)).collect()
}

fn holds(region: &Region, at: Point) -> bool {
    Polygon::new(&region.polygon)
        .edges()
        .all(|(from, to)| Affine::left_of(from.at, to).at(at) >= 0.0)
}

fn best_by_brute_force(taxonomy: &Taxonomy, multi_label: bool, node_scores: &[f64]) -> Label {
    let leaves = taxonomy.leaves();
    let score = |label: &Label| {
        taxonomy
            .closure(label)
            .iter()
            .map(|&node| node_scores[node])
            .sum::<f64>()
    };
    (1..1u32 << leaves.len())
        .filter(|set| multi_label || set.count_ones() == 1)
        .map(|set| {
            (0..leaves.len())
                .filter(|bit| set >> bit & 1 == 1)
                .map(|bit| leaves[bit])
                .collect()
        })
        .max_by(|a, b| score(a).total_cmp(&score(b)))
        .unwrap()
}

#[test]
fn regions_tile_the_bounds_and_match_brute_force() {
    for seed in 0..80 {
        let taxonomy = pets(if seed % 2 == 0 {
            &[]
        } else {
            &[("wild", "cat")]
        });
        let multi_label = seed % 4 >= 2;
        let scores = random_scores(taxonomy.len(), seed);
        let Partition { regions, exact, .. } = partition(&taxonomy, multi_label, BOUNDS, &scores);
        assert!(exact);
        assert!((regions.iter().map(|region| region.area).sum::<f64>() - 1.0).abs() < 1e-6);
        let mut random = seeded(seed);
        let places: Vec<Point> = (0..50).map(|_| BOUNDS.place(random.random())).collect();
        for at in places
            .into_iter()
            .chain(regions.iter().map(|region| region.anchor))
        {
            let drawn: Vec<_> = regions
                .iter()
                .filter(|region| holds(region, at))
                .map(|region| &region.leaves)
                .collect();
            assert_eq!(
                drawn,
                [&best_by_brute_force(&taxonomy, multi_label, &scores(at))],
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_border_knows_how_high_its_sides_part() {
    let taxonomy = Taxonomy::from_edges(&[
        ("all", "eel"),
        ("all", "pet"),
        ("pet", "cat"),
        ("pet", "dog"),
    ])
    .unwrap();
    // Eels on the left; on the right, cats above dogs.
    let found = partition(&taxonomy, false, BOUNDS, |[x, y]| {
        vec![0.0, -1e3 * x, 1e3 * x, y, -y]
    });
    let mut depths: Vec<_> = found
        .borders
        .iter()
        .map(|border| (border.depth, (border.from[1] - border.to[1]).abs() < 1e-9))
        .collect();
    depths.sort_unstable();
    assert_eq!(depths, [(1, false), (1, false), (2, true)]);
}

#[test]
fn an_untrained_model_has_no_regions() {
    assert!(
        partition(&pets(&[]), false, BOUNDS, |_| vec![0.0; 8])
            .regions
            .is_empty()
    );
}

#[test]
fn disagreement_is_the_strip_between_two_borders() {
    let taxonomy = Taxonomy::from_edges(&[("all", "left"), ("all", "right")]).unwrap();
    let cut_at = |cut: f64| {
        partition(&taxonomy, false, BOUNDS, |[x, _]| {
            vec![0.0, cut - x, x - cut]
        })
        .regions
    };
    let (pieces, share) = disagreement(&cut_at(0.0), &cut_at(1.0), BOUNDS);
    assert_eq!(pieces.len(), 1);
    assert!((share - 0.2).abs() < 1e-9);
    assert_eq!(
        disagreement(&cut_at(1.0), &cut_at(1.0), BOUNDS),
        (vec![], 0.0)
    );
}

#[test]
fn a_grid_traces_affine_scores_exactly() {
    for (seed, multi_label) in [(1, false), (2, true), (3, false)] {
        let taxonomy = pets(&[("wild", "cat")]);
        let (scores, grid) = (
            random_scores(taxonomy.len(), seed),
            Grid {
                bounds: BOUNDS,
                side: 9,
            },
        );
        let exact = partition(&taxonomy, multi_label, BOUNDS, &scores).regions;
        let traced = grid
            .partition(
                &taxonomy,
                multi_label,
                &Vec::from_iter(grid.places().map(&scores)),
            )
            .regions;
        assert!((traced.iter().map(|region| region.area).sum::<f64>() - 1.0).abs() < 1e-6);
        assert!(disagreement(&exact, &traced, BOUNDS).1 < 1e-6);
    }
}

#[test]
fn a_grid_traces_a_disc_and_the_ring_around_it() {
    let taxonomy = Taxonomy::from_edges(&[("all", "disc"), ("all", "ring")]).unwrap();
    let grid = Grid {
        bounds: BOUNDS,
        side: 64,
    };
    let scores = grid
        .places()
        .map(|[x, y]| vec![0.0, 1.0, (x + 0.5).hypot(y - 1.5)]);
    let Partition {
        regions, borders, ..
    } = grid.partition(&taxonomy, false, &Vec::from_iter(scores));
    assert!((regions[0].area - std::f64::consts::PI / 25.0).abs() < 1e-3);
    let length = borders
        .iter()
        .map(|Border { from, to, .. }| (to[0] - from[0]).hypot(to[1] - from[1]));
    assert!((length.sum::<f64>() - std::f64::consts::TAU).abs() < 0.01);
    // The ring's name must not be put in its hole.
    let from_centre = |region: &Region| (region.anchor[0] + 0.5).hypot(region.anchor[1] - 1.5);
    assert!(from_centre(&regions[0]) < 0.5 && from_centre(&regions[1]) > 1.0);
}
