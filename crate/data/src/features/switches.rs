//! The richer kinds of features, which an estimator is given or chooses by tuning.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::common::{ErrorKind, Result};

/// What a model is given beyond words and scaled numbers. What is left unset is plain, or is tuned.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::Args))]
#[non_exhaustive]
pub struct Features {
    /// What text is cut into [default: words; tuning starts from ngrams and class names]
    #[cfg_attr(feature = "flags", arg(long, value_name = "KIND"))]
    pub text_features: Option<TextFeatures>,
    /// Train on each class's name and path as one more row, so that a class needs few rows or none
    #[cfg_attr(feature = "flags", arg(long))]
    pub class_names: bool,
    /// Add a constant feature where there is none, as with text or --raw, so that a class can be likely whatever the row. Tuning tries it for label sets
    #[cfg_attr(feature = "flags", arg(long))]
    pub intercept: bool,
    /// The shape of the borders among numbers [default: linear; tuning also tries rbf]
    #[cfg_attr(feature = "flags", arg(long, value_name = "KIND"))]
    pub kernel: Option<Kernel>,
    /// How sharply the RBF kernel can bend: its γ times the columns' total variance [default: 1, or tuned]
    #[cfg_attr(
        feature = "flags",
        arg(long, value_name = "X", allow_negative_numbers = true)
    )]
    pub gamma: Option<f64>,
    /// Leave out the words and categories that fewer than N training rows have, so that the model file reveals less of them
    #[cfg_attr(feature = "flags", arg(long, value_name = "N"))]
    pub min_word_rows: Option<u32>,
}

/// What text is cut into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum TextFeatures {
    /// Single words
    Words,
    /// Words, word pairs, and runs of 2 to 5 characters, which also serve misspellings and scripts without spaces
    Ngrams,
}

/// The shape of the borders among numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[cfg_attr(feature = "flags", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Kernel {
    /// Straight borders
    Linear,
    /// Curved borders, from Nyström features of the RBF kernel
    Rbf,
}
impl Features {
    /// The kernel's γ, unless it is given.
    pub const DEFAULT_GAMMA: f64 = 1.0;

    pub(crate) fn has_ngrams(&self) -> bool {
        self.text_features == Some(TextFeatures::Ngrams)
    }

    /// That of the RBF kernel, if there is one.
    pub fn rbf_gamma(&self) -> Option<f64> {
        (self.kernel == Some(Kernel::Rbf)).then(|| self.gamma.unwrap_or(Self::DEFAULT_GAMMA))
    }

    /// The same features, with nothing left for tuning to choose.
    pub fn settled(&self) -> Self {
        Self {
            text_features: Some(self.text_features.unwrap_or(TextFeatures::Words)),
            kernel: Some(self.kernel.unwrap_or(Kernel::Linear)),
            gamma: self.rbf_gamma(),
            ..*self
        }
    }

    /// The same without those that are made of text.
    pub fn without_text(&self) -> Self {
        Self {
            text_features: None,
            class_names: false,
            ..*self
        }
    }

    /// Refuses those that are made of text, for rows that have none.
    pub(crate) fn check_without_text(&self) -> Result<()> {
        let wanted = match (self.has_ngrams(), self.class_names) {
            (true, _) => "n-grams",
            (_, true) => "class names",
            _ => return Ok(()),
        };
        Err(ErrorKind::Setting
            .because(format!("{wanted} need a column of text, and there is none")))
    }

    /// The same with straight borders.
    pub fn without_kernel(&self) -> Self {
        Self {
            kernel: None,
            gamma: None,
            ..*self
        }
    }

    /// Refuses a γ that is out of its range, or has no kernel.
    pub fn check(&self) -> Result<()> {
        match self.gamma {
            Some(gamma) if !(1e-3..=1e3).contains(&gamma) => Err(ErrorKind::Setting.because(
                format!("the kernel's γ must be from 0.001 to 1000, not {gamma}"),
            )),
            Some(_) if self.kernel != Some(Kernel::Rbf) => Err(ErrorKind::Setting
                .because("γ is a setting of the RBF kernel, so the kernel must be rbf")),
            _ => Ok(()),
        }
    }

    /// The command-line flags that ask for them.
    pub fn flags(&self) -> Vec<String> {
        let flags = [
            self.has_ngrams().then(|| "--text-features ngrams".into()),
            self.class_names.then(|| "--class-names".into()),
            self.intercept.then(|| "--intercept".into()),
            self.rbf_gamma()
                .map(|gamma| format!("--kernel rbf --gamma {gamma}")),
            self.min_word_rows
                .map(|rows| format!("--min-word-rows {rows}")),
        ];
        flags.into_iter().flatten().collect()
    }
}

/// In a few words, such as "n-grams and class names".
impl fmt::Display for Features {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            self.has_ngrams().then(|| "n-grams".into()),
            self.class_names.then(|| "class names".into()),
            self.intercept.then(|| "an intercept".into()),
            self.rbf_gamma()
                .map(|gamma| format!("an RBF kernel with γ = {gamma}")),
            self.min_word_rows
                .map(|rows| format!("only the words in {rows} rows or more")),
        ];
        match &Vec::from_iter(parts.into_iter().flatten())[..] {
            [] => formatter.write_str("plain features"),
            [only] => formatter.write_str(only),
            [others @ .., last] => write!(formatter, "{} and {last}", others.join(", ")),
        }
    }
}
