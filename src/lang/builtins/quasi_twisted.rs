//! Built-ins for quasi-twisted codes.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
