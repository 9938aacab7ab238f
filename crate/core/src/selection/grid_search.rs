//! The paper's protocol: every candidate at every λ, and the best held-out accuracy wins.

use super::candidates::candidates;
use super::curve::{Curve, CurvePoint};
use super::folds::{Fold, for_the_paper};
use super::path::{LAMBDAS, Path};
use super::settings::TuneSettings;
use crate::{Dataset, ModelSpec, Problem, Result};

/// The choosing half of tuning, without the refit.
pub(super) struct GridSearch {
    settings: TuneSettings,
    folds: Vec<Fold>,
    candidates: Vec<Problem>,
    /// The finished candidates' points.
    finished: Vec<Vec<CurvePoint>>,
    /// That of the next candidate, until the search ends.
    path: Option<Box<Path>>,
}

impl GridSearch {
    /// See [`Tuner::new`](super::Tuner::new).
    pub fn new(data: &Dataset, spec: &ModelSpec, settings: TuneSettings) -> Result<Self> {
        let spec = ModelSpec {
            lambda: LAMBDAS[0],
            ..*spec
        };
        let candidates = candidates(data, &spec)
            .iter()
            .map(|spec| Problem::new(data, spec))
            .collect::<Result<Vec<_>>>()?;
        settings.along_path().check()?;
        let folds = Fold::all(data, &for_the_paper(data, settings.seed))?;
        Ok(Self {
            path: Some(Box::new(Path::new(&candidates[0], &folds, &settings))),
            settings,
            folds,
            candidates,
            finished: Vec::new(),
        })
    }

    /// Does up to about `work`. True when every candidate has been tried.
    pub fn step(&mut self, work: u64) -> bool {
        if let Some(path) = &mut self.path {
            path.step(&self.folds, Some(work));
            if path.is_done() {
                self.finished.push(std::mem::take(&mut path.points));
                self.path = (self.candidates.get(self.finished.len()))
                    .map(|next| Box::new(Path::new(next, &self.folds, &self.settings)));
            }
        }
        self.path.is_none()
    }

    /// Ends the search, and gives the best problem so far with its held-out accuracy. Among
    /// equals, the earlier candidate and the stronger λ win.
    pub fn choose(&mut self) -> (Problem, f64) {
        if let Some(mut path) = self.path.take() {
            if self.finished.is_empty() && path.points.is_empty() {
                path.step(&self.folds, None);
            }
            self.finished.push(path.points);
        }
        self.folds.clear();
        let points = self
            .candidates
            .iter()
            .zip(&self.finished)
            .flat_map(|(problem, points)| points.iter().map(move |point| (problem, point)));
        let merit = |point: &CurvePoint| (point.is_trusted(), point.accuracy);
        let first = (&self.candidates[0], &self.finished[0][0]);
        let (problem, point) = points.fold(first, |best, next| {
            if merit(next.1) > merit(best.1) {
                next
            } else {
                best
            }
        });
        (problem.at(point.lambda), point.accuracy)
    }

    /// From 0 to a little under 1: the refit counts as a quarter of a path.
    pub fn progress(&self) -> f64 {
        let current = self.path.as_ref().map_or(0.0, |path| path.progress());
        (self.finished.len() as f64 + current) / (self.candidates.len() as f64 + 0.25)
    }

    /// The curves so far.
    pub fn curves(&self) -> Vec<Curve> {
        let current = self.path.as_ref().map(|path| &path.points);
        let curve = |(problem, points): (&Problem, &Vec<CurvePoint>)| Curve {
            alpha: problem.spec.rule(),
            margin: problem.margin(),
            points: points.clone(),
        };
        self.candidates
            .iter()
            .zip(self.finished.iter().chain(current))
            .map(curve)
            .collect()
    }
}
