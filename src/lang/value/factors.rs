//! Factorizations, which iterate as pairs and compute as their product.

use std::fmt;

use num_bigint::{BigInt, BigUint};

use super::Value;
use crate::lang::Result;
use crate::math::Control;
use crate::math::algebra::{Factorization, Poly, integers};

pub(crate) enum Factors {
    Integer { is_negative: bool, primes: integers::Factors },
    Polynomial(Factorization),
}

impl Factors {
    pub fn len(&self) -> usize {
        match self {
            Self::Integer { primes, .. } => primes.len(),
            Self::Polynomial(f) => f.factors.len(),
        }
    }

    /// `[factor, exponent]`.
    pub fn pair(&self, index: usize) -> Value {
        Value::from(match self {
            Self::Integer { primes, .. } => {
                [Value::from(primes[index].0.clone()), primes[index].1.into()]
            }
            Self::Polynomial(f) => [f.factors[index].0.clone().into(), f.factors[index].1.into()],
        })
    }

    /// What was factored.
    pub fn product(&self, ctl: &Control) -> Result<Value> {
        match self {
            Self::Integer { is_negative, primes } => {
                let size = BigInt::from(primes.iter().map(|(p, e)| p.pow(*e)).product::<BigUint>());
                Ok(if *is_negative { -size } else { size }.into())
            }
            Self::Polynomial(Factorization { field, unit, factors }) => {
                let powers = factors.iter().map(|(f, e)| Ok(f.power(*e, ctl)?));
                Ok(Poly::product(*field, powers.collect::<Result<_>>()?, ctl)?.scale(unit).into())
            }
        }
    }
}

impl fmt::Display for Factors {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (is_negative, primes) = match self {
            Self::Polynomial(factors) => return factors.fmt(f),
            Self::Integer { is_negative, primes } => (*is_negative, primes),
        };
        let power =
            |(p, e): &(BigUint, u32)| if *e == 1 { p.to_string() } else { format!("{p}^{e}") };
        let product = primes.iter().map(power).collect::<Vec<_>>().join(" * ");
        let sign = if is_negative { "-" } else { "" };
        write!(f, "{sign}{}", if primes.is_empty() { "1" } else { &product })
    }
}
