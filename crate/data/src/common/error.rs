//! Why a file was refused, where, and which answer would let it through.

use std::fmt;

use serde::Serialize;

/// A refused input.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    kind: ErrorKind,
    file: Option<String>,
    line: Option<usize>,
    cause: String,
    choices: Vec<Choice>,
}

/// What sort of thing went wrong, for a program to act on. The message is for people, and may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum ErrorKind {
    /// One of [`Error::choices`] would let the file through.
    Question,
    /// The file is in no form that can be read, or breaks the rules of its form.
    Unreadable,
    /// A setting or option is out of its range, or does not suit the data.
    Setting,
    /// The taxonomy is empty, has a cycle or repeats an id.
    Taxonomy,
    /// The rows cannot be learned from, or do not suit the model.
    Rows,
    /// The input is beyond a limit.
    TooLarge,
    /// A model file, a scene file or stored data is not as it was written.
    Damaged,
    /// One of those comes from a later release.
    Newer,
    /// The model has no probabilities.
    NotCalibrated,
    /// A numerical routine gave up.
    Numerical,
}

impl ErrorKind {
    pub(crate) fn because(self, cause: impl Into<String>) -> Error {
        Error {
            kind: self,
            file: None,
            line: None,
            cause: cause.into(),
            choices: Vec::new(),
        }
    }
}

/// A value, or the reason why the input was refused.
pub type Result<T> = std::result::Result<T, Error>;

/// One way to settle what a reader cannot decide.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Choice {
    /// The reading option to set.
    #[cfg_attr(feature = "typescript", tsify(type = "keyof ReadOptions"))]
    pub option: &'static str,
    /// What to set it to; empty for a switch.
    pub value: String,
    /// What that means for this file.
    pub meaning: String,
}

impl Error {
    pub(crate) fn newer(what: &str, version: u64, known: u64) -> Self {
        ErrorKind::Newer.because(format!("this {what} has format version {version}, and this release reads up to version {known}; open it with a newer NHSVM Explorer"
        ))
    }

    /// Places the error on a line, unless it has one.
    pub(crate) fn at(mut self, line: usize) -> Self {
        self.line.get_or_insert(line);
        self
    }

    /// Places the error in a file, unless it has one.
    pub(crate) fn in_file(mut self, name: &str) -> Self {
        self.file.get_or_insert_with(|| name.into());
        self
    }

    pub(crate) fn offer(
        mut self,
        option: &'static str,
        value: impl Into<String>,
        meaning: impl Into<String>,
    ) -> Self {
        self.choices.push(Choice {
            option,
            value: value.into(),
            meaning: meaning.into(),
        });
        self
    }

    /// For rows in memory, whose caller has no options to set.
    pub(crate) fn without_choices(self) -> Self {
        Self {
            kind: ErrorKind::Rows,
            choices: Vec::new(),
            ..self
        }
    }

    /// What sort of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        if self.choices.is_empty() {
            self.kind
        } else {
            ErrorKind::Question
        }
    }

    /// The name of the file at fault, if one is.
    pub fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }

    /// The line at fault, from 1, if one is.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The options that would let the file through, likeliest first; often none.
    pub fn choices(&self) -> &[Choice] {
        &self.choices
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(formatter, "{file}, line {line}: ")?,
            (Some(file), None) => write!(formatter, "{file}: ")?,
            (None, Some(line)) => write!(formatter, "line {line}: ")?,
            (None, None) => {}
        }
        formatter.write_str(&self.cause)
    }
}

impl std::error::Error for Error {}

impl From<nhsvm::Error> for Error {
    fn from(error: nhsvm::Error) -> Self {
        let kind = match error {
            nhsvm::Error::EmptyTaxonomy
            | nhsvm::Error::RepeatedId(_)
            | nhsvm::Error::Cycle(_)
            | nhsvm::Error::Edit(_) => ErrorKind::Taxonomy,
            nhsvm::Error::Setting { .. } => ErrorKind::Setting,
            nhsvm::Error::Numerical(_) => ErrorKind::Numerical,
            _ => ErrorKind::Rows,
        };
        kind.because(error.to_string())
    }
}
