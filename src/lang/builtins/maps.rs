//! Built-ins for maps between codes.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
