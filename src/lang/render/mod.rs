//! From values to the forms in which they are shown.

pub(crate) mod text;
