//! One column's part in assessing the models: judging the rows, and explaining them.

use nhsvm_data::evaluation::{Assessor, LearningCurve, Term, Why};

use super::ColumnFit;
use crate::{Error, Result};

const STRONGEST: usize = 10;

impl ColumnFit {
    /// Begins by judging the test rows. It lasts for as long as the fit does.
    pub fn assessor(&mut self) -> Result<&mut Assessor> {
        let assessor = match self.assessor.take() {
            Some(assessor) => assessor,
            None => {
                let (model, alpha) = (self.finished_model()?, Some(self.alpha.clone()));
                Assessor::new(&self.data.sample, &model, self.settings.estimator(), alpha)
            }
        };
        Ok(self.assessor.insert(assessor))
    }

    pub fn learning_curve(&mut self) -> Result<&mut LearningCurve> {
        let curve = match self.learning_curve.take() {
            Some(curve) => curve,
            None => {
                let (model, alpha) = (self.finished_model()?, Some(self.alpha.clone()));
                LearningCurve::new(&self.data.sample, &model, self.settings.estimator(), alpha)?
            }
        };
        Ok(self.learning_curve.insert(curve))
    }

    /// None until the row has been judged.
    pub fn why(&self, row: usize) -> Option<Why> {
        self.assessor.as_ref()?.why(row)
    }

    /// The words or features that raise the node's score most.
    pub fn strongest(&self, node: usize) -> Vec<Term> {
        let model = self.model().filter(|model| node < model.taxonomy().len());
        model.map_or_else(Vec::new, |model| {
            self.data.sample.strongest(&model, node, STRONGEST)
        })
    }

    pub(super) fn finished_model(&self) -> Result<nhsvm::Model> {
        (self.model().filter(|_| !self.is_running()))
            .ok_or_else(|| Error::refused("this column has not finished training"))
    }
}
