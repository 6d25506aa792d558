//! Built-ins for linear codes.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
