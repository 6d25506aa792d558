//! Which root of unity is the standard one. Users' defining sets depend on these rules.

use num_integer::Integer;

use super::Spectrum;
use crate::math::algebra::integers::word;
use crate::math::algebra::{Elem, Field, Modulus, Poly, Vector};
use crate::math::{Control, Result, Rng};

impl Spectrum {
    /// The minimal polynomial over `field` of the standard primitive n-th root of unity, for n
    /// prime to p. Fails when there is no Conway polynomial and n passes the limit on lengths.
    pub fn standard_root_polynomial(field: Field, n: u64, ctl: &Control) -> Result<Poly> {
        let (p, standard) = (field.characteristic(), field.to_standard());
        let degree = word::order(word::reduce(field.size(), n), n) as usize;
        let splitting_degree = degree.saturating_mul(field.degree());
        let root = if Field::has_conway(p, splitting_degree) {
            let splitting = Field::extension(p, splitting_degree, ctl)?;
            let xi = splitting.pow_big(&splitting.generator(), &((splitting.size() - 1u32) / n));
            splitting.minimal_polynomial(&xi, standard, ctl)?
        } else {
            let over_prime = Self::build(standard.prime_field(), n as usize, &Elem::ONE, ctl)?;
            let primitive = over_prime.unlabelled_factors(|leader| leader.gcd(&n) == 1, ctl)?;
            let least = primitive.into_iter().min().expect("a cyclotomic polynomial has a factor");
            // Its factors over the field are one factor's conjugates over the prime field.
            let one = split_off(least.over(standard, ctl)?, degree, n as usize, &Elem::ONE, ctl)?;
            let conjugate = |f: &Poly| Some(f.map(standard, |c| standard.frobenius(c, 1)));
            let conjugates = std::iter::successors(Some(one), conjugate);
            conjugates.take(least.deg() / degree).min().expect("there is at least one")
        };
        root.over(field, ctl)
    }

    /// The minimal polynomial of δ: the least power of the standard root with δ^n = λ that is
    /// primitive.
    pub(super) fn root_polynomial(&self, ctl: &Control) -> Result<Poly> {
        let (field, r, order) = (self.field, self.cosets.step(), self.cosets.modulus());
        let standard = Self::standard_root_polynomial(field, order, ctl)?;
        if r == 1 {
            return Ok(standard);
        }
        let ring = Modulus::new(&standard);
        let power = |k: u64| ring.pow(&Poly::x(field), &k.into(), ctl);
        let base = power(self.length as u64)?.coefficient(0);
        let log = field.log_to_base(&self.constant, &base, ctl)?.expect("both have order r");
        let mut exponent = word::reduce(&log, r);
        while exponent.gcd(&order) != 1 {
            exponent += r;
        }
        let mu = power(self.simple_length() as u64)?.coefficient(0);
        super::Sequence::new(&standard, self.simple_length(), mu).decimate(
            exponent,
            standard.deg(),
            ctl,
        )
    }

    /// The minimal polynomial of some root of x^n − λ of the greatest order.
    pub(super) fn any_root_polynomial(&self, ctl: &Control) -> Result<Poly> {
        let (n, mu) = (self.simple_length(), self.simple_constant());
        let primitive = Poly::primitive_part(self.field, n, self.cosets.step(), &mu, ctl)?;
        let degree = self.cosets.sizes()[self.cosets.index_of(1 % self.cosets.modulus())];
        split_off(primitive, degree, n, &mu, ctl)
    }
}

/// One factor of `f`, a divisor of x^n − μ whose factors all have this degree.
fn split_off(f: Poly, degree: usize, n: usize, mu: &Elem, ctl: &Control) -> Result<Poly> {
    let (mut ring, mut rng) = (Modulus::new(&f), Rng::new(0));
    while ring.poly().deg() > degree {
        let part = ring.split(&ring.reduce(&coset_sums(f.field(), n, mu, &mut rng)), ctl)?;
        ring = ring.smaller_side(&part);
    }
    Ok(ring.poly().clone())
}

/// A random polynomial that is its own q-th power mod x^n − μ, and so a constant mod each factor.
fn coset_sums(field: Field, n: usize, mu: &Elem, rng: &mut Rng) -> Poly {
    // x^(i q) = μ^⌊i q / n⌋ x^(i q mod n), so each orbit of exponents has one free coefficient,
    // unless the powers of μ around it do not multiply to 1.
    let q = word::reduce(field.size(), n as u64) as usize;
    let lap = field.pow_big(mu, &(field.size() / n));
    let (mut sums, mut seen) = (Vector::zeros(field, n), vec![false; n]);
    let mut orbit = Vec::new();
    for start in 0..n {
        if seen[start] {
            continue;
        }
        let (mut i, mut c) = (start, field.random(rng));
        while !std::mem::replace(&mut seen[i], true) {
            orbit.push((i, c.clone()));
            if !mu.is_one() {
                let carried =
                    field.mul(&field.power(&lap, i as u64), &field.power(mu, (i * q / n) as u64));
                c = field.mul(&c, &carried);
            }
            i = i * q % n;
        }
        if c == orbit[0].1 {
            orbit.iter().for_each(|(i, c)| sums.set(*i, c.clone()));
        }
        orbit.clear();
    }
    Poly::new(sums)
}
