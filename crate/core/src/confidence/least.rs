//! A least accuracy: the probability that an answer must exceed to keep it, and what that costs.

use serde::Serialize;

use super::{Calibration, Climb};
use crate::error::check_range;
use crate::{Error, Result};

const ERRORS_TO_FALL_SHORT: f64 = 2.5;

/// What is promised of the answers, as a share above 0 and below 1.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Least {
    /// This share of all rows is answered rightly, or not at all.
    NotWrong(f64),
    /// This share of the rows that are answered is answered rightly.
    Right(f64),
}

/// What a least accuracy costs, as shares of some rows.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Coverage {
    /// The rows counted.
    pub rows: usize,
    /// Those answered with a leaf.
    pub leaf: f64,
    /// Those answered with a node higher up.
    pub inner: f64,
    /// Those not answered.
    pub unanswered: f64,
    /// Of those that have a label, if any do: those answered rightly or not at all.
    pub not_wrong: Option<f64>,
    /// Of those that have a label and an answer, if any do: those answered rightly.
    pub right_among_answered: Option<f64>,
    /// Whether the share that was promised is below the least accuracy by more than luck would put
    /// it, as happens when the rows are unlike the training rows.
    pub falls_short: bool,
}

impl Least {
    fn share(self) -> f64 {
        let (Self::NotWrong(share) | Self::Right(share)) = self;
        share
    }

    /// Refuses a share that no model could promise.
    pub fn check(self) -> Result<()> {
        let range = f64::MIN_POSITIVE..=1.0 - f64::EPSILON;
        check_range(
            "the least accuracy",
            "a share above 0 and below 1, such as 0.95",
            self.share(),
            range,
        )
    }
}

/// How many of the ascending `values` exceed `threshold`.
fn above(values: &[f32], threshold: f32) -> f64 {
    (values.len() - values.partition_point(|&value| value <= threshold)) as f64
}

impl Calibration {
    /// Whether it can promise [`Least::Right`]. Model files before version 4 cannot.
    pub fn vouches_for_answers(&self) -> bool {
        !self.tops.is_empty()
    }

    /// The lowest probability at which the held-out rows keep the promise, even with one more
    /// wrong answer among them. This is split conformal prediction. A node must exceed it to be
    /// the answer, so at 1 no row is answered.
    pub fn threshold(&self, least: Least) -> Result<f32> {
        least.check()?;
        let (rows, share) = (self.rows as f64, least.share());
        // With a trifle to spare, so that 1 in 20 is within 0.95.
        let is_kept = |wrong: f64, among: f64| wrong + 1.0 <= (1.0 - share) * (among + 1.0) + 1e-9;
        if !is_kept(0.0, rows) {
            let most = (1e4 * rows / (rows + 1.0)).floor() / 1e4;
            return Err(Error::Mismatch(format!(
                "{rows} held-out rows can vouch for an accuracy of at most {most:.4}, not {share}"
            )));
        }
        if matches!(least, Least::Right(_)) && !self.vouches_for_answers() {
            return Err(Error::Mismatch(
                "this model file is from before the accuracy of answers was calibrated; train or export it again".into(),
            ));
        }
        let mut thresholds = [0.0].into_iter().chain(self.wrong.iter().copied());
        let lowest = thresholds.find(|&threshold| {
            is_kept(
                above(&self.wrong, threshold),
                self.promised(least, threshold),
            )
        });
        Ok(lowest.unwrap_or(1.0))
    }

    /// The held-out rows that the promise is about.
    fn promised(&self, least: Least, threshold: f32) -> f64 {
        match least {
            Least::NotWrong(_) => self.rows as f64,
            Least::Right(_) => above(&self.tops, threshold),
        }
    }

    /// What the promise costs the rows with these climbs. None without rows.
    pub fn coverage(&self, climbs: &[Climb], least: Least) -> Result<Option<Coverage>> {
        let threshold = self.threshold(least)?;
        let count = |counts: &dyn Fn(&Climb) -> bool| {
            climbs.iter().filter(|climb| counts(climb)).count() as f64
        };
        let (rows, labelled) = (climbs.len() as f64, count(&|climb| climb.is_labelled));
        let answered = count(&|climb| climb.is_labelled && climb.top > threshold);
        let wrong = count(&|climb| climb.is_labelled && climb.wrong > Some(threshold));
        let right_among = |rows: f64| (rows > 0.0).then(|| 1.0 - wrong / rows);

        // Both these rows and the held-out ones are a sample, and a group's rows go wrong together.
        let (share, among) = match least {
            Least::NotWrong(share) => (share, labelled),
            Least::Right(share) => (share, answered),
        };
        let variance = self.group_rows
            * share
            * (1.0 - share)
            * (among.recip() + self.promised(least, threshold).recip());
        Ok((rows > 0.0).then(|| Coverage {
            rows: climbs.len(),
            leaf: count(&|climb| climb.leaf > threshold) / rows,
            inner: count(&|climb| climb.leaf <= threshold && climb.top > threshold) / rows,
            unanswered: count(&|climb| climb.top <= threshold) / rows,
            not_wrong: right_among(labelled),
            right_among_answered: right_among(answered),
            falls_short: right_among(among)
                .is_some_and(|right| right < share - ERRORS_TO_FALL_SHORT * variance.sqrt()),
        }))
    }
}
