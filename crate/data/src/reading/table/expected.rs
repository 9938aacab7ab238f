//! What is known of a file of rows before it is read.

use std::collections::HashSet;

#[derive(Default)]
pub(crate) struct Expected<'a> {
    /// The columns that the training data has.
    pub(crate) names: HashSet<&'a str>,
    /// Whether its features were settled by an earlier file.
    pub(crate) is_follower: bool,
    /// Whether each row gets a prediction, so that none may be dropped, not even a blank one.
    pub(crate) keeps_every_row: bool,
    /// Whether a name is that of a node, if there is a taxonomy.
    pub(crate) is_class: Option<&'a dyn Fn(&str) -> bool>,
}
