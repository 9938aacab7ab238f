//! What JavaScript can call to train. This crate translates, and decides nothing.

mod graph;
mod jobs;
mod scenes;
mod session;
mod workings;
