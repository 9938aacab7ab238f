//! The files of one import.

use crate::common::{Error, Result, Source};
use crate::reading::{Holds, Limits, ReadOptions, decision};

/// The files of one import. A taxonomy alone is enough, and so is data whose labels are paths.
#[derive(Clone, Copy, Debug, Default)]
pub struct Sources<'a> {
    /// The labelled rows.
    pub data: Option<Source<'a>>,
    /// The taxonomy that the labels refer to.
    pub taxonomy: Option<Source<'a>>,
    /// Rows to test on, with the same columns.
    pub test: Option<Source<'a>>,
}

/// The files that a user hands over.
#[derive(Clone, Copy, Debug, Default)]
pub struct Files<'a> {
    /// A file of `data` that comes alone may prove to be a taxonomy.
    pub sources: Sources<'a>,
    /// Names for the taxonomy's ids.
    pub names: Option<Source<'a>>,
}

impl Files<'_> {
    /// The same, with a lone file of data as the taxonomy if that is what it holds.
    pub(crate) fn placed(mut self, options: &ReadOptions, limits: &Limits) -> Result<Self> {
        if let Sources {
            data: Some(lone),
            taxonomy: None,
            test: None,
        } = self.sources
            && decision::decide(lone, options, limits)? == Holds::Taxonomy
        {
            (self.sources.data, self.sources.taxonomy) = (None, Some(lone));
        }
        Ok(self)
    }

    /// A question about a lone file of rows, with any taxonomy that it could be instead.
    pub(crate) fn widened(&self, error: Error, options: &ReadOptions, limits: &Limits) -> Error {
        match self.sources {
            Sources {
                data: Some(lone),
                taxonomy: None,
                test: None,
            } => decision::offer_codes(error, lone, options, limits),
            _ => error,
        }
    }
}
