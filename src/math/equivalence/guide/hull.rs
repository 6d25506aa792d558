//! Words from the hull and from orthogonal projection, where maps keep an inner product.
//!
//! Permutations keep the Euclidean product. So do all monomial maps over GF(3), and over GF(4)
//! they keep the Hermitian one. Most codes have a tiny hull (Sendrier), and for them these words
//! settle the search at the cost of linear algebra.

use super::{Guide, Kind};
use crate::math::algebra::{Elem, Matrix, Vector};
use crate::math::equivalence::blocks::Block;
use crate::math::equivalence::{hash, scaling};
use crate::math::{Control, Result};

/// Adds the words of a small hull, and for each coordinate where the hull is zero, the codewords
/// whose product with any codeword is its entry there. Returns whether they span the code.
pub(super) fn add(guide: &mut Guide, block: &Block, ctl: &Control) -> Result<bool> {
    let (field, n, k) = (block.code.field(), block.code.length(), block.code.dimension());
    let q = field.small_size().unwrap_or(u64::MAX);
    if block.scales && q > 4 {
        return Ok(false);
    }
    let basis = block.code.generator_matrix(ctl)?;
    let conjugate = match block.scales && q == 4 {
        true => basis.map_rows(|row| row.map(field, |a| field.frobenius(a, 1))),
        false => basis.clone(),
    };
    let mut rows = Vec::new();
    for row in basis.rows() {
        ctl.check()?;
        let products = conjugate.rows().iter().map(|other| row.dot(other));
        rows.push(Vector::from_elems(field, products).concat(row));
    }
    let mut system = Matrix::from_rows(field, k + n, rows)?;
    let (pivots, _) = system.eliminate(0..k, ctl)?;
    let mut solutions: Vec<_> = system.rows().iter().map(|row| row.slice(k..k + n)).collect();
    let hull = solutions.split_off(pivots.len());
    hash::add(&mut guide.summary, hash::mix(hull.len() as u64));
    let Some(size) = q.checked_pow(hull.len() as u32).filter(|&size| size <= n as u64) else {
        return Ok(false);
    };
    let zeros: Vec<_> = (0..n).filter(|&i| hull.iter().all(|h| h.get(i).is_zero())).collect();
    if size as usize * (zeros.len() + 1) > guide.room(n).min(8 * n) {
        return Ok(false);
    }
    let mut words = vec![Vector::zeros(field, n)];
    for row in &hull {
        let multiples = field.elements().map(|c| row.scale(&c));
        words = multiples.flat_map(|m| words.iter().map(move |word| sum(word, &m))).collect();
    }
    for word in words.iter().filter(|word| !word.is_zero() && **word == scaling::monic(word)) {
        guide.push(word, Kind::Hull, None);
    }
    let solutions = Matrix::from_rows(field, n, solutions)?;
    for &place in &zeros {
        ctl.check()?;
        let projection = solutions.combine(&conjugate.column(place).select(&pivots));
        for word in &words {
            guide.push(&sum(&projection, word), Kind::Projection, Some(place));
        }
    }
    Ok(basis.select_columns(&zeros).rank(ctl)? == pivots.len())
}

fn sum(a: &Vector, b: &Vector) -> Vector {
    let mut sum = a.clone();
    sum.add_scaled(b, &Elem::ONE);
    sum
}
