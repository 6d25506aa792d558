//! The constructions and bounds against their definitions.
