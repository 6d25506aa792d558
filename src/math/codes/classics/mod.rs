//! The classical codes, the codes derived from a given one, and the bounds on all codes.

mod alternant;
pub(crate) mod bounds;
mod derived;
mod grs;
mod named;
mod subfield;
#[cfg(test)]
pub(super) mod tests;

pub(crate) use alternant::Alternant;
pub(crate) use grs::grs;
pub(crate) use named::{bch, reed_muller, reed_solomon};

/// What a construction knows of its code that a decoder can use.
#[derive(Debug, Clone)]
pub(crate) enum Design {
    /// The cyclic code has `count` consecutive zeros, from the exponent `first` on.
    Bch {
        first: u64,
        count: usize,
    },
    /// The code was made from these checks.
    Alternant(Alternant),
    /// The code satisfies these checks, which came from the code that it was derived from.
    Inherited(Alternant),
    ReedMuller {
        order: usize,
    },
}

impl Design {
    /// The designed distance, which no nonzero word of a code of this length falls below.
    pub fn distance(&self, length: usize) -> usize {
        match self {
            Self::Bch { count, .. } => count + 1,
            Self::Alternant(checks) | Self::Inherited(checks) => checks.count + 1,
            Self::ReedMuller { order } => length >> order,
        }
    }
}
