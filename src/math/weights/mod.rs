//! Minimum distance and weight distributions.
