//! Built-ins for weights and distances.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
