//! What each column of a table is for.

mod assign;
mod indicators;
mod label;
pub(super) mod levels;
mod others;
mod restating;
pub(super) mod role;
mod signs;

pub(crate) use assign::Roles;
pub(crate) use indicators::are_indicators;
pub(crate) use signs::RowSigns;
