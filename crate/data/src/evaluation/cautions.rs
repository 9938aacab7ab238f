//! How the figures were measured, and what could make them mislead.

use std::collections::HashSet;

use super::folds::FOLDS;
use super::verdict::points;
use super::{Basis, Comparison, Sample};
use crate::common::{count, quoted};
use crate::learning::Copies;
use nhsvm::metrics::overlap;

/// A share below this would be shown as 0.0%.
const LEAST_SHOWN: f64 = 5e-4;

impl Sample {
    fn found_copies(&self) -> Option<&Copies> {
        Some(self.imported()?.copies())
    }

    /// The data file's rows that repeat an earlier one.
    pub(super) fn copies(&self) -> usize {
        self.found_copies().map_or(0, Copies::count)
    }

    /// Those of them that stay with it.
    pub(super) fn grouped_copies(&self) -> usize {
        self.found_copies()
            .filter(|copies| !copies.are_natural && !copies.cross_groups)
            .map_or(0, Copies::count)
    }

    fn has_units_on_both_sides(&self) -> bool {
        self.units(0..self.len()) < self.units(0..self.train.len()) + self.units(self.test_rows())
    }

    /// The rows of a test file that the training rows have too, unless that is only natural.
    pub(super) fn seen_test_rows(&self) -> Vec<usize> {
        let is_natural = self.found_copies().is_some_and(|copies| copies.are_natural);
        let Some(table) = (self.basis() == Basis::TestRows && !is_natural)
            .then(|| self.table())
            .flatten()
        else {
            return Vec::new();
        };
        let firsts =
            (self.first_copies).get_or_init(|| Copies::find(&table.rows, self.len()).firsts);
        self.test_rows()
            .filter(|&row| firsts[row] < self.train.len())
            .collect()
    }
}

impl Comparison {
    pub(super) fn method(&self, best: usize) -> String {
        let (rows, units) = (self.tested.len(), self.sample.units(self.tested.clone()));
        let has_groups = self
            .sample
            .imported()
            .is_none_or(|imported| imported.rows.groups.is_some());
        let groups = if has_groups && units < rows {
            let given = self
                .sample
                .imported()
                .and_then(|imported| imported.rows.groups.as_ref());
            let is_joined = self.basis == Basis::CrossValidation
                && given.is_some_and(|groups| HashSet::<_>::from_iter(groups).len() > units);
            let joined = if is_joined {
                " (fewer than the file has, since groups that share a copy are joined)"
            } else {
                ""
            };
            format!(" in {}{joined}", count(units, "group"))
        } else {
            String::new()
        };
        let measured = match self.basis {
            Basis::TestRows => format!("{}{groups}", count(rows, "test row")),
            Basis::HeldOut => format!("{}{groups}", count(rows, "held-out row")),
            Basis::CrossValidation => {
                let rounds = Some(self.rounds())
                    .filter(|&rounds| rounds > 1)
                    .map(|rounds| format!("{rounds} rounds of "));
                let tuned = if self.models[0].outcomes.is_tuned {
                    ", tuning afresh in each fold"
                } else {
                    ""
                };
                format!(
                    "all {}{groups} by {}{}-fold cross-validation{tuned}",
                    count(rows, "row"),
                    rounds.unwrap_or_default(),
                    FOLDS.min(units)
                )
            }
        };
        let growth = Some(self.growth(best)).filter(|&growth| growth >= LEAST_SHOWN);
        let growth = growth.map(|growth| {
            format!(
                " A model trained on every row may score about {} points more, so the intervals reach that much higher.",
                points(growth)
            )
        });
        format!(
            "Measured on {measured}, with 95% intervals.{}",
            growth.unwrap_or_default()
        )
    }

    /// `seen` is the rows of a test file that training has too.
    pub(super) fn cautions(&self, best: usize, rare_share: f64, seen: &[usize]) -> Vec<String> {
        let unit = if self.sample.train.groups().is_some() {
            "group or row"
        } else {
            "row"
        };
        let unknown = self
            .tested
            .clone()
            .filter(|&row| {
                self.sample
                    .taxonomy()
                    .known(self.sample.label(row))
                    .is_empty()
            })
            .count();
        let cautions = [
            if self.basis == Basis::TestRows { self.about_seen_rows(best, seen) } else { self.about_copies(best) },
            self.sample.telltale_column().map(|name| {
                format!("The column {} nearly gives the label by itself. If new rows will not have it so, as with a date or an id, leave it out.", quoted(name))
            }),
            (rare_share >= LEAST_SHOWN).then(|| {
                format!("{}% of the labels are of classes with a single {unit}; they count as misses, as new classes would.", points(rare_share))
            }),
            (unknown > 0).then(|| format!("Rows of classes without training rows count as misses: {}.", count(unknown, "row"))),
        ];
        cautions.into_iter().flatten().collect()
    }

    fn about_copies(&self, best: usize) -> Option<String> {
        let copies = self
            .sample
            .found_copies()
            .filter(|copies| copies.count() > 0)?;
        let found = format!(
            "Copies or near-copies of an earlier row: {}.",
            count(copies.count(), "row")
        );
        if copies.are_natural {
            return Some(format!(
                "{found} So few different rows are possible that this is natural, and they were not kept together."
            ));
        }
        if copies.cross_groups {
            return Some(format!(
                "{found} They tie most groups together, so they could not be kept on one side, and may flatter the figures."
            ));
        }
        if self.basis == Basis::HeldOut && self.sample.has_units_on_both_sides() {
            return Some(format!(
                "{found} Some are on both sides of this split, which may flatter the figures."
            ));
        }
        let model = &self.models[best];
        let gain = model.outcomes.copies_apart.as_ref().map(|scores| {
            match self.lead_over_first_round(scores, best) {
                gain if gain.low > 0.0 => format!(
                    " If new rows repeat these as often, that adds about {} points for {}.",
                    points(gain.mean),
                    model.name
                ),
                _ => " Repeats would add nothing clear.".into(),
            }
        });
        Some(format!(
            "{found} They stay on one side of every split, so the figures are for unseen rows.{}",
            gain.unwrap_or_default()
        ))
    }

    fn about_seen_rows(&self, best: usize, seen: &[usize]) -> Option<String> {
        seen.first()?;
        let unseen = Vec::from_iter(
            self.tested
                .clone()
                .filter(|row| seen.binary_search(row).is_err()),
        );
        let right: f64 = unseen
            .iter()
            .map(|&row| overlap(self.sample.label(row), self.predicted(best, row)))
            .sum();
        let rest = (!unseen.is_empty()).then(|| {
            format!(
                " On the other {}, {} scores {}%.",
                count(unseen.len(), "row"),
                self.models[best].name,
                points(right / unseen.len() as f64)
            )
        });
        Some(format!(
            "Test rows that are copies or near-copies of training rows: {}.{}",
            count(seen.len(), "row"),
            rest.unwrap_or_default()
        ))
    }
}
