//! Arithmetic mod a fixed polynomial.

use num_bigint::{BigInt, BigUint, Sign};

use super::Poly;
use crate::math::algebra::{Elem, Vector};
use crate::math::{Control, Result};

/// A nonzero polynomial, prepared for many divisions.
#[derive(Clone)]
pub(crate) struct Modulus {
    poly: Poly,
    method: Method,
    /// The most coefficients of a quotient that one round of the method finds.
    stride: usize,
}

#[derive(Clone)]
enum Method {
    Long,
    /// The terms below the leading one are far below it, and few or short: x^n is replaced by
    /// them, a block at a time.
    Fold {
        tail: Poly,
        lead_inverse: Elem,
    },
    /// Barrett's method, with x^(n + stride − 1) divided by the modulus.
    Barrett {
        inverse: Poly,
    },
}

impl Modulus {
    pub fn new(poly: &Poly) -> Self {
        Self::for_quotients(poly, poly.deg().max(1))
    }

    /// Prepares for quotients of about `len` coefficients.
    pub(super) fn for_quotients(poly: &Poly, len: usize) -> Self {
        let (field, n) = (poly.field(), poly.deg());
        let tail = poly.part(0..n);
        let gap = n - tail.deg();
        let is_light = tail.len() <= 64 || tail.0.weight() <= 8;
        let (method, stride) = if is_light && gap >= 16 && 2 * gap >= n {
            (Method::Fold { tail, lead_inverse: field.invert(&poly.leading()) }, gap)
        } else if n == 0 || Poly::suits_long_division(poly, len) {
            (Method::Long, 0)
        } else {
            let stride = len.min(n.max(1024));
            let inverse = poly.reversed(n + 1).series_inverse(stride).reversed(stride);
            (Method::Barrett { inverse }, stride)
        };
        Self { poly: poly.clone(), method, stride }
    }

    pub fn poly(&self) -> &Poly {
        &self.poly
    }

    pub fn divide(&self, f: &Poly) -> (Poly, Poly) {
        if let Method::Long = self.method {
            return f.long_division(&self.poly);
        }
        let mut quotient = Vector::zeros(f.field(), f.len().saturating_sub(self.poly.deg()));
        let rest = self.reduce_blocks(f.clone(), |shift, block| {
            quotient.add_scaled_at(shift, &block.0, &Elem::ONE);
        });
        (Poly(quotient), rest)
    }

    fn reduce_blocks(&self, mut rest: Poly, mut found: impl FnMut(usize, &Poly)) -> Poly {
        let (n, minus_one) = (self.poly.deg(), rest.field().minus_one());
        while rest.len() > n {
            let shift = (rest.len() - n).saturating_sub(self.stride);
            let top = || rest.part(shift + n..rest.len());
            let (block, multiple) = match &self.method {
                Method::Long => {
                    rest.reduce_by(&self.poly, |_, _| {});
                    break;
                }
                Method::Fold { tail, lead_inverse } => {
                    let block = top().scale(lead_inverse);
                    let multiple = tail.mul(&block);
                    (block, multiple)
                }
                Method::Barrett { inverse } => {
                    let top = top();
                    let block = top.mul(&inverse.part(self.stride - top.len()..self.stride));
                    let block = block.part(top.deg()..block.len());
                    let multiple = block.mul(&self.poly).part(0..n);
                    (block, multiple)
                }
            };
            rest.0.resize(shift + n);
            rest.add_scaled_at(shift, &multiple, &minus_one);
            found(shift, &block);
        }
        rest
    }

    pub fn reduce(&self, f: &Poly) -> Poly {
        self.reduce_blocks(f.clone(), |_, _| {})
    }

    pub fn mul(&self, a: &Poly, b: &Poly) -> Poly {
        self.reduce_blocks(a.mul(b), |_, _| {})
    }

    pub fn pow(&self, base: &Poly, exponent: &BigUint, ctl: &Control) -> Result<Poly> {
        let Some(top) = exponent.bits().checked_sub(1) else {
            return Ok(self.reduce(&Poly::one(base.field())));
        };
        let base = self.reduce(base);
        let mut power = base.clone();
        for bit in (0..top).rev() {
            ctl.check()?;
            power = self.mul(&power, &power);
            if exponent.bit(bit) {
                power = self.mul(&power, &base);
            }
        }
        Ok(power)
    }
}

impl Poly {
    /// Fails for a zero modulus, and for a negative power of a non-unit.
    pub fn pow_mod(&self, exponent: &BigInt, modulus: &Self, ctl: &Control) -> Result<Self> {
        let mut base = self.div_rem(modulus)?.1;
        if exponent.sign() == Sign::Minus {
            base = base.inverse_mod(modulus, ctl)?;
        }
        Modulus::new(modulus).pow(&base, exponent.magnitude(), ctl)
    }
}
