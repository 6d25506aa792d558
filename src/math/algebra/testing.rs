//! Seeded inputs for tests.

use super::{Elem, Field, Matrix, Poly, Vector};
use crate::math::{Control, Rng};

pub(crate) fn gf(q: u64) -> Field {
    Field::standard(&q.into(), &Control::default()).unwrap()
}

pub(crate) fn own_field(p: u64, modulus: &[u64]) -> Field {
    Field::with_modulus(&poly(gf(p), modulus), &Control::default()).unwrap()
}

/// At least one field of each representation.
pub(crate) fn all_kinds_of_field() -> Vec<Field> {
    let small = [
        2,
        3,
        4,
        7,
        9,
        251,
        256,
        257,
        729,
        1024,
        65_537,
        4_294_967_291,
        (1 << 61) - 1,
        (1 << 63) - 25,
    ];
    let wide = [(2, 23), (2, 131), (3, 13), (65_537, 3), ((1 << 61) - 1, 2)];
    let wide = wide.map(|(p, m)| Field::extension(p, m, &Control::default()).unwrap());
    let own = [own_field(3, &[1, 0, 1]), own_field(2, &[1, 1, 1, 1, 1]), own_field(5, &[1, 1])];
    small.map(gf).into_iter().chain(wide).chain(own).collect()
}

/// From the integers of the ascending coefficients.
pub(crate) fn poly(field: Field, coefficients: &[u64]) -> Poly {
    Poly::from_elems(field, coefficients.iter().map(|&c| field.nth(c)))
}

pub(crate) fn random_poly(field: Field, len: usize, rng: &mut Rng) -> Poly {
    Poly::new(Vector::random(field, len, rng))
}

pub(crate) fn random_unit(field: Field, rng: &mut Rng) -> Elem {
    std::iter::repeat_with(|| field.random(rng)).find(|a| !a.is_zero()).unwrap()
}

pub(crate) fn random_matrix(field: Field, nrows: usize, ncols: usize, rng: &mut Rng) -> Matrix {
    let rows = (0..nrows).map(|_| Vector::random(field, ncols, rng)).collect();
    Matrix::from_rows(field, ncols, rows).unwrap()
}

/// Every monic divisor, from the general factoring method.
pub(crate) fn divisors(f: &Poly) -> Vec<Poly> {
    let mut divisors = vec![Poly::one(f.field())];
    for (factor, exponent) in f.factor_in_general(&Control::default()).unwrap() {
        for i in 0..divisors.len() * exponent {
            divisors.push(divisors[i].mul(&factor));
        }
    }
    divisors
}
