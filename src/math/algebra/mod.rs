//! Integers, finite fields, and the vectors, polynomials and matrices over them.

mod cosets;
mod field;
pub(crate) mod integers;
mod matrix;
mod poly;
mod spectrum;
#[cfg(test)]
pub(crate) mod testing;
mod vector;

pub(crate) use cosets::Cosets;
pub(crate) use field::{Elem, Embedding, Field};
pub(crate) use matrix::Matrix;
pub(crate) use poly::{Factorization, Modulus, Poly};
pub(crate) use spectrum::Spectrum;
pub(crate) use vector::Vector;
