//! Built-ins for exchanging codes with other tools.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
