//! Minimum distance and weight distributions.

use std::sync::OnceLock;

/// What a code remembers of its weights.
#[derive(Debug, Default)]
pub(crate) struct Known {
    distance: OnceLock<usize>,
}
