//! The built-in functions, one file for each area. They map arguments onto the mathematics.

mod arguments;
mod bounds;
mod call;
mod classics;
mod codes;
mod cosets;
mod cyclic;
mod decoding;
mod equivalence;
mod exchange;
mod explain;
mod families;
mod fields;
mod general;
mod integers;
mod lists;
mod maps;
mod matrices;
mod output;
mod plots;
mod polynomials;
mod quasi_twisted;
mod search;
mod weights;

pub(crate) use self::call::Call;
use super::{Result, Value};

/// All that there is to say about a built-in.
pub(crate) struct Builtin {
    /// As in `name(a, rest..., b = 1)`. A default is `none`, a boolean, an integer or a string.
    /// `rest...` takes the remaining unnamed arguments as a list.
    pub signature: &'static str,
    /// Whole sentences.
    pub help: &'static str,
    /// Source text that runs in an empty session and prints a result.
    pub example: &'static str,
    pub body: fn(&mut Call) -> Result<Value>,
}

impl Builtin {
    pub fn name(&self) -> &'static str {
        self.signature.split('(').next().unwrap_or_default()
    }
}

pub(crate) const AREAS: &[(&str, &[Builtin])] = &[
    ("general", general::BUILTINS),
    ("lists", lists::BUILTINS),
    ("integers", integers::BUILTINS),
    ("fields", fields::BUILTINS),
    ("polynomials", polynomials::BUILTINS),
    ("matrices", matrices::BUILTINS),
    ("cosets", cosets::BUILTINS),
    ("codes", codes::BUILTINS),
    ("cyclic", cyclic::BUILTINS),
    ("weights", weights::BUILTINS),
    ("maps", maps::BUILTINS),
    ("families", families::BUILTINS),
    ("explanations", explain::BUILTINS),
    ("quasi_twisted", quasi_twisted::BUILTINS),
    ("equivalence", equivalence::BUILTINS),
    ("classics", classics::BUILTINS),
    ("decoding", decoding::BUILTINS),
    ("bounds", bounds::BUILTINS),
    ("search", search::BUILTINS),
    ("output", output::BUILTINS),
    ("exchange", exchange::BUILTINS),
];
