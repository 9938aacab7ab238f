//! Scenes come from links and files, so nothing in one is taken on trust.

use super::{Edit, Scene, Source, VERSION};
use crate::{Error, Result};

const MOST_COLUMNS: usize = 16;
const MOST_EDITS: usize = 2000;
const MOST_POINTS: usize = 20_000;
const LONGEST_NAME: usize = 200;
const FURTHEST_PLACE: f64 = 1e30;

impl Scene {
    /// Refuses what could not be shown whatever the data.
    pub fn check(&self) -> Result<()> {
        if self.version != VERSION {
            return Err(Error::refused(format!(
                "this scene has format version {}, and this explorer reads version {VERSION}; a newer explorer may open it",
                self.version
            )));
        }
        for (range, value) in self.source.parameters() {
            within(range.name, value, range.min, range.max)?;
        }
        within("the tolerance", self.settings.tolerance, 1e-8, 0.5)?;
        if let Source::Typed { outline, .. } = &self.source {
            at_most("typed nodes", outline.len(), MOST_EDITS)?;
            outline.iter().try_for_each(|(_, name)| check_name(name))?;
        }
        self.features.check()?;
        self.view.min_accuracy.map_or(Ok(()), |share| {
            nhsvm::confidence::Least::Right(share).check()
        })?;
        self.check_columns()?;
        self.check_edits()
    }

    fn check_columns(&self) -> Result<()> {
        within(
            "the number of columns",
            self.columns.len() as f64,
            1.0,
            MOST_COLUMNS as f64,
        )?;
        within("λ", self.settings.lambda, 1e-8, 1e4)?;
        for column in &self.columns {
            let spec = self.estimator(column, false).spec();
            within("λ", spec.lambda, 1e-8, 1e4)?;
            spec.check()?;
            at_most("weights set by hand", column.weights.len(), MOST_EDITS)?;
            column
                .weights
                .iter()
                .try_for_each(|weight| within("α", weight.alpha, 0.0, 1e3))?;
        }
        let compared = self
            .view
            .difference
            .into_iter()
            .flat_map(|(one, other)| [one, other]);
        let last = (self.columns.len() - 1) as f64;
        compared
            .chain(self.view.enlarged)
            .chain(self.view.reference)
            .try_for_each(|column| within("a column's index", column as f64, 0.0, last))
    }

    fn check_edits(&self) -> Result<()> {
        at_most("edits to the taxonomy", self.edits.len(), MOST_EDITS)?;
        for edit in &self.edits {
            if let Edit::Add { name, .. } | Edit::Rename { name, .. } = edit {
                check_name(name)?;
            }
        }
        at_most("corrected labels", self.corrections.len(), MOST_POINTS)?;
        let points = &self.points;
        at_most(
            "changes to points",
            points.added.len() + points.moved.len() + points.erased.len(),
            MOST_POINTS,
        )?;
        let added = points.added.iter().flat_map(|point| [point.x, point.y]);
        let moved = points.moved.iter().flat_map(|point| [point.x, point.y]);
        added.chain(moved).try_for_each(|value| {
            within(
                "a point's coordinate",
                value,
                -FURTHEST_PLACE,
                FURTHEST_PLACE,
            )
        })
    }
}

fn check_name(name: &str) -> Result<()> {
    if name.trim().is_empty() || name.chars().count() > LONGEST_NAME {
        return Err(Error::refused(format!(
            "a node needs a name of 1 to {LONGEST_NAME} characters"
        )));
    }
    Ok(())
}

fn within(what: &str, value: f64, min: f64, max: f64) -> Result<()> {
    if (min..=max).contains(&value) {
        return Ok(());
    }
    let show = |number: f64| format!("{number:?}").trim_end_matches(".0").to_owned();
    Err(Error::refused(format!(
        "{what} must be from {} to {}, not {}",
        show(min),
        show(max),
        show(value)
    )))
}

fn at_most(what: &str, count: usize, most: usize) -> Result<()> {
    within(
        &format!("the number of {what}"),
        count as f64,
        0.0,
        most as f64,
    )
}
