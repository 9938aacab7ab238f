//! The `nhsvm` binary, run as a script would run it.

mod commands;
mod confidence;
mod faults;
mod reference;
mod released;
mod support;
mod trouble;
