//! One model trained on rows in memory, for the npm package's JavaScript API. It is a module of
//! its own so that neither the page nor the package carries the other's code.

mod classifier;
mod fit;
mod taxonomy;
