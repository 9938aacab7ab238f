//! The features that tuning starts from, the changes to them that it tries, and in what order.

use crate::features::{Features, Kernel, TextFeatures};
use crate::learning::Prepared;
use crate::learning::data::class_texts;

const GAMMAS: [f64; 7] = [0.1, 0.3, Features::DEFAULT_GAMMA, 3.0, 10.0, 30.0, 100.0];
/// The place of the default among those.
const USUAL: usize = 2;
/// Among so few measurements, a sharper kernel can win where the usual one did not.
const FEW_MEASUREMENTS: usize = 8;
/// With more rows a class than this, one more cannot do enough harm to be worth a trial.
const MANY_ROWS_A_CLASS: usize = 50;

/// What usually helps, wherever `given` leaves it open.
pub(super) fn usual(given: &Features, rows: &Prepared) -> Features {
    let mut features = *given;
    if given.text_features.is_none() && rows.preprocessor.has_text() {
        let names = class_texts(rows.train.taxonomy());
        features.text_features = Some(TextFeatures::Ngrams);
        features.class_names |= names.iter().any(|name| name.contains(char::is_alphabetic));
    }
    // Each leaf of a set is in or out by itself, so it needs a threshold of its own.
    features.intercept |= rows.train.is_multi_label()
        && !rows.preprocessor.has_constant()
        && *given != given.settled();
    features
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Change {
    NoIntercept,
    NoClassNames,
    NoNgrams,
    /// A place in [`GAMMAS`].
    Gamma(usize),
}

impl Change {
    /// Those to try on `rows`, which have the features of the start; from the last to the first.
    pub fn first(given: &Features, rows: &Prepared) -> Vec<Self> {
        let mut changes = match (given.kernel, given.gamma) {
            (None, _) if !rows.preprocessor.measurements().is_empty() => vec![Self::Gamma(USUAL)],
            (Some(Kernel::Rbf), None) => vec![Self::Gamma(USUAL - 1), Self::Gamma(USUAL + 1)],
            _ => Vec::new(),
        };
        let start = rows.features;
        let has_few_rows =
            rows.train.len() <= MANY_ROWS_A_CLASS * rows.train.taxonomy().leaves().len();
        changes.extend(
            (start.class_names && !given.class_names && has_few_rows).then_some(Self::NoClassNames),
        );
        changes.extend((start.has_ngrams() && !given.has_ngrams()).then_some(Self::NoNgrams));
        changes.extend((start.intercept && !given.intercept).then_some(Self::NoIntercept));
        changes
    }

    pub fn applied(self, mut features: Features) -> Features {
        match self {
            Self::NoIntercept => features.intercept = false,
            Self::NoClassNames => features.class_names = false,
            Self::NoNgrams => features.text_features = None,
            Self::Gamma(place) => {
                (features.kernel, features.gamma) = (Some(Kernel::Rbf), Some(GAMMAS[place]))
            }
        }
        features
    }

    /// The standard errors by which it must lead. Giving up what usually helps takes more.
    pub fn errors_to_win(self) -> f64 {
        if matches!(self, Self::Gamma(_)) {
            1.5
        } else {
            2.0
        }
    }

    /// Goes outward from the usual γ for as long as that wins. `rival` is what this was set against.
    pub fn follow_up(
        self,
        won: bool,
        rival: Features,
        measurements: usize,
        waiting: &mut Vec<Self>,
    ) {
        let Self::Gamma(place) = self else {
            return;
        };
        let has_hope =
            rival.rbf_gamma().is_none() && measurements <= FEW_MEASUREMENTS && place <= USUAL + 1;
        if won && place > USUAL {
            waiting.retain(|&change| change != Self::Gamma(USUAL - 1));
        }
        if won && (1..=USUAL).contains(&place) {
            waiting.push(Self::Gamma(place - 1));
        }
        if (won || has_hope) && (USUAL..GAMMAS.len() - 1).contains(&place) {
            waiting.push(Self::Gamma(place + 1));
        }
    }
}
