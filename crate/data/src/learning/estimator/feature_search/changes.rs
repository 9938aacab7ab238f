//! The changes to the features that tuning tries, and in what order.

use nhsvm::Dataset;

use crate::features::{Features, Kernel, Preprocessor, TextFeatures};
use crate::learning::data::class_texts;

const GAMMAS: [f64; 7] = [0.1, 0.3, Features::DEFAULT_GAMMA, 3.0, 10.0, 30.0, 100.0];
/// The place of the default among those.
const USUAL: usize = 2;
/// Among so few measurements, a sharper kernel can win where the usual one did not.
const FEW_MEASUREMENTS: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Change {
    Intercept,
    ClassNames,
    Ngrams,
    /// A place in [`GAMMAS`].
    Gamma(usize),
}

impl Change {
    /// Those that `given` leaves open and the rows allow, from the last to be tried to the first.
    pub fn first(given: &Features, train: &Dataset, preprocessor: &Preprocessor) -> Vec<Self> {
        let mut changes = match (given.kernel, given.gamma) {
            (None, _) if !preprocessor.measurements().is_empty() => vec![Self::Gamma(USUAL)],
            (Some(Kernel::Rbf), None) => vec![Self::Gamma(USUAL - 1), Self::Gamma(USUAL + 1)],
            _ => Vec::new(),
        };
        if given.text_features.is_none() && preprocessor.has_text() {
            let has_words = class_texts(train.taxonomy())
                .iter()
                .any(|text| text.contains(char::is_alphabetic));
            changes.push(Self::Ngrams);
            changes.extend((!given.class_names && has_words).then_some(Self::ClassNames));
        }
        // Each leaf of a set is in or out by itself, so it needs a threshold of its own.
        if train.is_multi_label() && !preprocessor.has_constant() && *given != given.settled() {
            changes.push(Self::Intercept);
        }
        changes
    }

    pub fn applied(self, mut features: Features) -> Features {
        match self {
            Self::Intercept => features.intercept = true,
            Self::ClassNames => features.class_names = true,
            Self::Ngrams => features.text_features = Some(TextFeatures::Ngrams),
            Self::Gamma(place) => {
                (features.kernel, features.gamma) = (Some(Kernel::Rbf), Some(GAMMAS[place]))
            }
        }
        features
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
