//! The evaluation of the columns that one worker trains.

use nhsvm_data::evaluation::{Evaluation, Plan};

use crate::{Error, Result, SceneFits, TuneStart};

pub(crate) struct SceneEvaluation {
    /// All the worker's columns, and those of them that have a model, which are its entrants.
    all: Vec<usize>,
    entered: Vec<usize>,
    tuned: Option<TuneStart>,
    job: Evaluation,
}

impl SceneFits {
    /// Begins evaluating the columns, unless that is under way. `tuned` says that Tune chose their
    /// settings, and from where. A column that is still training gives a first look and no more.
    pub fn begin_evaluation(&mut self, tuned: Option<TuneStart>) -> Result<()> {
        if self.is_evaluation_current()
            && self
                .evaluation
                .as_ref()
                .is_some_and(|own| own.tuned == tuned)
        {
            return Ok(());
        }
        let (scene, data) = self.current()?;
        let entrants = self
            .columns
            .iter()
            .filter_map(|(&index, column)| Some((index, column.entrant(scene, tuned)?)));
        let (entered, entrants) = entrants.unzip();
        let mut plan = Plan::default();
        (plan.reasons, plan.every_row) = (true, true);
        let job = Evaluation::start(&data.sample, entrants, plan);
        self.evaluation = Some(SceneEvaluation {
            all: self.columns.keys().copied().collect(),
            entered,
            tuned,
            job,
        });
        self.columns
            .values_mut()
            .for_each(|column| column.is_evaluated = !column.is_running());
        Ok(())
    }

    pub(crate) fn is_evaluation_current(&self) -> bool {
        self.evaluation
            .as_ref()
            .is_some_and(|own| own.all.iter().eq(self.columns.keys()))
            && self.columns.values().all(|column| column.is_evaluated)
    }

    /// The evaluation that has been begun, and the column's place in it.
    pub fn evaluation(&mut self, column: usize) -> Result<(&mut Evaluation, usize)> {
        let found = self
            .evaluation
            .as_mut()
            .and_then(|own| Some((&mut own.job, own.entered.binary_search(&column).ok()?)));
        found.ok_or_else(|| Error::refused("this column is not being evaluated"))
    }
}
