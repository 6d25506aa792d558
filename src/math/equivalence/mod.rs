//! Maps between codes, and the search for them.

mod isometry;
mod map;

pub(crate) use isometry::Isometry;
pub(crate) use map::Map;
