//! Splitting a product of factors of one degree, by the method of Cantor and Zassenhaus.

use crate::math::algebra::{Elem, Field, Modulus, Poly, Vector};
use crate::math::{Control, Result, Rng};

/// The factors of the monic, square-free `f`, all of which have this degree.
pub(super) fn factors(f: &Poly, degree: usize, rng: &mut Rng, ctl: &Control) -> Result<Vec<Poly>> {
    if f.deg() <= degree {
        return Ok(if f.is_one() { Vec::new() } else { vec![f.clone()] });
    }
    let mut found = Vec::new();
    let mut pending = vec![(f.clone(), Modulus::new(f).frobenius_of_x(ctl)?)];
    while let Some((f, image)) = pending.pop() {
        if f.deg() == degree {
            found.push(f);
            continue;
        }
        let ring = Modulus::new(&f);
        let image = ring.reduce(&image);
        let random = Poly::new(Vector::random(f.field(), f.deg(), rng));
        let [_, trace] = ring.orbit(&image, &random, degree, ctl)?;
        let part = ring.split(&trace, ctl)?;
        let parts = [f.quotient(&part), part].into_iter().filter(|part| !part.is_one());
        pending.extend(parts.map(|part| (part, image.clone())));
    }
    Ok(found)
}

impl Modulus {
    /// About half of the modulus, given a random `a` that is a constant mod each factor.
    pub(in crate::math::algebra) fn split(&self, a: &Poly, ctl: &Control) -> Result<Poly> {
        self.split_over(a, a.field(), ctl)
    }

    /// The same, where the constants lie in the subfield `values`.
    fn split_over(&self, a: &Poly, values: Field, ctl: &Control) -> Result<Poly> {
        let test = if values.characteristic() == 2 {
            let (mut sum, mut square) = (a.clone(), a.clone());
            for _ in 1..values.degree() {
                ctl.check()?;
                square = self.mul(&square, &square);
                sum = sum.add(&square);
            }
            sum
        } else {
            self.pow(a, &(values.size() >> 1), ctl)?.sub(&Poly::one(a.field()))
        };
        self.poly().gcd(&test, ctl)
    }

    /// The smaller side of a split by `part`, or the modulus itself if nothing was split off.
    pub(in crate::math::algebra) fn smaller_side(self, part: &Poly) -> Self {
        let n = self.poly().deg();
        match part.deg() {
            degree if degree == 0 || degree == n => self,
            degree if 2 * degree <= n => Self::new(part),
            _ => Self::new(&self.poly().quotient(part)),
        }
    }
}

impl Poly {
    /// The least root of this irreducible polynomial in an extension where it splits.
    pub fn least_root_in(&self, field: Field, ctl: &Control) -> Result<Elem> {
        // The product of its distinct conjugates is irreducible over the prime field.
        let (base, first) = (self.field(), self.monic());
        let conjugate =
            |f: &Self| Some(f.map(base, |c| base.frobenius(c, 1))).filter(|f| *f != first);
        let conjugates = std::iter::successors(Some(first.clone()), conjugate).collect();
        let over_prime = Self::product(base, conjugates, ctl)?.over(base.prime_field(), ctl)?;
        let lifted = self.over(field, ctl)?;
        let mut roots = over_prime.conjugate_roots(field, ctl)?.into_iter();
        Ok(roots.find(|root| lifted.evaluate(root).is_zero()).expect("it divides that product"))
    }

    /// All roots, in order, for a polynomial such as `root_in` takes.
    pub(in crate::math::algebra) fn conjugate_roots(
        &self,
        field: Field,
        ctl: &Control,
    ) -> Result<Vec<Elem>> {
        let conjugates =
            std::iter::successors(Some(self.root_in(field, ctl)?), |a| Some(field.frobenius(a, 1)));
        let mut roots: Vec<Elem> = conjugates.take(self.deg()).collect();
        roots.sort();
        Ok(roots)
    }

    /// One root in `field` of this monic irreducible polynomial over its prime field, whose
    /// degree must divide the field's.
    fn root_in(&self, field: Field, ctl: &Control) -> Result<Elem> {
        // The trace of c x is the sum of c^(p^i) x^(p^i), and these powers of x are cheap to
        // find over the prime field.
        let (base, small) = (self.field(), Modulus::new(self));
        let mut powers = vec![small.reduce(&Self::x(base))];
        for i in 1..self.deg() {
            powers.push(small.pow(&powers[i - 1], base.size(), ctl)?);
        }
        let (mut ring, mut rng) = (Modulus::new(&self.over(field, ctl)?), Rng::new(0));
        while ring.poly().deg() > 1 {
            let mut trace = vec![Elem::ZERO; self.deg()];
            trace[0] = base.random(&mut rng);
            let mut c = field.random(&mut rng);
            for power in powers.iter().cycle().take(field.degree()) {
                ctl.check()?;
                for (j, a) in power.0.support() {
                    trace[j] = field.add(&trace[j], &field.mul(&c, &a));
                }
                c = field.frobenius(&c, 1);
            }
            let part = ring.split_over(&ring.reduce(&Self::from_elems(field, trace)), base, ctl)?;
            ring = ring.smaller_side(&part);
        }
        Ok(field.neg(&ring.poly().coefficient(0)))
    }
}
