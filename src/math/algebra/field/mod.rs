//! Finite fields. A field is a cheap handle; its elements carry no field of their own.

mod construct;
mod conway;
mod embedding;
mod group;
mod prime;
mod subfield;
mod tables;
#[cfg(test)]
mod tests;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::Zero;

pub(crate) use embedding::Embedding;
pub(super) use prime::Prime;
pub(super) use tables::Tables;

use super::integers::{Factors, word};
use super::{Modulus, Poly, Vector};
use crate::math::{Control, Error, Result, Rng};

/// An element of some field, ordered as its integer is.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Elem {
    /// The element with this integer: any element of a prime field or a field with tables, and
    /// the constants of the other fields.
    Word(u64),
    /// A polynomial of positive degree in the generator, over the prime field.
    Wide(Arc<Poly>),
}

impl Elem {
    pub const ZERO: Self = Self::Word(0);
    pub const ONE: Self = Self::Word(1);

    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Word(0))
    }

    pub fn is_one(&self) -> bool {
        matches!(self, Self::Word(1))
    }

    /// The integer of an element of a prime field or of a field with tables.
    #[inline]
    pub fn word(&self) -> u64 {
        match self {
            Self::Word(word) => *word,
            Self::Wide(_) => unreachable!("only large extensions have wide elements"),
        }
    }
}

pub(super) enum Arithmetic {
    Prime,
    Tables(Tables),
    Wide(Modulus),
}

struct Core {
    prime: Prime,
    /// The prime field, for an extension.
    base: Option<Field>,
    size: BigUint,
    small_size: Option<u64>,
    /// The coefficients of the monic modulus, ascending.
    modulus: Vec<u64>,
    origin: construct::Origin,
    arithmetic: Arithmetic,
    group_order: OnceLock<Factors>,
}

struct Named {
    core: &'static Core,
    name: &'static str,
}

/// Fields are made once and live as long as the process, so threads share them for free.
/// Two fields are equal when their moduli are, whatever their generators are called.
#[derive(Clone, Copy)]
pub(crate) struct Field(&'static Named);

impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0.core, other.0.core)
    }
}

impl Eq for Field {}

impl Hash for Field {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.characteristic(), self.degree()).hash(state);
    }
}

