//! Built-ins for the classical codes and their decoders.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
