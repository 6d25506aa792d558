//! Built-ins for equivalence and automorphisms.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
