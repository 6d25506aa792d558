//! Built-ins for families of codes.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
