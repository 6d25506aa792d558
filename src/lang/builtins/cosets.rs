//! Built-ins for cyclotomic cosets.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
