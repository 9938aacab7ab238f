//! What JavaScript can call to train, which only translates, and to paint what `nhsvm-figure` lays out.

mod assessment;
mod figures;
mod graph;
mod jobs;
mod paint;
mod scene_job;
mod scenes;
mod workings;