impl Field {
    pub(super) fn arithmetic(self) -> &'static Arithmetic {
        &self.0.core.arithmetic
    }

    pub(super) fn residues(self) -> Prime {
        self.0.core.prime
    }

    /// The name of the generator.
    pub fn name(self) -> &'static str {
        self.0.name
    }

    pub fn characteristic(self) -> u64 {
        self.0.core.prime.0
    }

    pub fn degree(self) -> usize {
        self.0.core.modulus.len() - 1
    }

    pub fn size(self) -> &'static BigUint {
        &self.0.core.size
    }

    pub fn small_size(self) -> Option<u64> {
        self.0.core.small_size
    }

    pub fn is_prime(self) -> bool {
        self.0.core.base.is_none()
    }

    /// GF(p), or this field if it is prime.
    pub fn prime_field(self) -> Self {
        self.0.core.base.unwrap_or(self)
    }

    /// The minimal polynomial of the generator over the prime field.
    pub fn modulus(self) -> Poly {
        Poly::from_words(self.prime_field(), self.0.core.modulus.iter().copied())
    }

    /// The root of the modulus. It is primitive in every field with a Conway modulus.
    pub fn generator(self) -> Elem {
        match self.0.core.modulus[..] {
            [constant, _] => self.neg(&Elem::Word(constant)),
            _ => self.assemble(Poly::x(self.prime_field())),
        }
    }

    /// `a` as a polynomial in the generator, over the prime field.
    pub fn digits(self, a: &Elem) -> Poly {
        match a {
            Elem::Wide(digits) => (**digits).clone(),
            Elem::Word(word) => {
                let p = self.characteristic();
                let rests = std::iter::successors(Some(*word), |rest| Some(rest / p));
                Poly::from_words(self.prime_field(), rests.take_while(|&r| r > 0).map(|r| r % p))
            }
        }
    }

    /// The inverse of [`digits`](Self::digits), for a polynomial below the field's degree.
    pub fn assemble(self, digits: Poly) -> Elem {
        if digits.len() > 1 && matches!(self.arithmetic(), Arithmetic::Wide(_)) {
            return Elem::Wide(Arc::new(digits));
        }
        let p = self.characteristic();
        Elem::Word(digits.coefficients().iter().rev().fold(0, |sum, d| sum * p + d.word()))
    }

    /// The element whose base-p digits are those of `integer`. Fails unless it is below the size.
    pub fn element(self, integer: &BigUint) -> Result<Elem> {
        if integer >= self.size() {
            return Err(Error::undefined(format!("{self} has no element number {integer}"))
                .hint(format!("its elements are numbered from 0 to {}", self.size() - 1u32)));
        }
        let (mut rest, mut digits) = (integer.clone(), Vec::new());
        while !rest.is_zero() {
            digits.push(word::reduce(&rest, self.characteristic()));
            rest /= self.characteristic();
        }
        Ok(self.assemble(Poly::from_words(self.prime_field(), digits)))
    }

    /// The element numbered `integer`, which must be below the size.
    pub fn nth(self, integer: u64) -> Elem {
        match self.arithmetic() {
            Arithmetic::Wide(_) => self.assemble(self.digits(&Elem::Word(integer))),
            _ => Elem::Word(integer),
        }
    }

    /// The elements in order, as far as a word counts.
    pub fn elements(self) -> impl Iterator<Item = Elem> {
        (0..self.small_size().unwrap_or(u64::MAX)).map(move |i| self.nth(i))
    }

    pub fn to_integer(self, a: &Elem) -> BigUint {
        match a {
            Elem::Word(word) => BigUint::from(*word),
            Elem::Wide(digits) => (digits.coefficients().iter().rev())
                .fold(BigUint::zero(), |sum, d| sum * self.characteristic() + d.word()),
        }
    }

    /// The image of an integer.
    pub fn integer(self, n: &BigInt) -> Elem {
        Elem::Word(word::residue(n, self.characteristic()))
    }

    /// The image of a natural number.
    pub fn natural(self, n: u64) -> Elem {
        Elem::Word(n % self.characteristic())
    }

    pub fn minus_one(self) -> Elem {
        Elem::Word(self.characteristic() - 1)
    }

    pub fn random(self, rng: &mut Rng) -> Elem {
        match self.small_size() {
            Some(size) => self.nth(rng.below(size)),
            None => {
                self.assemble(Poly::new(Vector::random(self.prime_field(), self.degree(), rng)))
            }
        }
    }

    #[inline]
    pub fn add(self, a: &Elem, b: &Elem) -> Elem {
        match (self.arithmetic(), a, b) {
            (Arithmetic::Tables(tables), ..) => Elem::Word(tables.add(a.word(), b.word())),
            (_, Elem::Word(a), Elem::Word(b)) => Elem::Word(self.residues().add(*a, *b)),
            (_, Elem::Wide(a), Elem::Wide(b)) => self.assemble(a.add(b)),
            _ => self.assemble(self.digits(a).add(&self.digits(b))),
        }
    }

    #[inline]
    pub fn neg(self, a: &Elem) -> Elem {
        match a {
            _ if self.characteristic() == 2 => a.clone(),
            Elem::Word(a) if *a < self.characteristic() => Elem::Word(self.residues().neg(*a)),
            _ => self.mul(a, &self.minus_one()),
        }
    }

    #[inline]
    pub fn sub(self, a: &Elem, b: &Elem) -> Elem {
        self.add(a, &self.neg(b))
    }

    #[inline]
    pub fn mul(self, a: &Elem, b: &Elem) -> Elem {
        match (self.arithmetic(), a, b) {
            (Arithmetic::Tables(tables), ..) => Elem::Word(tables.mul(a.word(), b.word())),
            (_, Elem::Word(a), Elem::Word(b)) => Elem::Word(self.residues().mul(*a, *b)),
            (Arithmetic::Wide(modulus), Elem::Wide(a), Elem::Wide(b)) => {
                self.assemble(modulus.mul(a, b))
            }
            (_, Elem::Wide(wide), c) | (_, c, Elem::Wide(wide)) => self.assemble(wide.scale(c)),
        }
    }

    /// The inverse of an element known not to be zero.
    pub fn invert(self, a: &Elem) -> Elem {
        const NONZERO: &str = "a nonzero element has an inverse";
        match (self.arithmetic(), a) {
            (_, Elem::Word(1)) => Elem::ONE,
            (Arithmetic::Tables(tables), _) => Elem::Word(tables.invert(a.word())),
            (_, Elem::Word(a)) => {
                Elem::Word(word::inverse_mod(*a, self.characteristic()).expect(NONZERO))
            }
            (_, Elem::Wide(a)) => {
                self.assemble(a.inverse_mod(&self.modulus(), &Control::default()).expect(NONZERO))
            }
        }
    }

    /// Fails for zero.
    pub fn inv(self, a: &Elem) -> Result<Elem> {
        if a.is_zero() {
            let p = self.characteristic();
            return Err(Error::undefined(format!("division by zero in {self}"))
                .hint(format!("every multiple of {p} is zero in this field")));
        }
        Ok(self.invert(a))
    }

    /// Fails when `b` is zero.
    pub fn div(self, a: &Elem, b: &Elem) -> Result<Elem> {
        Ok(self.mul(a, &self.inv(b)?))
    }

    /// Fails for a negative power of zero.
    pub fn pow(self, a: &Elem, exponent: &BigInt) -> Result<Elem> {
        let base = if exponent.sign() == Sign::Minus { self.inv(a)? } else { a.clone() };
        Ok(self.pow_big(&base, exponent.magnitude()))
    }

    pub fn pow_big(self, a: &Elem, exponent: &BigUint) -> Elem {
        if a.is_zero() {
            return Elem::Word(exponent.is_zero().into());
        }
        let exponent = exponent.mod_floor(&(self.size() - 1u32));
        self.ladder(a, exponent.bits(), |bit| exponent.bit(bit))
    }

    pub fn power(self, a: &Elem, exponent: u64) -> Elem {
        let bits = u64::BITS - exponent.leading_zeros();
        self.ladder(a, bits.into(), |bit| exponent >> bit & 1 == 1)
    }

    fn ladder(self, a: &Elem, bits: u64, is_set: impl Fn(u64) -> bool) -> Elem {
        (0..bits).rev().fold(Elem::ONE, |power, bit| {
            let square = self.mul(&power, &power);
            if is_set(bit) { self.mul(&square, a) } else { square }
        })
    }

    /// a^(p^times).
    pub fn frobenius(self, a: &Elem, times: usize) -> Elem {
        (0..times % self.degree()).fold(a.clone(), |a, _| self.power(&a, self.characteristic()))
    }

    /// The logarithm that `a` is printed with, where it is printed as a power of the generator.
    pub fn printed_log(self, a: &Elem) -> Option<u64> {
        match self.arithmetic() {
            Arithmetic::Tables(tables) if a.word() >= self.characteristic() => {
                (tables.primitive() == self.characteristic()).then(|| tables.log(a.word()))
            }
            _ => None,
        }
    }

    /// The printed form of an element.
    pub fn show(self, a: &Elem) -> String {
        match (a, self.printed_log(a)) {
            (Elem::Word(word), _) if *word < self.characteristic() => word.to_string(),
            (_, Some(1)) => self.name().to_owned(),
            (_, Some(log)) => format!("{}^{log}", self.name()),
            (_, None) => self.digits(a).show(self.name()),
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.small_size() {
            Some(size) if size < 100_000 || self.is_prime() => write!(f, "GF({size}")?,
            _ => write!(f, "GF({}^{}", self.characteristic(), self.degree())?,
        }
        if !self.is_standard() {
            write!(f, ", {}", self.modulus().show(self.name()))?;
        } else if self.name() != construct::DEFAULT_NAME {
            write!(f, ", {}", self.name())?;
        }
        f.write_str(")")
    }
}

impl fmt::Debug for Field {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
