//! Maximum distance separable codes: how to know most of them at sight, and their weights.

use std::collections::HashSet;

use num_bigint::{BigInt, BigUint};

use super::tableau::Tableau;
use crate::math::algebra::{Elem, Field, Vector};
use crate::math::{Control, Result};

/// Whether the redundancy is a generalised Cauchy matrix, as it is for every generalised
/// Reed-Solomon code, extended or not (Roth and Seroussi). Such a code is MDS.
///
/// The matrix of inverse entries must have rank 2, with no two rows and no two columns
/// proportional. Its entries are then det(P_i, Q_j) for distinct points of the projective line, and
/// Cauchy's formula shows that no minor of the redundancy vanishes. Fails only if stopped.
pub(super) fn is_cauchy(tableau: &Tableau, ctl: &Control) -> Result<bool> {
    let (field, rows) = (tableau.field, &tableau.rows);
    if rows.iter().any(|row| row.weight() < row.len()) {
        return Ok(false);
    }
    let [first, second, ..] = &rows[..] else { return Ok(true) };
    if first.len() < 2 {
        return Ok(true);
    }
    let ratios = |pairs: &mut dyn Iterator<Item = (Elem, Elem)>| distinct_ratios(field, pairs, ctl);
    if !ratios(&mut first.iter().zip(second.iter()))?
        || !ratios(&mut rows.iter().map(|row| (row.get(0), row.get(1))))?
    {
        return Ok(false);
    }
    let inverted = |row: &Vector| {
        let entries = row.iter().map(|entry| ctl.check().and_then(|()| field.inv(&entry)));
        Ok(Vector::from_elems(field, entries.collect::<Result<Vec<_>>>()?))
    };
    // Clears one entry of a row with another row.
    let clear = |row: &mut Vector, with: &Vector, column: usize| {
        let factor = field.div(&row.get(column), &with.get(column))?;
        row.add_scaled(with, &field.neg(&factor));
        Ok(())
    };
    let (first, mut second) = (inverted(first)?, inverted(second)?);
    clear(&mut second, &first, 0)?;
    for row in &rows[2..] {
        let mut rest = inverted(row)?;
        clear(&mut rest, &first, 0)?;
        clear(&mut rest, &second, 1)?;
        if rest.weight() > 0 {
            return Ok(false);
        }
    }
    Ok(true)
}

fn distinct_ratios(
    field: Field,
    pairs: &mut dyn Iterator<Item = (Elem, Elem)>,
    ctl: &Control,
) -> Result<bool> {
    let mut seen = HashSet::new();
    for (a, b) in pairs {
        ctl.check()?;
        if !seen.insert(field.div(&a, &b)?) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// A_0 to A_last of an MDS code of length n and distance d ≥ 1. Fails only if stopped.
///
/// A_w = C(n, w)(q − 1) S_w for S_w = Σ_j (−1)^j C(w − 1, j) q^(w − d − j) (MacWilliams and Sloane,
/// chapter 11), and Pascal's rule gives S_(w+1) = (q − 1) S_w − (−1)^(w − d) C(w − 1, d − 2).
pub(super) fn distribution(
    q: &BigUint,
    (n, d): (usize, usize),
    last: usize,
    ctl: &Control,
) -> Result<Vec<BigUint>> {
    let units = BigInt::from(q - 1u32);
    let mut counts = vec![BigUint::from(1u32)];
    let (mut supports, mut sum, mut term) = (BigInt::from(1), BigInt::from(1), BigInt::from(d - 1));
    for w in 1..=last {
        ctl.step("weight distribution", w, last)?;
        supports = supports * (n - w + 1) / w;
        if w < d {
            counts.push(BigUint::ZERO);
            continue;
        }
        counts.push((&supports * &units * &sum).into_parts().1);
        sum = sum * &units - &term;
        term = -term * w / (w + 2 - d);
    }
    Ok(counts)
}
