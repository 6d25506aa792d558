//! The residues that the weights of a code can have.

use super::tableau::Tableau;
use crate::math::algebra::{Elem, Vector};
use crate::math::{Control, Result};

/// Every weight is congruent to 0 or to `other`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct Residues {
    modulus: usize,
    other: usize,
}

impl Residues {
    pub const ANY: Self = Self { modulus: 1, other: 0 };

    /// Fails only if stopped.
    pub fn of(tableau: &Tableau, ctl: &Control) -> Result<Self> {
        let (field, rows) = (tableau.field, &tableau.rows);
        let weights = || rows.iter().map(|row| row.weight() + 1);
        // Whether the product of rows i > j, with row i changed by `twist`, is `expected(i, j)`.
        let products = |twist: &dyn Fn(&Vector) -> Vector,
                        expected: &dyn Fn(usize, usize) -> Elem| {
            for (i, row) in rows.iter().enumerate() {
                ctl.check()?;
                let row = twist(row);
                if (0..i).any(|j| row.dot(&rows[j]) != expected(i, j)) {
                    return Ok(false);
                }
            }
            Ok(true)
        };
        let divisible = |modulus| weights().all(|weight| weight % modulus == 0);
        let orthogonal = |_, _| Elem::ZERO;
        let (modulus, other) = match field.small_size() {
            // wt(a + b) = wt(a) + wt(b) − 2 |a ∩ b|, so the residues 0 and `other` are closed under
            // sums if just the odd rows meet each other in odd numbers of places.
            Some(2) => {
                let other = weights().find(|weight| weight % 2 == 1).map_or(0, |weight| weight % 4);
                let both_odd = |i: usize, j: usize| {
                    Elem::Word(u64::from((rows[i].weight() | rows[j].weight()) & 1 == 0))
                };
                let fits = weights().all(|weight| [0, other].contains(&(weight % 4)));
                match other {
                    _ if fits && products(&Vector::clone, &both_odd)? => (4, other),
                    0 => (2, 0),
                    _ => (1, 0),
                }
            }
            // The weight is c·c mod 3. If that form has rank 1 or 0, it is `other` times a square.
            Some(3) => {
                let pivot = weights().position(|weight| weight % 3 != 0).unwrap_or(0);
                let other = (rows[pivot].weight() + 1) % 3;
                let root = |i: usize| rows[i].dot(&rows[pivot]).word() + u64::from(i == pivot);
                let product = |i, j| root(i) * root(j) * other as u64 % 3;
                let fits = (0..).zip(weights()).all(|(i, w)| w as u64 % 3 == product(i, i));
                match fits && products(&Vector::clone, &|i, j| Elem::Word(product(i, j)))? {
                    true => (3, other),
                    false => (1, 0),
                }
            }
            // The weight is the Hermitian square mod 2.
            Some(4) if divisible(2) => {
                let conjugate = |row: &Vector| row.map(field, |a| field.mul(a, a));
                (if products(&conjugate, &orthogonal)? { 2 } else { 1 }, 0)
            }
            _ => (1, 0),
        };
        Ok(Self { modulus, other })
    }

    fn allows(&self, weight: usize) -> bool {
        [0, self.other].contains(&(weight % self.modulus))
    }

    /// The least possible weight from `weight` up.
    pub fn round_up(&self, weight: usize) -> usize {
        (weight..weight + self.modulus).find(|&weight| self.allows(weight)).unwrap_or(weight)
    }

    /// The greatest possible weight from `weight` down.
    pub fn round_down(&self, weight: usize) -> usize {
        (0..=weight).rfind(|&weight| self.allows(weight)).unwrap_or(0)
    }
}
