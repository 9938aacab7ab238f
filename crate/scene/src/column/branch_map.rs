//! A column's map of one branch of the taxonomy.

use nhsvm::Model;
use nhsvm::plane::Plane;
use nhsvm::regions::{self, Bounds};

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::ColumnFit;
use super::three_way::{Places, rows_under, three_way_map};
use crate::data::Viewport;
use crate::{Error, Result};

/// A sector's outline reaches this many times as far as the picture, so that it still fills the
/// picture when that is zoomed out or moved.
const SECTOR_REACH: f64 = 50.0;
/// The share of the points that set a three-way map's scale.
const IN_VIEW: f64 = 0.99;

#[derive(Debug, Deserialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum MapRequest {
    ThreeWay {
        branches: [usize; 3],
    },
    /// The plane that best separates the classes below the node.
    Slice {
        node: usize,
    },
}

#[derive(Debug, Serialize, Tsify)]
pub struct BranchMap {
    pub bounds: Bounds,
    pub areas: Vec<Area>,
    /// For each point, its row in the assessment.
    pub rows: Vec<usize>,
    /// For each point, the node whose colour it takes.
    pub nodes: Vec<usize>,
    /// For each point, the node that the model prefers.
    pub preferred: Vec<usize>,
    pub x: Vec<f64>,
    pub y: Vec<f64>,
    pub mistakes: Vec<bool>,
}

/// Where a node is preferred.
#[derive(Debug, Serialize, Tsify)]
pub struct Area {
    pub node: usize,
    pub polygon: Vec<[f64; 2]>,
}

impl ColumnFit {
    /// None until there is a model.
    pub fn branch_map(&self, request: &MapRequest) -> Result<Option<BranchMap>> {
        let nodes = match request {
            MapRequest::ThreeWay { branches } => &branches[..],
            MapRequest::Slice { node } => std::slice::from_ref(node),
        };
        if nodes.iter().any(|&node| node >= self.data.taxonomy().len()) {
            return Err(Error::refused("there is no such node"));
        }
        Ok(self.model().map(|model| match *request {
            MapRequest::ThreeWay { branches } => self.three_way(&model, branches),
            MapRequest::Slice { node } => self.slice(&model, node),
        }))
    }

    fn three_way(&self, model: &Model, branches: [usize; 3]) -> BranchMap {
        let Places {
            rows,
            branches: holders,
            preferred,
            places,
            mistakes,
        } = three_way_map(&self.data.sample, model, branches);
        let mut reaches: Vec<_> = places.iter().map(|[x, y]| x.abs().max(y.abs())).collect();
        reaches.sort_unstable_by(f64::total_cmp);
        let reach = reaches
            .get((IN_VIEW * reaches.len() as f64) as usize)
            .filter(|&&reach| reach > 0.0);
        let half = 1.1 * reach.unwrap_or(&1.0);
        // The borders of the sectors point at 330°, 90° and 210°, and between them lie their middles.
        let (across, far) = (3f64.sqrt() / 2.0, SECTOR_REACH * half);
        let ways = [
            [across, -0.5],
            [across, 0.5],
            [0.0, 1.0],
            [-across, 0.5],
            [-across, -0.5],
            [0.0, -1.0],
        ];
        let sector = |(index, node): (usize, usize)| {
            let rim = (2 * index..=2 * index + 2).map(|way| ways[way % 6].map(|step| far * step));
            Area {
                node,
                polygon: rim.chain([[0.0; 2]]).collect(),
            }
        };
        BranchMap {
            bounds: Bounds {
                x_min: -half,
                x_max: half,
                y_min: -half,
                y_max: half,
            },
            areas: branches.into_iter().enumerate().map(sector).collect(),
            rows,
            nodes: holders.into_iter().map(|holder| branches[holder]).collect(),
            preferred: preferred.into_iter().map(|own| branches[own]).collect(),
            x: places.iter().map(|place| place[0]).collect(),
            y: places.iter().map(|place| place[1]).collect(),
            mistakes,
        }
    }

    fn slice(&self, model: &Model, node: usize) -> BranchMap {
        let (sample, taxonomy) = (&self.data.sample, model.taxonomy());
        let leaf_under = |row| {
            let mut leaves = taxonomy.known(sample.label(row)).iter().copied();
            leaves.find(|&leaf| taxonomy.closure(&[leaf]).contains(&node))
        };
        let own: Vec<_> = (0..sample.train.len())
            .filter(|&row| leaf_under(row).is_some())
            .collect();
        let plane = match own.len() {
            0..3 => self.data.projection.viewport.plane.clone(),
            _ => Plane::separating(&sample.train.select(&own)),
        };
        let rows: Vec<_> = rows_under(sample, &[node])
            .into_iter()
            .map(|(row, _)| row)
            .collect();
        let places: Vec<_> = rows
            .iter()
            .map(|&row| plane.project(sample.row(row)))
            .collect();
        let Viewport { plane, bounds, .. } = Viewport::around(plane, &places, Default::default());
        let scores = |place| model.node_scores(plane.lift([place]).row(0));
        let regions = regions::partition(taxonomy, false, bounds, scores).regions;
        let answers = Vec::from_iter(
            rows.iter()
                .map(|&row| model.predict(sample.row(row)).leaves),
        );
        BranchMap {
            bounds,
            areas: regions
                .into_iter()
                .map(|region| Area {
                    node: region.leaves[0],
                    polygon: region.polygon,
                })
                .collect(),
            nodes: rows
                .iter()
                .map(|&row| leaf_under(row).unwrap_or(node))
                .collect(),
            x: places.iter().map(|place| place[0]).collect(),
            y: places.iter().map(|place| place[1]).collect(),
            preferred: answers
                .iter()
                .map(|leaves| leaves.first().copied().unwrap_or(node))
                .collect(),
            mistakes: rows
                .iter()
                .zip(&answers)
                .map(|(&row, leaves)| leaves != sample.label(row))
                .collect(),
            rows,
        }
    }
}
