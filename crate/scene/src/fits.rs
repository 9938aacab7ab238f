//! A scene in training. Each worker holds one, with its own share of the columns.

use std::collections::BTreeMap;
use std::rc::Rc;

use nhsvm::AlphaRule;
use nhsvm::weights::node_weights;
use nhsvm_data::Features;
use nhsvm_data::evaluation::Outcomes;
use nhsvm_figure::rules_to_compare;
use serde::Serialize;
use tsify::Tsify;

use crate::column::{ColumnFit, ColumnTuner};
use crate::data::SceneData;
use crate::evaluation::SceneEvaluation;
use crate::{DatasetSnapshot, Error, FeatureTuner, Library, Result, Scene, SceneComparison};

#[derive(Debug, Serialize, Tsify)]
pub struct RuleWeights {
    pub rule: AlphaRule,
    pub alpha: Vec<f64>,
}

#[derive(Default)]
pub struct SceneFits {
    current: Option<(Scene, Rc<SceneData>)>,
    pub(crate) columns: BTreeMap<usize, ColumnFit>,
    /// It lasts for as long as their fits do.
    pub(crate) evaluation: Option<SceneEvaluation>,
    /// The column whose turn it is, and the work that it has had in this turn.
    turn: (usize, u64),
    /// The last one made, for as long as the rows stay the same.
    comparison: Option<SceneComparison>,
}

impl SceneFits {
    /// Turns to `scene` and the given ones of its columns, and says whether the dataset has changed.
    /// A scene that is refused changes nothing.
    pub fn set_scene(
        &mut self,
        scene: Scene,
        columns: &[usize],
        library: &Library,
    ) -> Result<bool> {
        scene.check()?;
        let earlier = self.current.as_ref().map(|(scene, data)| (scene, data));
        let data = SceneData::new(&scene, earlier.map(|(_, data)| data), library)?;
        let is_new_data = earlier.is_none_or(|(_, old)| !Rc::ptr_eq(old, &data));
        // A fit to quite other data is a poor start, and holds on to that data's memory.
        if earlier.is_some_and(|(old, _)| !old.source.is_like(&scene.source)) {
            self.columns.clear();
        }
        self.comparison.take_if(|_| is_new_data);
        let mut fits = std::mem::take(&mut self.columns);
        for &index in columns.iter().filter(|&&index| index < scene.columns.len()) {
            self.columns.insert(
                index,
                ColumnFit::new(&scene, index, &data, fits.remove(&index)),
            );
        }
        self.current = Some((scene, data));
        if !self.is_evaluation_current() {
            self.evaluation = None;
        }
        Ok(is_new_data)
    }

    pub fn dataset(&self) -> Result<DatasetSnapshot> {
        Ok(DatasetSnapshot::new(&self.current()?.1))
    }

    /// `None` for a column that is hidden, or in another worker.
    pub fn column(&self, index: usize) -> Option<&ColumnFit> {
        self.columns.get(&index)
    }

    pub fn column_mut(&mut self, index: usize) -> Option<&mut ColumnFit> {
        self.columns.get_mut(&index)
    }

    /// Steps the next in turn of the columns that are `wanted`. False if there is none.
    pub fn step(&mut self, work: u64, wanted: impl Fn(&ColumnFit) -> bool) -> bool {
        let next = (self.columns.iter_mut())
            .filter(|(_, column)| wanted(column))
            .min_by_key(|(index, _)| **index < self.turn.0);
        let Some((index, column)) = next else {
            return false;
        };
        column.step(work);
        let worked = work
            + if *index == self.turn.0 {
                self.turn.1
            } else {
                0
            };
        self.turn = match worked < column.turn_work() {
            true => (*index, worked),
            false => (index + 1, 0),
        };
        true
    }

    /// Takes every column back to zero weights.
    pub fn reset(&mut self) {
        self.columns
            .values_mut()
            .for_each(|column| column.restart(None));
        self.evaluation = None;
    }

    /// Starts choosing a column's settings on the current rows.
    pub fn tune(&self, index: usize) -> Result<ColumnTuner> {
        let (scene, data) = self.current()?;
        let column = scene
            .columns
            .get(index)
            .ok_or_else(|| Error::refused("there is no such column"))?;
        ColumnTuner::new(scene, column, data)
    }

    /// Starts choosing the features that are not `given`.
    pub fn tune_features(&self, given: Features) -> Result<FeatureTuner> {
        let (scene, data) = self.current()?;
        Ok(FeatureTuner::new(scene, data, given))
    }

    /// Sets the outcomes of columns, from any worker, side by side.
    pub fn compare(&mut self, models: Vec<(String, Outcomes)>) -> Result<&SceneComparison> {
        let comparison = SceneComparison::new(&self.current()?.1.sample, models)?;
        Ok(self.comparison.insert(comparison))
    }

    pub fn comparison(&self) -> Result<&SceneComparison> {
        (self.comparison.as_ref())
            .ok_or_else(|| Error::refused("the models have not been compared yet"))
    }

    /// HSVM's α, then α under each normalizing rule, with the scene's own ρ if it has one.
    pub fn alpha_by_rule(&self) -> Result<Vec<RuleWeights>> {
        let (Scene { settings, .. }, data) = self.current()?;
        let weigh = |rule| {
            Ok(RuleWeights {
                rule,
                alpha: node_weights(
                    data.taxonomy(),
                    rule,
                    settings.budget,
                    settings.merge_duplicates,
                )?,
            })
        };
        rules_to_compare(data.taxonomy(), Some(settings.alpha))
            .into_iter()
            .map(weigh)
            .collect()
    }

    pub(crate) fn current(&self) -> Result<&(Scene, Rc<SceneData>)> {
        self.current
            .as_ref()
            .ok_or_else(|| Error::refused("there is no scene yet"))
    }
}
