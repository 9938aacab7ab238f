//! A column's predictions against another column's.

use nhsvm::regions::{self, Region};
use nhsvm::{Label, Model};
use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::ColumnFit;

/// All that a column predicts, in a form that can travel to another column's worker.
#[derive(Debug, Default, Serialize, Deserialize, Tsify)]
pub struct Predictions {
    pub regions: Vec<Region>,
    /// For every test row.
    pub test: Vec<Vec<usize>>,
}

/// Where two columns disagree.
#[derive(Debug, Serialize, Tsify)]
pub struct Disagreement {
    pub polygons: Vec<Vec<[f64; 2]>>,
    /// Their share of the bounds.
    pub area: f64,
    /// The share of test rows with different predictions.
    pub test_share: Option<f64>,
}

impl ColumnFit {
    pub fn predictions(&self) -> Predictions {
        let predictions = |model| Predictions {
            regions: self.data.canvas.partition(&model).regions,
            test: self.test_predictions(&model),
        };
        self.model().map(predictions).unwrap_or_default()
    }

    pub fn difference(&self, other: &Predictions) -> Disagreement {
        let own = self.predictions();
        let (polygons, area) = regions::disagreement(
            &own.regions,
            &other.regions,
            self.data.projection.viewport.bounds,
        );
        let differing = own
            .test
            .iter()
            .zip(&other.test)
            .filter(|(own, other)| own != other)
            .count();
        let rows = own.test.len().min(other.test.len());
        Disagreement {
            polygons,
            area,
            test_share: (rows > 0).then(|| differing as f64 / rows as f64),
        }
    }

    fn test_predictions(&self, model: &Model) -> Vec<Label> {
        model
            .predict_all(self.data.sample.test.features())
            .into_iter()
            .map(|prediction| prediction.leaves)
            .collect()
    }
}
