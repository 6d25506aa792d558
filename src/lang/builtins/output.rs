//! Built-ins for output in other forms.

use super::Builtin;

pub(super) const BUILTINS: &[Builtin] = &[];
