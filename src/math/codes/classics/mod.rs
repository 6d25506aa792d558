//! The classical codes.

/// What a construction knows of its code that a decoder can use.
#[derive(Debug, Clone)]
pub(crate) struct Design;
