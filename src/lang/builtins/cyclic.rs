//! Built-ins for cyclic and constacyclic codes.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
