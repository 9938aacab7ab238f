//! What JavaScript can call to train. This crate translates, and decides nothing.

mod convert;
mod scenes;
mod session;
