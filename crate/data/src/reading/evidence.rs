//! How strongly a file speaks for one way of reading it.

/// A form that has none is not listed at all. The strongest wins, and a tie is a question.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Evidence {
    /// It could be read so, but only if the user says so.
    Doubtful,
    /// Its shape fits, and nothing speaks against it.
    Possible,
    /// Its contents show it, in ways that would hardly arise by chance.
    Shown,
    /// Its headings say so, and its contents agree.
    Declared,
}
