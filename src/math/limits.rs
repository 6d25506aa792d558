//! Every limit on size. Each is checked before the memory is taken.

use std::fmt::Display;

use super::{Error, Result};

#[derive(Debug, Clone, Copy)]
pub(crate) struct Limit {
    /// What is limited, to follow "the limit on".
    pub name: &'static str,
    pub max: usize,
}

pub(crate) const NESTING: Limit = Limit { name: "nesting", max: 200 };
pub(crate) const RECURSION: Limit = Limit { name: "the depth of calls", max: 20_000 };
pub(crate) const STORED_DEPTH: Limit =
    Limit { name: "the nesting of a result in a journal", max: 50 };
pub(crate) const INTEGER_BITS: Limit = Limit { name: "the bits of an integer", max: 1 << 24 };
pub(crate) const PRIME_BITS: Limit = Limit { name: "the bits of a tested prime", max: 10_000 };
pub(crate) const LIST: Limit = Limit { name: "the items of a list", max: 1 << 24 };
pub(crate) const TEXT: Limit = Limit { name: "the bytes of a text", max: 1 << 28 };
pub(crate) const PASTED: Limit =
    Limit { name: "the words and signs of a pasted matrix", max: 1 << 23 };
pub(crate) const PLOT: Limit = Limit { name: "the points of a plot", max: 10_000 };
pub(crate) const PLOT_BITS: Limit = Limit { name: "the bits of a plotted number", max: 1 << 12 };
pub(crate) const SCRIPT: Limit = Limit { name: "the bytes of a script", max: 1 << 24 };
pub(crate) const DEGREE: Limit = Limit { name: "the degree of a polynomial", max: 1 << 23 };
pub(crate) const LENGTH: Limit = Limit { name: "the length of a code", max: 1 << 23 };
pub(crate) const FIELD_DEGREE: Limit = Limit { name: "the degree of a field", max: 10_000 };
pub(crate) const MATRIX_BYTES: Limit = Limit { name: "the bytes of a matrix", max: 1 << 28 };
pub(crate) const DISTRIBUTION_BYTES: Limit =
    Limit { name: "the bytes of a weight distribution", max: 1 << 30 };
pub(crate) const POLY_BYTES: Limit = Limit { name: "the bytes of a polynomial", max: 1 << 28 };
pub(crate) const FIELD_TABLES: Limit =
    Limit { name: "the bytes of all fields' tables", max: 1 << 30 };
pub(crate) const UNION: Limit =
    Limit { name: "the cosets times the intersections of a union of families", max: 1 << 26 };
pub(crate) const COUNTING_BYTES: Limit =
    Limit { name: "the bytes for counting the codes of one dimension", max: 1 << 29 };
pub(crate) const EQUIVALENCE_LENGTH: Limit =
    Limit { name: "the length of a code in a search for equivalence", max: 1 << 18 };
pub(crate) const EQUIVALENCE_BYTES: Limit =
    Limit { name: "the bytes of a search for equivalence", max: 1 << 29 };
pub(crate) const LOG_PRIME: Limit =
    Limit { name: "a prime factor of the group order in a logarithm", max: 1 << 44 };

impl Limit {
    /// Returns `size` if it is within the limit, and fails with the limit's name otherwise.
    pub fn check<T: TryInto<usize> + Display + Copy>(&self, size: T) -> Result<usize> {
        match size.try_into() {
            Ok(size) if size <= self.max => Ok(size),
            _ => Err(self.exceeded(size)),
        }
    }

    /// The error for a size beyond the limit.
    pub fn exceeded(&self, size: impl Display) -> Error {
        let Self { name, max } = self;
        Error::too_large(format!("too large: the limit on {name} is {max}, and this needs {size}"))
            .hint("check the sizes and exponents written here, or work with a smaller case")
    }
}
