//! Normalized hierarchical SVMs.
