//! Built-ins for bounds on the distance.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
