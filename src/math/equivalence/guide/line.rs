//! Words for generalised Reed–Solomon codes, whose light words are many and say little.
//!
//! For 2 ≤ k ≤ n − 2, such a code determines its points on the projective line up to a projective
//! map (Dür). So the code of dimension 2 on these points can guide the search in its place.

use std::collections::HashSet;

use super::{Guide, Kind};
use crate::math::algebra::{Elem, Matrix, Vector};
use crate::math::equivalence::blocks::Block;
use crate::math::equivalence::scaling::monic;
use crate::math::{Control, Result};

/// The points of a generalised Reed–Solomon code, as the columns of a matrix of two rows. Its
/// basis is (I | A), where 1/A_ij is the determinant of points i and k + j (Roth and Seroussi).
fn points(basis: &Matrix, ctl: &Control) -> Result<Option<Matrix>> {
    let (field, n, k) = (basis.field(), basis.ncols(), basis.nrows());
    if k < 2 || basis.rows().iter().any(|row| row.slice(k..n).weight() < n - k) {
        return Ok(None);
    }
    let inverses = basis.rows().iter().map(|row| row.slice(k..n).map(field, |a| field.invert(a)));
    let inverses = Matrix::from_rows(field, n - k, inverses.collect())?;
    let (reduced, pivots) = inverses.rref(ctl)?;
    let [first, second] = pivots[..] else { return Ok(None) };
    let xs = inverses.column(first).concat(&reduced.row(1).scale(&field.minus_one()));
    let ys = inverses.column(second).concat(reduced.row(0));
    let points = Matrix::from_rows(field, n, vec![xs, ys])?;
    let distinct: HashSet<Vector> = points.transpose().rows().iter().map(monic).collect();
    Ok((distinct.len() == n).then_some(points))
}

/// Puts in the guide, for each point, the linear form that vanishes there. Returns whether there
/// are points.
pub(super) fn add(guide: &mut Guide, block: &Block, ctl: &Control) -> Result<bool> {
    let (field, n) = (block.code.field(), block.code.length());
    let basis = block.code.generator_matrix(ctl)?;
    let Some(points) = points(basis, ctl)?.filter(|_| guide.room(n) >= n) else { return Ok(false) };
    // A map scales the points in a way of its own, even where it only permutes the code. So these
    // words cannot stand beside others.
    *guide = Guide { scales: true, summary: guide.summary, ..Guide::empty(block) };
    for place in 0..n {
        ctl.check()?;
        let form: [Elem; 2] = [points.get(1, place), field.neg(&points.get(0, place))];
        guide.push(&points.combine(&Vector::from_elems(field, form)), Kind::Line, None);
    }
    Ok(true)
}
