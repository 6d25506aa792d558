//! Maps between codes, and the search for them.
