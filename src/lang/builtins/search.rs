//! Built-ins for searches on all threads.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
